#include "xgfx/base/pool.h"

#include <pthread.h>
#include <sched.h>
#include <stdatomic.h>
#include <stdbool.h>
#include <stdlib.h>
#include <unistd.h>

#include "xgfx/base/clock.h"
#include "xgfx/base/limits.h"

/* The stages of a frame follow each other within microseconds, and waking a sleeping thread takes tens of them. So a
 * thread with nothing to do keeps looking for this long before it sleeps. */
static const double patience_seconds = 300e-6;

struct worker {
    xgfx_pool *pool;
    pthread_t thread;
    int number;
};

struct xgfx_pool {
    pthread_mutex_t mutex;
    pthread_cond_t started, finished;
    atomic_uint round;   /* counts the jobs; changes under the mutex */
    atomic_int helping;  /* threads inside the job; changes under the mutex */
    atomic_size_t next;  /* the first task that nobody has taken */
    bool open, quitting; /* a thread that wakes late finds the job closed, and nobody waits for it */
    xgfx_task *task;
    void *context;
    size_t count;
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

static void take_tasks(xgfx_pool *pool, int worker)
{
    for (size_t index; (index = atomic_fetch_add(&pool->next, 1)) < pool->count;)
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
    xgfx_pool *pool = calloc(1, sizeof *pool + (size_t)wanted * sizeof *pool->workers);
    if (!pool)
        return NULL;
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
    pool->count = count;
    pool->next = 0;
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
