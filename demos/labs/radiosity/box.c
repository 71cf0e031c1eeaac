/* The built-in room, 2 units a side and open at the front: coloured walls, a lamp, two blocks and a ball. */
#include <stdio.h>
#include <stdlib.h>

#include "demos/labs/radiosity/radiosity.h"
#include "xgfx/geometry/shapes.h"

enum material { WHITE, RED, BLUE, YELLOW, LAMP, MATERIAL_COUNT };
enum face { RIGHT, LEFT, TOP, BOTTOM, FRONT, BACK };
enum { BALL_COLUMNS = 64, BALL_ROWS = 32, MOST_FACES = 16 };

/* One face of the cube from -1 to 1, transformed. A transform that mirrors turns it to face inwards. */
static void add_face(xgfx_mesh *mesh, const xgfx_mat4 *transform, enum face face, enum material material)
{
    const uint32_t first = (uint32_t)mesh->vertex_count, axis = face / 2;
    const float side = face % 2 ? -1 : 1;
    for (uint32_t i = 0; i < 4; i++) {
        float corner[3];
        corner[axis] = side;
        corner[(axis + 1) % 3] = i == 1 || i == 2 ? side : -side;
        corner[(axis + 2) % 3] = i < 2 ? -1 : 1;
        mesh->positions[mesh->vertex_count++] =
            xgfx_mat4_point(transform, (xgfx_vec3){corner[0], corner[1], corner[2]});
    }
    for (uint32_t i = 1; i < 3; i++) {
        mesh->materials[mesh->triangle_count] = (uint16_t)material;
        mesh->triangles[mesh->triangle_count++] = (xgfx_triangle){{first, first + i, first + i + 1}};
    }
    for (uint32_t i = 0; i < 4; i++)
        mesh->normals[first + i] = xgfx_vec3_normalize(xgfx_triangle_cross(mesh, mesh->triangle_count - 1));
}

static xgfx_mat4 placed(xgfx_vec3 middle, xgfx_vec3 half, float turn)
{
    const xgfx_mat4 turned =
        xgfx_mat4_multiply(xgfx_mat4_rotation((xgfx_vec3){0, 1, 0}, turn), xgfx_mat4_scaling(half));
    return xgfx_mat4_multiply(xgfx_mat4_translation(middle), turned);
}

static void add_block(xgfx_mesh *mesh, xgfx_mat4 transform, enum material material)
{
    for (enum face face = RIGHT; face <= BACK; face++)
        if (face != BOTTOM)
            add_face(mesh, &transform, face, material);
}

static void furnish(xgfx_mesh *mesh, const xgfx_mesh *ball)
{
    const xgfx_mat4 room = placed((xgfx_vec3){0, 1, 0}, (xgfx_vec3){-1, 1, 1}, 0); /* left and right change places */
    const xgfx_mat4 lamp = placed((xgfx_vec3){0, 2, 0.1F}, (xgfx_vec3){0.32F, 0.002F, 0.26F}, 0);
    for (enum face face = RIGHT; face <= BACK; face++)
        if (face != FRONT)
            add_face(mesh, &room, face, face == RIGHT ? RED : face == LEFT ? BLUE : WHITE);
    add_face(mesh, &lamp, BOTTOM, LAMP);
    add_block(mesh, placed((xgfx_vec3){-0.36F, 0.6F, -0.25F}, (xgfx_vec3){0.28F, 0.6F, 0.28F}, -22), WHITE);
    add_block(mesh, placed((xgfx_vec3){-0.2F, 0.12F, 0.62F}, (xgfx_vec3){0.17F, 0.12F, 0.17F}, 30), YELLOW);

    const uint32_t first = (uint32_t)mesh->vertex_count;
    for (size_t i = 0; i < ball->vertex_count; i++) {
        mesh->positions[mesh->vertex_count] =
            xgfx_vec3_add_scaled((xgfx_vec3){0.45F, 0.38F, 0.25F}, ball->positions[i], 0.38F);
        mesh->normals[mesh->vertex_count++] = ball->normals[i];
    }
    for (size_t i = 0; i < ball->triangle_count; i++) {
        const uint32_t *corners = ball->triangles[i].corners;
        mesh->triangles[mesh->triangle_count++] =
            (xgfx_triangle){{first + corners[0], first + corners[1], first + corners[2]}};
    }
}

bool radiosity_box(xgfx_model *model, xgfx_error *error)
{
    static const xgfx_pixel colors[] = {0xffe4e2de, 0xffe0402f, 0xff2f9fd8, 0xfff5c842, 0xffe4e2de};
    static const char *const names[] = {"white", "red", "blue", "yellow", "lamp"};
    xgfx_mesh ball, *mesh = &model->mesh;
    if (!xgfx_mesh_tessellate(&ball, xgfx_sphere_surface, NULL, BALL_COLUMNS, BALL_ROWS, error))
        return false;
    mesh->positions = calloc(ball.vertex_count + 4 * MOST_FACES, sizeof *mesh->positions);
    mesh->normals = calloc(ball.vertex_count + 4 * MOST_FACES, sizeof *mesh->normals);
    mesh->triangles = calloc(ball.triangle_count + 2 * MOST_FACES, sizeof *mesh->triangles);
    mesh->materials = calloc(ball.triangle_count + 2 * MOST_FACES, sizeof *mesh->materials);
    model->materials = calloc(MATERIAL_COUNT, sizeof *model->materials);
    const bool ready = mesh->positions && mesh->normals && mesh->triangles && mesh->materials && model->materials;
    if (ready) {
        furnish(mesh, &ball);
        for (; model->material_count < MATERIAL_COUNT; model->material_count++) {
            xgfx_material *material = &model->materials[model->material_count];
            *material = xgfx_material_default();
            material->color = xgfx_rgb_from_pixel(colors[model->material_count]);
            snprintf(material->name, sizeof material->name, "%s", names[model->material_count]);
        }
        model->materials[LAMP].emission = (xgfx_rgb){20, 19.6F, 18.8F};
    }
    xgfx_mesh_release(&ball);
    return ready || XGFX_FAIL_MEMORY(error);
}
