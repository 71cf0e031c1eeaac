#include "tests/support/test.h"
#include "xgfx/geometry/shapes.h"
#include "xgfx/render/renderer.h"
#include "xgfx/trace/tracer.h"

enum { WIDTH = 96, HEIGHT = 72 };

/* Two objects, the second of which may be left out. It points into itself. */
struct bench {
    xgfx_model model;
    xgfx_bvh *bvh;
    xgfx_implicit solid;
    xgfx_object objects[2];
    xgfx_body bodies[2];
    xgfx_scene scene;
    xgfx_ray_world world;
    xgfx_tracer tracer;
};

/* A matte white slab from y = -1 to 1, under a white sky and with no lights. The second is the same, 4 higher. */
static void set_up(struct bench *bench)
{
    *bench = (struct bench){.solid = {XGFX_IMPLICIT_BOX, .to_local = xgfx_mat4_scaling((xgfx_vec3){0.01F, 1, 0.01F})},
                            .scene = xgfx_scene_default()};
    for (int i = 0; i < 2; i++) {
        bench->objects[i] = xgfx_object_default(&bench->model);
        bench->objects[i].style.specular = 0;
        bench->bodies[i] =
            (xgfx_body){.solid = &bench->solid, .bounds = {{-101, -2, -101}, {101, 2, 101}}, .index = 1.5F};
    }
    bench->objects[1].transform = xgfx_mat4_translation((xgfx_vec3){0, 4, 0});
    bench->scene.objects = bench->objects;
    bench->scene.object_count = 1;
    bench->scene.light_count = 0;
    bench->scene.background = xgfx_rgb_gray(1);
    bench->world = (xgfx_ray_world){&bench->scene, bench->bodies, .depth = 8, .fresnel = true};
}

struct tally {
    int counts[4];
    xgfx_ray_step first, last_refracted;
};

static void count_ray(void *user, const void *step)
{
    struct tally *tally = user;
    const xgfx_ray_step *ray = step;
    tally->counts[ray->kind]++;
    if (ray->kind == XGFX_RAY_EYE)
        tally->first = *ray;
    if (ray->kind == XGFX_RAY_REFRACTED && ray->level == 2)
        tally->last_refracted = *ray;
}

/* The red light along a ray that goes down from (0, height, 0), that many degrees off the vertical. */
static float look_down(struct bench *bench, float height, float degrees, struct tally *tally)
{
    const xgfx_ray ray = {
        {0, height, 0}, {3 * sinf(xgfx_radians(degrees)), -3 * cosf(xgfx_radians(degrees)), 0}, .far = INFINITY};
    *tally = (struct tally){0};
    assert_true(xgfx_tracer_prepare(&bench->tracer, &bench->world, 1, 1, NULL));
    const float light = xgfx_trace_ray(&bench->tracer, &ray, &(xgfx_observer){count_ray, tally}).red;
    xgfx_tracer_release(&bench->tracer);
    return light;
}

static xgfx_rgb white_below(xgfx_vec3 direction, xgfx_rgb background)
{
    return direction.y < 0 ? background : xgfx_rgb_gray(0);
}

/* With all its inner reflections, a pane lets (1 - F) / (1 + F) through. It shifts a ray, but does not turn it. */
TEST(a_pane_of_glass_passes_what_optics_says)
{
    struct bench bench;
    struct tally tally;
    set_up(&bench);
    bench.bodies->transmission = 1;
    bench.world.sky = white_below;
    assert_near(look_down(&bench, 2, 0, &tally), 0.96 / 1.04, 0.003);
    assert_near(look_down(&bench, 2, 80, &tally), (1 - 0.3877) / (1 + 0.3877), 0.003);
    assert_near(look_down(&bench, 2, 45, &tally), (1 - 0.05024) / (1 + 0.05024), 0.003);
    assert_near(tally.first.reflected, 0.05024, 1e-5);
    assert_vec3_near(tally.last_refracted.from, (xgfx_vec3){1 + 2 * tanf(xgfx_radians(28.126F)), -1, 0}, 1e-3);
    assert_vec3_near(tally.last_refracted.direction, tally.first.direction, 1e-5);

    bench.world.fresnel = false;
    assert_near(look_down(&bench, 2, 80, &tally), 1, 1e-5);
    assert_int_equal(tally.counts[XGFX_RAY_REFLECTED], 0);

    /* Two tint depths of glass whose colour is 0.5. */
    bench.scene.input_gamma = 1;
    bench.objects->style.color = xgfx_rgb_gray(0.5F);
    bench.bodies->tint_depth = 1;
    assert_near(look_down(&bench, 2, 0, &tally), 0.25, 1e-3);

    /* From inside, beyond the critical angle, a ray never gets out. */
    assert_near(look_down(&bench, 0, 42, &tally), 0, 0);
    assert_int_equal(tally.counts[XGFX_RAY_REFRACTED], 0);
    assert_true(tally.counts[XGFX_RAY_REFLECTED] > 1);
    look_down(&bench, 0, 41, &tally);
    assert_int_equal(tally.counts[XGFX_RAY_REFRACTED], 1);
}

/* Between two mirrors each bounce adds (1 - kr) ka kr^n. */
TEST(depth_limits_the_bounces)
{
    struct bench bench;
    struct tally tally;
    set_up(&bench);
    bench.scene.object_count = 2;
    bench.bodies[0].reflection = bench.bodies[1].reflection = 0.5F;
    bench.world.fresnel = false;
    for (bench.world.depth = 0; bench.world.depth < 6; bench.world.depth++) {
        const double kept = bench.world.depth == 0 ? 1 : 1 - pow(0.5, bench.world.depth + 1);
        assert_near(look_down(&bench, 2, 30, &tally), 0.12 * kept, 1e-6);
        assert_int_equal(tally.counts[XGFX_RAY_REFLECTED], bench.world.depth);
    }
}

TEST(shadows_fall_only_from_what_is_before_the_light)
{
    struct bench bench;
    struct tally tally;
    set_up(&bench);
    bench.scene.object_count = 2;
    bench.scene.light_count = 1;
    bench.scene.lights[0] = (xgfx_light){XGFX_LIGHT_POINT, {0, 2.5F, 0}, {1, 1, 1}, .shadows = true};
    assert_near(look_down(&bench, 2, 0, &tally), 0.12 + 0.8, 1e-5);
    bench.scene.lights[0].position.y = 6;
    assert_near(look_down(&bench, 2, 0, &tally), 0.12, 1e-5);
    assert_int_equal(tally.counts[XGFX_RAY_SHADOW], 1);
    bench.objects[1].style.opacity = 0.5F; /* at each of its two faces */
    assert_near(look_down(&bench, 2, 20, &tally), 0.12 + 0.8 * 0.25 * 5 / hypot(5, tan(0.349066)), 1e-4);
    bench.scene.lights[0].shadows = false;
    assert_near(look_down(&bench, 2, 0, &tally), 0.12 + 0.8, 1e-5);
    assert_int_equal(tally.counts[XGFX_RAY_SHADOW], 0);
}

static void use_mesh(struct bench *bench, xgfx_surface_function *surface, const void *shape, int columns, int rows)
{
    set_up(bench);
    assert_true(xgfx_mesh_tessellate(&bench->model.mesh, surface, shape, columns, rows, NULL));
    bench->bvh = xgfx_bvh_create(&bench->model.mesh, NULL, NULL, NULL);
    assert_non_null(bench->bvh);
    bench->bodies[0] = bench->bodies[1] = (xgfx_body){.bvh = bench->bvh, .index = 1.5F};
    bench->scene.light_count = 1;
    bench->scene.background = xgfx_rgb_gray(0.3F);
}

static void tear_down(struct bench *bench)
{
    xgfx_tracer_release(&bench->tracer);
    xgfx_bvh_destroy(bench->bvh);
    xgfx_model_release(&bench->model);
}

static void trace(struct bench *bench, const xgfx_image *picture, xgfx_rect part, int threads, int supersampling)
{
    const xgfx_image target = xgfx_image_view(picture, part);
    const xgfx_trace_options options = {part.x, part.y, supersampling, .pool = xgfx_pool_create(threads)};
    uint64_t rays = 0;
    assert_true(xgfx_tracer_prepare(&bench->tracer, &bench->world, picture->width, picture->height, NULL));
    assert_true(xgfx_trace_picture(&bench->tracer, &target, &options, &rays, NULL));
    assert_true(rays >= (uint64_t)part.width * (uint64_t)part.height);
    xgfx_pool_destroy(options.pool);
}

/* Leaves out the three worst pixels. The rasterizer snaps corners to subpixels, which can move a sample across an edge,
 * and in a picture this small one such pixel would decide the figure. */
static double agreement(const xgfx_image *a, const xgfx_image *b)
{
    double squares = 0, worst[3] = {0};
    for (int i = 0; i < WIDTH * HEIGHT; i++) {
        double square = pow(pixel_distance(a->pixels[i], b->pixels[i]), 2);
        for (int j = 0; j < 3; j++) {
            const double larger = fmax(square, worst[j]);
            square = fmin(square, worst[j]);
            worst[j] = larger;
        }
        squares += square;
    }
    return 10 * log10(255.0 * 255 * WIDTH * HEIGHT / squares);
}

static void vary(struct bench *bench, const xgfx_image *texture, int seed)
{
    xgfx_random random = {(uint64_t)seed};
    xgfx_scene *scene = &bench->scene;
    scene->camera.projection = (xgfx_projection)(seed % 3 ? XGFX_PROJECTION_PERSPECTIVE
                                                          : xgfx_random_int(&random, 1, XGFX_PROJECTION_THREE_POINT));
    xgfx_camera_set_orbit(&scene->camera, (xgfx_orbit){(float)(41 * seed), xgfx_random_float(&random, -60, 60), 4});
    scene->camera.near = seed % 5 ? 1 : 3.7F;
    scene->antialias = (xgfx_antialias)xgfx_random_int(&random, 0, 2);
    scene->lights[0].kind = (xgfx_light_kind)(seed % 2);
    scene->object_count = 2;
    bench->objects[1].transform = xgfx_mat4_multiply(xgfx_mat4_rotation((xgfx_vec3){1, 0, 1}, 80),
                                                     xgfx_mat4_scaling((xgfx_vec3){-0.6F, 1, 0.8F}));
    for (xgfx_object *object = bench->objects; object < bench->objects + 2; object++) {
        object->style.shading = (xgfx_shading)(object == bench->objects ? seed % 7 : XGFX_SHADING_PHONG);
        object->style.texture = xgfx_random_int(&random, 0, 1) ? texture : NULL;
        object->style.opacity = xgfx_random_int(&random, 0, 3) ? 1 : 0.5F;
        object->style.cull = (xgfx_cull)xgfx_random_int(&random, 0, 1);
        object->style.specular = 0.4F;
    }
}

TEST(without_secondary_rays_it_draws_what_the_rasterizer_draws)
{
    static const xgfx_knot knot = {2, 3, 0.7F, 0.3F, 0.2F};
    xgfx_image traced = new_image(WIDTH, HEIGHT), drawn = new_image(WIDTH, HEIGHT), texture = new_image(64, 64);
    xgfx_renderer *renderer = xgfx_renderer_create(NULL);
    for (int i = 0; i < 64 * 64; i++)
        texture.pixels[i] = (i / 4 + i / 256) % 2 ? 0xffe08030 : 0xff3060c0;
    struct bench bench;
    use_mesh(&bench, xgfx_knot_surface, &knot, 48, 6);
    bench.world.depth = 0;
    for (int seed = 0; seed < 28; seed++) {
        vary(&bench, &texture, seed);
        trace(&bench, &traced, xgfx_image_bounds(&traced), 1, 1);
        assert_true(xgfx_render(renderer, &bench.scene, &drawn, &(xgfx_render_options){.threads = 1}, NULL));
        if (agreement(&traced, &drawn) < 48)
            fail_msg("scene %d: %.1f dB", seed, agreement(&traced, &drawn));
    }
    tear_down(&bench);
    xgfx_renderer_destroy(renderer);
    xgfx_image_release(&traced);
    xgfx_image_release(&drawn);
    xgfx_image_release(&texture);
}

/* However coarse, large or far from the origin it is. */
TEST(a_convex_mesh_does_not_shadow_itself)
{
    xgfx_image with = new_image(WIDTH, HEIGHT), without = new_image(WIDTH, HEIGHT);
    struct bench bench;
    use_mesh(&bench, xgfx_sphere_surface, NULL, 16, 8);
    for (int i = 0; i < 3; i++) {
        const float size = i == 1 ? 1e-6F : 1000;
        const xgfx_vec3 middle = {i == 2 ? 200 * size : 0, 0, 0};
        bench.objects->transform =
            xgfx_mat4_multiply(xgfx_mat4_translation(middle), xgfx_mat4_scaling((xgfx_vec3){size, size, size}));
        bench.scene.camera = (xgfx_camera){{middle.x, 0, 3 * size}, middle, {0, 1, 0}, .fov = 40, .far = 9 * size};
        bench.scene.lights[0].shadows = true;
        trace(&bench, &with, xgfx_image_bounds(&with), 1, 1);
        bench.scene.lights[0].shadows = false;
        trace(&bench, &without, xgfx_image_bounds(&with), 1, 1);
        assert_images_near(&with, &without, 12);
    }
    tear_down(&bench);
    xgfx_image_release(&with);
    xgfx_image_release(&without);
}

TEST(threads_and_regions_change_no_pixel)
{
    static const xgfx_knot knot = {2, 3, 0.7F, 0.3F, 0.25F};
    static const xgfx_rect parts[] = {{0, 0, 17, 40}, {17, 0, 31, 13}, {17, 13, 31, 27}};
    xgfx_image whole = new_image(48, 40), joined = new_image(48, 40);
    struct bench bench;
    use_mesh(&bench, xgfx_knot_surface, &knot, 48, 6);
    bench.bodies->transmission = 0.5F;
    bench.scene.lights[0].shadows = true;
    bench.world.light_size = 0.2F;
    bench.world.depth = 3;
    trace(&bench, &whole, xgfx_image_bounds(&whole), 1, 2);
    for (int i = 0; i < 3; i++)
        trace(&bench, &joined, parts[i], 2 + i, 2);
    assert_images_near(&joined, &whole, 0);
    tear_down(&bench);
    xgfx_image_release(&whole);
    xgfx_image_release(&joined);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_pane_of_glass_passes_what_optics_says),
        cmocka_unit_test(depth_limits_the_bounces),
        cmocka_unit_test(shadows_fall_only_from_what_is_before_the_light),
        cmocka_unit_test(without_secondary_rays_it_draws_what_the_rasterizer_draws),
        cmocka_unit_test(a_convex_mesh_does_not_shadow_itself),
        cmocka_unit_test(threads_and_regions_change_no_pixel),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
