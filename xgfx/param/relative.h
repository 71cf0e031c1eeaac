/* How a preset names files, so that they are found whether the two move together or the preset moves alone. */
#ifndef XGFX_PARAM_RELATIVE_H
#define XGFX_PARAM_RELATIVE_H

#include "xgfx/base/path.h"

/* The folder that holds `path`: absolute, free of links, and ending in a slash. False if there is none. */
bool xgfx_folder_of(const char *path, char folder[XGFX_PATH_SIZE]);

/* Rewrites the path as seen from such a folder. It stays as it is if that cannot be done. */
void xgfx_make_relative(char path[XGFX_PATH_SIZE], const char *folder);

/* Rewrites a path from the preset at `preset` so that it can be opened. Takes the first that exists of: the path from
 * the preset's folder, the path from `saved_in` (which may be empty), and the bare name beside the preset. */
void xgfx_find_relative(char path[XGFX_PATH_SIZE], const char *preset, const char *saved_in);

#endif
