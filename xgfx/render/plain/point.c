#include "xgfx/render/plain/point.h"

static xgfx_vec3 blend(const xgfx_vec3 values[3], const float weights[3])
{
    xgfx_vec3 sum = values[0];
    for (int i = 1; i < 3; i++)
        sum = xgfx_vec3_add_scaled(sum, xgfx_vec3_subtract(values[i], values[0]), weights[i]);
    return sum;
}

/* How uv changes when the weights change by `amounts`. */
static xgfx_vec2 uv_change(const xgfx_vec2 uvs[3], const float amounts[3], float factor)
{
    return (xgfx_vec2){factor * ((uvs[1].x - uvs[0].x) * amounts[1] + (uvs[2].x - uvs[0].x) * amounts[2]),
                       factor * ((uvs[1].y - uvs[0].y) * amounts[1] + (uvs[2].y - uvs[0].y) * amounts[2])};
}

static void corner_uvs(const xgfx_surface_point *point, const xgfx_fragment *fragment, const xgfx_surface_map *map,
                       xgfx_vec2 uvs[3])
{
    for (int i = 0; i < 3; i++) {
        const xgfx_vec2 uv = point->surface->part->mesh->uvs[fragment->primitive.corners[i]];
        uvs[i] = (xgfx_vec2){uv.x * map->scale.x + map->offset.x, uv.y * map->scale.y + map->offset.y};
    }
}

static xgfx_rgba look_up(const xgfx_pass *pass, const xgfx_surface_point *point, const xgfx_fragment *fragment,
                         const xgfx_surface_map *map)
{
    xgfx_vec2 uvs[3];
    corner_uvs(point, fragment, map, uvs);
    const float spacing = pass->shades_samples ? 0.5F : 1; /* of the shaded places, in pixels */
    const xgfx_vec2 offset = uv_change(uvs, point->weights, 1);
    const float level = xgfx_texture_level(map->texture, uv_change(uvs, fragment->place.per_x, spacing),
                                           uv_change(uvs, fragment->place.per_y, spacing));
    return xgfx_texture_sample(map->texture, point->surface->part->style->filter,
                               (xgfx_vec2){uvs[0].x + offset.x, uvs[0].y + offset.y}, level);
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
    if (surface->color_map.texture) {
        const xgfx_rgba texel = look_up(pass, point, fragment, &surface->color_map);
        color = (xgfx_rgba){xgfx_rgb_multiply(color.rgb, texel.rgb), color.alpha * texel.alpha};
    }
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
    xgfx_vec2 uvs[3];
    corner_uvs(point, fragment, &point->surface->bump_map, uvs);
    const float du1 = uvs[1].x - uvs[0].x, dv1 = uvs[1].y - uvs[0].y;
    const float du2 = uvs[2].x - uvs[0].x, dv2 = uvs[2].y - uvs[0].y;
    const bool reversed = (du1 * dv2 < du2 * dv1) != fragment->back;
    const float strength = reversed ? point->surface->bump : -point->surface->bump;
    const xgfx_rgb slope = look_up(pass, point, fragment, &point->surface->bump_map).rgb;
    const xgfx_vec3 tilted = xgfx_vec3_add_scaled(point->normal, tangent(point, dv2, -dv1), strength * slope.red);
    return xgfx_vec3_normalize(xgfx_vec3_add_scaled(tilted, tangent(point, -du2, du1), strength * slope.green));
}

/* A weight is 0 on the edge that faces its corner, so weight / |gradient| is the distance to it in pixels. */
static float edge_coverage(const float weights[3], const xgfx_place *place, float line_width)
{
    float nearest = INFINITY;
    for (int i = 0; i < 3; i++)
        nearest = fminf(nearest, fabsf(weights[i]) / hypotf(place->per_x[i], place->per_y[i]));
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
    point.weights[1] = xgfx_clamp(fragment->place.weights[1], -1, 2);
    point.weights[2] = xgfx_clamp(fragment->place.weights[2], -1, 2);
    point.weights[0] = 1 - point.weights[1] - point.weights[2];

    find_corners(&point, fragment);
    point.position = blend(point.corners, point.weights);
    point.normal = xgfx_vec3_normalize(blend(point.corner_normals, point.weights));
    if (point.surface->bump_map.texture)
        point.normal = bumped_normal(pass, &point, fragment);
    point.color = base_color(pass, &point, fragment);
    point.edge_coverage = edge_coverage(point.weights, &fragment->place, point.surface->part->style->line_width);
    return point;
}
