#include "xgfx/base/pool.h"

#include <pthread.h>
#include <sched.h>
#include <stdatomic.h>
#include <stdbool.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "xgfx/base/clock.h"
#include "xgfx/base/limits.h"

/* The stages of a frame follow each other within microseconds, and waking a sleeping thread takes tens of them. So a
 * thread with nothing to do keeps looking for this long before it sleeps. */
static const double patience_seconds = 300e-6;

struct worker {
    /* Its share of the tasks that nobody has taken: the first in the low half, the end in the high one. */
    _Alignas(64) _Atomic uint64_t share;
    xgfx_pool *pool;
    pthread_t thread;
    int number;
};

struct xgfx_pool {
    pthread_mutex_t mutex;
    pthread_cond_t started, finished;
    atomic_uint round;   /* counts the jobs; changes under the mutex */
    atomic_int helping;  /* threads inside the job; changes under the mutex */
    bool open, quitting; /* a thread that wakes late finds the job closed, and nobody waits for it */
    xgfx_task *task;
    void *context;
    int size;
    struct worker workers[];
};

static int usable_cores(void)
{
#ifdef HAVE_SCHED_GETAFFINITY
    cpu_set_t allowed;
    if (sched_getaffinity(0, sizeof allowed, &allowed) == 0)
        return CPU_COUNT(&allowed);
#endif
    const long online = sysconf(_SC_NPROCESSORS_ONLN);
    return online > 0 ? (int)online : 1;
}

static bool take(struct worker *owner, bool from_front, size_t *index)
{
    uint64_t share = owner->share;
    while ((uint32_t)share < share >> 32) {
        *index = from_front ? (uint32_t)share : (size_t)(share >> 32) - 1;
        if (atomic_compare_exchange_weak(&owner->share, &share, from_front ? share + 1 : share - (1ULL << 32)))
            return true;
    }
    return false;
}

/* A thread does its own share from the front, and then the others' from the back. So neighbouring tasks mostly run on
 * one core, and on the same one as in the last frame, whose cache still holds what they touch. */
static void take_tasks(xgfx_pool *pool, int worker)
{
    for (int i = 0; i < pool->size; i++)
        for (size_t index; take(&pool->workers[(worker + i) % pool->size], i == 0, &index);)
            pool->task(pool->context, index, worker);
}

static void *help(void *argument)
{
    const struct worker *worker = argument;
    xgfx_pool *pool = worker->pool;
    for (unsigned seen = 0;;) {
        for (const double until = xgfx_seconds() + patience_seconds; pool->round == seen && xgfx_seconds() < until;)
            sched_yield();
        pthread_mutex_lock(&pool->mutex);
        while (pool->round == seen)
            pthread_cond_wait(&pool->started, &pool->mutex);
        seen = pool->round;
        if (pool->open) {
            pool->helping++;
            pthread_mutex_unlock(&pool->mutex);
            take_tasks(pool, worker->number);
            pthread_mutex_lock(&pool->mutex);
            if (--pool->helping == 0)
                pthread_cond_signal(&pool->finished);
        }
        const bool quitting = pool->quitting;
        pthread_mutex_unlock(&pool->mutex);
        if (quitting)
            return NULL;
    }
}

xgfx_pool *xgfx_pool_create(int threads)
{
    const int asked = threads > 0 ? threads : usable_cores();
    const int wanted = asked < XGFX_MAX_THREADS ? asked : XGFX_MAX_THREADS;
    const size_t size = sizeof(xgfx_pool) + (size_t)wanted * sizeof(struct worker);
    xgfx_pool *pool = aligned_alloc(_Alignof(xgfx_pool), size);
    if (!pool)
        return NULL;
    memset(pool, 0, size);
    pthread_mutex_init(&pool->mutex, NULL);
    pthread_cond_init(&pool->started, NULL);
    pthread_cond_init(&pool->finished, NULL);
    for (pool->size = 1; pool->size < wanted; pool->size++) {
        struct worker *worker = &pool->workers[pool->size];
        *worker = (struct worker){.pool = pool, .number = pool->size};
        if (pthread_create(&worker->thread, NULL, help, worker) != 0)
            break;
    }
    return pool;
}

void xgfx_pool_destroy(xgfx_pool *pool)
{
    if (!pool)
        return;
    pthread_mutex_lock(&pool->mutex);
    pool->quitting = true;
    pool->round++;
    pthread_cond_broadcast(&pool->started);
    pthread_mutex_unlock(&pool->mutex);
    for (int i = 1; i < pool->size; i++)
        pthread_join(pool->workers[i].thread, NULL);
    pthread_cond_destroy(&pool->finished);
    pthread_cond_destroy(&pool->started);
    pthread_mutex_destroy(&pool->mutex);
    free(pool);
}

int xgfx_pool_size(const xgfx_pool *pool)
{
    return pool->size;
}

void xgfx_pool_run(xgfx_pool *pool, size_t count, xgfx_task *task, void *context)
{
    pthread_mutex_lock(&pool->mutex);
    pool->task = task;
    pool->context = context;
    for (uint64_t i = 0, size = (uint64_t)pool->size; i < size; i++)
        pool->workers[i].share = count * i / size | count * (i + 1) / size << 32;
    pool->open = true;
    pool->round++;
    pthread_cond_broadcast(&pool->started);
    pthread_mutex_unlock(&pool->mutex);

    take_tasks(pool, 0);

    for (const double until = xgfx_seconds() + patience_seconds; pool->helping > 0 && xgfx_seconds() < until;)
        sched_yield();
    pthread_mutex_lock(&pool->mutex);
    pool->open = false;
    while (pool->helping > 0)
        pthread_cond_wait(&pool->finished, &pool->mutex);
    pthread_mutex_unlock(&pool->mutex);
}
