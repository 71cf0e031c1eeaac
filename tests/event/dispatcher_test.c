#include <stdio.h>
#include <string.h>

#include "tests/support/test.h"
#include "xgfx/event/dispatcher.h"

/* The root r holds the panel p, with a and b, and then c, which overlaps p. All nodes are on the heap, so that a
 * sanitizer sees any use after removal. */
enum { ROOT, PANEL, A, B, C, NODES };

static struct {
    xgfx_dispatcher dispatcher;
    xgfx_node *nodes[NODES];
    char log[512];
    xgfx_event last;
    bool remove_panel;
    xgfx_event_type opens_dialog; /* at this event c becomes modal, and any drag is cancelled */
} scene;

static void observe(const xgfx_node *node, const xgfx_event *event, xgfx_route route, xgfx_outcome outcome, void *user)
{
    static const char *const types[] = {"move",   "press", "release", "wheel", "enter", "leave",
                                        "cancel", "key",   "up",      "text",  "focus", "blur"};
    static const char *const routes[] = {"", "(grab)", "(focus)", "(bubble)", "(window)"};
    (void)user;
    int index = 0;
    while (scene.nodes[index] != node)
        index++;
    if (outcome != XGFX_OUTCOME_MASKED)
        snprintf(strchr(scene.log, '\0'), 32, "%c:%s%s ", "rpabc"[index], types[__builtin_ctz(event->type)],
                 routes[route]);
}

static bool respond(xgfx_node *node, const xgfx_event *event)
{
    scene.last = *event;
    if (event->type == scene.opens_dialog) {
        scene.nodes[C]->modal = true;
        xgfx_dispatcher_cancel(&scene.dispatcher);
    }
    if (!scene.remove_panel || event->type != XGFX_EVENT_PRESS)
        return node->focusable && (event->type == XGFX_EVENT_PRESS || event->key == 'x');
    xgfx_dispatcher_remove(&scene.dispatcher, scene.nodes[PANEL]);
    for (int i = PANEL; i <= B; i++) {
        free(scene.nodes[i]);
        scene.nodes[i] = NULL;
    }
    return false;
}

static int plant(void **state)
{
    static const xgfx_rect areas[] = {
        {0, 0, 100, 100}, {0, 0, 50, 50}, {0, 0, 20, 20}, {20, 0, 70, 20}, {40, 40, 20, 20}};
    (void)state;
    memset(&scene, 0, sizeof scene);
    for (int i = 0; i < NODES; i++) {
        assert_non_null(scene.nodes[i] = calloc(1, sizeof(xgfx_node)));
        *scene.nodes[i] = (xgfx_node){.area = areas[i], .mask = UINT32_MAX, .callback = respond, .focusable = i >= A};
        if (i != ROOT)
            xgfx_node_append(scene.nodes[i == A || i == B ? PANEL : ROOT], scene.nodes[i]);
    }
    scene.dispatcher = (xgfx_dispatcher){.root = scene.nodes[ROOT], .observer = observe};
    return 0;
}

static int uproot(void **state)
{
    (void)state;
    for (int i = 0; i < NODES; i++)
        free(scene.nodes[i]);
    return 0;
}

static const char *send_event(xgfx_event event)
{
    scene.log[0] = '\0';
    xgfx_dispatch(&scene.dispatcher, &event);
    return scene.log;
}

static const char *point(xgfx_event_type type, int x, int y, double time)
{
    return send_event((xgfx_event){
        .type = type, .time = time, .x = x, .y = y, .button = XGFX_BUTTON_LEFT, .buttons = type == XGFX_EVENT_PRESS});
}

static const char *strike(uint32_t key, uint32_t modifiers)
{
    return send_event((xgfx_event){.type = XGFX_EVENT_KEY_DOWN, .key = key, .modifiers = modifiers});
}

TEST(the_topmost_visible_node_is_hit)
{
    xgfx_node **nodes = scene.nodes;
    assert_ptr_equal(xgfx_node_at(nodes[ROOT], 19, 5), nodes[A]);
    assert_ptr_equal(xgfx_node_at(nodes[ROOT], 20, 5), nodes[B]);
    assert_ptr_equal(xgfx_node_at(nodes[ROOT], 60, 5), nodes[ROOT]); /* b is cut off by its parent */
    assert_ptr_equal(xgfx_node_at(nodes[ROOT], 45, 45), nodes[C]);
    nodes[C]->hidden = true;
    assert_ptr_equal(xgfx_node_at(nodes[ROOT], 45, 45), nodes[PANEL]);
    assert_null(xgfx_node_at(nodes[ROOT], 100, 5));
}

TEST(unused_events_bubble_past_masks)
{
    assert_string_equal(point(XGFX_EVENT_WHEEL, 5, 5, 0), "a:enter a:wheel p:wheel(bubble) r:wheel(bubble) ");
    scene.nodes[PANEL]->mask = XGFX_EVENT_PRESS;
    assert_string_equal(point(XGFX_EVENT_WHEEL, 25, 5, 0), "a:leave b:enter b:wheel r:wheel(bubble) ");
    scene.nodes[B]->disabled = true;
    assert_string_equal(point(XGFX_EVENT_WHEEL, 25, 5, 0), "r:wheel(bubble) ");
}

TEST(a_press_grabs_until_the_release)
{
    assert_string_equal(point(XGFX_EVENT_PRESS, 5, 6, 0), "a:enter a:focus(focus) a:press ");
    assert_string_equal(point(XGFX_EVENT_MOTION, 500, 5, 0), "a:leave a:move(grab) ");
    assert_true(scene.last.press_x == 5 && scene.last.press_y == 6);
    assert_string_equal(point(XGFX_EVENT_RELEASE, 25, 5, 0), "a:release(grab) b:enter ");
    assert_null(scene.dispatcher.grab);
}

TEST(escape_blur_and_hiding_cancel_a_drag)
{
    point(XGFX_EVENT_PRESS, 5, 5, 0);
    assert_string_equal(strike(XGFX_KEY_ESCAPE, 0), "a:cancel(grab) ");
    point(XGFX_EVENT_PRESS, 5, 5, 0);
    assert_string_equal(send_event((xgfx_event){.type = XGFX_EVENT_BLUR}), "a:cancel(grab) r:blur(window) ");
    point(XGFX_EVENT_PRESS, 5, 5, 0);
    assert_string_equal(point(XGFX_EVENT_PRESS, 5, 5, 0), "a:cancel(grab) a:press "); /* the release was lost */
    scene.nodes[PANEL]->hidden = true;
    scene.log[0] = '\0';
    xgfx_dispatcher_refresh(&scene.dispatcher);
    assert_string_equal(scene.log, "a:cancel(grab) a:blur(focus) a:leave r:enter ");
}

TEST(a_used_press_is_followed_by_a_release_or_a_cancel_and_never_by_both)
{
    scene.opens_dialog = XGFX_EVENT_RELEASE;
    point(XGFX_EVENT_PRESS, 5, 5, 0);
    assert_string_equal(point(XGFX_EVENT_RELEASE, 5, 5, 0), "a:release(grab) ");
    scene.nodes[C]->modal = false;
    scene.opens_dialog = XGFX_EVENT_PRESS;
    assert_string_equal(point(XGFX_EVENT_PRESS, 5, 5, 0), "a:press a:cancel(grab) ");
}

TEST(clicks_count_when_soon_and_near)
{
    const struct {
        double time;
        int x, clicks;
    } presses[] = {{1, 5, 1}, {1.2, 6, 2}, {1.5, 5, 3}, {2.5, 5, 1}, {2.6, 15, 1}};
    for (size_t i = 0; i < XGFX_COUNT(presses); i++) {
        point(XGFX_EVENT_PRESS, presses[i].x, 5, presses[i].time);
        assert_int_equal(scene.last.clicks, presses[i].clicks);
        point(XGFX_EVENT_RELEASE, presses[i].x, 5, presses[i].time);
    }
}

TEST(tab_walks_the_tree_and_stays_in_a_modal_node)
{
    const int order[] = {A, B, C, A};
    for (size_t i = 0; i < XGFX_COUNT(order); i++) {
        strike(XGFX_KEY_TAB, 0);
        assert_ptr_equal(scene.dispatcher.focus, scene.nodes[order[i]]);
    }
    assert_string_equal(strike('x', 0), "a:key(focus) ");
    strike(XGFX_KEY_TAB, XGFX_MODIFIER_SHIFT);
    assert_ptr_equal(scene.dispatcher.focus, scene.nodes[C]);
    scene.nodes[PANEL]->modal = scene.nodes[A]->disabled = true;
    assert_string_equal(strike('x', 0), "p:key(focus) ");
    for (int i = 0; i < 2; i++) {
        strike(XGFX_KEY_TAB, 0);
        assert_ptr_equal(scene.dispatcher.focus, scene.nodes[B]);
    }
}

TEST(a_callback_may_free_its_own_ancestors)
{
    scene.remove_panel = true;
    assert_string_equal(point(XGFX_EVENT_PRESS, 5, 5, 0), "a:enter a:focus(focus) ");
    assert_true(!scene.dispatcher.grab && !scene.dispatcher.focus && !scene.dispatcher.hover);
    assert_string_equal(point(XGFX_EVENT_RELEASE, 5, 5, 0), "r:enter r:release ");
}

#define CASE(name) cmocka_unit_test_setup_teardown(name, plant, uproot)

int main(void)
{
    const struct CMUnitTest tests[] = {
        CASE(the_topmost_visible_node_is_hit),
        CASE(unused_events_bubble_past_masks),
        CASE(a_press_grabs_until_the_release),
        CASE(escape_blur_and_hiding_cancel_a_drag),
        CASE(a_used_press_is_followed_by_a_release_or_a_cancel_and_never_by_both),
        CASE(clicks_count_when_soon_and_near),
        CASE(tab_walks_the_tree_and_stays_in_a_modal_node),
        CASE(a_callback_may_free_its_own_ancestors),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
