#include "widgets/style.h"

#include <math.h>

int xgfx_style_width(const xgfx_widget *widget, const char *text)
{
    return xgfx_font_text_width(widget->ui->font, text, SIZE_MAX, (xgfx_text_style){0});
}

xgfx_size xgfx_style_measure_row(xgfx_widget *widget, int width)
{
    (void)width;
    return (xgfx_size){
        xgfx_widget_pixels(widget, widget->label ? XGFX_LABEL_WIDTH + XGFX_FIELD_WIDTH : XGFX_FIELD_WIDTH),
        xgfx_widget_pixels(widget, XGFX_ROW_HEIGHT)};
}

/* Labels take two fifths of the row, so that widening a panel makes room for long ones. */
xgfx_rect xgfx_style_label_area(const xgfx_widget *widget)
{
    const xgfx_rect area = widget->node.area;
    if (!widget->kind->labelled || !widget->label)
        return (xgfx_rect){area.x, area.y, 0, 0};
    const int width = xgfx_min_int(area.width * 2 / 5, xgfx_widget_pixels(widget, 1.5F * XGFX_LABEL_WIDTH));
    return (xgfx_rect){area.x, area.y, width, xgfx_widget_pixels(widget, XGFX_ROW_HEIGHT)};
}

xgfx_rect xgfx_style_reset_area(const xgfx_widget *widget)
{
    xgfx_rect label = xgfx_style_label_area(widget);
    return xgfx_cut_right(&label, xgfx_widget_pixels(widget, XGFX_ICON_SIZE + XGFX_GAP));
}

void xgfx_style_label(const xgfx_widget *widget, const xgfx_painter *painter)
{
    const xgfx_look look = xgfx_widget_look(widget);
    const xgfx_origin origin = xgfx_widget_origin(widget);
    const xgfx_rect slot = xgfx_style_reset_area(widget);
    const int side = xgfx_widget_pixels(widget, 14);
    xgfx_rect label = xgfx_style_label_area(widget);
    label.width -= origin >= XGFX_ORIGIN_AUTO ? slot.width : xgfx_widget_pixels(widget, XGFX_GAP);
    xgfx_style_text(widget, painter, label, widget->label, look.theme->muted);
    if (origin == XGFX_ORIGIN_AUTO) {
        const xgfx_rect badge = xgfx_rect_centered(slot, side, side);
        xgfx_paint_rect(painter, badge, 3 * look.scale, look.theme->field);
        xgfx_paint_text(
            painter, look.font, badge, "A",
            (xgfx_text_style){.color = look.theme->muted, .size = 9, .bold = true, .align = XGFX_ALIGN_CENTER});
    } else if (origin == XGFX_ORIGIN_USER) {
        const bool hot = widget->hot == XGFX_PART_RESET;
        if (hot)
            xgfx_style_box(widget, painter, xgfx_rect_centered(slot, slot.width, slot.width), look.theme->hover);
        xgfx_style_icon(widget, painter, slot, XGFX_ICON_RESET, hot ? look.theme->text : look.theme->accent);
    }
}

void xgfx_style_text(const xgfx_widget *widget, const xgfx_painter *painter, xgfx_rect box, const char *text,
                     xgfx_pixel color)
{
    xgfx_paint_text(painter, widget->ui->font, box, text, (xgfx_text_style){.color = color});
}

void xgfx_style_icon(const xgfx_widget *widget, const xgfx_painter *painter, xgfx_rect box, xgfx_icon icon,
                     xgfx_pixel color)
{
    /* One stroke each, around the middle of the box. */
    static const struct {
        int count;
        xgfx_vec2 points[12];
    } icons[] = {
        [XGFX_ICON_DOWN] = {3, {{-3.5F, -1.5F}, {0, 2}, {3.5F, -1.5F}}},
        [XGFX_ICON_RIGHT] = {3, {{-1.5F, -3.5F}, {2, 0}, {-1.5F, 3.5F}}},
        [XGFX_ICON_UP] = {3, {{-3.5F, 1.5F}, {0, -2}, {3.5F, 1.5F}}},
        [XGFX_ICON_CHECK] = {3, {{-3.5F, 0.5F}, {-1, 3}, {3.5F, -2.5F}}},
        /* clang-format off */
        [XGFX_ICON_RESET] = {11, {{-2, -4.2F}, {-4.5F, -1.5F}, {-2, 1.2F}, {-4.5F, -1.5F}, {1.5F, -1.5F}, {3, -1.1F},
                                  {4.1F, 0}, {4.5F, 1.5F}, {4.1F, 3}, {3, 4.1F}, {0.5F, 4.5F}}},
        /* clang-format on */
    };
    const xgfx_vec2 center = xgfx_rect_center(box);
    const float scale = widget->ui->scale;
    const xgfx_painter inside = xgfx_painter_within(painter, box);
    for (int i = 1; i < icons[icon].count; i++) {
        const xgfx_vec2 from = icons[icon].points[i - 1], to = icons[icon].points[i];
        xgfx_paint_line(&inside, (xgfx_vec2){center.x + from.x * scale, center.y + from.y * scale},
                        (xgfx_vec2){center.x + to.x * scale, center.y + to.y * scale},
                        (icon == XGFX_ICON_RESET ? 1.1F : 1.5F) * scale, color);
    }
}

void xgfx_style_box(const xgfx_widget *widget, const xgfx_painter *painter, xgfx_rect box, xgfx_pixel color)
{
    xgfx_paint_rect(painter, box, XGFX_RADIUS * widget->ui->scale, color);
}

void xgfx_style_ring(const xgfx_widget *widget, const xgfx_painter *painter, xgfx_rect box)
{
    const xgfx_look look = xgfx_widget_look(widget);
    if (look.ringed)
        xgfx_paint_outline(painter, box, XGFX_RADIUS * look.scale, roundf(2 * look.scale), look.theme->accent);
}

void xgfx_style_field(const xgfx_widget *widget, const xgfx_painter *painter, xgfx_rect box)
{
    const xgfx_look look = xgfx_widget_look(widget);
    const bool lit = look.pressed || (look.hovered && widget->hot != XGFX_PART_RESET);
    xgfx_style_box(widget, painter, box, lit ? look.theme->hover : look.theme->field);
    xgfx_style_ring(widget, painter, box);
}

void xgfx_style_pane(const xgfx_widget *widget, const xgfx_painter *painter, xgfx_rect box, xgfx_pixel color)
{
    const xgfx_theme *theme = &widget->ui->theme;
    const float radius = (XGFX_RADIUS + 2) * widget->ui->scale;
    xgfx_paint_rect(painter, box, radius, color);
    xgfx_paint_outline(painter, box, radius, (float)xgfx_widget_pixels(widget, 1),
                       xgfx_pixel_mix(theme->line, theme->track, 160));
}
