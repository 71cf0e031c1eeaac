/* A pool of threads that share numbered tasks. */
#ifndef XGFX_BASE_POOL_H
#define XGFX_BASE_POOL_H

#include <stddef.h>

typedef struct xgfx_pool xgfx_pool;

/* `worker` is below xgfx_pool_size, and no two tasks that run at once have the same: it picks scratch memory. */
typedef void xgfx_task(void *context, size_t index, int worker);

/* `threads` counts the caller; 0 means one for each usable core. The pool is smaller if the system refuses threads,
 * and NULL if memory ran out. */
xgfx_pool *xgfx_pool_create(int threads);
void xgfx_pool_destroy(xgfx_pool *pool);
int xgfx_pool_size(const xgfx_pool *pool);

/* Runs tasks 0 to count - 1, fewer than 2^32, in any order, and returns when all are done. One caller at a time. */
void xgfx_pool_run(xgfx_pool *pool, size_t count, xgfx_task *task, void *context);

#endif
