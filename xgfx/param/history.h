/* Undo and redo. A step is two copies of the parameters, before and after, and touches only those that differ. */
#ifndef XGFX_PARAM_HISTORY_H
#define XGFX_PARAM_HISTORY_H

#include <stdlib.h>

#include "xgfx/param/field.h"

enum { XGFX_HISTORY_STEPS = 256 };

/* Set `table`, and leave the rest zero. */
typedef struct xgfx_history {
    const xgfx_param *table;
    int count, done; /* the steps from `done` on were undone */
    struct xgfx_step {
        void *before, *after;
    } steps[XGFX_HISTORY_STEPS];
} xgfx_history;

/* Keeps that many of the oldest steps; 0 releases everything. */
static inline void xgfx_history_truncate(xgfx_history *history, int count)
{
    while (history->count > count) {
        history->count--;
        free(history->steps[history->count].before);
        free(history->steps[history->count].after);
    }
    history->done = xgfx_min_int(history->done, count);
}

/* Records a step, unless nothing changed or memory ran out. A full history forgets its oldest. */
static inline void xgfx_history_record(xgfx_history *history, const void *before, const void *after)
{
    if (xgfx_fields_equal(history->table, before, after))
        return;
    const size_t size = xgfx_fields_extent(history->table) + 1;
    struct xgfx_step step = {calloc(1, size), calloc(1, size)}, unused = step;
    if (step.before && step.after) {
        xgfx_fields_copy(history->table, step.before, before);
        xgfx_fields_copy(history->table, step.after, after);
        xgfx_history_truncate(history, history->done);
        unused = (struct xgfx_step){0};
        if (history->count == XGFX_HISTORY_STEPS) {
            unused = history->steps[0];
            memmove(history->steps, history->steps + 1, (size_t)--history->count * sizeof step);
        }
        history->steps[history->count++] = step;
        history->done = history->count;
    }
    free(unused.before);
    free(unused.after);
}

static inline bool xgfx_history_undo(xgfx_history *history, void *values)
{
    if (history->done == 0)
        return false;
    const struct xgfx_step *step = &history->steps[--history->done];
    xgfx_fields_replay(history->table, values, step->after, step->before);
    return true;
}

static inline bool xgfx_history_redo(xgfx_history *history, void *values)
{
    if (history->done == history->count)
        return false;
    const struct xgfx_step *step = &history->steps[history->done++];
    xgfx_fields_replay(history->table, values, step->before, step->after);
    return true;
}

#endif
