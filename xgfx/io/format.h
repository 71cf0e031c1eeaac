/* What a file is. */
#ifndef XGFX_IO_FORMAT_H
#define XGFX_IO_FORMAT_H

#include "xgfx/base/input.h"

typedef enum xgfx_file_format {
    XGFX_FORMAT_OTHER, /* of no use to us, though it may have a description */
    XGFX_FORMAT_PNG,
    XGFX_FORMAT_JPEG,
    XGFX_FORMAT_PNM,
    XGFX_FORMAT_OBJ,
    XGFX_FORMAT_STL,
    XGFX_FORMAT_PLY,
    XGFX_FORMAT_OFF,
    XGFX_FORMAT_ASSIMP,
} xgfx_file_format;

typedef struct xgfx_identity {
    xgfx_file_format format;
    const char *description; /* completes "this is …"; NULL if nothing is known */
    const char *extension;   /* the usual one; Assimp picks its importer by it */
} xgfx_identity;

/* By content, and where that says nothing, by extension. */
xgfx_identity xgfx_identify(const xgfx_input *input);

/* Fails, saying what the file is instead of the `wanted` "a model" or "an image", or else which extensions we read. */
bool xgfx_refuse(const xgfx_input *input, xgfx_identity identity, const char *wanted, const char *extensions,
                 xgfx_error *error);

/* Whether the size is the 84 + 50 x count that the header of a binary STL file promises. */
bool xgfx_has_binary_stl_size(const xgfx_input *input);

#endif
