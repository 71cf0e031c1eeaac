/* Model and image files. docs/formats.md lists what is read. Every error message starts with the path. All of these
 * may be called from any thread. */
#ifndef XGFX_IO_IO_H
#define XGFX_IO_IO_H

#include "xgfx/base/monitor.h"
#include "xgfx/scene/model.h"

/* Reads a model with its materials and textures, and gives it normals if it has triangles but no normals. Release it
 * with xgfx_model_release. A missing material or texture is only a warning. On failure the model is empty. */
XGFX_API bool xgfx_model_load(xgfx_model *model, const char *path, const xgfx_monitor *monitor, xgfx_error *error);

/* Reads PNG, JPEG or PNM. Release it with xgfx_image_release. On failure the image is empty. */
XGFX_API bool xgfx_image_load(xgfx_image *image, const char *path, xgfx_error *error);

/* Writes opaque PNG or binary PPM, by the extension; any other is XGFX_ERROR_USAGE. An existing file is replaced
 * atomically, and stays as it was on failure. A PNG carries `note` (UTF-8, may be NULL) along. */
XGFX_API bool xgfx_image_save(const xgfx_image *image, const char *path, const char *note, xgfx_error *error);

/* The text of a small text file as UTF-8 with "\n" line endings, whatever its byte-order mark and line endings were;
 * or, of a PNG, its note. Free it with free(). NULL on failure, as for a PNG without a note. */
XGFX_API char *xgfx_text_load(const char *path, xgfx_error *error);

/* Replaces the file atomically, like xgfx_image_save. */
XGFX_API bool xgfx_text_save(const char *text, const char *path, xgfx_error *error);

/* The extensions that this build reads, in lower case: "obj|stl|…". */
XGFX_API const char *xgfx_model_extensions(void);
XGFX_API const char *xgfx_image_extensions(void);

#endif
