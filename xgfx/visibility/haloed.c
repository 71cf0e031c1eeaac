/* Haloed lines (Appel, Rohlf and Stein, 1979). Each line has an opaque margin that hides the lines passing behind it.
 * The gaps show which is in front, with no need for any surface. */
#include "xgfx/visibility/hiders.h"

/* Crossing a margin of h at an angle a takes h / sin a on either side. A very flat crossing would wipe out the line. */
static const double least_sine = 0.25;

static void add_gap(xgfx_sight *sight, const xgfx_dvec3 line[2], const xgfx_dvec3 front[2], double t,
                    xgfx_level_changes *changes)
{
    const xgfx_dvec3 p = xgfx_dvec3_subtract(line[1], line[0]), q = xgfx_dvec3_subtract(front[1], front[0]);
    const double length = hypot(p.x, p.y), sine = fabs(xgfx_dvec3_cross(p, q).z) / (length * hypot(q.x, q.y));
    const double half = sight->desc.halo / fmax(sine, least_sine) / length;
    XGFX_APPEND(&sight->arena, *changes, (xgfx_level_change){t - half, 1});
    XGFX_APPEND(&sight->arena, *changes, (xgfx_level_change){t + half, -1});
    sight->work[XGFX_WORK_CROSSINGS]++;
}

void xgfx_hide_by_halos(xgfx_sight *sight)
{
    const xgfx_stage *stage = &sight->stage;
    const xgfx_stage_line *lines = stage->lines.items;
    xgfx_dbox *boxes = XGFX_TAKE(&sight->arena, xgfx_dbox, stage->lines.count);
    if (!boxes)
        return;
    for (int i = 0; i < stage->lines.count; i++)
        boxes[i] = xgfx_dbox_between(lines[i].ends[0], lines[i].ends[1]);

    xgfx_level_changes changes = {0};
    for (int i = 0; i < stage->lines.count; i++) {
        const xgfx_dvec3 from = xgfx_stage_lift(stage, lines[i].ends[0]), to = xgfx_stage_lift(stage, lines[i].ends[1]);
        changes.count = 0;
        for (int j = 0; j < stage->lines.count; j++) {
            double t;
            if (xgfx_dboxes_meet_xy(&boxes[i], &boxes[j]) && xgfx_passes_behind(from, to, lines[j].ends, &t))
                add_gap(sight, lines[i].ends, lines[j].ends, t, &changes);
        }
        xgfx_sight_step step = {.edge.line = i};
        xgfx_sight_stroke(sight, &step, 0, &changes);
        if (!xgfx_sight_tell(sight, &step, i, stage->lines.count))
            return;
    }
}
