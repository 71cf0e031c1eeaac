/* The stage: its picture, and the input that it records. */
#include <math.h>

#include "demos/labs/events/events.h"
#include "xgfx/event/match.h"

static xgfx_vec2 point_of(int x, int y)
{
    return (xgfx_vec2){(float)x, (float)y};
}

static xgfx_rect pixels_of(const struct plot *stage, xgfx_rect area)
{
    return plot_rect(stage, point_of(area.x, area.y), point_of(area.x + area.width, area.y + area.height));
}

static xgfx_pixel edge_of(const xgfx_dispatcher *dispatcher, const xgfx_node *node)
{
    if (node == dispatcher->focus)
        return INK_FOCUS;
    return node == dispatcher->hover ? INK_HOVER : INK_GRID;
}

/* Its name belongs to the picture, so it grows with the stage and stays in a bare one. */
static void draw_node(const struct plot *stage, const struct replay *replay, const xgfx_node *node)
{
    const xgfx_frame *frame = stage->page->frame;
    const xgfx_dispatcher *dispatcher = &replay->dispatcher;
    const xgfx_rect area = node->area, box = pixels_of(stage, area);
    const float unit = stage->unit.x, radius = 6 * unit;
    const xgfx_pixel face = node->parent ? ink_faded(INK_TEXT, node->focusable ? 0.09F : 0.04F) : INK_PANE;
    xgfx_paint_rect(&stage->painter, box, radius, node == dispatcher->grab ? ink_faded(INK_GRAB, 0.2F) : face);
    xgfx_paint_outline(&stage->painter, box, radius, (node == dispatcher->focus ? 2 : 1) * frame->scale,
                       edge_of(dispatcher, node));
    const xgfx_rect name = {area.x + 12, area.y, area.width - 24, node->focusable ? area.height : 32};
    xgfx_paint_text(&stage->painter, frame->font, pixels_of(stage, name), events_node_name(replay->nodes, node),
                    (xgfx_text_style){.color = node->focusable ? INK_TEXT : INK_MUTED,
                                      .size = fminf(fmaxf(13 * unit / frame->scale, 11), 22 * unit / frame->scale)});
}

static void draw_stroke(const struct plot *stage, const xgfx_measure *stroke)
{
    xgfx_vec2 points[XGFX_STROKE_POINTS];
    for (int i = 0; i < stroke->point_count; i++) {
        points[i] = point_of(stroke->points[i].x, stroke->points[i].y);
        plot_dot(stage, points[i], 3, INK_GREEN);
    }
    if (stroke->point_count > 1)
        plot_path(stage, points, (size_t)stroke->point_count, false, 1.5F, INK_GREEN);
}

void events_draw_stage(const struct page *page, xgfx_rect area, const struct replay *replay)
{
    const struct plot stage = plot_fit(page, area, STAGE_WIDTH, STAGE_HEIGHT);
    const xgfx_dispatcher *dispatcher = &replay->dispatcher;
    page_set_scene(page, stage.area);
    for (int i = 0; i < NODE_COUNT; i++)
        draw_node(&stage, replay, &replay->nodes[i]);
    draw_stroke(&stage, &replay->measure);
    if (dispatcher->inside)
        plot_ring(&stage, point_of(dispatcher->pointer.x, dispatcher->pointer.y), page->small ? 5 : 7, INK_HOVER);
}

/* The stage hears what happens while the pointer is on it, so that elsewhere Tab and the shortcuts work as ever. Even
 * there a chord goes on to the menus, and undo and the function keys are theirs alone. */
bool events_stage_input(const xgfx_event *event, const xgfx_view *view, void *user)
{
    struct events *events = user;
    xgfx_event local = *event;
    local.x = (int)floorf(((float)event->x + 0.5F) * STAGE_WIDTH / (float)view->width);
    local.y = (int)floorf(((float)event->y + 0.5F) * STAGE_HEIGHT / (float)view->height);
    const bool dragging = event->type == XGFX_EVENT_RELEASE || (event->buttons & ~(uint32_t)event->button);
    if (!dragging && !xgfx_rect_contains((xgfx_rect){0, 0, STAGE_WIDTH, STAGE_HEIGHT}, local.x, local.y))
        return false;
    const bool chord = event->type == XGFX_EVENT_KEY_DOWN && !xgfx_plain_key(event);
    if (event->key >= XGFX_KEY_F1 || (chord && event->key == 'z'))
        return false;
    return script_record(events->script, &local) && !chord;
}
