/* Closest-hit rays a second, beside Embree's rtcIntersect1: the same rays on the same threads.
 *
 *     rays [MESH]...
 *
 * Without a mesh it takes knots of 70 thousand and of a million triangles. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include <embree3/rtcore.h>

#include "xgfx/base/clock.h"
#include "xgfx/base/random.h"
#include "xgfx/geometry/bvh.h"
#include "xgfx/geometry/shapes.h"
#include "xgfx/io/io.h"
#include "xgfx/scene/pick.h"

enum { SIDE = 768, RAYS = SIDE * SIDE, ROUNDS = 5 };
enum ray_set { CAMERA, RANDOM, BOUNCE, SET_COUNT };

struct race {
    const xgfx_mesh *mesh;
    xgfx_pool *pool;
    xgfx_bvh *bvh;
    RTCScene scene;
    xgfx_ray rays[RAYS];
    uint32_t ours[RAYS], theirs[RAYS];
};

static void trace_ours(void *context, size_t row, int worker)
{
    (void)worker;
    struct race *race = context;
    for (size_t i = row * SIDE; i < (row + 1) * SIDE; i++) {
        xgfx_hit hit;
        xgfx_bvh_nearest(race->bvh, &race->rays[i], &hit);
        race->ours[i] = hit.triangle;
    }
}

static void trace_theirs(void *context, size_t row, int worker)
{
    (void)worker;
    struct race *race = context;
    struct RTCIntersectContext settings;
    rtcInitIntersectContext(&settings);
    for (size_t i = row * SIDE; i < (row + 1) * SIDE; i++) {
        const xgfx_ray *ray = &race->rays[i];
        const xgfx_vec3 from = ray->origin, along = ray->direction;
        struct RTCRayHit both;
        both.ray =
            (struct RTCRay){from.x, from.y, from.z, ray->near, along.x, along.y, along.z, 0, ray->far, .mask = ~0U};
        both.hit.geomID = both.hit.primID = RTC_INVALID_GEOMETRY_ID;
        rtcIntersect1(race->scene, &settings, &both);
        race->theirs[i] = both.hit.primID;
    }
}

static xgfx_vec3 random_direction(xgfx_random *random)
{
    const float y = xgfx_random_float(random, -1, 1), angle = xgfx_random_float(random, 0, 6.2831853F);
    return (xgfx_vec3){sqrtf(1 - y * y) * cosf(angle), y, sqrtf(1 - y * y) * sinf(angle)};
}

/* In the order of a picture's pixels; from all around towards the inside; or from all over the surface outwards. */
static void make_rays(struct race *race, enum ray_set set)
{
    const xgfx_box box = xgfx_mesh_bounds(race->mesh);
    const xgfx_vec3 center = xgfx_box_center(box);
    const float radius = xgfx_vec3_length(xgfx_vec3_subtract(box.high, center));
    const xgfx_camera camera = {
        xgfx_vec3_add_scaled(center, (xgfx_vec3){1, 1, 1.7F}, radius), center, {0, 1, 0}, .fov = 35, .far = INFINITY};
    const xgfx_view_volume view = xgfx_camera_view(&camera, SIDE, SIDE);
    xgfx_random random = {1};
    for (int i = 0; i < RAYS; i++) {
        const int x = i % SIDE, y = i / SIDE;
        xgfx_ray *ray = &race->rays[i];
        *ray = xgfx_view_ray(&view, (float)x + 0.5F, (float)y + 0.5F);
        if (set == RANDOM) {
            ray->origin = xgfx_vec3_add_scaled(center, random_direction(&random), radius);
            ray->direction =
                xgfx_vec3_subtract(xgfx_vec3_add_scaled(center, random_direction(&random), radius / 2), ray->origin);
        } else if (set == BOUNCE) {
            const size_t triangle = xgfx_random_bits(&random) % race->mesh->triangle_count;
            const xgfx_vec3 normal = xgfx_vec3_normalize(xgfx_triangle_cross(race->mesh, triangle));
            ray->origin = xgfx_vec3_add_scaled(xgfx_triangle_point(race->mesh, triangle, (xgfx_vec2){0.3F, 0.3F}),
                                               normal, radius / 10000);
            ray->direction = xgfx_vec3_add(normal, random_direction(&random));
        }
    }
}

static double seconds_for(struct race *race, xgfx_task *task)
{
    const double start = xgfx_seconds();
    xgfx_pool_run(race->pool, SIDE, task, race);
    return xgfx_seconds() - start;
}

/* The two take turns, and each one's best time counts. False if they disagree on more rays than edges can explain. */
static bool run_set(struct race *race, enum ray_set set)
{
    static const char *const names[] = {"camera", "random", "bounce"};
    double ours = INFINITY, theirs = INFINITY;
    make_rays(race, set);
    for (int i = 0; i < ROUNDS; i++) {
        ours = fmin(ours, seconds_for(race, trace_ours));
        theirs = fmin(theirs, seconds_for(race, trace_theirs));
    }
    int hits = 0, differences = 0;
    for (int i = 0; i < RAYS; i++) {
        hits += race->ours[i] != XGFX_NO_TRIANGLE;
        differences += race->ours[i] != race->theirs[i];
    }
    printf("  %-8s %6.1f%% %10.2f %10.2f %8.2f %10d\n", names[set], 100.0 * hits / RAYS, RAYS / ours / 1e6,
           RAYS / theirs / 1e6, theirs / ours, differences);
    return differences < RAYS / 100;
}

static RTCScene their_scene(RTCDevice device, const xgfx_mesh *mesh)
{
    RTCScene scene = rtcNewScene(device);
    RTCGeometry geometry = rtcNewGeometry(device, RTC_GEOMETRY_TYPE_TRIANGLE);
    memcpy(rtcSetNewGeometryBuffer(geometry, RTC_BUFFER_TYPE_VERTEX, 0, RTC_FORMAT_FLOAT3, sizeof(xgfx_vec3),
                                   mesh->vertex_count),
           mesh->positions, mesh->vertex_count * sizeof(xgfx_vec3));
    memcpy(rtcSetNewGeometryBuffer(geometry, RTC_BUFFER_TYPE_INDEX, 0, RTC_FORMAT_UINT3, sizeof(xgfx_triangle),
                                   mesh->triangle_count),
           mesh->triangles, mesh->triangle_count * sizeof(xgfx_triangle));
    rtcCommitGeometry(geometry);
    rtcAttachGeometry(scene, geometry);
    rtcReleaseGeometry(geometry);
    rtcCommitScene(scene);
    return scene;
}

static bool run_mesh(struct race *race, RTCDevice device, const char *name, xgfx_error *error)
{
    if (race->mesh->triangle_count == 0)
        return XGFX_FAIL(error, XGFX_ERROR_USAGE, "%s has no triangles", name);
    const double start = xgfx_seconds();
    race->bvh = xgfx_bvh_create(race->mesh, race->pool, NULL, error);
    if (!race->bvh)
        return false;
    const double built = xgfx_seconds();
    race->scene = their_scene(device, race->mesh);
    printf("%s: %zu triangles, %d threads; built in %.0f ms, by Embree in %.0f ms\n", name, race->mesh->triangle_count,
           xgfx_pool_size(race->pool), 1000 * (built - start), 1000 * (xgfx_seconds() - built));
    printf("  %-8s %7s %10s %10s %8s %10s\n", "rays", "hit", "xgfx M/s", "Embree", "ratio", "differ");
    bool agreed = true;
    for (enum ray_set set = CAMERA; set < SET_COUNT; set++)
        agreed &= run_set(race, set);
    rtcReleaseScene(race->scene);
    xgfx_bvh_destroy(race->bvh);
    return agreed || XGFX_FAIL(error, XGFX_ERROR_FORMAT, "%s: the hits differ from Embree's", name);
}

int main(int argc, char **argv)
{
    static const xgfx_knot trefoil = {.around = 2, .through = 3, .radius = 0.68F, .swing = 0.33F, .thickness = 0.24F};
    static const int knot_cells[][2] = {{500, 70}, {2000, 250}};
    static struct race race;
    xgfx_error error = {XGFX_ERROR_SYSTEM, "cannot start Embree or the threads"};
    RTCDevice device = rtcNewDevice(NULL);
    race.pool = xgfx_pool_create(0);
    bool ok = device && race.pool;
    for (int i = 0; ok && i < (argc > 1 ? argc - 1 : 2); i++) {
        xgfx_model model = {0};
        race.mesh = &model.mesh;
        ok = (argc > 1 ? xgfx_model_load(&model, argv[i + 1], NULL, &error)
                       : xgfx_mesh_tessellate(&model.mesh, xgfx_knot_surface, &trefoil, knot_cells[i][0],
                                              knot_cells[i][1], &error)) &&
             run_mesh(&race, device, argc > 1 ? argv[i + 1] : "knot", &error);
        xgfx_model_release(&model);
    }
    race.mesh = NULL;
    xgfx_pool_destroy(race.pool);
    if (device)
        rtcReleaseDevice(device);
    if (!ok)
        fprintf(stderr, "rays: %s\n", error.message);
    return !ok;
}
