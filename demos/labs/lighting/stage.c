/* The scene that the lamps light. */
#include "demos/labs/lighting/lighting.h"
#include "xgfx/base/array.h"
#include "xgfx/geometry/assemble.h"
#include "xgfx/geometry/shapes.h"

/* A still life within the unit ball, standing at y = -0.3. */
bool stage_build(struct exhibit *exhibit, xgfx_error *error)
{
    static const struct {
        xgfx_shape shape;
        xgfx_vec3 place;
        float turn;
    } things[] = {
        {{XGFX_SHAPE_SPHERE, .radius = 0.38F}, {0, 0.08F, -0.05F}, 0},
        {{XGFX_SHAPE_TORUS, .radius = 0.22F, .tube = 0.09F}, {0.28F, -0.21F, 0.62F}, 0},
        {{XGFX_SHAPE_CONE, .radius = 0.2F, .height = 0.62F}, {-0.66F, 0.01F, 0.3F}, 0},
        {{XGFX_SHAPE_SUPERELLIPSOID, .radii = {0.18F, 0.18F, 0.18F}, .exponents = {0.3F, 0.3F}},
         {0.72F, -0.12F, -0.12F},
         -10},
    };
    xgfx_assembly assembly = {0};
    for (size_t i = 0; i < XGFX_COUNT(things); i++) {
        const xgfx_mat4 turn = xgfx_mat4_rotation(unit_axes[1], things[i].turn);
        xgfx_mesh mesh = {0};
        assembly.failed |= !xgfx_mesh_from_shape(&mesh, &things[i].shape, 56, NULL);
        xgfx_assembly_add(&assembly, &mesh, xgfx_mat4_multiply(xgfx_mat4_translation(things[i].place), turn), 0);
        xgfx_mesh_release(&mesh);
    }
    return xgfx_assembly_finish(&assembly, &exhibit->models->mesh, error);
}

const xgfx_model *stage_model(const struct lighting *shown, const struct exhibit *exhibit)
{
    return exhibit->built_in && shows_one_thing(shown) ? &exhibit->ball : exhibit->models;
}

xgfx_vec3 stage_place(const struct lighting *shown, xgfx_vec3 place)
{
    const xgfx_mat4 turn = upright(shown->camera.up);
    return extent_to_file(&shown->extent, xgfx_vec3_add_scaled(shown->extent.center, xgfx_mat4_direction(&turn, place),
                                                               shown->extent.radius));
}

static void render(const struct sketch *sketch, const struct lighting *shown, const xgfx_model *model)
{
    xgfx_frame *frame = sketch->plot.page->frame;
    struct exhibit *exhibit = frame->subject;
    xgfx_object objects[2] = {exhibit_object(&shown->look, model, frame)};
    if (exhibit->built_in && shown->view != VIEW_VECTORS)
        objects[0].transform = upright(shown->camera.up);
    objects[1] = ground_floor(&exhibit->ground, &shown->extent, shown->camera.up, &objects[0].style);
    objects[1].style.diffuse *= 2; /* its tiles are dark */
    objects[1].style.specular = shown->view == VIEW_HIGHLIGHTS ? 2 * shown->look.specular : 0;
    objects[1].style.shininess = shown->look.shininess;
    objects[1].style.highlight = shown->look.highlight;

    xgfx_scene scene = look_scene(&shown->look, &shown->camera, frame);
    scene.light_count = 0;
    for (int i = 0; i < lamps_in_use(shown); i++)
        if (shown->lamps[i].kind != LAMP_OFF)
            scene.lights[scene.light_count++] = lamp_light(shown, i);
    look_add_fog(&scene, sketch->camera.eye, &shown->extent, shows_one_thing(shown) ? 0 : shown->fog);
    sketch_render(sketch, scene, objects,
                  scenery_is_on(shown->floor, shown->built_in) && !shows_one_thing(shown) ? 2 : 1);
}

struct sketch stage_draw(const struct page *page, xgfx_rect area, const struct lighting *shown,
                         const struct lighting *varied, const xgfx_model *model)
{
    const struct sketch sketch = sketch_framed(page, area, camera_for_frame(&shown->camera, page->frame));
    render(&sketch, varied, model ? model : stage_model(shown, page->frame->subject));
    for (int i = 0; i < lamps_in_use(shown) && !page->bare; i++)
        if (shown->lamps[i].kind != LAMP_OFF)
            lamp_mark(&sketch, shown, i);
    return sketch;
}
