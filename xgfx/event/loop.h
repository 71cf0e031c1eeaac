/* The event loop: one queue, timers, descriptors and a wake-up. It sleeps in poll when there is nothing to do.
 * Everything but xgfx_loop_call belongs to the thread that runs the loop, and but for xgfx_loop_destroy may be called
 * from any callback. */
#ifndef XGFX_EVENT_LOOP_H
#define XGFX_EVENT_LOOP_H

#include "xgfx/base/error.h"
#include "xgfx/event/event.h"

typedef struct xgfx_loop xgfx_loop;
typedef void xgfx_callback(void *user);
typedef void xgfx_event_callback(const xgfx_event *event, void *user);

/* Names a timer, a watch or a hook. It is never reused, and 0, which names nothing, means that memory ran out. */
typedef uint64_t xgfx_source;

XGFX_API xgfx_loop *xgfx_loop_create(xgfx_error *error);
XGFX_API void xgfx_loop_destroy(xgfx_loop *loop);

/* Queues a copy of the event, text included, for `callback`; false if memory ran out. Events keep their order. For one
 * receiver, a motion replaces a motion just before it, and only the newest resize stays. */
XGFX_API bool xgfx_loop_post(xgfx_loop *loop, const xgfx_event *event, xgfx_event_callback *callback, void *user);

/* From any thread: has the loop's thread call back soon, and wakes it. False if memory ran out. */
XGFX_API bool xgfx_loop_call(xgfx_loop *loop, xgfx_callback *callback, void *user);

/* Drops the queued events and calls for `user`, which is about to be freed. Its timers, watches and hooks stay. */
XGFX_API void xgfx_loop_forget(xgfx_loop *loop, const void *user);

/* Calls back once, after that many seconds. */
XGFX_API xgfx_source xgfx_loop_after(xgfx_loop *loop, double seconds, xgfx_callback *callback, void *user);

/* Calls back whenever the descriptor can be read, or was closed at its other end. */
XGFX_API xgfx_source xgfx_loop_watch(xgfx_loop *loop, int descriptor, xgfx_callback *callback, void *user);

/* Calls back each time the queue has run empty, before the loop sleeps: the moment to repaint, then to flush. The
 * newest hook runs first. The loop does not sleep if a hook posts an event. */
XGFX_API xgfx_source xgfx_loop_before_sleep(xgfx_loop *loop, xgfx_callback *callback, void *user);

/* Ignores 0 and sources that are already gone. */
XGFX_API void xgfx_loop_remove(xgfx_loop *loop, xgfx_source source);

/* One turn: waits up to `seconds` (for ever if negative) for something to do, and does all that is due. False once
 * the loop was told to quit. */
XGFX_API bool xgfx_loop_step(xgfx_loop *loop, double seconds);

/* Steps until xgfx_loop_quit. Fails with the reason given there, if there was one. A loop that has quit stays so. */
XGFX_API bool xgfx_loop_run(xgfx_loop *loop, xgfx_error *error);
XGFX_API void xgfx_loop_quit(xgfx_loop *loop, const xgfx_error *reason);

#endif
