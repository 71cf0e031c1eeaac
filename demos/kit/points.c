#include "demos/kit/points.h"

#include <stdio.h>
#include <string.h>

#include "xgfx/base/memory.h"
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

/* `text` has POINT_SIZE bytes for each point, and at least one. Adding 0 turns -0 into 0. */
static void format(const xgfx_polygon *polygon, char *text)
{
    char x[XGFX_NUMBER_SIZE], y[XGFX_NUMBER_SIZE];
    *text = '\0';
    for (size_t i = 0, ring = 0; i < polygon->count; i++) {
        const bool begins_ring = i == polygon->ends[ring];
        ring += begins_ring;
        if (i > 0)
            *text++ = begins_ring ? '/' : ';';
        text += sprintf(text, "%s,%s", xgfx_format_float(x, polygon->points[i].x + 0.0F),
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

void report_points(xgfx_report *report, const char *name, const xgfx_polygon *polygon, xgfx_error *error)
{
    char *text = xgfx_allocate(polygon->count + 1, POINT_SIZE, error);
    if (!text)
        return;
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
