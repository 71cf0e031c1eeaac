#include <stdlib.h>

#include "widgets/choices.h"
#include "widgets/input.h"
#include "widgets/popup.h"

struct dropdown {
    xgfx_choices choices;
    xgfx_menu_item *items;
};

static void draw(xgfx_widget *widget, const xgfx_painter *painter)
{
    const struct dropdown *dropdown = widget->state;
    const xgfx_theme *theme = xgfx_widget_look(widget).theme;
    xgfx_rect field = xgfx_widget_field(widget);
    xgfx_style_field(widget, painter, field);
    xgfx_style_icon(widget, painter, xgfx_cut_right(&field, xgfx_widget_pixels(widget, XGFX_ROW_HEIGHT)),
                    xgfx_popup_of(widget) ? XGFX_ICON_UP : XGFX_ICON_DOWN, theme->muted);
    xgfx_cut_left(&field, xgfx_widget_pixels(widget, XGFX_TEXT_INSET));
    if (dropdown->choices.count)
        xgfx_style_text(widget, painter, field, dropdown->choices.items[(int)widget->value], theme->text);
}

static void choose(const xgfx_menu_item *item, void *user)
{
    if (item->id != xgfx_widget_value(user))
        xgfx_widget_change(user, item->id, XGFX_CHANGE_DONE);
}

static void open_list(xgfx_widget *widget)
{
    const struct dropdown *dropdown = widget->state;
    for (int i = 0; i < dropdown->choices.count; i++)
        dropdown->items[i] =
            (xgfx_menu_item){.label = dropdown->choices.items[i], .id = i, .checked = i == widget->value};
    xgfx_popup_open(widget, &(xgfx_popup_desc){
                                .menu = {.items = dropdown->items, .on_choose = choose, .user = widget},
                                .anchor = xgfx_rect_inset(xgfx_widget_field(widget), 0, -xgfx_widget_pixels(widget, 2)),
                                .current = (int)widget->value,
                            });
}

/* It opens on the press, so that one stroke can drag to a choice and release. */
static bool handle(xgfx_widget *widget, const xgfx_event *event)
{
    const struct dropdown *dropdown = widget->state;
    bool used;
    if (xgfx_is_activation(widget, event, &used) || xgfx_is_left_press(event))
        open_list(widget);
    return used || xgfx_step_choice(widget, event, dropdown->choices.count);
}

static void release(xgfx_widget *widget)
{
    free(((struct dropdown *)widget->state)->items);
    xgfx_choices_release(widget);
}

static const xgfx_widget_kind dropdown_kind = {
    .name = "dropdown",
    .state_size = sizeof(struct dropdown),
    .focusable = true,
    .labelled = true,
    .draw = draw,
    .input = handle,
    .accept = xgfx_choices_accept,
    .release = release,
};

xgfx_widget *xgfx_dropdown_create(xgfx_widget *parent, const char *label, const char *choices)
{
    xgfx_widget *widget = xgfx_widget_create(parent, &dropdown_kind, label);
    if (!widget)
        return NULL;
    struct dropdown *dropdown = widget->state;
    if (xgfx_choices_split(&dropdown->choices, choices))
        dropdown->items = calloc((size_t)dropdown->choices.count + 1, sizeof *dropdown->items);
    return xgfx_widget_finish(widget, dropdown->items);
}
