#include "demos/solid/exhibit.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "xgfx/base/array.h"
#include "xgfx/base/number.h"
#include "xgfx/io/io.h"

static bool furnish(struct exhibit *exhibit, const char *path, exhibit_builder *build, const xgfx_monitor *monitor,
                    xgfx_error *error)
{
    if (!xgfx_mesh_from_shape(&exhibit->ball.mesh, &(xgfx_shape){.kind = XGFX_SHAPE_SPHERE, .radius = 1}, 64, error) ||
        !xgfx_mesh_from_shape(&exhibit->cube.mesh, &(xgfx_shape){.kind = XGFX_SHAPE_CUBE, .radius = 1}, 1, error) ||
        !ground_create(&exhibit->ground, error))
        return false;
    if (path)
        return xgfx_model_load(&exhibit->model, path, monitor, error);
    xgfx_assembly assembly = {0};
    if (build)
        build(&assembly, exhibit);
    return xgfx_assembly_finish(&assembly, &exhibit->model.mesh, error);
}

void *exhibit_load(size_t size, const char *path, exhibit_builder *build, const xgfx_monitor *monitor,
                   xgfx_error *error)
{
    struct exhibit *exhibit = calloc(1, size);
    if (exhibit ? !furnish(exhibit, path, build, monitor, error) : !XGFX_FAIL_MEMORY(error)) {
        exhibit_release(exhibit);
        return NULL;
    }
    exhibit->built_in = !path;
    exhibit->extent = extent_of(&exhibit->model, 1);
    return exhibit;
}

void exhibit_release(void *exhibit)
{
    struct exhibit *own = exhibit;
    if (!own)
        return;
    studio_release(&own->studio);
    ground_release(&own->ground);
    xgfx_model_release(&own->model);
    xgfx_model_release(&own->ball);
    xgfx_model_release(&own->cube);
    free(own);
}

xgfx_object exhibit_object(const struct look *look, const xgfx_model *model, xgfx_frame *frame)
{
    struct studio *studio = &((struct exhibit *)frame->subject)->studio;
    xgfx_object object = look_object(look, model, frame);
    studio_image(studio, &studio->texture, look->texture, &object.style.texture, frame);
    return object;
}

xgfx_mat4 box_transform(xgfx_box box)
{
    return xgfx_mat4_multiply(xgfx_mat4_translation(xgfx_box_center(box)),
                              xgfx_mat4_scaling(xgfx_vec3_scale(xgfx_vec3_subtract(box.high, box.low), 0.5F)));
}

static void add_gable(xgfx_assembly *assembly, float side, xgfx_pixel color)
{
    const xgfx_vec3 points[] = {{-side / 2, 0.7F, side / 2}, {side / 2, 0.7F, side / 2}, {0, 1.2F, side / 2}};
    uint32_t corners[3];
    for (int i = 0; i < 3; i++)
        corners[i] = xgfx_assembly_vertex(assembly, (xgfx_vertex){points[i], {0, 0, side}, {0, 0}, color});
    xgfx_assembly_face(assembly, corners, 3, 0);
}

void exhibit_add_house(xgfx_assembly *assembly, const struct exhibit *exhibit)
{
    static const struct {
        xgfx_box box;
        xgfx_pixel color;
    } blocks[] = {
        {{{-0.5F, 0, -0.5F}, {0.5F, 0.7F, 0.5F}}, 0xfff4e9d2},
        {{{-0.36F, 0, 0.5F}, {-0.08F, 0.5F, 0.52F}}, 0xff3f9b7a},
        {{{0.1F, 0.26F, 0.5F}, {0.36F, 0.5F, 0.52F}}, 0xff5b9dff},
        {{{0.5F, 0.24F, 0.08F}, {0.52F, 0.48F, 0.34F}}, 0xff5b9dff},
        {{{0.5F, 0.24F, -0.34F}, {0.52F, 0.48F, -0.08F}}, 0xff5b9dff},
        {{{-0.14F, 0.26F, -0.52F}, {0.14F, 0.5F, -0.5F}}, 0xff5b9dff},
        {{{0.2F, 0.85F, -0.32F}, {0.36F, 1.3F, -0.14F}}, 0xffb9aca0},
    };
    for (size_t i = 0; i < XGFX_COUNT(blocks); i++)
        xgfx_assembly_add(assembly, &exhibit->cube.mesh, box_transform(blocks[i].box), blocks[i].color);
    for (int i = 0; i < 2; i++) {
        const xgfx_mat4 slab = box_transform((xgfx_box){{-0.04F * (float)i, 0, -0.56F}, {0.8F, 0.04F, 0.56F}});
        const xgfx_mat4 slope =
            xgfx_mat4_multiply(xgfx_mat4_rotation(unit_axes[1], 180 * (float)i), xgfx_mat4_rotation(unit_axes[2], -45));
        const xgfx_mat4 ridge = xgfx_mat4_translation((xgfx_vec3){0, 1.2F, 0});
        xgfx_assembly_add(assembly, &exhibit->cube.mesh, xgfx_mat4_multiply(ridge, xgfx_mat4_multiply(slope, slab)),
                          0xffe2694f);
        add_gable(assembly, i ? -1 : 1, blocks[0].color);
    }
}

void camera_prefer(struct camera_controls *shown, float azimuth, float elevation)
{
    if (!isnan(shown->eye.x))
        return;
    shown->azimuth = given_or(shown->azimuth, azimuth);
    shown->elevation = given_or(shown->elevation, elevation);
}

/* A step takes most of a second, and a long way not much more. */
bool glide_towards(struct glide *glide, float goal, double seconds)
{
    const float lag = glide->started ? glide->lag + goal - glide->goal : 0;
    const float left = fabsf(lag) - (float)seconds * (0.5F + 2.5F * fabsf(lag));
    *glide = (struct glide){true, goal, left > 0 ? copysignf(left, lag) : 0};
    return left > 0;
}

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
