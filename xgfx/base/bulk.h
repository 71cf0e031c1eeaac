/* Memory for large arrays, in huge pages where the system has them. Touching 4 KiB pages for the first time is
 * otherwise half the cost of loading a mesh on a virtual machine. All of it can be given to realloc and free. */
#ifndef XGFX_BASE_BULK_H
#define XGFX_BASE_BULK_H

#include "xgfx/base/array.h"

/* Like calloc, for an array that is going to be filled. */
void *xgfx_bulk_allocate(size_t count, size_t item_size);

/* Like xgfx_array_grow and XGFX_RESERVE. */
void *xgfx_bulk_grow(void *items, size_t *capacity, size_t needed, size_t item_size);
#define XGFX_RESERVE_BULK(items, capacity, needed) \
    ((needed) <= (capacity) || \
     ((items) = xgfx_bulk_grow(items, &(capacity), needed, sizeof *(items)), (needed) <= (capacity)))

#endif
