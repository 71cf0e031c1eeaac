/* The triangles around a position fall into patches, which are joined by smooth edges. Each patch gets the mean of its
 * triangles' normals, weighted by area times angle: the area keeps a large flat face flat beside a small fillet, and
 * the angle makes it all the same which way a quad was cut. */
#include "xgfx/geometry/normals.h"

#include "xgfx/base/bulk.h"
#include "xgfx/base/distinct.h"
#include "xgfx/geometry/point3.h"
#include "xgfx/math/scalar.h"

#define GIVEN XGFX_NO_INDEX

enum {
    MOST_ON_AN_EDGE = 8,   /* triangles that are compared; more would make a fin of thousands quadratic */
    SHORT_LIST = 32,       /* up to here insertion beats qsort */
    PROGRESS_STEP = 65536, /* sites between chances to cancel */
};

static const xgfx_vec3 any_normal = {0, 1, 0};

struct vertex {
    uint32_t site; /* the first vertex at the same position */
    uint32_t link; /* of an original: its newest copy, itself, or GIVEN; of a copy: the original */
};

/* One triangle's share of the surface around a site. */
struct wedge {
    xgfx_vec3 normal; /* zero if the triangle has no area */
    double weight;
    uint32_t corner; /* 3 x triangle + 0, 1 or 2 */
    uint32_t group;
    uint32_t parent; /* towards the wedge that stands for the patch */
};

struct job {
    xgfx_mesh *mesh;
    const uint32_t *groups;
    float cos_crease, cos_half_crease;
    struct vertex *vertices;
    size_t vertex_count, vertex_capacity, normal_capacity;
    uint32_t *corners, *ends; /* those at site s are corners[ends[s - 1]] up to corners[ends[s]] */
    struct wedge *wedges;
    uint64_t *keys; /* each a label to sort by, and below it a wedge */
    size_t wedge_capacity, key_capacity;
};

static bool is_zero(xgfx_vec3 a)
{
    return a.x == 0 && a.y == 0 && a.z == 0;
}

/* The vertex `step` corners further round the triangle. */
static uint32_t *vertex_at(const struct job *job, uint32_t corner, uint32_t step)
{
    return &job->mesh->triangles[corner / 3].corners[(corner + step) % 3];
}

static uint32_t site_at(const struct job *job, uint32_t corner, uint32_t step)
{
    return job->vertices[*vertex_at(job, corner, step)].site;
}

static bool find_sites(struct job *job)
{
    xgfx_mesh *mesh = job->mesh;
    xgfx_distinct table = {0};
    if (!xgfx_distinct_reserve(&table, mesh->positions, sizeof *mesh->positions, mesh->vertex_count))
        return false;
    for (size_t i = 0; i < mesh->vertex_count; i++) {
        mesh->positions[i] = xgfx_vec3_add(mesh->positions[i], (xgfx_vec3){0, 0, 0}); /* -0 becomes 0 */
        job->vertices[i].site = xgfx_distinct_add(&table, mesh->positions, sizeof *mesh->positions, i);
        job->vertices[i].link = is_zero(mesh->normals[i]) ? (uint32_t)i : GIVEN;
    }
    free(table.slots);
    return true;
}

/* A counting sort of the corners by site. */
static bool sort_corners(struct job *job)
{
    const uint32_t count = (uint32_t)(3 * job->mesh->triangle_count);
    job->ends = xgfx_bulk_allocate(job->vertex_count + 1, sizeof *job->ends);
    job->corners = xgfx_bulk_allocate((size_t)count + 1, sizeof *job->corners);
    if (!job->ends || !job->corners)
        return false;
    for (uint32_t corner = 0; corner < count; corner++)
        job->ends[site_at(job, corner, 0) + 1]++;
    for (size_t site = 1; site < job->vertex_count; site++)
        job->ends[site] += job->ends[site - 1];
    for (uint32_t corner = 0; corner < count; corner++)
        job->corners[job->ends[site_at(job, corner, 0)]++] = corner;
    return true;
}

/* atan2 for y > 0, to within 0.002, which is plenty for a weight and several times as fast. */
static double rough_angle(double y, double x)
{
    const double t = (y - fabs(x)) / (y + fabs(x)); /* the tangent of the angle less 45 degrees */
    const double acute = XGFX_PI / 4 * (1 + t) + t * (1 - fabs(t)) * (0.2447 + 0.0663 * fabs(t));
    return x < 0 ? XGFX_PI - acute : acute;
}

static struct wedge measure(const struct job *job, uint32_t corner, uint32_t index)
{
    const xgfx_vec3 *positions = job->mesh->positions, a = positions[site_at(job, corner, 0)];
    const xgfx_vec3 b = positions[site_at(job, corner, 1)], c = positions[site_at(job, corner, 2)];
    const xgfx_point3 u = xgfx_point3_between(a, b), v = xgfx_point3_between(a, c), cross = xgfx_point3_cross(u, v);
    const double area = xgfx_point3_length(cross); /* twice the triangle's */
    struct wedge wedge = {.corner = corner, .group = job->groups ? job->groups[corner / 3] : 0, .parent = index};
    if (area > 0) {
        wedge.normal = xgfx_point3_unit(cross, area);
        wedge.weight = area * rough_angle(area, xgfx_point3_dot(u, v));
    }
    return wedge;
}

static uint64_t make_key(uint32_t label, uint32_t wedge)
{
    return (uint64_t)label << 32 | wedge;
}

static uint32_t wedge_in(uint64_t key)
{
    return (uint32_t)key;
}

static bool same_label(uint64_t a, uint64_t b)
{
    return a >> 32 == b >> 32;
}

static int compare_keys(const void *a, const void *b)
{
    const uint64_t first = *(const uint64_t *)a, second = *(const uint64_t *)b;
    return (first > second) - (first < second);
}

static void sort_keys(uint64_t *keys, size_t count)
{
    if (count > SHORT_LIST) {
        qsort(keys, count, sizeof *keys, compare_keys);
        return;
    }
    for (size_t i = 1, at; i < count; i++) {
        const uint64_t key = keys[i];
        for (at = i; at > 0 && keys[at - 1] > key; at--)
            keys[at] = keys[at - 1];
        keys[at] = key;
    }
}

/* The root in a union-find forest, halving the path on the way. */
static uint32_t patch_of(struct wedge *wedges, uint32_t index)
{
    while (wedges[index].parent != index)
        index = wedges[index].parent = wedges[wedges[index].parent].parent;
    return index;
}

static bool meet_smoothly(const struct job *job, const struct wedge *a, const struct wedge *b)
{
    return a->group == b->group && (a->group != 0 || xgfx_vec3_dot(a->normal, b->normal) > job->cos_crease);
}

/* Wedges share an edge if it leads to the same site, so sorting by that brings them together. Leaves the keys sorted by
 * patch. */
static void find_patches(const struct job *job, uint32_t count)
{
    struct wedge *wedges = job->wedges;
    uint64_t *keys = job->keys;
    size_t edge_count = 0;
    for (uint32_t i = 0; i < count; i++)
        for (uint32_t step = 1; step <= 2 && !is_zero(wedges[i].normal); step++)
            keys[edge_count++] = make_key(site_at(job, wedges[i].corner, step), i);
    sort_keys(keys, edge_count);
    for (size_t i = 0; i < edge_count; i++)
        for (size_t j = i + 1; j < edge_count && j < i + MOST_ON_AN_EDGE && same_label(keys[i], keys[j]); j++)
            if (meet_smoothly(job, &wedges[wedge_in(keys[i])], &wedges[wedge_in(keys[j])]))
                wedges[patch_of(wedges, wedge_in(keys[j]))].parent = patch_of(wedges, wedge_in(keys[i]));
    for (uint32_t i = 0; i < count; i++)
        keys[i] = make_key(patch_of(wedges, i), i);
    sort_keys(keys, count);
}

/* Where the normals cancel out, that of the first wedge; so zero if no wedge has an area. */
static xgfx_vec3 mean_normal(const struct job *job, const uint64_t *keys, uint32_t count)
{
    xgfx_point3 sum = {{0, 0, 0}};
    for (uint32_t i = 0; i < count; i++) {
        const struct wedge *wedge = &job->wedges[wedge_in(keys[i])];
        sum.at[0] += wedge->normal.x * wedge->weight;
        sum.at[1] += wedge->normal.y * wedge->weight;
        sum.at[2] += wedge->normal.z * wedge->weight;
    }
    const double length = xgfx_point3_length(sum);
    return length > 0 ? xgfx_point3_unit(sum, length) : job->wedges[wedge_in(keys[0])].normal;
}

/* The common case: if every normal is within half the crease angle of the mean, no two can form a crease. */
static bool is_one_patch(const struct job *job, uint32_t count, xgfx_vec3 mean)
{
    for (const struct wedge *wedge = job->wedges; wedge < job->wedges + count; wedge++)
        if (wedge->group != job->wedges->group || xgfx_vec3_dot(wedge->normal, mean) <= job->cos_half_crease)
            return false;
    return true;
}

/* Gives the corner a vertex with that normal: its own if that has none yet, or else a copy. */
static bool assign(struct job *job, uint32_t corner, xgfx_vec3 normal)
{
    xgfx_mesh *mesh = job->mesh;
    uint32_t *vertex = vertex_at(job, corner, 0), newest = job->vertices[*vertex].link;
    if (newest == GIVEN)
        return true;
    if (!is_zero(mesh->normals[newest]) && !is_zero(xgfx_vec3_subtract(mesh->normals[newest], normal))) {
        if (!XGFX_RESERVE_BULK(job->vertices, job->vertex_capacity, job->vertex_count + 1) ||
            !XGFX_RESERVE_BULK(mesh->normals, job->normal_capacity, job->vertex_count + 1))
            return false;
        newest = job->vertices[*vertex].link = (uint32_t)job->vertex_count++;
        job->vertices[newest] = (struct vertex){job->vertices[*vertex].site, *vertex};
    }
    mesh->normals[newest] = normal;
    *vertex = newest;
    return true;
}

static bool assign_patch(struct job *job, const uint64_t *keys, uint32_t count, xgfx_vec3 normal)
{
    for (uint32_t i = 0; i < count && !is_zero(normal); i++)
        if (!assign(job, job->wedges[wedge_in(keys[i])].corner, normal))
            return false;
    return true;
}

static bool smooth_site(struct job *job, const uint32_t *corners, uint32_t count)
{
    if (count == 0)
        return true;
    if (!XGFX_RESERVE_BULK(job->wedges, job->wedge_capacity, count) ||
        !XGFX_RESERVE_BULK(job->keys, job->key_capacity, 2 * (size_t)count) || !job->wedges || !job->keys)
        return false;
    uint64_t *keys = job->keys;
    for (uint32_t i = 0; i < count; i++) {
        job->wedges[i] = measure(job, corners[i], i);
        keys[i] = make_key(0, i);
    }
    const xgfx_vec3 mean = mean_normal(job, keys, count);
    if (is_one_patch(job, count, mean))
        return assign_patch(job, keys, count, mean);

    find_patches(job, count);
    for (uint32_t first = 0, end = 0; first < count; first = end) {
        while (end < count && same_label(keys[first], keys[end]))
            end++;
        if (!assign_patch(job, keys + first, end - first, mean_normal(job, keys + first, end - first)))
            return false;
    }
    return true;
}

/* Extends one of the mesh's arrays to the copies. On failure it is returned as it was, and `failed` is set. */
static void *extend(const struct job *job, void *items, size_t size, bool *failed)
{
    char *grown = items ? realloc(items, job->vertex_count * size) : NULL;
    *failed |= items && !grown;
    for (size_t i = job->mesh->vertex_count; grown && i < job->vertex_count; i++)
        memcpy(grown + i * size, grown + job->vertices[i].link * size, size);
    return grown ? grown : items;
}

static bool make_copies(const struct job *job)
{
    xgfx_mesh *mesh = job->mesh;
    bool failed = false;
    mesh->positions = extend(job, mesh->positions, sizeof *mesh->positions, &failed);
    mesh->uvs = extend(job, mesh->uvs, sizeof *mesh->uvs, &failed);
    mesh->colors = extend(job, mesh->colors, sizeof *mesh->colors, &failed);
    mesh->vertex_count = job->vertex_count;
    return !failed;
}

static bool run(struct job *job, const xgfx_monitor *monitor, xgfx_error *error)
{
    xgfx_mesh *mesh = job->mesh;
    const size_t site_count = mesh->vertex_count;
    if (!mesh->normals)
        mesh->normals = xgfx_bulk_allocate(site_count, sizeof *mesh->normals);
    job->vertices = xgfx_bulk_allocate(site_count, sizeof *job->vertices);
    job->vertex_count = job->vertex_capacity = job->normal_capacity = site_count;
    if (!mesh->normals || !job->vertices || !find_sites(job) || !sort_corners(job))
        return XGFX_FAIL_MEMORY(error);

    for (uint32_t site = 0, first = 0; site < site_count; first = job->ends[site++]) {
        if (site % PROGRESS_STEP == 0 && !xgfx_monitor_progress(monitor, (float)site / (float)site_count, error))
            return false;
        if (!smooth_site(job, job->corners + first, job->ends[site] - first))
            return XGFX_FAIL_MEMORY(error);
    }
    for (size_t i = 0; i < site_count; i++)
        if (is_zero(mesh->normals[i])) /* of lines, points and triangles without area */
            mesh->normals[i] = any_normal;
    return make_copies(job) || XGFX_FAIL_MEMORY(error);
}

bool xgfx_mesh_generate_normals(xgfx_mesh *mesh, const uint32_t *groups, const xgfx_monitor *monitor, xgfx_error *error)
{
    size_t given = 0;
    while (mesh->normals && given < mesh->vertex_count && !is_zero(mesh->normals[given]))
        given++;
    if (given == mesh->vertex_count)
        return true;

    const float crease = xgfx_radians(XGFX_CREASE_DEGREES);
    struct job job = {.mesh = mesh, .groups = groups, .cos_crease = cosf(crease), .cos_half_crease = cosf(crease / 2)};
    const bool done = run(&job, monitor, error);
    free(job.vertices);
    free(job.corners);
    free(job.ends);
    free(job.wedges);
    free(job.keys);
    return done;
}
