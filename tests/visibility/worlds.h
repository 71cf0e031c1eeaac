/* Worlds and cameras that are hard on visibility algorithms. */
#ifndef XGFX_TESTS_VISIBILITY_WORLDS_H
#define XGFX_TESTS_VISIBILITY_WORLDS_H

#include "tests/support/test.h"
#include "xgfx/visibility/sight.h"

enum { WIDTH = 96, HEIGHT = 72 };

/* Up to the soup they are made of convex solids. */
enum world_kind {
    WORLD_SOLIDS,
    WORLD_CYCLE,
    WORLD_PIERCE,
    WORLD_RANDOM,
    WORLD_SOUP,    /* loose triangles, piercing one another */
    WORLD_BOXES,   /* on a lattice, with faces in common planes */
    WORLD_LATTICE, /* triangles on a lattice, some of them twice or without area */
    WORLD_KNOT,    /* a mesh of 384 triangles */
    WORLD_KINDS
};

struct trial {
    xgfx_world world;
    xgfx_sight_cache cache;
    xgfx_camera camera;

    enum world_kind kind;
    int seed;
    xgfx_random random;
};

void trial_build(struct trial *trial, enum world_kind kind, int seed);
void trial_finish(struct trial *trial);
void trial_release(struct trial *trial);

/* Any projection, from outside, from inside, or exactly along the lattice. */
xgfx_camera random_camera(xgfx_random *random);

/* Straight down the z axis, with 12 pixels to a unit and the origin in the middle. */
xgfx_camera front_camera(void);

void add_box(xgfx_world *world, xgfx_dvec3 low, xgfx_dvec3 high, const char *name);
void add_soup(xgfx_world *world, xgfx_random *random, int triangles, float reach);
void add_polygon(xgfx_world *world, const xgfx_dvec3 *points, int count);

/* For each kind of world: a few, or as many as XGFX_SEEDS says. */
int seed_count(void);

/* Each kind of world, from that many random cameras. */
void each_trial(void (*check)(struct trial *trial));

/* Runs to the end, and fails the test on an error. */
xgfx_sight trial_run(struct trial *trial, xgfx_sight_desc desc);

#endif
