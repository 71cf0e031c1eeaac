/* The rasterizer's picture of the same scene, in a wipe or as a difference. */
#include <stdlib.h>

#include "demos/labs/trace/trace.h"
#include "xgfx/color/pixel.h"

enum { STAND_IN_CELLS = 56, DIFFERENCE_GAIN = 4 };

/* The rasterizer gets triangles in place of the solids, and glass that is merely translucent. */
bool trace_rasterize(const struct arrangement *arranged, xgfx_frame *frame)
{
    struct trace_subject *subject = frame->subject;
    struct arrangement copy = *arranged;
    xgfx_model models[MAX_MODELS];
    copy.scene.objects = copy.objects;
    for (size_t i = 0; i < subject->exhibit.model_count; i++) {
        const xgfx_body *body = &arranged->bodies[i];
        xgfx_mesh *stand_in = &subject->stand_ins[i];
        models[i] = subject->exhibit.models[i];
        if (body->solid && !models[i].mesh.positions) {
            if (!stand_in->positions &&
                !xgfx_implicit_mesh(stand_in, body->solid, body->bounds, STAND_IN_CELLS, &frame->error))
                return false;
            models[i].mesh = *stand_in;
        }
        copy.objects[i].model = &models[i];
        copy.objects[i].style.opacity = arranged->world.depth > 0 ? 1 - 0.7F * body->transmission : 1;
    }
    struct trace_picture *picture = &subject->picture;
    if (xgfx_image_allocate(&picture->rasterized, picture->traced.width, picture->traced.height, &frame->error) &&
        studio_render(&subject->exhibit.studio, &copy.scene, &picture->rasterized, frame))
        return true;
    xgfx_image_release(&picture->rasterized);
    return false;
}

/* Returns the peak signal-to-noise ratio, and draws the difference if there is a target. */
static double subtract(const struct trace_picture *picture, const xgfx_image *target)
{
    const xgfx_image *traced = &picture->traced;
    double squares = 0;
    for (int y = 0; y < traced->height; y++) {
        for (int x = 0; x < traced->width; x++) {
            const xgfx_pixel a = xgfx_image_row(traced, y)[x], b = xgfx_image_row(&picture->rasterized, y)[x];
            int gained[3];
            for (int channel = 0; channel < 3; channel++) {
                const int difference = abs(xgfx_pixel_channel(a, channel) - xgfx_pixel_channel(b, channel));
                squares += difference * difference;
                gained[channel] = xgfx_min_int(DIFFERENCE_GAIN * difference, 255);
            }
            if (target)
                xgfx_image_row(target, y)[x] = xgfx_pixel_of(gained[0], gained[1], gained[2]);
        }
    }
    return 10 * log10(255.0 * 255 * 3 * traced->width * traced->height / squares);
}

void trace_compare(const struct page *page, const struct trace *shown, const struct trace_picture *picture)
{
    const struct plot plot = plot_over(page, page->main);
    const xgfx_image target = page_view(page, page->main);
    const double agreement = fmin(subtract(picture, shown->view == TRACE_DIFFERENCE ? &target : NULL), 99);
    const xgfx_vec2 foot = {(float)target.width / 2, (float)target.height - 1};
    if (shown->view == TRACE_WIPE) {
        plot_wipe(&plot, NULL, &picture->rasterized, &shown->wipe, "traced", "rasterized");
        plot_label(&plot, foot, LABEL_ABOVE, INK_TEXT, "%.1f dB", agreement);
    } else {
        plot_label(&plot, foot, LABEL_ABOVE, INK_TEXT, "%d × |traced − rasterized|, %.1f dB", DIFFERENCE_GAIN,
                   agreement);
    }
}
