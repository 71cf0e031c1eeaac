/* Part of lanes.h: its basic operations in plain C, for any processor. x86.h has the same ones. */
#include <math.h>

/* Both give `b` if either is NaN. */
INLINE floats minimum(floats a, floats b)
{
    return choose(a < b, a, b);
}

INLINE floats maximum(floats a, floats b)
{
    return choose(a > b, a, b);
}

INLINE floats square_root(floats value)
{
    for (int lane = 0; lane < LANES; lane++)
        value[lane] = sqrtf(value[lane]);
    return value;
}

INLINE floats round_down(floats value)
{
    for (int lane = 0; lane < LANES; lane++)
        value[lane] = floorf(value[lane]);
    return value;
}

INLINE ints to_nearest_ints(floats value)
{
    for (int lane = 0; lane < LANES; lane++)
        value[lane] = rintf(value[lane]);
    return to_ints(value);
}

/* The sign of each lane, as one bit. */
INLINE uint32_t lane_bits(ints mask)
{
    uint32_t bits = 0;
    for (int lane = 0; lane < LANES; lane++)
        bits |= (uint32_t)(mask[lane] < 0) << lane;
    return bits;
}

/* Keeps a product from being fused with the sum that follows, where it must round as in scalar code. */
INLINE floats rounded(floats product)
{
    return product;
}

/* Four floats from item indices[lane * step] of an array. */
INLINE floats4 load4(const void *items, size_t item_size, const uint32_t *indices, size_t step)
{
    floats4 result = {0};
    UNROLL
    for (size_t lane = 0; lane < LANES; lane++) {
        float item[4];
        memcpy(item, (const char *)items + indices[lane * step] * item_size, sizeof item);
        result.x[lane] = item[0];
        result.y[lane] = item[1];
        result.z[lane] = item[2];
        result.w[lane] = item[3];
    }
    return result;
}

/* Pair indices[lane] of an array of pairs of floats. */
INLINE floats2 gather2(const void *pairs, const ints *indices)
{
    floats2 result = {0};
    UNROLL
    for (int lane = 0; lane < LANES; lane++) {
        const float *pair = (const float *)pairs + 2 * (size_t)(*indices)[lane];
        result.x[lane] = pair[0];
        result.y[lane] = pair[1];
    }
    return result;
}

/* Entry indices[lane] of a table of sixteen 4-byte values. */
INLINE floats look_up16(const void *table, ints indices)
{
    return look_up_each(table, indices);
}

/* Writes one item of four floats for each lane. */
INLINE void store4(void *items, floats4 value)
{
    UNROLL
    for (size_t lane = 0; lane < LANES; lane++)
        memcpy((float *)items + 4 * lane, (float[]){value.x[lane], value.y[lane], value.z[lane], value.w[lane]}, 16);
}
