/* Read-outs. They flow down the page's columns in the order of the calls, and what finds no room is left out, so write
 * the most important first: a small canvas has four lines. */
#ifndef XGFX_DEMOS_KIT_NOTES_H
#define XGFX_DEMOS_KIT_NOTES_H

#include "demos/kit/page.h"

/* Shown only together with whatever comes after it. A small canvas goes without headings. */
void note_heading(struct page *page, const char *format, ...) XGFX_PRINTF(2, 3);

/* Prose, wrapped. */
void note_text(struct page *page, xgfx_pixel ink, const char *format, ...) XGFX_PRINTF(3, 4);

/* A formula on a tint of its ink; '\n' breaks lines, as for the same formula with live numbers. Write × · − √ ² ₀. */
void note_formula(struct page *page, xgfx_pixel ink, const char *format, ...) XGFX_PRINTF(3, 4);

/* A name on the left and its value on the right. A key has a swatch in front, which makes it a legend. */
void note_value(struct page *page, const char *name, const char *format, ...) XGFX_PRINTF(3, 4);
void note_key(struct page *page, xgfx_pixel swatch, const char *name, const char *format, ...) XGFX_PRINTF(4, 5);

/* A row of a table, with '\t' between its cells, which are equally wide. Use INK_MUTED for the head. A row in INK_AMBER
 * is highlighted. */
void note_row(struct page *page, xgfx_pixel ink, const char *format, ...) XGFX_PRINTF(3, 4);

/* `values` go row by row. `name` and `inks`, one for each value, may be NULL. */
void note_matrix(struct page *page, const char *name, const float *values, int rows, int columns,
                 const xgfx_pixel *inks);

/* Further read-outs go into this area, as for a pane with its own. */
void page_set_notes(struct page *page, xgfx_rect area);

/* Room for a drawing of your own, such as a small plot. Empty if there is none. */
xgfx_rect note_room(struct page *page, float height);

/* How many more lines fit into this column, for a table that scrolls with the step. */
int note_lines_left(const struct page *page);

/* The rows of such a table that fit, with the current one near their end: from `*first` to before the one returned. */
size_t note_scroll(const struct page *page, size_t current, size_t count, size_t *first);

int note_line_height(const struct page *page);

#endif
