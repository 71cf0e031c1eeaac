#include "widgets/choices.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "widgets/input.h"
#include "xgfx/param/names.h"

/* The pointers come first, and the text after them. */
static xgfx_choices allocate(int count, size_t bytes, char **text)
{
    char **items = count > 0 ? malloc((size_t)count * sizeof *items + bytes) : NULL;
    *text = items ? (char *)(items + count) : NULL;
    return (xgfx_choices){items, items ? count : 0};
}

bool xgfx_choices_split(xgfx_choices *choices, const char *text)
{
    text = text ? text : "";
    const int count = xgfx_names_count(text);
    char *copy;
    *choices = allocate(count, strlen(text) + 1, &copy);
    if (!choices->items)
        return count == 0;
    stpcpy(copy, text);
    for (int i = 0; i < count; i++) {
        choices->items[i] = copy;
        copy += strcspn(copy, "|");
        *copy++ = '\0';
    }
    return true;
}

xgfx_choices xgfx_choices_copy(const char *const *items, int count)
{
    size_t bytes = 0;
    for (int i = 0; i < count; i++)
        bytes += strlen(items[i]) + 1;
    char *copy;
    const xgfx_choices choices = allocate(count, bytes, &copy);
    for (int i = 0; i < choices.count; i++) {
        choices.items[i] = copy;
        copy = stpcpy(copy, items[i]) + 1;
    }
    return choices;
}

void xgfx_choices_release(xgfx_widget *widget)
{
    free(((xgfx_choices *)widget->state)->items);
}

double xgfx_choices_accept(xgfx_widget *widget, double value)
{
    return fmax(fmin(round(value), ((xgfx_choices *)widget->state)->count - 1), 0);
}

bool xgfx_choices_handle(xgfx_widget *widget, const xgfx_event *event, xgfx_rect area_of(const xgfx_widget *, int))
{
    const xgfx_choices *choices = widget->state;
    if (!(event->type & (XGFX_EVENT_MOTION | XGFX_EVENT_PRESS)))
        return xgfx_step_choice(widget, event, choices->count);
    int position = choices->count - 1;
    while (position >= 0 && !xgfx_rect_contains(area_of(widget, position), event->x, event->y))
        position--;
    xgfx_widget_set_hot(widget, position);
    if (xgfx_is_left_press(event) && position >= 0 && position != widget->value)
        xgfx_widget_change(widget, position, XGFX_CHANGE_DONE);
    return false;
}
