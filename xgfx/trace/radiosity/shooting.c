/* Progressive refinement: the brightest patch hands out its light, again and again. */
#include "xgfx/base/memory.h"
#include "xgfx/trace/radiosity/radiosity.h"

/* Finds the next patch to shoot, and returns all the unshot power. */
static double survey(xgfx_solution *solution, const xgfx_room *room)
{
    double total = 0;
    float most = -1;
    for (size_t i = 0; i < room->patch_count; i++) {
        const float power = xgfx_rgb_mean(solution->unshot[i]) * room->patches[i].area;
        total += power;
        if (power > most) {
            most = power;
            solution->next = i;
        }
    }
    return total;
}

static void receive(const xgfx_solution *solution, const xgfx_room *room, size_t patch, xgfx_rgb light)
{
    solution->received[patch] = xgfx_rgb_add(solution->received[patch], light);
    solution->unshot[patch] =
        xgfx_rgb_add(solution->unshot[patch], xgfx_rgb_multiply(room->patches[patch].matte.reflectance, light));
}

bool xgfx_solution_begin(xgfx_solution *solution, const xgfx_room *room, xgfx_error *error)
{
    xgfx_solution_release(solution);
    solution->received = calloc(room->patch_count, sizeof *solution->received);
    solution->unshot = calloc(room->patch_count, sizeof *solution->unshot);
    if (!solution->received || !solution->unshot) {
        xgfx_solution_release(solution);
        return XGFX_FAIL_MEMORY(error);
    }
    for (size_t i = 0; i < room->patch_count; i++) {
        solution->unshot[i] = room->patches[i].matte.emission;
        receive(solution, room, i, room->patches[i].from_sky);
    }
    solution->first_power = survey(solution, room);
    solution->unshot_share = solution->first_power > 0;
    return true;
}

void xgfx_solution_release(xgfx_solution *solution)
{
    free(solution->received);
    free(solution->unshot);
    *solution = (xgfx_solution){0};
}

/* Patch i hands out its unshot light U: H_j grows by U F_ij A_i / A_j. */
static void shoot(xgfx_solution *solution, const xgfx_room *room)
{
    const size_t i = solution->next;
    const float *form_factors = &room->form_factors[i * room->patch_count];
    const xgfx_rgb light = solution->unshot[i];
    solution->unshot[i] = xgfx_rgb_gray(0);
    for (size_t j = 0; j < room->patch_count; j++)
        receive(solution, room, j,
                xgfx_rgb_scale(light, form_factors[j] * room->patches[i].area / room->patches[j].area));
    solution->shots++;
    solution->unshot_share = survey(solution, room) / solution->first_power;
}

bool xgfx_solution_shoot(xgfx_solution *solution, const xgfx_room *room, double tolerance, size_t most_shots,
                         const xgfx_observer *observer, const xgfx_monitor *monitor, xgfx_error *error)
{
    while (solution->unshot_share > tolerance && solution->shots < most_shots) {
        /* The unshot share falls about exponentially. */
        const double done =
            fmax(log(solution->unshot_share) / log(tolerance), (double)solution->shots / (double)most_shots);
        if (solution->shots % 16 == 0 && !xgfx_monitor_progress(monitor, (float)done, error))
            return false;
        shoot(solution, room);
        xgfx_observe(observer, solution);
    }
    return true;
}

xgfx_rgb xgfx_patch_radiosity(const xgfx_room *room, const xgfx_solution *solution, size_t patch)
{
    const xgfx_matte *matte = &room->patches[patch].matte;
    return xgfx_rgb_add(matte->emission, xgfx_rgb_multiply(matte->reflectance, solution->received[patch]));
}

double xgfx_solution_mean_received(const xgfx_solution *solution, const xgfx_room *room)
{
    double light = 0, area = 0;
    for (size_t i = 0; i < room->patch_count; i++) {
        light += (double)xgfx_rgb_mean(solution->received[i]) * room->patches[i].area;
        area += room->patches[i].area;
    }
    return light / area;
}

xgfx_rgb *xgfx_solution_at_vertices(const xgfx_solution *solution, const xgfx_room *room, xgfx_error *error)
{
    const xgfx_mesh *mesh = &room->elements.mesh;
    float *areas = xgfx_allocate(mesh->vertex_count, sizeof *areas, error);
    xgfx_rgb *means = areas ? xgfx_allocate(mesh->vertex_count, sizeof *means, error) : NULL;
    for (size_t i = 0; means && i < mesh->triangle_count; i++) {
        const float area = xgfx_triangle_area(mesh, i) + XGFX_LEAST_AREA;
        for (int j = 0; j < 3; j++) {
            const uint32_t vertex = mesh->triangles[i].corners[j];
            areas[vertex] += area;
            means[vertex] =
                xgfx_rgb_mix(means[vertex], solution->received[room->elements.labels[i]], area / areas[vertex]);
        }
    }
    free(areas);
    return means;
}
