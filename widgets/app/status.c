/* What the window says of itself: its title, the status line, and the progress bar that stands in for the line. */
#include <stdarg.h>

#include "widgets/app/window.h"
#include "widgets/ui_window.h"
#include "xgfx/base/clock.h"
#include "xgfx/base/number.h"
#include "xgfx/base/path.h"
#include "xgfx/base/utf8.h"

static void on_cancel(xgfx_widget *button, xgfx_change change, void *user)
{
    (void)button;
    (void)change;
    xgfx_loader_cancel(user);
}

void xgfx_status_create(xgfx_app *app, xgfx_widget *parent)
{
    xgfx_status_bar *status = &app->status;
    status->line = xgfx_status_line_create(parent);
    status->loading = xgfx_row_create(parent, &(xgfx_layout_desc){.gap = 8});
    xgfx_widget_set_size(status->loading, 0, XGFX_STATUS_LINE_HEIGHT);        /* so that the canvas keeps its size */
    xgfx_widget_set_size(xgfx_label_create(status->loading, "", NULL), 4, 0); /* a margin */
    status->name = xgfx_label_create(status->loading, "", NULL);
    xgfx_widget_set_stretch(status->name, 1);
    status->progress = xgfx_progress_create(status->loading, NULL);
    xgfx_widget_set_stretch(status->progress, 1);
    xgfx_widget_listen(xgfx_button_create(status->loading, "Cancel", false), on_cancel, app);
}

static const char *describe_transport(const xgfx_app *app, char *text, size_t size)
{
    const xgfx_window *window = xgfx_ui_window(app->ui);
    const xgfx_transport transport = window ? xgfx_window_transport(window) : (xgfx_transport){0};
    const double megabits = transport.bits_per_second / 1e6;
    char rate[XGFX_NUMBER_SIZE];
    if (transport.shared_memory || megabits <= 0)
        return transport.shared_memory ? "shared memory" : "remote";
    snprintf(text, size, "remote, %s Mbit/s",
             megabits < 10 ? xgfx_format_number(rate, megabits, 2) : xgfx_format_number(rate, round(megabits), 9));
    return text;
}

static void update_line(xgfx_app *app)
{
    xgfx_status_bar *status = &app->status;
    if (!status->line)
        return;
    char transport[64], figures[sizeof status->frame + sizeof transport + 8] = "";
    if (status->frame[0])
        snprintf(figures, sizeof figures, "%s  ·  %s", status->frame,
                 describe_transport(app, transport, sizeof transport));
    xgfx_status_line_set(status->line, status->message[0] ? status->message : "F1 lists the keys", status->is_error,
                         figures);
    status->updated = xgfx_seconds();
}

void xgfx_status_say(xgfx_app *app, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(app->status.message, sizeof app->status.message, format, arguments);
    va_end(arguments);
    xgfx_make_printable(app->status.message);
    app->status.is_error = false;
    update_line(app);
}

/* Without the folder, which could push the cause out of sight. */
void xgfx_status_show_error(xgfx_app *app, const xgfx_error *error)
{
    xgfx_status_bar *status = &app->status;
    const char *brief = error->message, *colon = strstr(brief, ": ");
    for (const char *letter = brief; colon && letter < colon; letter++)
        if (*letter == '/' && letter + 1 < colon)
            brief = letter + 1;
    snprintf(status->message, sizeof status->message, "%s", brief);
    status->is_error = true;
    update_line(app);
}

void xgfx_status_fail(xgfx_app *app, const xgfx_error *error)
{
    fprintf(stderr, "%s: %s\n", app->options->program, error->message);
    xgfx_status_show_error(app, error);
}

void xgfx_status_clear(xgfx_app *app)
{
    if (app->status.message[0])
        xgfx_status_say(app, "%s", "");
}

/* In motion the figures change four times a second: any faster could not be read, and would load a slow link. */
void xgfx_status_show_frame(xgfx_app *app)
{
    const xgfx_frame *frame = &app->picture.frame;
    if (frame->moving && xgfx_seconds() - app->status.updated < 0.25)
        return;
    const long tenths = lround(app->picture.seconds * 1e4);
    snprintf(app->status.frame, sizeof app->status.frame, "%.127s%s%ld.%ld ms", frame->status,
             frame->status[0] ? "  ·  " : "", tenths / 10, tenths % 10);
    update_line(app);
}

void xgfx_status_show_drawing(xgfx_app *app, float fraction)
{
    snprintf(app->status.frame, sizeof app->status.frame, "drawing, %d%%", (int)(xgfx_clamp(fraction, 0, 1) * 100));
    update_line(app);
}

/* "spot.obj – Viewer – xgfx" */
static void set_title(xgfx_app *app, const char *subject)
{
    const xgfx_app_desc *lab = app->document->lab;
    const char *program = app->options->program, *own = lab->title ? lab->title : lab->name;
    char title[1024];
    snprintf(title, sizeof title, "%.512s%s%s%s%s", subject, subject[0] ? " – " : "", own ? own : program,
             lab->name ? " – " : "", lab->name ? program : "");
    xgfx_make_printable(title);
    xgfx_ui_set_title(app->ui, title);
}

void xgfx_status_show_loading(xgfx_app *app, const char *path, float fraction)
{
    xgfx_status_bar *status = &app->status;
    xgfx_widget_set_visible(status->line, !path);
    xgfx_widget_set_visible(status->loading, path != NULL);
    if (!path) {
        set_title(app, xgfx_path_name(app->document->input));
        update_line(app);
        return;
    }
    char label[512];
    snprintf(label, sizeof label, "Loading %.400s", xgfx_path_name(path));
    xgfx_make_printable(label);
    xgfx_widget_set_label(status->name, label);
    xgfx_widget_set_value(status->progress, fraction);
    set_title(app, label);
}
