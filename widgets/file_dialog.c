/* Open and save. The name field is the one way to a result: the list fills it, and the main button follows it. */
#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

#include "widgets/dialog.h"
#include "widgets/folder.h"
#include "widgets/input.h"
#include "widgets/text_field.h"

enum { WIDTH = 520, LIST_HEIGHT = 224 };
enum button { CANCEL, CONFIRM };

struct chooser {
    xgfx_file_dialog_desc desc; /* its strings are gone */
    char *extensions;
    char folder[XGFX_PATH_SIZE];
    char chosen[XGFX_PATH_SIZE];
    xgfx_widget *dialog, *place, *list, *name, *problem;
};

/* ---- Browsing ---- */

static void show_problem(const struct chooser *chooser, const xgfx_error *error)
{
    xgfx_widget_set_label(chooser->problem, error->message);
    xgfx_widget_set_visible(chooser->problem, true);
}

/* `number` is a value of errno. */
static void complain(const struct chooser *chooser, const char *name, int number)
{
    xgfx_error error;
    xgfx_error_set(&error, XGFX_ERROR_SYSTEM, "%s: %s", name, strerror(number));
    show_problem(chooser, &error);
}

static bool enter(struct chooser *chooser, const char *path)
{
    char *folder = realpath(path, NULL);
    if (!folder) {
        complain(chooser, path, errno);
        return false;
    }
    xgfx_listing listing;
    xgfx_error error;
    const bool read = xgfx_listing_read(&listing, folder, chooser->extensions, &error);
    if (read) {
        snprintf(chooser->folder, sizeof chooser->folder, "%s", folder);
        xgfx_widget_set_label(chooser->place, folder);
        xgfx_widget_set_visible(chooser->problem, false);
        xgfx_list_set_items(chooser->list, (const char *const *)listing.names, listing.count);
        xgfx_listing_release(&listing);
    } else {
        show_problem(chooser, &error);
    }
    free(folder);
    return read;
}

/* ---- Choosing ---- */

static void finish(struct chooser *chooser)
{
    xgfx_widget_destroy(chooser->dialog);
    if (chooser->desc.on_choose)
        chooser->desc.on_choose(chooser->chosen, chooser->desc.user);
}

static void answer_replace(int button, void *user)
{
    if (button == CONFIRM)
        finish(user);
}

static void choose_to_save(struct chooser *chooser)
{
    char *name = strrchr(chooser->chosen, '/') + 1, *end = strchr(name, '\0');
    if (!strchr(name, '.') && *chooser->extensions)
        snprintf(end, (size_t)(chooser->chosen + sizeof chooser->chosen - end), ".%.*s",
                 (int)strcspn(chooser->extensions, "|"), chooser->extensions);
    char text[XGFX_PATH_SIZE + 64];
    struct stat status;
    snprintf(text, sizeof text, "%.*s", (int)(name - chooser->chosen), chooser->chosen);
    if (stat(text, &status) != 0) {
        complain(chooser, text, errno);
    } else if (stat(chooser->chosen, &status) != 0) {
        finish(chooser);
    } else {
        snprintf(text, sizeof text, "%s already exists. Replace it?", name);
        const xgfx_dialog_desc question = {.title = "Replace file",
                                           .text = text,
                                           .buttons = "Cancel|Replace",
                                           .on_close = answer_replace,
                                           .user = chooser};
        xgfx_widget *asking = xgfx_dialog_open(chooser->dialog->ui, &question);
        if (asking)
            asking->owner = chooser->dialog;
    }
}

/* Goes into a folder, or chooses a file. */
static void follow_name(struct chooser *chooser, const char *name)
{
    struct stat status;
    if (!*name)
        return;
    if (!xgfx_path_join(chooser->chosen, chooser->folder, name)) {
        complain(chooser, "The name", ENAMETOOLONG);
        return;
    }
    const bool exists = stat(chooser->chosen, &status) == 0;
    if (exists && S_ISDIR(status.st_mode)) {
        const bool typed = strcmp(name, xgfx_text_field_get(chooser->name)) == 0;
        if (enter(chooser, chooser->chosen) && (typed || !chooser->desc.save))
            xgfx_text_field_replace(chooser->name, "");
    } else if (chooser->desc.save && strchr(chooser->chosen, '/')) {
        choose_to_save(chooser);
    } else if (exists) {
        finish(chooser);
    } else {
        complain(chooser, name, errno);
    }
}

static const char *selected(const struct chooser *chooser)
{
    return xgfx_list_item(chooser->list, (int)chooser->list->value);
}

static void follow_list(xgfx_widget *list, xgfx_change change, void *user)
{
    (void)list;
    struct chooser *chooser = user;
    const char *name = selected(chooser);
    if (name && change == XGFX_CHANGE_DONE)
        follow_name(chooser, name);
    else if (name && !strchr(name, '/'))
        xgfx_text_field_replace(chooser->name, name);
}

/* Typing leaves the selection behind. */
static void follow_typing(xgfx_widget *name, xgfx_change change, void *user)
{
    (void)name;
    if (change == XGFX_CHANGE_LIVE)
        xgfx_widget_set_value(((struct chooser *)user)->list, -1);
}

static void answer(int button, void *user)
{
    struct chooser *chooser = user;
    if (button == CONFIRM)
        follow_name(chooser, selected(chooser) ? selected(chooser) : xgfx_text_field_get(chooser->name));
    else
        xgfx_widget_destroy(chooser->dialog);
}

/* ---- The widget that holds the state ---- */

static xgfx_size measure(xgfx_widget *widget, int width)
{
    return xgfx_widget_measure(xgfx_widget_first(widget), width);
}

static void arrange(xgfx_widget *widget)
{
    xgfx_widget_place(xgfx_widget_first(widget), widget->node.area);
}

/* Up and Down in the name field move through the list. */
static bool handle(xgfx_widget *widget, const xgfx_event *event)
{
    xgfx_widget *list = ((struct chooser *)widget->state)->list;
    const uint32_t key = xgfx_plain_key(event);
    return (key == XGFX_KEY_UP || key == XGFX_KEY_DOWN || key == XGFX_KEY_PAGE_UP || key == XGFX_KEY_PAGE_DOWN) &&
           list->kind->input(list, event);
}

static void release(xgfx_widget *widget)
{
    free(((struct chooser *)widget->state)->extensions);
}

static const xgfx_widget_kind chooser_kind = {
    .name = "file chooser",
    .state_size = sizeof(struct chooser),
    .passive = true,
    .measure = measure,
    .arrange = arrange,
    .input = handle,
    .release = release,
};

static bool create_parts(xgfx_widget *widget)
{
    struct chooser *chooser = widget->state;
    xgfx_widget *column = xgfx_column_create(widget, &(xgfx_layout_desc){.gap = 2 * XGFX_GAP});
    chooser->place = xgfx_label_create(column, "", &(xgfx_label_desc){.muted = true, .wrap = true});
    chooser->list = xgfx_list_create(column);
    chooser->name =
        xgfx_text_field_create(column, NULL, &(xgfx_text_field_desc){.placeholder = "Name or path", .live = true});
    chooser->problem = xgfx_label_create(column, "", &(xgfx_label_desc){.wrap = true, .danger = true});
    xgfx_widget_set_size(chooser->list, 0, LIST_HEIGHT);
    xgfx_widget_set_size(chooser->name, 0, XGFX_ROW_HEIGHT + XGFX_GAP);
    xgfx_widget_listen(chooser->list, follow_list, chooser);
    xgfx_widget_listen(chooser->name, follow_typing, chooser);
    return chooser->place && chooser->list && chooser->name && chooser->problem;
}

/* A file's name is offered for saving, with its stem selected so that typing keeps the extension. */
static void begin_at(struct chooser *chooser, const char *path)
{
    char folder[XGFX_PATH_SIZE];
    if (xgfx_path_join(folder, ".", path ? path : "") && enter(chooser, folder))
        return;
    char *slash = strrchr(folder, '/');
    if (slash && chooser->desc.save) {
        xgfx_editor *editor = &((struct text_field *)chooser->name->state)->editor;
        xgfx_text_field_replace(chooser->name, slash + 1);
        const char *dot = strrchr(editor->text, '.');
        editor->anchor = 0;
        editor->caret = dot ? (size_t)(dot - editor->text) : strlen(editor->text);
    }
    if (slash)
        slash[1] = '\0';
    if (!enter(chooser, folder) && !enter(chooser, "."))
        enter(chooser, "/");
}

xgfx_widget *xgfx_file_dialog_open(xgfx_ui *ui, const xgfx_file_dialog_desc *desc)
{
    static const xgfx_file_dialog_desc defaults;
    desc = desc ? desc : &defaults;
    const char *verb = desc->save ? "Save" : "Open";
    const xgfx_dialog_desc frame = {.title = desc->title ? desc->title : verb,
                                    .buttons = desc->save ? "Cancel|Save" : "Cancel|Open",
                                    .width = WIDTH};
    xgfx_widget *dialog = xgfx_dialog_open(ui, &frame), *widget = xgfx_widget_create(dialog, &chooser_kind, NULL);
    if (!widget || !create_parts(widget))
        return xgfx_widget_finish(dialog, false);
    struct chooser *chooser = widget->state;
    chooser->desc = *desc;
    chooser->dialog = dialog;
    chooser->extensions = strdup(desc->extensions ? desc->extensions : "");
    if (!chooser->extensions)
        return xgfx_widget_finish(dialog, false);
    xgfx_dialog_take_over(dialog, answer, chooser);
    xgfx_widget_focus(chooser->name);
    begin_at(chooser, desc->path);
    return dialog;
}
