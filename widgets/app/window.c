#include "widgets/app/window.h"

#include "xgfx/base/memory.h"

/* In layout units. */
enum { PANEL_WIDTH = 300, USUAL_WIDTH = 1280, USUAL_HEIGHT = 800, LEAST_WIDTH = 480, LEAST_HEIGHT = 320 };

static int pixels(const xgfx_app *app, int units)
{
    return (int)lroundf((float)units * app->scale);
}

static const xgfx_theme *theme_of(const xgfx_app *app)
{
    return app->options->theme ? xgfx_theme_light() : xgfx_theme_dark();
}

void xgfx_app_set_theme(xgfx_app *app, int theme)
{
    app->options->theme = theme;
    xgfx_ui_set_theme(app->ui, theme_of(app));
}

void xgfx_app_quit(xgfx_app *app)
{
    if ((app->saver.wanted[0] || app->saver.writing) && !app->saver.then_quit)
        app->saver.then_quit = true;
    else
        xgfx_loop_quit(app->loop, NULL);
}

/* A key that no control used. The lab knows only the canvas's coordinates. */
static void pass_key_to_lab(xgfx_app *app, xgfx_event event)
{
    const xgfx_rect canvas = xgfx_widget_area(app->canvas);
    event.x -= canvas.x;
    event.y -= canvas.y;
    xgfx_app_offer_to_lab(app, &event);
}

static void on_event(const xgfx_event *event, void *user)
{
    xgfx_app *app = user;
    if (event->type == XGFX_EVENT_CLOSE)
        xgfx_app_quit(app);
    else if (event->type == XGFX_EVENT_DROP)
        xgfx_open_file(app, event->text);
    else if (event->type == XGFX_EVENT_KEY_DOWN && event->key == XGFX_KEY_ESCAPE)
        xgfx_loader_cancel(app);
    else if (event->type == XGFX_EVENT_KEY_DOWN && app->menus.bar && !xgfx_widget_look(app->canvas).focused)
        pass_key_to_lab(app, *event);
    else if (event->type == XGFX_EVENT_KEY_DOWN)
        xgfx_menus_press_key(app, event);
}

/* --size is that of the canvas, and is kept to. Otherwise the window leaves room for its frame and a task bar. */
static xgfx_size window_size(const xgfx_app *app)
{
    const int *canvas = app->document->setup.size;
    const bool panel = app->options->panel;
    if (canvas[0] > 0 && !panel)
        return (xgfx_size){canvas[0], canvas[1]};
    if (canvas[0] > 0)
        return (xgfx_size){canvas[0] + pixels(app, XGFX_SPLITTER_WIDTH) + pixels(app, PANEL_WIDTH),
                           canvas[1] + pixels(app, XGFX_MENU_BAR_HEIGHT) + pixels(app, XGFX_STATUS_LINE_HEIGHT)};
    xgfx_size size = {XGFX_DEFAULT_WIDTH, XGFX_DEFAULT_HEIGHT};
    if (panel)
        size = (xgfx_size){pixels(app, USUAL_WIDTH), pixels(app, USUAL_HEIGHT)};
    if (app->display) {
        const xgfx_rect screen = xgfx_display_screen(app->display);
        size.width = xgfx_min_int(size.width, panel ? screen.width * 19 / 20 : screen.width);
        size.height = xgfx_min_int(size.height, panel ? screen.height * 9 / 10 : screen.height);
    }
    return size;
}

static void create_widgets(xgfx_app *app)
{
    xgfx_widget *root = xgfx_ui_root(app->ui);
    if (!app->options->panel) {
        app->canvas = xgfx_canvas_create(root, xgfx_app_canvas_input, app);
        return;
    }
    xgfx_menus_create_bar(app, root);
    xgfx_widget *middle = xgfx_row_create(root, NULL);
    xgfx_widget_set_stretch(middle, 1);
    app->canvas = xgfx_canvas_create(middle, xgfx_app_canvas_input, app);
    app->panel.splitter = xgfx_splitter_create(middle);
    app->panel.scroll = xgfx_scroll_create(middle, NULL);
    xgfx_widget_set_size(app->panel.scroll, PANEL_WIDTH, 0);
    xgfx_status_create(app, root);
}

static bool open_window(xgfx_app *app, bool connect, xgfx_error *error)
{
    const xgfx_options *options = app->options;
    const xgfx_display_desc server = {.name = options->display[0] ? options->display : NULL,
                                      .no_shared_memory = options->shm != 0};
    app->display = connect ? xgfx_display_open(app->loop, &server, error) : NULL;
    if (connect && !app->display)
        return false;
    const float asked = app->document->setup.scale;
    app->scale = !isnan(asked) ? asked : app->display ? xgfx_display_scale(app->display) : 1;
    const xgfx_size size = window_size(app);
    const xgfx_ui_desc desc = {
        .display = app->display,
        .title = options->program,
        .width = size.width,
        .height = size.height,
        .min_width = options->panel ? xgfx_min_int(size.width, pixels(app, LEAST_WIDTH)) : 1,
        .min_height = options->panel ? xgfx_min_int(size.height, pixels(app, LEAST_HEIGHT)) : 1,
        .scale = app->scale,
        .theme = theme_of(app),
        .on_event = on_event,
        .user = app,
    };
    app->ui = xgfx_ui_create(app->loop, &desc, error);
    if (!app->ui)
        return false;
    create_widgets(app);
    xgfx_widget_focus(app->canvas);
    return app->canvas || XGFX_FAIL_MEMORY(error);
}

bool xgfx_app_present_lab(xgfx_app *app, xgfx_error *error)
{
    return xgfx_edit_start(app, error) && xgfx_menus_build(app, error) && xgfx_panel_build(app, error);
}

xgfx_app *xgfx_app_create(xgfx_loop *loop, xgfx_options *options, xgfx_document *document, bool connect,
                          xgfx_error *error)
{
    xgfx_app *app = xgfx_allocate(1, sizeof *app, error);
    if (!app)
        return NULL;
    app->loop = loop;
    app->options = options;
    app->document = document;
    xgfx_picture_start(app);
    if (xgfx_loader_begin_file(app, XGFX_LOAD_FIRST, document->input, error) && open_window(app, connect, error) &&
        xgfx_app_present_lab(app, error)) {
        xgfx_status_show_loading(app, NULL, 0);
        xgfx_watch_enable(app, options->watch);
        return app;
    }
    xgfx_loader_release(app, error); /* a misspelt file is better news than the missing display */
    xgfx_app_destroy(app);
    return NULL;
}

void xgfx_app_destroy(xgfx_app *app)
{
    if (!app)
        return;
    /* The window goes first: a thread may take a while to notice that it was cancelled. */
    xgfx_job_cancel(&app->picture.job);
    xgfx_ui_destroy(app->ui);
    xgfx_display_close(app->display);
    xgfx_watch_enable(app, false);
    xgfx_loader_release(app, NULL);
    xgfx_picture_release(app);
    xgfx_edit_release(app);
    xgfx_loop_forget(app->loop, app);
    free(app->saver.preset);
    free(app->panel.rows);
    free(app->menus.items);
    free(app);
}

bool xgfx_run_window(xgfx_options *options, xgfx_document *document, xgfx_error *error)
{
    xgfx_loop *loop = xgfx_loop_create(error);
    if (!loop)
        return false;
    xgfx_app *app = xgfx_app_create(loop, options, document, true, error);
    const bool ran = app && xgfx_loop_run(loop, error);
    xgfx_app_destroy(app);
    xgfx_loop_destroy(loop);
    return ran;
}
