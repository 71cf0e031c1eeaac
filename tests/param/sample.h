/* A table with a row of every kind, for the tests and the fuzzer. */
#ifndef XGFX_TESTS_PARAM_SAMPLE_H
#define XGFX_TESTS_PARAM_SAMPLE_H

#include "xgfx/param/param.h"

struct lens {
    float distance;
    xgfx_vec3 eye;
    float fov;
};

struct sample {
    bool smooth;
    int secret; /* not a parameter */
    int step_count;
    int shading;
    struct lens lens;
    xgfx_rgb color;
    xgfx_vec2 from;
    char caption[40];
    char texture[XGFX_VALUE_SIZE];
    int size[2];
};

static const xgfx_param lens_params[] = {
    XGFX_GROUP(.label = "Lens"),
    XGFX_FLOAT(struct lens, distance, .initial = "5", .automatic = true, .pins = "eye"),
    XGFX_VECTOR(struct lens, eye, .automatic = true, .resets = "distance"),
    XGFX_FLOAT(struct lens, fov, .initial = "45", .min = 0.1F, .max = 179),
    {0},
};

static inline bool is_smooth(const void *values)
{
    return ((const struct sample *)values)->smooth;
}

static const xgfx_param sample_params[] = {
    XGFX_BOOL(struct sample, smooth, .initial = "on"),
    XGFX_INT(struct sample, step_count, .min = 2, .max = 256),
    XGFX_CHOICE(struct sample, shading, .choices = "flat|gouraud|phong", .initial = "phong"),
    XGFX_TABLE(struct sample, lens, .table = lens_params, .visible = is_smooth),
    XGFX_COLOR(struct sample, color, .initial = "#d9a066"),
    XGFX_VECTOR(struct sample, from, .initial = "1,2"),
    XGFX_TEXT(struct sample, caption, .initial = "hello"),
    XGFX_FILE(struct sample, texture, .choices = "png"),
    XGFX_SIZE(struct sample, size, .help = "Size"),
    {0},
};

#endif
