/* Menus, drop-downs and dialogs. */
#include <stdio.h>
#include <string.h>
#include <sys/stat.h>

#include "tests/io/files.h"
#include "tests/widgets/rig.h"
#include "widgets/folder.h"
#include "widgets/popup.h"

static const xgfx_menu_item recent[] = {{.label = "One", .id = 11}, {.label = "Two", .id = 12, .key = '2'}, {0}};
static const xgfx_menu_item file[] = {
    {.label = "Open", .id = 1, .key = 'o', .modifiers = XGFX_MODIFIER_CONTROL},
    {.label = "Revert", .id = 2, .key = 'r', .disabled = true},
    {.label = "-"},
    {.label = "Recent", .submenu = recent},
    {0},
};
static const xgfx_menu_item titles[] = {{.label = "File", .submenu = file}, {.label = "Edit", .submenu = recent}, {0}};

static int chosen;
static char chosen_path[XGFX_PATH_SIZE];

static void choose(const xgfx_menu_item *item, void *user)
{
    (void)user;
    assert_null(top_pane());
    chosen = item->id;
}

static xgfx_widget *create_bar(void)
{
    chosen = 0;
    return watch(xgfx_menu_bar_create(rig.root, &(xgfx_menu_desc){.items = titles, .on_choose = choose}));
}

static void point_at_row(int row)
{
    const xgfx_rect area = xgfx_menu_pane_row(top_pane(), row);
    move_to(area.x + 10, area.y + 10);
}

TEST(menus_follow_the_pointer)
{
    create_bar();
    click(20, 16);
    point_at_row(1);
    click(rig.pointer.x, rig.pointer.y);
    assert_true(top_pane() && !chosen);
    point_at_row(3);
    point_at_row(1);
    click(rig.pointer.x, rig.pointer.y);
    assert_int_equal(chosen, 12);

    move_to(20, 16); /* in one stroke, by way of the other title */
    press(XGFX_BUTTON_LEFT);
    move_to(65, 16);
    point_at_row(0);
    release(XGFX_BUTTON_LEFT);
    assert_int_equal(chosen, 11);
    click(20, 16);
    click(20, 16);
    assert_null(top_pane());
}

TEST(menus_follow_the_keys)
{
    const uint32_t keys[] = {XGFX_KEY_F(10), XGFX_KEY_DOWN, XGFX_KEY_RIGHT, XGFX_KEY_LEFT,
                             XGFX_KEY_ENTER, XGFX_KEY_UP,   XGFX_KEY_ENTER};
    create_bar();
    for (size_t i = 0; i < XGFX_COUNT(keys); i++)
        strike(keys[i], 0);
    assert_int_equal(chosen, 12);
    strike('e', XGFX_MODIFIER_ALT);
    strike(XGFX_KEY_RIGHT, 0);
    strike(' ', 0);
    assert_int_equal(chosen, 1);
    strike('f', XGFX_MODIFIER_ALT);
    strike(XGFX_KEY_ESCAPE, 0);
    assert_true(!top_pane() && !rig.stray_key);
}

TEST(accelerators_give_way_to_typing)
{
    char name[XGFX_KEY_NAME_SIZE];
    create_bar();
    xgfx_widget *field = xgfx_text_field_create(rig.root, NULL, NULL);
    type("r");
    assert_true(!chosen && rig.stray_key == 'r');
    type("2");
    assert_int_equal(chosen, 12);
    click_on(field);
    strike('o', XGFX_MODIFIER_CONTROL);
    type("2");
    assert_int_equal(chosen, 1);
    assert_string_equal(xgfx_key_name(name, 'z', XGFX_MODIFIER_CONTROL | XGFX_MODIFIER_SHIFT), "Ctrl+Shift+Z");
    assert_string_equal(xgfx_key_name(name, XGFX_KEY_F(12), 0), "F12");
    assert_string_equal(xgfx_key_name(name, XGFX_KEY_MENU, 0), "Menu");
}

TEST(a_context_menu_stays_on_screen_and_closes_with_the_focus_or_its_owner)
{
    xgfx_widget *owner = create_bar();
    move_to(295, 295);
    xgfx_menu_open(owner, 295, 295, &(xgfx_menu_desc){.items = file, .on_choose = choose});
    release(XGFX_BUTTON_RIGHT);
    strike(XGFX_KEY_END, 0);
    strike(XGFX_KEY_RIGHT, 0);
    for (xgfx_node *pane = &top_pane()->node; pane; pane = pane->previous)
        assert_true(xgfx_rect_equals(xgfx_rect_intersect(pane->area, (xgfx_rect){0, 0, 300, 300}), pane->area));
    send_event((xgfx_event){.type = XGFX_EVENT_BLUR});
    assert_true(!top_pane() && !chosen);
    xgfx_menu_open(owner, 0, 0, &(xgfx_menu_desc){.items = file});
    xgfx_widget_destroy(owner);
    assert_null(top_pane());
}

TEST(a_drop_down_reaches_all_of_a_long_list)
{
    xgfx_widget *dropdown = watch(xgfx_dropdown_create(rig.root, "Letter", "a|b|c|d|e|f|g|h|i|j|k|l|m|n|o|p|q|r|s|t"));
    click_on(dropdown);
    assert_int_equal(xgfx_widget_area(top_pane()).height, 300);
    strike(XGFX_KEY_END, 0);
    point_at_row(18);
    click(rig.pointer.x, rig.pointer.y);
    assert_value(dropdown, 18);
    strike(XGFX_KEY_UP, 0);
    strike(' ', 0);
    strike(XGFX_KEY_UP, 0);
    strike(XGFX_KEY_ENTER, 0);
    assert_value(dropdown, 16);
    assert_changes("DDD");
}

static void note_answer(int button, void *user)
{
    (void)user;
    chosen = button;
}

TEST(a_dialog_is_modal_and_gives_the_focus_back)
{
    const xgfx_dialog_desc desc = {
        .title = "Sure?", .text = "Really", .buttons = "No|Maybe|Yes", .on_close = note_answer};
    xgfx_widget *button = watch(xgfx_button_create(rig.root, "Behind", false));
    xgfx_widget_focus(button);
    xgfx_dialog_open(rig.ui, &desc);
    click(5, 5);
    strike('x', 0);
    strike(XGFX_KEY_ENTER, 0);
    assert_true(chosen == 2 && !rig.stray_key && xgfx_widget_look(button).focused);
    xgfx_dialog_open(rig.ui, &desc);
    strike(XGFX_KEY_TAB, 0);
    strike(XGFX_KEY_ENTER, 0);
    assert_int_equal(chosen, 0);
    xgfx_dialog_open(rig.ui, &desc);
    strike(XGFX_KEY_ESCAPE, 0);
    assert_true(chosen == -1 && !top_pane());
    assert_changes("");
}

static void note_path(const char *path, void *user)
{
    (void)user;
    snprintf(chosen_path, sizeof chosen_path, "%s", path);
}

static void enter(const char *text)
{
    type(text);
    strike(XGFX_KEY_ENTER, 0);
}

static void open_and_save_in(const char *folder)
{
    xgfx_file_dialog_desc desc = {.path = folder, .extensions = "png|ppm", .on_choose = note_path};
    xgfx_file_dialog_open(rig.ui, &desc);
    enter("missing.png");
    assert_non_null(xgfx_ui_find(rig.ui, "missing.png: No such file or directory"));
    strike(XGFX_KEY_DOWN, 0);
    strike(XGFX_KEY_DOWN, 0);
    enter(""); /* into zoo */
    enter("..");
    strike(XGFX_KEY_PAGE_DOWN, 0);
    enter("");
    assert_string_equal(xgfx_path_name(chosen_path), "Part10.PNG");

    char path[XGFX_PATH_SIZE];
    desc.save = xgfx_path_join(path, folder, "new.png");
    desc.path = path;
    xgfx_file_dialog_open(rig.ui, &desc);
    enter("other"); /* replaces the stem */
    assert_string_equal(xgfx_path_name(chosen_path), "other.png");
    xgfx_file_dialog_open(rig.ui, &desc);
    strike('a', XGFX_MODIFIER_CONTROL);
    enter("part2");
    assert_non_null(xgfx_ui_find(rig.ui, "part2.png already exists. Replace it?"));
    strike(XGFX_KEY_ESCAPE, 0);
    enter("");
    send_event((xgfx_event){.type = XGFX_EVENT_BLUR});
    assert_string_equal(xgfx_path_name(chosen_path), "other.png");
    click_on(xgfx_ui_find(rig.ui, "Replace"));
    assert_string_equal(xgfx_path_name(chosen_path), "part2.png");
    assert_null(top_pane());
}

TEST(file_dialogs_list_browse_and_ask_before_replacing)
{
    const char *const names[] = {"zoo/", "part2.png", "Part10.PNG", "notes.txt", ".hidden.png"};
    const char *folder = "parts";
    assert_true(mkdir(folder, 0700) == 0 && mkdir("parts/zoo", 0700) == 0);
    for (size_t i = 1; i < XGFX_COUNT(names); i++) {
        char path[XGFX_PATH_SIZE];
        assert_true(xgfx_path_join(path, folder, names[i]));
        write_text(path, "");
    }
    xgfx_listing listing;
    assert_true(xgfx_listing_read(&listing, folder, "png|ppm", NULL));
    assert_int_equal(listing.count, 4);
    for (int i = 0; i < 4; i++)
        assert_string_equal(listing.names[i], i ? names[i - 1] : "../");
    xgfx_listing_release(&listing);
    open_and_save_in(folder);
}

TEST(a_long_list_of_extensions_counts_to_its_end)
{
    char extensions[1024], *end = extensions;
    for (int i = 0; i < 200; i++)
        end = stpcpy(end, "xyz|");
    stpcpy(end, "last");
    write_text("only.last", "");
    xgfx_file_dialog_open(rig.ui, &(xgfx_file_dialog_desc){.extensions = extensions, .on_choose = note_path});
    for (int page = 0; page < 2; page++)
        strike(XGFX_KEY_PAGE_DOWN, 0);
    enter("");
    assert_string_equal(xgfx_path_name(chosen_path), "only.last");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        RIG_TEST(menus_follow_the_pointer),
        RIG_TEST(menus_follow_the_keys),
        RIG_TEST(accelerators_give_way_to_typing),
        RIG_TEST(a_context_menu_stays_on_screen_and_closes_with_the_focus_or_its_owner),
        RIG_TEST(a_drop_down_reaches_all_of_a_long_list),
        RIG_TEST(a_dialog_is_modal_and_gives_the_focus_back),
        RIG_TEST(file_dialogs_list_browse_and_ask_before_replacing),
        RIG_TEST(a_long_list_of_extensions_counts_to_its_end),
    };
    return cmocka_run_group_tests(tests, enter_scratch_folder, leave_scratch_folder);
}
