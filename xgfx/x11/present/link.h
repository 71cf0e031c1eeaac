/* A model of the way to the server, learnt from acknowledgements. Each batch of requests ends with a marker, which the
 * server answers with the time on its own clock. Arrival times from that clock do not suffer when the client is late in
 * reading them. All times are in seconds. */
#ifndef XGFX_X11_PRESENT_LINK_H
#define XGFX_X11_PRESENT_LINK_H

#include "xgfx/base/api.h"

enum { XGFX_LINK_BATCHES = 64, XGFX_LINK_SAMPLES = 5 };

typedef struct xgfx_link {
    double rate;       /* bytes a second; a cautious guess until there is a sample */
    bool is_limit;     /* the link was seen to be that slow; if not, it may be far faster */
    double round_trip; /* when idle */

    struct xgfx_batch {
        double bytes, sent;
    } flight[XGFX_LINK_BATCHES]; /* oldest first */
    int flight_count;

    /* The server's clock when an empty batch arrives, less ours when it left. Taking this from a server time gives the
     * moment, on our clock, at which a batch had all gone onto the link. */
    double offset;
    double cleared;   /* that moment for the batch last acknowledged */
    double stall_end; /* and for the last that took far too long */

    struct xgfx_sample {
        double bytes, seconds;
    } samples[XGFX_LINK_SAMPLES];
    size_t sample_count;
} xgfx_link;

/* The first batch should be empty: it sets the offset. */
xgfx_link xgfx_link_start(double round_trip);
void xgfx_link_sent(xgfx_link *link, size_t bytes, double now);

/* The oldest batch has arrived. */
void xgfx_link_acknowledged(xgfx_link *link, double server_time, double now);

/* The bytes that pass in that time, but never too few to measure the link by. */
double xgfx_link_budget(const xgfx_link *link, double seconds);

/* When the link will have carried what it was given. */
double xgfx_link_clears_at(const xgfx_link *link);

/* When to give it more; INFINITY if that must wait for an acknowledgement. */
double xgfx_link_opens_at(const xgfx_link *link);

#endif
