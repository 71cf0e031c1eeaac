/* For tests that read and write files. They run inside a scratch folder, so plain names will do. */
#ifndef XGFX_TESTS_IO_FILES_H
#define XGFX_TESTS_IO_FILES_H

#include <stdio.h>
#include <string.h>

#include "tests/support/test.h"
#include "xgfx/io/io.h"

/* The setup and teardown of a group. The folder has links `model` and `image` to the fixtures. */
int enter_scratch_folder(void **state);
int leave_scratch_folder(void **state);

/* These return the name. */
const char *write_bytes(const char *name, const void *bytes, size_t size);
const char *write_text(const char *name, const char *text);

/* To be freed; there is a NUL after the bytes. */
char *read_bytes(const char *name, size_t *size);

/* Runs a program, and returns whether it was there and succeeded. */
bool run_program(const char *const *arguments);

/* Switches to a German locale, which it builds first. Skips the test where that cannot be done. */
void use_decimal_comma_locale(void);

typedef struct loaded {
    xgfx_model model;
    int warning_count;
    char warnings[4096]; /* one after the other */
} loaded;

/* Fails the test unless the model loads and keeps the promises of model.h. */
loaded load_model(const char *path);

/* The load must fail with that status, with a message that starts with the path and has `cause` in it. */
void assert_model_refused(const char *path, xgfx_status status, const char *cause);

/* The first vertex at that position. */
size_t vertex_at(const xgfx_mesh *mesh, float x, float y, float z);

/* Inside a closed mesh; negative if it faces inwards. */
double enclosed_volume(const xgfx_mesh *mesh);

#endif
