/* The parts of the kit that no report shows: labels, the wipe, areas, headings and text. Each test is a small lab of
 * its own. */
#include "demos/kit/kit.h"
#include "demos/kit/memo.h"
#include "demos/kit/text.h"
#include "tests/labs/session.h"

enum { WIDTH = 600, HEIGHT = 400 };

struct sample {
    xgfx_vec2 point;
    float wipe;
};

static const xgfx_param params[] = {
    XGFX_VECTOR(struct sample, point, .initial = "300,200", .help = "Where the labels are"),
    XGFX_FLOAT(struct sample, wipe, .initial = "0.25", .min = 0, .max = 1, .help = "Where the images meet"),
    {0},
};

static xgfx_app_desc lab_of(void (*draw)(xgfx_frame *frame, void *values))
{
    return (xgfx_app_desc){
        .name = "sample", .params = params, .user_size = sizeof(struct sample), .draw = draw, .input = page_input};
}

static struct page blank_page(xgfx_frame *frame, const void *shown)
{
    return page_begin(frame, shown, &(struct page_desc){.no_notes = true});
}

/* Three labels that ask for one place, and all of it twice. */
static void draw_crowd(xgfx_frame *frame, void *values)
{
    const struct sample *shown = values;
    const struct page page = blank_page(frame, shown);
    const struct plot plot = plot_over(&page, xgfx_image_bounds(&frame->image));
    for (int i = 0; i < 6; i++) {
        handle_knob(&plot, shown->point, NULL, INK_TEXT);
        plot_label(&plot, shown->point, LABEL_ABOVE, INK_TEXT, "%c", 'A' + i % 3);
    }
}

TEST(labels_avoid_each_other_and_their_knob_also_at_an_edge)
{
    const xgfx_app_desc lab = lab_of(draw_crowd);
    const char *const points[] = {"300,200", "300,0", "599,200", "0,399"};
    struct session session = session_open(&lab, WIDTH, HEIGHT);
    for (size_t i = 0; i < XGFX_COUNT(points); i++) {
        session_set(&session, "point", points[i]);
        assert_int_equal(session_draw(&session), XGFX_OK);
        const struct memo *memo = session.memo;
        assert_int_equal(memo->tag_count, 1 + 3);
        for (int label = 1; label < memo->tag_count; label++) {
            const xgfx_rect place = memo->tags[label].place;
            const xgfx_rect inside = xgfx_rect_intersect(place, xgfx_image_bounds(&session.frame.image));
            assert_memory_equal(&inside, &place, sizeof place);
            for (int earlier = 0; earlier < label; earlier++)
                assert_true(
                    xgfx_rect_is_empty(xgfx_rect_intersect(xgfx_rect_inset(place, 2, 2), memo->tags[earlier].place)));
        }
        if (i == 0) /* the first has its wish */
            assert_true(xgfx_rect_contains(memo->tags[1].place, 300, 200 - 15));
    }
    session_close(&session);
}

static void draw_wipe(xgfx_frame *frame, void *values)
{
    const struct sample *shown = values;
    const struct page page = blank_page(frame, shown);
    const struct plot plot = plot_over(&page, xgfx_image_bounds(&frame->image));
    xgfx_pixel left[] = {INK_RED, INK_GREEN}, right[] = {INK_BLUE, INK_AMBER};
    plot_wipe(&plot, &(xgfx_image){left, 2, 1, 2}, &(xgfx_image){right, 2, 1, 2}, &shown->wipe, "left", "right");
}

/* Both images lie over the whole plot, so each changes colour in the middle. */
static void check_wipe(const struct session *session, int split, int line)
{
    const xgfx_pixel *row = xgfx_image_row(&session->frame.image, HEIGHT - 1);
    for (int x = 0; x < WIDTH; x++) {
        const xgfx_pixel left = x < WIDTH / 2 ? INK_RED : INK_GREEN, right = x < WIDTH / 2 ? INK_BLUE : INK_AMBER;
        const bool on_line = x >= split - line && x < split + line;
        assert_int_equal(row[x], on_line ? INK_TEXT : x < split ? left : right);
    }
}

TEST(a_wipe_parts_two_images_at_a_line_that_can_be_dragged)
{
    const xgfx_app_desc lab = lab_of(draw_wipe);
    struct session session = session_open(&lab, WIDTH, HEIGHT);
    session_draw(&session);
    check_wipe(&session, 150, 1);
    assert_false(session_drag(&session, (xgfx_event){.x = 200, .y = 300}, 400, 300));
    assert_true(session_drag(&session, (xgfx_event){.x = 153, .y = 300}, 453, 20));
    assert_string_equal(session_get(&session, "wipe"), "0.75");
    check_wipe(&session, 450, 1);
    session.frame.bare = true;
    session_draw(&session);
    check_wipe(&session, 450, 0);
    session_close(&session);
}

/* A slanted square with a triangular hole, in white on black. */
static void draw_rings(xgfx_frame *frame, void *values)
{
    static const xgfx_vec2 points[] = {{50.3F, 10}, {90.3F, 40}, {60.3F, 80}, {20.3F, 50},
                                       {45, 35},    {65, 35},    {45, 55}};
    const struct page page = blank_page(frame, values);
    const struct plot plot = plot_over(&page, xgfx_image_bounds(&frame->image));
    xgfx_image_fill(&frame->image, 0xff000000U);
    plot_rings(&plot, points, (const size_t[]){4, 7}, 2, 0xffffffffU);
}

TEST(rings_cover_their_area_less_their_holes)
{
    const xgfx_app_desc lab = lab_of(draw_rings);
    struct session session = session_open(&lab, 100, 100);
    session_draw(&session);
    double area = 0;
    for (int y = 0; y < 100; y++)
        for (int x = 0; x < 100; x++)
            area += (xgfx_image_row(&session.frame.image, y)[x] & 255) / 255.0;
    assert_near(area, 50 * 50 - 20 * 20 / 2.0, 0.5);
    session_close(&session);
}

/* A heading and three lines, in a column of `point.y` pixels at the top left. */
static void draw_section(xgfx_frame *frame, void *values)
{
    const struct sample *shown = values;
    struct page page = blank_page(frame, shown);
    page_set_notes(&page, (xgfx_rect){0, 0, WIDTH, (int)shown->point.y});
    note_heading(&page, "Heading");
    note_room(&page, 60);
}

static bool is_blank(const xgfx_image *image)
{
    for (int y = 0; y < image->height; y++)
        for (int x = 0; x < image->width; x++)
            if (xgfx_image_row(image, y)[x] != INK_PAGE)
                return false;
    return true;
}

TEST(a_heading_is_left_out_with_what_it_heads)
{
    const xgfx_app_desc lab = lab_of(draw_section);
    struct session session = session_open(&lab, WIDTH, HEIGHT);
    session_set(&session, "point", "0,80");
    session_draw(&session);
    assert_false(is_blank(&session.frame.image));
    session_set(&session, "point", "0,79");
    session_draw(&session);
    assert_true(is_blank(&session.frame.image));
    session_close(&session);
}

static void XGFX_PRINTF(2, 3) check_text(const char *expected, const char *format, ...)
{
    FORMATTED(text, format);
    assert_string_equal(text, expected);
}

TEST(only_numbers_get_a_minus_sign_and_zero_none)
{
    check_text("(−1.5, 0.00) x=−0.01", "(%g, %.2f) x=%.2f", -1.5, -0.001, -0.01);
    check_text("8-bit 1e-05 even-odd", "8-bit %g even-odd", 1e-5);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(labels_avoid_each_other_and_their_knob_also_at_an_edge),
        cmocka_unit_test(a_wipe_parts_two_images_at_a_line_that_can_be_dragged),
        cmocka_unit_test(rings_cover_their_area_less_their_holes),
        cmocka_unit_test(a_heading_is_left_out_with_what_it_heads),
        cmocka_unit_test(only_numbers_get_a_minus_sign_and_zero_none),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
