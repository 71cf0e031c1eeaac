/* The labs color, sampling and quantize: their reports, their bare pictures, and dragging. */
#include <string.h>

#include "demos/kit/memo.h"
#include "demos/kit/photo.h"
#include "tests/labs/session.h"
#include "xgfx/image/histogram.h"

extern const xgfx_app_desc color_lab, sampling_lab, quantize_lab;

/* The numbers after `key`. */
static void check_figures(const char *report, const char *key, const double *expected, size_t count, double tolerance)
{
    assert_contains(report, key);
    const char *at = strstr(report, key);
    assert_non_null(at);
    at += strlen(key);
    for (size_t i = 0; i < count; i++) {
        char *end;
        assert_near(strtod(at, &end), expected[i], tolerance);
        at = end + 1;
    }
}

#define assert_figures(report, key, tolerance, ...) \
    check_figures(report, key, (double[]){__VA_ARGS__}, sizeof(double[]){__VA_ARGS__} / sizeof(double), tolerance)

TEST(color_reports_the_worked_examples)
{
    const char *report = REPORT("color", "--color=#00ff00");
    assert_contains(report, "rgb=0,1,0\ncmy=1,0,1\ncmyk=1,0,1,0\nhsv=120,1,1\nhsl=120,1,0.5\n"
                            "hsi=120,1,0.333333\nyiq=0.587,-0.274453,-0.522591\n");
    assert_figures(report, "xyz=", 1e-4, 0.3576, 0.7152, 0.1192);
    assert_figures(report, "xyy=", 1e-4, 0.3, 0.6, 0.7152);
    assert_figures(REPORT("color", "--view=chromaticity", "--third=0.2,0.05,10"), "mixture=", 1e-5, 0.21471, 0.10588,
                   30);
    assert_contains(REPORT("color", "--view=chromaticity", "--point=0.3209,0.1542"),
                    "dominant=purple\ncomplement=549.");
    report = REPORT("color", "--view=gamut", "--to=cie-rgb");
    assert_figures(report, "from-rgb=", 1e-5, 0.10625, 0.06905, 0.24229);
    assert_figures(report, "to-matrix=", 1e-5, 0.48999, 0.31001, 0.2, 0.17696, 0.8124, 0.01064, 0, 0.01, 0.99);
    assert_figures(REPORT("color", "--view=spectrum", "--spectrum=400,50;700,50"), "metamer-xyz=", 1e-4, 0.5, 0.5, 0.5);
    assert_contains(REPORT("color", "--view=gamma"), "encoded=186\nsrgb=188\n");
    assert_contains(REFUSAL("color", "--view=gamut", "--to-white=0.9,0.9"), "inside the triangle");
}

TEST(sampling_and_quantize_report_theirs)
{
    assert_contains(REPORT("sampling", "--frequency=7", "--rate=10"),
                    "nyquist=5\nalias=3\naliased=yes\nsamples=0,-0.951057,");
    assert_contains(REPORT("sampling", "--prefilter", "--rate=4"), "aliased=no\nsamples=0,0,0,0,0\n");
    assert_figures(REPORT("sampling", "--view=series"), "coefficients=", 1e-5, 0, 1.27324, 0, 0.42441);
    assert_contains(REPORT("quantize", "--palette=gray", "--colors=2", "--dither=bayer"),
                    "palette=#000000,#ffffff\nmatrix=0,8,2,10,12,4,14,6,3,11,1,9,15,7,13,5\ntones=17\n");
    assert_contains(REPORT("quantize", "--method=uniform", "--dither=floyd-steinberg"),
                    "weights=7,3,5,1\ndivisor=16\n");
}

static struct session open_bare(const xgfx_app_desc *lab)
{
    struct session session = session_open(lab, 560, 378);
    int width, height;
    lab->bare_size(session.subject, &width, &height);
    assert_true(width == session.width && height == session.height);
    session.frame.bare = true;
    return session;
}

static double psnr_after(struct session *session, const char *name, const char *value)
{
    session_set(session, name, value);
    assert_int_equal(session_draw(session), XGFX_OK);
    const struct photo *photo = session->subject;
    return xgfx_image_psnr(&session->frame.image, &photo->image);
}

TEST(what_loses_nothing_gives_the_photo_back)
{
    struct session session = open_bare(&sampling_lab);
    assert_true(psnr_after(&session, "view", "spectrum") < 30);
    assert_true(isinf(psnr_after(&session, "cutoff", "0.71")));
    session_close(&session);

    session = open_bare(&color_lab);
    assert_true(psnr_after(&session, "view", "gamut") < 30);
    assert_true(isinf(psnr_after(&session, "to", "ntsc")));
    session_close(&session);
}

/* What is kept from earlier frames, and from drafts, never shows in the frame at rest. */
TEST(quantize_draws_what_it_reports_whatever_came_before)
{
    struct session session = open_bare(&quantize_lab);
    psnr_after(&session, "palette", "gray");
    psnr_after(&session, "dither", "random");
    psnr_after(&session, "palette", "color");
    session.frame.moving = true;
    psnr_after(&session, "colors", "12");
    session.frame.moving = false;
    const double psnr = psnr_after(&session, "dither", "none");
    assert_figures(REPORT("quantize", "--colors=12"), "psnr=", 1e-6, psnr);
    session_close(&session);
}

TEST(a_drag_shows_nearly_what_follows_at_rest)
{
    struct session session = open_bare(&quantize_lab);
    session_set(&session, "dither", "bayer");
    session.frame.moving = true;
    const double rough = psnr_after(&session, "colors", "200");
    session.frame.moving = false;
    const double exact = psnr_after(&session, "colors", "200");
    assert_figures(REPORT("quantize", "--colors=200", "--dither=bayer"), "psnr=", 1e-6, exact);
    assert_near(rough, exact, 1);

    /* A drag of something else keeps the exact result. */
    session.frame.moving = true;
    assert_near(psnr_after(&session, "wipe", "0.5"), exact, 0);
    session_close(&session);
}

/* From the middle of a grip, so many pixels to the right. */
static void drag_grip(struct session *session, int index, int right)
{
    assert_int_equal(session_draw(session), XGFX_OK);
    const struct memo *memo = session->memo;
    assert_in_range(index, 0, memo->grip_count - 1);
    const xgfx_rect place = memo->grips[index].place;
    const xgfx_event press = {.x = place.x + place.width / 2, .y = place.y + place.height / 2, .clicks = 1};
    assert_true(session_drag(session, press, press.x + right, press.y));
}

/* Each model's card is a grip, followed by one for each component. */
TEST(a_component_changes_alone_and_stops_at_the_gamut)
{
    enum { RED = 1, SATURATION = 15, LUMA = 26 };
    struct session session = session_open(&color_lab, 980, 740);
    drag_grip(&session, RED, 500);
    assert_string_equal(session_get(&session, "color"), "#ff6633");
    drag_grip(&session, SATURATION, -500);
    assert_string_equal(session_get(&session, "color"), "#ffffff");
    session_set(&session, "color", "#cc6633");
    drag_grip(&session, LUMA, 500);
    assert_string_equal(session_get(&session, "color"), "#ff9966");
    assert_string_equal(session_get(&session, "model"), "yiq");
    session_close(&session);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(color_reports_the_worked_examples),
        cmocka_unit_test(sampling_and_quantize_report_theirs),
        cmocka_unit_test(what_loses_nothing_gives_the_photo_back),
        cmocka_unit_test(quantize_draws_what_it_reports_whatever_came_before),
        cmocka_unit_test(a_drag_shows_nearly_what_follows_at_rest),
        cmocka_unit_test(a_component_changes_alone_and_stops_at_the_gamut),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
