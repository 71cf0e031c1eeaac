#include "xgfx/draw/clip_polygon.h"

/* Keeps what is left of the line from a to b. An edge gives the point where it crosses the line, if it does, and then
 * its end, if that is inside. */
static bool clip_to_side(const xgfx_polygon *input, xgfx_vec2 a, xgfx_vec2 b, xgfx_polygon *output,
                         xgfx_hodgman_step step, const xgfx_observer *observer)
{
    step.input = input;
    step.output = output;
    output->count = 0;
    for (size_t i = 0; i < input->count; i++) {
        step.from = input->points[(i + input->count - 1) % input->count];
        step.to = input->points[i];
        const double from = xgfx_turn(a, b, step.from), to = xgfx_turn(a, b, step.to);
        step.from_inside = from >= 0;
        step.to_inside = to >= 0;
        if (from * to < 0 && !xgfx_polygon_add(output, xgfx_vec2_mix(step.from, step.to, from / (from - to))))
            return false;
        if (step.to_inside && !xgfx_polygon_add(output, step.to))
            return false;
        xgfx_observe(observer, &step);
    }
    return true;
}

static bool append(xgfx_polygon *polygon, const xgfx_vec2 *points, size_t count)
{
    for (size_t i = 0; i < count; i++)
        if (!xgfx_polygon_add(polygon, points[i]))
            return false;
    return true;
}

bool xgfx_clip_sutherland_hodgman(const xgfx_polygon *subject, const xgfx_vec2 *window, size_t window_count,
                                  xgfx_polygon *inside, const xgfx_observer *observer)
{
    const double area = xgfx_ring_area(window, window_count);
    xgfx_polygon lists[2] = {{0}, {0}}; /* each side reads one and writes the other */
    bool done = true;
    for (size_t ring = 0; done && area != 0 && ring < subject->ring_count; ring++) {
        const size_t first = xgfx_polygon_ring_start(subject, ring);
        lists[0].count = 0;
        done = append(&lists[0], subject->points + first, subject->ends[ring] - first);
        for (size_t side = 0; done && side < window_count; side++) {
            const xgfx_vec2 a = window[side], b = window[(side + 1) % window_count];
            done = clip_to_side(&lists[side % 2], area > 0 ? a : b, area > 0 ? b : a, &lists[(side + 1) % 2],
                                (xgfx_hodgman_step){.side = side}, observer);
        }
        const xgfx_polygon *rest = &lists[window_count % 2];
        if (done && rest->count >= 3)
            done = append(inside, rest->points, rest->count) && xgfx_polygon_close(inside);
    }
    xgfx_polygon_release(&lists[0]);
    xgfx_polygon_release(&lists[1]);
    return done;
}
