/* Lines that are drawn with the scene, so that it hides them, unlike the marks of a sketch. */
#ifndef XGFX_DEMOS_SOLID_WIRES_H
#define XGFX_DEMOS_SOLID_WIRES_H

#include "demos/solid/sketch.h"
#include "xgfx/geometry/assemble.h"

/* Zero is none. */
struct wires {
    xgfx_assembly assembly;
    xgfx_model model;
};

void wires_add(struct wires *wires, xgfx_vec3 from, xgfx_vec3 to, xgfx_pixel ink);

/* The normals of at most so many vertices. */
void wires_add_normals(struct wires *wires, const xgfx_mesh *mesh, size_t most, float length, xgfx_pixel ink);

/* Lines a unit apart on the plane y = 0, out to `reach`. */
void wires_add_grid(struct wires *wires, int reach);

/* Ends the adding. Wires that lie on a surface show over it. Fails the frame if memory ran out. */
xgfx_object wires_object(struct wires *wires, const struct sketch *sketch, float width);
void wires_release(struct wires *wires);

#endif
