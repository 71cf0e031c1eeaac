/* What follows when parameters change: limits, --print-changes, undo, the panel and a new picture. */
#include "widgets/app/window.h"
#include "xgfx/base/array.h"
#include "xgfx/base/utf8.h"
#include "xgfx/param/value.h"

void xgfx_edit_release(xgfx_app *app)
{
    xgfx_edit *edit = &app->edit;
    xgfx_history_truncate(&edit->history, 0);
    void *const copies[] = {edit->defaults, edit->shown, edit->at_press, edit->settled, edit->printed, edit->scratch};
    for (size_t i = 0; i < XGFX_COUNT(copies); i++)
        free(copies[i]);
    memset(edit, 0, sizeof *edit);
}

bool xgfx_edit_start(xgfx_app *app, xgfx_error *error)
{
    const xgfx_app_desc *lab = app->document->lab;
    xgfx_edit *edit = &app->edit;
    xgfx_edit_release(app);
    void **const copies[] = {&edit->defaults, &edit->shown,   &edit->at_press,
                             &edit->settled,  &edit->printed, &edit->scratch};
    for (size_t i = 0; i < XGFX_COUNT(copies); i++) {
        *copies[i] = xgfx_lab_new_values(lab, error);
        if (!*copies[i])
            return false;
    }
    edit->history.table = lab->params;
    xgfx_fields_copy(lab->params, edit->settled, app->document->values);
    xgfx_fields_copy(lab->params, edit->printed, app->document->values);
    xgfx_fields_copy(lab->params, edit->shown, app->document->values);
    return true;
}

void xgfx_edit_refresh(xgfx_app *app)
{
    xgfx_edit *edit = &app->edit;
    const size_t size = xgfx_lab_values_size(app->document->lab);
    memcpy(edit->scratch, edit->shown, size);
    xgfx_document_resolve(app->document, edit->shown, app->subject, xgfx_max_int(app->picture.width, 1),
                          xgfx_max_int(app->picture.height, 1));
    if (memcmp(edit->scratch, edit->shown, size) != 0)
        xgfx_picture_invalidate(app);
    xgfx_panel_update(app);
}

static void limit_values(const xgfx_document *document)
{
    for (xgfx_field field = xgfx_fields(document->lab->params); xgfx_field_next(&field);)
        xgfx_field_limit(&field, document->values);
}

/* Returns whether there were any. */
static bool tell_changes(xgfx_app *app)
{
    const xgfx_param *table = app->document->lab->params;
    const void *values = app->document->values;
    char text[XGFX_VALUE_SIZE];
    bool any = false;
    for (xgfx_field field = xgfx_fields(table); xgfx_field_next(&field);) {
        if (xgfx_field_equal(&field, values, app->edit.printed))
            continue;
        any = true;
        xgfx_field_copy(&field, app->edit.printed, values);
        if (app->options->print_changes) {
            xgfx_make_printable(xgfx_field_format(&field, values, text));
            printf("%s=%s\n", field.name, text);
        }
    }
    if (any && app->options->print_changes && fflush(stdout) != 0)
        xgfx_loop_quit(app->loop, NULL); /* the reader has gone; the program reports that as it ends */
    return any;
}

void xgfx_edit_settle(xgfx_app *app)
{
    if (app->edit.dragging)
        return;
    xgfx_history_record(&app->edit.history, app->edit.settled, app->document->values);
    xgfx_fields_copy(app->document->lab->params, app->edit.settled, app->document->values);
}

void xgfx_edit_changed(xgfx_app *app, xgfx_change change)
{
    if (change == XGFX_CHANGE_CANCEL)
        xgfx_fields_copy(app->document->lab->params, app->document->values, app->edit.settled);
    limit_values(app->document);
    const bool changed = tell_changes(app);
    if (changed)
        xgfx_status_clear(app);
    xgfx_edit_refresh(app);

    const bool live = change == XGFX_CHANGE_LIVE;
    if (!live && app->edit.dragging) {
        app->edit.dragging = false;
        app->edit.memo_at_press.lab = NULL;
        xgfx_picture_rest(app);
    } else if (changed && (live || app->picture.moving || app->picture.job.running)) {
        xgfx_picture_move(app); /* single changes that come faster than frames, as from a held key, are motion too */
    }
    if (!live)
        xgfx_edit_settle(app);
}

static void travel(xgfx_app *app, bool (*step)(xgfx_history *history, void *values))
{
    xgfx_edit_settle(app);
    if (app->edit.dragging || !step(&app->edit.history, app->document->values))
        return;
    xgfx_fields_copy(app->document->lab->params, app->edit.settled, app->document->values);
    xgfx_edit_changed(app, XGFX_CHANGE_DONE);
}

void xgfx_edit_undo(xgfx_app *app)
{
    travel(app, xgfx_history_undo);
}

void xgfx_edit_redo(xgfx_app *app)
{
    travel(app, xgfx_history_redo);
}

void xgfx_edit_reset_all(xgfx_app *app)
{
    xgfx_edit_settle(app);
    xgfx_fields_copy(app->document->lab->params, app->document->values, app->edit.defaults);
    xgfx_edit_changed(app, XGFX_CHANGE_DONE);
}

void xgfx_edit_begin_unrecorded(xgfx_app *app)
{
    xgfx_fields_copy(app->document->lab->params, app->edit.scratch, app->document->values);
}

/* What has changed is done to the copies too, so it never shows as a difference. */
bool xgfx_edit_end_unrecorded(xgfx_app *app)
{
    const xgfx_param *table = app->document->lab->params;
    const void *values = app->document->values;
    xgfx_edit *edit = &app->edit;
    limit_values(app->document);
    if (xgfx_fields_equal(table, edit->scratch, values))
        return false;
    xgfx_fields_replay(table, edit->settled, edit->scratch, values);
    xgfx_fields_replay(table, edit->printed, edit->scratch, values);
    return true;
}

bool xgfx_edit_animate(xgfx_app *app, double seconds)
{
    const xgfx_app_desc *lab = app->document->lab;
    if (!lab->animate)
        return false;
    const xgfx_view view = xgfx_app_view(app);
    xgfx_edit_begin_unrecorded(app);
    const bool going_on = lab->animate(seconds, &view, app->document->values);
    xgfx_edit_end_unrecorded(app);
    xgfx_edit_refresh(app);
    return going_on;
}
