/* A presenter with a simulated server at the end of a simulated link, on simulated time. */
#ifndef XGFX_TESTS_X11_SIMULATOR_H
#define XGFX_TESTS_X11_SIMULATOR_H

#include "xgfx/x11/present/presenter.h"

typedef struct simulator {
    double rate, round_trip; /* the true ones */
    double clock_speed;      /* of the server's clock */
    double now;
    xgfx_image image, server;
    xgfx_link link;
    xgfx_presenter presenter;

    double busy_until;
    double arrivals[XGFX_LINK_BATCHES];
    int arrival_count;
    size_t batch;

    /* Tallies, for a test to clear. */
    size_t bytes;
    int drafts, batches;
    double longest_wait; /* of a batch, before it got onto the link */
} simulator;

/* The image and the server begin with TEST_BACKGROUND. */
void simulator_start(simulator *world, int width, int height, double megabits, double round_trip);
void simulator_stop(simulator *world);
void simulator_resize(simulator *world, int width, int height);

/* Lets that much time pass; or, for INFINITY, as much as it takes until nothing more happens. */
void simulator_run(simulator *world, double seconds);

#endif
