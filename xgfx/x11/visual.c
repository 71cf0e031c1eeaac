/* The choice of a visual, and of the pixel format that goes with it. */
#include <X11/Xutil.h>

#include "xgfx/base/array.h"
#include "xgfx/x11/connection.h"

enum { CUBE_COLORS = XGFX_CUBE_SIDE * XGFX_CUBE_SIDE * XGFX_CUBE_SIDE };

/* These came with the connection. */
static XPixmapFormatValues pixmap_format(Display *x, int depth)
{
    XPixmapFormatValues found = {0};
    int count = 0;
    XPixmapFormatValues *formats = XListPixmapFormats(x, &count);
    for (int i = 0; formats && i < count; i++)
        if (formats[i].depth == depth)
            found = formats[i];
    XFree(formats);
    return found;
}

/* A map of our own takes no round trip, where cells in the shared one would take one each. */
static void use_cube(xgfx_display *display)
{
    const xgfx_format cube = display->format = xgfx_format_cube();
    XColor colors[CUBE_COLORS];
    for (uint32_t i = 0; i < CUBE_COLORS; i++) {
        unsigned short levels[3];
        for (int channel = 0; channel < 3; channel++)
            levels[channel] = (unsigned short)(i / cube.weight[channel] % XGFX_CUBE_SIDE * 65535 / cube.top[channel]);
        colors[i] = (XColor){i, levels[0], levels[1], levels[2], DoRed | DoGreen | DoBlue, 0};
    }
    display->colormap = XCreateColormap(display->x, DefaultRootWindow(display->x), display->visual, AllocAll);
    XStoreColors(display->x, display->colormap, colors, CUBE_COLORS);
}

static void use_masks(xgfx_display *display, int depth)
{
    Display *x = display->x;
    Visual *visual = display->visual;
    const uint32_t masks[] = {(uint32_t)visual->red_mask, (uint32_t)visual->green_mask, (uint32_t)visual->blue_mask};
    const int bytes = pixmap_format(x, depth).bits_per_pixel / 8;
    display->format = xgfx_format_from_masks(depth, bytes, ImageByteOrder(x) == MSBFirst, masks);
    display->colormap = visual == DefaultVisual(x, DefaultScreen(x))
                            ? DefaultColormap(x, DefaultScreen(x))
                            : XCreateColormap(x, DefaultRootWindow(x), visual, AllocNone);
}

bool xgfx_visual_choose(xgfx_display *display, xgfx_error *error)
{
    Display *x = display->x;
    const int screen = DefaultScreen(x), depth = DefaultDepth(x, screen);
    display->visual = DefaultVisual(x, screen);
    if (display->visual->class == TrueColor && depth >= 8) {
        use_masks(display, depth);
        return true;
    }
    /* A cube of 6 x 6 x 6 has true greys, which 3, 3 and 2 bits have not. */
    static const struct {
        int depth, class;
    } choices[] = {{24, TrueColor}, {16, TrueColor}, {15, TrueColor}, {8, PseudoColor}, {8, TrueColor}};
    for (size_t i = 0; i < XGFX_COUNT(choices); i++) {
        XVisualInfo match;
        if (!XMatchVisualInfo(x, screen, choices[i].depth, choices[i].class, &match))
            continue;
        display->visual = match.visual;
        if (match.class == PseudoColor)
            use_cube(display);
        else
            use_masks(display, match.depth);
        return true;
    }
    return XGFX_FAIL(error, XGFX_ERROR_DISPLAY, "display %s has no colour visual of 8 bits or more", DisplayString(x));
}

XImage xgfx_visual_image(const xgfx_display *display, const xgfx_format *format, int width, int height)
{
    XImage image = {.width = width,
                    .height = height,
                    .format = ZPixmap,
                    .byte_order = format->big_endian ? MSBFirst : LSBFirst,
                    .bitmap_unit = BitmapUnit(display->x),
                    .bitmap_bit_order = BitmapBitOrder(display->x),
                    .bitmap_pad = BitmapPad(display->x),
                    .depth = format->depth,
                    .bits_per_pixel = 8 * format->bytes};
    XInitImage(&image); /* works out bytes_per_line */
    return image;
}
