#include "demos/kit/turntable.h"

#include "xgfx/math/scalar.h"

const xgfx_param turntable_params[] = {
    XGFX_FLOAT(struct turntable, azimuth, .initial = "32", .min = -360, .max = 360, .unit = "°",
               .help = "Turns the solid"),
    XGFX_FLOAT(struct turntable, elevation, .initial = "24", .min = -89, .max = 89, .unit = "°",
               .help = "Looks at it from above or below"),
    {0},
};

struct stand stand_begin(const struct page *page, xgfx_rect area, const struct turntable *turntable, float turn,
                         float radius)
{
    const int width = xgfx_max_int(area.width, 1), height = xgfx_max_int(area.height, 1);
    struct stand stand = {plot_over(page, area), .camera = {.up = {0, 1, 0}, .fov = 16}};
    const float distance = xgfx_camera_framing_distance(radius, stand.camera.fov, (float)width / (float)height);
    const float rate = 0.5F / page->frame->scale;
    xgfx_camera_set_orbit(&stand.camera, (xgfx_orbit){turntable->azimuth + turn, turntable->elevation, distance});
    stand.camera.near = distance - 2 * radius;
    stand.camera.far = distance + 2 * radius;
    stand.view = xgfx_camera_view(&stand.camera, width, height);
    handle_bind(page, area, (const float *)turntable, 2, (const float[]){-rate, 0}, (const float[]){0, rate}, 0);
    return stand;
}

xgfx_vec2 stand_at(const struct stand *stand, xgfx_vec3 point)
{
    const xgfx_vec3 seen = xgfx_view_project(&stand->view, point);
    return (xgfx_vec2){seen.x, seen.y};
}

void stand_box(const struct stand *stand, xgfx_box box, float width, xgfx_pixel ink)
{
    for (int corner = 0; corner < 8; corner++)
        for (int axis = 1; axis < 8; axis *= 2)
            if (!(corner & axis))
                plot_line(&stand->plot, stand_at(stand, xgfx_box_corner(box, corner)),
                          stand_at(stand, xgfx_box_corner(box, corner | axis)), width, ink);
}

void stand_name_colors(const struct stand *stand, bool solid)
{
    static const char *const names[] = {"black", "red", "green", "yellow", "blue", "magenta", "cyan", "white"};
    const xgfx_vec2 middle = stand_at(stand, (xgfx_vec3){0, 0, 0});
    for (int i = 0; i < (solid ? 7 : 8); i++) {
        const xgfx_vec3 corner = xgfx_box_corner((xgfx_box){{-0.5F, -0.5F, -0.5F}, {0.5F, 0.5F, 0.5F}}, i);
        const xgfx_vec3 sight = xgfx_vec3_subtract(stand->view.eye, corner);
        const xgfx_vec2 at = stand_at(stand, corner);
        if (!solid || sight.x * corner.x > 0 || sight.y * corner.y > 0 || sight.z * corner.z > 0)
            plot_label(&stand->plot, at, at.y < middle.y ? LABEL_ABOVE : LABEL_BELOW, INK_TEXT, "%s", names[i]);
    }
}
