/* Loading and saving images: the choice of codec. */
#include "xgfx/base/limits.h"
#include "xgfx/base/path.h"
#include "xgfx/io/codecs.h"
#include "xgfx/io/format.h"
#include "xgfx/io/io.h"

#ifdef HAVE_PNG
#define PNG_EXTENSIONS "png|"
static xgfx_image_decoder *const png_decoder = xgfx_png_decode;
static xgfx_writer *const png_writer = xgfx_png_write;
#else
#define PNG_EXTENSIONS ""
static xgfx_image_decoder *const png_decoder = NULL;
static xgfx_writer *const png_writer = NULL;
#endif

#ifdef HAVE_JPEG
#define JPEG_EXTENSIONS "jpg|jpeg|"
static xgfx_image_decoder *const jpeg_decoder = xgfx_jpeg_decode;
#else
#define JPEG_EXTENSIONS ""
static xgfx_image_decoder *const jpeg_decoder = NULL;
#endif

const char *xgfx_image_extensions(void)
{
    return PNG_EXTENSIONS JPEG_EXTENSIONS "ppm|pgm|pbm|pnm";
}

static bool decode(xgfx_image_decoder *decoder, xgfx_image *image, xgfx_input *input, xgfx_error *error)
{
    if (xgfx_input_check_size(input, XGFX_MAX_IMAGE_MIB, error) && xgfx_input_hold(input, error) &&
        decoder(image, input->memory, (size_t)input->size, error))
        return true;
    xgfx_image_release(image);
    return false;
}

bool xgfx_image_read(xgfx_image *image, xgfx_input *input, xgfx_error *error)
{
    *image = (xgfx_image){0};
    const xgfx_identity identity = xgfx_identify(input);
    switch (identity.format) {
    case XGFX_FORMAT_PNG:
        return png_decoder ? decode(png_decoder, image, input, error)
                           : XGFX_FAIL(error, XGFX_ERROR_UNSUPPORTED, XGFX_NO_PNG);
    case XGFX_FORMAT_JPEG:
        return jpeg_decoder ? decode(jpeg_decoder, image, input, error)
                            : XGFX_FAIL(error, XGFX_ERROR_UNSUPPORTED, XGFX_NO_JPEG);
    case XGFX_FORMAT_PNM:
        return decode(xgfx_pnm_decode, image, input, error);
    default:
        return xgfx_refuse(input, identity, "an image", xgfx_image_extensions(), error);
    }
}

bool xgfx_image_load(xgfx_image *image, const char *path, xgfx_error *error)
{
    *image = (xgfx_image){0};
    xgfx_input input;
    const bool loaded =
        xgfx_input_open(&input, path, XGFX_FILE_OR_PIPE, NULL, error) && xgfx_image_read(image, &input, error);
    if (!loaded)
        xgfx_input_locate(&input, error);
    xgfx_input_close(&input);
    return loaded;
}

bool xgfx_image_save(const xgfx_image *image, const char *path, const char *note, xgfx_error *error)
{
    const bool png = xgfx_path_has_extension(path, "png");
    xgfx_writer *writer = png ? png_writer : xgfx_ppm_write;
    if (!png && !xgfx_path_has_extension(path, "ppm"))
        xgfx_error_set(error, XGFX_ERROR_USAGE, "the name of a picture must end in .png or .ppm");
    else if (!writer)
        xgfx_error_set(error, XGFX_ERROR_UNSUPPORTED,
                       "this build writes no PNG; use .ppm, or install libpng-dev and build xgfx again");
    else if (image->width < 1 || image->height < 1)
        xgfx_error_set(error, XGFX_ERROR_USAGE, "the image is empty");
    else
        return xgfx_write_file(path, writer, &(xgfx_noted_image){image, note}, error);
    xgfx_error_locate(error, "%s", path);
    return false;
}
