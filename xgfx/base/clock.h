#ifndef XGFX_BASE_CLOCK_H
#define XGFX_BASE_CLOCK_H

#include <time.h>

/* Seconds on a clock that never jumps. Only differences mean anything. */
static inline double xgfx_seconds(void)
{
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (double)now.tv_sec + (double)now.tv_nsec * 1e-9;
}

#endif
