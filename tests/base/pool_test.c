#include "tests/support/test.h"
#include "xgfx/base/pool.h"

enum { TASKS = 50, THREADS = 5, ROUNDS = 200 };

struct tally {
    int by_task[TASKS];
    int by_worker[THREADS];
};

/* Plain increments: two threads on one counter would lose counts, and ThreadSanitizer would say so. */
static void count(void *context, size_t index, int worker)
{
    struct tally *tally = context;
    tally->by_task[index]++;
    tally->by_worker[worker]++;
}

TEST(each_task_runs_once_a_round)
{
    for (int threads = 1; threads <= THREADS; threads++) {
        xgfx_pool *pool = xgfx_pool_create(threads);
        assert_non_null(pool);
        assert_int_equal(xgfx_pool_size(pool), threads);
        struct tally tally = {0};
        for (int round = 0; round < ROUNDS; round++) {
            xgfx_pool_run(pool, TASKS, count, &tally);
            xgfx_pool_run(pool, 0, count, &tally);
        }
        xgfx_pool_destroy(pool);
        int total = 0;
        for (int i = 0; i < threads; i++)
            total += tally.by_worker[i];
        assert_int_equal(total, TASKS * ROUNDS);
        for (int i = 0; i < TASKS; i++)
            assert_int_equal(tally.by_task[i], ROUNDS);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {cmocka_unit_test(each_task_runs_once_a_round)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
