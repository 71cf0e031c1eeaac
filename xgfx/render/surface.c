#include "xgfx/render/surface.h"

#include "xgfx/base/array.h"

struct source {
    xgfx_pass *pass;
    const xgfx_part *part;
    const xgfx_model *model;
    xgfx_texture_cache *textures;
};

/* The style's image goes before the material's. */
static bool find_map(const struct source *source, const xgfx_map *map, bool slopes, xgfx_surface_map *found)
{
    const xgfx_style *style = source->part->style;
    const xgfx_image *image = slopes ? style->bump_map : style->texture;
    xgfx_wrap wrap = style->wrap;
    *found = (xgfx_surface_map){.scale = {1, 1}};
    if (!image && map->image >= 0 && (size_t)map->image < source->model->image_count) {
        image = &source->model->images[map->image];
        wrap = map->clamp ? XGFX_WRAP_CLAMP : wrap;
        *found = (xgfx_surface_map){.scale = map->scale, .offset = map->offset};
    }
    const bool needs_uvs = slopes || (style->mapping == XGFX_MAPPING_UV && style->solid == XGFX_SOLID_NONE);
    found->mapped = !slopes && (style->mapping != XGFX_MAPPING_UV || style->affine);
    if (!image || !xgfx_image_has_pixels(image) || (needs_uvs && !source->model->mesh.uvs))
        return true;
    const xgfx_texture_desc desc = {*image, slopes ? 1 : source->pass->scene->input_gamma, wrap, slopes,
                                    style->tint_levels && !slopes};
    found->texture = xgfx_texture_cache_get(source->textures, &desc);
    return found->texture != NULL;
}

static xgfx_surface untextured(const struct source *source, const xgfx_material *material)
{
    const xgfx_style *style = source->part->style;
    const float gamma = source->pass->scene->input_gamma;
    const xgfx_shading shading = source->part->shading;
    return (xgfx_surface){
        .part = source->part,
        .shading = shading,
        .color = xgfx_rgb_multiply(xgfx_rgb_decode(style->color, gamma), xgfx_rgb_decode(material->color, gamma)),
        .specular = xgfx_rgb_scale(xgfx_rgb_decode(material->specular, gamma), style->specular),
        .emission = xgfx_rgb_decode(material->emission, gamma),
        .edge_color = xgfx_rgb_decode(style->edge_color, gamma),
        .opacity = xgfx_clamp(style->opacity * material->opacity, 0, 1),
        .shininess =
            material->shininess > 0 && shading != XGFX_SHADING_GOURAUD ? material->shininess : style->shininess,
        .bump = shading == XGFX_SHADING_PHONG ? style->bump * material->bump_strength : 0,
        .reflection = source->pass->environment && shading != XGFX_SHADING_GOURAUD ? style->reflection : 0,
        .edges = style->edges && shading != XGFX_SHADING_WIREFRAME,
    };
}

static void append(xgfx_pass *pass, const xgfx_surface *surface)
{
    const xgfx_texture *texture = surface->slices ? surface->slices : surface->color_map.texture;
    pass->translucent |= surface->opacity < 1 || surface->part->style->vertex_alpha ||
                         (texture && texture->translucent) || surface->shading == XGFX_SHADING_WIREFRAME;
    pass->surfaces[pass->surface_count++] = *surface;
}

static void make_solid(xgfx_surface *surface)
{
    const xgfx_solid_texture solid = surface->part->style->solid;
    surface->slices = solid == XGFX_SOLID_IMAGE ? surface->color_map.texture : NULL;
    surface->solid = solid == XGFX_SOLID_IMAGE && !surface->slices ? XGFX_SOLID_NONE : solid;
    surface->color_map.texture = NULL;
}

static bool add_material(const struct source *source, const xgfx_material *material)
{
    xgfx_surface surface = untextured(source, material);
    const bool colored = surface.shading != XGFX_SHADING_NORMALS && surface.shading != XGFX_SHADING_DEPTH;
    if (colored && !find_map(source, &material->color_map, false, &surface.color_map))
        return false;
    if (colored && source->part->style->solid != XGFX_SOLID_NONE)
        make_solid(&surface);
    if (surface.bump != 0 && !find_map(source, &material->bump_map, true, &surface.bump_map))
        return false;
    append(source->pass, &surface);
    return true;
}

/* Lines and points have no side to light, but for a cloud of points that brings its normals. */
static void add_marks(const struct source *source, xgfx_primitive_kind kind)
{
    const xgfx_mesh *mesh = &source->model->mesh;
    const xgfx_material plain = xgfx_material_default();
    xgfx_surface surface = untextured(source, &plain);
    const bool oriented = kind == XGFX_POINT && mesh->normals && mesh->triangle_count == 0 &&
                          surface.shading != XGFX_SHADING_FLAT && surface.shading != XGFX_SHADING_WIREFRAME;
    if (!oriented && surface.shading != XGFX_SHADING_DEPTH)
        surface.shading = XGFX_SHADING_UNLIT;
    surface.kind = kind;
    surface.edges = false;
    append(source->pass, &surface);
}

bool xgfx_pass_add_surfaces(xgfx_pass *pass, xgfx_part *part, const xgfx_model *model, xgfx_texture_cache *textures)
{
    const struct source source = {pass, part, model, textures};
    const xgfx_material plain = xgfx_material_default();
    part->first_surface = (uint32_t)pass->surface_count;
    part->material_count = model->material_count ? (uint32_t)model->material_count : 1;
    if (!XGFX_RESERVE(pass->surfaces, pass->surface_capacity, pass->surface_count + part->material_count + 2))
        return false;
    for (uint32_t i = 0; i < part->material_count; i++)
        if (!add_material(&source, model->material_count ? &model->materials[i] : &plain))
            return false;
    if (model->mesh.line_count > 0)
        add_marks(&source, XGFX_LINE);
    if (model->mesh.point_count > 0)
        add_marks(&source, XGFX_POINT);
    return true;
}
