/* A plane mirror shows what the camera's mirror image sees through it. That picture is drawn first, and the mirror then
 * takes from it the very pixels that it covers. */
#ifndef XGFX_RENDER_MIRROR_H
#define XGFX_RENDER_MIRROR_H

#include "xgfx/scene/scene.h"
#include "xgfx/scene/view.h"

/* That picture is stored with this gamma, so that squaring decodes it. */
#define XGFX_MIRROR_GAMMA 2.0F

/* The plane of the scene's first mirror, as a section that keeps the eye's side. False if there is no mirror. */
bool xgfx_find_mirror(const xgfx_scene *scene, const xgfx_view_volume *view, xgfx_vec4 *plane);
xgfx_view_volume xgfx_mirrored_view(const xgfx_view_volume *view, xgfx_vec4 plane);

#endif
