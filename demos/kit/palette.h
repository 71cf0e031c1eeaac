/* The labs' colours. Across labs, blue is what an algorithm produces, amber what it is at in this step, white what the
 * user gave it, and green and red what it accepts and rejects. Axes x, y and z are red, green and blue. */
#ifndef XGFX_DEMOS_KIT_PALETTE_H
#define XGFX_DEMOS_KIT_PALETTE_H

#include "xgfx/color/pixel.h"

#define INK_PAGE 0xff17191eU
#define INK_PANE 0xff1f2229U /* behind a plot or a read-out */
#define INK_GRID 0xff2e323bU
#define INK_FAINT 0xff666d7bU /* axes and construction lines; not for text */
#define INK_MUTED 0xffa9b0bdU
#define INK_TEXT 0xffeef0f4U

#define INK_BLUE 0xff5b9dffU
#define INK_AMBER 0xffffb84dU
#define INK_GREEN 0xff4fd69cU
#define INK_RED 0xffff7373U
#define INK_VIOLET 0xffb794ffU
#define INK_CYAN 0xff55d4e6U
#define INK_PINK 0xffff8fc7U
#define INK_LIME 0xffc3dd5aU

/* For things that only need telling apart. */
static inline xgfx_pixel ink_series(size_t index)
{
    static const xgfx_pixel inks[] = {INK_BLUE,   INK_AMBER, INK_GREEN, INK_RED,
                                      INK_VIOLET, INK_CYAN,  INK_PINK,  INK_LIME};
    return inks[index % (sizeof inks / sizeof *inks)];
}

/* Black or white, whichever reads better on that ground. */
static inline xgfx_pixel ink_on(xgfx_pixel ground)
{
    return xgfx_pixel_gray(xgfx_pixel_luma(ground) > 115 ? 0 : 255);
}

/* With an opacity from 0 to 1. */
static inline xgfx_pixel ink_faded(xgfx_pixel ink, float opacity)
{
    return (ink & 0xffffffU) | (opacity >= 1 ? 255 : opacity > 0 ? (uint32_t)(opacity * 255 + 0.5F) : 0) << 24;
}

#endif
