/* The menu bar. Its keys also work in a window that has none. */
#include "widgets/app/window.h"
#include "xgfx/base/array.h"

enum {
    OPEN = 1,
    OPEN_PRESET,
    PREVIOUS,
    NEXT,
    RELOAD,
    WATCH,
    SAVE_PICTURE,
    SNAPSHOT,
    SAVE_PRESET,
    EXPORT,
    QUIT,
    UNDO,
    REDO,
    RESET,
    COPY_COMMAND,
    PANEL,
    DARK,
    LIGHT,
    KEYS,
    ABOUT,
    FIRST_LAB = 1000,
    FIRST_COMMAND = 2000,
};

enum { CONTROL_SHIFT = XGFX_MODIFIER_CONTROL | XGFX_MODIFIER_SHIFT, TITLES = 5 };

static const xgfx_menu_item input_items[] = {
    {.label = "Open…", OPEN, 'o', XGFX_MODIFIER_CONTROL},
    {.label = "Previous file", PREVIOUS},
    {.label = "Next file", NEXT},
    {.label = "Reload", RELOAD, 'r', XGFX_MODIFIER_CONTROL},
    {.label = "Reload when changed", WATCH},
    {.label = "-"},
};

static const xgfx_menu_item file_items[] = {
    {.label = "Export…", EXPORT}, /* only in a lab that exports */
    {.label = "Save picture…", SAVE_PICTURE, 's', XGFX_MODIFIER_CONTROL},
    {.label = "Save numbered picture", SNAPSHOT, XGFX_KEY_F(12)},
    {.label = "-"},
    {.label = "Open preset…", OPEN_PRESET, 'o', CONTROL_SHIFT},
    {.label = "Save preset…", SAVE_PRESET, 's', CONTROL_SHIFT},
    {.label = "-"},
    {.label = "Quit", QUIT, 'q', XGFX_MODIFIER_CONTROL},
};

static const xgfx_menu_item edit_items[] = {
    {.label = "Undo", UNDO, 'z', XGFX_MODIFIER_CONTROL},
    {.label = "Redo", REDO, 'z', CONTROL_SHIFT},
    {.label = "Reset all", RESET},
    {.label = "-"},
    {.label = "Copy as command line", COPY_COMMAND, 'c', CONTROL_SHIFT},
};

static const xgfx_menu_item view_items[] = {
    {.label = "Show panel", PANEL, XGFX_KEY_F(9)},
    {.label = "Dark theme", DARK},
    {.label = "Light theme", LIGHT},
};

static const xgfx_menu_item help_items[] = {
    {.label = "Keys", KEYS, XGFX_KEY_F1},
    {.label = "About", ABOUT},
};

static void on_open_chosen(const char *path, void *user)
{
    xgfx_open_file(user, path);
}

static void on_preset_chosen(const char *path, void *user)
{
    xgfx_open_preset(user, path);
}

static void on_save_chosen(const char *path, void *user)
{
    xgfx_save(user, path);
}

static void ask_for_input(xgfx_app *app)
{
    const xgfx_document *document = app->document;
    const char *extensions = document->lab->extensions ? document->lab->extensions() : NULL;
    xgfx_file_dialog_open(app->ui, &(xgfx_file_dialog_desc){.title = "Open",
                                                            .path = document->input[0] ? document->input : NULL,
                                                            .extensions = extensions,
                                                            .on_choose = on_open_chosen,
                                                            .user = app});
}

static void ask_for_preset(xgfx_app *app)
{
    xgfx_file_dialog_open(app->ui, &(xgfx_file_dialog_desc){.title = "Open preset",
                                                            .extensions = XGFX_PRESET_EXTENSION "|png",
                                                            .on_choose = on_preset_chosen,
                                                            .user = app});
}

static void ask_to_save(xgfx_app *app, const char *title, const char *extensions)
{
    char path[XGFX_VALUE_SIZE];
    xgfx_save_suggest(app, extensions, path);
    xgfx_file_dialog_open(app->ui, &(xgfx_file_dialog_desc){.title = title,
                                                            .save = true,
                                                            .path = path,
                                                            .extensions = extensions,
                                                            .on_choose = on_save_chosen,
                                                            .user = app});
}

static void toggle_panel(xgfx_app *app)
{
    app->panel.hidden = !app->panel.hidden;
    xgfx_widget_set_visible(app->panel.splitter, !app->panel.hidden);
    xgfx_widget_set_visible(app->panel.scroll, !app->panel.hidden);
    xgfx_widget_focus(app->canvas);
}

static void on_choose(const xgfx_menu_item *item, void *user)
{
    static void (*const actions[])(xgfx_app *) = {
        [OPEN] = ask_for_input,          [OPEN_PRESET] = ask_for_preset, [RELOAD] = xgfx_open_again,
        [SNAPSHOT] = xgfx_save_snapshot, [QUIT] = xgfx_app_quit,         [UNDO] = xgfx_edit_undo,
        [REDO] = xgfx_edit_redo,         [RESET] = xgfx_edit_reset_all,  [COPY_COMMAND] = xgfx_save_command_line,
        [PANEL] = toggle_panel,          [KEYS] = xgfx_show_keys,        [ABOUT] = xgfx_show_about,
    };
    xgfx_app *app = user;
    const int id = item->id;
    if (id >= FIRST_COMMAND)
        xgfx_app_run_command(app, &app->document->lab->commands[id - FIRST_COMMAND]);
    else if (id >= FIRST_LAB)
        xgfx_open_lab(app, app->options->labs[id - FIRST_LAB]);
    else if (id == PREVIOUS || id == NEXT)
        xgfx_open_neighbour(app, id == NEXT ? 1 : -1);
    else if (id == WATCH)
        xgfx_watch_enable(app, !app->watch.timer);
    else if (id == SAVE_PICTURE)
        ask_to_save(app, "Save picture", XGFX_PICTURE_EXTENSIONS);
    else if (id == SAVE_PRESET)
        ask_to_save(app, "Save preset", XGFX_PRESET_EXTENSION);
    else if (id == EXPORT)
        ask_to_save(app, "Export", app->document->lab->export_extensions);
    else if (id == DARK || id == LIGHT)
        xgfx_app_set_theme(app, id == LIGHT);
    else if (actions[id])
        actions[id](app);
}

static bool is_checked(const xgfx_app *app, int id)
{
    if (id >= FIRST_LAB && id < FIRST_COMMAND)
        return app->options->labs[id - FIRST_LAB] == app->document->lab;
    return (id == WATCH && app->watch.timer) || (id == PANEL && !app->panel.hidden) ||
           id == (app->options->theme ? LIGHT : DARK);
}

static bool is_disabled(const xgfx_app *app, int id)
{
    const xgfx_history *history = &app->edit.history;
    if (id == PREVIOUS || id == NEXT || id == RELOAD || id == WATCH)
        return !app->document->input[0];
    if (id == SAVE_PICTURE || id == SNAPSHOT || id == SAVE_PRESET || id == EXPORT || id >= FIRST_COMMAND)
        return !app->loader.ready;
    return (id == UNDO && history->done == 0) || (id == REDO && history->done == history->count) ||
           (id == PANEL && !app->panel.scroll);
}

static void on_open(void *user)
{
    xgfx_app *app = user;
    xgfx_edit_settle(app);
    for (size_t i = 0; i < app->menus.count; i++) {
        xgfx_menu_item *item = &app->menus.items[i];
        item->checked = is_checked(app, item->id);
        item->disabled = is_disabled(app, item->id);
    }
}

void xgfx_menus_press_key(xgfx_app *app, const xgfx_event *event)
{
    if (app->menus.bar || !event->key)
        return;
    on_open(app);
    for (size_t i = 0; i < app->menus.count; i++) {
        const xgfx_menu_item *item = &app->menus.items[i];
        if (item->key == event->key && item->modifiers == event->modifiers && !item->disabled) {
            on_choose(item, app);
            return;
        }
    }
}

void xgfx_menus_create_bar(xgfx_app *app, xgfx_widget *parent)
{
    static const xgfx_menu_item none[] = {{0}};
    app->menus.bar = xgfx_menu_bar_create(
        parent, &(xgfx_menu_desc){.items = none, .on_choose = on_choose, .on_open = on_open, .user = app});
}

static void append(xgfx_menus *menus, const xgfx_menu_item *items, size_t count)
{
    memcpy(menus->items + menus->count, items, count * sizeof *items);
    menus->count += count;
}

/* Leaves a zero row to end the menu before it. */
static void begin_menu(xgfx_menus *menus, const char *label)
{
    xgfx_menu_item *title = menus->items;
    while (title->label)
        title++;
    *title = (xgfx_menu_item){.label = label, .submenu = menus->items + ++menus->count};
}

static void fill(xgfx_menus *menus, const xgfx_app_desc *lab, const xgfx_app_desc *const *labs)
{
    begin_menu(menus, "File");
    append(menus, input_items, lab->load ? XGFX_COUNT(input_items) : 0);
    const size_t skipped = lab->export_extensions ? 0 : 1;
    append(menus, file_items + skipped, XGFX_COUNT(file_items) - skipped);
    begin_menu(menus, "Edit");
    append(menus, edit_items, XGFX_COUNT(edit_items));
    begin_menu(menus, "View");
    for (int i = 0; lab->commands && lab->commands[i].label; i++) {
        const xgfx_command *command = &lab->commands[i];
        append(menus, &(xgfx_menu_item){.label = command->label, FIRST_COMMAND + i, command->key, command->modifiers},
               1);
    }
    append(menus, &(xgfx_menu_item){.label = "-"}, lab->commands ? 1 : 0);
    append(menus, view_items, XGFX_COUNT(view_items));
    if (lab->name)
        begin_menu(menus, "Lab");
    for (int i = 0; lab->name && labs[i]; i++)
        append(menus, &(xgfx_menu_item){.label = labs[i]->title ? labs[i]->title : labs[i]->name, FIRST_LAB + i}, 1);
    begin_menu(menus, "Help");
    append(menus, help_items, XGFX_COUNT(help_items));
}

bool xgfx_menus_build(xgfx_app *app, xgfx_error *error)
{
    const xgfx_app_desc *lab = app->document->lab, *const *labs = app->options->labs;
    size_t room = 2 * TITLES + 2 + XGFX_COUNT(input_items) + XGFX_COUNT(file_items) + XGFX_COUNT(edit_items) +
                  XGFX_COUNT(view_items) + XGFX_COUNT(help_items); /* titles, their zero rows, and a separator */
    for (size_t i = 0; labs[i]; i++)
        room++;
    for (size_t i = 0; lab->commands && lab->commands[i].label; i++)
        room++;
    xgfx_menus menus = {app->menus.bar, calloc(room, sizeof *menus.items), TITLES};
    if (!menus.items)
        return XGFX_FAIL_MEMORY(error);
    fill(&menus, lab, labs);
    xgfx_menu_bar_set_items(menus.bar, menus.items);
    free(app->menus.items);
    app->menus = menus;
    return true;
}
