/* What a page leaves in its frame's memo for input to find. For the kit's own files. */
#ifndef XGFX_DEMOS_KIT_MEMO_H
#define XGFX_DEMOS_KIT_MEMO_H

#include "demos/kit/handle.h"

/* Something to drag. In the pixels of the frame, which in a draft is smaller than the canvas. */
struct grip {
    xgfx_rect place, limits; /* where it can be taken, and how far it can go */
    xgfx_vec2 center;
    bool is_knob;

    size_t offset; /* of `count` floats in the parameters */
    int count;
    float values[4], right[4], down[4], snap;

    drag_function *function; /* or else this, which may use the members above as it likes */
    int index;
    xgfx_vec2 origin, unit;
};

enum { MAX_GRIPS = 160 };

struct memo {
    int width, height;
    xgfx_rect scene;

    bool has_steps;
    size_t steps_offset;
    int step_count;

    int grip_count;
    struct grip grips[MAX_GRIPS];
};

_Static_assert(sizeof(struct memo) <= XGFX_MEMO_SIZE, "a page's memo must fit into the frame's");

struct grip grip_at(const struct plot *plot, xgfx_vec2 at);
void add_grip(const struct page *page, const struct grip *grip);

/* The keys of the step bar. */
bool steps_key(uint32_t key, const xgfx_view *view, void *user);

#endif
