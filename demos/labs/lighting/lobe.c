/* A close-up of one point from the side, with the lobe of the light that it sends each way. */
#include "demos/labs/lighting/lighting.h"
#include "xgfx/geometry/surface.h"

/* The point at the origin, with N along y and the light on the left. */
struct close_up {
    const struct look *look;
    struct lit_point point;
};

static struct close_up close_up_of(const struct lighting *shown, const struct lit_point *point)
{
    const xgfx_vec3 across = xgfx_vec3_cross(point->n, point->l);
    const xgfx_vec3 z = xgfx_vec3_length(across) > 1e-4F ? xgfx_vec3_normalize(across) : xgfx_world_axes(point->n).back;
    const xgfx_axes axes = {xgfx_vec3_cross(point->n, z), point->n, z};
    struct close_up close = {&shown->look, *point};
    xgfx_vec3 *vectors[] = {&close.point.l, &close.point.v, &close.point.r, &close.point.h};
    for (int i = 0; i < 4; i++)
        *vectors[i] = xgfx_axes_measure(axes, *vectors[i]);
    close.point.position = zero_point;
    close.point.n = unit_axes[1];
    return close;
}

/* As far out as the point looks bright from there, in shares of kd + ks. */
static xgfx_vec3 lobe_point(const struct close_up *close, xgfx_vec3 direction)
{
    const struct look *look = close->look;
    const float highlight =
        xgfx_highlight_strength(look->highlight, look->shininess, unit_axes[1], close->point.l, direction);
    const float sent = look->diffuse * close->point.facing + look->specular * highlight;
    return xgfx_vec3_scale(direction, xgfx_clamp(sent / (look->diffuse + look->specular), 0, 1));
}

/* The rings crowd around R, where the lobe is sharp. */
static xgfx_vec3 lobe_at(const struct close_up *close, float u, float v)
{
    const xgfx_axes axes = xgfx_world_axes(close->point.r);
    const xgfx_vec3 p = xgfx_spherical_point((xgfx_spherical){1, 180 * (1 - v) * (1 - v), 360 * u});
    return lobe_point(close, xgfx_vec3_add_scaled(
                                 xgfx_vec3_add_scaled(xgfx_vec3_scale(axes.back, p.x), axes.right, p.y), axes.up, p.z));
}

static xgfx_surface_sample lobe_surface(float u, float v, const void *close)
{
    const float step = 0.004F, inner = xgfx_clamp(v, 0.02F, 0.97F);
    const xgfx_vec3 base = lobe_at(close, u, inner);
    const xgfx_vec3 normal = xgfx_vec3_cross(xgfx_vec3_subtract(lobe_at(close, u + step, inner), base),
                                             xgfx_vec3_subtract(lobe_at(close, u, inner + step), base));
    return (xgfx_surface_sample){lobe_at(close, u, v), xgfx_vec3_length(normal) > 0 ? normal : unit_axes[1]};
}

static void render_lobe(const struct sketch *sketch, const struct lighting *shown, const struct close_up *close)
{
    xgfx_frame *frame = sketch->plot.page->frame;
    const struct exhibit *exhibit = frame->subject;
    xgfx_model lobe = {0};
    if (!xgfx_mesh_tessellate(&lobe.mesh, lobe_surface, close, 48, 72, &frame->error))
        return;
    xgfx_object objects[] = {xgfx_object_default(&exhibit->ball), xgfx_object_default(&lobe)};
    objects[0].transform = box_transform((xgfx_box){{-1.05F, 0.001F, -1.05F}, {1.05F, 0.003F, 1.05F}}); /* a disc */
    objects[0].style.cull = XGFX_CULL_BACK;
    objects[0].style.shading = XGFX_SHADING_UNLIT;
    objects[0].style.color = xgfx_rgb_from_pixel(INK_GRID);
    objects[1].style.color = xgfx_rgb_from_pixel(INK_BLUE);
    objects[1].style.cull = XGFX_CULL_BACK;
    objects[1].style.opacity = 0.55F;
    xgfx_scene scene = xgfx_scene_default();
    scene.section = (xgfx_vec4){0, -1, 0, 0}; /* nothing is sent into the surface */
    scene.background = shown->look.background;
    scene.antialias = frame->moving ? XGFX_ANTIALIAS_OFF : XGFX_ANTIALIAS_MSAA4;
    sketch_render(sketch, scene, objects, 2);
    xgfx_model_release(&lobe);
}

static void mark_angle(const struct sketch *sketch, xgfx_vec3 from, xgfx_vec3 to, float radius, xgfx_pixel ink)
{
    sketch_arc(sketch, zero_point, xgfx_vec3_scale(from, radius), xgfx_vec3_cross(from, to),
               xgfx_angle_between(from, to), ink, ink_faded(ink, 0.18F));
}

void lobe_draw(const struct page *page, xgfx_rect area, const struct lighting *shown, const struct lit_point *point)
{
    const struct close_up close = close_up_of(shown, point);
    const float aspect = aspect_of(area.width, area.height);
    xgfx_camera camera = {.target = {0, 0.46F, 0}, .up = {0, 1, 0}, .fov = 24, .near = 0.1F, .far = 1e6F};
    xgfx_camera_set_orbit(
        &camera, (xgfx_orbit){shown->lobe_turn, 14, xgfx_camera_framing_distance(0.88F, camera.fov, aspect / 1.4F)});
    const struct sketch sketch = sketch_begin(page, area, camera);
    render_lobe(&sketch, shown, &close);
    handle_bind(page, area, &shown->lobe_turn, 1, (const float[]){-0.5F / page->frame->scale}, (const float[]){0}, 1);
    const bool blinn = shown->look.highlight == XGFX_HIGHLIGHT_BLINN;
    mark_angle(&sketch, close.point.n, close.point.l, 0.3F, INK_AMBER);
    mark_angle(&sketch, blinn ? close.point.n : close.point.r, blinn ? close.point.h : close.point.v, 0.42F,
               blinn ? INK_VIOLET : INK_PINK);
    lit_point_mark(&sketch, &close.point, 1.1F);
    sketch_arrow(&sketch, zero_point, xgfx_vec3_scale(close.point.v, 1.1F), "V", INK_CYAN);
    sketch_dot(&sketch, lobe_point(&close, close.point.v), NULL, INK_CYAN);
}
