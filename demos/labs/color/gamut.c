/* An image converted from one device to another. */
#include "demos/labs/color/color.h"
#include "xgfx/color/rgb.h"
#include "xgfx/image/convert.h"

static xgfx_conversion conversion_of(const struct color *shown)
{
    return (xgfx_conversion){{{shown->from_red, shown->from_green, shown->from_blue}, shown->from_white},
                             {{shown->to_red, shown->to_green, shown->to_blue}, shown->to_white},
                             shown->adapt,
                             shown->misfit == MISFIT_DESATURATE,
                             shown->mark ? 0xff101010U : 0};
}

static bool is_possible(const xgfx_conversion *conversion)
{
    return xgfx_device_is_valid(&conversion->from) && xgfx_device_is_valid(&conversion->to);
}

static const char impossible[] = "each white must lie inside the triangle of its primaries";

static xgfx_vec3 probe_in(const xgfx_color_device *device, const struct color *shown)
{
    const xgfx_mat4 matrix = xgfx_device_from_xyz(device);
    return xgfx_vec3_scale(xgfx_mat4_direction(&matrix, xgfx_xyz_from_xyy(shown->probe)), 1 / shown->white_luminance);
}

/* Where some of the image's pixels lie on the diagram. */
static void show_cloud(const struct plot *plot, const xgfx_image *photo, const xgfx_conversion *conversion)
{
    const xgfx_mat4 to_xyz = xgfx_device_to_xyz(&conversion->from);
    const xgfx_mat4 across = xgfx_device_conversion(&conversion->from, &conversion->to, conversion->adapt);
    enum { DOTS = 3000 };
    for (int i = 0; i < DOTS; i++) {
        const xgfx_rgb stored = xgfx_rgb_from_pixel(photo_scatter(photo, i, DOTS));
        const xgfx_vec3 light = xgfx_vec3_from_rgb(xgfx_rgb_decode(stored, XGFX_GAMMA_SRGB));
        const xgfx_vec3 xyy = xgfx_xyy_from_xyz(xgfx_mat4_direction(&to_xyz, light));
        const bool fits = xgfx_in_gamut(xgfx_rgb_from_vec3(xgfx_mat4_direction(&across, light)));
        plot_dot(plot, (xgfx_vec2){xyy.x, xyy.y}, 1, ink_faded(fits ? INK_TEXT : 0xff000000U, fits ? 0.6F : 0.9F));
    }
}

static void draw_devices(const struct page *page, xgfx_rect area, const struct color *shown, const xgfx_image *photo)
{
    const xgfx_conversion conversion = conversion_of(shown);
    const xgfx_vec2 *points[] = {&shown->from_red, &shown->from_green, &shown->from_blue, &shown->from_white,
                                 &shown->to_red,   &shown->to_green,   &shown->to_blue,   &shown->to_white};
    const struct plot plot = color_diagram(page, area, 0.4F);
    if (is_possible(&conversion))
        show_cloud(&plot, photo, &conversion);
    color_triangle(&plot, &conversion.from, INK_AMBER);
    color_triangle(&plot, &conversion.to, INK_CYAN);
    for (int i = 0; i < 8; i++)
        handle_point(&plot, points[i], 0, i == 1 ? "from" : i == 5 ? "to" : NULL, i < 4 ? INK_AMBER : INK_CYAN);
}

/* The 3 x 3 part, row by row. */
static void matrix_rows(const xgfx_mat4 *matrix, float rows[9])
{
    for (int i = 0; i < 9; i++)
        rows[i] = matrix->at[i / 3][i % 3];
}

static void note_conversion(struct page *page, const struct color *shown, const xgfx_conversion *conversion,
                            double lost)
{
    const xgfx_mat4 matrix = xgfx_device_conversion(&conversion->from, &conversion->to, conversion->adapt);
    const xgfx_mat4 to_xyz = xgfx_device_to_xyz(&conversion->from);
    const xgfx_vec3 before = probe_in(&conversion->from, shown), after = probe_in(&conversion->to, shown);
    float rows[9];
    note_value(page, "Out of gamut", "%.1f %% of the pixels", 100 * lost);
    if (!page->small) {
        note_value(page, "Probe, in xyY", "%g, %g, %g", shown->probe.x, shown->probe.y, shown->probe.z);
        note_key(page, INK_AMBER, "RGB", "%.4f, %.4f, %.4f", before.x, before.y, before.z);
        note_key(page, INK_CYAN, "RGB", "%.4f, %.4f, %.4f", after.x, after.y, after.z);
    }
    matrix_rows(&matrix, rows);
    note_matrix(page, "From RGB to RGB, in linear light", rows, 3, 3, NULL);
    matrix_rows(&to_xyz, rows);
    note_matrix(page, "From the first device's RGB to XYZ", rows, 3, 3, NULL);
}

void color_draw_gamut(struct page *page, const struct color *shown)
{
    struct color_subject *subject = page->frame->subject;
    const xgfx_image *photo = &subject->photo.image;
    const xgfx_conversion conversion = conversion_of(shown);
    if (!photo_add_sheet(&subject->photo, &subject->converted, &page->frame->error))
        return;
    const bool possible = is_possible(&conversion);
    const size_t lost = possible ? xgfx_image_convert(&subject->converted, photo, &conversion) : 0;
    xgfx_rect after = page->main;
    if (!page->bare) {
        xgfx_rect rest = page->main;
        draw_devices(page, page_cut(page, &rest, SIDE_LEFT, 0.56F), shown, photo);
        photo_show(page, page_caption(page, page_cell(page, rest, 1, 2, 0), "Values for the first"), photo);
        after = page_caption(page, page_cell(page, rest, 1, 2, 1), "Values for the second");
    }
    if (possible) {
        photo_show(page, after, &subject->converted);
        note_conversion(page, shown, &conversion, (double)lost / photo->width / photo->height);
    } else if (page->frame->live && !page->bare) {
        note_text(page, INK_RED, "Not a device: %s.", impossible); /* the knobs must stay, to be dragged back */
    } else {
        xgfx_error_set(&page->frame->error, XGFX_ERROR_USAGE, "%s", impossible);
    }
}

static void report_matrix(xgfx_report *report, const char *name, xgfx_mat4 matrix)
{
    float rows[9];
    matrix_rows(&matrix, rows);
    report_floats(report, name, rows, 9);
}

void color_report_gamut(xgfx_report *report, xgfx_frame *frame, const struct color *shown)
{
    struct color_subject *subject = frame->subject;
    const xgfx_conversion conversion = conversion_of(shown);
    if (!is_possible(&conversion)) {
        xgfx_error_set(&frame->error, XGFX_ERROR_USAGE, "%s", impossible);
        return;
    }
    if (!photo_add_sheet(&subject->photo, &subject->converted, &frame->error))
        return;
    report_number(report, "out-of-gamut",
                  (double)xgfx_image_convert(&subject->converted, &subject->photo.image, &conversion));
    report_matrix(report, "matrix", xgfx_device_conversion(&conversion.from, &conversion.to, conversion.adapt));
    report_matrix(report, "from-matrix", xgfx_device_to_xyz(&conversion.from));
    report_matrix(report, "to-matrix", xgfx_device_to_xyz(&conversion.to));
    report_vector(report, "from-rgb", probe_in(&conversion.from, shown));
    report_vector(report, "to-rgb", probe_in(&conversion.to, shown));
}
