/* Memory that is given back all at once. The algorithms here cut polygons into pieces that point at one another, and
 * this spares them from keeping track. */
#ifndef XGFX_VISIBILITY_ARENA_H
#define XGFX_VISIBILITY_ARENA_H

#include <stdbool.h>
#include <stddef.h>
#include <stdlib.h>

/* Zero is the empty arena. */
typedef struct xgfx_arena {
    struct xgfx_arena_block *newest;
    bool failed; /* some request was refused; it is enough to look now and then */
} xgfx_arena;

/* Zeroed room for `count` items, or NULL. */
void *xgfx_arena_take(xgfx_arena *arena, size_t count, size_t size);
#define XGFX_TAKE(arena, type, count) ((type *)xgfx_arena_take(arena, (size_t)(count), sizeof(type)))

/* Both end all that was taken. The first keeps a block to use again. */
void xgfx_arena_rewind(xgfx_arena *arena);
void xgfx_arena_release(xgfx_arena *arena);

/* An array that grows in an arena. Zero is the empty list. */
#define XGFX_LIST(type) \
    struct { \
        type *items; \
        int count, capacity; \
    }
typedef XGFX_LIST(int) xgfx_indices;

/* The items in twice the room; or as they were, with the capacity unchanged. */
void *xgfx_arena_grow(xgfx_arena *arena, void *items, int *capacity, size_t size);

/* Appends a value, unless the arena fails. Evaluates `list` more than once. */
#define XGFX_APPEND(arena, list, ...) \
    do { \
        if ((list).count == (list).capacity) \
            (list).items = \
                xgfx_arena_grow(arena, (list).items, &(list).capacity, sizeof(__typeof__(*(list).items)[1])); \
        if ((list).items && (list).count < (list).capacity) { \
            (list).items[(list).count] = (__VA_ARGS__); \
            (list).count++; \
        } \
    } while (0)

#define XGFX_SORT(list, compare) \
    ((list).items ? qsort((list).items, (size_t)(list).count, sizeof *(list).items, compare) : (void)0)

/* -1, 0 or 1, for a comparison function. */
#define XGFX_ORDER(a, b) (((a) > (b)) - ((a) < (b)))

#endif
