/* Part of lanes.h: its basic operations for SSE2, AVX2 and AVX-512. portable.h says what each does. */
#if LANES == 4
#include <emmintrin.h>
#define X86(operation) _mm_##operation
#elif LANES == 8
#include <immintrin.h>
#define X86(operation) _mm256_##operation
#else
#include <immintrin.h>
#define X86(operation) _mm512_##operation
#endif

INLINE floats minimum(floats a, floats b)
{
    return X86(min_ps)(a, b);
}

INLINE floats maximum(floats a, floats b)
{
    return X86(max_ps)(a, b);
}

INLINE floats square_root(floats value)
{
    return X86(sqrt_ps)(value);
}

INLINE floats round_down(floats value)
{
#if LANES == 4
    const floats whole = to_floats(to_ints(value));
    return whole - only(whole > value, splat(1));
#else
    return X86(floor_ps)(value);
#endif
}

INLINE ints to_nearest_ints(floats value)
{
    return (ints)X86(cvtps_epi32)(value);
}

INLINE uint32_t lane_bits(ints mask)
{
#if LANES == 16
    return _mm512_movepi32_mask((__m512i)mask);
#else
    return (uint32_t)X86(movemask_ps)((floats)mask);
#endif
}

INLINE floats rounded(floats product)
{
#if LANES > 4
    __asm__("" : "+v"(product));
#endif
    return product;
}

/* A vector is made of quarters of four lanes, and shuffles are cheap only inside a quarter. So items are loaded whole,
 * one into each quarter, and four such vectors are transposed. That is several times faster than a gather. */
INLINE floats join(const __m128 quarters[LANES / 4])
{
#if LANES == 4
    return quarters[0];
#elif LANES == 8
    return _mm256_set_m128(quarters[1], quarters[0]);
#else
    const __m512 low = _mm512_insertf32x4(_mm512_castps128_ps512(quarters[0]), quarters[1], 1);
    return _mm512_insertf32x4(_mm512_insertf32x4(low, quarters[2], 2), quarters[3], 3);
#endif
}

INLINE floats4 transpose(floats a, floats b, floats c, floats d)
{
    const floats ab_low = X86(unpacklo_ps)(a, b), ab_high = X86(unpackhi_ps)(a, b);
    const floats cd_low = X86(unpacklo_ps)(c, d), cd_high = X86(unpackhi_ps)(c, d);
    return (floats4){X86(shuffle_ps)(ab_low, cd_low, 0x44), X86(shuffle_ps)(ab_low, cd_low, 0xee),
                     X86(shuffle_ps)(ab_high, cd_high, 0x44), X86(shuffle_ps)(ab_high, cd_high, 0xee)};
}

INLINE floats4 load4(const void *items, size_t item_size, const uint32_t *indices, size_t step)
{
    floats rows[4];
    UNROLL
    for (size_t row = 0; row < 4; row++) {
        __m128 quarters[LANES / 4];
        UNROLL
        for (size_t i = 0; i < LANES / 4; i++)
            quarters[i] = _mm_loadu_ps((const void *)((const char *)items + indices[(4 * i + row) * step] * item_size));
        rows[row] = join(quarters);
    }
    return transpose(rows[0], rows[1], rows[2], rows[3]);
}

INLINE floats2 gather2(const void *pairs, const ints *indices)
{
    const uint32_t *index = in_memory(indices);
    const uint64_t *pair = pairs;
    floats halves[2];
    UNROLL
    for (size_t half = 0; half < 2; half++) {
        __m128 quarters[LANES / 4];
        UNROLL
        for (size_t i = 0; i < LANES / 4; i++) {
            const __m128 first = (__m128)_mm_loadu_si64(&pair[index[4 * i + 2 * half]]);
            quarters[i] = _mm_movelh_ps(first, (__m128)_mm_loadu_si64(&pair[index[4 * i + 2 * half + 1]]));
        }
        halves[half] = join(quarters);
    }
    return (floats2){X86(shuffle_ps)(halves[0], halves[1], 0x88), X86(shuffle_ps)(halves[0], halves[1], 0xdd)};
}

INLINE floats look_up16(const void *table, ints indices)
{
#if LANES == 4
    return look_up_each(table, indices);
#elif LANES == 8
    const floats low = _mm256_permutevar8x32_ps(_mm256_loadu_ps(table), (__m256i)indices);
    const floats high = _mm256_permutevar8x32_ps(_mm256_loadu_ps((const float *)table + 8), (__m256i)indices);
    return _mm256_blendv_ps(low, high, (floats)((uints)indices << 28));
#else
    return _mm512_permutexvar_ps((__m512i)indices, _mm512_loadu_ps(table));
#endif
}

INLINE void store4(void *items, floats4 value)
{
    const union {
        floats4 whole;
        __m128 quarters[4][LANES / 4];
    } rows = {transpose(value.x, value.y, value.z, value.w)};
    UNROLL
    for (size_t lane = 0; lane < LANES; lane++)
        _mm_storeu_ps((float *)items + 4 * lane, rows.quarters[lane % 4][lane / 4]);
}
