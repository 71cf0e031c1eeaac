/* A heading that folds the controls under it. The heading is a widget of its own, so that it lights up alone. */
#include "widgets/input.h"
#include "widgets/style.h"

enum { HEADING_HEIGHT = 32, MARGIN = 12 };

static void draw_heading(xgfx_widget *heading, const xgfx_painter *painter)
{
    const xgfx_widget *group = xgfx_widget_parent(heading);
    const xgfx_look look = xgfx_widget_look(heading);
    const xgfx_rect area = heading->node.area;
    const int gap = xgfx_widget_pixels(heading, XGFX_GAP);
    if (heading->value) /* something stands above it */
        xgfx_paint_rect(painter, (xgfx_rect){area.x, area.y, area.width, xgfx_widget_pixels(heading, 1)}, 0,
                        look.theme->line);
    if (look.hovered)
        xgfx_style_box(heading, painter, xgfx_rect_inset(area, gap, gap), look.theme->field);
    xgfx_style_ring(heading, painter, xgfx_rect_inset(area, gap, gap));
    xgfx_rect text = xgfx_rect_inset(area, xgfx_widget_pixels(heading, MARGIN), 0);
    xgfx_style_icon(heading, painter, xgfx_cut_right(&text, xgfx_widget_pixels(heading, XGFX_ICON_SIZE)),
                    group->value ? XGFX_ICON_DOWN : XGFX_ICON_RIGHT, look.theme->muted);
    xgfx_paint_text(painter, look.font, text, group->label, (xgfx_text_style){.color = look.theme->text, .bold = true});
}

static bool handle_heading(xgfx_widget *heading, const xgfx_event *event)
{
    xgfx_widget *group = xgfx_widget_parent(heading);
    const bool arrow = xgfx_plain_key(event) == (group->value ? XGFX_KEY_LEFT : XGFX_KEY_RIGHT);
    bool used;
    if (xgfx_is_activation(heading, event, &used) || arrow)
        xgfx_widget_change(group, !group->value, XGFX_CHANGE_DONE);
    return used || arrow;
}

static xgfx_size measure(xgfx_widget *group, int width)
{
    const int margin = xgfx_widget_pixels(group, MARGIN);
    const xgfx_size body = xgfx_widget_measure(group->inner, width - 2 * margin);
    return (xgfx_size){body.width + 2 * margin,
                       xgfx_widget_pixels(group, HEADING_HEIGHT) + (group->value ? body.height + margin : 0)};
}

static void arrange(xgfx_widget *group)
{
    const xgfx_rect area = group->node.area;
    const int margin = xgfx_widget_pixels(group, MARGIN), top = xgfx_widget_pixels(group, HEADING_HEIGHT);
    xgfx_widget *heading = xgfx_widget_first(group);
    xgfx_widget_set_value(heading, group != xgfx_widget_first(xgfx_widget_parent(group)));
    xgfx_widget_place(heading, (xgfx_rect){area.x, area.y, area.width, top});
    xgfx_widget_place(group->inner,
                      (xgfx_rect){area.x + margin, area.y + top, area.width - 2 * margin, area.height - top - margin});
}

static double accept(xgfx_widget *group, double value)
{
    xgfx_widget_set_visible(group->inner, value != 0);
    xgfx_widget_repaint(xgfx_widget_first(group));
    return value != 0;
}

static const xgfx_widget_kind heading_kind = {
    .name = "heading", .focusable = true, .draw = draw_heading, .input = handle_heading};
static const xgfx_widget_kind group_kind = {
    .name = "group", .passive = true, .measure = measure, .arrange = arrange, .accept = accept};

xgfx_widget *xgfx_group_create(xgfx_widget *parent, const char *label, bool open)
{
    xgfx_widget *group = xgfx_widget_create(parent, &group_kind, label);
    if (!xgfx_widget_create(group, &heading_kind, NULL))
        return xgfx_widget_finish(group, false);
    group->inner = xgfx_column_create(group, &(xgfx_layout_desc){.gap = XGFX_GAP});
    group->value = accept(group, open);
    return xgfx_widget_finish(group, group->inner);
}
