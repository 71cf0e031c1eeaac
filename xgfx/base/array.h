/* Arrays that grow. */
#ifndef XGFX_BASE_ARRAY_H
#define XGFX_BASE_ARRAY_H

#include <stdbool.h>
#include <stdint.h>
#include <stdlib.h>

#define XGFX_COUNT(array) (sizeof(array) / sizeof *(array))

/* The array with room for `needed` items. When memory runs out, the array and its capacity stay as they were. */
static inline void *xgfx_array_grow(void *items, size_t *capacity, size_t needed, size_t item_size)
{
    const size_t roomy = *capacity + *capacity / 2 + 8, wanted = needed > roomy ? needed : roomy;
    void *grown = wanted <= SIZE_MAX / item_size ? realloc(items, wanted * item_size) : NULL;
    if (!grown)
        return items;
    *capacity = wanted;
    return grown;
}

/* Makes room for `needed` items; false if memory ran out. Evaluates its arguments more than once. */
#define XGFX_RESERVE(items, capacity, needed) \
    ((needed) <= (capacity) || \
     ((items) = xgfx_array_grow(items, &(capacity), needed, sizeof(__typeof__(*(items))[1])), (needed) <= (capacity)))

#endif
