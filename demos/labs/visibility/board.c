/* The picture that an algorithm has made so far, and the marks that the lessons share. */
#include "demos/labs/visibility/visibility.h"

/* Lit from over the viewer's left shoulder, on whichever side shows. Back faces are darker, to give them away. */
const xgfx_pixel *visibility_colors(xgfx_sight *sight, const xgfx_view_volume *view)
{
    const xgfx_world *world = sight->desc.world;
    const xgfx_vec3 aside = xgfx_vec3_add_scaled(xgfx_vec3_scale(view->axes.right, -0.5F), view->axes.up, 0.75F);
    const xgfx_vec3 light = xgfx_vec3_normalize(xgfx_vec3_add_scaled(aside, view->outward, 0.75F));
    xgfx_pixel *colors = XGFX_TAKE(&sight->arena, xgfx_pixel, world->faces.count);
    for (int i = 0; colors && i < world->faces.count; i++) {
        const xgfx_world_face *face = &world->faces.items[i];
        const bool front = sight->stage.faces[i].front;
        const float facing =
            (float)xgfx_dvec3_dot(xgfx_linear_gradient(face->plane), (xgfx_dvec3){light.x, light.y, light.z});
        const float shade = front ? 0.62F + 0.4F * facing : 0.44F - 0.26F * facing;
        colors[i] = xgfx_pixel_from_rgb(
            (xgfx_rgb){face->color.red * shade, face->color.green * shade, face->color.blue * shade});
    }
    return colors;
}

int board_owner(const struct board *board, double x, double y)
{
    const xgfx_stage *stage = board->stage;
    const bool inside = board->sight->owners && x >= 0 && y >= 0 && x < stage->width && y < stage->height;
    return inside ? board->sight->owners[(int)y * stage->width + (int)x] : XGFX_BACKGROUND;
}

const char *board_name(const struct board *board, int face)
{
    const char *name = board->stage->world->faces.items[face].name;
    return name[0] ? name : "model";
}

xgfx_pixel board_ink(const struct board *board)
{
    const xgfx_rgb color = board->shown->background;
    return 0.3F * color.red + 0.6F * color.green + 0.1F * color.blue > 0.5F ? INK_PAGE : INK_TEXT;
}

/* Draws the stretches of a line that have one of these faces beside them, so it shows only what the algorithm let show.
 */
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

static bool is_crowded(const struct board *board)
{
    return board->stage->lines.count > 400;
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
    for (int i = 0; board->shown->edges && !board->page->bare && i < stage->lines.count; i++) {
        const xgfx_stage_line *line = &stage->lines.items[i];
        draw_beside(board, line->ends, stage->world->edges.items[line->edge].faces,
                    is_crowded(board)    ? 0.7F
                    : board->page->small ? 1.2F
                                         : 1.6F,
                    ink_faded(0x0c0d10, is_crowded(board) ? 0.4F : 1));
    }
}

static void draw_strokes(const struct board *board)
{
    const xgfx_sight *sight = board->sight;
    const xgfx_pixel ink = board_ink(board);
    const xgfx_pixel faint =
        xgfx_pixel_mix(xgfx_pixel_from_rgb(board->shown->background), ink, is_crowded(board) ? 50 : 115);
    const float weight = is_crowded(board) ? 0.55F : board->page->small ? 0.8F : 1;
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
    const xgfx_pixel ghost = xgfx_pixel_mix(background, board_ink(board), is_crowded(board) ? 24 : 44);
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

void board_mark(const struct board *board, const xgfx_facet *facet, xgfx_pixel ink, float tint)
{
    xgfx_vec2 *points = calloc((size_t)facet->count + 1, sizeof *points);
    if (!points)
        return;
    for (int i = 0; i < facet->count; i++)
        points[i] = on_screen(facet->corners[i].at);
    if (tint > 0)
        plot_polygon(&board->scene, points, (size_t)facet->count, ink_faded(ink, tint));
    plot_path(&board->scene, points, (size_t)facet->count, true, board->page->small ? 1.5F : 2, ink);
    free(points);
}

void board_draw_cuts(const struct board *board, xgfx_pixel ink)
{
    const xgfx_facets *painted = &board->sight->painted;
    for (int i = 0; i < painted->count; i++) {
        const xgfx_facet *facet = &painted->items[i];
        for (int j = 0; j < facet->count; j++)
            if (facet->corners[j].edge < 0)
                draw_beside(board, (xgfx_dvec3[]){xgfx_facet_point(facet, j), xgfx_facet_point(facet, j + 1)},
                            (int[]){facet->face, facet->face}, is_crowded(board) ? 0.5F : 1.1F, ink);
    }
}

static bool contains(const xgfx_facet *facet, xgfx_dvec3 point, double margin)
{
    for (int i = 0; i < facet->count; i++)
        if (xgfx_linear_at(xgfx_facet_side(facet, i), point) < margin)
            return false;
    return facet->count > 0;
}

/* Tries the middle, and then points ever nearer to the corners. */
bool board_label_place(const struct board *board, const xgfx_facet *facet, xgfx_vec2 *place)
{
    const xgfx_dvec3 center = xgfx_facet_center(facet);
    const double room = 8 * board->page->frame->scale;
    for (int i = 0; i < 4 * facet->count; i++) {
        const int ring = i / facet->count;
        const xgfx_dvec3 at = xgfx_dvec3_mix(center, facet->corners[i % facet->count].at, 0.24 * ring);
        bool clear = contains(facet, at, room);
        for (int j = 0; clear && j < 4; j++)
            clear = board_owner(board, at.x + (j & 1 ? room : -room), at.y + (j & 2 ? room : -room)) == facet->face;
        if (clear) {
            *place = on_screen(at);
            return true;
        }
    }
    return false;
}

/* Left to itself, the probe of a line drawing goes to the visible stroke whose edge has the most to tell. */
xgfx_vec2 board_probe(const struct board *board)
{
    xgfx_vec2 probe = board->shown->probe;
    double best = 0;
    for (int i = 0; !board->shown->probe_is_given && !board->sight->owners && i < board->done; i++) {
        const xgfx_sight_step *step = &board->steps[i];
        for (int j = 0; j < step->edge.stroke_count; j++) {
            const xgfx_stroke *stroke = &board->sight->strokes.items[step->edge.first_stroke + j];
            const xgfx_dvec3 middle = xgfx_dvec3_mix(stroke->from, stroke->to, 0.5);
            const double length = hypot(stroke->to.x - stroke->from.x, stroke->to.y - stroke->from.y);
            const double interest = stroke->level == 0 ? sqrt(length) * step->edge.stroke_count : 0;
            if (interest > best)
                probe = (xgfx_vec2){(float)(middle.x / board->stage->width), (float)(middle.y / board->stage->height)};
            best = fmax(best, interest);
        }
    }
    return probe;
}

static double distance_to(const xgfx_dvec3 ends[2], xgfx_dvec3 point)
{
    const xgfx_dvec3 along = {ends[1].x - ends[0].x, ends[1].y - ends[0].y, 0};
    const double t = xgfx_dvec3_dot(along, xgfx_dvec3_subtract(point, ends[0])) / xgfx_dvec3_dot(along, along);
    const xgfx_dvec3 nearest = xgfx_dvec3_mix(ends[0], ends[1], fmin(fmax(t, 0), 1));
    return hypot(nearest.x - point.x, nearest.y - point.y);
}

const xgfx_sight_step *board_step_at_probe(const struct board *board)
{
    const xgfx_dvec3 probe = {board->probe_x + 0.5, board->probe_y + 0.5, 0};
    const int owner = board_owner(board, probe.x, probe.y);
    const xgfx_sight_step *found = NULL;
    double least = INFINITY;
    for (int i = 0; i < board->count; i++) {
        const xgfx_sight_step *step = &board->steps[i];
        if (step->event == XGFX_SIGHT_EDGE) {
            const double distance = distance_to(board->stage->lines.items[step->edge.line].ends, probe);
            found = distance < least ? step : found;
            least = fmin(least, distance);
        } else if (!xgfx_rect_is_empty(step->area)) {
            found = xgfx_rect_contains(step->area, board->probe_x, board->probe_y) ? step : found;
        } else if (step->subject.face == owner && contains(&step->subject, probe, 0) &&
                   (step->event == XGFX_SIGHT_PAINT || step->event == XGFX_SIGHT_CLIP)) {
            found = step;
        }
    }
    return found;
}

bool board_inset(const struct board *board, const char *caption, const struct plot_desc *desc, struct plot *plot)
{
    if (xgfx_rect_is_empty(board->inset))
        return false;
    *plot = plot_begin(board->page, page_caption(board->page, board->inset, "%s", caption), desc);
    return !xgfx_rect_is_empty(plot->area);
}
