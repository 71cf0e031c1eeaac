#include "xgfx/render/pass.h"

#include "xgfx/base/array.h"
#include "xgfx/math/affine.h"
#include "xgfx/render/surface.h"

static const xgfx_sample pixel_center[] = {{128, 128}};

/* A rotated grid: each sample has a row and a column of its own, so near-level and near-upright edges get all steps. */
static const xgfx_sample rotated_grid[] = {{96, 224}, {224, 160}, {32, 96}, {160, 32}};

/* A plane is a row vector: f . p = f . (M q) = (f M) . q */
static xgfx_vec4 plane_through(xgfx_vec4 plane, const xgfx_mat4 *matrix)
{
    const xgfx_mat4 product = xgfx_mat4_multiply((xgfx_mat4){{{plane.x, plane.y, plane.z, plane.w}}}, *matrix);
    return (xgfx_vec4){product.at[0][0], product.at[0][1], product.at[0][2], product.at[0][3]};
}

static xgfx_part *add_part(xgfx_pass *pass, const xgfx_object *object)
{
    const xgfx_mesh *mesh = &object->model->mesh;
    const xgfx_shading asked = object->style.shading;
    const bool smooth = asked == XGFX_SHADING_GOURAUD || asked == XGFX_SHADING_PHONG;
    const bool for_shadow = pass->shadow_target != NULL;
    const bool mirrored = xgfx_affine_determinant(&object->transform) < 0;
    xgfx_part *part = &pass->parts[pass->part_count++];
    *part = (xgfx_part){
        .mesh = mesh,
        .style = &object->style,
        .shading = smooth && !mesh->normals ? XGFX_SHADING_FLAT : asked,
        .to_world = object->transform,
        .to_view = xgfx_mat4_multiply(pass->view.from_world, object->transform),
        .for_normals = xgfx_affine_for_normals(&object->transform),
        .to_model = xgfx_affine_inverse(&object->transform),
        .mirrored = mirrored,
        .clockwise = mirrored != pass->view.mirrored,
        .culls = object->style.cull == XGFX_CULL_BACK && !for_shadow,
        .cut = xgfx_scene_is_cut(pass->scene) && !object->style.uncut,
        .primitive_count = mesh->triangle_count + (for_shadow ? 0 : mesh->line_count + mesh->point_count),
        .first_vertex = pass->vertex_count,
        .first_primitive = pass->primitive_count,
    };
    if (part->cut)
        part->section = plane_through(pass->scene->section, &pass->view.to_world);
    if (pass->view.mirrored && object->style.mirror > 0)
        part->primitive_count = 0; /* a mirror does not see itself */
    pass->vertex_count += mesh->vertex_count;
    pass->primitive_count += part->primitive_count;
    return part;
}

static bool begin(xgfx_pass *pass, const xgfx_scene *scene, const xgfx_view_volume *view, xgfx_error *error)
{
    *pass = (xgfx_pass){
        .scene = scene,
        .view = *view,
        .region = {0, 0, view->width, view->height},
        .parts = pass->parts,
        .part_capacity = pass->part_capacity,
        .surfaces = pass->surfaces,
        .surface_capacity = pass->surface_capacity,
        .samples = pixel_center,
        .sample_count = 1,
    };
    return XGFX_RESERVE(pass->parts, pass->part_capacity, scene->object_count) || XGFX_FAIL_MEMORY(error);
}

static bool check_size(const xgfx_pass *pass, xgfx_error *error)
{
    if (pass->vertex_count > INT32_MAX || pass->primitive_count > INT32_MAX)
        return XGFX_FAIL(error, XGFX_ERROR_LIMIT, "the scene has more than %d vertices or triangles", INT32_MAX);
    return true;
}

bool xgfx_pass_prepare(xgfx_pass *pass, const xgfx_scene *scene, const xgfx_view_volume *view,
                       xgfx_texture_cache *textures, xgfx_error *error)
{
    if (!begin(pass, scene, view, error))
        return false;
    if (scene->antialias != XGFX_ANTIALIAS_OFF) {
        pass->samples = rotated_grid;
        pass->sample_count = XGFX_COUNT(rotated_grid);
        pass->shades_samples = scene->antialias == XGFX_ANTIALIAS_SSAA4;
    }
    pass->background = xgfx_rgb_decode(scene->background, scene->input_gamma);
    pass->paints_inside = true;
    pass->section_color = xgfx_rgb_decode(scene->section_color, scene->input_gamma);
    xgfx_decoder_fill(&pass->decoder, scene->input_gamma);
    if (scene->environment && xgfx_image_has_pixels(scene->environment)) {
        const xgfx_texture_desc desc = {
            .image = *scene->environment, .gamma = scene->input_gamma, .wrap = XGFX_WRAP_CLAMP};
        pass->environment = xgfx_texture_cache_get(textures, &desc);
        if (!pass->environment)
            return XGFX_FAIL_MEMORY(error);
    }
    for (size_t i = 0; i < scene->object_count; i++)
        if (!xgfx_pass_add_surfaces(pass, add_part(pass, &scene->objects[i]), scene->objects[i].model, textures))
            return XGFX_FAIL_MEMORY(error);
    return check_size(pass, error);
}

bool xgfx_pass_prepare_shadow(xgfx_pass *pass, const xgfx_scene *scene, const xgfx_shadow_map *map, xgfx_error *error)
{
    if (!begin(pass, scene, &map->view, error))
        return false;
    pass->shadow_target = map->nearness;
    if (!XGFX_RESERVE(pass->surfaces, pass->surface_capacity, scene->object_count))
        return XGFX_FAIL_MEMORY(error);
    for (size_t i = 0; i < scene->object_count; i++) {
        if (!scene->objects[i].style.casts_shadow)
            continue;
        xgfx_part *part = add_part(pass, &scene->objects[i]);
        part->first_surface = (uint32_t)pass->surface_count;
        pass->surfaces[pass->surface_count++] = (xgfx_surface){.part = part};
    }
    return check_size(pass, error);
}

void xgfx_pass_release(xgfx_pass *pass)
{
    free(pass->parts);
    free(pass->surfaces);
    *pass = (xgfx_pass){0};
}

xgfx_primitive xgfx_part_primitive(const xgfx_part *part, size_t index)
{
    const xgfx_mesh *mesh = part->mesh;
    if (index < mesh->triangle_count) {
        const uint32_t *corners = mesh->triangles[index].corners;
        return (xgfx_primitive){{corners[0], corners[1], corners[2]}, xgfx_triangle_surface(part, index)};
    }
    const size_t line = index - mesh->triangle_count;
    const uint32_t line_surface = part->first_surface + part->material_count;
    if (line < mesh->line_count) {
        const uint32_t *ends = mesh->lines[line].ends;
        return (xgfx_primitive){{ends[0], ends[1], ends[1]}, line_surface};
    }
    const uint32_t point = mesh->points[line - mesh->line_count];
    return (xgfx_primitive){{point, point, point}, line_surface + (mesh->line_count > 0)};
}
