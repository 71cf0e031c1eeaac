/* Finds equal items in an array that the caller owns: a hash table of indices, with open addressing. */
#ifndef XGFX_BASE_DISTINCT_H
#define XGFX_BASE_DISTINCT_H

#include <string.h>

#include "xgfx/base/bulk.h"

#define XGFX_NO_INDEX UINT32_MAX

/* Zero is empty; give `slots` to free(). Items are compared as bytes, and their size is a multiple of 4. */
typedef struct xgfx_distinct {
    uint32_t *slots; /* an index + 1, or 0 */
    size_t capacity; /* a power of two, and at least twice the count */
    size_t count;
} xgfx_distinct;

/* Makes room for `count` items in all. False if memory ran out. */
bool xgfx_distinct_reserve(xgfx_distinct *table, const void *items, size_t size, size_t count);

/* The rest is inline so that `size` is a constant, and hashing and comparing take a few instructions. */

/* Where the search for `key` starts. Multiplying by 2^64 over the golden ratio mixes the high bits best. */
static inline size_t xgfx_distinct_home(const xgfx_distinct *table, size_t size, const void *key)
{
    uint64_t hash = 0;
    for (size_t at = 0; at < size; at += sizeof(uint32_t)) {
        uint32_t word;
        memcpy(&word, (const char *)key + at, sizeof word);
        hash = ((hash << 27 | hash >> 37) ^ word) * 0x9e3779b97f4a7c15U;
    }
    return (size_t)((hash >> 32) * table->capacity >> 32);
}

/* The slot that has an item equal to `key`, or the empty one where it belongs. */
static inline uint32_t *xgfx_distinct_slot(const xgfx_distinct *table, const void *items, size_t size, const void *key)
{
    size_t at = xgfx_distinct_home(table, size, key);
    while (table->slots[at] && memcmp((const char *)items + (table->slots[at] - 1) * size, key, size) != 0)
        at = (at + 1) & (table->capacity - 1);
    return &table->slots[at];
}

/* The index of the item that equals `key`, or XGFX_NO_INDEX. */
static inline uint32_t xgfx_distinct_find(const xgfx_distinct *table, const void *items, size_t size, const void *key)
{
    return table->count > 0 ? *xgfx_distinct_slot(table, items, size, key) - 1 : XGFX_NO_INDEX;
}

/* The index of an earlier item that equals the one at `index`; or else `index`, which is then entered. XGFX_NO_INDEX if
 * memory ran out. */
static inline uint32_t xgfx_distinct_add(xgfx_distinct *table, const void *items, size_t size, size_t index)
{
    if (2 * table->count >= table->capacity && !xgfx_distinct_reserve(table, items, size, table->count + 1))
        return XGFX_NO_INDEX;
    uint32_t *slot = xgfx_distinct_slot(table, items, size, (const char *)items + index * size);
    if (!*slot) {
        *slot = (uint32_t)index + 1;
        table->count++;
    }
    return *slot - 1;
}

#endif
