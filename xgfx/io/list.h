/* Arrays that carry their count and capacity. Zero is empty. The macros evaluate their arguments more than once. */
#ifndef XGFX_IO_LIST_H
#define XGFX_IO_LIST_H

#include "xgfx/base/bulk.h"

#define XGFX_LIST(type) \
    struct { \
        type *items; \
        size_t count, capacity; \
    }

/* These two are false if memory ran out, and then change nothing. */
#define XGFX_LIST_RESERVE(list, needed) XGFX_RESERVE_BULK((list).items, (list).capacity, needed)
#define XGFX_LIST_APPEND(list, item) \
    (XGFX_LIST_RESERVE(list, (list).count + 1) && ((list).items[(list).count++] = (item), true))

#define XGFX_LIST_RELEASE(list) (free((list).items), (list).items = NULL, (list).count = (list).capacity = 0)

#endif
