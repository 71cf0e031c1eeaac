/* A lab's picture: a title and a sentence on what to try, the main area, read-outs, and a step bar.
 *
 *     struct page page = page_begin(frame, shown, &(struct page_desc){.title = "Line", .hint = "Drag its end."});
 *     const struct plot plot = plot_begin(&page, page.main, &(struct plot_desc){.high = {10, 10}, .equal = true});
 *     plot_line(&plot, (xgfx_vec2){0, 0}, shown->to, 2, INK_BLUE);
 *     handle_point(&plot, &shown->to, 0, "P", INK_TEXT);
 *     note_value(&page, "slope", "%.3f", shown->to.y / shown->to.x);
 *
 * With --bare the main area is the whole image, and titles, captions, axes, labels, handles and read-outs draw nothing.
 * Rectangles are in pixels. Lengths given as floats are in layout units, which the kit multiplies by the scale. */
#ifndef XGFX_DEMOS_KIT_PAGE_H
#define XGFX_DEMOS_KIT_PAGE_H

#include "demos/kit/palette.h"
#include "demos/kit/text.h"
#include "widgets/app.h"
#include "xgfx/draw/font.h"

struct steps;

struct page_desc {
    const char *title, *hint;
    const struct steps *steps; /* in the lab's parameters; keeps room for page_steps */

    /* Read-outs stand right of the main area where the canvas is wide, and otherwise in a few lines below it. */
    bool no_notes;
    int lines_below; /* always below, in up to three columns of this many lines: for a wide main picture */
};

struct page {
    xgfx_frame *frame;
    xgfx_painter painter;
    xgfx_rect main;
    bool bare;
    bool small; /* a canvas such as 340x420: leave out what is secondary */

    /* The kit's own. */
    const void *shown;
    const struct steps *steps;
    xgfx_rect step_bar, notes;
    int columns, column, used; /* read-outs have filled `used` pixels of this column */
    char heading[TEXT_SIZE];   /* waits for the next read-out */
};

/* Clears the image. `shown` is the struct that `draw` was given. */
struct page page_begin(xgfx_frame *frame, const void *shown, const struct page_desc *desc);

/* Layout units as whole pixels. */
int page_pixels(const struct page *page, float units);

/* Cell `index` of a grid of equal cells with gaps between them, row by row. */
xgfx_rect page_cell(const struct page *page, xgfx_rect area, int columns, int rows, int index);

/* Side by side: pane `index` of `count`, below its caption, in whichever grid gives the largest panes of that width to
 * height. The caption may be NULL. */
xgfx_rect page_pane(const struct page *page, xgfx_rect area, int count, int index, float aspect, const char *caption);

/* Cuts a share from 0 to 1, and a gap, off one side of `area`, and returns it. */
enum side { SIDE_LEFT, SIDE_RIGHT, SIDE_TOP, SIDE_BOTTOM };
xgfx_rect page_cut(const struct page *page, xgfx_rect *area, enum side side, float share);

/* Writes a caption at the top of `area`, and returns the rest. */
xgfx_rect page_caption(const struct page *page, xgfx_rect area, const char *format, ...) XGFX_PRINTF(3, 4);

/* One line, centred in the height of `box`. Like all of the kit's text, it gets true minus signs, and no −0. */
void page_text(const struct page *page, xgfx_rect box, xgfx_text_style style, const char *format, ...)
    XGFX_PRINTF(4, 5);

/* The pixels of `area`, to render into. It may be empty. */
xgfx_image page_view(const struct page *page, xgfx_rect area);

#endif
