/* K-means: moves a palette's entries to where they leave the least squared error. */
#ifndef XGFX_IMAGE_KMEANS_H
#define XGFX_IMAGE_KMEANS_H

#include "xgfx/image/census.h"

/* Improves `count` entries in place, in at most so many rounds over the census. False if memory ran out. */
bool xgfx_kmeans(xgfx_vec3 *entries, int count, const xgfx_census *census, int rounds);

#endif
