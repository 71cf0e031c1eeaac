/* The model formats. A reader fills the builder from its input, and leaves finishing to the caller. */
#ifndef XGFX_IO_READERS_H
#define XGFX_IO_READERS_H

#include "xgfx/io/builder.h"
#include "xgfx/io/format.h"

bool xgfx_obj_read(xgfx_builder *builder);
bool xgfx_stl_read(xgfx_builder *builder);
bool xgfx_ply_read(xgfx_builder *builder);
bool xgfx_off_read(xgfx_builder *builder);
bool xgfx_assimp_read(xgfx_builder *builder, xgfx_identity identity);

/* xgfx_model_load for an open input that has been identified. The error does not have the path yet. */
bool xgfx_model_read(xgfx_model *model, xgfx_input *input, xgfx_identity identity, xgfx_error *error);

#endif
