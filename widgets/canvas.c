#include "widgets/style.h"

struct canvas {
    xgfx_canvas_input *input;
    void *user;
    xgfx_image image;
    int factor;
    xgfx_size size; /* as last reported */
    bool ringed;    /* as last drawn */
};

static xgfx_size measure(xgfx_widget *widget, int width)
{
    (void)width;
    return (xgfx_size){xgfx_widget_pixels(widget, 160), xgfx_widget_pixels(widget, 120)};
}

static void arrange(xgfx_widget *widget)
{
    struct canvas *canvas = widget->state;
    const xgfx_rect area = widget->node.area;
    if (xgfx_rect_is_empty(area) || (area.width == canvas->size.width && area.height == canvas->size.height))
        return;
    canvas->size = (xgfx_size){area.width, area.height};
    if (canvas->input)
        canvas->input(&(xgfx_event){.type = XGFX_EVENT_RESIZE, .area = {0, 0, area.width, area.height}}, canvas->user);
}

static void draw(xgfx_widget *widget, const xgfx_painter *painter)
{
    struct canvas *canvas = widget->state;
    const xgfx_look look = xgfx_widget_look(widget);
    const xgfx_rect area = widget->node.area;
    if (canvas->image.width * canvas->factor < area.width || canvas->image.height * canvas->factor < area.height)
        xgfx_paint_rect(painter, area, 0, look.theme->window);
    if (canvas->image.pixels)
        xgfx_paint_image(painter, area.x, area.y, &canvas->image, canvas->factor);
    xgfx_style_ring(widget, painter, area);
    canvas->ringed = look.ringed;
}

static bool handle(xgfx_widget *widget, const xgfx_event *event)
{
    const struct canvas *canvas = widget->state;
    const xgfx_rect area = widget->node.area;
    if ((event->type & (XGFX_EVENT_FOCUS | XGFX_EVENT_BLUR)) && canvas->ringed != xgfx_widget_look(widget).ringed)
        xgfx_widget_repaint(widget);
    xgfx_event local = *event;
    local.x -= area.x;
    local.y -= area.y;
    local.press_x -= area.x;
    local.press_y -= area.y;
    return canvas->input && canvas->input(&local, canvas->user);
}

static const xgfx_widget_kind canvas_kind = {
    .name = "canvas",
    .state_size = sizeof(struct canvas),
    .focusable = true,
    .passive = true,
    .measure = measure,
    .arrange = arrange,
    .draw = draw,
    .input = handle,
};

xgfx_widget *xgfx_canvas_create(xgfx_widget *parent, xgfx_canvas_input *input, void *user)
{
    xgfx_widget *widget = xgfx_widget_create(parent, &canvas_kind, NULL);
    if (!widget)
        return NULL;
    *(struct canvas *)widget->state = (struct canvas){.input = input, .user = user, .factor = 1};
    widget->stretch = 1;
    return widget->ui->canvas = widget;
}

void xgfx_canvas_show(xgfx_widget *canvas, const xgfx_image *image, int factor)
{
    struct canvas *state = xgfx_widget_state(canvas, &canvas_kind);
    if (!state)
        return;
    state->image = image ? *image : (xgfx_image){0};
    state->factor = xgfx_max_int(factor, 1);
    xgfx_widget_repaint(canvas);
}
