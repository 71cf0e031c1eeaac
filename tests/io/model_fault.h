/* The promises of mesh.h and model.h, for the tests and the fuzzers. */
#ifndef XGFX_TESTS_IO_MODEL_FAULT_H
#define XGFX_TESTS_IO_MODEL_FAULT_H

#include "xgfx/base/array.h"
#include "xgfx/scene/model.h"

static inline bool is_all_zero(const uint64_t *words, size_t count)
{
    for (size_t i = 0; i < count; i++)
        if (words[i] != 0)
            return false;
    return true;
}

#define HAS_CLEAR_ROOM(object) is_all_zero((object).reserved, XGFX_COUNT((object).reserved))

static inline const char *vertex_fault(const xgfx_mesh *mesh)
{
    for (size_t i = 0; i < mesh->vertex_count; i++) {
        if (!isfinite(xgfx_vec3_length(mesh->positions[i])) ||
            (mesh->uvs && !isfinite(mesh->uvs[i].x + mesh->uvs[i].y)))
            return "a number is not finite";
        if (mesh->normals && !(fabsf(xgfx_vec3_length(mesh->normals[i]) - 1) < 1e-5F))
            return "a normal is not of unit length";
        if (mesh->colors && mesh->colors[i] >> 24 != 255)
            return "a colour is not opaque";
    }
    return NULL;
}

static inline const char *index_fault(const xgfx_model *model)
{
    const xgfx_mesh *mesh = &model->mesh;
    for (size_t i = 0; i < 3 * mesh->triangle_count; i++)
        if (mesh->triangles[i / 3].corners[i % 3] >= mesh->vertex_count ||
            (mesh->materials && mesh->materials[i / 3] >= model->material_count))
            return "a triangle has a wrong index";
    for (size_t i = 0; i < 2 * mesh->line_count; i++)
        if (mesh->lines[i / 2].ends[i % 2] >= mesh->vertex_count)
            return "a line has a wrong index";
    for (size_t i = 0; i < mesh->point_count; i++)
        if (mesh->points[i] >= mesh->vertex_count)
            return "a point has a wrong index";
    return NULL;
}

static inline const char *material_fault(const xgfx_model *model)
{
    for (size_t i = 0; i < model->material_count; i++) {
        const xgfx_material *material = &model->materials[i];
        const xgfx_map *map = &material->color_map;
        if (map->image >= (int)model->image_count || material->bump_map.image >= (int)model->image_count)
            return "a material has a wrong image";
        if (!(material->opacity >= 0 && material->opacity <= 1) ||
            !isfinite(material->color.red + material->specular.green + material->emission.blue + material->shininess +
                      material->refraction + material->bump_strength + map->scale.x + map->offset.y))
            return "a material has a wrong number";
        if (!HAS_CLEAR_ROOM(*material) || !HAS_CLEAR_ROOM(*map) || !HAS_CLEAR_ROOM(material->bump_map))
            return "the reserved room of a material is not zero";
    }
    return NULL;
}

/* What is wrong with a model that has been loaded, or NULL. */
static inline const char *model_fault(const xgfx_model *model)
{
    const xgfx_mesh *mesh = &model->mesh;
    if (mesh->triangle_count + mesh->line_count + mesh->point_count == 0)
        return "there is nothing to draw";
    if (mesh->triangle_count > 0 && !mesh->normals)
        return "there are no normals";
    if (!HAS_CLEAR_ROOM(*model) || !HAS_CLEAR_ROOM(*mesh))
        return "the reserved room is not zero";
    const char *fault = vertex_fault(mesh);
    fault = fault ? fault : index_fault(model);
    return fault ? fault : material_fault(model);
}

#endif
