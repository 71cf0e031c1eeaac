/* The rows of a table one by one, with nested tables opened, and what can be done to a row's field without text:
 *
 *     for (xgfx_field field = xgfx_fields(table); xgfx_field_next(&field);)
 */
#ifndef XGFX_PARAM_FIELD_H
#define XGFX_PARAM_FIELD_H

#include <stdio.h>
#include <string.h>

#include "xgfx/math/scalar.h"
#include "xgfx/param/names.h"
#include "xgfx/param/param.h"

enum { XGFX_FIELD_DEPTH = 8 };

typedef struct xgfx_field {
    const xgfx_param *param; /* NULL before the first */
    size_t offset;           /* in the outermost struct */
    char name[XGFX_NAME_SIZE];

    /* The way here from the outermost table: at each level, the row and where its struct begins. */
    int depth;
    const xgfx_param *rows[XGFX_FIELD_DEPTH];
    size_t bases[XGFX_FIELD_DEPTH];
} xgfx_field;

static inline xgfx_field xgfx_fields(const xgfx_param *table)
{
    return (xgfx_field){.rows = {table}};
}

/* Stops at groups too. A nested table is returned only if it is missing or too deep, which reset reports. */
bool xgfx_field_next_row(xgfx_field *field);

bool xgfx_field_next(xgfx_field *field);

bool xgfx_field_find(xgfx_field *field, const xgfx_param *table, const char *name);

static inline void *xgfx_field_in(const xgfx_field *field, void *values)
{
    return (char *)values + field->offset;
}

static inline const void *xgfx_field_of(const xgfx_field *field, const void *values)
{
    return (const char *)values + field->offset;
}

/* A row is hidden along with any table that it is in. */
bool xgfx_field_is_visible(const xgfx_field *field, const void *values);

static inline bool xgfx_param_is_text(const xgfx_param *param)
{
    return param->type == XGFX_PARAM_TEXT || param->type == XGFX_PARAM_FILE;
}

static inline bool xgfx_param_has_range(const xgfx_param *param)
{
    return param->min != 0 || param->max != 0;
}

/* How many floats the field is made of; 0 if it is not. */
size_t xgfx_param_floats(const xgfx_param *param);

bool xgfx_field_is_auto(const xgfx_field *field, const void *values);

void xgfx_field_set_auto(const xgfx_field *field, void *values);

bool xgfx_field_equal(const xgfx_field *field, const void *a, const void *b);

void xgfx_field_copy(const xgfx_field *field, void *to, const void *from);

/* Makes a value that code has written into one that text can express, so that a preset always reads back. */
void xgfx_field_limit(const xgfx_field *field, void *values);

/* Returns to auto what this field `resets`, now that it has a value. */
void xgfx_field_apply_resets(const xgfx_field *field, const xgfx_param *table, void *values);

/* Gives the automatic parameters that this field `pins` the values that they show. */
void xgfx_field_apply_pins(const xgfx_field *field, const xgfx_param *table, void *values, const void *shown);

/* The bytes up to the end of the last field. */
size_t xgfx_fields_extent(const xgfx_param *table);

bool xgfx_fields_equal(const xgfx_param *table, const void *a, const void *b);

/* Leaves alone the members that are not parameters. */
void xgfx_fields_copy(const xgfx_param *table, void *to, const void *from);

/* Does to `values` what turned `before` into `after`. */
void xgfx_fields_replay(const xgfx_param *table, void *values, const void *before, const void *after);

void xgfx_fields_offer(const xgfx_param *table, xgfx_nearest *nearest);

#endif
