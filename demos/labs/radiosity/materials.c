/* What the materials of a model emit and reflect. */
#include <stdio.h>
#include <string.h>
#include <strings.h>

#include "demos/labs/radiosity/radiosity.h"
#include "xgfx/base/memory.h"

/* White would reflect all the light. */
bool radiosity_complete_materials(xgfx_model *model, xgfx_error *error)
{
    if (model->material_count > 0)
        return true;
    free(model->materials);
    free(model->mesh.materials);
    model->mesh.materials = NULL;
    model->materials = xgfx_allocate(1, sizeof *model->materials, error);
    if (!model->materials)
        return false;
    model->materials[model->material_count++] = xgfx_material_default();
    model->materials->color = xgfx_rgb_gray(0.9F);
    return true;
}

/* Without a name, a model in which nothing emits is lit by materials that are called lights. */
static bool is_emitter(const xgfx_model *model, const xgfx_material *material, const char *name)
{
    if (name[0])
        return strcmp(material->name, name) == 0;
    if (strcasecmp(material->name, "light") != 0 && strcasecmp(material->name, "lamp") != 0)
        return false;
    for (size_t i = 0; i < model->material_count; i++)
        if (xgfx_rgb_mean(model->materials[i].emission) > 0)
            return false;
    return true;
}

bool radiosity_has_emitter(const xgfx_model *model, const char *name)
{
    for (size_t i = 0; i < model->material_count; i++)
        if (xgfx_rgb_mean(model->materials[i].emission) > 0 || is_emitter(model, &model->materials[i], name))
            return true;
    return false;
}

bool radiosity_check_emitter(const xgfx_model *model, const char *name, xgfx_error *error)
{
    char names[256] = "";
    for (size_t i = 0; i < model->material_count; i++) {
        if (!name[0] || is_emitter(model, &model->materials[i], name))
            return true;
        const size_t length = strlen(names);
        snprintf(names + length, sizeof names - length, "%s%s", length > 0 ? ", " : "", model->materials[i].name);
    }
    return XGFX_FAIL(error, XGFX_ERROR_USAGE, "emitter: no material is called '%s'; the model has %s", name,
                     names[0] ? names : "none with a name");
}

/* Of up to 64 x 64 texels, in linear light. */
static xgfx_rgb mean_texel(const xgfx_image *image, float gamma)
{
    const int across = xgfx_min_int(image->width, 64), down = xgfx_min_int(image->height, 64);
    xgfx_rgb sum = {0};
    for (int i = 0; i < across * down; i++) {
        const xgfx_pixel texel =
            xgfx_image_row(image, i / across * image->height / down)[i % across * image->width / across];
        sum = xgfx_rgb_add(sum, xgfx_rgb_decode(xgfx_rgb_from_pixel(texel), gamma));
    }
    return xgfx_rgb_scale(sum, 1 / (float)(across * down));
}

/* Ke is a stored colour times a strength. */
xgfx_matte radiosity_matte(const xgfx_model *model, const xgfx_material *material, const struct room_settings *settings)
{
    const xgfx_rgb given = material->emission;
    const float strength = fmaxf(fmaxf(given.red, given.green), fmaxf(given.blue, 1));
    xgfx_matte matte = {
        xgfx_rgb_decode(material->color, settings->gamma),
        xgfx_rgb_scale(xgfx_rgb_decode(xgfx_rgb_scale(given, 1 / strength), settings->gamma), strength)};
    if (is_emitter(model, material, settings->emitter))
        matte.emission = xgfx_rgb_gray(settings->emission);
    const int map = material->color_map.image;
    if (map >= 0 && (size_t)map < model->image_count && model->images[map].pixels && model->mesh.uvs)
        matte.reflectance = xgfx_rgb_multiply(matte.reflectance, mean_texel(&model->images[map], settings->gamma));
    return matte;
}
