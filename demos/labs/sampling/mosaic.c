/* The view of a camera's sensor. */
#include "demos/labs/sampling/sampling.h"
#include "xgfx/image/histogram.h"

static const char *const stage_names[] = {"Scene", "Sensor", "Result"};

static bool update_mosaic(xgfx_frame *frame, xgfx_demosaic method)
{
    struct sampling_subject *subject = frame->subject;
    xgfx_error *error = &frame->error;
    if (subject->is_restored && subject->restored_by == method)
        return true;
    if (!photo_add_sheet(&subject->photo, &subject->mosaic, error) ||
        !photo_add_sheet(&subject->photo, &subject->restored, error))
        return false;
    xgfx_mosaic_capture(&subject->mosaic, &subject->photo.image);
    subject->restored_by = method;
    subject->is_restored =
        xgfx_mosaic_interpolate(&subject->restored, &subject->mosaic, method, frame->options.monitor, error);
    subject->restored_psnr = xgfx_image_psnr(&subject->restored, &subject->photo.image);
    return subject->is_restored;
}

static void note_mosaic(struct page *page, const struct sampling_subject *subject, xgfx_rect part)
{
    static const char *const methods[][2] = {
        {"Nearest", "Each channel comes from the\npixel's own 2 × 2 block."},
        {"Bilinear", "G at a red pixel =\n(left + right + up + down) / 4"},
        {"Malvar, He and Cutler", "G at a red pixel = bilinear +\n(R − mean of the 4 nearest R) / 2"},
    };
    const int x = part.x + part.width / 2, y = part.y + part.height / 2;
    const xgfx_image *images[] = {&subject->photo.image, &subject->mosaic, &subject->restored};
    note_heading(page, "%s", methods[subject->restored_by][0]);
    photo_note_psnr(page, "PSNR", subject->restored_psnr);
    note_formula(page, INK_BLUE, "%s", methods[subject->restored_by][1]);
    note_heading(page, "Pixel (%d, %d)", x, y);
    for (int i = 0; i < 3; i++) {
        const xgfx_pixel pixel = xgfx_image_row(images[i], y)[x];
        note_key(page, pixel, stage_names[i], "%u, %u, %u", pixel >> 16 & 255, pixel >> 8 & 255, pixel & 255);
    }
    note_heading(page, "Why the fringes");
    note_text(page, INK_MUTED,
              "Half of the pixels are green, and a quarter each red and blue. Red and blue have half "
              "the sampling rate, so fine detail aliases into colour.");
}

void sampling_draw_mosaic(struct page *page, const struct sampling *shown)
{
    const struct sampling_subject *subject = page->frame->subject;
    const xgfx_image *photo = &subject->photo.image;
    if (!update_mosaic(page->frame, shown->interpolation))
        return;
    if (page->bare) {
        photo_show(page, page->main, &subject->restored);
        return;
    }
    xgfx_rect rest = page->main, part = {0};
    const struct plot whole = photo_plot(page, photo_cut(page, &rest, photo, 0.66F), photo);
    const xgfx_image *images[] = {photo, &subject->mosaic, &subject->restored};
    for (int i = 0; i < 3; i++) {
        const xgfx_rect area = page_caption(page, page_cell(page, rest, 3, 1, i), "%s", stage_names[i]);
        if (i == 0)
            part = loupe_part(page, area, photo, shown->focus, shown->zoom);
        loupe_show(page, area, images[i], part);
    }
    const bool reduced = whole.area.width < photo->width; /* the mosaic would alias itself */
    plot_wipe(&whole, &subject->restored, reduced ? photo : &subject->mosaic, &shown->wipe, "result",
              reduced ? "scene" : "sensor");
    loupe_handle(&whole, part, &shown->focus);
    note_mosaic(page, subject, part);
}

void sampling_report_mosaic(xgfx_report *report, xgfx_frame *frame, const struct sampling *shown)
{
    const struct sampling_subject *subject = frame->subject;
    if (update_mosaic(frame, shown->interpolation))
        report_number(report, "psnr", subject->restored_psnr);
}
