/* Images in a plot, alone or as a wipe. */
#include "demos/kit/handle.h"
#include "xgfx/math/scalar.h"

/* The source pixels that one pixel of the page stands for, along one axis: up to four, evenly spread. */
struct taps {
    int count, at[4];
};

static struct taps taps_for(int index, int length, int source_length)
{
    struct taps taps = {.count = xgfx_min_int((source_length + length - 1) / length, 4)};
    for (int i = 0; i < taps.count; i++)
        taps.at[i] = (int)((2 * (index * taps.count + i) + 1) * (int64_t)source_length / (2 * length * taps.count));
    return taps;
}

/* The root of the mean square, which is near enough to the mean of the light for dots to keep their tone. */
static xgfx_pixel average(const xgfx_image *image, const struct taps *across, const struct taps *down)
{
    if (across->count * down->count == 1)
        return xgfx_image_row(image, down->at[0])[across->at[0]] | 0xff000000U;
    uint32_t red = 0, green = 0, blue = 0;
    for (int j = 0; j < down->count; j++) {
        for (int i = 0; i < across->count; i++) {
            const xgfx_pixel pixel = xgfx_image_row(image, down->at[j])[across->at[i]];
            red += (pixel >> 16 & 255) * (pixel >> 16 & 255);
            green += (pixel >> 8 & 255) * (pixel >> 8 & 255);
            blue += (pixel & 255) * (pixel & 255);
        }
    }
    const float share = 1 / (float)(across->count * down->count);
    return 0xff000000U | (uint32_t)(sqrtf((float)red * share) + 0.5F) << 16 |
           (uint32_t)(sqrtf((float)green * share) + 0.5F) << 8 | (uint32_t)(sqrtf((float)blue * share) + 0.5F);
}

/* In strips, so that a column's taps are worked out once. */
static void stretch(const struct plot *plot, const xgfx_image *image, xgfx_rect part)
{
    enum { STRIP = 256 };
    const xgfx_rect area = plot->area;
    part = xgfx_rect_intersect(part, plot->painter.clip);
    for (int left = part.x; image->width > 0 && image->height > 0 && left < part.x + part.width; left += STRIP) {
        const int width = xgfx_min_int(STRIP, part.x + part.width - left);
        struct taps across[STRIP];
        for (int i = 0; i < width; i++)
            across[i] = taps_for(left + i - area.x, area.width, image->width);
        for (int y = part.y; y < part.y + part.height; y++) {
            const struct taps down = taps_for(y - area.y, area.height, image->height);
            xgfx_pixel *row = xgfx_image_row(&plot->painter.image, y) + left;
            for (int i = 0; i < width; i++)
                row[i] = average(image, &across[i], &down);
        }
    }
}

void plot_image(const struct plot *plot, const xgfx_image *image)
{
    stretch(plot, image, plot->area);
}

void plot_wipe(const struct plot *plot, const xgfx_image *left, const xgfx_image *right, const float *position,
               const char *left_name, const char *right_name)
{
    const xgfx_rect area = plot->area;
    const int split = (int)lroundf(xgfx_clamp(*position, 0, 1) * (float)area.width);
    if (left)
        stretch(plot, left, (xgfx_rect){area.x, area.y, split, area.height});
    stretch(plot, right, (xgfx_rect){area.x + split, area.y, area.width - split, area.height});
    if (plot->page->bare || xgfx_rect_is_empty(area))
        return;

    const struct plot over = plot_over(plot->page, area);
    const float x = (float)split, top = (float)page_pixels(plot->page, 16), height = (float)area.height;
    const int grip = page_pixels(plot->page, 8);
    plot_line(&over, (xgfx_vec2){x, 0}, (xgfx_vec2){x, height}, 2, INK_TEXT);
    plot_label(&over, (xgfx_vec2){x, top}, LABEL_LEFT, INK_TEXT, "%s", left_name);
    plot_label(&over, (xgfx_vec2){x, top}, LABEL_RIGHT, INK_TEXT, "%s", right_name);
    handle_knob(&over, (xgfx_vec2){x, height / 2}, NULL, INK_TEXT);
    handle_bind(plot->page, (xgfx_rect){area.x + split - grip, area.y, 2 * grip, area.height}, position, 1,
                (const float[]){1 / (float)area.width}, (const float[]){0}, 0);
}
