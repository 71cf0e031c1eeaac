/* The lighting formula at one point: its five vectors, its terms, and the lobe of all that it sends out. */
#include "demos/labs/lighting/lighting.h"
#include "xgfx/geometry/surface.h"

/* The weights of corners 1 and 2 at the foot of the point, pushed into the triangle. */
static xgfx_vec2 weights_near(const xgfx_mesh *mesh, size_t triangle, xgfx_vec3 point)
{
    const uint32_t *corners = mesh->triangles[triangle].corners;
    const xgfx_vec3 a = mesh->positions[corners[0]], offset = xgfx_vec3_subtract(point, a);
    const xgfx_vec3 cross = xgfx_triangle_cross(mesh, triangle), normal = xgfx_vec3_normalize(cross);
    const float area = xgfx_vec3_length(cross);
    const float b = xgfx_clamp(
        xgfx_vec3_dot(xgfx_vec3_cross(offset, xgfx_vec3_subtract(mesh->positions[corners[2]], a)), normal) / area, 0,
        1);
    const float c = xgfx_clamp(
        xgfx_vec3_dot(xgfx_vec3_cross(xgfx_vec3_subtract(mesh->positions[corners[1]], a), offset), normal) / area, 0,
        1);
    return (xgfx_vec2){b / fmaxf(b + c, 1), c / fmaxf(b + c, 1)};
}

/* As in the renderer, the normal of a back face is flipped. Without triangles, the point stays, and faces the eye. */
static void find_surface(struct probe *probe, const xgfx_mesh *mesh, const xgfx_view_volume *view)
{
    size_t best = 0;
    float least = INFINITY;
    for (size_t i = 0; i < mesh->triangle_count; i++) {
        const float distance = xgfx_vec3_length(
            xgfx_vec3_subtract(xgfx_triangle_point(mesh, i, weights_near(mesh, i, probe->point)), probe->point));
        if (distance < least) {
            least = distance;
            best = i;
        }
    }
    probe->n = probe->v = xgfx_view_toward_eye(view, probe->point);
    if (mesh->triangle_count == 0)
        return;
    const xgfx_vec2 weights = weights_near(mesh, best, probe->point);
    const xgfx_mesh normals = {.positions = mesh->normals, .triangles = mesh->triangles};
    const xgfx_vec3 face = xgfx_triangle_cross(mesh, best);
    probe->point = xgfx_triangle_point(mesh, best, weights);
    probe->v = xgfx_view_toward_eye(view, probe->point);
    probe->n = xgfx_vec3_normalize(mesh->normals ? xgfx_triangle_point(&normals, best, weights) : face);
    probe->n = xgfx_vec3_scale(probe->n, xgfx_vec3_dot(face, probe->v) < 0 ? -1 : 1);
}

struct probe probe_at(const struct lighting *shown, const struct exhibit *exhibit)
{
    const struct look *look = &shown->look;
    const xgfx_view_volume view = xgfx_camera_view(&shown->camera.camera, 1, 1);
    const xgfx_light light = lamp_light(shown, 0);
    struct probe probe = {.point = extent_to_local(&shown->subject, shown->point)};
    find_surface(&probe, &stage_model(shown, exhibit)->mesh, &view);
    const xgfx_incidence incidence = xgfx_light_incidence(&light, probe.point);
    probe.l = incidence.direction;
    probe.r = xgfx_reflect(probe.l, probe.n);
    probe.h = xgfx_vec3_normalize(xgfx_vec3_add(probe.l, probe.v));
    probe.strength = incidence.strength;
    probe.facing = fmaxf(xgfx_vec3_dot(probe.n, probe.l), 0);
    probe.highlight = xgfx_highlight_strength(look->highlight, look->shininess, probe.n, probe.l, probe.v);

    const bool power = look->transfer == TRANSFER_POWER;
    const xgfx_rgb color = xgfx_rgb_decode(look->color, power ? look->input_gamma : XGFX_GAMMA_SRGB);
    const xgfx_rgb arriving = xgfx_rgb_scale(light.intensity, probe.strength);
    probe.ambient = xgfx_rgb_scale(color, look->ambient);
    probe.diffuse = xgfx_rgb_scale(xgfx_rgb_multiply(color, arriving), look->diffuse * probe.facing);
    probe.specular = xgfx_rgb_scale(arriving, look->specular * probe.highlight);
    probe.sum = xgfx_rgb_add(xgfx_rgb_add(probe.ambient, probe.diffuse), probe.specular);
    probe.stored = xgfx_rgb_encode(probe.sum, power ? look->gamma : XGFX_GAMMA_SRGB);
    return probe;
}

static void slide(const struct drag *drag, void *user)
{
    const struct lighting *shown = drag->view->shown;
    const xgfx_mesh *mesh = &stage_model(shown, drag->view->subject)->mesh;
    const xgfx_ray ray = drag_ray(drag, &shown->camera.camera);
    xgfx_hit hit;
    if (drag->event->type == XGFX_EVENT_MOTION && xgfx_mesh_nearest(mesh, &ray, &hit))
        ((struct lighting *)user)->point =
            extent_to_file(&shown->subject, xgfx_triangle_point(mesh, hit.triangle, hit.weights));
}

static void mark_vectors(const struct sketch *sketch, const struct probe *probe, float length, bool with_v)
{
    sketch_arrow(sketch, probe->point, xgfx_vec3_scale(probe->h, length * 0.85F), "H", INK_VIOLET);
    sketch_arrow(sketch, probe->point, xgfx_vec3_scale(probe->n, length), "N", INK_GREEN);
    sketch_arrow(sketch, probe->point, xgfx_vec3_scale(probe->r, length), "R", INK_PINK);
    sketch_arrow(sketch, probe->point, xgfx_vec3_scale(probe->l, length), "L", INK_AMBER);
    if (with_v)
        sketch_arrow(sketch, probe->point, xgfx_vec3_scale(probe->v, length), "V", INK_CYAN);
}

/* The point at the origin, with N along y and the light on the left. */
struct close_up {
    const struct look *look;
    struct probe probe;
};

static struct close_up close_up_of(const struct lighting *shown, const struct probe *probe)
{
    const xgfx_vec3 across = xgfx_vec3_cross(probe->n, probe->l);
    const xgfx_vec3 z = xgfx_vec3_length(across) > 1e-4F ? xgfx_vec3_normalize(across) : xgfx_world_axes(probe->n).back;
    const xgfx_vec3 x = xgfx_vec3_cross(probe->n, z);
    struct close_up close = {&shown->look, *probe};
    xgfx_vec3 *vectors[] = {&close.probe.l, &close.probe.v, &close.probe.r, &close.probe.h};
    for (int i = 0; i < 4; i++)
        *vectors[i] = (xgfx_vec3){xgfx_vec3_dot(*vectors[i], x), xgfx_vec3_dot(*vectors[i], probe->n),
                                  xgfx_vec3_dot(*vectors[i], z)};
    close.probe.point = zero_point;
    close.probe.n = unit_axes[1];
    return close;
}

/* As far out as the point looks bright from there, in shares of kd + ks. */
static xgfx_vec3 lobe_point(const struct close_up *close, xgfx_vec3 direction)
{
    const struct look *look = close->look;
    const float highlight =
        xgfx_highlight_strength(look->highlight, look->shininess, unit_axes[1], close->probe.l, direction);
    const float sent = look->diffuse * close->probe.facing + look->specular * highlight;
    return xgfx_vec3_scale(direction, xgfx_clamp(sent / (look->diffuse + look->specular), 0, 1));
}

/* The rings crowd around R, where the lobe is sharp. */
static xgfx_vec3 lobe_at(const struct close_up *close, float u, float v)
{
    const xgfx_axes axes = xgfx_world_axes(close->probe.r);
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
    struct exhibit *exhibit = frame->subject;
    xgfx_model lobe = {0};
    if (!xgfx_mesh_tessellate(&lobe.mesh, lobe_surface, close, 48, 72, &frame->error))
        return;
    xgfx_object objects[] = {xgfx_object_default(&exhibit->ball), xgfx_object_default(&lobe)};
    objects[0].transform = box_transform((xgfx_box){{-1.05F, 0.001F, -1.05F}, {1.05F, 0.003F, 1.05F}});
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

static void draw_close_up(const struct page *page, xgfx_rect area, const struct lighting *shown,
                          const struct probe *probe)
{
    const struct close_up close = close_up_of(shown, probe);
    const float aspect = (float)xgfx_max_int(area.width, 1) / (float)xgfx_max_int(area.height, 1);
    xgfx_camera camera = {.target = {0, 0.46F, 0}, .up = {0, 1, 0}, .fov = 24, .near = 0.1F, .far = 1e6F};
    xgfx_camera_set_orbit(
        &camera, (xgfx_orbit){shown->lobe_turn, 14, xgfx_camera_framing_distance(0.88F, camera.fov, aspect / 1.4F)});
    const struct sketch sketch = sketch_begin(page, area, camera);
    render_lobe(&sketch, shown, &close);
    handle_bind(page, area, &shown->lobe_turn, 1, (const float[]){-0.5F / page->frame->scale}, (const float[]){0}, 1);
    const bool blinn = shown->look.highlight == XGFX_HIGHLIGHT_BLINN;
    mark_angle(&sketch, close.probe.n, close.probe.l, 0.3F, INK_AMBER);
    mark_angle(&sketch, blinn ? close.probe.n : close.probe.r, blinn ? close.probe.h : close.probe.v, 0.42F,
               blinn ? INK_VIOLET : INK_PINK);
    mark_vectors(&sketch, &close.probe, 1.1F, true);
    sketch_dot(&sketch, lobe_point(&close, close.probe.v), NULL, INK_CYAN);
}

static void note_term(struct page *page, const struct lighting *shown, const char *name, xgfx_rgb light)
{
    const xgfx_rgb stored =
        xgfx_rgb_encode(light, shown->look.transfer == TRANSFER_POWER ? shown->look.gamma : XGFX_GAMMA_SRGB);
    note_vector(page, xgfx_pixel_from_rgb(stored), name, (xgfx_vec3){light.red, light.green, light.blue});
}

static void note_probe(struct page *page, const struct lighting *shown, const struct probe *probe)
{
    const struct look *look = &shown->look;
    const bool blinn = look->highlight == XGFX_HIGHLIGHT_BLINN;
    if (page->columns == 3) {
        note_vector(page, INK_GREEN, "N", probe->n);
        note_vector(page, INK_AMBER, "L", probe->l);
        note_vector(page, INK_CYAN, "V", probe->v);
        note_vector(page, INK_PINK, "R", probe->r);
        note_vector(page, INK_VIOLET, "H", probe->h);
    }
    if (!page->small && page->columns > 1) {
        note_formula(page, INK_AMBER, "kd N·L = %.2f × %.3f = %.3f", look->diffuse, probe->facing,
                     look->diffuse * probe->facing);
        note_formula(page, blinn ? INK_VIOLET : INK_PINK, "ks (%s)^n = %.2f × %.3f^%.3g = %.3f", blinn ? "N·H" : "R·V",
                     look->specular,
                     fmaxf(blinn ? xgfx_vec3_dot(probe->n, probe->h) : xgfx_vec3_dot(probe->r, probe->v), 0),
                     look->shininess, look->specular * probe->highlight);
        note_value(page, "attenuation and cone", "× %.3f", probe->strength);
        note_next_column(page);
    }
    note_term(page, shown, "ambient", probe->ambient);
    note_term(page, shown, "diffuse", probe->diffuse);
    note_term(page, shown, "specular", probe->specular);
    note_term(page, shown, "sum", probe->sum);
    note_value(page, "after gamma", "#%06x", xgfx_pixel_from_rgb(probe->stored) & 0xffffff);
}

void lighting_draw_vectors(xgfx_frame *frame, const struct lighting *shown)
{
    struct page page =
        page_begin(frame, shown,
                   &(struct page_desc){.title = "The formula at a point",
                                       .lines_below = (float)frame->image.width < 560 * frame->scale ? 4 : 5,
                                       .hint = "Drag the point into the highlight: V comes to lie on R, and H on N."});
    xgfx_rect area = page.main;
    if (page.bare) {
        stage_draw(&page, area, shown, shown, NULL);
        return;
    }
    const struct probe probe = probe_at(shown, frame->subject);
    const xgfx_rect left = page_cut(&page, &area, area.width >= area.height ? SIDE_LEFT : SIDE_TOP, 0.45F);
    const struct sketch sketch = stage_draw(&page, page_caption(&page, left, "Seen from V"), shown, shown, NULL);
    mark_vectors(&sketch, &probe, 0.6F * shown->subject.radius, false);
    sketch_picker(&sketch, probe.point, slide, NULL);
    draw_close_up(&page, page_caption(&page, area, page.small ? "The lobe" : "From the side: the light sent each way"),
                  shown, &probe);
    note_probe(&page, shown, &probe);
}
