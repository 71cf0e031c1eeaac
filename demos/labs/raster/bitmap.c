/* The bitmap that flood fill and labelling work on, which is already in the page's colours. */
#include <string.h>

#include "demos/labs/raster/raster.h"

bool raster_check_bitmap(const char *text, xgfx_error *error)
{
    const size_t width = strspn(text, "x.");
    for (const char *row = text; width > 0 && strspn(row, "x.") == width && strchr("/", row[width]); row += width + 1)
        if (!row[width])
            return true;
    return XGFX_FAIL(error, XGFX_ERROR_USAGE,
                     "it takes rows of x and . of one length with a / between them, as in x.x/.x.");
}

static xgfx_rect bounds_of(const char *text)
{
    const int width = (int)strcspn(text, "/");
    return (xgfx_rect){0, 0, width, ((int)strlen(text) + 1) / (width + 1)};
}

/* Each row is followed by a '/'. */
static int place_in_text(xgfx_rect bounds, int x, int y)
{
    return y * (bounds.width + 1) + x;
}

xgfx_rect raster_bitmap_bounds(const xgfx_image *subject, const char *text)
{
    return subject->pixels ? xgfx_image_bounds(subject) : bounds_of(text);
}

bool raster_copy_bitmap(xgfx_image *bitmap, xgfx_frame *frame, const char *text)
{
    const xgfx_image *subject = frame->subject;
    const xgfx_rect bounds = raster_bitmap_bounds(subject, text);
    if (!xgfx_image_allocate(bitmap, bounds.width, bounds.height, &frame->error))
        return false;
    if (subject->pixels) {
        xgfx_image_copy(bitmap, 0, 0, subject);
        return true;
    }
    for (int y = 0; y < bounds.height; y++)
        for (int x = 0; x < bounds.width; x++)
            xgfx_image_row(bitmap, y)[x] = text[place_in_text(bounds, x, y)] == 'x' ? INK_SET : INK_CLEAR;
    return true;
}

struct pen {
    char *text, mark;
    xgfx_rect bounds;
};

static void mark_pixel(void *user, const void *step)
{
    const struct pen *pen = user;
    const xgfx_point pixel = ((const xgfx_pixel_step *)step)->pixel;
    if (xgfx_rect_contains(pen->bounds, pixel.x, pixel.y))
        pen->text[place_in_text(pen->bounds, pixel.x, pixel.y)] = pen->mark;
}

/* A drag draws a line from where it began, in the opposite of what was there. */
static void drag_pen(const struct drag *drag, void *user)
{
    struct raster *raster = user;
    const struct raster *before = drag->view->at_press;
    const bool shapes = drag->index == COMPONENTS;
    struct pen pen = {.text = shapes ? raster->shapes : raster->walls};
    memcpy(pen.text, shapes ? before->shapes : before->walls, BITMAP_SIZE);
    pen.bounds = bounds_of(pen.text);
    const xgfx_point start = nearest_pixel(drag->start);
    if (!xgfx_rect_contains(pen.bounds, start.x, start.y))
        return;
    pen.mark = pen.text[place_in_text(pen.bounds, start.x, start.y)] == 'x' ? '.' : 'x';
    xgfx_line_bresenham(start, nearest_pixel(drag->at), &(xgfx_observer){mark_pixel, &pen});
}

struct plot raster_show_bitmap(const struct page *page, const struct raster *shown, const xgfx_image *bitmap)
{
    const struct plot plot =
        plot_begin(page, page->main,
                   &(struct plot_desc){.high = {(float)bitmap->width - 1, (float)bitmap->height - 1},
                                       .pixels = true,
                                       .exact = true,
                                       .y_down = true});
    if (plot.unit.x < 4)
        plot_image(&plot, bitmap);
    for (int y = 0; plot.unit.x >= 4 && y < bitmap->height; y++)
        for (int x = 0; x < bitmap->width; x++)
            plot_pixel(&plot, x, y, xgfx_image_row(bitmap, y)[x]);
    const xgfx_image *subject = page->frame->subject;
    if (!subject->pixels)
        handle_area(&plot, drag_pen, (int)shown->algorithm);
    return plot;
}
