/* Dragging, adding and removing the points of a list. */
#include <string.h>

#include "demos/kit/memo.h"
#include "demos/kit/points.h"

/* Doubles the point, or removes it unless its ring would have fewer than `least`. */
static void resize_ring(struct points *points, size_t index, bool grow, size_t least)
{
    size_t ring = 0;
    while (points->ends[ring] <= index)
        ring++;
    if (!grow && points->ends[ring] - (ring ? points->ends[ring - 1] : 0) <= least)
        return;
    memmove(&points->at[index + grow], &points->at[index + !grow],
            (points->count - index - !grow) * sizeof *points->at);
    for (; ring < points->ring_count; ring++)
        points->ends[ring] = grow ? points->ends[ring] + 1 : points->ends[ring] - 1;
    points->count = points->ends[points->ring_count - 1];
}

/* The grip's `offset` is that of the text, and its `count` the style's `least`. */
static void drag_point(const struct drag *drag, void *user)
{
    const struct grip *grip = drag->grip;
    char *text = (char *)user + grip->offset;
    struct points points = points_read((const char *)drag->view->at_press + grip->offset);
    const size_t least = (size_t)grip->count, index = (size_t)drag->index;
    if (index >= points.count || points_read(text).count < points.count) /* just removed */
        return;
    if (drag->event->type == XGFX_EVENT_MOTION) {
        const bool grow = least > 0 && drag->event->modifiers & XGFX_MODIFIER_SHIFT && points.count < MAX_POINTS;
        if (grow)
            resize_ring(&points, index, true, least);
        points.at[index + grow] = point_snapped(drag->at, grip->snap);
        points_write(&points, text);
    } else if (drag->event->clicks == 2 && least > 0) {
        resize_ring(&points, index, false, least);
        points_write(&points, text);
    }
}

/* Out of the corner that the point makes with its neighbours, where its name hides no edge. */
static xgfx_vec2 outward(const struct plot *plot, const xgfx_polygon *polygon, size_t index)
{
    size_t before = index;
    while (xgfx_polygon_next(polygon, before) != index)
        before = xgfx_polygon_next(polygon, before);
    const xgfx_vec2 at = plot_at(plot, polygon->points[index]);
    const size_t neighbours[] = {before, xgfx_polygon_next(polygon, index)};
    xgfx_vec2 away = {0, -0.01F};
    for (int i = 0; i < 2; i++) {
        const xgfx_vec2 other = plot_at(plot, polygon->points[neighbours[i]]);
        away = xgfx_vec2_add_scaled(away, xgfx_vec2_subtract(at, other), 1 / fmaxf(xgfx_vec2_distance(at, other), 1));
    }
    return away;
}

void handle_points(const struct plot *plot, const char *text, const struct points_style *style)
{
    struct points points = points_read(text);
    const xgfx_polygon polygon = points_polygon(&points);
    for (size_t i = 0; i < points.count; i++)
        plot_keep_clear(plot, points.at[i]);
    for (size_t i = 0; i < points.count; i++) {
        const xgfx_pixel ink = style->ink ? style->ink : ink_series(i);
        if (style->prefix)
            plot_label(plot, points.at[i], outward(plot, &polygon, i), ink, "%s",
                       (style->prefix[0] ? point_subscript(style->prefix, i) : point_letter(i)).text);
        handle_knob(plot, points.at[i], NULL, ink);
        struct grip grip = grip_at(plot, points.at[i]);
        grip.offset = (size_t)(text - (const char *)plot->page->shown);
        grip.count = (int)style->least;
        grip.snap = style->snap;
        grip.function = drag_point;
        grip.index = (int)i;
        add_grip(plot->page, &grip);
    }
}
