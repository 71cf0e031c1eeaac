/* UTF-8 text in Inter, or else the system's sans-serif, with other fonts for the characters that it lacks. Without
 * FreeType, or with no font installed, a plain built-in one takes over. A font belongs to one thread at a time. */
#ifndef XGFX_DRAW_FONT_H
#define XGFX_DRAW_FONT_H

#include "xgfx/draw/paint.h"

typedef struct xgfx_font xgfx_font;

typedef enum xgfx_align { XGFX_ALIGN_LEFT, XGFX_ALIGN_CENTER, XGFX_ALIGN_RIGHT } xgfx_align;

typedef struct xgfx_text_style {
    xgfx_pixel color;
    float size; /* of the em, in layout units; 0 for 13 */
    bool bold;
    xgfx_align align;
    XGFX_ROOM(1);
} xgfx_text_style;

/* `scale` is pixels to a layout unit. No file is opened until text is measured or drawn. */
XGFX_API xgfx_font *xgfx_font_create(float scale, xgfx_error *error);
XGFX_API void xgfx_font_destroy(xgfx_font *font);
XGFX_API void xgfx_font_set_scale(xgfx_font *font, float scale);

/* In pixels, of the first `length` bytes or up to the NUL: SIZE_MAX measures all of it. */
XGFX_API int xgfx_font_text_width(xgfx_font *font, const char *text, size_t length, xgfx_text_style style);
XGFX_API int xgfx_font_line_height(const xgfx_font *font, xgfx_text_style style);

/* One line, centred in the height of `box` and clipped to it. Text that is too wide ends in an ellipsis. */
XGFX_API void xgfx_paint_text(const xgfx_painter *painter, xgfx_font *font, xgfx_rect box, const char *text,
                              xgfx_text_style style);

/* Lines broken at '\n' and, to fit the width of `box`, between words. Returns the rectangle that they need, from the
 * top left of `box`. With no painter it only measures. */
XGFX_API xgfx_rect xgfx_paint_paragraph(const xgfx_painter *painter, xgfx_font *font, xgfx_rect box, const char *text,
                                        xgfx_text_style style);

#endif
