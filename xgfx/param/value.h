/* One field's value as text. */
#ifndef XGFX_PARAM_VALUE_H
#define XGFX_PARAM_VALUE_H

#include "xgfx/param/field.h"

/* Changes this field alone, and on failure nothing. */
bool xgfx_field_parse(const xgfx_field *field, void *values, const char *text, xgfx_error *error);
char *xgfx_field_format(const xgfx_field *field, const void *values, char text[XGFX_VALUE_SIZE]);

#endif
