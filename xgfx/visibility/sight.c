#include <string.h>

#include "xgfx/visibility/hiders.h"

/* Cutting can multiply polygons without bound. Past this many cuts an algorithm gives up. */
enum { MAX_SPLITS = 500000 };

#define COUNTS(kind) (1U << XGFX_WORK_##kind)
static const xgfx_hider_info hiders[XGFX_HIDERS] = {
    [XGFX_HIDER_NONE] = {"none", xgfx_hide_nothing, XGFX_GIVES_POLYGONS, XGFX_MAX_FACES, COUNTS(PIXELS)},
    [XGFX_HIDER_BACKFACE] = {"backface", xgfx_hide_back_faces, XGFX_GIVES_POLYGONS, XGFX_MAX_FACES, COUNTS(PIXELS)},
    [XGFX_HIDER_ZBUFFER] = {"zbuffer", xgfx_hide_by_zbuffer, XGFX_GIVES_PIXELS, XGFX_MAX_FACES,
                            COUNTS(PIXELS) | COUNTS(DEPTH_TESTS)},
    [XGFX_HIDER_SCANLINE] = {"scanline", xgfx_hide_by_scanline, XGFX_GIVES_PIXELS, XGFX_MAX_FACES,
                             COUNTS(PIXELS) | COUNTS(DEPTH_TESTS) | COUNTS(SPANS)},
    [XGFX_HIDER_SCANLINE_ZBUFFER] = {"scanline-zbuffer", xgfx_hide_by_scanline_zbuffer, XGFX_GIVES_PIXELS,
                                     XGFX_MAX_FACES, COUNTS(PIXELS) | COUNTS(DEPTH_TESTS) | COUNTS(SPANS)},
    [XGFX_HIDER_PAINTER] = {"painter", xgfx_hide_by_painter, XGFX_GIVES_POLYGONS, 10000,
                            COUNTS(PIXELS) | COUNTS(OVERLAP_TESTS) | COUNTS(SWAPS) | COUNTS(SPLITS) | COUNTS(PIECES)},
    [XGFX_HIDER_BSP] = {"bsp", xgfx_hide_by_bsp, XGFX_GIVES_POLYGONS, 10000,
                        COUNTS(PIXELS) | COUNTS(NODES) | COUNTS(SPLITS) | COUNTS(PIECES)},
    [XGFX_HIDER_WARNOCK] = {"warnock", xgfx_hide_by_warnock, XGFX_GIVES_PIXELS, XGFX_MAX_FACES,
                            COUNTS(PIXELS) | COUNTS(DEPTH_TESTS) | COUNTS(OVERLAP_TESTS) | COUNTS(QUADRANTS)},
    [XGFX_HIDER_WEILER_ATHERTON] = {"weiler-atherton", xgfx_hide_by_weiler_atherton, XGFX_GIVES_POLYGONS, 10000,
                                    COUNTS(PIXELS) | COUNTS(CLIPS) | COUNTS(SPLITS) | COUNTS(PIECES)},
    [XGFX_HIDER_RAYCAST] = {"raycast", xgfx_hide_by_raycast, XGFX_GIVES_PIXELS, XGFX_MAX_FACES,
                            COUNTS(PIXELS) | COUNTS(RAYS) | COUNTS(BOX_TESTS) | COUNTS(TRIANGLE_TESTS)},
    [XGFX_HIDER_ROBERTS] = {"roberts", xgfx_hide_by_roberts, XGFX_GIVES_LINES, 5000, COUNTS(SOLID_TESTS)},
    [XGFX_HIDER_APPEL] = {"appel", xgfx_hide_by_appel, XGFX_GIVES_LINES, 10000,
                          COUNTS(CONTOURS) | COUNTS(FULL_COUNTS) | COUNTS(CROSSINGS)},
    [XGFX_HIDER_HALOED] = {"haloed", xgfx_hide_by_halos, XGFX_GIVES_LINES, 10000, COUNTS(CROSSINGS)},
};

const xgfx_hider_info *xgfx_hider_about(xgfx_hider hider)
{
    return &hiders[hider];
}

bool xgfx_hider_counts(xgfx_hider hider, xgfx_sight_work work)
{
    return hiders[hider].work >> work & 1;
}

const char *xgfx_work_name(xgfx_sight_work work)
{
    static const char *const names[XGFX_WORK_KINDS] = {
        "pixels",         "depth-tests", "spans",    "overlap-tests", "swaps",    "nodes",
        "splits",         "quadrants",   "clips",    "pieces",        "rays",     "box-tests",
        "triangle-tests", "solid-tests", "contours", "full-counts",   "crossings"};
    return names[work];
}

static bool accepts(xgfx_hider hider, const xgfx_world *world, xgfx_error *error)
{
    for (int i = 0; hider == XGFX_HIDER_ROBERTS && i < world->solids.count; i++) {
        const xgfx_world_solid *solid = &world->solids.items[i];
        if (!solid->convex)
            return XGFX_FAIL(error, XGFX_ERROR_UNSUPPORTED,
                             "roberts takes only convex solids, and solid %d of %d is %s; appel takes any", i + 1,
                             world->solids.count, solid->closed || solid->plate ? "concave" : "open or inside out");
    }
    if (world->faces.count > hiders[hider].face_limit)
        return XGFX_FAIL(error, XGFX_ERROR_LIMIT, "%d polygons, but %s takes at most %d; zbuffer takes %d",
                         world->faces.count, hiders[hider].name, hiders[hider].face_limit, XGFX_MAX_FACES);
    return true;
}

bool xgfx_sight_begin(xgfx_sight *sight, const xgfx_sight_desc *desc, const xgfx_view_volume *view, xgfx_error *error)
{
    *sight = (xgfx_sight){.desc = *desc, .stage = xgfx_stage_of(desc->world, view)};
    if (!accepts(desc->hider, desc->world, error))
        return false;
    const bool surfaces = hiders[desc->hider].result != XGFX_GIVES_LINES;
    xgfx_stage_populate(&sight->stage, &sight->arena, desc->culling, desc->drop_back_faces && surfaces);
    if (surfaces)
        sight->owners = XGFX_TAKE(&sight->arena, int, view->width * view->height);
    for (int i = 0; sight->owners && i < view->width * view->height; i++)
        sight->owners[i] = XGFX_BACKGROUND;
    return !sight->arena.failed || XGFX_FAIL_MEMORY(error);
}

bool xgfx_sight_run(xgfx_sight *sight, size_t step_limit, xgfx_error *error)
{
    sight->step_limit = step_limit;
    if (step_limit > 0)
        hiders[sight->desc.hider].run(sight);
    if (sight->error.status != XGFX_OK)
        return XGFX_FAIL(error, sight->error.status, "%s", sight->error.message);
    return !sight->arena.failed || XGFX_FAIL_MEMORY(error);
}

void xgfx_sight_release(xgfx_sight *sight)
{
    xgfx_arena_release(&sight->arena);
}

void xgfx_sight_cache_release(xgfx_sight_cache *cache)
{
    xgfx_bvh_destroy(cache->hierarchy);
    free(cache->triangle_faces);
    xgfx_arena_release(&cache->tree.arena);
    *cache = (xgfx_sight_cache){0};
}

bool xgfx_sight_goes_on(xgfx_sight *sight, double done, double total)
{
    if (sight->work[XGFX_WORK_SPLITS] > MAX_SPLITS)
        return XGFX_FAIL(&sight->error, XGFX_ERROR_LIMIT,
                         "%s would cut this model into more than %d pieces; zbuffer cuts none",
                         hiders[sight->desc.hider].name, MAX_SPLITS);
    return !sight->arena.failed && xgfx_monitor_progress(sight->desc.monitor, (float)(done / total), &sight->error);
}

bool xgfx_sight_tell(xgfx_sight *sight, const xgfx_sight_step *step, double done, double total)
{
    if (sight->arena.failed)
        return false;
    xgfx_observe(sight->desc.observer, step);
    sight->steps++;
    return sight->steps < sight->step_limit && (sight->steps % 16 != 0 || xgfx_sight_goes_on(sight, done, total));
}

const void *xgfx_sight_keep(xgfx_sight *sight, const void *items, int count, size_t size)
{
    void *copy = sight->desc.observer && items ? xgfx_arena_take(&sight->arena, (size_t)count, size) : NULL;
    return copy ? memcpy(copy, items, (size_t)count * size) : NULL;
}
