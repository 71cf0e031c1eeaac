/* The algorithms that work pixel by pixel or row by row. Each is shown with a slice through the scene. */
#include <stdio.h>

#include "demos/labs/visibility/visibility.h"
#include "xgfx/math/scalar.h"

static int row_of(const struct board *board)
{
    return board->focus && board->focus->event == XGFX_SIGHT_ROW ? board->focus->area.y : board->probe_y;
}

static float distance_at(const struct board *board, int face, double x, int y)
{
    return (float)xgfx_stage_depth(board->stage, xgfx_stage_face_z(board->stage, face, x, y + 0.5));
}

/* The least and the greatest z in view. */
static xgfx_dbox box_in_view(const xgfx_stage *stage)
{
    xgfx_dbox box = XGFX_EMPTY_DBOX;
    for (int i = 0; i < stage->facets.count; i++)
        for (int j = 0; j < stage->facets.items[i].count; j++)
            box = xgfx_dbox_include(box, stage->facets.items[i].corners[j].at);
    return box;
}

/* Where the middle of row y meets a polygon's outline. */
static bool chord_of(const xgfx_facet *facet, int y, xgfx_dvec3 chord[2])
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
static xgfx_vec2 in_slice(const struct board *board, int face, double x, int y)
{
    return (xgfx_vec2){(float)x, (float)xgfx_stage_face_z(board->stage, face, x, y + 0.5)};
}

static xgfx_pixel bright(const struct board *board, int face)
{
    return xgfx_pixel_from_rgb(board->stage->world->faces.items[face].color);
}

/* The scene cut along the current row and seen from above, with the viewer at the top. What won a pixel is bold. */
static bool draw_slice(const struct board *board, struct plot *plot)
{
    const xgfx_stage *stage = board->stage;
    const int y = row_of(board);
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
    if (stage->facets.count == 0 || !board_inset(board, caption, &desc, plot))
        return false;
    for (int i = 0; i < stage->facets.count; i++) {
        xgfx_dvec3 chord[2];
        if (chord_of(&stage->facets.items[i], y, chord))
            plot_line(plot, (xgfx_vec2){(float)chord[0].x, (float)chord[0].z},
                      (xgfx_vec2){(float)chord[1].x, (float)chord[1].z}, 1,
                      xgfx_pixel_mix(INK_PANE, bright(board, stage->facets.items[i].face), 150));
    }
    for (int x = 1, start = 0; x <= stage->width; x++) {
        const int face = board_owner(board, start, y);
        if (x < stage->width && board_owner(board, x, y) == face)
            continue;
        if (face != XGFX_BACKGROUND)
            plot_line(plot, in_slice(board, face, start + 0.5, y), in_slice(board, face, x - 0.5, y), 3.5F,
                      bright(board, face));
        start = x;
    }
    plot_label(plot, (xgfx_vec2){0, (float)box.low.z}, LABEL_ON, INK_MUTED, "near %.3g",
               xgfx_stage_depth(stage, box.low.z));
    plot_label(plot, (xgfx_vec2){0, (float)box.high.z}, LABEL_ON, INK_MUTED, "far %.3g",
               xgfx_stage_depth(stage, box.high.z));
    return true;
}

/* A small picture of one number for each pixel, left of the slice. Returns the board with what is left of the inset. */
static struct board draw_map(const struct board *board, const char *caption,
                             xgfx_pixel (*shade)(const struct board *, int pixel, const double *range),
                             const double *range)
{
    struct board rest = *board;
    const struct page *page = board->page;
    const xgfx_stage *stage = board->stage;
    if (board->inset.width < page_pixels(page, 340))
        return rest;
    const xgfx_rect area = page_caption(page, page_cut(page, &rest.inset, SIDE_LEFT, 0.36F), "%s", caption);
    if (xgfx_rect_is_empty(area))
        return rest;
    const xgfx_image image = page_view(page, area);
    const double zoom = fmax((double)stage->height / image.height, 0.75 * stage->width / image.width);
    for (int y = 0; y < image.height; y++) {
        for (int x = 0; x < image.width; x++) {
            const double u = (x + 0.5 - image.width / 2.0) * zoom + stage->width / 2.0;
            const double v = (y + 0.5 - image.height / 2.0) * zoom + stage->height / 2.0;
            const bool inside = u >= 0 && v >= 0 && u < stage->width && v < stage->height;
            xgfx_image_row(&image, y)[x] = inside ? shade(board, (int)v * stage->width + (int)u, range) : INK_PANE;
        }
    }
    return rest;
}

static xgfx_pixel shade_depth(const struct board *board, int pixel, const double *range)
{
    if (!board->sight->depths || board->sight->owners[pixel] == XGFX_BACKGROUND)
        return INK_PANE;
    const float far = xgfx_clamp((float)((board->sight->depths[pixel] - range[0]) / (range[1] - range[0])), 0, 1);
    return xgfx_pixel_mix(INK_TEXT, INK_GRID, (uint32_t)(255 * far));
}

/* Every polygon on the line of sight through the probe. */
static void note_layers(const struct board *board)
{
    const int x = board->probe_x, y = row_of(board), owner = board_owner(board, x, y);
    if (note_lines_left(board->page) < 4)
        return;
    note_heading(board->page, "At pixel %d, %d", x, y);
    for (int i = 0, listed = 0; i < board->stage->facets.count && listed < 6; i++) {
        const int face = board->stage->facets.items[i].face;
        xgfx_dvec3 chord[2];
        if (!chord_of(&board->stage->facets.items[i], y, chord) || (chord[0].x <= x + 0.5) == (chord[1].x <= x + 0.5))
            continue;
        if (listed++ == 0)
            note_row(board->page, INK_MUTED, "polygon\tof\tdepth");
        const bool due = board->stepping && board->shown->algorithm == XGFX_HIDER_ZBUFFER && i >= board->done;
        note_row(board->page,
                 face == owner ? INK_AMBER
                 : due         ? INK_MUTED
                               : INK_TEXT,
                 "%d\t%s\t%.4g", face + 1, board_name(board, face), distance_at(board, face, x + 0.5, y));
    }
    if (owner == XGFX_BACKGROUND)
        note_text(board->page, INK_MUTED, "The background shows.");
}

static void mark_probe(const struct board *board, const struct plot *slice)
{
    const float x = (float)board->probe_x + 0.5F;
    plot_dashed(slice, (xgfx_vec2){x, slice->low.y}, (xgfx_vec2){x, slice->high.y}, 1, INK_MUTED);
}

static void explain_zbuffer(const struct board *board)
{
    const xgfx_dbox box = box_in_view(board->stage);
    const struct board rest = draw_map(board, "Depth buffer", shade_depth, (double[]){box.low.z, box.high.z});
    struct plot slice;
    if (draw_slice(&rest, &slice))
        mark_probe(board, &slice);
    note_formula(board->page, INK_BLUE, "if z < depth[x, y]: keep z and its colour");
    if (board->focus) {
        const int face = board->focus->subject.face;
        const xgfx_linear z = board->stage->faces[face].z;
        board_mark(board, &board->focus->subject, INK_AMBER, 0);
        note_heading(board->page, "Polygon %d, of the %s", face + 1, board_name(board, face));
        note_formula(board->page, INK_AMBER, "z = %.3f x %s %.3f y %s %.0f", z.a, z.b < 0 ? "−" : "+", fabs(z.b),
                     z.d < 0 ? "−" : "+", fabs(z.d));
        note_value(board->page, "Pixels it covers", "%d", board->focus->zbuffer.covered);
        note_value(board->page, "Nearest so far at", "%d", board->focus->zbuffer.written);
    }
    note_layers(board);
}

static void note_edges(const struct board *board, const xgfx_sight_step *step, int room)
{
    struct page *page = board->page;
    note_heading(page, "Active edges: %d, and %d to come", step->scan.edge_count, step->scan.waiting);
    note_row(page, INK_MUTED, "x\tΔx\tlast y\tpolygon");
    for (int i = 0; i < step->scan.edge_count && i < room; i++) {
        const xgfx_face_edge *edge = &step->scan.edges[i];
        if (i == room - 1 && step->scan.edge_count > room)
            note_row(page, INK_MUTED, "and %d more", step->scan.edge_count - i);
        else
            note_row(page, INK_TEXT, "%.1f\t%.2f\t%d\t%d", edge->x, edge->slope, edge->bottom - 1, edge->face + 1);
    }
}

/* The polygons whose flag is on within a span are those with an odd number of edges to its left. */
static void list_open(const xgfx_sight_step *step, const xgfx_face_span *span, char *text, size_t size)
{
    size_t length = 0;
    text[0] = '\0';
    for (int i = 0; i < step->scan.edge_count && step->scan.edges[i].x <= span->left + 0.5 && length + 12 < size; i++) {
        int crossed = 0;
        for (int j = 0; j < step->scan.edge_count && step->scan.edges[j].x <= span->left + 0.5; j++)
            crossed += step->scan.edges[j].face == step->scan.edges[i].face;
        if (crossed == 1)
            length +=
                (size_t)snprintf(text + length, size - length, "%s%d", length ? " " : "", step->scan.edges[i].face + 1);
    }
}

static void note_spans(const struct board *board, const xgfx_sight_step *step, int room)
{
    struct page *page = board->page;
    int current = 0;
    while (current + 1 < step->scan.span_count && step->scan.spans[current].right <= board->probe_x)
        current++;
    const int first = xgfx_clamp_int(current - room / 2, 0, xgfx_max_int(step->scan.span_count - room, 0));
    note_heading(page, "Spans of row %d: %d", step->area.y, step->scan.span_count);
    note_row(page, INK_MUTED, "x\tflags on\tnearest");
    for (int i = first; i < step->scan.span_count && i < first + room; i++) {
        const xgfx_face_span *span = &step->scan.spans[i];
        char open[64];
        list_open(step, span, open, sizeof open);
        note_row(page, i == current && !board->stepping ? INK_AMBER : INK_TEXT, "%d–%d\t%s\t%d", span->left,
                 span->right - 1, open, span->face + 1);
    }
}

static void explain_scanline(const struct board *board)
{
    const xgfx_sight_step *step = board->focus;
    struct plot slice;
    const bool sliced = draw_slice(board, &slice);
    if (!step) {
        note_text(board->page, INK_MUTED,
                  board->stepping ? "All edges wait in the edge table, by their first row."
                                  : "No edge crosses this row.");
        return;
    }
    const bool few = step->scan.edge_count <= 60;
    for (int i = 0; i < step->scan.edge_count; i++) {
        const float x = (float)step->scan.edges[i].x;
        plot_dot(&board->scene, (xgfx_vec2){x, (float)step->area.y + 0.5F}, few ? 3 : 1.5F, INK_AMBER);
        if (sliced && few)
            plot_line(&slice, (xgfx_vec2){x, slice.low.y}, (xgfx_vec2){x, slice.high.y}, 1,
                      ink_faded(INK_AMBER, 0.12F));
    }
    for (int i = 0, start = 0; sliced && i < step->scan.span_count; i++) {
        const xgfx_face_span *spans = step->scan.spans;
        if (i + 1 < step->scan.span_count && spans[i + 1].face == spans[i].face)
            continue;
        if ((float)(spans[i].right - spans[start].left) * slice.unit.x > 20 * board->page->frame->scale)
            plot_label(&slice, in_slice(board, spans[i].face, (spans[start].left + spans[i].right) / 2.0, step->area.y),
                       LABEL_ABOVE, INK_TEXT, "%d", spans[i].face + 1);
        start = i + 1;
    }
    const int room = xgfx_max_int((note_lines_left(board->page) - 9) / 2, 3);
    note_spans(board, step, room);
    note_edges(board, step, xgfx_max_int(note_lines_left(board->page) - 8, 2));
}

static void explain_scanline_zbuffer(const struct board *board)
{
    const int width = board->stage->width;
    struct plot slice;
    if (draw_slice(board, &slice) && board->focus) {
        for (int x = 0; x < width; x += 3) {
            const float z = fminf((float)board->focus->row_depths[x], slice.high.y);
            plot_box(&slice, (xgfx_vec2){(float)x, slice.low.y}, (xgfx_vec2){(float)x + 2, z},
                     ink_faded(INK_AMBER, 0.1F));
        }
        mark_probe(board, &slice);
    }
    note_formula(board->page, INK_BLUE, "if z < depth[x]: keep z and its colour");
    note_key(board->page, ink_faded(INK_AMBER, 0.4F), "Depths in the buffer", "%d", width);
    note_value(board->page, "In a full z-buffer", "%d", width * board->stage->height);
    note_layers(board);
}

static xgfx_pixel shade_cost(const struct board *board, int pixel, const double *range)
{
    const double share = board->sight->costs ? fmin(board->sight->costs[pixel] / range[1], 1) : 0;
    return share < 0.5 ? xgfx_pixel_mix(INK_PANE, INK_BLUE, (uint32_t)(510 * share))
                       : xgfx_pixel_mix(INK_BLUE, INK_TEXT, (uint32_t)(510 * (share - 0.5)));
}

static void explain_raycast(const struct board *board)
{
    const xgfx_stage *stage = board->stage;
    const int y = row_of(board), *costs = board->sight->costs;
    int most = 1;
    for (int i = 0; costs && i < stage->width * stage->height; i++)
        most = xgfx_max_int(most, costs[i]);
    char caption[64];
    snprintf(caption, sizeof caption, "Tests: 0 to %d", most);
    const struct board rest = draw_map(board, caption, shade_cost, (double[]){0, most});
    struct plot slice;
    const int spacing = stage->width / 28 + 1;
    const bool sliced = draw_slice(&rest, &slice);
    for (int x = board->probe_x % spacing; sliced && board->focus && x < stage->width; x += spacing) {
        const int face = board_owner(board, x, y);
        const xgfx_vec2 start = {(float)x + 0.5F, slice.low.y};
        if (face != XGFX_BACKGROUND)
            plot_arrow(&slice, start, in_slice(board, face, x + 0.5, y), x == board->probe_x ? 1.4F : 0.7F,
                       x == board->probe_x ? INK_AMBER : INK_FAINT);
    }
    const xgfx_dvec3 from = xgfx_stage_unproject(stage, board->probe_x + 0.5, y + 0.5, 0);
    const xgfx_dvec3 along = xgfx_dvec3_subtract(xgfx_stage_unproject(stage, board->probe_x + 0.5, y + 0.5, 1), from);
    note_formula(board->page, INK_BLUE, "P = O + depth × D\nO = (%.3g, %.3g, %.3g)\nD = (%.3f, %.3f, %.3f)", from.x,
                 from.y, from.z, along.x, along.y, along.z);
    note_value(board->page, "Boxes and triangles tried", "%d", costs ? costs[y * stage->width + board->probe_x] : 0);
    note_layers(board);
}

const struct lesson zbuffer_lesson = {
    "Z-buffer",
    "Each pixel keeps the nearest depth so far, so any order will do. Step through the polygons, or drag the dot.",
    0.3F, explain_zbuffer};
const struct lesson scanline_lesson = {
    "Scan line with spans",
    "Between two edges nothing changes, so one decision fills a span. Drag the dot to another row.", 0.3F,
    explain_scanline};
const struct lesson scanline_zbuffer_lesson = {
    "Scan-line z-buffer",
    "One row of depths, cleared and used again for every row. Play, and watch it follow the surfaces.", 0.3F,
    explain_scanline_zbuffer};
const struct lesson raycast_lesson = {
    "Ray casting", "A ray through each pixel stops at the first polygon. Drag the dot to see which rays cost the most.",
    0.3F, explain_raycast};
