/* Patches may be coarse as givers of light, but not as receivers (Cohen, Greenberg, Immel and Brock, 1986). So each
 * vertex of a finer mesh gathers the solved light once more, and edges are halved wherever their ends differ visibly.
 */
#include "xgfx/base/array.h"
#include "xgfx/base/memory.h"
#include "xgfx/trace/radiosity/lamps.h"
#include "xgfx/trace/tasks.h"

enum {
    REFINING_ROUNDS = 4,
    SMOOTHING_PASSES = 2,
    FILLING_PASSES = 6,
    MOST_VERTICES = 400000, /* refining stops here */
    RAY_BUDGET = 24000000,  /* of the first round; a mesh with many vertices gets coarser hemicubes and lamps */
    VERTICES_A_TASK = 8,
};

/* In tone, from 0 to 1. A step in the indirect light that is too large to be noise is a real edge. */
static const float visible_step = 0.025F, real_step = 0.06F;

struct probe {
    xgfx_vec3 position; /* a little into one of the vertex's triangles: the vertex may lie in another wall, too */
    xgfx_rgb direct, indirect;
    bool buried; /* it is covered, like a floor under a box. Its darkness must not leak out. */
};

struct gathering {
    const xgfx_room *room;
    const xgfx_division *division;
    xgfx_rgb *coarse; /* H at the vertices of the room's elements */
    xgfx_hemicube *hemicube;
    xgfx_lamps lamps;
    float usual_light; /* the mean of H */
    float shortest_edge;

    struct probe *probes;
    size_t capacity, done; /* vertices */
};

/* Roughly how bright it will look. */
static float tone(const struct gathering *gathering, float light)
{
    return sqrtf(light / (light + 2 * gathering->usual_light));
}

static float tone_step(const struct gathering *gathering, xgfx_rgb a, xgfx_rgb b)
{
    return fabsf(tone(gathering, xgfx_rgb_mean(a)) - tone(gathering, xgfx_rgb_mean(b)));
}

static bool are_alike(const struct gathering *gathering, const struct probe *a, const struct probe *b)
{
    return !a->buried && !b->buried && tone_step(gathering, a->indirect, b->indirect) < real_step;
}

/* B at a hit, interpolated, or the patches' outlines would show in the corners of the room. It is
 * without E if the lamps see to that. */
static xgfx_rgb radiosity_at(const struct gathering *gathering, const xgfx_hit *hit)
{
    const xgfx_room *room = gathering->room;
    const uint32_t *corners = room->elements.mesh.triangles[hit->triangle].corners;
    const xgfx_matte *matte = &room->patches[room->elements.labels[hit->triangle]].matte;
    xgfx_rgb received = xgfx_rgb_scale(gathering->coarse[corners[0]], 1 - hit->weights.x - hit->weights.y);
    received = xgfx_rgb_add_scaled(received, gathering->coarse[corners[1]], hit->weights.x);
    received = xgfx_rgb_add_scaled(received, gathering->coarse[corners[2]], hit->weights.y);
    const xgfx_rgb reflected = xgfx_rgb_multiply(matte->reflectance, received);
    return gathering->lamps.count > 0 ? reflected : xgfx_rgb_add(reflected, matte->emission);
}

/* Backs that are very near count as unknown rather than black, or a lamp that hangs just under the ceiling would have a
 * dirty rim. */
static void look_around(const struct gathering *gathering, struct probe *probe, const xgfx_stand *stand)
{
    const xgfx_room *room = gathering->room;
    xgfx_rgb sum = {0};
    float backs = 0, unknown = 0;
    for (size_t i = 0; i < gathering->hemicube->count; i++) {
        const xgfx_hemicube_cell *cell = &gathering->hemicube->cells[i];
        xgfx_hit hit;
        const bool found = xgfx_hemicube_see(cell, stand, room->bvh, &hit);
        if (found && hit.back) {
            backs += cell->form_factor;
            unknown += hit.t < room->size / 100 ? cell->form_factor : 0;
            continue;
        }
        const xgfx_rgb seen = found ? radiosity_at(gathering, &hit) : xgfx_sky_light(&room->sky, cell, stand);
        sum = xgfx_rgb_add_scaled(sum, seen, cell->form_factor);
    }
    probe->buried = backs > 0.9F || unknown > 0.1F;
    probe->indirect = xgfx_rgb_scale(sum, probe->buried ? 1 : 1 / (1 - unknown));
}

/* Indirect light mostly changes so slowly that a vertex which halves an edge can take the mean of its ends. */
static void light_vertices(void *context, size_t index, int worker)
{
    (void)worker;
    const struct gathering *gathering = context;
    const xgfx_mesh *mesh = &gathering->division->mesh;
    const size_t first = gathering->done + index * VERTICES_A_TASK;
    for (size_t i = first; i < first + VERTICES_A_TASK && i < mesh->vertex_count; i++) {
        struct probe *probe = &gathering->probes[i];
        const uint32_t *ends = gathering->division->parents[i].ends;
        const xgfx_stand stand = xgfx_stand_at(probe->position, mesh->normals[i], i);
        if (gathering->done > 0 && are_alike(gathering, &gathering->probes[ends[0]], &gathering->probes[ends[1]]))
            probe->indirect =
                xgfx_rgb_mix(gathering->probes[ends[0]].indirect, gathering->probes[ends[1]].indirect, 0.5F);
        else
            look_around(gathering, probe, &stand);
        probe->direct = xgfx_lamps_light(&gathering->lamps, gathering->room, &stand);
    }
}

static void place_probes(const struct gathering *gathering)
{
    const xgfx_mesh *mesh = &gathering->division->mesh;
    const xgfx_room *room = gathering->room;
    for (size_t i = gathering->done; i < mesh->vertex_count; i++)
        gathering->probes[i] = (struct probe){.position = mesh->positions[i]};
    for (size_t i = 0; i < 3 * mesh->triangle_count; i++) {
        const uint32_t vertex = mesh->triangles[i / 3].corners[i % 3];
        if (vertex < gathering->done || xgfx_triangle_area(mesh, i / 3) == 0)
            continue;
        const xgfx_vec3 inward = xgfx_vec3_subtract(xgfx_triangle_middle(mesh, i / 3), mesh->positions[vertex]);
        const xgfx_vec3 inside = xgfx_vec3_add_scaled(mesh->positions[vertex], inward,
                                                      fminf(room->size / 2000 / xgfx_vec3_length(inward), 0.5F));
        gathering->probes[vertex].position =
            xgfx_vec3_add_scaled(inside, xgfx_vec3_normalize(xgfx_triangle_cross(mesh, i / 3)), room->clearance);
    }
}

static bool light_new_vertices(struct gathering *gathering, xgfx_pool *pool, const xgfx_monitor *monitor,
                               xgfx_error *error)
{
    const size_t count = gathering->division->mesh.vertex_count,
                 tasks = (count - gathering->done) / VERTICES_A_TASK + 1;
    if (!XGFX_RESERVE(gathering->probes, gathering->capacity, count))
        return XGFX_FAIL_MEMORY(error);
    place_probes(gathering);
    if (!xgfx_run_watched(pool, tasks, light_vertices, gathering, monitor, error))
        return false;
    gathering->done = count;
    return true;
}

/* Smoothing evens out the hemicubes' noise between vertices that are alike. In filling, buried vertices take the light
 * of their open neighbours, and count as open from then on. */
enum blending { SMOOTHING, FILLING };

struct sum {
    xgfx_rgb direct, indirect;
    float count;
};

static void add_neighbours(const struct gathering *gathering, enum blending blending, struct sum *sum,
                           const struct probe *probe, const xgfx_triangle *triangle)
{
    for (int i = 0; i < 3; i++) {
        const struct probe *other = &gathering->probes[triangle->corners[i]];
        if (blending == SMOOTHING ? are_alike(gathering, probe, other) : probe->buried && !other->buried)
            *sum = (struct sum){xgfx_rgb_add(sum->direct, other->direct), xgfx_rgb_add(sum->indirect, other->indirect),
                                sum->count + 1};
    }
}

static bool blend_neighbours(const struct gathering *gathering, enum blending blending, xgfx_error *error)
{
    const xgfx_mesh *mesh = &gathering->division->mesh;
    struct sum *sums = xgfx_allocate(mesh->vertex_count, sizeof *sums, error);
    if (!sums)
        return false;
    for (size_t i = 0; i < mesh->triangle_count; i++) {
        for (int j = 0; j < 3; j++) {
            const uint32_t vertex = mesh->triangles[i].corners[j];
            add_neighbours(gathering, blending, &sums[vertex], &gathering->probes[vertex], &mesh->triangles[i]);
        }
    }
    for (size_t i = 0; i < mesh->vertex_count; i++) {
        struct probe *probe = &gathering->probes[i];
        if (sums[i].count == 0)
            continue;
        if (blending == FILLING)
            probe->direct = xgfx_rgb_scale(sums[i].direct, 1 / sums[i].count);
        probe->indirect = xgfx_rgb_scale(sums[i].indirect, 1 / sums[i].count);
        probe->buried = false;
    }
    free(sums);
    return true;
}

static xgfx_rgb all_light(const struct probe *probe)
{
    return xgfx_rgb_add(probe->direct, probe->indirect);
}

static bool needs_halving(const xgfx_mesh *mesh, uint32_t from, uint32_t to, const void *user)
{
    const struct gathering *gathering = user;
    const struct probe *a = &gathering->probes[from], *b = &gathering->probes[to];
    const bool differ = a->buried || b->buried ? a->buried != b->buried
                                               : tone_step(gathering, all_light(a), all_light(b)) > visible_step;
    return differ && xgfx_edge_length(mesh, from, to) > gathering->shortest_edge;
}

/* With a hemicube and lamps that are as fine as each vertex's share of the rays allows. */
static bool equip(struct gathering *gathering, const xgfx_solution *solution, xgfx_error *error)
{
    const xgfx_room *room = gathering->room;
    const int rays = (int)(RAY_BUDGET / gathering->division->mesh.vertex_count);
    gathering->usual_light = (float)xgfx_solution_mean_received(solution, room) + 1e-30F;
    const int lamp_points = xgfx_min_int(rays / 4, 4 * room->hemicube->side);
    const int side = xgfx_min_int((int)sqrt(rays / 3.0), room->hemicube->side / 2); /* it has 3 side^2 cells */
    xgfx_lamps_find(&gathering->lamps, room, (size_t)xgfx_clamp_int(lamp_points, 16, XGFX_MAX_LAMP_POINTS));
    gathering->hemicube = xgfx_hemicube_create(xgfx_max_int(side, 4));
    if (!gathering->hemicube)
        return XGFX_FAIL_MEMORY(error);
    gathering->coarse = xgfx_solution_at_vertices(solution, room, error);
    return gathering->coarse != NULL;
}

static bool refine(struct gathering *gathering, xgfx_division *division, xgfx_pool *pool, const xgfx_monitor *monitor,
                   xgfx_error *error)
{
    bool ok = light_new_vertices(gathering, pool, monitor, error);
    for (int i = 0; ok && i < SMOOTHING_PASSES; i++)
        ok = blend_neighbours(gathering, SMOOTHING, error);
    for (int i = 0; ok && i < REFINING_ROUNDS && gathering->done < MOST_VERTICES; i++)
        ok = xgfx_division_split(division, needs_halving, gathering, error) &&
             light_new_vertices(gathering, pool, monitor, error);
    for (int i = 0; ok && i < FILLING_PASSES; i++)
        ok = blend_neighbours(gathering, FILLING, error);
    return ok;
}

static bool keep_light(xgfx_lit_mesh *lit, const struct gathering *gathering, xgfx_error *error)
{
    lit->received = xgfx_allocate(gathering->done, sizeof *lit->received, error);
    for (size_t i = 0; lit->received && i < gathering->done; i++)
        lit->received[i] = all_light(&gathering->probes[i]);
    return lit->received != NULL;
}

bool xgfx_gather(xgfx_lit_mesh *lit, const xgfx_room *room, const xgfx_solution *solution, int detail, xgfx_pool *pool,
                 const xgfx_monitor *monitor, xgfx_error *error)
{
    const float edge = xgfx_room_edge(room, detail);
    struct gathering gathering = {room, &lit->division, .shortest_edge = edge / 16};
    *lit = (xgfx_lit_mesh){0};
    const bool done = xgfx_division_begin(&lit->division, &room->elements.mesh, room->elements.labels, error) &&
                      xgfx_division_limit(&lit->division, edge, error) && equip(&gathering, solution, error) &&
                      refine(&gathering, &lit->division, pool, monitor, error) && keep_light(lit, &gathering, error);
    free(gathering.coarse);
    free(gathering.hemicube);
    free(gathering.probes);
    if (!done)
        xgfx_lit_mesh_release(lit);
    return done;
}

void xgfx_lit_mesh_release(xgfx_lit_mesh *lit)
{
    xgfx_division_release(&lit->division);
    free(lit->received);
    lit->received = NULL;
}
