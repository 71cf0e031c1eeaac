/* The page around the picture, and the marks that the lessons share. */
#include "demos/labs/visibility/visibility.h"

/* A small page keeps only an inset that is the lesson itself. */
void board_lay_out(struct board *board, const struct lesson *lesson)
{
    const struct page *page = board->page;
    const float own = page->small && lesson != &bsp_lesson ? 0 : lesson->inset;
    const bool has_plan = board->shown->culling != XGFX_CULLING_NONE && !page->small;
    xgfx_rect area = page->main;
    if (!page->bare && (own > 0 || has_plan))
        board->inset = page_cut(page, &area, SIDE_BOTTOM, fmaxf(own, has_plan ? 0.34F : 0));
    if (has_plan)
        board->plan = own > 0 ? page_cut(page, &board->inset, SIDE_RIGHT, 0.36F) : board->inset;
    page_set_scene(page, area);
    board->scene = plot_over(page, area);
}

static void note_work(const struct board *board)
{
    static const char *const labels[XGFX_WORK_KINDS] = {
        "Pixels written", "Depth tests",   "Spans",         "Overlap tests", "Swaps",    "Nodes visited",
        "Splits",         "Quadrants",     "Clips",         "Pieces drawn",  "Rays",     "Box tests",
        "Triangle tests", "Solids solved", "Contour edges", "Full counts",   "Crossings"};
    note_heading(board->page, board->stepping ? "Work so far" : "Work");
    for (xgfx_sight_work work = 0; work < XGFX_WORK_KINDS; work++)
        if (xgfx_hider_counts(board->shown->algorithm, work))
            note_value(board->page, labels[work], "%lld", board->sight->work[work]);
}

void board_explain(struct board *board, const struct lesson *lesson)
{
    board_find_focus(board);
    if (!board->stepping)
        plot_keep_clear(&board->scene, (xgfx_vec2){(float)board->probe_x, (float)board->probe_y});
    if (board->shown->culling != XGFX_CULLING_NONE)
        board_explain_culling(board);
    lesson->explain(board);
    note_work(board);
    if (!board->stepping)
        board_offer_probe(board);
}

int board_owner(const struct board *board, double x, double y)
{
    const xgfx_stage *stage = board->stage;
    const bool inside = board->sight->owners && x >= 0 && y >= 0 && x < stage->width && y < stage->height;
    return inside ? board->sight->owners[(int)y * stage->width + (int)x] : XGFX_BACKGROUND;
}

const char *board_name(const struct board *board, int face)
{
    const char *name = board->stage->world->faces.items[face].name;
    return name[0] ? name : "model";
}

xgfx_pixel board_color(const struct board *board, int face)
{
    return xgfx_pixel_from_rgb(board->stage->world->faces.items[face].color);
}

xgfx_pixel board_ink(const struct board *board)
{
    return xgfx_pixel_luma(xgfx_pixel_from_rgb(board->shown->background)) > 127 ? INK_PAGE : INK_TEXT;
}

void board_mark(const struct board *board, const xgfx_facet *facet, xgfx_pixel ink, float tint)
{
    xgfx_vec2 *points = calloc((size_t)facet->count + 1, sizeof *points);
    if (!points)
        return;
    for (int i = 0; i < facet->count; i++)
        points[i] = on_screen(facet->corners[i].at);
    if (tint > 0)
        plot_polygon(&board->scene, points, (size_t)facet->count, ink_faded(ink, tint));
    plot_path(&board->scene, points, (size_t)facet->count, true, board->page->small ? 1.5F : 2, ink);
    free(points);
}

/* Where a polygon shows, with room for a label. Tries the middle, and then points ever nearer to the corners. */
static bool find_label_place(const struct board *board, const xgfx_facet *facet, xgfx_vec2 *place)
{
    const xgfx_dvec3 center = xgfx_facet_center(facet);
    const double room = 8 * board->page->frame->scale;
    for (int i = 0; i < 4 * facet->count; i++) {
        const int ring = i / facet->count;
        const xgfx_dvec3 at = xgfx_dvec3_mix(center, facet->corners[i % facet->count].at, 0.24 * ring);
        bool clear = xgfx_facet_contains(facet, at, room);
        for (int j = 0; clear && j < 4; j++)
            clear = board_owner(board, at.x + (j & 1 ? room : -room), at.y + (j & 2 ? room : -room)) == facet->face;
        if (clear) {
            *place = on_screen(at);
            return true;
        }
    }
    return false;
}

void board_name_focus(const struct board *board)
{
    const int face = board->focus->subject.face;
    board_mark(board, &board->focus->subject, INK_AMBER, 0);
    note_heading(board->page, "Polygon %d, of the %s", face + 1, board_name(board, face));
}

void board_label_painted(const struct board *board, bool by_order)
{
    const xgfx_facets *painted = &board->sight->painted;
    xgfx_vec2 place;
    for (int i = 0; painted->count <= FEW_POLYGONS && i < painted->count; i++)
        if (find_label_place(board, &painted->items[i], &place))
            plot_label(&board->scene, place, LABEL_ON, INK_TEXT, "%d", by_order ? i + 1 : painted->items[i].face + 1);
}

bool board_inset(const struct board *board, const char *caption, const struct plot_desc *desc, struct plot *plot)
{
    if (xgfx_rect_is_empty(board->inset))
        return false;
    *plot = plot_begin(board->page, page_caption(board->page, board->inset, "%s", caption), desc);
    return !xgfx_rect_is_empty(plot->area);
}
