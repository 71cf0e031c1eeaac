/* The view of the photo's spectrum. */
#include "demos/labs/sampling/sampling.h"
#include "xgfx/color/rgb.h"
#include "xgfx/image/histogram.h"

/* From 0 to 1: black through violet and orange to white, rising steadily in luminance. */
static xgfx_pixel heat(float level)
{
    static const xgfx_pixel stops[] = {0xff05040f, 0xff3a1470, 0xff9c2c78, 0xffee6a3c, 0xfffcc85a, 0xffffffff};
    const float place = xgfx_clamp(level, 0, 0.999F) * 5;
    return xgfx_pixel_mix(stops[(int)place], stops[(int)place + 1], (uint32_t)(255 * (place - floorf(place))));
}

/* With frequency 0 in the middle. Magnitudes span 3.5 powers of ten, from that of noise of one level. */
static bool paint_waves(xgfx_image *image, struct sampling_subject *subject, bool phase, xgfx_error *error)
{
    if (image->pixels)
        return true;
    if (!photo_add_sheet(&subject->photo, image, error))
        return false;
    const int width = image->width, height = image->height;
    xgfx_pixel scale[256];
    for (int i = 0; i < 256; i++)
        scale[i] = phase ? xgfx_pixel_from_rgb(xgfx_rgb_from_hsv((xgfx_hsv){(float)i * 360 / 256 - 180, 0.7F, 0.9F}))
                         : heat((float)i / 255);
    for (int y = 0; y < height; y++) {
        for (int x = 0; x < width; x++) {
            const xgfx_complex wave = subject->waves.luma[(size_t)y * (size_t)width + (size_t)x];
            const float level =
                phase ? atan2f(wave.imaginary, wave.real) / (2 * XGFX_PI) + 0.5F
                      : log10f(hypotf(wave.real, wave.imaginary) / sqrtf((float)width * (float)height)) / 3.5F;
            xgfx_image_row(image, (y + height / 2) % height)[(x + width / 2) % width] =
                scale[(int)(255 * xgfx_clamp(level, 0, 1))];
        }
    }
    return true;
}

static bool update_inverse(xgfx_frame *frame, const struct sampling *shown)
{
    struct sampling_subject *subject = frame->subject;
    const xgfx_monitor *monitor = frame->options.monitor;
    xgfx_error *error = &frame->error;
    const xgfx_filter_desc old = subject->filtered_by, filter = {shown->filter, shown->cutoff, shown->smooth};
    if (subject->is_filtered && old.keep == filter.keep && old.cutoff == filter.cutoff && old.smooth == filter.smooth)
        return true;
    subject->filtered_by = filter;
    subject->is_filtered =
        (subject->waves.luma || xgfx_waves_analyze(&subject->waves, &subject->photo.image, monitor, error)) &&
        photo_add_sheet(&subject->photo, &subject->inverse, error) &&
        xgfx_waves_synthesize(&subject->inverse, &subject->waves, &filter, monitor, error);
    if (subject->is_filtered) {
        subject->energy_kept = xgfx_waves_energy_kept(&subject->waves, &filter);
        subject->inverse_psnr = xgfx_image_psnr(&subject->inverse, &subject->photo.image);
    }
    return subject->is_filtered;
}

static void choose_cutoff(const struct drag *drag, void *user)
{
    ((struct sampling *)user)->cutoff = fmaxf(roundf(1000 * hypotf(drag->at.x, drag->at.y)), 1) / 1000;
}

static void show_waves(const struct page *page, xgfx_rect area, const struct sampling *shown, const xgfx_image *image)
{
    if (!page->bare) /* square, after the axes' margins */
        area.width = area.height = xgfx_min_int(area.width, area.height);
    const struct plot plot = plot_begin(page, area,
                                        &(struct plot_desc){.low = {-0.5F, -0.5F},
                                                            .high = {0.5F, 0.5F},
                                                            .y_down = true,
                                                            .plain = page->small,
                                                            .x_label = page->small ? NULL : "cycles a pixel"});
    plot_image(&plot, image);
    if (page->bare || !sampling_has_cutoff(shown))
        return;
    const xgfx_vec2 center = {0, 0}, radii = {shown->cutoff, shown->cutoff};
    plot_ellipse(&plot, center, radii, 3.5F, ink_faded(INK_PAGE, 0.6F));
    plot_ellipse(&plot, center, radii, 1.5F, INK_TEXT);
    handle_area(&plot, choose_cutoff, 0);
    handle_knob(&plot, (xgfx_vec2){radii.x / sqrtf(2), -radii.y / sqrtf(2)}, "cutoff", INK_TEXT);
}

/* As much of the area as the image fills, under the start of its caption. */
static xgfx_rect left_part(xgfx_rect area, const xgfx_image *image)
{
    area.width = xgfx_min_int(area.width, (int)((float)area.height * photo_aspect(image)));
    return area;
}

static float gain_at(float frequency, const void *filter)
{
    return xgfx_filter_gain(filter, frequency * frequency);
}

static void note_spectrum(struct page *page, const struct sampling *shown, const struct sampling_subject *subject)
{
    static const char *const lessons[] = {
        "With every wave, the inverse is the image again.",
        "Slow waves carry the shapes and the colours. A sharp cutoff makes edges ring; a smooth one does not.",
        "Fast waves carry the edges and the grain.",
        "With the magnitudes of any photograph, the phases still say where the edges are.",
        "Without their phases the same waves make only clouds.",
    };
    if (sampling_has_cutoff(shown)) {
        note_value(page, "Cutoff", "%.3f, or %.1f pixels a wave", shown->cutoff, 1 / shown->cutoff);
        note_value(page, "Energy kept", "%.2f %%", 100 * subject->energy_kept);
    }
    photo_note_psnr(page, "PSNR of the inverse", subject->inverse_psnr);
    note_formula(page, INK_BLUE, "F(u, v) = Σ f(x, y) ·\nexp(−2πi (ux / %d + vy / %d))", subject->photo.image.width,
                 subject->photo.image.height);
    note_text(page, INK_MUTED, "%s", lessons[shown->filter]);
    if (!sampling_has_cutoff(shown) || note_lines_left(page) < 9)
        return;
    note_heading(page, "The filter's gain");
    const struct plot plot =
        plot_begin(page, note_room(page, 140),
                   &(struct plot_desc){.low = {0, -0.1F}, .high = {0.5F, 1.1F}, .x_label = "cycles a pixel"});
    plot_function(&plot, gain_at, &subject->filtered_by, 2, INK_BLUE);
}

void sampling_draw_spectrum(struct page *page, const struct sampling *shown)
{
    static const char *const captions[] = {"Image", "Magnitude, logarithmic", "Inverse transform", "Phase, as hue"};
    struct sampling_subject *subject = page->frame->subject;
    if (!update_inverse(page->frame, shown))
        return;
    xgfx_image *images[] = {&subject->photo.image, &subject->magnitude, &subject->inverse, &subject->phase};
    const int alone = shown->show == SHOW_ALL && page->bare ? SHOW_INVERSE : (int)shown->show;
    const float aspect = xgfx_clamp(photo_aspect(&subject->photo.image), 1, 2);
    xgfx_rect columns[2] = {page->main};
    columns[0].width = xgfx_min_int(page->main.width, (int)((1 + aspect) * (float)page->main.height / 2));
    columns[0].x += (page->main.width - columns[0].width) / 2;
    columns[1] = page_cut(page, &columns[0], SIDE_RIGHT, 1.08F / (1 + aspect));
    for (int i = 0; i < SHOW_ALL; i++) {
        if (alone != SHOW_ALL && alone != i)
            continue;
        const xgfx_rect area = page_caption(
            page, alone == i ? page->main : page_cell(page, columns[i % 2], 1, 2, i / 2), "%s", captions[i]);
        if (i == SHOW_IMAGE || i == SHOW_INVERSE)
            photo_show(page, alone == i ? area : left_part(area, images[i]), images[i]);
        else if (paint_waves(images[i], subject, i == SHOW_PHASE, &page->frame->error))
            show_waves(page, area, shown, images[i]);
    }
    note_spectrum(page, shown, subject);
}

void sampling_report_spectrum(xgfx_report *report, xgfx_frame *frame, const struct sampling *shown)
{
    const struct sampling_subject *subject = frame->subject;
    if (!update_inverse(frame, shown))
        return;
    const float pixels = (float)subject->photo.image.width * (float)subject->photo.image.height;
    report_number(report, "mean", subject->waves.luma->real / pixels);
    report_number(report, "energy-kept", (float)subject->energy_kept);
    report_number(report, "psnr", subject->inverse_psnr);
}
