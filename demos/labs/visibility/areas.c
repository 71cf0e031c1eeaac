/* The lessons that divide the picture into areas. */
#include "demos/labs/visibility/visibility.h"

static void draw_cross(const struct board *board, xgfx_rect area, xgfx_pixel ink)
{
    const int x = board->scene.area.x + area.x, y = board->scene.area.y + area.y;
    xgfx_paint_rect(&board->scene.painter, (xgfx_rect){x + (area.width + 1) / 2, y, 1, area.height}, 0, ink);
    xgfx_paint_rect(&board->scene.painter, (xgfx_rect){x, y + (area.height + 1) / 2, area.width, 1}, 0, ink);
}

static void note_quadrant(const struct board *board, const xgfx_sight_step *step)
{
    static const char *const verdicts[] = {
        [XGFX_SIGHT_EMPTY] = "No polygon reaches it: background.",
        [XGFX_SIGHT_SINGLE] = "Only one polygon reaches it: draw that.",
        [XGFX_SIGHT_SURROUNDED] = "One surrounds it, and is in front of the rest at all four corners: fill it.",
        [XGFX_SIGHT_PIXEL] = "A single pixel: the nearest polygon wins.",
        [XGFX_SIGHT_DIVIDE] = "Too hard: cut it into four.",
    };
    struct page *page = board->page;
    const xgfx_rect area = step->area;
    const xgfx_rect box = {board->scene.area.x + area.x, board->scene.area.y + area.y, area.width, area.height};
    xgfx_paint_rect(&board->scene.painter, box, 0, ink_faded(INK_AMBER, 0.25F));
    xgfx_paint_outline(&board->scene.painter, xgfx_rect_inset(box, -1, -1), 0, 2 * page->frame->scale, INK_AMBER);
    if (area.width < page_pixels(page, 12))
        plot_ring(&board->scene,
                  (xgfx_vec2){(float)area.x + (float)area.width / 2, (float)area.y + (float)area.height / 2}, 14,
                  INK_AMBER);
    note_heading(page, "%d × %d pixels, at level %d", area.width, area.height, step->warnock.level);
    note_formula(page, INK_AMBER, "%s", verdicts[step->event]);
    note_value(page, "Polygons surrounding it", "%d", step->warnock.surrounding);
    note_value(page, "Intersecting", "%d", step->warnock.intersecting);
    note_value(page, "Contained", "%d", step->warnock.contained);
    note_value(page, "Disjoint", "%d", step->warnock.disjoint);
}

/* The smallest quadrants are left undrawn: they would only bury the edges that they follow. */
static void explain_warnock(const struct board *board)
{
    int counts[XGFX_SIGHT_DIVIDE + 1] = {0};
    for (int i = 0; i < board->done; i++) {
        const xgfx_sight_step *step = &board->steps[i];
        counts[step->event]++;
        if (step->event == XGFX_SIGHT_DIVIDE && step->area.height > page_pixels(board->page, 5))
            draw_cross(board, step->area, ink_faded(board_ink(board), 0.4F));
    }
    if (board->focus)
        note_quadrant(board, board->focus);
    note_heading(board->page, "How the quadrants ended");
    note_value(board->page, "Empty", "%d", counts[XGFX_SIGHT_EMPTY]);
    note_value(board->page, "One polygon", "%d", counts[XGFX_SIGHT_SINGLE]);
    note_value(board->page, "Surrounded", "%d", counts[XGFX_SIGHT_SURROUNDED]);
    note_value(board->page, "Single pixel", "%d", counts[XGFX_SIGHT_PIXEL]);
    note_value(board->page, "Cut into four", "%d", counts[XGFX_SIGHT_DIVIDE]);
}

static void explain_weiler_atherton(const struct board *board)
{
    struct page *page = board->page;
    const xgfx_sight_step *step = board->focus;
    board_draw_cuts(board, INK_TEXT);
    if (!step) {
        note_text(page, INK_MUTED,
                  board->stepping ? "The polygons are sorted by their nearest points."
                                  : "White lines are the cuts. No polygon covers the dot.");
        return;
    }
    for (int i = 0; board->stepping && i < step->clip.behind.count; i++)
        board_mark(board, &step->clip.behind.items[i], ink_faded(INK_RED, 0.9F), 0.15F);
    for (int i = 0; i < step->clip.in_front.count; i++)
        board_mark(board, &step->clip.in_front.items[i], INK_GREEN, 0.3F);
    board_mark(board, &step->subject, INK_AMBER, 0);
    note_heading(page, "Clip polygon: part of %d, at level %d", step->subject.face + 1, step->clip.level);
    note_formula(page, INK_AMBER,
                 step->clip.in_front.count > 0 ? "Something inside it is in front, so its inside is solved on its own."
                                               : "Nothing inside it is in front, so all of it is visible.");
    note_key(page, INK_RED, "Inside and behind: dropped", "%d", step->clip.behind.count);
    note_key(page, INK_GREEN, "Inside and in front", "%d", step->clip.in_front.count);
    note_key(page, INK_TEXT, "Cut off outside, for later", "%d", step->clip.outside);
}

const struct lesson warnock_lesson = {"Warnock's area subdivision",
                                      "An area that is too hard is cut into four. Play, or drag the dot to a quadrant.",
                                      0, explain_warnock};
const struct lesson weiler_atherton_lesson = {
    "Weiler and Atherton's area subdivision",
    "The nearest polygon cuts its outline out of all the others. Step through: no pixel is drawn twice.", 0,
    explain_weiler_atherton};
