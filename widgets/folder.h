/* The model of the file dialog: a folder's entries, and where a typed name leads. */
#ifndef XGFX_WIDGETS_FOLDER_H
#define XGFX_WIDGETS_FOLDER_H

#include "xgfx/base/error.h"
#include "xgfx/base/path.h"

typedef struct xgfx_listing {
    char **names; /* folders first, with a '/' at the end; each part sorted as a person would */
    int count;
    size_t capacity;
} xgfx_listing;

/* Leaves out hidden entries, and files with none of the extensions ("png|ppm"; NULL for all). "../" comes first,
 * except in the root. */
bool xgfx_listing_read(xgfx_listing *listing, const char *folder, const char *extensions, xgfx_error *error);
void xgfx_listing_release(xgfx_listing *listing);

/* The path of `name` seen from `folder`, where "~" is the home folder. False if it is too long. */
bool xgfx_path_join(char path[XGFX_PATH_SIZE], const char *folder, const char *name);

#endif
