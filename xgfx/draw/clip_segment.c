#include "xgfx/draw/clip_segment.h"

/* Coordinates by number, and in double precision. */
struct point {
    double at[3];
};

static struct point widen(xgfx_vec3 point)
{
    return (struct point){{point.x, point.y, point.z}};
}

static xgfx_segment segment_between(struct point a, struct point b)
{
    return (xgfx_segment){
        {{(float)a.at[0], (float)a.at[1], (float)a.at[2]}, {(float)b.at[0], (float)b.at[1], (float)b.at[2]}}};
}

/* The point `part` of `whole` of the way. Dividing last keeps it exact where it can be. */
static struct point between(struct point a, struct point b, double part, double whole)
{
    for (int axis = 0; axis < 3; axis++)
        a.at[axis] += (b.at[axis] - a.at[axis]) * part / whole;
    return a;
}

static double face_position(const xgfx_box *box, int face)
{
    return widen(face % 2 ? box->high : box->low).at[face / 2];
}

/* How far the point is on the inner side of the face. */
static double depth_within(struct point point, const xgfx_box *box, int face)
{
    const double offset = point.at[face / 2] - face_position(box, face);
    return face % 2 ? -offset : offset;
}

static unsigned code_of(struct point point, const xgfx_box *box)
{
    unsigned code = 0;
    for (int face = 0; face < XGFX_BOX_FACES; face++)
        code |= (unsigned)(depth_within(point, box, face) < 0) << face;
    return code;
}

unsigned xgfx_outcode(xgfx_vec3 point, const xgfx_box *box)
{
    return code_of(widen(point), box);
}

static bool conclude(bool visible, xgfx_clip_step step, xgfx_segment *segment, const xgfx_observer *observer)
{
    step.event = visible ? XGFX_CLIP_ACCEPT : XGFX_CLIP_REJECT;
    xgfx_observe(observer, &step);
    if (visible)
        *segment = step.rest;
    return visible;
}

/* Two codes of 0 accept, and two that share a bit reject. Otherwise an end that is outside moves onto a face that it is
 * beyond. It cannot get beyond that face again but by rounding, which must not make this go on for ever. */
bool xgfx_clip_cohen_sutherland(xgfx_segment *segment, const xgfx_box *box, const xgfx_observer *observer)
{
    const struct point from = widen(segment->ends[0]), to = widen(segment->ends[1]);
    struct point ends[2] = {from, to};
    unsigned codes[2] = {code_of(from, box), code_of(to, box)}, passed[2] = {0, 0};
    xgfx_clip_step step = {XGFX_CLIP_CUT, .rest = *segment};
    while ((codes[0] | codes[1]) != 0 && (codes[0] & codes[1]) == 0) {
        const int end = step.end = codes[0] == 0, face = step.face = __builtin_ctz(codes[end]), axis = face / 2;
        ends[end] = between(from, to, face_position(box, face) - from.at[axis], to.at[axis] - from.at[axis]);
        ends[end].at[axis] = face_position(box, face);
        passed[end] |= 1U << face;
        codes[end] = code_of(ends[end], box) & ~passed[end];
        step.rest = segment_between(ends[0], ends[1]);
        xgfx_observe(observer, &step);
    }
    return conclude((codes[0] | codes[1]) == 0, step, segment, observer);
}

static double distance_between(struct point a, struct point b)
{
    return hypot(hypot(b.at[0] - a.at[0], b.at[1] - a.at[1]), b.at[2] - a.at[2]);
}

/* Moves one end to the visible point nearest to it, if there is one. While the half at that end can be rejected by its
 * outcodes, the point is in the other half. */
static bool search(struct point ends[2], int end, const xgfx_box *box, double precision, const xgfx_observer *observer)
{
    enum { MOST_HALVINGS = 64 }; /* after which a double has no more digits */
    struct point range[2] = {ends[0], ends[1]}, *outer = &range[end], *inner = &range[!end];
    if (code_of(*outer, box) == 0)
        return true;
    for (int i = 0; i < MOST_HALVINGS && distance_between(*outer, *inner) > precision; i++) {
        if (code_of(*outer, box) & code_of(*inner, box))
            return false;
        const struct point middle = between(*outer, *inner, 1, 2);
        *(code_of(middle, box) & code_of(*outer, box) ? outer : inner) = middle;
        xgfx_observe(observer, &(xgfx_clip_step){XGFX_CLIP_HALVE, segment_between(range[0], range[1]), .end = end});
    }
    ends[end] = *inner;
    return code_of(*inner, box) == 0;
}

bool xgfx_clip_midpoint(xgfx_segment *segment, const xgfx_box *box, double precision, const xgfx_observer *observer)
{
    struct point ends[2] = {widen(segment->ends[0]), widen(segment->ends[1])};
    const bool visible = search(ends, 0, box, precision, observer) && search(ends, 1, box, precision, observer);
    return conclude(visible, (xgfx_clip_step){.rest = visible ? segment_between(ends[0], ends[1]) : *segment}, segment,
                    observer);
}

/* Narrows the range of t in P(t) = P0 + t (P1 - P0) to where p t <= q. False if nothing is left. */
static bool narrow(xgfx_clip_step *step, const xgfx_segment *segment, double p, double q, const xgfx_observer *observer)
{
    step->p = p;
    step->q = q;
    step->event = p < 0 ? XGFX_CLIP_ENTER : p > 0 ? XGFX_CLIP_LEAVE : XGFX_CLIP_PARALLEL;
    if (p < 0)
        step->enter = fmax(step->enter, q / p);
    else if (p > 0)
        step->leave = fmin(step->leave, q / p);
    const bool any_left = p != 0 ? step->enter <= step->leave : q >= 0;
    const struct point from = widen(segment->ends[0]), to = widen(segment->ends[1]);
    if (any_left)
        step->rest = segment_between(between(from, to, step->enter, 1), between(from, to, step->leave, 1));
    xgfx_observe(observer, step);
    return any_left;
}

/* For the left face, x0 + t dx >= xmin gives p = -dx and q = x0 - xmin. The others are alike. */
bool xgfx_clip_liang_barsky(xgfx_segment *segment, const xgfx_box *box, const xgfx_observer *observer)
{
    const struct point from = widen(segment->ends[0]), to = widen(segment->ends[1]);
    xgfx_clip_step step = {.rest = *segment, .leave = 1};
    bool visible = true;
    for (; visible && step.face < XGFX_BOX_FACES; step.face++) {
        const double change = to.at[step.face / 2] - from.at[step.face / 2];
        visible =
            narrow(&step, segment, step.face % 2 ? change : -change, depth_within(from, box, step.face), observer);
    }
    return conclude(visible, step, segment, observer);
}

/* N . (b - a) */
static double along_normal(xgfx_vec3 normal, xgfx_vec3 a, xgfx_vec3 b)
{
    return normal.x * ((double)b.x - a.x) + normal.y * ((double)b.y - a.y) + normal.z * ((double)b.z - a.z);
}

/* For a face through F, N . (P(t) - F) <= 0 gives p = N . (P1 - P0) and q = N . (F - P0). */
bool xgfx_clip_cyrus_beck(xgfx_segment *segment, const xgfx_clip_face *faces, size_t count,
                          const xgfx_observer *observer)
{
    xgfx_clip_step step = {.rest = *segment, .leave = 1};
    bool visible = true;
    for (; visible && (size_t)step.face < count; step.face++) {
        const xgfx_clip_face *face = &faces[step.face];
        visible = narrow(&step, segment, along_normal(face->normal, segment->ends[0], segment->ends[1]),
                         along_normal(face->normal, segment->ends[0], face->point), observer);
    }
    return conclude(visible, step, segment, observer);
}
