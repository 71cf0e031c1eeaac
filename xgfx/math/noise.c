#include "xgfx/math/noise.h"

#include <stdint.h>

#include "xgfx/math/scalar.h"

/* The four corners of one face of a lattice cell, side by side. */
typedef float four_floats __attribute__((vector_size(16)));
typedef uint32_t four_words __attribute__((vector_size(16)));

static four_floats flipped_by_top_bit(four_floats value, four_words bits)
{
    return (four_floats)((four_words)value ^ (bits & 0x80000000U));
}

/* Each corner's gradient, dotted with the way from there. A hash picks one of the cube's eight diagonals. */
static inline four_floats ramps(four_words corners, float dx, four_floats dy, four_floats dz)
{
    const four_words hash = (corners ^ corners >> 15) * 0x9e3779b1U;
    return flipped_by_top_bit((four_floats){dx, dx, dx, dx}, hash) + flipped_by_top_bit(dy, hash << 1) +
           flipped_by_top_bit(dz, hash << 2);
}

/* 6t^5 - 15t^4 + 10t^3, whose first two derivatives vanish at both ends. */
static float ease(float t)
{
    return t * t * t * (t * (6 * t - 15) + 10);
}

static inline uint32_t split(float coordinate, float *fraction)
{
    const float held = xgfx_clamp(coordinate, -1e9F, 1e9F);
    const int32_t whole = (int32_t)held - (held < (float)(int32_t)held);
    *fraction = held - (float)whole;
    return (uint32_t)whole;
}

float xgfx_noise(xgfx_vec3 point)
{
    static const uint32_t step_x = 0x8da6b343U, step_y = 0xd8163841U, step_z = 0xcb1ab31fU;
    float dx, dy, dz;
    const uint32_t x = split(point.x, &dx) * step_x, y = split(point.y, &dy) * step_y, z = split(point.z, &dz) * step_z;
    const four_words face = (y + (four_words){0, step_y, 0, step_y}) ^ (z + (four_words){0, 0, step_z, step_z});
    const four_floats up = dy - (four_floats){0, 1, 0, 1}, back = dz - (four_floats){0, 0, 1, 1};
    const four_floats left = ramps(face ^ x, dx, up, back), right = ramps(face ^ (x + step_x), dx - 1, up, back);
    const four_floats along_x = left + (right - left) * ease(dx);
    return 0.7F *
           xgfx_mix(xgfx_mix(along_x[0], along_x[1], ease(dy)), xgfx_mix(along_x[2], along_x[3], ease(dy)), ease(dz));
}

float xgfx_fractal_noise(xgfx_vec3 point, int octaves)
{
    float sum = 0;
    for (int i = 0; i < octaves; i++)
        sum += xgfx_noise(xgfx_vec3_scale(point, (float)(1 << i))) / (float)(1 << i);
    return sum;
}

float xgfx_turbulence(xgfx_vec3 point, int octaves)
{
    float sum = 0;
    for (int i = 0; i < octaves; i++)
        sum += fabsf(xgfx_noise(xgfx_vec3_scale(point, (float)(1 << i)))) / (float)(1 << i);
    return sum;
}
