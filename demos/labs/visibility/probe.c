/* The white dot in the finished picture, and the step that dealt with the place under it. */
#include "demos/labs/visibility/visibility.h"

/* Left to itself, the probe of a line drawing goes to the visible stroke whose edge has the most to tell. */
static xgfx_vec2 place_probe(const struct board *board)
{
    xgfx_vec2 probe = board->shown->probe;
    double best = 0;
    for (int i = 0; !board->shown->probe_is_given && !board->sight->owners && i < board->done; i++) {
        const xgfx_sight_step *step = &board->steps[i];
        for (int j = 0; j < step->edge.stroke_count; j++) {
            const xgfx_stroke *stroke = &board->sight->strokes.items[step->edge.first_stroke + j];
            const xgfx_dvec3 middle = xgfx_dvec3_mix(stroke->from, stroke->to, 0.5);
            const double interest = stroke->level == 0 ? sqrt(xgfx_stroke_length(stroke)) * step->edge.stroke_count : 0;
            if (interest > best)
                probe = (xgfx_vec2){(float)(middle.x / board->stage->width), (float)(middle.y / board->stage->height)};
            best = fmax(best, interest);
        }
    }
    return probe;
}

/* The nearest line, the last area that holds the probe, or the last polygon that shows there. */
static const xgfx_sight_step *step_at_probe(const struct board *board)
{
    const xgfx_dvec3 probe = {board->probe_x + 0.5, board->probe_y + 0.5, 0};
    const int owner = board_owner(board, probe.x, probe.y);
    const xgfx_sight_step *found = NULL;
    double least = INFINITY;
    for (int i = 0; i < board->count; i++) {
        const xgfx_sight_step *step = &board->steps[i];
        if (step->event == XGFX_SIGHT_EDGE) {
            const xgfx_dvec3 *ends = board->stage->lines.items[step->edge.line].ends;
            const double distance = xgfx_screen_distance_to_segment(probe, ends[0], ends[1]);
            found = distance < least ? step : found;
            least = fmin(least, distance);
        } else if (!xgfx_rect_is_empty(step->area)) {
            found = xgfx_rect_contains(step->area, board->probe_x, board->probe_y) ? step : found;
        } else if (step->subject.face == owner && xgfx_facet_contains(&step->subject, probe, 0) &&
                   (step->event == XGFX_SIGHT_PAINT || step->event == XGFX_SIGHT_CLIP)) {
            found = step;
        }
    }
    return found;
}

void board_find_focus(struct board *board)
{
    const xgfx_rect area = board->scene.area;
    board->probe = place_probe(board);
    board->probe_x = xgfx_clamp_int((int)(board->probe.x * (float)area.width), 0, area.width - 1);
    board->probe_y = xgfx_clamp_int((int)(board->probe.y * (float)area.height), 0, area.height - 1);
    if (!board->stepping)
        board->focus = step_at_probe(board);
    else if (board->done > 0)
        board->focus = &board->steps[board->done - 1];
}

static void move_probe(const struct drag *drag, void *user)
{
    ((struct visibility *)user)->probe = (xgfx_vec2){xgfx_clamp(drag->at.x, 0, 1), xgfx_clamp(drag->at.y, 0, 1)};
}

void board_offer_probe(const struct board *board)
{
    struct plot shares = board->scene;
    shares.unit = (xgfx_vec2){(float)shares.area.width, (float)shares.area.height};
    shares.high = (xgfx_vec2){1, 1};
    handle_custom(&shares, board->probe, move_probe, 0, NULL, INK_TEXT);
}
