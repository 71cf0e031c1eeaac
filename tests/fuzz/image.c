/* The parsers of images that are ours: PNM and EXIF. libpng and libjpeg have fuzzers of their own. */
#include "tests/fuzz/fuzz.h"
#include "xgfx/io/codecs.h"

enum { JPEG_SEGMENT_AT = 6 }; /* after two markers and a length */

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    xgfx_image image = {0};
    xgfx_error error = {0};
    if (!xgfx_pnm_decode(&image, data, size, &error))
        fuzz_report(error.status == XGFX_OK ? "a failure without an error" : NULL);
    xgfx_image_release(&image);

    const int orientation =
        size > JPEG_SEGMENT_AT ? xgfx_exif_orientation(data + JPEG_SEGMENT_AT, size - JPEG_SEGMENT_AT) : 0;
    fuzz_report(orientation < 0 || orientation > 8 ? "an impossible orientation" : NULL);
    return 0;
}
