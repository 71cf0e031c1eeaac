/* A list of strings in one allocation: choices, tabs, the rows of a list. Zero is the empty list. */
#ifndef XGFX_WIDGETS_NAMES_H
#define XGFX_WIDGETS_NAMES_H

#include "widgets/widget.h"

typedef struct xgfx_names {
    char **items; /* give it to free */
    int count;
} xgfx_names;

/* From "First|Second", or from an array. The list is empty if memory ran out. */
xgfx_names xgfx_names_split(const char *text);
xgfx_names xgfx_names_copy(const char *const *items, int count);

/* For the kinds whose state begins with their xgfx_names: `release`, and an `accept` that keeps to their positions. */
void xgfx_names_release(xgfx_widget *widget);
double xgfx_names_accept(xgfx_widget *widget, double value);

/* The input of such a kind, if it shows all its choices at once. */
bool xgfx_names_handle(xgfx_widget *widget, const xgfx_event *event, xgfx_rect area_of(const xgfx_widget *, int));

#endif
