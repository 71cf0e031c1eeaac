/* Shading: decals, mirrors, edges, the section's paint, and fog. */
#include "xgfx/render/kernels/kernels.h"

INLINE floats squared_distance(floats weight, floats per_x, floats per_y)
{
    return weight * weight / (per_x * per_x + per_y * per_y);
}

/* See edge_coverage of the plain pipeline. The three weights sum to 1, so their derivatives sum to 0. */
INLINE floats edge_coverage(const struct packet *packet)
{
    const floats2 weights = packet->weights, per_x = packet->per_x, per_y = packet->per_y;
    floats nearest = squared_distance(1 - weights.x - weights.y, per_x.x + per_x.y, per_y.x + per_y.y);
    nearest = minimum(squared_distance(weights.x, per_x.x, per_y.x), nearest);
    nearest = minimum(squared_distance(weights.y, per_x.y, per_y.y), nearest);
    return clamp(packet->surface->part->style->line_width / 2 + 0.5F - square_root(nearest), 0, 1);
}

static void add_mirror_image(const xgfx_image *image, struct packet *packet)
{
    ints pixels = {0};
    for (int lane = 0; lane < LANES; lane++) {
        const int x = xgfx_min_int((int)packet->pixel.x[lane], image->width - 1);
        pixels[lane] =
            (int32_t)(xgfx_image_row(image, xgfx_min_int((int)packet->pixel.y[lane], image->height - 1))[x] & 0xffffff);
    }
    const floats3 seen = {to_floats(pixels >> 16) / 255, to_floats(pixels >> 8 & 255) / 255,
                          to_floats(pixels & 255) / 255};
    packet->color = mix3(packet->color, multiply3(seen, seen), splat(packet->surface->part->style->mirror));
}

STAGE(apply_effects)
{
    const xgfx_pass *pass = work->pass;
    const xgfx_surface *surface = packet->surface;
    const xgfx_style *style = surface->part->style;
    if (style->combine != XGFX_COMBINE_MODULATE && xgfx_surface_has_texels(surface))
        packet->color = mix3(packet->color, first3(packet->texel),
                             style->combine == XGFX_COMBINE_DECAL ? packet->texel.w : splat(1));
    if (pass->mirror_image && style->mirror > 0)
        add_mirror_image(pass->mirror_image, packet);
    if (surface->shading == XGFX_SHADING_WIREFRAME)
        packet->alpha *= edge_coverage(packet);
    if (surface->edges)
        packet->color = mix3(packet->color, splat_rgb(surface->edge_color), edge_coverage(packet));
    if (pass->paints_inside && surface->part->cut)
        packet->color = choose3(packet->back, splat_rgb(pass->section_color), packet->color);
    const float start = pass->scene->fog_start, span = pass->scene->fog_end - start;
    if (span > 0) {
        const floats3 offset = subtract3(packet->position, splat3(pass->view.eye));
        const floats share = clamp((square_root(dot3(offset, offset)) - start) * (1 / span), 0, 1);
        packet->color = add_scaled3(scale3(packet->color, 1 - share), splat_rgb(pass->background), share);
    }
}
