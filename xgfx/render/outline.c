#include "xgfx/render/outline.h"

#include <string.h>

#include "xgfx/render/clip.h"

static float snap(float pixels)
{
    return (float)xgfx_to_subpixels(pixels) / XGFX_SUBPIXELS;
}

xgfx_screen_vertex xgfx_project_vertex(const xgfx_pass *pass, const xgfx_part *part, xgfx_vec3 position)
{
    const xgfx_view_volume *view = &pass->view;
    const xgfx_vec3 seen = xgfx_mat4_point(&part->to_view, position);
    const float depth = fabsf(seen.z) < xgfx_smallest_depth(view) ? -xgfx_smallest_depth(view) : seen.z;
    const float w = xgfx_view_w(view, depth), x = seen.x / w, y = seen.y / w;
    const float width = (float)view->width, height = (float)view->height;
    const xgfx_vec4 cut = part->section;
    const bool in_band = fabsf(x - width / 2) < XGFX_GUARD_BAND && fabsf(y - height / 2) < XGFX_GUARD_BAND;
    const int32_t outcode = (seen.x < 0 ? XGFX_OUT_LEFT : 0) | (seen.x > width * w ? XGFX_OUT_RIGHT : 0) |
                            (seen.y < 0 ? XGFX_OUT_TOP : 0) | (seen.y > height * w ? XGFX_OUT_BOTTOM : 0) |
                            (depth < view->near ? XGFX_OUT_NEAR : 0) | (depth > view->far ? XGFX_OUT_FAR : 0) |
                            (cut.x * seen.x + cut.y * seen.y + cut.z * depth + cut.w > 0 ? XGFX_OUT_SECTION : 0) |
                            (in_band ? 0 : XGFX_OUT_GUARD_BAND);
    if (outcode & (XGFX_OUT_NEAR | XGFX_OUT_GUARD_BAND))
        return (xgfx_screen_vertex){x, y, depth, outcode};
    return (xgfx_screen_vertex){snap(x), snap(y), depth, outcode};
}

/* Whatever rounding or overflow did to a clipped vertex, it ends up within the rasterizer's range. */
static float divide(double coordinate, double w, int size)
{
    const float middle = (float)size / 2;
    return snap(xgfx_clamp((float)(coordinate / w), middle - XGFX_GUARD_BAND, middle + XGFX_GUARD_BAND));
}

static void clip(const xgfx_view_volume *view, xgfx_vec4 section, xgfx_outline *outline)
{
    xgfx_clip_vertex polygon[XGFX_MAX_OUTLINE];
    for (int i = 0; i < outline->count; i++) {
        const xgfx_screen_vertex vertex = outline->vertices[i];
        const double w = xgfx_view_w(view, vertex.depth);
        polygon[i] = (xgfx_clip_vertex){{vertex.x * w, vertex.y * w, vertex.depth}, {i == 0, i == 1, i == 2}};
    }
    outline->count = xgfx_clip_to_view(view, section, polygon, outline->count);
    for (int i = 0; i < outline->count; i++) {
        const double *p = polygon[i].position, depth = fmax(p[2], view->near), w = view->perspective ? depth : 1;
        outline->vertices[i] =
            (xgfx_screen_vertex){divide(p[0], w, view->width), divide(p[1], w, view->height), (float)depth, 0};
        memcpy(outline->weights[i], polygon[i].weights, sizeof polygon[i].weights);
    }
}

static void swap_vertices(xgfx_outline *outline, int i, int j)
{
    const xgfx_screen_vertex vertex = outline->vertices[i];
    outline->vertices[i] = outline->vertices[j];
    outline->vertices[j] = vertex;
    for (int k = 0; k < 3; k++) {
        const double weight = outline->weights[i][k];
        outline->weights[i][k] = outline->weights[j][k];
        outline->weights[j][k] = weight;
    }
}

/* The shoelace formula, exact in double on the subpixel grid. With y down, a positive area is clockwise. */
static bool orient(const xgfx_part *part, xgfx_outline *outline)
{
    double area = 0;
    for (int i = 0; i < outline->count; i++) {
        const xgfx_screen_vertex a = outline->vertices[i], b = outline->vertices[(i + 1) % outline->count];
        area += (double)a.x * b.y - (double)a.y * b.x;
    }
    outline->back = (area < 0) == part->clockwise;
    for (int i = 1, j = outline->count - 1; area < 0 && i < j; i++, j--)
        swap_vertices(outline, i, j);
    return area != 0 && !(outline->back && part->culls);
}

/* Turns a segment into a rectangle: `along` lengthens each end, and `across` goes to each side. */
static void widen(xgfx_outline *outline, int first, int last, xgfx_vec2 along, xgfx_vec2 across)
{
    const xgfx_screen_vertex ends[] = {outline->vertices[first], outline->vertices[last]};
    const double shares[] = {outline->weights[first][1], outline->weights[last][1]};
    outline->count = 4;
    for (int i = 0; i < 4; i++) {
        const int end = i == 1 || i == 2;
        const float forward = end ? 1 : -1, sideways = i < 2 ? -1 : 1;
        outline->vertices[i] =
            (xgfx_screen_vertex){snap(ends[end].x + forward * along.x + sideways * across.x),
                                 snap(ends[end].y + forward * along.y + sideways * across.y), ends[end].depth, 0};
        memcpy(outline->weights[i], (double[]){1 - shares[end], shares[end], 0}, sizeof *outline->weights);
    }
}

/* A line was clipped as a polygon of two corners, which may have left the same point twice. */
static void widen_line(xgfx_outline *outline, float width)
{
    int first = 0, last = 0;
    for (int i = 1; i < outline->count; i++) {
        first = outline->weights[i][1] < outline->weights[first][1] ? i : first;
        last = outline->weights[i][1] > outline->weights[last][1] ? i : last;
    }
    const xgfx_screen_vertex from = outline->vertices[first], to = outline->vertices[last];
    const xgfx_vec3 direction = xgfx_vec3_normalize((xgfx_vec3){to.x - from.x, to.y - from.y, 0});
    widen(outline, first, last, (xgfx_vec2){0, 0}, (xgfx_vec2){-direction.y * width / 2, direction.x * width / 2});
}

bool xgfx_outline_of(const xgfx_pass *pass, const xgfx_surface *surface, const xgfx_screen_vertex corners[3],
                     xgfx_outline *outline)
{
    const xgfx_part *part = surface->part;
    const xgfx_primitive_kind kind = surface->kind;
    if (kind == XGFX_TRIANGLE && corners[0].outcode & corners[1].outcode & corners[2].outcode & XGFX_OUT_HIDES)
        return false;
    outline->count = kind == XGFX_TRIANGLE ? 3 : kind == XGFX_LINE ? 2 : 1;
    outline->back = false;
    memcpy(outline->vertices, corners, 3 * sizeof *corners);
    memcpy(outline->weights, (double[3][3]){{1, 0, 0}, {0, 1, 0}, {0, 0, 1}}, sizeof(double[3][3]));
    if ((corners[0].outcode | corners[1].outcode | corners[2].outcode) & XGFX_OUT_CLIPS)
        clip(&pass->view, part->section, outline);
    if (outline->count == 0)
        return false;
    if (kind == XGFX_TRIANGLE)
        return orient(part, outline);
    const float size =
        xgfx_clamp(kind == XGFX_LINE ? part->style->line_width : part->style->point_size, 0, XGFX_WIDEST_MARK);
    if (kind == XGFX_LINE)
        widen_line(outline, size);
    else
        widen(outline, 0, 0, (xgfx_vec2){size / 2, 0}, (xgfx_vec2){0, size / 2});
    return true;
}

xgfx_rect xgfx_pixel_bounds(const xgfx_view_volume *view, const xgfx_screen_vertex *vertices, int count)
{
    xgfx_box box = {{INFINITY, INFINITY, 0}, {-INFINITY, -INFINITY, 0}};
    for (int i = 0; i < count; i++)
        box = xgfx_box_include(box, (xgfx_vec3){vertices[i].x, vertices[i].y, 0});
    const int left = (int)box.low.x, top = (int)box.low.y;
    const xgfx_rect touched = {left, top, (int)box.high.x + 1 - left, (int)box.high.y + 1 - top};
    return xgfx_rect_intersect(touched, (xgfx_rect){0, 0, view->width, view->height});
}
