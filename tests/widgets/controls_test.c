/* The simple controls, layout, scrolling and themes. */
#include <math.h>

#include "tests/widgets/rig.h"

#define assert_area(widget, ...) assert_true(xgfx_rect_equals(xgfx_widget_area(widget), (xgfx_rect){__VA_ARGS__}))

TEST(a_button_fires_on_release_inside_it)
{
    xgfx_widget *button = watch(xgfx_button_create(rig.root, "Go", false));
    const xgfx_pixel rest = pixel_at(10, 10);
    move_to(10, 10);
    assert_int_not_equal(pixel_at(10, 10), rest);
    press(XGFX_BUTTON_LEFT);
    move_to(10, 200);
    release(XGFX_BUTTON_LEFT);
    assert_changes("");
    click_on(button);
    strike(' ', 0);
    assert_changes("DD");
    strike(XGFX_KEY_TAB, 0);
    assert_int_equal(pixel_at(150, 0), xgfx_theme_dark()->accent);
    xgfx_widget_set_enabled(button, false);
    click_on(button);
    assert_changes("");
}

TEST(boxes_toggles_and_radios_change_by_pointer_and_key)
{
    xgfx_widget *box = watch(xgfx_checkbox_create(rig.root, "Box")),
                *toggle = watch(xgfx_toggle_create(rig.root, "Toggle"));
    xgfx_widget *radio = watch(xgfx_radio_create(rig.root, "Radio", "A|B|C"));
    click_on(box);
    strike(XGFX_KEY_TAB, 0);
    strike(XGFX_KEY_ENTER, 0);
    assert_true(xgfx_widget_value(box) == 1 && xgfx_widget_value(toggle) == 1);
    click_on(radio);
    assert_value(radio, 1);
    strike(XGFX_KEY_DOWN, 0);
    strike(XGFX_KEY_DOWN, 0);
    assert_value(radio, 2);
    xgfx_widget_set_value(radio, -5);
    assert_value(radio, 0);
    assert_changes("DDDD");
}

TEST(rows_columns_and_grids_share_their_room)
{
    xgfx_widget *row = xgfx_row_create(rig.root, &(xgfx_layout_desc){.padding = 10, .gap = 5}), *cells[3];
    xgfx_widget *grid = xgfx_grid_create(rig.root, 2, &(xgfx_layout_desc){.gap = 4}), *tiles[3];
    for (int i = 0; i < 3; i++) {
        cells[i] = xgfx_label_create(row, "Cell", NULL);
        tiles[i] = xgfx_label_create(grid, "Tile", NULL);
        xgfx_widget_set_stretch(cells[i], i);
    }
    xgfx_widget_set_size(cells[0], 60, 30);
    xgfx_widget_set_size(tiles[2], 90, 40);
    xgfx_widget_set_stretch(tiles[1], 1);
    settle();
    assert_area(cells[1], 75, 10, 70, 30);
    assert_area(cells[2], 150, 10, 140, 30);
    assert_area(tiles[1], 94, 50, 206, 24);
    assert_area(tiles[2], 0, 78, 90, 40);
    xgfx_widget_set_visible(cells[0], false);
    settle();
    assert_area(cells[1], 10, 10, 91, 24);
}

TEST(groups_fold_and_tabs_turn)
{
    xgfx_widget *group = watch(xgfx_group_create(rig.root, "Group", true)),
                *tabs = watch(xgfx_tabs_create(rig.root, "One|Two"));
    xgfx_toggle_create(group, "Inside");
    xgfx_label_create(tabs, "First", NULL);
    xgfx_label_create(tabs, "Second", NULL);
    click(100, 16);
    assert_null(xgfx_ui_find(rig.ui, "Inside"));
    assert_int_equal(xgfx_widget_area(tabs).y, 32);
    assert_null(xgfx_ui_find(rig.ui, "Second"));
    click(70, 48);
    assert_true(xgfx_ui_find(rig.ui, "Second") && !xgfx_ui_find(rig.ui, "First"));
    strike(XGFX_KEY_LEFT, 0);
    assert_non_null(xgfx_ui_find(rig.ui, "First"));
    assert_changes("DDD");
}

static bool note_event(const xgfx_event *event, void *user)
{
    if (event->type & (XGFX_EVENT_RESIZE | XGFX_EVENT_PRESS))
        *(xgfx_event *)user = *event;
    return true;
}

TEST(a_splitter_resizes_the_canvas_which_has_its_own_coordinates)
{
    xgfx_event seen = {0};
    xgfx_widget *row = xgfx_row_create(rig.root, NULL), *side = xgfx_column_create(row, NULL);
    xgfx_widget_set_visible(xgfx_label_create(row, "Passed over", NULL), false);
    watch(xgfx_splitter_create(row));
    xgfx_widget *canvas = xgfx_canvas_create(row, note_event, &seen);
    xgfx_widget_set_stretch(row, 1);
    xgfx_widget_set_size(side, 100, 0);
    move_to(101, 50);
    assert_int_equal(seen.area.width, 196);
    press(XGFX_BUTTON_LEFT);
    move_to(131, 50);
    assert_int_equal(seen.area.width, 166);
    move_to(299, 50);
    assert_int_equal(seen.area.width, 96);
    send_event((xgfx_event){.type = XGFX_EVENT_BLUR});
    release(XGFX_BUTTON_LEFT);
    assert_changes("LLC");
    click(110, 20);
    assert_true(seen.x == 6 && seen.y == 20 && seen.press_x == 6);
    xgfx_pixel pixels[] = {0xff112233, 0xff445566};
    xgfx_canvas_show(canvas, &(xgfx_image){pixels, 2, 1, 2}, 4);
    assert_int_equal(pixel_at(108, 3), pixels[1]);
    xgfx_menu_open(canvas, 110, 40, &(xgfx_menu_desc){.items = (const xgfx_menu_item[]){{.label = "Item"}, {0}}});
    settle();
    assert_true(xgfx_rect_equals(rig.ui->picture, xgfx_widget_area(canvas)));
    assert_true(xgfx_rect_equals(rig.ui->covered, xgfx_widget_area(top_pane())));
}

TEST(a_panel_scrolls_by_moving_pixels_and_reveals_the_focus)
{
    xgfx_widget *scroll = xgfx_scroll_create(rig.root, NULL), *rows[30];
    for (int i = 0; i < 30; i++)
        rows[i] = watch(xgfx_slider_create(scroll, "Row", NULL));
    xgfx_widget_set_value(scroll, 10);
    assert_int_equal(damaged_pixels(), 290 * 10 + 10 * 300); /* the strip and the scrollbar */
    move_to(200, 100);
    wheel(-1);
    assert_value(scroll, 58);
    assert_changes("");
    strike(XGFX_KEY_TAB, XGFX_MODIFIER_SHIFT);
    assert_value(scroll, 30 * 24 - 300);
    assert_area(rows[29], 0, 276, 290, 24);
    strike(XGFX_KEY_TAB, 0);
    assert_value(scroll, 0);
    move_to(295, 20);
    press(XGFX_BUTTON_LEFT);
    move_to(295, 900);
    release(XGFX_BUTTON_LEFT);
    assert_value(scroll, 30 * 24 - 300);
    xgfx_widget_set_value(rows[29], 0.5);
    xgfx_widget_set_value(rows[28], 0);
    xgfx_widget_set_value(rows[0], 0.5);
    assert_int_equal(damaged_pixels(), 290 * 24); /* only what changed, and is in sight */
}

TEST(a_scrollbar_steps_by_rows_and_pages)
{
    xgfx_widget *bar = watch(xgfx_scrollbar_create(rig.root));
    xgfx_scrollbar_set_extent(bar, 1000, 200);
    strike(XGFX_KEY_TAB, 0);
    strike(XGFX_KEY_PAGE_DOWN, 0);
    strike(XGFX_KEY_DOWN, 0);
    assert_value(bar, 200);
    strike(XGFX_KEY_END, 0);
    assert_value(bar, 800);
    xgfx_scrollbar_set_extent(bar, 300, 200);
    assert_value(bar, 100);
}

TEST(a_list_selects_reveals_and_activates)
{
    static const char *const items[] = {"Ant", "Bee", "Cat", "Dog", "Eel", "Fox", "Gnu", "Bat"};
    xgfx_widget *list = watch(xgfx_list_create(rig.root));
    xgfx_list_set_items(list, items, 8);
    click(50, 40);
    assert_value(list, 1);
    type("b");
    assert_string_equal(xgfx_list_item(list, (int)xgfx_widget_value(list)), "Bat");
    click(50, 10);
    click(50, 10);
    assert_value(list, 3); /* five rows show, and the last of them was "Bat" */
    strike(XGFX_KEY_HOME, 0);
    strike(XGFX_KEY_ENTER, 0);
    assert_changes("LLLDLD");
    assert_null(xgfx_list_item(list, 8));
}

TEST(read_outs_draw_their_values)
{
    const xgfx_theme *theme = xgfx_theme_dark();
    xgfx_widget *progress = xgfx_progress_create(rig.root, NULL), *plot = xgfx_plot_create(rig.root, "Plot");
    xgfx_widget *status = xgfx_status_line_create(rig.root);
    xgfx_widget_set_value(progress, 0.25);
    assert_true(pixel_at(60, 12) == theme->accent && pixel_at(68, 12) == theme->hover);
    xgfx_plot_set(plot, (const float[]){0, 2, NAN, 1, 1}, 5); /* over 284 by 60 pixels from (8, 52) */
    assert_true(pixel_distance(pixel_at(43, 82), theme->accent) < 40);
    assert_int_equal(pixel_at(150, 70), theme->window);
    move_to(79, 80);
    assert_int_equal(pixel_at(79, 52), theme->text);
    xgfx_status_line_set(status, "Message", false, "1 ms");
    settle();
    xgfx_status_line_set(status, "Message", false, "2 ms");
    assert_in_range(damaged_pixels(), 1, 40 * XGFX_STATUS_LINE_HEIGHT);
    settle();
}

TEST(a_tooltip_follows_a_rest_and_goes_with_a_key)
{
    xgfx_widget_set_help(watch(xgfx_toggle_create(rig.root, "Fog")), "Fades what is far");
    move_to(20, 10);
    for (int turn = 0; turn < 30 && !top_pane(); turn++)
        xgfx_loop_step(rig.loop, 1);
    settle();
    assert_string_equal(xgfx_widget_label(top_pane()), "Fades what is far");
    assert_true(xgfx_widget_area(top_pane()).y >= XGFX_ROW_HEIGHT);
    strike('x', 0);
    move_to(21, 10);
    assert_true(!top_pane() && !rig.ui->tooltip_timer);
}

static void destroy_interface(xgfx_widget *widget, xgfx_change change, void *user)
{
    (void)change;
    xgfx_ui_destroy(xgfx_widget_ui(widget));
    ++*(int *)user;
}

TEST(a_second_interface_may_destroy_itself)
{
    int calls = 0;
    xgfx_ui *other = xgfx_ui_create(rig.loop, &(xgfx_ui_desc){.scale = 2}, NULL);
    xgfx_widget *slider = xgfx_slider_create(xgfx_ui_root(other), NULL, NULL);
    xgfx_widget_listen(slider, destroy_interface, &calls);
    settle();
    assert_area(slider, 0, 0, 1280, 48);
    xgfx_ui_send(other, &(xgfx_event){.type = XGFX_EVENT_PRESS, .button = XGFX_BUTTON_LEFT, .x = 600, .y = 20});
    settle();
    assert_int_equal(calls, 1);
}

/* As WCAG 2 defines it. */
static double contrast(xgfx_pixel first, xgfx_pixel second)
{
    const double weights[] = {0.0722, 0.7152, 0.2126};
    double sums[2] = {0.05, 0.05};
    for (int i = 0; i < 6; i++) {
        const double stored = ((i < 3 ? first : second) >> (i % 3 * 8) & 0xff) / 255.0;
        sums[i / 3] += weights[i % 3] * (stored <= 0.04045 ? stored / 12.92 : pow((stored + 0.055) / 1.055, 2.4));
    }
    return fmax(sums[0] / sums[1], sums[1] / sums[0]);
}

TEST(text_has_contrast_on_every_surface)
{
    assert_near(contrast(0, 0xffffff), 21, 1e-9);
    for (int light = 0; light < 2; light++) {
        const xgfx_theme *theme = light ? xgfx_theme_light() : xgfx_theme_dark();
        const xgfx_pixel surfaces[] = {theme->window, theme->panel, theme->field,
                                       theme->hover,  theme->popup, theme->selection};
        const xgfx_pixel inks[] = {theme->text, theme->muted, theme->danger};
        for (size_t i = 0; i < XGFX_COUNT(surfaces); i++) {
            for (size_t j = 0; j < XGFX_COUNT(inks); j++)
                assert_true(contrast(inks[j], surfaces[i]) >= 4.5);
            assert_true(contrast(theme->accent, surfaces[i]) >= 3); /* the focus ring */
        }
        assert_true(contrast(theme->on_accent, theme->accent) >= 4.5);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        RIG_TEST(a_button_fires_on_release_inside_it),
        RIG_TEST(boxes_toggles_and_radios_change_by_pointer_and_key),
        RIG_TEST(rows_columns_and_grids_share_their_room),
        RIG_TEST(groups_fold_and_tabs_turn),
        RIG_TEST(a_splitter_resizes_the_canvas_which_has_its_own_coordinates),
        RIG_TEST(a_panel_scrolls_by_moving_pixels_and_reveals_the_focus),
        RIG_TEST(a_scrollbar_steps_by_rows_and_pages),
        RIG_TEST(a_list_selects_reveals_and_activates),
        RIG_TEST(read_outs_draw_their_values),
        RIG_TEST(a_tooltip_follows_a_rest_and_goes_with_a_key),
        RIG_TEST(a_second_interface_may_destroy_itself),
        RIG_TEST(text_has_contrast_on_every_surface),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
