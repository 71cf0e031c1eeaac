/* PLY describes itself: a header lists elements, each a count of records with the same properties. ply_header.c reads
 * that, and ply.c the records. */
#ifndef XGFX_IO_PLY_H
#define XGFX_IO_PLY_H

#include "xgfx/base/scanner.h"
#include "xgfx/io/builder.h"

typedef struct xgfx_ply_type {
    uint8_t size; /* in bytes */
    enum { XGFX_PLY_UNSIGNED, XGFX_PLY_SIGNED, XGFX_PLY_REAL } kind;
} xgfx_ply_type;

/* What a property means to us. Those that belong together are in a row. */
typedef enum xgfx_ply_role {
    XGFX_PLY_IGNORED,
    XGFX_PLY_X,
    XGFX_PLY_Y,
    XGFX_PLY_Z,
    XGFX_PLY_NORMAL_X,
    XGFX_PLY_NORMAL_Y,
    XGFX_PLY_NORMAL_Z,
    XGFX_PLY_RED,
    XGFX_PLY_GREEN,
    XGFX_PLY_BLUE,
    XGFX_PLY_U,
    XGFX_PLY_V,
    XGFX_PLY_FROM,
    XGFX_PLY_TO,
    XGFX_PLY_TEXTURE,
    XGFX_PLY_INDEX_LIST,
    XGFX_PLY_UV_LIST,
    XGFX_PLY_ROLE_COUNT,
} xgfx_ply_role;

typedef struct xgfx_ply_property {
    xgfx_ply_role role;
    xgfx_ply_type type;
    xgfx_ply_type count_type; /* of a list; otherwise its size is 0 */
} xgfx_ply_property;

typedef struct xgfx_ply_element {
    enum { XGFX_PLY_OTHER, XGFX_PLY_VERTICES, XGFX_PLY_FACES, XGFX_PLY_STRIPS, XGFX_PLY_EDGES } kind;
    uint64_t count;
    size_t first_property, property_count;
    uint32_t roles; /* a bit for each that its properties have */
} xgfx_ply_element;

typedef struct xgfx_ply_header {
    enum { XGFX_PLY_NO_FORMAT, XGFX_PLY_TEXT, XGFX_PLY_LITTLE_ENDIAN, XGFX_PLY_BIG_ENDIAN } format;
    XGFX_LIST(xgfx_ply_element) elements;
    XGFX_LIST(xgfx_ply_property) properties;
    uint64_t vertex_count;
    bool is_cloud; /* there are vertices alone */
} xgfx_ply_header;

/* Checks the counts against the size of the file, and adds a material for each texture. The records then follow in the
 * scanner, or if they are binary, in the input. The caller frees both lists, also after a failure. */
bool xgfx_ply_read_header(xgfx_ply_header *header, xgfx_builder *builder, xgfx_scanner *scanner);

/* Whether the element has all of the `count` roles from `first` on. */
static inline bool xgfx_ply_has(const xgfx_ply_element *element, xgfx_ply_role first, unsigned count)
{
    const uint32_t wanted = ((1U << count) - 1) << first;
    return (element->roles & wanted) == wanted;
}

#endif
