/* File names. */
#ifndef XGFX_BASE_PATH_H
#define XGFX_BASE_PATH_H

#include <stdbool.h>
#include <string.h>

enum { XGFX_PATH_SIZE = 4096 };

/* What follows the last slash. */
static inline const char *xgfx_path_name(const char *path)
{
    const char *slash = strrchr(path, '/');
    return slash ? slash + 1 : path;
}

/* Whether the path has one of the extensions in "obj|stl", in any case. */
bool xgfx_path_has_extension(const char *path, const char *extensions);

/* `name` as seen from the folder of the file `neighbour`, which may be `path` itself. False if it does not fit. */
bool xgfx_path_beside(char path[XGFX_PATH_SIZE], const char *neighbour, const char *name);

/* Finds the regular file that `neighbour` means by `name`, which may have been written on another system: with quotes,
 * backslashes, a drive letter, %20, a legacy code page or the wrong case. Tries the whole name and then ever shorter
 * tails of it, down to the bare name; then all that again ignoring case. */
bool xgfx_path_find(char path[XGFX_PATH_SIZE], const char *neighbour, const char *name);

#endif
