#include "widgets/color_pad.h"

#include <math.h>

#include "widgets/input.h"

const xgfx_pixel xgfx_hue_stops[XGFX_HUE_STOPS] = {0xffff0000, 0xffffff00, 0xff00ff00, 0xff00ffff,
                                                   0xff0000ff, 0xffff00ff, 0xffff0000};

enum { MARK_RADIUS = 6 };

struct pad {
    bool strip;
    xgfx_hsv color, earlier;
};

/* ---- Model ---- */

/* Where the colour lies, from 0 to 1 across and down. */
static xgfx_vec2 position_of(const struct pad *pad)
{
    return pad->strip ? (xgfx_vec2){0.5F, pad->color.hue / 360}
                      : (xgfx_vec2){pad->color.saturation, 1 - pad->color.value};
}

/* The mark stays whole, so it stops short of the edges. */
static xgfx_rect mark_area(const xgfx_widget *widget)
{
    const xgfx_vec2 at = position_of(widget->state);
    const xgfx_rect area = widget->node.area;
    const int radius = xgfx_widget_pixels(widget, MARK_RADIUS), side = 2 * radius;
    const int x = xgfx_clamp_int((int)lroundf(at.x * (float)area.width) - radius, 0, area.width - side);
    const int y = xgfx_clamp_int((int)lroundf(at.y * (float)area.height) - radius, 0, area.height - side);
    return (xgfx_rect){area.x + x, area.y + y, side, side};
}

xgfx_hsv xgfx_color_pad_get(const xgfx_widget *pad)
{
    return ((struct pad *)pad->state)->color;
}

/* The square is dear to send, so only a new hue repaints all of it. */
void xgfx_color_pad_set(xgfx_widget *pad, xgfx_hsv color)
{
    struct pad *state = pad->state;
    const xgfx_rect before = mark_area(pad);
    if (!state->strip && color.hue != state->color.hue)
        xgfx_widget_repaint(pad);
    state->color = color;
    if (xgfx_rect_equals(before, mark_area(pad)))
        return;
    xgfx_widget_damage(pad, before);
    xgfx_widget_damage(pad, mark_area(pad));
}

/* ---- Drawing ---- */

static void draw(xgfx_widget *widget, const xgfx_painter *painter)
{
    const struct pad *pad = widget->state;
    const xgfx_look look = xgfx_widget_look(widget);
    const xgfx_rect area = widget->node.area, mark = mark_area(widget);
    const float radius = XGFX_RADIUS * look.scale;
    if (pad->strip) {
        xgfx_paint_gradient(painter, area, radius, xgfx_hue_stops, XGFX_HUE_STOPS, true);
    } else { /* the colour is value * mix(white, pure hue, saturation) */
        const xgfx_pixel tint[] = {0xffffffff, xgfx_pixel_from_hsv(pad->color.hue, 1, 1)}, shade[] = {0, 0xff000000};
        xgfx_paint_gradient(painter, area, radius, tint, 2, false);
        xgfx_paint_gradient(painter, area, radius, shade, 2, true);
    }
    xgfx_paint_outline(painter, area, radius, 1, look.theme->line);
    xgfx_paint_outline(painter, mark, INFINITY, 3 * look.scale, 0x80000000);
    xgfx_paint_outline(painter, xgfx_rect_inset(mark, 1, 1), INFINITY, 3 * look.scale - 1.5F, 0xffffffff);
    xgfx_style_ring(widget, painter, area);
    if (!xgfx_node_is_active(&widget->node))
        xgfx_style_box(widget, painter, area, look.theme->panel & 0x8cffffffU);
}

/* ---- Input ---- */

static void move_to(xgfx_widget *widget, xgfx_vec2 at, xgfx_change change)
{
    const struct pad *pad = widget->state;
    const float x = xgfx_clamp(at.x, 0, 1), y = xgfx_clamp(at.y, 0, 1);
    xgfx_color_pad_set(widget, pad->strip ? (xgfx_hsv){360 * y, pad->color.saturation, pad->color.value}
                                          : (xgfx_hsv){pad->color.hue, x, 1 - y});
    xgfx_widget_change(widget, 0, change);
}

static bool handle(xgfx_widget *widget, const xgfx_event *event)
{
    struct pad *pad = widget->state;
    const xgfx_rect area = widget->node.area;
    const xgfx_vec2 at = position_of(pad),
                    pointer = {(float)(event->x - area.x) / (float)xgfx_max_int(area.width - 1, 1),
                               (float)(event->y - area.y) / (float)xgfx_max_int(area.height - 1, 1)};
    const uint32_t key = xgfx_plain_key(event);
    const int across = (key == XGFX_KEY_RIGHT) - (key == XGFX_KEY_LEFT),
              down = (key == XGFX_KEY_DOWN) - (key == XGFX_KEY_UP);
    if (xgfx_is_left_press(event)) {
        pad->earlier = pad->color;
        move_to(widget, pointer, XGFX_CHANGE_LIVE);
    } else if (xgfx_continues_drag(widget, event)) {
        move_to(widget, pointer, xgfx_drag_change(event));
    } else if (xgfx_cancels_drag(widget, event)) {
        xgfx_color_pad_set(widget, pad->earlier);
        xgfx_widget_change(widget, 0, XGFX_CHANGE_CANCEL);
    } else if (across || down) {
        move_to(widget, (xgfx_vec2){at.x + (float)across / 100, at.y + (float)down / 100}, XGFX_CHANGE_DONE);
    } else {
        if (event->type & (XGFX_EVENT_FOCUS | XGFX_EVENT_BLUR))
            xgfx_widget_repaint(widget);
        return false;
    }
    return true;
}

static const xgfx_widget_kind pad_kind = {.name = "color pad",
                                          .state_size = sizeof(struct pad),
                                          .focusable = true,
                                          .passive = true,
                                          .draw = draw,
                                          .input = handle};

xgfx_widget *xgfx_color_pad_create(xgfx_widget *parent, bool strip)
{
    xgfx_widget *widget = xgfx_widget_create(parent, &pad_kind, NULL);
    if (!widget)
        return NULL;
    ((struct pad *)widget->state)->strip = strip;
    widget->cursor = strip ? XGFX_CURSOR_ARROW : XGFX_CURSOR_CROSS;
    return widget;
}
