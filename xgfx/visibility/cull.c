/* Culling against the view volume. One test of a box settles all the faces in it, unless the box lies across the
 * volume's boundary. */
#include "xgfx/visibility/stage.h"

enum { LEAF_FACES = 4, OCTREE_LEVELS = 4 };

static void subdivide(xgfx_world *world, xgfx_octree *cell, int level)
{
    if (cell->faces.count <= LEAF_FACES || level == OCTREE_LEVELS)
        return;
    cell->children = XGFX_TAKE(&world->arena, xgfx_octree, 8);
    const xgfx_dvec3 middle = xgfx_dbox_center(cell->box);
    for (int i = 0; cell->children && i < 8; i++) {
        xgfx_octree *child = &cell->children[i];
        child->box = xgfx_dbox_between(middle, xgfx_dbox_corner(&cell->box, i));
        for (int j = 0; j < cell->faces.count; j++) {
            const xgfx_world_face *face = &world->faces.items[cell->faces.items[j]];
            if (xgfx_dboxes_meet(&face->box, &child->box) &&
                xgfx_dbox_sides(&child->box, face->plane) == XGFX_BOTH_SIDES)
                XGFX_APPEND(&world->arena, child->faces, cell->faces.items[j]);
        }
        subdivide(world, child, level + 1);
    }
}

/* The root is a cube, a little too large and by odd amounts, so that no face lies in a wall of it or of its cells. */
void xgfx_world_build_octree(xgfx_world *world)
{
    const xgfx_dvec3 size = xgfx_dbox_size(world->box);
    const double side = fmax(size.x, fmax(size.y, size.z)), spare = side / 97 + world->tolerance;
    const xgfx_dvec3 low = xgfx_dvec3_subtract(world->box.low, (xgfx_dvec3){spare, spare, spare});
    const double whole = side + 2.3 * spare;
    world->octree.box = (xgfx_dbox){low, {low.x + whole, low.y + whole, low.z + whole}};
    for (int i = 0; i < world->faces.count; i++)
        XGFX_APPEND(&world->arena, world->octree.faces, i);
    subdivide(world, &world->octree, 0);
}

/* Errs on the safe side: near a corner of the volume, a box that is outside can pass for one that lies across. */
static xgfx_sides test_box(xgfx_stage *stage, const xgfx_dbox *box)
{
    xgfx_sides verdict = XGFX_POSITIVE;
    stage->box_tests++;
    for (int i = 0; i < XGFX_VOLUME_PLANES; i++) {
        const xgfx_sides sides = xgfx_dbox_sides(box, stage->volume[i]);
        if (sides == XGFX_NEGATIVE)
            return sides;
        verdict |= sides;
    }
    return verdict;
}

static void settle(xgfx_stage *stage, xgfx_arena *arena, xgfx_culled_box verdict, const xgfx_indices *faces)
{
    XGFX_APPEND(arena, stage->boxes, verdict);
    for (int i = 0; verdict.sides != XGFX_NEGATIVE && i < faces->count; i++)
        stage->faces[faces->items[i]].kept = true;
}

static void descend(xgfx_stage *stage, xgfx_arena *arena, const xgfx_octree *cell)
{
    if (cell->faces.count == 0)
        return;
    const xgfx_sides sides = test_box(stage, &cell->box);
    if (sides != XGFX_BOTH_SIDES || !cell->children) {
        settle(stage, arena, (xgfx_culled_box){cell->box, sides}, &cell->faces);
        return;
    }
    for (int i = 0; i < 8; i++)
        descend(stage, arena, &cell->children[i]);
}

void xgfx_stage_cull(xgfx_stage *stage, xgfx_arena *arena, xgfx_culling culling)
{
    const xgfx_world *world = stage->world;
    for (int i = 0; culling == XGFX_CULLING_NONE && i < world->faces.count; i++)
        stage->faces[i].kept = true;
    for (int i = 0; culling == XGFX_CULLING_BOX && i < world->solids.count; i++) {
        const xgfx_world_solid *solid = &world->solids.items[i];
        settle(stage, arena, (xgfx_culled_box){solid->box, test_box(stage, &solid->box)}, &solid->faces);
    }
    if (culling == XGFX_CULLING_OCTREE)
        descend(stage, arena, &world->octree);
}
