#include "xgfx/trace/tasks.h"

#include <stdatomic.h>

struct watch {
    xgfx_task *task;
    void *context;
    const xgfx_monitor *monitor;
    xgfx_error *error;
    size_t count;
    atomic_size_t done;
    atomic_bool cancelled;
};

/* Worker 0 is the caller's thread, the only one that may talk to the monitor. */
static void run_one(void *context, size_t index, int worker)
{
    struct watch *watch = context;
    if (watch->cancelled)
        return;
    watch->task(watch->context, index, worker);
    const float fraction = (float)++watch->done / (float)watch->count;
    if (worker == 0 && !xgfx_monitor_progress(watch->monitor, fraction, watch->error))
        watch->cancelled = true;
}

bool xgfx_run_watched(xgfx_pool *pool, size_t count, xgfx_task *task, void *context, const xgfx_monitor *monitor,
                      xgfx_error *error)
{
    struct watch watch = {task, context, monitor, error, .count = count};
    if (!xgfx_monitor_progress(monitor, 0, error))
        return false;
    xgfx_pool_run(pool, count, run_one, &watch);
    return !watch.cancelled;
}
