/* What the views of lines and circles share: the grid, a close-up of it, and the list of pixels. */
#include "demos/labs/raster/raster.h"
#include "xgfx/math/scalar.h"

struct plot raster_grid(const struct page *page, xgfx_vec2 high, const xgfx_vec2 *points, size_t count)
{
    return plot_begin(
        page, page->main,
        &(struct plot_desc){
            .high = high, .x_label = "x", .y_label = "y", .pixels = true, .keep = points, .keep_count = count});
}

struct plot raster_close_up(struct page *page, xgfx_point a, xgfx_point b)
{
    const int lines = note_lines_left(page);
    const xgfx_rect room = lines >= 8 ? note_room(page, lines >= 14 ? 150 : 100) : (xgfx_rect){0};
    const xgfx_vec2 low = {(float)xgfx_min_int(a.x, b.x), (float)xgfx_min_int(a.y, b.y)};
    return plot_begin(page, xgfx_rect_inset(room, 0, page_pixels(page, 6)),
                      &(struct plot_desc){low, {low.x + 1, low.y + 1}, .pixels = true, .plain = true});
}

size_t raster_deciding_step(size_t done, size_t count)
{
    return done < 2 ? 0 : done < count ? done - 1 : count - 2;
}

xgfx_pixel raster_row_ink(size_t row, size_t marked, size_t done)
{
    return row == marked ? INK_AMBER : row < done ? INK_TEXT : INK_MUTED;
}

void raster_report_pixels(xgfx_report *report, const struct recording *recording, xgfx_error *error)
{
    xgfx_polygon list = {0};
    bool complete = true;
    for (size_t i = 0; complete && i < recording->count; i++) {
        const xgfx_point *pixel = (const void *)((const char *)recording->items + i * recording->size);
        complete = xgfx_polygon_add(&list, pixel_center(*pixel));
    }
    if ((complete && xgfx_polygon_close(&list)) || XGFX_FAIL_MEMORY(error))
        report_points(report, "pixels", &list, error);
    report_number(report, "count", (double)recording->count);
    xgfx_polygon_release(&list);
}
