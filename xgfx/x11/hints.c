/* What a window tells the desktop about itself, as ICCCM and EWMH ask. The properties are set one by one, because
 * Xlib's helpers for them would wait for more atoms. */
#include <math.h>
#include <string.h>
#include <unistd.h>

#include <X11/Xatom.h>
#include <X11/Xutil.h>

#include "xgfx/math/scalar.h"
#include "xgfx/x11/connection.h"
#include "xgfx/x11/text.h"

enum { ICON_SIDE = 48, ICON_WORDS = 2 + ICON_SIDE * ICON_SIDE, DROP_VERSION = 5 };

static void set_text(const xgfx_window *window, Atom property, Atom type, const char *text)
{
    if (text)
        XChangeProperty(window->display->x, window->id, property, type, 8, PropModeReplace, (const unsigned char *)text,
                        (int)strlen(text));
}

static void set_words(const xgfx_window *window, Atom property, Atom type, const unsigned long *words, int count)
{
    XChangeProperty(window->display->x, window->id, property, type, 32, PropModeReplace, (const unsigned char *)words,
                    count);
}

void xgfx_window_set_title(xgfx_window *window, const char *title)
{
    char *utf8 = xgfx_text_to_utf8(title ? title : "xgfx", false), *latin1 = utf8 ? xgfx_text_to_latin1(utf8) : NULL;
    set_text(window, window->display->atoms.name, window->display->atoms.utf8, utf8);
    set_text(window, XA_WM_NAME, XA_STRING, latin1);
    free(utf8);
    free(latin1);
}

/* The first picture of every graphics course: a triangle whose colour is its barycentric coordinates. The smallest of
 * them, times the height, is the distance to the outline, which gives the coverage. */
static xgfx_pixel icon_pixel(int x, int y)
{
    const float top = 4, height = 39, base = 45;
    const float red = 1 - ((float)y + 0.5F - top) / height, across = ((float)x + 0.5F - ICON_SIDE / 2.0F) / base;
    const float green = (1 - red) / 2 - across, blue = (1 - red) / 2 + across;
    const float coverage = xgfx_clamp(fminf(red, fminf(green, blue)) * height + 0.5F, 0, 1);
    const xgfx_pixel color = xgfx_pixel_from_rgb(xgfx_rgb_encode((xgfx_rgb){red, green, blue}, XGFX_GAMMA_SRGB));
    return (color & 0xffffff) | (uint32_t)lroundf(coverage * 255) << 24;
}

size_t xgfx_hints_set(xgfx_window *window, const xgfx_window_desc *desc)
{
    Display *x = window->display->x;
    const xgfx_atoms *atoms = &window->display->atoms;
    xgfx_window_set_title(window, desc->title);
    XSetClassHint(x, window->id, &(XClassHint){"xgfx", "xgfx"});
    XSetWMHints(x, window->id,
                &(XWMHints){.flags = InputHint | StateHint, .input = True, .initial_state = NormalState});
    XSetWMNormalHints(x, window->id,
                      &(XSizeHints){.flags = PMinSize,
                                    .min_width = xgfx_clamp_int(desc->min_width, 1, window->image.width),
                                    .min_height = xgfx_clamp_int(desc->min_height, 1, window->image.height)});
    set_words(window, atoms->protocols, XA_ATOM, (unsigned long[]){atoms->delete_window, atoms->ping}, 2);
    set_words(window, atoms->drop_aware, XA_ATOM, (unsigned long[]){DROP_VERSION}, 1);

    /* A window manager may kill a hung window's process, so the number never goes without its machine. */
    char host[256] = "";
    if (gethostname(host, sizeof host - 1) == 0) {
        set_text(window, XA_WM_CLIENT_MACHINE, XA_STRING, host);
        set_words(window, atoms->pid, XA_CARDINAL, (unsigned long[]){(unsigned long)getpid()}, 1);
    }

    unsigned long icon[ICON_WORDS] = {ICON_SIDE, ICON_SIDE};
    for (int i = 0; i < ICON_SIDE * ICON_SIDE; i++)
        icon[2 + i] = icon_pixel(i % ICON_SIDE, i / ICON_SIDE);
    set_words(window, atoms->icon, XA_CARDINAL, icon, ICON_WORDS);
    return 4 * ICON_WORDS;
}
