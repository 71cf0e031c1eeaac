/* Shading: where each pixel is in its primitive, and the position, normal and colour there. */
#include "xgfx/render/kernels/kernels.h"

/* A corner in homogeneous coordinates, with the pixel as the origin. */
INLINE floats3 seen_from(const xgfx_view_volume *view, floats4 corner, floats2 pixel)
{
    const floats w = view_w(view, corner.z);
    return (floats3){(corner.x - pixel.x) * w, (corner.y - pixel.y) * w, w};
}

/* The pixel is the mix of corners whose x and y are 0. Corner a's share of it is proportional to the w of b x c, and
 * the x and y of that product are its derivatives (Olano and Greer, 1997). This is perspective-correct as it stands,
 * and holds for corners behind the eye too, so clipped triangles need no new attributes. */
STAGE(locate)
{
    const xgfx_view_volume *view = &work->pass->view;
    const floats4 first = load_corner(work->screen, packet, 0);
    const floats4 second = load_corner(work->screen, packet, 1);
    const floats4 third = load_corner(work->screen, packet, 2);
    const floats3 a = seen_from(view, first, packet->pixel), b = seen_from(view, second, packet->pixel);
    floats3 c = seen_from(view, third, packet->pixel);
    if (packet->surface->kind == XGFX_LINE) /* a third corner, infinitely far off to the side */
        c = (floats3){first.y - second.y, second.x - first.x, splat(0)};
    const floats3 of_b = cross3(c, a), of_c = packet->surface->kind == XGFX_LINE ? (floats3){0} : cross3(a, b);
    const floats3 total = add3(cross3(b, c), add3(of_b, of_c));
    const floats scale = 1 / total.z;
    const floats2 weights = {of_b.z * scale, of_c.z * scale};
    packet->per_x = (floats2){(of_b.x - weights.x * total.x) * scale, (of_c.x - weights.y * total.x) * scale};
    packet->per_y = (floats2){(of_b.y - weights.x * total.y) * scale, (of_c.y - weights.y * total.y) * scale};
    packet->weights = (floats2){clamp(weights.x, -1, 2), clamp(weights.y, -1, 2)};
    packet->depth = blend(first.z, second.z, third.z, packet->weights);
}

/* The edges are scaled first: the square of their product's length would be a fourth power, and soon out of range. */
INLINE floats3 face_normal(const xgfx_work *work, const struct packet *packet)
{
    const xgfx_vec4 *positions = work->varyings[0];
    const floats3 a = first3(load_corner(positions, packet, 0));
    const floats3 b = first3(load_corner(positions, packet, 1));
    const floats3 c = first3(load_corner(positions, packet, 2));
    const floats sign = splat(packet->surface->part->mirrored ? -1 : 1);
    return cross3(scale3(normalize3(subtract3(b, a)), sign), subtract3(c, a));
}

STAGE(interpolate)
{
    const xgfx_surface *surface = packet->surface;
    packet->color = splat_rgb(surface->color);
    packet->alpha = splat(surface->opacity);
    if (surface->part->mesh->colors) {
        const floats4 color = blend_vertices(work->colors, packet);
        packet->color = multiply3(packet->color, first3(color));
        if (surface->part->style->vertex_alpha)
            packet->alpha *= clamp(color.w, 0, 1);
    }
    packet->position = unproject(&work->pass->view, packet->pixel.x, packet->pixel.y, packet->depth);

    const xgfx_shading shading = surface->shading;
    if (shading != XGFX_SHADING_PHONG && shading != XGFX_SHADING_FLAT && shading != XGFX_SHADING_NORMALS)
        return;
    const floats3 normal = xgfx_part_is_faceted(surface->part) ? face_normal(work, packet)
                                                               : first3(blend_vertices(work->varyings[0], packet));
    packet->normal = scale3(normal, negate_where(packet->back, inverse_length(normal)));
}
