/* The lesson on the scan line with spans, and its tables of edges and polygons. */
#include <stdio.h>

#include "demos/labs/visibility/visibility.h"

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
    const bool sliced = slice_draw(board, &slice);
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
            plot_label(&slice, slice_at(board, spans[i].face, (spans[start].left + spans[i].right) / 2.0), LABEL_ABOVE,
                       INK_TEXT, "%d", spans[i].face + 1);
        start = i + 1;
    }
    const int room = xgfx_max_int((note_lines_left(board->page) - 9) / 2, 3);
    note_spans(board, step, room);
    note_edges(board, step, xgfx_max_int(note_lines_left(board->page) - 8, 2));
}

const struct lesson scanline_lesson = {
    "Scan line with spans",
    "Between two edges nothing changes, so one decision fills a span. Drag the dot to another row.", 0.3F,
    explain_scanline};
