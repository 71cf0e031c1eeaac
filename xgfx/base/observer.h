/* How an algorithm tells of its steps. Each algorithm's header names the struct that `step` points to, which is valid
 * during the call. A NULL observer is fine. */
#ifndef XGFX_BASE_OBSERVER_H
#define XGFX_BASE_OBSERVER_H

typedef struct xgfx_observer {
    void (*function)(void *user, const void *step);
    void *user;
} xgfx_observer;

static inline void xgfx_observe(const xgfx_observer *observer, const void *step)
{
    if (observer)
        observer->function(observer->user, step);
}

#endif
