#include "demos/kit/steps.h"

#include <string.h>

#include "demos/kit/memo.h"
#include "xgfx/base/array.h"
#include "xgfx/math/scalar.h"

const xgfx_param steps_params[] = {
    XGFX_GROUP(.label = "Steps"),
    XGFX_INT(struct steps, step, .initial = "-1", .label = "Step (−1: all)",
             .help = "Stop the algorithm after this many steps; -1 for its result"),
    XGFX_BOOL(struct steps, play, .initial = "off", .help = "Go through the steps, in the window"),
    XGFX_FLOAT(struct steps, speed, .initial = "1", .min = 0.1F, .max = 10, .logarithmic = true, .unit = "×",
               .help = "How fast they are played"),
    {0},
};

enum action { TO_START, BACK, PLAY, ON, TO_END, ACTION_COUNT };

size_t steps_done(const struct steps *steps, size_t count)
{
    return steps->step < 0 || (size_t)steps->step > count ? count : (size_t)steps->step;
}

static struct steps *steps_in(const xgfx_view *view, void *user)
{
    const struct memo *memo = view->memo;
    return memo->has_steps ? (struct steps *)((char *)user + memo->steps_offset) : NULL;
}

static int count_in(const xgfx_view *view)
{
    return ((const struct memo *)view->memo)->step_count;
}

/* The last step becomes "the result", so that it stays so when a drag changes the number of steps. */
static void go_to(struct steps *steps, int step, int count)
{
    steps->step = step >= count ? -1 : xgfx_max_int(step, 0);
}

static void act(enum action action, const xgfx_view *view, void *user)
{
    struct steps *steps = steps_in(view, user);
    const int count = count_in(view), done = (int)steps_done(steps, (size_t)count);
    const int targets[] = {[TO_START] = 0, [BACK] = done - 1, [PLAY] = done, [ON] = done + 1, [TO_END] = count};
    go_to(steps, targets[action], count);
    steps->play = action == PLAY && !steps->play;
}

bool steps_key(uint32_t key, const xgfx_view *view, void *user)
{
    static const uint32_t keys[ACTION_COUNT] = {XGFX_KEY_HOME, ',', ' ', '.', XGFX_KEY_END};
    for (enum action action = TO_START; steps_in(view, user) && action < ACTION_COUNT; action++) {
        if (keys[action] == key) {
            act(action, view, user);
            return true;
        }
    }
    return false;
}

static void press_button(const struct drag *drag, void *user)
{
    if (drag->event->type == XGFX_EVENT_PRESS)
        act((enum action)drag->index, drag->view, user);
}

static void scrub(const struct drag *drag, void *user)
{
    struct steps *steps = steps_in(drag->view, user);
    const int count = count_in(drag->view);
    go_to(steps, (int)lround((double)xgfx_clamp(drag->at.x, 0, 1) * count), count);
    steps->play = false;
}

/* Two steps a second, or faster if the whole would take over fifteen seconds. */
bool steps_animate(double seconds, const xgfx_view *view, void *user)
{
    struct steps *steps = steps_in(view, user);
    if (!steps)
        return ((const struct memo *)view->memo)->width == 0; /* until the first picture tells */
    if (!steps->play)
        return false;
    const int count = count_in(view), done = (int)steps_done(steps, (size_t)count);
    steps->owed += fmin(seconds, 1) * steps->speed * fmax(2, count / 15.0);
    const int taken = (int)steps->owed;
    steps->owed -= taken;
    go_to(steps, done == count ? 0 : done + taken, count);
    steps->play = steps->step >= 0;
    return steps->play;
}

/* In a plot from -1 to 1 both ways. */
static void draw_icon(const struct plot *button, enum action action, bool playing, xgfx_pixel ink)
{
    const float way = action < PLAY ? -1 : 1;
    if (action == PLAY && playing) {
        plot_box(button, (xgfx_vec2){-0.36F, -0.4F}, (xgfx_vec2){-0.1F, 0.4F}, ink);
        plot_box(button, (xgfx_vec2){0.1F, -0.4F}, (xgfx_vec2){0.36F, 0.4F}, ink);
    } else if (action == PLAY) {
        plot_polygon(button, (const xgfx_vec2[]){{-0.28F, -0.44F}, {0.44F, 0}, {-0.28F, 0.44F}}, 3, ink);
    } else {
        const bool to_end = action == TO_START || action == TO_END;
        const float tip = to_end ? 0.05F : 0.18F, tail = tip - 0.33F;
        const xgfx_vec2 chevron[] = {{way * tail, -0.33F}, {way * tip, 0}, {way * tail, 0.33F}};
        plot_path(button, chevron, 3, false, 1.8F, ink);
        if (to_end)
            plot_line(button, (xgfx_vec2){way * 0.32F, -0.33F}, (xgfx_vec2){way * 0.32F, 0.33F}, 1.8F, ink);
    }
}

static void draw_button(const struct page *page, xgfx_rect box, enum action action, bool enabled)
{
    struct plot button = plot_over(page, box);
    button.unit = (xgfx_vec2){(float)box.width / 2, (float)box.height / 2};
    button.origin = plot_at(&button, (xgfx_vec2){1, 1});
    xgfx_paint_rect(&page->painter, box, 6 * page->frame->scale, action == PLAY ? INK_BLUE : INK_GRID);
    draw_icon(&button, action, page->steps->play, action == PLAY ? INK_PAGE : enabled ? INK_TEXT : INK_FAINT);
    handle_area(&button, press_button, (int)action);
}

static void draw_track(const struct page *page, xgfx_rect box, size_t done, size_t count)
{
    const int end = page_pixels(page, 14);
    if (box.width <= 2 * end)
        return;
    struct plot track = plot_over(page, box);
    track.origin = plot_at(&track, (xgfx_vec2){(float)end, (float)box.height / 2});
    track.unit.x = (float)(box.width - 2 * end);
    const xgfx_vec2 start = {0, 0}, knob = {count ? (float)done / (float)count : 1, 0};
    plot_line(&track, start, (xgfx_vec2){1, 0}, 4, INK_GRID);
    plot_line(&track, start, knob, 4, INK_BLUE);
    for (size_t i = 1; i < count && (float)count * 8 * page->frame->scale < track.unit.x; i++)
        plot_dot(&track, (xgfx_vec2){(float)i / (float)count, 0}, 1.2F, i < done ? INK_PAGE : INK_FAINT);
    handle_knob(&track, knob, NULL, INK_TEXT);
    handle_area(&track, scrub, 0);
}

size_t page_steps(const struct page *page, size_t count)
{
    const size_t done = steps_done(page->steps, count);
    struct memo *memo = page->frame->memo;
    memo->has_steps = true;
    memo->steps_offset = (size_t)((const char *)page->steps - (const char *)page->shown);
    memo->step_count = count < INT32_MAX / 2 ? (int)count : INT32_MAX / 2;
    xgfx_rect rest = page->step_bar;
    if (xgfx_rect_is_empty(rest))
        return done;
    for (enum action action = TO_START; action < ACTION_COUNT; action++) {
        if (page->small && (action == TO_START || action == TO_END))
            continue;
        draw_button(page, (xgfx_rect){rest.x, rest.y, rest.height, rest.height}, action,
                    action < PLAY ? done > 0 : done < count);
        rest.x += rest.height + page_pixels(page, 4);
        rest.width -= rest.height + page_pixels(page, 4);
    }
    const int digits = (int)log10((double)count + 1) + 1;
    const int label = page_pixels(page, (page->small ? 16 : 56) + (float)digits * (page->small ? 14 : 17));
    page_text(page, (xgfx_rect){rest.x + rest.width - label, rest.y, label, rest.height},
              (xgfx_text_style){.color = INK_MUTED, .size = page->small ? 11 : 13, .align = XGFX_ALIGN_RIGHT},
              page->small ? "%zu / %zu" : "Step %zu of %zu", done, count);
    rest.width -= label;
    draw_track(page, rest, done, count);
    return done;
}

void recording_add(void *recording, const void *step)
{
    struct recording *own = recording;
    if (own->count == own->capacity)
        own->items = xgfx_array_grow(own->items, &own->capacity, own->count + 1, own->size);
    own->failed |= own->count == own->capacity;
    if (!own->failed)
        memcpy((char *)own->items + own->count++ * own->size, step, own->size);
}

void recording_finish(struct recording *recording, xgfx_frame *frame)
{
    if (recording->failed && frame)
        (void)XGFX_FAIL_MEMORY(&frame->error);
    free(recording->items);
    *recording = (struct recording){.size = recording->size};
}
