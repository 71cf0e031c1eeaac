/* CIE XYZ and xyY, both held in an xgfx_vec3, and the devices that make colours from three primaries. */
#ifndef XGFX_COLOR_GAMUT_H
#define XGFX_COLOR_GAMUT_H

#include "xgfx/color/models.h"

typedef enum xgfx_illuminant {
    XGFX_ILLUMINANT_A,
    XGFX_ILLUMINANT_B,
    XGFX_ILLUMINANT_C,
    XGFX_ILLUMINANT_E,
    XGFX_ILLUMINANT_D55,
    XGFX_ILLUMINANT_D65,
    XGFX_ILLUMINANT_D75,
    XGFX_ILLUMINANT_COUNT,
} xgfx_illuminant;

typedef enum xgfx_standard {
    XGFX_STANDARD_NTSC,
    XGFX_STANDARD_PAL,
    XGFX_STANDARD_SMPTE,
    XGFX_STANDARD_SRGB,
    XGFX_STANDARD_CIE_RGB,
    XGFX_STANDARD_COUNT,
} xgfx_standard;

/* The chromaticities of red, green and blue, and of the three together at full strength. */
typedef struct xgfx_color_device {
    xgfx_vec2 primaries[3], white;
} xgfx_color_device;

xgfx_vec2 xgfx_illuminant_white(xgfx_illuminant illuminant);
xgfx_color_device xgfx_standard_device(xgfx_standard standard);

/* Black has no chromaticity, and is given that of D65. Any xyY with y = 0 is black. */
xgfx_vec3 xgfx_xyy_from_xyz(xgfx_vec3 xyz);
xgfx_vec3 xgfx_xyz_from_xyy(xgfx_vec3 xyy);

/* Both lights at once. */
xgfx_vec3 xgfx_xyy_add(xgfx_vec3 a, xgfx_vec3 b);

/* Whether the white lies inside the primaries' triangle, and clear of its sides. The matrices need that. */
bool xgfx_device_is_valid(const xgfx_color_device *device);

/* Between linear RGB and XYZ, where white has Y = 1. Apply them with xgfx_mat4_direction. */
xgfx_mat4 xgfx_device_to_xyz(const xgfx_color_device *device);
xgfx_mat4 xgfx_device_from_xyz(const xgfx_color_device *device);

/* From one device's linear RGB to another's. The colour keeps its XYZ, unless `adapt` moves white to white. */
xgfx_mat4 xgfx_device_conversion(const xgfx_color_device *from, const xgfx_color_device *to, bool adapt);

/* Whether a device can make this linear RGB, but for rounding. */
bool xgfx_in_gamut(xgfx_rgb light);

/* Moves a colour towards the grey of that luminance until it is in gamut. Unlike clamping, this keeps its hue. */
xgfx_rgb xgfx_desaturate_into_gamut(xgfx_rgb light, float luminance);

#endif
