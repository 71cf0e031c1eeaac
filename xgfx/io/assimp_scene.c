/* Flattens Assimp's tree of nodes into one mesh. The transforms are in double, since a node may move a small part to
 * survey coordinates. */
#include "xgfx/base/limits.h"
#include "xgfx/io/assimp.h"

/* p' = A p + t, as the rows of [A t]. */
struct transform {
    double at[3][4];
};

static struct transform combine(const struct transform *parent, const struct aiMatrix4x4 *m)
{
    const double child[3][4] = {
        {m->a1, m->a2, m->a3, m->a4}, {m->b1, m->b2, m->b3, m->b4}, {m->c1, m->c2, m->c3, m->c4}};
    struct transform product;
    for (int row = 0; row < 3; row++) {
        const double *a = parent->at[row];
        for (int column = 0; column < 4; column++)
            product.at[row][column] =
                a[0] * child[0][column] + a[1] * child[1][column] + a[2] * child[2][column] + (column == 3 ? a[3] : 0);
    }
    return product;
}

static double cofactor(const struct transform *transform, int row, int column)
{
    const double *a = transform->at[(row + 1) % 3], *b = transform->at[(row + 2) % 3];
    return a[(column + 1) % 3] * b[(column + 2) % 3] - a[(column + 2) % 3] * b[(column + 1) % 3];
}

static double determinant(const struct transform *transform)
{
    const double *top = transform->at[0];
    return top[0] * cofactor(transform, 0, 0) + top[1] * cofactor(transform, 0, 1) + top[2] * cofactor(transform, 0, 2);
}

/* Normals go by the inverse transpose: the cofactors over the determinant, of which only the sign matters. */
static struct transform for_normals(const struct transform *transform, bool mirrored)
{
    struct transform result = {0};
    for (int row = 0; row < 3; row++)
        for (int column = 0; column < 3; column++)
            result.at[row][column] = (mirrored ? -1 : 1) * cofactor(transform, row, column);
    return result;
}

static xgfx_point3 apply(const struct transform *transform, struct aiVector3D vector)
{
    xgfx_point3 result;
    for (int row = 0; row < 3; row++) {
        const double *a = transform->at[row];
        result.at[row] = a[0] * vector.x + a[1] * vector.y + a[2] * vector.z + a[3];
    }
    return result;
}

static bool add_color(const xgfx_assimp *assimp, struct aiColor4D given)
{
    const xgfx_rgb color = xgfx_assimp_color(assimp, (xgfx_rgb){given.r, given.g, given.b});
    return xgfx_builder_color_last_position(assimp->builder, (double[]){color.red, color.green, color.blue});
}

static bool add_vertices(const xgfx_assimp *assimp, const struct aiMesh *mesh, const struct aiVector3D *uvs,
                         const struct transform *transform, bool mirrored)
{
    xgfx_builder *builder = assimp->builder;
    const struct transform normal_transform = for_normals(transform, mirrored);
    for (unsigned i = 0; i < mesh->mNumVertices; i++) {
        const xgfx_point3 position = apply(transform, mesh->mVertices[i]);
        const xgfx_point3 normal = mesh->mNormals ? apply(&normal_transform, mesh->mNormals[i]) : (xgfx_point3){0};
        if (!xgfx_builder_add_position(builder, position.at) ||
            (mesh->mNormals && !xgfx_builder_add_normal(builder, normal.at)) ||
            (uvs && !xgfx_builder_add_uv(builder, (double[]){uvs[i].x, uvs[i].y})) ||
            (mesh->mColors[0] && !add_color(assimp, mesh->mColors[0][i])))
            return false;
    }
    return true;
}

/* `first` has the indices of the mesh's vertex 0. A mirror image is wound the other way, to keep facing outwards. */
static bool add_face(xgfx_builder *builder, const struct aiMesh *mesh, const struct aiFace *face, xgfx_corner first,
                     bool mirrored)
{
    for (unsigned i = 0; i < face->mNumIndices; i++) {
        const uint32_t index = face->mIndices[mirrored ? face->mNumIndices - 1 - i : i];
        if (index >= mesh->mNumVertices)
            return XGFX_FAIL(builder->error, XGFX_ERROR_FORMAT, "a face refers to a vertex that does not exist");
        const xgfx_corner corner = {first.position + index, first.uv == XGFX_NO_INDEX ? first.uv : first.uv + index,
                                    first.normal == XGFX_NO_INDEX ? first.normal : first.normal + index, 0};
        if (!xgfx_builder_add_corner(builder, corner))
            return false;
    }
    return xgfx_builder_end_element(builder);
}

static bool add_mesh(const xgfx_assimp *assimp, const struct aiMesh *mesh, const struct transform *transform)
{
    xgfx_builder *builder = assimp->builder;
    if (!mesh || !mesh->mVertices)
        return true;
    const struct aiVector3D *uvs = mesh->mTextureCoords[xgfx_assimp_uv_set(assimp, mesh->mMaterialIndex)];
    const xgfx_corner first = {(uint32_t)builder->positions.count, uvs ? (uint32_t)builder->uvs.count : XGFX_NO_INDEX,
                               mesh->mNormals ? (uint32_t)builder->normals.count : XGFX_NO_INDEX, 0};
    const bool mirrored = determinant(transform) < 0;
    builder->material = mesh->mMaterialIndex < builder->model->material_count ? (uint16_t)mesh->mMaterialIndex : 0;
    if (!add_vertices(assimp, mesh, uvs, transform, mirrored))
        return false;
    for (unsigned i = 0; i < mesh->mNumFaces; i++)
        if (!add_face(builder, mesh, &mesh->mFaces[i], first, mirrored))
            return false;
    return xgfx_monitor_progress(builder->input->monitor, 1, builder->error);
}

static bool add_node(const xgfx_assimp *assimp, const struct aiNode *node, const struct transform *parent, int depth)
{
    if (depth > XGFX_MAX_NODE_DEPTH)
        return XGFX_FAIL(assimp->builder->error, XGFX_ERROR_LIMIT, "nodes are nested deeper than the limit of %d",
                         XGFX_MAX_NODE_DEPTH);
    const struct transform transform = combine(parent, &node->mTransformation);
    const struct aiScene *scene = assimp->scene;
    for (unsigned i = 0; i < node->mNumMeshes; i++)
        if (node->mMeshes[i] < scene->mNumMeshes && !add_mesh(assimp, scene->mMeshes[node->mMeshes[i]], &transform))
            return false;
    for (unsigned i = 0; i < node->mNumChildren; i++)
        if (node->mChildren[i] && !add_node(assimp, node->mChildren[i], &transform, depth + 1))
            return false;
    return true;
}

bool xgfx_assimp_add_meshes(const xgfx_assimp *assimp)
{
    const struct transform identity = {{{1, 0, 0, 0}, {0, 1, 0, 0}, {0, 0, 1, 0}}};
    return !assimp->scene->mRootNode || add_node(assimp, assimp->scene->mRootNode, &identity, 0);
}
