#include "tests/labs/session.h"

#include <unistd.h>

#include "demos/labs.h"
#include "xgfx/draw/font.h"
#include "xgfx/param/field.h"

static const xgfx_pixel unpainted = 0x00abcdef;

struct session session_open(const xgfx_app_desc *lab, int width, int height)
{
    struct session session = {lab,
                              calloc(1, lab->user_size),
                              calloc(1, lab->user_size),
                              .font = xgfx_font_create(1, NULL),
                              .frame = {.scale = 1, .options.threads = 1},
                              .width = width,
                              .height = height,
                              .draft = 1,
                              .memo = calloc(1, XGFX_MEMO_SIZE)};
    xgfx_error error = {0};
    assert_true(session.values && session.shown && session.font && session.memo);
    if (lab->load)
        session.subject = lab->load(NULL, NULL, &error);
    if ((lab->load && !session.subject) || !xgfx_params_reset(lab->params, session.values, &error))
        fail_msg("%s: %s", lab->name, error.message);
    return session;
}

void session_close(struct session *session)
{
    if (session->subject && session->lab->release)
        session->lab->release(session->subject);
    xgfx_image_release(&session->paper);
    xgfx_font_destroy(session->font);
    free(session->values);
    free(session->shown);
    free(session->memo);
}

void session_set(struct session *session, const char *name, const char *text)
{
    xgfx_error error;
    if (!xgfx_params_set(session->lab->params, session->values, name, text, &error))
        fail_msg("%s: %s", session->lab->name, error.message);
}

const char *session_get(const struct session *session, const char *name)
{
    static char text[XGFX_VALUE_SIZE];
    assert_non_null(xgfx_params_get(session->lab->params, session->values, name, text));
    return text;
}

xgfx_view session_view(struct session *session)
{
    for (xgfx_field field = xgfx_fields(session->lab->params); xgfx_field_next(&field);)
        xgfx_field_limit(&field, session->values);
    memcpy(session->shown, session->values, session->lab->user_size);
    if (session->lab->resolve)
        session->lab->resolve(session->shown, session->subject, session->width, session->height);
    return (xgfx_view){session->width, session->height, session->subject,
                       session->shown, session->shown,  session->memo};
}

static void check_paper(const struct session *session, xgfx_rect picture, bool complete)
{
    for (int y = 0; y < session->paper.height; y++) {
        const xgfx_pixel *row = xgfx_image_row(&session->paper, y);
        for (int x = 0; x < session->paper.width; x++)
            if (xgfx_rect_contains(picture, x, y) ? complete && row[x] == unpainted : row[x] != unpainted)
                fail_msg("%s %s pixel (%d, %d)", session->lab->name, row[x] == unpainted ? "left out" : "strayed to",
                         x - 1, y - 1);
    }
}

xgfx_status session_draw(struct session *session)
{
    const int draft = session->draft;
    const xgfx_rect picture = {1, 1, (session->width + draft - 1) / draft, (session->height + draft - 1) / draft};
    const float scale = session->frame.scale;
    xgfx_image_release(&session->paper);
    session->paper = new_image(picture.width + 2, picture.height + 2);
    xgfx_image_fill(&session->paper, unpainted);
    session_view(session);

    xgfx_frame *frame = &session->frame;
    frame->image = xgfx_image_view(&session->paper, picture);
    frame->subject = session->subject;
    frame->font = session->font;
    frame->memo = memset(session->memo, 0, XGFX_MEMO_SIZE);
    frame->error.status = XGFX_OK;
    frame->scale = scale / (float)draft;
    xgfx_font_set_scale(session->font, frame->scale);
    session->lab->draw(frame, session->shown);
    frame->scale = scale;
    check_paper(session, picture, frame->error.status == XGFX_OK);
    return frame->error.status;
}

bool session_send(struct session *session, xgfx_event event)
{
    const xgfx_view view = session_view(session);
    return session->lab->input(&event, &view, session->values);
}

bool session_drag(struct session *session, xgfx_event press, int x, int y)
{
    xgfx_view view = session_view(session);
    void *at_press = malloc(session->lab->user_size), *memo = malloc(XGFX_MEMO_SIZE);
    assert_true(at_press && memo);
    view.at_press = memcpy(at_press, session->shown, session->lab->user_size);
    view.memo = memcpy(memo, session->memo, XGFX_MEMO_SIZE);

    xgfx_event event = press;
    event.type = XGFX_EVENT_PRESS;
    event.buttons = event.button = XGFX_BUTTON_LEFT;
    event.press_x = press.x;
    event.press_y = press.y;
    const bool taken = session->lab->input(&event, &view, session->values);
    if (taken && (x != press.x || y != press.y)) {
        session_view(session);
        event = (xgfx_event){XGFX_EVENT_MOTION,
                             .x = x,
                             .y = y,
                             .buttons = event.buttons,
                             .modifiers = press.modifiers,
                             .press_x = press.x,
                             .press_y = press.y};
        session->lab->input(&event, &view, session->values);
    }
    if (taken) {
        session_view(session);
        event.type = XGFX_EVENT_RELEASE;
        event.button = XGFX_BUTTON_LEFT;
        event.buttons = 0;
        session->lab->input(&event, &view, session->values);
    }
    free(at_press);
    free(memo);
    if (taken)
        session_draw(session);
    return taken;
}

int run_command(char **arguments, const char **output)
{
    static char text[1 << 16];
    int count = 0;
    while (arguments[count])
        count++;
    FILE *file = tmpfile();
    assert_non_null(file);
    fflush(NULL);
    const int saved_output = dup(STDOUT_FILENO), saved_errors = dup(STDERR_FILENO);
    dup2(fileno(file), STDOUT_FILENO);
    if (output)
        dup2(fileno(file), STDERR_FILENO);
    const int status = xgfx_run_labs(all_labs, count, arguments);
    fflush(NULL);
    dup2(saved_output, STDOUT_FILENO);
    dup2(saved_errors, STDERR_FILENO);
    close(saved_output);
    close(saved_errors);
    rewind(file);
    text[fread(text, 1, sizeof text - 1, file)] = '\0';
    fclose(file);
    if (output)
        *output = text;
    return status;
}

const char *output_of(int status, char **arguments)
{
    const char *output;
    assert_int_equal(run_command(arguments, &output), status);
    return output;
}
