/* Vectors and matrices as read-outs on a page. */
#ifndef XGFX_DEMOS_SOLID_READOUT_H
#define XGFX_DEMOS_SOLID_READOUT_H

#include "demos/kit/kit.h"
#include "xgfx/math/matrix.h"

/* Where there are three columns of read-outs, goes on in the next. */
void note_next_column(struct page *page);

/* A plot among the read-outs, as high as there is room for. False if there is too little. */
bool note_plot(struct page *page, struct plot *plot, const struct plot_desc *desc);

/* With a swatch, unless `ink` is 0. */
void note_vector(struct page *page, xgfx_pixel ink, const char *name, xgfx_vec3 vector);
void note_mat4(struct page *page, const char *name, const xgfx_mat4 *matrix, const xgfx_pixel *inks);

#endif
