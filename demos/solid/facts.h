/* What the pipeline did for one pixel, as a list of named numbers. */
#ifndef XGFX_DEMOS_SOLID_FACTS_H
#define XGFX_DEMOS_SOLID_FACTS_H

#include "xgfx/render/explain.h"

enum { MAX_FACTS = 64, MAX_FACT_VALUES = 7 };

/* A card that has no room for all facts leaves out the lowest ranks. */
enum rank { RANK_ESSENTIAL, RANK_DETAIL, RANK_VERTEX, RANK_RARE };

struct fact {
    const char *heading; /* of the step that begins here, or NULL */
    char name[24];
    int count;
    double values[MAX_FACT_VALUES];
    bool is_light; /* the first three values are a colour in linear light */
    enum rank rank;
};

/* From the triangle to the pixel's value, step by step. */
struct facts {
    int count;
    struct fact list[MAX_FACTS];
};

void facts_gather(struct facts *facts, const xgfx_explanation *why);

/* How many texels of level 0 lie between a pixel and the next one along x, and along y. */
xgfx_vec2 footprint_sides(const xgfx_surface_point *point);

/* Where the nearest hit reads the scene's environment. False if it reflects nothing. */
bool find_reflected(const xgfx_explanation *why, xgfx_reflected *reflected);

#endif
