/* Lists of names such as "flat|gouraud|phong", and the name that a misspelt one was meant to be. */
#ifndef XGFX_PARAM_NAMES_H
#define XGFX_PARAM_NAMES_H

#include <stdbool.h>
#include <stdio.h>
#include <string.h>

#include "xgfx/math/scalar.h"

enum { XGFX_NAME_SIZE = 64 };

/* Copies the first name and moves the list past it. A list that is NULL or empty has none. */
bool xgfx_names_next(const char **list, char name[XGFX_NAME_SIZE]);

int xgfx_names_count(const char *list);

/* Its position, or -1. */
int xgfx_names_find(const char *list, const char *wanted);

/* The fewest insertions, deletions, replacements and swaps of neighbours that turn one name into the other. */
int xgfx_names_distance(const char *a, const char *b);

/* Set `wanted`, offer every known name, and `name` holds the nearest. */
typedef struct xgfx_nearest {
    const char *wanted;
    char name[XGFX_NAME_SIZE];
    int distance;
} xgfx_nearest;

void xgfx_nearest_offer(xgfx_nearest *nearest, const char *name);

/* Whether it is near enough to pass for a slip of the hand. */
bool xgfx_nearest_is_likely(const xgfx_nearest *nearest);

#endif
