#include "demos/kit/photo.h"

#include "xgfx/base/memory.h"
#include "xgfx/io/io.h"
#include "xgfx/math/scalar.h"

static bool load(xgfx_image *photo, const char *path, xgfx_error *error)
{
    if (!path)
        return photo_paint_balloons(photo, error);
    if (!xgfx_image_load(photo, path, error))
        return false;
    for (int y = 0; y < photo->height; y++) {
        xgfx_pixel *row = xgfx_image_row(photo, y);
        for (int x = 0; x < photo->width; x++)
            if (row[x] >> 24 != 255)
                row[x] = xgfx_pixel_mix(0xffffffffU, row[x] | 0xff000000U, row[x] >> 24);
    }
    return true;
}

void *photo_load(size_t size, const char *path, xgfx_error *error)
{
    struct photo *photo = xgfx_allocate(1, size, error);
    if (photo && load(&photo->image, path, error))
        return photo;
    free(photo);
    return NULL;
}

void photo_release(void *subject)
{
    struct photo *photo = subject;
    for (int i = 0; i < photo->sheet_count; i++)
        xgfx_image_release(photo->sheets[i]);
    xgfx_image_release(&photo->image);
    free(photo);
}

void photo_size(const void *subject, int *width, int *height)
{
    const struct photo *photo = subject;
    *width = photo->image.width;
    *height = photo->image.height;
}

bool photo_add_sheet(struct photo *photo, xgfx_image *sheet, xgfx_error *error)
{
    if (sheet->pixels)
        return true;
    if (photo->sheet_count == MAX_SHEETS)
        return XGFX_FAIL(error, XGFX_ERROR_LIMIT, "a photo has %d sheets at most", MAX_SHEETS);
    if (!xgfx_image_allocate(sheet, photo->image.width, photo->image.height, error))
        return false;
    photo->sheets[photo->sheet_count++] = sheet;
    return true;
}

/* Down in even steps, and across in steps of the golden ratio. */
xgfx_pixel photo_scatter(const xgfx_image *photo, int index, int count)
{
    return xgfx_image_row(photo, index * photo->height / count)[(int)(fmod(index * 0.6180339887, 1) * photo->width)];
}

struct plot photo_plot(const struct page *page, xgfx_rect area, const xgfx_image *photo)
{
    const int factor = xgfx_min_int(area.width / photo->width, area.height / photo->height);
    if (factor > 0 && !page->bare) {
        area.x += (area.width - factor * photo->width) / 2;
        area.width = factor * photo->width;
        area.height = factor * photo->height;
    }
    return plot_fit(page, area, photo->width, photo->height);
}

struct plot photo_show(const struct page *page, xgfx_rect area, const xgfx_image *photo)
{
    const struct plot plot = photo_plot(page, area, photo);
    plot_image(&plot, photo);
    return plot;
}

void photo_note(struct page *page, const char *heading, const xgfx_image *photo)
{
    if (note_lines_left(page) < 6)
        return;
    note_heading(page, "%s", heading);
    const float room = (float)(note_lines_left(page) * note_line_height(page) - 1) / page->frame->scale;
    photo_show(page, note_room(page, fminf(room, 184)), photo);
}

void photo_note_psnr(struct page *page, const char *name, double psnr)
{
    if (isinf(psnr))
        note_value(page, name, "no error");
    else
        note_value(page, name, "%.2f dB", psnr);
}

xgfx_rect photo_cut(const struct page *page, xgfx_rect *area, const xgfx_image *photo, float share)
{
    xgfx_rect top = {area->x, area->y, area->width, (int)((float)area->height * share)};
    top.height = photo_plot(page, top, photo).area.height;
    const int taken = xgfx_min_int(top.height + page_pixels(page, page->small ? 4 : 10), area->height);
    area->y += taken;
    area->height -= taken;
    return top;
}

xgfx_rect loupe_part(const struct page *page, xgfx_rect area, const xgfx_image *photo, xgfx_vec2 focus, int zoom)
{
    const int side = xgfx_max_int(page_pixels(page, (float)zoom), 1);
    const int width = xgfx_clamp_int(area.width / side, 1, photo->width);
    const int height = xgfx_clamp_int(area.height / side, 1, photo->height);
    const int x = (int)(xgfx_clamp(focus.x, 0, 1) * (float)photo->width) - width / 2;
    const int y = (int)(xgfx_clamp(focus.y, 0, 1) * (float)photo->height) - height / 2;
    return (xgfx_rect){xgfx_clamp_int(x, 0, photo->width - width), xgfx_clamp_int(y, 0, photo->height - height), width,
                       height};
}

struct plot loupe_show(const struct page *page, xgfx_rect area, const xgfx_image *photo, xgfx_rect part)
{
    const xgfx_image view = xgfx_image_view(photo, part);
    return photo_show(page, area, &view);
}

void loupe_handle(const struct plot *whole, xgfx_rect part, const xgfx_vec2 *focus)
{
    if (whole->page->bare || xgfx_rect_is_empty(whole->area))
        return;
    const xgfx_vec2 low = {(float)part.x, (float)part.y},
                    high = {low.x + (float)part.width, low.y + (float)part.height};
    const xgfx_rect outline = xgfx_rect_inset(plot_rect(whole, low, high), -2, -2);
    const int reach = page_pixels(whole->page, 8);
    xgfx_paint_outline(&whole->painter, xgfx_rect_inset(outline, -1, -1), 3, 4, ink_faded(INK_PAGE, 0.7F));
    xgfx_paint_outline(&whole->painter, outline, 2, 2, INK_TEXT);
    handle_bind(whole->page, xgfx_rect_inset(outline, -reach, -reach), (const float *)focus, 2,
                (const float[]){1 / (float)whole->area.width, 0}, (const float[]){0, 1 / (float)whole->area.height}, 0);
}
