#include "widgets/style.h"

static xgfx_text_style style_of(const xgfx_widget *widget)
{
    const xgfx_label_desc *desc = widget->state;
    const xgfx_theme *theme = xgfx_widget_look(widget).theme;
    const xgfx_pixel color = desc->muted ? theme->muted : theme->text;
    return (xgfx_text_style){.color = desc->danger ? theme->danger : color, .bold = desc->bold, .align = desc->align};
}

/* Above and below the lines, so that the first one is level with the text of a control beside it. */
static int margin_of(const xgfx_widget *widget)
{
    return (xgfx_widget_pixels(widget, XGFX_ROW_HEIGHT) - xgfx_font_line_height(widget->ui->font, style_of(widget))) /
           2;
}

static xgfx_size measure(xgfx_widget *widget, int width)
{
    const xgfx_label_desc *desc = widget->state;
    if (!desc->wrap)
        return (xgfx_size){xgfx_font_text_width(widget->ui->font, widget->label, SIZE_MAX, style_of(widget)),
                           xgfx_widget_pixels(widget, XGFX_ROW_HEIGHT)};
    const xgfx_rect text =
        xgfx_paint_paragraph(NULL, widget->ui->font, (xgfx_rect){.width = width}, widget->label, style_of(widget));
    return (xgfx_size){text.width, text.height + 2 * margin_of(widget)};
}

static void draw(xgfx_widget *widget, const xgfx_painter *painter)
{
    const xgfx_label_desc *desc = widget->state;
    if (desc->wrap)
        xgfx_paint_paragraph(painter, widget->ui->font, xgfx_rect_inset(widget->node.area, 0, margin_of(widget)),
                             widget->label, style_of(widget));
    else
        xgfx_paint_text(painter, widget->ui->font, widget->node.area, widget->label, style_of(widget));
}

static const xgfx_widget_kind label_kind = {
    .name = "label", .state_size = sizeof(xgfx_label_desc), .passive = true, .measure = measure, .draw = draw};

xgfx_widget *xgfx_label_create(xgfx_widget *parent, const char *text, const xgfx_label_desc *desc)
{
    xgfx_widget *widget = xgfx_widget_create(parent, &label_kind, text);
    if (widget && desc)
        *(xgfx_label_desc *)widget->state = *desc;
    return widget;
}
