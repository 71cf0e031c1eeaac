/* Stage 1: projects vertices, and works out what shading will interpolate. */
#include <string.h>

#include "xgfx/render/kernels/kernels.h"

/* A vector's worth of a part's vertices; the last group may be short. */
struct group {
    size_t first, count;
    size_t slot; /* of the first, in the work's arrays */
};

/* Each load takes 16 bytes for an item of 12, so the mesh's last items go through a longer copy. */
INLINE floats3 load_vectors(const xgfx_mesh *mesh, const xgfx_vec3 *items, struct group group)
{
    xgfx_vec3 padded[LANES + 1];
    const xgfx_vec3 *source = items + group.first;
    if (group.first + LANES >= mesh->vertex_count) {
        memset(padded, 0, sizeof padded);
        source = memcpy(padded, source, group.count * sizeof *items);
    }
    return first3(load4_in_order(source, sizeof *items));
}

INLINE void store_group(void *items, struct group group, floats4 value)
{
    xgfx_vec4 *target = (xgfx_vec4 *)items + group.slot, all[LANES];
    store4(group.count == LANES ? target : all, value);
    if (group.count < LANES)
        memcpy(target, all, group.count * sizeof *all);
}

/* Rounds after each step, as xgfx_mat4_point does: a last bit could move a vertex to the next subpixel. */
INLINE floats exact_row(const float row[4], floats3 v)
{
    return rounded(row[0] * v.x) + rounded(row[1] * v.y) + rounded(row[2] * v.z) + row[3];
}

INLINE floats snap(floats pixels)
{
    return to_floats(to_nearest_ints(pixels * (float)XGFX_SUBPIXELS)) * (1.0F / XGFX_SUBPIXELS);
}

/* xgfx_project_vertex, to the bit. */
INLINE floats4 project(const xgfx_pass *pass, const xgfx_part *part, floats3 position)
{
    const xgfx_view_volume *view = &pass->view;
    const floats seen_x = exact_row(part->to_view.at[0], position), seen_y = exact_row(part->to_view.at[1], position);
    const floats seen_z = exact_row(part->to_view.at[2], position), smallest = splat(xgfx_smallest_depth(view));
    const floats depth = choose(absolute(seen_z) < smallest, -smallest, seen_z);
    const floats w = view_w(view, depth), x = seen_x / w, y = seen_y / w;
    const float width = (float)view->width, height = (float)view->height;
    const ints in_band = (absolute(x - width / 2) < XGFX_GUARD_BAND) & (absolute(y - height / 2) < XGFX_GUARD_BAND);
    ints outcode = ((seen_x < 0) & XGFX_OUT_LEFT) | ((seen_x > width * w) & XGFX_OUT_RIGHT) |
                   ((seen_y < 0) & XGFX_OUT_TOP) | ((seen_y > height * w) & XGFX_OUT_BOTTOM) |
                   ((depth < view->near) & XGFX_OUT_NEAR) | ((depth > view->far) & XGFX_OUT_FAR) |
                   (~in_band & XGFX_OUT_GUARD_BAND);
    if (part->cut) {
        const float plane[] = {part->section.x, part->section.y, part->section.z, part->section.w};
        outcode |= (exact_row(plane, (floats3){seen_x, seen_y, depth}) > 0) & XGFX_OUT_SECTION;
    }
    const ints on_grid = (outcode & (XGFX_OUT_NEAR | XGFX_OUT_GUARD_BAND)) == 0;
    return (floats4){choose(on_grid, snap(x), x), choose(on_grid, snap(y), y), depth, (floats)outcode};
}

/* Which side of a vertex is seen depends on the triangle, so both are lit. */
static void light_vertices(const xgfx_work *work, const xgfx_part *part, struct group group, const floats3 *position,
                           const floats3 *normal)
{
    const xgfx_surface *surface = &work->pass->surfaces[part->first_surface];
    const floats3 flipped = scale3(*normal, splat(-1));
    struct light_sums front, behind;
    const struct light_sums *back = part->culls ? &front : &behind;
    gather_light(work, surface, position, position, normal, &front);
    if (!part->culls)
        gather_light(work, surface, position, position, &flipped, &behind);
    store_group(work->varyings[0], group,
                (floats4){front.diffuse.x, front.highlight.x, back->diffuse.x, back->highlight.x});
    if (work->channels == 1)
        return;
    store_group(work->varyings[1], group,
                (floats4){front.diffuse.y, front.highlight.y, back->diffuse.y, back->highlight.y});
    store_group(work->varyings[2], group,
                (floats4){front.diffuse.z, front.highlight.z, back->diffuse.z, back->highlight.z});
}

INLINE void write_varyings(const xgfx_work *work, const xgfx_part *part, struct group group, floats3 position)
{
    const floats3 value =
        xgfx_part_is_faceted(part)
            ? transform_point(&part->to_world, position)
            : normalize3(transform_direction(&part->for_normals, load_vectors(part->mesh, part->mesh->normals, group)));
    if (part->shading == XGFX_SHADING_GOURAUD) {
        const floats3 in_world = transform_point(&part->to_world, position), normal = value;
        light_vertices(work, part, group, &in_world, &normal);
    } else {
        store_group(work->varyings[0], group, (floats4){value.x, value.y, value.z, splat(0)});
    }
}

static void decode_colors(const xgfx_work *work, const xgfx_part *part, size_t first, size_t end)
{
    for (size_t i = first; i < end; i++) {
        const xgfx_rgba color = xgfx_decoder_read(&work->pass->decoder, part->mesh->colors[i]);
        work->colors[part->first_vertex + i] = (xgfx_vec4){color.rgb.red, color.rgb.green, color.rgb.blue, color.alpha};
    }
}

void transform_vertices(const xgfx_work *work, const xgfx_part *part, size_t first, size_t end)
{
    const bool varies = xgfx_part_has_varyings(work, part);
    for (size_t i = first; i < end; i += LANES) {
        const struct group group = {i, end - i < LANES ? end - i : LANES, part->first_vertex + i};
        const floats3 position = load_vectors(part->mesh, part->mesh->positions, group);
        store_group(work->screen, group, project(work->pass, part, position));
        if (varies)
            write_varyings(work, part, group, position);
    }
    if (work->colors && part->mesh->colors)
        decode_colors(work, part, first, end);
}
