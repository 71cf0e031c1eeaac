#include "xgfx/x11/enlarger.h"

#ifdef HAVE_XRENDER
#include <X11/extensions/Xrender.h>
#endif

#include "xgfx/base/array.h"
#include "xgfx/math/scalar.h"

/* The pixels that the draft's cells cover. */
static xgfx_rect enlarged_bounds(const xgfx_draft *draft)
{
    const xgfx_rect cells = draft->plan.bounds;
    return (xgfx_rect){draft->picture.x + cells.x * draft->factor, draft->picture.y + cells.y * draft->factor,
                       cells.width * draft->factor, cells.height * draft->factor};
}

#ifdef HAVE_XRENDER
static XRenderPictFormat *shallow_format(Display *x)
{
    const XRenderPictFormat wanted = {.type = PictTypeDirect, .depth = 16, .direct = {11, 31, 5, 63, 0, 31, 0, 0}};
    return XRenderFindFormat(x,
                             PictFormatType | PictFormatDepth | PictFormatRed | PictFormatRedMask | PictFormatGreen |
                                 PictFormatGreenMask | PictFormatBlue | PictFormatBlueMask | PictFormatAlphaMask,
                             &wanted, 0);
}

/* Transforms came with RENDER 0.6, and repeating the edge pixels with 0.10. */
static void look_for_render(xgfx_enlarger *enlarger)
{
    xgfx_display *display = enlarger->brush->display;
    int first_event, first_error, major = 0, minor = 0;
    enlarger->scales = display->visual->class == TrueColor &&
                       XRenderQueryExtension(display->x, &first_event, &first_error) &&
                       XRenderQueryVersion(display->x, &major, &minor) && (major > 0 || minor >= 10) &&
                       XRenderFindVisualFormat(display->x, display->visual);
    const uint32_t masks[] = {0xf800, 0x07e0, 0x001f};
    if (enlarger->scales && display->format.bytes > 2 && shallow_format(display->x))
        enlarger->shallow = xgfx_brush_make(display, xgfx_format_from_masks(16, 2, display->format.big_endian, masks));
}

static void composite(Display *x, Picture source, int source_x, int source_y, Picture target, xgfx_rect area)
{
    XRenderComposite(x, PictOpSrc, source, None, target, source_x, source_y, 0, 0, area.x, area.y, (unsigned)area.width,
                     (unsigned)area.height);
}

/* Sends the pixels at 16 bits, and has the server widen them. Returns how many patches that was. The fills follow at
 * full depth, so that a flat background keeps its very colour around the draft. */
static size_t put_shallow(xgfx_enlarger *enlarger, const xgfx_draft *draft, Picture cells)
{
    Display *x = enlarger->brush->display->x;
    const xgfx_plan *plan = &draft->plan;
    size_t count = 0;
    while (count < plan->count && plan->patches[count].kind == XGFX_PATCH_PUT)
        count++;
    const Pixmap pixmap = xgfx_brush_pixmap(&enlarger->shallow, draft->cells.width, draft->cells.height);
    xgfx_brush_paint(&enlarger->shallow, pixmap, &draft->cells, plan->patches, count);
    const Picture shallow = XRenderCreatePicture(x, pixmap, shallow_format(x), 0, NULL);
    composite(x, shallow, plan->bounds.x, plan->bounds.y, cells, plan->bounds);
    XRenderFreePicture(x, shallow);
    XFreePixmap(x, pixmap);
    return count;
}

static void enlarge_with_render(xgfx_enlarger *enlarger, const xgfx_draft *draft, Pixmap cells, Pixmap target)
{
    const xgfx_display *display = enlarger->brush->display;
    Display *x = display->x;
    const XRenderPictFormat *format = XRenderFindVisualFormat(x, display->visual);
    const Picture source =
        XRenderCreatePicture(x, cells, format, CPRepeat, &(XRenderPictureAttributes){.repeat = RepeatPad});
    const size_t done = enlarger->shallow.context ? put_shallow(enlarger, draft, source) : 0;
    xgfx_brush_paint(enlarger->brush, cells, &draft->cells, draft->plan.patches + done, draft->plan.count - done);
    if (display->lost)
        return;

    /* The matrix stays affine, which servers have fast paths for. It leads from the target to the source. */
    const XFixed step = XDoubleToFixed(1.0 / draft->factor);
    XRenderSetPictureTransform(x, source, &(XTransform){{{step, 0, 0}, {0, step, 0}, {0, 0, XDoubleToFixed(1)}}});
    XRenderSetPictureFilter(x, source, FilterBilinear, NULL, 0);
    const Picture result = XRenderCreatePicture(x, target, format, 0, NULL);
    const xgfx_rect area = enlarged_bounds(draft);
    XRenderSetPictureClipRectangles(x, result, 0, 0, enlarger->clip, (int)draft->shown_count);
    composite(x, source, area.x - draft->picture.x, area.y - draft->picture.y, result, area);
    XRenderFreePicture(x, result);
    XRenderFreePicture(x, source);
}
#endif

/* Returns a new pixmap with `from` made `factor` times as wide, or as tall. Each column is copied to the first of its
 * places, among zeros; then ORing the whole onto itself, shifted, doubles the columns that are filled. */
static Pixmap stretch(const xgfx_brush *brush, Pixmap source, xgfx_rect from, int factor, bool across)
{
    Display *x = brush->display->x;
    const int step_x = across, step_y = !across;
    const xgfx_rect all = {0, 0, from.width * (across ? factor : 1), from.height * (across ? 1 : factor)};
    const Pixmap result = xgfx_brush_pixmap(brush, all.width, all.height);
    XSetFunction(x, brush->context, GXclear);
    XFillRectangle(x, result, brush->context, 0, 0, (unsigned)all.width, (unsigned)all.height);
    XSetFunction(x, brush->context, GXcopy);
    for (int i = 0; i < (across ? from.width : from.height); i++) {
        const xgfx_rect line = {from.x + i * step_x, from.y + i * step_y, across ? 1 : from.width,
                                across ? from.height : 1};
        xgfx_brush_copy(brush, source, line, result, i * factor * step_x, i * factor * step_y);
    }
    XSetFunction(x, brush->context, GXor);
    for (int filled = 1; filled < factor; filled *= 2) {
        const int shift = xgfx_min_int(filled, factor - filled);
        xgfx_brush_copy(brush, result, all, result, shift * step_x, shift * step_y);
    }
    XSetFunction(x, brush->context, GXcopy);
    return result;
}

static void enlarge_with_copies(xgfx_enlarger *enlarger, const xgfx_draft *draft, Pixmap cells, Pixmap target)
{
    xgfx_brush *brush = enlarger->brush;
    Display *x = brush->display->x;
    const xgfx_rect from = draft->plan.bounds, area = enlarged_bounds(draft);
    xgfx_brush_paint(brush, cells, &draft->cells, draft->plan.patches, draft->plan.count);
    const Pixmap wide = stretch(brush, cells, from, draft->factor, true);
    const Pixmap large = stretch(brush, wide, (xgfx_rect){0, 0, area.width, from.height}, draft->factor, false);
    if (brush->display->lost)
        return;
    XSetClipRectangles(x, brush->context, 0, 0, enlarger->clip, (int)draft->shown_count, Unsorted);
    xgfx_brush_copy(brush, large, (xgfx_rect){0, 0, area.width, area.height}, target, area.x, area.y);
    XSetClipMask(x, brush->context, None);
    XFreePixmap(x, large);
    XFreePixmap(x, wide);
}

xgfx_enlarger xgfx_enlarger_make(xgfx_brush *brush)
{
    xgfx_enlarger enlarger = {.brush = brush};
#ifdef HAVE_XRENDER
    look_for_render(&enlarger);
#endif
    return enlarger;
}

void xgfx_enlarger_release(xgfx_enlarger *enlarger)
{
    xgfx_brush_release(&enlarger->shallow);
    free(enlarger->clip);
}

void xgfx_enlarger_draw(xgfx_enlarger *enlarger, const xgfx_draft *draft, Pixmap target)
{
    if (!XGFX_RESERVE(enlarger->clip, enlarger->clip_capacity, draft->shown_count)) {
        xgfx_display_out_of_memory(enlarger->brush->display);
        return;
    }
    for (size_t i = 0; i < draft->shown_count; i++) {
        const xgfx_rect area = draft->shown[i];
        enlarger->clip[i] =
            (XRectangle){(short)area.x, (short)area.y, (unsigned short)area.width, (unsigned short)area.height};
    }
    const Pixmap cells = xgfx_brush_pixmap(enlarger->brush, draft->cells.width, draft->cells.height);
#ifdef HAVE_XRENDER
    if (enlarger->scales)
        enlarge_with_render(enlarger, draft, cells, target);
#endif
    if (!enlarger->scales)
        enlarge_with_copies(enlarger, draft, cells, target);
    XFreePixmap(enlarger->brush->display->x, cells);
}
