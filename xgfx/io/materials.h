/* Adding materials and their images to the model that is being built. */
#ifndef XGFX_IO_MATERIALS_H
#define XGFX_IO_MATERIALS_H

#include "xgfx/io/builder.h"

/* Appends a default material. The pointer holds until the next is added. NULL on failure. */
xgfx_material *xgfx_add_material(xgfx_builder *builder, const char *name);

/* Sets `image` to the index of the texture that the file `neighbour` calls `name`, which is loaded if it is new. It is
 * looked for beside that file, and then beside the model. One that is missing or unreadable is a warning, and has the
 * index -1. */
bool xgfx_add_texture_file(xgfx_builder *builder, const char *neighbour, const char *name, int *image);

/* The same for an open input. Textures with the same path are taken to be the same. */
bool xgfx_add_texture(xgfx_builder *builder, xgfx_input *input, int *image);

/* For a file that a model names: warns and is true, unless the failure should end the whole load. */
bool xgfx_tolerate(const xgfx_builder *builder, const xgfx_input *input, xgfx_error *failure);

/* Undoes what exporters write but no author means: a black colour under a texture, or a wholly invisible model. */
void xgfx_mend_materials(const xgfx_builder *builder);

#endif
