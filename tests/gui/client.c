/* A window with nothing but the X11 layer under it, for tests that need another process. It prints its transport, shows
 * the test picture, and moves it at each press; with --animate, for as long as the window takes frames. */
#include <stdio.h>
#include <string.h>

#include "tests/x11/picture.h"
#include "xgfx/x11/window.h"

struct client {
    xgfx_loop *loop;
    xgfx_window *window;
    int frame;
    bool animates;
};

static void draw(struct client *client)
{
    const xgfx_image *image = xgfx_window_image(client->window);
    draw_test_picture(image, client->frame);
    xgfx_window_set_picture(client->window, xgfx_image_bounds(image), (xgfx_rect){0});
    xgfx_window_damage(client->window, xgfx_image_bounds(image));
}

static void next_frame(void *user)
{
    struct client *client = user;
    if (!xgfx_window_is_ready(client->window))
        return;
    client->frame++;
    draw(client);
    xgfx_loop_after(client->loop, 0.001, next_frame, client);
}

static void on_event(const xgfx_event *event, void *user)
{
    struct client *client = user;
    client->frame += event->type == XGFX_EVENT_PRESS;
    if (event->type & (XGFX_EVENT_PRESS | XGFX_EVENT_RESIZE))
        draw(client);
    else if (event->type == XGFX_EVENT_READY && client->animates)
        next_frame(client);
    else if (event->type == XGFX_EVENT_CLOSE)
        xgfx_loop_quit(client->loop, NULL);
}

int main(int argc, char **argv)
{
    xgfx_error error;
    struct client client = {xgfx_loop_create(&error), .animates = argc > 1 && strcmp(argv[1], "--animate") == 0};
    const xgfx_window_desc desc = {"Client", CLIENT_WIDTH, CLIENT_HEIGHT, .on_event = on_event, .user = &client};
    xgfx_display *display = client.loop ? xgfx_display_open(client.loop, &(xgfx_display_desc){0}, &error) : NULL;
    client.window = display ? xgfx_window_create(display, &desc, &error) : NULL;
    if (client.window) {
        puts(xgfx_window_transport(client.window).shared_memory ? "shared memory" : "wire");
        fflush(stdout);
        draw(&client);
        if (client.animates)
            next_frame(&client);
    }
    const bool succeeded = client.window && xgfx_loop_run(client.loop, &error);
    xgfx_window_destroy(client.window);
    xgfx_display_close(display);
    xgfx_loop_destroy(client.loop);
    if (!succeeded)
        fprintf(stderr, "%s\n", error.message);
    return !succeeded;
}
