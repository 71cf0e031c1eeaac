/* Errors that the operating system reports. */
#ifndef XGFX_BASE_SYSTEM_H
#define XGFX_BASE_SYSTEM_H

#include <errno.h>
#include <string.h>

#include "xgfx/base/error.h"

/* Takes an errno value. */
static inline void xgfx_error_set_system(xgfx_error *error, int number)
{
    xgfx_error_set(error, number == ENOMEM ? XGFX_ERROR_MEMORY : XGFX_ERROR_SYSTEM, "%s", strerror(number));
}

#define XGFX_FAIL_SYSTEM(error, number) (xgfx_error_set_system(error, number), false)

#endif
