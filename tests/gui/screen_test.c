/* Pixels reach real servers of every kind. */
#include <math.h>

#include <X11/Xlibint.h>

#include "tests/gui/fixture.h"
#include "xgfx/math/scalar.h"
#include "xgfx/x11/wire.h"

static const xgfx_display_desc by_wire = {.no_shared_memory = true};

/* The largest error in the mean of a 4 x 4 block of the background, which dithering should all but remove. */
static double background_error(const xgfx_image *shown)
{
    double largest = 0;
    for (int shift = 0; shift < 24; shift += 8) {
        double sum = 0;
        for (int i = 0; i < 16; i++)
            sum += xgfx_image_row(shown, 8 + i / 4)[8 + i % 4] >> shift & 255;
        largest = fmax(largest, fabs(sum / 16 - (TEST_BACKGROUND >> shift & 255)));
    }
    return largest;
}

/* `step` is the distance between two levels of the visual's coarsest channel. */
static void check_visual(void **state, gui_desc desc, int step)
{
    fixture *test = fixture_start(state, desc);
    fixture_open(test, (xgfx_display_desc){0});
    assert_true(xgfx_window_transport(test->window).shared_memory);
    fixture_show(test, 1, step);
    assert_true(background_error(gui_capture(test->desktop)) <= step / 32.0 + (step > 0));
    xgfx_image shared = test->desktop->capture;
    test->desktop->capture = (xgfx_image){0};

    fixture_open(test, by_wire);
    assert_false(xgfx_window_transport(test->window).shared_memory);
    fixture_show(test, 4, step);
    fixture_show(test, 1, step);
    AWAIT(test, gui_shows(test->desktop, &shared, 0)); /* fills and pieces dither as the whole does */
    xgfx_image_release(&shared);
    fixture_close(test);
}

static void depth_24_is_exact(void **state)
{
    check_visual(state, (gui_desc){.screen = "400x300x24"}, 0);
}

static void depth_30_is_exact(void **state)
{
    check_visual(state, (gui_desc){.screen = "400x300x30"}, 0);
}

static void depth_16_is_dithered(void **state)
{
    check_visual(state, (gui_desc){.screen = "400x300x16"}, 9);
}

static void depth_15_is_dithered(void **state)
{
    check_visual(state, (gui_desc){.screen = "400x300x15"}, 9);
}

static void depth_8_gets_a_colour_cube(void **state)
{
    check_visual(state, (gui_desc){.screen = "400x300x8"}, 51);
}

static void depth_8_true_colour_is_dithered(void **state)
{
    check_visual(state, (gui_desc){.screen = "400x300x8", .flags = WORDS("-cc", "4")}, 85);
}

static void fill_with_noise(const xgfx_image *image, xgfx_random *random)
{
    for (int y = 0; y < image->height; y++)
        for (int x = 0; x < image->width; x++)
            xgfx_image_row(image, y)[x] = xgfx_random_bits(random) | 0xff000000;
}

static void a_4k_frame_of_noise_is_split_into_requests(void **state)
{
    fixture *test = fixture_start(state, (gui_desc){.screen = "3840x2160x24", .flags = WORDS("-extension", "MIT-SHM")});
    fixture_open(test, (xgfx_display_desc){0});
    assert_false(xgfx_window_transport(test->window).shared_memory);
    gui_resize(test->desktop, 3840, 2160);
    fixture_await(test, XGFX_EVENT_RESIZE);
    const xgfx_image *image = xgfx_window_image(test->window);
    fill_with_noise(image, &(xgfx_random){1});
    xgfx_wire *wire = test->window->wire;
    xgfx_brush_paint(&wire->brush, test->window->id, image, &(xgfx_patch){.area = xgfx_image_bounds(image)}, 1);
    fixture_settle(test);
    assert_true(gui_shows(test->desktop, image, 0));
}

static size_t bytes_written;

static void count_bytes(Display *x, XExtCodes *codes, const char *data, long size)
{
    (void)x, (void)codes, (void)data;
    bytes_written += (size_t)size;
}

static void start_counting(fixture *test)
{
    AWAIT(test, isinf(xgfx_presenter_sends_at(&test->window->wire->presenter)) && !test->display->link.flight_count);
    XESetBeforeFlush(test->display->x, XAddExtension(test->display->x)->extension, count_bytes);
    bytes_written = 0;
}

static void expose_the_window(const fixture *test)
{
    XClearArea(test->desktop->x, test->window->id, 0, 0, 0, 0, True);
    assert_false(gui_shows(test->desktop, xgfx_window_image(test->window), 0));
}

static void an_exposure_is_repaired_without_sending_pixels(void **state)
{
    fixture *test = fixture_start(state, (gui_desc){0});
    for (int wired = 0; wired < 2; wired++) {
        fixture_open(test, (xgfx_display_desc){.no_shared_memory = wired});
        fixture_show(test, 0, 0);
        if (wired)
            start_counting(test);
        expose_the_window(test);
        AWAIT(test, gui_shows(test->desktop, xgfx_window_image(test->window), 0));
    }
    assert_int_equal(bytes_written, XGFX_WIRE_COPY);
}

static void a_plan_costs_what_it_says(void **state)
{
    fixture *test = fixture_start(state, (gui_desc){0});
    fixture_open(test, by_wire);
    fixture_show(test, 0, 0);
    start_counting(test);
    xgfx_wire *wire = test->window->wire;
    const xgfx_image *image = xgfx_window_image(test->window);
    draw_test_picture(image, 5);
    for (int y = 0; y < 20; y++) /* rows that repeat */
        fill_with_noise(&(xgfx_image){xgfx_image_row(image, y), 50, 1, 0}, &(xgfx_random){2});
    const xgfx_plan_desc desc = {image, &wire->presenter.sent, {1, {xgfx_image_bounds(image)}}, 4, .repeats = true};
    xgfx_plan *plan = &wire->presenter.plan;
    assert_true(xgfx_plan_make(plan, &desc));
    xgfx_brush_paint(&wire->brush, test->window->id, image, plan->patches, plan->count);
    XFlush(test->display->x);
    assert_near((double)bytes_written, (double)plan->bytes, 0.001 * (double)plan->bytes);
    AWAIT(test, gui_shows(test->desktop, image, 0));
}

/* A channel of a draft at the centre of a pixel, whose position is given in cells. */
static double draft_channel(const xgfx_image *cells, double x, double y, int shift, bool smooth)
{
    const double left = smooth ? floor(x - 0.5) : floor(x), top = smooth ? floor(y - 0.5) : floor(y);
    const double across = smooth ? x - 0.5 - left : 0, down = smooth ? y - 0.5 - top : 0;
    double sum = 0;
    for (int i = 0; i < 4; i++) {
        const int column = xgfx_clamp_int((int)left + i % 2, 0, cells->width - 1);
        const int row = xgfx_clamp_int((int)top + i / 2, 0, cells->height - 1);
        sum += (i % 2 ? across : 1 - across) * (i / 2 ? down : 1 - down) *
               (xgfx_image_row(cells, row)[column] >> shift & 255);
    }
    return sum;
}

static void draw_expected_draft(const xgfx_image *expected, const xgfx_draft *draft, bool smooth)
{
    for (const xgfx_rect *area = draft->shown; area < draft->shown + draft->shown_count; area++) {
        for (int i = 0; i < area->width * area->height; i++) {
            const int x = area->x + i % area->width, y = area->y + i / area->width;
            const double cell_x = (x - draft->picture.x + 0.5) / draft->factor;
            const double cell_y = (y - draft->picture.y + 0.5) / draft->factor;
            xgfx_pixel pixel = 0;
            for (int shift = 0; shift < 24; shift += 8)
                pixel |= (xgfx_pixel)lround(draft_channel(&draft->cells, cell_x, cell_y, shift, smooth)) << shift;
            xgfx_image_row(expected, y)[x] = pixel;
        }
    }
}

/* The picture's edge cuts through the disc, and so does a menu. */
static void check_drafts(void **state, gui_desc desc, bool smooth, int tolerance)
{
    fixture *test = fixture_start(state, desc);
    xgfx_image expected = new_image(CLIENT_WIDTH, CLIENT_HEIGHT);
    const int factors[] = {1, 3, 4, 6};
    for (size_t i = 0; i < XGFX_COUNT(factors); i++) {
        fixture_open(test, by_wire);
        fixture_show(test, 0, tolerance);
        xgfx_wire *wire = test->window->wire;
        AWAIT(test, isinf(xgfx_presenter_sends_at(&wire->presenter)));
        assert_int_equal(wire->enlarger.scales, smooth);
        const xgfx_image *image = xgfx_window_image(test->window);
        xgfx_image_copy(&expected, 0, 0, image);
        draw_test_picture(image, 3);
        const xgfx_rect picture = {5, 7, 221, 230}, menu = {120, 0, 33, 90};
        const xgfx_draft_desc draft = {image, &wire->presenter.sent, picture, menu, picture, factors[i], 2, smooth};
        assert_true(xgfx_draft_make(&wire->presenter.draft, &draft));
        xgfx_enlarger_draw(&wire->enlarger, &wire->presenter.draft, wire->pixmap);
        xgfx_wire_show(wire, xgfx_image_bounds(image));
        fixture_settle(test);
        draw_expected_draft(&expected, &wire->presenter.draft, smooth);
        assert_images_near(gui_capture(test->desktop), &expected, tolerance);
    }
    xgfx_image_release(&expected);
}

static void render_enlarges_a_draft_bilinearly(void **state)
{
#ifdef HAVE_XRENDER
    check_drafts(state, (gui_desc){0}, true, 11); /* a step of five bits, and weights of seven */
    check_drafts(state, (gui_desc){.screen = "400x300x16"}, true, 18);
#else
    check_drafts(state, (gui_desc){0}, false, 0);
#endif
}

static void copies_enlarge_a_draft_without_render(void **state)
{
    check_drafts(state, (gui_desc){.flags = WORDS("-extension", "RENDER")}, false, 0);
    check_drafts(state, (gui_desc){.screen = "400x300x8"}, false, 51);
}

static void damage_at_random(fixture *test, xgfx_random *random)
{
    const xgfx_image *image = xgfx_window_image(test->window);
    const xgfx_rect area = {xgfx_random_int(random, -20, image->width), xgfx_random_int(random, -20, image->height),
                            xgfx_random_int(random, 1, 200), xgfx_random_int(random, 1, 200)};
    const xgfx_image view = xgfx_image_view(image, area);
    const int choice = xgfx_random_int(random, 0, 9);
    if (choice < 2)
        xgfx_window_scroll(test->window, area, xgfx_random_int(random, -30, 30));
    else if (choice < 6)
        fill_with_noise(&view, random);
    else if (choice < 9)
        xgfx_image_fill(&view, xgfx_random_bits(random));
    else
        gui_resize(test->desktop, xgfx_random_int(random, 150, 390), xgfx_random_int(random, 100, 290));
    if (choice >= 2)
        xgfx_window_damage(test->window, area);
}

static void random_damage_scrolls_and_resizes_end_exact(void **state)
{
    fixture *test = fixture_start(state, (gui_desc){0});
    for (int seed = 0; seed < 4; seed++) {
        fixture_open(test, (xgfx_display_desc){.no_shared_memory = seed > 0});
        xgfx_window_set_picture(test->window, (xgfx_rect){0, 20, 250, 200}, (xgfx_rect){30, 20, 40, 50});
        xgfx_random random = {(uint64_t)seed};
        for (int i = 0; i < 200; i++) {
            damage_at_random(test, &random);
            test->display->link.rate = 1e6; /* so that there are drafts */
            test->display->link.is_limit = true;
            xgfx_loop_step(test->loop, 0);
        }
        fixture_settle(test);
        AWAIT(test, gui_shows(test->desktop, xgfx_window_image(test->window), 0));
    }
    fixture_close(test);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        FIXTURE_TEST(depth_24_is_exact),
        FIXTURE_TEST(depth_30_is_exact),
        FIXTURE_TEST(depth_16_is_dithered),
        FIXTURE_TEST(depth_15_is_dithered),
        FIXTURE_TEST(depth_8_gets_a_colour_cube),
        FIXTURE_TEST(depth_8_true_colour_is_dithered),
        FIXTURE_TEST(a_4k_frame_of_noise_is_split_into_requests),
        FIXTURE_TEST(an_exposure_is_repaired_without_sending_pixels),
        FIXTURE_TEST(a_plan_costs_what_it_says),
        FIXTURE_TEST(render_enlarges_a_draft_bilinearly),
        FIXTURE_TEST(copies_enlarge_a_draft_without_render),
        FIXTURE_TEST(random_damage_scrolls_and_resizes_end_exact),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
