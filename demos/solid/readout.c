#include "demos/solid/readout.h"

#include <stdio.h>
#include <string.h>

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
