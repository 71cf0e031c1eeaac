/* Shading: from C to the surface's colour, by its shading mode. */
#include "xgfx/render/kernels/kernels.h"
#include "xgfx/render/kernels/transfer.h"

/* The diffuse and the highlight sum of the side that is seen. */
INLINE floats2 interpolate_channel(const xgfx_vec4 *varyings, const struct packet *packet)
{
    const floats4 sides = blend_vertices(varyings, packet);
    return (floats2){choose(packet->back, sides.z, sides.x), choose(packet->back, sides.w, sides.y)};
}

INLINE struct light_sums interpolate_light(const xgfx_work *work, const struct packet *packet)
{
    const floats2 red = interpolate_channel(work->varyings[0], packet);
    const floats2 green = work->channels == 1 ? red : interpolate_channel(work->varyings[1], packet);
    const floats2 blue = work->channels == 1 ? red : interpolate_channel(work->varyings[2], packet);
    return (struct light_sums){{red.x, green.x, blue.x}, {red.y, green.y, blue.y}};
}

INLINE floats3 centroid(const xgfx_work *work, const struct packet *packet)
{
    floats3 sum = {0};
    for (int i = 0; i < 3; i++)
        sum = add3(sum, first3(load_corner(work->varyings[0], packet, i)));
    return scale3(sum, splat(1.0F / 3));
}

/* C (ka + kd diffuse) + ks highlight + emission */
INLINE floats3 lit_color(const xgfx_work *work, const struct packet *packet)
{
    const xgfx_surface *surface = packet->surface;
    const xgfx_style *style = surface->part->style;
    struct light_sums sums;
    if (surface->shading == XGFX_SHADING_GOURAUD) {
        sums = interpolate_light(work, packet);
    } else if (surface->shading == XGFX_SHADING_FLAT) {
        const floats3 middle = centroid(work, packet);
        gather_light(work, surface, &middle, &packet->position, &packet->normal, &sums);
    } else {
        gather_light(work, surface, &packet->position, &packet->position, &packet->normal, &sums);
    }
    floats3 light = add_scaled3(splat_rgb(xgfx_rgb_gray(style->ambient)), sums.diffuse, splat(style->diffuse));
    if (surface->reflection > 0) {
        const floats3 ray = reflect3(toward_eye(&work->pass->view, packet->position), packet->normal);
        floats4 mirrored;
        sample_environment(work->pass, &ray, &mirrored);
        light = mix3(light, first3(mirrored), splat(surface->reflection));
    }
    const floats3 added = add3(multiply3(splat_rgb(surface->specular), sums.highlight), splat_rgb(surface->emission));
    return add3(multiply3(packet->color, light), added);
}

static void show_as_color(const xgfx_pass *pass, struct packet *packet)
{
    const floats gray = (pass->view.far - packet->depth) / (pass->view.far - pass->view.near);
    const floats3 stored = packet->surface->shading == XGFX_SHADING_DEPTH
                               ? (floats3){gray, gray, gray}
                               : add_scaled3(splat_rgb(xgfx_rgb_gray(0.5F)), packet->normal, splat(0.5F));
    const float gamma = pass->scene->input_gamma;
    packet->color = (floats3){decode(clamp(stored.x, 0, 1), gamma), decode(clamp(stored.y, 0, 1), gamma),
                              decode(clamp(stored.z, 0, 1), gamma)};
}

STAGE(apply_light)
{
    const xgfx_shading shading = packet->surface->shading;
    if (shading == XGFX_SHADING_NORMALS || shading == XGFX_SHADING_DEPTH)
        show_as_color(work->pass, packet);
    const floats3 color = xgfx_shading_is_lit(shading) ? lit_color(work, packet) : packet->color;
    packet->color = (floats3){clamp(color.x, 0, 1), clamp(color.y, 0, 1), clamp(color.z, 0, 1)};
}
