/* Loading and saving images: the choice of codec. */
#include "xgfx/base/limits.h"
#include "xgfx/base/path.h"
#include "xgfx/io/codecs.h"
#include "xgfx/io/format.h"
#include "xgfx/io/io.h"

#ifdef HAVE_PNG
#define PNG_EXTENSIONS "png|"
static xgfx_decoder *const png_decoder = xgfx_png_decode;
static xgfx_writer *const png_writer = xgfx_png_write;
#else
#define PNG_EXTENSIONS ""
static xgfx_decoder *const png_decoder = NULL;
static xgfx_writer *const png_writer = NULL;
#endif

#ifdef HAVE_JPEG
#define JPEG_EXTENSIONS "jpg|jpeg|"
static xgfx_decoder *const jpeg_decoder = xgfx_jpeg_decode;
#else
#define JPEG_EXTENSIONS ""
static xgfx_decoder *const jpeg_decoder = NULL;
#endif

const char *xgfx_image_extensions(void)
{
    return PNG_EXTENSIONS JPEG_EXTENSIONS "ppm|pgm|pbm|pnm";
}

bool xgfx_image_read(xgfx_image *image, xgfx_input *input, xgfx_error *error)
{
    *image = (xgfx_image){0};
    const xgfx_format format = xgfx_identify(input).format;
    const bool png = format == XGFX_FORMAT_PNG, jpeg = format == XGFX_FORMAT_JPEG;
    if (!png && !jpeg && format != XGFX_FORMAT_PNM)
        return xgfx_refuse(input, "an image", xgfx_image_extensions(), error);
    xgfx_decoder *decode = png ? png_decoder : jpeg ? jpeg_decoder : xgfx_pnm_decode;
    if (!decode)
        return XGFX_FAIL(error, XGFX_ERROR_UNSUPPORTED, "this build reads no %s; install %s and build xgfx again",
                         png ? "PNG" : "JPEG", png ? "libpng-dev" : "libjpeg-dev");
    if (xgfx_input_check_size(input, XGFX_MAX_IMAGE_MIB, error) && xgfx_input_hold(input, error) &&
        decode(image, input->memory, (size_t)input->size, error))
        return true;
    xgfx_image_release(image);
    return false;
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
