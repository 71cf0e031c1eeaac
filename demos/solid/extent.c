#include "demos/solid/extent.h"

#include <string.h>

struct extent extent_of(const xgfx_model *models, size_t count)
{
    struct extent extent = {.box = xgfx_mesh_bounds(&models->mesh)};
    memcpy(extent.origin, models->origin, sizeof extent.origin);
    for (size_t i = 1; i < count; i++) {
        const xgfx_box box = xgfx_mesh_bounds(&models[i].mesh);
        extent.box = xgfx_box_include(xgfx_box_include(extent.box, box.low), box.high);
    }
    extent.center = xgfx_box_center(extent.box);
    for (size_t i = 0; i < count; i++) {
        for (size_t j = 0; j < models[i].mesh.vertex_count; j++) {
            const float distance = xgfx_vec3_length(xgfx_vec3_subtract(models[i].mesh.positions[j], extent.center));
            extent.radius = distance > extent.radius ? distance : extent.radius;
        }
    }
    /* The box limits it, because it leaves out vertices that nothing uses. */
    extent.radius = fminf(extent.radius, xgfx_vec3_length(xgfx_vec3_subtract(extent.box.high, extent.center)));
    if (extent.radius == 0)
        extent.radius = 1;
    return extent;
}

static xgfx_vec3 shifted(xgfx_vec3 point, const double origin[3], double sign)
{
    return (xgfx_vec3){(float)(point.x + sign * origin[0]), (float)(point.y + sign * origin[1]),
                       (float)(point.z + sign * origin[2])};
}

xgfx_vec3 extent_to_local(const struct extent *extent, xgfx_vec3 point)
{
    return shifted(point, extent->origin, -1);
}

xgfx_vec3 extent_to_file(const struct extent *extent, xgfx_vec3 point)
{
    return shifted(point, extent->origin, 1);
}
