#include "xgfx/base/distinct.h"

#include "xgfx/base/bulk.h"

bool xgfx_distinct_reserve(xgfx_distinct *table, const void *items, size_t size, size_t count)
{
    xgfx_distinct grown = {.capacity = 16, .count = table->count};
    while (grown.capacity < 2 * count)
        grown.capacity *= 2;
    grown.slots = xgfx_bulk_allocate(grown.capacity, sizeof *grown.slots);
    if (!grown.slots)
        return false;
    for (size_t i = 0; i < table->capacity; i++) {
        if (!table->slots[i])
            continue;
        size_t at = xgfx_distinct_home(&grown, size, (const char *)items + (table->slots[i] - 1) * size);
        while (grown.slots[at]) /* no two items are equal, so none needs comparing */
            at = (at + 1) & (grown.capacity - 1);
        grown.slots[at] = table->slots[i];
    }
    free(table->slots);
    *table = grown;
    return true;
}
