/* With both outlines cut where they meet, the walk follows the subject while that is inside the window, and the window
 * while that is inside the subject, always with the result on its left. What lies outside the window is found by the
 * same walk, with the window's outline run backwards. */
#include "xgfx/draw/clip_polygon.h"
#include "xgfx/draw/overlay.h"

static xgfx_vec2 point_of(const xgfx_overlay *overlay, size_t node)
{
    return (xgfx_vec2){(float)overlay->nodes[node].x, (float)overlay->nodes[node].y};
}

/* Marks the pieces that border the region in exactly these polygons, and turns them to have it on their left. */
static void choose_pieces(xgfx_overlay *overlay, unsigned region)
{
    for (size_t i = 0; i < overlay->piece_count; i++) {
        xgfx_overlay_piece *piece = &overlay->pieces[i];
        if ((piece->left ^ piece->borders) == region)
            *piece =
                (xgfx_overlay_piece){.from = piece->to, .to = piece->from, .borders = piece->borders, .left = region};
        piece->waiting = piece->borders && piece->left == region;
    }
}

/* What the subject's outline does at a node; XGFX_WEILER_SUBJECT if the two outlines do not meet there. */
static xgfx_weiler_event event_at(const xgfx_overlay *overlay, size_t node)
{
    unsigned met = 0;
    int balance = 0;
    for (size_t i = 0; i < overlay->piece_count; i++) {
        const xgfx_overlay_piece *piece = &overlay->pieces[i];
        if (piece->from == node || piece->to == node)
            met |= piece->borders;
        if (piece->waiting && piece->borders & XGFX_IN_SUBJECT)
            balance += (piece->from == node) - (piece->to == node);
    }
    if (met != XGFX_IN_BOTH)
        return XGFX_WEILER_SUBJECT;
    return balance > 0 ? XGFX_WEILER_ENTERS : balance < 0 ? XGFX_WEILER_LEAVES : XGFX_WEILER_TOUCHES;
}

static void tell_crossings(xgfx_overlay *overlay, const xgfx_observer *observer)
{
    choose_pieces(overlay, XGFX_IN_BOTH);
    for (size_t node = 0; observer && node < overlay->node_count; node++) {
        const xgfx_weiler_step step = {event_at(overlay, node), point_of(overlay, node), point_of(overlay, node),
                                       false};
        if (step.event != XGFX_WEILER_SUBJECT)
            xgfx_observe(observer, &step);
    }
}

/* Where there is a choice, the sharpest turn to the left keeps apart two parts that touch in a point. */
static xgfx_overlay_piece *piece_after(const xgfx_overlay *overlay, const xgfx_overlay_piece *last)
{
    const xgfx_junction a = overlay->nodes[last->from], b = overlay->nodes[last->to];
    xgfx_overlay_piece *best = NULL;
    double sharpest = -INFINITY;
    for (xgfx_overlay_piece *piece = overlay->pieces; piece < overlay->pieces + overlay->piece_count; piece++) {
        if (!piece->waiting || piece->from != last->to)
            continue;
        const xgfx_junction c = overlay->nodes[piece->to];
        const double angle = atan2((b.x - a.x) * (c.y - b.y) - (b.y - a.y) * (c.x - b.x),
                                   (b.x - a.x) * (c.x - b.x) + (b.y - a.y) * (c.y - b.y));
        if (angle > sharpest) {
            best = piece;
            sharpest = angle;
        }
    }
    return best;
}

static bool walk(const xgfx_overlay *overlay, xgfx_overlay_piece *piece, xgfx_polygon *result,
                 const xgfx_observer *observer)
{
    const size_t start = piece->from;
    while (piece) {
        piece->waiting = false;
        xgfx_overlay_piece *next = piece->to == start ? NULL : piece_after(overlay, piece);
        const xgfx_weiler_step step = {piece->borders & XGFX_IN_SUBJECT ? XGFX_WEILER_SUBJECT : XGFX_WEILER_WINDOW,
                                       point_of(overlay, piece->from), point_of(overlay, piece->to), !next};
        if (!xgfx_polygon_add(result, step.from))
            return false;
        xgfx_observe(observer, &step);
        piece = next;
    }
    return xgfx_polygon_close(result);
}

/* Walks begin where the subject enters the region. What is left then are rings that cross nothing. */
static bool trace(xgfx_overlay *overlay, unsigned region, xgfx_polygon *result, const xgfx_observer *observer)
{
    tell_crossings(overlay, observer);
    choose_pieces(overlay, region);
    for (int pass = 0; pass < 2; pass++) {
        for (size_t i = 0; i < overlay->piece_count; i++) {
            xgfx_overlay_piece *piece = &overlay->pieces[i];
            if (piece->waiting && (pass > 0 || event_at(overlay, piece->from) == XGFX_WEILER_ENTERS) &&
                !walk(overlay, piece, result, observer))
                return false;
        }
    }
    return true;
}

bool xgfx_clip_weiler_atherton(const xgfx_polygon *subject, const xgfx_polygon *window, xgfx_clip_part part,
                               xgfx_polygon *result, const xgfx_observer *observer)
{
    xgfx_overlay overlay;
    const bool done = xgfx_overlay_build(&overlay, subject, window) &&
                      trace(&overlay, part == XGFX_PART_INSIDE ? XGFX_IN_BOTH : XGFX_IN_SUBJECT, result, observer);
    xgfx_overlay_release(&overlay);
    return done;
}
