/* Seeded random numbers, the same on every machine: SplitMix64 (Steele, Lea and Flood, 2014). */
#ifndef XGFX_BASE_RANDOM_H
#define XGFX_BASE_RANDOM_H

#include <stdint.h>

typedef struct xgfx_random {
    uint64_t state; /* any value is a good seed */
} xgfx_random;

static inline uint32_t xgfx_random_bits(xgfx_random *random)
{
    uint64_t mixed = random->state += 0x9e3779b97f4a7c15U;
    mixed = (mixed ^ mixed >> 30) * 0xbf58476d1ce4e5b9U;
    mixed = (mixed ^ mixed >> 27) * 0x94d049bb133111ebU;
    return (uint32_t)((mixed ^ mixed >> 31) >> 32);
}

/* From `low` to `high`, both included. */
static inline int xgfx_random_int(xgfx_random *random, int low, int high)
{
    return low + (int)((uint64_t)xgfx_random_bits(random) * (uint64_t)(high - low + 1) >> 32);
}

static inline float xgfx_random_float(xgfx_random *random, float low, float high)
{
    return low + (high - low) * (float)(xgfx_random_bits(random) >> 8) * 0x1p-24F;
}

#endif
