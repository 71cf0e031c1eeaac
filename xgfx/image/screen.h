/* Threshold matrices for ordered dithering. Cell (x, y) of an n x n screen lights up once the tone exceeds
 * (rank + 1/2) / n^2, so the screen gives n^2 + 1 tones. */
#ifndef XGFX_IMAGE_SCREEN_H
#define XGFX_IMAGE_SCREEN_H

#include <stdint.h>

enum { XGFX_MAX_SCREEN = 16 };

typedef struct xgfx_screen {
    int order;
    uint8_t ranks[XGFX_MAX_SCREEN][XGFX_MAX_SCREEN]; /* [y][x]; each of 0 to n^2 - 1 once */
} xgfx_screen;

/* Dots as far apart as can be. Any order from 1 to 16; the powers of two are Bayer's own (1973). */
xgfx_screen xgfx_screen_bayer(int order);

/* One dot that grows, as in print. */
xgfx_screen xgfx_screen_halftone(int order);

/* Of order 4. Each row and column adds up to 30. */
xgfx_screen xgfx_screen_magic_square(void);

#endif
