/* The texture lab's parts. texture.c has the parameters and the page, scene.c what each effect draws, images.c the
 * built-in images, insets.c texture space and the read-outs, and warp.c the flat warp. */
#ifndef XGFX_DEMOS_LABS_TEXTURE_TEXTURE_H
#define XGFX_DEMOS_LABS_TEXTURE_TEXTURE_H

#include "demos/kit/kit.h"
#include "demos/solid/ground.h"
#include "demos/solid/studio.h"
#include "xgfx/render/explain.h"

enum effect { COLOR, BUMP, DISPLACEMENT, TRANSPARENCY, SPHERE_MAP, CUBE_MAP, SHADOW_MAP, MIRROR, SOLID, WARP };
enum texture_view { VIEW_FOOTPRINT, VIEW_LEVELS, VIEW_AFFINE };
enum shape { SHAPE_PLANE, SHAPE_SPHERE, SHAPE_TORUS, SHAPE_KNOT, SHAPE_AUTO, SHAPES = SHAPE_AUTO };
enum picture { CARD, STAINED, BRICKS, BALL, CUBE, SLICES, PICTURES };

struct texture_lab {
    struct camera_controls camera;
    struct look look;
    enum effect effect;
    enum texture_view view;
    enum shape shape;
    xgfx_wrap wrap;
    xgfx_combine combine;
    xgfx_mapping mapping;
    xgfx_projector along;
    int pattern; /* xgfx_solid_texture, less 1 */
    float repeat, strength;
    xgfx_vec2 probe;
    xgfx_vec2 from_a, from_b, from_c, from_d, to_a, to_b, to_c, to_d;
    bool has_file; /* not a parameter */
};

struct texture_subject {
    xgfx_model models[SHAPES]; /* a file is the first and only one */
    struct extent extents[SHAPES];
    bool has_file;
    struct ground ground;
    xgfx_image pictures[PICTURES];
    struct studio studio;
};

/* A scene with all that it points at. */
struct staging {
    xgfx_scene scene;
    xgfx_object objects[2];
    xgfx_model model;
    xgfx_material material;
    xgfx_image image;
    xgfx_vec3 *displaced; /* to be freed */
};

bool pictures_paint(xgfx_image pictures[PICTURES], xgfx_error *error);

/* The user's image, or the built-in one that suits the effect. NULL on failure. */
const xgfx_image *effect_image(const struct texture_lab *shown, xgfx_frame *frame);
bool effect_has_floor(enum effect effect);
bool effect_stage(struct staging *staging, const struct texture_lab *shown, xgfx_frame *frame);

void insets_draw(struct page *page, xgfx_rect area, const struct texture_lab *shown, const struct staging *staging,
                 const xgfx_explanation *why);
void warp_draw(struct page *page, const struct texture_lab *shown);

#endif
