/* For the tests of the 3D labs: their reports, their pictures and their handles. */
#ifndef XGFX_TESTS_LABS_SOLID_H
#define XGFX_TESTS_LABS_SOLID_H

#include "demos/kit/memo.h"
#include "tests/io/files.h"
#include "tests/labs/session.h"

#define V(...) ((xgfx_vec3){__VA_ARGS__})

/* Up to three numbers, and zeros after them. */
static inline xgfx_vec3 numbers_in(const char *text)
{
    float values[3] = {0};
    for (int i = 0; i < 3 && (i == 0 || *text++ == ','); i++) {
        char *end;
        values[i] = strtof(text, &end);
        text = end;
    }
    return V(values[0], values[1], values[2]);
}

/* Of the report's line with that name, which must be there. */
static inline xgfx_vec3 line_of(const char *report, const char *name)
{
    const size_t length = strlen(name);
    while (strncmp(report, name, length) != 0 || report[length] != '=') {
        report = strchr(report, '\n');
        assert_non_null(report);
        report++;
    }
    return numbers_in(report + length + 1);
}

/* With FILE in place of the built-in subject. */
static inline void open_file(struct session *session, const char *path)
{
    session->lab->release(session->subject);
    session->subject = session->lab->load(path, NULL, NULL);
    assert_non_null(session->subject);
}

/* Names and values in turn, up to a NULL. */
static inline struct session drawn(const xgfx_app_desc *lab, int width, int height, bool bare,
                                   const char *const *settings)
{
    struct session session = session_open(lab, width, height);
    session.frame.bare = bare;
    for (; *settings; settings += 2)
        session_set(&session, settings[0], settings[1]);
    assert_int_equal(session_draw(&session), XGFX_OK);
    return session;
}

#define BARE(lab, ...) drawn(&(lab), 101, 101, true, (const char *[]){__VA_ARGS__, NULL})
#define PAGE(lab, ...) drawn(&(lab), 640, 480, false, (const char *[]){__VA_ARGS__, NULL})

static inline xgfx_pixel pixel_at(const struct session *session, int x, int y)
{
    return xgfx_image_row(&session->frame.image, y)[x];
}

static inline xgfx_vec2 knob(const struct session *session, int from_last)
{
    const struct memo *memo = session->memo;
    for (int i = memo->grip_count - 1; i >= 0; i--)
        if (memo->grips[i].is_knob && from_last-- == 0)
            return memo->grips[i].center;
    fail();
    return (xgfx_vec2){0, 0};
}

/* The knob must follow the pointer. Closes the session. */
static inline void drag_knob(struct session drawn_session, int from_last, int right, int down, double tolerance)
{
    struct session *session = &drawn_session;
    const xgfx_vec2 from = knob(session, from_last);
    assert_true(session_drag(session, (xgfx_event){.x = (int)from.x, .y = (int)from.y}, (int)from.x + right,
                             (int)from.y + down));
    assert_near(knob(session, from_last).x, from.x + (float)right, tolerance);
    assert_near(knob(session, from_last).y, from.y + (float)down, tolerance);
    session_close(session);
}

#endif
