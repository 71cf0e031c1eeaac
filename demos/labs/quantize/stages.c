/* From the photo to the result: a census, a palette, and indices. Each is kept until its parameters change. */
#include "demos/labs/quantize/quantize.h"
#include "xgfx/base/memory.h"
#include "xgfx/image/histogram.h"
#include "xgfx/math/scalar.h"

enum { ROUGH_SHADES = 8192 };

xgfx_quantizer quantize_method(const struct quantize *shown)
{
    if (shown->method != METHOD_AUTO)
        return (xgfx_quantizer)shown->method;
    return shown->palette == PALETTE_GRAY ? XGFX_QUANTIZE_UNIFORM : XGFX_QUANTIZE_KMEANS;
}

static bool update_census(struct quantize_subject *subject, bool gray, xgfx_error *error)
{
    const xgfx_image *before = gray ? &subject->gray : &subject->photo.image;
    if (subject->before == before)
        return true;
    subject->before = NULL;
    subject->palette.count = 0;
    xgfx_census_release(&subject->census);
    xgfx_census_release(&subject->rough_census);
    if (gray && !photo_add_sheet(&subject->photo, &subject->gray, error))
        return false;
    if (gray)
        xgfx_image_gray(&subject->gray, &subject->photo.image);
    if (!xgfx_census_take(&subject->census, before, error) ||
        !xgfx_census_coarsen(&subject->rough_census, &subject->census, ROUGH_SHADES, error))
        return false;
    subject->before = before;
    return true;
}

static void keep_box(void *user, const void *box)
{
    struct quantize_subject *subject = user;
    subject->boxes[subject->box_count++] = *(const xgfx_box *)box;
}

/* Under a drag a coarser census has to do, and while the number of colours changes, two rounds of k-means. */
static bool update_palette(struct quantize_subject *subject, const struct quantize *shown, bool rough,
                           xgfx_error *error)
{
    const xgfx_quantize_desc old = subject->chosen_by;
    xgfx_quantize_desc desc = {quantize_method(shown), shown->colors, shown->palette == PALETTE_GRAY, shown->rounds};
    if (subject->palette.count > 0 && old.method == desc.method && old.colors == desc.colors &&
        old.rounds == desc.rounds && (rough || !subject->is_rough))
        return true;
    subject->chosen_by = desc;
    subject->is_rough = rough;
    subject->box_count = 0;
    subject->is_dithered = false;
    if (rough && old.colors != desc.colors)
        desc.rounds = xgfx_min_int(desc.rounds, 2);
    return xgfx_quantize(&subject->palette, rough ? &subject->rough_census : &subject->census, &desc,
                         &(xgfx_observer){keep_box, subject}, error);
}

xgfx_dither_desc quantize_dither_desc(const struct quantize *shown)
{
    return (xgfx_dither_desc){shown->dither, shown->order, shown->serpentine, shown->linear, .rough = false};
}

/* A rough result does for the rest of a drag, and an exact one does always. */
static bool is_dithered_by(const struct quantize_subject *subject, const xgfx_dither_desc *desc)
{
    const xgfx_dither_desc *old = &subject->dithered_by;
    return subject->is_dithered && old->method == desc->method && old->order == desc->order &&
           old->serpentine == desc->serpentine && old->linear == desc->linear && (desc->rough || !old->rough);
}

static bool update_indices(struct quantize_subject *subject, const xgfx_dither_desc *desc, const xgfx_monitor *monitor,
                           xgfx_error *error)
{
    if (is_dithered_by(subject, desc))
        return true;
    if (!subject->indices)
        subject->indices = xgfx_allocate((size_t)subject->before->width, (size_t)subject->before->height, error);
    subject->dithered_by = *desc;
    subject->is_dithered =
        subject->indices && photo_add_sheet(&subject->photo, &subject->after, error) &&
        xgfx_dither_image(subject->indices, subject->before, &subject->palette, desc, monitor, error);
    if (subject->is_dithered) {
        xgfx_palette_look_up(&subject->palette, subject->indices, &subject->after);
        subject->psnr = xgfx_image_psnr(subject->before, &subject->after);
    }
    return subject->is_dithered;
}

bool quantize_update(xgfx_frame *frame, const struct quantize *shown)
{
    struct quantize_subject *subject = frame->subject;
    xgfx_dither_desc desc = quantize_dither_desc(shown);
    desc.rough = frame->moving;
    return update_census(subject, shown->palette == PALETTE_GRAY, &frame->error) &&
           update_palette(subject, shown, frame->moving, &frame->error) &&
           update_indices(subject, &desc, frame->options.monitor, &frame->error);
}
