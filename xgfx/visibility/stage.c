#include "xgfx/visibility/stage.h"

/* The picture is shifted by this much of a pixel. That settles who owns a pixel whose centre is on an edge, as the
 * top-left rule does, and for the cuts that the algorithms make as well. */
static const xgfx_dvec3 shift = {-2.718e-4, -0.577e-4, 0};

static const double margin = 2;         /* pixels that are kept around the picture */
static const double least_width = 1e-9; /* of a polygon that is not edge on */

/* Of xgfx_stage_lift, in pixels: forward, and in a direction that no edge is likely to have. */
static const double least_lift = 5e-4;
static const xgfx_dvec3 aside = {2.236e-7, 0.577e-7, 0};

/* The columns of an inverse are the cross products of the rows, over the determinant. */
static void invert(xgfx_stage *stage)
{
    const xgfx_linear *rows = stage->rows;
    for (int i = 0; i < 3; i++) {
        const xgfx_dvec3 cross =
            xgfx_dvec3_cross(xgfx_linear_gradient(rows[(i + 1) % 3]), xgfx_linear_gradient(rows[(i + 2) % 3]));
        const double determinant = xgfx_dvec3_dot(cross, xgfx_linear_gradient(rows[i]));
        const xgfx_dvec3 column = {cross.x / determinant, cross.y / determinant, cross.z / determinant};
        stage->columns[i] = column;
        stage->origin = xgfx_dvec3_add_scaled(stage->origin, column, -rows[i].d);
    }
}

xgfx_stage xgfx_stage_of(const xgfx_world *world, const xgfx_view_volume *view)
{
    xgfx_stage stage = {world, view->width, view->height, view->perspective, .pixel_size = view->pixel_size};
    xgfx_linear *rows = stage.rows;
    for (int i = 0; i < 3; i++) {
        const float *row = view->from_world.at[i];
        rows[i] = (xgfx_linear){row[0], row[1], row[2], row[3]};
    }
    const xgfx_linear one = {0, 0, 0, 1}, w = view->perspective ? rows[2] : one;
    rows[0] = xgfx_linear_add_scaled(rows[0], w, shift.x);
    rows[1] = xgfx_linear_add_scaled(rows[1], w, shift.y);
    invert(&stage);

    /* Planes that are far outside the world are brought in, which changes nothing but the rounding. */
    const double size = xgfx_dvec3_length(xgfx_dbox_size(world->box));
    const double middle = xgfx_linear_at(rows[2], xgfx_dbox_center(world->box));
    stage.near = fmax(view->near, middle - size);
    stage.far = fmin(view->far, middle + size);
    stage.z_scale = (view->perspective ? fmax(middle, size / 2) : 1) / view->pixel_size;

    /* near <= depth <= far, and with the margin 0 <= x <= width and 0 <= y <= height, multiplied by w. */
    stage.volume[0] = xgfx_linear_add_scaled(rows[2], one, -stage.near);
    stage.volume[1] = xgfx_linear_add_scaled(xgfx_linear_negate(rows[2]), one, stage.far);
    stage.volume[2] = xgfx_linear_add_scaled(rows[0], w, margin);
    stage.volume[3] = xgfx_linear_add_scaled(xgfx_linear_negate(rows[0]), w, view->width + margin);
    stage.volume[4] = xgfx_linear_add_scaled(rows[1], w, margin);
    stage.volume[5] = xgfx_linear_add_scaled(xgfx_linear_negate(rows[1]), w, view->height + margin);
    return stage;
}

double xgfx_stage_z(const xgfx_stage *stage, double depth)
{
    return stage->perspective ? -stage->z_scale / depth : stage->z_scale * depth;
}

double xgfx_stage_depth(const xgfx_stage *stage, double z)
{
    return stage->perspective ? -stage->z_scale / z : z / stage->z_scale;
}

xgfx_dvec3 xgfx_stage_point(const xgfx_stage *stage, xgfx_dvec3 point)
{
    const double depth = xgfx_linear_at(stage->rows[2], point), w = stage->perspective ? depth : 1;
    return (xgfx_dvec3){xgfx_linear_at(stage->rows[0], point) / w, xgfx_linear_at(stage->rows[1], point) / w,
                        xgfx_stage_z(stage, depth)};
}

xgfx_dvec3 xgfx_stage_unproject(const xgfx_stage *stage, double x, double y, double depth)
{
    const double w = stage->perspective ? depth : 1;
    const xgfx_dvec3 *columns = stage->columns;
    const xgfx_dvec3 across = xgfx_dvec3_add_scaled(xgfx_dvec3_scale(columns[0], x * w), columns[1], y * w);
    return xgfx_dvec3_add(stage->origin, xgfx_dvec3_add_scaled(across, columns[2], depth));
}

/* In the camera's terms the plane is a x w + b y w + c depth + d. In perspective that is divided by w = depth, which
 * makes c the constant and d the factor of 1 / depth. */
xgfx_linear xgfx_stage_plane(const xgfx_stage *stage, xgfx_linear plane)
{
    const xgfx_dvec3 normal = xgfx_linear_gradient(plane);
    const double a = xgfx_dvec3_dot(normal, stage->columns[0]), b = xgfx_dvec3_dot(normal, stage->columns[1]);
    const double c = xgfx_dvec3_dot(normal, stage->columns[2]), d = xgfx_linear_at(plane, stage->origin);
    return stage->perspective ? (xgfx_linear){a, b, -d / stage->z_scale, c}
                              : (xgfx_linear){a, b, c / stage->z_scale, d};
}

xgfx_facet xgfx_stage_facet(const xgfx_stage *stage, xgfx_arena *arena, const xgfx_facet *facet)
{
    const xgfx_facet nothing = {.face = facet->face};
    xgfx_facet inside = *facet;
    for (int i = 0; i < XGFX_VOLUME_PLANES; i++)
        inside = xgfx_facet_clip(arena, &inside, stage->volume[i], 0);
    const int count = inside.count;
    xgfx_facet_corner *corners = count >= 3 ? XGFX_TAKE(arena, xgfx_facet_corner, count) : NULL;
    if (!corners)
        return nothing;

    /* With y down, it is a front face that has to be turned round. Each corner then leads along the side that led to
     * it. */
    const bool reverse = stage->faces[facet->face].front;
    for (int i = 0; i < count; i++) {
        corners[i].at = xgfx_stage_point(stage, inside.corners[reverse ? count - 1 - i : i].at);
        corners[i].edge = inside.corners[reverse ? (2 * count - 2 - i) % count : i].edge;
    }
    const xgfx_facet seen = {corners, count, facet->face};
    return xgfx_facet_is_sliver(&seen, least_width) ? nothing : seen;
}

bool xgfx_stage_segment(const xgfx_stage *stage, const xgfx_dvec3 ends[2], xgfx_stage_line *line)
{
    double range[2] = {0, 1};
    for (int i = 0; i < XGFX_VOLUME_PLANES; i++)
        if (!xgfx_range_clip(range, ends[0], ends[1], stage->volume[i]))
            return false;
    for (int i = 0; i < 2; i++) {
        const bool clipped = range[i] != i;
        line->ends[i] = xgfx_stage_point(stage, clipped ? xgfx_dvec3_mix(ends[0], ends[1], range[i]) : ends[i]);
        line->vertices[i] = clipped ? -1 : line->vertices[i];
    }
    return true;
}

static void add_face(xgfx_stage *stage, xgfx_arena *arena, int index, bool drop_back_faces)
{
    const xgfx_world_face *face = &stage->world->faces.items[index];
    const xgfx_linear plane = xgfx_stage_plane(stage, face->plane);
    xgfx_stage_face *seen = &stage->faces[index];
    seen->front = plane.c < 0; /* the viewer is at z = -infinity */
    seen->z = (xgfx_linear){-plane.a / plane.c, -plane.b / plane.c, 0, -plane.d / plane.c};
    stage->culled += !seen->kept;
    stage->back_faces += seen->kept && !seen->front;
    seen->kept &= seen->front || !drop_back_faces;
    if (!seen->kept || plane.c == 0)
        return;
    const xgfx_facet facet = xgfx_stage_facet(stage, arena, &face->facet);
    if (facet.count > 0)
        XGFX_APPEND(arena, stage->facets, facet);
}

void xgfx_stage_populate(xgfx_stage *stage, xgfx_arena *arena, xgfx_culling culling, bool drop_back_faces)
{
    const xgfx_world *world = stage->world;
    stage->faces = XGFX_TAKE(arena, xgfx_stage_face, world->faces.count);
    if (!stage->faces)
        return;
    xgfx_stage_cull(stage, arena, culling);
    for (int i = 0; i < world->faces.count; i++)
        add_face(stage, arena, i, drop_back_faces);
    for (int i = 0; i < world->edges.count; i++) {
        const xgfx_world_edge *edge = &world->edges.items[i];
        const bool kept = stage->faces[edge->faces[0]].kept || stage->faces[edge->faces[1]].kept;
        xgfx_stage_line line = {.vertices = {edge->vertices[0], edge->vertices[1]}, .edge = i};
        if (kept && !edge->flat && xgfx_stage_segment(stage, edge->ends, &line))
            XGFX_APPEND(arena, stage->lines, line);
    }
}

bool xgfx_stage_sees_outside(const xgfx_stage *stage, const xgfx_world_solid *solid)
{
    if (!solid->closed)
        return false;
    for (int i = 0; i < solid->faces.count; i++)
        if (xgfx_facet_sides(&stage->world->faces.items[solid->faces.items[i]].facet, stage->volume[0], 0) !=
            XGFX_POSITIVE)
            return false;
    return true;
}

/* The step forward clears a face that is off its plane by the world's tolerance. The step aside is far above rounding,
 * and undoes the first only on a face that is edge on. */
xgfx_dvec3 xgfx_stage_lift(const xgfx_stage *stage, xgfx_dvec3 point)
{
    const double depth = xgfx_stage_depth(stage, point.z), w = stage->perspective ? depth : 1;
    const double nearer = fmax(2 * stage->world->tolerance, least_lift * stage->pixel_size * w);
    return (xgfx_dvec3){point.x + aside.x, point.y + aside.y, point.z - nearer * stage->z_scale / (w * w)};
}

bool xgfx_stage_is_edge_on(const xgfx_stage *stage, int face)
{
    const xgfx_linear *z = &stage->faces[face].z;
    return !(fabs(z->a) * aside.x + fabs(z->b) * aside.y < 0.9 * least_lift);
}

xgfx_linear xgfx_stage_lead(const xgfx_stage *stage, int p, int q)
{
    if (stage->world->faces.items[p].sheet == stage->world->faces.items[q].sheet)
        return (xgfx_linear){0, 0, 0, XGFX_ORDER(q, p)};
    return xgfx_linear_normalize(xgfx_linear_add_scaled(stage->faces[q].z, stage->faces[p].z, -1));
}
