#include "widgets/app/job.h"

#include <stdio.h>
#include <string.h>

#include "widgets/app/options.h"
#include "xgfx/base/clock.h"

static const double report_interval = 0.1;

static void tell_progress(void *user)
{
    const xgfx_job *job = user;
    job->on_progress(job->user);
}

static bool note_progress(void *user, float fraction)
{
    xgfx_job *job = user;
    const double now = xgfx_seconds();
    job->fraction = fraction;
    if (job->threaded && now - job->reported >= report_interval) {
        job->reported = now;
        xgfx_loop_call(job->loop, tell_progress, job);
    }
    job->interrupted = job->cancelled;
    return !job->interrupted;
}

/* A warning that every frame repeats is printed once. */
static void note_warning(void *user, const char *message)
{
    xgfx_job *job = user;
    if (strcmp(message, job->warning) != 0 && !job->cancelled)
        xgfx_print_warning(job->program, message);
    snprintf(job->warning, sizeof job->warning, "%s", message);
    job->warnings++;
}

static void wait_for(xgfx_job *job)
{
    if (job->running && job->threaded)
        pthread_join(job->thread, NULL);
    job->running = false;
}

static void finish(void *user)
{
    xgfx_job *job = user;
    wait_for(job);
    job->on_done(job->user);
}

static void *run(void *user)
{
    xgfx_job *job = user;
    job->work(job->user);
    for (int tries = 0; tries < 100 && !xgfx_loop_call(job->loop, finish, job); tries++)
        nanosleep(&(struct timespec){.tv_nsec = 10000000}, NULL); /* out of memory; another thread may free some */
    return NULL;
}

void xgfx_job_start(xgfx_job *job, bool threaded)
{
    job->monitor = (xgfx_monitor){.progress = note_progress, .warn = note_warning, .user = job};
    job->running = true;
    job->fraction = 0;
    job->cancelled = false;
    job->interrupted = false;
    job->warnings = 0;
    job->reported = xgfx_seconds();
    job->threaded = threaded;
    if (threaded && pthread_create(&job->thread, NULL, run, job) == 0)
        return;
    job->threaded = false;
    run(job);
}

void xgfx_job_cancel(xgfx_job *job)
{
    job->cancelled = true;
}

void xgfx_job_abandon(xgfx_job *job)
{
    xgfx_job_cancel(job);
    wait_for(job);
    xgfx_loop_forget(job->loop, job);
}
