/* Labs whose pictures tell what they were drawn from.
 *
 * A subject is a number, from a .num file or else 1. A file that says "endless" loads until it is cancelled.
 * The first pixel is (subject, level, x) as red, green and blue, and the last is (moving, turn, threads).
 * The memo holds x, and the key '.' copies it to the level. */
#ifndef XGFX_TESTS_APP_LABS_H
#define XGFX_TESTS_APP_LABS_H

#include <stdatomic.h>

#include "widgets/app.h"

/* Counts, and a switch, that the labs share with the test. */
typedef struct lab_record {
    atomic_int loads, subjects, frames, cancelled;
    atomic_bool held; /* frames do not end while this is set, unless they are cancelled */
} lab_record;

extern lab_record record;

/* "dots", "second", which shares the row x with it and shows previews, and "clock", which animates. */
extern const xgfx_app_desc *const test_labs[];

#endif
