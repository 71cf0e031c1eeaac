/* The benchmark's peer: the same scene drawn by Mesa, through OSMesa. It knows one object with one optional texture,
 * one white light, a perspective camera, and the gammas 1 and sRGB. */
#ifndef XGFX_TESTS_BENCH_PEER_H
#define XGFX_TESTS_BENCH_PEER_H

#include "xgfx/scene/scene.h"

typedef struct peer peer;

/* Uploads the mesh and compiles shaders for just this scene. NULL if there is no Mesa, or it refuses. */
peer *peer_create(const xgfx_scene *scene, int width, int height);
void peer_destroy(peer *mesa);
const char *peer_name(const peer *mesa);

/* Returns when the frame is finished. */
void peer_draw(const peer *mesa, const xgfx_camera *camera);
void peer_read(const peer *mesa, const xgfx_image *image);

#endif
