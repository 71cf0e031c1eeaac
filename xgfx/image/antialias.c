#include "xgfx/image/antialias.h"

#include <stdbool.h>

#include "xgfx/base/random.h"
#include "xgfx/image/coverage.h"
#include "xgfx/math/plane.h"
#include "xgfx/math/scalar.h"

/* Positions in this file are pixels from the chart's centre. */
enum { SPOKES = 36, STRIPS = 16 };
static const float spoke_width = 0.035F, sky = 0.2F;

int xgfx_sample_positions(const xgfx_sampler *sampler, int x, int y, xgfx_vec2 positions[XGFX_MAX_SAMPLES])
{
    positions[0] = (xgfx_vec2){0.5F, 0.5F};
    if (sampler->method == XGFX_SAMPLE_POINT || sampler->method == XGFX_SAMPLE_AREA)
        return sampler->method == XGFX_SAMPLE_POINT;
    const float cell = 1 / (float)sampler->side;
    xgfx_random random = {(uint64_t)(uint32_t)y << 32 | (uint32_t)x};
    int count = 0;
    for (int row = 0; row < sampler->side; row++) {
        for (int column = 0; column < sampler->side; column++) {
            xgfx_vec2 within = {0.5F, 0.5F};
            if (sampler->layout == XGFX_LAYOUT_ROTATED)
                within = (xgfx_vec2){1 - ((float)row + 0.5F) * cell, ((float)column + 0.5F) * cell};
            if (sampler->layout == XGFX_LAYOUT_JITTERED) {
                within.x = xgfx_random_float(&random, 0, 1);
                within.y = xgfx_random_float(&random, 0, 1);
            }
            positions[count++] = (xgfx_vec2){((float)column + within.x) * cell, ((float)row + within.y) * cell};
        }
    }
    return count;
}

/* (1 + cos(pi r^2 / R)) / 2 has r / R cycles a pixel. */
static float rings(const xgfx_chart *chart, xgfx_vec2 p)
{
    return 0.5F + 0.5F * cosf(XGFX_PI * (p.x * p.x + p.y * p.y) / chart->radius);
}

static float sinc(float x)
{
    return x == 0 ? 1 : sinf(XGFX_PI * x) / (XGFX_PI * x);
}

/* Within a pixel the rings are all but a plane wave, and a box passes sinc(u) sinc(v) of that. */
static float rings_area(const xgfx_chart *chart, xgfx_vec2 center)
{
    return 0.5F + (rings(chart, center) - 0.5F) * sinc(center.x / chart->radius) * sinc(center.y / chart->radius);
}

/* How far below the horizon. The floor's coordinates are u = 2 x / drop and v = 8 R / drop. */
static float drop_of(const xgfx_chart *chart, float y)
{
    return y + 0.8F * chart->radius;
}

/* 1 from 0 to 1, -1 from 1 to 2, and so on; and its integral. */
static float square_wave(float u)
{
    return u / 2 - floorf(u / 2) < 0.5F ? 1 : -1;
}

static float triangle_wave(float u)
{
    return 1 - fabsf(2 * (u / 2 - floorf(u / 2)) - 1);
}

static float squares(const xgfx_chart *chart, xgfx_vec2 p)
{
    const float drop = fmaxf(drop_of(chart, p.y), 1e-3F);
    return 0.5F + 0.5F * square_wave(2 * p.x / drop) * square_wave(8 * chart->radius / drop);
}

static float mean_square_wave(float from, float to)
{
    return fabsf(to - from) > 1e-4F ? (triangle_wave(to) - triangle_wave(from)) / (to - from) : square_wave(from);
}

/* The pixel is cut into strips so thin that each is a rectangle on the floor, where the mean has a closed form. */
static float squares_area(const xgfx_chart *chart, xgfx_vec2 corner)
{
    float sum = 0;
    for (int strip = 0; strip < STRIPS; strip++) {
        const float bottom = drop_of(chart, corner.y + (float)(strip + 1) / STRIPS);
        const float top = fmaxf(bottom - 1.0F / STRIPS, 1e-3F), middle = (top + bottom) / 2;
        const float floor_share = xgfx_clamp(bottom * STRIPS, 0, 1);
        sum += (1 - floor_share) * sky;
        if (floor_share > 0)
            sum += floor_share * (0.5F + 0.5F * mean_square_wave(2 * corner.x / middle, 2 * (corner.x + 1) / middle) *
                                             mean_square_wave(8 * chart->radius / top, 8 * chart->radius / bottom));
    }
    return sum / STRIPS;
}

static bool covers(const xgfx_vec2 corners[3], xgfx_vec2 p)
{
    return xgfx_turn(corners[0], corners[1], p) > 0 && xgfx_turn(corners[1], corners[2], p) > 0 &&
           xgfx_turn(corners[2], corners[0], p) > 0;
}

/* Spokes have no shading, so multisampling them is supersampling. Only those near the pixel's angle can touch it. */
static float spokes(const xgfx_chart *chart, xgfx_vec2 corner, const xgfx_vec2 *samples, int count)
{
    const float pitch = 2 * XGFX_PI / SPOKES, distance = hypotf(corner.x + 0.5F, corner.y + 0.5F);
    if (distance > chart->radius + 1)
        return 0;
    const float angle = atan2f(corner.y + 0.5F, corner.x + 0.5F), reach = 1.2F / distance + spoke_width / 2;
    const int first = distance < 1 ? 0 : (int)ceilf((angle - reach) / pitch);
    const int last = distance < 1 ? SPOKES - 1 : (int)floorf((angle + reach) / pitch);
    float light = 0;
    for (int spoke = first; spoke <= last; spoke++) {
        xgfx_vec2 corners[3] = {{-corner.x, -corner.y}};
        for (int i = 1; i < 3; i++) {
            const float side = (float)spoke * pitch + ((float)i - 1.5F) * spoke_width;
            corners[i] = (xgfx_vec2){chart->radius * cosf(side) - corner.x, chart->radius * sinf(side) - corner.y};
        }
        if (count == 0)
            light += (float)xgfx_coverage(corners, 3, (xgfx_vec2){0, 0});
        for (int i = 0; i < count; i++)
            light += covers(corners, samples[i]) ? 1 / (float)count : 0;
    }
    return light;
}

static float shade(const xgfx_chart *chart, xgfx_vec2 p)
{
    return chart->kind == XGFX_CHART_ZONE_PLATE ? rings(chart, p) : squares(chart, p);
}

float xgfx_chart_pixel(const xgfx_chart *chart, const xgfx_sampler *sampler, int x, int y)
{
    const xgfx_vec2 corner = {(float)x - chart->center.x, (float)y - chart->center.y};
    const xgfx_vec2 center = {corner.x + 0.5F, corner.y + 0.5F};
    xgfx_vec2 samples[XGFX_MAX_SAMPLES];
    const int count = xgfx_sample_positions(sampler, x, y, samples);
    if (chart->kind == XGFX_CHART_POLYGONS)
        return spokes(chart, corner, samples, count);
    if (sampler->method == XGFX_SAMPLE_AREA)
        return chart->kind == XGFX_CHART_ZONE_PLATE ? rings_area(chart, center) : squares_area(chart, corner);
    const float shaded_once = sampler->method == XGFX_SAMPLE_MULTI ? shade(chart, center) : 0;
    float sum = 0;
    for (int i = 0; i < count; i++) {
        const xgfx_vec2 p = {corner.x + samples[i].x, corner.y + samples[i].y};
        const bool covered = chart->kind == XGFX_CHART_ZONE_PLATE || drop_of(chart, p.y) > 0;
        sum += !covered ? sky : sampler->method == XGFX_SAMPLE_MULTI ? shaded_once : shade(chart, p);
    }
    return sum / (float)count;
}
