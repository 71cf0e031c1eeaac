/* From the subject and the parameters to a world that the tracer is ready for. */
#include <string.h>

#include "demos/labs/trace/trace.h"

static void arrange(struct arrangement *arranged, const struct trace_subject *subject, const struct trace *shown,
                    const xgfx_frame *frame)
{
    const struct exhibit *exhibit = &subject->exhibit;
    xgfx_scene *scene = &arranged->scene;
    *arranged = (struct arrangement){.scene = look_scene(&shown->look, &shown->camera, frame)};
    if (shown->look.antialias == ANTIALIAS_AUTO) /* a moving frame stops early instead of going without */
        scene->antialias = XGFX_ANTIALIAS_MSAA4;
    scene->objects = arranged->objects;
    scene->lights[0].shadows = shown->shadows;
    for (; scene->object_count < exhibit->model_count; scene->object_count++)
        arranged->objects[scene->object_count] =
            look_object(&shown->look, &exhibit->models[scene->object_count], frame);
    if (exhibit->built_in)
        still_life_arrange(arranged);
    else if (shown->floor)
        arranged->objects[scene->object_count++] =
            ground_floor(&exhibit->ground, &exhibit->extent, scene->camera.up, &arranged->objects->style);

    for (size_t i = 0; i < scene->object_count; i++) {
        arranged->bodies[i] = subject->bodies[i];
        arranged->bodies[i].index = shown->index;
        arranged->bodies[i].tint_depth = exhibit->extent.radius / 2;
    }
    arranged->bodies->reflection = shown->reflection;
    arranged->bodies->transmission = shown->transmission;
    arranged->bodies->metal = shown->reflection >= 0.5F && shown->transmission == 0;
    arranged->world = (xgfx_ray_world){
        .scene = scene,
        .bodies = arranged->bodies,
        .depth = shown->depth,
        .fresnel = shown->fresnel,
        .roughness = shown->microfacet ? xgfx_radians(shown->roughness) : 0,
        .light_size = xgfx_radians(shown->softness),
        .sky = still_life_sky,
    };
}

static xgfx_bvh_walk walk_of(const xgfx_render_options *options)
{
    if (options->plain)
        return XGFX_WALK_PLAIN;
    return options->simd == XGFX_SIMD_BASELINE ? XGFX_WALK_BASELINE : XGFX_WALK_FASTEST;
}

static bool give_hierarchies(struct arrangement *arranged, struct trace_subject *subject, xgfx_frame *frame)
{
    for (size_t i = 0; i < arranged->scene.object_count; i++) {
        if (arranged->bodies[i].solid)
            continue;
        if (!subject->hierarchies[i]) {
            xgfx_bvh *bvh = xgfx_bvh_create(&arranged->objects[i].model->mesh, subject->pool, frame->options.monitor,
                                            &frame->error);
            if (!bvh)
                return false;
            xgfx_bvh_set_walk(bvh, walk_of(&frame->options));
            subject->hierarchies[i] = bvh;
        }
        arranged->bodies[i].bvh = subject->hierarchies[i];
    }
    return true;
}

/* It goes onto the last model: a file's only one, or the still life's floor. */
static bool give_texture(struct arrangement *arranged, struct trace_subject *subject, const struct trace *shown,
                         xgfx_frame *frame)
{
    struct studio *studio = &subject->exhibit.studio;
    const bool is_new = shown->look.texture[0] && strcmp(shown->look.texture, studio->texture.path) != 0;
    if (is_new)
        xgfx_texture_cache_release(&subject->tracer.textures);
    arranged->objects[subject->exhibit.model_count - 1].style.texture =
        studio_texture(studio, shown->look.texture, frame);
    return frame->error.status == XGFX_OK;
}

bool trace_prepare(struct arrangement *arranged, const struct trace *shown, xgfx_frame *frame, int width, int height)
{
    struct trace_subject *subject = frame->subject;
    if (!subject->pool)
        subject->pool = xgfx_pool_create(frame->options.threads);
    if (!subject->pool)
        return XGFX_FAIL_MEMORY(&frame->error);
    arrange(arranged, subject, shown, frame);
    return give_texture(arranged, subject, shown, frame) && give_hierarchies(arranged, subject, frame) &&
           xgfx_tracer_prepare(&subject->tracer, &arranged->world, width, height, &frame->error);
}
