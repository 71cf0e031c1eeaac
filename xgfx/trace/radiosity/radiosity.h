/* Radiosity (Goral, Torrance, Greenberg and Battaile, 1984): the light among matte surfaces. Each patch i gives off
 *
 *     B_i = E_i + rho_i H_i,   where H_i = the sum over j of F_ij B_j
 *
 * is the light that falls on it, and the form factor F_ij is the share of its view that patch j fills. Only the fronts
 * of triangles take part; their backs swallow light. All colours are linear.
 *
 * room.c makes the patches and form factors, shooting.c solves for H, and gather.c works it out on a finer mesh. */
#ifndef XGFX_TRACE_RADIOSITY_RADIOSITY_H
#define XGFX_TRACE_RADIOSITY_RADIOSITY_H

#include "xgfx/base/observer.h"
#include "xgfx/color/rgb.h"
#include "xgfx/trace/radiosity/division.h"
#include "xgfx/trace/radiosity/hemicube.h"

enum { XGFX_MAX_PATCHES = 7000, XGFX_MAX_ROOM_TRIANGLES = 2000000 };

/* Added to every area that is divided by. */
#define XGFX_LEAST_AREA 1e-35F

typedef struct xgfx_matte {
    xgfx_rgb reflectance, emission;
} xgfx_matte;

/* The light from beyond the mesh. Like an overcast day, it fades from the zenith to the ground. */
typedef struct xgfx_sky {
    xgfx_rgb light; /* the mean radiosity */
    xgfx_vec3 up;   /* of length 1, or zero for the same light from all sides */
} xgfx_sky;

typedef struct xgfx_room_desc {
    const xgfx_mesh *mesh;
    const xgfx_matte *mattes; /* one for each of its materials */
    float gamma;              /* of its vertex colours, which multiply the reflectance */
    xgfx_sky sky;
    int divisions; /* patches along the longest side of the mesh; fewer if there would be too many */
    int hemicube;  /* cells along the top face */
} xgfx_room_desc;

typedef struct xgfx_room_patch {
    xgfx_stand stand;
    float area;
    xgfx_matte matte;
    xgfx_rgb from_sky; /* its part of H */
} xgfx_room_patch;

/* Large triangles are cut into elements, which are patches. Small ones that lie close and face alike share a patch. */
typedef struct xgfx_room {
    xgfx_division elements; /* labelled with their patches */
    xgfx_bvh *bvh;          /* of the elements */
    size_t patch_count;
    xgfx_room_patch *patches;
    float *form_factors; /* F_ij at [i * patch_count + j] */
    xgfx_hemicube *hemicube;
    xgfx_sky sky;
    float size;      /* the longest side */
    float clearance; /* rays start this far off a surface */
} xgfx_room;

/* Fails if the mesh has no area, or is too small or too large. */
bool xgfx_room_accepts(const xgfx_mesh *mesh, xgfx_error *error);

/* Leaves the room empty if it fails. Results never depend on the number of threads. */
bool xgfx_room_build(xgfx_room *room, const xgfx_room_desc *desc, xgfx_pool *pool, const xgfx_monitor *monitor,
                     xgfx_error *error);
void xgfx_room_release(xgfx_room *room);

/* The longest edge in a mesh of the room with so many squares along its longest side: a little more than their
 * diagonal, so that a square wall keeps them whole. */
static inline float xgfx_room_edge(const xgfx_room *room, int divisions)
{
    return 1.45F * room->size / (float)divisions;
}

/* The radiosity of the sky in a cell of a hemicube. */
xgfx_rgb xgfx_sky_light(const xgfx_sky *sky, const xgfx_hemicube_cell *cell, const xgfx_stand *stand);

/* Progressive refinement (Cohen, Chen, Wallace and Greenberg, 1988). Zero is ready for xgfx_solution_begin. */
typedef struct xgfx_solution {
    xgfx_rgb *received; /* H */
    xgfx_rgb *unshot;   /* the part of B that other patches have not yet been given */
    size_t shots;
    size_t next;         /* the patch with the most unshot power */
    double first_power;  /* before any shot */
    double unshot_share; /* of that */
} xgfx_solution;

bool xgfx_solution_begin(xgfx_solution *solution, const xgfx_room *room, xgfx_error *error);
void xgfx_solution_release(xgfx_solution *solution);

/* Shoots until the unshot share is down to `tolerance`, or there have been `most_shots` in all. The observer is given
 * the solution after each shot. */
bool xgfx_solution_shoot(xgfx_solution *solution, const xgfx_room *room, double tolerance, size_t most_shots,
                         const xgfx_observer *observer, const xgfx_monitor *monitor, xgfx_error *error);

xgfx_rgb xgfx_patch_radiosity(const xgfx_room *room, const xgfx_solution *solution, size_t patch);

/* The mean of H over all the area and the three colours. */
double xgfx_solution_mean_received(const xgfx_solution *solution, const xgfx_room *room);

/* H at each vertex of the elements, as the mean of the patches around it. Free it; NULL on failure. */
xgfx_rgb *xgfx_solution_at_vertices(const xgfx_solution *solution, const xgfx_room *room, xgfx_error *error);

/* A fine mesh, with H at its vertices. */
typedef struct xgfx_lit_mesh {
    xgfx_division division;
    xgfx_rgb *received;
} xgfx_lit_mesh;

/* `detail` is the number of edges along the longest side. Where the light changes quickly, they are up to 16 times
 * shorter. Leaves the result empty if it fails. */
bool xgfx_gather(xgfx_lit_mesh *lit, const xgfx_room *room, const xgfx_solution *solution, int detail, xgfx_pool *pool,
                 const xgfx_monitor *monitor, xgfx_error *error);
void xgfx_lit_mesh_release(xgfx_lit_mesh *lit);

#endif
