/* Tabs: a strip of titles, and a stack of pages of which one shows. */
#include "widgets/choices.h"
#include "widgets/style.h"

enum { STRIP_HEIGHT = 32, TITLE_INSET = 12 };

/* Tabs have their natural widths, or share the strip in that proportion if it is too narrow. */
static xgfx_rect tab_area(const xgfx_widget *strip, int position)
{
    const xgfx_choices *titles = strip->state;
    int start = 0, end = 0, total = 0;
    for (int i = 0; i < titles->count; i++) {
        start = i == position ? total : start;
        total += xgfx_style_width(strip, titles->items[i]) + 2 * xgfx_widget_pixels(strip, TITLE_INSET);
        end = i == position ? total : end;
    }
    const xgfx_rect area = strip->node.area;
    if (total > area.width && total > 0) {
        start = start * area.width / total;
        end = end * area.width / total;
    }
    return (xgfx_rect){area.x + start, area.y, end - start, area.height};
}

static void draw_strip(xgfx_widget *strip, const xgfx_painter *painter)
{
    const xgfx_choices *titles = strip->state;
    const xgfx_look look = xgfx_widget_look(strip);
    const xgfx_rect area = strip->node.area;
    const int thin = xgfx_widget_pixels(strip, 1), gap = xgfx_widget_pixels(strip, XGFX_GAP),
              bottom = area.y + area.height;
    xgfx_paint_rect(painter, (xgfx_rect){area.x, bottom - thin, area.width, thin}, 0, look.theme->line);
    for (int i = 0; i < titles->count; i++) {
        const xgfx_rect tab = tab_area(strip, i), face = xgfx_rect_inset(tab, gap, gap);
        const bool current = i == strip->value;
        if (i == strip->hot)
            xgfx_style_box(strip, painter, face, look.theme->field);
        if (current) {
            xgfx_paint_rect(painter, (xgfx_rect){face.x, bottom - 2 * thin, face.width, 2 * thin}, 0,
                            look.theme->accent);
            xgfx_style_ring(strip, painter, face);
        }
        xgfx_paint_text(
            painter, look.font, face, titles->items[i],
            (xgfx_text_style){.color = current ? look.theme->text : look.theme->muted, .align = XGFX_ALIGN_CENTER});
    }
}

static bool handle_strip(xgfx_widget *strip, const xgfx_event *event)
{
    return xgfx_choices_handle(strip, event, tab_area);
}

static void follow_strip(xgfx_widget *strip, xgfx_change change, void *user)
{
    xgfx_widget_change(user, strip->value, change);
}

static double accept(xgfx_widget *tabs, double value)
{
    xgfx_widget *strip = xgfx_widget_first(tabs);
    xgfx_widget_set_value(strip, value);
    tabs->ui->layout_due = true;
    return strip->value;
}

/* As large as the largest page, so that nothing jumps when the page turns. */
static xgfx_size measure(xgfx_widget *tabs, int width)
{
    xgfx_size size = {0, 0};
    for (xgfx_node *page = tabs->node.first->next; page; page = page->next) {
        const xgfx_size wanted = xgfx_widget_measure(xgfx_widget_of(page), width);
        size = (xgfx_size){xgfx_max_int(size.width, wanted.width), xgfx_max_int(size.height, wanted.height)};
    }
    size.height += xgfx_widget_pixels(tabs, STRIP_HEIGHT);
    return size;
}

static void arrange(xgfx_widget *tabs)
{
    const xgfx_rect area = tabs->node.area;
    const int top = xgfx_widget_pixels(tabs, STRIP_HEIGHT);
    xgfx_widget_place(xgfx_widget_first(tabs), (xgfx_rect){area.x, area.y, area.width, top});
    int position = 0;
    for (xgfx_node *page = tabs->node.first->next; page; page = page->next, position++) {
        xgfx_widget_set_visible(xgfx_widget_of(page), position == tabs->value);
        xgfx_widget_place(xgfx_widget_of(page), (xgfx_rect){area.x, area.y + top, area.width, area.height - top});
    }
}

static const xgfx_widget_kind strip_kind = {
    .name = "tab strip",
    .state_size = sizeof(xgfx_choices),
    .focusable = true,
    .draw = draw_strip,
    .input = handle_strip,
    .accept = xgfx_choices_accept,
    .release = xgfx_choices_release,
};
static const xgfx_widget_kind tabs_kind = {
    .name = "tabs", .passive = true, .measure = measure, .arrange = arrange, .accept = accept};

xgfx_widget *xgfx_tabs_create(xgfx_widget *parent, const char *titles)
{
    xgfx_widget *tabs = xgfx_widget_create(parent, &tabs_kind, NULL);
    xgfx_widget *strip = xgfx_widget_create(tabs, &strip_kind, NULL);
    if (!strip || !xgfx_choices_split(strip->state, titles))
        return xgfx_widget_finish(tabs, false);
    xgfx_widget_listen(strip, follow_strip, tabs);
    tabs->stretch = 1;
    return tabs;
}
