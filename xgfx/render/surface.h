/* Joins an object's style with its model's materials. */
#ifndef XGFX_RENDER_SURFACE_H
#define XGFX_RENDER_SURFACE_H

#include "xgfx/render/pass.h"

/* Appends a surface for each material, then one for lines and one for points if there are any. False if memory ran
 * out. */
bool xgfx_pass_add_surfaces(xgfx_pass *pass, xgfx_part *part, const xgfx_model *model, xgfx_texture_cache *textures);

#endif
