#include "xgfx/visibility/arena.h"

#include <limits.h>
#include <stdint.h>
#include <string.h>

enum { BLOCK_UNITS = 4096 };

struct xgfx_arena_block {
    struct xgfx_arena_block *older;
    size_t used, capacity;
    max_align_t units[];
};

static bool add_block(xgfx_arena *arena, size_t units)
{
    const size_t capacity = units > BLOCK_UNITS ? units : BLOCK_UNITS;
    struct xgfx_arena_block *block = malloc(sizeof *block + capacity * sizeof(max_align_t));
    if (!block)
        return false;
    block->older = arena->newest;
    block->used = 0;
    block->capacity = capacity;
    arena->newest = block;
    return true;
}

void *xgfx_arena_take(xgfx_arena *arena, size_t count, size_t size)
{
    const size_t units = (count * size + sizeof(max_align_t) - 1) / sizeof(max_align_t);
    const bool fits = arena->newest && units <= arena->newest->capacity - arena->newest->used;
    if (arena->failed || count > SIZE_MAX / 2 / size || (!fits && !add_block(arena, units))) {
        arena->failed = true;
        return NULL;
    }
    max_align_t *room = arena->newest->units + arena->newest->used;
    arena->newest->used += units;
    return memset(room, 0, count * size);
}

void *xgfx_arena_grow(xgfx_arena *arena, void *items, int *capacity, size_t size)
{
    arena->failed |= *capacity > INT_MAX / 2;
    const size_t wanted = *capacity > 0 ? 2 * (size_t)*capacity : 4;
    void *grown = xgfx_arena_take(arena, wanted, size);
    if (!grown)
        return items;
    if (items)
        memcpy(grown, items, (size_t)*capacity * size);
    *capacity = (int)wanted;
    return grown;
}

void xgfx_arena_rewind(xgfx_arena *arena)
{
    while (arena->newest && arena->newest->older) {
        struct xgfx_arena_block *block = arena->newest;
        arena->newest = block->older;
        free(block);
    }
    if (arena->newest)
        arena->newest->used = 0;
}

void xgfx_arena_release(xgfx_arena *arena)
{
    xgfx_arena_rewind(arena);
    free(arena->newest);
    *arena = (xgfx_arena){0};
}
