/* The algorithms that paint whole polygons, one over the other. */
#include "demos/labs/visibility/visibility.h"
#include "xgfx/math/scalar.h"

enum { FEW = 100 }; /* polygons that can still be labelled */

static void name_focus(const struct board *board)
{
    const int face = board->focus->subject.face;
    board_mark(board, &board->focus->subject, INK_AMBER, 0);
    note_heading(board->page, "Polygon %d, of the %s", face + 1, board_name(board, face));
}

/* With their places in the order of painting, or with the numbers of their faces. */
static void label_painted(const struct board *board, bool by_order)
{
    const xgfx_facets *painted = &board->sight->painted;
    xgfx_vec2 place;
    for (int i = 0; painted->count <= FEW && i < painted->count; i++)
        if (board_label_place(board, &painted->items[i], &place))
            plot_label(&board->scene, place, LABEL_ON, INK_TEXT, "%d", by_order ? i + 1 : painted->items[i].face + 1);
}

static void explain_none(const struct board *board)
{
    label_painted(board, false);
    note_formula(board->page, INK_BLUE, "the last polygon drawn wins");
    if (!board->focus)
        return;
    name_focus(board);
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
    const double length = xgfx_dvec3_length(xgfx_dvec3_subtract(world->box.high, world->box.low)) / 11;
    const xgfx_dvec3 foot = xgfx_facet_center(&face->facet);
    const xgfx_dvec3 tip = xgfx_dvec3_subtract(foot, xgfx_linear_gradient(xgfx_linear_scale(face->plane, -length)));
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
    for (int i = 0; stage->facets.count <= FEW && i < board->done; i++)
        draw_normal(board, board->steps[i].subject.face, false);
    note_formula(board->page, INK_BLUE, "a face looks away if N · V ≤ 0");
    if (board->focus) {
        const int face = board->focus->subject.face;
        const xgfx_dvec3 at = xgfx_facet_center(&board->focus->subject);
        const xgfx_dvec3 back =
            xgfx_dvec3_subtract(xgfx_stage_unproject(stage, at.x, at.y, 0), xgfx_stage_unproject(stage, at.x, at.y, 1));
        const xgfx_dvec3 n = xgfx_linear_gradient(stage->world->faces.items[face].plane);
        const xgfx_dvec3 v = xgfx_linear_gradient(xgfx_linear_through(at, back));
        const xgfx_pixel ink = stage->faces[face].front ? INK_GREEN : INK_RED;
        name_focus(board);
        draw_normal(board, face, true);
        note_formula(board->page, ink, "N = (%.2f, %.2f, %.2f)\nV = (%.2f, %.2f, %.2f)\nN · V = %.3f, so it is %s", n.x,
                     n.y, n.z, v.x, v.y, v.z, xgfx_dvec3_dot(n, v), ink == INK_GREEN ? "drawn" : "dropped");
    }
    note_value(board->page, "Back faces", "%d of %d", stage->back_faces, stage->world->faces.count - stage->culled);
}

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
    for (int i = 0, slot = 0; board->focus && &board->steps[i] <= board->focus; i++) {
        if (&board->steps[i] == board->focus)
            draw_extent(board, &plot, slot, &board->focus->subject, INK_AMBER);
        if (&board->steps[i] == board->focus && board->focus->other.count > 0)
            draw_extent(board, &plot, slot + 1, &board->focus->other, INK_CYAN);
        slot += board->steps[i].event == XGFX_SIGHT_PAINT;
    }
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
        label_painted(board, true);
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

static void draw_node(const struct board *board, const struct plot *plot, int index, xgfx_vec2 at, bool painted)
{
    const xgfx_bsp_node *node = &board->sight->desc.cache->tree.nodes.items[index];
    const float scale = board->page->frame->scale;
    const float radius = xgfx_clamp(fminf(plot->unit.x * 0.62F, plot->unit.y * 0.62F) / scale, 1, 11);
    const xgfx_pixel color = xgfx_pixel_from_rgb(board->stage->world->faces.items[node->face].color);
    if (board->focus && board->focus->bsp.node == index)
        plot_dot(plot, at, radius + 3, INK_AMBER);
    plot_dot(plot, at, radius, painted ? color : xgfx_pixel_mix(INK_PANE, color, 80));
    const xgfx_vec2 pixel = plot_at(plot, at);
    const int half = page_pixels(board->page, 14);
    if (radius >= 6)
        page_text(board->page,
                  (xgfx_rect){(int)lroundf(pixel.x) - half, (int)lroundf(pixel.y) - half, 2 * half, 2 * half},
                  (xgfx_text_style){.color = painted ? INK_PAGE : INK_TEXT,
                                    .size = radius >= 9 ? 11 : 9,
                                    .bold = painted,
                                    .align = XGFX_ALIGN_CENTER},
                  "%d", node->face + 1);
}

/* Each node stands at its place in the walk, so the tree is read from left to right, and its branches swing over as the
 * eye crosses their planes. */
static void draw_tree(const struct board *board)
{
    const xgfx_bsp_node *nodes = board->sight->desc.cache->tree.nodes.items;
    const int count = board->sight->desc.cache->tree.nodes.count;
    xgfx_vec2 *places = calloc((size_t)count, sizeof *places);
    int slots = 0, painted = 0, levels = 0;
    for (int i = 0; places && i < board->count; i++) {
        const int node = board->steps[i].bsp.node;
        slots += i == 0 || node != board->steps[i - 1].bsp.node;
        painted = i < board->done ? slots : painted;
        places[node] = (xgfx_vec2){(float)slots, (float)nodes[node].level};
        levels = xgfx_max_int(levels, nodes[node].level);
    }
    const struct plot_desc desc = {
        {-0.2F, -1}, {(float)slots + 1.2F, (float)levels + 1}, .plain = true, .y_down = true};
    struct plot plot;
    if (places && board_inset(board, "The tree, painted from left to right", &desc, &plot)) {
        for (int i = 0; i < 2 * count; i++)
            if (nodes[i / 2].children[i % 2])
                plot_line(&plot, places[i / 2], places[nodes[i / 2].children[i % 2]], count > FEW ? 0.6F : 1.4F,
                          i % 2 ? INK_FAINT : INK_TEXT);
        for (int i = 0; i < count; i++)
            if (count <= 10 * FEW || (board->focus && board->focus->bsp.node == i))
                draw_node(board, &plot, i, places[i], places[i].x <= (float)painted);
    }
    free(places);
}

static void explain_bsp(const struct board *board)
{
    struct page *page = board->page;
    const xgfx_sight_step *step = board->focus;
    board_draw_cuts(board, INK_TEXT);
    if (step)
        board_mark(board, &step->subject, INK_AMBER, 0);
    label_painted(board, false);
    draw_tree(board);
    note_formula(page, INK_BLUE, "paint the far side, the node, the near side");
    if (step) {
        const xgfx_bsp_node *node = &board->sight->desc.cache->tree.nodes.items[step->bsp.node];
        const xgfx_linear plane = board->stage->world->faces.items[node->face].plane;
        note_heading(page, "Node %d, at level %d", node->face + 1, node->level);
        note_formula(page, INK_AMBER, "N = (%.2f, %.2f, %.2f)\nThe eye is %s N · P = %.3g", plane.a, plane.b, plane.c,
                     step->bsp.eye_in_front ? "before" : "behind", -plane.d);
        note_value(page, "Polygons in the plane", "%d", node->facets.count);
        note_value(page, "Polygons that it cut", "%d", node->splits);
    }
    note_heading(page, "Branches");
    note_key(page, INK_TEXT, "In front of the plane", "%s", "");
    note_key(page, INK_FAINT, "Behind the plane", "%s", "");
}

const struct lesson none_lesson = {
    "No hidden-surface removal",
    "The polygons are drawn as they come, and the last one wins. Step through to see it go wrong.", 0, explain_none};
const struct lesson backface_lesson = {
    "Back-face culling",
    "Dropping the faces that look away makes each convex solid right, but not their order. Turn the scene.", 0,
    explain_backface};
const struct lesson painter_lesson = {
    "Painter's algorithm", "Paint from the back, with five tests where depths overlap. Step through the cycle scene.",
    0.27F, explain_painter};
const struct lesson bsp_lesson = {
    "Binary space partition",
    "One tree gives the painting order for every eye. Turn the scene, and watch its branches swing over.", 0.42F,
    explain_bsp};
