#include "widgets/input.h"
#include "widgets/popup.h"

enum { TITLE_INSET = 10 };

struct menu_bar {
    xgfx_menu_desc desc;
    int open; /* the title whose menu was opened last */
};

/* ---- Model ---- */

static int count_titles(const xgfx_widget *widget)
{
    const xgfx_menu_item *items = ((struct menu_bar *)widget->state)->desc.items;
    int count = 0;
    while (items && items[count].label)
        count++;
    return count;
}

static xgfx_rect title_area(const xgfx_widget *widget, int position)
{
    const struct menu_bar *bar = widget->state;
    const int gap = xgfx_widget_pixels(widget, XGFX_GAP), inset = xgfx_widget_pixels(widget, TITLE_INSET);
    xgfx_rect rest = xgfx_rect_inset(widget->node.area, gap, gap), title = {0};
    for (int i = 0; i <= position; i++)
        title = xgfx_cut_left(&rest, xgfx_style_width(widget, bar->desc.items[i].label) + 2 * inset);
    return title;
}

static int title_at(const xgfx_widget *widget, const xgfx_event *event)
{
    const int gap = xgfx_widget_pixels(widget, XGFX_GAP);
    int position = count_titles(widget) - 1;
    while (position >= 0 &&
           !xgfx_rect_contains(xgfx_rect_inset(title_area(widget, position), 0, -gap), event->x, event->y))
        position--;
    return position;
}

static const xgfx_menu_item *find_accelerator(const xgfx_menu_item *items, const xgfx_event *event)
{
    const xgfx_menu_item *found = NULL;
    for (const xgfx_menu_item *item = items; item && item->label && !found; item++) {
        if (item->disabled)
            continue;
        const bool matches = item->key && item->key == event->key && item->modifiers == event->modifiers;
        found = matches ? item : find_accelerator(item->submenu, event);
    }
    return found;
}

static xgfx_size measure(xgfx_widget *widget, int width)
{
    return (xgfx_size){width, xgfx_widget_pixels(widget, XGFX_MENU_BAR_HEIGHT)};
}

/* ---- Drawing ---- */

static void draw(xgfx_widget *widget, const xgfx_painter *painter)
{
    const struct menu_bar *bar = widget->state;
    const xgfx_theme *theme = xgfx_widget_look(widget).theme;
    const xgfx_rect area = widget->node.area;
    const int thin = xgfx_widget_pixels(widget, 1), lit = xgfx_popup_of(widget) ? bar->open : widget->hot;
    xgfx_paint_rect(painter, area, 0, theme->window);
    xgfx_paint_rect(painter, (xgfx_rect){area.x, area.y + area.height - thin, area.width, thin}, 0, theme->line);
    for (int i = 0; i < count_titles(widget); i++) {
        const xgfx_menu_item *item = &bar->desc.items[i];
        const xgfx_pixel color = item->disabled ? widget->ui->faded.text : theme->text;
        if (i == lit)
            xgfx_style_box(widget, painter, title_area(widget, i), theme->hover);
        xgfx_paint_text(painter, widget->ui->font, title_area(widget, i), item->label,
                        (xgfx_text_style){.color = color, .align = XGFX_ALIGN_CENTER});
    }
}

/* ---- Input ---- */

static bool follow_stray(xgfx_widget *widget, const xgfx_event *event);

static void open_menu(xgfx_widget *widget, int position, bool by_key)
{
    struct menu_bar *bar = widget->state;
    if (bar->desc.on_open)
        bar->desc.on_open(bar->desc.user);
    if (position >= count_titles(widget) || bar->desc.items[position].disabled)
        return;
    bar->open = position;
    xgfx_popup_open(widget,
                    &(xgfx_popup_desc){
                        .menu = {.items = bar->desc.items[position].submenu,
                                 .on_choose = bar->desc.on_choose,
                                 .user = bar->desc.user},
                        .anchor = xgfx_rect_inset(title_area(widget, position), 0, -xgfx_widget_pixels(widget, 2)),
                        .current = by_key ? 0 : -1,
                        .on_stray = follow_stray,
                    });
}

static bool open_by_initial(xgfx_widget *widget, const xgfx_event *event)
{
    const struct menu_bar *bar = widget->state;
    for (int i = 0; i < count_titles(widget) && event->modifiers == XGFX_MODIFIER_ALT; i++) {
        if (xgfx_is_initial(bar->desc.items[i].label, event->key)) {
            open_menu(widget, i, true);
            return true;
        }
    }
    return false;
}

/* While one menu is open, the pointer and the arrows move on to its neighbours. */
static bool follow_stray(xgfx_widget *widget, const xgfx_event *event)
{
    const struct menu_bar *bar = widget->state;
    const int count = count_titles(widget);
    if (event->type == XGFX_EVENT_KEY_DOWN) {
        const int step = (event->key == XGFX_KEY_RIGHT) - (event->key == XGFX_KEY_LEFT);
        if (step && count)
            open_menu(widget, (bar->open + step + count) % count, true);
        return step || open_by_initial(widget, event);
    }
    const int position = title_at(widget, event);
    if (position < 0 || position == bar->open)
        return false;
    open_menu(widget, position, false);
    return true;
}

static bool handle(xgfx_widget *widget, const xgfx_event *event)
{
    if (event->type & (XGFX_EVENT_MOTION | XGFX_EVENT_PRESS | XGFX_EVENT_ENTER))
        xgfx_widget_set_hot(widget, title_at(widget, event));
    if (xgfx_is_left_press(event) && widget->hot >= 0)
        open_menu(widget, widget->hot, false);
    return false;
}

bool xgfx_menu_bar_key(xgfx_widget *bar, const xgfx_event *event)
{
    const xgfx_menu_desc *desc = &((struct menu_bar *)bar->state)->desc;
    if (desc->on_open)
        desc->on_open(desc->user);
    const xgfx_menu_item *item = bar->node.disabled ? NULL : find_accelerator(desc->items, event);
    if (item && desc->on_choose)
        desc->on_choose(item, desc->user);
    if (item || !xgfx_node_is_active(&bar->node))
        return item != NULL;
    if (event->key != XGFX_KEY_F(10) || event->modifiers)
        return open_by_initial(bar, event);
    open_menu(bar, 0, true);
    return true;
}

static const xgfx_widget_kind menu_bar_kind = {
    .name = "menu bar", .state_size = sizeof(struct menu_bar), .measure = measure, .draw = draw, .input = handle};

xgfx_widget *xgfx_menu_bar_create(xgfx_widget *parent, const xgfx_menu_desc *desc)
{
    xgfx_widget *widget = xgfx_widget_create(parent, &menu_bar_kind, NULL);
    if (!widget)
        return NULL;
    if (desc)
        ((struct menu_bar *)widget->state)->desc = *desc;
    return widget->ui->menu_bar = widget;
}

void xgfx_menu_bar_set_items(xgfx_widget *bar, const xgfx_menu_item *items)
{
    struct menu_bar *state = xgfx_widget_state(bar, &menu_bar_kind);
    if (!state)
        return;
    xgfx_widget_destroy(xgfx_popup_of(bar));
    state->desc.items = items;
    xgfx_widget_repaint(bar);
}
