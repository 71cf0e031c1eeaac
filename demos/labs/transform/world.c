/* What the views share: the lab's own world, into which the camera, the light and a FILE are moved, and a matrix's
 * read-out. */
#include "demos/labs/transform/transform.h"
#include "xgfx/math/affine.h"

struct sketch transform_sketch(const struct page *page, xgfx_rect area, const struct transform *shown)
{
    return sketch_framed(page, area, camera_moved(camera_for_frame(&shown->camera, page->frame), &shown->from_file));
}

xgfx_object transform_object(const struct transform *shown, xgfx_mat4 matrix, float opacity, xgfx_frame *frame)
{
    const struct exhibit *exhibit = frame->subject;
    xgfx_object object = exhibit_object(&shown->look, exhibit->models, frame);
    object.transform = exhibit->built_in ? matrix : xgfx_mat4_multiply(matrix, shown->from_file);
    object.style.opacity = opacity;
    if (opacity < 1)
        object.style.cull = XGFX_CULL_BACK;
    return object;
}

void transform_render(const struct sketch *sketch, const struct transform *shown, const xgfx_object *objects,
                      size_t count)
{
    xgfx_frame *frame = sketch->plot.page->frame;
    xgfx_scene scene = look_scene(&shown->look, &shown->camera, frame);
    xgfx_light *light = scene.lights;
    if (light->kind == XGFX_LIGHT_DIRECTIONAL)
        light->position = xgfx_mat4_direction(&shown->from_file, light->position);
    else
        light->position = xgfx_mat4_point(&shown->from_file, light->position);
    light->direction = xgfx_mat4_direction(&shown->from_file, light->direction);
    sketch_render(sketch, scene, objects, count);
}

void transform_render_on_grid(const struct sketch *sketch, const struct transform *shown, xgfx_object *objects,
                              size_t count, int cells, float cell_size)
{
    struct wires grid = {0};
    if (!sketch->plot.page->bare)
        wires_add_grid(&grid, cells);
    objects[count] = wires_object(&grid, sketch, 1);
    objects[count].transform = even_scaling(cell_size);
    transform_render(sketch, shown, objects, count + 1);
    wires_release(&grid);
}

void transform_note_blocks(struct page *page, const xgfx_mat4 *matrix)
{
    static const xgfx_pixel blocks[] = {INK_CYAN, INK_AMBER, INK_VIOLET, INK_TEXT};
    static const char *const names[] = {"3×3: turns, scales, shears", "3×1: translates", "1×3: perspective",
                                        "1×1: divides all"};
    xgfx_pixel inks[16];
    for (int i = 0; i < 16; i++)
        inks[i] = blocks[2 * (i / 4 == 3) + (i % 4 == 3)];
    note_mat4(page, NULL, matrix, inks);
    for (int i = 0; i < 4; i++)
        note_key(page, blocks[i], names[i], "%s", "");
    const double determinant = xgfx_affine_determinant(matrix);
    note_value(page, determinant < 0 ? "determinant: a mirror image" : "determinant: volume ×", "%.4g", determinant);
}
