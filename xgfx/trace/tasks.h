/* Long jobs on a pool. */
#ifndef XGFX_TRACE_TASKS_H
#define XGFX_TRACE_TASKS_H

#include "xgfx/base/monitor.h"
#include "xgfx/base/pool.h"

/* Like xgfx_pool_run, but reports progress between tasks, and leaves the rest undone if it is cancelled. */
bool xgfx_run_watched(xgfx_pool *pool, size_t count, xgfx_task *task, void *context, const xgfx_monitor *monitor,
                      xgfx_error *error);

#endif
