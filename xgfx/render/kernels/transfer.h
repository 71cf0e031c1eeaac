/* xgfx_gamma_decode and xgfx_gamma_encode for a vector of values from 0 to 1. */
#ifndef XGFX_RENDER_KERNELS_TRANSFER_H
#define XGFX_RENDER_KERNELS_TRANSFER_H

#include "xgfx/color/color.h"
#include "xgfx/math/lanes/algebra.h"

INLINE floats decode(floats stored, float gamma)
{
    if (gamma != XGFX_GAMMA_SRGB)
        return power(stored, gamma);
    return choose(stored <= 0.04045F, stored * (1 / 12.92F), power((stored + 0.055F) * (1 / 1.055F), 2.4F));
}

INLINE floats encode(floats light, float gamma)
{
    if (gamma == 1)
        return light;
    if (gamma != XGFX_GAMMA_SRGB)
        return power(light, 1 / gamma);
    return choose(light <= 0.0031308F, light * 12.92F, 1.055F * power(light, 1 / 2.4F) - 0.055F);
}

#endif
