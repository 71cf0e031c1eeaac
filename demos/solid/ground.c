#include "demos/solid/ground.h"

#include "demos/solid/space.h"
#include "xgfx/base/memory.h"
#include "xgfx/math/scalar.h"

enum {
    FLOOR_CELLS = 24,
    GRID_CELLS = 64, /* enough for the finest step to reach the rim */
    CHECKER_SIDE = 64,
};

static const float fade_radii = 2.9F; /* of the subject: where both have faded out */

xgfx_surface_sample level_square(float u, float v, const void *unused)
{
    (void)unused;
    return (xgfx_surface_sample){{2 * u - 1, 0, 1 - 2 * v}, {0, 1, 0}};
}

/* Opaque in the middle, and gone at `rim`. */
static void fade(const xgfx_mesh *mesh, float rim)
{
    for (size_t i = 0; i < mesh->vertex_count; i++) {
        const float opacity = xgfx_smoothstep((1 - xgfx_vec3_length(mesh->positions[i]) / rim) / 0.75F);
        mesh->colors[i] = (xgfx_pixel)lrintf(255 * opacity) << 24 | 0xffffff;
    }
}

static bool make_square(xgfx_mesh *mesh, int cells, xgfx_error *error)
{
    if (!xgfx_mesh_tessellate(mesh, level_square, NULL, cells, cells, error))
        return false;
    mesh->colors = xgfx_allocate(mesh->vertex_count, sizeof *mesh->colors, error);
    return mesh->colors != NULL;
}

static bool make_floor(xgfx_model *floor, xgfx_error *error)
{
    floor->materials = xgfx_allocate(1, sizeof *floor->materials, error);
    floor->images = xgfx_allocate(1, sizeof *floor->images, error);
    if (!floor->materials || !floor->images)
        return false;
    floor->material_count = floor->image_count = 1;
    floor->materials[0] = xgfx_material_default();
    floor->materials[0].color_map = (xgfx_map){.image = 0, .scale = {12, 12}};
    if (!make_square(&floor->mesh, FLOOR_CELLS, error) ||
        !xgfx_image_allocate(floor->images, CHECKER_SIDE, CHECKER_SIDE, error))
        return false;
    for (int y = 0; y < CHECKER_SIDE; y++)
        for (int x = 0; x < CHECKER_SIDE; x++)
            xgfx_image_row(floor->images, y)[x] =
                (x < CHECKER_SIDE / 2) == (y < CHECKER_SIDE / 2) ? 0xff7a808c : 0xff666c78;
    fade(&floor->mesh, 1);
    return true;
}

/* Short lines from crossing to crossing, so that they can fade along the way. */
static bool make_grid(xgfx_mesh *grid, xgfx_error *error)
{
    if (!make_square(grid, GRID_CELLS, error))
        return false;
    grid->triangle_count = 0;
    grid->lines = xgfx_allocate(2 * grid->vertex_count, sizeof *grid->lines, error);
    if (!grid->lines)
        return false;
    for (uint32_t i = 0; i < grid->vertex_count; i++) {
        if (i % (GRID_CELLS + 1) < GRID_CELLS)
            grid->lines[grid->line_count++] = (xgfx_line){{i, i + 1}};
        if (i / (GRID_CELLS + 1) < GRID_CELLS)
            grid->lines[grid->line_count++] = (xgfx_line){{i, i + GRID_CELLS + 1}};
    }
    return true;
}

bool ground_create(struct ground *ground, xgfx_error *error)
{
    *ground = (struct ground){0};
    if (make_floor(&ground->floor, error) && make_grid(&ground->grid.mesh, error))
        return true;
    ground_release(ground);
    return false;
}

void ground_release(struct ground *ground)
{
    xgfx_model_release(&ground->floor);
    xgfx_model_release(&ground->grid);
}

/* Takes the square to half the side `size`, `gap` radii under the subject's box. */
static xgfx_mat4 under(const struct extent *extent, xgfx_vec3 up, float size, float gap)
{
    const xgfx_axes axes = xgfx_world_axes(up);
    const float drop = height_above(extent->box, axes.up, extent->center) + gap * extent->radius;
    const xgfx_vec3 foot = xgfx_vec3_add_scaled(extent->center, axes.up, -drop);
    return xgfx_mat4_multiply(axes_frame(axes, foot), even_scaling(size));
}

xgfx_object ground_floor(const struct ground *ground, const struct extent *extent, xgfx_vec3 up, const xgfx_style *like)
{
    xgfx_object floor = xgfx_object_default(&ground->floor);
    floor.transform = under(extent, up, fade_radii * extent->radius, 0.004F);
    floor.style.shading = like->shading == XGFX_SHADING_UNLIT ? XGFX_SHADING_UNLIT : XGFX_SHADING_PHONG;
    floor.style.filter = like->filter;
    floor.style.ambient = like->ambient;
    floor.style.diffuse = like->diffuse;
    floor.style.specular = 0;
    floor.style.cull = XGFX_CULL_BACK;
    floor.style.vertex_alpha = true;
    floor.style.casts_shadow = false;
    floor.style.uncut = true;
    return floor;
}

float ground_grid_step(const struct extent *extent)
{
    const float least = fade_radii * extent->radius / (GRID_CELLS / 2.0F), decade = powf(10, floorf(log10f(least)));
    return decade * (least <= 2 * decade ? 2.0F : least <= 5 * decade ? 5.0F : 10.0F);
}

xgfx_object ground_grid(struct ground *ground, const struct extent *extent, xgfx_vec3 up, const xgfx_style *like)
{
    const float size = ground_grid_step(extent) * GRID_CELLS / 2;
    fade(&ground->grid.mesh, fade_radii * extent->radius / size);
    xgfx_object grid = xgfx_object_default(&ground->grid);
    grid.transform = under(extent, up, size, 0);
    grid.style.color = (xgfx_rgb){0.5F, 0.53F, 0.58F};
    grid.style.opacity = 0.4F;
    grid.style.line_width = like->line_width;
    grid.style.vertex_alpha = true;
    grid.style.uncut = true;
    return grid;
}
