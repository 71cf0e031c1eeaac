/* The user's hands and eyes. */
#include <string.h>

#include <X11/Xlib.h>
#include <X11/Xutil.h>
#include <X11/extensions/XTest.h>
#include <X11/keysym.h>

#include "tests/gui/gui.h"

void gui_move(gui *desktop, int x, int y)
{
    Window child;
    XTranslateCoordinates(desktop->x, desktop->window, DefaultRootWindow(desktop->x), x, y, &x, &y, &child);
    XTestFakeMotionEvent(desktop->x, -1, x, y, CurrentTime);
    XSync(desktop->x, False);
}

void gui_button(gui *desktop, int button, bool down)
{
    XTestFakeButtonEvent(desktop->x, (unsigned)button, down, CurrentTime);
    XSync(desktop->x, False);
}

void gui_click(gui *desktop, int x, int y, int button)
{
    gui_move(desktop, x, y);
    gui_button(desktop, button, true);
    gui_button(desktop, button, false);
}

void gui_drag(gui *desktop, int x, int y, int to_x, int to_y, int button)
{
    enum { STEPS = 4 };
    gui_move(desktop, x, y);
    gui_button(desktop, button, true);
    for (int step = 1; step <= STEPS; step++)
        gui_move(desktop, x + (to_x - x) * step / STEPS, y + (to_y - y) * step / STEPS);
    gui_button(desktop, button, false);
}

static KeySym symbol_named(const char *name)
{
    static const char *const aliases[][2] = {{"ctrl", "Control_L"}, {"shift", "Shift_L"}, {"alt", "Alt_L"}};
    for (size_t i = 0; i < XGFX_COUNT(aliases); i++)
        if (strcmp(name, aliases[i][0]) == 0)
            name = aliases[i][1];
    return XStringToKeysym(name);
}

/* Finds the symbol in the layout of this moment, and adds Shift if it is on the second level alone. */
static void hold_symbol(gui *desktop, KeySym symbol, bool down)
{
    int first, last, levels;
    XDisplayKeycodes(desktop->x, &first, &last);
    KeySym *map = XGetKeyboardMapping(desktop->x, (KeyCode)first, last - first + 1, &levels);
    int code = 0, level = 0;
    for (int i = 0; i < 2 * (last - first + 1) && !code; i++) {
        level = i / (last - first + 1);
        code = map[i % (last - first + 1) * levels + level] == symbol ? first + i % (last - first + 1) : 0;
    }
    XFree(map);
    if (!code || symbol == NoSymbol)
        fail_msg("no key has the symbol %#lx", symbol);
    const unsigned shift = XKeysymToKeycode(desktop->x, XK_Shift_L);
    if (level == 1 && down)
        XTestFakeKeyEvent(desktop->x, shift, True, CurrentTime);
    XTestFakeKeyEvent(desktop->x, (unsigned)code, down, CurrentTime);
    if (level == 1 && !down)
        XTestFakeKeyEvent(desktop->x, shift, False, CurrentTime);
    XSync(desktop->x, False);
}

void gui_hold(gui *desktop, const char *key, bool down)
{
    hold_symbol(desktop, symbol_named(key), down);
}

void gui_key(gui *desktop, const char *chord)
{
    char first[32];
    const size_t length = strcspn(chord, "+");
    snprintf(first, sizeof first, "%.*s", (int)length, chord);
    gui_hold(desktop, first, true);
    if (chord[length])
        gui_key(desktop, chord + length + 1);
    gui_hold(desktop, first, false);
}

void gui_type(gui *desktop, const char *text)
{
    for (; *text; text++) {
        const KeySym symbol = *text == '\n' ? XK_Return : (KeySym)*text;
        hold_symbol(desktop, symbol, true);
        hold_symbol(desktop, symbol, false);
    }
}

void gui_resize(gui *desktop, int width, int height)
{
    XResizeWindow(desktop->x, desktop->window, (unsigned)width, (unsigned)height);
    XSync(desktop->x, False);
}

void gui_message(gui *desktop, const char *type, const long words[5])
{
    XEvent event = {.xclient = {.type = ClientMessage,
                                .window = desktop->window,
                                .message_type = XInternAtom(desktop->x, type, False),
                                .format = 32}};
    memcpy(event.xclient.data.l, words, sizeof event.xclient.data.l);
    XSendEvent(desktop->x, desktop->window, False, NoEventMask, &event);
    XSync(desktop->x, False);
}

void gui_close(gui *desktop)
{
    gui_message(desktop, "WM_PROTOCOLS", (long[5]){(long)XInternAtom(desktop->x, "WM_DELETE_WINDOW", False)});
}

static xgfx_pixel channel_of(unsigned long value, unsigned long mask)
{
    return (xgfx_pixel)(((value & mask) * 255 + mask / 2) / mask);
}

/* Up to depth 8, the server says what the values look like. */
static void read_pixels(gui *desktop, const XWindowAttributes *window, int left, int top, const xgfx_image *into)
{
    XImage *image = XGetImage(desktop->x, desktop->window, left, top, (unsigned)into->width, (unsigned)into->height,
                              AllPlanes, ZPixmap);
    if (!image)
        return;
    XColor colors[256];
    for (unsigned i = 0; i < XGFX_COUNT(colors); i++)
        colors[i] = (XColor){.pixel = i};
    if (window->depth == 8)
        XQueryColors(desktop->x, window->colormap, colors, XGFX_COUNT(colors));
    const Visual *visual = window->visual;
    for (int y = 0; y < into->height; y++) {
        for (int x = 0; x < into->width; x++) {
            const unsigned long value = XGetPixel(image, x, y);
            xgfx_pixel *pixel = &xgfx_image_row(into, y)[x];
            if (window->depth == 24 && visual->blue_mask == 0xff)
                *pixel = (xgfx_pixel)value;
            else if (window->depth == 8)
                *pixel = colors[value].red / 256U << 16 | colors[value].green / 256U << 8 | colors[value].blue / 256U;
            else
                *pixel = channel_of(value, visual->red_mask) << 16 | channel_of(value, visual->green_mask) << 8 |
                         channel_of(value, visual->blue_mask);
            *pixel |= 0xff000000;
        }
    }
    XDestroyImage(image);
}

const xgfx_image *gui_capture(gui *desktop)
{
    XWindowAttributes window;
    xgfx_image_release(&desktop->capture);
    if (!XGetWindowAttributes(desktop->x, desktop->window, &window))
        return &desktop->capture;
    desktop->capture = new_image(window.width, window.height);
    read_pixels(desktop, &window, 0, 0, &desktop->capture);
    if (desktop->capture.pixels[0] == 0)
        xgfx_image_release(&desktop->capture);
    return &desktop->capture;
}

xgfx_pixel gui_pixel(gui *desktop, int x, int y)
{
    XWindowAttributes window;
    xgfx_pixel pixel = 0;
    if (XGetWindowAttributes(desktop->x, desktop->window, &window))
        read_pixels(desktop, &window, x, y, &(xgfx_image){&pixel, 1, 1, 1});
    return pixel;
}

bool gui_shows(gui *desktop, const xgfx_image *expected, int tolerance)
{
    const xgfx_image *shown = gui_capture(desktop);
    if (shown->width != expected->width || shown->height != expected->height)
        return false;
    for (int y = 0; y < shown->height; y++) {
        const xgfx_pixel *got = xgfx_image_row(shown, y), *wanted = xgfx_image_row(expected, y);
        for (int x = 0; x < shown->width; x++)
            if (got[x] != wanted[x] && pixel_distance(got[x], wanted[x]) > tolerance)
                return false;
    }
    return true;
}
