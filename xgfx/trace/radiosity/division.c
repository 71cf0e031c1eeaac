#include "xgfx/trace/radiosity/division.h"

#include "xgfx/base/distinct.h"

/* Enough to bring any edge down to a thousandth of the mesh. It ends the work where floats cannot halve an edge. */
enum { MOST_ROUNDS = 16 };

/* One round of halving. Edges are known by their middles, which agree where a crease has doubled the vertices. */
struct round {
    xgfx_division *division;
    size_t old_vertices;
    xgfx_vec3 *middles;
    xgfx_distinct marked, halved;
};

/* The array stays as it is if memory runs out, and `ok` becomes false. */
static void *resized(void *items, size_t count, size_t size, bool *ok)
{
    void *grown = realloc(items, (count + 1) * size);
    *ok &= grown != NULL;
    return grown ? grown : items;
}

/* `like` says which attributes there are. */
static bool make_room(xgfx_division *division, const xgfx_mesh *like, size_t vertices, size_t triangles)
{
    xgfx_mesh *mesh = &division->mesh;
    bool ok = true;
    mesh->positions = resized(mesh->positions, vertices, sizeof *mesh->positions, &ok);
    mesh->normals = resized(mesh->normals, vertices, sizeof *mesh->normals, &ok);
    mesh->uvs = like->uvs ? resized(mesh->uvs, vertices, sizeof *mesh->uvs, &ok) : NULL;
    mesh->colors = like->colors ? resized(mesh->colors, vertices, sizeof *mesh->colors, &ok) : NULL;
    division->parents = resized(division->parents, vertices, sizeof *division->parents, &ok);
    mesh->triangles = resized(mesh->triangles, triangles, sizeof *mesh->triangles, &ok);
    mesh->materials = resized(mesh->materials, triangles, sizeof *mesh->materials, &ok);
    division->labels = resized(division->labels, triangles, sizeof *division->labels, &ok);
    return ok;
}

/* For now `parents` holds each vertex's number in the source, and its material; or its triangle, if that has to give it
 * a normal. */
static uint32_t copy_corner(xgfx_division *division, xgfx_distinct *copied, const xgfx_mesh *source, size_t triangle,
                            int corner)
{
    xgfx_mesh *mesh = &division->mesh;
    const uint32_t from = source->triangles[triangle].corners[corner];
    division->parents[mesh->vertex_count] =
        (xgfx_line){{from, source->normals ? mesh->materials[triangle] : (uint32_t)triangle}};
    const uint32_t to = xgfx_distinct_add(copied, division->parents, sizeof *division->parents, mesh->vertex_count);
    if (to != mesh->vertex_count)
        return to;
    mesh->positions[to] = source->positions[from];
    mesh->normals[to] =
        source->normals ? source->normals[from] : xgfx_vec3_normalize(xgfx_triangle_cross(source, triangle));
    if (source->uvs)
        mesh->uvs[to] = source->uvs[from];
    if (source->colors)
        mesh->colors[to] = source->colors[from];
    mesh->vertex_count++;
    return to;
}

bool xgfx_division_begin(xgfx_division *division, const xgfx_mesh *mesh, const uint32_t *labels, xgfx_error *error)
{
    const size_t count = mesh->triangle_count;
    xgfx_distinct copied = {0};
    *division = (xgfx_division){.mesh.triangle_count = count};
    const bool ready = make_room(division, mesh, 3 * count, count) &&
                       xgfx_distinct_reserve(&copied, division->parents, sizeof *division->parents, 3 * count + 1);
    for (size_t i = 0; ready && i < count; i++) {
        division->labels[i] = labels ? labels[i] : 0;
        division->mesh.materials[i] = mesh->materials ? mesh->materials[i] : 0;
        for (int j = 0; j < 3; j++)
            division->mesh.triangles[i].corners[j] = copy_corner(division, &copied, mesh, i, j);
    }
    free(copied.slots);
    return ready || XGFX_FAIL_MEMORY(error);
}

void xgfx_division_release(xgfx_division *division)
{
    xgfx_mesh_release(&division->mesh);
    free(division->labels);
    free(division->parents);
    *division = (xgfx_division){0};
}

/* Adding 0 turns -0 into 0, so that equal middles have equal bytes. */
static xgfx_vec3 middle_of(const xgfx_mesh *mesh, uint32_t from, uint32_t to)
{
    const xgfx_vec3 sum = xgfx_vec3_add(mesh->positions[from], mesh->positions[to]);
    return xgfx_vec3_add(xgfx_vec3_scale(sum, 0.5F), (xgfx_vec3){0, 0, 0});
}

static bool is_marked(const struct round *round, uint32_t from, uint32_t to)
{
    if (from >= round->old_vertices || to >= round->old_vertices)
        return false;
    const xgfx_vec3 middle = middle_of(&round->division->mesh, from, to);
    return xgfx_distinct_find(&round->marked, round->middles, sizeof middle, &middle) != XGFX_NO_INDEX;
}

static uint32_t halve(struct round *round, uint32_t from, uint32_t to)
{
    xgfx_mesh *mesh = &round->division->mesh;
    xgfx_line *parents = round->division->parents;
    parents[mesh->vertex_count] = from < to ? (xgfx_line){{from, to}} : (xgfx_line){{to, from}};
    const uint32_t added = xgfx_distinct_add(&round->halved, parents, sizeof *parents, mesh->vertex_count);
    if (added != mesh->vertex_count)
        return added;
    mesh->positions[added] = middle_of(mesh, from, to);
    mesh->normals[added] = xgfx_vec3_normalize(xgfx_vec3_add(mesh->normals[from], mesh->normals[to]));
    if (mesh->uvs)
        mesh->uvs[added] =
            (xgfx_vec2){(mesh->uvs[from].x + mesh->uvs[to].x) / 2, (mesh->uvs[from].y + mesh->uvs[to].y) / 2};
    if (mesh->colors) /* the mean of each byte */
        mesh->colors[added] =
            (mesh->colors[from] & mesh->colors[to]) + ((mesh->colors[from] ^ mesh->colors[to]) >> 1 & 0x7f7f7f7f);
    mesh->vertex_count++;
    return added;
}

/* The longest of the marked edges goes first, which keeps the parts from growing thin. */
static void cut_triangle(struct round *round, size_t index)
{
    xgfx_mesh *mesh = &round->division->mesh;
    const xgfx_triangle whole = mesh->triangles[index];
    int edge = -1;
    float longest = -1;
    for (int i = 0; i < 3; i++) {
        const uint32_t from = whole.corners[i], to = whole.corners[(i + 1) % 3];
        if (is_marked(round, from, to) && xgfx_edge_length(mesh, from, to) > longest) {
            longest = xgfx_edge_length(mesh, from, to);
            edge = i;
        }
    }
    if (edge < 0)
        return;
    const size_t other = mesh->triangle_count++;
    mesh->triangles[other] = whole;
    mesh->materials[other] = mesh->materials[index];
    round->division->labels[other] = round->division->labels[index];
    mesh->triangles[index].corners[edge] = mesh->triangles[other].corners[(edge + 1) % 3] =
        halve(round, whole.corners[edge], whole.corners[(edge + 1) % 3]);
    cut_triangle(round, index);
    cut_triangle(round, other);
}

static bool cut_all(struct round *round, xgfx_edge_test *test, const void *user)
{
    xgfx_mesh *mesh = &round->division->mesh;
    const size_t count = mesh->triangle_count;
    for (size_t i = 0; i < 3 * count; i++) {
        const uint32_t from = mesh->triangles[i / 3].corners[i % 3], to = mesh->triangles[i / 3].corners[(i + 1) % 3];
        if (!test(mesh, from, to, user))
            continue;
        round->middles[i] = middle_of(mesh, from, to);
        if (xgfx_distinct_add(&round->marked, round->middles, sizeof *round->middles, i) == XGFX_NO_INDEX)
            return false;
    }
    size_t cuts = 0;
    for (size_t i = 0; i < 3 * count; i++)
        cuts += is_marked(round, mesh->triangles[i / 3].corners[i % 3], mesh->triangles[i / 3].corners[(i + 1) % 3]);
    if (!make_room(round->division, mesh, mesh->vertex_count + cuts, count + cuts) ||
        !xgfx_distinct_reserve(&round->halved, round->division->parents, sizeof(xgfx_line), cuts + 1))
        return false;
    for (size_t i = 0; i < count; i++)
        cut_triangle(round, i);
    return true;
}

bool xgfx_division_split(xgfx_division *division, xgfx_edge_test *test, const void *user, xgfx_error *error)
{
    struct round round = {division, division->mesh.vertex_count,
                          .middles = calloc(3 * division->mesh.triangle_count + 1, sizeof *round.middles)};
    const bool done = round.middles && cut_all(&round, test, user);
    free(round.middles);
    free(round.marked.slots);
    free(round.halved.slots);
    return done || XGFX_FAIL_MEMORY(error);
}

static bool is_longer(const xgfx_mesh *mesh, uint32_t from, uint32_t to, const void *length)
{
    return xgfx_edge_length(mesh, from, to) > *(const float *)length;
}

bool xgfx_division_limit(xgfx_division *division, float length, xgfx_error *error)
{
    for (size_t round = 0, before = 0; round < MOST_ROUNDS && before != division->mesh.triangle_count; round++) {
        before = division->mesh.triangle_count;
        if (!xgfx_division_split(division, is_longer, &length, error))
            return false;
    }
    return true;
}
