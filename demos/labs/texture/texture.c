#include "demos/labs/texture/texture.h"

#include <stdlib.h>

#include "demos/kit/visible.h"
#include "xgfx/geometry/shapes.h"
#include "xgfx/io/io.h"

#define T struct texture
VISIBLE_IF(T, is_color, shown->effect == EFFECT_COLOR)
VISIBLE_IF(T, is_warp, shown->effect == EFFECT_WARP)
VISIBLE_IF(T, is_solid, shown->effect == EFFECT_SOLID)
VISIBLE_IF(T, is_scene, !is_warp(shown))
VISIBLE_IF(T, has_shape, is_scene(shown) && shown->built_in)
VISIBLE_IF(T, has_mapping, effect_has_colors(shown->effect))
VISIBLE_IF(T, has_ray, has_mapping(shown) && shown->mapping != XGFX_MAPPING_UV)
VISIBLE_IF(T, repeats, effect_has_colors(shown->effect) || effect_has_heights(shown->effect))
VISIBLE_IF(T, reflects, shown->effect == EFFECT_SPHERE_MAP || shown->effect == EFFECT_CUBE_MAP)
VISIBLE_IF(T, has_strength, effect_has_heights(shown->effect) || reflects(shown) || shown->effect == EFFECT_MIRROR)

#define POINT(name, at, text) \
    XGFX_VECTOR(T, name, .initial = (at), .min = 0, .max = 1, .visible = is_warp, .help = (text))
static const xgfx_param params[] = {
    XGFX_GROUP(.label = "Texture"),
    XGFX_CHOICE(T, effect, .initial = "color", .help = "What the image is used for",
                .choices = "color|bump|displacement|transparency|sphere-map|cube-map|shadow-map|mirror|solid|warp"),
    XGFX_CHOICE(T, view, .initial = "footprint", .choices = "footprint|levels|affine", .visible = is_color,
                .help = "One pixel in the texture, the mipmap levels in false colour, or affine beside correct"),
    XGFX_CHOICE(T, shape, .initial = "auto", .choices = "plane|sphere|torus|knot|auto", .visible = has_shape,
                .help = "The model, if there is no file"),
    XGFX_FLOAT(T, repeat, .initial = "3", .min = 0.1F, .max = 64, .logarithmic = true, .visible = repeats,
               .help = "How many images the coordinates span"),
    XGFX_CHOICE(T, wrap, .initial = "repeat", .choices = "repeat|clamp|mirror|border", .visible = repeats,
                .help = "What lies beyond the image"),
    XGFX_CHOICE(T, combine, .initial = "modulate", .choices = "modulate|decal|replace", .visible = is_color,
                .help = "The texel multiplies the colour, lies over the lit colour, or replaces it"),
    XGFX_CHOICE(T, mapping, .initial = "uv", .choices = "uv|plane|cylinder|sphere|cube", .visible = has_mapping,
                .help = "The model's own coordinates, or a shape around it"),
    XGFX_CHOICE(T, along, .initial = "shape-normal", .choices = "shape-normal|centroid|normal|reflection",
                .visible = has_ray, .help = "The ray from a point of the model to that shape"),
    XGFX_CHOICE(T, pattern, .initial = "marble", .choices = "image|marble|wood|clouds|fire", .visible = is_solid,
                .help = "A 3D image, or a function of Perlin noise"),
    XGFX_FLOAT(T, strength, .initial = "0.5", .min = 0, .max = 1, .visible = has_strength, .help = "Of the effect"),
    XGFX_VECTOR(T, probe, .initial = "0.58,0.5", .min = 0, .max = 1, .visible = is_scene,
                .help = "The pixel that is followed, in shares of the scene from its top left"),
    XGFX_BOOL(T, explain_probe, .initial = "off", .visible = is_scene, .label = "Explain",
              .help = "Follow the probe's pixel through the whole pipeline"),
    POINT(from_a, "0.05,0.05", "Point A of the source, in shares of its size"),
    POINT(from_b, "0.95,0.05", "Point B of the source"),
    POINT(from_c, "0.95,0.95", "Point C of the source"),
    POINT(from_d, "0.05,0.95", "Point D of the source"),
    POINT(to_a, "0.34,0.12", "Where A goes"),
    POINT(to_b, "0.74,0.18", "Where B goes"),
    POINT(to_c, "0.94,0.86", "Where C goes"),
    POINT(to_d, "0.06,0.8", "Where D goes"),
    XGFX_TABLE(T, look, .table = surface_params),
    XGFX_TABLE(T, camera, .table = camera_params, .visible = is_scene),
    XGFX_TABLE(T, look, .table = light_params, .visible = is_scene),
    XGFX_TABLE(T, look, .table = display_params, .visible = is_scene),
    {0},
};
#undef T

static const struct {
    void (*draw)(xgfx_frame *frame, const struct texture *shown);
    void (*report)(xgfx_report *report, xgfx_frame *frame, const struct texture *shown);
} views[] = {
    [VIEW_FOOTPRINT] = {texture_draw_filtering, texture_report_filtering},
    [VIEW_LEVELS] = {texture_draw_filtering, texture_report_filtering},
    [VIEW_AFFINE] = {texture_draw_affine, texture_report_affine},
    [VIEW_EFFECT] = {texture_draw_effect, texture_report_effect},
    [VIEW_WARP] = {texture_draw_warp, texture_report_warp},
};

static enum texture_view view_of(const struct texture *shown)
{
    return is_color(shown) ? shown->view : is_warp(shown) ? VIEW_WARP : VIEW_EFFECT;
}

/* The plane is two triangles, which shows affine mapping at its worst; the others are fine enough to displace. */
static bool build_shapes(struct exhibit *exhibit, xgfx_error *error)
{
    static const xgfx_knot torus = {.around = 1, .radius = 1, .thickness = 0.5F};
    static const xgfx_knot knot = {.around = 2, .through = 3, .radius = 1, .swing = 0.45F, .thickness = 0.28F};
    xgfx_model *models = exhibit->models;
    exhibit->model_count = SHAPE_COUNT;
    return xgfx_mesh_tessellate(&models[SHAPE_PLANE].mesh, level_square, NULL, 1, 1, error) &&
           xgfx_mesh_tessellate(&models[SHAPE_SPHERE].mesh, xgfx_sphere_surface, NULL, 192, 96, error) &&
           xgfx_mesh_tessellate(&models[SHAPE_TORUS].mesh, xgfx_knot_surface, &torus, 192, 96, error) &&
           xgfx_mesh_tessellate(&models[SHAPE_KNOT].mesh, xgfx_knot_surface, &knot, 384, 48, error);
}

static void release(void *loaded)
{
    struct texture_subject *subject = loaded;
    for (int i = 0; i < IMAGE_COUNT; i++)
        xgfx_image_release(&subject->images[i]);
    free(subject->displaced);
    exhibit_release(subject);
}

static void *load(const char *path, const xgfx_monitor *monitor, xgfx_error *error)
{
    struct texture_subject *subject = exhibit_load(sizeof *subject, path, build_shapes, monitor, error);
    if (!subject)
        return NULL;
    for (size_t i = 0; i < subject->exhibit.model_count; i++)
        subject->extents[i] = path ? subject->exhibit.extent : extent_of(&subject->exhibit.models[i], 1);
    if (!path)
        subject->extents[SHAPE_PLANE].framing = 0.4F; /* from close by, it runs from magnified to minified */
    if (texture_paint_images(subject->images, error))
        return subject;
    release(subject);
    return NULL;
}

static enum shape suited_shape(const struct texture *shown)
{
    if (is_color(shown))
        return shown->mapping == XGFX_MAPPING_UV ? SHAPE_PLANE : SHAPE_TORUS;
    const bool round = effect_has_heights(shown->effect) || shown->effect == EFFECT_TRANSPARENCY || is_solid(shown);
    return round ? SHAPE_SPHERE : SHAPE_KNOT;
}

static void resolve(void *values, const void *loaded, int width, int height)
{
    struct texture *shown = values;
    const struct texture_subject *subject = loaded;
    shown->built_in = subject->exhibit.built_in;
    if (!shown->built_in)
        shown->shape = 0;
    else if (shown->shape == SHAPE_AUTO)
        shown->shape = suited_shape(shown);
    camera_resolve(&shown->camera, &subject->extents[shown->shape], GROUND_REACH, width, height);
    if (isnan(shown->look.color.red) && !effect_has_heights(shown->effect))
        shown->look.color = xgfx_rgb_gray(1);
    look_resolve(&shown->look, &shown->camera, &subject->exhibit.models[shown->shape]);
    shown->look.textured = repeats(shown);
    shown->look.image_only = is_warp(shown);
}

static void draw(xgfx_frame *frame, void *shown)
{
    views[view_of(shown)].draw(frame, shown);
}

static bool input(const xgfx_event *event, const xgfx_view *view, void *user)
{
    return is_warp(user) ? page_input(event, view, user) : sketch_input(event, view, user);
}

static void report(xgfx_report *report, xgfx_frame *frame, const void *shown)
{
    views[view_of(shown)].report(report, frame, shown);
}

const xgfx_app_desc texture_lab = {
    .name = "texture",
    .title = "Texture",
    .help = "Filters, mipmaps, mappings, and nine other things to do with an image. Drag the probe to follow a pixel.",
    .hints = CAMERA_HINTS,
    .params = params,
    .user_size = sizeof(struct texture),
    .draw = draw,
    .load = load,
    .release = release,
    .extensions = xgfx_model_extensions,
    .resolve = resolve,
    .input = input,
    .commands = camera_commands,
    .report = report,
};
