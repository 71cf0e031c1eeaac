#include <pthread.h>
#include <string.h>
#include <unistd.h>

#include "tests/support/test.h"
#include "xgfx/event/loop.h"

/* Callbacks write a letter each into one log, so that a test states their order as a string. */
struct world {
    xgfx_loop *loop;
    char log[64];
    xgfx_event last;
    xgfx_source victim;
    int count;
};

struct actor {
    struct world *world;
    char letter;
};

static void note(struct world *world, char letter)
{
    const size_t length = strlen(world->log);
    assert_true(length + 1 < sizeof world->log);
    world->log[length] = letter;
}

static void act(void *user)
{
    const struct actor *actor = user;
    note(actor->world, actor->letter);
    xgfx_loop_remove(actor->world->loop, actor->world->victim);
}

static void receive(const xgfx_event *event, void *user)
{
    const struct actor *actor = user;
    note(actor->world, event->text ? event->text[0] : (char)event->key);
    actor->world->last = *event;
}

static void post(struct actor *actor, xgfx_event_type type, char letter)
{
    assert_true(xgfx_loop_post(actor->world->loop, &(xgfx_event){.type = type, .key = letter}, receive, actor));
}

static int create_world(void **state)
{
    static struct world world;
    world = (struct world){.loop = xgfx_loop_create(NULL)};
    *state = &world;
    return !world.loop;
}

static int destroy_world(void **state)
{
    xgfx_loop_destroy(((struct world *)*state)->loop);
    return 0;
}

static void motions_merge_but_never_across_a_press(void **state)
{
    struct world *world = *state;
    struct actor one = {world, 0}, other = {world, 0};
    post(&one, XGFX_EVENT_MOTION, 'a');
    post(&one, XGFX_EVENT_MOTION, 'b');
    post(&one, XGFX_EVENT_PRESS, 'P');
    post(&one, XGFX_EVENT_PRESS, 'Q');
    post(&one, XGFX_EVENT_MOTION, 'c');
    post(&other, XGFX_EVENT_MOTION, 'x');
    post(&one, XGFX_EVENT_MOTION, 'd');
    assert_true(xgfx_loop_step(world->loop, -1));
    assert_string_equal(world->log, "bPQxd");
}

static void the_newest_resize_stays(void **state)
{
    struct world *world = *state;
    struct actor one = {world, 0};
    for (int i = 0; i < 2; i++) {
        post(&one, XGFX_EVENT_RESIZE, (char)('1' + i));
        post(&one, XGFX_EVENT_KEY_DOWN, 'k');
    }
    xgfx_loop_step(world->loop, 0);
    assert_string_equal(world->log, "k2k");
}

static void text_is_copied_and_the_forgotten_hear_nothing(void **state)
{
    struct world *world = *state;
    struct actor kept = {world, 'K'}, gone = {world, 'G'};
    char text[] = "t";
    const xgfx_event typed = {.type = XGFX_EVENT_TEXT, .text = text};
    xgfx_loop_post(world->loop, &typed, receive, &gone);
    xgfx_loop_post(world->loop, &typed, receive, &kept);
    xgfx_loop_call(world->loop, act, &gone);
    xgfx_loop_call(world->loop, act, &kept);
    text[0] = '!';
    xgfx_loop_forget(world->loop, &gone);
    xgfx_loop_step(world->loop, 0);
    assert_string_equal(world->log, "tK");
    xgfx_loop_post(world->loop, &typed, receive, &kept); /* left for the leak checker */
}

static void timers_fire_once_in_order_unless_removed(void **state)
{
    struct world *world = *state;
    struct actor a = {world, 'a'}, b = {world, 'b'}, c = {world, 'c'}, never = {world, '!'};
    xgfx_loop_after(world->loop, 1e6, act, &never);
    xgfx_loop_after(world->loop, 0, act, &a);
    world->victim = xgfx_loop_after(world->loop, 0, act, &never);
    xgfx_loop_after(world->loop, 0, act, &b);
    xgfx_loop_after(world->loop, 0.01, act, &c);
    int turns = 0;
    for (; !strchr(world->log, 'c'); turns++)
        xgfx_loop_step(world->loop, -1);
    xgfx_loop_step(world->loop, 0);
    assert_string_equal(world->log, "abc");
    assert_in_range(turns, 1, 2); /* it slept */
}

static void a_watch_sees_data_and_a_closed_end(void **state)
{
    struct world *world = *state;
    struct actor reader = {world, 'r'};
    int ends[2];
    char byte;
    assert_int_equal(pipe(ends), 0);
    xgfx_loop_watch(world->loop, ends[0], act, &reader);
    xgfx_loop_step(world->loop, 0);
    assert_int_equal(write(ends[1], "", 1), 1);
    xgfx_loop_step(world->loop, -1);
    assert_int_equal(read(ends[0], &byte, 1), 1);
    xgfx_loop_step(world->loop, 0);
    assert_string_equal(world->log, "r");
    close(ends[1]);
    xgfx_loop_step(world->loop, -1);
    assert_string_equal(world->log, "rr");
    close(ends[0]);
}

static void post_from_hook(void *user)
{
    act(user);
    post(user, XGFX_EVENT_READY, 'e');
}

static void hooks_run_newest_first_and_their_events_prevent_sleep(void **state)
{
    struct world *world = *state;
    struct actor older = {world, 'o'}, newer = {world, 'n'};
    xgfx_loop_before_sleep(world->loop, act, &older);
    xgfx_loop_before_sleep(world->loop, post_from_hook, &newer);
    xgfx_loop_step(world->loop, -1);
    assert_string_equal(world->log, "noe");
}

static void post_again(const xgfx_event *event, void *user)
{
    xgfx_loop_post(user, event, post_again, user);
}

static void fail_the_loop(void *user)
{
    xgfx_loop_quit(user, &(xgfx_error){XGFX_ERROR_DISPLAY, "the cause"});
    xgfx_loop_quit(user, &(xgfx_error){XGFX_ERROR_MEMORY, "a consequence"});
}

static void endless_events_starve_no_timer_and_the_first_reason_stays(void **state)
{
    const struct world *world = *state;
    post_again(&(xgfx_event){.type = XGFX_EVENT_READY}, world->loop);
    xgfx_loop_after(world->loop, 0.002, fail_the_loop, world->loop);
    xgfx_error error;
    assert_false(xgfx_loop_run(world->loop, &error));
    assert_string_equal(error.message, "the cause");
}

enum { CALLERS = 3, CALLS = 2000 };

static void count_call(void *user)
{
    struct world *world = user;
    if (++world->count == CALLERS * CALLS)
        xgfx_loop_quit(world->loop, NULL);
}

static void *keep_calling(void *user)
{
    for (int i = 0; i < CALLS; i++)
        xgfx_loop_call(((struct world *)user)->loop, count_call, user);
    return NULL;
}

static void every_call_from_other_threads_arrives(void **state)
{
    struct world *world = *state;
    pthread_t threads[CALLERS];
    for (int i = 0; i < CALLERS; i++)
        assert_int_equal(pthread_create(&threads[i], NULL, keep_calling, world), 0);
    assert_true(xgfx_loop_run(world->loop, NULL));
    for (int i = 0; i < CALLERS; i++)
        pthread_join(threads[i], NULL);
    assert_int_equal(world->count, CALLERS * CALLS);
}

#define CASE(name) cmocka_unit_test_setup_teardown(name, create_world, destroy_world)

int main(void)
{
    alarm(120); /* a loop that sleeps when it should not would hang */
    const struct CMUnitTest tests[] = {
        CASE(motions_merge_but_never_across_a_press),
        CASE(the_newest_resize_stays),
        CASE(text_is_copied_and_the_forgotten_hear_nothing),
        CASE(timers_fire_once_in_order_unless_removed),
        CASE(a_watch_sees_data_and_a_closed_end),
        CASE(hooks_run_newest_first_and_their_events_prevent_sleep),
        CASE(endless_events_starve_no_timer_and_the_first_reason_stays),
        CASE(every_call_from_other_threads_arrives),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
