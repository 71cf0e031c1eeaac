#include "xgfx/x11/brush.h"

#include "xgfx/base/array.h"
#include "xgfx/math/scalar.h"

Pixmap xgfx_brush_pixmap(const xgfx_brush *brush, int width, int height)
{
    Display *x = brush->display->x;
    return XCreatePixmap(x, DefaultRootWindow(x), (unsigned)width, (unsigned)height, (unsigned)brush->format.depth);
}

xgfx_brush xgfx_brush_make(xgfx_display *display, xgfx_format format)
{
    xgfx_brush brush = {.display = display, .format = format};
    const Pixmap example = xgfx_brush_pixmap(&brush, 1, 1);
    brush.context = XCreateGC(display->x, example, GCGraphicsExposures, &(XGCValues){.graphics_exposures = False});
    XFreePixmap(display->x, example);
    return brush;
}

void xgfx_brush_release(xgfx_brush *brush)
{
    if (brush->context)
        XFreeGC(brush->display->x, brush->context);
    free(brush->packed);
    *brush = (xgfx_brush){0};
}

void xgfx_brush_copy(const xgfx_brush *brush, Drawable source, xgfx_rect from, Drawable target, int x, int y)
{
    if (!brush->display->lost && !xgfx_rect_is_empty(from))
        XCopyArea(brush->display->x, source, target, brush->context, from.x, from.y, (unsigned)from.width,
                  (unsigned)from.height, x, y);
}

/* In bands that fit into a request, which also bounds the memory for packing. */
static void put(xgfx_brush *brush, Drawable target, const xgfx_image *image, xgfx_rect area)
{
    xgfx_display *display = brush->display;
    XImage packed = xgfx_visual_image(display, &brush->format, area.width, area.height);
    const size_t stride = (size_t)packed.bytes_per_line;
    const int most_rows = xgfx_max_int((int)((size_t)(4 * XMaxRequestSize(display->x) - XGFX_WIRE_IMAGE) / stride), 1);
    for (int y = area.y, end = y + area.height; y < end && !display->lost; y += most_rows) {
        const xgfx_rect band = {area.x, y, area.width, xgfx_min_int(most_rows, end - y)};
        if (!XGFX_RESERVE(brush->packed, brush->capacity, stride * (size_t)band.height)) {
            xgfx_display_out_of_memory(display);
            return;
        }
        for (size_t row = 1; row <= (size_t)band.height; row++) /* the padding goes out too */
            brush->packed[row * stride - 1] = brush->packed[row * stride - 2] = brush->packed[row * stride - 3] = 0;
        xgfx_format_pack(&brush->format, image, band, brush->packed, stride);
        packed.data = (char *)brush->packed;
        packed.height = band.height;
        XPutImage(display->x, target, brush->context, &packed, 0, 0, band.x, band.y, (unsigned)band.width,
                  (unsigned)band.height);
    }
}

/* Fills the area with copies of the row above it. Each copy doubles the rows there are. */
static void repeat(const xgfx_brush *brush, Drawable target, xgfx_rect area)
{
    const int top = area.y - 1;
    for (int rows = 1; rows <= area.height; rows *= 2) {
        const xgfx_rect from = {area.x, top, area.width, xgfx_min_int(rows, area.height + 1 - rows)};
        xgfx_brush_copy(brush, target, from, target, area.x, top + rows);
    }
}

/* Where the format dithers, a flat colour is a tile of the pattern, so that a fill matches the same pixels put. */
static void set_color(xgfx_brush *brush, xgfx_pixel color)
{
    enum { SIDE = XGFX_DITHER_SIDE };
    Display *x = brush->display->x;
    if (!xgfx_format_dithers(&brush->format)) {
        XSetForeground(x, brush->context, xgfx_format_value(&brush->format, color, 0, 0));
        return;
    }
    const xgfx_image pattern = {(xgfx_pixel[SIDE * SIDE]){0}, SIDE, SIDE, SIDE};
    xgfx_image_fill(&pattern, color);
    const Pixmap tile = xgfx_brush_pixmap(brush, SIDE, SIDE);
    put(brush, tile, &pattern, xgfx_image_bounds(&pattern));
    XChangeGC(x, brush->context, GCTile | GCFillStyle, &(XGCValues){.tile = tile, .fill_style = FillTiled});
    XFreePixmap(x, tile);
}

void xgfx_brush_paint(xgfx_brush *brush, Drawable target, const xgfx_image *image, const xgfx_patch *patches,
                      size_t count)
{
    for (size_t i = 0; i < count && !brush->display->lost; i++) {
        const xgfx_rect area = patches[i].area;
        if (patches[i].kind == XGFX_PATCH_PUT) {
            put(brush, target, image, area);
        } else if (patches[i].kind == XGFX_PATCH_REPEAT) {
            repeat(brush, target, area);
        } else {
            if (i == 0 || patches[i - 1].kind != XGFX_PATCH_FILL || patches[i - 1].color != patches[i].color)
                set_color(brush, patches[i].color);
            XFillRectangle(brush->display->x, target, brush->context, area.x, area.y, (unsigned)area.width,
                           (unsigned)area.height); /* Xlib joins these into one request */
        }
    }
}
