/* The lessons on hidden lines. */
#include "demos/labs/visibility/visibility.h"

static const xgfx_stage_line *focus_line(const struct board *board)
{
    return &board->stage->lines.items[board->focus->edge.line];
}

static const xgfx_stroke *focus_stroke(const struct board *board, int index)
{
    return &board->sight->strokes.items[board->focus->edge.first_stroke + index];
}

/* How far along the current line a point of it is, from 0 to 1. */
static float t_of(const struct board *board, xgfx_dvec3 point)
{
    const xgfx_dvec3 *ends = focus_line(board)->ends;
    return (float)(xgfx_screen_distance(ends[0], point) / xgfx_screen_distance(ends[0], ends[1]));
}

static void mark_focus(const struct board *board)
{
    const xgfx_stage_line *line = focus_line(board);
    const xgfx_world_edge *edge = &board->stage->world->edges.items[line->edge];
    const bool marks_hidden = board->shown->algorithm != XGFX_HIDER_HALOED;
    for (int i = 0; i < board->focus->edge.stroke_count; i++) {
        const xgfx_stroke *stroke = focus_stroke(board, i);
        if (stroke->level == 0)
            plot_line(&board->scene, on_screen(stroke->from), on_screen(stroke->to), 3, INK_AMBER);
        else if (marks_hidden)
            plot_dashed(&board->scene, on_screen(stroke->from), on_screen(stroke->to), 1.8F, INK_AMBER);
        if (i > 0 && marks_hidden)
            plot_dot(&board->scene, on_screen(stroke->from), 3.5F, INK_AMBER);
    }
    const xgfx_vec2 along = on_screen(xgfx_dvec3_subtract(line->ends[1], line->ends[0]));
    plot_label(&board->scene, on_screen(line->ends[0]), (xgfx_vec2){-along.x, -along.y}, INK_AMBER, "t = 0");
    if (edge->solid < 0)
        note_heading(board->page, "Where %s meets %s", board_name(board, edge->faces[0]),
                     board_name(board, edge->faces[1]));
    else
        note_heading(board->page, "An edge of the %s", board_name(board, edge->faces[0]));
}

static void note_strokes(const struct board *board, const char *level_name)
{
    note_row(board->page, INK_MUTED, "from t\tto t\t%s", level_name);
    const int count = board->focus->edge.stroke_count, room = xgfx_max_int(note_lines_left(board->page) - 7, 3);
    for (int i = 0; i < count && i < room; i++) {
        const xgfx_stroke *stroke = focus_stroke(board, i);
        note_row(board->page, stroke->level == 0 ? INK_AMBER : INK_TEXT, "%.3f\t%.3f\t%d", t_of(board, stroke->from),
                 t_of(board, stroke->to), stroke->level);
    }
    if (count > room)
        note_row(board->page, INK_MUTED, "and %d more", count - room);
}

/* Tints the front of a solid that hides the current line. */
static void tint_solid(const struct board *board, int face)
{
    const xgfx_stage *stage = board->stage;
    const xgfx_world_face *faces = stage->world->faces.items;
    for (int i = 0; i < stage->facets.count; i++) {
        const int other = stage->facets.items[i].face;
        if (faces[other].solid == faces[face].solid &&
            (stage->faces[other].front || stage->world->solids.items[faces[face].solid].plate))
            board_mark(board, &stage->facets.items[i], ink_faded(board_color(board, face), 0), 0.22F);
    }
}

static void draw_regions(const struct board *board)
{
    const xgfx_facets regions = board->focus ? board->focus->edge.regions : (xgfx_facets){0};
    double reach = regions.count > 0 ? 1e-3 : 100;
    for (int i = 0; i < regions.count; i++)
        reach = fmax(reach, xgfx_facet_box(&regions.items[i]).high.y);
    struct board inset = *board;
    const struct plot_desc desc = {{0, 0}, {1, (float)reach * 1.15F}, "t", "α", .equal = false};
    if (!board_inset(board, "Where P(t) + α g is inside a solid", &desc, &inset.scene))
        return;
    for (int i = 0; i < regions.count; i++) {
        const xgfx_dbox box = xgfx_facet_box(&regions.items[i]);
        const xgfx_pixel ink = board_color(board, regions.items[i].face);
        plot_box(&inset.scene, (xgfx_vec2){(float)box.low.x, 0}, (xgfx_vec2){(float)box.high.x, inset.scene.high.y},
                 ink_faded(ink, 0.08F));
        board_mark(&inset, &regions.items[i], ink, 0.35F);
        plot_label(&inset.scene, on_screen(xgfx_facet_center(&regions.items[i])), LABEL_ON, ink, "%s",
                   board_name(board, regions.items[i].face));
    }
}

static void explain_roberts(const struct board *board)
{
    const xgfx_sight_step *step = board->focus;
    draw_regions(board);
    note_formula(board->page, INK_BLUE, "hidden where, for some α ≥ 0,\np + t q + α w > 0 for all of a solid's planes");
    if (!step)
        return;
    for (int i = 0; i < step->edge.regions.count; i++)
        tint_solid(board, step->edge.regions.items[i].face);
    mark_focus(board);
    if (step->edge.self_hidden)
        note_text(board->page, INK_AMBER, "Both its faces look away, so its own solid hides it.");
    for (int i = 0; i < step->edge.regions.count && i < 5; i++) {
        const xgfx_facet *region = &step->edge.regions.items[i];
        const xgfx_dbox box = xgfx_facet_box(region);
        note_key(board->page, board_color(board, region->face), board_name(board, region->face), "t from %.3f to %.3f",
                 box.low.x, box.high.x);
    }
    note_strokes(board, "hidden by");
}

static void label_level(const struct board *board, const xgfx_stroke *stroke, float least_length, xgfx_pixel ink)
{
    if (xgfx_stroke_length(stroke) >= least_length * board->page->frame->scale)
        plot_label(&board->scene, on_screen(xgfx_dvec3_mix(stroke->from, stroke->to, 0.5)), LABEL_ON, ink, "%d",
                   stroke->level);
}

static void draw_levels(const struct board *board)
{
    const int count = board->focus ? board->focus->edge.stroke_count : 0;
    int highest = 2;
    for (int i = 0; i < count; i++)
        highest = xgfx_max_int(highest, focus_stroke(board, i)->level);
    struct plot plot;
    const struct plot_desc desc = {{0, -0.6F}, {1, (float)highest + 0.6F}, "t", .no_y_ticks = true};
    if (!board_inset(board, "Layers in front, along the edge", &desc, &plot))
        return;
    for (int i = 0; i < count; i++) {
        const xgfx_stroke *stroke = focus_stroke(board, i);
        const xgfx_vec2 from = {t_of(board, stroke->from), (float)stroke->level},
                        to = {t_of(board, stroke->to), from.y};
        if (i > 0)
            plot_line(&plot, (xgfx_vec2){from.x, (float)focus_stroke(board, i - 1)->level}, from, 1.5F, INK_VIOLET);
        if (stroke->level > 0)
            plot_dashed(&plot, from, to, 1.8F, INK_AMBER);
        else
            plot_line(&plot, from, to, 3, INK_AMBER);
        plot_label(&plot, (xgfx_vec2){(from.x + to.x) / 2, from.y}, LABEL_ON, INK_AMBER, "%d", stroke->level);
    }
}

static void explain_appel(const struct board *board)
{
    const xgfx_sight *sight = board->sight;
    const bool few = board->stage->lines.count <= 150;
    for (int i = 0; i < sight->contours.count; i++)
        plot_line(&board->scene, on_screen(sight->contours.items[i].ends[0]),
                  on_screen(sight->contours.items[i].ends[1]), few ? 6 : 2.5F, ink_faded(INK_VIOLET, 0.26F));
    for (int i = 0; few && board->shown->hidden == HIDDEN_DASHED && i < sight->strokes.count; i++)
        if (sight->strokes.items[i].level > 0)
            label_level(board, &sight->strokes.items[i], 56, INK_MUTED);
    draw_levels(board);
    note_formula(board->page, INK_BLUE, "+1 going behind a contour, −1 coming out");
    if (board->focus) {
        mark_focus(board);
        for (int i = 0; i < board->focus->edge.stroke_count; i++)
            label_level(board, focus_stroke(board, i), 22, INK_AMBER);
        if (!board->page->small)
            note_text(board->page, INK_MUTED,
                      board->focus->edge.counted
                          ? "No edge has reached it yet, so the layers at its start are counted in full."
                      : board->focus->edge.backwards ? "The count is carried in at t = 1."
                                                     : "The count is carried in at t = 0.");
        note_strokes(board, "layers");
    }
    note_key(board->page, ink_faded(INK_VIOLET, 0.6F), "Contour: a layer ends here", "%s", "");
}

static void explain_haloed(const struct board *board)
{
    const double halo = board->sight->desc.halo;
    note_formula(board->page, INK_BLUE, "gap = 2 h / sin θ, with h = %.1f pixels", halo);
    if (!board->focus)
        return;
    const xgfx_dvec3 *ends = focus_line(board)->ends;
    xgfx_paint_line(&board->scene.painter, plot_at(&board->scene, on_screen(ends[0])),
                    plot_at(&board->scene, on_screen(ends[1])), 2 * (float)halo, ink_faded(INK_AMBER, 0.18F));
    mark_focus(board);
    note_strokes(board, "halos");
}

const struct lesson roberts_lesson = {
    "Roberts's hidden lines",
    "A convex solid hides one stretch of an edge at most, and inequalities find it. Drag the dot to another edge.",
    0.27F, explain_roberts};
const struct lesson appel_lesson = {
    "Appel's quantitative invisibility",
    "Count the layers in front once, and carry the count along the edges. Drag the dot to an edge.", 0.24F,
    explain_appel};
const struct lesson haloed_lesson = {
    "Haloed lines",
    "A line gets a gap where it passes behind another. Set the halo to 0, and try to tell front from back.", 0,
    explain_haloed};
