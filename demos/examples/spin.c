/* A lit, spinning mesh: the file given, or a torus.
 *
 *     cc spin.c $(pkg-config --cflags --libs xgfx-widgets) -o spin
 *     ./spin bunny.obj --speed=90
 */
#include <stdlib.h>

#include <xgfx-widgets.h>

struct spin {
    xgfx_rgb color;
    xgfx_shading shading;
    float angle, speed;
};

static const xgfx_param params[] = {
    XGFX_COLOR(struct spin, color, .initial = "#66a0d9", .help = "Colour of the mesh"),
    XGFX_CHOICE(struct spin, shading, .initial = "phong", .choices = "unlit|flat|gouraud|phong", .help = "Shading"),
    XGFX_FLOAT(struct spin, angle, .initial = "30", .min = -180, .max = 180, .unit = "°", .help = "Turn about y"),
    XGFX_FLOAT(struct spin, speed, .initial = "45", .min = -360, .max = 360, .unit = "°/s", .help = "0 stops it"),
    {0},
};

struct subject {
    xgfx_model model;
    xgfx_box bounds;
    xgfx_renderer *renderer;
};

static xgfx_surface_sample torus(float u, float v, const void *user)
{
    (void)user;
    const float turn = 6.2831853F;
    const xgfx_vec3 outward = {cosf(turn * u), sinf(turn * u), 0};
    const xgfx_vec3 normal = xgfx_vec3_add_scaled((xgfx_vec3){0, 0, sinf(turn * v)}, outward, cosf(turn * v));
    return (xgfx_surface_sample){xgfx_vec3_add_scaled(outward, normal, 0.4F), normal};
}

static void release(void *loaded)
{
    struct subject *subject = loaded;
    xgfx_renderer_destroy(subject->renderer);
    xgfx_model_release(&subject->model);
    free(subject);
}

static void *load(const char *path, const xgfx_monitor *monitor, xgfx_error *error)
{
    struct subject *subject = calloc(1, sizeof *subject);
    if (!subject) {
        (void)XGFX_FAIL_MEMORY(error);
        return NULL;
    }
    subject->renderer = xgfx_renderer_create(error);
    if (!subject->renderer || !(path ? xgfx_model_load(&subject->model, path, monitor, error)
                                     : xgfx_mesh_tessellate(&subject->model.mesh, torus, NULL, 64, 32, error))) {
        release(subject);
        return NULL;
    }
    subject->bounds = xgfx_mesh_bounds(&subject->model.mesh);
    return subject;
}

/* The default camera frames the unit sphere, so the mesh is centred, scaled into that, and then turned. */
static void draw(xgfx_frame *frame, void *user)
{
    const struct spin *spin = user;
    const struct subject *subject = frame->subject;
    const xgfx_vec3 center = xgfx_box_center(subject->bounds);
    const float fit = 1 / xgfx_vec3_length(xgfx_vec3_subtract(subject->bounds.high, center));

    xgfx_object object = xgfx_object_default(&subject->model);
    object.transform = xgfx_mat4_translation(xgfx_vec3_scale(center, -1));
    object.transform = xgfx_mat4_multiply(xgfx_mat4_scaling((xgfx_vec3){fit, fit, fit}), object.transform);
    object.transform = xgfx_mat4_multiply(xgfx_mat4_rotation((xgfx_vec3){0, 1, 0}, spin->angle), object.transform);
    object.style.color = spin->color;
    object.style.shading = spin->shading;

    xgfx_scene scene = xgfx_scene_default();
    scene.objects = &object;
    scene.object_count = 1;
    scene.antialias = XGFX_ANTIALIAS_MSAA4;
    xgfx_render(subject->renderer, &scene, &frame->image, &frame->options, &frame->error);
}

static bool animate(double seconds, const xgfx_view *view, void *user)
{
    (void)view;
    struct spin *spin = user;
    spin->angle = remainderf(spin->angle + spin->speed * (float)seconds, 360);
    return spin->speed != 0;
}

int main(int argc, char **argv)
{
    const xgfx_app_desc app = {
        .title = "Spin",
        .params = params,
        .user_size = sizeof(struct spin),
        .load = load,
        .release = release,
        .extensions = xgfx_model_extensions,
        .draw = draw,
        .animate = animate,
    };
    return xgfx_run(&app, argc, argv);
}
