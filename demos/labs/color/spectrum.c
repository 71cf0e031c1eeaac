/* From a spectrum to a colour, and from a colour back to more than one spectrum. */
#include "demos/labs/color/color.h"

static const xgfx_pixel channel_inks[3] = {INK_RED, INK_GREEN, INK_BLUE};

/* Eases from each point to the next in wavelength, and is level beyond the outermost. */
static float power_at(const struct points *points, float wavelength)
{
    const xgfx_vec2 *left = NULL, *right = NULL;
    for (const xgfx_vec2 *point = points->at; point < points->at + points->count; point++) {
        if (point->x <= wavelength && (!left || point->x >= left->x))
            left = point;
        if (point->x > wavelength && (!right || point->x < right->x))
            right = point;
    }
    if (!left || !right)
        return left ? left->y : right ? right->y : 0;
    const float t = (wavelength - left->x) / (right->x - left->x);
    return xgfx_mix(left->y, right->y, xgfx_smoothstep(t));
}

/* The two spectra, taken as surfaces, and what they reflect of even light and of a lamp with one strong line. */
struct pair {
    xgfx_spectrum spectra[2];
    xgfx_vec3 xyz[2][2]; /* [lamp][surface] */
};

static struct pair pair_of(const struct color *shown)
{
    const struct points points = points_read(shown->spectrum);
    struct pair pair;
    xgfx_spectrum lamp;
    for (int band = 0; band < XGFX_BANDS; band++) {
        const float wavelength = xgfx_band_wavelength(band), away = (wavelength - shown->lamp) / 7;
        pair.spectra[0].power[band] = fmaxf(power_at(&points, wavelength), 0) / 100;
        lamp.power[band] = 1 + 6 * expf(-away * away);
    }
    pair.spectra[1] = xgfx_metamer(&pair.spectra[0], shown->ripple, shown->metamer);
    for (int i = 0; i < 2; i++) {
        xgfx_spectrum reflected;
        for (int band = 0; band < XGFX_BANDS; band++)
            reflected.power[band] = pair.spectra[i].power[band] * lamp.power[band];
        pair.xyz[0][i] = xgfx_spectrum_xyz(&pair.spectra[i]);
        pair.xyz[1][i] = xgfx_vec3_scale(xgfx_spectrum_xyz(&reflected), 1 / xgfx_spectrum_xyz(&lamp).y);
    }
    return pair;
}

static void draw_matching(const struct page *page, xgfx_rect area, const struct color *shown, bool rgb)
{
    const struct plot plot = plot_begin(page, area,
                                        &(struct plot_desc){.low = {380, rgb ? -0.12F : -0.3F},
                                                            .high = {720, rgb ? 0.42F : 1.9F},
                                                            .x_label = page->small ? NULL : "nm"});
    xgfx_vec2 curves[3][XGFX_BANDS];
    for (int band = 0; band < XGFX_BANDS; band++) {
        const float wavelength = xgfx_band_wavelength(band);
        const xgfx_vec3 match = rgb ? xgfx_matching_rgb(wavelength) : xgfx_matching_xyz(wavelength);
        const float amounts[] = {match.x, match.y, match.z};
        for (int i = 0; i < 3; i++)
            curves[i][band] = (xgfx_vec2){wavelength, amounts[i]};
    }
    for (int i = 0; i < 3; i++) {
        const xgfx_vec2 *peak = curves[i];
        for (int band = 0; band < XGFX_BANDS; band++)
            peak = curves[i][band].y > peak->y ? &curves[i][band] : peak;
        plot_polygon(&plot, curves[i], XGFX_BANDS, ink_faded(channel_inks[i], 0.13F));
        plot_path(&plot, curves[i], XGFX_BANDS, false, 2, channel_inks[i]);
        if (!page->small)
            plot_label(&plot, *peak, i == 2 ? (xgfx_vec2){-1, 1} : LABEL_ABOVE, channel_inks[i], "%c",
                       (rgb ? "rgb" : "xyz")[i]);
    }
    plot_dashed(&plot, (xgfx_vec2){shown->wavelength, plot.low.y}, (xgfx_vec2){shown->wavelength, plot.high.y}, 1,
                INK_MUTED);
    handle_x(&plot, (xgfx_vec2){shown->wavelength, 0.8F * plot.high.y}, &shown->wavelength, 1, NULL, INK_TEXT);
}

/* A rainbow that fades where the eye does. */
static xgfx_pixel rainbow(float wavelength)
{
    const float seen = xgfx_vec3_dot(xgfx_matching_xyz(wavelength), (xgfx_vec3){1, 1, 1});
    return xgfx_pixel_mix(INK_GRID, color_pixel_at(xgfx_locus(wavelength)),
                          (uint32_t)(225 * fminf(powf(seen, 0.4F), 1)));
}

static void draw_spectra(const struct page *page, xgfx_rect area, const struct color *shown, const struct pair *pair)
{
    const struct plot plot =
        plot_begin(page, area, &(struct plot_desc){.low = {380, 0}, .high = {720, 108}, .x_label = "wavelength (nm)"});
    const struct points points = points_read(shown->spectrum);
    for (int x = plot.area.x; x < plot.area.x + plot.area.width; x++) {
        const float wavelength = plot_from(&plot, (xgfx_vec2){(float)x + 0.5F, 0}).x;
        const int top = (int)plot_at(&plot, (xgfx_vec2){0, xgfx_clamp(power_at(&points, wavelength), 0, 100)}).y;
        xgfx_paint_rect(&plot.painter, (xgfx_rect){x, top, 1, plot.area.height}, 0, rainbow(wavelength));
    }
    for (int i = 1; i >= 0; i--) {
        xgfx_vec2 curve[XGFX_BANDS];
        for (int band = 0; band < XGFX_BANDS; band++)
            curve[band] = (xgfx_vec2){xgfx_band_wavelength(band), 100 * pair->spectra[i].power[band]};
        plot_path(&plot, curve, XGFX_BANDS, false, 4, ink_faded(INK_PAGE, 0.7F));
        plot_path(&plot, curve, XGFX_BANDS, false, 2, i == 0 ? INK_TEXT : INK_AMBER);
    }
    handle_points(&plot, shown->spectrum, &(struct points_style){.ink = INK_TEXT, .snap = 1, .least = 2});
}

static void note_swatches(struct page *page, const xgfx_vec3 xyz[2])
{
    const xgfx_rect room = xgfx_rect_inset(note_room(page, page->small ? 26 : 62), 0, page_pixels(page, 2));
    for (int i = 0; i < 2; i++) {
        const xgfx_rect half = {room.x + i * (room.width / 2), room.y, room.width / 2, room.height};
        const xgfx_pixel pixel = color_pixel_of(xyz[i]);
        xgfx_paint_rect(&page->painter, half, 0, pixel);
        page_text(page, half, (xgfx_text_style){ink_on(pixel), 12, .align = XGFX_ALIGN_CENTER}, "%s",
                  i == 0 ? "spectrum" : "metamer");
    }
    for (int i = 0; i < 2; i++)
        note_key(page, i == 0 ? INK_TEXT : INK_AMBER, "X, Y, Z", "%.4f, %.4f, %.4f", xyz[i].x, xyz[i].y, xyz[i].z);
}

void color_draw_spectrum(struct page *page, const struct color *shown)
{
    const struct pair pair = pair_of(shown);
    xgfx_rect rest = page->main;
    const xgfx_rect top = page_cut(page, &rest, SIDE_TOP, 0.44F);
    draw_matching(page, page_caption(page, page_cell(page, top, 2, 1, 0), "Matching in CIE-RGB"), shown, true);
    draw_matching(page, page_caption(page, page_cell(page, top, 2, 1, 1), "Matching in XYZ"), shown, false);
    draw_spectra(page, page_caption(page, rest, "A spectrum and its metamer, in percent"), shown, &pair);

    const xgfx_vec3 rgb = xgfx_matching_rgb(shown->wavelength), xyz = xgfx_matching_xyz(shown->wavelength);
    note_heading(page, "In even light");
    note_swatches(page, pair.xyz[0]);
    note_formula(page, INK_BLUE, "X = Σ P(λ) x(λ) / Σ y(λ)");
    note_heading(page, "Under a lamp rich in %.0f nm", shown->lamp);
    note_swatches(page, pair.xyz[1]);
    note_heading(page, "To match pure %.0f nm", shown->wavelength);
    note_value(page, "r, g, b", "%.4f, %.4f, %.4f", rgb.x, rgb.y, rgb.z);
    note_value(page, "x, y, z", "%.4f, %.4f, %.4f", xyz.x, xyz.y, xyz.z);
    note_text(page, INK_MUTED,
              "A negative primary has to be added to the other side of the match. XYZ was chosen so "
              "that none ever is.");
}

void color_report_spectrum(xgfx_report *report, xgfx_frame *frame, const struct color *shown)
{
    (void)frame;
    const struct pair pair = pair_of(shown);
    report_vector(report, "xyz", pair.xyz[0][0]);
    report_vector(report, "xyy", xgfx_xyy_from_xyz(pair.xyz[0][0]));
    report_vector(report, "metamer-xyz", pair.xyz[0][1]);
    report_vector(report, "matching-xyz", xgfx_matching_xyz(shown->wavelength));
    report_vector(report, "matching-rgb", xgfx_matching_rgb(shown->wavelength));
}
