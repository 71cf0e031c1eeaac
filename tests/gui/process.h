/* Child processes of a test. They never outlive it. */
#ifndef XGFX_TESTS_GUI_PROCESS_H
#define XGFX_TESTS_GUI_PROCESS_H

#include <stdbool.h>
#include <stdio.h>
#include <sys/types.h>

#define WORDS(...) ((const char *const[]){__VA_ARGS__, NULL})

typedef struct process {
    pid_t id;   /* 0 once it has ended */
    int status; /* then its exit status, or 128 plus the signal */
    FILE *output, *errors;
    char text[16384];
} process;

/* Skips the test, saying why, unless that program is on the PATH. */
void require_program(const char *name);

/* `words` ends with NULL. A first word such as "demos/xgfx" is looked for in the build tree. */
void process_start(process *child, const char *const *words);
bool process_has_ended(process *child);

/* All that it has printed so far; valid until the next of these two calls. */
const char *process_output(process *child);
const char *process_errors(process *child);

/* Whether all its threads sleep through that time, with no wake-up. Skips the test where the kernel does not tell. */
bool process_rests(const process *child, double seconds);

/* Ends it, if need be, and frees it. Does nothing to one that is zero. */
void process_stop(process *child);

#endif
