#include "xgfx/render/mirror.h"

#include "xgfx/math/transform.h"

bool xgfx_find_mirror(const xgfx_scene *scene, const xgfx_view_volume *view, xgfx_vec4 *plane)
{
    for (const xgfx_object *object = scene->objects; object && object < scene->objects + scene->object_count;
         object++) {
        const xgfx_mesh *mesh = &object->model->mesh;
        if (object->style.mirror <= 0 || mesh->triangle_count == 0)
            continue;
        const xgfx_vec3 point = xgfx_mat4_point(&object->transform, mesh->positions[mesh->triangles->corners[0]]);
        xgfx_vec3 normal = xgfx_mat4_normal(&object->transform, xgfx_triangle_cross(mesh, 0));
        if (xgfx_vec3_dot(normal, xgfx_view_toward_eye(view, point)) > 0)
            normal = xgfx_vec3_scale(normal, -1);
        *plane = (xgfx_vec4){normal.x, normal.y, normal.z, -xgfx_vec3_dot(normal, point)};
        return true;
    }
    return false;
}

/* In the plane n.p + d = 0, whose point nearest to the origin is -d n. It is its own inverse. */
static xgfx_mat4 reflection(xgfx_vec4 plane)
{
    const xgfx_vec3 normal = {plane.x, plane.y, plane.z};
    return xgfx_mat4_about(xgfx_mat4_reflection(normal), xgfx_vec3_scale(normal, -plane.w));
}

xgfx_view_volume xgfx_mirrored_view(const xgfx_view_volume *view, xgfx_vec4 plane)
{
    const xgfx_mat4 mirror = reflection(plane);
    xgfx_view_volume seen = *view;
    seen.mirrored = true;
    seen.far = view->far + (view->far - view->near); /* a mirror image lies further off than its original */
    seen.eye = xgfx_mat4_point(&mirror, view->eye);
    seen.outward = xgfx_mat4_direction(&mirror, view->outward);
    seen.axes = (xgfx_axes){xgfx_mat4_direction(&mirror, view->axes.right), xgfx_mat4_direction(&mirror, view->axes.up),
                            xgfx_mat4_direction(&mirror, view->axes.back)};
    seen.from_world = xgfx_mat4_multiply(view->from_world, mirror);
    seen.to_world = xgfx_mat4_multiply(mirror, view->to_world);
    return seen;
}
