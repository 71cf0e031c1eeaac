/* What can be read off the chromaticity diagram. */
#include "demos/labs/color/color.h"

static const char *const illuminant_names[XGFX_ILLUMINANT_COUNT] = {"A", "B", "C", "E", "D55", "D65", "D75"};

static void mark(const struct plot *plot, xgfx_vec2 at, xgfx_pixel ink)
{
    plot_keep_clear(plot, at);
    plot_dot(plot, at, 4.6F, INK_PAGE);
    plot_dot(plot, at, 3.2F, ink);
}

/* A purple is named after its complement, with a c. */
static void draw_dominant(struct page *page, const struct plot *plot, const struct color *shown)
{
    const xgfx_vec2 white = xgfx_illuminant_white(shown->white), point = shown->point;
    xgfx_dominant ends[2];
    plot_keep_clear(plot, point);
    const bool has_hue =
        xgfx_dominant_wavelength(white, point, &ends[0]) && xgfx_complementary_wavelength(white, point, &ends[1]);
    note_key(page, color_pixel_at(point), "Colour C", "%.4f, %.4f", point.x, point.y);
    for (int i = 0; has_hue && i < 2; i++) {
        const char *suffix = ends[i].purple ? "c" : "", *name = i == 0 ? "Dominant wavelength" : "Complement";
        const float wavelength = ends[ends[i].purple ? 1 - i : i].wavelength;
        (i == 0 ? plot_line : plot_dashed)(plot, white, ends[i].edge, 1.8F, INK_PAGE);
        mark(plot, ends[i].edge, INK_TEXT);
        plot_label(plot, ends[i].edge, (xgfx_vec2){ends[i].edge.x > white.x ? -1 : 1, ends[i].edge.y > 0.7F ? 1 : -1},
                   INK_TEXT, "%s%.0f%s nm", i == 0 ? "D: " : "", wavelength, suffix);
        note_key(page, color_pixel_at(ends[i].edge), name, "%.1f%s nm", wavelength, suffix);
    }
    plot_label(plot, (xgfx_vec2){0.42F, 0.11F}, (xgfx_vec2){1, 1}, INK_VIOLET, "purple line");
    mark(plot, white, INK_TEXT);
    plot_label(plot, white, (xgfx_vec2){1, -1}, INK_TEXT, "W: %s", illuminant_names[shown->white]);
    handle_point(plot, &shown->point, 0, "C", INK_TEXT);
    if (!has_hue) {
        note_text(page, INK_MUTED, "This is the white itself, which has no hue.");
        return;
    }
    const float near = hypotf(point.x - white.x, point.y - white.y);
    note_formula(page, INK_BLUE, "purity = WC / WD = %.3f / %.3f = %.3f", near, near / ends[0].purity, ends[0].purity);
    if (ends[0].purity > 1.001F)
        note_text(page, INK_RED, "No light has this chromaticity.");
    note_heading(page, "Reading the diagram");
    note_text(page, INK_MUTED,
              "Pure lights lie on the curve, and a mixture on the line between its parts. So C is white "
              "mixed with D, and C mixed with its complement is white.");
    note_text(page, INK_MUTED, "A purple has no wavelength of its own. It goes by its complement's, marked with a c.");
}

/* In equal steps of 1 / T, which are about equal steps along the curve. */
static float temperature_at(int step, int steps)
{
    return 1 / xgfx_mix(1 / 1000.0F, 1 / 25000.0F, (float)step / (float)steps);
}

static void drag_temperature(const struct drag *drag, void *user)
{
    float low = 1000, high = 25000; /* x falls as the temperature rises */
    for (int i = 0; i < 16; i++) {
        const float middle = (low + high) / 2;
        *(xgfx_black_body_white(middle).x > drag->at.x ? &low : &high) = middle;
    }
    ((struct color *)user)->temperature = 10 * roundf(low / 10);
}

static void note_glow(struct page *page, float temperature)
{
    const xgfx_spectrum glow = xgfx_black_body(temperature);
    if (note_lines_left(page) < 11)
        return;
    note_heading(page, "Planck's law");
    note_formula(page, INK_BLUE, "P ∝ λ⁻⁵ / (exp(c₂ / (λ · %.0f K)) − 1)", temperature);
    const struct plot plot =
        plot_begin(page, note_room(page, 130),
                   &(struct plot_desc){.low = {380, 0}, .high = {780, 1.05F}, .x_label = "wavelength (nm)"});
    for (int band = 0; band < XGFX_BANDS; band++) {
        const float wavelength = xgfx_band_wavelength(band);
        plot_box(&plot, (xgfx_vec2){wavelength - 2.5F, 0}, (xgfx_vec2){wavelength + 2.5F, glow.power[band]},
                 color_pixel_at(xgfx_locus(wavelength)));
    }
}

static void draw_whites(struct page *page, const struct plot *plot, const struct color *shown)
{
    enum { STEPS = 32 };
    static const xgfx_vec2 tags[XGFX_ILLUMINANT_COUNT] = {
        {0.43F, 0.47F}, {0.41F, 0.31F}, {0.32F, 0.24F}, {0.37F, 0.27F}, {0.31F, 0.43F}, {0.24F, 0.39F}, {0.2F, 0.33F}};
    xgfx_vec2 curve[STEPS + 1];
    for (int i = 0; i <= STEPS; i++)
        curve[i] = xgfx_black_body_white(temperature_at(i, STEPS));
    plot_path(plot, curve, STEPS + 1, false, 1.8F, INK_PAGE);
    plot_label(plot, curve[STEPS], (xgfx_vec2){-1, 1}, INK_MUTED, "25000 K");
    const xgfx_vec2 glow = xgfx_black_body_white(shown->temperature);
    note_key(page, color_pixel_at(glow), "Black body", "%.0f K: %.4f, %.4f", shown->temperature, glow.x, glow.y);
    note_heading(page, "Illuminants");
    for (int i = 0; i < XGFX_ILLUMINANT_COUNT; i++) {
        const xgfx_vec2 white = xgfx_illuminant_white((xgfx_illuminant)i);
        const xgfx_pixel ink = i == (int)shown->white ? INK_AMBER : INK_TEXT;
        plot_line(plot, white, tags[i], 0.8F, ink_faded(INK_PAGE, 0.7F));
        mark(plot, white, ink);
        plot_label(plot, tags[i], LABEL_ON, ink, "%s", illuminant_names[i]);
        note_key(page, color_pixel_at(white), illuminant_names[i], "%.4f, %.4f", white.x, white.y);
    }
    handle_custom(plot, glow, drag_temperature, 0, "T", INK_TEXT);
    note_glow(page, shown->temperature);
}

/* At the greatest luminance that keeps every channel at 1 or less. */
static xgfx_rgb light_in(xgfx_standard standard, xgfx_vec2 point)
{
    const xgfx_color_device device = xgfx_standard_device(standard);
    const xgfx_mat4 matrix = xgfx_device_from_xyz(&device);
    const xgfx_vec3 light = xgfx_mat4_direction(&matrix, (xgfx_vec3){point.x, point.y, 1 - point.x - point.y});
    return xgfx_rgb_from_vec3(xgfx_vec3_scale(light, 1 / fmaxf(light.x, fmaxf(light.y, light.z))));
}

static void draw_gamuts(struct page *page, const struct plot *plot, const struct color *shown)
{
    static const xgfx_pixel inks[] = {INK_AMBER, INK_CYAN, INK_PINK, INK_TEXT};
    note_heading(page, "Linear RGB of C");
    for (xgfx_standard standard = XGFX_STANDARD_NTSC; standard <= XGFX_STANDARD_SRGB; standard++) {
        const xgfx_color_device device = xgfx_standard_device(standard);
        const xgfx_rgb light = light_in(standard, shown->point);
        color_triangle(plot, &device, inks[standard]);
        mark(plot, device.white, inks[standard]);
        note_key(page, inks[standard], color_standard_names[standard], "%.2f, %.2f, %.2f  %s", light.red, light.green,
                 light.blue, xgfx_in_gamut(light) ? "in" : "out");
    }
    for (xgfx_standard standard = XGFX_STANDARD_NTSC; standard <= XGFX_STANDARD_SRGB; standard++) {
        static const xgfx_vec2 sides[] = {{1, -1}, {-1, -1}, {1, 1}, {1, -1}};
        plot_label(plot, xgfx_standard_device(standard).primaries[1], sides[standard], inks[standard], "%s",
                   color_standard_names[standard]);
    }
    handle_point(plot, &shown->point, 0, "C", INK_TEXT);
    note_heading(page, "Three primaries are not enough");
    note_text(page, INK_MUTED,
              "A device reaches only the triangle of its primaries. Outside it one of them would have "
              "to be negative. No triangle of real lights covers the diagram.");
    note_text(page, INK_MUTED, "Your screen is such a device: outside its triangle these colours are stand-ins.");
}

static xgfx_vec2 place_of(xgfx_vec3 xyy)
{
    return (xgfx_vec2){xyy.x, xyy.y};
}

static void draw_mixture(struct page *page, const struct plot *plot, const struct color *shown)
{
    static const char *const names[] = {"1", "2", "1 + 2", "3", "1 + 2 + 3"}, *const knobs[] = {"1", "2", "3"};
    const xgfx_vec3 *lights[] = {&shown->first, &shown->second, &shown->third};
    const xgfx_vec3 two = xgfx_xyy_add(shown->first, shown->second), all = xgfx_xyy_add(two, shown->third);
    const xgfx_vec3 rows[] = {shown->first, shown->second, two, shown->third, all};
    plot_line(plot, place_of(shown->first), place_of(shown->second), 1.8F, INK_PAGE);
    plot_line(plot, place_of(two), place_of(shown->third), 1.8F, INK_PAGE);
    for (int i = 0; i < 5; i++) {
        const char *name = names[i];
        note_key(page, color_pixel_at(place_of(rows[i])), name, "%.4f, %.4f, %.4g", rows[i].x, rows[i].y, rows[i].z);
        if (i == 2 || i == 4) {
            mark(plot, place_of(rows[i]), INK_TEXT);
            plot_label(plot, place_of(rows[i]), i == 2 ? (xgfx_vec2){-1, 1} : LABEL_RIGHT, INK_TEXT, "%s", name);
        }
    }
    for (int i = 0; i < 3; i++)
        handle_space(plot, place_of(*lights[i]), lights[i], (xgfx_vec3){1 / plot->unit.x, 0, 0},
                     (xgfx_vec3){0, 1 / plot->unit.y, 0}, knobs[i], INK_TEXT);
    float weights[3]; /* X + Y + Z, which is Y / y */
    for (int i = 0; i < 3; i++)
        weights[i] = xgfx_vec3_dot(xgfx_xyz_from_xyy(*lights[i]), (xgfx_vec3){1, 1, 1});
    note_heading(page, "The centre of gravity");
    note_formula(page, INK_BLUE, "w = Y / y = %.1f, %.1f, %.1f\nx = Σ w x / Σ w = %.4f\ny = Σ w y / Σ w = %.4f",
                 weights[0], weights[1], weights[2], all.x, all.y);
    note_text(page, INK_MUTED, "A light pulls by Y / y, not by its luminance Y. A dim blue outweighs a bright green.");
}

static const struct {
    const char *hint;
    void (*draw)(struct page *page, const struct plot *plot, const struct color *shown);
} topics[] = {
    [TOPIC_DOMINANT] = {"Drag C, and take it down among the purples. Then try the other topics.", draw_dominant},
    [TOPIC_WHITES] = {"Drag T to heat a black body. The standard whites lie close to its path.", draw_whites},
    [TOPIC_GAMUTS] = {"Drag C out of a triangle, and a channel goes negative.", draw_gamuts},
    [TOPIC_MIXTURE] = {"Drag the three lights. Their sum never leaves the triangle between them.", draw_mixture},
};

const char *color_topic_hint(enum topic topic)
{
    return topics[topic].hint;
}

void color_draw_chromaticity(struct page *page, const struct color *shown)
{
    const struct plot plot = color_diagram(page, page->main, shown->topic == TOPIC_GAMUTS ? 0.45F : 1);
    topics[shown->topic].draw(page, &plot, shown);
}

static void report_end(xgfx_report *report, const char *name, const xgfx_dominant *end)
{
    if (!end || end->purple)
        xgfx_report_text(report, name, end ? "purple" : "none");
    else
        report_number(report, name, round(end->wavelength * 100.0) / 100);
}

void color_report_chromaticity(xgfx_report *report, xgfx_frame *frame, const struct color *shown)
{
    (void)frame;
    const xgfx_vec2 white = xgfx_illuminant_white(shown->white), glow = xgfx_black_body_white(shown->temperature);
    const xgfx_vec3 two = xgfx_xyy_add(shown->first, shown->second);
    xgfx_dominant dominant = {0}, complement;
    report_floats(report, "white", (const float[]){white.x, white.y}, 2);
    report_end(report, "dominant", xgfx_dominant_wavelength(white, shown->point, &dominant) ? &dominant : NULL);
    report_end(report, "complement",
               xgfx_complementary_wavelength(white, shown->point, &complement) ? &complement : NULL);
    report_float(report, "purity", dominant.purity);
    report_floats(report, "black-body", (const float[]){glow.x, glow.y}, 2);
    report_vector(report, "mixture-of-two", two);
    report_vector(report, "mixture", xgfx_xyy_add(two, shown->third));
}
