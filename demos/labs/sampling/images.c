/* The views that work on the photo: its spectrum, and a camera's mosaic. */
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
static bool paint_waves(xgfx_image *image, const struct sampled *work, bool phase, xgfx_error *error)
{
    if (image->pixels)
        return true;
    if (!photo_reserve(image, &work->photo, error))
        return false;
    const int width = image->width, height = image->height;
    xgfx_pixel scale[256];
    for (int i = 0; i < 256; i++)
        scale[i] = phase ? xgfx_pixel_from_rgb(xgfx_rgb_from_hsv((xgfx_hsv){(float)i * 360 / 256 - 180, 0.7F, 0.9F}))
                         : heat((float)i / 255);
    for (int y = 0; y < height; y++) {
        for (int x = 0; x < width; x++) {
            const xgfx_complex wave = work->waves.luma[(size_t)y * (size_t)width + (size_t)x];
            const float level =
                phase ? atan2f(wave.imaginary, wave.real) / (2 * XGFX_PI) + 0.5F
                      : log10f(hypotf(wave.real, wave.imaginary) / sqrtf((float)width * (float)height)) / 3.5F;
            xgfx_image_row(image, (y + height / 2) % height)[(x + width / 2) % width] =
                scale[(int)(255 * xgfx_clamp(level, 0, 1))];
        }
    }
    return true;
}

static bool update_inverse(struct sampled *work, const struct sampling *shown, const xgfx_monitor *monitor,
                           xgfx_error *error)
{
    const xgfx_filter_desc old = work->filtered_by, filter = {shown->filter, shown->cutoff, shown->smooth};
    if (work->is_filtered && old.keep == filter.keep && old.cutoff == filter.cutoff && old.smooth == filter.smooth)
        return true;
    work->filtered_by = filter;
    work->is_filtered = (work->waves.luma || xgfx_waves_analyze(&work->waves, &work->photo, monitor, error)) &&
                        photo_reserve(&work->inverse, &work->photo, error) &&
                        xgfx_waves_synthesize(&work->inverse, &work->waves, &filter, monitor, error);
    if (work->is_filtered) {
        work->energy_kept = xgfx_waves_energy_kept(&work->waves, &filter);
        work->inverse_psnr = xgfx_image_psnr(&work->inverse, &work->photo);
    }
    return work->is_filtered;
}

static void choose_cutoff(const struct drag *drag, void *user)
{
    ((struct sampling *)user)->cutoff = fmaxf(roundf(1000 * hypotf(drag->at.x, drag->at.y)), 1) / 1000;
}

static bool has_cutoff(const struct sampling *shown)
{
    return shown->filter == XGFX_KEEP_LOW || shown->filter == XGFX_KEEP_HIGH;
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
    if (page->bare || !has_cutoff(shown))
        return;
    xgfx_vec2 circle[64];
    for (int i = 0; i < 64; i++)
        circle[i] =
            (xgfx_vec2){shown->cutoff * cosf((float)i * XGFX_PI / 32), shown->cutoff * sinf((float)i * XGFX_PI / 32)};
    plot_path(&plot, circle, 64, true, 3.5F, ink_faded(INK_PAGE, 0.6F));
    plot_path(&plot, circle, 64, true, 1.5F, INK_TEXT);
    handle_area(&plot, choose_cutoff, 0);
    handle_knob(&plot, circle[56], "cutoff", INK_TEXT);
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

static void note_spectrum(struct page *page, const struct sampling *shown, const struct sampled *work)
{
    static const char *const lessons[] = {
        "With every wave, the inverse is the image again.",
        "Slow waves carry the shapes and the colours. A sharp cutoff makes edges ring; a smooth one does not.",
        "Fast waves carry the edges and the grain.",
        "With the magnitudes of any photograph, the phases still say where the edges are.",
        "Without their phases the same waves make only clouds.",
    };
    if (has_cutoff(shown)) {
        note_value(page, "Cutoff", "%.3f, or %.1f pixels a wave", shown->cutoff, 1 / shown->cutoff);
        note_value(page, "Energy kept", "%.2f %%", 100 * work->energy_kept);
    }
    note_value(page, "PSNR of the inverse", "%.2f dB", work->inverse_psnr);
    note_formula(page, INK_BLUE, "F(u, v) = Σ f(x, y) ·\nexp(−2πi (ux / %d + vy / %d))", work->photo.width,
                 work->photo.height);
    note_text(page, INK_MUTED, "%s", lessons[shown->filter]);
    if (!has_cutoff(shown) || note_lines_left(page) < 9)
        return;
    note_heading(page, "The filter's gain");
    const struct plot plot =
        plot_begin(page, note_room(page, 140),
                   &(struct plot_desc){.low = {0, -0.1F}, .high = {0.5F, 1.1F}, .x_label = "cycles a pixel"});
    plot_function(&plot, gain_at, &work->filtered_by, 2, INK_BLUE);
}

void sampling_draw_spectrum(xgfx_frame *frame, const struct sampling *shown)
{
    static const char *const captions[] = {"Image", "Magnitude, logarithmic", "Inverse transform", "Phase, as hue"};
    struct sampled *work = frame->subject;
    if (!update_inverse(work, shown, frame->options.monitor, &frame->error))
        return;
    struct page page = page_begin(frame, shown,
                                  &(struct page_desc){.title = "The spectrum of an image",
                                                      .hint = "Each point is a wave, and the slow ones are in the "
                                                              "middle. Drag the cutoff."});
    xgfx_image *images[] = {&work->photo, &work->magnitude, &work->inverse, &work->phase};
    const int alone = shown->show == SHOW_ALL && page.bare ? SHOW_INVERSE : (int)shown->show;
    const float aspect = xgfx_clamp(photo_aspect(&work->photo), 1, 2);
    xgfx_rect columns[2] = {page.main};
    columns[0].width = xgfx_min_int(page.main.width, (int)((1 + aspect) * (float)page.main.height / 2));
    columns[0].x += (page.main.width - columns[0].width) / 2;
    columns[1] = page_cut(&page, &columns[0], SIDE_RIGHT, 1.08F / (1 + aspect));
    for (int i = 0; i < SHOW_ALL; i++) {
        if (alone != SHOW_ALL && alone != i)
            continue;
        const xgfx_rect area = page_caption(
            &page, alone == i ? page.main : page_cell(&page, columns[i % 2], 1, 2, i / 2), "%s", captions[i]);
        if (i == SHOW_IMAGE || i == SHOW_INVERSE)
            photo_show(&page, alone == i ? area : left_part(area, images[i]), images[i]);
        else if (paint_waves(images[i], work, i == SHOW_PHASE, &frame->error))
            show_waves(&page, area, shown, images[i]);
    }
    note_spectrum(&page, shown, work);
}

void sampling_report_spectrum(xgfx_report *report, const struct sampling *shown, struct sampled *work)
{
    xgfx_error error;
    if (!update_inverse(work, shown, NULL, &error)) {
        xgfx_report_fail(report, &error);
        return;
    }
    const float pixels = (float)work->photo.width * (float)work->photo.height;
    xgfx_report_numbers(report, "mean", &(double){work->waves.luma->real / pixels}, 1);
    xgfx_report_numbers(report, "energy_kept", &(double){(float)work->energy_kept}, 1);
    xgfx_report_numbers(report, "psnr", &work->inverse_psnr, 1);
}

static bool update_mosaic(struct sampled *work, xgfx_demosaic method, const xgfx_monitor *monitor, xgfx_error *error)
{
    if (work->is_restored && work->restored_by == method)
        return true;
    if (!photo_reserve(&work->mosaic, &work->photo, error) || !photo_reserve(&work->restored, &work->photo, error))
        return false;
    xgfx_mosaic_capture(&work->mosaic, &work->photo);
    work->restored_by = method;
    work->is_restored = xgfx_mosaic_interpolate(&work->restored, &work->mosaic, method, monitor, error);
    work->restored_psnr = xgfx_image_psnr(&work->restored, &work->photo);
    return work->is_restored;
}

static void note_mosaic(struct page *page, const struct sampled *work, xgfx_rect part)
{
    static const char *const methods[][2] = {
        {"Nearest", "Each channel comes from the\npixel's own 2 × 2 block."},
        {"Bilinear", "G at a red pixel =\n(left + right + up + down) / 4"},
        {"Malvar, He and Cutler", "G at a red pixel = bilinear +\n(R − mean of the 4 nearest R) / 2"},
    };
    const int x = part.x + part.width / 2, y = part.y + part.height / 2;
    const xgfx_image *images[] = {&work->photo, &work->mosaic, &work->restored};
    note_heading(page, "%s", methods[work->restored_by][0]);
    note_value(page, "PSNR", "%.2f dB", work->restored_psnr);
    note_formula(page, INK_BLUE, "%s", methods[work->restored_by][1]);
    note_heading(page, "Pixel (%d, %d)", x, y);
    for (int i = 0; i < 3; i++) {
        const xgfx_pixel pixel = xgfx_image_row(images[i], y)[x];
        note_key(page, pixel, (const char *[]){"Scene", "Sensor", "Result"}[i], "%u, %u, %u", pixel >> 16 & 255,
                 pixel >> 8 & 255, pixel & 255);
    }
    note_heading(page, "Why the fringes");
    note_text(page, INK_MUTED,
              "Half of the pixels are green, and a quarter each red and blue. Red and blue have half "
              "the sampling rate, so fine detail aliases into colour.");
}

void sampling_draw_mosaic(xgfx_frame *frame, const struct sampling *shown)
{
    struct sampled *work = frame->subject;
    if (!update_mosaic(work, shown->interpolation, frame->options.monitor, &frame->error))
        return;
    struct page page = page_begin(frame, shown,
                                  &(struct page_desc){.title = "A Bayer sensor",
                                                      .hint = "Each pixel measures one channel. Drag the magnifier "
                                                              "over fine detail, and try each interpolation."});
    if (page.bare) {
        photo_show(&page, page.main, &work->restored);
        return;
    }
    xgfx_rect rest = page.main, part = {0};
    const struct plot whole = photo_plot(&page, photo_cut(&page, &rest, &work->photo, 0.66F), &work->photo);
    const xgfx_image *images[] = {&work->photo, &work->mosaic, &work->restored};
    for (int i = 0; i < 3; i++) {
        const xgfx_rect area = page_caption(&page, page_cell(&page, rest, 3, 1, i), "%s",
                                            (const char *[]){"Scene", "Sensor", "Result"}[i]);
        if (i == 0)
            part = loupe_part(&page, area, &work->photo, shown->focus, shown->zoom);
        loupe_show(&page, area, images[i], part);
    }
    const bool reduced = whole.area.width < work->photo.width; /* the mosaic would alias itself */
    plot_wipe(&whole, &work->restored, reduced ? &work->photo : &work->mosaic, &shown->wipe, "result",
              reduced ? "scene" : "sensor");
    loupe_handle(&whole, part, &shown->focus);
    note_mosaic(&page, work, part);
}

void sampling_report_mosaic(xgfx_report *report, const struct sampling *shown, struct sampled *work)
{
    xgfx_error error;
    if (update_mosaic(work, shown->interpolation, NULL, &error))
        xgfx_report_numbers(report, "psnr", &work->restored_psnr, 1);
    else
        xgfx_report_fail(report, &error);
}
