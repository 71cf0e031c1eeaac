/* The ways out of the window: pictures, exports, presets and the command line. A picture or an export waits for the
 * frame at rest, and is then written by the job that drew it, so input goes on meanwhile. */
#include <stdlib.h>

#include "widgets/app/window.h"
#include "xgfx/base/path.h"
#include "xgfx/io/io.h"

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

static void finish(xgfx_app *app)
{
    const xgfx_saver *saver = &app->saver;
    const bool saved = saver->error.status == XGFX_OK;
    if (saver->then_quit && !(saved && saver->wanted[0]))
        xgfx_loop_quit(app->loop, saved ? NULL : &saver->error);
    else
        tell(app, saver->path, saved, &saver->error);
}

void xgfx_save_when_final(xgfx_app *app)
{
    xgfx_saver *saver = &app->saver;
    if (!saver->wanted[0] || !xgfx_picture_is_final(app))
        return;
    memcpy(saver->path, saver->wanted, sizeof saver->path);
    saver->wanted[0] = '\0';
    saver->error = app->picture.frame.error;
    if (saver->error.status == XGFX_OK && !xgfx_lab_exports(app->document->lab, saver->path)) {
        const xgfx_document document = as_shown(app);
        saver->preset = xgfx_document_format(&document, saver->path, &saver->error);
    }
    saver->writing = saver->error.status == XGFX_OK;
    if (saver->writing)
        xgfx_job_start(&app->picture.job, app->picture.lab->user_size > 0);
    else
        finish(app);
}

void xgfx_save_write(xgfx_app *app)
{
    xgfx_saver *saver = &app->saver;
    const xgfx_picture *picture = &app->picture;
    xgfx_frame frame = picture->frame;
    if (saver->preset) {
        xgfx_image_save(&frame.image, saver->path, saver->preset, &frame.error);
    } else {
        frame.image.pixels = NULL;
        frame.live = false;
        picture->lab->export_file(saver->path, &frame, picture->values);
    }
    saver->error = frame.error;
}

/* An export that a change has cancelled is still wanted, and follows the next frame at rest. */
void xgfx_save_written(xgfx_app *app)
{
    xgfx_saver *saver = &app->saver;
    saver->writing = false;
    free(saver->preset);
    saver->preset = NULL;
    if (!app->picture.job.interrupted)
        finish(app);
    else if (!saver->wanted[0])
        memcpy(saver->wanted, saver->path, sizeof saver->wanted);
    xgfx_save_when_final(app);
}

void xgfx_save(xgfx_app *app, const char *path)
{
    if (!app->loader.ready)
        return;
    if (xgfx_path_has_extension(path, "png|ppm") || xgfx_lab_exports(app->document->lab, path)) {
        snprintf(app->saver.wanted, sizeof app->saver.wanted, "%s", path);
        xgfx_status_say(app, "Saving %s", path);
        xgfx_save_when_final(app);
        return;
    }
    const xgfx_document document = as_shown(app);
    xgfx_error error;
    const bool saved = xgfx_path_has_extension(path, XGFX_PRESET_EXTENSION)
                           ? xgfx_document_save_preset(&document, path, &error)
                           : XGFX_FAIL(&error, XGFX_ERROR_USAGE, "%s: the name must end in .png, .ppm or .xgfx", path);
    tell(app, path, saved, &error);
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
    while (lstat(path, &taken) == 0 || (app->saver.writing && strcmp(path, app->saver.path) == 0));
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
