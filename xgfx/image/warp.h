/* Projective warps of an image. Positions are in pixels from the top left, with centres at halves. */
#ifndef XGFX_IMAGE_WARP_H
#define XGFX_IMAGE_WARP_H

#include "xgfx/image/image.h"
#include "xgfx/math/vector.h"

/* (x' w, y' w, w) = H (x, y, 1) */
typedef struct xgfx_homography {
    double at[3][3];
} xgfx_homography;

/* The one that takes each point to its partner. False if three points of either four lie on a line. */
bool xgfx_homography_between(const xgfx_vec2 from[4], const xgfx_vec2 to[4], xgfx_homography *homography);
xgfx_vec2 xgfx_homography_apply(const xgfx_homography *homography, xgfx_vec2 point);

/* Throws each source pixel to where it lands, which leaves holes where the warp enlarges. */
void xgfx_warp_forward(const xgfx_image *source, const xgfx_homography *homography, const xgfx_image *target);

/* Asks for each target pixel where it came from. Both leave alone the pixels that get nothing. */
void xgfx_warp_inverse(const xgfx_image *source, const xgfx_homography *homography, const xgfx_image *target);

#endif
