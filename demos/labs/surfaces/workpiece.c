/* A design's meshes, which are kept for as long as it does not change. */
#include <stdio.h>

#include "demos/labs/surfaces/surfaces.h"
#include "xgfx/base/memory.h"
#include "xgfx/geometry/normals.h"
#include "xgfx/param/field.h"

enum { MOST_TRIANGLES_WITH_EDGES = 20000 };

/* One smoothing group, so that no edge stays sharp. */
static bool average(struct workpiece *workpiece, xgfx_error *error)
{
    xgfx_mesh *mesh = &workpiece->averaged, bald = *workpiece->mesh;
    xgfx_assembly copy = {0};
    bald.normals = NULL;
    xgfx_assembly_add(&copy, &bald, xgfx_mat4_identity(), 0);
    if (!xgfx_assembly_finish(&copy, mesh, error))
        return false;
    uint32_t *groups = xgfx_allocate(mesh->triangle_count, sizeof *groups, error);
    for (size_t i = 0; groups && i < mesh->triangle_count; i++)
        groups[i] = 1;
    const bool done = groups && xgfx_mesh_generate_normals(mesh, groups, NULL, error);
    free(groups);
    return done;
}

/* Over all corners of all triangles, but for those at vertices that averaging has added. */
static void measure_errors(struct workpiece *workpiece)
{
    const xgfx_mesh *exact = workpiece->mesh, *averaged = &workpiece->averaged;
    double sum = 0;
    size_t count = 0;
    for (size_t i = 0; exact->normals && i < 3 * averaged->triangle_count; i++) {
        const uint32_t vertex = averaged->triangles[i / 3].corners[i % 3];
        if (vertex >= exact->vertex_count)
            continue;
        const float angle = xgfx_angle_between(exact->normals[vertex], averaged->normals[vertex]);
        workpiece->worst_error = fmaxf(workpiece->worst_error, angle);
        sum += angle;
        count++;
    }
    workpiece->mean_error = count ? (float)(sum / (double)count) : 0;
}

/* Makes only what it does not have already. */
static bool workpiece_update(struct workpiece *workpiece, const struct surfaces *shown, const struct exhibit *exhibit,
                             xgfx_error *error)
{
    const struct design *design = &shown->design;
    if (!workpiece->mesh || !xgfx_fields_equal(design_params, design, &workpiece->design)) {
        const xgfx_shape shape = design_shape(design);
        workpiece_release(workpiece);
        if (design_is_made(design) && !xgfx_mesh_from_shape(&workpiece->made, &shape, design->tessellation, error))
            return false;
        workpiece->design = *design;
        workpiece->mesh = design_is_made(design) ? &workpiece->made : &exhibit->models->mesh;
        workpiece->area = (float)xgfx_mesh_area(workpiece->mesh);
    }
    if (shown->view != VIEW_NORMALS || workpiece->averaged.positions)
        return true;
    if (!average(workpiece, error)) {
        workpiece_release(workpiece);
        return false;
    }
    measure_errors(workpiece);
    return true;
}

void workpiece_release(struct workpiece *workpiece)
{
    xgfx_mesh_release(&workpiece->made);
    xgfx_mesh_release(&workpiece->averaged);
    *workpiece = (struct workpiece){0};
}

const struct workpiece *surfaces_workpiece(const struct surfaces *shown, xgfx_frame *frame)
{
    struct surfaces_subject *subject = frame->subject;
    if (!workpiece_update(&subject->workpiece, shown, &subject->exhibit, &frame->error))
        return NULL;
    snprintf(frame->status, sizeof frame->status, "%zu triangles", subject->workpiece.mesh->triangle_count);
    return &subject->workpiece;
}

xgfx_object surfaces_object(const struct surfaces *shown, const xgfx_mesh *mesh, xgfx_model *model, xgfx_frame *frame)
{
    const struct exhibit *exhibit = frame->subject;
    const bool made = design_is_made(&shown->design);
    *model = made ? (xgfx_model){0} : exhibit->models[0];
    model->mesh = *mesh;
    xgfx_object object = exhibit_object(&shown->look, model, frame);
    object.style.opacity = shown->opacity;
    object.style.edges = shown->edges && (made || mesh->triangle_count <= MOST_TRIANGLES_WITH_EDGES);
    object.style.edge_color = (xgfx_rgb){0.16F, 0.17F, 0.22F};
    return object;
}
