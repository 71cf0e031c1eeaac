/* The lighting formula at one point of the surface. */
#include "demos/labs/lighting/lighting.h"

/* A place on a mesh. */
struct foot {
    size_t triangle;
    xgfx_vec2 weights; /* of its corners 1 and 2 */
    float distance;
};

static void try_foot(struct foot *best, const xgfx_mesh *mesh, size_t triangle, xgfx_vec2 weights, xgfx_vec3 point)
{
    const float distance = xgfx_vec3_length(xgfx_vec3_subtract(xgfx_triangle_point(mesh, triangle, weights), point));
    if (distance < best->distance)
        *best = (struct foot){triangle, weights, distance};
}

/* How far along an edge, from 0 to 1, the place is that is nearest to its start + offset. */
static float along_edge(xgfx_vec3 edge, xgfx_vec3 offset)
{
    return xgfx_clamp(xgfx_vec3_dot(offset, xgfx_vec3_normalize(edge)) / xgfx_vec3_length(edge), 0, 1);
}

/* The nearest place is straight below the point if that is inside the triangle, and otherwise on one of its edges. */
static void try_triangle(struct foot *best, const xgfx_mesh *mesh, size_t triangle, xgfx_vec3 point)
{
    const uint32_t *corners = mesh->triangles[triangle].corners;
    const xgfx_vec3 a = mesh->positions[corners[0]], offset = xgfx_vec3_subtract(point, a);
    const xgfx_vec3 ab = xgfx_vec3_subtract(mesh->positions[corners[1]], a);
    const xgfx_vec3 ac = xgfx_vec3_subtract(mesh->positions[corners[2]], a);
    const xgfx_vec3 cross = xgfx_vec3_cross(ab, ac), normal = xgfx_vec3_normalize(cross);
    if (fabsf(xgfx_vec3_dot(offset, normal)) > best->distance) /* even its plane is further away */
        return;
    const float b = xgfx_vec3_dot(xgfx_vec3_cross(offset, ac), normal) / xgfx_vec3_length(cross);
    const float c = xgfx_vec3_dot(xgfx_vec3_cross(ab, offset), normal) / xgfx_vec3_length(cross);
    if (b >= 0 && c >= 0 && b + c <= 1) {
        try_foot(best, mesh, triangle, (xgfx_vec2){b, c}, point);
        return;
    }
    const float along_bc = along_edge(xgfx_vec3_subtract(ac, ab), xgfx_vec3_subtract(offset, ab));
    try_foot(best, mesh, triangle, (xgfx_vec2){along_edge(ab, offset), 0}, point);
    try_foot(best, mesh, triangle, (xgfx_vec2){0, along_edge(ac, offset)}, point);
    try_foot(best, mesh, triangle, (xgfx_vec2){1 - along_bc, along_bc}, point);
}

/* As in the renderer, the normal of a back face is flipped. Without triangles, the point stays, and faces the eye. */
static void find_surface(struct lit_point *point, const xgfx_mesh *mesh, const xgfx_view_volume *view)
{
    point->n = point->v = xgfx_view_toward_eye(view, point->position);
    if (mesh->triangle_count == 0)
        return;
    struct foot foot = {.distance = INFINITY};
    for (size_t i = 0; i < mesh->triangle_count; i++)
        try_triangle(&foot, mesh, i, point->position);
    const xgfx_mesh normals = {.positions = mesh->normals, .triangles = mesh->triangles};
    const xgfx_vec3 face = xgfx_triangle_cross(mesh, foot.triangle);
    point->position = xgfx_triangle_point(mesh, foot.triangle, foot.weights);
    point->v = xgfx_view_toward_eye(view, point->position);
    point->n = xgfx_vec3_normalize(mesh->normals ? xgfx_triangle_point(&normals, foot.triangle, foot.weights) : face);
    point->n = xgfx_vec3_scale(point->n, xgfx_vec3_dot(face, point->v) < 0 ? -1 : 1);
}

struct lit_point lit_point_of(const struct lighting *shown, const struct exhibit *exhibit)
{
    const struct look *look = &shown->look;
    const xgfx_view_volume view = xgfx_camera_view(&shown->camera.camera, 1, 1);
    const xgfx_light light = lamp_light(shown, 0);
    struct lit_point point = {.position = extent_to_local(&shown->extent, shown->point)};
    find_surface(&point, &stage_model(shown, exhibit)->mesh, &view);
    const xgfx_incidence incidence = xgfx_light_incidence(&light, point.position);
    point.l = incidence.direction;
    point.r = xgfx_reflect(point.l, point.n);
    point.h = xgfx_vec3_normalize(xgfx_vec3_add(point.l, point.v));
    point.strength = incidence.strength;
    point.facing = fmaxf(xgfx_vec3_dot(point.n, point.l), 0);
    point.highlight = xgfx_highlight_strength(look->highlight, look->shininess, point.n, point.l, point.v);

    const xgfx_rgb color = xgfx_rgb_decode(look->color, look_input_gamma(look));
    const xgfx_rgb arriving = xgfx_rgb_scale(light.intensity, point.strength);
    point.ambient = xgfx_rgb_scale(color, look->ambient);
    point.diffuse = xgfx_rgb_scale(xgfx_rgb_multiply(color, arriving), look->diffuse * point.facing);
    point.specular = xgfx_rgb_scale(arriving, look->specular * point.highlight);
    point.sum = xgfx_rgb_add(xgfx_rgb_add(point.ambient, point.diffuse), point.specular);
    point.stored = xgfx_rgb_encode(point.sum, look_gamma(look));
    return point;
}

void lit_point_mark(const struct sketch *sketch, const struct lit_point *point, float length)
{
    sketch_arrow(sketch, point->position, xgfx_vec3_scale(point->h, length * 0.85F), "H", INK_VIOLET);
    sketch_arrow(sketch, point->position, xgfx_vec3_scale(point->n, length), "N", INK_GREEN);
    sketch_arrow(sketch, point->position, xgfx_vec3_scale(point->r, length), "R", INK_PINK);
    sketch_arrow(sketch, point->position, xgfx_vec3_scale(point->l, length), "L", INK_AMBER);
}
