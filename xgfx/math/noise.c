#include "xgfx/math/noise.h"

#include <stdint.h>

#include "xgfx/math/scalar.h"

/* The lattice point's gradient, dotted with the way from there. A hash picks one of the cube's eight diagonals. */
static float ramp(uint32_t x, uint32_t y, uint32_t z, float dx, float dy, float dz)
{
    static const float signs[] = {0.7F, -0.7F};
    uint32_t hash = x * 0x8da6b343U ^ y * 0xd8163841U ^ z * 0xcb1ab31fU;
    hash = (hash ^ hash >> 15) * 0x9e3779b1U;
    return signs[hash >> 31] * dx + signs[hash >> 30 & 1] * dy + signs[hash >> 29 & 1] * dz;
}

/* 6t^5 - 15t^4 + 10t^3, whose first two derivatives vanish at both ends. */
static float ease(float t)
{
    return t * t * t * (t * (6 * t - 15) + 10);
}

static uint32_t split(float coordinate, float *fraction)
{
    const float held = xgfx_clamp(coordinate, -1e9F, 1e9F);
    const int32_t whole = (int32_t)held - (held < (float)(int32_t)held);
    *fraction = held - (float)whole;
    return (uint32_t)whole;
}

float xgfx_noise(xgfx_vec3 point)
{
    float dx, dy, dz, along_x[4];
    const uint32_t x = split(point.x, &dx), y = split(point.y, &dy), z = split(point.z, &dz);
    for (uint32_t i = 0; i < 4; i++) {
        const uint32_t j = i & 1, k = i >> 1;
        along_x[i] = xgfx_mix(ramp(x, y + j, z + k, dx, dy - (float)j, dz - (float)k),
                              ramp(x + 1, y + j, z + k, dx - 1, dy - (float)j, dz - (float)k), ease(dx));
    }
    return xgfx_mix(xgfx_mix(along_x[0], along_x[1], ease(dy)), xgfx_mix(along_x[2], along_x[3], ease(dy)), ease(dz));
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
