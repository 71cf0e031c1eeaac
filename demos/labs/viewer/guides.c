/* What helps to measure a model: the section, the distance between two clicks, its dimensions, and the axes. */
#include <stdio.h>

#include "demos/labs/viewer/viewer.h"
#include "demos/solid/space.h"
#include "xgfx/base/number.h"
#include "xgfx/draw/font.h"
#include "xgfx/math/plane.h"
#include "xgfx/scene/pick.h"

static const xgfx_pixel axis_colors[] = {0xffff7a70, 0xff7ad97a, 0xff70b0ff};
static const xgfx_pixel measure_color = 0xffffd24d, box_color = 0x909aa3b2, plate_color = 0xe6181a1f;

struct overlay {
    xgfx_painter painter;
    xgfx_view_volume view;
    xgfx_font *font;
    float scale;
};

xgfx_vec4 guides_section(const struct viewer *shown)
{
    if (shown->section == SECTION_OFF)
        return (xgfx_vec4){0};
    const xgfx_box box = shown->camera.extent.box;
    const xgfx_vec3 axis = unit_axes[shown->section - SECTION_X];
    const float along = xgfx_mix(xgfx_vec3_dot(box.low, axis), xgfx_vec3_dot(box.high, axis), shown->section_at);

    /* The half that goes is the one nearer to the default view, from the right, the front and above. */
    const xgfx_axes world = xgfx_world_axes(shown->camera.up);
    const bool high_is_near = xgfx_vec3_dot(axis, xgfx_vec3_add(world.right, xgfx_vec3_add(world.up, world.back))) >= 0;
    const float sign = high_is_near != shown->section_flip ? 1 : -1;
    return (xgfx_vec4){sign * axis.x, sign * axis.y, sign * axis.z, -sign * along};
}

bool guides_pick(const xgfx_event *event, const xgfx_view *view, struct viewer *viewer)
{
    const bool clicked = event->type == XGFX_EVENT_RELEASE && event->button == XGFX_BUTTON_LEFT &&
                         hypot(event->x - event->press_x, event->y - event->press_y) <= 3;
    if (!viewer->measure || !clicked || event->modifiers & XGFX_MODIFIER_CONTROL) /* that one explains a pixel */
        return false;
    const struct viewer *shown = view->shown;
    const struct exhibit *subject = view->subject;
    const xgfx_view_volume volume = xgfx_camera_view(&shown->camera.camera, view->width, view->height);
    xgfx_pick pick = {.view = &volume, .section = guides_section(shown)};
    pick.pixel = (xgfx_vec2){(float)event->x + 0.5F, (float)event->y + 0.5F};
    for (size_t i = 0; i < subject->model_count; i++)
        xgfx_pick_mesh(&pick, &subject->models[i].mesh);
    if (!pick.found)
        return false;
    const bool begins = isnan(viewer->measure_from.x) || !isnan(viewer->measure_to.x);
    viewer->measure_from = begins ? pick.point : viewer->measure_from;
    viewer->measure_to = begins ? AUTO_VECTOR : pick.point;
    return true;
}

float guides_distance(const struct viewer *shown)
{
    return xgfx_vec3_length(xgfx_vec3_subtract(shown->measure_to, shown->measure_from));
}

static bool on_screen(const struct overlay *overlay, xgfx_vec3 point, xgfx_vec2 *pixel)
{
    const xgfx_vec3 seen = xgfx_view_project(&overlay->view, point);
    *pixel = (xgfx_vec2){seen.x, seen.y};
    return (!overlay->view.perspective || seen.z > 0) && fabsf(seen.x) < 1e6F && fabsf(seen.y) < 1e6F;
}

/* Text on a dark plate, which can be read over any model. It stays on the canvas. */
static void draw_label(const struct overlay *overlay, xgfx_vec2 middle, const char *text, xgfx_pixel color)
{
    const xgfx_text_style style = {.color = color, .align = XGFX_ALIGN_CENTER};
    const int width = xgfx_font_text_width(overlay->font, text, SIZE_MAX, style) + (int)(12 * overlay->scale);
    const int height = (int)(20 * overlay->scale);
    const xgfx_rect plate = {xgfx_clamp_int((int)middle.x - width / 2, 0, overlay->view.width - width),
                             xgfx_clamp_int((int)middle.y - height / 2, 0, overlay->view.height - height), width,
                             height};
    xgfx_paint_rect(&overlay->painter, plate, 5 * overlay->scale, plate_color);
    xgfx_paint_text(&overlay->painter, overlay->font, plate, text, style);
}

static void draw_segment(const struct overlay *overlay, xgfx_vec3 from, xgfx_vec3 to, float width, xgfx_pixel color)
{
    xgfx_vec2 ends[2];
    if (on_screen(overlay, from, &ends[0]) && on_screen(overlay, to, &ends[1]))
        xgfx_paint_line(&overlay->painter, ends[0], ends[1], width * overlay->scale, color);
}

static void draw_length(const struct overlay *overlay, xgfx_vec3 from, xgfx_vec3 to, xgfx_pixel color)
{
    char text[XGFX_NUMBER_SIZE];
    xgfx_vec2 middle;
    draw_segment(overlay, from, to, 2, color);
    if (on_screen(overlay, xgfx_box_center((xgfx_box){from, to}), &middle))
        draw_label(overlay, middle, xgfx_format_number(text, xgfx_vec3_length(xgfx_vec3_subtract(to, from)), 5), color);
}

/* Of the four edges along each axis, the one furthest from the middle of the picture carries the length. */
static void draw_dimensions(const struct overlay *overlay, xgfx_box box)
{
    xgfx_vec2 center, middle;
    on_screen(overlay, xgfx_box_center(box), &center);
    int chosen[3] = {0};
    float furthest[3] = {0};
    for (int edge = 0; edge < 24; edge++) {
        const int axis = edge / 8, corner = edge % 8;
        const xgfx_box ends = {xgfx_box_corner(box, corner), xgfx_box_corner(box, corner | 1 << axis)};
        if (corner >> axis & 1 || !on_screen(overlay, xgfx_box_center(ends), &middle))
            continue;
        draw_segment(overlay, ends.low, ends.high, 1, box_color);
        const float away = xgfx_vec2_distance(center, middle);
        chosen[axis] = away > furthest[axis] ? corner : chosen[axis];
        furthest[axis] = fmaxf(furthest[axis], away);
    }
    for (int axis = 0; axis < 3; axis++)
        draw_length(overlay, xgfx_box_corner(box, chosen[axis]), xgfx_box_corner(box, chosen[axis] | 1 << axis),
                    axis_colors[axis]);
}

/* In the bottom left corner. Axes that point away are drawn first. */
static void draw_axes(const struct overlay *overlay)
{
    const float length = 36 * overlay->scale, radius = 9 * overlay->scale;
    const xgfx_vec2 origin = {56 * overlay->scale, (float)overlay->view.height - 56 * overlay->scale};
    for (int i = 0; i < 6; i++) {
        const xgfx_vec3 seen = xgfx_axes_measure(overlay->view.axes, unit_axes[i % 3]);
        if ((seen.z > 0) != (i >= 3))
            continue;
        const xgfx_vec2 tip = {origin.x + length * seen.x, origin.y - length * seen.y};
        const xgfx_rect box = {(int)lrintf(tip.x - radius), (int)lrintf(tip.y - radius), (int)(2 * radius),
                               (int)(2 * radius)};
        xgfx_paint_line(&overlay->painter, origin, tip, 2 * overlay->scale, axis_colors[i % 3]);
        xgfx_paint_rect(&overlay->painter, box, radius, axis_colors[i % 3]);
        xgfx_paint_text(&overlay->painter, overlay->font, box, (char[]){"XYZ"[i % 3], 0},
                        (xgfx_text_style){.color = 0xff181a1f, .size = 11, .bold = true, .align = XGFX_ALIGN_CENTER});
    }
}

static void draw_measure(const struct overlay *overlay, const struct viewer *shown)
{
    const xgfx_vec3 ends[] = {shown->measure_from, shown->measure_to};
    draw_length(overlay, ends[0], ends[1], measure_color);
    for (int i = 0; i < 2; i++) {
        xgfx_vec2 pixel;
        if (!on_screen(overlay, ends[i], &pixel))
            continue;
        xgfx_paint_disc(&overlay->painter, pixel, 5.5F * overlay->scale, plate_color);
        xgfx_paint_disc(&overlay->painter, pixel, 4 * overlay->scale, measure_color);
    }
}

void guides_draw(const struct viewer *shown, const xgfx_camera *camera, xgfx_frame *frame)
{
    const struct overlay overlay = {xgfx_painter_of(&frame->image),
                                    xgfx_camera_view(camera, frame->image.width, frame->image.height), frame->font,
                                    frame->scale};
    if (shown->dimensions)
        draw_dimensions(&overlay, shown->camera.extent.box);
    if (shown->measure)
        draw_measure(&overlay, shown);
    if (shown->axes)
        draw_axes(&overlay);
    if (shown->grid) {
        char step[XGFX_NUMBER_SIZE], text[2 * XGFX_NUMBER_SIZE];
        snprintf(text, sizeof text, "Grid: %s", xgfx_format_number(step, ground_grid_step(&shown->camera.extent), 3));
        const xgfx_vec2 corner = {(float)frame->image.width - 56 * frame->scale,
                                  (float)frame->image.height - 24 * frame->scale};
        draw_label(&overlay, corner, text, 0xffc8cdd6);
    }
}
