/* same_image IMAGE TOLERANCE: compares what xgfx decodes with 16-bit big-endian RGBA on standard input, in levels of 8
 * bits. Prints the size if they agree. For tests/corpus-check. */
#include <stdio.h>
#include <stdlib.h>

#include "xgfx/io/io.h"

/* The largest difference, or INFINITY if the input has another length. The colour of an invisible pixel is free. */
static double distance_from_input(const xgfx_image *image)
{
    static const int shifts[] = {16, 8, 0, 24};
    double distance = 0;
    for (int i = 0; i < image->width * image->height; i++) {
        uint8_t samples[4][2];
        if (fread(samples, sizeof samples, 1, stdin) != 1)
            return INFINITY;
        for (int channel = image->pixels[i] >> 24 ? 0 : 3; channel < 4; channel++) {
            const double expected = (samples[channel][0] << 8 | samples[channel][1]) / 257.0;
            distance = fmax(distance, fabs((image->pixels[i] >> shifts[channel] & 0xff) - expected));
        }
    }
    return getchar() == EOF ? distance : INFINITY;
}

int main(int argc, char **argv)
{
    xgfx_image image;
    xgfx_error error = {.message = "usage: same_image IMAGE TOLERANCE"};
    if (argc != 3 || !xgfx_image_load(&image, argv[1], &error)) {
        puts(error.message);
        return EXIT_FAILURE;
    }
    const double distance = distance_from_input(&image);
    const bool same = distance <= strtod(argv[2], NULL);
    if (same)
        printf("%dx%d\n", image.width, image.height);
    else
        printf("off by %.1f\n", distance);
    xgfx_image_release(&image);
    return same ? EXIT_SUCCESS : EXIT_FAILURE;
}
