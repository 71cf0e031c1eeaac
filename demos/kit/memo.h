/* What a page leaves in its frame's memo for input to find, and for labels to avoid. For the kit's own files. */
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
    xgfx_vec2 origin, unit; /* of its plot */
};

/* Room that a label or a knob has taken. */
struct tag {
    xgfx_rect place;
    uint32_t name;
};

enum { MAX_GRIPS = 160, MAX_TAGS = 320 };

struct memo {
    int width, height;
    xgfx_rect scene;

    bool has_steps;
    size_t steps_offset;
    int step_count;

    int grip_count;
    struct grip grips[MAX_GRIPS];

    int tag_count;
    struct tag tags[MAX_TAGS];
};

_Static_assert(sizeof(struct memo) <= XGFX_MEMO_SIZE, "a page's memo must fit into the frame's");

/* A knob's, which does nothing yet. */
struct grip grip_at(const struct plot *plot, xgfx_vec2 at);
void add_grip(const struct page *page, const struct grip *grip);

void forget_tags(const struct page *page);

/* The keys of the step bar. */
bool steps_key(uint32_t key, const xgfx_view *view, void *user);

#endif
