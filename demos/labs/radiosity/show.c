/* Solved light is shown as vertex colours, which the rasterizer draws unlit from any viewpoint. */
#include "demos/labs/radiosity/radiosity.h"
#include "demos/solid/sketch.h"
#include "xgfx/base/memory.h"

/* The automatic exposure makes a wall of the usual reflectance middle grey in the mean light. */
static const float middle_grey = 0.32F;
static const double usual_reflectance = 0.7;

/* What turns light into pixels. */
struct film {
    const xgfx_model *model;
    const struct radiosity_work *work;
    float exposure, gamma;
};

static struct film film_of(const struct page *page, const struct radiosity *shown)
{
    const struct radiosity_subject *subject = page->frame->subject;
    const double light = xgfx_solution_mean_received(&subject->work.solved, &subject->work.room);
    const float automatic = light > 0 ? (float)(middle_grey / usual_reflectance / light) : 1;
    return (struct film){subject->exhibit.models, &subject->work, automatic * exp2f(shown->exposure),
                         shown->room.gamma};
}

/* Bright parts run into white softly: 1 - e^-x. */
static xgfx_pixel developed(const struct film *film, xgfx_rgb radiosity)
{
    const xgfx_rgb x = xgfx_rgb_scale(radiosity, -film->exposure);
    return xgfx_pixel_from_rgb(
        xgfx_rgb_encode((xgfx_rgb){-expm1f(x.red), -expm1f(x.green), -expm1f(x.blue)}, film->gamma));
}

/* B = E + rho H, but for the texture, which the rasterizer multiplies in. A vertex that is done has an alpha. */
static void color_vertices(xgfx_pixel *colors, const xgfx_mesh *mesh, const xgfx_rgb *received, const struct film *film)
{
    uint32_t material = UINT32_MAX;
    xgfx_rgb color = {0};
    for (size_t i = 0; i < 3 * mesh->triangle_count; i++) {
        const uint32_t vertex = mesh->triangles[i / 3].corners[i % 3];
        if (colors[vertex])
            continue;
        if (mesh->materials[i / 3] != material) {
            material = mesh->materials[i / 3];
            color = xgfx_rgb_decode(film->model->materials[material].color, film->gamma);
        }
        xgfx_rgb reflected = xgfx_rgb_multiply(color, received[vertex]);
        if (mesh->colors)
            reflected =
                xgfx_rgb_multiply(reflected, xgfx_rgb_decode(xgfx_rgb_from_pixel(mesh->colors[vertex]), film->gamma));
        colors[vertex] = developed(film, xgfx_rgb_add(film->work->mattes[material].emission, reflected));
    }
}

static struct sketch sketch_of(const struct page *page, const struct radiosity *shown)
{
    return sketch_begin(page, page->main, camera_for_frame(&shown->camera, page->frame));
}

/* Backs are left out, so that a room can be looked into through its nearer walls. */
static void render(const struct page *page, const struct radiosity *shown, xgfx_object object)
{
    const struct sketch sketch = sketch_of(page, shown);
    object.style.cull = XGFX_CULL_BACK;
    sketch_render(&sketch, look_scene(&shown->look, &shown->camera, page->frame), &object, 1);
}

/* For a model whose colours are its light. */
static void render_unlit(const struct page *page, const struct radiosity *shown, const xgfx_model *model)
{
    xgfx_object object = xgfx_object_default(model);
    object.style.shading = XGFX_SHADING_UNLIT;
    object.style.edges = shown->edges;
    object.style.edge_color = xgfx_rgb_gray(0.15F);
    object.style.line_width = 0.6F * page->frame->scale;
    render(page, shown, object);
}

void radiosity_show_unsolved(const struct page *page, const struct radiosity *shown)
{
    const struct exhibit *exhibit = page->frame->subject;
    xgfx_object object = xgfx_object_default(exhibit->models);
    object.style.diffuse = 0.3F;
    object.style.specular = 0;
    render(page, shown, object);
}

/* The materials keep only their textures. */
static void show_smooth(const struct page *page, const struct radiosity *shown, const struct film *film,
                        const xgfx_mesh *mesh, const xgfx_rgb *received)
{
    xgfx_model model = *film->model;
    model.mesh = *mesh;
    model.mesh.colors = xgfx_allocate(mesh->vertex_count, sizeof *model.mesh.colors, &page->frame->error);
    model.materials = xgfx_allocate(model.material_count, sizeof *model.materials, &page->frame->error);
    if (model.mesh.colors && model.materials) {
        for (size_t i = 0; i < model.material_count; i++) {
            model.materials[i] = xgfx_material_default();
            model.materials[i].color_map = film->model->materials[i].color_map;
        }
        color_vertices(model.mesh.colors, mesh, received, film);
        render_unlit(page, shown, &model);
    }
    free(model.mesh.colors);
    free(model.materials);
}

/* Each patch is a material of its own. */
static void show_patches(const struct page *page, const struct radiosity *shown, const struct film *film,
                         const xgfx_solution *solution)
{
    const xgfx_room *room = &film->work->room;
    xgfx_model model = {.mesh = room->elements.mesh, .material_count = room->patch_count};
    model.mesh.colors = NULL;
    model.mesh.materials = xgfx_allocate(model.mesh.triangle_count, sizeof *model.mesh.materials, &page->frame->error);
    model.materials = xgfx_allocate(room->patch_count, sizeof *model.materials, &page->frame->error);
    if (model.mesh.materials && model.materials) {
        for (size_t i = 0; i < room->patch_count; i++) {
            const xgfx_rgb light =
                shown->view == RADIOSITY_UNSHOT ? solution->unshot[i] : xgfx_patch_radiosity(room, solution, i);
            model.materials[i] = xgfx_material_default();
            model.materials[i].color = xgfx_rgb_from_pixel(developed(film, light));
        }
        for (size_t i = 0; i < model.mesh.triangle_count; i++)
            model.mesh.materials[i] = (uint16_t)room->elements.labels[i];
        render_unlit(page, shown, &model);
    }
    free(model.materials);
    free(model.mesh.materials);
}

void radiosity_show(const struct page *page, const struct radiosity *shown, const xgfx_solution *solution,
                    bool gathered)
{
    const struct film film = film_of(page, shown);
    const struct radiosity_work *work = film.work;
    if (shown->view != RADIOSITY_SMOOTH) {
        show_patches(page, shown, &film, solution);
    } else if (gathered) {
        show_smooth(page, shown, &film, &work->lit.division.mesh, work->lit.received);
    } else {
        xgfx_rgb *received = xgfx_solution_at_vertices(solution, &work->room, &page->frame->error);
        if (received)
            show_smooth(page, shown, &film, &work->room.elements.mesh, received);
        free(received);
    }
}

/* What a cell sees, in the light of the finished solution. Backs are black. */
static xgfx_pixel seen_in(const struct film *film, const xgfx_hemicube_cell *cell, const xgfx_stand *stand)
{
    const xgfx_room *room = &film->work->room;
    xgfx_hit hit;
    if (!xgfx_hemicube_see(cell, stand, room->bvh, &hit))
        return developed(film, xgfx_sky_light(&room->sky, cell, stand));
    const size_t patch = room->elements.labels[hit.triangle];
    return developed(film, hit.back ? xgfx_rgb_gray(0) : xgfx_patch_radiosity(room, &film->work->solved, patch));
}

static void show_hemicube(const struct page *page, const struct film *film, const xgfx_stand *stand, xgfx_rect area)
{
    const xgfx_hemicube *cube = film->work->room.hemicube;
    xgfx_image folded;
    if (!xgfx_image_allocate(&folded, 2 * cube->side, 2 * cube->side, &page->frame->error))
        return;
    xgfx_image_fill(&folded, INK_PANE);
    for (const xgfx_hemicube_cell *cell = cube->cells; cell < cube->cells + cube->count; cell++)
        xgfx_image_row(&folded, cell->row)[cell->column] = seen_in(film, cell, stand);
    const struct plot plot = plot_fit(page, area, folded.width, folded.height);
    const float low = (float)cube->side / 2, high = 3 * low;
    plot_image(&plot, &folded);
    plot_path(&plot, (xgfx_vec2[]){{low, low}, {high, low}, {high, high}, {low, high}}, 4, true, 1, INK_AMBER);
    xgfx_image_release(&folded);
}

void radiosity_show_shooter(const struct page *page, const struct radiosity *shown, const xgfx_solution *solution,
                            xgfx_rect area)
{
    const struct film film = film_of(page, shown);
    const xgfx_room *room = &film.work->room;
    const xgfx_stand *stand = &room->patches[solution->next].stand;
    if (solution != &film.work->solved) {
        const struct sketch sketch = sketch_of(page, shown);
        sketch_dot(&sketch, stand->position, NULL, INK_AMBER);
        sketch_arrow(&sketch, stand->position, xgfx_vec3_scale(stand->axes.up, room->size / 12), NULL, INK_AMBER);
    }
    if (!xgfx_rect_is_empty(area))
        show_hemicube(page, &film, stand, area);
}
