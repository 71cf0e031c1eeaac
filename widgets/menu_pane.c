/* One level of a menu: its rows, their places and their drawing. */
#include <string.h>

#include "widgets/popup.h"
#include "xgfx/base/utf8.h"

enum { PADDING = 4, ROW_HEIGHT = 26, SEPARATOR_HEIGHT = 9, TICK_WIDTH = 24, KEY_GAP = 32, END_WIDTH = 12 };

struct pane {
    const xgfx_menu_item *items;
    int count;
    int offset; /* pixels scrolled */
};

bool xgfx_is_initial(const char *label, uint32_t key)
{
    uint32_t first;
    xgfx_utf8_decode(label, &first);
    return key && key == (first >= 'A' && first <= 'Z' ? first - 'A' + 'a' : first);
}

/* ---- Model ---- */

static bool is_separator(const xgfx_menu_item *item)
{
    return strcmp(item->label, "-") == 0;
}

int xgfx_menu_pane_count(const xgfx_widget *pane)
{
    return ((struct pane *)pane->state)->count;
}

const xgfx_menu_item *xgfx_menu_pane_item(const xgfx_widget *pane, int row)
{
    const struct pane *state = pane->state;
    const xgfx_menu_item *item = row >= 0 && row < state->count ? &state->items[row] : NULL;
    return item && !item->disabled && !is_separator(item) ? item : NULL;
}

/* The height of the rows before that one. */
static int height_above(const xgfx_widget *widget, int row)
{
    const struct pane *pane = widget->state;
    int height = 0;
    for (int i = 0; i < row; i++)
        height += xgfx_widget_pixels(widget, is_separator(&pane->items[i]) ? SEPARATOR_HEIGHT : ROW_HEIGHT);
    return height;
}

static xgfx_rect inside_of(const xgfx_widget *widget)
{
    return xgfx_rect_inset(widget->node.area, xgfx_widget_pixels(widget, PADDING), xgfx_widget_pixels(widget, PADDING));
}

xgfx_rect xgfx_menu_pane_row(const xgfx_widget *pane, int row)
{
    const xgfx_rect inside = inside_of(pane);
    const int top = height_above(pane, row), offset = ((struct pane *)pane->state)->offset;
    return (xgfx_rect){inside.x, inside.y + top - offset, inside.width, height_above(pane, row + 1) - top};
}

static int most_offset(const xgfx_widget *widget)
{
    return height_above(widget, xgfx_menu_pane_count(widget)) - inside_of(widget).height;
}

void xgfx_menu_pane_scroll(xgfx_widget *pane, int distance)
{
    struct pane *state = pane->state;
    const int offset = xgfx_clamp_int(state->offset + distance, 0, most_offset(pane));
    if (offset != state->offset)
        xgfx_widget_repaint(pane);
    state->offset = offset;
}

/* With a glimpse of its neighbours, so that the pointer at the edge of a long menu moves it on. */
static void reveal(xgfx_widget *widget, int row)
{
    if (row < 0 || xgfx_rect_is_empty(widget->node.area))
        return;
    const xgfx_rect inside = inside_of(widget);
    const xgfx_rect wanted =
        xgfx_rect_inset(xgfx_menu_pane_row(widget, row), 0, -xgfx_widget_pixels(widget, ROW_HEIGHT) / 2);
    xgfx_menu_pane_scroll(widget, xgfx_min_int(xgfx_max_int(wanted.y + wanted.height - inside.y - inside.height, 0),
                                               wanted.y - inside.y));
}

static double accept(xgfx_widget *widget, double value)
{
    if (widget->value >= 0)
        xgfx_widget_damage(widget, xgfx_menu_pane_row(widget, (int)widget->value));
    if (!xgfx_menu_pane_item(widget, (int)value))
        return -1;
    reveal(widget, (int)value);
    xgfx_widget_damage(widget, xgfx_menu_pane_row(widget, (int)value));
    return value;
}

static void arrange(xgfx_widget *widget)
{
    reveal(widget, (int)widget->value);
}

static xgfx_size measure(xgfx_widget *widget, int width)
{
    (void)width;
    const struct pane *pane = widget->state;
    int widest = 0;
    for (const xgfx_menu_item *item = pane->items; item->label; item++) {
        char key[XGFX_KEY_NAME_SIZE];
        const int hint = item->key ? xgfx_style_width(widget, xgfx_key_name(key, item->key, item->modifiers)) : 0;
        const int gap = item->key || item->submenu ? xgfx_widget_pixels(widget, KEY_GAP) : 0;
        widest = xgfx_max_int(widest, xgfx_style_width(widget, item->label) + gap + hint);
    }
    const int margins = 2 * xgfx_widget_pixels(widget, PADDING);
    return (xgfx_size){widest + xgfx_widget_pixels(widget, TICK_WIDTH) + xgfx_widget_pixels(widget, END_WIDTH) +
                           margins,
                       height_above(widget, pane->count) + margins};
}

/* ---- Drawing ---- */

static void draw_item(const xgfx_widget *widget, const xgfx_painter *painter, xgfx_rect row, const xgfx_menu_item *item)
{
    const xgfx_theme *theme = item->disabled ? &widget->ui->faded : &widget->ui->theme;
    const xgfx_rect tick = xgfx_cut_left(&row, xgfx_widget_pixels(widget, TICK_WIDTH));
    if (item->checked)
        xgfx_style_icon(widget, painter, tick, XGFX_ICON_CHECK, theme->accent);
    if (item->submenu)
        xgfx_style_icon(widget, painter, xgfx_cut_right(&row, tick.width), XGFX_ICON_RIGHT, theme->muted);
    else
        xgfx_cut_right(&row, xgfx_widget_pixels(widget, END_WIDTH));
    if (item->key) {
        char key[XGFX_KEY_NAME_SIZE];
        xgfx_key_name(key, item->key, item->modifiers);
        xgfx_style_text(widget, painter, xgfx_cut_right(&row, xgfx_style_width(widget, key)), key, theme->muted);
    }
    xgfx_style_text(widget, painter, row, item->label, theme->text);
}

/* An arrow over the edge that hides more rows. */
static void draw_more(const xgfx_widget *widget, const xgfx_painter *painter, bool below)
{
    xgfx_rect edge = inside_of(widget);
    const int height = xgfx_widget_pixels(widget, ROW_HEIGHT) / 2;
    edge.y += below ? edge.height - height : 0;
    edge.height = height;
    xgfx_paint_rect(painter, edge, 0, widget->ui->theme.popup);
    xgfx_style_icon(widget, painter, edge, below ? XGFX_ICON_DOWN : XGFX_ICON_UP, widget->ui->theme.muted);
}

static void draw(xgfx_widget *widget, const xgfx_painter *painter)
{
    const struct pane *pane = widget->state;
    const xgfx_theme *theme = &widget->ui->theme;
    const xgfx_painter inside = xgfx_painter_within(painter, inside_of(widget));
    xgfx_style_pane(widget, painter, widget->node.area, theme->popup);
    for (int i = 0; i < pane->count; i++) {
        const xgfx_rect row = xgfx_menu_pane_row(widget, i);
        if (i == widget->value)
            xgfx_style_box(widget, &inside, row, theme->selection);
        if (is_separator(&pane->items[i]))
            xgfx_paint_rect(&inside, xgfx_rect_centered(row, row.width, xgfx_widget_pixels(widget, 1)), 0,
                            theme->hover);
        else
            draw_item(widget, &inside, row, &pane->items[i]);
    }
    if (pane->offset > 0)
        draw_more(widget, &inside, false);
    if (pane->offset < most_offset(widget))
        draw_more(widget, &inside, true);
}

static const xgfx_widget_kind pane_kind = {
    .name = "menu",
    .state_size = sizeof(struct pane),
    .passive = true,
    .measure = measure,
    .arrange = arrange,
    .draw = draw,
    .accept = accept,
};

xgfx_widget *xgfx_menu_pane_create(xgfx_widget *layer, const xgfx_menu_item *items)
{
    xgfx_widget *widget = items && items->label ? xgfx_widget_create(layer, &pane_kind, NULL) : NULL;
    if (!widget)
        return NULL;
    struct pane *pane = widget->state;
    pane->items = items;
    while (items[pane->count].label)
        pane->count++;
    widget->value = -1;
    return widget;
}
