#include "xgfx/render/plain/point.h"

#include <string.h>

static xgfx_rgba look_up(const xgfx_pass *pass, const xgfx_surface *surface, const xgfx_surface_map *map,
                         const xgfx_fragment *fragment, xgfx_footprint *footprint)
{
    *footprint = xgfx_map_footprint(pass, surface, map, fragment->primitive.corners, &fragment->place);
    return xgfx_texture_sample(map->texture, surface->part->style->filter, footprint->uv, footprint->level);
}

static void find_texel(const xgfx_pass *pass, xgfx_surface_point *point, const xgfx_fragment *fragment)
{
    const xgfx_surface *surface = point->surface;
    if (surface->solid != XGFX_SOLID_NONE)
        point->texel = xgfx_solid_texel(surface, fragment->primitive.corners, &fragment->place);
    else if (surface->color_map.texture)
        point->texel = look_up(pass, surface, &surface->color_map, fragment, &point->footprint);
    else
        point->texel = (xgfx_rgba){{1, 1, 1}, 1};
}

/* C = colour x vertex colour x texel */
static xgfx_rgba base_color(const xgfx_pass *pass, const xgfx_surface_point *point, const xgfx_fragment *fragment)
{
    const xgfx_surface *surface = point->surface;
    const xgfx_pixel *colors = surface->part->mesh->colors;
    xgfx_rgba color = {surface->color, surface->opacity};
    if (colors) {
        xgfx_rgba sum = {0};
        for (int i = 0; i < 3; i++) {
            const xgfx_rgba corner = xgfx_decoder_read(&pass->decoder, colors[fragment->primitive.corners[i]]);
            sum = xgfx_rgba_add_scaled(sum, corner, point->weights[i]);
        }
        color.rgb = xgfx_rgb_multiply(color.rgb, sum.rgb);
        color.alpha *= surface->part->style->vertex_alpha ? xgfx_clamp(sum.alpha, 0, 1) : 1;
    }
    if (surface->part->style->combine == XGFX_COMBINE_MODULATE)
        color.rgb = xgfx_rgb_multiply(color.rgb, point->texel.rgb);
    if (surface->part->style->combine != XGFX_COMBINE_DECAL)
        color.alpha *= point->texel.alpha;
    return color;
}

/* The unit vector of a e1 + b e2 in the plane across the normal. */
static xgfx_vec3 tangent(const xgfx_surface_point *point, float a, float b)
{
    const xgfx_vec3 first = xgfx_vec3_subtract(point->corners[1], point->corners[0]);
    const xgfx_vec3 second = xgfx_vec3_subtract(point->corners[2], point->corners[0]);
    const xgfx_vec3 along = xgfx_vec3_add_scaled(xgfx_vec3_scale(first, a), second, b);
    return xgfx_vec3_normalize(xgfx_vec3_add_scaled(along, point->normal, -xgfx_vec3_dot(along, point->normal)));
}

/* Blinn, 1978: N' = N - dh/du T - dh/dv B, where T and B are the directions in which u and v grow. They follow from
 * the triangle's edges, e_i = du_i T + dv_i B. */
static xgfx_vec3 bumped_normal(const xgfx_pass *pass, const xgfx_surface_point *point, const xgfx_fragment *fragment)
{
    const xgfx_surface_map *map = &point->surface->bump_map;
    const xgfx_vec2 *uvs = point->surface->part->mesh->uvs;
    const uint32_t *corners = fragment->primitive.corners;
    const xgfx_vec2 first = uvs[corners[0]], second = uvs[corners[1]], third = uvs[corners[2]];
    const float du1 = (second.x - first.x) * map->scale.x, dv1 = (second.y - first.y) * map->scale.y;
    const float du2 = (third.x - first.x) * map->scale.x, dv2 = (third.y - first.y) * map->scale.y;
    const bool reversed = (du1 * dv2 < du2 * dv1) != fragment->back;
    const float strength = reversed ? point->surface->bump : -point->surface->bump;
    const xgfx_rgb slope = look_up(pass, point->surface, map, fragment, &(xgfx_footprint){0}).rgb;
    const xgfx_vec3 tilted = xgfx_vec3_add_scaled(point->normal, tangent(point, dv2, -dv1), strength * slope.red);
    return xgfx_vec3_normalize(xgfx_vec3_add_scaled(tilted, tangent(point, -du2, du1), strength * slope.green));
}

/* A weight is 0 on the edge that faces its corner, so weight / |gradient| is the distance to it in pixels. */
static float edge_coverage(const xgfx_place *place, float line_width)
{
    float nearest = INFINITY;
    for (int i = 0; i < 3; i++)
        nearest = fminf(nearest, fabsf(place->weights[i]) / hypotf(place->per_x[i], place->per_y[i]));
    return xgfx_clamp(line_width / 2 + 0.5F - nearest, 0, 1);
}

static void find_corners(xgfx_surface_point *point, const xgfx_fragment *fragment)
{
    const xgfx_part *part = point->surface->part;
    const xgfx_mesh *mesh = part->mesh;
    const uint32_t *corners = fragment->primitive.corners;
    for (int i = 0; i < 3; i++)
        point->corners[i] = xgfx_mat4_point(&part->to_world, mesh->positions[corners[i]]);
    const xgfx_vec3 face =
        xgfx_vec3_cross(xgfx_vec3_subtract(mesh->positions[corners[1]], mesh->positions[corners[0]]),
                        xgfx_vec3_subtract(mesh->positions[corners[2]], mesh->positions[corners[0]]));
    const bool smooth = mesh->normals && point->surface->shading != XGFX_SHADING_FLAT;
    for (int i = 0; i < 3; i++) {
        const xgfx_vec3 normal = xgfx_mat4_direction(&part->for_normals, smooth ? mesh->normals[corners[i]] : face);
        point->corner_normals[i] = xgfx_vec3_scale(xgfx_vec3_normalize(normal), fragment->back ? -1.0F : 1.0F);
    }
}

xgfx_surface_point xgfx_interpolate(const xgfx_pass *pass, const xgfx_fragment *fragment)
{
    xgfx_surface_point point = {.surface = &pass->surfaces[fragment->primitive.surface]};

    /* Multisampling shades at the pixel's centre, which may be far outside a sliver. Extrapolate only so far. */
    xgfx_fragment held = *fragment;
    float *weights = held.place.weights;
    weights[1] = xgfx_clamp(weights[1], -1, 2);
    weights[2] = xgfx_clamp(weights[2], -1, 2);
    weights[0] = 1 - weights[1] - weights[2];
    memcpy(point.weights, weights, sizeof point.weights);

    find_corners(&point, &held);
    point.position = xgfx_blend(point.corners, point.weights);
    point.normal = xgfx_vec3_normalize(xgfx_blend(point.corner_normals, point.weights));
    if (point.surface->bump_map.texture)
        point.normal = bumped_normal(pass, &point, &held);
    find_texel(pass, &point, &held);
    point.color = base_color(pass, &point, &held);
    point.edge_coverage = edge_coverage(&held.place, point.surface->part->style->line_width);
    return point;
}
