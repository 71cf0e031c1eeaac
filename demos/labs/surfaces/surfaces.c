#include "demos/labs/surfaces/surfaces.h"

#include <stdio.h>
#include <stdlib.h>

#include "demos/kit/visible.h"
#include "xgfx/base/path.h"
#include "xgfx/io/io.h"
#include "xgfx/io/obj_export.h"
#include "xgfx/io/patch_file.h"

static bool is_in_pieces(const struct design *design)
{
    const xgfx_shape shape = design_shape(design);
    return xgfx_shape_pieces(&shape) > 1;
}

#define S struct surfaces
VISIBLE_IF(S, is_sheet, shown->view == VIEW_SURFACE)
VISIBLE_IF(S, is_detail, shown->view == VIEW_DETAIL)
VISIBLE_IF(S, is_spherical, shown->view == VIEW_SPHERICAL)
VISIBLE_IF(S, has_surface, !is_spherical(shown))
VISIBLE_IF(S, has_point, is_sheet(shown) && design_is_made(&shown->design))
VISIBLE_IF(S, has_pieces, has_point(shown) && is_in_pieces(&shown->design))
VISIBLE_IF(S, has_net, is_sheet(shown) && shown->design.shape == XGFX_SHAPE_BEZIER)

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

static const struct {
    void (*draw)(xgfx_frame *frame, const struct surfaces *shown);
    void (*report)(xgfx_report *report, xgfx_frame *frame, const struct surfaces *shown);
} views[] = {
    [VIEW_SURFACE] = {surfaces_draw_sheet, surfaces_report_sheet},
    [VIEW_NORMALS] = {surfaces_draw_normals, surfaces_report_normals},
    [VIEW_DETAIL] = {surfaces_draw_detail, surfaces_report_detail},
    [VIEW_SPHERICAL] = {surfaces_draw_spherical, surfaces_report_spherical},
};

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
    workpiece_release(&subject->workpiece);
    free(subject->patches);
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

static int usual_tessellation(const xgfx_shape *shape)
{
    if (xgfx_shape_pieces(shape) > 3)
        return 6;
    if (shape->kind == XGFX_SHAPE_PLANE || shape->kind == XGFX_SHAPE_BEZIER)
        return 16;
    return shape->kind == XGFX_SHAPE_KLEIN ? 24 : 36;
}

/* On the side that faces the eye at first. */
static xgfx_vec2 usual_uv(int shape)
{
    if (shape == XGFX_SHAPE_KLEIN)
        return (xgfx_vec2){0.15F, 0.25F};
    return (xgfx_vec2){0.53F, shape == XGFX_SHAPE_TORUS || shape == XGFX_SHAPE_SUPERTOROID ? 0.14F : 0.6F};
}

/* Only two views can show a FILE's mesh. */
static void resolve_design(struct surfaces *shown, const struct surfaces_subject *subject)
{
    static const int suited[] = {
        [VIEW_SURFACE] = XGFX_SHAPE_TORUS,
        [VIEW_NORMALS] = XGFX_SHAPE_CYLINDER,
        [VIEW_DETAIL] = XGFX_SHAPE_TORUS,
        [VIEW_SPHERICAL] = XGFX_SHAPE_SPHERE,
    };
    struct design *design = &shown->design;
    design->patches = subject->patches;
    design->patch_count = subject->patch_count;
    if (!design_is_made(design) && (subject->exhibit.built_in || is_detail(shown) || is_spherical(shown)))
        design->shape = subject->patches ? XGFX_SHAPE_BEZIER : suited[shown->view];
    shown->opacity = given_or(shown->opacity, design->shape == XGFX_SHAPE_KLEIN ? 0.45F : 1);
    if (isnan(shown->uv.x))
        shown->uv = usual_uv(design->shape);
    if (!design_is_made(design))
        return;
    const xgfx_shape shape = design_shape(design);
    const int usual = usual_tessellation(&shape);
    if (design->tessellation == 0)
        design->tessellation = shown->view == VIEW_NORMALS ? xgfx_max_int(usual / 3, 4) : usual;
    shown->piece = xgfx_min_int(shown->piece, (int)xgfx_shape_pieces(&shape) - 1);
}

/* Each of r, theta and phi that is given overrides the point's own. Returns what to frame, which grows in steps. */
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
    const bool made = design_is_made(&shown->design);
    const bool from_file = !made || (shown->design.shape == XGFX_SHAPE_BEZIER && subject->patches);
    struct extent extent = resolve_point(shown);
    if (has_surface(shown))
        extent = from_file ? subject->exhibit.extent : design_extent(&shown->design);
    const float angle = shown->design.shape == XGFX_SHAPE_KLEIN ? 5 : 30; /* the bottle is best seen from its side */
    if (made && has_surface(shown))
        camera_prefer(&shown->camera, angle, angle);
    camera_resolve(&shown->camera, &extent, 2, width, height);
    if (made && isnan(shown->look.color.red))
        shown->look.color = xgfx_rgb_from_pixel(0xffb4bed2); /* quiet, under coloured marks */

    /* Like any shape, the ball has texture coordinates and no colours. */
    look_resolve(&shown->look, &shown->camera, made ? &subject->exhibit.ball : subject->exhibit.models);
}

static void draw(xgfx_frame *frame, void *values)
{
    const struct surfaces *shown = values;
    views[shown->view].draw(frame, shown);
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

static void report(xgfx_report *report, xgfx_frame *frame, const void *values)
{
    const struct surfaces *shown = values;
    views[shown->view].report(report, frame, shown);
}

static void export_file(const char *path, xgfx_frame *frame, const void *values)
{
    const struct surfaces *shown = values;
    const struct workpiece *workpiece = surfaces_workpiece(shown, frame);
    if (workpiece)
        xgfx_mesh_save_obj(workpiece->mesh, shown->camera.extent.origin, path, &frame->error);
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
