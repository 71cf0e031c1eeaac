/* Seeded scenes that use every feature of the renderer. */
#ifndef XGFX_TESTS_RENDER_RANDOM_SCENE_H
#define XGFX_TESTS_RENDER_RANDOM_SCENE_H

#include "tests/render/stage.h"

enum { RANDOM_OBJECTS = 3 };

/* It points into itself. */
struct random_scene {
    xgfx_scene scene;
    xgfx_object objects[RANDOM_OBJECTS];
    xgfx_model models[RANDOM_OBJECTS];
    xgfx_image environment;
    int width, height;
};

void random_scene_make(struct random_scene *made, uint64_t seed);
void random_scene_release(struct random_scene *made);

#endif
