/* A model: a mesh with its materials and their images. */
#ifndef XGFX_SCENE_MODEL_H
#define XGFX_SCENE_MODEL_H

#include "xgfx/geometry/mesh.h"
#include "xgfx/image/image.h"

/* An image on a surface, looked up at uv * scale + offset. */
typedef struct xgfx_map {
    int image; /* an index into the model's images, or -1 for none */
    xgfx_vec2 scale, offset;
    bool clamp; /* to the edge; otherwise the image repeats */
    XGFX_ROOM(2);
} xgfx_map;

/* Colours are stored values, like texels: the renderer decodes them. Start from xgfx_material_default. */
typedef struct xgfx_material {
    char name[64];
    xgfx_rgb color;    /* Kd */
    xgfx_rgb specular; /* Ks; tints the highlight */
    xgfx_rgb emission; /* Ke */
    float shininess;   /* Ns; 0 leaves it to the viewer */
    float opacity;     /* d */
    float refraction;  /* Ni */
    xgfx_map color_map;
    xgfx_map bump_map;
    float bump_strength;
    XGFX_ROOM(16);
} xgfx_material;

/* Zero is the empty model. One without materials is drawn with the default material. */
typedef struct xgfx_model {
    xgfx_mesh mesh;
    size_t material_count;
    xgfx_material *materials;
    size_t image_count;
    xgfx_image *images;

    /* The file's coordinates are position + origin. It is zero unless the model lies so far from there that floats
     * would lose its detail. */
    double origin[3];
    XGFX_ROOM(8);
} xgfx_model;

/* White, opaque and without maps. */
XGFX_API xgfx_material xgfx_material_default(void);

/* Frees the mesh, the images and both arrays, and leaves the model empty. */
XGFX_API void xgfx_model_release(xgfx_model *model);

#endif
