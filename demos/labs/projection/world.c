/* The scene with its camera and view volume, seen by an observer, in any of the spaces or on the way between two. */
#include "demos/labs/projection/projection.h"
#include "xgfx/geometry/section.h"
#include "xgfx/math/affine.h"

static const float observer_fov = 20;
static const int around[] = {0, 1, 3, 2, 0}; /* the window's corners, in turn */

/* The observer has y up. So the world starts with its own up turned to y, and pixels are shown with y down. */
static xgfx_mat4 stage_map(const struct shot *shot, float stage)
{
    const xgfx_mat4 y_to_up = upright(shot->shown->controls.up);
    const int space = xgfx_clamp_int((int)ceilf(stage), XGFX_SPACE_VIEW, XGFX_SPACE_VIEWPORT);
    const float share = stage - (float)(space - 1), aspect = aspect_of(shot->shown->width, shot->shown->height);
    const xgfx_mat4 step =
        space == XGFX_SPACE_VIEWPORT ? xgfx_mat4_scaling((xgfx_vec3){aspect, 1, 0.04F}) : shot->viewing.step[space];
    if (space == XGFX_SPACE_VIEW)
        return xgfx_mat4_multiply(xgfx_mat4_partly_rigid(xgfx_mat4_multiply(step, y_to_up), share),
                                  xgfx_affine_inverse(&y_to_up));
    return xgfx_mat4_multiply(xgfx_mat4_partly(step, share), shot->viewing.total[space - 1]);
}

xgfx_vec3 world_at(const struct world *world, xgfx_vec3 point)
{
    return xgfx_mat4_divided(&world->map, point);
}

static xgfx_vec3 corner_at(const struct shot *shot, const struct world *world, int corner, float depth)
{
    return world_at(world, xgfx_synthetic_corner(&shot->lens, corner, depth));
}

/* What the observer keeps in view. The divide sends the eye to infinity, so it counts less and less then. */
enum { SIGHTS = 11 };
static void find_sights(const struct shot *shot, const struct world *world, xgfx_vec3 sights[SIGHTS])
{
    const struct projection *shown = shot->shown;
    const xgfx_mat4 affine = stage_map(shot, fminf(world->stage, XGFX_SPACE_NORMALIZED));
    const xgfx_vec3 others[] = {shot->lens.prp, shown->controls.extent.center,
                                shown->view == VIEW_CLIPPING ? corridor_end(shot) : shot->lens.vrp};
    const float fade =
        xgfx_clamp((shot->lens.perspective ? XGFX_SPACE_CLIP : XGFX_SPACE_NORMALIZED) - world->stage, 0, 1);
    for (int i = 0; i < 8; i++)
        sights[i] = corner_at(shot, world, i, i < 4 ? shot->lens.front : shot->lens.back);
    for (int i = 0; i < 3; i++)
        sights[8 + i] =
            xgfx_vec3_add_scaled(xgfx_vec3_scale(sights[0], 1 - fade), xgfx_mat4_point(&affine, others[i]), fade);
}

/* It comes round to the front as the picture takes shape, and stands just far enough away. */
static xgfx_camera observer(const struct shot *shot, const struct world *world, xgfx_rect area)
{
    static const float turns[] = {0, 32, 32, 32, 44, 78, 78}; /* degrees, at each stage */
    const struct projection *shown = shot->shown;
    const int last = (int)world->stage;
    xgfx_camera camera = {.up = {0, 1, 0}, .fov = observer_fov};
    xgfx_camera_set_orbit(
        &camera, (xgfx_orbit){shown->observer.x - xgfx_mix(turns[last], turns[last + 1], world->stage - (float)last),
                              shown->observer.y, 1});
    const xgfx_axes axes = xgfx_camera_view(&camera, 1, 1).axes;
    const xgfx_mat4 frame = axes_frame(axes, zero_point), to_own = xgfx_affine_inverse(&frame);

    xgfx_vec3 sights[SIGHTS];
    xgfx_box box = {{INFINITY, INFINITY, INFINITY}, {-INFINITY, -INFINITY, -INFINITY}};
    find_sights(shot, world, sights);
    for (int i = 0; i < SIGHTS; i++) {
        sights[i] = xgfx_mat4_point(&to_own, sights[i]);
        box = xgfx_box_include(box, sights[i]);
    }
    const float slope = 0.8F * tanf(xgfx_radians(observer_fov) / 2);
    const float aspect = aspect_of(area.width, area.height);
    float distance = 0;
    for (int i = 0; i < SIGHTS; i++) {
        const xgfx_vec3 p = xgfx_vec3_subtract(sights[i], xgfx_box_center(box));
        distance = fmaxf(distance, p.z + fmaxf(fabsf(p.x) / aspect, fabsf(p.y)) / slope);
    }
    camera.target = xgfx_mat4_point(&frame, xgfx_box_center(box));
    camera.eye = xgfx_vec3_add_scaled(camera.target, axes.back, distance);
    camera.near = distance / 100;
    camera.far = distance * 100;
    return camera_widened(camera, 1 / shown->observer_zoom);
}

static void add_volume(struct wires *wires, const struct shot *shot, const struct world *world)
{
    const float depths[] = {shot->lens.front, shot->lens.back, 0};
    for (int i = 0; i < 4; i++) {
        for (int plane = 0; plane < (world->stage > XGFX_SPACE_CLIP ? 2 : 3); plane++)
            wires_add(wires, corner_at(shot, world, around[i], depths[plane]),
                      corner_at(shot, world, around[i + 1], depths[plane]), plane == 2 ? INK_AMBER : INK_BLUE);
        wires_add(wires, corner_at(shot, world, i, depths[0]), corner_at(shot, world, i, depths[1]), INK_BLUE);
        if (shot->lens.perspective && world->stage <= XGFX_SPACE_NORMALIZED)
            wires_add(wires, world_at(world, shot->lens.prp), corner_at(shot, world, i, depths[0]), INK_FAINT);
    }
}

/* What is inside the view volume is solid. The rest is a ghost, until clipping removes it before the divide. */
static void render(const struct shot *shot, const struct world *world)
{
    xgfx_frame *frame = shot->page.frame;
    const struct exhibit *exhibit = frame->subject;
    xgfx_vec4 faces[XGFX_BOX_FACES];
    xgfx_model inside = exhibit->models[0];
    xgfx_viewing_faces(&shot->viewing, faces);
    if (!xgfx_mesh_cut(&inside.mesh, &exhibit->models->mesh, faces, &frame->error))
        return;
    struct wires wires = {0};
    add_volume(&wires, shot, world);
    enum { INSIDE, VOLUME, GHOST };
    xgfx_object objects[3] = {[INSIDE] = look_object(&shot->shown->look, &inside, frame)};
    objects[GHOST] = look_object(&shot->shown->look, exhibit->models, frame);
    objects[VOLUME] = wires_object(&wires, &world->sketch, 1.6F);
    objects[GHOST].transform = xgfx_mat4_multiply(sketch_lift(&world->sketch, -0.001F), world->map);
    objects[GHOST].style.opacity = 0.1F;
    const bool affine = world->stage <= XGFX_SPACE_NORMALIZED;
    if (affine)
        objects[INSIDE].transform = world->map;
    for (size_t i = 0; !affine && i < inside.mesh.vertex_count; i++) {
        const xgfx_vec3 p = world_at(world, inside.mesh.positions[i]);
        inside.mesh.positions[i] = xgfx_vec3_length(p) < 1e6F ? p : zero_point; /* cut off, and so unused */
    }
    const bool cut = inside.mesh.triangle_count != exhibit->models->mesh.triangle_count ||
                     inside.mesh.vertex_count != exhibit->models->mesh.vertex_count ||
                     inside.mesh.point_count != exhibit->models->mesh.point_count;
    xgfx_scene scene = look_scene(&shot->shown->look, &shot->shown->controls, frame);
    sketch_render(&world->sketch, scene, objects, affine && cut ? 3 : 2);
    wires_release(&wires);
    xgfx_mesh_release(&inside.mesh);
}

/* A length that takes about that share of the pane. */
static float apparent(const struct world *world, float share)
{
    const struct sketch *sketch = &world->sketch;
    return share * (float)xgfx_min_int(sketch->view.width, sketch->view.height) * sketch->view.pixel_size *
           xgfx_vec3_length(xgfx_vec3_subtract(sketch->camera.eye, sketch->camera.target));
}

static bool is_roomy(const struct world *world)
{
    const struct sketch *sketch = &world->sketch;
    return xgfx_min_int(sketch->view.width, sketch->view.height) >= page_pixels(sketch->plot.page, 250);
}

/* The world's own axes stand in a corner, since its origin may be anywhere. */
static void mark_axes(const struct shot *shot, const struct world *world)
{
    const struct sketch *sketch = &world->sketch;
    const int space = (int)lroundf(world->stage);
    xgfx_mat4 frame = xgfx_mat4_identity();
    if (space == XGFX_SPACE_WORLD) {
        const float inset = 0.15F * (float)xgfx_min_int(sketch->view.width, sketch->view.height);
        const xgfx_vec3 corner = xgfx_view_unproject(&sketch->view, inset, (float)sketch->view.height - inset,
                                                     xgfx_view_project(&sketch->view, sketch->camera.target).z);
        frame = xgfx_mat4_frame(xgfx_mat4_direction(&world->map, unit_axes[0]),
                                xgfx_mat4_direction(&world->map, unit_axes[1]),
                                xgfx_mat4_direction(&world->map, unit_axes[2]), corner);
    } else if (space == XGFX_SPACE_VIEWPORT) {
        frame = xgfx_mat4_frame(unit_axes[0], (xgfx_vec3){0, -1, 0}, (xgfx_vec3){0, 0, -1},
                                corner_at(shot, world, 2, shot->lens.front));
    }
    sketch_axes(sketch, &frame, apparent(world, space == XGFX_SPACE_WORLD ? 0.08F : 0.13F),
                space == XGFX_SPACE_VIEW ? (const char *[]){"u", "v", "n"} : (const char *[]){"x", "y", "z"});
}

static void mark_limits(const struct shot *shot, const struct world *world)
{
    const struct plot *plot = &world->sketch.plot;
    const xgfx_vec2 near = sketch_at(&world->sketch, corner_at(shot, world, 1, shot->lens.front));
    const xgfx_vec2 far = sketch_at(&world->sketch, corner_at(shot, world, 3, shot->lens.back));
    const xgfx_vec3 value = xgfx_mat4_divided(&shot->viewing.total[(int)world->stage],
                                              xgfx_synthetic_corner(&shot->lens, 1, shot->lens.front));
    if (world->stage == XGFX_SPACE_VIEWPORT) {
        plot_label(plot, near, LABEL_BELOW, INK_BLUE, "(%d, %d)", shot->shown->width, shot->shown->height);
    } else if (world->stage == XGFX_SPACE_NORMALIZED || world->stage == XGFX_SPACE_CLIP) {
        plot_label(plot, near, LABEL_BELOW, INK_BLUE, "(%.2f, %.2f, %.2f)", value.x, value.y, value.z);
        plot_label(plot, far, LABEL_ABOVE, INK_BLUE, "(1, 1, -1)");
    } else if (world->stage < XGFX_SPACE_NORMALIZED && is_roomy(world)) {
        plot_label(plot, near, LABEL_BELOW, INK_BLUE, "front");
        plot_label(plot, far, LABEL_ABOVE, INK_BLUE, "back");
        plot_label(plot, sketch_at(&world->sketch, corner_at(shot, world, 3, 0)), LABEL_ABOVE, INK_AMBER, "window");
    }
}

static void mark_camera(const struct shot *shot, const struct world *world)
{
    const struct projection *shown = shot->shown;
    const struct sketch *sketch = &world->sketch;
    const xgfx_mat4 back = xgfx_affine_inverse(&world->map);
    const xgfx_vec3 eye = world_at(world, shot->lens.prp), vrp = world_at(world, shot->lens.vrp);
    const xgfx_vec3 center =
        xgfx_vec3_scale(xgfx_vec3_add(corner_at(shot, world, 0, 0), corner_at(shot, world, 3, 0)), 0.5F);
    sketch_dashed(sketch, eye, center, INK_MUTED);
    if (world->stage > 0) {
        sketch_dot(sketch, eye, NULL, INK_TEXT);
    } else if (shown->camera == CAMERA_SYNTHETIC) {
        const float length = apparent(world, 0.17F);
        sketch_arrow(sketch, vrp,
                     xgfx_vec3_scale(xgfx_vec3_normalize(xgfx_mat4_direction(&world->map, shot->lens.vpn)), length),
                     "VPN", INK_CYAN);
        sketch_arrow(sketch, vrp,
                     xgfx_vec3_scale(xgfx_vec3_normalize(xgfx_mat4_direction(&world->map, shot->lens.vup)), length),
                     "VUP", INK_LIME);
        sketch_handle(sketch, vrp, &shown->vrp, &back, "VRP", INK_AMBER);
        sketch_handle(sketch, eye, &shown->prp, &back, "PRP", INK_TEXT);
    } else if (shown->camera == CAMERA_PHYSICAL) {
        sketch_handle(sketch, eye, &shown->position, &back, "position", INK_TEXT);
    } else {
        sketch_handle(sketch, vrp, &shown->controls.target, &back, is_roomy(world) ? "target" : NULL, INK_AMBER);
        if (camera_looks_freely(&shown->controls))
            sketch_handle(sketch, eye, &shown->controls.eye, &back, "eye", INK_TEXT);
        else
            sketch_dot(sketch, eye, "eye", INK_TEXT);
    }
}

static void mark_point(const struct shot *shot, const struct world *world)
{
    const xgfx_vec3 at = world_at(world, shot->point);
    const xgfx_vec3 image = world_at(world, xgfx_synthetic_project(&shot->lens, shot->point));
    const xgfx_mat4 back = xgfx_affine_inverse(&world->map);
    const bool from_eye = shot->lens.perspective && world->stage <= XGFX_SPACE_NORMALIZED;
    sketch_line(&world->sketch, from_eye ? world_at(world, shot->lens.prp) : at, image, 1, INK_PINK);
    sketch_line(&world->sketch, at, image, 1, INK_PINK);
    sketch_dot(&world->sketch, image, NULL, INK_AMBER);
    if (world->stage == 0)
        sketch_handle(&world->sketch, at, &shot->shown->point, &back, "P", INK_PINK);
    else
        sketch_dot(&world->sketch, at, "P", INK_PINK);
}

static void orbit(const struct drag *drag, void *user)
{
    const xgfx_vec2 start = ((const struct projection *)drag->view->at_press)->observer;
    if (drag->event->type == XGFX_EVENT_MOTION)
        ((struct projection *)user)->observer =
            (xgfx_vec2){roundf(remainderf(start.x - 200 * (drag->at.x - drag->start.x), 360)),
                        roundf(xgfx_clamp(start.y + 200 * (drag->at.y - drag->start.y), -90, 90))};
}

struct world world_draw(const struct shot *shot, xgfx_rect area, float stage)
{
    struct world world = {.stage = stage, .map = stage_map(shot, stage)};
    world.sketch = sketch_begin(&shot->page, area, observer(shot, &world, area));
    if (xgfx_rect_is_empty(area))
        return world;
    render(shot, &world);
    xgfx_vec3 window[4];
    for (int i = 0; i < 4; i++)
        window[i] = corner_at(shot, &world, around[i], 0);
    if (stage <= XGFX_SPACE_CLIP)
        sketch_quad(&world.sketch, window, ink_faded(INK_AMBER, 0.1F));
    struct plot turntable = world.sketch.plot;
    turntable.unit = (xgfx_vec2){(float)area.width, (float)area.width};
    handle_area(&turntable, orbit, 0);
    if (is_roomy(&world))
        mark_axes(shot, &world);
    mark_limits(shot, &world);
    if (stage <= XGFX_SPACE_NORMALIZED)
        mark_camera(shot, &world);
    if (shot->shown->view == VIEW_STAGES)
        mark_point(shot, &world);
    return world;
}
