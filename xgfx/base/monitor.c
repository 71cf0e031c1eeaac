#include "xgfx/base/monitor.h"

#include <stdarg.h>
#include <stdio.h>

#include "xgfx/base/utf8.h"

bool xgfx_monitor_progress(const xgfx_monitor *monitor, float fraction, xgfx_error *error)
{
    if (monitor && monitor->progress && !monitor->progress(monitor->user, fraction))
        return XGFX_FAIL(error, XGFX_ERROR_CANCELLED, "cancelled");
    return true;
}

void xgfx_monitor_warn(const xgfx_monitor *monitor, const char *format, ...)
{
    if (!monitor || !monitor->warn)
        return;
    xgfx_error warning;
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(warning.message, sizeof warning.message, format, arguments);
    va_end(arguments);
    xgfx_make_printable(warning.message);
    monitor->warn(monitor->user, warning.message);
}
