/* "Explain this pixel" for the 3D labs: a card on the canvas, and the same lines in a report. */
#ifndef XGFX_DEMOS_SOLID_EXPLAIN_H
#define XGFX_DEMOS_SOLID_EXPLAIN_H

#include "widgets/app.h"
#include "xgfx/render/explain.h"

/* A pixel that was followed through the pipeline. It points at the scene, and is valid until the studio draws again. */
struct probe {
    int x, y;
    xgfx_explanation why;
};

/* In a picture of that size, with the studio of the exhibit that the frame's subject begins with. Fails the frame if
 * the pixel is outside. */
bool explain_follow(struct probe *probe, const xgfx_scene *scene, int width, int height, xgfx_vec2 pixel,
                    xgfx_frame *frame);

void explain_report(xgfx_report *report, const struct probe *probe);

/* The picture lies in `area` of the frame. */
void explain_draw(const xgfx_frame *frame, xgfx_rect area, const struct probe *probe);

/* Ctrl+click chooses the pixel, and Esc lets go of it. */
bool explain_input(const xgfx_event *event, xgfx_vec2 *pixel);

#define EXPLAIN_HINTS "Ctrl+click\tExplain this pixel; Esc closes it\n"

#endif
