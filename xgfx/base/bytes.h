/* Numbers in binary files, in either byte order and at any alignment. */
#ifndef XGFX_BASE_BYTES_H
#define XGFX_BASE_BYTES_H

#include <stdbool.h>
#include <stdint.h>
#include <string.h>

/* The unsigned integer in `size` bytes, from 1 to 8. */
static inline uint64_t xgfx_unpack(const uint8_t *bytes, size_t size, bool big_endian)
{
    uint64_t value = 0;
    memcpy(&value, bytes, size);
    if (big_endian != (__BYTE_ORDER__ == __ORDER_BIG_ENDIAN__))
        value = __builtin_bswap64(value);
    return big_endian ? value >> (64 - 8 * size) : value;
}

static inline float xgfx_unpack_float(const uint8_t *bytes, bool big_endian)
{
    const union {
        uint32_t bits;
        float value;
    } number = {(uint32_t)xgfx_unpack(bytes, sizeof number, big_endian)};
    return number.value;
}

static inline double xgfx_unpack_double(const uint8_t *bytes, bool big_endian)
{
    const union {
        uint64_t bits;
        double value;
    } number = {xgfx_unpack(bytes, sizeof number, big_endian)};
    return number.value;
}

#endif
