/* Culling to the view volume: its boxes in the scene, and a plan that also shows those out of view. */
#include "demos/labs/visibility/visibility.h"

static xgfx_pixel ink_of(xgfx_sides sides)
{
    return sides == XGFX_POSITIVE ? INK_GREEN : sides == XGFX_NEGATIVE ? INK_RED : INK_BLUE;
}

/* Edge 0 to 11 of a box: four along each axis. */
static void box_edge(const xgfx_dbox *box, int edge, xgfx_dvec3 ends[2])
{
    const int axis = edge / 4, corner = (edge & 1) << (axis + 1) % 3 | (edge >> 1 & 1) << (axis + 2) % 3;
    ends[0] = xgfx_dbox_corner(box, corner);
    ends[1] = xgfx_dbox_corner(box, corner | 1 << axis);
}

static xgfx_vec2 from_above(xgfx_dvec3 point)
{
    return (xgfx_vec2){(float)point.x, (float)point.z};
}

static void draw_volume(const xgfx_stage *stage, const struct plot *plan)
{
    const xgfx_dbox volume = {{0, 0, stage->near}, {stage->width, stage->height, stage->far}};
    for (int edge = 0; edge < 12; edge++) {
        xgfx_dvec3 ends[2];
        box_edge(&volume, edge, ends);
        plot_line(plan, from_above(xgfx_stage_unproject(stage, ends[0].x, ends[0].y, ends[0].z)),
                  from_above(xgfx_stage_unproject(stage, ends[1].x, ends[1].y, ends[1].z)), 1,
                  ink_faded(INK_TEXT, 0.7F));
    }
    const xgfx_dvec3 eye = xgfx_stage_unproject(stage, stage->width / 2.0, stage->height / 2.0, 0);
    plot_dot(plan, from_above(eye), 3.5F, INK_TEXT);
    plot_label(plan, from_above(eye), LABEL_RIGHT, INK_TEXT, "eye");
}

static void draw_plan(const struct board *board)
{
    const xgfx_stage *stage = board->stage;
    const xgfx_dbox *box =
        board->shown->culling == XGFX_CULLING_OCTREE ? &stage->world->octree.box : &stage->world->box;
    const struct plot_desc desc = {from_above(xgfx_dvec3_mix(box->low, box->high, -0.25)),
                                   from_above(xgfx_dvec3_mix(box->low, box->high, 1.25)), .equal = true, .plain = true,
                                   .y_down = true};
    const struct plot plan = plot_begin(board->page, page_caption(board->page, board->plan, "From above"), &desc);
    for (int i = 0; i < stage->boxes.count; i++) {
        const xgfx_culled_box *tested = &stage->boxes.items[i];
        const xgfx_rect rect = plot_rect(&plan, from_above(tested->box.low), from_above(tested->box.high));
        xgfx_paint_rect(&plan.painter, rect, 0, ink_faded(ink_of(tested->sides), 0.14F));
        xgfx_paint_outline(&plan.painter, rect, 0, 1, ink_faded(ink_of(tested->sides), 0.7F));
    }
    draw_volume(stage, &plan);
}

void board_explain_culling(const struct board *board)
{
    const xgfx_stage *stage = board->stage;
    int counts[4] = {0};
    for (int i = 0; i < stage->boxes.count; i++) {
        const xgfx_culled_box *tested = &stage->boxes.items[i];
        counts[tested->sides]++;
        for (int edge = 0; edge < 12; edge++) {
            xgfx_dvec3 ends[2];
            xgfx_stage_line line = {0};
            box_edge(&tested->box, edge, ends);
            if (xgfx_stage_segment(stage, ends, &line))
                plot_line(&board->scene, on_screen(line.ends[0]), on_screen(line.ends[1]), 1,
                          ink_faded(ink_of(tested->sides), stage->boxes.count > 16 ? 0.18F : 0.8F));
        }
    }
    note_heading(board->page, "Culling: zoom in to see it work");
    note_value(board->page, "Polygons culled", "%d of %d", stage->culled, stage->world->faces.count);
    if (xgfx_rect_is_empty(board->plan))
        return;
    draw_plan(board);
    note_value(board->page, "Boxes tested", "%d", stage->box_tests);
    note_key(board->page, INK_GREEN, "Boxes in view", "%d", counts[XGFX_POSITIVE]);
    note_key(board->page, INK_BLUE, "Partly in view", "%d", counts[XGFX_BOTH_SIDES]);
    note_key(board->page, INK_RED, "Out of view", "%d", counts[XGFX_NEGATIVE]);
    note_heading(board->page, "With what is left");
}
