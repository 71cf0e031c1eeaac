/* Part of lanes.h: its basic operations in plain C, for four lanes on any processor. x86.h has the same ones. */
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

INLINE floats4 transpose(floats a, floats b, floats c, floats d)
{
    return (floats4){
        {a[0], b[0], c[0], d[0]}, {a[1], b[1], c[1], d[1]}, {a[2], b[2], c[2], d[2]}, {a[3], b[3], c[3], d[3]}};
}

/* Four floats from item indices[lane * step] of an array. */
INLINE floats4 load4(const void *items, size_t item_size, const uint32_t *indices, size_t step)
{
    floats rows[LANES];
    UNROLL
    for (size_t lane = 0; lane < LANES; lane++)
        memcpy(&rows[lane], (const char *)items + indices[lane * step] * item_size, sizeof *rows);
    return transpose(rows[0], rows[1], rows[2], rows[3]);
}

/* Pair indices[lane] of an array of pairs of floats. */
INLINE floats2 gather2(const void *pairs, const ints *indices)
{
    const float(*pair)[2] = (const float(*)[2])pairs;
    const ints i = *indices;
    return (floats2){{pair[i[0]][0], pair[i[1]][0], pair[i[2]][0], pair[i[3]][0]},
                     {pair[i[0]][1], pair[i[1]][1], pair[i[2]][1], pair[i[3]][1]}};
}

/* Entry indices[lane] of a table of sixteen 4-byte values. */
INLINE floats look_up16(const void *table, ints indices)
{
    return look_up_each(table, indices);
}

/* Writes one item of four floats for each lane. */
INLINE void store4(void *items, floats4 value)
{
    const floats4 rows = transpose(value.x, value.y, value.z, value.w);
    memcpy(items, &rows, sizeof rows);
}
