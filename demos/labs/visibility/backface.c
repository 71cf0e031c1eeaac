/* The lessons that paint the polygons as they come: all of them, or those that face the eye. */
#include "demos/labs/visibility/visibility.h"

static void explain_none(const struct board *board)
{
    board_label_painted(board, false);
    note_formula(board->page, INK_BLUE, "the last polygon drawn wins");
    if (!board->focus)
        return;
    board_name_focus(board);
    note_text(board->page, INK_MUTED,
              board->stage->faces[board->focus->subject.face].front
                  ? "It faces the eye, and covers all that was drawn before it, nearer or not."
                  : "It faces away, and so is drawn darker. It covers all that was drawn before it.");
}

/* One that is not in focus is left out unless its foot shows. */
static void draw_normal(const struct board *board, int index, bool in_focus)
{
    const xgfx_world *world = board->stage->world;
    const xgfx_world_face *face = &world->faces.items[index];
    const double length = xgfx_dvec3_length(xgfx_dbox_size(world->box)) / 11;
    const xgfx_dvec3 foot = xgfx_facet_center(&face->facet);
    const xgfx_dvec3 tip = xgfx_dvec3_add_scaled(foot, xgfx_linear_gradient(face->plane), length);
    xgfx_stage_line line = {0};
    if (!xgfx_stage_segment(board->stage, (xgfx_dvec3[]){foot, tip}, &line) ||
        (!in_focus && board_owner(board, line.ends[0].x, line.ends[0].y) != index))
        return;
    const xgfx_pixel ink = in_focus ? INK_AMBER : INK_TEXT;
    plot_dot(&board->scene, on_screen(line.ends[0]), 2.5F, ink);
    plot_arrow(&board->scene, on_screen(line.ends[0]), on_screen(line.ends[1]), 1.6F, ink);
}

static void explain_backface(const struct board *board)
{
    const xgfx_stage *stage = board->stage;
    for (int i = 0; stage->facets.count <= FEW_POLYGONS && i < board->done; i++)
        draw_normal(board, board->steps[i].subject.face, false);
    note_formula(board->page, INK_BLUE, "a face looks away if N · V ≤ 0");
    if (board->focus) {
        const int face = board->focus->subject.face;
        const xgfx_dvec3 at = xgfx_facet_center(&board->focus->subject);
        const xgfx_dvec3 back =
            xgfx_dvec3_subtract(xgfx_stage_unproject(stage, at.x, at.y, 0), xgfx_stage_unproject(stage, at.x, at.y, 1));
        const xgfx_dvec3 n = xgfx_linear_gradient(stage->world->faces.items[face].plane);
        const xgfx_dvec3 v = xgfx_dvec3_scale(back, 1 / xgfx_dvec3_length(back));
        const bool front = stage->faces[face].front;
        board_name_focus(board);
        draw_normal(board, face, true);
        note_formula(board->page, front ? INK_GREEN : INK_RED,
                     "N = (%.2f, %.2f, %.2f)\nV = (%.2f, %.2f, %.2f)\nN · V = %.3f, so it is %s", n.x, n.y, n.z, v.x,
                     v.y, v.z, xgfx_dvec3_dot(n, v), front ? "drawn" : "dropped");
    }
    note_value(board->page, "Back faces", "%d of %d", stage->back_faces, stage->world->faces.count - stage->culled);
}

const struct lesson none_lesson = {
    "No hidden-surface removal",
    "The polygons are drawn as they come, and the last one wins. Step through to see it go wrong.", 0, explain_none};
const struct lesson backface_lesson = {
    "Back-face culling",
    "Dropping the faces that look away makes each convex solid right, but not their order. Turn the scene.", 0,
    explain_backface};
