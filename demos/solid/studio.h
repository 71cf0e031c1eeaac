/* What a 3D lab keeps from frame to frame: the renderer, and the images that its scenes point at. It belongs to
 * the thread that draws. Zero is ready for use. */
#ifndef XGFX_DEMOS_SOLID_STUDIO_H
#define XGFX_DEMOS_SOLID_STUDIO_H

#include "demos/solid/look.h"
#include "xgfx/render/renderer.h"

/* An image that a parameter names. */
struct image_file {
    char path[XGFX_VALUE_SIZE];
    xgfx_image image;
};

struct studio {
    xgfx_renderer *renderer;
    struct image_file texture;
    xgfx_image environment;
};

void studio_release(struct studio *studio);

/* All of these set the frame's error when they fail. */
xgfx_renderer *studio_renderer(struct studio *studio, xgfx_frame *frame);
bool studio_render(struct studio *studio, const xgfx_scene *scene, const xgfx_image *target, xgfx_frame *frame);

/* The image that the `texture` parameter names, loaded if the path has changed. NULL for an empty path, too. */
const xgfx_image *studio_texture(struct studio *studio, const char *path, xgfx_frame *frame);

/* A cube map of a photographer's studio, for shiny things to reflect. */
const xgfx_image *studio_environment(struct studio *studio, xgfx_frame *frame);

#endif
