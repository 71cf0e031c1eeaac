/* Where the pictures of characters come from: the system's fonts, or the built-in strokes. */
#ifndef XGFX_DRAW_GLYPH_H
#define XGFX_DRAW_GLYPH_H

#include "xgfx/draw/font.h"

/* The pen moves in 64ths of a pixel, and a glyph is drawn at one of four places within a pixel. */
enum { XGFX_PEN_UNIT = 64, XGFX_GLYPH_PHASES = 4 };

typedef struct xgfx_glyph_key {
    uint32_t character;
    int size; /* of the em, in pen units */
    int phase;
    bool bold;
} xgfx_glyph_key;

typedef struct xgfx_glyph {
    struct xgfx_glyph *next; /* in the cache */
    xgfx_glyph_key key;
    int advance;   /* in pen units */
    xgfx_rect box; /* from the pen on the baseline */
    uint8_t coverage[];
} xgfx_glyph;

/* A blank glyph, to be given to free; NULL if memory ran out. */
xgfx_glyph *xgfx_glyph_allocate(xgfx_glyph_key key, int advance, xgfx_rect box);

/* Has every character: one that it does not know is a box. */
xgfx_glyph *xgfx_stroke_glyph(xgfx_glyph_key key);

typedef struct xgfx_faces xgfx_faces;

/* NULL if this build or this machine has no fonts; the other two accept that. */
xgfx_faces *xgfx_faces_open(void);
void xgfx_faces_close(xgfx_faces *faces);

/* NULL if no font has the character. */
xgfx_glyph *xgfx_faces_glyph(xgfx_faces *faces, xgfx_glyph_key key);

#endif
