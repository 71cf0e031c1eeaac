#include "xgfx/image/screen.h"

#include <math.h>
#include <stdlib.h>

#include "xgfx/math/scalar.h"

/* Across the screen's edge if that is shorter, since it repeats. */
static int apart(int a, int b, int order)
{
    return xgfx_min_int(abs(a - b), order - abs(a - b));
}

/* Each dot goes to the cell that the earlier ones crowd least. */
static xgfx_screen scatter(int order)
{
    xgfx_screen screen = {.order = order};
    double crowding[XGFX_MAX_SCREEN * XGFX_MAX_SCREEN] = {0};
    for (int rank = 0; rank < order * order; rank++) {
        int best = 0;
        for (int i = 1; i < order * order; i++)
            if (crowding[i] < crowding[best])
                best = i;
        screen.ranks[best / order][best % order] = (uint8_t)rank;
        for (int i = 0; i < order * order; i++) {
            const int x = apart(i % order, best % order, order), y = apart(i / order, best / order, order);
            crowding[i] += i == best ? INFINITY : 1.0 / (x * x + y * y);
        }
    }
    return screen;
}

/* M(2n) is 4 M(n) in each quarter, plus 0 and 2 above, and 3 and 1 below. */
static xgfx_screen doubled(const xgfx_screen *half)
{
    static const int quarters[2][2] = {{0, 2}, {3, 1}};
    const int n = half->order;
    xgfx_screen screen = {.order = 2 * n};
    for (int y = 0; y < 2 * n; y++)
        for (int x = 0; x < 2 * n; x++)
            screen.ranks[y][x] = (uint8_t)(4 * half->ranks[y % n][x % n] + quarters[y / n][x / n]);
    return screen;
}

xgfx_screen xgfx_screen_bayer(int order)
{
    xgfx_screen screen = scatter(order / (order & -order)); /* the largest odd factor */
    while (screen.order < order)
        screen = doubled(&screen);
    return screen;
}

/* The spot function cos x + cos y: round dots that meet in a checkerboard at mid-grey. It is a little off centre, so
 * that a dot grows one cell at a time. */
static double spot(int cell, int order)
{
    const int x = cell % order, y = cell / order;
    return -cos(2 * XGFX_PI * (x + 0.51) / order) - cos(2 * XGFX_PI * (y + 0.53) / order);
}

xgfx_screen xgfx_screen_halftone(int order)
{
    xgfx_screen screen = {.order = order};
    double heights[XGFX_MAX_SCREEN * XGFX_MAX_SCREEN];
    for (int i = 0; i < order * order; i++)
        heights[i] = spot(i, order);
    for (int i = 0; i < order * order; i++)
        for (int j = 0; j < order * order; j++)
            if (heights[j] < heights[i] || (heights[j] == heights[i] && j < i))
                screen.ranks[i / order][i % order]++;
    return screen;
}

xgfx_screen xgfx_screen_magic_square(void)
{
    return (xgfx_screen){4, {{0, 6, 9, 15}, {11, 13, 2, 4}, {7, 1, 14, 8}, {12, 10, 5, 3}}};
}
