/* Allocation that says why it failed. */
#ifndef XGFX_BASE_MEMORY_H
#define XGFX_BASE_MEMORY_H

#include <stdlib.h>

#include "xgfx/base/error.h"

/* Zeroed, and to be given to free(). NULL only on failure, also for no items. */
static inline void *xgfx_allocate(size_t count, size_t item_size, xgfx_error *error)
{
    void *items = calloc(count > 0 ? count : 1, item_size);
    if (!items)
        (void)XGFX_FAIL_MEMORY(error);
    return items;
}

#endif
