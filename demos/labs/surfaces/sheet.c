/* One surface, with a point on it: its two parameter curves, their tangents and the normal. */
#include "demos/labs/surfaces/surfaces.h"
#include "xgfx/math/plane.h"

enum { CURVE_PIECES = 96 };

#define ANGLES "\nα = 360° u − 180°"
#define LATITUDE ANGLES ",  β = 180° v − 90°"
#define POWERS "\nC(t, e) = ±|cos t|^e,  S likewise"

/* In the order of the `shape` parameter. */
static const struct {
    const char *title, *formula;
} lessons[] = {
    {"Plane", "P = R (2u − 1,  0,  1 − 2v)"},
    {"Cube", "Six planes, such as\nP = R (2u − 1,  2v − 1,  1)"},
    {"Sphere", "x = R cos β sin α\ny = R sin β\nz = R cos β cos α" LATITUDE},
    {"Ellipsoid", "x = a cos β sin α\ny = b sin β\nz = c cos β cos α" LATITUDE},
    {"Cylinder", "x = R sin α\ny = h (v − 1/2)\nz = R cos α" ANGLES},
    {"Cone", "x = R (1 − v) sin α\ny = h (v − 1/2)\nz = R (1 − v) cos α" ANGLES},
    {"Paraboloid", "x = R v sin α\ny = h (v² − 1/2)\nz = R v cos α" ANGLES},
    {"Torus", "x = (R + r cos β) sin α\ny = r sin β\nz = (R + r cos β) cos α" ANGLES ",  β = 360° v"},
    {"Superellipsoid", "x = a C(β, e) S(α, f)\ny = b S(β, e)\nz = c C(β, e) C(α, f)" POWERS},
    {"Supertoroid", "x = (R + r C(β, e)) S(α, f)\ny = r S(β, e)\nz = (R + r C(β, e)) C(α, f)" POWERS},
    {"Klein bottle", "A swelling tube about the loop\n(2.4 sin²t cos t,  4.2 sin t).\nIts ends join inside out."},
    {"Bézier surface", "P = Σ Σ B(i, v) B(j, u) P(i, j)\nB = (1−t)³, 3t(1−t)², 3t²(1−t), t³"},
    {"Mesh", "A surface that is given as triangles"},
};

static xgfx_vec3 place(const struct surfaces *shown, float u, float v)
{
    const xgfx_shape shape = design_shape(&shown->design);
    return xgfx_shape_sample(&shape, (size_t)shown->piece, xgfx_clamp(u, 0, 1), xgfx_clamp(v, 0, 1)).position;
}

static void add_curves(struct wires *wires, const struct surfaces *shown)
{
    for (int i = 0; i < CURVE_PIECES; i++) {
        const float from = (float)i / CURVE_PIECES, to = (float)(i + 1) / CURVE_PIECES;
        wires_add(wires, place(shown, from, shown->uv.y), place(shown, to, shown->uv.y), INK_RED);
        wires_add(wires, place(shown, shown->uv.x, from), place(shown, shown->uv.x, to), INK_GREEN);
    }
}

/* Each patch has twelve edges along its rows, and twelve along its columns. */
static void add_nets(struct wires *wires, const xgfx_shape *shape, size_t marked)
{
    for (size_t i = 0; i < shape->patch_count; i++) {
        const xgfx_vec3(*points)[4] = shape->patches[i].points;
        for (int k = 0; k < 12; k++) {
            const xgfx_pixel ink = i == marked ? INK_TEXT : 0xff6f8fc4;
            wires_add(wires, points[k / 3][k % 3], points[k / 3][k % 3 + 1], ink);
            wires_add(wires, points[k % 3][k / 3], points[k % 3 + 1][k / 3], ink);
        }
    }
}

static void render(const struct sketch *sketch, const struct surfaces *shown, const xgfx_mesh *mesh, xgfx_frame *frame)
{
    const xgfx_shape shape = design_shape(&shown->design);
    struct wires thin = {0}, curves = {0};
    if (shown->show_normals)
        wires_add_normals(&thin, mesh, 3000, shown->camera.extent.radius / 12, INK_BLUE);
    if (shown->control_net && shown->design.shape == XGFX_SHAPE_BEZIER)
        add_nets(&thin, &shape, (size_t)shown->piece);
    if (design_is_made(&shown->design) && !frame->bare)
        add_curves(&curves, shown);
    xgfx_model model;
    xgfx_object objects[3] = {surfaces_object(shown, mesh, &model, frame)};
    objects[1] = wires_object(&thin, sketch, 1.2F);
    objects[2] = wires_object(&curves, sketch, 2.6F);
    objects[2].transform = sketch_lift(sketch, 0.008F); /* the curves are exact, and the triangles are not */
    sketch_render(sketch, look_scene(&shown->look, &shown->camera, frame), objects, 3);
    wires_release(&thin);
    wires_release(&curves);
}

/* Finds the triangle under the pointer. Its corners know their u and v, and each piece has equally many. */
static void slide(const struct drag *drag, void *user)
{
    const struct surfaces *shown = drag->view->shown;
    const xgfx_shape shape = design_shape(&shown->design);
    const size_t pieces = xgfx_shape_pieces(&shape);
    const xgfx_ray ray = drag_ray(drag, &shown->camera.camera);
    xgfx_mesh mesh;
    xgfx_hit hit;
    if (drag->event->type != XGFX_EVENT_MOTION || !xgfx_mesh_from_shape(&mesh, &shape, pieces > 6 ? 5 : 32, NULL))
        return;
    if (xgfx_mesh_nearest(&mesh, &ray, &hit)) {
        struct surfaces *surfaces = user;
        const uint32_t *corners = mesh.triangles[hit.triangle].corners;
        xgfx_vec2 uv = xgfx_vec2_mix(mesh.uvs[corners[0]], mesh.uvs[corners[1]], hit.weights.x);
        uv = xgfx_vec2_add_scaled(uv, xgfx_vec2_subtract(mesh.uvs[corners[2]], mesh.uvs[corners[0]]), hit.weights.y);
        surfaces->uv = (xgfx_vec2){roundf(uv.x * 1000) / 1000, roundf(uv.y * 1000) / 1000};
        surfaces->piece = (int)(corners[0] / (mesh.vertex_count / pieces));
    }
    xgfx_mesh_release(&mesh);
}

/* The green curve is itself a Bézier curve, whose control points ride on the four rows' curves. */
static void mark_net(const struct sketch *sketch, const struct surfaces *shown, const xgfx_bicubic *patch)
{
    xgfx_vec3 column[4];
    xgfx_bicubic_column(patch, shown->uv.x, column);
    for (int i = 0; i < 4; i++) {
        if (i > 0)
            sketch_dashed(sketch, column[i - 1], column[i], INK_GREEN);
        sketch_dot(sketch, column[i], NULL, INK_GREEN);
    }
    for (int i = 0; i < 16; i++) {
        const xgfx_vec3 *point = &patch->points[i / 4][i % 4];
        if (shown->design.patches)
            sketch_dot(sketch, *point, NULL, INK_TEXT);
        else
            sketch_handle(sketch, *point, point, NULL, NULL, INK_CYAN);
    }
}

static void mark_point(const struct sketch *sketch, const struct surfaces *shown, xgfx_surface_sample sample)
{
    const float u = shown->uv.x, v = shown->uv.y, step = 0.002F, length = shown->camera.extent.radius * 0.36F;
    const xgfx_vec3 directions[] = {xgfx_vec3_subtract(place(shown, u + step, v), place(shown, u - step, v)),
                                    xgfx_vec3_subtract(place(shown, u, v + step), place(shown, u, v - step)),
                                    sample.normal};
    for (int i = 0; i < 3; i++)
        sketch_arrow(sketch, sample.position, xgfx_vec3_scale(xgfx_vec3_normalize(directions[i]), length),
                     (const char *[]){"∂P/∂u", "∂P/∂v", "N"}[i], axis_inks[i]);
    sketch_picker(sketch, sample.position, slide, NULL);
}

static void note_domain(struct page *page, const struct surfaces *shown)
{
    struct plot plot;
    if (!note_plot(page, &plot, &(struct plot_desc){.high = {1, 1}, .x_label = "u", .y_label = "v"}))
        return;
    plot_line(&plot, (xgfx_vec2){0, shown->uv.y}, (xgfx_vec2){1, shown->uv.y}, 2, INK_RED);
    plot_line(&plot, (xgfx_vec2){shown->uv.x, 0}, (xgfx_vec2){shown->uv.x, 1}, 2, INK_GREEN);
    handle_point(&plot, &shown->uv, 0, NULL, INK_TEXT);
}

static void note_mesh(struct page *page, const struct workpiece *workpiece, double exact)
{
    note_value(page, "triangles", "%zu", workpiece->mesh->triangle_count);
    note_value(page, "their area", "%.5g", workpiece->area);
    if (!isnan(exact))
        note_value(page, "exact area", "%.5g  (%.2f%% more)", exact, 100 * (exact / workpiece->area - 1));
}

void surfaces_draw_sheet(xgfx_frame *frame, const struct surfaces *shown)
{
    const int kind = shown->design.shape;
    const char *hint = kind == SHAPE_AUTO ? "Pick a shape to see how a formula becomes such a mesh."
                       : kind == XGFX_SHAPE_BEZIER
                           ? "The surface follows its net, and touches only the corners. Drag the points."
                           : "A square of (u, v), bent into shape. Drag the point, and change the tessellation.";
    struct page page = page_begin(frame, shown, &(struct page_desc){.title = lessons[kind].title, .hint = hint});
    const struct workpiece *workpiece = surfaces_workpiece(shown, frame);
    if (!workpiece)
        return;
    const struct sketch sketch = sketch_framed(&page, page.main, camera_for_frame(&shown->camera, frame));
    render(&sketch, shown, workpiece->mesh, frame);
    if (!page.small)
        note_formula(&page, INK_TEXT, "%s", lessons[kind].formula);
    if (kind == SHAPE_AUTO) {
        note_mesh(&page, workpiece, NAN);
        return;
    }
    const xgfx_shape shape = design_shape(&shown->design);
    const xgfx_surface_sample sample = xgfx_shape_sample(&shape, (size_t)shown->piece, shown->uv.x, shown->uv.y);
    if (kind == XGFX_SHAPE_BEZIER && shown->control_net)
        mark_net(&sketch, shown, &shape.patches[shown->piece]);
    mark_point(&sketch, shown, sample);
    note_vector(&page, INK_TEXT, "P", sample.position);
    if (!page.small) {
        note_vector(&page, INK_BLUE, "N", xgfx_vec3_normalize(sample.normal));
        note_text(&page, INK_MUTED, "N is along ∂P/∂u × ∂P/∂v.");
    }
    note_heading(&page, "Tessellation %d", shown->design.tessellation);
    note_mesh(&page, workpiece, xgfx_shape_area(&shape));
    note_domain(&page, shown);
}

void surfaces_report_sheet(xgfx_report *report, xgfx_frame *frame, const struct surfaces *shown)
{
    const struct workpiece *workpiece = surfaces_workpiece(shown, frame);
    if (!workpiece)
        return;
    report_number(report, "triangles", (double)workpiece->mesh->triangle_count);
    report_float(report, "area", workpiece->area);
    if (!design_is_made(&shown->design))
        return;
    const xgfx_shape shape = design_shape(&shown->design);
    const xgfx_surface_sample sample = xgfx_shape_sample(&shape, (size_t)shown->piece, shown->uv.x, shown->uv.y);
    report_float(report, "exact-area", (float)xgfx_shape_area(&shape));
    report_number(report, "pieces", (double)xgfx_shape_pieces(&shape));
    report_vector(report, "position", sample.position);
    report_vector(report, "normal", xgfx_vec3_normalize(sample.normal));
}
