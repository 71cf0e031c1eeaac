#include "xgfx/event/loop.h"

#include <errno.h>
#include <fcntl.h>
#include <math.h>
#include <poll.h>
#include <pthread.h>
#include <string.h>
#include <unistd.h>

#include "xgfx/base/array.h"
#include "xgfx/base/clock.h"
#include "xgfx/base/memory.h"
#include "xgfx/event/queue.h"

struct call {
    xgfx_callback *callback;
    void *user;
};

struct source {
    xgfx_source name;
    enum { TIMER, WATCH, HOOK } kind;
    struct call call;
    double time; /* TIMER */
    int descriptor;
    bool due; /* set for all before any is called, since a callback may add and remove sources */
};

struct xgfx_loop {
    xgfx_queue queue;
    struct source *sources; /* oldest first */
    size_t source_count, source_capacity;
    xgfx_source last_name;
    struct pollfd *polled; /* has room for all sources */
    size_t polled_capacity;
    bool quit;
    xgfx_error reason;

    pthread_mutex_t lock; /* guards the calls */
    struct call *calls;
    size_t call_count, call_capacity;
    int wake[2]; /* a pipe that holds a byte for as long as calls wait */
};

static xgfx_source add_source(xgfx_loop *loop, struct source source)
{
    if (!XGFX_RESERVE(loop->sources, loop->source_capacity, loop->source_count + 1) ||
        !XGFX_RESERVE(loop->polled, loop->polled_capacity, loop->source_count + 1))
        return 0;
    source.name = ++loop->last_name;
    loop->sources[loop->source_count++] = source;
    return source.name;
}

xgfx_source xgfx_loop_after(xgfx_loop *loop, double seconds, xgfx_callback *callback, void *user)
{
    const double time = xgfx_seconds() + fmax(seconds, 0);
    return add_source(loop, (struct source){.kind = TIMER, .call = {callback, user}, .time = time});
}

xgfx_source xgfx_loop_watch(xgfx_loop *loop, int descriptor, xgfx_callback *callback, void *user)
{
    return add_source(loop, (struct source){.kind = WATCH, .call = {callback, user}, .descriptor = descriptor});
}

xgfx_source xgfx_loop_before_sleep(xgfx_loop *loop, xgfx_callback *callback, void *user)
{
    return add_source(loop, (struct source){.kind = HOOK, .call = {callback, user}});
}

void xgfx_loop_remove(xgfx_loop *loop, xgfx_source source)
{
    size_t kept = 0;
    for (size_t i = 0; i < loop->source_count; i++)
        if (loop->sources[i].name != source)
            loop->sources[kept++] = loop->sources[i];
    loop->source_count = kept;
}

bool xgfx_loop_post(xgfx_loop *loop, const xgfx_event *event, xgfx_event_callback *callback, void *user)
{
    return xgfx_queue_push(&loop->queue, event, callback, user);
}

bool xgfx_loop_call(xgfx_loop *loop, xgfx_callback *callback, void *user)
{
    pthread_mutex_lock(&loop->lock);
    const bool queued = XGFX_RESERVE(loop->calls, loop->call_capacity, loop->call_count + 1) &&
                        (loop->call_count > 0 || write(loop->wake[1], "", 1) == 1);
    if (queued)
        loop->calls[loop->call_count++] = (struct call){callback, user};
    pthread_mutex_unlock(&loop->lock);
    return queued;
}

/* With the lock held. */
static struct call take_call(xgfx_loop *loop, size_t index)
{
    const struct call call = loop->calls[index];
    memmove(loop->calls + index, loop->calls + index + 1, (--loop->call_count - index) * sizeof call);
    char byte;
    while (loop->call_count == 0 && read(loop->wake[0], &byte, 1) > 0)
        continue;
    return call;
}

/* Calls that arrive meanwhile wait for the next turn, so that a busy thread cannot starve the input. */
static void run_calls(void *user)
{
    xgfx_loop *loop = user;
    pthread_mutex_lock(&loop->lock);
    for (size_t left = loop->call_count; left > 0 && loop->call_count > 0 && !loop->quit; left--) {
        const struct call call = take_call(loop, 0);
        pthread_mutex_unlock(&loop->lock);
        call.callback(call.user);
        pthread_mutex_lock(&loop->lock);
    }
    pthread_mutex_unlock(&loop->lock);
}

void xgfx_loop_forget(xgfx_loop *loop, const void *user)
{
    xgfx_queue_forget(&loop->queue, user);
    pthread_mutex_lock(&loop->lock);
    for (size_t i = loop->call_count; i-- > 0;)
        if (loop->calls[i].user == user)
            take_call(loop, i);
    pthread_mutex_unlock(&loop->lock);
}

static bool open_wake_pipe(xgfx_loop *loop, xgfx_error *error)
{
    if (pipe(loop->wake) != 0)
        return XGFX_FAIL(error, XGFX_ERROR_SYSTEM, "cannot make the event loop's pipe: %s", strerror(errno));
    for (int i = 0; i < 2; i++) {
        fcntl(loop->wake[i], F_SETFD, FD_CLOEXEC);
        fcntl(loop->wake[i], F_SETFL, O_NONBLOCK);
    }
    return xgfx_loop_watch(loop, loop->wake[0], run_calls, loop) || XGFX_FAIL_MEMORY(error);
}

xgfx_loop *xgfx_loop_create(xgfx_error *error)
{
    xgfx_loop *loop = xgfx_allocate(1, sizeof *loop, error);
    if (!loop)
        return NULL;
    *loop = (xgfx_loop){.lock = PTHREAD_MUTEX_INITIALIZER, .wake = {-1, -1}};
    if (open_wake_pipe(loop, error))
        return loop;
    xgfx_loop_destroy(loop);
    return NULL;
}

void xgfx_loop_destroy(xgfx_loop *loop)
{
    if (!loop)
        return;
    for (int i = 0; i < 2 && loop->wake[i] >= 0; i++)
        close(loop->wake[i]);
    pthread_mutex_destroy(&loop->lock);
    xgfx_queue_release(&loop->queue);
    free(loop->calls);
    free(loop->polled);
    free(loop->sources);
    free(loop);
}

/* Timers go first, the earliest of them first; of the other sources, the newest. */
static bool overtakes(const struct source *newer, const struct source *older)
{
    return older->kind != TIMER || (newer->kind == TIMER && newer->time < older->time);
}

static struct source *next_due(xgfx_loop *loop)
{
    struct source *next = NULL;
    for (size_t i = 0; i < loop->source_count; i++) {
        struct source *source = &loop->sources[i];
        if (source->due && (!next || overtakes(source, next)))
            next = source;
    }
    return next;
}

static void run_due(xgfx_loop *loop)
{
    for (struct source *source; !loop->quit && (source = next_due(loop));) {
        const struct call call = source->call;
        source->due = false;
        if (source->kind == TIMER)
            xgfx_loop_remove(loop, source->name);
        call.callback(call.user);
    }
}

static void run_hooks(xgfx_loop *loop)
{
    for (size_t i = 0; i < loop->source_count; i++)
        loop->sources[i].due = loop->sources[i].kind == HOOK;
    run_due(loop);
}

/* Only the events that are waiting now, so that a receiver that keeps posting cannot starve the timers. */
static void deliver_events(xgfx_loop *loop)
{
    size_t left = xgfx_queue_length(&loop->queue);
    while (left-- > 0 && !loop->quit)
        xgfx_queue_deliver(&loop->queue);
}

/* Sleeps for at most that long, and marks the timers and watches that are then due. */
static void await_sources(xgfx_loop *loop, double seconds)
{
    const double start = xgfx_seconds();
    nfds_t count = 0;
    for (size_t i = 0; i < loop->source_count; i++) {
        const struct source *source = &loop->sources[i];
        if (source->kind == WATCH)
            loop->polled[count++] = (struct pollfd){.fd = source->descriptor, .events = POLLIN};
        else if (source->kind == TIMER)
            seconds = fmin(seconds, fmax(source->time - start, 0));
    }
    const int milliseconds = isinf(seconds) ? -1 : (int)fmin(ceil(seconds * 1e3), 1e9); /* up, or it would spin */
    if (poll(loop->polled, count, milliseconds) < 0 && errno != EINTR && errno != EAGAIN) {
        xgfx_error reason;
        xgfx_error_set(&reason, XGFX_ERROR_SYSTEM, "cannot wait for events: %s", strerror(errno));
        xgfx_loop_quit(loop, &reason);
    }
    const double now = xgfx_seconds();
    const struct pollfd *polled = loop->polled;
    for (size_t i = 0; i < loop->source_count; i++) {
        struct source *source = &loop->sources[i];
        if (source->kind == WATCH)
            source->due = (polled++)->revents != 0;
        else
            source->due = source->kind == TIMER && source->time <= now;
    }
}

bool xgfx_loop_step(xgfx_loop *loop, double seconds)
{
    const bool had_events = xgfx_queue_length(&loop->queue) > 0;
    deliver_events(loop);
    if (xgfx_queue_length(&loop->queue) == 0)
        run_hooks(loop);
    const bool busy = had_events || xgfx_queue_length(&loop->queue) > 0 || loop->quit;
    await_sources(loop, busy ? 0 : seconds < 0 ? INFINITY : seconds);
    run_due(loop);
    deliver_events(loop);
    return !loop->quit;
}

bool xgfx_loop_run(xgfx_loop *loop, xgfx_error *error)
{
    while (xgfx_loop_step(loop, -1))
        continue;
    if (error && loop->reason.status != XGFX_OK)
        *error = loop->reason;
    return loop->reason.status == XGFX_OK;
}

void xgfx_loop_quit(xgfx_loop *loop, const xgfx_error *reason)
{
    loop->quit = true;
    if (reason && loop->reason.status == XGFX_OK)
        loop->reason = *reason; /* the first is the cause of the others */
}
