#include "xgfx/render/clip.h"

#include <string.h>

/* Inside where a X + b Y + c depth + d >= 0. */
struct plane {
    double a, b, c, d;
};

static double distance(struct plane plane, const xgfx_clip_vertex *vertex)
{
    const double *p = vertex->position;
    return plane.a * p[0] + plane.b * p[1] + plane.c * p[2] + plane.d;
}

/* Always from the inside out: two triangles walk a shared edge in opposite directions, and must get the same point. */
static xgfx_clip_vertex crossing(struct plane plane, const xgfx_clip_vertex *inside, const xgfx_clip_vertex *outside)
{
    const double t = distance(plane, inside) / (distance(plane, inside) - distance(plane, outside));
    xgfx_clip_vertex between;
    for (int i = 0; i < 3; i++) {
        between.position[i] = inside->position[i] + t * (outside->position[i] - inside->position[i]);
        between.weights[i] = inside->weights[i] + t * (outside->weights[i] - inside->weights[i]);
    }
    return between;
}

/* Sutherland and Hodgman, 1974: keep each vertex that is inside, and add one where an edge crosses. */
static int clip_to_plane(struct plane plane, xgfx_clip_vertex polygon[XGFX_MAX_OUTLINE], int count)
{
    xgfx_clip_vertex kept[XGFX_MAX_OUTLINE];
    int kept_count = 0;
    for (int i = 0; i < count && kept_count + 2 <= XGFX_MAX_OUTLINE; i++) {
        const xgfx_clip_vertex *from = &polygon[i], *to = &polygon[(i + 1) % count];
        const bool from_inside = distance(plane, from) >= 0, to_inside = distance(plane, to) >= 0;
        if (from_inside)
            kept[kept_count++] = *from;
        if (from_inside != to_inside)
            kept[kept_count++] = from_inside ? crossing(plane, from, to) : crossing(plane, to, from);
    }
    memcpy(polygon, kept, (size_t)kept_count * sizeof *kept);
    return kept_count;
}

/* a x + b y + limit >= 0 on the screen, times w. */
static struct plane side(const xgfx_view_volume *view, double a, double b)
{
    const double limit = XGFX_GUARD_BAND - (a * view->width + b * view->height) / 2;
    return view->perspective ? (struct plane){a, b, limit, 0} : (struct plane){a, b, 0, limit};
}

/* The far plane needs no clipping: the z-buffer starts out at its depth. */
int xgfx_clip_to_view(const xgfx_view_volume *view, xgfx_vec4 section, xgfx_clip_vertex polygon[XGFX_MAX_OUTLINE],
                      int count)
{
    const struct plane planes[] = {
        {0, 0, 1, -view->near}, {-section.x, -section.y, -section.z, -section.w},
        side(view, 1, 0),       side(view, -1, 0),
        side(view, 0, 1),       side(view, 0, -1),
    };
    for (size_t i = 0; i < sizeof planes / sizeof *planes; i++)
        count = clip_to_plane(planes[i], polygon, count);
    return count;
}
