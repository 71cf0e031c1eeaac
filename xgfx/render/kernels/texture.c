/* Shading: colour maps and bump maps. */
#include "xgfx/render/kernels/kernels.h"

/* Texture coordinates at the first corner, and from there to the other two. */
struct chart {
    floats2 origin, to_second, to_third;
};

INLINE struct chart load_chart(const struct packet *packet, const xgfx_surface_map *map)
{
    const xgfx_part *part = packet->surface->part;
    floats2 uvs[3];
    UNROLL
    for (int i = 0; i < 3; i++) {
        const ints in_mesh = packet->corners[i] - (int32_t)part->first_vertex;
        const xgfx_vec2 *first = &part->mesh->uvs[(size_t)packet->corners[i][0] - part->first_vertex];
        uvs[i] = packet->uniform ? (floats2){splat(first->x), splat(first->y)} : gather2(part->mesh->uvs, &in_mesh);
    }
    return (struct chart){
        {uvs[0].x * map->scale.x + map->offset.x, uvs[0].y * map->scale.y + map->offset.y},
        {(uvs[1].x - uvs[0].x) * map->scale.x, (uvs[1].y - uvs[0].y) * map->scale.y},
        {(uvs[2].x - uvs[0].x) * map->scale.x, (uvs[2].y - uvs[0].y) * map->scale.y},
    };
}

/* How uv changes when the weights change by `amounts`. */
INLINE floats2 uv_change(const struct chart *chart, floats2 amounts)
{
    return (floats2){chart->to_second.x * amounts.x + chart->to_third.x * amounts.y,
                     chart->to_second.y * amounts.x + chart->to_third.y * amounts.y};
}

INLINE floats squared_texels(const xgfx_texture *texture, floats2 step)
{
    const floats across = step.x * (float)texture->levels[0].width, up = step.y * (float)texture->levels[0].height;
    return across * across + up * up;
}

INLINE void place_lookup(struct lookup *lookup, const xgfx_pass *pass, const struct packet *packet,
                         const xgfx_texture *texture, const struct chart *chart)
{
    const floats2 offset = uv_change(chart, packet->weights);
    const floats footprint = maximum(squared_texels(texture, uv_change(chart, packet->per_x)),
                                     squared_texels(texture, uv_change(chart, packet->per_y)));
    lookup->uv = (floats2){chart->origin.x + offset.x, chart->origin.y + offset.y};
    lookup->level = only(packet->active, logarithm2(footprint) * 0.5F - (pass->shades_samples ? 1.0F : 0.0F));
}

STAGE(map_coordinates)
{
    const xgfx_surface_map *map = &packet->surface->color_map;
    if (map->texture && map->mapped) {
        place_mapped_lookup(work->pass, packet);
    } else if (map->texture) {
        const struct chart chart = load_chart(packet, map);
        place_lookup(&packet->lookup, work->pass, packet, map->texture, &chart);
    }
}

STAGE(aim_at_texels)
{
    (void)work;
    const xgfx_surface *surface = packet->surface;
    if (surface->color_map.texture)
        aim_lookup(&packet->lookup, surface->color_map.texture, surface->part->style->filter);
}

/* The unit vector of a e1 + b e2 in the plane across the normal. */
INLINE floats3 tangent(const floats3 edges[2], floats a, floats b, floats3 normal)
{
    const floats3 along = add_scaled3(scale3(edges[0], a), edges[1], b);
    return normalize3(add_scaled3(along, normal, -dot3(along, normal)));
}

/* See bumped_normal of the plain pipeline. */
static void apply_bumps(const xgfx_work *work, struct packet *packet)
{
    const xgfx_surface *surface = packet->surface;
    const struct chart chart = load_chart(packet, &surface->bump_map);
    floats4 slope;
    place_lookup(&packet->lookup, work->pass, packet, surface->bump_map.texture, &chart);
    aim_lookup(&packet->lookup, surface->bump_map.texture, surface->part->style->filter);
    fetch_texels(&packet->lookup, surface->bump_map.texture, &slope);
    floats3 corners[3];
    for (int i = 0; i < 3; i++) {
        const floats4 corner = load_corner(work->screen, packet, i);
        corners[i] = unproject(&work->pass->view, corner.x, corner.y, corner.z);
    }
    const floats3 edges[] = {subtract3(corners[1], corners[0]), subtract3(corners[2], corners[0])};
    const floats2 first = chart.to_second, second = chart.to_third;
    const ints reversed = (first.x * second.y < second.x * first.y) ^ packet->back;
    const floats strength = negate_where(~reversed, splat(surface->bump));
    const floats3 normal = packet->normal;
    const floats3 tilted = add_scaled3(normal, tangent(edges, second.y, -first.y, normal), strength * slope.x);
    packet->normal = normalize3(add_scaled3(tilted, tangent(edges, -second.x, first.x, normal), strength * slope.y));
}

STAGE(apply_maps)
{
    const xgfx_surface *surface = packet->surface;
    if (xgfx_surface_has_texels(surface)) {
        if (surface->solid != XGFX_SOLID_NONE)
            sample_solid(packet, &packet->texel);
        else
            fetch_texels(&packet->lookup, surface->color_map.texture, &packet->texel);
        if (surface->part->style->combine == XGFX_COMBINE_MODULATE)
            packet->color = multiply3(packet->color, first3(packet->texel));
        if (surface->part->style->combine != XGFX_COMBINE_DECAL)
            packet->alpha *= packet->texel.w;
    }
    if (surface->bump_map.texture)
        apply_bumps(work, packet);
}
