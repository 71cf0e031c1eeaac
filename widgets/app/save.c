/* The ways out of the window: pictures, presets and the command line. */
#include "widgets/app/window.h"
#include "xgfx/base/path.h"

#include <stdlib.h>

/* With the size and scale that the canvas has now. It borrows the values. */
static xgfx_document as_shown(const xgfx_app *app)
{
    xgfx_document document = *app->document;
    document.setup.size[0] = app->picture.width;
    document.setup.size[1] = app->picture.height;
    document.setup.scale = app->scale == 1 ? NAN : app->scale;
    return document;
}

static void tell(xgfx_app *app, const char *path, bool saved, const xgfx_error *error)
{
    if (saved)
        xgfx_status_say(app, "Saved %s", path);
    else
        xgfx_status_fail(app, error);
}

void xgfx_save_when_final(xgfx_app *app)
{
    const xgfx_picture *picture = &app->picture;
    if (!app->save_path[0] || !xgfx_picture_is_final(app))
        return;
    const xgfx_document document = as_shown(app);
    const xgfx_image image = xgfx_image_view(&picture->front, xgfx_image_bounds(&picture->frame.image));
    xgfx_error error = picture->frame.error;
    const bool saved = !picture->failed && xgfx_document_save_picture(&document, &image, app->save_path, &error);
    if (app->quit_after_save)
        xgfx_loop_quit(app->loop, saved ? NULL : &error);
    else
        tell(app, app->save_path, saved, &error);
    app->save_path[0] = '\0';
}

static bool save_at_once(const xgfx_app *app, const char *path, xgfx_error *error)
{
    const xgfx_document document = as_shown(app);
    if (xgfx_path_has_extension(path, XGFX_PRESET_EXTENSION))
        return xgfx_document_save_preset(&document, path, error);
    if (xgfx_lab_exports(document.lab, path))
        return document.lab->export_file(path, app->subject, xgfx_document_for_lab(&document, app->edit.shown), error);
    return XGFX_FAIL(error, XGFX_ERROR_USAGE, "%s: the name must end in .png, .ppm or .xgfx", path);
}

void xgfx_save(xgfx_app *app, const char *path)
{
    xgfx_error error;
    if (!app->loader.ready)
        return;
    if (xgfx_path_has_extension(path, "png|ppm")) {
        snprintf(app->save_path, sizeof app->save_path, "%s", path);
        xgfx_status_say(app, "Saving %s", path);
        xgfx_save_when_final(app);
    } else {
        tell(app, path, save_at_once(app, path, &error), &error);
    }
}

/* spot-001.png for spot.obj, in the current folder, with the first number that is free. */
void xgfx_save_suggest(const xgfx_app *app, const char *extensions, char path[XGFX_VALUE_SIZE])
{
    const xgfx_document *document = app->document;
    const char *lab = document->lab->name ? document->lab->name : app->options->program;
    const char *name = document->input[0] ? xgfx_path_name(document->input) : lab, *dot = strrchr(name, '.');
    const int length = xgfx_min_int((int)(dot ? (size_t)(dot - name) : strlen(name)), 200);
    struct stat taken;
    int number = 0;
    do
        snprintf(path, XGFX_VALUE_SIZE, "%.*s-%03d.%.*s", length, name, ++number, (int)strcspn(extensions, "|"),
                 extensions);
    while (lstat(path, &taken) == 0);
}

void xgfx_save_snapshot(xgfx_app *app)
{
    char path[XGFX_VALUE_SIZE];
    xgfx_save_suggest(app, XGFX_PICTURE_EXTENSIONS, path);
    xgfx_save(app, path);
}

void xgfx_save_command_line(xgfx_app *app)
{
    const xgfx_document document = as_shown(app);
    const bool name_the_lab = document.lab != app->options->labs[0];
    xgfx_error error;
    char *command = xgfx_document_command(&document, app->options->invoked, name_the_lab, &error);
    if (!command) {
        xgfx_status_fail(app, &error);
        return;
    }
    xgfx_ui_copy(app->ui, command);
    xgfx_status_say(app, "Copied the command line");
    free(command);
}
