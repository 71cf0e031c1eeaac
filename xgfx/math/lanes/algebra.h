/* Geometry and powers, a lane at a time. */
#ifndef XGFX_MATH_LANES_ALGEBRA_H
#define XGFX_MATH_LANES_ALGEBRA_H

#include "xgfx/math/lanes/lanes.h"
#include "xgfx/math/matrix.h"

INLINE floats3 splat3(xgfx_vec3 v)
{
    return (floats3){splat(v.x), splat(v.y), splat(v.z)};
}

INLINE floats3 first3(floats4 v)
{
    return (floats3){v.x, v.y, v.z};
}

INLINE floats3 add3(floats3 a, floats3 b)
{
    return (floats3){a.x + b.x, a.y + b.y, a.z + b.z};
}

INLINE floats3 subtract3(floats3 a, floats3 b)
{
    return (floats3){a.x - b.x, a.y - b.y, a.z - b.z};
}

INLINE floats3 multiply3(floats3 a, floats3 b)
{
    return (floats3){a.x * b.x, a.y * b.y, a.z * b.z};
}

INLINE floats3 scale3(floats3 a, floats factor)
{
    return (floats3){a.x * factor, a.y * factor, a.z * factor};
}

/* a + t b */
INLINE floats3 add_scaled3(floats3 a, floats3 b, floats t)
{
    return add3(a, scale3(b, t));
}

INLINE floats3 mix3(floats3 from, floats3 to, floats t)
{
    return add_scaled3(from, subtract3(to, from), t);
}

INLINE floats3 choose3(ints mask, floats3 yes, floats3 no)
{
    return (floats3){choose(mask, yes.x, no.x), choose(mask, yes.y, no.y), choose(mask, yes.z, no.z)};
}

INLINE floats dot3(floats3 a, floats3 b)
{
    return a.x * b.x + a.y * b.y + a.z * b.z;
}

INLINE floats3 cross3(floats3 a, floats3 b)
{
    return (floats3){a.y * b.z - a.z * b.y, a.z * b.x - a.x * b.z, a.x * b.y - a.y * b.x};
}

/* 1 / length, and finite for the zero vector. */
INLINE floats inverse_length(floats3 a)
{
    return 1 / square_root(dot3(a, a) + 1e-37F);
}

INLINE floats3 normalize3(floats3 a)
{
    return scale3(a, inverse_length(a));
}

/* 2 (N.d) N - d */
INLINE floats3 reflect3(floats3 direction, floats3 normal)
{
    return subtract3(scale3(normal, 2 * dot3(normal, direction)), direction);
}

INLINE floats row_times(const float row[4], floats3 v)
{
    return row[0] * v.x + row[1] * v.y + row[2] * v.z;
}

INLINE floats3 transform_direction(const xgfx_mat4 *matrix, floats3 v)
{
    return (floats3){row_times(matrix->at[0], v), row_times(matrix->at[1], v), row_times(matrix->at[2], v)};
}

INLINE floats3 transform_point(const xgfx_mat4 *matrix, floats3 v)
{
    const xgfx_vec3 translation = {matrix->at[0][3], matrix->at[1][3], matrix->at[2][3]};
    return add3(transform_direction(matrix, v), splat3(translation));
}

/* x = 2^e (1 + t), with 1 + t between 1/sqrt(2) and sqrt(2), read off the float's bits. The polynomial meets
 * log2(1 + t) / t at five Chebyshev nodes; the factor t keeps the error, 6e-5, relative even next to x = 1, where a
 * sharp highlight needs it. Zero gives -127. */
INLINE floats logarithm2(floats x)
{
    const ints exponent = (ints)((uints)x - 0x3f3504f3U) >> 23;
    const floats t = (floats)((uints)x - ((uints)exponent << 23)) - 1;
    return to_floats(exponent) +
           t * (1.4426405F + t * (-0.72062922F + t * (0.48573784F + t * (-0.38967522F + t * 0.25028785F))));
}

/* 2^x = 2^e 2^t, with e whole and |t| <= 1/2, for x <= 0; within 2e-5. It stops at 2^-100, since products that fall
 * below the normal floats are slow. */
INLINE floats exponential2(floats x)
{
    const floats held = maximum(x, splat(-100));
    const ints exponent = to_nearest_ints(held);
    const floats t = held - to_floats(exponent);
    const floats fraction = 1 + t * (0.69313673F + t * (0.2402253F + t * (0.055838283F + t * 0.0096567103F)));
    return (floats)((uints)fraction + ((uints)exponent << 23));
}

/* For x from 0 to 1. */
INLINE floats power(floats x, float exponent)
{
    return exponential2(logarithm2(x) * exponent);
}

#endif
