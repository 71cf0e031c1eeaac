#include "demos/solid/readout.h"

#include <stdio.h>
#include <string.h>

#include "xgfx/base/number.h"

static float room_left(const struct page *page)
{
    return (float)(note_lines_left(page) * note_line_height(page)) / page->frame->scale;
}

void note_next_column(struct page *page)
{
    if (page->columns == 3)
        note_room(page, room_left(page));
}

bool note_plot(struct page *page, struct plot *plot, const struct plot_desc *desc)
{
    if (page->bare || room_left(page) < 120)
        return false;
    const xgfx_rect room = note_room(page, fminf(room_left(page), 240));
    *plot = plot_begin(page, xgfx_rect_inset(room, 0, page_pixels(page, 12)), desc);
    return true;
}

static int places(float value)
{
    return fabsf(value) < 10 ? 3 : fabsf(value) < 100 ? 2 : 1;
}

void note_vector(struct page *page, xgfx_pixel ink, const char *name, xgfx_vec3 vector)
{
    char text[128];
    snprintf(text, sizeof text, "%.*f,  %.*f,  %.*f", places(vector.x), vector.x, places(vector.y), vector.y,
             places(vector.z), vector.z);
    if (ink)
        note_key(page, ink, name, "%s", text);
    else
        note_value(page, name, "%s", text);
}

void note_mat4(struct page *page, const char *name, const xgfx_mat4 *matrix, const xgfx_pixel *inks)
{
    float values[16];
    memcpy(values, matrix->at, sizeof values);
    note_matrix(page, name, values, 4, 4, inks);
}

/* A cosine of 90 degrees comes out as 4e-8, which beside a 1 is a zero. */
void report_floats(xgfx_report *report, const char *name, const float *values, size_t count)
{
    double rounded[16] = {0};
    float largest = 0;
    for (size_t i = 0; i < count; i++)
        largest = fmaxf(largest, fabsf(values[i]));
    for (size_t i = 0; i < count; i++) {
        char text[XGFX_NUMBER_SIZE];
        if (!isfinite(values[i])) {
            xgfx_report_text(report, name, "none");
            return;
        }
        if (fabsf(values[i]) > 3e-7F * fminf(largest, 4))
            xgfx_parse_number(xgfx_format_number(text, values[i], fabsf(values[i]) < 1e4F ? 6 : 9), &rounded[i]);
    }
    xgfx_report_numbers(report, name, rounded, count);
}

void report_float(xgfx_report *report, const char *name, float value)
{
    report_floats(report, name, &value, 1);
}

void report_vector(xgfx_report *report, const char *name, xgfx_vec3 vector)
{
    report_floats(report, name, (const float[]){vector.x, vector.y, vector.z}, 3);
}

void report_mat4(xgfx_report *report, const char *name, const xgfx_mat4 *matrix)
{
    float values[16];
    memcpy(values, matrix->at, sizeof values);
    report_floats(report, name, values, 16);
}
