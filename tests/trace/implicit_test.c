/* Optics, and solids along rays. */
#include "tests/support/test.h"
#include "xgfx/math/scalar.h"
#include "xgfx/trace/implicit.h"
#include "xgfx/trace/optics.h"
#include "xgfx/trace/polynomial.h"

static const xgfx_vec3 up = {0, 1, 0};
static const xgfx_box room = {{-3, -3, -3}, {3, 3, 3}};

/* That far from the y axis. */
static xgfx_vec3 leaning(float degrees)
{
    return (xgfx_vec3){sinf(xgfx_radians(degrees)), cosf(xgfx_radians(degrees)), 0};
}

TEST(glass_reflects_and_refracts_as_fresnel_and_snell_say)
{
    assert_near(xgfx_fresnel(1, 1 / 1.5F), 0.04, 5e-6);
    assert_near(xgfx_fresnel(leaning(45).y, 1 / 1.5F), 0.05024, 5e-6);
    assert_near(xgfx_fresnel(leaning(80).y, 1 / 1.5F), 0.38770, 5e-6);
    assert_near(xgfx_fresnel(leaning(28.126F).y, 1.5F), 0.05024, 1e-5); /* the same on the way out */
    assert_near(xgfx_critical_angle(1.5F), 41.810, 5e-4);

    xgfx_vec3 refracted;
    assert_true(xgfx_refract(xgfx_vec3_scale(leaning(45), -1), up, 1 / 1.5F, &refracted));
    assert_vec3_near(refracted, xgfx_vec3_scale(leaning(28.126F), -1), 1e-5);
    assert_true(xgfx_refract(xgfx_vec3_scale(leaning(41.80F), -1), up, 1.5F, &refracted));
    assert_false(xgfx_refract(xgfx_vec3_scale(leaning(41.82F), -1), up, 1.5F, &refracted));
    assert_near(xgfx_fresnel(leaning(41.82F).y, 1.5F), 1, 0);
    assert_near(xgfx_fresnel_estimate(0.5F, 0.04F), 0.04 + 0.96 / 32, 1e-6);
}

/* In the mirror direction D = G = 1. With the light and the eye together, F = 1 and G = min(1, 2 cos^2). */
TEST(the_microfacet_highlight_has_its_three_terms)
{
    assert_near(xgfx_torrance_sparrow(up, up, up, 0.2F, 1.5F), 1, 1e-5);
    assert_near(xgfx_torrance_sparrow(up, leaning(80), leaning(-80), 0.2F, 1.5F), 0.38770 / 0.04 / 0.173648, 0.01);
    assert_near(xgfx_torrance_sparrow(up, leaning(60), leaning(60), XGFX_PI / 3, 1.5F), exp(-1) * 0.5 / 0.5, 1e-5);
    assert_near(xgfx_torrance_sparrow(up, leaning(95), up, 0.2F, 1.5F), 0, 0);
}

TEST(polynomials_give_back_their_roots)
{
    xgfx_random random = {3};
    for (int round = 0; round < 300; round++) {
        const int degree = 1 + round % XGFX_POLYNOMIAL_DEGREE;
        xgfx_polynomial product = {0, {round % 7 < 3 ? -2 : 0.5}};
        double chosen[XGFX_POLYNOMIAL_DEGREE], found[XGFX_POLYNOMIAL_DEGREE];
        for (int i = 0; i < degree; i++) {
            chosen[i] = i - 2 + (double)xgfx_random_float(&random, 0, 0.999F);
            product = xgfx_polynomial_product(&product, &(xgfx_polynomial){1, {-chosen[i], 1}});
        }
        assert_int_equal(xgfx_polynomial_roots(&product, -5, 9, found), degree);
        for (int i = 0; i < degree; i++)
            assert_near(found[i], chosen[i], 1e-7);
        assert_int_equal(xgfx_polynomial_roots(&product, -1, 9, found), degree - 1);
    }
    double root[XGFX_POLYNOMIAL_DEGREE];
    assert_int_equal(xgfx_polynomial_roots(&(xgfx_polynomial){2, {1, 0, 1}}, -9, 9, root), 0);
    assert_int_equal(xgfx_polynomial_roots(&(xgfx_polynomial){2, {-6, 2, 0}}, -9, 9, root), 1);
    assert_near(root[0], 3, 1e-12);
}

static xgfx_implicit moved(xgfx_implicit solid, float x)
{
    solid.to_local = xgfx_mat4_translation((xgfx_vec3){-x, 0, 0});
    return solid;
}

/* The x of each crossing of the line y = height, z = 0, up to a NaN. */
static void expect_crossings(xgfx_implicit solid, float height, const float *expected)
{
    xgfx_ray ray = {{-1000, height, 0}, {2, 0, 0}, .far = INFINITY};
    xgfx_implicit_hit hit;
    for (int i = 0; !isnan(expected[i]); i++) {
        assert_true(xgfx_implicit_nearest(&solid, room, &ray, &hit));
        assert_near(xgfx_ray_at(&ray, hit.t).x, expected[i], 3e-4);
        assert_int_equal(hit.back, i % 2);
        ray.near = hit.t + 1e-3F;
    }
    assert_false(xgfx_implicit_nearest(&solid, room, &ray, &hit));
}

#define QUADRIC(formula) moved((xgfx_implicit){XGFX_IMPLICIT_QUADRIC, .quadric = (formula)}, 0)

TEST(rays_cross_solids_where_geometry_says)
{
    const xgfx_implicit ball = QUADRIC(XGFX_QUADRIC_SPHERE),
                        box = moved((xgfx_implicit){.kind = XGFX_IMPLICIT_BOX}, 1.5F);
    expect_crossings(ball, 0.6F, (const float[]){-0.8F, 0.8F, NAN});
    expect_crossings(ball, 1.01F, (const float[]){NAN});
    expect_crossings(QUADRIC(XGFX_QUADRIC_CYLINDER), 2, (const float[]){-1, 1, NAN});
    expect_crossings(QUADRIC(XGFX_QUADRIC_CONE), -2, (const float[]){-2, 2, NAN});
    expect_crossings(QUADRIC(XGFX_QUADRIC_PARABOLOID), -2.25F, (const float[]){-1.5F, 1.5F, NAN});
    expect_crossings(QUADRIC(XGFX_QUADRIC_HYPERBOLOID), 0.75F, (const float[]){-1.25F, 1.25F, NAN});
    expect_crossings(moved((xgfx_implicit){XGFX_IMPLICIT_TORUS, .tube = 0.5F}, 0), 0.4F,
                     (const float[]){-1.3F, -0.7F, 0.7F, 1.3F, NAN});

    /* (1 - (r / 2)^2)^3 = 0.64^3 at r = 1.2. */
    const xgfx_implicit blob = {XGFX_IMPLICIT_BLOBS, .threshold = 0.262144F, .blobs = &(xgfx_blob){.reach = 2},
                                .blob_count = 1};
    expect_crossings(moved(blob, 0), 0, (const float[]){-1.2F, 1.2F, NAN});

    expect_crossings((xgfx_implicit){XGFX_IMPLICIT_UNION, .first = &ball, .second = &box}, 0,
                     (const float[]){-1, 2.5F, NAN});
    expect_crossings((xgfx_implicit){XGFX_IMPLICIT_INTERSECTION, .first = &ball, .second = &box}, 0,
                     (const float[]){0.5F, 1, NAN});
    expect_crossings((xgfx_implicit){XGFX_IMPLICIT_DIFFERENCE, .first = &ball, .second = &box}, 0,
                     (const float[]){-1, 0.5F, NAN});
    expect_crossings((xgfx_implicit){XGFX_IMPLICIT_DIFFERENCE, .first = &box, .second = &ball}, 0,
                     (const float[]){1, 2.5F, NAN});
}

/* Four shapes, then two joins of them, then the root. */
static void random_tree(xgfx_implicit solids[7], xgfx_random *random)
{
    static const xgfx_blob blobs[] = {{{0, 0, 0}, 1.5F}, {{1, 0.5F, 0}, 1}, {{-0.9F, 0, 0.8F}, 0.9F}};
    const xgfx_quadric quadrics[] = {XGFX_QUADRIC_SPHERE, XGFX_QUADRIC_CYLINDER, XGFX_QUADRIC_CONE,
                                     XGFX_QUADRIC_PARABOLOID, XGFX_QUADRIC_HYPERBOLOID};
    for (int i = 0; i < 4; i++) {
        solids[i] =
            (xgfx_implicit){(xgfx_implicit_kind)xgfx_random_int(random, XGFX_IMPLICIT_PLANE, XGFX_IMPLICIT_BLOBS),
                            .tube = 0.4F, .threshold = 0.3F, .blobs = blobs, .blob_count = 3};
        solids[i].quadric = quadrics[xgfx_random_int(random, 0, 4)];
        const xgfx_mat4 turn = xgfx_mat4_multiply(xgfx_mat4_scaling((xgfx_vec3){1, 1.4F, 0.7F}),
                                                  xgfx_mat4_rotation(random_point(random, 1), 70));
        solids[i].to_local = xgfx_mat4_multiply(turn, xgfx_mat4_translation(random_point(random, 0.7F)));
    }
    for (int i = 0; i < 3; i++)
        solids[4 + i] =
            (xgfx_implicit){(xgfx_implicit_kind)xgfx_random_int(random, XGFX_IMPLICIT_UNION, XGFX_IMPLICIT_DIFFERENCE),
                            .first = &solids[2 * i], .second = &solids[2 * i + 1]};
}

/* The oracle walks along the ray in small steps and asks whether it is inside. */
TEST(random_trees_agree_with_marching)
{
    xgfx_random random = {8};
    int hits = 0;
    for (int round = 0; round < 1500; round++) {
        xgfx_implicit solids[7];
        random_tree(solids, &random);
        const xgfx_implicit *root = &solids[6];
        xgfx_ray ray = {random_point(&random, 1.5F), .far = 1.5F};
        ray.direction = xgfx_vec3_normalize(xgfx_vec3_subtract(random_point(&random, 0.5F), ray.origin));
        xgfx_implicit_hit hit = {.t = ray.far};
        const bool found = xgfx_implicit_nearest(root, room, &ray, &hit),
                   inside = xgfx_implicit_at(root, ray.origin).distance < 0;
        for (int i = 0; i < 40; i++) {
            const float distance = xgfx_implicit_at(root, xgfx_ray_at(&ray, hit.t * (float)i / 40)).distance;
            assert_true((distance < 0) == inside || fabsf(distance) < 1e-5F);
        }
        if (found) {
            const xgfx_implicit_sample sample = xgfx_implicit_at(root, xgfx_ray_at(&ray, hit.t));
            assert_near(sample.distance, 0, 1e-4);
            assert_int_equal(hit.back, inside);
            assert_int_equal(xgfx_vec3_dot(sample.normal, ray.direction) > 0, inside);
            hits++;
        }
    }
    assert_in_range(hits, 300, 1200);
}

/* The area of a torus is 4 pi^2 R r. */
TEST(a_solid_becomes_a_mesh_that_faces_outwards)
{
    const xgfx_implicit torus = moved((xgfx_implicit){XGFX_IMPLICIT_TORUS, .material = 3, .tube = 0.4F}, 0);
    xgfx_mesh mesh;
    assert_true(
        xgfx_implicit_mesh(&mesh, &torus, (xgfx_box){{-1.42F, -0.42F, -1.42F}, {1.42F, 0.42F, 1.42F}}, 40, NULL));
    assert_near(xgfx_mesh_area(&mesh), 4 * 9.8696 * 0.4, 0.1);
    for (size_t i = 0; i < mesh.triangle_count; i++) {
        assert_true(xgfx_vec3_dot(xgfx_triangle_cross(&mesh, i), mesh.normals[mesh.triangles[i].corners[0]]) > 0);
        assert_int_equal(mesh.materials[i], 3);
    }
    xgfx_mesh_release(&mesh);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(glass_reflects_and_refracts_as_fresnel_and_snell_say),
        cmocka_unit_test(the_microfacet_highlight_has_its_three_terms),
        cmocka_unit_test(polynomials_give_back_their_roots),
        cmocka_unit_test(rays_cross_solids_where_geometry_says),
        cmocka_unit_test(random_trees_agree_with_marching),
        cmocka_unit_test(a_solid_becomes_a_mesh_that_faces_outwards),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
