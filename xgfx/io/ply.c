/* The records of a PLY file. */
#include "xgfx/io/ply.h"

#include <float.h>
#include <inttypes.h>

#include "xgfx/base/bytes.h"
#include "xgfx/base/number.h"
#include "xgfx/io/readers.h"

enum { BUFFER_SIZE = 32768, END_OF_STRIP = -1 };

struct ply {
    xgfx_builder *builder;
    xgfx_scanner scanner;
    xgfx_ply_header header;

    uint8_t buffer[BUFFER_SIZE]; /* of binary records */
    size_t at, end;

    double values[XGFX_PLY_ROLE_COUNT]; /* of the current record */
    size_t first_uv;                    /* of the current face's own */
    bool faces_have_uvs;                /* then those of the vertices are ignored */
    size_t missing_points;
};

static bool refill(struct ply *ply, size_t needed)
{
    const size_t kept = ply->end - ply->at, room = BUFFER_SIZE - kept;
    const uint64_t left = xgfx_input_left(ply->builder->input);
    memmove(ply->buffer, ply->buffer + ply->at, kept);
    ply->at = 0;
    ply->end = kept + (left < room ? (size_t)left : room);
    if (ply->end < needed)
        return XGFX_FAIL_TRUNCATED(ply->builder->error);
    return xgfx_input_read(ply->builder->input, ply->buffer + kept, ply->end - kept, ply->builder->error);
}

static double decode(const uint8_t *bytes, xgfx_ply_type type, bool big_endian)
{
    if (type.kind == XGFX_PLY_REAL)
        return type.size == 4 ? xgfx_unpack_float(bytes, big_endian) : xgfx_unpack_double(bytes, big_endian);
    /* Indices have four bytes, and a constant size is much faster. */
    const uint64_t bits =
        type.size == 4 ? xgfx_unpack(bytes, 4, big_endian) : xgfx_unpack(bytes, type.size, big_endian);
    const uint64_t sign_bit = type.kind == XGFX_PLY_SIGNED ? (uint64_t)0x80 << 8 * (type.size - 1) : 0;
    return bits & sign_bit ? -(double)(2 * sign_bit - bits) : (double)bits;
}

static bool read_value(struct ply *ply, xgfx_ply_type type, double *value)
{
    if (ply->header.format == XGFX_PLY_TEXT)
        return xgfx_scan_number(&ply->scanner, value) || xgfx_scanner_expected(&ply->scanner, "a number");
    if (ply->end - ply->at < type.size && !refill(ply, type.size))
        return false;
    *value = decode(ply->buffer + ply->at, type, ply->header.format == XGFX_PLY_BIG_ENDIAN);
    ply->at += type.size;
    return true;
}

static bool is_index_below(double value, uint64_t end)
{
    return value >= 0 && value < (double)end && value == (double)(int64_t)value;
}

static bool no_such_vertex(const struct ply *ply, double index)
{
    char text[XGFX_NUMBER_SIZE];
    return XGFX_FAIL(ply->builder->error, XGFX_ERROR_FORMAT, "there is no vertex %s; the header counts %" PRIu64,
                     xgfx_format_number(text, index, DBL_DIG), ply->header.vertex_count);
}

static bool add_corner(const struct ply *ply, double index)
{
    if (!is_index_below(index, ply->header.vertex_count))
        return no_such_vertex(ply, index);
    xgfx_corner corner = xgfx_whole_corner((uint32_t)index);
    if (ply->faces_have_uvs)
        corner.uv = XGFX_NO_INDEX;
    return xgfx_builder_add_corner(ply->builder, corner);
}

static bool add_triangle(const struct ply *ply, double a, double b, double c)
{
    return add_corner(ply, a) && add_corner(ply, b) && add_corner(ply, c) && xgfx_builder_end_face(ply->builder);
}

/* Each index makes a triangle with the two before it. Every other one is turned over, so that all face the same way. */
static bool read_strips(struct ply *ply, xgfx_ply_type type, uint64_t count)
{
    double older = 0, old = 0, index;
    for (uint64_t i = 0, length = 0; i < count; i++) {
        if (!read_value(ply, type, &index))
            return false;
        length = index == END_OF_STRIP ? 0 : length + 1;
        const bool turned = length % 2 == 0;
        if (length >= 3 && !add_triangle(ply, turned ? old : older, turned ? older : old, index))
            return false;
        older = old;
        old = index;
    }
    return true;
}

static bool read_list(struct ply *ply, const xgfx_ply_element *element, const xgfx_ply_property *property)
{
    double length, pair[2];
    if (!read_value(ply, property->count_type, &length))
        return false;
    if (!is_index_below(length, UINT32_MAX))
        return XGFX_FAIL(ply->builder->error, XGFX_ERROR_FORMAT, "a list has an impossible length");
    const uint64_t count = (uint64_t)length;
    if (element->kind == XGFX_PLY_STRIPS && property->role == XGFX_PLY_INDEX_LIST)
        return read_strips(ply, property->type, count);
    for (uint64_t i = 0; i < count; i++) {
        if (!read_value(ply, property->type, &pair[i % 2]))
            return false;
        if (property->role == XGFX_PLY_INDEX_LIST && !add_corner(ply, pair[i % 2]))
            return false;
        if (property->role == XGFX_PLY_UV_LIST && i % 2 == 1 && !xgfx_builder_add_uv(ply->builder, pair))
            return false;
    }
    return true;
}

/* Colours of one or two bytes use their whole range. For wider types the builder goes by the values. */
static bool read_scalar(struct ply *ply, const xgfx_ply_property *property)
{
    double *value = &ply->values[property->role];
    if (!read_value(ply, property->type, value))
        return false;
    const bool is_color = property->role >= XGFX_PLY_RED && property->role <= XGFX_PLY_BLUE;
    if (is_color && property->type.size == 1)
        *value = (*value < 0 ? *value + 256 : *value) / 255; /* some programs say char and mean uchar */
    else if (is_color && property->type.size == 2)
        *value /= 65535;
    return true;
}

static bool add_vertex(struct ply *ply, const xgfx_ply_element *element)
{
    xgfx_builder *builder = ply->builder;
    const double *values = ply->values;
    if (ply->header.is_cloud && !isfinite(values[XGFX_PLY_X] + values[XGFX_PLY_Y] + values[XGFX_PLY_Z])) {
        ply->missing_points++; /* how depth cameras mark a pixel without a reading */
        return true;
    }
    const bool has_normal = xgfx_ply_has(element, XGFX_PLY_NORMAL_X, 3),
               has_color = xgfx_ply_has(element, XGFX_PLY_RED, 3);
    const bool has_uv = xgfx_ply_has(element, XGFX_PLY_U, 2) && !ply->faces_have_uvs;
    return xgfx_builder_add_position(builder, &values[XGFX_PLY_X]) &&
           (!has_normal || xgfx_builder_add_normal(builder, &values[XGFX_PLY_NORMAL_X])) &&
           (!has_color || xgfx_builder_color_last_position(builder, &values[XGFX_PLY_RED])) &&
           (!has_uv || xgfx_builder_add_uv(builder, &values[XGFX_PLY_U]));
}

static bool add_face_or_edge(const struct ply *ply, const xgfx_ply_element *element)
{
    xgfx_builder *builder = ply->builder;
    const double *values = ply->values;
    if (element->kind == XGFX_PLY_EDGES && xgfx_ply_has(element, XGFX_PLY_FROM, 2) &&
        !(add_corner(ply, values[XGFX_PLY_FROM]) && add_corner(ply, values[XGFX_PLY_TO])))
        return false;
    if (xgfx_ply_has(element, XGFX_PLY_RED, 3))
        xgfx_builder_color_corners(builder, &values[XGFX_PLY_RED]);
    if (element->kind == XGFX_PLY_EDGES)
        return xgfx_builder_end_line(builder);
    xgfx_builder_attach_uvs(builder, ply->first_uv);
    const bool has_texture = is_index_below(values[XGFX_PLY_TEXTURE], builder->model->material_count);
    builder->material = has_texture ? (uint16_t)values[XGFX_PLY_TEXTURE] : 0;
    return xgfx_builder_end_face(builder);
}

static bool read_record(struct ply *ply, const xgfx_ply_element *element)
{
    if (ply->header.format == XGFX_PLY_TEXT && !xgfx_scanner_need_line(&ply->scanner))
        return false;
    if (ply->header.format == XGFX_PLY_TEXT && element->kind == XGFX_PLY_OTHER)
        return true;
    ply->first_uv = ply->builder->uvs.count;
    for (size_t i = 0; i < element->property_count; i++) {
        const xgfx_ply_property *property = &ply->header.properties.items[element->first_property + i];
        if (!(property->count_type.size ? read_list(ply, element, property) : read_scalar(ply, property)))
            return false;
    }
    if (element->kind == XGFX_PLY_VERTICES)
        return add_vertex(ply, element);
    return element->kind == XGFX_PLY_OTHER || element->kind == XGFX_PLY_STRIPS || add_face_or_edge(ply, element);
}

static bool read_records(struct ply *ply)
{
    const xgfx_ply_element *elements = ply->header.elements.items;
    for (size_t i = 0; i < ply->header.elements.count; i++)
        ply->faces_have_uvs |= elements[i].count > 0 && xgfx_ply_has(&elements[i], XGFX_PLY_UV_LIST, 1);
    for (size_t i = 0; i < ply->header.elements.count; i++) {
        memset(ply->values, 0, sizeof ply->values);
        for (uint64_t record = 0; record < elements[i].count && elements[i].property_count > 0; record++)
            if (!read_record(ply, &elements[i]))
                return false;
    }
    const xgfx_input *input = ply->builder->input;
    if (ply->missing_points > 0)
        xgfx_monitor_warn(input->monitor, "%s: points without a position are left out: %zu", input->path,
                          ply->missing_points);
    return true;
}

bool xgfx_ply_read(xgfx_builder *builder)
{
    struct ply ply = {.builder = builder};
    xgfx_scanner_open(&ply.scanner, builder->input, builder->error);
    const bool done = xgfx_ply_read_header(&ply.header, builder, &ply.scanner) && read_records(&ply);
    xgfx_scanner_close(&ply.scanner);
    free(ply.header.elements.items);
    free(ply.header.properties.items);
    return done;
}
