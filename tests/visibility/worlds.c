#include "tests/visibility/worlds.h"

#include "demos/labs/visibility/visibility.h"
#include "xgfx/geometry/shapes.h"

void add_polygon(xgfx_world *world, const xgfx_dvec3 *points, int count)
{
    xgfx_world_add_face(world, points, count, (xgfx_rgb){1, 1, 1}, "polygon");
}

void add_box(xgfx_world *world, xgfx_dvec3 low, xgfx_dvec3 high, const char *name)
{
    static const int sides[6][4] = {{4, 5, 7, 6}, {1, 0, 2, 3}, {5, 1, 3, 7}, {0, 4, 6, 2}, {6, 7, 3, 2}, {0, 1, 5, 4}};
    for (int i = 0; i < 6; i++) {
        xgfx_dvec3 corners[4];
        for (int j = 0; j < 4; j++)
            corners[j] = xgfx_dbox_corner(&(xgfx_dbox){low, high}, sides[i][j]);
        xgfx_world_add_face(world, corners, 4, (xgfx_rgb){1, 1, 1}, name);
    }
}

static xgfx_dvec3 lattice_point(xgfx_random *random, int low, int high, double spacing)
{
    const int x = xgfx_random_int(random, low, high), y = xgfx_random_int(random, low, high);
    return (xgfx_dvec3){x * spacing, y * spacing, xgfx_random_int(random, low, high) * spacing};
}

void add_soup(xgfx_world *world, xgfx_random *random, int triangles, float reach)
{
    for (int i = 0; i < triangles; i++) {
        xgfx_dvec3 corners[3];
        for (int j = 0; j < 3; j++)
            corners[j] = xgfx_dvec3_widen(random_point(random, reach));
        add_polygon(world, corners, 3);
    }
}

static void add_knot(xgfx_world *world)
{
    xgfx_model model = {0};
    const xgfx_knot knot = {.around = 2, .through = 3, .radius = 0.55F, .swing = 0.25F, .thickness = 0.2F};
    assert_true(xgfx_mesh_tessellate(&model.mesh, xgfx_knot_surface, &knot, 32, 6, NULL));
    assert_true(xgfx_world_add_model(world, &model, NULL));
    xgfx_model_release(&model);
}

void trial_finish(struct trial *trial)
{
    assert_true(xgfx_world_finish(&trial->world, NULL, NULL));
    trial->camera = front_camera();
}

void trial_build(struct trial *trial, enum world_kind kind, int seed)
{
    *trial = (struct trial){.camera = front_camera(), .kind = kind, .seed = seed};
    xgfx_world *world = &trial->world;
    xgfx_random random = {(uint64_t)seed};
    if (kind <= WORLD_RANDOM) {
        assert_true(visibility_scene_build(world, (enum visibility_scene)kind, seed, NULL));
        return;
    }
    if (kind == WORLD_SOUP)
        add_soup(world, &random, 24, 0.8F);
    for (int i = 0; kind == WORLD_LATTICE && i < 24; i++) {
        xgfx_dvec3 corners[3];
        for (int j = 0; j < 3; j++)
            corners[j] = lattice_point(&random, -1, 1, 0.5);
        for (int copy = 0; copy < (i % 8 == 0 ? 2 : 1); copy++)
            add_polygon(world, corners, 3);
    }
    for (int i = 0; kind == WORLD_BOXES && i < 6; i++) {
        const xgfx_dvec3 low = lattice_point(&random, -3, 1, 0.25);
        add_box(world, low, xgfx_dvec3_add(low, lattice_point(&random, 1, 3, 0.25)), "box");
    }
    if (kind == WORLD_KNOT)
        add_knot(world);
    trial_finish(trial);
}

void trial_release(struct trial *trial)
{
    xgfx_sight_cache_release(&trial->cache);
    xgfx_world_release(&trial->world);
}

xgfx_camera random_camera(xgfx_random *random)
{
    xgfx_camera camera = {.up = {0, 1, 0}, .fov = 45, .near = 0.01F, .far = 100};
    const int kind = xgfx_random_int(random, 0, 5);
    if (kind == 0) {
        camera.eye = xgfx_dvec3_narrow(lattice_point(random, -2, 2, 0.5));
        camera.projection = xgfx_random_int(random, 0, 1) ? XGFX_PROJECTION_PERSPECTIVE : XGFX_PROJECTION_ORTHOGRAPHIC;
        camera.fov = 90;
        return camera;
    }
    camera.target = random_point(random, 0.3F);
    camera.eye = xgfx_vec3_scale(xgfx_vec3_normalize(random_point(random, 1)), kind <= 2 ? 0.5F : 2.8F);
    camera.fov = xgfx_random_float(random, 20, kind <= 2 ? 130 : 55);
    camera.roll = xgfx_random_int(random, 0, 1) ? xgfx_random_float(random, 0, 360) : 0;
    camera.near = kind == 2 ? 0.3F : 0.001F;
    camera.far = kind == 3 ? 3 : 100;
    camera.projection = kind == 5 ? (xgfx_projection)xgfx_random_int(random, 1, XGFX_PROJECTION_THREE_POINT)
                                  : XGFX_PROJECTION_PERSPECTIVE;
    return camera;
}

xgfx_camera front_camera(void)
{
    /* At 90 degrees, a distance of 3 makes the picture 6 units high. */
    return (xgfx_camera){{0, 0, 3}, .up = {0, 1, 0}, .projection = XGFX_PROJECTION_ORTHOGRAPHIC,
                         .fov = 90, .near = -50,     .far = 50};
}

xgfx_sight trial_run(struct trial *trial, xgfx_sight_desc desc)
{
    const xgfx_view_volume view = xgfx_camera_view(&trial->camera, WIDTH, HEIGHT);
    desc.world = &trial->world;
    desc.cache = &trial->cache;
    xgfx_sight sight;
    xgfx_error error;
    if (!xgfx_sight_begin(&sight, &desc, &view, &error) || !xgfx_sight_run(&sight, SIZE_MAX, &error))
        fail_msg("%s", error.message);
    return sight;
}

int seed_count(void)
{
    const char *wanted = getenv("XGFX_SEEDS");
    return wanted ? (int)strtol(wanted, NULL, 10) : 24;
}

void each_trial(void (*check)(struct trial *trial))
{
    for (enum world_kind kind = 0; kind < WORLD_KINDS; kind++) {
        for (int seed = 0; seed < (kind == WORLD_KNOT ? seed_count() / 3 : seed_count()); seed++) {
            struct trial trial;
            trial_build(&trial, kind, seed);
            trial.random = (xgfx_random){(uint64_t)(seed * WORLD_KINDS + (int)kind)};
            trial.camera = random_camera(&trial.random);
            check(&trial);
            trial_release(&trial);
        }
    }
}
