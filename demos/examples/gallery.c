/* Every widget of the toolkit, and one of our own: a dial.
 *
 *     cc gallery.c $(pkg-config --cflags --libs xgfx-widgets) -lm -o gallery && ./gallery [--light] [--scale=F] */
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include <xgfx-widgets.h>

#define TURN 6.2831853F
enum { SAMPLES = 96 };

struct gallery {
    xgfx_loop *loop;
    xgfx_ui_desc window;
    xgfx_ui *ui, *second;
    xgfx_widget *canvas, *status, *color, *waves, *dial, *plot, *progress;
    xgfx_image picture;
};

/* ---- A widget of our own: an angle, set by dragging or by the arrows ---- */

static const xgfx_widget_kind dial_kind;

static xgfx_vec2 dial_center(const xgfx_widget *dial)
{
    const xgfx_rect field = xgfx_widget_field(dial);
    return (xgfx_vec2){(float)field.x + (float)field.height / 2, (float)field.y + (float)field.height / 2};
}

static xgfx_size dial_measure(xgfx_widget *dial, int width)
{
    return (xgfx_size){width, xgfx_widget_pixels(dial, 48)};
}

static double dial_accept(xgfx_widget *dial, double degrees)
{
    (void)dial;
    return degrees - 360 * floor(degrees / 360);
}

static void dial_draw(xgfx_widget *dial, const xgfx_painter *painter)
{
    const xgfx_look look = xgfx_widget_look(dial);
    const xgfx_vec2 center = dial_center(dial);
    const float angle = (float)xgfx_widget_value(dial) * TURN / 360, reach = 16 * look.scale;
    xgfx_paint_disc(painter, center, 23 * look.scale, look.hovered ? look.theme->hover : look.theme->field);
    xgfx_paint_line(painter, center, (xgfx_vec2){center.x + reach * cosf(angle), center.y - reach * sinf(angle)},
                    3 * look.scale, look.theme->accent);
    if (look.ringed)
        xgfx_paint_ring(painter, center, 23 * look.scale, 2 * look.scale, look.theme->accent);
}

static bool dial_input(xgfx_widget *dial, const xgfx_event *event)
{
    double *earlier = xgfx_widget_state(dial, &dial_kind);
    const xgfx_vec2 center = dial_center(dial);
    const double pointed = atan2f(center.y - (float)event->y, (float)event->x - center.x) * 360 / TURN;
    if (event->type == XGFX_EVENT_PRESS && event->button == XGFX_BUTTON_LEFT) {
        *earlier = xgfx_widget_value(dial);
        xgfx_widget_change(dial, round(pointed), XGFX_CHANGE_LIVE);
    } else if (xgfx_widget_look(dial).pressed && (event->type & (XGFX_EVENT_MOTION | XGFX_EVENT_RELEASE))) {
        xgfx_widget_change(dial, round(pointed), event->buttons ? XGFX_CHANGE_LIVE : XGFX_CHANGE_DONE);
    } else if (event->type == XGFX_EVENT_CANCEL) {
        xgfx_widget_change(dial, *earlier, XGFX_CHANGE_CANCEL);
    } else if (event->type == XGFX_EVENT_KEY_DOWN && (event->key == XGFX_KEY_LEFT || event->key == XGFX_KEY_RIGHT)) {
        xgfx_widget_change(dial, xgfx_widget_value(dial) + (event->key == XGFX_KEY_LEFT ? 5 : -5), XGFX_CHANGE_DONE);
    } else {
        return false;
    }
    return true;
}

static const xgfx_widget_kind dial_kind = {
    .name = "dial",
    .state_size = sizeof(double),
    .focusable = true,
    .labelled = true,
    .measure = dial_measure,
    .draw = dial_draw,
    .input = dial_input,
    .accept = dial_accept,
};

/* ---- What the widgets do ---- */

static void redraw(struct gallery *gallery)
{
    const float waves = (float)xgfx_widget_value(gallery->waves), phase = (float)xgfx_widget_value(gallery->dial) / 360;
    float samples[SAMPLES];
    for (int i = 0; i < SAMPLES; i++)
        samples[i] = sinf(TURN * (waves * (float)i / SAMPLES + phase)) * expf(-2.0F * (float)i / SAMPLES);
    xgfx_plot_set(gallery->plot, samples, SAMPLES);
    xgfx_widget_set_value(gallery->progress, phase);

    const xgfx_painter painter = xgfx_painter_of(&gallery->picture);
    const float width = (float)gallery->picture.width, height = (float)gallery->picture.height;
    const xgfx_pixel color = xgfx_pixel_from_rgb(xgfx_color_picker_get(gallery->color));
    xgfx_image_fill(&gallery->picture, 0xff101114);
    for (int i = 0; i < SAMPLES; i++) {
        const float t = (float)i / SAMPLES, reach = fminf(width, height) * 0.44F * sqrtf(t),
                    angle = 2.39996F * (float)i;
        xgfx_paint_disc(&painter, (xgfx_vec2){width / 2 + reach * cosf(angle), height / 2 + reach * sinf(angle)},
                        fminf(width, height) * 0.02F * (1 + 0.8F * sinf(TURN * (waves * t + phase))), color);
    }
    xgfx_canvas_show(gallery->canvas, &gallery->picture, 1);
}

static void changed(xgfx_widget *widget, xgfx_change change, void *user)
{
    static const char *const names[] = {"changing", "done", "cancelled", "reset"};
    struct gallery *gallery = user;
    char message[128];
    snprintf(message, sizeof message, "%s %s", xgfx_widget_label(widget), names[change]);
    xgfx_status_line_set(gallery->status, message, false, "Tab moves the focus, and F10 opens the menu");
    if (widget == gallery->color || widget == gallery->waves || widget == gallery->dial)
        redraw(gallery);
}

static void chosen_file(const char *path, void *user)
{
    xgfx_status_line_set(((struct gallery *)user)->status, path, false, NULL);
}

static void second_window_event(const xgfx_event *event, void *user)
{
    struct gallery *gallery = user;
    if (event->type == XGFX_EVENT_CLOSE) {
        xgfx_ui_destroy(gallery->second);
        gallery->second = NULL;
    }
}

static void open_second_window(struct gallery *gallery)
{
    xgfx_ui_desc desc = gallery->window;
    desc.title = "Another window";
    desc.width = 360;
    desc.height = 200;
    desc.on_event = second_window_event;
    desc.user = gallery;
    xgfx_ui_destroy(gallery->second);
    gallery->second = xgfx_ui_create(gallery->loop, &desc, NULL);
    xgfx_widget *column =
        xgfx_scroll_create(xgfx_ui_root(gallery->second), &(xgfx_layout_desc){.padding = 16, .gap = 8});
    xgfx_label_create(column, "Windows share one loop and one connection.", &(xgfx_label_desc){.wrap = true});
    xgfx_text_field_create(column, NULL, &(xgfx_text_field_desc){.placeholder = "Paste here"});
}

/* ---- Menus ---- */

enum { OPEN, SAVE, WINDOW, QUIT, DARK, LIGHT, ABOUT };

static const xgfx_menu_item file_menu[] = {
    {.label = "Open\u2026", .id = OPEN, .key = 'o', .modifiers = XGFX_MODIFIER_CONTROL},
    {.label = "Save as\u2026", .id = SAVE, .key = 's', .modifiers = XGFX_MODIFIER_CONTROL},
    {.label = "Revert", .disabled = true},
    {.label = "-"},
    {.label = "Quit", .id = QUIT, .key = 'q', .modifiers = XGFX_MODIFIER_CONTROL},
    {0},
};
static xgfx_menu_item theme_menu[] = {{.label = "Dark", .id = DARK}, {.label = "Light", .id = LIGHT}, {0}};
static const xgfx_menu_item view_menu[] = {
    {.label = "Theme", .submenu = theme_menu},
    {.label = "Another window", .id = WINDOW, .key = 'n', .modifiers = XGFX_MODIFIER_CONTROL},
    {0},
};
static const xgfx_menu_item help_menu[] = {{.label = "About", .id = ABOUT, .key = XGFX_KEY_F1}, {0}};
static const xgfx_menu_item menus[] = {
    {.label = "File", .submenu = file_menu},
    {.label = "View", .submenu = view_menu},
    {.label = "Help", .submenu = help_menu},
    {0},
};

static void tick_theme(void *user)
{
    theme_menu[1].checked = ((struct gallery *)user)->window.theme == xgfx_theme_light();
    theme_menu[0].checked = !theme_menu[1].checked;
}

static void choose(const xgfx_menu_item *item, void *user)
{
    struct gallery *gallery = user;
    if (item->id == OPEN || item->id == SAVE) {
        xgfx_file_dialog_open(
            gallery->ui, &(xgfx_file_dialog_desc){.save = item->id == SAVE, .on_choose = chosen_file, .user = user});
    } else if (item->id == DARK || item->id == LIGHT) {
        gallery->window.theme = item->id == DARK ? xgfx_theme_dark() : xgfx_theme_light();
        xgfx_ui_set_theme(gallery->ui, gallery->window.theme);
    } else if (item->id == WINDOW) {
        open_second_window(gallery);
    } else if (item->id == ABOUT) {
        xgfx_dialog_open(gallery->ui,
                         &(xgfx_dialog_desc){.title = "Gallery",
                                             .text = "Every widget of xgfx, drawn in software on plain X11. "
                                                     "The file dialogs only report a name."});
    } else {
        xgfx_loop_quit(gallery->loop, NULL);
    }
}

static bool canvas_input(const xgfx_event *event, void *user)
{
    struct gallery *gallery = user;
    const xgfx_rect area = xgfx_widget_area(gallery->canvas);
    if (event->type == XGFX_EVENT_RESIZE) {
        xgfx_image_release(&gallery->picture);
        xgfx_image_allocate(&gallery->picture, area.width, area.height, NULL);
        redraw(gallery);
    } else if (event->type == XGFX_EVENT_PRESS && event->button == XGFX_BUTTON_RIGHT) {
        xgfx_menu_open(gallery->canvas, area.x + event->x, area.y + event->y,
                       &(xgfx_menu_desc){.items = view_menu, .on_choose = choose, .on_open = tick_theme, .user = user});
    }
    return false;
}

/* ---- The tree ---- */

static xgfx_widget *add(struct gallery *gallery, xgfx_widget *widget, const char *help)
{
    xgfx_widget_listen(widget, changed, gallery);
    xgfx_widget_set_help(widget, help);
    return widget;
}

static void build_panel(struct gallery *gallery, xgfx_widget *panel)
{
    xgfx_widget *group = xgfx_group_create(panel, "Picture", true);
    gallery->color =
        add(gallery, xgfx_color_picker_create(group, "Colour", &(xgfx_color_picker_desc){.open = true}), NULL);
    xgfx_color_picker_set(gallery->color, xgfx_rgb_from_pixel(0xd9a066));
    gallery->waves = add(gallery, xgfx_slider_create(group, "Waves", &(xgfx_number_desc){.max = 8, .initial = 3}),
                         "Drag, with Shift for fine steps, or click the number to type");
    gallery->dial = add(gallery, xgfx_widget_create(group, &dial_kind, "Phase"), "A widget that this program defines");

    group = xgfx_group_create(panel, "Numbers", true);
    add(gallery,
        xgfx_slider_create(group, "Whole",
                           &(xgfx_number_desc){.min = -10, .max = 10, .initial = 4, .integer = true, .unit = "px"}),
        NULL);
    add(gallery,
        xgfx_slider_create(group, "Logarithmic",
                           &(xgfx_number_desc){.min = 0.01, .max = 1000, .initial = 1, .logarithmic = true}),
        NULL);
    xgfx_widget_set_origin(
        xgfx_slider_create(group, "Automatic", &(xgfx_number_desc){.max = 90, .initial = 35, .unit = "\u00b0"}),
        XGFX_ORIGIN_AUTO);
    xgfx_widget_set_enabled(xgfx_slider_create(group, "Disabled", &(xgfx_number_desc){.max = 1, .initial = 0.5}),
                            false);
    add(gallery, xgfx_number_field_create(group, "Number", &(xgfx_number_desc){.initial = 12.5, .unit = "mm"}),
        "Drag sideways, or click");
    xgfx_vector_field_set(add(gallery, xgfx_vector_field_create(group, "Vector", 3, NULL), NULL),
                          (const float[]){1.5F, -0.25F, 12});

    group = xgfx_group_create(panel, "Choices", true);
    add(gallery, xgfx_dropdown_create(group, "Drop-down", "Nearest|Bilinear|Trilinear"), NULL);
    add(gallery, xgfx_radio_create(group, "Radio", "Perspective|Orthographic"), NULL);
    xgfx_widget_set_value(add(gallery, xgfx_toggle_create(group, "Toggle"), NULL), 1);
}

static void build_pages(struct gallery *gallery, xgfx_widget *tabs)
{
    static const char *const solids[] = {"Tetrahedron", "Cube",   "Octahedron", "Dodecahedron",
                                         "Icosahedron", "Sphere", "Torus",      "Cone"};
    const xgfx_layout_desc spaced = {.gap = 8}, page = {.padding = 12, .gap = 8};
    xgfx_widget *column = xgfx_scroll_create(tabs, &page);
    xgfx_text_field_set(add(gallery, xgfx_text_field_create(column, "Text", NULL), NULL),
                        "A\u00e7\u00e3o, \u0398\u03ad\u03b1, \u041c\u0438\u0440");
    xgfx_widget *grid = xgfx_grid_create(column, 2, &spaced);
    xgfx_widget_set_value(add(gallery, xgfx_checkbox_create(grid, "Shadows"), NULL), 1);
    add(gallery, xgfx_checkbox_create(grid, "Floor"), NULL);
    add(gallery, xgfx_checkbox_create(grid, "Wireframe"), NULL);
    xgfx_widget_set_enabled(xgfx_checkbox_create(grid, "Fog"), false);
    xgfx_widget *row = xgfx_row_create(column, &spaced);
    add(gallery, xgfx_button_create(row, "Apply", true), NULL);
    add(gallery, xgfx_button_create(row, "Revert", false), NULL);
    xgfx_widget_set_enabled(xgfx_button_create(row, "Delete", false), false);

    column = xgfx_scroll_create(tabs, &page);
    gallery->plot = xgfx_plot_create(column, "Damped wave");
    gallery->progress = xgfx_progress_create(column, "Phase");

    xgfx_widget *list = add(gallery, xgfx_list_create(xgfx_scroll_create(tabs, &page)), NULL);
    xgfx_list_set_items(list, solids, sizeof solids / sizeof *solids);
}

static void build(struct gallery *gallery)
{
    xgfx_widget *root = xgfx_ui_root(gallery->ui);
    xgfx_menu_bar_create(
        root, &(xgfx_menu_desc){.items = menus, .on_choose = choose, .on_open = tick_theme, .user = gallery});
    xgfx_widget *middle = xgfx_row_create(root, NULL),
                *left = xgfx_column_create(middle, &(xgfx_layout_desc){.panel = true});
    xgfx_widget_set_stretch(middle, 1);
    xgfx_widget_set_stretch(left, 1);
    gallery->canvas = xgfx_canvas_create(left, canvas_input, gallery);
    xgfx_splitter_create(left);
    xgfx_widget *tabs = xgfx_tabs_create(left, "Controls|Read-outs|List");
    xgfx_widget_set_size(tabs, 0, 192);
    build_pages(gallery, tabs);
    xgfx_splitter_create(middle);
    xgfx_widget *panel = xgfx_scroll_create(middle, NULL);
    xgfx_widget_set_size(panel, 300, 0);
    build_panel(gallery, panel);
    gallery->status = xgfx_status_line_create(root);
    xgfx_status_line_set(gallery->status, "Right-click the picture for a menu", false, NULL);
}

int main(int argc, char **argv)
{
    struct gallery gallery = {.window.title = "Gallery"};
    for (int i = 1; i < argc; i++) {
        if (strcmp(argv[i], "--light") == 0)
            gallery.window.theme = xgfx_theme_light();
        else if (strncmp(argv[i], "--scale=", 8) == 0)
            gallery.window.scale = strtof(argv[i] + 8, NULL);
    }
    xgfx_error error;
    gallery.loop = xgfx_loop_create(&error);
    gallery.window.display = gallery.loop ? xgfx_display_open(gallery.loop, NULL, &error) : NULL;
    gallery.ui = gallery.window.display ? xgfx_ui_create(gallery.loop, &gallery.window, &error) : NULL;
    if (gallery.ui)
        build(&gallery);
    const bool ran = gallery.ui && xgfx_loop_run(gallery.loop, &error);
    if (!ran)
        fprintf(stderr, "gallery: %s\n", error.message);
    xgfx_ui_destroy(gallery.second);
    xgfx_ui_destroy(gallery.ui);
    xgfx_display_close(gallery.window.display);
    xgfx_loop_destroy(gallery.loop);
    xgfx_image_release(&gallery.picture);
    return ran ? 0 : 1;
}
