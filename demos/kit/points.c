#include "demos/kit/points.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "demos/kit/memo.h"
#include "xgfx/base/number.h"
#include "xgfx/math/scalar.h"

/* Returns where the point ends, after any blanks, or NULL. */
static const char *parse_point(const char *text, xgfx_vec2 *point)
{
    double x = 0, y = 0;
    text = xgfx_parse_number(text + strspn(text, " "), &x);
    text = text && *text == ',' ? xgfx_parse_number(text + 1 + strspn(text + 1, " "), &y) : NULL;
    if (!text || fabs(x) > POINTS_REACH || fabs(y) > POINTS_REACH)
        return NULL;
    *point = (xgfx_vec2){(float)x, (float)y};
    return text + strspn(text, " ");
}

static bool parse(const char *text, struct points *points, xgfx_error *error)
{
    *points = (struct points){.count = 0};
    for (const char *at = text;; at++) {
        if (points->count == MAX_POINTS)
            return XGFX_FAIL(error, XGFX_ERROR_USAGE, "there may be %d points at most", MAX_POINTS);
        at = parse_point(at, &points->at[points->count]);
        if (!at || !strchr(";/", *at))
            return XGFX_FAIL(error, XGFX_ERROR_USAGE, "point %zu is not x,y from -%d to %d, as in 0,0;4,0;0,3",
                             points->count + 1, POINTS_REACH, POINTS_REACH);
        points->count++;
        if (*at != ';')
            points->ends[points->ring_count++] = points->count;
        if (!*at)
            return true;
    }
}

bool points_check(const char *text, size_t least, size_t most, bool rings, xgfx_error *error)
{
    struct points points;
    if (!parse(text, &points, error))
        return false;
    if (points.ring_count > 1 && !rings)
        return XGFX_FAIL(error, XGFX_ERROR_USAGE, "this is one list of points, without a '/'");
    for (size_t ring = 0, first = 0; ring < points.ring_count; first = points.ends[ring++]) {
        const size_t count = points.ends[ring] - first;
        if (count != least && least == most)
            return XGFX_FAIL(error, XGFX_ERROR_USAGE, "it takes %zu points, not %zu", least, count);
        if (count < least || count > most)
            return XGFX_FAIL(error, XGFX_ERROR_USAGE, "it takes %zu to %zu points, not %zu", least, most, count);
    }
    return true;
}

bool points_check_polygon(const char *text, xgfx_error *error)
{
    return points_check(text, 3, MAX_POINTS, true, error);
}

struct points points_read(const char *text)
{
    struct points points;
    parse(text, &points, NULL);
    return points;
}

enum { POINT_SIZE = POINTS_SIZE / MAX_POINTS }; /* "-1.23456789e-10," twice */

/* `text` has POINT_SIZE bytes for each point, and at least one. */
static void format(const xgfx_polygon *polygon, char *text)
{
    char x[XGFX_NUMBER_SIZE], y[XGFX_NUMBER_SIZE];
    *text = '\0';
    for (size_t i = 0, ring = 0; i < polygon->count; i++) {
        const bool begins_ring = i == polygon->ends[ring];
        ring += begins_ring;
        text += sprintf(text, "%s%s,%s",
                        i == 0        ? ""
                        : begins_ring ? "/"
                                      : ";",
                        xgfx_format_float(x, polygon->points[i].x + 0.0F),
                        xgfx_format_float(y, polygon->points[i].y + 0.0F));
    }
}

xgfx_polygon points_polygon(struct points *points)
{
    return (xgfx_polygon){points->at, points->ends, .count = points->count, .ring_count = points->ring_count};
}

void points_write(const struct points *points, char text[POINTS_SIZE])
{
    struct points copy = *points;
    const xgfx_polygon polygon = points_polygon(&copy);
    format(&polygon, text);
}

void report_no_memory(xgfx_report *report)
{
    xgfx_error error;
    (void)XGFX_FAIL_MEMORY(&error);
    xgfx_report_fail(report, &error);
}

void report_points(xgfx_report *report, const char *name, const xgfx_polygon *polygon)
{
    char *text = malloc((polygon->count + 1) * POINT_SIZE);
    if (!text) {
        report_no_memory(report);
        return;
    }
    format(polygon, text);
    xgfx_report_text(report, name, text[0] ? text : "none");
    free(text);
}

struct point_name point_letter(size_t index)
{
    const char letter[] = {(char)('A' + index % 26), '\0'};
    struct point_name name = {{letter[0]}};
    return index < 26 ? name : point_subscript(letter, index / 26);
}

struct point_name point_subscript(const char *prefix, size_t index)
{
    static const char *const digits[] = {"₀", "₁", "₂", "₃", "₄", "₅", "₆", "₇", "₈", "₉"};
    struct point_name name;
    snprintf(name.text, sizeof name.text, "%s%s%s", prefix, index >= 10 ? digits[index / 10 % 10] : "",
             digits[index % 10]);
    return name;
}

xgfx_vec2 point_snapped(xgfx_vec2 point, float snap)
{
    const double per_unit = round(1 / (double)snap); /* so that 0.1 gives tenths, and not their neighbours */
    return (xgfx_vec2){(float)(round(xgfx_clamp(point.x, -POINTS_REACH, POINTS_REACH) * per_unit) / per_unit),
                       (float)(round(xgfx_clamp(point.y, -POINTS_REACH, POINTS_REACH) * per_unit) / per_unit)};
}

/* Doubles the point, or removes it unless its ring would have fewer than `least`. */
static void resize_ring(struct points *points, size_t index, bool grow, size_t least)
{
    size_t ring = 0;
    while (points->ends[ring] <= index)
        ring++;
    if (!grow && points->ends[ring] - (ring ? points->ends[ring - 1] : 0) <= least)
        return;
    memmove(&points->at[index + grow], &points->at[index + !grow],
            (points->count - index - !grow) * sizeof *points->at);
    for (; ring < points->ring_count; ring++)
        points->ends[ring] = grow ? points->ends[ring] + 1 : points->ends[ring] - 1;
    points->count = points->ends[points->ring_count - 1];
}

static void drag_point(const struct drag *drag, void *user)
{
    const struct grip *grip = drag->grip;
    char *text = (char *)user + grip->offset;
    struct points points = points_read((const char *)drag->view->at_press + grip->offset);
    const size_t least = (size_t)grip->count, index = (size_t)drag->index;
    if (index >= points.count || points_read(text).count < points.count) /* just removed */
        return;
    if (drag->event->type == XGFX_EVENT_MOTION) {
        const bool grow = least > 0 && drag->event->modifiers & XGFX_MODIFIER_SHIFT && points.count < MAX_POINTS;
        if (grow)
            resize_ring(&points, index, true, least);
        points.at[index + grow] = point_snapped(drag->at, grip->snap);
        points_write(&points, text);
    } else if (drag->event->clicks == 2 && least > 0) {
        resize_ring(&points, index, false, least);
        points_write(&points, text);
    }
}

/* Out of the corner that the point makes with its neighbours, where its name hides no edge. */
static xgfx_vec2 outward(const struct plot *plot, const xgfx_polygon *polygon, size_t index)
{
    size_t before = index;
    while (xgfx_polygon_next(polygon, before) != index)
        before = xgfx_polygon_next(polygon, before);
    const xgfx_vec2 at = plot_at(plot, polygon->points[index]);
    const size_t neighbours[] = {before, xgfx_polygon_next(polygon, index)};
    xgfx_vec2 away = {0, -0.01F};
    for (int i = 0; i < 2; i++) {
        const xgfx_vec2 other = plot_at(plot, polygon->points[neighbours[i]]);
        away = xgfx_vec2_add_scaled(away, xgfx_vec2_subtract(at, other), 1 / fmaxf(xgfx_vec2_distance(at, other), 1));
    }
    return away;
}

void handle_points(const struct plot *plot, const char *text, const struct points_style *style)
{
    struct points points = points_read(text);
    const xgfx_polygon polygon = points_polygon(&points);
    for (size_t i = 0; i < points.count; i++) {
        const xgfx_pixel ink = style->ink ? style->ink : ink_series(i);
        if (style->prefix)
            plot_label(plot, points.at[i], outward(plot, &polygon, i), ink, "%s",
                       (style->prefix[0] ? point_subscript(style->prefix, i) : point_letter(i)).text);
        handle_knob(plot, points.at[i], NULL, ink);
        struct grip grip = grip_at(plot, points.at[i]);
        grip.offset = (size_t)(text - (const char *)plot->page->shown);
        grip.count = (int)style->least;
        grip.snap = style->snap;
        grip.function = drag_point;
        grip.index = (int)i;
        add_grip(plot->page, &grip);
    }
}
