/* The Help menu's dialogs. */
#include "widgets/app/window.h"

static const char panel_hints[] = "Tab\tNext control\n"
                                  "Shift+drag\tMove a slider finely\n"
                                  "Delete\tReset a control\n"
                                  "Esc\tCancel a drag, or loading\n"
                                  "F10\tMenus\n";

static void add_row(xgfx_widget *list, const char *keys, const char *meaning)
{
    const char *ellipsis = strstr(meaning, "…");
    char text[256];
    snprintf(text, sizeof text, "%.*s", ellipsis ? (int)(ellipsis - meaning) : (int)sizeof text - 1, meaning);
    xgfx_label_create(list, keys, &(xgfx_label_desc){.bold = true});
    xgfx_widget_set_size(xgfx_label_create(list, "", NULL), 12, 0);
    xgfx_widget_set_stretch(xgfx_label_create(list, text, &(xgfx_label_desc){.muted = true, .wrap = true}), 1);
}

/* Lines of "keys\tmeaning". */
static void add_hints(xgfx_widget *list, const char *hints)
{
    while (hints && *hints) {
        const int length = (int)strcspn(hints, "\n"), tab = (int)strcspn(hints, "\t\n");
        char keys[128], meaning[256];
        snprintf(keys, sizeof keys, "%.*s", tab, hints);
        snprintf(meaning, sizeof meaning, "%.*s", xgfx_max_int(length - tab - 1, 0), hints + tab + (tab < length));
        add_row(list, keys, meaning);
        hints += length + (hints[length] == '\n');
    }
}

static void add_accelerator(xgfx_widget *list, uint32_t key, uint32_t modifiers, const char *label)
{
    char name[XGFX_KEY_NAME_SIZE];
    if (key)
        add_row(list, xgfx_key_name(name, key, modifiers), label);
}

static bool is_command(const xgfx_app_desc *lab, const xgfx_menu_item *item)
{
    for (const xgfx_command *command = lab->commands; command && command->label; command++)
        if (command->label == item->label)
            return true;
    return false;
}

/* Its columns are the keys, a space, and what they do. */
static xgfx_widget *create_list(xgfx_widget *parent)
{
    xgfx_widget *column = xgfx_column_create(parent, NULL);
    xgfx_widget_set_stretch(column, 1);
    return xgfx_grid_create(column, 3, &(xgfx_layout_desc){.gap = 2});
}

/* The canvas's keys on the left and the window's on the right, or one list where there is no room for two. */
void xgfx_show_keys(xgfx_app *app)
{
    const xgfx_app_desc *lab = app->document->lab;
    const bool wide = xgfx_widget_area(xgfx_ui_root(app->ui)).width > xgfx_widget_pixels(app->canvas, 800) &&
                      (lab->hints || lab->commands);
    xgfx_widget *dialog =
        xgfx_dialog_open(app->ui, &(xgfx_dialog_desc){.title = "Keys", .buttons = "Close", .width = wide ? 760 : 460});
    xgfx_widget *lists = xgfx_row_create(dialog, &(xgfx_layout_desc){.gap = 24}), *list = create_list(lists);
    add_hints(list, lab->hints);
    for (const xgfx_command *command = lab->commands; command && command->label; command++)
        add_accelerator(list, command->key, command->modifiers, command->label);
    if (lab->extensions)
        add_row(list, "Left, Right", "Previous and next file");
    if (wide)
        list = create_list(lists);
    for (const xgfx_menu_item *item = app->menus.items; item < app->menus.items + app->menus.count; item++)
        if (!is_command(lab, item))
            add_accelerator(list, item->key, item->modifiers, item->label);
    if (app->options->panel)
        add_hints(list, panel_hints);
}

void xgfx_show_about(xgfx_app *app)
{
    const xgfx_app_desc *lab = app->document->lab;
    char text[1024];
    snprintf(text, sizeof text, "%s%s%s, a graphics workbench for plain X11.", lab->help ? lab->help : "",
             lab->help ? "\n\n" : "", PACKAGE_STRING);
    xgfx_dialog_open(app->ui, &(xgfx_dialog_desc){.title = lab->title ? lab->title : "About", .text = text});
}
