/* A window's way to the screen: shared memory where that works, or else the wire. */
#include <math.h>

#include "xgfx/base/clock.h"
#include "xgfx/x11/shared.h"
#include "xgfx/x11/wire.h"

void xgfx_frames_release(xgfx_window *window)
{
    xgfx_shared_destroy(window->shared);
    xgfx_wire_destroy(window->wire);
    window->shared = NULL;
    window->wire = NULL;
}

bool xgfx_frames_fit(xgfx_window *window, xgfx_error *error)
{
    if (!window->shared && !window->wire) {
        if (window->display->shares_memory)
            window->shared = xgfx_shared_create(window);
        else
            window->wire = xgfx_wire_create(window);
    }
    if (!window->shared && !(window->wire && xgfx_wire_fit(window->wire))) {
        xgfx_frames_release(window);
        return XGFX_FAIL_MEMORY(error);
    }
    xgfx_window_set_picture(window, window->picture, window->sharp);
    xgfx_window_damage(window, xgfx_image_bounds(&window->image));
    return true;
}

const xgfx_image *xgfx_window_image(const xgfx_window *window)
{
    return &window->image;
}

void xgfx_window_damage(xgfx_window *window, xgfx_rect area)
{
    if (window->shared)
        xgfx_shared_damage(window->shared, area);
    else if (window->wire)
        xgfx_presenter_damage(&window->wire->presenter, area);
}

void xgfx_frames_expose(xgfx_window *window, xgfx_rect area)
{
    if (window->wire)
        xgfx_wire_show(window->wire, area);
    else
        xgfx_window_damage(window, area);
}

void xgfx_window_scroll(xgfx_window *window, xgfx_rect area, int distance)
{
    xgfx_scroll_pixels(&window->image, area, distance);
    if (window->wire)
        xgfx_presenter_scroll(&window->wire->presenter, area, distance);
    else
        xgfx_window_damage(window, area);
}

void xgfx_window_set_picture(xgfx_window *window, xgfx_rect area, xgfx_rect sharp)
{
    window->picture = area;
    window->sharp = sharp;
    if (window->wire)
        xgfx_presenter_set_picture(&window->wire->presenter, area, sharp);
}

int xgfx_window_draft_factor(const xgfx_window *window)
{
    return window->wire ? window->wire->presenter.factor : 1;
}

xgfx_transport xgfx_window_transport(const xgfx_window *window)
{
    const xgfx_link *link = &window->display->link;
    const bool measured = window->wire && link->sample_count > 0;
    return (xgfx_transport){.shared_memory = window->shared != NULL, .bits_per_second = measured ? 8 * link->rate : 0};
}

/* A hidden window wants no frames, so an animation rests while it is minimized. */
static double ready_at(const xgfx_window *window)
{
    if (window->hidden)
        return INFINITY;
    if (window->wire)
        return xgfx_presenter_ready_at(&window->wire->presenter);
    return window->shared && xgfx_shared_is_free(window->shared) ? -INFINITY : INFINITY;
}

static double sends_at(const xgfx_window *window)
{
    if (window->wire)
        return xgfx_presenter_sends_at(&window->wire->presenter);
    const bool due = window->shared && (!window->display->shares_memory || xgfx_shared_can_send(window->shared));
    return due ? -INFINITY : INFINITY;
}

bool xgfx_window_is_ready(xgfx_window *window)
{
    const bool ready = ready_at(window) <= xgfx_seconds();
    window->awaits_ready |= !ready;
    return ready;
}

static bool take_turn(xgfx_window *window)
{
    if (window->wire)
        return xgfx_presenter_send(&window->wire->presenter, xgfx_seconds());
    if (window->display->shares_memory) {
        xgfx_shared_send(window->shared);
        return true;
    }
    xgfx_frames_release(window); /* a put that failed sends no completion, so there is nothing to wait for */
    return xgfx_frames_fit(window, NULL);
}

/* Windows share the link, so one that has had its turn goes to the back. */
void xgfx_frames_present(xgfx_display *display)
{
    xgfx_window *served = NULL, **place = &display->windows;
    for (xgfx_window *window; (window = *place);) {
        if (display->lost || sends_at(window) > xgfx_seconds()) {
            place = &window->next;
            continue;
        }
        if (!take_turn(window))
            xgfx_display_out_of_memory(display);
        *place = window->next;
        window->next = served;
        served = window;
    }
    *place = served;
}

double xgfx_frames_schedule(xgfx_display *display)
{
    double time = INFINITY;
    for (xgfx_window *window = display->windows; window; window = window->next) {
        if (window->awaits_ready && ready_at(window) <= xgfx_seconds()) {
            window->awaits_ready = false;
            xgfx_window_post(window, (xgfx_event){.type = XGFX_EVENT_READY});
        }
        time = fmin(time, fmin(sends_at(window), window->awaits_ready ? ready_at(window) : INFINITY));
    }
    return time;
}
