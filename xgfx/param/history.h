/* Undo and redo. A step is two copies of the parameters, before and after, and touches only those that differ. */
#ifndef XGFX_PARAM_HISTORY_H
#define XGFX_PARAM_HISTORY_H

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
void xgfx_history_truncate(xgfx_history *history, int count);

/* Records a step, unless nothing changed or memory ran out. A full history forgets its oldest. */
void xgfx_history_record(xgfx_history *history, const void *before, const void *after);

bool xgfx_history_undo(xgfx_history *history, void *values);

bool xgfx_history_redo(xgfx_history *history, void *values);

#endif
