#include "xgfx/render/chart.h"

#include "xgfx/scene/lighting.h"
#include "xgfx/scene/mapping.h"
#include "xgfx/scene/solid.h"

/* A primitive's corners, in the model's space. */
struct patch {
    const xgfx_pass *pass;
    const xgfx_part *part;
    xgfx_vec3 positions[3], normals[3], uvs[3];
    float w[3]; /* 1 but for affine mapping */
};

static struct patch patch_of(const xgfx_pass *pass, const xgfx_part *part, const uint32_t corners[3])
{
    const xgfx_mesh *mesh = part->mesh;
    struct patch patch = {.pass = pass, .part = part, .w = {1, 1, 1}};
    for (int i = 0; i < 3; i++)
        patch.positions[i] = mesh->positions[corners[i]];
    const xgfx_vec3 face = xgfx_vec3_cross(xgfx_vec3_subtract(patch.positions[1], patch.positions[0]),
                                           xgfx_vec3_subtract(patch.positions[2], patch.positions[0]));
    for (int i = 0; i < 3; i++) {
        patch.normals[i] = mesh->normals ? mesh->normals[corners[i]] : face;
        if (mesh->uvs)
            patch.uvs[i] = (xgfx_vec3){mesh->uvs[corners[i]].x, mesh->uvs[corners[i]].y, 0};
    }
    return patch;
}

static xgfx_vec3 in_unit_space(const xgfx_style *style, xgfx_vec3 position)
{
    return xgfx_vec3_scale(xgfx_vec3_subtract(position, style->mapping_center), 1 / style->mapping_radius);
}

static xgfx_vec3 projector(const struct patch *patch, xgfx_vec3 position, xgfx_vec3 normal)
{
    const xgfx_part *part = patch->part;
    const xgfx_vec3 point = in_unit_space(part->style, position);
    switch (part->style->projector) {
    case XGFX_PROJECTOR_SHAPE_NORMAL:
        return xgfx_shape_normal(part->style->mapping, point);
    case XGFX_PROJECTOR_CENTROID:
        return point;
    case XGFX_PROJECTOR_NORMAL:
        return normal;
    default: {
        const xgfx_vec3 to_eye = xgfx_view_toward_eye(&patch->pass->view, xgfx_mat4_point(&part->to_world, position));
        const xgfx_vec3 facing = xgfx_vec3_normalize(xgfx_mat4_direction(&part->for_normals, normal));
        return xgfx_mat4_direction(&part->to_model, xgfx_reflect(to_eye, facing));
    }
    }
}

/* u and v, and in z the piece of the image that they are on. Multiplying the weights by w undoes their perspective
 * correction. */
static xgfx_vec3 coordinates(const struct patch *patch, const float weights[3], const float step[3], float pixels)
{
    float moved[3], sum = 0;
    for (int i = 0; i < 3; i++)
        sum += moved[i] = (weights[i] + pixels * step[i]) * patch->w[i];
    for (int i = 0; i < 3; i++)
        moved[i] /= sum;
    const xgfx_style *style = patch->part->style;
    if (style->mapping == XGFX_MAPPING_UV)
        return xgfx_blend(patch->uvs, moved);
    const xgfx_vec3 position = xgfx_blend(patch->positions, moved);
    const xgfx_vec3 direction = projector(patch, position, xgfx_blend(patch->normals, moved));
    int face;
    const xgfx_vec2 uv = xgfx_shape_uv(
        style->mapping, xgfx_shape_exit(style->mapping, in_unit_space(style, position), direction), &face);
    return (xgfx_vec3){uv.x, uv.y, (float)face};
}

/* A step across a seam, where the coordinates jump, would pick the coarsest level and draw a line. So step the other
 * way there. */
static xgfx_vec3 derivative(const struct patch *patch, xgfx_vec3 here, const float weights[3], const float step[3])
{
    const float pixels = 0.25F;
    const xgfx_vec3 ahead = xgfx_vec3_subtract(coordinates(patch, weights, step, pixels), here);
    if (fabsf(ahead.x) < 0.5F && ahead.z == 0)
        return xgfx_vec3_scale(ahead, 1 / pixels);
    return xgfx_vec3_scale(xgfx_vec3_subtract(here, coordinates(patch, weights, step, -pixels)), 1 / pixels);
}

/* u, v and their changes per pixel. The mesh's own coordinates are linear in the weights. */
static void chart(struct patch *patch, bool mapped, const xgfx_place *place, xgfx_vec3 found[3])
{
    if (!mapped) {
        const xgfx_vec3 *uvs = patch->uvs;
        const xgfx_vec3 sides[] = {{0, 0, 0}, xgfx_vec3_subtract(uvs[1], uvs[0]), xgfx_vec3_subtract(uvs[2], uvs[0])};
        found[0] = xgfx_blend(uvs, place->weights);
        found[1] = xgfx_blend(sides, place->per_x);
        found[2] = xgfx_blend(sides, place->per_y);
        return;
    }
    for (int i = 0; i < 3 && patch->part->style->affine; i++)
        patch->w[i] = xgfx_view_w(&patch->pass->view, xgfx_mat4_point(&patch->part->to_view, patch->positions[i]).z);
    found[0] = coordinates(patch, place->weights, place->per_x, 0);
    found[1] = derivative(patch, found[0], place->weights, place->per_x);
    found[2] = derivative(patch, found[0], place->weights, place->per_y);
}

xgfx_footprint xgfx_map_footprint(const xgfx_pass *pass, const xgfx_surface *surface, const xgfx_surface_map *map,
                                  const uint32_t corners[3], const xgfx_place *place)
{
    struct patch patch = patch_of(pass, surface->part, corners);
    xgfx_vec3 found[3];
    chart(&patch, map->mapped, place, found);
    const float spacing = pass->shades_samples ? 0.5F : 1; /* of the shaded places, in pixels */
    const xgfx_vec2 scale = {map->scale.x * spacing, map->scale.y * spacing};
    xgfx_footprint footprint = {
        .uv = {found[0].x * map->scale.x + map->offset.x, found[0].y * map->scale.y + map->offset.y},
        .per_x = {found[1].x * scale.x, found[1].y * scale.y},
        .per_y = {found[2].x * scale.x, found[2].y * scale.y},
    };
    footprint.level = xgfx_texture_level(map->texture, footprint.per_x, footprint.per_y);
    return footprint;
}

xgfx_rgba xgfx_solid_texel(const xgfx_surface *surface, const uint32_t corners[3], const xgfx_place *place)
{
    const xgfx_vec3 *all = surface->part->mesh->positions,
                    positions[] = {all[corners[0]], all[corners[1]], all[corners[2]]};
    const xgfx_vec3 point = in_unit_space(surface->part->style, xgfx_blend(positions, place->weights));
    if (surface->solid == XGFX_SOLID_IMAGE)
        return xgfx_solid_image(surface->slices, point);
    return (xgfx_rgba){xgfx_solid_pattern(surface->solid, point), 1};
}
