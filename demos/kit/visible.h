/* Parameters that are hidden where they have no effect. */
#ifndef XGFX_DEMOS_KIT_VISIBLE_H
#define XGFX_DEMOS_KIT_VISIBLE_H

#include <stdbool.h>

/* Defines a parameter's `visible` function from a condition on `shown`, which points to an `owner`. */
#define VISIBLE_IF(owner, name, condition) \
    static bool name(const void *values) \
    { \
        const owner *shown = values; \
        return condition; \
    }

#endif
