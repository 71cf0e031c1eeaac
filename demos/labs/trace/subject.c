#include <stdlib.h>

#include "demos/labs/trace/trace.h"
#include "xgfx/io/io.h"

#include "xgfx/base/memory.h"

static bool load_file(struct trace_subject *subject, const char *path, const xgfx_monitor *monitor, xgfx_error *error)
{
    subject->piece_count = 1;
    if (!xgfx_model_load(subject->models, path, monitor, error) || !ground_create(&subject->ground, error))
        return false;
    if (subject->models->mesh.line_count > 0 || subject->models->mesh.point_count > 0)
        xgfx_monitor_warn(monitor, "%s: rays cannot hit lines or points; the viewer shows them", path);
    subject->extent = extent_of(subject->models, 1);
    return true;
}

void *trace_load(const char *path, const xgfx_monitor *monitor, xgfx_error *error)
{
    struct trace_subject *subject = xgfx_allocate(1, sizeof *subject, error);
    if (!subject)
        return NULL;
    subject->built_in = !path;
    if (path ? load_file(subject, path, monitor, error) : still_life_build(subject, error))
        return subject;
    trace_release(subject);
    return NULL;
}

void trace_release(void *loaded)
{
    struct trace_subject *subject = loaded;
    if (!subject)
        return;
    for (size_t i = 0; i < MAX_PIECES; i++) {
        xgfx_model_release(&subject->models[i]);
        xgfx_bvh_destroy(subject->hierarchies[i]);
    }
    ground_release(&subject->ground);
    studio_release(&subject->studio);
    xgfx_pool_destroy(subject->pool);
    xgfx_tracer_release(&subject->tracer);
    xgfx_image_release(&subject->picture.traced);
    xgfx_image_release(&subject->picture.rasterized);
    free(subject);
}

void trace_arrange(struct trace_stage *stage, const struct trace_subject *subject, const struct trace *shown,
                   const xgfx_frame *frame)
{
    xgfx_scene *scene = &stage->scene;
    xgfx_frame at_rest = *frame; /* a moving frame stops early instead of going without antialiasing */
    at_rest.moving = false;
    *stage = (struct trace_stage){.scene = look_scene(&shown->look, &shown->camera, &at_rest)};
    scene->objects = stage->objects;
    scene->lights[0].shadows = shown->shadows;
    for (; scene->object_count < subject->piece_count; scene->object_count++)
        stage->objects[scene->object_count] = look_object(&shown->look, &subject->models[scene->object_count], frame);
    if (subject->built_in)
        still_life_arrange(stage);
    else if (shown->floor)
        stage->objects[scene->object_count++] =
            ground_floor(&subject->ground, &subject->extent, scene->camera.up, &stage->objects->style);

    for (size_t i = 0; i < scene->object_count; i++) {
        stage->bodies[i] = subject->bodies[i];
        stage->bodies[i].index = shown->index;
        stage->bodies[i].tint_depth = subject->extent.radius / 2;
    }
    stage->bodies->reflection = shown->reflection;
    stage->bodies->transmission = shown->transmission;
    stage->bodies->metal = shown->reflection >= 0.5F && shown->transmission == 0;
    stage->world = (xgfx_ray_world){
        .scene = scene,
        .bodies = stage->bodies,
        .depth = shown->depth,
        .fresnel = shown->fresnel,
        .roughness = shown->microfacet ? xgfx_radians(shown->roughness) : 0,
        .light_size = xgfx_radians(shown->softness),
        .sky = still_life_sky,
    };
}

static bool give_hierarchies(struct trace_stage *stage, struct trace_subject *subject, xgfx_frame *frame)
{
    const xgfx_bvh_walk walk = frame->options.plain                        ? XGFX_WALK_PLAIN
                               : frame->options.simd == XGFX_SIMD_BASELINE ? XGFX_WALK_BASELINE
                                                                           : XGFX_WALK_FASTEST;
    for (size_t i = 0; i < stage->scene.object_count; i++) {
        if (stage->bodies[i].solid)
            continue;
        if (!subject->hierarchies[i]) {
            xgfx_bvh *bvh =
                xgfx_bvh_create(&stage->objects[i].model->mesh, subject->pool, frame->options.monitor, &frame->error);
            if (!bvh)
                return false;
            xgfx_bvh_set_walk(bvh, walk);
            subject->hierarchies[i] = bvh;
        }
        stage->bodies[i].bvh = subject->hierarchies[i];
    }
    return true;
}

bool trace_prepare(struct trace_stage *stage, const struct trace *shown, xgfx_frame *frame, int width, int height)
{
    struct trace_subject *subject = frame->subject;
    struct studio *studio = &subject->studio;
    if (!subject->pool)
        subject->pool = xgfx_pool_create(frame->options.threads);
    if (!subject->pool)
        return XGFX_FAIL_MEMORY(&frame->error);
    trace_arrange(stage, subject, shown, frame);

    /* In the still life, the floor is the last piece. */
    const xgfx_pixel *texels = studio->texture.image.pixels;
    const bool textured = studio_image(studio, &studio->texture, shown->look.texture,
                                       &stage->objects[subject->piece_count - 1].style.texture, frame);
    if (texels != studio->texture.image.pixels)
        xgfx_texture_cache_release(&subject->tracer.textures);
    return textured && give_hierarchies(stage, subject, frame) &&
           xgfx_tracer_prepare(&subject->tracer, &stage->world, width, height, &frame->error);
}
