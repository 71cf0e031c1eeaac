/* The header of a PLY file. */
#include "xgfx/base/array.h"
#include "xgfx/io/materials.h"
#include "xgfx/io/ply.h"

static const struct {
    const char *name, *other_name;
    xgfx_ply_type type;
} types[] = {
    {"char", "int8", {1, XGFX_PLY_SIGNED}},   {"uchar", "uint8", {1, XGFX_PLY_UNSIGNED}},
    {"short", "int16", {2, XGFX_PLY_SIGNED}}, {"ushort", "uint16", {2, XGFX_PLY_UNSIGNED}},
    {"int", "int32", {4, XGFX_PLY_SIGNED}},   {"uint", "uint32", {4, XGFX_PLY_UNSIGNED}},
    {"int64", "int64", {8, XGFX_PLY_SIGNED}}, {"uint64", "uint64", {8, XGFX_PLY_UNSIGNED}},
    {"float", "float32", {4, XGFX_PLY_REAL}}, {"double", "float64", {8, XGFX_PLY_REAL}},
};

static const char *const role_names[XGFX_PLY_ROLE_COUNT][4] = {
    [XGFX_PLY_X] = {"x"},
    [XGFX_PLY_Y] = {"y"},
    [XGFX_PLY_Z] = {"z"},
    [XGFX_PLY_NORMAL_X] = {"nx", "normal_x"},
    [XGFX_PLY_NORMAL_Y] = {"ny", "normal_y"},
    [XGFX_PLY_NORMAL_Z] = {"nz", "normal_z"},
    [XGFX_PLY_RED] = {"red", "r", "diffuse_red"},
    [XGFX_PLY_GREEN] = {"green", "g", "diffuse_green"},
    [XGFX_PLY_BLUE] = {"blue", "b", "diffuse_blue"},
    [XGFX_PLY_U] = {"u", "s", "texture_u", "texture_s"},
    [XGFX_PLY_V] = {"v", "t", "texture_v", "texture_t"},
    [XGFX_PLY_FROM] = {"vertex1"},
    [XGFX_PLY_TO] = {"vertex2"},
    [XGFX_PLY_TEXTURE] = {"texnumber"},
    [XGFX_PLY_INDEX_LIST] = {"vertex_indices", "vertex_index"},
    [XGFX_PLY_UV_LIST] = {"texcoord"},
};

static bool read_type(xgfx_scanner *scanner, xgfx_ply_type *type)
{
    for (size_t i = 0; i < XGFX_COUNT(types); i++) {
        if (xgfx_scan_keyword(scanner, types[i].name) || xgfx_scan_keyword(scanner, types[i].other_name)) {
            *type = types[i].type;
            return true;
        }
    }
    return xgfx_scanner_expected(scanner, "a type such as \"float\"");
}

static xgfx_ply_role read_role(xgfx_scanner *scanner, const xgfx_ply_element *element, bool list)
{
    for (xgfx_ply_role role = XGFX_PLY_X; role < XGFX_PLY_ROLE_COUNT; role++) {
        const bool fits = list ? role >= XGFX_PLY_INDEX_LIST : role < XGFX_PLY_INDEX_LIST;
        for (size_t i = 0; i < XGFX_COUNT(*role_names) && role_names[role][i]; i++)
            if (fits && !xgfx_ply_has(element, role, 1) && xgfx_scan_keyword(scanner, role_names[role][i]))
                return role;
    }
    return XGFX_PLY_IGNORED;
}

static bool read_property(xgfx_ply_header *header, xgfx_scanner *scanner, xgfx_error *error)
{
    if (header->elements.count == 0)
        return XGFX_FAIL(error, XGFX_ERROR_FORMAT, "a property comes before any element");
    xgfx_ply_element *element = &header->elements.items[header->elements.count - 1];
    xgfx_ply_property property = {0};
    const bool list = xgfx_scan_keyword(scanner, "list");
    if ((list && !read_type(scanner, &property.count_type)) || !read_type(scanner, &property.type))
        return false;
    const bool drawn =
        list ? element->kind == XGFX_PLY_FACES || element->kind == XGFX_PLY_STRIPS : element->kind != XGFX_PLY_OTHER;
    property.role = drawn ? read_role(scanner, element, list) : XGFX_PLY_IGNORED;
    if (!XGFX_LIST_APPEND(header->properties, property))
        return XGFX_FAIL_MEMORY(error);
    element->property_count++;
    element->roles |= 1U << property.role;
    return true;
}

static bool read_element(xgfx_ply_header *header, xgfx_scanner *scanner, xgfx_error *error)
{
    xgfx_ply_element element = {.first_property = header->properties.count};
    const char *name = xgfx_scan_word(scanner);
    if (xgfx_same_ignoring_case(name, "vertex") && header->vertex_count == 0)
        element.kind = XGFX_PLY_VERTICES;
    else if (xgfx_same_ignoring_case(name, "face"))
        element.kind = XGFX_PLY_FACES;
    else if (xgfx_same_ignoring_case(name, "tristrips"))
        element.kind = XGFX_PLY_STRIPS;
    else if (xgfx_same_ignoring_case(name, "edge"))
        element.kind = XGFX_PLY_EDGES;
    if (!xgfx_scan_count(scanner, &element.count))
        return xgfx_scanner_expected(scanner, "a count");
    if (element.kind == XGFX_PLY_VERTICES)
        header->vertex_count = element.count;
    else if (element.kind != XGFX_PLY_OTHER && element.count > 0)
        header->is_cloud = false;
    return XGFX_LIST_APPEND(header->elements, element) || XGFX_FAIL_MEMORY(error);
}

static bool read_format(xgfx_ply_header *header, xgfx_scanner *scanner)
{
    if (xgfx_scan_keyword(scanner, "ascii"))
        header->format = XGFX_PLY_TEXT;
    else if (xgfx_scan_keyword(scanner, "binary_little_endian"))
        header->format = XGFX_PLY_LITTLE_ENDIAN;
    else if (xgfx_scan_keyword(scanner, "binary_big_endian"))
        header->format = XGFX_PLY_BIG_ENDIAN;
    else
        return xgfx_scanner_expected(scanner, "ascii, binary_little_endian or binary_big_endian");
    return true;
}

static bool read_texture(xgfx_builder *builder, const char *name)
{
    xgfx_material *material = xgfx_add_material(builder, name);
    return material && xgfx_add_texture_file(builder, builder->input->path, name, &material->color_map.image);
}

/* Lines that start with any other word are taken for comments, as some programs write them; but a number means that
 * the records have begun. */
static bool read_statement(xgfx_ply_header *header, xgfx_builder *builder, xgfx_scanner *scanner)
{
    if (xgfx_scan_keyword(scanner, "format"))
        return read_format(header, scanner);
    if (xgfx_scan_keyword(scanner, "element"))
        return read_element(header, scanner, builder->error);
    if (xgfx_scan_keyword(scanner, "property"))
        return read_property(header, scanner, builder->error);
    if (xgfx_scan_keyword(scanner, "comment"))
        return !xgfx_scan_keyword(scanner, "TextureFile") || read_texture(builder, xgfx_scan_rest(scanner));
    return xgfx_is_letter(*scanner->at) || xgfx_scanner_expected(scanner, "\"end_header\"");
}

/* Binary data may begin with any byte, so exactly one line ending is consumed: CR LF, unless lines end in CR alone. */
static bool seek_binary(xgfx_input *input, const xgfx_lines *lines, xgfx_error *error)
{
    if (lines->unit != 1)
        return XGFX_FAIL(error, XGFX_ERROR_FORMAT, "binary PLY has been damaged by saving it as Unicode text");
    const char *first_ending = strpbrk((const char *)input->head, "\r\n");
    const bool lone_return = first_ending && first_ending[0] == '\r' && first_ending[1] != '\n';
    const size_t ending_size = lines->next - lines->end;
    input->offset = xgfx_lines_offset(lines) + (lone_return && ending_size == 2 ? 1 : ending_size);
    input->line = 0;
    return true;
}

static bool check_roles(const xgfx_ply_element *element, xgfx_error *error)
{
    if (element->kind == XGFX_PLY_VERTICES && !xgfx_ply_has(element, XGFX_PLY_X, 2))
        return XGFX_FAIL(error, XGFX_ERROR_FORMAT, "the vertices have no properties x and y");
    if ((element->kind == XGFX_PLY_FACES || element->kind == XGFX_PLY_STRIPS) &&
        !xgfx_ply_has(element, XGFX_PLY_INDEX_LIST, 1))
        return XGFX_FAIL(error, XGFX_ERROR_FORMAT, "the faces have no list called vertex_indices");
    return true;
}

/* With every list empty, and as text with every number a digit and a blank. */
static uint64_t least_record_size(const xgfx_ply_header *header, const xgfx_ply_element *element)
{
    if (header->format == XGFX_PLY_TEXT)
        return 2 * (uint64_t)element->property_count;
    uint64_t size = 0;
    for (size_t i = 0; i < element->property_count; i++) {
        const xgfx_ply_property *property = &header->properties.items[element->first_property + i];
        size += property->count_type.size ? property->count_type.size : property->type.size;
    }
    return size;
}

static bool check_elements(const xgfx_ply_header *header, const xgfx_builder *builder)
{
    static const char *const names[] = {"records", "vertices", "faces", "strips", "edges"};
    uint64_t left = header->format == XGFX_PLY_TEXT ? builder->input->size : xgfx_input_left(builder->input);
    for (size_t i = 0; i < header->elements.count; i++) {
        const xgfx_ply_element *element = &header->elements.items[i];
        const uint64_t least_size = least_record_size(header, element);
        if (element->count > 0 &&
            (!xgfx_builder_check_count(builder, element->count, names[element->kind], least_size, left) ||
             !check_roles(element, builder->error)))
            return false;
        left -= element->count * least_size;
    }
    return true;
}

bool xgfx_ply_read_header(xgfx_ply_header *header, xgfx_builder *builder, xgfx_scanner *scanner)
{
    *header = (xgfx_ply_header){.is_cloud = true};
    if (!xgfx_scanner_need_line(scanner))
        return false;
    if (!xgfx_scan_keyword(scanner, "ply"))
        return XGFX_FAIL(builder->error, XGFX_ERROR_FORMAT, "this is not PLY: it does not start with \"ply\"");
    for (;;) {
        if (!xgfx_scanner_need_line(scanner))
            return false;
        if (xgfx_scan_keyword(scanner, "end_header"))
            break;
        if (!read_statement(header, builder, scanner))
            return false;
    }
    if (header->format == XGFX_PLY_NO_FORMAT)
        return XGFX_FAIL(builder->error, XGFX_ERROR_FORMAT, "the header has no \"format\" line");
    return (header->format == XGFX_PLY_TEXT || seek_binary(builder->input, &scanner->lines, builder->error)) &&
           check_elements(header, builder);
}
