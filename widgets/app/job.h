/* Work on a thread of its own that reports back to the loop. */
#ifndef XGFX_WIDGETS_APP_JOB_H
#define XGFX_WIDGETS_APP_JOB_H

#include <pthread.h>
#include <stdatomic.h>

#include "xgfx/base/monitor.h"
#include "xgfx/event/loop.h"

/* Fill in the first members, and leave the rest zero. A job that is done may be started again. */
typedef struct xgfx_job {
    xgfx_loop *loop;
    xgfx_callback *work;        /* on the job's thread */
    xgfx_callback *on_progress; /* on the loop's, a few times a second */
    xgfx_callback *on_done;     /* on the loop's; it may free the job */
    void *user;
    const char *program; /* warnings are printed under this name */

    xgfx_monitor monitor; /* for `work` to pass on */
    bool running;
    _Atomic float fraction;
    atomic_bool cancelled;

    /* These belong to the job's thread until it is done. */
    bool interrupted; /* the work has noticed that it was cancelled */
    int warnings;
    char warning[1024]; /* the last one */
    double reported;

    bool threaded;
    pthread_t thread;
} xgfx_job;

/* Without a thread, asked for or to be had, the work is done before this returns. `on_done` always comes later. */
void xgfx_job_start(xgfx_job *job, bool threaded);

/* Asks the work to stop; `on_done` still follows. */
void xgfx_job_cancel(xgfx_job *job);

/* Cancels the work and waits for it. No callback follows. */
void xgfx_job_abandon(xgfx_job *job);

#endif
