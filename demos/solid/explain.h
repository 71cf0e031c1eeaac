/* "Explain this pixel" for the 3D labs: a card on the canvas, and the same lines in a report. */
#ifndef XGFX_DEMOS_SOLID_EXPLAIN_H
#define XGFX_DEMOS_SOLID_EXPLAIN_H

#include "widgets/app.h"
#include "xgfx/render/explain.h"

enum { MAX_FACTS = 64 };

struct fact {
    const char *heading; /* of the step that begins here, or NULL */
    char name[24];
    int count;
    double values[7];
    bool is_light;  /* the first three values are a colour in linear light */
    bool secondary; /* left off a card that has no room */
};

/* From the triangle to the pixel's value, step by step. */
struct facts {
    int count;
    struct fact list[MAX_FACTS];
    xgfx_pixel pixel;
    bool has_triangle;
    xgfx_vec2 triangle[3], place; /* on the screen */
};

bool explain_pixel(xgfx_renderer *renderer, const xgfx_scene *scene, int width, int height, xgfx_vec2 pixel,
                   const xgfx_render_options *options, struct facts *facts, xgfx_error *error);
void explain_report(xgfx_report *report, const struct facts *facts);
void explain_draw(const xgfx_frame *frame, const struct facts *facts);

/* Ctrl+click chooses the pixel, and Esc lets go of it. */
bool explain_input(const xgfx_event *event, xgfx_vec2 *pixel);

#define EXPLAIN_HINTS "Ctrl+click\tExplain this pixel; Esc closes it\n"

#endif
