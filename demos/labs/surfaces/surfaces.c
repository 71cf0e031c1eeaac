#include "demos/labs/surfaces/surfaces.h"

#include <stdio.h>
#include <stdlib.h>

#include "xgfx/base/path.h"
#include "xgfx/io/io.h"
#include "xgfx/io/surface_file.h"
#include "xgfx/math/scalar.h"
#include "xgfx/math/transform.h"

static bool is_spherical(const void *values)
{
    return ((const struct surfaces *)values)->view == VIEW_SPHERICAL;
}

static bool has_surface(const void *values)
{
    return !is_spherical(values);
}

static bool is_sheet(const void *values)
{
    return ((const struct surfaces *)values)->view == VIEW_SURFACE;
}

static bool has_point(const void *values)
{
    return is_sheet(values) && ((const struct surfaces *)values)->design.shape != SHAPE_AUTO;
}

static bool has_pieces(const void *values)
{
    const xgfx_shape shape = design_shape(&((const struct surfaces *)values)->design);
    return has_point(values) && xgfx_shape_pieces(&shape) > 1;
}

static bool has_net(const void *values)
{
    return is_sheet(values) && ((const struct surfaces *)values)->design.shape == XGFX_SHAPE_BEZIER;
}

static bool is_detail(const void *values)
{
    return ((const struct surfaces *)values)->view == VIEW_DETAIL;
}

#define S struct surfaces
static const xgfx_param params[] = {
    XGFX_GROUP(.label = "Shape"),
    XGFX_CHOICE(S, view, .initial = "surface", .choices = "surface|normals|detail|spherical",
                .help = "One surface, exact and averaged normals, levels of detail, or spherical coordinates"),
    XGFX_TABLE(S, design, .table = design_params, .visible = has_surface),
    XGFX_GROUP(.label = "Show"),
    XGFX_VECTOR(S, uv, .initial = "auto", .automatic = true, .min = 0, .max = 1, .visible = has_point, .label = "u, v",
                .help = "The parameters of the marked point"),
    XGFX_INT(S, piece, .initial = "0", .min = 0, .max = XGFX_MAX_BICUBICS, .slider_min = 0, .slider_max = 31,
             .visible = has_pieces, .help = "The face, lid or patch that it is on, from 0"),
    XGFX_BOOL(S, edges, .initial = "on", .visible = has_surface,
              .help = "The triangles' edges, unless a FILE has over 20,000"),
    XGFX_BOOL(S, control_net, .initial = "on", .visible = has_net, .help = "The patches' control points, joined"),
    XGFX_BOOL(S, show_normals, .initial = "off", .visible = is_sheet, .label = "Normals",
              .help = "A line along each vertex's normal"),
    XGFX_FLOAT(S, opacity, .initial = "auto", .automatic = true, .min = 0, .max = 1, .visible = has_surface,
               .help = "Below 1, the surface is seen through; auto does that to the Klein bottle"),
    XGFX_FLOAT(S, cell_angle, .initial = "2.5", .min = 0.5F, .max = 10, .unit = "°", .visible = is_detail,
               .help = "How long a cell may look from the eye"),
    XGFX_VECTOR(S, point, .initial = "0.8,1,0.9", .min = -1e6F, .max = 1e6F, .slider_min = -1.5F, .slider_max = 1.5F,
                .resets = "r|theta|phi", .visible = is_spherical, .help = "x, y and z"),
    XGFX_FLOAT(S, r, .initial = "auto", .automatic = true, .min = 0, .max = 1e6F, .slider_min = 0, .slider_max = 2,
               .visible = is_spherical, .label = "r", .help = "Its distance from the origin"),
    XGFX_FLOAT(S, theta, .initial = "auto", .automatic = true, .min = 0, .max = 180, .unit = "°",
               .visible = is_spherical, .label = "θ", .help = "Its angle from z"),
    XGFX_FLOAT(S, phi, .initial = "auto", .automatic = true, .min = -180, .max = 180, .unit = "°",
               .visible = is_spherical, .label = "φ", .help = "Its azimuth, from x towards y"),
    XGFX_TABLE(S, look, .table = surface_params, .visible = has_surface),
    XGFX_TABLE(S, camera, .table = camera_params),
    XGFX_TABLE(S, look, .table = light_params, .visible = has_surface),
    XGFX_TABLE(S, look, .table = display_params),
    {0},
};
#undef S

#define PATCH_EXTENSIONS "txt|bpt"

static const char *extensions(void)
{
    static _Thread_local char list[256];
    snprintf(list, sizeof list, "%s|" PATCH_EXTENSIONS, xgfx_model_extensions());
    return list;
}

static void release(void *loaded)
{
    struct surfaces_subject *subject = loaded;
    if (subject) {
        workpiece_release(&subject->workpiece);
        free(subject->patches);
    }
    exhibit_release(subject);
}

static bool load_patches(struct surfaces_subject *subject, const char *path, xgfx_error *error)
{
    subject->patches = xgfx_bicubics_load(path, &subject->patch_count, error);
    const xgfx_shape shape = {XGFX_SHAPE_BEZIER, .patches = subject->patches, .patch_count = subject->patch_count};
    xgfx_model coarse = {0};
    if (!subject->patches || !xgfx_mesh_from_shape(&coarse.mesh, &shape, 6, error))
        return false;
    subject->exhibit.extent = extent_of(&coarse, 1);
    xgfx_model_release(&coarse);
    return true;
}

static void *load(const char *path, const xgfx_monitor *monitor, xgfx_error *error)
{
    const bool patches = path && xgfx_path_has_extension(path, PATCH_EXTENSIONS);
    struct surfaces_subject *subject = exhibit_load(sizeof *subject, patches ? NULL : path, NULL, monitor, error);
    if (!subject || !patches || load_patches(subject, path, error))
        return subject;
    release(subject);
    return NULL;
}

static void resolve_design(struct surfaces *shown, const struct surfaces_subject *subject)
{
    static const int shapes[] = {XGFX_SHAPE_TORUS, XGFX_SHAPE_CYLINDER, XGFX_SHAPE_TORUS, XGFX_SHAPE_SPHERE};
    struct design *design = &shown->design;
    design->patches = subject->patches;
    design->patch_count = subject->patch_count;
    if (design->shape == SHAPE_AUTO && (subject->exhibit.built_in || shown->view >= VIEW_DETAIL))
        design->shape = subject->patches ? XGFX_SHAPE_BEZIER : shapes[shown->view];
    const bool klein = design->shape == XGFX_SHAPE_KLEIN;
    const bool ring = design->shape == XGFX_SHAPE_TORUS || design->shape == XGFX_SHAPE_SUPERTOROID;
    shown->opacity = given_or(shown->opacity, klein ? 0.45F : 1);
    if (isnan(shown->uv.x)) /* on the side that faces the eye */
        shown->uv = (xgfx_vec2){klein ? 0.15F : 0.53F, ring ? 0.14F : klein ? 0.25F : 0.6F};
    if (design->shape == SHAPE_AUTO)
        return;
    const xgfx_shape shape = design_shape(design);
    const size_t pieces = xgfx_shape_pieces(&shape);
    const int usual = pieces > 3                                                          ? 6
                      : shape.kind == XGFX_SHAPE_PLANE || shape.kind == XGFX_SHAPE_BEZIER ? 16
                      : klein                                                             ? 24
                                                                                          : 36;
    if (design->tessellation == 0)
        design->tessellation = shown->view == VIEW_NORMALS ? xgfx_max_int(usual / 3, 4) : usual;
    shown->piece = xgfx_min_int(shown->piece, (int)pieces - 1);
}

/* Each of r, theta and phi that is given overrides the point's own. */
static struct extent resolve_point(struct surfaces *shown)
{
    const xgfx_spherical own = xgfx_spherical_of(shown->point);
    const bool overridden = !isnan(shown->r) || !isnan(shown->theta) || !isnan(shown->phi);
    shown->r = given_or(shown->r, own.radius);
    shown->theta = given_or(shown->theta, own.polar);
    shown->phi = given_or(shown->phi, own.azimuth);
    if (overridden)
        shown->point = xgfx_spherical_point((xgfx_spherical){shown->r, shown->theta, shown->phi});
    return (struct extent){.radius = shown->r <= 2 ? 2 : exp2f(ceilf(log2f(shown->r)))};
}

static void resolve(void *values, const void *loaded, int width, int height)
{
    struct surfaces *shown = values;
    const struct surfaces_subject *subject = loaded;
    resolve_design(shown, subject);
    const int shape = shown->design.shape;
    struct extent extent = resolve_point(shown);
    if (has_surface(shown))
        extent = shape == SHAPE_AUTO || (shape == XGFX_SHAPE_BEZIER && subject->patches)
                     ? subject->exhibit.extent
                     : design_extent(&shown->design);
    if (shape != SHAPE_AUTO && has_surface(shown))
        camera_prefer(&shown->camera, shape == XGFX_SHAPE_KLEIN ? 5 : 30, shape == XGFX_SHAPE_KLEIN ? 5 : 30);
    camera_resolve(&shown->camera, &extent, 2, width, height);
    if (shape != SHAPE_AUTO && isnan(shown->look.color.red))
        shown->look.color = xgfx_rgb_from_pixel(0xffb4bed2); /* quiet, under coloured marks */
    look_resolve(&shown->look, &shown->camera, shape == SHAPE_AUTO ? subject->exhibit.models : &subject->exhibit.ball);
}

static void draw(xgfx_frame *frame, void *values)
{
    const struct surfaces *shown = values;
    struct surfaces_subject *subject = frame->subject;
    if (shown->view == VIEW_SPHERICAL) {
        surfaces_draw_spherical(frame, shown);
    } else if (shown->view == VIEW_DETAIL) {
        surfaces_draw_detail(frame, shown);
    } else if (workpiece_update(&subject->workpiece, shown, &subject->exhibit, &frame->error)) {
        (is_sheet(shown) ? surfaces_draw_sheet : surfaces_draw_normals)(frame, shown, &subject->workpiece);
        snprintf(frame->status, sizeof frame->status, "%zu triangles", subject->workpiece.mesh->triangle_count);
    }
}

/* A dragged point takes over from its spherical coordinates. */
static bool input(const xgfx_event *event, const xgfx_view *view, void *user)
{
    struct surfaces *surfaces = user;
    const xgfx_vec3 before = surfaces->point;
    const bool used = sketch_input(event, view, user);
    if (xgfx_vec3_length(xgfx_vec3_subtract(surfaces->point, before)) > 0)
        surfaces->r = surfaces->theta = surfaces->phi = NAN;
    return used;
}

static void report_mesh(xgfx_report *report, const struct surfaces *shown, const struct workpiece *workpiece)
{
    const xgfx_shape shape = design_shape(&shown->design);
    report_float(report, "triangles", (float)workpiece->mesh->triangle_count);
    report_float(report, "area", workpiece->area);
    if (shown->design.shape != SHAPE_AUTO) {
        const xgfx_surface_sample sample = xgfx_shape_sample(&shape, (size_t)shown->piece, shown->uv.x, shown->uv.y);
        report_float(report, "exact-area", (float)xgfx_shape_area(&shape));
        report_float(report, "pieces", (float)xgfx_shape_pieces(&shape));
        report_vector(report, "position", sample.position);
        report_vector(report, "normal", xgfx_vec3_normalize(sample.normal));
    }
    if (shown->view == VIEW_NORMALS) {
        report_float(report, "mean-error", workpiece->mean_error);
        report_float(report, "worst-error", workpiece->worst_error);
    }
}

static void report(xgfx_report *report, xgfx_frame *frame, const void *values)
{
    const struct surfaces *shown = values;
    struct workpiece workpiece = {0};
    xgfx_error error;
    if (shown->view == VIEW_SPHERICAL) {
        report_vector(report, "point", shown->point);
        report_floats(report, "spherical", (const float[]){shown->r, shown->theta, shown->phi}, 3);
    } else if (shown->view == VIEW_DETAIL) {
        float distances[DETAIL_LEVELS], cells[DETAIL_LEVELS];
        for (int i = 0; i < DETAIL_LEVELS; i++) {
            distances[i] = detail_distance(shown, i);
            cells[i] = (float)detail_cells(shown, i);
        }
        report_floats(report, "distances", distances, DETAIL_LEVELS);
        report_floats(report, "cells", cells, DETAIL_LEVELS);
    } else if (workpiece_update(&workpiece, shown, frame->subject, &error)) {
        report_mesh(report, shown, &workpiece);
    } else {
        xgfx_report_fail(report, &error);
    }
    workpiece_release(&workpiece);
}

static bool export_file(const char *path, const void *subject, const void *values, xgfx_error *error)
{
    const struct surfaces *shown = values;
    struct workpiece workpiece = {0};
    const bool saved = workpiece_update(&workpiece, shown, subject, error) &&
                       xgfx_mesh_save_obj(workpiece.mesh, shown->camera.extent.origin, path, error);
    workpiece_release(&workpiece);
    return saved;
}

const xgfx_app_desc surfaces_lab = {
    .name = "surfaces",
    .title = "Surfaces",
    .help = "Turns formulas into triangles. Pick a shape, change its tessellation, and drag the point over it.",
    .hints = CAMERA_HINTS,
    .params = params,
    .user_size = sizeof(struct surfaces),
    .draw = draw,
    .load = load,
    .release = release,
    .extensions = extensions,
    .resolve = resolve,
    .input = input,
    .commands = camera_commands,
    .report = report,
    .export_extensions = "obj",
    .export_file = export_file,
};
