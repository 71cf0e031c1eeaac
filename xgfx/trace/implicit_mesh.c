/* Surface nets (Gibson, 1998): a vertex in each cell of a grid that the surface passes through, and a quadrilateral
 * around each edge of the grid that it crosses. */
#include "xgfx/base/array.h"
#include "xgfx/math/scalar.h"
#include "xgfx/trace/implicit.h"

struct net {
    const xgfx_implicit *solid;
    xgfx_mesh *mesh;
    xgfx_vec3 origin;
    float spacing;
    size_t sizes[3], strides[3]; /* in points; a cell has the index of its lowest corner */
    float *distances;
    uint32_t *vertices; /* of each cell, plus 1 */
};

static size_t place(const struct net *net, size_t index, int axis)
{
    return index / net->strides[axis] % net->sizes[axis];
}

static xgfx_vec3 grid_point(const struct net *net, size_t index)
{
    const xgfx_vec3 steps = {(float)place(net, index, 0), (float)place(net, index, 1), (float)place(net, index, 2)};
    return xgfx_vec3_add_scaled(net->origin, steps, net->spacing);
}

/* Of an edge that has cells on all four sides. */
static bool is_crossed(const struct net *net, size_t index, int axis)
{
    const size_t next = index + net->strides[axis];
    if (next >= net->sizes[2] * net->strides[2] || (net->distances[index] < 0) == (net->distances[next] < 0))
        return false;
    for (int i = 0; i < 3; i++)
        if (place(net, index, i) + 1 == net->sizes[i] || (i != axis && place(net, index, i) == 0))
            return false;
    return true;
}

/* Of the places where the surface crosses the cell's twelve edges. */
static xgfx_vec3 mean_crossing(const struct net *net, size_t cell)
{
    xgfx_vec3 sum = {0};
    float count = 0;
    for (size_t edge = 0; edge < 12; edge++) {
        const size_t axis = edge / 4;
        const size_t from =
            cell + edge % 2 * net->strides[(axis + 1) % 3] + edge / 2 % 2 * net->strides[(axis + 2) % 3];
        const size_t to = from + net->strides[axis];
        if ((net->distances[from] < 0) == (net->distances[to] < 0))
            continue;
        const float along = net->distances[from] / (net->distances[from] - net->distances[to]);
        sum = xgfx_vec3_add_scaled(xgfx_vec3_add_scaled(sum, grid_point(net, from), 1 - along), grid_point(net, to),
                                   along);
        count++;
    }
    return xgfx_vec3_scale(sum, 1 / count);
}

/* Newton's method moves it onto the surface. */
static uint32_t cell_vertex(const struct net *net, size_t cell)
{
    xgfx_mesh *mesh = net->mesh;
    if (net->vertices[cell] == 0) {
        xgfx_vec3 point = mean_crossing(net, cell);
        for (int i = 0; i < 2; i++) {
            const xgfx_implicit_sample sample = xgfx_implicit_at(net->solid, point);
            point =
                xgfx_vec3_add_scaled(point, sample.normal, -xgfx_clamp(sample.distance, -net->spacing, net->spacing));
            mesh->normals[mesh->vertex_count] = sample.normal;
        }
        mesh->positions[mesh->vertex_count] = point;
        net->vertices[cell] = (uint32_t)++mesh->vertex_count;
    }
    return net->vertices[cell] - 1;
}

static void add_quadrilateral(const struct net *net, size_t index, int axis)
{
    const bool outward = net->distances[index] < 0;
    const size_t u = net->strides[(axis + (outward ? 1 : 2)) % 3], v = net->strides[(axis + (outward ? 2 : 1)) % 3];
    const size_t cells[] = {index, index - u, index - u - v, index - v};
    uint32_t corners[4];
    for (int i = 0; i < 4; i++)
        corners[i] = cell_vertex(net, cells[i]);
    xgfx_mesh *mesh = net->mesh;
    for (int i = 1; i < 3; i++) {
        const size_t added = mesh->triangle_count++;
        mesh->triangles[added] = (xgfx_triangle){{corners[0], corners[i], corners[i + 1]}};
        const xgfx_vec3 middle = xgfx_triangle_point(mesh, added, (xgfx_vec2){1.0F / 3, 1.0F / 3});
        mesh->materials[added] = xgfx_implicit_at(net->solid, middle).material;
    }
}

static bool weave(const struct net *net, size_t points)
{
    for (size_t i = 0; i < points; i++)
        net->distances[i] = xgfx_implicit_at(net->solid, grid_point(net, i)).distance;
    size_t edges = 1; /* one to spare, as calloc may fail for none */
    for (size_t i = 0; i < 3 * points; i++)
        edges += is_crossed(net, i / 3, (int)(i % 3));

    xgfx_mesh *mesh = net->mesh;
    mesh->positions = calloc(4 * edges, sizeof *mesh->positions);
    mesh->normals = calloc(4 * edges, sizeof *mesh->normals);
    mesh->triangles = calloc(2 * edges, sizeof *mesh->triangles);
    mesh->materials = calloc(2 * edges, sizeof *mesh->materials);
    if (!mesh->positions || !mesh->normals || !mesh->triangles || !mesh->materials)
        return false;
    for (size_t i = 0; i < 3 * points; i++)
        if (is_crossed(net, i / 3, (int)(i % 3)))
            add_quadrilateral(net, i / 3, (int)(i % 3));
    return true;
}

bool xgfx_implicit_mesh(xgfx_mesh *mesh, const xgfx_implicit *solid, xgfx_box bounds, int cells, xgfx_error *error)
{
    const xgfx_vec3 size = xgfx_vec3_subtract(bounds.high, bounds.low);
    const float spacing = fmaxf(fmaxf(size.x, size.y), size.z) / (float)cells;
    const size_t x = (size_t)(size.x / spacing) + 3, y = (size_t)(size.y / spacing) + 3,
                 z = (size_t)(size.z / spacing) + 3;
    const struct net net = {
        .solid = solid,
        .mesh = mesh,
        .origin = xgfx_vec3_add_scaled(bounds.low, (xgfx_vec3){1, 1, 1}, -spacing / 2),
        .spacing = spacing,
        .sizes = {x, y, z},
        .strides = {1, x, x * y},
        .distances = calloc(x * y * z, sizeof *net.distances),
        .vertices = calloc(x * y * z, sizeof *net.vertices),
    };
    *mesh = (xgfx_mesh){0};
    const bool woven = net.distances && net.vertices && weave(&net, x * y * z);
    free(net.distances);
    free(net.vertices);
    if (!woven)
        xgfx_mesh_release(mesh);
    return woven || XGFX_FAIL_MEMORY(error);
}
