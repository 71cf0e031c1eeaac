/* Anti-aliased shapes, blended over an image. Pixel (x, y) is the square from (x, y) to (x + 1, y + 1), so its centre
 * is at (x + 0.5, y + 0.5). A colour's alpha is its opacity. The clip never changes the value of a pixel inside it. */
#ifndef XGFX_DRAW_PAINT_H
#define XGFX_DRAW_PAINT_H

#include "xgfx/image/image.h"
#include "xgfx/math/vector.h"

/* Make one with xgfx_painter_of, and narrow it with xgfx_painter_within. */
typedef struct xgfx_painter {
    xgfx_image image;
    xgfx_rect clip;
} xgfx_painter;

static inline xgfx_painter xgfx_painter_of(const xgfx_image *image)
{
    const xgfx_painter painter = {*image, xgfx_image_bounds(image)};
    return painter;
}

static inline xgfx_painter xgfx_painter_within(const xgfx_painter *painter, xgfx_rect area)
{
    const xgfx_painter narrower = {painter->image, xgfx_rect_intersect(painter->clip, area)};
    return narrower;
}

/* All four channels, `amount` 255ths of the way from one pixel to the other. */
XGFX_API xgfx_pixel xgfx_pixel_mix(xgfx_pixel from, xgfx_pixel to, uint32_t amount);

/* A filled rectangle, with corners of that radius. */
XGFX_API void xgfx_paint_rect(const xgfx_painter *painter, xgfx_rect area, float radius, xgfx_pixel color);

/* The outermost `width` pixels of the same shape. */
XGFX_API void xgfx_paint_outline(const xgfx_painter *painter, xgfx_rect area, float radius, float width,
                                 xgfx_pixel color);

/* The same shape, through `count` evenly spaced colours from left to right, or from top to bottom. */
XGFX_API void xgfx_paint_gradient(const xgfx_painter *painter, xgfx_rect area, float radius, const xgfx_pixel *colors,
                                  int count, bool vertical);

/* Round at the ends. Shapes with a coordinate that is not finite are left out. */
XGFX_API void xgfx_paint_line(const xgfx_painter *painter, xgfx_vec2 from, xgfx_vec2 to, float width, xgfx_pixel color);
XGFX_API void xgfx_paint_disc(const xgfx_painter *painter, xgfx_vec2 center, float radius, xgfx_pixel color);

/* The outermost `width` pixels of that disc. */
XGFX_API void xgfx_paint_ring(const xgfx_painter *painter, xgfx_vec2 center, float radius, float width,
                              xgfx_pixel color);

/* Copies the image to (x, y), with each pixel repeated `factor` times each way. Its alpha is ignored. */
XGFX_API void xgfx_paint_image(const xgfx_painter *painter, int x, int y, const xgfx_image *image, int factor);

/* Lays the image over what is there, by its alpha. */
XGFX_API void xgfx_paint_sprite(const xgfx_painter *painter, int x, int y, const xgfx_image *image);

#endif
