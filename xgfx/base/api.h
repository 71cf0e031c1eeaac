/* Marks for installed headers. */
#ifndef XGFX_BASE_API_H
#define XGFX_BASE_API_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/* A function that the shared libraries export, with C linkage. Everything else is hidden. */
#ifdef __cplusplus
#define XGFX_API extern "C" __attribute__((visibility("default")))
#else
#define XGFX_API __attribute__((visibility("default")))
#endif

/* Ends a struct that a program may fill in, with room for the members of later releases, so that it can grow without a
 * recompile. The room must be zero: make the struct with an initializer, or with its _default function. */
#define XGFX_ROOM(words) uint64_t reserved[words]

/* Has the compiler check a printf format, given the positions of the format and of its first argument. */
#define XGFX_PRINTF(format_at, first_at) __attribute__((format(printf, format_at, first_at)))

#endif
