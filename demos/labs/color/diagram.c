/* The CIE 1931 chromaticity diagram, and how the screen stands in for colours that it cannot show. */
#include "demos/labs/color/color.h"
#include "xgfx/color/rgb.h"

enum { LOCUS_STEP = 2, LOCUS_POINTS = (XGFX_LOCUS_END - XGFX_FIRST_WAVELENGTH) / LOCUS_STEP + 1 };

const char *const color_standard_names[XGFX_STANDARD_COUNT] = {"NTSC", "PAL", "SMPTE", "sRGB", "CIE-RGB"};

static xgfx_mat4 screen_matrix(bool to_xyz)
{
    const xgfx_color_device screen = xgfx_standard_device(XGFX_STANDARD_SRGB);
    return to_xyz ? xgfx_device_to_xyz(&screen) : xgfx_device_from_xyz(&screen);
}

xgfx_vec3 color_xyz_of(xgfx_rgb light)
{
    const xgfx_mat4 matrix = screen_matrix(true);
    return xgfx_mat4_direction(&matrix, xgfx_vec3_from_rgb(light));
}

xgfx_rgb color_light_of(xgfx_vec3 xyz)
{
    const xgfx_mat4 matrix = screen_matrix(false);
    return xgfx_rgb_from_vec3(xgfx_mat4_direction(&matrix, xyz));
}

xgfx_pixel color_pixel_of(xgfx_vec3 xyz)
{
    return xgfx_pixel_from_rgb(
        xgfx_rgb_encode(xgfx_desaturate_into_gamut(color_light_of(xyz), xyz.y), XGFX_GAMMA_SRGB));
}

/* Dividing by the largest channel would leave bright ridges towards yellow, cyan and magenta. The fourth root of the
 * sum of fourth powers is nearly that, and smooth. */
static xgfx_rgb brightest(xgfx_vec3 light, float brightness)
{
    const xgfx_rgb real = {xgfx_clamp(light.x, 0, 9), xgfx_clamp(light.y, 0, 9), xgfx_clamp(light.z, 0, 9)};
    const xgfx_vec3 squares = xgfx_vec3_from_rgb(xgfx_rgb_multiply(real, real));
    return xgfx_rgb_scale(real, brightness / sqrtf(sqrtf(xgfx_vec3_dot(squares, squares) + 1e-12F)));
}

xgfx_pixel color_pixel_at(xgfx_vec2 at)
{
    const xgfx_rgb light = color_light_of((xgfx_vec3){at.x, at.y, 1 - at.x - at.y});
    return xgfx_pixel_from_rgb(xgfx_rgb_encode(brightest(xgfx_vec3_from_rgb(light), 1), XGFX_GAMMA_SRGB));
}

/* The diagram is convex, so each row of pixels crosses it once. */
static void fill(const struct plot *plot, const xgfx_vec2 *locus, float brightness)
{
    const xgfx_encoder *encoder = &((const struct color_subject *)plot->page->frame->subject)->encoder;
    const xgfx_mat4 matrix = screen_matrix(false);
    const xgfx_rect clip = plot->painter.clip;
    for (int row = clip.y; row < clip.y + clip.height; row++) {
        const float y = plot_from(plot, (xgfx_vec2){0, (float)row + 0.5F}).y;
        float left = 1, right = 0;
        for (int i = 0; i < LOCUS_POINTS; i++) {
            const xgfx_vec2 a = locus[i], b = locus[(i + 1) % LOCUS_POINTS];
            if ((a.y < y) != (b.y < y)) {
                left = fminf(left, xgfx_mix(a.x, b.x, (y - a.y) / (b.y - a.y)));
                right = fmaxf(right, xgfx_mix(a.x, b.x, (y - a.y) / (b.y - a.y)));
            }
        }
        const int first = xgfx_max_int((int)lroundf(plot_at(plot, (xgfx_vec2){left, y}).x), clip.x);
        const int end = xgfx_min_int((int)lroundf(plot_at(plot, (xgfx_vec2){right, y}).x), clip.x + clip.width);
        for (int column = first; column < end; column++) {
            const float x = ((float)column + 0.5F - plot->origin.x) / plot->unit.x;
            const xgfx_vec3 light = xgfx_mat4_direction(&matrix, (xgfx_vec3){x, y, 1 - x - y});
            xgfx_image_row(&plot->painter.image, row)[column] =
                xgfx_encoder_pixel(encoder, brightest(light, brightness));
        }
    }
}

/* Numbers are left out where they would run into the one before. */
static void mark_wavelengths(const struct plot *plot)
{
    const struct page *page = plot->page;
    const float scale = page->frame->scale;
    xgfx_vec2 named = {-1e6F, 0};
    for (int wavelength = 440; wavelength <= 640; wavelength += 10) {
        const xgfx_vec2 at = plot_at(plot, xgfx_locus((float)wavelength));
        const xgfx_vec2 a = xgfx_locus((float)wavelength - 5), b = xgfx_locus((float)wavelength + 5);
        const float length = hypotf(b.x - a.x, b.y - a.y) / scale;
        const xgfx_vec2 out = {(a.y - b.y) / length, (a.x - b.x) / length};
        xgfx_paint_line(&plot->painter, at, (xgfx_vec2){at.x + 5 * out.x, at.y + 5 * out.y}, scale, INK_TEXT);
        if (hypotf(at.x - named.x, at.y - named.y) < 26 * scale || plot->unit.x < 380 * scale)
            continue;
        named = at;
        page_text(page,
                  (xgfx_rect){(int)(at.x + 19 * out.x - 20 * scale), (int)(at.y + 14 * out.y - 8 * scale),
                              page_pixels(page, 40), page_pixels(page, 16)},
                  (xgfx_text_style){INK_MUTED, 11, .align = XGFX_ALIGN_CENTER}, "%d", wavelength);
    }
}

struct plot color_diagram(const struct page *page, xgfx_rect area, float brightness)
{
    const struct plot plot =
        plot_begin(page, area,
                   &(struct plot_desc){
                       .low = {-0.06F, -0.03F}, .high = {0.78F, 0.88F}, .x_label = "x", .y_label = "y", .equal = true});
    xgfx_vec2 locus[LOCUS_POINTS];
    for (int i = 0; i < LOCUS_POINTS; i++)
        locus[i] = xgfx_locus((float)(XGFX_FIRST_WAVELENGTH + LOCUS_STEP * i));
    fill(&plot, locus, brightness);
    plot_path(&plot, locus, LOCUS_POINTS, false, 1.6F, INK_TEXT);
    plot_line(&plot, locus[0], locus[LOCUS_POINTS - 1], 1.6F, INK_VIOLET);
    if (!page->bare && !xgfx_rect_is_empty(plot.area))
        mark_wavelengths(&plot);
    return plot;
}

void color_triangle(const struct plot *plot, const xgfx_color_device *device, xgfx_pixel ink)
{
    plot_path(plot, device->primaries, 3, true, 3.6F, ink_faded(INK_PAGE, 0.6F));
    plot_path(plot, device->primaries, 3, true, 1.7F, ink);
}
