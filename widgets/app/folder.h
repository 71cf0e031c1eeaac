/* Going through the files of a folder. */
#ifndef XGFX_WIDGETS_APP_FOLDER_H
#define XGFX_WIDGETS_APP_FOLDER_H

#include "xgfx/param/param.h"

/* The file after `path` (direction 1) or before it (-1), among those in its folder with one of the extensions, going
 * round at the ends. `path` need not exist. False if there is no other. */
bool xgfx_folder_neighbour(char neighbour[XGFX_VALUE_SIZE], const char *path, const char *extensions, int direction);

#endif
