/* A slice through the scene, for the algorithms that work pixel by pixel or row by row. */
#include <stdio.h>

#include "demos/labs/visibility/visibility.h"

int slice_row(const struct board *board)
{
    return board->focus && board->focus->event == XGFX_SIGHT_ROW ? board->focus->area.y : board->probe_y;
}

xgfx_dbox box_in_view(const xgfx_stage *stage)
{
    xgfx_dbox box = XGFX_EMPTY_DBOX;
    for (int i = 0; i < stage->facets.count; i++)
        box = xgfx_dbox_union(box, xgfx_facet_box(&stage->facets.items[i]));
    return box;
}

bool slice_chord(const xgfx_facet *facet, int y, xgfx_dvec3 chord[2])
{
    int found = 0;
    for (int i = 0; i < facet->count && found < 2; i++) {
        const xgfx_dvec3 from = xgfx_facet_point(facet, i), to = xgfx_facet_point(facet, i + 1);
        if ((from.y <= y + 0.5) != (to.y <= y + 0.5))
            chord[found++] = xgfx_dvec3_mix(from, to, (y + 0.5 - from.y) / (to.y - from.y));
    }
    return found == 2;
}

/* Depth is plotted as z, in which flat faces stay straight. */
xgfx_vec2 slice_at(const struct board *board, int face, double x)
{
    return (xgfx_vec2){(float)x, (float)xgfx_stage_face_z(board->stage, face, x, slice_row(board) + 0.5)};
}

bool slice_draw(const struct board *board, struct plot *slice)
{
    const xgfx_stage *stage = board->stage;
    const int y = slice_row(board);
    const xgfx_dbox box = box_in_view(stage);
    plot_line(&board->scene, (xgfx_vec2){0, (float)y + 0.5F}, (xgfx_vec2){(float)stage->width, (float)y + 0.5F}, 1.2F,
              INK_AMBER);
    char caption[80];
    snprintf(caption, sizeof caption, "Row %d: x across, depth down", y);
    const double spare = (box.high.z - box.low.z) / 30 + 1;
    const struct plot_desc desc = {{0, (float)(box.low.z - spare)},
                                   {(float)stage->width, (float)(box.high.z + spare)},
                                   .plain = true,
                                   .y_down = true};
    if (stage->facets.count == 0 || !board_inset(board, caption, &desc, slice))
        return false;
    for (int i = 0; i < stage->facets.count; i++) {
        xgfx_dvec3 chord[2];
        if (slice_chord(&stage->facets.items[i], y, chord))
            plot_line(slice, (xgfx_vec2){(float)chord[0].x, (float)chord[0].z},
                      (xgfx_vec2){(float)chord[1].x, (float)chord[1].z}, 1,
                      xgfx_pixel_mix(INK_PANE, board_color(board, stage->facets.items[i].face), 150));
    }
    for (int x = 1, start = 0; x <= stage->width; x++) {
        const int face = board_owner(board, start, y);
        if (x < stage->width && board_owner(board, x, y) == face)
            continue;
        if (face != XGFX_BACKGROUND)
            plot_line(slice, slice_at(board, face, start + 0.5), slice_at(board, face, x - 0.5), 3.5F,
                      board_color(board, face));
        start = x;
    }
    plot_label(slice, (xgfx_vec2){0, (float)box.low.z}, LABEL_ON, INK_MUTED, "near %.3g",
               xgfx_stage_depth(stage, box.low.z));
    plot_label(slice, (xgfx_vec2){0, (float)box.high.z}, LABEL_ON, INK_MUTED, "far %.3g",
               xgfx_stage_depth(stage, box.high.z));
    return true;
}
