#include "xgfx/image/convert.h"

#include "xgfx/color/encoder.h"
#include "xgfx/color/rgb.h"

size_t xgfx_image_convert(const xgfx_image *target, const xgfx_image *source, const xgfx_conversion *conversion)
{
    const xgfx_mat4 matrix = xgfx_device_conversion(&conversion->from, &conversion->to, conversion->adapt);
    const xgfx_mat4 to_xyz = xgfx_device_to_xyz(&conversion->to);
    const int stripe = 1 + xgfx_max_int(source->width, source->height) / 640;
    xgfx_decoder decoder;
    xgfx_encoder encoder;
    xgfx_decoder_fill(&decoder, XGFX_GAMMA_SRGB);
    xgfx_encoder_fill(&encoder);
    size_t outside = 0;
    for (int y = 0; y < source->height; y++) {
        for (int x = 0; x < source->width; x++) {
            const xgfx_rgb given = xgfx_decoder_read(&decoder, xgfx_image_row(source, y)[x]).rgb;
            const xgfx_vec3 wanted = xgfx_mat4_direction(&matrix, xgfx_vec3_from_rgb(given));
            xgfx_rgb light = xgfx_rgb_from_vec3(wanted);
            const bool lost = !xgfx_in_gamut(light), marked = lost && conversion->mark && (x + y) / stripe % 5 < 2;
            if (lost && conversion->desaturate)
                light = xgfx_desaturate_into_gamut(light, xgfx_mat4_direction(&to_xyz, wanted).y);
            xgfx_image_row(target, y)[x] = marked ? conversion->mark : xgfx_encoder_pixel(&encoder, light);
            outside += lost;
        }
    }
    return outside;
}
