#include "demos/labs/transform/transform.h"

#include "demos/solid/house.h"
#include "xgfx/io/io.h"
#include "xgfx/math/affine.h"

#define VIEW_TEST(name, which) \
    static bool name(const void *values) \
    { \
        return ((const struct transform *)values)->view == (which); \
    }
VIEW_TEST(is_compose, VIEW_COMPOSE)
VIEW_TEST(is_affine, VIEW_AFFINE)
VIEW_TEST(is_normals, VIEW_NORMALS)
VIEW_TEST(is_figure, VIEW_FIGURE)

static bool is_listed(const struct transform *shown, enum operation operation)
{
    const struct list list = list_read(shown->order);
    bool found = false;
    for (int i = 0; i < list.count; i++)
        found |= list.items[i] == operation;
    return found && is_compose(shown);
}

#define LIST_TEST(name, operation) \
    static bool name(const void *values) \
    { \
        return is_listed(values, operation); \
    }
LIST_TEST(translates, TRANSLATE)
LIST_TEST(scales, SCALE)
LIST_TEST(shears, SHEAR)
LIST_TEST(turns_x, ROTATE_X)
LIST_TEST(turns_y, ROTATE_Y)
LIST_TEST(turns_z, ROTATE_Z)
LIST_TEST(turns, ROTATE)
LIST_TEST(reflects, REFLECT)

#define T struct transform
#define REACH(slider) .min = -1e4F, .max = 1e4F, .slider_min = -(slider), .slider_max = (slider)
#define ANGLE .min = -720, .max = 720, .slider_min = -180, .slider_max = 180, .unit = "°"
#define PAIR(member, index, start, text) \
    { \
        .type = XGFX_PARAM_VECTOR, .field = #member #index, \
        .offset = offsetof(T, member) + (index) * sizeof(xgfx_vec3), .size = sizeof(xgfx_vec3), .initial = (start), \
        REACH(3), .visible = is_affine, .help = (text) \
    }
#define BEND(index, name) \
    { \
        .type = XGFX_PARAM_FLOAT, .field = (name), .offset = offsetof(T, bends[index]), .size = sizeof(float), \
        .initial = "0", .min = -180, .max = 180, .unit = "°", .visible = is_figure, \
        .help = "Added to the walk's own angle at this joint" \
    }
static const xgfx_param params[] = {
    XGFX_GROUP(.label = "Transform"),
    XGFX_CHOICE(T, view, .initial = "compose", .choices = "compose|affine|normals|figure",
                .help = "A list of operations, the map from four pairs, normals, or a jointed figure"),
    XGFX_TEXT(
        T, order, .initial = "scale,translate,rotate-y", .check = list_check, .visible = is_compose,
        .help = "Up to 8 of translate, scale, shear, rotate-x, rotate-y, rotate-z, rotate and reflect, first to last"),
    XGFX_CHOICE(T, moving, .initial = "object", .choices = "object|local|frame", .visible = is_compose,
                .help =
                    "The object along the world's axes, the object along its own, or the frame that it is measured in"),
    XGFX_VECTOR(T, translate, .initial = "0,0,2.1", REACH(3), .visible = translates, .help = "The offset"),
    XGFX_VECTOR(T, scaling, .initial = "1.4,1,0.8", REACH(3), .visible = scales,
                .help = "The factors along x, y and z"),
    XGFX_VECTOR(T, shear, .initial = "0.5,0,0", REACH(2), .visible = shears, .help = "Adds y to x, z to x, and z to y"),
    XGFX_VECTOR(T, shear_back, .initial = "0,0,0", REACH(2), .visible = shears,
                .help = "Adds x to y, x to z, and y to z"),
    XGFX_FLOAT(T, rotate_x, .initial = "30", ANGLE, .visible = turns_x, .help = "Turns y towards z"),
    XGFX_FLOAT(T, rotate_y, .initial = "100", ANGLE, .visible = turns_y, .help = "Turns z towards x"),
    XGFX_FLOAT(T, rotate_z, .initial = "30", ANGLE, .visible = turns_z, .help = "Turns x towards y"),
    XGFX_FLOAT(T, rotate, .initial = "120", ANGLE, .visible = turns, .help = "Turns about the axis through the pivot"),
    XGFX_VECTOR(T, axis, .initial = "0.3,1,0.2", REACH(1), .visible = turns,
                .help = "Its direction; zero does nothing"),
    XGFX_VECTOR(T, pivot, .initial = "0.8,0,-0.8", REACH(3), .visible = turns, .help = "A point on the axis"),
    XGFX_VECTOR(T, reflect, .initial = "1,0,0", REACH(1), .visible = reflects,
                .help = "The normal of a mirror through the origin"),
    XGFX_VECTOR(T, point, .initial = "0,1.2,0.5", REACH(2), .visible = is_compose, .help = "A point to follow"),
    XGFX_BOOL(T, ghosts, .initial = "on", .visible = is_compose, .help = "Where the model was after each operation"),
    PAIR(from, 0, "-0.5,0,0.5", "The first point"),
    PAIR(from, 1, "0.5,0,0.5", "The second"),
    PAIR(from, 2, "-0.5,0.7,0.5", "The third"),
    PAIR(from, 3, "0.5,0,-0.5", "The fourth, not in their plane"),
    PAIR(to, 0, "1.2,0,0.3", "Where the first goes"),
    PAIR(to, 1, "2.4,0,0.3", "Where the second goes"),
    PAIR(to, 2, "1.5,1,0.3", "Where the third goes"),
    PAIR(to, 3, "2.6,0.2,-0.8", "Where the fourth goes"),
    XGFX_VECTOR(T, stretch, .initial = "1.6,0.6,1", .min = 0.05F, .max = 3, .visible = is_normals,
                .help = "An uneven scale"),
    XGFX_FLOAT(T, skew, .initial = "0", .min = -2, .max = 2, .visible = is_normals, .help = "Then adds y to x"),
    XGFX_FLOAT(T, at, .initial = "50", .min = -180, .max = 180, .unit = "°", .visible = is_normals,
               .help = "Where the marked point is, on the ball before the transform"),
    XGFX_BOOL(T, walk, .initial = "on", .visible = is_figure, .help = "Advance the phase, in the window"),
    XGFX_FLOAT(T, phase, .initial = "70", .min = 0, .max = 360, .unit = "°", .visible = is_figure,
               .help = "Of the walk"),
    XGFX_FLOAT(T, stride, .initial = "32", .min = 0, .max = 60, .unit = "°", .visible = is_figure,
               .help = "How far the legs swing"),
    XGFX_CHOICE(T, joint, .initial = "left-elbow", .choices = JOINT_NAMES, .visible = is_figure,
                .help = "The joint whose chain and matrix are shown"),
    XGFX_GROUP(.label = "Pose", .visible = is_figure),
    BEND(0, "hips"),
    BEND(1, "waist"),
    BEND(2, "neck"),
    BEND(3, "left_shoulder"),
    BEND(4, "left_elbow"),
    BEND(5, "right_shoulder"),
    BEND(6, "right_elbow"),
    BEND(7, "left_hip"),
    BEND(8, "left_knee"),
    BEND(9, "right_hip"),
    BEND(10, "right_knee"),
    XGFX_TABLE(T, steps, .table = steps_params, .visible = is_compose),
    XGFX_TABLE(T, camera, .table = camera_params),
    XGFX_TABLE(T, look, .table = surface_params),
    XGFX_TABLE(T, look, .table = light_params),
    XGFX_TABLE(T, look, .table = display_params),
    {0},
};
#undef T

static bool build_house(struct exhibit *exhibit, xgfx_error *error)
{
    xgfx_assembly assembly = {0};
    house_add(&assembly, &exhibit->cube.mesh);
    return xgfx_assembly_finish(&assembly, &exhibit->models->mesh, error);
}

static void *load(const char *path, const xgfx_monitor *monitor, xgfx_error *error)
{
    return exhibit_load(sizeof(struct exhibit), path, build_house, monitor, error);
}

/* A FILE is scaled to the house's size, and stood in its place. */
static xgfx_mat4 lab_to_file(const struct exhibit *exhibit, xgfx_vec3 up)
{
    const xgfx_axes axes = xgfx_world_axes(up);
    const struct extent *extent = &exhibit->extent;
    if (exhibit->built_in)
        return xgfx_mat4_frame(axes.right, axes.up, axes.back, (xgfx_vec3){0, 0, 0});
    const xgfx_vec3 half = xgfx_vec3_subtract(extent->box.high, extent->center);
    const float drop = fabsf(half.x * axes.up.x) + fabsf(half.y * axes.up.y) + fabsf(half.z * axes.up.z);
    const xgfx_mat4 frame =
        xgfx_mat4_frame(axes.right, axes.up, axes.back, xgfx_vec3_add_scaled(extent->center, axes.up, -drop));
    return xgfx_mat4_multiply(frame, xgfx_mat4_scaling((xgfx_vec3){extent->radius, extent->radius, extent->radius}));
}

/* The camera's parameters stay in the file's coordinates, so that they mean the same in the other labs. */
static void resolve(void *values, const void *subject, int width, int height)
{
    static const struct {
        xgfx_vec3 center;
        float radius, azimuth, elevation;
    } looks[] = {{{0.7F, 0.3F, 0.6F}, 2.35F, 50, 28},
                 {{1.25F, 0.7F, 0}, 2.1F, 20, 20},
                 {{0, 0, 0}, 1.95F, 8, 8},
                 {{0, 1.1F, 0}, 1.25F, 48, 12}};
    struct transform *shown = values;
    const struct exhibit *exhibit = subject;
    const xgfx_mat4 to_file = lab_to_file(exhibit, shown->camera.up);
    struct extent extent = exhibit->extent;
    extent.center = xgfx_mat4_point(&to_file, looks[shown->view].center);
    extent.radius = xgfx_vec3_length(xgfx_mat4_direction(&to_file, (xgfx_vec3){looks[shown->view].radius, 0, 0}));
    extent.framing = is_normals(shown) && !exhibit->built_in ? 0.7F : 1;
    shown->from_file = xgfx_affine_inverse(&to_file);
    camera_prefer(&shown->camera, looks[shown->view].azimuth, looks[shown->view].elevation);
    camera_resolve(&shown->camera, &extent, 20, width, height);
    look_resolve(&shown->look, &shown->camera,
                 is_normals(shown) && exhibit->built_in ? &exhibit->ball : exhibit->models);
}

struct sketch transform_sketch(const struct page *page, xgfx_rect area, const struct transform *shown)
{
    return sketch_framed(page, area, camera_moved(camera_for_frame(&shown->camera, page->frame), &shown->from_file));
}

xgfx_object transform_object(const struct transform *shown, xgfx_mat4 matrix, float opacity, xgfx_frame *frame)
{
    const struct exhibit *exhibit = frame->subject;
    xgfx_object object = exhibit_object(&shown->look, exhibit->models, frame);
    object.transform = exhibit->built_in ? matrix : xgfx_mat4_multiply(matrix, shown->from_file);
    object.style.opacity = opacity;
    if (opacity < 1)
        object.style.cull = XGFX_CULL_BACK;
    return object;
}

void transform_render(const struct sketch *sketch, const struct transform *shown, const xgfx_object *objects,
                      size_t count)
{
    xgfx_frame *frame = sketch->plot.page->frame;
    xgfx_scene scene = look_scene(&shown->look, &shown->camera, frame);
    xgfx_light *light = scene.lights;
    light->position = (light->kind == XGFX_LIGHT_DIRECTIONAL ? xgfx_mat4_direction : xgfx_mat4_point)(&shown->from_file,
                                                                                                      light->position);
    light->direction = xgfx_mat4_direction(&shown->from_file, light->direction);
    sketch_render(sketch, scene, objects, count);
}

static void draw(xgfx_frame *frame, void *values)
{
    static void (*const views[])(xgfx_frame *, const struct transform *) = {
        transform_draw_compose, transform_draw_affine, transform_draw_normals, transform_draw_figure};
    const struct transform *shown = values;
    views[shown->view](frame, shown);
}

static bool animate(double seconds, const xgfx_view *view, void *user)
{
    struct transform *transform = user;
    if (is_figure(transform) && transform->walk) {
        transform->phase = fmodf(transform->phase + 240 * (float)fmin(seconds, 1), 360);
        return true;
    }
    const bool playing = steps_animate(seconds / 3, view, user);
    const size_t done = steps_done(&transform->steps, (size_t)list_read(transform->order).count);
    return glide_towards(&transform->glide, (float)done, seconds) || playing;
}

static void report_compose(xgfx_report *report, const struct transform *shown)
{
    const xgfx_mat4 product =
        list_product(shown, (float)steps_done(&shown->steps, (size_t)list_read(shown->order).count));
    const xgfx_mat4 for_points = shown->moving == MOVING_FRAME ? xgfx_affine_inverse(&product) : product;
    report_mat4(report, "matrix", &product);
    report_float(report, "determinant", (float)xgfx_affine_determinant(&product));
    report_vector(report, "image", xgfx_mat4_point(&for_points, shown->point));
}

static void report(xgfx_report *report, xgfx_frame *frame, const void *values)
{
    (void)frame;
    const struct transform *shown = values;
    xgfx_mat4 matrices[JOINT_COUNT];
    if (is_compose(shown)) {
        report_compose(report, shown);
    } else if (is_figure(shown)) {
        figure_pose(shown, matrices);
        report_mat4(report, "matrix", &matrices[shown->joint]);
    } else if (is_normals(shown)) {
        const struct slope slope = stretch_slope(shown, shown->at);
        report_vector(report, "normal", slope.right);
        report_vector(report, "wrong-normal", slope.wrong);
        report_float(report, "error", xgfx_angle_between(slope.right, slope.wrong));
    } else if (xgfx_mat4_from_pairs(shown->from, shown->to, matrices)) {
        report_mat4(report, "matrix", matrices);
        report_float(report, "determinant", (float)xgfx_affine_determinant(matrices));
    } else {
        xgfx_report_fail(report, &(xgfx_error){XGFX_ERROR_USAGE, COPLANAR});
    }
}

const xgfx_app_desc transform_lab = {
    .name = "transform",
    .title = "Transform",
    .help = "Moves a model with matrices. Drag the cards into another order, and step through their product.",
    .hints = "Drag a card\tReorder the operations\n" STEPS_HINTS CAMERA_HINTS,
    .params = params,
    .user_size = sizeof(struct transform),
    .draw = draw,
    .load = load,
    .release = exhibit_release,
    .extensions = xgfx_model_extensions,
    .resolve = resolve,
    .input = sketch_input,
    .commands = camera_commands,
    .animate = animate,
    .report = report,
};
