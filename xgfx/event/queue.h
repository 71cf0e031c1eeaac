/* Events that wait for their receivers, first in, first out. Zero is the empty queue. */
#ifndef XGFX_EVENT_QUEUE_H
#define XGFX_EVENT_QUEUE_H

#include "xgfx/event/loop.h"

typedef struct xgfx_delivery {
    xgfx_event event;
    char *text; /* the copy that the event points to */
    xgfx_event_callback *callback;
    void *user;
} xgfx_delivery;

typedef struct xgfx_queue {
    xgfx_delivery *items; /* those from `first` up to `end` are waiting */
    size_t first, end, capacity;
} xgfx_queue;

/* Copies and merges as xgfx_loop_post describes. False if memory ran out. */
bool xgfx_queue_push(xgfx_queue *queue, const xgfx_event *event, xgfx_event_callback *callback, void *user);

/* Hands the oldest event to its receiver, which may use the queue. Does nothing if there is none. */
void xgfx_queue_deliver(xgfx_queue *queue);
void xgfx_queue_forget(xgfx_queue *queue, const void *user);
void xgfx_queue_release(xgfx_queue *queue);

static inline size_t xgfx_queue_length(const xgfx_queue *queue)
{
    return queue->end - queue->first;
}

#endif
