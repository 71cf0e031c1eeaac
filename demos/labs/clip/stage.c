/* The window or the volume, which all of the lab's views share. */
#include "demos/labs/clip/clip.h"
#include "xgfx/math/scalar.h"

static const float snap = 0.1F;

static struct points window_of(const struct clip *shown)
{
    const xgfx_vec4 box = shown->window;
    if (shown->shape == SHAPE_RECTANGLE)
        return (struct points){{{box.x, box.w}, {box.x, box.y}, {box.z, box.y}, {box.z, box.w}}, {4}, 4, 1};
    if (shown->shape == SHAPE_CONCAVE)
        return points_read(shown->concave);
    const struct points given = points_read(shown->convex);
    struct points hull = {.ring_count = 1};
    hull.count = hull.ends[0] = xgfx_convex_hull(given.at, given.count, hull.at);
    return hull;
}

struct stage stage_of(const struct clip *shown)
{
    const xgfx_vec2 depth = shown->volume ? shown->depth : (xgfx_vec2){0, 0};
    struct stage stage = {.shown = shown, .window = window_of(shown), .right = {1, 0, 0}, .up = {0, 1, 0}};
    stage.box = (xgfx_box){{shown->window.x, shown->window.y, fminf(depth.x, depth.y)},
                           {shown->window.z, shown->window.w, fmaxf(depth.x, depth.y)}};
    if (shown->volume) {
        const float azimuth = xgfx_radians(shown->angles.x), elevation = xgfx_radians(shown->angles.y);
        stage.center = (xgfx_vec3){8, 6, 0};
        stage.right = (xgfx_vec3){cosf(azimuth), 0, -sinf(azimuth)};
        stage.up = (xgfx_vec3){-sinf(azimuth) * sinf(elevation), cosf(elevation), -cosf(azimuth) * sinf(elevation)};
    }
    return stage;
}

xgfx_vec2 stage_at(const struct stage *stage, xgfx_vec3 point)
{
    const xgfx_vec3 offset = xgfx_vec3_subtract(point, stage->center);
    return (xgfx_vec2){stage->center.x + xgfx_vec3_dot(offset, stage->right),
                       stage->center.y + xgfx_vec3_dot(offset, stage->up)};
}

xgfx_vec3 stage_corner(const struct stage *stage, size_t index, bool back)
{
    const struct points *window = &stage->window;
    xgfx_vec2 corner = window->at[index < window->count ? index : 0], mean = {0, 0};
    for (size_t i = 0; i < window->count; i++)
        mean = xgfx_vec2_add_scaled(mean, window->at[i], 1 / (float)window->count);
    if (!back && stage->shown->volume && stage->shown->algorithm == CYRUS_BECK)
        corner = xgfx_vec2_mix(corner, mean, stage->shown->taper);
    return (xgfx_vec3){corner.x, corner.y, back ? stage->box.low.z : stage->box.high.z};
}

static void draw_axes(const struct stage *stage)
{
    const struct plot *plot = &stage->plot;
    const float length = (plot->high.x - plot->low.x) / 14;
    const xgfx_vec2 origin = {plot->high.x - 1.6F * length, plot->low.y + 1.2F * length};
    const xgfx_vec2 ways[] = {
        {stage->right.x, stage->up.x}, {stage->right.y, stage->up.y}, {stage->right.z, stage->up.z}};
    const xgfx_pixel inks[] = {INK_RED, INK_GREEN, INK_BLUE};
    for (int i = 0; i < 3; i++) {
        const xgfx_vec2 tip = xgfx_vec2_add_scaled(origin, ways[i], length);
        plot_arrow(plot, origin, tip, 1.5F, inks[i]);
        plot_label(plot, tip, (xgfx_vec2){ways[i].x, -ways[i].y}, inks[i], "%c", 'x' + i);
    }
}

/* Each face is a veil, so the volume looks denser where it is deeper. Dragging beside the points turns it. */
static void draw_volume(const struct stage *stage)
{
    const struct plot *plot = &stage->plot;
    const size_t count = stage->window.count;
    xgfx_vec2 front[MAX_POINTS], back[MAX_POINTS];
    for (size_t i = 0; i < count; i++) {
        front[i] = stage_at(stage, stage_corner(stage, i, false));
        back[i] = stage_at(stage, stage_corner(stage, i, true));
    }
    for (size_t i = 0; i < count; i++) {
        const xgfx_vec2 side[] = {front[i], back[i], back[(i + 1) % count], front[(i + 1) % count]};
        const bool faces_us = xgfx_ring_area(side, 4) > 0;
        plot_polygon(plot, side, 4, ink_faded(INK_WINDOW, faces_us ? 0.12F : 0.03F));
        plot_path(plot, side, 4, !faces_us, faces_us ? 1.8F : 1, faces_us ? INK_WINDOW : ink_faded(INK_WINDOW, 0.35F));
    }
    plot_polygon(plot, front, count, ink_faded(INK_WINDOW, 0.06F));
    plot_path(plot, front, count, true, 1.8F, INK_WINDOW);
    if (!plot->page->bare)
        draw_axes(stage);
    const float rate = 120 / (float)xgfx_max_int(plot->area.width, 1);
    handle_bind(plot->page, plot->area, (const float *)&stage->shown->angles, 2, (const float[]){-rate, 0},
                (const float[]){0, rate}, 0);
}

struct stage stage_begin(const struct page *page, const struct clip *shown, const xgfx_vec3 *points, size_t count)
{
    struct stage stage = stage_of(shown);
    xgfx_vec2 keep[3 * MAX_POINTS];
    size_t kept = 0;
    for (size_t i = 0; i < 2 * stage.window.count; i++)
        keep[kept++] = stage_at(&stage, stage_corner(&stage, i / 2, i % 2));
    for (size_t i = 0; i < count; i++)
        keep[kept++] = stage_at(&stage, points[i]);
    const float margin = shown->volume ? 0.8F : 0;
    stage.plot = plot_begin(page, page->main,
                            &(struct plot_desc){{-margin, -1 - margin},
                                                {16 + margin, 12 + margin},
                                                "x",
                                                "y",
                                                .equal = true,
                                                .plain = shown->volume,
                                                .keep = keep,
                                                .keep_count = kept});
    const struct points *window = &stage.window;
    if (shown->volume) {
        draw_volume(&stage);
        return stage;
    }
    for (size_t i = 0; i < window->count; i++)
        plot_keep_clear(&stage.plot, window->at[i]);
    plot_rings(&stage.plot, window->at, window->ends, window->ring_count, ink_faded(INK_WINDOW, 0.1F));
    for (size_t ring = 0, first = 0; ring < window->ring_count; first = window->ends[ring++])
        plot_path(&stage.plot, window->at + first, window->ends[ring] - first, true, 1.8F, INK_WINDOW);
    return stage;
}

/* The opposite corner stays. */
static void drag_corner(const struct drag *drag, void *user)
{
    const xgfx_vec2 fixed = window_of(drag->view->at_press).at[(drag->index + 2) % 4],
                    moved = point_snapped(drag->at, snap);
    if (drag->event->type == XGFX_EVENT_MOTION)
        ((struct clip *)user)->window = (xgfx_vec4){fminf(fixed.x, moved.x), fminf(fixed.y, moved.y),
                                                    fmaxf(fixed.x, moved.x), fmaxf(fixed.y, moved.y)};
}

void stage_handles(const struct stage *stage)
{
    const struct clip *shown = stage->shown;
    if (shown->volume)
        return;
    if (shown->shape != SHAPE_RECTANGLE)
        handle_points(&stage->plot, shown->shape == SHAPE_CONVEX ? shown->convex : shown->concave,
                      &(struct points_style){INK_WINDOW, snap, NULL, 3});
    for (int i = 0; shown->shape == SHAPE_RECTANGLE && i < 4; i++)
        handle_custom(&stage->plot, stage->window.at[i], drag_corner, i, NULL, INK_WINDOW);
}

/* The view is triangular in x and y, since y stays upright, and so is easy to invert. */
void stage_handle_point(const struct stage *stage, const xgfx_vec2 *point, float z)
{
    const struct plot *plot = &stage->plot;
    const xgfx_vec2 at = stage_at(stage, (xgfx_vec3){point->x, point->y, z});
    if (!stage->shown->volume) {
        handle_point(plot, point, snap, NULL, INK_TEXT);
        return;
    }
    const float x_rate = 1 / (plot->unit.x * stage->right.x);
    const int reach = page_pixels(plot->page, 13);
    handle_knob(plot, at, NULL, INK_TEXT);
    handle_bind(plot->page, xgfx_rect_inset(plot_rect(plot, at, at), -reach, -reach), (const float *)point, 2,
                (const float[]){x_rate, -x_rate * stage->up.x / stage->up.y},
                (const float[]){0, 1 / (plot->unit.y * stage->up.y)}, snap);
}

void stage_side(const struct stage *stage, xgfx_vec2 from, xgfx_vec2 to)
{
    const struct plot *plot = &stage->plot;
    const float reach = xgfx_vec2_distance(plot->low, plot->high) / xgfx_vec2_distance(from, to);
    const xgfx_vec2 along = xgfx_vec2_subtract(to, from), right = {along.y, -along.x};
    const xgfx_vec2 start = xgfx_vec2_add_scaled(from, along, -reach), end = xgfx_vec2_add_scaled(to, along, reach);
    const xgfx_vec2 beyond[] = {start, end, xgfx_vec2_add_scaled(end, right, reach),
                                xgfx_vec2_add_scaled(start, right, reach)};
    plot_polygon(plot, beyond, 4, ink_faded(INK_RED, 0.07F));
    plot_line(plot, start, end, 1.2F, INK_AMBER);
}
