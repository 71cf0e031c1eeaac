#include "xgfx/x11/present/link.h"

#include <math.h>
#include <string.h>

static const double first_guess = 500e3; /* bytes a second */
static const double drift = 2e-4;        /* the most by which two quartz clocks differ */
static const double tick = 0.001;        /* of the server's clock */
static const double small_batch = 2048;  /* bytes that tell of the delay, but not of the rate */
static const double lead = 0.008;        /* time to make the next batch in, so that the link does not run dry */

xgfx_link xgfx_link_start(double round_trip)
{
    return (xgfx_link){.rate = first_guess, .round_trip = round_trip, .cleared = -INFINITY};
}

void xgfx_link_sent(xgfx_link *link, size_t bytes, double now)
{
    if (link->flight_count < XGFX_LINK_BATCHES)
        link->flight[link->flight_count++] = (struct xgfx_batch){(double)bytes, now};
}

/* A batch cannot arrive before it was sent, nor after its answer has set out. The second bound is tight whenever the
 * answer is read promptly, so the offset sinks as fast as clocks may drift and is pushed up by it. Small batches on an
 * idle link follow a route that has become longer. */
static void follow_clock(xgfx_link *link, struct xgfx_batch batch, double server_time, double now)
{
    const double delay = server_time - batch.sent;
    const double sunk = isinf(link->cleared) ? delay : link->offset - drift * fmax(batch.sent - link->cleared, 0.05);
    link->round_trip = fmin(link->round_trip, now - batch.sent);
    link->offset = fmin(fmax(sunk, server_time - now + link->round_trip), delay);
    if (batch.bytes < small_batch && batch.sent >= link->cleared) {
        const double growth = fmax(delay - link->offset - batch.bytes / link->rate, 0) / 16;
        link->offset += growth;
        link->round_trip += growth;
    }
}

static double sample_rate(struct xgfx_sample sample)
{
    return sample.bytes / fmax(sample.seconds, tick);
}

/* The median, so that one stall of a fast link, or one burst on a slow one, changes nothing. */
static void add_sample(xgfx_link *link, struct xgfx_sample sample)
{
    link->samples[link->sample_count++ % XGFX_LINK_SAMPLES] = sample;
    const size_t count = link->sample_count < XGFX_LINK_SAMPLES ? link->sample_count : XGFX_LINK_SAMPLES;
    struct xgfx_sample sorted[XGFX_LINK_SAMPLES] = {0};
    for (size_t i = 0; i < count; i++) {
        size_t place = i;
        for (; place > 0 && sample_rate(sorted[place - 1]) > sample_rate(link->samples[i]); place--)
            sorted[place] = sorted[place - 1];
        sorted[place] = link->samples[i];
    }
    link->rate = sample_rate(sorted[count / 2]);
    link->is_limit = sorted[count / 2].seconds >= 5 * tick;
}

void xgfx_link_acknowledged(xgfx_link *link, double server_time, double now)
{
    if (link->flight_count == 0)
        return;
    const struct xgfx_batch batch = link->flight[0];
    memmove(link->flight, link->flight + 1, (size_t)--link->flight_count * sizeof batch);
    follow_clock(link, batch, server_time, now);

    const double cleared = server_time - link->offset, expected = batch.bytes / link->rate;
    const double seconds = fmax(cleared - fmax(batch.sent, link->cleared), 0);
    link->cleared = cleared;

    /* What piled up during a stall arrives all at once, and the time of a batch that should pass in a few ticks is
     * mostly noise. Neither is a measure, unless it was slow. */
    const bool stalled = seconds > 2 * expected + 50 * tick, piled_up = batch.sent < link->stall_end;
    const bool telling = expected >= 8 * tick && !(piled_up && seconds < expected);
    if (batch.bytes >= small_batch && (stalled || telling))
        add_sample(link, (struct xgfx_sample){batch.bytes, seconds});
    if (stalled)
        link->stall_end = cleared;
}

double xgfx_link_budget(const xgfx_link *link, double seconds)
{
    return fmax(link->rate * seconds, 2 * small_batch);
}

double xgfx_link_clears_at(const xgfx_link *link)
{
    double time = link->cleared;
    for (int i = 0; i < link->flight_count; i++)
        time = fmax(time, link->flight[i].sent) + link->flight[i].bytes / link->rate;
    return time;
}

/* The rate spaces the batches evenly. The limit on the bytes in flight, a round trip's worth behind the batch that is
 * arriving, holds when the rate is wrong or the server has stopped. */
double xgfx_link_opens_at(const xgfx_link *link)
{
    double behind = 0;
    for (int i = 1; i < link->flight_count; i++)
        behind += link->flight[i].bytes;
    const bool full = link->flight_count >= XGFX_LINK_BATCHES / 2 || behind > link->rate * (link->round_trip + lead);
    return full ? INFINITY : xgfx_link_clears_at(link) - lead;
}
