#include "xgfx/render/plain/plain.h"

#include <stdlib.h>

/* What is known of one pixel. */
struct cell {
    float nearness;  /* the z-buffer */
    xgfx_rgba color; /* of the nearest surface so far */
    float limit;     /* surfaces this near or nearer belong to layers that are done */
    float through;   /* the share of light that those layers let through */
    xgfx_rgb sum;    /* over the samples and layers that are done */
};

struct frame {
    const xgfx_pass *pass;
    struct cell *cells;
    size_t cell_count;
    int sample, layer;
    const xgfx_pixel_observer *observer;
    const xgfx_monitor *monitor;
};

/* The z-buffer algorithm (Catmull, 1974): at each covered sample, keep the nearest surface. */
static void draw_fragment(const struct frame *frame, const xgfx_piece *piece, xgfx_fragment fragment)
{
    const xgfx_pass *pass = frame->pass;
    const xgfx_sample sample = pass->samples[frame->sample];
    const xgfx_sample shaded = pass->shades_samples ? sample : XGFX_PIXEL_CENTER;
    const int left = fragment.x * XGFX_SUBPIXELS, top = fragment.y * XGFX_SUBPIXELS;
    if (!xgfx_piece_covers(piece, left + sample.x, top + sample.y))
        return;
    const float nearness = xgfx_piece_nearness(piece, &pass->view, left + sample.x, top + sample.y);
    fragment.place = xgfx_piece_place(piece, &pass->view, left + shaded.x, top + shaded.y);
    if (frame->observer && frame->layer == 0)
        frame->observer->covered(frame->observer->user, pass, frame->sample, &fragment, nearness);

    struct cell *cell = &frame->cells[(fragment.y - pass->region.y) * pass->region.width + fragment.x - pass->region.x];
    if (!(nearness > cell->nearness && nearness < cell->limit))
        return;
    cell->nearness = nearness;
    if (!pass->shadow_target)
        cell->color = xgfx_shade(pass, &fragment);
}

static void draw_piece(const struct frame *frame, const xgfx_piece *piece, xgfx_fragment fragment)
{
    const xgfx_rect box =
        xgfx_rect_intersect(xgfx_pixel_bounds(&frame->pass->view, piece->vertices, 3), frame->pass->region);
    for (fragment.y = box.y; fragment.y < box.y + box.height; fragment.y++)
        for (fragment.x = box.x; fragment.x < box.x + box.width; fragment.x++)
            draw_fragment(frame, piece, fragment);
}

/* Transform, clip, cull, and cut what is left into a fan of triangles. */
static void draw_primitive(const struct frame *frame, const xgfx_part *part, size_t index)
{
    const xgfx_primitive primitive = xgfx_part_primitive(part, index);
    xgfx_screen_vertex corners[3];
    for (int i = 0; i < 3; i++)
        corners[i] = xgfx_project_vertex(frame->pass, part, part->mesh->positions[primitive.corners[i]]);
    xgfx_outline outline;
    if (!xgfx_outline_of(frame->pass, &frame->pass->surfaces[primitive.surface], corners, &outline))
        return;
    const xgfx_fragment fragment = {.primitive = primitive, .back = outline.back, .index = index};
    for (int i = 0; i + 3 <= outline.count; i++) {
        const xgfx_piece piece = xgfx_outline_piece(&outline, i);
        if (piece.area > 0)
            draw_piece(frame, &piece, fragment);
    }
}

static bool draw_layer(const struct frame *frame, xgfx_error *error)
{
    const xgfx_pass *pass = frame->pass;
    for (size_t i = 0; i < frame->cell_count; i++) {
        frame->cells[i].nearness = xgfx_view_nearness(&pass->view, pass->view.far);
        frame->cells[i].color = (xgfx_rgba){pass->background, 1};
    }
    for (size_t p = 0; p < pass->part_count; p++) {
        const xgfx_part *part = &pass->parts[p];
        for (size_t i = 0; i < part->primitive_count; i++) {
            const float done = (float)(part->first_primitive + i) / (float)pass->primitive_count;
            if (i % 256 == 0 && !xgfx_monitor_progress(
                                    frame->monitor, ((float)frame->sample + done) / (float)pass->sample_count, error))
                return false;
            draw_primitive(frame, part, i);
        }
    }
    return true;
}

/* Puts the layer under those before it. Returns whether anything can still be seen behind it. */
static bool blend_layer(const struct frame *frame)
{
    bool see_through = false;
    for (size_t i = 0; i < frame->cell_count; i++) {
        struct cell *cell = &frame->cells[i];
        cell->sum = xgfx_rgb_add_scaled(cell->sum, cell->color.rgb, cell->through * cell->color.alpha);
        cell->through *= 1 - cell->color.alpha;
        cell->limit = cell->through > XGFX_OPAQUE_ENOUGH ? cell->nearness : -INFINITY;
        see_through |= cell->through > XGFX_OPAQUE_ENOUGH;
    }
    return see_through;
}

/* Depth peeling (Mammen, 1989): draw the nearest surfaces, then the nearest behind those, and so on. An opaque scene
 * is done after one layer. */
static bool draw_sample(struct frame *frame, xgfx_error *error)
{
    for (size_t i = 0; i < frame->cell_count; i++) {
        frame->cells[i].limit = INFINITY;
        frame->cells[i].through = 1;
    }
    for (frame->layer = 0; frame->layer < XGFX_MAX_LAYERS; frame->layer++) {
        if (!draw_layer(frame, error))
            return false;
        if (!blend_layer(frame) || !frame->pass->translucent)
            break;
    }
    for (size_t i = 0; i < frame->cell_count; i++)
        frame->cells[i].sum =
            xgfx_rgb_add_scaled(frame->cells[i].sum, frame->pass->background, frame->cells[i].through);
    return true;
}

/* Samples are averaged as light, and only then encoded for the display. */
static void write_target(const struct frame *frame)
{
    const xgfx_pass *pass = frame->pass;
    for (size_t i = 0; i < frame->cell_count; i++) {
        if (pass->shadow_target) {
            pass->shadow_target[i] = frame->cells[i].nearness;
            continue;
        }
        const xgfx_rgb mean = xgfx_rgb_scale(frame->cells[i].sum, 1 / (float)pass->sample_count);
        if (frame->observer)
            frame->observer->finished(frame->observer->user, mean);
        const int x = pass->region.x + (int)i % pass->region.width, y = pass->region.y + (int)i / pass->region.width;
        xgfx_image_row(&pass->target, y)[x] = xgfx_pixel_from_rgb(xgfx_rgb_encode(mean, pass->scene->gamma));
    }
}

bool xgfx_plain_draw(const xgfx_pass *pass, const xgfx_pixel_observer *observer, const xgfx_monitor *monitor,
                     xgfx_error *error)
{
    struct frame frame = {.pass = pass, .observer = observer, .monitor = monitor};
    frame.cell_count = (size_t)pass->region.width * (size_t)pass->region.height;
    frame.cells = calloc(frame.cell_count, sizeof *frame.cells);
    if (!frame.cells)
        return XGFX_FAIL_MEMORY(error);
    bool drawn = true;
    for (; frame.sample < pass->sample_count && drawn; frame.sample++)
        drawn = draw_sample(&frame, error);
    if (drawn)
        write_target(&frame);
    free(frame.cells);
    return drawn;
}
