/* The lessons that decide each pixel by itself: the two z-buffers, and ray casting. */
#include <stdio.h>

#include "demos/labs/visibility/visibility.h"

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
    const int x = board->probe_x, y = slice_row(board), owner = board_owner(board, x, y);
    if (note_lines_left(board->page) < 4)
        return;
    note_heading(board->page, "At pixel %d, %d", x, y);
    for (int i = 0, listed = 0; i < board->stage->facets.count && listed < 6; i++) {
        const int face = board->stage->facets.items[i].face;
        xgfx_dvec3 chord[2];
        if (!slice_chord(&board->stage->facets.items[i], y, chord) ||
            (chord[0].x <= x + 0.5) == (chord[1].x <= x + 0.5))
            continue;
        if (listed++ == 0)
            note_row(board->page, INK_MUTED, "polygon\tof\tdepth");
        const bool due = board->stepping && board->shown->algorithm == XGFX_HIDER_ZBUFFER && i >= board->done;
        const xgfx_pixel ink = face == owner ? INK_AMBER : due ? INK_MUTED : INK_TEXT;
        const double z = xgfx_stage_face_z(board->stage, face, x + 0.5, y + 0.5);
        note_row(board->page, ink, "%d\t%s\t%.4g", face + 1, board_name(board, face),
                 xgfx_stage_depth(board->stage, z));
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
    if (slice_draw(&rest, &slice))
        mark_probe(board, &slice);
    note_formula(board->page, INK_BLUE, "if z < depth[x, y]: keep z and its colour");
    if (board->focus) {
        const xgfx_linear z = board->stage->faces[board->focus->subject.face].z;
        board_name_focus(board);
        note_formula(board->page, INK_AMBER, "z = %.3f x %s %.3f y %s %.0f", z.a, z.b < 0 ? "−" : "+", fabs(z.b),
                     z.d < 0 ? "−" : "+", fabs(z.d));
        note_value(board->page, "Pixels it covers", "%d", board->focus->zbuffer.covered);
        note_value(board->page, "Of those, nearest so far", "%d", board->focus->zbuffer.written);
    }
    note_layers(board);
}

static void explain_scanline_zbuffer(const struct board *board)
{
    const int width = board->stage->width;
    struct plot slice;
    if (slice_draw(board, &slice) && board->focus) {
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
    const int y = slice_row(board), *costs = board->sight->costs;
    int most = 1;
    for (int i = 0; costs && i < stage->width * stage->height; i++)
        most = xgfx_max_int(most, costs[i]);
    char caption[64];
    snprintf(caption, sizeof caption, "Tests: 0 to %d", most);
    const struct board rest = draw_map(board, caption, shade_cost, (double[]){0, most});
    struct plot slice;
    const int spacing = stage->width / 28 + 1;
    const bool sliced = slice_draw(&rest, &slice);
    for (int x = board->probe_x % spacing; sliced && board->focus && x < stage->width; x += spacing) {
        const int face = board_owner(board, x, y);
        const xgfx_vec2 start = {(float)x + 0.5F, slice.low.y};
        if (face != XGFX_BACKGROUND)
            plot_arrow(&slice, start, slice_at(board, face, x + 0.5), x == board->probe_x ? 1.4F : 0.7F,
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
const struct lesson scanline_zbuffer_lesson = {
    "Scan-line z-buffer",
    "One row of depths, cleared and used again for every row. Play, and watch it follow the surfaces.", 0.3F,
    explain_scanline_zbuffer};
const struct lesson raycast_lesson = {
    "Ray casting", "A ray through each pixel stops at the first polygon. Drag the dot to see which rays cost the most.",
    0.3F, explain_raycast};
