/* A triangle in each lane, on the screen: what culling and rasterizing share. */
#ifndef XGFX_RENDER_KERNELS_TRIANGLES_H
#define XGFX_RENDER_KERNELS_TRIANGLES_H

#include "xgfx/render/kernels/kernels.h"

/* Products of subpixel coordinates need 48 bits, but their exact value matters only near 0. So they are worked out
 * twice: in wrapping integers, which get the low 32 bits right, and in floats, which tell when those are all. */
#define EXACT_RANGE 0x1p30F

/* The screen vertices' x, y, depth and outcode. */
struct triangles {
    floats4 a, b, c;
};

/* Pixels; both ends are included. */
struct boxes {
    floats left, top, right, bottom;
};

/* Lane i has the three vertex numbers from corners[i * step] on. */
INLINE struct triangles load_triangles(const xgfx_screen_vertex *vertices, const uint32_t *corners, size_t step)
{
    return (struct triangles){load4(vertices, sizeof *vertices, corners, step),
                              load4(vertices, sizeof *vertices, corners + 1, step),
                              load4(vertices, sizeof *vertices, corners + 2, step)};
}

INLINE uints subpixels(floats pixels)
{
    return (uints)to_ints(pixels * (float)XGFX_SUBPIXELS);
}

/* Twice the area in square subpixels, positive if clockwise, with the exact sign. */
INLINE floats signed_area(const struct triangles *t)
{
    const floats x1 = t->b.x - t->a.x, y1 = t->b.y - t->a.y, x2 = t->c.x - t->a.x, y2 = t->c.y - t->a.y;
    const floats estimate = (x1 * y2 - y1 * x2) * (float)(XGFX_SUBPIXELS * XGFX_SUBPIXELS);
    const uints low_bits = subpixels(x1) * subpixels(y2) - subpixels(y1) * subpixels(x2);
    return choose(absolute(estimate) < EXACT_RANGE, to_floats((ints)low_bits), estimate);
}

/* The pixels of `area` that have a sample inside the bounding box, if samples lie from `low` to `high` in a pixel. */
INLINE struct boxes sample_bounds(const struct triangles *t, xgfx_rect area, xgfx_vec2 low, xgfx_vec2 high)
{
    const floats left = minimum(t->a.x, minimum(t->b.x, t->c.x)), right = maximum(t->a.x, maximum(t->b.x, t->c.x));
    const floats top = minimum(t->a.y, minimum(t->b.y, t->c.y)), bottom = maximum(t->a.y, maximum(t->b.y, t->c.y));
    return (struct boxes){
        maximum(-round_down(high.x - left), splat((float)area.x)),
        maximum(-round_down(high.y - top), splat((float)area.y)),
        minimum(round_down(right - low.x), splat((float)(area.x + area.width - 1))),
        minimum(round_down(bottom - low.y), splat((float)(area.y + area.height - 1))),
    };
}

INLINE ints has_pixels(struct boxes boxes)
{
    return (boxes.left <= boxes.right) & (boxes.top <= boxes.bottom);
}

#endif
