/* A canvas with live sliders. The table also gives it flags, presets, undo and pictures without a display:
 *
 *     cc swatch.c $(pkg-config --cflags --libs xgfx-widgets) -o swatch
 *     ./swatch
 *     ./swatch --color='hsv(200,0.6,0.5)' --gamma=1.8 -o swatch.png
 */
#include <xgfx-widgets.h>

struct swatch {
    xgfx_rgb color;
    float gamma;
};

static const xgfx_param params[] = {
    XGFX_COLOR(struct swatch, color, .initial = "#d9a066", .help = "Fill colour, as linear light"),
    XGFX_FLOAT(struct swatch, gamma, .initial = "2.2", .min = 0.5F, .max = 4, .help = "Display gamma"),
    {0},
};

static void draw(xgfx_frame *frame, void *user)
{
    const struct swatch *swatch = user;
    xgfx_image_fill(&frame->image, xgfx_pixel_from_rgb(xgfx_rgb_encode(swatch->color, swatch->gamma)));
}

int main(int argc, char **argv)
{
    struct swatch swatch;
    return xgfx_run(&(xgfx_app_desc){.title = "Swatch", .params = params, .draw = draw, .user = &swatch}, argc, argv);
}
