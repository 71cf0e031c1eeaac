/* When to draw. One frame is in hand at a time, and the next begins once something has changed and a sixtieth of a
 * second has passed. A moving frame also waits until the window has room for it, or it would be out of date when it
 * went.
 *
 * While the user moves something, frames are drafts, and each is finished: were they cancelled, a slow lab would show
 * nothing for as long as the drag went on. The frame at rest is the slow one, and any change cancels it. */
#include <stdlib.h>

#include "widgets/app/window.h"
#include "widgets/ui_window.h"
#include "xgfx/base/clock.h"
#include "xgfx/base/limits.h"

static const double frame_interval = 1.0 / 60;

/* The pauses, in seconds, that count as rest: between notches of the wheel, and with a button held. */
static const double burst_pause = 0.2, drag_pause = 0.12;

void xgfx_picture_rest(xgfx_app *app)
{
    xgfx_picture *picture = &app->picture;
    xgfx_loop_remove(app->loop, picture->rest_timer);
    picture->moving = false;
    if (picture->stale && picture->job.running && !picture->animating)
        xgfx_job_cancel(&picture->job);
}

static void after_pause(void *user)
{
    xgfx_edit_settle(user);
    xgfx_picture_rest(user);
}

void xgfx_picture_move(xgfx_app *app)
{
    xgfx_picture *picture = &app->picture;
    xgfx_loop_remove(app->loop, picture->rest_timer);
    picture->rest_timer = xgfx_loop_after(app->loop, app->edit.dragging ? drag_pause : burst_pause, after_pause, app);
    picture->moving = picture->rest_timer != 0;
}

void xgfx_picture_invalidate(xgfx_app *app)
{
    xgfx_picture *picture = &app->picture;
    picture->stale = true;
    if (picture->job.running && !picture->frame.moving)
        xgfx_job_cancel(&picture->job);
}

bool xgfx_picture_is_final(const xgfx_app *app)
{
    const xgfx_picture *picture = &app->picture;
    return !picture->stale && !picture->job.running && !picture->frame.moving;
}

void xgfx_picture_drop_subject(xgfx_app *app)
{
    xgfx_picture *picture = &app->picture;
    if (picture->job.running && picture->frame.subject == app->subject)
        picture->last_user = true;
    else
        xgfx_lab_release_subject(app->document->lab, app->subject);
    xgfx_job_cancel(&picture->job);
    app->subject = NULL;
    picture->stale = true;
}

/* Keeps the buffer if the picture fits into it, as drafts do. */
static bool make_room(xgfx_image *buffer, int width, int height, xgfx_error *error)
{
    if (buffer->width >= width && buffer->height >= height)
        return true;
    xgfx_image_release(buffer);
    return xgfx_image_allocate(buffer, width, height, error);
}

/* Puts the frame in `buffer` on the canvas, and gives the old buffer in exchange. */
static void present(xgfx_app *app, xgfx_image *buffer, const xgfx_memo *memo)
{
    xgfx_picture *picture = &app->picture;
    const xgfx_image fresh = *buffer, view = xgfx_image_view(&fresh, xgfx_image_bounds(&picture->frame.image));
    *buffer = picture->front;
    picture->front = fresh;
    picture->front_memo = *memo;
    picture->frames++;
    xgfx_canvas_show(app->canvas, &view, picture->factor);
}

static void on_preview(void *user)
{
    xgfx_app *app = user;
    present(app, &app->picture.preview, &app->picture.preview_memo);
    app->picture.preview_waits = false;
}

void xgfx_frame_show(const xgfx_frame *frame)
{
    if (!frame->live)
        return;
    xgfx_app *app = (xgfx_app *)((const char *)frame - offsetof(xgfx_app, picture.frame));
    if (app->picture.preview_waits || !make_room(&app->picture.preview, frame->image.width, frame->image.height, NULL))
        return;
    xgfx_image_copy(&app->picture.preview, 0, 0, &frame->image);
    app->picture.preview_memo = app->picture.back_memo;
    app->picture.preview_waits = true;
    if (!xgfx_loop_call(app->loop, on_preview, app))
        app->picture.preview_waits = false;
}

static void work(void *user)
{
    xgfx_app *app = user;
    xgfx_picture *picture = &app->picture;
    if (app->saver.writing) {
        xgfx_save_write(app);
        return;
    }
    const double start = xgfx_seconds();
    if (picture->frame.error.status == XGFX_OK)
        picture->lab->draw(&picture->frame, picture->values);
    picture->seconds = xgfx_seconds() - start;
}

static void on_progress(void *user)
{
    xgfx_app *app = user;
    if (!app->picture.frame.moving && xgfx_seconds() - app->picture.began > 0.25)
        xgfx_status_show_drawing(app, app->picture.job.fraction);
}

static void fail(xgfx_app *app, const xgfx_error *error)
{
    if (app->picture.frames == 0 && app->edit.history.count == 0)
        xgfx_loop_quit(app->loop, error); /* the command line asked for what cannot be drawn */
    else if (app->picture.failed)
        xgfx_status_show_error(app, error); /* the terminal is told once, not for every frame */
    else
        xgfx_status_fail(app, error);
}

static void take_frame(xgfx_app *app)
{
    xgfx_picture *picture = &app->picture;
    const bool failed = picture->frame.error.status != XGFX_OK;
    if (failed) {
        fail(app, &picture->frame.error);
    } else {
        present(app, &picture->back, &picture->back_memo);
        xgfx_status_show_frame(app);
    }
    picture->failed = failed;
    if (picture->job.warnings > 0)
        xgfx_status_say(app, "%s", picture->job.warning);
    xgfx_save_when_final(app);
}

static void on_done(void *user)
{
    xgfx_app *app = user;
    xgfx_picture *picture = &app->picture;
    const bool unwanted = picture->job.interrupted || picture->last_user;
    if (picture->last_user)
        xgfx_lab_release_subject(picture->lab, picture->frame.subject);
    picture->last_user = false;
    picture->stale |= unwanted;
    if (app->saver.writing) {
        xgfx_status_show_frame(app);
        xgfx_save_written(app);
    } else if (!unwanted) {
        take_frame(app);
    }
}

/* Gives the frame its own buffer, font and copy of the parameters. */
static bool equip_frame(xgfx_app *app, xgfx_error *error)
{
    xgfx_picture *picture = &app->picture;
    xgfx_frame *frame = &picture->frame;
    const int factor = picture->factor;
    const int width = xgfx_min_int((picture->width + factor - 1) / factor, XGFX_MAX_IMAGE_SIDE);
    const int height = xgfx_min_int((picture->height + factor - 1) / factor, XGFX_MAX_IMAGE_SIDE);
    if (!make_room(&picture->back, width, height, error))
        return false;
    frame->image = xgfx_image_view(&picture->back, (xgfx_rect){0, 0, width, height});

    free(picture->copy);
    picture->copy = malloc(xgfx_lab_values_size(picture->lab));
    if (!picture->font)
        picture->font = xgfx_font_create(frame->scale, NULL);
    if (!picture->copy || !picture->font)
        return XGFX_FAIL_MEMORY(error);
    xgfx_font_set_scale(picture->font, frame->scale);
    frame->font = picture->font;
    xgfx_document_resolve(app->document, picture->copy, app->subject, picture->width, picture->height);
    picture->values = xgfx_document_for_lab(app->document, picture->copy);
    return true;
}

/* An animation pauses while its picture is saved. */
static bool is_in_motion(const xgfx_app *app)
{
    return app->picture.moving || (app->picture.animating && !app->saver.wanted[0]);
}

static void begin_frame(xgfx_app *app, const xgfx_window *window, double now)
{
    xgfx_picture *picture = &app->picture;
    if (!app->saver.wanted[0])
        picture->animating = xgfx_edit_animate(app, picture->animating ? now - picture->began : 0);
    picture->began = now;
    picture->due = fmax(picture->due, now - frame_interval / 4) + frame_interval; /* a late timer is made up for */
    picture->stale = false;

    xgfx_frame *frame = &picture->frame;
    *frame = xgfx_document_frame(app->document, app->options->threads);
    frame->moving = is_in_motion(app);
    picture->factor = frame->moving && window ? xgfx_window_draft_factor(window) : 1;
    frame->scale = app->scale / (float)picture->factor;
    frame->subject = app->subject;
    frame->options.monitor = &picture->job.monitor;
    frame->live = true;
    picture->lab = app->document->lab;
    picture->back_memo = (xgfx_memo){.lab = picture->lab};
    frame->memo = picture->back_memo.bytes;
    equip_frame(app, &frame->error);
    xgfx_job_start(&picture->job, picture->lab->user_size > 0);
}

static void wake(void *user)
{
    ((xgfx_app *)user)->picture.pace_timer = 0;
}

static void consider_drawing(void *user)
{
    xgfx_app *app = user;
    xgfx_picture *picture = &app->picture;
    const bool wanted = picture->stale || picture->animating || (picture->frame.moving && !picture->moving);
    if (!wanted || picture->job.running || !app->loader.ready || picture->width < 1 || picture->height < 1)
        return;
    const double now = xgfx_seconds();
    xgfx_window *window = xgfx_ui_window(app->ui);
    if (now < picture->due && !picture->pace_timer)
        picture->pace_timer = xgfx_loop_after(app->loop, picture->due - now, wake, app);
    if (!picture->pace_timer && (!window || !is_in_motion(app) || xgfx_window_is_ready(window)))
        begin_frame(app, window, now);
}

/* The oldest hook runs last, when the previous frame has gone out and the window knows whether it has room. */
void xgfx_picture_start(xgfx_app *app)
{
    xgfx_job *job = &app->picture.job;
    job->loop = app->loop;
    job->work = work;
    job->on_progress = on_progress;
    job->on_done = on_done;
    job->user = app;
    job->program = app->options->program;
    app->hook = xgfx_loop_before_sleep(app->loop, consider_drawing, app);
}

void xgfx_picture_release(xgfx_app *app)
{
    xgfx_picture *picture = &app->picture;
    xgfx_job_abandon(&picture->job);
    if (picture->last_user)
        xgfx_lab_release_subject(picture->lab, picture->frame.subject);
    xgfx_lab_release_subject(app->document->lab, app->subject);
    xgfx_loop_remove(app->loop, app->hook);
    xgfx_loop_remove(app->loop, picture->rest_timer);
    xgfx_loop_remove(app->loop, picture->pace_timer);
    xgfx_image_release(&picture->front);
    xgfx_image_release(&picture->back);
    xgfx_image_release(&picture->preview);
    xgfx_font_destroy(picture->font);
    free(picture->copy);
}
