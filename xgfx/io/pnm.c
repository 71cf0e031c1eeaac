/* Netpbm: P1, P2 and P3 are bitmaps, greys and colours as text; P4, P5 and P6 are the same in binary. */
#include <limits.h>
#include <stdlib.h>

#include "xgfx/base/ascii.h"
#include "xgfx/base/limits.h"
#include "xgfx/io/codecs.h"

struct reader {
    const uint8_t *at, *end;
    bool binary, bitmap;
    int channels;
    uint32_t width, height, maximum;
    xgfx_error *error;
};

static bool is_space(uint8_t byte)
{
    return byte == ' ' || (byte >= '\t' && byte <= '\r');
}

static void skip_comment(struct reader *reader)
{
    if (reader->at < reader->end && *reader->at == '#')
        while (reader->at < reader->end && *reader->at != '\n' && *reader->at != '\r')
            reader->at++;
}

/* The digits of a text bitmap need no blanks between them, hence `most_digits`. */
static bool read_integer(struct reader *reader, int most_digits, uint32_t *value)
{
    for (skip_comment(reader); reader->at < reader->end && is_space(*reader->at); skip_comment(reader))
        reader->at++;
    if (reader->at == reader->end)
        return XGFX_FAIL_TRUNCATED(reader->error);
    if (!xgfx_is_digit((char)*reader->at))
        return XGFX_FAIL(reader->error, XGFX_ERROR_FORMAT, "damaged PNM: expected a number");
    uint64_t sum = 0;
    for (int i = 0; i < most_digits && reader->at < reader->end && xgfx_is_digit((char)*reader->at); i++) {
        sum = sum * 10 + (uint64_t)(*reader->at++ - '0');
        sum = sum < INT_MAX ? sum : INT_MAX;
    }
    *value = (uint32_t)sum;
    return true;
}

static uint64_t least_raster_size(const struct reader *reader)
{
    if (reader->binary && reader->bitmap)
        return (uint64_t)((reader->width + 7) / 8) * reader->height;
    const uint64_t samples = (uint64_t)reader->width * reader->height * (uint64_t)reader->channels;
    return reader->binary && reader->maximum > 255 ? 2 * samples : samples;
}

static bool read_header(struct reader *reader)
{
    if (reader->end - reader->at < 2 || reader->at[0] != 'P' || reader->at[1] < '1' || reader->at[1] > '6')
        return XGFX_FAIL(reader->error, XGFX_ERROR_FORMAT, "damaged PNM: it must start with P1 to P6");
    const int kind = reader->at[1] - '1';
    reader->at += 2;
    reader->binary = kind >= 3;
    reader->bitmap = kind % 3 == 0;
    reader->channels = kind % 3 == 2 ? 3 : 1;
    reader->maximum = 1;
    if (!read_integer(reader, INT_MAX, &reader->width) || !read_integer(reader, INT_MAX, &reader->height) ||
        (!reader->bitmap && !read_integer(reader, INT_MAX, &reader->maximum)))
        return false;
    if (reader->maximum < 1 || reader->maximum > UINT16_MAX)
        return XGFX_FAIL(reader->error, XGFX_ERROR_FORMAT, "damaged PNM: the maximum must be from 1 to 65535");
    if (reader->width > XGFX_MAX_IMAGE_SIDE || reader->height > XGFX_MAX_IMAGE_SIDE)
        return true; /* allocation names the limit */

    /* One blank ends the header. CRLF counts as one only if the raster is then exactly complete. */
    skip_comment(reader);
    const uint64_t left = (uint64_t)(reader->end - reader->at), needed = least_raster_size(reader);
    if (left <= needed)
        return XGFX_FAIL_TRUNCATED(reader->error);
    reader->at += left == needed + 2 && reader->at[0] == '\r' && reader->at[1] == '\n' ? 2 : 1;
    return true;
}

/* From 0 to 255. The header has made sure that a binary raster is complete. */
static bool read_sample(struct reader *reader, uint32_t x, uint32_t *sample)
{
    uint32_t value;
    if (!reader->binary) {
        if (!read_integer(reader, reader->bitmap ? 1 : INT_MAX, &value))
            return false;
    } else if (reader->bitmap) {
        value = *reader->at >> (7 - x % 8) & 1U;
        reader->at += x % 8 == 7 || x == reader->width - 1;
    } else {
        value = *reader->at++;
        if (reader->maximum > 255)
            value = value << 8 | *reader->at++;
    }
    if (value > reader->maximum)
        return XGFX_FAIL(reader->error, XGFX_ERROR_FORMAT, "damaged PNM: the sample %u is above the maximum of %u",
                         value, reader->maximum);
    if (reader->bitmap)
        value = !value; /* 1 is ink */
    *sample = reader->maximum == 255 ? value : (value * 255 + reader->maximum / 2) / reader->maximum;
    return true;
}

bool xgfx_pnm_decode(xgfx_image *image, const uint8_t *bytes, size_t size, xgfx_error *error)
{
    struct reader reader = {.at = bytes, .end = bytes + size, .error = error};
    if (!read_header(&reader) || !xgfx_image_allocate(image, (int)reader.width, (int)reader.height, error))
        return false;
    for (int y = 0; y < image->height; y++) {
        xgfx_pixel *row = xgfx_image_row(image, y);
        for (uint32_t x = 0; x < reader.width; x++) {
            uint32_t samples[3] = {0};
            for (int channel = 0; channel < reader.channels; channel++)
                if (!read_sample(&reader, x, &samples[channel]))
                    return false;
            if (reader.channels == 1)
                samples[1] = samples[2] = samples[0];
            row[x] = xgfx_pack_pixel(samples[0], samples[1], samples[2], 255);
        }
    }
    return true;
}

bool xgfx_ppm_write(FILE *file, const void *content, xgfx_error *error)
{
    const xgfx_image *image = ((const xgfx_noted_image *)content)->image;
    uint8_t *row = malloc((size_t)image->width * 3);
    if (!row)
        return XGFX_FAIL_MEMORY(error);
    fprintf(file, "P6\n%d %d\n255\n", image->width, image->height);
    for (int y = 0; y < image->height && !ferror(file); y++) {
        xgfx_row_to_rgb(image, y, row);
        fwrite(row, 3, (size_t)image->width, file);
    }
    free(row);
    return true;
}
