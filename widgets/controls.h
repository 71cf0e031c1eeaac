/* The widgets that show and edit values. A control with a label is a row of a panel, with the label on the left; a
 * NULL label leaves the control alone. Choices are written "First|Second|Third". */
#ifndef XGFX_WIDGETS_CONTROLS_H
#define XGFX_WIDGETS_CONTROLS_H

#include "widgets/widget.h"

typedef struct xgfx_label_desc {
    bool muted, bold;
    bool wrap; /* as many lines as it takes */
    xgfx_align align;
    bool danger; /* in the colour of an error */
    XGFX_ROOM(2);
} xgfx_label_desc;

XGFX_API xgfx_widget *xgfx_label_create(xgfx_widget *parent, const char *text, const xgfx_label_desc *desc);

/* A click is an XGFX_CHANGE_DONE. The primary one has the accent colour. */
XGFX_API xgfx_widget *xgfx_button_create(xgfx_widget *parent, const char *label, bool primary);

/* Their value is 0 or 1. */
XGFX_API xgfx_widget *xgfx_checkbox_create(xgfx_widget *parent, const char *label);
XGFX_API xgfx_widget *xgfx_toggle_create(xgfx_widget *parent, const char *label);

/* Their value is the position of the choice. */
XGFX_API xgfx_widget *xgfx_radio_create(xgfx_widget *parent, const char *label, const char *choices);
XGFX_API xgfx_widget *xgfx_dropdown_create(xgfx_widget *parent, const char *label, const char *choices);

typedef struct xgfx_number_desc {
    double min, max;               /* of the valid values; none if both are 0 */
    double slider_min, slider_max; /* of the track; if both are 0, the valid range or else 0 to 1 */
    double initial;                /* also what a reset returns to */
    bool integer;
    bool logarithmic; /* needs a track above 0 */
    const char *unit;
    XGFX_ROOM(4);
} xgfx_number_desc;

XGFX_API xgfx_widget *xgfx_slider_create(xgfx_widget *parent, const char *label, const xgfx_number_desc *desc);

/* Shows up to 8 evenly spaced colours on the track. */
XGFX_API void xgfx_slider_set_gradient(xgfx_widget *slider, const xgfx_pixel *colors, int count);

/* Moves the ends of the track, for a range that depends on the subject. */
XGFX_API void xgfx_slider_set_track(xgfx_widget *slider, double low, double high);

/* A field to drag sideways or to type in. */
XGFX_API xgfx_widget *xgfx_number_field_create(xgfx_widget *parent, const char *label, const xgfx_number_desc *desc);

/* Two to four number fields. The arrays have that many items. */
XGFX_API xgfx_widget *xgfx_vector_field_create(xgfx_widget *parent, const char *label, int count,
                                               const xgfx_number_desc *desc);
XGFX_API void xgfx_vector_field_get(const xgfx_widget *vector, float *values);
XGFX_API void xgfx_vector_field_set(xgfx_widget *vector, const float *values);

typedef struct xgfx_text_field_desc {
    const char *placeholder;
    size_t limit; /* the most bytes of text, up to 16 MiB; 0 for 4095 */
    bool live;    /* each edit is an XGFX_CHANGE_LIVE. Enter and leaving the field are DONE; Esc takes the edit back */
    xgfx_listener *browse; /* adds a button that calls this, with the listener's `user`: for a file dialog */
    XGFX_ROOM(4);
} xgfx_text_field_desc;

XGFX_API xgfx_widget *xgfx_text_field_create(xgfx_widget *parent, const char *label, const xgfx_text_field_desc *desc);
XGFX_API const char *xgfx_text_field_get(const xgfx_widget *field);

/* Setting the text that it had before the user began to type leaves the typing alone. */
XGFX_API void xgfx_text_field_set(xgfx_widget *field, const char *text);

typedef struct xgfx_color_picker_desc {
    bool open;    /* the part that the swatch folds starts open: the saturation-value square and the hue strip */
    bool sliders; /* Hue, Saturation and Value sliders always show; otherwise they fold with the square */
    XGFX_ROOM(2);
} xgfx_color_picker_desc;

/* A swatch with hex entry. It keeps its hue and saturation through grey and black, and through rounding to 8 bits. */
XGFX_API xgfx_widget *xgfx_color_picker_create(xgfx_widget *parent, const char *label,
                                               const xgfx_color_picker_desc *desc);
XGFX_API xgfx_rgb xgfx_color_picker_get(const xgfx_widget *picker);
XGFX_API void xgfx_color_picker_set(xgfx_widget *picker, xgfx_rgb color);

/* Its value is the selected row, or -1. Selecting is an XGFX_CHANGE_LIVE, and Enter or a double click is DONE. */
XGFX_API xgfx_widget *xgfx_list_create(xgfx_widget *parent);
XGFX_API void xgfx_list_set_items(xgfx_widget *list, const char *const *items, int count);
XGFX_API const char *xgfx_list_item(const xgfx_widget *list, int row); /* NULL if there is none */

/* Upright. Its value runs from 0 to total - page. */
XGFX_API xgfx_widget *xgfx_scrollbar_create(xgfx_widget *parent);
XGFX_API void xgfx_scrollbar_set_extent(xgfx_widget *scrollbar, int total, int page);

/* Its value runs from 0 to 1. */
XGFX_API xgfx_widget *xgfx_progress_create(xgfx_widget *parent, const char *label);

/* A curve through evenly spaced values, scaled to fit. It reads out the one under the pointer. */
XGFX_API xgfx_widget *xgfx_plot_create(xgfx_widget *parent, const char *label);
XGFX_API void xgfx_plot_set(xgfx_widget *plot, const float *values, int count);

/* A bar with a message on the left, which may be an error, and figures on the right. */
XGFX_API xgfx_widget *xgfx_status_line_create(xgfx_widget *parent);
XGFX_API void xgfx_status_line_set(xgfx_widget *line, const char *message, bool is_error, const char *figures);

/* Gets pointer, key and focus events in the canvas's own coordinates, and a RESIZE whenever its size changes. Returns
 * true if it used the event; a PRESS must be used for the drag to follow. */
typedef bool xgfx_canvas_input(const xgfx_event *event, void *user);

/* The window's moving picture, which a slow link may show as a draft. It stretches, and takes the focus. */
XGFX_API xgfx_widget *xgfx_canvas_create(xgfx_widget *parent, xgfx_canvas_input *input, void *user);

/* Shows the image at the top left, enlarged `factor` times. The pixels are borrowed until the next call; NULL shows
 * nothing. */
XGFX_API void xgfx_canvas_show(xgfx_widget *canvas, const xgfx_image *image, int factor);

#endif
