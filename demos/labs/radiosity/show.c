/* Solved light is shown as vertex colours, which the rasterizer draws unlit from any viewpoint. */
#include <stdlib.h>

#include "demos/labs/radiosity/radiosity.h"

/* The automatic exposure gives the mean reflected light this value. */
static const float middle_grey = 0.32F;

struct palette {
    const struct radiosity_subject *subject;
    float exposure, gamma;
};

static struct palette palette_of(const struct radiosity_subject *subject, const struct radiosity *shown)
{
    const struct radiosity_work *work = subject->work;
    double light = 0, area = 0;
    for (size_t i = 0; i < work->room.patch_count; i++) {
        const xgfx_room_patch *patch = &work->room.patches[i];
        light += (double)xgfx_rgb_mean(work->solved.received[i]) * patch->area;
        area += patch->area;
    }
    const float automatic = light > 0 ? (float)(middle_grey / 0.7 * area / light) : 1;
    return (struct palette){subject, automatic * exp2f(shown->exposure), shown->room.gamma};
}

/* Like film, bright parts run into white softly: 1 - e^-x. */
static xgfx_pixel developed(const struct palette *palette, xgfx_rgb radiosity)
{
    const xgfx_rgb x = xgfx_rgb_scale(radiosity, -palette->exposure);
    return xgfx_pixel_from_rgb(
        xgfx_rgb_encode((xgfx_rgb){-expm1f(x.red), -expm1f(x.green), -expm1f(x.blue)}, palette->gamma));
}

/* B = E + rho H, but for the texture, which the rasterizer multiplies in. */
static void color_vertices(xgfx_pixel *colors, const xgfx_mesh *mesh, const xgfx_rgb *received,
                           const struct palette *palette)
{
    const struct radiosity_subject *subject = palette->subject;
    uint32_t material = UINT32_MAX;
    xgfx_rgb color = {0};
    for (size_t i = 0; i < 3 * mesh->triangle_count; i++) {
        const uint32_t vertex = mesh->triangles[i / 3].corners[i % 3];
        if (colors[vertex])
            continue;
        if (mesh->materials[i / 3] != material) {
            material = mesh->materials[i / 3];
            color = xgfx_rgb_decode(subject->model.materials[material].color, palette->gamma);
        }
        xgfx_rgb reflected = xgfx_rgb_multiply(color, received[vertex]);
        if (mesh->colors)
            reflected = xgfx_rgb_multiply(reflected,
                                          xgfx_rgb_decode(xgfx_rgb_from_pixel(mesh->colors[vertex]), palette->gamma));
        colors[vertex] = developed(palette, xgfx_rgb_add(subject->work->mattes[material].emission, reflected));
    }
}

static bool render(const struct page *page, const struct radiosity *shown, const xgfx_object *object)
{
    struct radiosity_subject *subject = page->frame->subject;
    xgfx_scene scene = look_scene(&shown->look, &shown->camera, page->frame);
    const xgfx_image target = page_view(page, page->main);
    scene.objects = object;
    scene.object_count = 1;
    return studio_render(&subject->studio, &scene, &target, page->frame);
}

/* Backs are left out, so that a room can be looked into through its nearer walls. */
static bool render_lit(const struct page *page, const struct radiosity *shown, const xgfx_model *model)
{
    xgfx_object object = xgfx_object_default(model);
    object.style.shading = XGFX_SHADING_UNLIT;
    object.style.cull = XGFX_CULL_BACK;
    object.style.edges = shown->edges;
    object.style.edge_color = xgfx_rgb_gray(0.15F);
    object.style.line_width = 0.6F * page->frame->scale;
    return render(page, shown, &object);
}

bool radiosity_show_unsolved(const struct page *page, const struct radiosity *shown)
{
    const struct radiosity_subject *subject = page->frame->subject;
    xgfx_object object = xgfx_object_default(&subject->model);
    object.style.cull = XGFX_CULL_BACK;
    object.style.diffuse = 0.3F;
    object.style.specular = 0;
    return render(page, shown, &object);
}

static bool show_smooth(const struct page *page, const struct radiosity *shown, const struct palette *palette,
                        const xgfx_mesh *mesh, const xgfx_rgb *received)
{
    xgfx_model model = palette->subject->model;
    model.mesh = *mesh;
    model.mesh.colors = calloc(mesh->vertex_count, sizeof *model.mesh.colors);
    model.materials = calloc(model.material_count, sizeof *model.materials);
    const bool ready = received && model.mesh.colors && model.materials;
    for (size_t i = 0; ready && i < model.material_count; i++) {
        model.materials[i] = xgfx_material_default();
        model.materials[i].color_map = palette->subject->model.materials[i].color_map;
    }
    if (ready)
        color_vertices(model.mesh.colors, mesh, received, palette);
    const bool drawn = ready ? render_lit(page, shown, &model) : XGFX_FAIL_MEMORY(&page->frame->error);
    free(model.mesh.colors);
    free(model.materials);
    return drawn;
}

static xgfx_pixel patch_color(const struct palette *palette, const xgfx_solution *solution, size_t patch, bool unshot)
{
    return developed(palette, unshot ? solution->unshot[patch]
                                     : xgfx_patch_radiosity(&palette->subject->work->room, solution, patch));
}

/* Each patch is a material of its own. */
static bool show_patches(const struct page *page, const struct radiosity *shown, const struct palette *palette,
                         const xgfx_solution *solution)
{
    const xgfx_room *room = &palette->subject->work->room;
    xgfx_model model = {room->elements.mesh, room->patch_count,
                        .materials = calloc(room->patch_count, sizeof *model.materials)};
    model.mesh.colors = NULL;
    model.mesh.materials = calloc(model.mesh.triangle_count, sizeof *model.mesh.materials);
    const bool ready = model.materials && model.mesh.materials;
    for (size_t i = 0; ready && i < room->patch_count; i++) {
        model.materials[i] = xgfx_material_default();
        model.materials[i].color =
            xgfx_rgb_from_pixel(patch_color(palette, solution, i, shown->view == RADIOSITY_UNSHOT));
    }
    for (size_t i = 0; ready && i < model.mesh.triangle_count; i++)
        model.mesh.materials[i] = (uint16_t)room->elements.labels[i];
    const bool drawn = ready ? render_lit(page, shown, &model) : XGFX_FAIL_MEMORY(&page->frame->error);
    free(model.materials);
    free(model.mesh.materials);
    return drawn;
}

bool radiosity_show(const struct page *page, const struct radiosity *shown, const xgfx_solution *solution,
                    bool gathered)
{
    const struct radiosity_subject *subject = page->frame->subject;
    const struct radiosity_work *work = subject->work;
    const struct palette palette = palette_of(subject, shown);
    if (shown->view != RADIOSITY_SMOOTH)
        return show_patches(page, shown, &palette, solution);
    if (gathered)
        return show_smooth(page, shown, &palette, &work->lit.division.mesh, work->lit.received);
    xgfx_rgb *received = xgfx_solution_at_vertices(solution, &work->room, NULL);
    const bool drawn = show_smooth(page, shown, &palette, &work->room.elements.mesh, received);
    free(received);
    return drawn;
}

static void mark_patch(const struct page *page, const struct radiosity *shown, const xgfx_room *room,
                       const xgfx_stand *stand)
{
    const xgfx_camera camera = camera_for_frame(&shown->camera, page->frame);
    const xgfx_view_volume view = xgfx_camera_view(&camera, page->main.width, page->main.height);
    const xgfx_vec3 foot = xgfx_view_project(&view, stand->position);
    const xgfx_vec3 tip =
        xgfx_view_project(&view, xgfx_vec3_add_scaled(stand->position, stand->axes.up, room->size / 12));
    const struct plot plot = plot_over(page, page->main);
    if (view.perspective && fminf(foot.z, tip.z) <= view.near)
        return;
    plot_dot(&plot, (xgfx_vec2){foot.x, foot.y}, 5.5F, INK_PAGE);
    plot_dot(&plot, (xgfx_vec2){foot.x, foot.y}, 4, INK_AMBER);
    plot_arrow(&plot, (xgfx_vec2){foot.x, foot.y}, (xgfx_vec2){tip.x, tip.y}, 2, INK_AMBER);
}

void radiosity_show_shooter(const struct page *page, const struct radiosity *shown, const xgfx_solution *solution,
                            xgfx_rect area)
{
    const struct radiosity_subject *subject = page->frame->subject;
    const xgfx_room *room = &subject->work->room;
    const xgfx_stand *stand = &room->patches[solution->next].stand;
    const struct palette palette = palette_of(subject, shown);
    const xgfx_hemicube *cube = room->hemicube;
    xgfx_image folded;
    if (solution != &subject->work->solved)
        mark_patch(page, shown, room, stand);
    if (xgfx_rect_is_empty(area) || !xgfx_image_allocate(&folded, 2 * cube->side, 2 * cube->side, &page->frame->error))
        return;
    xgfx_image_fill(&folded, INK_PANE);
    for (const xgfx_hemicube_cell *cell = cube->cells; cell < cube->cells + cube->count; cell++) {
        xgfx_hit hit;
        xgfx_pixel *pixel = &xgfx_image_row(&folded, cell->row)[cell->column];
        if (!xgfx_hemicube_see(cell, stand, room->bvh, &hit))
            *pixel = developed(&palette, xgfx_sky_light(&room->sky, cell, stand));
        else
            *pixel = hit.back
                         ? 0xff000000
                         : patch_color(&palette, &subject->work->solved, room->elements.labels[hit.triangle], false);
    }
    const struct plot plot = plot_fit(page, area, folded.width, folded.height);
    const float low = (float)cube->side / 2, high = 3 * low;
    plot_image(&plot, &folded);
    plot_path(&plot, (xgfx_vec2[]){{low, low}, {high, low}, {high, high}, {low, high}}, 4, true, 1, INK_AMBER);
    xgfx_image_release(&folded);
}
