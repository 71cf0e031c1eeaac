/* Presets: parameters as `name = value` lines. docs/command-line.md gives the format. `path` says where the preset is
 * kept, for messages and because it names files relative to itself; it is not opened, and must not be NULL.
 * xgfx_text_load and xgfx_text_save move the text to and from its file. */
#ifndef XGFX_PARAM_PRESET_H
#define XGFX_PARAM_PRESET_H

#include "xgfx/param/param.h"

/* The text, to be freed with free(). */
XGFX_API char *xgfx_preset_format(const xgfx_param *table, const void *values, const char *path, xgfx_error *error);

/* Sets the parameters that the text names. On failure nothing changes, and the message names the line. */
XGFX_API bool xgfx_preset_parse(const xgfx_param *table, void *values, const char *text, const char *path,
                                xgfx_error *error);

/* Finds the last value of one name, without a table; false if there is none. */
XGFX_API bool xgfx_preset_peek(const char *text, const char *name, char value[XGFX_VALUE_SIZE]);

#endif
