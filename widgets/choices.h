/* What there is to choose from in a radio group, a drop-down, tabs or a list: copies of the texts, in one allocation.
 * Zero is the empty list. */
#ifndef XGFX_WIDGETS_CHOICES_H
#define XGFX_WIDGETS_CHOICES_H

#include "widgets/widget.h"

typedef struct xgfx_choices {
    char **items; /* give it to free */
    int count;
} xgfx_choices;

/* From "First|Second", which may be NULL. False, with an empty list, if memory ran out. */
bool xgfx_choices_split(xgfx_choices *choices, const char *text);

/* The list is empty if memory ran out. */
xgfx_choices xgfx_choices_copy(const char *const *items, int count);

/* For the kinds whose state begins with their xgfx_choices: `release`, and an `accept` that keeps to their positions.
 */
void xgfx_choices_release(xgfx_widget *widget);
double xgfx_choices_accept(xgfx_widget *widget, double value);

/* The input of such a kind, if it shows all its choices at once. */
bool xgfx_choices_handle(xgfx_widget *widget, const xgfx_event *event, xgfx_rect area_of(const xgfx_widget *, int));

#endif
