#include "xgfx/io/format.h"

#include <string.h>

#include "xgfx/base/array.h"
#include "xgfx/base/ascii.h"
#include "xgfx/base/bytes.h"
#include "xgfx/base/lines.h"
#include "xgfx/base/path.h"

struct kind {
    xgfx_identity identity;
    const char *magic;      /* the first bytes, exactly */
    const char *openings;   /* first words of a text, in any case, between bars */
    const char *extensions; /* for when no content matches */
};

static const struct kind kinds[] = {
    {{XGFX_FORMAT_PNG, "a PNG image", "png"}, .magic = "\x89PNG"},
    {{XGFX_FORMAT_JPEG, "a JPEG image", "jpg"}, .magic = "\xff\xd8\xff"},
    {{XGFX_FORMAT_PNM, "a PNM image", "pnm"}, .openings = "p1|p2|p3|p4|p5|p6"},
    {{XGFX_FORMAT_OBJ, "an OBJ model", "obj"}, .openings = "v|vt|vn|o|g|s|mtllib|usemtl", .extensions = "obj"},
    {{XGFX_FORMAT_STL, "an STL model", "stl"}, .openings = "solid|facet", .extensions = "stl"},
    {{XGFX_FORMAT_PLY, "a PLY model", "ply"}, .openings = "ply", .extensions = "ply"},
    {{XGFX_FORMAT_OFF, "an OFF model", "off"}, .openings = "off|coff|noff|cnoff|stoff|stcnoff", .extensions = "off"},
    {{XGFX_FORMAT_ASSIMP, "a binary glTF model", "glb"}, .magic = "glTF", .extensions = "glb"},
    {{XGFX_FORMAT_ASSIMP, "a glTF model", "gltf"}, .extensions = "gltf"},
    {{XGFX_FORMAT_ASSIMP, "an FBX model", "fbx"}, .magic = "Kaydara FBX Binary", .extensions = "fbx"},
    {{XGFX_FORMAT_ASSIMP, "an FBX model", "fbx"}, .magic = "; FBX"},
    {{XGFX_FORMAT_ASSIMP, "a COLLADA model", "dae"}, .extensions = "dae"},
    {{XGFX_FORMAT_ASSIMP, "a 3MF model", "3mf"}, .extensions = "3mf"},
    {{.description = "a Git LFS pointer (run git lfs pull)"}, .magic = "version https://git-lfs"},
    {{.description = "an HTML page"}, .openings = "<!doctype html|<html|<head|<body|<script|<meta"},
    {{.description = "an MTL material library"}, .openings = "newmtl"},
    {{.description = "a STEP file (export it as STL or OBJ)"}, .magic = "ISO-10303-21"},
    {{.description = "a Blender file (export it as OBJ or glTF)"}, .magic = "BLENDER"},
    {{.description = "a gzip archive (unpack it first)"}, .magic = "\x1f\x8b\x08"},
    {{.description = "an xz archive (unpack it first)"}, .magic = "\3757zXZ"},
    {{.description = "a 7z archive (unpack it first)"}, .magic = "7z\xbc\xaf"},
    {{.description = "a RAR archive (unpack it first)"}, .magic = "Rar!\x1a"},
    {{.description = "a PDF document"}, .magic = "%PDF-"},
    {{.description = "a compiled program or object file"}, .magic = "\177ELF"},
    {{.description = "a GIF image"}, .magic = "GIF8"},
    {{.description = "a TIFF image"}, .magic = "II*", .extensions = "tif|tiff"},
    {{.description = "a BMP image"}, .extensions = "bmp"},
    {{.description = "a TGA image"}, .extensions = "tga"},
    {{.description = "a WebP image"}, .extensions = "webp"},
    {{.description = "a DDS image"}, .extensions = "dds"},
};

bool xgfx_has_binary_stl_size(const xgfx_input *input)
{
    return input->size == 84 + 50 * xgfx_unpack(input->head + 80, 4, false);
}

static const char *skip_comments(const char *text)
{
    for (text += strspn(text, " \t\r\n"); *text == '#'; text += strspn(text, " \t\r\n"))
        text += strcspn(text, "\r\n");
    return text;
}

static xgfx_identity by_extension(const char *path)
{
    for (size_t i = 0; i < XGFX_COUNT(kinds); i++)
        if (kinds[i].extensions && xgfx_path_has_extension(path, kinds[i].extensions))
            return kinds[i].identity;
    return (xgfx_identity){0};
}

static bool head_contains(const xgfx_input *input, const char *part)
{
    for (size_t at = 0; at + strlen(part) <= XGFX_HEAD_SIZE; at++)
        if (memcmp(input->head + at, part, strlen(part)) == 0)
            return true;
    return false;
}

/* ZIP, JSON and XML hold many things, so there it takes a look inside, or the extension. */
static xgfx_identity by_container(const xgfx_input *input, const char *text)
{
    const xgfx_identity named = by_extension(input->path);
    const bool zip = memcmp(input->head, "PK\3\4", 4) == 0;
    if (*text == '<' && strstr(text, "<COLLADA"))
        return by_extension(".dae");
    if (*text == '{' && (strstr(text, "\"asset\"") || strstr(text, "\"accessors\"")))
        return by_extension(".gltf");
    if (zip && head_contains(input, "3D/3dmodel.model"))
        return by_extension(".3mf");
    if (named.format == XGFX_FORMAT_ASSIMP)
        return named;
    if (*text == '<' && (strstr(text, "<html") || strstr(text, "<HTML")))
        return (xgfx_identity){.description = "an HTML page"};
    if (zip || xgfx_after_prefix(text, "<?xml"))
        return (xgfx_identity){.description = zip ? "a ZIP archive (unpack it first)" : "an XML document"};
    return named;
}

xgfx_identity xgfx_identify(const xgfx_input *input)
{
    if (xgfx_has_binary_stl_size(input)) /* first, since its 80 bytes of header can say anything */
        return by_extension(".stl");
    char preview[XGFX_HEAD_SIZE + 1];
    xgfx_lines_preview(input, preview);
    const char *text = skip_comments(preview);
    for (size_t i = 0; i < XGFX_COUNT(kinds); i++) {
        const struct kind *kind = &kinds[i];
        if ((kind->magic && strncmp((const char *)input->head, kind->magic, strlen(kind->magic)) == 0) ||
            (kind->openings && xgfx_after_any_word(text, kind->openings, " \t\r\n#>")))
            return kind->identity;
    }
    return by_container(input, text);
}

bool xgfx_refuse(const xgfx_input *input, xgfx_identity identity, const char *wanted, const char *extensions,
                 xgfx_error *error)
{
    if (input->size == 0)
        return XGFX_FAIL(error, XGFX_ERROR_FORMAT, "the file is empty");
    if (identity.description)
        return XGFX_FAIL(error, XGFX_ERROR_FORMAT, "this is %s, not %s that xgfx reads", identity.description, wanted);
    return XGFX_FAIL(error, XGFX_ERROR_FORMAT, "unknown format: not %s that xgfx reads (%s)", wanted, extensions);
}
