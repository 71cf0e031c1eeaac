/* What the hidden-line algorithms share. */
#include "xgfx/visibility/hiders.h"

/* In pixels. Lifting a line off its own faces leaves stretches shorter than this at its ends. */
static const double least_length = 0.05;

static int by_place(const void *first, const void *second)
{
    return XGFX_ORDER(((const xgfx_level_change *)first)->t, ((const xgfx_level_change *)second)->t);
}

void xgfx_sight_stroke(xgfx_sight *sight, xgfx_sight_step *step, int level, xgfx_level_changes *changes)
{
    const xgfx_stage_line *line = &sight->stage.lines.items[step->edge.line];
    const xgfx_dvec3 *ends = line->ends;
    const double length = xgfx_screen_distance(ends[0], ends[1]);
    const int first = sight->strokes.count;
    XGFX_APPEND(&sight->arena, *changes, (xgfx_level_change){1, 0});
    XGFX_SORT(*changes, by_place);
    double start = 0;
    for (int i = 0; i < changes->count; i++) {
        const double end = fmin(fmax(changes->items[i].t, 0), 1);
        if ((end - start) * length > least_length) {
            xgfx_stroke *last = sight->strokes.count > first ? &sight->strokes.items[sight->strokes.count - 1] : NULL;
            const xgfx_stroke stroke = {last ? last->to : ends[0], xgfx_dvec3_mix(ends[0], ends[1], end), line->edge,
                                        level};
            if (last && last->level == level)
                last->to = stroke.to;
            else
                XGFX_APPEND(&sight->arena, sight->strokes, stroke);
        }
        level += changes->items[i].by;
        start = end;
    }
    step->event = XGFX_SIGHT_EDGE;
    step->edge.first_stroke = first;
    step->edge.stroke_count = sight->strokes.count - first;
}

/* Two segments cross on the screen if each has the other's ends on different sides. */
bool xgfx_passes_behind(xgfx_dvec3 from, xgfx_dvec3 to, const xgfx_dvec3 other[2], double *t)
{
    const double start = xgfx_screen_turn(other[0], other[1], from), end = xgfx_screen_turn(other[0], other[1], to);
    if ((start > 0) == (end > 0))
        return false;
    const double first = xgfx_screen_turn(from, to, other[0]), second = xgfx_screen_turn(from, to, other[1]);
    if ((first > 0) == (second > 0))
        return false;
    *t = start / (start - end);
    return xgfx_dvec3_mix(from, to, *t).z > xgfx_dvec3_mix(other[0], other[1], first / (first - second)).z;
}
