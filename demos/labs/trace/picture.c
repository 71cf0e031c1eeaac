/* In a window the picture comes in stages, each with four times the rays of the one before. */
#include <stdio.h>
#include <string.h>

#include "demos/labs/trace/trace.h"
#include "xgfx/base/clock.h"

/* Stage 0 has a ray for every 16 x 16 pixels, and stage 4 one for each. The last has all the samples. */
enum { LAST_STAGE = 5 };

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

/* Goes back to stage 0 if anything has changed. Without a window, each picture is traced anew. */
static bool renew(struct trace_picture *picture, const struct trace *shown, xgfx_frame *frame, xgfx_rect size)
{
    const bool same_size = picture->traced.width == size.width && picture->traced.height == size.height;
    if (frame->live && same_size && memcmp(picture->values, (const unsigned char *)shown, sizeof picture->values) == 0)
        return true;
    memcpy(picture->values, shown, sizeof picture->values);
    picture->stage = 0;
    xgfx_image_release(&picture->rasterized);
    if (same_size)
        return true;
    xgfx_image_release(&picture->traced);
    return xgfx_image_allocate(&picture->traced, size.width, size.height, &frame->error);
}

/* The finest one that will be there at once. */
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
    const xgfx_trace_options options = {.left = part.x,
                                        .top = part.y,
                                        .supersampling = shown->supersampling,
                                        .draft = block_of(stage),
                                        .pool = subject->pool,
                                        .monitor = frame->options.monitor};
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

static void compose(const struct page *page, const struct trace *shown, const struct trace_picture *picture)
{
    const xgfx_image target = page_view(page, page->main);
    const xgfx_rect part = needed_part(page, shown);
    const xgfx_image traced = xgfx_image_view(&picture->traced, part);
    xgfx_image_copy(&target, part.x, part.y, &traced);
    if (shown->view != TRACE_PICTURE)
        trace_compare(page, shown, picture);
}

void trace_draw_picture(struct page *page, const struct trace *shown, const struct arrangement *arranged,
                        const struct ray_tree *tree)
{
    xgfx_frame *frame = page->frame;
    struct trace_subject *subject = frame->subject;
    struct trace_picture *picture = &subject->picture;
    const double deadline = frame->moving ? xgfx_seconds() + frame_budget : INFINITY;
    if (!renew(picture, shown, frame, page->main))
        return;
    if (picture->stage == 0 && !refine(page, shown, first_stage(picture, frame)))
        return;
    if (shown->view != TRACE_PICTURE && !picture->rasterized.pixels && !trace_rasterize(arranged, frame))
        return;
    for (;;) {
        compose(page, shown, picture);
        ray_tree_draw(page, tree);
        if (picture->stage > LAST_STAGE || xgfx_seconds() + seconds_for(picture, picture->stage) > deadline)
            break;
        xgfx_frame_show(frame);
        if (!refine(page, shown, picture->stage))
            return;
    }
    snprintf(frame->status, sizeof frame->status, "%.2f million rays in %.2f s", (double)picture->rays / 1e6,
             picture->seconds);
}
