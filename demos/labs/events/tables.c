/* The two tables: the tree with its masks, and the log of offers. */
#include <stdio.h>

#include "demos/labs/events/events.h"
#include "xgfx/math/scalar.h"

/* A card whose rows are written from the top down. */
struct table {
    const struct page *page;
    xgfx_rect row;
    int rows;           /* that fit below the heading */
    const float *stops; /* where each column begins, and the last ends, as shares of the width */
};

static void write_cell(const struct table *table, int column, xgfx_pixel ink, const char *text)
{
    const float width = (float)table->row.width;
    const int left = (int)(width * table->stops[column]), right = (int)(width * table->stops[column + 1]);
    page_text(table->page, (xgfx_rect){table->row.x + left, table->row.y, right - left - 2, table->row.height},
              (xgfx_text_style){.color = ink, .size = table->page->small ? 11 : 13}, "%s", text);
}

static struct table table_begin(const struct page *page, xgfx_rect area, const float *stops, const char *const *titles)
{
    const int padding = page_pixels(page, page->small ? 6 : 12), line = note_line_height(page);
    const xgfx_rect inside = xgfx_rect_inset(area, padding, padding / 2);
    const struct table table = {page, {inside.x, inside.y, inside.width, line}, inside.height / line - 1, stops};
    xgfx_paint_rect(&page->painter, area, 6 * page->frame->scale, INK_PANE);
    for (int column = 0; titles[column] && table.rows >= 0; column++)
        write_cell(&table, column, INK_MUTED, titles[column]);
    return table;
}

/* ---- The tree ---- */

static int depth_of(const xgfx_node *node)
{
    return node->parent ? 1 + depth_of(node->parent) : 0;
}

static xgfx_pixel ink_of(const xgfx_dispatcher *dispatcher, const xgfx_node *node)
{
    if (node == dispatcher->grab)
        return INK_GRAB;
    return node == dispatcher->focus ? INK_FOCUS : INK_TEXT;
}

void events_draw_tree(const struct page *page, xgfx_rect area, const struct replay *replay)
{
    static const float stops[] = {0, 0.32F, 1};
    const xgfx_dispatcher *dispatcher = &replay->dispatcher;
    struct table table = table_begin(page, area, stops, (const char *const[]){"Tree", "Mask", NULL});
    for (const xgfx_node *node = dispatcher->root; node && table.rows-- > 0;
         node = xgfx_node_after(node, dispatcher->root)) {
        char name[WORDS_SIZE], mask[WORDS_SIZE];
        snprintf(name, sizeof name, "%*s%s", 3 * depth_of(node), "", events_node_name(replay->nodes, node));
        snprintf(mask, sizeof mask, "%s%s%s%s%s", node->mask & XGFX_EVENT_MOTION ? "motion " : "",
                 node->mask & XGFX_EVENT_PRESS ? "buttons " : "", node->mask & XGFX_EVENT_WHEEL ? "wheel " : "",
                 node->mask & XGFX_EVENT_KEY_DOWN ? "keys " : "", node->mask & XGFX_EVENT_ENTER ? "crossing" : "");
        table.row.y += table.row.height;
        write_cell(&table, 0, ink_of(dispatcher, node), name);
        write_cell(&table, 1, INK_MUTED, mask);
    }
}

/* ---- The log ---- */

enum column { RAW, EVENT, RECEIVER, ROUTE, OUTCOME };

static void write_offer(const struct table *table, const struct replay *replay, const struct log_row *row)
{
    static const char *const gestures[] = {NULL, "click", "double click", "drag begins", "chord"};
    static const char *const routes[] = {"pointer", "grab", "focus", "bubbled", "window"};
    static const char *const outcomes[] = {"masked", "passed on", "used"};
    static const xgfx_pixel outcome_inks[] = {INK_RED, INK_MUTED, INK_GREEN};
    const xgfx_pixel ink = row->outcome == XGFX_OUTCOME_USED ? INK_TEXT : INK_MUTED;
    write_cell(table, EVENT, row->gesture ? INK_BLUE : ink, row->gesture ? gestures[row->gesture] : row->event);
    write_cell(table, RECEIVER, ink, events_node_name(replay->nodes, row->node));
    write_cell(table, ROUTE, ink, routes[row->route]);
    write_cell(table, OUTCOME, outcome_inks[row->outcome], outcomes[row->outcome]);
}

/* The newest row is the last, and a line parts each raw event from the one before. */
void events_draw_log(const struct page *page, xgfx_rect area, const struct replay *replay)
{
    static const float stops[] = {0, 0.26F, 0.52F, 0.68F, 0.83F, 1};
    struct table table =
        table_begin(page, area, stops, (const char *const[]){"Raw input", "Event", "To", "Why", "Outcome", NULL});
    const int rows = xgfx_clamp_int(table.rows, 0, xgfx_min_int(replay->log_count, LOG_ROWS));
    for (int i = replay->log_count - rows; i < replay->log_count; i++) {
        const struct log_row *row = &replay->log[i % LOG_ROWS];
        table.row.y += table.row.height;
        if (*row->raw)
            xgfx_paint_rect(&page->painter, (xgfx_rect){table.row.x, table.row.y, table.row.width, 1}, 0, INK_GRID);
        write_cell(&table, RAW, INK_TEXT, row->raw);
        if (row->node)
            write_offer(&table, replay, row);
        else
            write_cell(&table, RECEIVER, INK_MUTED, "nobody");
    }
}
