#include "demos/labs/viewer/viewer.h"

#include "xgfx/color/rgb.h"
#include "xgfx/io/io.h"
#include "xgfx/scene/lighting.h"

static bool is_lit(const void *values)
{
    return xgfx_shading_is_lit(((const struct viewer *)values)->look.shading);
}

static bool can_reflect(const void *values)
{
    return is_lit(values) && ((const struct viewer *)values)->look.shading != XGFX_SHADING_GOURAUD;
}

static bool has_bumps(const void *values)
{
    const struct viewer *viewer = values;
    return viewer->has_bumps && viewer->look.shading == XGFX_SHADING_PHONG;
}

static bool is_cut(const void *values)
{
    return ((const struct viewer *)values)->section != SECTION_OFF;
}

static bool is_measuring(const void *values)
{
    const struct viewer *viewer = values;
    return viewer->measure && !isnan(viewer->measure_to.x);
}

#define V struct viewer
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

/* A picture of normals, depths or wires is about the model alone. */
static bool has_floor(const struct viewer *shown, const struct subject *subject)
{
    return scenery_is_on(shown->floor, subject->built_in) &&
           (is_lit(shown) || shown->look.shading == XGFX_SHADING_UNLIT);
}

static void resolve(void *values, const void *loaded, int width, int height)
{
    struct viewer *shown = values;
    const struct subject *subject = loaded;
    const float reach = has_floor(shown, subject) || shown->grid ? GROUND_REACH : 1;
    camera_resolve(&shown->camera, &subject->extent, reach, width, height);
    look_resolve(&shown->look, &shown->camera, subject->models);
    shown->look.textured |= has_floor(shown, subject);
    if (isnan(shown->reflection))
        shown->reflection = subject->built_in ? 0.4F : 0;
    shown->width = width;
    shown->height = height;
    shown->has_bumps = false;
    for (size_t i = 0; i < subject->model_count; i++)
        for (size_t j = 0; j < subject->models[i].material_count; j++)
            shown->has_bumps |= subject->models[i].materials[j].bump_map.image >= 0;
}

static xgfx_object make_object(const struct viewer *shown, size_t index, const xgfx_frame *frame)
{
    const struct subject *subject = frame->subject;
    xgfx_object object = look_object(&shown->look, &subject->models[index], frame);
    object.style.bump = shown->bump;
    object.style.edges = shown->edges;
    object.style.edge_color = xgfx_rgb_gray(0.1F);
    object.style.reflection = shown->reflection;
    if (index == 0) {
        object.style.opacity = shown->opacity;
    } else {
        object.style.color = xgfx_rgb_gray(1);
        object.style.reflection /= 2;
    }
    return object;
}

static bool stage(const struct viewer *shown, xgfx_frame *frame, xgfx_object objects[MAX_OBJECTS], xgfx_scene *scene)
{
    struct subject *subject = frame->subject;
    struct studio *studio = &subject->studio;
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
        scene->environment = studio_environment(studio, frame);
    return frame->error.status == XGFX_OK && studio_renderer(studio, frame) &&
           studio_image(studio, &studio->texture, shown->look.texture, &objects->style.texture, frame);
}

/* A pixel that a smaller window has left outside is not explained, and neither is one of a draft. */
static void draw(xgfx_frame *frame, void *values)
{
    const struct viewer *shown = values;
    struct subject *subject = frame->subject;
    xgfx_object objects[MAX_OBJECTS] = {0};
    xgfx_scene scene;
    if (!stage(shown, frame, objects, &scene) || !studio_render(&subject->studio, &scene, &frame->image, frame))
        return;
    subject_describe(subject, frame->status, sizeof frame->status);
    if (frame->bare)
        return;
    guides_draw(shown, &scene.camera, frame);
    struct facts facts;
    if (!isnan(shown->explain.x) && frame->image.width == shown->width &&
        explain_pixel(subject->studio.renderer, &scene, shown->width, shown->height, shown->explain, &frame->options,
                      &facts, NULL))
        explain_draw(frame, &facts);
}

static void report(xgfx_report *report, xgfx_frame *frame, const void *values)
{
    const struct viewer *shown = values;
    subject_report(report, frame->subject, shown);
    if (isnan(shown->explain.x))
        return;
    struct subject *subject = (struct subject *)frame->subject;
    xgfx_object objects[MAX_OBJECTS] = {0};
    xgfx_scene scene;
    struct facts facts;
    if (stage(shown, frame, objects, &scene) &&
        explain_pixel(subject->studio.renderer, &scene, shown->width, shown->height, shown->explain, &frame->options,
                      &facts, &frame->error))
        explain_report(report, &facts);
    else
        xgfx_report_fail(report, &frame->error);
}

static bool input(const xgfx_event *event, const xgfx_view *view, void *user)
{
    struct viewer *viewer = user;
    return explain_input(event, &viewer->explain) || guides_pick(event, view, viewer) ||
           camera_input(event, view, user);
}

const xgfx_app_desc viewer_lab = {
    .name = "viewer",
    .title = "Viewer",
    .help = "Shows a mesh. Drag to turn it, and try the shading modes; Inspect cuts it open and measures it.",
    .hints = CAMERA_HINTS EXPLAIN_HINTS,
    .params = params,
    .user_size = sizeof(struct viewer),
    .draw = draw,
    .load = subject_load,
    .release = subject_release,
    .extensions = xgfx_model_extensions,
    .resolve = resolve,
    .input = input,
    .commands = camera_commands,
    .report = report,
};
