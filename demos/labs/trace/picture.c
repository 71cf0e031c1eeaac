/* In a window the picture comes in stages, each with four times the rays of the one before. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "demos/labs/trace/trace.h"
#include "xgfx/base/clock.h"

/* Stage 0 has a ray for every 16 x 16 pixels, and stage 4 one for each. The last has all the samples. */
enum { LAST_STAGE = 5, STAND_IN_CELLS = 56, DIFFERENCE_GAIN = 4 };

/* What a frame may take while the user drags, in seconds. */
static const double frame_budget = 0.03;

static int block_of(int stage)
{
    return stage == LAST_STAGE ? 0 : 16 >> stage;
}

/* A guess from the stage that was traced last. Of the last stage, it says only that it is too slow for a drag. */
static double seconds_for(const struct trace_picture *picture, int stage)
{
    const double pixels = (double)picture->traced.width * picture->traced.height, block = block_of(stage);
    return stage == LAST_STAGE ? INFINITY : picture->seconds_a_pixel * pixels / (block * block);
}

static bool resize(xgfx_image *image, xgfx_rect size, xgfx_error *error)
{
    if (image->width == size.width && image->height == size.height)
        return true;
    xgfx_image_release(image);
    return xgfx_image_allocate(image, size.width, size.height, error);
}

/* Starts anew if anything has changed, with the finest stage that will be there at once. */
static bool begin(struct trace_picture *picture, const struct trace *shown, xgfx_frame *frame, xgfx_rect size,
                  bool *blank)
{
    const bool same = frame->live && picture->traced.width == size.width && picture->traced.height == size.height &&
                      memcmp(picture->values, (const unsigned char *)shown, sizeof picture->values) == 0;
    *blank = !same || picture->stage == 0;
    if (!*blank)
        return true;
    memcpy(picture->values, shown, sizeof picture->values);
    picture->has_rasterized = false;
    picture->stage = 0;
    return resize(&picture->traced, size, &frame->error);
}

static int first_stage(const struct trace_picture *picture, const xgfx_frame *frame)
{
    int stage = frame->live ? 0 : LAST_STAGE;
    while (stage < LAST_STAGE && picture->seconds_a_pixel > 0 && seconds_for(picture, stage + 1) < frame_budget)
        stage++;
    return stage;
}

/* The part of the picture that --region keeps. A comparison needs all of it. */
static xgfx_rect needed_part(const struct page *page, const struct trace *shown)
{
    const bool whole = xgfx_rect_is_empty(page->frame->options.region) || shown->view != TRACE_PICTURE;
    const xgfx_rect part = whole ? page->main : xgfx_rect_intersect(page->main, page->frame->options.region);
    return (xgfx_rect){part.x - page->main.x, part.y - page->main.y, part.width, part.height};
}

static bool refine(const struct page *page, const struct trace *shown, int stage)
{
    xgfx_frame *frame = page->frame;
    struct trace_subject *subject = frame->subject;
    struct trace_picture *picture = &subject->picture;
    const xgfx_rect part = needed_part(page, shown);
    const xgfx_image target = xgfx_image_view(&picture->traced, part);
    const xgfx_trace_options options = {part.x,          part.y,        shown->supersampling,
                                        block_of(stage), subject->pool, frame->options.monitor};
    const double start = xgfx_seconds();
    uint64_t rays = 0;
    if (!xgfx_trace_picture(&subject->tracer, &target, &options, &rays, &frame->error))
        return false;
    picture->rays = rays;
    picture->seconds = xgfx_seconds() - start;
    if (options.draft)
        picture->seconds_a_pixel =
            picture->seconds * options.draft * options.draft / picture->traced.width / picture->traced.height;
    const bool complete = options.draft == 1 && shown->supersampling == 1 && subject->tracer.pass.sample_count == 1;
    picture->stage = complete ? LAST_STAGE + 1 : stage + 1;
    return true;
}

/* The rasterizer gets triangles in place of the solids, and glass that is merely translucent. */
static bool rasterize(struct trace_subject *subject, const struct trace_stage *stage, xgfx_frame *frame)
{
    struct trace_stage copy = *stage;
    copy.scene.objects = copy.objects;
    for (size_t i = 0; i < subject->piece_count; i++) {
        const xgfx_body *body = &stage->bodies[i];
        xgfx_mesh *mesh = &subject->models[i].mesh;
        if (body->solid && !mesh->positions &&
            !xgfx_implicit_mesh(mesh, body->solid, body->bounds, STAND_IN_CELLS, &frame->error))
            return false;
        copy.objects[i].style.opacity = stage->world.depth > 0 ? 1 - 0.7F * body->transmission : 1;
    }
    struct trace_picture *picture = &subject->picture;
    picture->has_rasterized = resize(&picture->rasterized, xgfx_image_bounds(&picture->traced), &frame->error) &&
                              studio_render(&subject->studio, &copy.scene, &picture->rasterized, frame);
    return picture->has_rasterized;
}

/* Returns the peak signal-to-noise ratio, and draws the difference if there is a target. */
static double compare(const struct trace_picture *picture, const xgfx_image *target)
{
    const xgfx_image *traced = &picture->traced;
    double squares = 0;
    for (int y = 0; y < traced->height; y++) {
        for (int x = 0; x < traced->width; x++) {
            const xgfx_pixel a = xgfx_image_row(traced, y)[x], b = xgfx_image_row(&picture->rasterized, y)[x];
            xgfx_pixel shown = 0xff000000;
            for (int shift = 0; shift < 24; shift += 8) {
                const int difference = abs((int)(a >> shift & 255) - (int)(b >> shift & 255));
                squares += difference * difference;
                shown |= (xgfx_pixel)xgfx_min_int(DIFFERENCE_GAIN * difference, 255) << shift;
            }
            if (target)
                xgfx_image_row(target, y)[x] = shown;
        }
    }
    return 10 * log10(255.0 * 255 * 3 * traced->width * traced->height / squares);
}

static void compose(const struct page *page, const struct trace *shown, const struct trace_picture *picture)
{
    const struct plot plot = plot_over(page, page->main);
    const xgfx_image target = page_view(page, page->main);
    const xgfx_rect part = needed_part(page, shown);
    const xgfx_image traced = xgfx_image_view(&picture->traced, part);
    xgfx_image_copy(&target, part.x, part.y, &traced);
    if (shown->view == TRACE_PICTURE)
        return;
    const double agreement = compare(picture, shown->view == TRACE_DIFFERENCE ? &target : NULL);
    const xgfx_vec2 foot = {(float)target.width / 2, (float)target.height - 1};
    if (shown->view == TRACE_WIPE)
        plot_wipe(&plot, NULL, &picture->rasterized, &shown->wipe, "traced", "rasterized");
    plot_label(&plot, foot, LABEL_ABOVE, INK_TEXT, "%s%.1f dB",
               shown->view == TRACE_WIPE ? "" : "4 × |traced − rasterized|, ", fmin(agreement, 99));
}

void trace_draw_picture(struct page *page, const struct trace *shown, const struct trace_stage *stage,
                        void (*overlay)(const struct page *page, const void *user), const void *user)
{
    xgfx_frame *frame = page->frame;
    struct trace_subject *subject = frame->subject;
    struct trace_picture *picture = &subject->picture;
    const double deadline = frame->moving ? xgfx_seconds() + frame_budget : INFINITY;
    bool blank;
    if (!begin(picture, shown, frame, page->main, &blank) ||
        (blank && !refine(page, shown, first_stage(picture, frame))) ||
        (shown->view != TRACE_PICTURE && !picture->has_rasterized && !rasterize(subject, stage, frame)))
        return;
    for (;;) {
        compose(page, shown, picture);
        overlay(page, user);
        if (picture->stage > LAST_STAGE || xgfx_seconds() + seconds_for(picture, picture->stage) > deadline)
            break;
        xgfx_frame_show(frame);
        if (!refine(page, shown, picture->stage))
            return;
    }
    snprintf(frame->status, sizeof frame->status, "%.2f million rays in %.2f s", (double)picture->rays / 1e6,
             picture->seconds);
}
