#include "xgfx/render/tuned/tuned.h"

#include <stdlib.h>

#include "xgfx/render/tuned/bins.h"

enum {
    VERTICES_A_TASK = 2048,
    SMALLEST_BATCH = 1024,
    BATCHES_A_THREAD = 8, /* enough to even out the threads' loads; every tile visits every batch */
    CACHE_LINE = 64,
};

struct job {
    xgfx_work work;
    const xgfx_kernels *kernels;
    char *scratch;   /* for each thread */
    xgfx_rect tiles; /* those to draw */
};

static const xgfx_kernels *choose_kernels(xgfx_simd simd)
{
#ifdef HAVE_X86_KERNELS
    if (simd == XGFX_SIMD_AUTO && __builtin_cpu_supports("avx512dq") && __builtin_cpu_supports("avx512vl"))
        return &xgfx_kernels_avx512;
    if (simd != XGFX_SIMD_BASELINE && __builtin_cpu_supports("avx2") && __builtin_cpu_supports("fma"))
        return &xgfx_kernels_avx2;
#endif
    (void)simd;
    return &xgfx_kernels_baseline;
}

static size_t smaller(size_t a, size_t b)
{
    return a < b ? a : b;
}

static size_t pieces(size_t total, size_t each)
{
    return (total + each - 1) / each;
}

/* Where `position`, in the whole pass, falls among the `count` items of a part that starts at `first`. */
static size_t within(size_t position, size_t first, size_t count)
{
    return position > first ? smaller(position - first, count) : 0;
}

static void vertex_task(void *context, size_t index, int worker)
{
    (void)worker;
    const struct job *job = context;
    const xgfx_pass *pass = job->work.pass;
    for (size_t i = 0; i < pass->part_count; i++) {
        const xgfx_part *part = &pass->parts[i];
        const size_t count = part->mesh->vertex_count;
        job->kernels->transform_vertices(&job->work, part, within(index * VERTICES_A_TASK, part->first_vertex, count),
                                         within((index + 1) * VERTICES_A_TASK, part->first_vertex, count));
    }
}

static void batch_task(void *context, size_t index, int worker)
{
    (void)worker;
    const struct job *job = context;
    const xgfx_pass *pass = job->work.pass;
    xgfx_batch batch = job->work.batches[index]; /* a copy: its neighbours share cache lines with it */
    batch.first = pass->primitive_count * index / job->work.batch_count;
    batch.end = pass->primitive_count * (index + 1) / job->work.batch_count;
    batch.kept = 0;
    for (size_t i = 0; i < pass->part_count; i++) {
        const xgfx_part *part = &pass->parts[i];
        const size_t first = within(batch.first, part->first_primitive, part->primitive_count);
        const size_t end = within(batch.end, part->first_primitive, part->primitive_count);
        const size_t triangles = part->mesh->triangle_count;
        job->kernels->cull_triangles(&job->work, part, smaller(first, triangles), smaller(end, triangles), &batch);
        for (size_t mark = first > triangles ? first : triangles; mark < end; mark++)
            xgfx_batch_add_outlined(&job->work, &batch, part, mark);
    }
    batch.failed = !xgfx_batch_sort(&job->work, &batch);
    job->work.batches[index] = batch;
}

static void tile_task(void *context, size_t index, int worker)
{
    const struct job *job = context;
    const int column = job->tiles.x + (int)index % job->tiles.width, row = job->tiles.y + (int)index / job->tiles.width;
    job->kernels->draw_tile(&job->work, column, row, job->scratch + (size_t)worker * job->kernels->scratch_size);
}

/* The grid of tiles stays that of the whole picture, so a region rounds exactly as the whole does. */
static xgfx_rect tiles_over(xgfx_rect area)
{
    const int left = area.x / XGFX_TILE, top = area.y / XGFX_TILE;
    return (xgfx_rect){left, top, (area.x + area.width + XGFX_TILE - 1) / XGFX_TILE - left,
                       (area.y + area.height + XGFX_TILE - 1) / XGFX_TILE - top};
}

static void prepare_lamps(xgfx_work *work)
{
    const xgfx_scene *scene = work->pass->scene;
    work->channels = 1;
    for (int i = 0; i < scene->light_count; i++) {
        const xgfx_light *light = &scene->lights[i];
        const xgfx_attenuation falloff = light->attenuation;
        const bool directional = light->kind == XGFX_LIGHT_DIRECTIONAL;
        work->lamps[i] = (xgfx_lamp){
            .light = light,
            .shadow = work->pass->shadows[i],
            .direction = xgfx_vec3_normalize(directional ? light->position : xgfx_vec3_scale(light->direction, -1)),
            .cone = xgfx_spot_cone(light),
            .attenuates = falloff.constant != 0 || falloff.linear != 0 || falloff.quadratic != 0,
        };
        if (light->intensity.red != light->intensity.green || light->intensity.red != light->intensity.blue)
            work->channels = 3;
    }
}

/* Takes the next `size` bytes of the arena, in whole cache lines. Beyond its end, it only counts them. */
static void *take(const xgfx_tuned_arena *arena, size_t *used, size_t size)
{
    const size_t start = *used;
    *used += pieces(size, CACHE_LINE) * CACHE_LINE;
    return size > 0 && *used <= arena->size ? arena->memory + start : NULL;
}

/* Points the job's arrays into the arena, and returns how large that has to be. */
static size_t lay_out(struct job *job, const xgfx_tuned_arena *arena, int threads)
{
    xgfx_work *work = &job->work;
    const xgfx_pass *pass = work->pass;
    int varyings = 0;
    bool colors = false;
    for (size_t i = 0; i < pass->part_count; i++) {
        const xgfx_part *part = &pass->parts[i];
        if (xgfx_part_has_varyings(work, part))
            varyings = xgfx_max_int(varyings, part->shading == XGFX_SHADING_GOURAUD ? work->channels : 1);
        colors |= part->mesh->colors && !pass->shadow_target;
    }
    size_t used = 0;
    job->scratch = take(arena, &used, (size_t)threads * job->kernels->scratch_size);
    work->screen = take(arena, &used, pass->vertex_count * sizeof *work->screen);
    for (int i = 0; i < varyings; i++)
        work->varyings[i] = take(arena, &used, pass->vertex_count * sizeof(xgfx_vec4));
    work->colors = take(arena, &used, colors ? pass->vertex_count * sizeof *work->colors : 0);
    work->visible = take(arena, &used, pass->primitive_count * sizeof *work->visible);
    work->spans = take(arena, &used, pass->primitive_count * sizeof *work->spans);
    return used;
}

static bool provide(xgfx_tuned *tuned, struct job *job, int threads)
{
    if (!tuned->pool || tuned->threads != threads) {
        xgfx_pool_destroy(tuned->pool);
        tuned->pool = xgfx_pool_create(threads);
        tuned->threads = threads;
    }
    if (!tuned->pool)
        return false;
    const size_t needed = lay_out(job, &tuned->arena, xgfx_pool_size(tuned->pool));
    if (needed <= tuned->arena.size)
        return true;
    free(tuned->arena.memory);
    tuned->arena.memory = aligned_alloc(CACHE_LINE, needed);
    tuned->arena.size = tuned->arena.memory ? needed : 0;
    return lay_out(job, &tuned->arena, xgfx_pool_size(tuned->pool)) <= tuned->arena.size;
}

bool xgfx_tuned_draw(xgfx_tuned *tuned, const xgfx_pass *pass, const xgfx_render_options *options, xgfx_error *error)
{
    struct job job = {.work = {.pass = pass, .batches = tuned->batches}, .kernels = choose_kernels(options->simd)};
    xgfx_work *work = &job.work;
    prepare_lamps(work);
    if (!provide(tuned, &job, options->threads))
        return XGFX_FAIL_MEMORY(error);
    const size_t most_batches = smaller((size_t)xgfx_pool_size(tuned->pool) * BATCHES_A_THREAD, XGFX_MAX_BATCHES);
    work->batch_count = smaller(pieces(pass->primitive_count, SMALLEST_BATCH), most_batches);
    work->tiles_across = (pass->view.width + XGFX_TILE - 1) / XGFX_TILE;
    work->tiles_down = (pass->view.height + XGFX_TILE - 1) / XGFX_TILE;

    xgfx_pool_run(tuned->pool, pieces(pass->vertex_count, VERTICES_A_TASK), vertex_task, &job);
    xgfx_pool_run(tuned->pool, work->batch_count, batch_task, &job);
    for (size_t i = 0; i < work->batch_count; i++)
        if (work->batches[i].failed)
            return XGFX_FAIL_MEMORY(error);
    if (!xgfx_monitor_progress(options->monitor, 0.5F, error))
        return false;
    job.tiles = tiles_over(pass->region);
    xgfx_pool_run(tuned->pool, (size_t)job.tiles.width * (size_t)job.tiles.height, tile_task, &job);
    return true;
}

void xgfx_tuned_release(xgfx_tuned *tuned)
{
    xgfx_pool_destroy(tuned->pool);
    free(tuned->arena.memory);
    for (size_t i = 0; i < XGFX_MAX_BATCHES; i++) {
        free(tuned->batches[i].starts);
        free(tuned->batches[i].entries);
    }
    *tuned = (xgfx_tuned){0};
}
