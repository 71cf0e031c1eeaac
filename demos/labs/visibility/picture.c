/* The picture that an algorithm has made so far. */
#include "demos/labs/visibility/visibility.h"
#include "xgfx/color/rgb.h"

/* Lit from over the viewer's left shoulder, on whichever side shows. Back faces are darker, to give them away. */
const xgfx_pixel *visibility_colors(xgfx_sight *sight, const xgfx_view_volume *view, xgfx_error *error)
{
    const xgfx_world *world = sight->desc.world;
    const xgfx_vec3 aside = xgfx_vec3_add_scaled(xgfx_vec3_scale(view->axes.right, -0.5F), view->axes.up, 0.75F);
    const xgfx_vec3 light = xgfx_vec3_normalize(xgfx_vec3_add_scaled(aside, view->outward, 0.75F));
    xgfx_pixel *colors = XGFX_TAKE(&sight->arena, xgfx_pixel, world->faces.count);
    if (!colors)
        (void)XGFX_FAIL_MEMORY(error);
    for (int i = 0; colors && i < world->faces.count; i++) {
        const xgfx_world_face *face = &world->faces.items[i];
        const bool front = sight->stage.faces[i].front;
        const float facing = (float)xgfx_dvec3_dot(xgfx_linear_gradient(face->plane), xgfx_dvec3_widen(light));
        const float shade = front ? 0.62F + 0.4F * facing : 0.44F - 0.26F * facing;
        colors[i] = xgfx_pixel_from_rgb(xgfx_rgb_scale(face->color, shade));
    }
    return colors;
}

/* The stretches of a line that have one of these faces beside them: so only what the algorithm let show. */
static void draw_beside(const struct board *board, const xgfx_dvec3 ends[2], const int faces[2], float width,
                        xgfx_pixel ink)
{
    const xgfx_dvec3 along = xgfx_dvec3_subtract(ends[1], ends[0]);
    const double length = hypot(along.x, along.y), reach = 0.8;
    const int count = (int)length + 1;
    const xgfx_dvec3 aside = {-along.y / length * reach, along.x / length * reach, 0};
    for (int i = 0, start = 0; length > 0 && i <= count; i++) {
        const xgfx_dvec3 at = xgfx_dvec3_mix(ends[0], ends[1], (i + 0.5) / count);
        const int left = board_owner(board, at.x - aside.x, at.y - aside.y);
        const int right = board_owner(board, at.x + aside.x, at.y + aside.y);
        if (i < count && (left == faces[0] || left == faces[1] || right == faces[0] || right == faces[1]))
            continue;
        if (i - start > 2 || i - start == count)
            plot_line(&board->scene, on_screen(xgfx_dvec3_mix(ends[0], ends[1], (double)start / count)),
                      on_screen(xgfx_dvec3_mix(ends[0], ends[1], (double)i / count)), width, ink);
        start = i + 1;
    }
}

static void draw_surfaces(const struct board *board)
{
    const xgfx_stage *stage = board->stage;
    const xgfx_image image = page_view(board->page, board->scene.area);
    for (int y = 0; y < image.height; y++) {
        const int *owners = board->sight->owners + y * stage->width;
        xgfx_pixel *row = xgfx_image_row(&image, y);
        for (int x = 0; x < image.width; x++)
            row[x] = owners[x] == XGFX_BACKGROUND ? row[x] : board->colors[owners[x]];
    }
    const bool crowded = xgfx_stage_is_crowded(stage);
    const float width = crowded ? 0.7F : board->page->small ? 1.2F : 1.6F;
    for (int i = 0; board->shown->edges && !board->page->bare && i < stage->lines.count; i++) {
        const xgfx_stage_line *line = &stage->lines.items[i];
        draw_beside(board, line->ends, stage->world->edges.items[line->edge].faces, width,
                    ink_faded(0x0c0d10, crowded ? 0.4F : 1));
    }
}

static void draw_strokes(const struct board *board)
{
    const xgfx_sight *sight = board->sight;
    const bool crowded = xgfx_stage_is_crowded(board->stage);
    const xgfx_pixel ink = board_ink(board);
    const xgfx_pixel faint = xgfx_pixel_mix(xgfx_pixel_from_rgb(board->shown->background), ink, crowded ? 50 : 115);
    const float weight = crowded ? 0.55F : board->page->small ? 0.8F : 1;
    for (int i = 0; board->shown->hidden == HIDDEN_DASHED && i < sight->strokes.count; i++) {
        const xgfx_stroke *stroke = &sight->strokes.items[i];
        if (stroke->level > 0)
            plot_dashed(&board->scene, on_screen(stroke->from), on_screen(stroke->to), 1.1F * weight, faint);
    }
    for (int i = 0; i < sight->strokes.count; i++) {
        const xgfx_stroke *stroke = &sight->strokes.items[i];
        if (stroke->level == 0)
            plot_line(&board->scene, on_screen(stroke->from), on_screen(stroke->to), 1.8F * weight, ink);
    }
}

/* Until the picture is finished, a ghost of all the edges shows what is to come. */
void board_draw_picture(const struct board *board)
{
    const xgfx_image image = page_view(board->page, board->scene.area);
    const xgfx_pixel background = xgfx_pixel_from_rgb(board->shown->background);
    const xgfx_pixel ghost =
        xgfx_pixel_mix(background, board_ink(board), xgfx_stage_is_crowded(board->stage) ? 24 : 44);
    xgfx_image_fill(&image, background);
    for (int i = 0; board->stepping && !board->page->bare && i < board->stage->lines.count; i++) {
        const xgfx_dvec3 *ends = board->stage->lines.items[i].ends;
        plot_line(&board->scene, on_screen(ends[0]), on_screen(ends[1]), 1, ghost);
    }
    if (board->sight->owners)
        draw_surfaces(board);
    else
        draw_strokes(board);
}

void board_draw_cuts(const struct board *board, xgfx_pixel ink)
{
    const xgfx_facets *painted = &board->sight->painted;
    const float width = xgfx_stage_is_crowded(board->stage) ? 0.5F : 1.1F;
    for (int i = 0; i < painted->count; i++) {
        const xgfx_facet *facet = &painted->items[i];
        for (int j = 0; j < facet->count; j++)
            if (facet->corners[j].edge == XGFX_CUT)
                draw_beside(board, (xgfx_dvec3[]){xgfx_facet_point(facet, j), xgfx_facet_point(facet, j + 1)},
                            (int[]){facet->face, facet->face}, width, ink);
    }
}
