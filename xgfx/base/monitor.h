/* How a long job talks to its caller. A NULL monitor and NULL members are fine. */
#ifndef XGFX_BASE_MONITOR_H
#define XGFX_BASE_MONITOR_H

#include "xgfx/base/error.h"

/* Both functions are called on the thread that started the job. */
typedef struct xgfx_monitor {
    bool (*progress)(void *user, float fraction);  /* returns false to cancel */
    void (*warn)(void *user, const char *message); /* the job goes on; one printable line */
    void *user;
    XGFX_ROOM(2);
} xgfx_monitor;

/* Reports progress from 0 to 1. Fails with XGFX_ERROR_CANCELLED if the caller wants to stop. */
XGFX_API bool xgfx_monitor_progress(const xgfx_monitor *monitor, float fraction, xgfx_error *error);
XGFX_API void xgfx_monitor_warn(const xgfx_monitor *monitor, const char *format, ...) XGFX_PRINTF(2, 3);

#endif
