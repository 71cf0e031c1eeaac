/* Assimp's materials and their textures. */
#include <stdio.h>

#include "xgfx/base/limits.h"
#include "xgfx/base/path.h"
#include "xgfx/io/assimp.h"
#include "xgfx/io/materials.h"
#include "xgfx/math/scalar.h"

/* A material's property is known by a name, a kind of texture and an index; Assimp's macros expand to all three. */
struct key {
    const char *name;
    unsigned type, index;
};

#define KEY(...) ((struct key){__VA_ARGS__})

struct source {
    const xgfx_assimp *assimp;
    const struct aiMaterial *material;
};

/* Leaves the values as they are unless it gets them all. */
static bool get_floats(struct source source, struct key key, float *values, unsigned count)
{
    ai_real got[4];
    unsigned got_count = count;
    if (source.assimp->get_floats(source.material, key.name, key.type, key.index, got, &got_count) != AI_SUCCESS ||
        got_count != count)
        return false;
    for (unsigned i = 0; i < count; i++)
        values[i] = xgfx_clamp((float)got[i], -XGFX_MAX_MATERIAL_VALUE, XGFX_MAX_MATERIAL_VALUE);
    return true;
}

static int get_integer(struct source source, struct key key)
{
    int value = 0;
    source.assimp->get_integers(source.material, key.name, key.type, key.index, &value, &(unsigned){1});
    return value;
}

/* Empty if there is none. */
static const char *get_string(struct source source, struct key key, struct aiString *string)
{
    return source.assimp->get_string(source.material, key.name, key.type, key.index, string) == AI_SUCCESS
               ? string->data
               : "";
}

static void get_scalar(struct source source, struct key key, float *value, float high)
{
    if (get_floats(source, key, value, 1))
        *value = xgfx_clamp(*value, 0, high);
}

static void get_color(struct source source, struct key key, xgfx_rgb *color)
{
    float values[3];
    if (get_floats(source, key, values, 3))
        *color = xgfx_assimp_color(source.assimp, (xgfx_rgb){values[0], values[1], values[2]});
}

/* An image inside the file is named "*" and its index, or by the file that it once was. Returns the index or -1. */
static long find_embedded(const struct aiScene *scene, const char *name)
{
    if (*name == '*') {
        const long index = strtol(name + 1, NULL, 10);
        return index >= 0 && index < (long)scene->mNumTextures ? index : -1;
    }
    for (unsigned i = 0; i < scene->mNumTextures; i++)
        if (strcmp(xgfx_path_name(scene->mTextures[i]->mFilename.data), xgfx_path_name(name)) == 0)
            return (long)i;
    return -1;
}

static bool add_image(const xgfx_assimp *assimp, const char *name, int *image)
{
    xgfx_builder *builder = assimp->builder;
    const long index = find_embedded(assimp->scene, name);
    const struct aiTexture *texture = index >= 0 ? assimp->scene->mTextures[index] : NULL;
    if (!texture || texture->mHeight != 0) /* a height of 0 marks the bytes of an image file, as all our formats have */
        return xgfx_add_texture_file(builder, builder->input->path, name, image);
    char label[XGFX_PATH_SIZE + 32];
    snprintf(label, sizeof label, "%s: image %ld", builder->input->path, index);
    xgfx_input input;
    xgfx_input_from_memory(&input, label, (const uint8_t *)texture->pcData, texture->pcData ? texture->mWidth : 0);
    return xgfx_add_texture(builder, &input, image);
}

static bool get_map(struct source source, enum aiTextureType type, xgfx_map *map)
{
    struct aiString string;
    const char *name = get_string(source, KEY(AI_MATKEY_TEXTURE(type, 0)), &string);
    if (!*name)
        return true;
    float transform[4];
    if (get_floats(source, KEY(AI_MATKEY_UVTRANSFORM(type, 0)), transform, 4)) {
        map->offset = (xgfx_vec2){transform[0], transform[1]};
        map->scale = (xgfx_vec2){transform[2], transform[3]};
    }
    map->clamp = get_integer(source, KEY(AI_MATKEY_MAPPINGMODE_U(type, 0))) == aiTextureMapMode_Clamp &&
                 get_integer(source, KEY(AI_MATKEY_MAPPINGMODE_V(type, 0))) == aiTextureMapMode_Clamp;
    return add_image(source.assimp, name, &map->image);
}

static bool add_material(struct source source)
{
    struct aiString string;
    xgfx_material *material =
        xgfx_add_material(source.assimp->builder, get_string(source, KEY(AI_MATKEY_NAME), &string));
    if (!material)
        return false;
    get_color(source, KEY(AI_MATKEY_COLOR_DIFFUSE), &material->color);
    get_color(source, KEY(AI_MATKEY_COLOR_SPECULAR), &material->specular);
    get_scalar(source, KEY(AI_MATKEY_SHININESS), &material->shininess, XGFX_MAX_MATERIAL_VALUE);
    get_scalar(source, KEY(AI_MATKEY_REFRACTI), &material->refraction, XGFX_MAX_MATERIAL_VALUE);
    if (!*get_string(source, KEY(AI_MATKEY_TEXTURE_EMISSIVE(0)), &string)) /* its factor alone would light up all */
        get_color(source, KEY(AI_MATKEY_COLOR_EMISSIVE), &material->emission);
    if (strcmp(get_string(source, KEY("$mat.gltf.alphaMode", 0, 0), &string), "OPAQUE") != 0)
        get_scalar(source, KEY(AI_MATKEY_OPACITY), &material->opacity, 1);
    return get_map(source, aiTextureType_DIFFUSE, &material->color_map) &&
           (material->color_map.image >= 0 || get_map(source, aiTextureType_BASE_COLOR, &material->color_map)) &&
           get_map(source, aiTextureType_HEIGHT, &material->bump_map);
}

/* Assimp makes up a material for a file that has none. That is better left to the viewer. */
static bool is_made_up(struct source source)
{
    struct aiString string;
    return strcmp(get_string(source, KEY(AI_MATKEY_NAME), &string), AI_DEFAULT_MATERIAL_NAME) == 0 &&
           !*get_string(source, KEY(AI_MATKEY_TEXTURE_DIFFUSE(0)), &string);
}

bool xgfx_assimp_add_materials(const xgfx_assimp *assimp)
{
    const struct aiScene *scene = assimp->scene;
    if (scene->mNumMaterials == 1 && is_made_up((struct source){assimp, scene->mMaterials[0]}))
        return true;
    for (unsigned i = 0; i < scene->mNumMaterials; i++)
        if (!add_material((struct source){assimp, scene->mMaterials[i]}))
            return false;
    return true;
}

unsigned xgfx_assimp_uv_set(const xgfx_assimp *assimp, unsigned material)
{
    if (material >= assimp->scene->mNumMaterials)
        return 0;
    const struct source source = {assimp, assimp->scene->mMaterials[material]};
    const int set = get_integer(source, KEY(AI_MATKEY_UVWSRC_DIFFUSE(0)));
    return set > 0 && set < AI_MAX_NUMBER_OF_TEXTURECOORDS ? (unsigned)set : 0;
}
