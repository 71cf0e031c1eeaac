/* PNG through libpng, which leaves by longjmp on an error. Each setjmp is in a function that owns nothing. */
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include <png.h>

#include "xgfx/base/bytes.h"
#include "xgfx/base/limits.h"
#include "xgfx/base/system.h"
#include "xgfx/io/codecs.h"

#define NOTE_KEYWORD "xgfx"

enum { BEST_DEFLATE_RATIO = 1032, LEAST_LINEAR_GAMMA = PNG_FP_1 * 3 / 4 };

struct session {
    png_structp png;
    png_infop info;
    const uint8_t *bytes;
    size_t left;
    FILE *file;
    uint8_t *curve; /* from 16 bits of linear light to 8 of sRGB */
    xgfx_error *error;
    bool out_of_memory;
};

static void on_error(png_structp png, png_const_charp message)
{
    const struct session *session = png_get_error_ptr(png);
    if (session->out_of_memory)
        (void)XGFX_FAIL_MEMORY(session->error);
    else
        xgfx_error_set(session->error, XGFX_ERROR_FORMAT, "damaged PNG: %s", message);
    png_longjmp(png, 1);
}

static void on_warning(png_structp png, png_const_charp message)
{
    (void)png;
    (void)message;
}

static png_voidp allocate(png_structp png, png_alloc_size_t size)
{
    struct session *session = png_get_mem_ptr(png);
    void *memory = malloc(size);
    session->out_of_memory |= !memory;
    return memory;
}

static void read_bytes(png_structp png, png_bytep bytes, size_t count)
{
    struct session *session = png_get_io_ptr(png);
    if (count > session->left) {
        (void)XGFX_FAIL_TRUNCATED(session->error);
        png_longjmp(png, 1);
    }
    memcpy(bytes, session->bytes, count);
    session->bytes += count;
    session->left -= count;
}

static bool begin_reading(struct session *session)
{
    session->png = png_create_read_struct_2(PNG_LIBPNG_VER_STRING, session, on_error, on_warning, session, allocate, 0);
    session->info = png_create_info_struct(session->png);
    if (!session->info)
        return XGFX_FAIL_MEMORY(session->error);
    png_set_read_fn(session->png, session, read_bytes);
    png_set_user_limits(session->png, PNG_UINT_31_MAX, PNG_UINT_31_MAX); /* ours come with a better message */
    png_set_chunk_malloc_max(session->png, (png_alloc_size_t)XGFX_MAX_TEXT_MIB << 20);
    return true;
}

/* Turns a row of 16-bit RGBA in linear light into pixels, in place. */
static void encode_row(png_structp png, png_row_infop info, png_bytep row)
{
    const uint8_t *curve = png_get_user_transform_ptr(png);
    for (size_t x = 0; x < info->width; x++) {
        uint32_t samples[4];
        for (size_t i = 0; i < 4; i++)
            samples[i] = (uint32_t)xgfx_unpack(row + 8 * x + 2 * i, 2, true);
        const xgfx_pixel pixel =
            xgfx_pack_pixel(curve[samples[0]], curve[samples[1]], curve[samples[2]], (samples[3] + 128) / 257);
        memcpy(row + x * sizeof pixel, &pixel, sizeof pixel);
    }
}

static void ask_for_encoded_light(struct session *session)
{
    session->curve = png_malloc(session->png, UINT16_MAX + 1);
    for (int i = 0; i <= UINT16_MAX; i++)
        session->curve[i] = (uint8_t)lrintf(255 * xgfx_gamma_encode((float)i / UINT16_MAX, XGFX_GAMMA_SRGB));
    png_set_expand_16(session->png);
    png_set_add_alpha(session->png, UINT16_MAX, PNG_FILLER_AFTER);
    png_set_read_user_transform_fn(session->png, encode_row);
    png_set_user_transform_info(session->png, session->curve, 8, 4);
}

static void ask_for_stored_values(png_structp png)
{
    const bool little_endian = __BYTE_ORDER__ == __ORDER_LITTLE_ENDIAN__;
    png_set_scale_16(png);
    png_set_add_alpha(png, UINT16_MAX, little_endian ? PNG_FILLER_AFTER : PNG_FILLER_BEFORE);
    if (little_endian)
        png_set_bgr(png);
    else
        png_set_swap_alpha(png);
}

/* Every depth and colour type becomes xgfx_pixel. Like ImageMagick we know two kinds of file: those in linear light,
 * which get the sRGB curve, and those that are fit to show as they are. Returns the number of passes. */
static int ask_for_pixels(struct session *session)
{
    png_fixed_point gamma = 0;
    png_get_gAMA_fixed(session->png, session->info, &gamma);
    png_set_expand(session->png);
    png_set_gray_to_rgb(session->png);
    if (gamma > LEAST_LINEAR_GAMMA)
        ask_for_encoded_light(session);
    else
        ask_for_stored_values(session->png);
    return png_set_interlace_handling(session->png);
}

static bool read_pixels(struct session *session, xgfx_image *image)
{
    png_structp png = session->png;
    png_infop info = session->info;
    png_set_keep_unknown_chunks(png, PNG_HANDLE_CHUNK_NEVER, NULL, -1); /* all but those that make the pixels */
    png_set_keep_unknown_chunks(png, PNG_HANDLE_CHUNK_AS_DEFAULT, (png_const_bytep) "gAMA\0sRGB", 2);
    png_read_info(png, info);
    const int width = (int)png_get_image_width(png, info), height = (int)png_get_image_height(png, info);
    const bool within_limits = width <= XGFX_MAX_IMAGE_SIDE && height <= XGFX_MAX_IMAGE_SIDE;
    if (within_limits && png_get_rowbytes(png, info) * (size_t)height / BEST_DEFLATE_RATIO > session->left)
        return XGFX_FAIL_TRUNCATED(session->error);
    if (!xgfx_image_allocate(image, width, height, session->error))
        return false;
    const int passes = ask_for_pixels(session);
    png_read_update_info(png, info);
    for (int pass = 0; pass < passes; pass++)
        for (int y = 0; y < height; y++)
            png_read_row(png, (png_bytep)xgfx_image_row(image, y), NULL);
    return true;
}

static bool try_read_pixels(struct session *session, xgfx_image *image)
{
    if (setjmp(png_jmpbuf(session->png)))
        return false;
    return read_pixels(session, image);
}

bool xgfx_png_decode(xgfx_image *image, const uint8_t *bytes, size_t size, xgfx_error *error)
{
    struct session session = {.bytes = bytes, .left = size, .error = error};
    const bool decoded = begin_reading(&session) && try_read_pixels(&session, image);
    png_free(session.png, session.curve);
    png_destroy_read_struct(&session.png, &session.info, NULL);
    return decoded;
}

static const char *find_note(const struct session *session)
{
    png_textp texts;
    const int count = png_get_text(session->png, session->info, &texts, NULL);
    for (int i = 0; i < count; i++)
        if (strcmp(texts[i].key, NOTE_KEYWORD) == 0)
            return texts[i].text;
    return NULL;
}

static bool try_read_texts(const struct session *session)
{
    if (setjmp(png_jmpbuf(session->png)))
        return false;
    png_read_info(session->png, session->info);
    if (!find_note(session) && png_get_image_width(session->png, session->info) <= XGFX_MAX_IMAGE_SIDE) {
        png_start_read_image(session->png); /* other programs move texts behind the pixels */
        png_read_end(session->png, session->info);
    }
    return true;
}

char *xgfx_png_note(const uint8_t *bytes, size_t size, xgfx_error *error)
{
    struct session session = {.bytes = bytes, .left = size, .error = error};
    char *note = NULL;
    if (begin_reading(&session) && try_read_texts(&session)) {
        const char *found = find_note(&session);
        note = found ? strdup(found) : NULL;
        if (!found)
            xgfx_error_set(error, XGFX_ERROR_FORMAT, "this PNG carries no preset; only those that xgfx wrote do");
        else if (!note)
            (void)XGFX_FAIL_MEMORY(error);
    }
    png_destroy_read_struct(&session.png, &session.info, NULL);
    return note;
}

static void write_bytes(png_structp png, png_bytep bytes, size_t count)
{
    const struct session *session = png_get_io_ptr(png);
    if (fwrite(bytes, 1, count, session->file) != count) {
        xgfx_error_set_system(session->error, errno);
        png_longjmp(png, 1);
    }
}

static void flush_nothing(png_structp png)
{
    (void)png;
}

static void write_image(png_structp png, png_infop info, const xgfx_noted_image *noted, uint8_t *row)
{
    const xgfx_image *image = noted->image;
    png_set_IHDR(png, info, (png_uint_32)image->width, (png_uint_32)image->height, 8, PNG_COLOR_TYPE_RGB,
                 PNG_INTERLACE_NONE, PNG_COMPRESSION_TYPE_DEFAULT, PNG_FILTER_TYPE_DEFAULT);
    if (noted->note) {
        const png_text text = {
            .compression = PNG_ITXT_COMPRESSION_NONE, .key = NOTE_KEYWORD, .text = (png_charp)noted->note};
        png_set_text(png, info, &text, 1);
    }
    /* With the defaults, compressing a picture takes longer than loading and drawing it. */
    png_set_filter(png, PNG_FILTER_TYPE_DEFAULT, PNG_FILTER_UP);
    png_set_compression_level(png, 2);
    png_write_info(png, info);
    for (int y = 0; y < image->height; y++) {
        xgfx_row_to_rgb(image, y, row);
        png_write_row(png, row);
    }
    png_write_end(png, NULL);
}

static bool try_write_image(struct session *session, const xgfx_noted_image *noted, uint8_t *row)
{
    if (setjmp(png_jmpbuf(session->png)))
        return false;
    png_set_write_fn(session->png, session, write_bytes, flush_nothing);
    write_image(session->png, session->info, noted, row);
    return true;
}

bool xgfx_png_write(FILE *file, const void *content, xgfx_error *error)
{
    const xgfx_noted_image *noted = content;
    struct session session = {.file = file, .error = error};
    session.png =
        png_create_write_struct_2(PNG_LIBPNG_VER_STRING, &session, on_error, on_warning, &session, allocate, NULL);
    session.info = png_create_info_struct(session.png);
    uint8_t *row = malloc((size_t)noted->image->width * 3);
    const bool written = session.info && row ? try_write_image(&session, noted, row) : XGFX_FAIL_MEMORY(error);
    free(row);
    png_destroy_write_struct(&session.png, &session.info);
    return written;
}
