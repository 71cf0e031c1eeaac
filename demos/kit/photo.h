/* For labs that work on an image: loading it, showing it, and a magnifier. */
#ifndef XGFX_DEMOS_KIT_PHOTO_H
#define XGFX_DEMOS_KIT_PHOTO_H

#include "demos/kit/kit.h"

enum { MAX_SHEETS = 8 };

/* The first member of such a lab's subject. */
struct photo {
    xgfx_image image;               /* FILE, laid over white where it is transparent, or the built-in picture */
    xgfx_image *sheets[MAX_SHEETS]; /* the subject's other images that have been given pixels */
    int sheet_count;
};

/* Makes a subject of `size` bytes, all zero but for its photo, and frees one with its sheets. */
void *photo_load(size_t size, const char *path, xgfx_error *error);
void photo_release(void *subject);

/* A lab's `bare_size`. */
void photo_size(const void *subject, int *width, int *height);

/* Gives another image of the subject the photo's size, unless it has that already. */
bool photo_add_sheet(struct photo *photo, xgfx_image *sheet, xgfx_error *error);

/* Balloons over a lake: smooth gradients, saturated colours, and detail down to the pixel. */
bool photo_paint_balloons(xgfx_image *photo, xgfx_error *error);

static inline float photo_aspect(const xgfx_image *photo)
{
    return (float)photo->width / (float)photo->height;
}

/* One of `count` pixels that are spread evenly over the photo. */
xgfx_pixel photo_scatter(const xgfx_image *photo, int index, int count);

/* Like plot_fit, but enlarges by whole factors only, so that patterns of pixels stay even. photo_show also draws. */
struct plot photo_plot(const struct page *page, xgfx_rect area, const xgfx_image *photo);
struct plot photo_show(const struct page *page, xgfx_rect area, const xgfx_image *photo);

/* A small copy among the read-outs, as large as there is room for. */
void photo_note(struct page *page, const char *heading, const xgfx_image *photo);

/* A read-out in decibels, which are infinite for an equal image. */
void photo_note_psnr(struct page *page, const char *name, double psnr);

/* Cuts as much off the top of `area` as the photo fills, but no more than `share`. */
xgfx_rect photo_cut(const struct page *page, xgfx_rect *area, const xgfx_image *photo, float share);

/* The pixels around `focus`, which runs from (0, 0) at the top left to (1, 1), that fit into `area` when each is `zoom`
 * layout units wide. */
xgfx_rect loupe_part(const struct page *page, xgfx_rect area, const xgfx_image *photo, xgfx_vec2 focus, int zoom);

/* Shows that part. The plot's coordinates are its pixels. */
struct plot loupe_show(const struct page *page, xgfx_rect area, const xgfx_image *photo, xgfx_rect part);

/* Outlines the part in the whole photo's plot, where it can be dragged. `focus` is a parameter. */
void loupe_handle(const struct plot *whole, xgfx_rect part, const xgfx_vec2 *focus);

#endif
