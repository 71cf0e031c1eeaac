/* From pixels to rays. whitted.c follows them. */
#include <stdatomic.h>

#include "xgfx/base/array.h"
#include "xgfx/base/random.h"
#include "xgfx/math/affine.h"
#include "xgfx/scene/pick.h"
#include "xgfx/trace/tasks.h"
#include "xgfx/trace/whitted.h"

/* Samples a task, about: few enough for a cancelled picture to stop within milliseconds. */
enum { TASK_SAMPLES = 1024 };

struct job {
    const xgfx_tracer *tracer;
    const xgfx_image *target;
    const xgfx_trace_options *options;
    int block;                    /* pixels to a side of a square that gets one colour */
    int task_width, tasks_across; /* a task is one row of blocks, this many pixels wide */
    int samples;
    _Atomic uint64_t rays;
};

static bool is_identity(const xgfx_mat4 *matrix)
{
    for (int i = 0; i < 16; i++)
        if (matrix->at[i / 4][i % 4] != (float)(i / 4 == i % 4))
            return false;
    return true;
}

static xgfx_placement placement_of(const xgfx_object *object, const xgfx_body *body)
{
    if (is_identity(&object->transform))
        return (xgfx_placement){.moved = false};
    const xgfx_box own = body->solid ? body->bounds : xgfx_mesh_bounds(&object->model->mesh);
    const xgfx_vec3 middle = xgfx_mat4_point(&object->transform, xgfx_box_center(own));
    const xgfx_vec3 size = xgfx_vec3_subtract(own.high, own.low);
    float half[3];
    for (int i = 0; i < 3; i++) {
        const float *row = object->transform.at[i];
        half[i] = (fabsf(row[0]) * size.x + fabsf(row[1]) * size.y + fabsf(row[2]) * size.z) / 2;
    }
    const float room = (half[0] + half[1] + half[2] + xgfx_vec3_length(middle)) / 4096; /* for rounding */
    const xgfx_vec3 reach = {half[0] + room, half[1] + room, half[2] + room};
    return (xgfx_placement){true,
                            xgfx_affine_inverse(&object->transform),
                            {xgfx_vec3_subtract(middle, reach), xgfx_vec3_add(middle, reach)}};
}

bool xgfx_tracer_prepare(xgfx_tracer *tracer, const xgfx_ray_world *world, int width, int height, xgfx_error *error)
{
    const xgfx_scene *scene = world->scene;
    const xgfx_view_volume view = xgfx_camera_view(&scene->camera, width, height);
    if (!XGFX_RESERVE(tracer->placements, tracer->placement_capacity, scene->object_count))
        return XGFX_FAIL_MEMORY(error);
    for (size_t i = 0; i < scene->object_count; i++)
        tracer->placements[i] = placement_of(&scene->objects[i], &world->bodies[i]);
    tracer->world = *world;
    tracer->axes = xgfx_world_axes(scene->camera.up);
    xgfx_texture_cache_sweep(&tracer->textures);
    return xgfx_pass_prepare(&tracer->pass, scene, &view, &tracer->textures, error);
}

void xgfx_tracer_release(xgfx_tracer *tracer)
{
    xgfx_pass_release(&tracer->pass);
    xgfx_texture_cache_release(&tracer->textures);
    free(tracer->placements);
    *tracer = (xgfx_tracer){0};
}

xgfx_rgb xgfx_trace_ray(const xgfx_tracer *tracer, const xgfx_ray *ray, const xgfx_observer *observer)
{
    return xgfx_whitted(&(xgfx_ray_tree){.tracer = tracer, .observer = observer}, &(xgfx_beam){.ray = *ray});
}

/* `spacing` is the distance to the next sample, in pixels. */
static xgfx_beam beam_through(const xgfx_view_volume *view, float x, float y, float spacing)
{
    xgfx_beam beam = {.ray = xgfx_view_ray(view, x, y)};
    xgfx_vec3 *changes = view->perspective ? beam.direction_change : beam.origin_change;
    const float(*at)[4] = view->to_world.at;
    for (int i = 0; i < 2; i++)
        changes[i] = xgfx_vec3_scale((xgfx_vec3){at[0][i], at[1][i], at[2][i]}, spacing);
    return beam;
}

/* Point i of a spiral that covers the unit disc evenly, by steps of the golden angle. `turn` is a share of a circle. */
static xgfx_vec2 in_disc(int i, int count, float turn)
{
    const float radius = sqrtf(((float)i + 0.5F) / (float)count), angle = 2 * XGFX_PI * (turn + 0.381966F * (float)i);
    return count > 1 ? (xgfx_vec2){radius * cosf(angle), radius * sinf(angle)} : (xgfx_vec2){0, 0};
}

/* Supersamples lie on a sheared grid, where each has a row and a column of its own. */
static xgfx_beam sample_beam(const struct job *job, float x, float y, int sample)
{
    const xgfx_pass *pass = &job->tracer->pass;
    const int side = job->options->supersampling;
    if (job->options->draft)
        return beam_through(&pass->view, x + (float)job->block / 2, y + (float)job->block / 2, (float)job->block);
    if (side <= 1)
        return beam_through(&pass->view, x + (float)pass->samples[sample].x / XGFX_SUBPIXELS,
                            y + (float)pass->samples[sample].y / XGFX_SUBPIXELS, 1);
    const int row = (side - 1 - sample % side) * side + sample / side;
    return beam_through(&pass->view, x + ((float)sample + 0.5F) / (float)job->samples,
                        y + ((float)row + 0.5F) / (float)job->samples,
                        (pass->shades_samples ? 2.0F : 1.0F) / (float)side);
}

/* Samples are averaged as light, and only then encoded for the display. */
static xgfx_pixel trace_pixel(const struct job *job, xgfx_ray_tree *tree, int x, int y)
{
    const xgfx_pass *pass = &job->tracer->pass;
    const bool multisampled = job->samples > 1 && job->options->supersampling <= 1 && !pass->shades_samples;
    const xgfx_ray center = xgfx_view_ray(&pass->view, (float)x + 0.5F, (float)y + 0.5F);
    const float turn = xgfx_random_float(&(xgfx_random){(uint64_t)y << 32 | (uint64_t)x}, 0, 1);
    xgfx_rgb sum = {0};
    for (int i = 0; i < job->samples; i++) {
        xgfx_beam beam = sample_beam(job, (float)x, (float)y, i);
        beam.center = multisampled ? &center : NULL;
        if (job->tracer->world.light_size > 0)
            tree->on_light = in_disc(i, job->samples, turn);
        sum = xgfx_rgb_add(sum, xgfx_rgb_clamp(xgfx_whitted(tree, &beam)));
    }
    return xgfx_pixel_from_rgb(xgfx_rgb_encode(xgfx_rgb_scale(sum, 1 / (float)job->samples), pass->scene->gamma));
}

static void trace_stretch(void *context, size_t index, int worker)
{
    (void)worker;
    struct job *job = context;
    const int y = (int)(index / (size_t)job->tasks_across) * job->block;
    const int start = (int)(index % (size_t)job->tasks_across) * job->task_width;
    xgfx_ray_tree tree = {.tracer = job->tracer};
    for (int x = start; x < start + job->task_width && x < job->target->width; x += job->block) {
        const xgfx_image block = xgfx_image_view(job->target, (xgfx_rect){x, y, job->block, job->block});
        xgfx_image_fill(&block, trace_pixel(job, &tree, job->options->left + x, job->options->top + y));
    }
    job->rays += tree.rays;
}

bool xgfx_trace_picture(const xgfx_tracer *tracer, const xgfx_image *target, const xgfx_trace_options *options,
                        uint64_t *rays, xgfx_error *error)
{
    const int side = options->supersampling;
    struct job job = {tracer, target, options, .block = xgfx_max_int(options->draft, 1)};
    job.samples = options->draft ? 1 : side > 1 ? side * side : tracer->pass.sample_count;
    job.task_width = job.block * xgfx_max_int(TASK_SAMPLES / job.samples, 1);
    job.tasks_across = (target->width + job.task_width - 1) / job.task_width;
    const size_t tasks = (size_t)job.tasks_across * (size_t)((target->height + job.block - 1) / job.block);
    const bool done = xgfx_run_watched(options->pool, tasks, trace_stretch, &job, options->monitor, error);
    *rays += job.rays;
    return done;
}
