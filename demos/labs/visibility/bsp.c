/* The lesson on the binary space partition, with its tree. */
#include "demos/labs/visibility/visibility.h"

static const xgfx_pixel branch_inks[] = {[XGFX_BSP_FRONT] = INK_TEXT, [XGFX_BSP_BACK] = INK_FAINT};

static const xgfx_bsp_tree *tree_of(const struct board *board)
{
    return &board->sight->desc.cache->tree;
}

static void draw_node(const struct board *board, const struct plot *plot, int index, xgfx_vec2 at, bool painted)
{
    const xgfx_bsp_node *node = &tree_of(board)->nodes.items[index];
    const float scale = board->page->frame->scale;
    const float radius = xgfx_clamp(fminf(plot->unit.x * 0.62F, plot->unit.y * 0.62F) / scale, 1, 11);
    const xgfx_pixel color = board_color(board, node->face);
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
    const xgfx_bsp_node *nodes = tree_of(board)->nodes.items;
    const int count = tree_of(board)->nodes.count;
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
        for (int i = 0; i < count; i++)
            for (xgfx_bsp_side side = XGFX_BSP_FRONT; side <= XGFX_BSP_BACK; side++)
                if (nodes[i].children[side] != 0)
                    plot_line(&plot, places[i], places[nodes[i].children[side]], count > FEW_POLYGONS ? 0.6F : 1.4F,
                              branch_inks[side]);
        for (int i = 0; i < count; i++)
            if (count <= 10 * FEW_POLYGONS || (board->focus && board->focus->bsp.node == i))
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
    board_label_painted(board, false);
    draw_tree(board);
    note_formula(page, INK_BLUE, "paint the far side, the node, the near side");
    if (step) {
        const xgfx_bsp_node *node = &tree_of(board)->nodes.items[step->bsp.node];
        const xgfx_linear plane = board->stage->world->faces.items[node->face].plane;
        note_heading(page, "Node %d, at level %d", node->face + 1, node->level);
        note_formula(page, INK_AMBER, "N = (%.2f, %.2f, %.2f)\nThe eye is %s N · P = %.3g", plane.a, plane.b, plane.c,
                     step->bsp.eye_in_front ? "before" : "behind", -plane.d);
        note_value(page, "Polygons in the plane", "%d", node->facets.count);
        note_value(page, "Polygons that it cut", "%d", node->splits);
    }
    note_heading(page, "Branches");
    note_key(page, branch_inks[XGFX_BSP_FRONT], "In front of the plane", "%s", "");
    note_key(page, branch_inks[XGFX_BSP_BACK], "Behind the plane", "%s", "");
}

const struct lesson bsp_lesson = {
    "Binary space partition",
    "One tree gives the painting order for every eye. Turn the scene, and watch its branches swing over.", 0.42F,
    explain_bsp};
