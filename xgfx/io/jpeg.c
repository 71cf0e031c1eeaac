/* JPEG through libjpeg, which must not return from an error: it leaves by longjmp. */
#include <setjmp.h>
#include <stdio.h>

#include <jerror.h>
#include <jpeglib.h>

#include "xgfx/base/limits.h"
#include "xgfx/io/codecs.h"

struct session {
    struct jpeg_decompress_struct jpeg;
    struct jpeg_error_mgr errors;
    struct jpeg_progress_mgr progress;
    jmp_buf escape;
    xgfx_error *error;
    bool at_end;
};

static void on_error(j_common_ptr jpeg)
{
    struct session *session = jpeg->client_data;
    char message[JMSG_LENGTH_MAX];
    jpeg->err->format_message(jpeg, message);
    if (jpeg->err->msg_code == JERR_OUT_OF_MEMORY)
        (void)XGFX_FAIL_MEMORY(session->error);
    else if (session->at_end)
        (void)XGFX_FAIL_TRUNCATED(session->error);
    else
        xgfx_error_set(session->error, XGFX_ERROR_FORMAT, "unreadable JPEG: %s", message);
    longjmp(session->escape, 1);
}

/* libjpeg only warns when data is missing, and paints the rest grey. A file that lacks just its end marker is fine,
 * unless it is progressive: there the marker is the only sign that no scan is missing. */
static void on_message(j_common_ptr jpeg, int level)
{
    struct session *session = jpeg->client_data;
    (void)level;
    session->at_end |= jpeg->err->msg_code == JWRN_JPEG_EOF;
    if (jpeg->err->msg_code == JWRN_HIT_MARKER || (session->at_end && session->jpeg.progressive_mode))
        on_error(jpeg);
}

/* Each scan of a few bytes costs a pass over the whole image. */
static void limit_scans(j_common_ptr jpeg)
{
    struct session *session = jpeg->client_data;
    if (session->jpeg.input_scan_number > XGFX_MAX_JPEG_SCANS) {
        xgfx_error_set(session->error, XGFX_ERROR_LIMIT, "more scans than the limit of %d", XGFX_MAX_JPEG_SCANS);
        longjmp(session->escape, 1);
    }
}

static int find_orientation(const struct jpeg_decompress_struct *jpeg)
{
    int orientation = 0;
    for (jpeg_saved_marker_ptr marker = jpeg->marker_list; marker && !orientation; marker = marker->next)
        orientation = xgfx_exif_orientation(marker->data, marker->data_length);
    return orientation ? orientation : 1;
}

/* CMYK is stored inverted, as Photoshop began it, so red = (1 - C)(1 - K) is a plain product. */
static xgfx_pixel to_pixel(const JSAMPLE *sample, int components)
{
    if (components == 1)
        return xgfx_pack_pixel(sample[0], sample[0], sample[0], 255);
    if (components == 3)
        return xgfx_pack_pixel(sample[0], sample[1], sample[2], 255);
    const uint32_t white = sample[3];
    return xgfx_pack_pixel((sample[0] * white + 127) / 255, (sample[1] * white + 127) / 255,
                           (sample[2] * white + 127) / 255, 255);
}

/* These orientations turn stored rows into columns. */
static bool is_transposed(int orientation)
{
    return orientation >= 5;
}

/* After transposing, some orientations mirror the result left to right, or top to bottom. */
static void place_row(const xgfx_image *image, int orientation, int row, const JSAMPLE *samples, int components)
{
    const bool transposed = is_transposed(orientation);
    const bool mirror_x = orientation == 2 || orientation == 3 || orientation == 6 || orientation == 7;
    const bool mirror_y = orientation == 3 || orientation == 4 || orientation == 7 || orientation == 8;
    const int x = transposed ? row : 0, y = transposed ? 0 : row, count = transposed ? image->height : image->width;
    const ptrdiff_t step = transposed ? (mirror_y ? -image->stride : image->stride) : (mirror_x ? -1 : 1);
    xgfx_pixel *first =
        xgfx_image_row(image, mirror_y ? image->height - 1 - y : y) + (mirror_x ? image->width - 1 - x : x);
    for (int i = 0; i < count; i++, samples += components)
        first[i * step] = to_pixel(samples, components);
}

static bool read_pixels(struct session *session, xgfx_image *image, size_t size)
{
    struct jpeg_decompress_struct *jpeg = &session->jpeg;
    jpeg_save_markers(jpeg, JPEG_APP0 + 1, 0xffff);
    jpeg_read_header(jpeg, TRUE);
    const int orientation = find_orientation(jpeg), width = (int)jpeg->image_width, height = (int)jpeg->image_height;
    if (jpeg->num_components != 1 && jpeg->num_components != 3 && jpeg->num_components != 4)
        return XGFX_FAIL(session->error, XGFX_ERROR_UNSUPPORTED, "a JPEG with %d channels", jpeg->num_components);
    const bool within_limits = width <= XGFX_MAX_IMAGE_SIDE && height <= XGFX_MAX_IMAGE_SIDE;
    if (within_limits && !jpeg->arith_code && (size_t)(width / 8) * (size_t)(height / 8) / 8 > size)
        return XGFX_FAIL_TRUNCATED(session->error); /* a block of 8x8 takes at least a bit */
    const bool transposed = is_transposed(orientation);
    if (!xgfx_image_allocate(image, transposed ? height : width, transposed ? width : height, session->error))
        return false;

    jpeg_start_decompress(jpeg);
    JSAMPARRAY row = jpeg->mem->alloc_sarray((j_common_ptr)jpeg, JPOOL_IMAGE, jpeg->output_width * 4, 1);
    for (int y = 0; y < height; y++) {
        jpeg_read_scanlines(jpeg, row, 1);
        place_row(image, orientation, y, row[0], jpeg->output_components);
    }
    return true;
}

static bool try_decode(struct session *session, xgfx_image *image, const uint8_t *bytes, size_t size)
{
    if (setjmp(session->escape))
        return false;
    jpeg_create_decompress(&session->jpeg);
    session->jpeg.progress = &session->progress;
    jpeg_mem_src(&session->jpeg, bytes, size);
    return read_pixels(session, image, size);
}

bool xgfx_jpeg_decode(xgfx_image *image, const uint8_t *bytes, size_t size, xgfx_error *error)
{
    struct session session = {.error = error, .progress.progress_monitor = limit_scans};
    session.jpeg.client_data = &session;
    session.jpeg.err = jpeg_std_error(&session.errors);
    session.errors.error_exit = on_error;
    session.errors.emit_message = on_message;
    const bool decoded = try_decode(&session, image, bytes, size);
    jpeg_destroy_decompress(&session.jpeg);
    return decoded;
}
