/* Pixels and their neighbours: distances, flood fill and connected components. */
#ifndef XGFX_DRAW_NEIGHBOURS_H
#define XGFX_DRAW_NEIGHBOURS_H

#include "xgfx/draw/line.h"
#include "xgfx/image/image.h"

typedef enum xgfx_metric { XGFX_EUCLIDEAN, XGFX_CITY_BLOCK, XGFX_CHESSBOARD } xgfx_metric;

double xgfx_pixel_distance(xgfx_point a, xgfx_point b, xgfx_metric metric);

/* Pixels of one colour are neighbours if they share a side; or a side or a corner; or, mixed, a side, or a corner that
 * no path around a side could replace. */
typedef enum xgfx_connectivity { XGFX_CONNECT_4, XGFX_CONNECT_8, XGFX_CONNECT_MIXED } xgfx_connectivity;

/* `a` is in the image; `b` may be anywhere. */
bool xgfx_pixels_adjacent(const xgfx_image *image, xgfx_point a, xgfx_point b, xgfx_connectivity connectivity);

/* Whether the pixel that has waited longest is taken next, or the newest, as recursion would. */
typedef enum xgfx_flood_order { XGFX_FLOOD_QUEUE, XGFX_FLOOD_STACK } xgfx_flood_order;

/* A pixel has been taken, and its neighbours that were still to do have been painted and wait now. */
typedef struct xgfx_flood_step {
    xgfx_point pixel;
    size_t added, waiting;
} xgfx_flood_step;

/* Paints the seed, and all of its colour that it reaches through 4 or 8 neighbours. False if memory ran out. */
bool xgfx_flood_fill(const xgfx_image *image, xgfx_point seed, xgfx_pixel color, int neighbours, xgfx_flood_order order,
                     const xgfx_observer *observer);

/* The first pass has given a pixel a provisional label, and perhaps found that another means the same. */
typedef struct xgfx_label_step {
    xgfx_point pixel;
    uint32_t label, same_as; /* 0 for no other */
    bool is_new;
} xgfx_label_step;

/* Numbers the components of one colour from 1, in reading order, in two passes (Rosenfeld and Pfaltz, 1966). `labels`
 * has width times height entries, and gets 0 for other colours. Returns how many there are, or -1 if memory ran out. */
int xgfx_label_components(const xgfx_image *image, xgfx_pixel color, xgfx_connectivity connectivity, uint32_t *labels,
                          const xgfx_observer *observer);

#endif
