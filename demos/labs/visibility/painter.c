/* The lesson on the painter's algorithm, with the depths of its polygons. */
#include "demos/labs/visibility/visibility.h"

static void draw_extent(const struct board *board, const struct plot *plot, int slot, const xgfx_facet *facet,
                        xgfx_pixel ink)
{
    const xgfx_dbox box = xgfx_facet_box(facet);
    const float x = (float)slot + 1, width = xgfx_clamp(plot->unit.x * 0.55F / board->page->frame->scale, 1, 9);
    plot_line(plot, (xgfx_vec2){x, (float)xgfx_stage_depth(board->stage, box.low.z)},
              (xgfx_vec2){x, (float)xgfx_stage_depth(board->stage, box.high.z)}, width, ink);
}

/* A bar for each painted polygon, from its nearest point to its farthest. P and Q stand next in line. */
static void draw_extents(const struct board *board)
{
    float low = INFINITY, high = -INFINITY;
    int total = 0;
    for (const xgfx_sight_step *step = board->steps; step < board->steps + board->count; step++) {
        const xgfx_dbox box = xgfx_facet_box(&step->subject);
        low = fminf(low, (float)xgfx_stage_depth(board->stage, box.low.z));
        high = fmaxf(high, (float)xgfx_stage_depth(board->stage, box.high.z));
        total += step->event == XGFX_SIGHT_PAINT;
    }
    const float spare = (high - low) / 12 + fabsf(high) * 1e-3F;
    const struct plot_desc desc = {{0, low - spare}, {(float)total + 1, high + spare}, .y_down = true};
    struct plot plot;
    if (total == 0 || !board_inset(board, "Depth of each polygon, in the order of painting", &desc, &plot))
        return;
    const xgfx_facets *painted = &board->sight->painted;
    for (int i = 0; i < painted->count; i++)
        draw_extent(board, &plot, i, &painted->items[i], board->colors[painted->items[i].face]);
    if (!board->focus)
        return;
    int slot = 0;
    for (const xgfx_sight_step *step = board->steps; step < board->focus; step++)
        slot += step->event == XGFX_SIGHT_PAINT;
    draw_extent(board, &plot, slot, &board->focus->subject, INK_AMBER);
    if (board->focus->other.count > 0)
        draw_extent(board, &plot, slot + 1, &board->focus->other, INK_CYAN);
}

static void mark_pair(const struct board *board, const xgfx_sight_step *step)
{
    const bool cut = step->event == XGFX_SIGHT_SPLIT || step->event == XGFX_SIGHT_CYCLE;
    board_mark(board, &step->other, INK_CYAN, 0.25F);
    for (int i = 0; cut && i < 2; i++)
        board_mark(board, &step->painter.halves[i], INK_AMBER, i ? 0.45F : 0.15F);
    if (!cut)
        board_mark(board, &step->subject, INK_AMBER, 0.25F);
    plot_label(&board->scene, on_screen(xgfx_facet_center(&step->other)), LABEL_RIGHT, INK_CYAN, "Q");
    plot_label(&board->scene, on_screen(xgfx_facet_center(&step->subject)), LABEL_LEFT, INK_AMBER, "P");
}

static const char *verdict_of(const struct board *board)
{
    if (!board->stepping)
        return "The numbers give the order of painting, and white lines are cuts.";
    switch (board->focus ? board->focus->event : XGFX_SIGHT_SKIP) {
    case XGFX_SIGHT_PAINT:
        return "P hides nothing that is still to come, so it is painted.";
    case XGFX_SIGHT_CLEARED:
        return "P and Q overlap in depth, but a test shows that P cannot hide Q.";
    case XGFX_SIGHT_SWAP:
        return "All five fail, and Q cannot hide P. So Q goes first, as the new P.";
    case XGFX_SIGHT_SPLIT:
        return "All five fail, in either order. So P is cut by the plane of Q.";
    case XGFX_SIGHT_CYCLE:
        return "Polygons wait for one another in a ring. Cutting P by Q breaks it.";
    default:
        return "The polygons are sorted by their farthest points. The first is P.";
    }
}

static void explain_painter(const struct board *board)
{
    static const char *const tests[XGFX_OVERLAP_TESTS] = {"1  Apart in x", "2  Apart in y",
                                                          "3  P behind the plane of Q", "4  Q before the plane of P",
                                                          "5  Outlines apart"};
    const xgfx_sight_step *step = board->focus;
    const bool paired = step && step->event != XGFX_SIGHT_PAINT;
    board_draw_cuts(board, INK_TEXT);
    if (paired)
        mark_pair(board, step);
    else if (step)
        board_mark(board, &step->subject, INK_AMBER, 0);
    if (!paired)
        board_label_painted(board, true);
    draw_extents(board);

    note_formula(board->page, board->stepping ? INK_AMBER : INK_BLUE, "%s", verdict_of(board));
    if (board->page->small) {
        if (step && step->event == XGFX_SIGHT_CLEARED)
            note_key(board->page, INK_GREEN, tests[step->painter.test], "yes");
        return;
    }
    note_heading(board->page, paired ? "May P go before Q?" : "Pairs cleared by each test");
    for (xgfx_overlap_test test = 0; test < XGFX_OVERLAP_TESTS; test++) {
        if (!paired)
            note_value(board->page, tests[test], "%lld", board->sight->settled[test]);
        else if (test <= step->painter.test)
            note_key(board->page, test < step->painter.test ? INK_RED : INK_GREEN, tests[test],
                     test < step->painter.test ? "no" : "yes");
        else
            note_key(board->page, INK_GRID, tests[test], "not needed");
    }
}

const struct lesson painter_lesson = {
    "Painter's algorithm", "Paint from the back, with five tests where depths overlap. Step through the cycle scene.",
    0.27F, explain_painter};
