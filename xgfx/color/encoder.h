/* From linear light to 8-bit sRGB by table, for pictures that are worked out pixel by pixel. */
#ifndef XGFX_COLOR_ENCODER_H
#define XGFX_COLOR_ENCODER_H

#include "xgfx/color/pixel.h"
#include "xgfx/math/scalar.h"

/* Near black, where the curve is steepest, a step is 0.4 of a level. */
enum { XGFX_ENCODER_STEPS = 8192 };

typedef struct xgfx_encoder {
    uint8_t levels[XGFX_ENCODER_STEPS + 1];
} xgfx_encoder;

static inline void xgfx_encoder_fill(xgfx_encoder *encoder)
{
    for (int i = 0; i <= XGFX_ENCODER_STEPS; i++)
        encoder->levels[i] = (uint8_t)lrintf(255 * xgfx_gamma_encode((float)i / XGFX_ENCODER_STEPS, XGFX_GAMMA_SRGB));
}

static inline int xgfx_encoder_level(const xgfx_encoder *encoder, float light)
{
    return encoder->levels[lrintf(xgfx_clamp(light, 0, 1) * XGFX_ENCODER_STEPS)];
}

static inline xgfx_pixel xgfx_encoder_pixel(const xgfx_encoder *encoder, xgfx_rgb light)
{
    return xgfx_pixel_of(xgfx_encoder_level(encoder, light.red), xgfx_encoder_level(encoder, light.green),
                         xgfx_encoder_level(encoder, light.blue));
}

#endif
