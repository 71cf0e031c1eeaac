/* Small arithmetic on single numbers. */
#ifndef XGFX_MATH_SCALAR_H
#define XGFX_MATH_SCALAR_H

#define XGFX_PI 3.14159265358979323846F

static inline int xgfx_min_int(int a, int b)
{
    return a < b ? a : b;
}

static inline int xgfx_max_int(int a, int b)
{
    return a > b ? a : b;
}

static inline int xgfx_clamp_int(int value, int low, int high)
{
    return xgfx_max_int(low, xgfx_min_int(value, high));
}

/* NaN becomes `low`. */
static inline float xgfx_clamp(float value, float low, float high)
{
    return value > low ? (value < high ? value : high) : low;
}

static inline float xgfx_mix(float from, float to, float t)
{
    return from + (to - from) * t;
}

/* 3t^2 - 2t^3, with t held between 0 and 1: it leaves 0 and reaches 1 with no slope. */
static inline float xgfx_smoothstep(float t)
{
    const float held = xgfx_clamp(t, 0, 1);
    return held * held * (3 - 2 * held);
}

static inline float xgfx_radians(float degrees)
{
    return degrees * (XGFX_PI / 180);
}

static inline float xgfx_degrees(float radians)
{
    return radians * (180 / XGFX_PI);
}

#endif
