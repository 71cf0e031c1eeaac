#include "xgfx/color/gamut.h"

#include "xgfx/color/rgb.h"
#include "xgfx/math/affine.h"
#include "xgfx/math/plane.h"

/* The CIE's figures, for the 2 degree observer. */
xgfx_vec2 xgfx_illuminant_white(xgfx_illuminant illuminant)
{
    static const xgfx_vec2 whites[XGFX_ILLUMINANT_COUNT] = {
        {0.44757F, 0.40745F}, {0.34842F, 0.35161F}, {0.310063F, 0.316158F}, {1.0F / 3, 1.0F / 3},
        {0.33242F, 0.34743F}, {0.3127F, 0.3290F},   {0.29902F, 0.31485F},
    };
    return whites[illuminant];
}

xgfx_color_device xgfx_standard_device(xgfx_standard standard)
{
    static const struct {
        xgfx_vec2 red, green, blue;
        xgfx_illuminant white;
    } rows[XGFX_STANDARD_COUNT] = {
        {{0.67F, 0.33F}, {0.21F, 0.71F}, {0.14F, 0.08F}, XGFX_ILLUMINANT_C},
        {{0.64F, 0.33F}, {0.29F, 0.60F}, {0.15F, 0.06F}, XGFX_ILLUMINANT_D65},
        {{0.63F, 0.34F}, {0.31F, 0.595F}, {0.155F, 0.07F}, XGFX_ILLUMINANT_D65},
        {{0.64F, 0.33F}, {0.30F, 0.60F}, {0.15F, 0.06F}, XGFX_ILLUMINANT_D65},
        {{0.73467F, 0.26533F}, {0.27376F, 0.71741F}, {0.16658F, 0.00886F}, XGFX_ILLUMINANT_E},
    };
    return (xgfx_color_device){{rows[standard].red, rows[standard].green, rows[standard].blue},
                               xgfx_illuminant_white(rows[standard].white)};
}

xgfx_vec3 xgfx_xyy_from_xyz(xgfx_vec3 xyz)
{
    const float sum = xyz.x + xyz.y + xyz.z;
    const xgfx_vec2 white = xgfx_illuminant_white(XGFX_ILLUMINANT_D65);
    return sum > 0 ? (xgfx_vec3){xyz.x / sum, xyz.y / sum, xyz.y} : (xgfx_vec3){white.x, white.y, 0};
}

xgfx_vec3 xgfx_xyz_from_xyy(xgfx_vec3 xyy)
{
    const float sum = xyy.y > 0 ? xyy.z / xyy.y : 0;
    return (xgfx_vec3){xyy.x * sum, xyy.y * sum, (1 - xyy.x - xyy.y) * sum};
}

/* Lights add in XYZ (Grassmann), so on the diagram each pulls with the weight Y / y, not Y. */
xgfx_vec3 xgfx_xyy_add(xgfx_vec3 a, xgfx_vec3 b)
{
    return xgfx_xyy_from_xyz(xgfx_vec3_add(xgfx_xyz_from_xyy(a), xgfx_xyz_from_xyy(b)));
}

bool xgfx_device_is_valid(const xgfx_color_device *device)
{
    const xgfx_vec2 white = device->white;
    int left = 0, right = 0;
    for (int i = 0; i < 3; i++) {
        const double side = xgfx_turn(device->primaries[i], device->primaries[(i + 1) % 3], white);
        left += side > 1e-4;
        right += side < -1e-4;
    }
    return white.y > 0 && (left == 3 || right == 3);
}

static xgfx_vec3 white_xyz(const xgfx_color_device *device)
{
    return xgfx_xyz_from_xyy((xgfx_vec3){device->white.x, device->white.y, 1});
}

/* The columns of P are the primaries' (x, y, z). Their strengths s solve P s = white, and the matrix is P diag(s). */
xgfx_mat4 xgfx_device_to_xyz(const xgfx_color_device *device)
{
    xgfx_mat4 primaries = xgfx_mat4_identity();
    for (int i = 0; i < 3; i++) {
        primaries.at[0][i] = device->primaries[i].x;
        primaries.at[1][i] = device->primaries[i].y;
        primaries.at[2][i] = 1 - device->primaries[i].x - device->primaries[i].y;
    }
    const xgfx_mat4 inverse = xgfx_affine_inverse(&primaries);
    return xgfx_mat4_multiply(primaries, xgfx_mat4_scaling(xgfx_mat4_direction(&inverse, white_xyz(device))));
}

xgfx_mat4 xgfx_device_from_xyz(const xgfx_color_device *device)
{
    const xgfx_mat4 forward = xgfx_device_to_xyz(device);
    return xgfx_affine_inverse(&forward);
}

/* The eye adapts by scaling each kind of cone (von Kries). The matrix from XYZ to the cones is Bradford's. */
static xgfx_mat4 adaptation(xgfx_vec3 from_white, xgfx_vec3 to_white)
{
    static const xgfx_mat4 cones = {{
        {0.8951F, 0.2664F, -0.1614F, 0},
        {-0.7502F, 1.7135F, 0.0367F, 0},
        {0.0389F, -0.0685F, 1.0296F, 0},
        {0, 0, 0, 1},
    }};
    const xgfx_vec3 from = xgfx_mat4_direction(&cones, from_white), to = xgfx_mat4_direction(&cones, to_white);
    const xgfx_mat4 gains = xgfx_mat4_scaling((xgfx_vec3){to.x / from.x, to.y / from.y, to.z / from.z});
    return xgfx_mat4_multiply(xgfx_affine_inverse(&cones), xgfx_mat4_multiply(gains, cones));
}

xgfx_mat4 xgfx_device_conversion(const xgfx_color_device *from, const xgfx_color_device *to, bool adapt)
{
    xgfx_mat4 to_xyz = xgfx_device_to_xyz(from);
    if (adapt)
        to_xyz = xgfx_mat4_multiply(adaptation(white_xyz(from), white_xyz(to)), to_xyz);
    return xgfx_mat4_multiply(xgfx_device_from_xyz(to), to_xyz);
}

static bool is_in_range(float light)
{
    return light >= -1e-4F && light <= 1 + 1e-4F;
}

bool xgfx_in_gamut(xgfx_rgb light)
{
    return is_in_range(light.red) && is_in_range(light.green) && is_in_range(light.blue);
}

/* How far from `gray` towards `light` a channel can go. */
static float reach(float gray, float light)
{
    return light < 0 ? gray / (gray - light) : light > 1 ? (1 - gray) / (light - gray) : 1;
}

xgfx_rgb xgfx_desaturate_into_gamut(xgfx_rgb light, float luminance)
{
    const float gray = xgfx_clamp(luminance, 0, 1);
    const float share = fminf(reach(gray, light.red), fminf(reach(gray, light.green), reach(gray, light.blue)));
    return xgfx_rgb_mix(xgfx_rgb_gray(gray), light, share);
}
