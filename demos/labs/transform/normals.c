/* Normals under an uneven scale: by the matrix itself, which is wrong, and by its inverse transpose. */
#include "demos/labs/transform/transform.h"
#include "xgfx/base/memory.h"
#include "xgfx/math/affine.h"

enum { SPOKES = 24 };

/* A point of the stretched ball's outline, with its normal worked out both ways. */
struct slope {
    xgfx_vec3 point, tangent, right, wrong;
};

static xgfx_mat4 stretch_matrix(const struct transform *shown)
{
    return xgfx_mat4_multiply(xgfx_mat4_shear((xgfx_vec3){shown->skew, 0, 0}, zero_point),
                              xgfx_mat4_scaling(shown->stretch));
}

static struct slope stretch_slope(const struct transform *shown, float degrees)
{
    const xgfx_mat4 matrix = stretch_matrix(shown);
    const xgfx_vec3 normal = {cosf(xgfx_radians(degrees)), sinf(xgfx_radians(degrees)), 0};
    return (struct slope){
        .point = xgfx_mat4_point(&matrix, normal),
        .tangent = xgfx_vec3_normalize(xgfx_mat4_direction(&matrix, (xgfx_vec3){-normal.y, normal.x, 0})),
        .right = xgfx_mat4_normal(&matrix, normal),
        .wrong = xgfx_vec3_normalize(xgfx_mat4_direction(&matrix, normal)),
    };
}

/* The renderer would get the normals right, so it is given a mesh that is transformed already. */
static void render(const struct sketch *sketch, const struct transform *shown, bool right)
{
    xgfx_frame *frame = sketch->plot.page->frame;
    const struct exhibit *exhibit = frame->subject;
    xgfx_mat4 matrix = stretch_matrix(shown), place = shown->from_file;
    if (!exhibit->built_in) { /* centred, like the ball */
        place.at[1][3] -= xgfx_mat4_point(&place, exhibit->extent.center).y;
        matrix = xgfx_mat4_multiply(matrix, place);
    }
    const xgfx_mat4 for_normals = right ? xgfx_affine_for_normals(&matrix) : matrix;
    xgfx_model model = exhibit->built_in ? exhibit->ball : exhibit->models[0];
    const xgfx_mesh source = model.mesh;
    xgfx_vec3 *vectors = xgfx_allocate(2 * source.vertex_count, sizeof *vectors, &frame->error);
    if (!vectors)
        return;
    model.mesh.positions = vectors;
    model.mesh.normals = source.normals ? vectors + source.vertex_count : NULL;
    for (size_t i = 0; i < source.vertex_count; i++) {
        vectors[i] = xgfx_mat4_point(&matrix, source.positions[i]);
        if (source.normals)
            vectors[source.vertex_count + i] =
                xgfx_vec3_normalize(xgfx_mat4_direction(&for_normals, source.normals[i]));
    }
    struct wires wires = {0};
    if (!exhibit->built_in && !frame->bare)
        wires_add_normals(&wires, &model.mesh, 400, 0.07F, right ? INK_GREEN : INK_RED);
    xgfx_object objects[2] = {exhibit_object(&shown->look, &model, frame)};
    objects[1] = wires_object(&wires, sketch, 1);
    transform_render(sketch, shown, objects, 2);
    wires_release(&wires);
    free(vectors);
}

/* Where the line of sight meets the plane z = 0, back on the ball. */
static void slide(const struct drag *drag, void *user)
{
    const struct transform *shown = drag->view->shown;
    const xgfx_camera camera = camera_moved(shown->camera.camera, &shown->from_file);
    const xgfx_ray ray = drag_ray(drag, &camera);
    const xgfx_mat4 matrix = stretch_matrix(shown), inverse = xgfx_affine_inverse(&matrix);
    const xgfx_vec3 point = xgfx_mat4_point(&inverse, xgfx_ray_at(&ray, -ray.origin.z / ray.direction.z));
    if (isfinite(point.x + point.y) && drag->event->type == XGFX_EVENT_MOTION)
        ((struct transform *)user)->at = roundf(xgfx_spherical_of(point).azimuth);
}

static void mark(const struct sketch *sketch, const struct transform *shown, bool right)
{
    const xgfx_pixel ink = right ? INK_GREEN : INK_RED;
    for (int i = 1; i < SPOKES; i++) {
        const struct slope spoke = stretch_slope(shown, shown->at + 360 * (float)i / SPOKES);
        const xgfx_vec3 tip = xgfx_vec3_add_scaled(spoke.point, right ? spoke.right : spoke.wrong, 0.3F);
        sketch_line(sketch, spoke.point, tip, 1.6F, ink);
    }
    const struct slope slope = stretch_slope(shown, shown->at);
    const xgfx_vec3 normal = right ? slope.right : slope.wrong;
    const float angle = xgfx_angle_between(slope.tangent, normal);
    sketch_line(sketch, xgfx_vec3_add_scaled(slope.point, slope.tangent, -0.8F),
                xgfx_vec3_add_scaled(slope.point, slope.tangent, 0.8F), 1.6F, INK_TEXT);
    const xgfx_vec3 middle =
        sketch_arc(sketch, slope.point, xgfx_vec3_scale(normal, 0.42F), unit_axes[2], angle, ink, ink_faded(ink, 0.2F));
    sketch_arrow(sketch, slope.point, xgfx_vec3_scale(normal, 0.8F), "N'", ink);
    plot_label(&sketch->plot, sketch_at(sketch, middle), LABEL_ABOVE, ink, "%.0f°", angle);
    sketch_picker(sketch, slope.point, slide, NULL);
}

static void note_way(struct page *page, const char *name, const xgfx_mat4 *matrix, xgfx_vec3 tangent, xgfx_vec3 normal)
{
    float values[9];
    for (int i = 0; i < 9; i++)
        values[i] = matrix->at[i / 3][i % 3];
    if (page->small) {
        note_value(page, name, "N' · tangent = %.3f", xgfx_vec3_dot(normal, tangent));
        return;
    }
    note_matrix(page, name, values, 3, 3, NULL);
    note_value(page, "N' · tangent", "%.3f", xgfx_vec3_dot(normal, tangent));
}

void transform_draw_normals(xgfx_frame *frame, const struct transform *shown)
{
    const struct page_desc desc = {
        .title = "Transforming normals",
        .lines_below = (float)frame->image.width < 560 * frame->scale ? 2 : 5,
        .hint = "Stretched like an edge, a normal leans over, and the light goes wrong. Drag the point around.",
    };
    struct page page = page_begin(frame, shown, &desc);
    const struct exhibit *exhibit = frame->subject;
    for (int right = page.bare; right < 2; right++) {
        const char *caption = right ? "Right: by the inverse transpose" : "Wrong: by the matrix";
        const struct sketch sketch = transform_sketch(
            &page, page.bare ? page.main : page_pane(&page, page.main, 2, right, 1.3F, caption), shown);
        render(&sketch, shown, right);
        if (exhibit->built_in)
            mark(&sketch, shown, right);
    }
    const struct slope slope = stretch_slope(shown, shown->at);
    const xgfx_mat4 matrix = stretch_matrix(shown), inverse = xgfx_affine_inverse(&matrix);
    xgfx_mat4 transposed;
    for (int i = 0; i < 16; i++)
        transposed.at[i / 4][i % 4] = inverse.at[i % 4][i / 4];
    note_way(&page, "M", &matrix, slope.tangent, slope.wrong);
    note_way(&page, "Its inverse, transposed", &transposed, slope.tangent, slope.right);
    note_text(&page, INK_MUTED, "A tangent T becomes M T, and N' · M T must stay 0.");
    note_value(&page, "the wrong normal is off by", "%.1f°", xgfx_angle_between(slope.right, slope.wrong));
}

void transform_report_normals(xgfx_report *report, xgfx_frame *frame, const struct transform *shown)
{
    (void)frame;
    const struct slope slope = stretch_slope(shown, shown->at);
    report_vector(report, "normal", slope.right);
    report_vector(report, "wrong-normal", slope.wrong);
    report_float(report, "error", xgfx_angle_between(slope.right, slope.wrong));
}
