/* The built-in room, 2 units a side and open at the front: coloured walls, a lamp, two blocks and a ball. */
#include <stdio.h>

#include "demos/labs/radiosity/radiosity.h"
#include "demos/solid/space.h"
#include "xgfx/base/memory.h"
#include "xgfx/geometry/assemble.h"

enum material { WHITE, RED, BLUE, YELLOW, LAMP, MATERIAL_COUNT };
enum face { RIGHT, LEFT, TOP, BOTTOM, FRONT, BACK };

/* One face of the cube from -1 to 1, transformed. A transform that mirrors turns it to face inwards. */
static void add_face(xgfx_assembly *assembly, const xgfx_mat4 *transform, enum face face, enum material material)
{
    static const xgfx_vec2 square[] = {{-1, -1}, {1, -1}, {1, 1}, {-1, 1}};
    const int axis = (int)face / 2;
    const float side = face % 2 ? -1 : 1;
    xgfx_vec3 points[4];
    for (int i = 0; i < 4; i++) {
        float corner[3];
        corner[axis] = side;
        corner[(axis + 1) % 3] = side * square[i].x;
        corner[(axis + 2) % 3] = square[i].y;
        points[i] = xgfx_mat4_point(transform, (xgfx_vec3){corner[0], corner[1], corner[2]});
    }
    const xgfx_vec3 normal = xgfx_vec3_normalize(
        xgfx_vec3_cross(xgfx_vec3_subtract(points[2], points[0]), xgfx_vec3_subtract(points[3], points[0])));
    uint32_t corners[4];
    for (int i = 0; i < 4; i++)
        corners[i] = xgfx_assembly_vertex(assembly, (xgfx_vertex){points[i], .normal = normal});
    xgfx_assembly_face(assembly, corners, 4, (uint16_t)material);
}

static xgfx_mat4 placed(xgfx_vec3 middle, xgfx_vec3 half, float turn)
{
    const xgfx_mat4 turned = xgfx_mat4_multiply(xgfx_mat4_rotation(unit_axes[1], turn), xgfx_mat4_scaling(half));
    return xgfx_mat4_multiply(xgfx_mat4_translation(middle), turned);
}

static void add_block(xgfx_assembly *assembly, xgfx_mat4 transform, enum material material)
{
    for (enum face face = RIGHT; face <= BACK; face++)
        if (face != BOTTOM)
            add_face(assembly, &transform, face, material);
}

static void furnish(xgfx_assembly *assembly, const xgfx_mesh *ball)
{
    const xgfx_mat4 room = placed((xgfx_vec3){0, 1, 0}, (xgfx_vec3){-1, 1, 1}, 0); /* left and right change places */
    const xgfx_mat4 lamp = placed((xgfx_vec3){0, 2, 0.1F}, (xgfx_vec3){0.32F, 0.002F, 0.26F}, 0);
    for (enum face face = RIGHT; face <= BACK; face++)
        if (face != FRONT)
            add_face(assembly, &room, face, face == RIGHT ? RED : face == LEFT ? BLUE : WHITE);
    add_face(assembly, &lamp, BOTTOM, LAMP);
    add_block(assembly, placed((xgfx_vec3){-0.36F, 0.6F, -0.25F}, (xgfx_vec3){0.28F, 0.6F, 0.28F}, -22), WHITE);
    add_block(assembly, placed((xgfx_vec3){-0.2F, 0.12F, 0.62F}, (xgfx_vec3){0.17F, 0.12F, 0.17F}, 30), YELLOW);
    xgfx_assembly_add(assembly, ball, placed((xgfx_vec3){0.45F, 0.38F, 0.25F}, (xgfx_vec3){0.38F, 0.38F, 0.38F}, 0), 0);
}

bool radiosity_box(struct exhibit *exhibit, xgfx_error *error)
{
    static const xgfx_pixel colors[] = {0xffe4e2de, 0xffe0402f, 0xff2f9fd8, 0xfff5c842, 0xffe4e2de};
    static const char *const names[] = {"white", "red", "blue", "yellow", "lamp"};
    xgfx_model *model = exhibit->models;
    model->materials = xgfx_allocate(MATERIAL_COUNT, sizeof *model->materials, error);
    if (!model->materials)
        return false;
    model->material_count = MATERIAL_COUNT;
    for (enum material i = 0; i < MATERIAL_COUNT; i++) {
        xgfx_material *material = &model->materials[i];
        *material = xgfx_material_default();
        material->color = xgfx_rgb_from_pixel(colors[i]);
        snprintf(material->name, sizeof material->name, "%s", names[i]);
    }
    model->materials[LAMP].emission = (xgfx_rgb){20, 19.6F, 18.8F};
    xgfx_assembly assembly = {.has_normals = true, .has_materials = true};
    furnish(&assembly, &exhibit->ball.mesh);
    return xgfx_assembly_finish(&assembly, &model->mesh, error);
}
