/* A camera's sensor measures one channel at each pixel, through Bayer's filter: red and green in even rows, green and
 * blue in odd ones. The other two channels have to be interpolated. */
#ifndef XGFX_IMAGE_MOSAIC_H
#define XGFX_IMAGE_MOSAIC_H

#include "xgfx/base/monitor.h"
#include "xgfx/image/image.h"

typedef enum xgfx_demosaic {
    XGFX_DEMOSAIC_NEAREST,  /* from the pixel's own 2 x 2 block */
    XGFX_DEMOSAIC_BILINEAR, /* the mean of the neighbours that have the channel */
    XGFX_DEMOSAIC_MALVAR,   /* that, corrected by the curvature of the pixel's own (Malvar, He and Cutler, 2004) */
} xgfx_demosaic;

/* 0 for red, 1 for green and 2 for blue. */
static inline int xgfx_mosaic_channel(int x, int y)
{
    return (x & 1) + (y & 1);
}

/* Both fill a target of the source's size. The mosaic has zero in the channels that were not measured. */
void xgfx_mosaic_capture(const xgfx_image *mosaic, const xgfx_image *scene);
bool xgfx_mosaic_interpolate(const xgfx_image *target, const xgfx_image *mosaic, xgfx_demosaic method,
                             const xgfx_monitor *monitor, xgfx_error *error);

#endif
