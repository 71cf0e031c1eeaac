#include "widgets/names.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "widgets/internal.h"

/* The pointers come first, and the text after them. */
static xgfx_names allocate(int count, size_t bytes, char **text)
{
    char **items = count > 0 ? malloc((size_t)count * sizeof *items + bytes) : NULL;
    *text = items ? (char *)(items + count) : NULL;
    return (xgfx_names){items, items ? count : 0};
}

xgfx_names xgfx_names_split(const char *text)
{
    if (!text || !*text)
        return (xgfx_names){0};
    int count = 1;
    for (const char *at = text; *at; at++)
        count += *at == '|';
    char *copy;
    const xgfx_names names = allocate(count, strlen(text) + 1, &copy);
    for (int i = 0; i < names.count; i++) {
        const size_t length = strcspn(text, "|");
        names.items[i] = memcpy(copy, text, length);
        copy[length] = '\0';
        copy += length + 1;
        text += length + 1;
    }
    return names;
}

xgfx_names xgfx_names_copy(const char *const *items, int count)
{
    size_t bytes = 0;
    for (int i = 0; i < count; i++)
        bytes += strlen(items[i]) + 1;
    char *copy;
    const xgfx_names names = allocate(count, bytes, &copy);
    for (int i = 0; i < names.count; i++) {
        names.items[i] = copy;
        copy = stpcpy(copy, items[i]) + 1;
    }
    return names;
}

void xgfx_names_release(xgfx_widget *widget)
{
    free(((xgfx_names *)xgfx_state(widget))->items);
}

double xgfx_names_accept(xgfx_widget *widget, double value)
{
    return fmax(fmin(round(value), ((xgfx_names *)xgfx_state(widget))->count - 1), 0);
}

bool xgfx_names_handle(xgfx_widget *widget, const xgfx_event *event, xgfx_rect area_of(const xgfx_widget *, int))
{
    const xgfx_names *names = xgfx_state(widget);
    if (!(event->type & (XGFX_EVENT_MOTION | XGFX_EVENT_PRESS)))
        return xgfx_step_choice(widget, event, names->count);
    int position = names->count - 1;
    while (position >= 0 && !xgfx_rect_contains(area_of(widget, position), event->x, event->y))
        position--;
    xgfx_widget_set_hot(widget, position);
    if (xgfx_is_left_press(event) && position >= 0 && position != widget->value)
        xgfx_widget_change(widget, position, XGFX_CHANGE_DONE);
    return false;
}
