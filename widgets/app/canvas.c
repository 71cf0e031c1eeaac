/* Input on the canvas, and the lab's commands: both may only change parameters. */
#include "widgets/app/window.h"

xgfx_view xgfx_app_view(const xgfx_app *app)
{
    static const xgfx_memo blank = {.lab = NULL};
    const bool pressed = app->edit.dragging && app->edit.memo_at_press.lab;
    const xgfx_memo *memo = pressed ? &app->edit.memo_at_press : &app->picture.front_memo;
    const void *shown = xgfx_document_for_lab(app->document, app->edit.shown);
    return (xgfx_view){app->picture.width,
                       app->picture.height,
                       app->subject,
                       shown,
                       app->edit.dragging ? app->edit.at_press : shown,
                       memo->lab == app->document->lab ? memo->bytes : blank.bytes};
}

static bool is_shown(const xgfx_app *app)
{
    return app->loader.ready && app->picture.width > 0 && app->picture.height > 0;
}

void xgfx_app_run_command(xgfx_app *app, const xgfx_command *command)
{
    if (!is_shown(app) || app->edit.dragging || !command->run)
        return;
    xgfx_edit_settle(app);
    const xgfx_view view = xgfx_app_view(app);
    command->run(&view, command->argument, app->document->values);
    xgfx_edit_changed(app, XGFX_CHANGE_DONE);
}

/* The wheel and a held key count as live, so that a run of them is one undo step, which a pause ends. */
static xgfx_change change_of(const xgfx_event *event, bool dragging)
{
    if (dragging && event->type == XGFX_EVENT_CANCEL)
        return XGFX_CHANGE_CANCEL;
    if (dragging)
        return event->type == XGFX_EVENT_RELEASE && event->buttons == 0 ? XGFX_CHANGE_DONE : XGFX_CHANGE_LIVE;
    return event->type == XGFX_EVENT_KEY_DOWN && !event->repeat ? XGFX_CHANGE_DONE : XGFX_CHANGE_LIVE;
}

static bool hover(xgfx_app *app, const xgfx_event *event)
{
    const xgfx_view view = xgfx_app_view(app);
    xgfx_edit_begin_unrecorded(app);
    const bool used = app->document->lab->input(event, &view, app->document->values);
    const bool changed = xgfx_edit_end_unrecorded(app);
    if (changed)
        xgfx_picture_move(app);
    if (changed || used)
        xgfx_edit_refresh(app);
    return used;
}

bool xgfx_app_offer_to_lab(xgfx_app *app, const xgfx_event *event)
{
    const xgfx_app_desc *lab = app->document->lab;
    xgfx_edit *edit = &app->edit;
    if (!lab->input || !is_shown(app))
        return false;
    if (!edit->dragging && event->type & (XGFX_EVENT_MOTION | XGFX_EVENT_ENTER | XGFX_EVENT_LEAVE))
        return hover(app, event);
    const bool begins = event->type == XGFX_EVENT_PRESS && !edit->dragging;
    if (begins) {
        xgfx_edit_settle(app);
        memcpy(edit->at_press, edit->shown, xgfx_lab_values_size(lab));
        edit->memo_at_press = app->picture.front_memo;
    }
    const xgfx_view view = xgfx_app_view(app);
    const bool used = lab->input(event, &view, app->document->values);
    edit->dragging |= begins && used;
    if (used || edit->dragging || !xgfx_fields_equal(lab->params, app->document->values, edit->printed))
        xgfx_edit_changed(app, change_of(event, edit->dragging));
    return used;
}

/* Apart from the layout that reported the new size, since it changes widgets. */
static void after_resize(void *user)
{
    xgfx_edit_refresh(user);
}

static void resize(xgfx_app *app, xgfx_rect area)
{
    xgfx_picture *picture = &app->picture;
    if (area.width == picture->width && area.height == picture->height)
        return;
    if (picture->frames > 0)
        xgfx_picture_move(app);
    picture->width = area.width;
    picture->height = area.height;
    xgfx_picture_invalidate(app);
    xgfx_loop_call(app->loop, after_resize, app);
}

bool xgfx_app_canvas_input(const xgfx_event *event, void *user)
{
    xgfx_app *app = user;
    if (event->type == XGFX_EVENT_RESIZE) {
        resize(app, event->area);
        return true;
    }
    if (xgfx_app_offer_to_lab(app, event))
        return true;
    const bool sideways = event->key == XGFX_KEY_LEFT || event->key == XGFX_KEY_RIGHT;
    if (event->type != XGFX_EVENT_KEY_DOWN || event->modifiers || !sideways)
        return false;
    xgfx_open_neighbour(app, event->key == XGFX_KEY_LEFT ? -1 : 1);
    return true;
}
