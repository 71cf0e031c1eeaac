/* Which colours an image has, and how much of each: all that is needed to choose its palette. */
#ifndef XGFX_IMAGE_CENSUS_H
#define XGFX_IMAGE_CENSUS_H

#include "xgfx/image/palette.h"

typedef struct xgfx_shade {
    xgfx_vec3 color; /* from 0 to 255 */
    float pixels;
} xgfx_shade;

typedef struct xgfx_census {
    xgfx_shade *shades;
    int count;
} xgfx_census;

enum { XGFX_MAX_SHADES = 32768 };

/* The image is not empty. Exact if it has at most XGFX_MAX_SHADES colours. Otherwise colours that differ only in their
 * lowest bits, as few bits as will do, count as one shade at their mean. */
bool xgfx_census_take(xgfx_census *census, const xgfx_image *image, xgfx_error *error);

/* The same with a lower limit on the number of shades, from a census in place of the image. */
bool xgfx_census_coarsen(xgfx_census *coarse, const xgfx_census *census, int limit, xgfx_error *error);
void xgfx_census_release(xgfx_census *census);

/* A sum of shades, from which their mean and their spread follow. */
typedef struct xgfx_cluster {
    double pixels, red, green, blue;
} xgfx_cluster;

static inline void xgfx_cluster_add(xgfx_cluster *cluster, xgfx_shade shade)
{
    cluster->pixels += shade.pixels;
    cluster->red += (double)shade.pixels * shade.color.x;
    cluster->green += (double)shade.pixels * shade.color.y;
    cluster->blue += (double)shade.pixels * shade.color.z;
}

/* Of a cluster that is not empty. */
static inline xgfx_vec3 xgfx_cluster_mean(const xgfx_cluster *cluster)
{
    const double share = 1 / cluster->pixels;
    return (xgfx_vec3){(float)(cluster->red * share), (float)(cluster->green * share), (float)(cluster->blue * share)};
}

#endif
