/* Finding the open side of a room, and looking in through it. */
#include "demos/labs/radiosity/radiosity.h"

/* A room faces inwards, so its volume is negative. The areas of a closed surface, as vectors, add up to nothing, and
 * what a room lacks of that shows where it is open. */
xgfx_vec3 radiosity_opening(const xgfx_mesh *mesh, xgfx_box box)
{
    const xgfx_vec3 size = xgfx_vec3_subtract(box.high, box.low);
    xgfx_vec3 sum = {0};
    double volume = 0;
    for (size_t i = 0; i < mesh->triangle_count; i++) {
        const xgfx_vec3 area = xgfx_vec3_scale(xgfx_triangle_cross(mesh, i), 0.5F);
        sum = xgfx_vec3_add(sum, area);
        volume += xgfx_vec3_dot(area, xgfx_vec3_subtract(xgfx_triangle_middle(mesh, i), xgfx_box_center(box))) / 3;
    }
    const bool is_open_room =
        volume < -0.4 * size.x * size.y * size.z && xgfx_vec3_length(sum) > 0.05 * xgfx_mesh_area(mesh);
    return is_open_room ? xgfx_vec3_normalize(sum) : (xgfx_vec3){0, 0, 0};
}

void radiosity_face_opening(struct camera_controls *camera, const struct radiosity_subject *subject, float aspect)
{
    if (!isnan(camera->eye.x) || xgfx_vec3_length(subject->opening) == 0)
        return;
    const xgfx_orbit orbit = xgfx_camera_orbit(&(xgfx_camera){.eye = subject->opening, .up = camera->up});
    if (fabsf(orbit.elevation) > 45) /* it has no ceiling, and is best seen from above a corner */
        return;
    const float half_side = subject->exhibit.extent.radius / sqrtf(3); /* were it a cube */
    const float slope = tanf(xgfx_radians(camera->fov) / 2) * fminf(aspect, 1);
    camera_prefer(camera, 5 * roundf(orbit.azimuth / 5), 0);
    camera->distance = given_or(camera->distance, half_side + 1.02F * half_side / slope);
}
