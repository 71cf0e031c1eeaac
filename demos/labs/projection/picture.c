/* What the camera sees: alone, and with its vanishing points. */
#include "demos/labs/projection/projection.h"
#include "xgfx/math/plane.h"

/* Further out, in halves of the picture's height, a vanishing point would leave too little of the picture. */
static const float farthest = 11;

/* The lab's own matrices take the model into the canonical view volume. The renderer's camera only looks down -z at
 * that, so it is right for any window and any shear. */
void picture_render(const struct shot *shot, const xgfx_synthetic_camera *lens, const xgfx_image *target)
{
    xgfx_frame *frame = shot->page.frame;
    struct exhibit *exhibit = frame->subject;
    if (target->width < 1 || target->height < 1 || frame->error.status != XGFX_OK)
        return;
    const xgfx_viewing viewing = xgfx_synthetic_viewing(lens, target->width, target->height);
    const xgfx_mat4 widen = xgfx_mat4_scaling((xgfx_vec3){aspect_of(target->width, target->height), 1, 1});
    xgfx_object object = look_object(&shot->shown->look, exhibit->models, frame);
    object.transform = xgfx_mat4_multiply(widen, viewing.total[XGFX_SPACE_NORMALIZED]);
    xgfx_scene scene = look_scene(&shot->shown->look, &shot->shown->controls, frame);
    scene.objects = &object;
    scene.object_count = 1;
    if (lens->perspective)
        scene.camera =
            (xgfx_camera){.target = {0, 0, -1}, .up = {0, 1, 0}, .fov = 90, .near = -viewing.front_z, .far = 1};
    else
        scene.camera = (xgfx_camera){.eye = {0, 0, 1},
                                     .up = {0, 1, 0},
                                     .projection = XGFX_PROJECTION_ORTHOGRAPHIC,
                                     .fov = 90,
                                     .near = 1,
                                     .far = 2};
    studio_render(&exhibit->studio, &scene, target, frame);
}

struct plot picture_frame(const struct page *page, xgfx_rect area)
{
    struct plot plot = plot_over(page, area);
    plot.origin = plot_at(&plot, (xgfx_vec2){(float)area.width / 2, (float)area.height / 2});
    plot.unit = (xgfx_vec2){(float)area.width / 2, -(float)area.height / 2};
    if (!page->bare)
        xgfx_paint_outline(&page->painter, area, 0, fmaxf(page->frame->scale, 1), INK_AMBER);
    page_set_scene(page, area);
    return plot;
}

xgfx_rect picture_fit(const struct shot *shot, xgfx_rect area)
{
    xgfx_paint_rect(&shot->page.painter, area, 0, ink_faded(INK_PANE, 0.6F));
    return xgfx_rect_intersect(area, plot_fit(&shot->page, area, shot->shown->width, shot->shown->height).area);
}

static struct plot draw_into(const struct shot *shot, xgfx_rect area)
{
    const xgfx_image target = page_view(&shot->page, area);
    picture_render(shot, &shot->lens, &target);
    return picture_frame(&shot->page, area);
}

struct plot picture_draw(const struct shot *shot, xgfx_rect area)
{
    return draw_into(shot, picture_fit(shot, area));
}

/* Lengthens the four edges of the subject's box that run along the axis. */
static void draw_pencil(const struct shot *shot, const struct plot *plot, int axis, xgfx_vec2 vanishing, float aspect)
{
    for (int corner = 0; corner < 8; corner++) {
        const xgfx_mat4 *matrix = &shot->viewing.total[XGFX_SPACE_CLIP];
        const xgfx_vec4 p = xgfx_mat4_project(matrix, xgfx_box_corner(shot->shown->controls.extent.box, corner));
        const xgfx_vec4 other =
            xgfx_mat4_project(matrix, xgfx_box_corner(shot->shown->controls.extent.box, corner ^ 1 << axis));
        if (p.w > 0 && p.w <= other.w)
            plot_line(plot, (xgfx_vec2){aspect * p.x / p.w, p.y / p.w}, vanishing, 1,
                      ink_faded(axis_inks[axis], 0.75F));
    }
    plot_dot(plot, vanishing, 4, axis_inks[axis]);
    plot_label(plot, vanishing, LABEL_ABOVE, axis_inks[axis], "%c", "xyz"[axis]);
}

void picture_draw_vanishing(const struct shot *shot, xgfx_rect area)
{
    const float aspect = aspect_of(shot->shown->width, shot->shown->height);
    xgfx_box box = {{-aspect, -1, 0}, {aspect, 1, 0}};
    xgfx_vec2 points[3] = {0};
    bool meets[3];
    for (int i = 0; i < 3; i++) {
        meets[i] = xgfx_viewing_vanishing_point(&shot->viewing, unit_axes[i], &points[i]);
        points[i].x *= aspect;
        if (meets[i] && hypotf(points[i].x, points[i].y) < farthest)
            box = xgfx_box_include(box, (xgfx_vec3){points[i].x, points[i].y, 0});
    }
    const float margin = 0.06F * xgfx_vec3_length(xgfx_vec3_subtract(box.high, box.low));
    const struct plot plot = plot_begin(&shot->page, area,
                                        &(struct plot_desc){.low = {box.low.x - margin, box.low.y - margin},
                                                            .high = {box.high.x + margin, box.high.y + margin},
                                                            .equal = true,
                                                            .plain = true});
    draw_into(shot, xgfx_rect_intersect(area, plot_rect(&plot, (xgfx_vec2){-aspect, -1}, (xgfx_vec2){aspect, 1})));

    /* The horizon is where all level directions vanish, such as these two on either side of the line of sight. */
    const xgfx_axes axes = xgfx_synthetic_axes(&shot->lens);
    const xgfx_vec3 up = xgfx_world_axes(shot->shown->controls.up).up, across = xgfx_vec3_cross(up, axes.back);
    xgfx_vec2 ends[2] = {{NAN, NAN}, {NAN, NAN}};
    for (int i = 0; i < 2; i++) {
        const xgfx_vec3 level = xgfx_vec3_add_scaled(xgfx_vec3_cross(up, across), across, i ? 50 : -50);
        xgfx_viewing_vanishing_point(&shot->viewing, xgfx_vec3_normalize(level), &ends[i]);
        ends[i].x *= aspect;
    }
    plot_dashed(&plot, ends[0], ends[1], 1, INK_MUTED);
    plot_label(&plot, xgfx_vec2_mix(ends[0], ends[1], 0.5), LABEL_ABOVE, INK_MUTED, "horizon");
    for (int i = 0; i < 3; i++)
        if (meets[i])
            draw_pencil(shot, &plot, i, points[i], aspect);
}
