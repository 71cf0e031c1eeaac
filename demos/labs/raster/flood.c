/* The view of flood fill. */
#include "demos/labs/raster/raster.h"

/* The fill paints waiting pixels amber. Its observer recolours those that it has taken, from early to late. */
struct flood {
    xgfx_image work, picture; /* the latter as it was after the wanted step */
    size_t taken, wanted, total, most_waiting;
    xgfx_flood_step last;
};

static void on_flood_step(void *user, const void *item)
{
    struct flood *flood = user;
    const xgfx_flood_step *step = item;
    flood->most_waiting = step->waiting > flood->most_waiting ? step->waiting : flood->most_waiting;
    if (++flood->taken > flood->wanted)
        return;
    xgfx_image_row(&flood->work, step->pixel.y)[step->pixel.x] =
        xgfx_pixel_mix(0xff2f5fd0U, INK_CYAN, (uint32_t)(255 * flood->taken / flood->total));
    flood->last = *step;
    if (flood->taken == flood->wanted)
        xgfx_image_copy(&flood->picture, 0, 0, &flood->work);
}

static int neighbours_of(const struct raster *shown)
{
    return shown->algorithm == FLOOD4 ? 4 : 8;
}

static bool run_flood(struct flood *flood, xgfx_frame *frame, const struct raster *shown)
{
    flood->taken = 0;
    if (!raster_copy_bitmap(&flood->work, frame, shown->walls))
        return false;
    const bool filled = xgfx_flood_fill(&flood->work, nearest_pixel(shown->seed), INK_AMBER, neighbours_of(shown),
                                        shown->order, &(xgfx_observer){on_flood_step, flood});
    flood->total = flood->taken;
    xgfx_image_release(&flood->work);
    return filled || XGFX_FAIL_MEMORY(&frame->error);
}

void raster_report_flood(xgfx_report *report, xgfx_frame *frame, const struct raster *shown)
{
    struct flood flood = {0};
    if (!run_flood(&flood, frame, shown))
        return;
    report_number(report, "count", (double)flood.total);
    report_number(report, "most-waiting", (double)flood.most_waiting);
}

static void note_flood(struct page *page, const struct raster *shown, const struct flood *flood)
{
    note_key(page, INK_BLUE, "Taken, dark to light", "%zu", flood->wanted);
    note_key(page, INK_AMBER, shown->order == XGFX_FLOOD_QUEUE ? "In the queue" : "On the stack", "%zu",
             flood->last.waiting);
    if (flood->wanted > 0)
        note_value(page, "Last taken", "(%d, %d), adding %zu", flood->last.pixel.x, flood->last.pixel.y,
                   flood->last.added);
    note_value(page, "Most that ever wait", "%zu", flood->most_waiting);
    note_heading(page, "Until none waits");
    note_formula(page, INK_BLUE,
                 "Take the %s waiting pixel. Paint those of its %d neighbours that have the seed's old colour, and let "
                 "them wait.",
                 shown->order == XGFX_FLOOD_QUEUE ? "oldest" : "newest", neighbours_of(shown));
    note_text(page, INK_MUTED,
              "A queue spreads like a wave. A stack runs ahead as recursion would, and holds far more pixels.");
}

/* The first run counts the steps, and the second shows them. */
void raster_draw_flood(struct page *page, const struct raster *shown)
{
    xgfx_frame *frame = page->frame;
    struct flood flood = {0};
    if (!run_flood(&flood, frame, shown) || !xgfx_monitor_progress(frame->options.monitor, 0.5F, &frame->error))
        return;
    flood.wanted = page_steps(page, flood.total);
    if (raster_copy_bitmap(&flood.picture, frame, shown->walls) && run_flood(&flood, frame, shown)) {
        const struct plot plot = raster_show_bitmap(page, shown, &flood.picture);
        if (flood.wanted > 0 && flood.wanted < flood.total && !page->bare)
            plot_pixel_frame(&plot, flood.last.pixel.x, flood.last.pixel.y, INK_TEXT);
        handle_point(&plot, &shown->seed, 1, "seed", INK_TEXT);
    }
    xgfx_image_release(&flood.picture);
    note_flood(page, shown, &flood);
}
