#include "xgfx/x11/wire.h"

static void paint(void *context, const xgfx_image *image, const xgfx_plan *plan)
{
    xgfx_wire *wire = context;
    xgfx_brush_paint(&wire->brush, wire->pixmap, image, plan->patches, plan->count);
    xgfx_region_add(&wire->unshown, plan->bounds);
}

static void draw_draft(void *context, const xgfx_draft *draft)
{
    xgfx_wire *wire = context;
    xgfx_enlarger_draw(&wire->enlarger, draft, wire->pixmap);
    xgfx_region_add(&wire->unshown, draft->bounds);
}

static void move(void *context, xgfx_rect from, int distance)
{
    xgfx_wire *wire = context;
    xgfx_brush_copy(&wire->brush, wire->pixmap, from, wire->pixmap, from.x, from.y + distance);
    from.y += distance;
    xgfx_region_add(&wire->unshown, from);
}

void xgfx_wire_show(const xgfx_wire *wire, xgfx_rect area)
{
    xgfx_brush_copy(&wire->brush, wire->pixmap, area, wire->window->id, area.x, area.y);
}

static void finish(void *context)
{
    xgfx_wire *wire = context;
    for (int i = 0; i < wire->unshown.count; i++)
        xgfx_wire_show(wire, wire->unshown.rects[i]);
    wire->unshown.count = 0;
    xgfx_display_mark(wire->window->display);
}

xgfx_wire *xgfx_wire_create(xgfx_window *window)
{
    xgfx_wire *wire = malloc(sizeof *wire);
    if (!wire)
        return NULL;
    xgfx_display *display = window->display;
    *wire = (xgfx_wire){.window = window, .brush = xgfx_brush_make(display, display->format)};
    wire->enlarger = xgfx_enlarger_make(&wire->brush);
    const xgfx_brush *drafting = wire->enlarger.shallow.context ? &wire->enlarger.shallow : &wire->brush;
    const xgfx_sink sink = {
        .paint = paint,
        .draft = draw_draft,
        .move = move,
        .finish = finish,
        .context = wire,
        .pixel_bytes = display->format.bytes,
        .draft_pixel_bytes = drafting->format.bytes,
        .scales = wire->enlarger.scales,
        .dithers = xgfx_format_dithers(&display->format),
    };
    wire->presenter = (xgfx_presenter){.sink = sink, .link = &display->link, .image = &window->image};
    return wire;
}

void xgfx_wire_destroy(xgfx_wire *wire)
{
    if (!wire)
        return;
    if (wire->pixmap)
        XFreePixmap(wire->window->display->x, wire->pixmap);
    xgfx_presenter_release(&wire->presenter);
    xgfx_enlarger_release(&wire->enlarger);
    xgfx_brush_release(&wire->brush);
    free(wire);
}

bool xgfx_wire_fit(xgfx_wire *wire)
{
    const xgfx_window *window = wire->window;
    const xgfx_rect before = xgfx_image_bounds(&wire->presenter.sent), all = xgfx_image_bounds(&window->image);
    if (!xgfx_presenter_fit(&wire->presenter, window->background))
        return false;
    const Pixmap pixmap = xgfx_brush_pixmap(&wire->brush, all.width, all.height);
    xgfx_brush_paint(&wire->brush, pixmap, NULL, &(xgfx_patch){XGFX_PATCH_FILL, all, window->background}, 1);
    if (wire->pixmap) {
        xgfx_brush_copy(&wire->brush, wire->pixmap, before, pixmap, 0, 0);
        XFreePixmap(window->display->x, wire->pixmap);
    }
    wire->pixmap = pixmap;
    xgfx_wire_show(wire, all);
    return true;
}
