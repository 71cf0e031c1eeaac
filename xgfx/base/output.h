/* Writing a file so that it is either complete or as it was. */
#ifndef XGFX_BASE_OUTPUT_H
#define XGFX_BASE_OUTPUT_H

#include <stdio.h>

#include "xgfx/base/error.h"

/* Writes the content. It may ignore the results of its writes, which are checked afterwards. */
typedef bool xgfx_writer(FILE *file, const void *content, xgfx_error *error);

/* Writes beside `path` and then renames. A symbolic link is followed, and an existing file keeps its permissions. A
 * pipe, a device, and the standard output or error are written to directly. The error starts with the path. */
bool xgfx_write_file(const char *path, xgfx_writer *writer, const void *content, xgfx_error *error);

#endif
