#include "demos/solid/studio.h"

#include <stdio.h>
#include <string.h>

#include "xgfx/color/rgb.h"
#include "xgfx/io/io.h"
#include "xgfx/scene/environment.h"

enum { ENVIRONMENT_SIDE = 96 };

void studio_release(struct studio *studio)
{
    xgfx_renderer_destroy(studio->renderer);
    xgfx_image_release(&studio->texture.image);
    xgfx_image_release(&studio->environment);
    *studio = (struct studio){0};
}

xgfx_renderer *studio_renderer(struct studio *studio, xgfx_frame *frame)
{
    if (!studio->renderer)
        studio->renderer = xgfx_renderer_create(&frame->error);
    return studio->renderer;
}

bool studio_render(struct studio *studio, const xgfx_scene *scene, const xgfx_image *target, xgfx_frame *frame)
{
    xgfx_render_options options = frame->options;
    if (target->pixels != frame->image.pixels)
        options.region = (xgfx_rect){0}; /* it is a part of the canvas, not of a pane */
    return studio_renderer(studio, frame) && xgfx_render(studio->renderer, scene, target, &options, &frame->error);
}

const xgfx_image *studio_texture(struct studio *studio, const char *path, xgfx_frame *frame)
{
    struct image_file *file = &studio->texture;
    if (!path[0])
        return NULL;
    if (strcmp(path, file->path) != 0) {
        xgfx_image loaded;
        if (!xgfx_image_load(&loaded, path, &frame->error))
            return NULL;
        if (studio->renderer)
            xgfx_renderer_forget_images(studio->renderer);
        xgfx_image_release(&file->image);
        file->image = loaded;
        snprintf(file->path, sizeof file->path, "%s", path);
    }
    return &file->image;
}

/* 1 well inside a rectangle of the sky, given by its middle and half its size in degrees, and 0 outside. */
static float soft_box(xgfx_orbit at, xgfx_vec2 middle, xgfx_vec2 half)
{
    const float inside =
        fminf(half.x - fabsf(remainderf(at.azimuth - middle.x, 360)), half.y - fabsf(at.elevation - middle.y));
    return xgfx_clamp(inside / 4, 0, 1);
}

static xgfx_rgb studio_light(xgfx_vec3 direction)
{
    const xgfx_orbit at = xgfx_camera_orbit(&(xgfx_camera){.eye = direction, .up = {0, 1, 0}});
    const xgfx_rgb ground = xgfx_rgb_mix((xgfx_rgb){0.3F, 0.27F, 0.25F}, (xgfx_rgb){0.16F, 0.17F, 0.2F}, -direction.y);
    const xgfx_rgb sky =
        xgfx_rgb_mix((xgfx_rgb){0.78F, 0.8F, 0.84F}, (xgfx_rgb){0.3F, 0.38F, 0.52F}, sqrtf(fmaxf(direction.y, 0)));
    const float lamps = soft_box(at, (xgfx_vec2){-20, 42}, (xgfx_vec2){32, 16}) +
                        soft_box(at, (xgfx_vec2){115, 30}, (xgfx_vec2){13, 24}) +
                        soft_box(at, (xgfx_vec2){-130, 35}, (xgfx_vec2){22, 12});
    const xgfx_rgb room = xgfx_rgb_mix(ground, sky, xgfx_clamp(direction.y * 12 + 0.5F, 0, 1));
    return xgfx_rgb_mix(room, xgfx_rgb_gray(1), lamps);
}

const xgfx_image *studio_environment(struct studio *studio, xgfx_frame *frame)
{
    xgfx_image *image = &studio->environment;
    if (image->pixels)
        return image;
    if (!xgfx_image_allocate(image, 6 * ENVIRONMENT_SIDE, ENVIRONMENT_SIDE, &frame->error))
        return NULL;
    for (int y = 0; y < image->height; y++)
        for (int x = 0; x < image->width; x++)
            xgfx_image_row(image, y)[x] =
                xgfx_pixel_from_rgb(studio_light(xgfx_cube_map_direction(x, y, ENVIRONMENT_SIDE)));
    return image;
}
