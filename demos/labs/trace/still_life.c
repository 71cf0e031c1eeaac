/* The built-in scene: one of each kind of thing that the tracer knows, on a checked plane at y = 0. */
#include "demos/labs/trace/trace.h"
#include "demos/solid/space.h"
#include "xgfx/base/array.h"
#include "xgfx/base/memory.h"
#include "xgfx/geometry/shapes.h"
#include "xgfx/math/affine.h"

enum piece { GLASS_BALL, MIRROR_BALL, DRILLED_DIE, VASE, RING, DROPS, KNOT, FLOOR, PIECE_COUNT };
_Static_assert((int)PIECE_COUNT <= (int)MAX_MODELS, "each piece is a model of the exhibit");
enum { CHECKER_SIDE = 256 };

/* Each is modelled about the origin, within `half`, and then scaled, turned about y and moved. */
static const struct design {
    xgfx_vec3 at, half;
    float scale, turn;
    xgfx_pixel colors[2];
    float reflection;
    bool metal;
} designs[PIECE_COUNT] = {
    [GLASS_BALL] = {{0.1F, 0.82F, 1.1F}, {1, 1, 1}, 0.82F, .colors = {0xfff0fbff}},
    [MIRROR_BALL] = {{-1.5F, 1, -1.1F}, {1, 1, 1}, 1, .colors = {0xfff2f2f2}, 0.92F, true},
    [DRILLED_DIE] = {{2.15F, 0.78F, -0.55F}, {1, 1, 1}, 0.78F, -52, {0xffe0392d, 0xfffff0d8}, 0.05F, false},
    [VASE] = {{0.45F, 1.05F, -1.9F}, {0.66F, 1, 0.66F}, 1.05F, .colors = {0xff2f6fe0, 0xfff4f4f0}, 0.06F},
    [RING] = {{-1.55F, 0.2F, 1.85F}, {1.4F, 0.4F, 1.4F}, 0.5F, .colors = {0xffffcc60}, 0.6F, true},
    [DROPS] = {{1.85F, 0, 1.7F}, {1.1F, 1.3F, 1.15F}, 0.8F, .colors = {0xff20c090}, 0.06F},
    [KNOT] = {{-2.75F, 0.63F, 0.45F}, {0}, 0.55F, 25, {0xffff8a3c}, 0.08F, false},
    [FLOOR] = {{0, 0, 0}, {30, 0.01F, 30}, 1.8F, 45, {0xffffffff}, 0.08F, false},
};

static xgfx_mat4 stretched(float x, float y, float z)
{
    return xgfx_mat4_scaling((xgfx_vec3){x, y, z});
}

static const xgfx_implicit *shape(struct trace_subject *subject, xgfx_implicit solid, xgfx_mat4 transform)
{
    solid.to_local = xgfx_affine_inverse(&transform);
    subject->solids[subject->solid_count] = solid;
    return &subject->solids[subject->solid_count++];
}

static const xgfx_implicit *quadric(struct trace_subject *subject, xgfx_quadric formula, uint16_t material,
                                    xgfx_mat4 transform)
{
    return shape(subject, (xgfx_implicit){XGFX_IMPLICIT_QUADRIC, .material = material, .quadric = formula}, transform);
}

static const xgfx_implicit *join(struct trace_subject *subject, const xgfx_implicit *first, xgfx_implicit_kind how,
                                 const xgfx_implicit *second)
{
    return shape(subject, (xgfx_implicit){how, .first = first, .second = second}, xgfx_mat4_identity());
}

/* (cube ∩ sphere) − three cylinders */
static const xgfx_implicit *drilled_die(struct trace_subject *subject)
{
    const xgfx_implicit *cube = shape(subject, (xgfx_implicit){.kind = XGFX_IMPLICIT_BOX}, xgfx_mat4_identity());
    const xgfx_implicit *die =
        join(subject, cube, XGFX_IMPLICIT_INTERSECTION, quadric(subject, XGFX_QUADRIC_SPHERE, 0, even_scaling(1.35F)));
    for (int i = 0; i < 3; i++) {
        const xgfx_mat4 bore = xgfx_mat4_multiply(xgfx_mat4_rotation(unit_axes[i], 90), stretched(0.58F, 1, 0.58F));
        die = join(subject, die, XGFX_IMPLICIT_DIFFERENCE, quadric(subject, XGFX_QUADRIC_CYLINDER, 1, bore));
    }
    return die;
}

/* (hyperboloid ∩ cube) − a paraboloid that opens upwards */
static const xgfx_implicit *vase(struct trace_subject *subject)
{
    const xgfx_implicit *cube = shape(subject, (xgfx_implicit){XGFX_IMPLICIT_BOX, .material = 1}, xgfx_mat4_identity());
    const xgfx_implicit *body =
        join(subject, quadric(subject, XGFX_QUADRIC_HYPERBOLOID, 0, stretched(0.27F, 0.46F, 0.27F)),
             XGFX_IMPLICIT_INTERSECTION, cube);
    const xgfx_mat4 hollow =
        xgfx_mat4_multiply(xgfx_mat4_translation((xgfx_vec3){0, 0.6F, 0}), stretched(0.56F, -0.4F, 0.56F));
    return join(subject, body, XGFX_IMPLICIT_DIFFERENCE, quadric(subject, XGFX_QUADRIC_PARABOLOID, 1, hollow));
}

static void model_solids(struct trace_subject *subject)
{
    static const xgfx_blob drops[] = {{{0, 0.4F, 0}, 0.75F},           {{0.72F, 0.3F, 0.3F}, 0.55F},
                                      {{-0.55F, 0.25F, 0.5F}, 0.46F},  {{0.4F, 0.98F, -0.1F}, 0.5F},
                                      {{-0.55F, 0.75F, -0.2F}, 0.44F}, {{0.12F, 0.17F, 0.95F}, 0.3F}};
    const xgfx_mat4 as_it_is = xgfx_mat4_identity();
    xgfx_body *bodies = subject->bodies;
    bodies[GLASS_BALL].solid = bodies[MIRROR_BALL].solid = quadric(subject, XGFX_QUADRIC_SPHERE, 0, as_it_is);
    bodies[DRILLED_DIE].solid = drilled_die(subject);
    bodies[VASE].solid = vase(subject);
    bodies[RING].solid = shape(subject, (xgfx_implicit){XGFX_IMPLICIT_TORUS, .tube = 0.4F}, as_it_is);
    bodies[DROPS].solid =
        shape(subject,
              (xgfx_implicit){XGFX_IMPLICIT_BLOBS, .threshold = 0.3F, .blobs = drops, .blob_count = XGFX_COUNT(drops)},
              as_it_is);
    bodies[FLOOR].solid = shape(subject, (xgfx_implicit){.kind = XGFX_IMPLICIT_PLANE}, as_it_is);
}

/* The mesh is for the rasterizer, and tells the tracer that the plane can take a texture. */
static bool make_floor(xgfx_model *floor, xgfx_error *error)
{
    floor->images = xgfx_allocate(1, sizeof *floor->images, error);
    if (!floor->images)
        return false;
    floor->image_count = 1;
    floor->materials->color_map = (xgfx_map){.image = 0, .scale = {1, 1}};
    if (!xgfx_image_allocate(floor->images, CHECKER_SIDE, CHECKER_SIDE, error) ||
        !xgfx_mesh_tessellate(&floor->mesh, level_square, NULL, 1, 1, error))
        return false;
    for (size_t i = 0; i < floor->mesh.vertex_count; i++) {
        const xgfx_vec3 corner = xgfx_vec3_scale(floor->mesh.positions[i], designs[FLOOR].half.x);
        floor->mesh.positions[i] = corner;
        floor->mesh.uvs[i] = (xgfx_vec2){corner.x, -corner.z};
    }
    for (int y = 0; y < CHECKER_SIDE; y++)
        for (int x = 0; x < CHECKER_SIDE; x++)
            xgfx_image_row(floor->images, y)[x] =
                (x < CHECKER_SIDE / 2) == (y < CHECKER_SIDE / 2) ? 0xffe6e0d4 : 0xff7d8594;
    return true;
}

static bool make_knot(xgfx_mesh *mesh, xgfx_error *error)
{
    static const xgfx_knot trefoil = {.around = 2, .through = 3, .radius = 0.68F, .swing = 0.33F, .thickness = 0.22F};
    if (!xgfx_mesh_tessellate(mesh, xgfx_knot_surface, &trefoil, 192, 20, error))
        return false;
    const xgfx_mat4 upright = xgfx_mat4_rotation(unit_axes[0], -90);
    for (size_t i = 0; i < mesh->vertex_count; i++) {
        mesh->positions[i] = xgfx_mat4_point(&upright, mesh->positions[i]);
        mesh->normals[i] = xgfx_mat4_direction(&upright, mesh->normals[i]);
    }
    const float lift = -xgfx_mesh_bounds(mesh).low.y - designs[KNOT].at.y / designs[KNOT].scale;
    for (size_t i = 0; i < mesh->vertex_count; i++)
        mesh->positions[i].y += lift;
    return true;
}

bool still_life_build(struct exhibit *exhibit, xgfx_error *error)
{
    struct trace_subject *subject = (struct trace_subject *)exhibit;
    exhibit->model_count = PIECE_COUNT;
    exhibit->extent = (struct extent){{{-3.5F, 0, -2.7F}, {3.3F, 2.2F, 2.7F}}, {-0.1F, 0.55F, 0.2F}, .radius = 4};
    for (enum piece i = 0; i < PIECE_COUNT; i++) {
        const struct design *design = &designs[i];
        xgfx_model *model = &exhibit->models[i];
        model->materials = xgfx_allocate(2, sizeof *model->materials, error);
        if (!model->materials)
            return false;
        for (; model->material_count < 2; model->material_count++) {
            model->materials[model->material_count] = xgfx_material_default();
            model->materials[model->material_count].color = xgfx_rgb_from_pixel(design->colors[model->material_count]);
        }
        subject->bodies[i] =
            (xgfx_body){.bounds = {xgfx_vec3_scale(design->half, -1.01F), xgfx_vec3_scale(design->half, 1.01F)},
                        .reflection = design->reflection,
                        .metal = design->metal};
    }
    model_solids(subject);
    return make_floor(&exhibit->models[FLOOR], error) && make_knot(&exhibit->models[KNOT].mesh, error);
}

void still_life_arrange(struct arrangement *arranged)
{
    xgfx_scene *scene = &arranged->scene;
    for (enum piece i = 0; i < PIECE_COUNT; i++) {
        const struct design *design = &designs[i];
        const xgfx_mat4 turned =
            xgfx_mat4_multiply(xgfx_mat4_rotation(unit_axes[1], design->turn), even_scaling(design->scale));
        xgfx_object *object = &arranged->objects[i];
        object->transform = xgfx_mat4_multiply(xgfx_mat4_translation(design->at), turned);
        object->style.color = i == GLASS_BALL ? object->style.color : xgfx_rgb_gray(1);
        object->style.specular *= i == FLOOR ? 0 : 4; /* polished */
        object->style.shininess *= 5;
        object->style.casts_shadow = i != FLOOR;
    }
    scene->lights[0].intensity = (xgfx_rgb){1.1F, 1, 0.86F};
    scene->lights[scene->light_count++] = (xgfx_light){.position = {4, 2, 3}, .intensity = {0.1F, 0.14F, 0.22F}};
    scene->fog_start = xgfx_vec3_length(scene->camera.eye) + 0.5F;
    scene->fog_end = scene->fog_start + 8;
}

/* 1 well inside a disc of the sky, and 0 outside. */
static float lamp(xgfx_vec3 direction, xgfx_vec3 middle, float rim_cosine)
{
    return xgfx_clamp((xgfx_vec3_dot(direction, middle) - rim_cosine) * 150, 0, 1);
}

/* A dusky dome with two round windows, which give polished things their shape. */
xgfx_rgb still_life_sky(xgfx_vec3 direction, xgfx_rgb background)
{
    const float height = xgfx_clamp(direction.y * 1.3F, 0, 1);
    const xgfx_rgb dome = xgfx_rgb_mix(background, (xgfx_rgb){0.3F, 0.42F, 0.66F}, xgfx_smoothstep(height));
    const float lamps = 3 * lamp(direction, (xgfx_vec3){-0.62F, 0.72F, 0.31F}, 0.965F) +
                        lamp(direction, (xgfx_vec3){0.8F, 0.45F, 0.4F}, 0.975F);
    return xgfx_rgb_add_scaled(dome, (xgfx_rgb){1, 0.96F, 0.9F}, lamps);
}
