#include "demos/kit/handle.h"

#include <string.h>

#include "demos/kit/memo.h"
#include "xgfx/math/scalar.h"

void add_grip(const struct page *page, const struct grip *grip)
{
    struct memo *memo = page->frame->memo;
    if (memo->grip_count < MAX_GRIPS && !xgfx_rect_is_empty(grip->place))
        memo->grips[memo->grip_count++] = *grip;
}

void page_set_scene(const struct page *page, xgfx_rect area)
{
    struct memo *memo = page->frame->memo;
    memo->width = page->frame->image.width;
    memo->height = page->frame->image.height;
    memo->scene = area;
}

void handle_knob(const struct plot *plot, xgfx_vec2 at, const char *label, xgfx_pixel ink)
{
    const float radius = plot->page->small ? 4 : 5;
    if (plot->page->bare)
        return;
    if (label)
        plot_label(plot, at, (xgfx_vec2){1, -1}, ink, "%s", label);
    plot_keep_clear(plot, at);
    plot_dot(plot, at, radius * 2.1F, ink_faded(ink, 0.2F));
    plot_dot(plot, at, radius + 1.5F, INK_PAGE);
    plot_dot(plot, at, radius, ink);
}

struct grip grip_at(const struct plot *plot, xgfx_vec2 at)
{
    const int reach = page_pixels(plot->page, 13);
    const xgfx_rect place = xgfx_rect_inset(plot_rect(plot, at, at), -reach, -reach);
    return (struct grip){.place = xgfx_rect_intersect(place, xgfx_rect_inset(plot->area, -reach, -reach)),
                         .limits = plot->area,
                         .center = plot_at(plot, at),
                         .is_knob = true,
                         .origin = plot->origin,
                         .unit = plot->unit};
}

static void add_bound_grip(const struct page *page, struct grip grip, const float *values, int count,
                           const float *right, const float *down, float snap)
{
    grip.offset = (size_t)((const char *)values - (const char *)page->shown);
    grip.count = count;
    grip.snap = snap;
    memcpy(grip.values, values, (size_t)count * sizeof *values);
    memcpy(grip.right, right, (size_t)count * sizeof *right);
    memcpy(grip.down, down, (size_t)count * sizeof *down);
    add_grip(page, &grip);
}

void handle_bind(const struct page *page, xgfx_rect place, const float *values, int count, const float *right,
                 const float *down, float snap)
{
    add_bound_grip(page, (struct grip){.place = place, .limits = page->painter.clip}, values, count, right, down, snap);
}

void handle_point(const struct plot *plot, const xgfx_vec2 *point, float snap, const char *label, xgfx_pixel ink)
{
    handle_knob(plot, *point, label, ink);
    add_bound_grip(plot->page, grip_at(plot, *point), (const float *)point, 2, (const float[]){1 / plot->unit.x, 0},
                   (const float[]){0, 1 / plot->unit.y}, snap);
}

void handle_x(const struct plot *plot, xgfx_vec2 at, const float *value, float snap, const char *label, xgfx_pixel ink)
{
    handle_knob(plot, at, label, ink);
    add_bound_grip(plot->page, grip_at(plot, at), value, 1, (const float[]){1 / plot->unit.x}, (const float[]){0},
                   snap);
}

void handle_y(const struct plot *plot, xgfx_vec2 at, const float *value, float snap, const char *label, xgfx_pixel ink)
{
    handle_knob(plot, at, label, ink);
    add_bound_grip(plot->page, grip_at(plot, at), value, 1, (const float[]){0}, (const float[]){1 / plot->unit.y},
                   snap);
}

void handle_space(const struct plot *plot, xgfx_vec2 at, const xgfx_vec3 *point, xgfx_vec3 right, xgfx_vec3 down,
                  const char *label, xgfx_pixel ink)
{
    handle_knob(plot, at, label, ink);
    add_bound_grip(plot->page, grip_at(plot, at), (const float *)point, 3, (const float[]){right.x, right.y, right.z},
                   (const float[]){down.x, down.y, down.z}, 0);
}

void handle_custom(const struct plot *plot, xgfx_vec2 at, drag_function *function, int index, const char *label,
                   xgfx_pixel ink)
{
    handle_knob(plot, at, label, ink);
    struct grip grip = grip_at(plot, at);
    grip.function = function;
    grip.index = index;
    add_grip(plot->page, &grip);
}

void handle_area(const struct plot *plot, drag_function *function, int index)
{
    add_grip(plot->page, &(struct grip){plot->area, plot->area, .function = function, .index = index,
                                        .origin = plot->origin, .unit = plot->unit});
}

static xgfx_vec2 in_frame(const xgfx_view *view, int x, int y)
{
    const struct memo *memo = view->memo;
    return (xgfx_vec2){((float)x + 0.5F) * (float)memo->width / (float)view->width,
                       ((float)y + 0.5F) * (float)memo->height / (float)view->height};
}

/* The nearest knob, or else the last area. */
static const struct grip *find_grip(const struct memo *memo, xgfx_vec2 at)
{
    const struct grip *best = NULL;
    float least = INFINITY;
    for (const struct grip *grip = memo->grips; grip < memo->grips + memo->grip_count; grip++) {
        const float distance = grip->is_knob ? hypotf(grip->center.x - at.x, grip->center.y - at.y) : INFINITY;
        if (xgfx_rect_contains(grip->place, (int)at.x, (int)at.y) && distance <= least) {
            best = grip;
            least = distance;
        }
    }
    return best;
}

/* To a multiple of `snap`, or else to the decimals that a pixel can tell apart, so that presets stay readable. */
static float tidy(float value, float snap, float per_pixel)
{
    const double grain = snap > 0 ? snap : pow(10, floor(log10((double)per_pixel)));
    return per_pixel > 0 ? (float)(round(value / grain) * grain) + 0.0F : value;
}

/* A knob keeps its distance from the pointer, so taking it does not move it. */
static void move_grip(const struct grip *grip, xgfx_vec2 press, const xgfx_event *event, const xgfx_view *view,
                      void *user)
{
    const xgfx_vec2 now = in_frame(view, event->x, event->y), start = grip->is_knob ? grip->center : press;
    const xgfx_rect limits = grip->limits;
    const xgfx_vec2 to = {
        xgfx_clamp(start.x + now.x - press.x, (float)limits.x + 0.01F, (float)(limits.x + limits.width) - 0.01F),
        xgfx_clamp(start.y + now.y - press.y, (float)limits.y + 0.01F, (float)(limits.y + limits.height) - 0.01F)};
    if (grip->function) {
        const struct plot plot = {.origin = grip->origin, .unit = grip->unit};
        grip->function(&(struct drag){plot_from(&plot, to), grip->index, event, view, plot_from(&plot, start), grip},
                       user);
        return;
    }
    for (int i = 0; event->type == XGFX_EVENT_MOTION && i < grip->count; i++) {
        const float moved = grip->values[i] + (to.x - start.x) * grip->right[i] + (to.y - start.y) * grip->down[i];
        const float value = tidy(moved, grip->snap, fmaxf(fabsf(grip->right[i]), fabsf(grip->down[i])));
        memcpy((char *)user + grip->offset + (size_t)i * sizeof value, &value, sizeof value);
    }
}

static bool has_page(const xgfx_view *view)
{
    const struct memo *memo = view->memo;
    return memo->width > 0 && view->width > 0 && view->height > 0;
}

bool page_input(const xgfx_event *event, const xgfx_view *view, void *user)
{
    if (!has_page(view))
        return false;
    if (event->type == XGFX_EVENT_KEY_DOWN)
        return !event->modifiers && steps_key(event->key, view, user);
    const bool pressed = event->type == XGFX_EVENT_PRESS && event->button == XGFX_BUTTON_LEFT;
    if (!pressed && !(event->type == XGFX_EVENT_MOTION && event->buttons & XGFX_BUTTON_LEFT))
        return false;
    const xgfx_vec2 press =
        pressed ? in_frame(view, event->x, event->y) : in_frame(view, event->press_x, event->press_y);
    const struct grip *grip = find_grip(view->memo, press);
    if (grip)
        move_grip(grip, press, event, view, user);
    return grip != NULL;
}

bool page_input_then(const xgfx_event *event, const xgfx_view *view, void *user,
                     bool (*other)(const xgfx_event *event, const xgfx_view *view, void *user))
{
    if (!has_page(view))
        return other(event, view, user);
    if (page_input(event, view, user))
        return true;
    const struct memo *memo = view->memo;
    const int left = memo->scene.x * view->width / memo->width, top = memo->scene.y * view->height / memo->height;
    xgfx_view scene = *view;
    scene.width = xgfx_max_int(memo->scene.width * view->width / memo->width, 1);
    scene.height = xgfx_max_int(memo->scene.height * view->height / memo->height, 1);
    xgfx_event moved = *event;
    moved.x -= left;
    moved.y -= top;
    moved.press_x -= left;
    moved.press_y -= top;
    return other(&moved, &scene, user);
}
