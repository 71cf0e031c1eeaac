/* Opening files, presets and labs. The subject loads on a thread, and nothing changes until it has arrived. */
#include "widgets/app/window.h"
#include "widgets/folder.h"
#include "xgfx/base/path.h"

#include <stdlib.h>

typedef enum load_purpose {
    LOAD_FIRST,    /* for the command line: a failure ends the program */
    LOAD_AGAIN,    /* the same file: all parameters stay */
    LOAD_FILE,     /* another file: automatic parameters return to their defaults */
    LOAD_DOCUMENT, /* a preset or a lab: all parameters are replaced */
} load_purpose;

typedef struct xgfx_load {
    struct xgfx_load *next;
    xgfx_app *app;
    load_purpose purpose;
    xgfx_document document; /* has values only for LOAD_DOCUMENT */
    xgfx_source timer;

    xgfx_job job;
    struct stat stamp;
    void *subject;
    xgfx_error error;
} xgfx_load;

static void work(void *user)
{
    xgfx_load *load = user;
    const xgfx_app_desc *lab = load->document.lab;
    const char *path = load->document.input[0] ? load->document.input : NULL;
    if (path)
        stat(path, &load->stamp);
    xgfx_error_set(&load->error, XGFX_ERROR_FORMAT, "%s: cannot be opened", path ? path : "the built-in subject");
    load->subject = lab->load ? lab->load(path, &load->job.monitor, &load->error) : NULL;
    if (load->subject || !lab->load)
        load->error.status = XGFX_OK;
}

static void on_progress(void *user)
{
    xgfx_load *load = user;
    if (load == load->app->loader.wanted)
        xgfx_status_show_loading(load->app, load->document.input, load->job.fraction);
}

static void destroy_load(xgfx_load *load)
{
    xgfx_load **link = &load->app->loader.loads;
    while (*link != load)
        link = &(*link)->next;
    *link = load->next;
    xgfx_loop_remove(load->app->loop, load->timer);
    if (load->subject && load->document.lab->release)
        load->document.lab->release(load->subject);
    xgfx_document_release(&load->document);
    free(load);
}

/* The window keeps its size and scale. Returns false if the program cannot go on. */
static bool take_document(xgfx_app *app, xgfx_document *next, xgfx_error *error)
{
    xgfx_document *document = app->document;
    document->setup = next->setup;
    app->picture.stale = true;
    if (next->lab == document->lab) {
        xgfx_fields_copy(document->lab->params, document->values, next->values);
        return true;
    }
    xgfx_document_release(document);
    document->lab = next->lab;
    document->values = next->values;
    next->values = NULL;
    xgfx_document_adopt(document);
    return xgfx_app_present_lab(app, error);
}

static void take_subject(xgfx_app *app, xgfx_load *load)
{
    xgfx_document *document = app->document;
    xgfx_edit_settle(app);
    xgfx_picture_drop_subject(app);
    if (load->purpose == LOAD_DOCUMENT && !take_document(app, &load->document, &load->error)) {
        app->loader.ready = false;
        xgfx_loop_quit(app->loop, &load->error);
        return;
    }
    for (xgfx_field field = xgfx_fields(document->lab->params); load->purpose == LOAD_FILE && xgfx_field_next(&field);)
        if (field.param->automatic)
            xgfx_field_copy(&field, document->values, app->edit.defaults);
    memcpy(document->input, load->document.input, sizeof document->input);
    app->subject = load->subject;
    load->subject = NULL;
    app->loader.ready = true;
    xgfx_panel_fit_tracks(app);
    xgfx_edit_changed(app, app->edit.dragging ? XGFX_CHANGE_LIVE : XGFX_CHANGE_DONE);
    if (load->purpose == LOAD_FILE || load->purpose == LOAD_DOCUMENT)
        xgfx_history_truncate(&app->edit.history, 0); /* those steps were views of another subject */

    xgfx_status_clear(app);
    if (load->job.warnings > 1)
        xgfx_status_say(app, "%d warnings; the last: %s", load->job.warnings, load->job.warning);
    else if (load->job.warnings == 1)
        xgfx_status_say(app, "%s", load->job.warning);
}

static void on_done(void *user)
{
    xgfx_load *load = user;
    xgfx_app *app = load->app;
    if (load == app->loader.wanted) {
        app->loader.wanted = NULL;
        const bool loaded = load->error.status == XGFX_OK;
        if (loaded || load->purpose == LOAD_AGAIN)
            app->watch.loaded = load->stamp;
        if (loaded)
            take_subject(app, load);
        else if (load->purpose == LOAD_FIRST)
            xgfx_loop_quit(app->loop, &load->error);
        else
            xgfx_status_fail(app, &load->error);
        xgfx_status_show_loading(app, NULL, 0);
    }
    destroy_load(load);
}

static void give_up(xgfx_app *app)
{
    if (app->loader.wanted)
        xgfx_job_cancel(&app->loader.wanted->job);
    app->loader.wanted = NULL;
}

/* Takes over the document's values, also on failure. */
static bool begin(xgfx_app *app, load_purpose purpose, xgfx_document *document, xgfx_error *error)
{
    xgfx_load *load = calloc(1, sizeof *load);
    if (!load) {
        xgfx_document_release(document);
        return XGFX_FAIL_MEMORY(error);
    }
    give_up(app);
    *load = (xgfx_load){app->loader.loads, app, purpose, *document,
                        .job = {.loop = app->loop,
                                .work = work,
                                .on_progress = on_progress,
                                .on_done = on_done,
                                .user = load,
                                .program = app->options->program}};
    app->loader.loads = app->loader.wanted = load;
    memcpy(app->loader.tried, document->input, sizeof document->input);
    load->timer = xgfx_loop_after(app->loop, 0.2, on_progress, load); /* for a reader that reports nothing */
    xgfx_job_start(&load->job, document->lab->load != NULL);
    return true;
}

static bool begin_file(xgfx_app *app, load_purpose purpose, const char *path, xgfx_error *error)
{
    xgfx_document document = {.lab = app->document->lab};
    if (snprintf(document.input, sizeof document.input, "%s", path) >= (int)sizeof document.input)
        return XGFX_FAIL(error, XGFX_ERROR_LIMIT, "%.200s…: the name is too long", path);
    return begin(app, purpose, &document, error);
}

bool xgfx_open_first(xgfx_app *app, xgfx_error *error)
{
    return begin_file(app, LOAD_FIRST, app->document->input, error);
}

void xgfx_open_again(xgfx_app *app)
{
    xgfx_error error;
    if (app->loader.ready && !begin_file(app, LOAD_AGAIN, app->document->input, &error))
        xgfx_status_fail(app, &error);
}

static bool reads_extension(const xgfx_app_desc *lab, const char *path)
{
    return lab->load && lab->extensions && xgfx_path_has_extension(path, lab->extensions());
}

void xgfx_open_file(xgfx_app *app, const char *path)
{
    const xgfx_app_desc *lab = app->document->lab;
    xgfx_error error;
    if (!lab->load || (xgfx_path_has_extension(path, XGFX_PRESET_EXTENSION "|png") && !reads_extension(lab, path)))
        xgfx_open_preset(app, path);
    else if (!begin_file(app, LOAD_FILE, path, &error))
        xgfx_status_fail(app, &error);
}

static bool same_file(const char *a, const char *b)
{
    struct stat first, second;
    return strcmp(a, b) == 0 || (stat(a, &first) == 0 && stat(b, &second) == 0 && first.st_dev == second.st_dev &&
                                 first.st_ino == second.st_ino);
}

void xgfx_open_preset(xgfx_app *app, const char *path)
{
    const xgfx_document *document = app->document;
    xgfx_document next;
    xgfx_error error;
    const bool read = xgfx_document_read(&next, app->options->labs, document->lab, path, &error);
    if (read && app->loader.ready && next.lab == document->lab && same_file(next.input, document->input)) {
        give_up(app);
        xgfx_edit_settle(app);
        take_document(app, &next, &error);
        xgfx_document_release(&next);
        xgfx_edit_changed(app, XGFX_CHANGE_DONE);
        xgfx_status_show_loading(app, NULL, 0);
        xgfx_status_say(app, "Applied %s", xgfx_path_name(path));
    } else if (!read || !begin(app, LOAD_DOCUMENT, &next, &error)) {
        xgfx_status_fail(app, &error);
    }
}

/* The file after `name` in the listing (direction 1) or before it (-1), going round at the ends. NULL if there is no
 * other. If `name` is not listed, that is the first or the last file. */
static const char *neighbour_of(const xgfx_listing *listing, const char *name, int direction)
{
    int at = direction > 0 ? -1 : 0;
    for (int i = 0; i < listing->count; i++)
        if (strcmp(listing->names[i], name) == 0)
            at = i;
    for (int tries = 0; tries < listing->count; tries++) {
        at = (at + direction + listing->count) % listing->count;
        if (!strchr(listing->names[at], '/') && strcmp(listing->names[at], name) != 0)
            return listing->names[at];
    }
    return NULL;
}

void xgfx_open_neighbour(xgfx_app *app, int direction)
{
    const xgfx_app_desc *lab = app->document->lab;
    const char *tried = app->loader.tried, *name = xgfx_path_name(tried);
    if (!tried[0] || !lab->extensions)
        return;
    char path[2 * XGFX_VALUE_SIZE];
    snprintf(path, sizeof path, "%.*s.", (int)(name - tried), tried);
    xgfx_listing listing;
    xgfx_error error;
    if (!xgfx_listing_read(&listing, path, lab->extensions(), &error)) {
        xgfx_status_fail(app, &error);
        return;
    }
    const char *neighbour = neighbour_of(&listing, name, direction);
    if (neighbour) {
        snprintf(path, sizeof path, "%.*s%s", (int)(name - tried), tried, neighbour);
        xgfx_open_file(app, path);
    } else {
        xgfx_status_say(app, "The folder has no other file to open");
    }
    xgfx_listing_release(&listing);
}

/* Parameters from a table that both labs nest, such as the camera's, mean the same in both. Automatic ones belong to
 * the subject, and go only where the file goes. */
static void carry_parameters(const xgfx_app *app, xgfx_document *next)
{
    const xgfx_document *document = app->document;
    xgfx_field old;
    for (xgfx_field field = xgfx_fields(next->lab->params); xgfx_field_next(&field);)
        if (xgfx_field_find(&old, document->lab->params, field.name) && old.param == field.param &&
            (next->input[0] || !field.param->automatic))
            memcpy(xgfx_field_in(&field, next->values), xgfx_field_of(&old, document->values), field.param->size);
}

void xgfx_open_lab(xgfx_app *app, const xgfx_app_desc *lab)
{
    const xgfx_document *document = app->document;
    xgfx_document next;
    xgfx_error error;
    if (lab == document->lab)
        return;
    const bool created = xgfx_document_create(&next, lab, &error);
    if (created) {
        next.setup = document->setup;
        if (reads_extension(lab, document->input))
            memcpy(next.input, document->input, sizeof next.input);
        carry_parameters(app, &next);
    }
    if (!created || !begin(app, LOAD_DOCUMENT, &next, &error))
        xgfx_status_fail(app, &error);
}

void xgfx_open_cancel(xgfx_app *app)
{
    const xgfx_load *load = app->loader.wanted;
    if (!load || !load->document.input[0])
        return;
    if (load->purpose == LOAD_AGAIN)
        app->watch.loaded = app->watch.seen; /* or watching would begin again at once */
    give_up(app);
    xgfx_status_show_loading(app, NULL, 0);
    xgfx_status_say(app, "Cancelled");
    xgfx_error error;
    if (!app->loader.ready && !begin_file(app, LOAD_FIRST, "", &error)) /* the built-in subject stands in */
        xgfx_loop_quit(app->loop, &error);
}

void xgfx_open_release(xgfx_app *app, xgfx_error *error)
{
    for (xgfx_load *load = app->loader.loads, *next; load; load = next) {
        next = load->next;
        xgfx_job_abandon(&load->job);
        if (error && load == app->loader.wanted && load->error.status != XGFX_OK && !load->job.interrupted)
            *error = load->error;
        destroy_load(load);
    }
    app->loader.wanted = NULL;
}
