#include "demos/labs/viewer/viewer.h"

#include "demos/kit/report.h"
#include "demos/kit/visible.h"
#include "demos/solid/explain.h"
#include "xgfx/color/rgb.h"
#include "xgfx/io/io.h"
#include "xgfx/scene/lighting.h"

#define V struct viewer
VISIBLE_IF(V, is_lit, xgfx_shading_is_lit(shown->look.shading))
VISIBLE_IF(V, can_reflect, is_lit(shown) && shown->look.shading != XGFX_SHADING_GOURAUD)
VISIBLE_IF(V, has_bumps, shown->has_bumps && shown->look.shading == XGFX_SHADING_PHONG)
VISIBLE_IF(V, is_cut, shown->section != SECTION_OFF)
VISIBLE_IF(V, is_measuring, shown->measure && !isnan(shown->measure_to.x))

static const xgfx_param params[] = {
    XGFX_TABLE(V, look, .table = surface_params),
    XGFX_TABLE(V, camera, .table = camera_params),
    XGFX_TABLE(V, look, .table = display_params),
    XGFX_TABLE(V, look, .table = light_params),
    XGFX_GROUP(.label = "Effects", .collapsed = true),
    XGFX_CHOICE(V, floor, .initial = "auto", .choices = "off|on|auto",
                .help = "A floor under the model; auto has one in the built-in scene"),
    XGFX_CHOICE(V, shadows, .initial = "auto", .choices = "off|on|auto", .visible = is_lit,
                .help = "Shadows from a shadow map; auto has them in the built-in scene"),
    XGFX_FLOAT(V, reflection, .initial = "auto", .automatic = true, .min = 0, .max = 1, .visible = can_reflect,
               .help = "How much the model mirrors a studio around it"),
    XGFX_FLOAT(V, bump, .initial = "1", .min = 0, .max = 4, .visible = has_bumps,
               .help = "Strength of the materials' bump maps"),
    XGFX_FLOAT(V, opacity, .initial = "1", .min = 0, .max = 1, .help = "Below 1, the model is seen through"),
    XGFX_FLOAT(V, fog, .initial = "0", .min = 0, .max = 1,
               .help = "How far the model's back fades into the background"),
    XGFX_GROUP(.label = "Inspect", .collapsed = true),
    XGFX_BOOL(V, edges, .initial = "off", .help = "The triangles' edges, over the shading"),
    XGFX_BOOL(V, axes, .initial = "off", .help = "The directions of x, y and z"),
    XGFX_BOOL(V, grid, .initial = "off", .help = "A grid under the model, with the size of its cells"),
    XGFX_BOOL(V, dimensions, .initial = "off", .help = "The model's bounding box, with its sides' lengths"),
    XGFX_CHOICE(V, section, .initial = "off", .choices = "off|x|y|z", .help = "Cut the model open across this axis"),
    XGFX_FLOAT(V, section_at, .initial = "0.5", .min = 0, .max = 1, .visible = is_cut,
               .help = "Where to cut, from the low end to the high"),
    XGFX_BOOL(V, section_flip, .initial = "off", .visible = is_cut, .label = "Keep the other half",
              .help = "Keep the half that is usually cut away"),
    XGFX_BOOL(V, measure, .initial = "off", .help = "Click two points on the model for the distance between them"),
    XGFX_VECTOR(V, measure_from, .initial = "auto", .automatic = true, .visible = is_measuring, .label = "From",
                .help = "The first point, without the offset of survey coordinates; auto is none"),
    XGFX_VECTOR(V, measure_to, .initial = "auto", .automatic = true, .visible = is_measuring, .label = "To",
                .help = "The second point, likewise"),
    XGFX_VECTOR(V, explain, .initial = "auto", .automatic = true, .reports = true,
                .help = "x,y: follow this pixel through the pipeline, as Ctrl+click does; auto is none"),
    {0},
};
#undef V

static void *load(const char *path, const xgfx_monitor *monitor, xgfx_error *error)
{
    return exhibit_load(sizeof(struct exhibit), path, showcase_build, monitor, error);
}

/* A picture of normals, depths or wires is about the model alone. */
static bool has_floor(const struct viewer *shown, const struct exhibit *subject)
{
    return scenery_is_on(shown->floor, subject->built_in) &&
           (is_lit(shown) || shown->look.shading == XGFX_SHADING_UNLIT);
}

static void resolve(void *values, const void *loaded, int width, int height)
{
    struct viewer *shown = values;
    const struct exhibit *subject = loaded;
    const float reach = has_floor(shown, subject) || shown->grid ? GROUND_REACH : 1;
    camera_resolve(&shown->camera, &subject->extent, reach, width, height);
    look_resolve(&shown->look, &shown->camera, subject->models);
    shown->look.textured |= has_floor(shown, subject);
    shown->reflection = given_or(shown->reflection, subject->built_in ? 0.4F : 0);
    shown->canvas_width = width;
    shown->has_bumps = false;
    for (size_t i = 0; i < subject->model_count; i++)
        for (size_t j = 0; j < subject->models[i].material_count; j++)
            shown->has_bumps |= subject->models[i].materials[j].bump_map.image >= 0;
}

static xgfx_object make_object(const struct viewer *shown, size_t index, xgfx_frame *frame)
{
    const struct exhibit *subject = frame->subject;
    xgfx_object object = exhibit_object(&shown->look, &subject->models[index], frame);
    object.style.bump = shown->bump;
    object.style.edges = shown->edges;
    object.style.edge_color = xgfx_rgb_gray(0.1F);
    object.style.reflection = shown->reflection;
    if (index == 0) {
        object.style.opacity = shown->opacity;
    } else {
        object.style.texture = NULL;
        object.style.color = xgfx_rgb_gray(1);
        object.style.reflection /= 2;
    }
    return object;
}

enum { MAX_OBJECTS = MAX_MODELS + 2 }; /* with the floor and the grid */

static bool stage(const struct viewer *shown, xgfx_frame *frame, xgfx_object objects[MAX_OBJECTS], xgfx_scene *scene)
{
    struct exhibit *subject = frame->subject;
    *scene = look_scene(&shown->look, &shown->camera, frame);
    scene->objects = objects;
    for (size_t i = 0; i < subject->model_count; i++)
        objects[scene->object_count++] = make_object(shown, i, frame);
    const xgfx_vec3 up = scene->camera.up;
    if (has_floor(shown, subject))
        objects[scene->object_count++] = ground_floor(&subject->ground, &subject->extent, up, &objects->style);
    if (shown->grid)
        objects[scene->object_count++] = ground_grid(&subject->ground, &subject->extent, up, &objects->style);
    scene->lights[0].shadows = scenery_is_on(shown->shadows, subject->built_in) && is_lit(shown);
    scene->section = guides_section(shown);
    look_add_fog(scene, scene->camera.eye, &subject->extent, shown->fog);
    if (shown->reflection > 0)
        scene->environment = studio_environment(&subject->studio, frame);
    return frame->error.status == XGFX_OK;
}

/* A pixel that a smaller window has left outside is not explained, and neither is one of a draft. */
static bool can_explain(const struct viewer *shown, const xgfx_image *image)
{
    const xgfx_vec2 pixel = shown->explain;
    return image->width == shown->canvas_width && pixel.x >= 0 && pixel.x < (float)image->width && pixel.y >= 0 &&
           pixel.y < (float)image->height;
}

static void draw(xgfx_frame *frame, void *values)
{
    const struct viewer *shown = values;
    struct exhibit *subject = frame->subject;
    const xgfx_image *image = &frame->image;
    xgfx_object objects[MAX_OBJECTS] = {0};
    xgfx_scene scene;
    if (!stage(shown, frame, objects, &scene) || !studio_render(&subject->studio, &scene, image, frame))
        return;
    inventory_describe(subject, frame->status, sizeof frame->status);
    if (frame->bare)
        return;
    guides_draw(shown, &scene.camera, frame);
    struct probe probe;
    if (can_explain(shown, image) && explain_follow(&probe, &scene, image->width, image->height, shown->explain, frame))
        explain_draw(frame, xgfx_image_bounds(image), &probe);
}

/* No light makes a black model stand out against the usual background. */
static bool swap_background(const xgfx_event *event, xgfx_rgb *background)
{
    if (event->type != XGFX_EVENT_KEY_DOWN || event->key != 'b' || event->modifiers)
        return false;
    const bool is_dark = background->red + background->green + background->blue < 1.5F;
    *background = xgfx_rgb_from_pixel(is_dark ? 0xffc4c9d2 : 0xff202329);
    return true;
}

static bool input(const xgfx_event *event, const xgfx_view *view, void *user)
{
    struct viewer *viewer = user;
    return explain_input(event, &viewer->explain) || guides_pick(event, view, viewer) ||
           swap_background(event, &viewer->look.background) || camera_input(event, view, user);
}

static void report(xgfx_report *report, xgfx_frame *frame, const void *values)
{
    const struct viewer *shown = values;
    inventory_report(report, frame->subject);
    if (!isnan(guides_distance(shown)))
        report_number(report, "measured", guides_distance(shown));
    xgfx_object objects[MAX_OBJECTS] = {0};
    xgfx_scene scene;
    struct probe probe;
    if (!isnan(shown->explain.x) && stage(shown, frame, objects, &scene) &&
        explain_follow(&probe, &scene, frame->image.width, frame->image.height, shown->explain, frame))
        explain_report(report, &probe);
}

const xgfx_app_desc viewer_lab = {
    .name = "viewer",
    .title = "Viewer",
    .help = "Shows a mesh. Drag to turn it, and try the shading modes; Inspect cuts it open and measures it. "
            "B lightens the background.",
    .hints = CAMERA_HINTS EXPLAIN_HINTS "B\tA light or a dark background\n",
    .params = params,
    .user_size = sizeof(struct viewer),
    .draw = draw,
    .load = load,
    .release = exhibit_release,
    .extensions = xgfx_model_extensions,
    .resolve = resolve,
    .input = input,
    .commands = camera_commands,
    .report = report,
};
