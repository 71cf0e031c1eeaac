#include "xgfx/x11/present/presenter.h"

#include <math.h>
#include <string.h>

#include "xgfx/math/scalar.h"
#include "xgfx/x11/present/format.h"

/* Seconds of the link. */
static const double still_budget = 0.04; /* a menu comes in one piece */
static const double piece_budget = 0.02; /* the longest that refining delays an answer to input */
static const double rest_delay = 0.12;   /* without a new picture, before refining is worth it */

/* Bytes a second at which the server would take longer to enlarge a draft than to receive the picture. */
static const double fast_rate = 50e6;

enum {
    FINISH_BYTES = XGFX_WIRE_COPY + 24, /* the copy to the window, and the marker */
    NARROW = 128, /* pixels: wider than a knob with its number, and narrower than the colour square */
};

static xgfx_rect sweep_bounds(xgfx_sweep sweep)
{
    return xgfx_rect_union(sweep.current, sweep.next);
}

void xgfx_presenter_damage(xgfx_presenter *presenter, xgfx_rect area)
{
    area = xgfx_rect_intersect(area, xgfx_image_bounds(&presenter->sent));
    xgfx_zone still = xgfx_zone_without(area, presenter->picture);
    xgfx_zone_add(&still, xgfx_rect_intersect(area, presenter->sharp));
    const xgfx_zone moving = xgfx_zone_without(xgfx_rect_intersect(area, presenter->picture), presenter->sharp);
    presenter->still.next = xgfx_rect_union(presenter->still.next, xgfx_zone_bounds(&still));
    presenter->moving = xgfx_rect_union(presenter->moving, xgfx_zone_bounds(&moving));
}

/* Forgets what is owed, but for the part that may be a draft. The caller damages the rest anew. */
static void restart(xgfx_presenter *presenter, xgfx_rect rough)
{
    presenter->still = (xgfx_sweep){0};
    presenter->moving = (xgfx_rect){0};
    presenter->rough = (xgfx_sweep){.next = rough};
}

void xgfx_presenter_set_picture(xgfx_presenter *presenter, xgfx_rect area, xgfx_rect sharp)
{
    area = xgfx_rect_intersect(area, xgfx_image_bounds(&presenter->sent));
    sharp = xgfx_rect_intersect(sharp, area);
    if (memcmp(&area, &presenter->picture, sizeof area) == 0 && memcmp(&sharp, &presenter->sharp, sizeof sharp) == 0)
        return;
    /* What is owed may have changed sides. */
    const xgfx_rect owed = xgfx_rect_union(xgfx_rect_union(sweep_bounds(presenter->still), presenter->moving),
                                           sweep_bounds(presenter->rough));
    presenter->picture = area;
    presenter->sharp = sharp;
    restart(presenter, xgfx_rect_intersect(owed, area));
    xgfx_presenter_damage(presenter, owed);
}

bool xgfx_presenter_fit(xgfx_presenter *presenter, xgfx_pixel background)
{
    xgfx_image sent;
    if (!xgfx_image_allocate(&sent, presenter->image->width, presenter->image->height, NULL))
        return false;
    xgfx_image_fill(&sent, background | XGFX_SENT_EXACT);
    xgfx_image_copy(&sent, 0, 0, &presenter->sent);
    xgfx_image_release(&presenter->sent);
    presenter->sent = sent;
    const xgfx_rect all = xgfx_image_bounds(&sent);
    presenter->picture = xgfx_rect_intersect(presenter->picture, all);
    presenter->sharp = xgfx_rect_intersect(presenter->sharp, all);
    restart(presenter, xgfx_rect_intersect(sweep_bounds(presenter->rough), all));
    presenter->factor = xgfx_max_int(presenter->factor, 1);
    xgfx_presenter_damage(presenter, all);
    return true;
}

void xgfx_presenter_release(xgfx_presenter *presenter)
{
    xgfx_image_release(&presenter->sent);
    xgfx_plan_release(&presenter->plan);
    xgfx_draft_release(&presenter->draft);
}

xgfx_rect xgfx_scroll_pixels(const xgfx_image *image, xgfx_rect area, int distance)
{
    const xgfx_image view = xgfx_image_view(image, area);
    if (distance <= -view.height || distance >= view.height)
        return (xgfx_rect){0};
    xgfx_image_copy(&view, 0, distance, &view);
    area = xgfx_rect_intersect(area, xgfx_image_bounds(image));
    return xgfx_rect_intersect(area, (xgfx_rect){area.x, area.y - distance, area.width, area.height});
}

/* The record moves with the pixels, states and all. Whatever is then still wrong shows up in the next comparison. */
void xgfx_presenter_scroll(xgfx_presenter *presenter, xgfx_rect area, int distance)
{
    xgfx_presenter_damage(presenter, area);
    if (presenter->sink.dithers && distance % XGFX_DITHER_SIDE != 0)
        return;
    const xgfx_rect from = xgfx_scroll_pixels(&presenter->sent, area, distance);
    if (xgfx_rect_is_empty(from))
        return;
    presenter->sink.move(presenter->sink.context, from, distance);
    presenter->batch_size += XGFX_WIRE_COPY;
    presenter->rough.next = xgfx_rect_union(presenter->rough.next, xgfx_rect_intersect(area, presenter->picture));
}

static void finish_batch(xgfx_presenter *presenter, double now)
{
    if (presenter->batch_size == 0)
        return;
    presenter->sink.finish(presenter->sink.context);
    xgfx_link_sent(presenter->link, presenter->batch_size + FINISH_BYTES, now);
    presenter->batch_size = 0;
}

static void send_plan(xgfx_presenter *presenter)
{
    const xgfx_plan *plan = &presenter->plan;
    if (plan->count > 0)
        presenter->sink.paint(presenter->sink.context, presenter->image, plan);
    for (size_t i = 0; i < plan->count; i++)
        xgfx_record_sent(&presenter->sent, presenter->image, plan->patches[i].area, XGFX_SENT_EXACT);
    presenter->batch_size += plan->bytes;
}

/* A plan for the exact pixels of `area`, as many as pass in that time. Of `skipped` it takes only the sharp part. */
static xgfx_plan_desc describe(const xgfx_presenter *presenter, xgfx_rect area, xgfx_rect skipped, double seconds)
{
    xgfx_plan_desc desc = {.wanted = presenter->image,
                           .sent = &presenter->sent,
                           .zone = xgfx_zone_without(area, skipped),
                           .pixel_bytes = presenter->sink.pixel_bytes,
                           .repeats = !presenter->sink.dithers,
                           .budget = (size_t)xgfx_link_budget(presenter->link, seconds)};
    xgfx_zone_add(&desc.zone, xgfx_rect_intersect(xgfx_rect_intersect(area, skipped), presenter->sharp));
    return desc;
}

/* Sends the next rows of a sweep. */
static bool send_piece(xgfx_presenter *presenter, xgfx_sweep *sweep, xgfx_rect skipped)
{
    if (xgfx_rect_is_empty(sweep->current))
        *sweep = (xgfx_sweep){.current = sweep->next};
    xgfx_rect *rows = &sweep->current;
    const xgfx_plan_desc desc = describe(presenter, *rows, skipped, piece_budget);
    if (!xgfx_plan_make(&presenter->plan, &desc))
        return false;
    send_plan(presenter);
    const xgfx_rect zone = xgfx_zone_bounds(&desc.zone);
    const int end = presenter->plan.end_row;
    *rows = (xgfx_rect){rows->x, end, rows->width, zone.y + zone.height - end};
    return true;
}

/* If it is too much for one turn, the narrow things go first: a knob and its number must not wait for the colour square
 * that they change. */
static bool send_still(xgfx_presenter *presenter)
{
    xgfx_plan_desc desc = describe(presenter, sweep_bounds(presenter->still), presenter->picture, still_budget);
    if (!xgfx_plan_make(&presenter->plan, &desc))
        return false;
    const xgfx_rect all = xgfx_zone_bounds(&desc.zone);
    if (presenter->plan.end_row == all.y + all.height) {
        send_plan(presenter);
        presenter->still = (xgfx_sweep){0};
        return true;
    }
    desc.widest = NARROW;
    if (!xgfx_plan_make(&presenter->plan, &desc))
        return false;
    send_plan(presenter);
    return send_piece(presenter, &presenter->still, presenter->picture);
}

/* The bytes that a frame may take. Where the round trip is long anyway, or drafts are dear, a frame gets more time,
 * and so more detail. */
static double frame_budget(const xgfx_presenter *presenter)
{
    const double shortest = presenter->sink.scales ? 1.0 / 32 : 1.0 / 16, longest = 1.0 / 11;
    return xgfx_link_budget(presenter->link, fmin(fmax(0.75 * presenter->link->round_trip, shortest), longest));
}

/* Bytes fall with the square of the factor, so one draft tells which factor fits. The margin keeps the factor from
 * flickering between two values. */
static bool fit_draft(xgfx_presenter *presenter, xgfx_rect changed, double budget)
{
    static const double margin = 1.06;
    const xgfx_sink *sink = &presenter->sink;
    xgfx_draft_desc desc = {.wanted = presenter->image,
                            .sent = &presenter->sent,
                            .picture = presenter->picture,
                            .sharp = presenter->sharp,
                            .changed = changed,
                            .factor = presenter->factor,
                            .pixel_bytes = sink->draft_pixel_bytes,
                            .scales = sink->scales};
    if (desc.factor == 1) {
        const double bytes = (double)presenter->plan.bytes * sink->draft_pixel_bytes / sink->pixel_bytes;
        desc.factor = (int)fmin(ceil(sqrt(bytes / budget)), XGFX_DRAFT_COARSEST);
    }
    for (bool may_refine = true;; may_refine = false) {
        if (!xgfx_draft_make(&presenter->draft, &desc))
            return false;
        const double fitting = desc.factor * sqrt((double)presenter->draft.bytes / budget);
        if (fitting > desc.factor * margin && desc.factor < XGFX_DRAFT_COARSEST)
            desc.factor = (int)fmin(ceil(fitting), XGFX_DRAFT_COARSEST);
        else if (may_refine && fitting * margin < desc.factor - 1)
            desc.factor = (int)ceil(fitting * margin);
        else
            return true;
    }
}

static void send_draft(xgfx_presenter *presenter, double now)
{
    const xgfx_draft *draft = &presenter->draft;
    presenter->sink.draft(presenter->sink.context, draft);
    for (size_t i = 0; i < draft->shown_count; i++)
        xgfx_record_sent(&presenter->sent, presenter->image, draft->shown[i], XGFX_SENT_DRAFTED);
    presenter->rough = (xgfx_sweep){.next = xgfx_rect_union(sweep_bounds(presenter->rough), draft->bounds)};
    presenter->batch_size += draft->bytes;
    presenter->factor = draft->factor;
    finish_batch(presenter, now);
    presenter->rest_time = xgfx_link_clears_at(presenter->link) + rest_delay;
}

static bool send_picture(xgfx_presenter *presenter, double now)
{
    /* With no repeats, or a picture drawn small and enlarged would seem to fit, and then be drawn large again. */
    const xgfx_plan_desc desc = {.wanted = presenter->image,
                                 .sent = &presenter->sent,
                                 .zone = xgfx_zone_without(presenter->moving, presenter->sharp),
                                 .pixel_bytes = presenter->sink.pixel_bytes,
                                 .keeps_drafts = true};
    presenter->moving = (xgfx_rect){0};
    if (!xgfx_plan_make(&presenter->plan, &desc))
        return false;
    if (presenter->plan.count == 0)
        return true;
    const double budget = frame_budget(presenter);
    if ((double)presenter->plan.bytes <= budget || presenter->link->rate >= fast_rate) {
        send_plan(presenter);
        presenter->factor = 1;
        return true;
    }
    /* Until the link has proved slow, exact pieces go out, and measure it. */
    const xgfx_rect changed = presenter->plan.bounds;
    if (presenter->link->is_limit && !fit_draft(presenter, changed, budget))
        return false;
    if (presenter->link->is_limit && presenter->draft.helps)
        send_draft(presenter, now);
    else
        presenter->rough.next = xgfx_rect_union(presenter->rough.next, changed);
    return true;
}

bool xgfx_presenter_send(xgfx_presenter *presenter, double now)
{
    if (!xgfx_rect_is_empty(sweep_bounds(presenter->still)) && !send_still(presenter))
        return false;
    finish_batch(presenter, now);
    if (!xgfx_rect_is_empty(presenter->moving)) {
        if (!send_picture(presenter, now))
            return false;
        finish_batch(presenter, now);
        presenter->ready_time = xgfx_link_clears_at(presenter->link);
    }
    const bool refines = now >= presenter->rest_time && !xgfx_rect_is_empty(sweep_bounds(presenter->rough));
    if (refines && !send_piece(presenter, &presenter->rough, (xgfx_rect){0}))
        return false;
    finish_batch(presenter, now);
    return true;
}

double xgfx_presenter_sends_at(const xgfx_presenter *presenter)
{
    const double opens = xgfx_link_opens_at(presenter->link);
    if (!xgfx_rect_is_empty(xgfx_rect_union(sweep_bounds(presenter->still), presenter->moving)))
        return opens;
    return xgfx_rect_is_empty(sweep_bounds(presenter->rough)) ? INFINITY : fmax(opens, presenter->rest_time);
}

/* A picture waits only for the picture before it. If it also waited for the panel or for refining, which take the link
 * the moment that it opens, it might never be drawn. */
double xgfx_presenter_ready_at(const xgfx_presenter *presenter)
{
    if (!xgfx_rect_is_empty(presenter->moving))
        return INFINITY;
    return fmin(presenter->ready_time, xgfx_link_opens_at(presenter->link));
}
