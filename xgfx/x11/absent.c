/* Stands in for this folder in a build without X. No display opens, so there is never a window to call the rest on. */
#include "xgfx/x11/window.h"

#pragma GCC diagnostic ignored "-Wunused-parameter"
/* NOLINTBEGIN(misc-unused-parameters): there is nothing to use them on */

xgfx_display *xgfx_display_open(xgfx_loop *loop, const xgfx_display_desc *desc, xgfx_error *error)
{
    xgfx_error_set(error, XGFX_ERROR_DISPLAY, "cannot open a window: xgfx was built without X11");
    return NULL;
}

void xgfx_display_close(xgfx_display *display)
{
}

float xgfx_display_scale(const xgfx_display *display)
{
    return 1;
}

xgfx_rect xgfx_display_screen(const xgfx_display *display)
{
    return (xgfx_rect){0};
}

xgfx_window *xgfx_window_create(xgfx_display *display, const xgfx_window_desc *desc, xgfx_error *error)
{
    return NULL;
}

void xgfx_window_destroy(xgfx_window *window)
{
}

void xgfx_window_set_title(xgfx_window *window, const char *title)
{
}

void xgfx_window_set_cursor(xgfx_window *window, xgfx_cursor cursor)
{
}

void xgfx_window_copy(xgfx_window *window, xgfx_selection selection, const char *text)
{
}

void xgfx_window_paste(xgfx_window *window, xgfx_selection selection)
{
}

const xgfx_image *xgfx_window_image(const xgfx_window *window)
{
    return NULL;
}

void xgfx_window_damage(xgfx_window *window, xgfx_rect area)
{
}

void xgfx_window_scroll(xgfx_window *window, xgfx_rect area, int distance)
{
}

void xgfx_window_set_picture(xgfx_window *window, xgfx_rect area, xgfx_rect sharp)
{
}

int xgfx_window_draft_factor(const xgfx_window *window)
{
    return 1;
}

bool xgfx_window_is_ready(xgfx_window *window)
{
    return false;
}

xgfx_transport xgfx_window_transport(const xgfx_window *window)
{
    return (xgfx_transport){0};
}

/* NOLINTEND(misc-unused-parameters) */
