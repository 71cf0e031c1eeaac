/* The subject of a 3D lab: the FILE or the built-in models, and what it takes to draw them. A lab that keeps more has
 * a struct of its own that begins with this one. */
#ifndef XGFX_DEMOS_SOLID_EXHIBIT_H
#define XGFX_DEMOS_SOLID_EXHIBIT_H

#include "demos/solid/ground.h"
#include "demos/solid/studio.h"

enum { MAX_MODELS = 9 };

struct exhibit {
    xgfx_model models[MAX_MODELS]; /* a FILE is the first and only one */
    size_t model_count;
    bool built_in;
    struct extent extent; /* of all the models */

    xgfx_model ball, cube; /* props, from -1 to 1 */

    /* Only `draw` and `report` change these. */
    struct ground ground;
    struct studio studio;
};

/* Makes the built-in models. The props are ready, and `model_count` is 1. Unless it gives the extent a radius, that is
 * measured afterwards. */
typedef bool exhibit_builder(struct exhibit *exhibit, xgfx_error *error);

/* For a lab's `load`: `size` zeroed bytes that begin with an exhibit. Without a path, `build` is called if there is
 * one. NULL on failure. */
void *exhibit_load(size_t size, const char *path, exhibit_builder *build, const xgfx_monitor *monitor,
                   xgfx_error *error);

/* Frees all those bytes. Takes NULL. */
void exhibit_release(void *subject);

/* look_object, with the `texture` parameter's image. Fails the frame if that cannot be read. */
xgfx_object exhibit_object(const struct look *look, const xgfx_model *model, xgfx_frame *frame);

#endif
