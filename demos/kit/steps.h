/* Stepping through an algorithm. The lab has a `struct steps` among its parameters, gives it to page_begin, records the
 * algorithm's steps, and shows as many of them as page_steps returns. Its description has
 * `.input = page_input, .animate = steps_animate, .hints = STEPS_HINTS`. */
#ifndef XGFX_DEMOS_KIT_STEPS_H
#define XGFX_DEMOS_KIT_STEPS_H

#include "demos/kit/page.h"

struct steps {
    int step; /* how many are done; negative for all */
    bool play;
    float speed;

    double owed; /* the part of a step that has been played */
};

/* XGFX_TABLE(struct lab, steps, .table = steps_params) */
extern const xgfx_param steps_params[];

#define STEPS_HINTS \
    "Space\tPlay or pause\nComma, Full stop\tOne step back, or on\nHome, End\tThe start, or the result\n"

/* How many of `count` steps are done: from 0 to `count`, which is the result. */
size_t steps_done(const struct steps *steps, size_t count);

/* Draws the step bar, and returns the same. */
size_t page_steps(const struct page *page, size_t count);

bool steps_animate(double seconds, const xgfx_view *view, void *user);

/* Copies of an algorithm's steps: `struct recording recording = {.size = sizeof(xgfx_line_step)};`. */
struct recording {
    size_t size, count, capacity;
    void *items;
    bool failed; /* memory ran out */
};

/* Has the form of an observer's function. */
void recording_add(void *recording, const void *step);

/* Frees the steps, and fails the frame, if one is given, if any were lost. */
void recording_finish(struct recording *recording, xgfx_frame *frame);

#endif
