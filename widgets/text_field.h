/* The state of a text field, shared by its drawing and its input. */
#ifndef XGFX_WIDGETS_TEXT_FIELD_H
#define XGFX_WIDGETS_TEXT_FIELD_H

#include "widgets/editor.h"
#include "widgets/style.h"

struct text_field {
    xgfx_editor editor;
    char *settled; /* the text before the user began to type */
    char *placeholder;
    bool live;
    bool embedded; /* it lies over a number for a moment: Enter and Esc go to that, and leaving is always a DONE */
    xgfx_listener *browse;
    int offset; /* pixels scrolled to the left */
};

/* An embedded field that has the focus, with all its text selected. */
xgfx_widget *xgfx_text_field_embed(xgfx_widget *parent, const char *text);

/* Sets the text, whatever is being typed. */
void xgfx_text_field_replace(xgfx_widget *widget, const char *text);

/* The position in the text that is nearest to a pixel of the window. */
size_t xgfx_text_field_position(const xgfx_widget *widget, int x);

/* Scrolls to the caret, and repaints. */
void xgfx_text_field_show(xgfx_widget *widget);
bool xgfx_text_field_handle(xgfx_widget *widget, const xgfx_event *event);

#endif
