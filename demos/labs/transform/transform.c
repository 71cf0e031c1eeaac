#include "demos/labs/transform/transform.h"

#include "demos/kit/visible.h"
#include "demos/solid/house.h"
#include "xgfx/io/io.h"
#include "xgfx/math/affine.h"

static bool is_listed(const struct transform *shown, enum operation operation)
{
    const struct list list = list_read(shown->order);
    bool found = false;
    for (int i = 0; i < list.count; i++)
        found |= list.items[i] == operation;
    return found && shown->view == VIEW_COMPOSE;
}

#define T struct transform
VISIBLE_IF(T, is_compose, shown->view == VIEW_COMPOSE)
VISIBLE_IF(T, is_affine, shown->view == VIEW_AFFINE)
VISIBLE_IF(T, is_normals, shown->view == VIEW_NORMALS)
VISIBLE_IF(T, is_figure, shown->view == VIEW_FIGURE)
VISIBLE_IF(T, translates, is_listed(shown, TRANSLATE))
VISIBLE_IF(T, scales, is_listed(shown, SCALE))
VISIBLE_IF(T, shears, is_listed(shown, SHEAR))
VISIBLE_IF(T, turns_x, is_listed(shown, ROTATE_X))
VISIBLE_IF(T, turns_y, is_listed(shown, ROTATE_Y))
VISIBLE_IF(T, turns_z, is_listed(shown, ROTATE_Z))
VISIBLE_IF(T, turns, is_listed(shown, ROTATE))
VISIBLE_IF(T, reflects, is_listed(shown, REFLECT))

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

static const struct {
    void (*draw)(xgfx_frame *frame, const struct transform *shown);
    void (*report)(xgfx_report *report, xgfx_frame *frame, const struct transform *shown);
} views[] = {
    [VIEW_COMPOSE] = {transform_draw_compose, transform_report_compose},
    [VIEW_AFFINE] = {transform_draw_affine, transform_report_affine},
    [VIEW_NORMALS] = {transform_draw_normals, transform_report_normals},
    [VIEW_FIGURE] = {transform_draw_figure, transform_report_figure},
};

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
        return upright(up);
    const float drop = height_above(extent->box, axes.up, extent->center);
    const xgfx_vec3 foot = xgfx_vec3_add_scaled(extent->center, axes.up, -drop);
    return xgfx_mat4_multiply(axes_frame(axes, foot), even_scaling(extent->radius));
}

/* The camera's parameters stay in the file's coordinates, so that they mean the same in the other labs. */
static void resolve(void *values, const void *subject, int width, int height)
{
    static const struct {
        xgfx_vec3 center;
        float radius, azimuth, elevation;
    } framings[] = {
        [VIEW_COMPOSE] = {{0.7F, 0.3F, 0.6F}, 2.35F, 50, 28},
        [VIEW_AFFINE] = {{1.25F, 0.7F, 0}, 2.1F, 20, 20},
        [VIEW_NORMALS] = {{0, 0, 0}, 1.95F, 8, 8},
        [VIEW_FIGURE] = {{0, 1.1F, 0}, 1.25F, 48, 12},
    };
    struct transform *shown = values;
    const struct exhibit *exhibit = subject;
    const xgfx_mat4 to_file = lab_to_file(exhibit, shown->camera.up);
    struct extent extent = exhibit->extent;
    extent.center = xgfx_mat4_point(&to_file, framings[shown->view].center);
    extent.radius = xgfx_vec3_length(xgfx_mat4_direction(&to_file, (xgfx_vec3){framings[shown->view].radius, 0, 0}));
    extent.framing = is_normals(shown) && !exhibit->built_in ? 0.7F : 1;
    shown->from_file = xgfx_affine_inverse(&to_file);
    camera_prefer(&shown->camera, framings[shown->view].azimuth, framings[shown->view].elevation);
    camera_resolve(&shown->camera, &extent, 20, width, height);
    look_resolve(&shown->look, &shown->camera,
                 is_normals(shown) && exhibit->built_in ? &exhibit->ball : exhibit->models);
}

static void draw(xgfx_frame *frame, void *values)
{
    const struct transform *shown = values;
    views[shown->view].draw(frame, shown);
}

static bool animate(double seconds, const xgfx_view *view, void *user)
{
    struct transform *transform = user;
    if (is_figure(transform) && transform->walk) {
        transform->phase = fmodf(transform->phase + 240 * (float)fmin(seconds, 1), 360);
        return true;
    }
    const bool playing = steps_animate(seconds / 3, view, user); /* slowly, to leave time for the glide */
    return glide_towards(&transform->glide, (float)list_done(transform), seconds) || playing;
}

static void report(xgfx_report *report, xgfx_frame *frame, const void *values)
{
    const struct transform *shown = values;
    views[shown->view].report(report, frame, shown);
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
