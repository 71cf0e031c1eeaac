/* same_image IMAGE: compares what xgfx decodes with a 16-bit RGBA image in PAM on standard input, and prints "same" or
 * how they differ. For tests/corpus-check. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "xgfx/io/io.h"

#define TOLERANCE 0.51 /* rounding to 8 bits is worth half a level */

static bool input_has_size(const xgfx_image *image)
{
    char expected[128], header[128] = "";
    snprintf(expected, sizeof expected, "P7\nWIDTH %d\nHEIGHT %d\nDEPTH 4\nMAXVAL 65535\nTUPLTYPE RGB_ALPHA\nENDHDR\n",
             image->width, image->height);
    return fread(header, strlen(expected), 1, stdin) == 1 && strcmp(header, expected) == 0;
}

/* The largest difference, in levels of 8 bits. The colour of an invisible pixel is free. */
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
    return distance;
}

int main(int argc, char **argv)
{
    xgfx_image image;
    xgfx_error error = {.message = "usage: same_image IMAGE"};
    if (argc != 2 || !xgfx_image_load(&image, argv[1], &error)) {
        puts(error.message);
        return EXIT_FAILURE;
    }
    const double distance = input_has_size(&image) ? distance_from_input(&image) : INFINITY;
    const bool same = distance <= TOLERANCE;
    if (same)
        puts("same");
    else
        printf("off by %.1f\n", distance);
    xgfx_image_release(&image);
    return same ? EXIT_SUCCESS : EXIT_FAILURE;
}
