/* Vectors of numbers, one in each lane, as wide as the instruction set that the including file is compiled for. The
 * compiler provides the operators; a comparison gives a mask, with all bits set in the lanes where it holds. */
#ifndef XGFX_MATH_LANES_LANES_H
#define XGFX_MATH_LANES_LANES_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <string.h>

#if defined(XGFX_ISA_AVX512)
#define LANES 16
#define ISA avx512
#elif defined(XGFX_ISA_AVX2)
#define LANES 8
#define ISA avx2
#else
#define LANES 4
#define ISA baseline
#endif

#define LANES_QUOTE(text) #text
#define LANES_SYMBOL(isa, name) __asm__("xgfx_" LANES_QUOTE(isa) "_" #name)

/* After a declaration: gives the function a symbol of its own for each instruction set. */
#define KERNEL(name) LANES_SYMBOL(ISA, name)
#define INLINE static inline __attribute__((always_inline))
#define UNROLL _Pragma("GCC unroll 16")

typedef float floats __attribute__((vector_size(4 * LANES)));
typedef int32_t ints __attribute__((vector_size(4 * LANES)));
typedef uint32_t uints __attribute__((vector_size(4 * LANES))); /* arithmetic wraps */

typedef struct floats2 {
    floats x, y;
} floats2;

typedef struct floats3 {
    floats x, y, z;
} floats3;

typedef struct floats4 {
    floats x, y, z, w;
} floats4;

INLINE floats splat(float value)
{
    return value - (floats){0};
}

INLINE ints splat_int(int32_t value)
{
    return value + (ints){0};
}

/* 0, 1, 2, ... */
INLINE ints lane_numbers(void)
{
    ints numbers = {0};
    UNROLL
    for (int lane = 0; lane < LANES; lane++)
        numbers[lane] = lane;
    return numbers;
}

INLINE floats to_floats(ints value)
{
    return __builtin_convertvector(value, floats);
}

/* Drops the fraction. */
INLINE ints to_ints(floats value)
{
    return __builtin_convertvector(value, ints);
}

INLINE ints choose_ints(ints mask, ints yes, ints no)
{
    return (mask & yes) | (~mask & no);
}

INLINE floats choose(ints mask, floats yes, floats no)
{
    return (floats)choose_ints(mask, (ints)yes, (ints)no);
}

/* Zero outside the mask. */
INLINE floats only(ints mask, floats value)
{
    return (floats)(mask & (ints)value);
}

INLINE floats negate_where(ints mask, floats value)
{
    return (floats)((ints)value ^ (mask & INT32_MIN));
}

INLINE floats absolute(floats value)
{
    return only(splat_int(INT32_MAX), value);
}

/* Makes the compiler read indices from memory. It would rather pick them out of a register, which is slower. */
INLINE const uint32_t *in_memory(const ints *indices)
{
    const uint32_t *hidden = (const uint32_t *)indices;
    __asm__("" : "+r"(hidden) : "m"(*indices));
    return hidden;
}

INLINE floats look_up_each(const void *table, ints indices)
{
    floats found = {0};
    UNROLL
    for (int lane = 0; lane < LANES; lane++) {
        float entry;
        memcpy(&entry, (const char *)table + 4 * (size_t)in_memory(&indices)[lane], sizeof entry);
        found[lane] = entry;
    }
    return found;
}

/* Each of these two headers provides the few operations that C has no operator for. */
#if defined(__SSE2__) && !defined(XGFX_PORTABLE_LANES)
#include "xgfx/math/lanes/x86.h"
#else
#include "xgfx/math/lanes/portable.h"
#endif

INLINE bool any(ints mask)
{
    return lane_bits(mask) != 0;
}

/* NaN becomes `low`. */
INLINE floats clamp(floats value, float low, float high)
{
    return minimum(maximum(value, splat(low)), splat(high));
}

INLINE floats mix(floats from, floats to, floats t)
{
    return from + (to - from) * t;
}

/* Four floats from item indices[lane] of an array. */
INLINE floats4 gather4(const void *items, size_t item_size, const ints *indices)
{
    return load4(items, item_size, in_memory(indices), 1);
}

/* Four floats from each of the first items of an array. */
INLINE floats4 load4_in_order(const void *items, size_t item_size)
{
    static const uint32_t in_order[] = {0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15};
    return load4(items, item_size, in_order, 1);
}

#endif
