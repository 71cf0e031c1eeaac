#include "demos/solid/wires.h"

void wires_add(struct wires *wires, xgfx_vec3 from, xgfx_vec3 to, xgfx_pixel ink)
{
    if (!isfinite(xgfx_vec3_length(from) + xgfx_vec3_length(to)))
        return;
    wires->assembly.has_colors = true;
    uint32_t ends[2];
    ends[0] = xgfx_assembly_vertex(&wires->assembly, (xgfx_vertex){.position = from, .color = ink});
    ends[1] = xgfx_assembly_vertex(&wires->assembly, (xgfx_vertex){.position = to, .color = ink});
    xgfx_assembly_face(&wires->assembly, ends, 2, 0);
}

void wires_add_normals(struct wires *wires, const xgfx_mesh *mesh, size_t most, float length, xgfx_pixel ink)
{
    for (size_t i = 0; mesh->normals && i < mesh->vertex_count; i += mesh->vertex_count / most + 1)
        wires_add(wires, mesh->positions[i], xgfx_vec3_add_scaled(mesh->positions[i], mesh->normals[i], length), ink);
}

void wires_add_grid(struct wires *wires, int reach)
{
    const float end = (float)reach;
    for (int i = -reach; i <= reach; i++) {
        const xgfx_pixel ink = i == 0 ? INK_FAINT : 0xff3a3f4a;
        wires_add(wires, (xgfx_vec3){(float)i, 0, -end}, (xgfx_vec3){(float)i, 0, end}, ink);
        wires_add(wires, (xgfx_vec3){-end, 0, (float)i}, (xgfx_vec3){end, 0, (float)i}, ink);
    }
}

xgfx_object wires_object(struct wires *wires, const struct sketch *sketch, float width)
{
    xgfx_frame *frame = sketch->plot.page->frame;
    xgfx_assembly_finish(&wires->assembly, &wires->model.mesh, &frame->error);
    xgfx_object object = xgfx_object_default(&wires->model);
    object.transform = sketch_lift(sketch, 0.002F);
    object.style.shading = XGFX_SHADING_UNLIT;
    object.style.line_width = fmaxf(width * frame->scale, 1);
    object.style.casts_shadow = false;
    return object;
}

void wires_release(struct wires *wires)
{
    xgfx_model_release(&wires->model);
}
