#include "xgfx/param/history.h"

#include <stdlib.h>
#include <string.h>

#include "xgfx/math/scalar.h"

void xgfx_history_truncate(xgfx_history *history, int count)
{
    while (history->count > count) {
        history->count--;
        free(history->steps[history->count].before);
        free(history->steps[history->count].after);
    }
    history->done = xgfx_min_int(history->done, count);
}

void xgfx_history_record(xgfx_history *history, const void *before, const void *after)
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

bool xgfx_history_undo(xgfx_history *history, void *values)
{
    if (history->done == 0)
        return false;
    const struct xgfx_step *step = &history->steps[--history->done];
    xgfx_fields_replay(history->table, values, step->after, step->before);
    return true;
}

bool xgfx_history_redo(xgfx_history *history, void *values)
{
    if (history->done == history->count)
        return false;
    const struct xgfx_step *step = &history->steps[history->done++];
    xgfx_fields_replay(history->table, values, step->before, step->after);
    return true;
}
