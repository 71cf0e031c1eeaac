/* What the renderer's tests share: every way to draw, and small scenes made by hand. */
#ifndef XGFX_TESTS_RENDER_STAGE_H
#define XGFX_TESTS_RENDER_STAGE_H

#include "tests/support/test.h"
#include "xgfx/render/renderer.h"

/* The plain pipeline first, then the tuned one at each vector width. */
enum { PIPELINES = 4 };
extern const xgfx_render_options pipelines[PIPELINES];

/* With a renderer of its own. The caller releases the image. */
xgfx_image draw_scene(const xgfx_scene *scene, int width, int height, const xgfx_render_options *options);

/* A black scene with gamma 1, seen along -z so that (x, y) lands on pixel position (x, -y). */
xgfx_scene pixel_scene(int width, int height);

/* A rectangle of two triangles in a plane of constant z, facing +z, with uv from 0 to 1. It points into itself. */
struct sheet {
    xgfx_vec3 positions[4], normals[4];
    xgfx_vec2 uvs[4];
    xgfx_triangle triangles[2];
    xgfx_model model;
};

xgfx_object make_sheet(struct sheet *sheet, xgfx_vec2 low, xgfx_vec2 high, float z);

#endif
