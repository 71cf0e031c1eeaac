#include "xgfx/base/bulk.h"

#include <string.h>
#include <sys/mman.h>
#include <unistd.h>

enum {
    HUGE_PAGE = 2 << 20,
    WORTH_A_HUGE_PAGE = HUGE_PAGE / 8,
    LARGEST_COPY = 8 * HUGE_PAGE, /* beyond it realloc takes over, which can move pages without holding them twice */
};

/* Covers every page that the block touches: a mapping that is advised in part is split, and then cannot grow. */
static void *advise(void *memory, size_t size)
{
#ifdef MADV_HUGEPAGE
    const size_t into_page = (uintptr_t)memory % (size_t)sysconf(_SC_PAGESIZE);
    if (memory && size >= HUGE_PAGE)
        madvise((char *)memory - into_page, size + into_page, MADV_HUGEPAGE);
#else
    (void)size;
#endif
    return memory;
}

static size_t whole_pages(size_t size)
{
    return (size + HUGE_PAGE - 1) / HUGE_PAGE * HUGE_PAGE;
}

static void *allocate_pages(size_t size)
{
    return advise(aligned_alloc(HUGE_PAGE, whole_pages(size)), whole_pages(size));
}

static bool suits_pages(size_t count, size_t item_size)
{
    return count >= WORTH_A_HUGE_PAGE / item_size && count <= LARGEST_COPY / item_size;
}

void *xgfx_bulk_allocate(size_t count, size_t item_size)
{
    if (!suits_pages(count, item_size))
        return advise(calloc(count, item_size), count * item_size);
    void *items = allocate_pages(count * item_size);
    return items ? memset(items, 0, count * item_size) : NULL;
}

void *xgfx_bulk_grow(void *items, size_t *capacity, size_t needed, size_t item_size)
{
    const size_t wanted = needed > 2 * *capacity ? needed : 2 * *capacity;
    if (!suits_pages(wanted, item_size)) {
        void *grown = xgfx_array_grow(items, capacity, needed, item_size);
        return advise(grown, *capacity * item_size);
    }
    void *grown = allocate_pages(wanted * item_size);
    if (!grown)
        return items;
    if (items)
        memcpy(grown, items, *capacity * item_size);
    free(items);
    *capacity = whole_pages(wanted * item_size) / item_size;
    return grown;
}
