/* The one EXIF field that changes how a picture looks. After "Exif\0\0" comes a TIFF file: its byte order, 42, and the
 * offset of a directory, which is a count and entries of tag, type, count and value. */
#include <string.h>

#include "xgfx/base/bytes.h"
#include "xgfx/io/codecs.h"

enum { PREFIX_SIZE = 6, HEADER_SIZE = 8, ENTRY_SIZE = 12, ORIENTATION_TAG = 0x112, TYPE_LONG = 4 };

int xgfx_exif_orientation(const uint8_t *bytes, size_t size)
{
    if (size < PREFIX_SIZE + HEADER_SIZE || memcmp(bytes, "Exif\0", 5) != 0)
        return 0;
    const uint8_t *tiff = bytes + PREFIX_SIZE;
    size -= PREFIX_SIZE;
    const bool big_endian = tiff[0] == 'M';
    const uint64_t directory = xgfx_unpack(tiff + 4, 4, big_endian);
    if (directory + 2 > size)
        return 0;
    const uint64_t count = xgfx_unpack(tiff + directory, 2, big_endian);
    for (uint64_t i = 0, at = directory + 2; i < count && at + ENTRY_SIZE <= size; i++, at += ENTRY_SIZE) {
        if (xgfx_unpack(tiff + at, 2, big_endian) != ORIENTATION_TAG)
            continue;
        const bool is_long = xgfx_unpack(tiff + at + 2, 2, big_endian) == TYPE_LONG;
        const uint64_t value = xgfx_unpack(tiff + at + 8, is_long ? 4 : 2, big_endian);
        return value <= 8 ? (int)value : 0;
    }
    return 0;
}
