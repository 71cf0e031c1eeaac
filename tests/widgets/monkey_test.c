/* Random input against a tree that keeps changing, also from inside its own callbacks. `monkey_test SEED` runs others.
 */
#include "tests/widgets/rig.h"
#include "widgets/tooltip.h"

enum { EVENTS = 100000, ROUNDS = 10, CHECK_EVERY = 50, MOST_WIDGETS = 90 };

static xgfx_random dice;
static uint64_t first_seed = 1;
static int changes, self_destructions;
static xgfx_widget *home; /* a column that is never destroyed */

static const xgfx_menu_item inner[] = {{.label = "Deep", .checked = true}, {.label = "Off", .disabled = true}, {0}};
static const xgfx_menu_item items[] = {{.label = "Act", .key = 'z', .modifiers = XGFX_MODIFIER_CONTROL},
                                       {.label = "-"},
                                       {.label = "More", .submenu = inner},
                                       {0}};
static const xgfx_menu_item titles[] = {{.label = "Also", .submenu = items}, {.label = "View", .submenu = inner}, {0}};

static int roll(int sides)
{
    return xgfx_random_int(&dice, 0, sides - 1);
}

static void meddle(xgfx_widget *widget);

static xgfx_listener on_change;

/* One that the test made, rather than a part of one. */
static xgfx_widget *any_widget(int *count)
{
    xgfx_widget *chosen = NULL;
    *count = 0;
    for (xgfx_node *node = &rig.ui->top->node; node; node = xgfx_node_after(node, &rig.ui->top->node))
        if (xgfx_widget_of(node)->listener == on_change && roll(++*count) == 0)
            chosen = xgfx_widget_of(node);
    return chosen;
}

static void on_change(xgfx_widget *widget, xgfx_change change, void *user)
{
    (void)change;
    (void)user;
    changes++;
    if (roll(25) == 0) {
        self_destructions++;
        xgfx_widget_destroy(widget);
    } else if (roll(10) == 0) {
        meddle(widget);
    }
}

static void on_choose(const xgfx_menu_item *item, void *user)
{
    (void)item;
    (void)user;
    int count;
    meddle(any_widget(&count));
}

static bool on_canvas(const xgfx_event *event, void *user)
{
    if (event->type & (XGFX_EVENT_RESIZE | XGFX_EVENT_PRESS) && roll(8) == 0)
        on_choose(NULL, user);
    return event->type == XGFX_EVENT_PRESS;
}

static xgfx_widget *create_control(xgfx_widget *parent)
{
    static const char *const rows[] = {"a", "b", "c", "d", "e", "f", "g", "h", "a long row that does not fit anywhere"};
    const xgfx_number_desc number = {
        .min = roll(3) - 1, .max = roll(1000), .integer = roll(2), .logarithmic = roll(2), .unit = "px"};
    xgfx_widget *widget;
    switch (roll(16)) {
    case 0:
        return xgfx_label_create(parent, "Some words that may wrap", &(xgfx_label_desc){.wrap = roll(2)});
    case 1:
        return xgfx_button_create(parent, "Button", roll(2));
    case 2:
        return roll(2) ? xgfx_checkbox_create(parent, "Box") : xgfx_toggle_create(parent, "Toggle");
    case 3:
        return xgfx_radio_create(parent, "Radio", "a|b");
    case 4:
        return xgfx_dropdown_create(parent, "Drop", roll(9) ? "a|b|c|d|e|f|g|h|i|j|k" : "");
    case 5:
        return roll(2) ? xgfx_number_field_create(parent, "Number", &number)
                       : xgfx_vector_field_create(parent, "Vector", 3, NULL);
    case 6:
        return xgfx_text_field_create(
            parent, "Text",
            &(xgfx_text_field_desc){
                .placeholder = "Type", .limit = 40, .live = roll(2), .browse = roll(2) ? on_change : NULL});
    case 7:
        return xgfx_color_picker_create(parent, "Colour",
                                        &(xgfx_color_picker_desc){.open = roll(2), .sliders = roll(2)});
    case 8:
        return roll(2) ? xgfx_progress_create(parent, "Progress") : xgfx_splitter_create(parent);
    case 9:
        xgfx_list_set_items(widget = xgfx_list_create(parent), rows, roll(10));
        return widget;
    case 10:
        xgfx_plot_set(widget = xgfx_plot_create(parent, "Plot"), (const float[]){1, 3, 2}, roll(4));
        return widget;
    case 11:
        xgfx_scrollbar_set_extent(widget = xgfx_scrollbar_create(parent), roll(900), roll(300));
        return widget;
    case 12:
        return xgfx_canvas_create(parent, on_canvas, NULL);
    default:
        return xgfx_slider_create(parent, "Slider", &number);
    }
}

static void grow(xgfx_widget *parent, int depth)
{
    const xgfx_layout_desc box = {.padding = (float)roll(6), .gap = (float)roll(6), .panel = roll(2)};
    const int kind = depth > 0 ? roll(12) : 6;
    xgfx_widget *widget = kind == 0   ? xgfx_row_create(parent, &box)
                          : kind == 1 ? xgfx_grid_create(parent, 2, &box)
                          : kind == 2 ? xgfx_scroll_create(parent, &box)
                          : kind == 3 ? xgfx_tabs_create(parent, "One|Two|Three")
                          : kind < 6  ? xgfx_group_create(parent, "Group", true)
                                      : create_control(parent);
    xgfx_widget_listen(widget, on_change, NULL);
    xgfx_widget_set_help(widget, "Help");
    xgfx_widget_set_size(widget, 0, kind == 2 ? 80 : 0);
    xgfx_widget_set_stretch(widget, roll(2) && parent != home);
    for (int i = 0; kind < 6 && i < 3; i++)
        grow(widget, depth - 1);
}

static void meddle(xgfx_widget *widget)
{
    int count;
    xgfx_widget *other = any_widget(&count);
    switch (widget && !widget->destroyed ? roll(14) : 13) {
    case 0:
        xgfx_widget_destroy(other);
        break;
    case 1:
        xgfx_widget_set_visible(widget, roll(3));
        break;
    case 2:
        xgfx_widget_set_enabled(widget, roll(4));
        break;
    case 3:
        xgfx_widget_set_value(other, roll(200) - 20);
        break;
    case 4:
        xgfx_widget_set_origin(widget, (xgfx_origin)roll(4));
        break;
    case 5:
        xgfx_widget_set_label(widget, roll(2) ? "Another label" : NULL);
        break;
    case 6:
        xgfx_widget_focus(other);
        break;
    case 7:
        xgfx_menu_open(widget, roll(400), roll(400), &(xgfx_menu_desc){.items = items, .on_choose = on_choose});
        break;
    case 8:
        xgfx_tooltip_show(widget, "A tooltip");
        break;
    case 9:
        if (!top_pane() && roll(3) == 0)
            grow(xgfx_dialog_open(rig.ui, &(xgfx_dialog_desc){.title = "Dialog", .buttons = "No|Yes"}), 1);
        break;
    case 10:
        xgfx_text_field_set(other, roll(2) ? "A text that is wider than most fields" : "");
        break;
    default:
        if (count < MOST_WIDGETS)
            grow(home, 2);
    }
}

static xgfx_event random_event(void)
{
    static const char *const texts[] = {"1", "-", "e9", "\xc3\xa7", "\xff\n", "a few words "};
    xgfx_event *pointer = &rig.pointer, event = *pointer;
    const xgfx_rect window = rig.ui->top->node.area;
    const int kind = roll(200);
    event.time = pointer->time += roll(8) ? 0.02 : 1;
    event.modifiers = roll(6) ? 0 : 1U << roll(3);
    if (kind < 70) {
        event.type = XGFX_EVENT_MOTION;
        event.x = pointer->x = roll(2) ? event.x + roll(21) - 10 : roll(window.width + 20) - 10;
        event.y = pointer->y = roll(2) ? event.y + roll(21) - 10 : roll(window.height + 20) - 10;
    } else if (kind < 130) {
        event.button = event.buttons && roll(20) ? event.buttons & -event.buttons
                       : roll(8)                 ? XGFX_BUTTON_LEFT
                                                 : 2U << roll(2);
        event.type = event.buttons & event.button ? XGFX_EVENT_RELEASE : XGFX_EVENT_PRESS;
        event.buttons = pointer->buttons ^= event.button;
    } else if (kind < 145) {
        event.type = XGFX_EVENT_WHEEL;
        event.wheel_y = roll(5) - 2;
    } else if (kind < 185) {
        event.type = XGFX_EVENT_KEY_DOWN;
        event.key = roll(3)   ? XGFX_KEY_ESCAPE + (uint32_t)roll(15)
                    : roll(2) ? XGFX_KEY_TAB
                              : (uint32_t) "acvxz 1"[roll(7)];
    } else if (kind < 197) {
        event.type = roll(4) ? XGFX_EVENT_TEXT : XGFX_EVENT_PASTE;
        event.text = texts[roll(XGFX_COUNT(texts))];
    } else {
        event.type = kind == 197 ? XGFX_EVENT_RESIZE : kind == 198 ? XGFX_EVENT_BLUR : XGFX_EVENT_LEAVE;
        event.area =
            (xgfx_rect){0, 0, roll(9) ? 200 + roll(200) : 1 + roll(60), roll(9) ? 150 + roll(200) : 1 + roll(60)};
    }
    return event;
}

static void run_round(uint64_t seed)
{
    dice = (xgfx_random){seed};
    xgfx_ui_destroy(rig.ui);
    rig.ui = xgfx_ui_create(rig.loop, &(xgfx_ui_desc){.width = 320, .height = 300, .scale = 1 + (float)(seed % 3) / 4},
                            NULL);
    assert_non_null(rig.ui);
    xgfx_menu_bar_create(xgfx_ui_root(rig.ui), &(xgfx_menu_desc){.items = titles, .on_choose = on_choose});
    home = xgfx_scroll_create(xgfx_ui_root(rig.ui), NULL);
    xgfx_widget *status = xgfx_status_line_create(xgfx_ui_root(rig.ui));
    for (int i = 0; i < 8; i++)
        grow(home, 2);
    for (int i = 0; i < EVENTS / ROUNDS; i++) {
        const xgfx_event event = random_event();
        xgfx_ui_send(rig.ui, &event);
        if (roll(60) == 0) {
            xgfx_status_line_set(status, roll(2) ? "Short" : "A message that crowds the figures", roll(2),
                                 roll(2) ? "1 ms" : "20 ms");
            on_choose(NULL, NULL);
        }
        if (roll(4) == 0)
            xgfx_ui_update(rig.ui);
        if (i % CHECK_EVERY == CHECK_EVERY - 1)
            check_repaint(rig.ui);
    }
}

TEST(the_patched_picture_equals_a_fresh_one_after_any_input)
{
    for (uint64_t seed = first_seed; seed < first_seed + ROUNDS; seed++) {
        print_message("seed %d\n", (int)seed);
        run_round(seed);
    }
    print_message("%d changes, of which %d destroyed their widget\n", changes, self_destructions);
    assert_true(changes > EVENTS / 50 && self_destructions > EVENTS / 2000); /* the monkey did hit things */
}

int main(int argc, char **argv)
{
    const struct CMUnitTest tests[] = {RIG_TEST(the_patched_picture_equals_a_fresh_one_after_any_input)};
    if (argc > 1)
        first_seed = strtoull(argv[1], NULL, 10);
    return cmocka_run_group_tests(tests, NULL, NULL);
}
