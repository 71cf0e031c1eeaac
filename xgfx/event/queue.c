#include "xgfx/event/queue.h"

#include <string.h>

#include "xgfx/base/array.h"

static void drop(xgfx_queue *queue, size_t index)
{
    free(queue->items[index].text);
    queue->end--;
    memmove(queue->items + index, queue->items + index + 1, (queue->end - index) * sizeof *queue->items);
}

/* Takes out the waiting event that `fresh` makes needless, if there is one. */
static void absorb(xgfx_queue *queue, const xgfx_delivery *fresh)
{
    const xgfx_event_type type = fresh->event.type;
    if (!(type & (XGFX_EVENT_MOTION | XGFX_EVENT_RESIZE)))
        return;
    for (size_t i = queue->end; i-- > queue->first;) {
        const xgfx_delivery *old = &queue->items[i];
        if (old->callback != fresh->callback || old->user != fresh->user)
            continue;
        if (old->event.type == type) {
            drop(queue, i);
            return;
        }
        if (type == XGFX_EVENT_MOTION)
            return; /* a press or a key must see the pointer where it then was */
    }
}

static bool make_room(xgfx_queue *queue)
{
    if (queue->first > 0 && queue->first >= xgfx_queue_length(queue)) {
        queue->end = xgfx_queue_length(queue);
        memmove(queue->items, queue->items + queue->first, queue->end * sizeof *queue->items);
        queue->first = 0;
    }
    return XGFX_RESERVE(queue->items, queue->capacity, queue->end + 1);
}

bool xgfx_queue_push(xgfx_queue *queue, const xgfx_event *event, xgfx_event_callback *callback, void *user)
{
    if (!make_room(queue))
        return false;
    xgfx_delivery fresh = {*event, event->text ? strdup(event->text) : NULL, callback, user};
    if (event->text && !fresh.text)
        return false;
    fresh.event.text = fresh.text;
    absorb(queue, &fresh);
    queue->items[queue->end++] = fresh;
    return true;
}

void xgfx_queue_deliver(xgfx_queue *queue)
{
    if (xgfx_queue_length(queue) == 0)
        return;
    const xgfx_delivery oldest = queue->items[queue->first++];
    oldest.callback(&oldest.event, oldest.user);
    free(oldest.text);
}

void xgfx_queue_forget(xgfx_queue *queue, const void *user)
{
    for (size_t i = queue->end; i-- > queue->first;)
        if (queue->items[i].user == user)
            drop(queue, i);
}

void xgfx_queue_release(xgfx_queue *queue)
{
    for (size_t i = queue->first; i < queue->end; i++)
        free(queue->items[i].text);
    free(queue->items);
    *queue = (xgfx_queue){0};
}
