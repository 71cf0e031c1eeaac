/* Loading a subject on a thread. Nothing changes until it has arrived. */
#include <stdlib.h>

#include "widgets/app/window.h"

typedef struct xgfx_load {
    struct xgfx_load *next;
    xgfx_app *app;
    xgfx_load_purpose purpose;
    xgfx_document document; /* has values only for XGFX_LOAD_DOCUMENT */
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
    xgfx_lab_release_subject(load->document.lab, load->subject);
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
    if (load->purpose == XGFX_LOAD_DOCUMENT && !take_document(app, &load->document, &load->error)) {
        app->loader.ready = false;
        xgfx_loop_quit(app->loop, &load->error);
        return;
    }
    for (xgfx_field field = xgfx_fields(document->lab->params);
         load->purpose == XGFX_LOAD_FILE && xgfx_field_next(&field);)
        if (field.param->automatic)
            xgfx_field_copy(&field, document->values, app->edit.defaults);
    memcpy(document->input, load->document.input, sizeof document->input);
    app->subject = load->subject;
    load->subject = NULL;
    app->loader.ready = true;
    xgfx_panel_fit_tracks(app);
    xgfx_edit_changed(app, app->edit.dragging ? XGFX_CHANGE_LIVE : XGFX_CHANGE_DONE);
    if (load->purpose == XGFX_LOAD_FILE || load->purpose == XGFX_LOAD_DOCUMENT)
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
        if (loaded || load->purpose == XGFX_LOAD_AGAIN)
            app->watch.loaded = load->stamp;
        if (loaded)
            take_subject(app, load);
        else if (load->purpose == XGFX_LOAD_FIRST)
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

bool xgfx_loader_begin(xgfx_app *app, xgfx_load_purpose purpose, xgfx_document *document, xgfx_error *error)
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

bool xgfx_loader_begin_file(xgfx_app *app, xgfx_load_purpose purpose, const char *path, xgfx_error *error)
{
    xgfx_document document = {.lab = app->document->lab};
    if (snprintf(document.input, sizeof document.input, "%s", path) >= (int)sizeof document.input)
        return XGFX_FAIL(error, XGFX_ERROR_LIMIT, "%.200s…: the name is too long", path);
    return xgfx_loader_begin(app, purpose, &document, error);
}

void xgfx_loader_apply(xgfx_app *app, xgfx_document *document)
{
    give_up(app);
    xgfx_edit_settle(app);
    take_document(app, document, NULL);
    xgfx_document_release(document);
    xgfx_edit_changed(app, XGFX_CHANGE_DONE);
    xgfx_status_show_loading(app, NULL, 0);
}

void xgfx_loader_cancel(xgfx_app *app)
{
    const xgfx_load *load = app->loader.wanted;
    if (!load || !load->document.input[0])
        return;
    if (load->purpose == XGFX_LOAD_AGAIN)
        app->watch.loaded = app->watch.seen; /* or watching would begin again at once */
    give_up(app);
    xgfx_status_show_loading(app, NULL, 0);
    xgfx_status_say(app, "Cancelled");
    xgfx_error error;
    if (!app->loader.ready &&
        !xgfx_loader_begin_file(app, XGFX_LOAD_FIRST, "", &error)) /* the built-in subject stands in */
        xgfx_loop_quit(app->loop, &error);
}

void xgfx_loader_release(xgfx_app *app, xgfx_error *error)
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
