/* glTF, FBX, COLLADA and 3MF through Assimp. assimp.c has it read the file, assimp_material.c and assimp_scene.c hand
 * the result to the builder. */
#ifndef XGFX_IO_ASSIMP_H
#define XGFX_IO_ASSIMP_H

#include <assimp/cimport.h>
#include <assimp/scene.h>

#include "xgfx/io/builder.h"

typedef struct xgfx_assimp {
    xgfx_builder *builder;
    const struct aiScene *scene;
    bool linear_colors; /* glTF has linear light where the others have stored values */

    /* The library is opened only when a file needs it: linking it would add its start-up to every run. */
    __typeof__(aiImportFileEx) *import;
    __typeof__(aiReleaseImport) *release;
    __typeof__(aiGetErrorString) *last_error;
    __typeof__(aiGetMaterialFloatArray) *get_floats;
    __typeof__(aiGetMaterialIntegerArray) *get_integers;
    __typeof__(aiGetMaterialString) *get_string;
} xgfx_assimp;

/* In this order. */
bool xgfx_assimp_add_materials(const xgfx_assimp *assimp);
bool xgfx_assimp_add_meshes(const xgfx_assimp *assimp);

/* Which of a mesh's sets of texture coordinates the colour map of that material uses. */
unsigned xgfx_assimp_uv_set(const xgfx_assimp *assimp, unsigned material);

static inline xgfx_rgb xgfx_assimp_color(const xgfx_assimp *assimp, xgfx_rgb color)
{
    return xgfx_rgb_encode(color, assimp->linear_colors ? XGFX_GAMMA_SRGB : 1);
}

#endif
