/* The system's fonts: fontconfig chooses them, and FreeType draws them. */
#include "xgfx/draw/glyph.h"

#ifdef HAVE_FREETYPE

#include <stdlib.h>
#include <string.h>

#include <fontconfig/fontconfig.h>
#include <ft2build.h>
#include FT_FREETYPE_H
#include FT_OUTLINE_H

enum { MOST_FACES = 32 };

struct xgfx_faces {
    FcConfig *config;
    FT_Library library;
    FT_Face usual[2]; /* plain and bold */
    int count;
    struct {
        char *path;
        FT_Face face;
    } opened[MOST_FACES];
};

xgfx_faces *xgfx_faces_open(void)
{
    xgfx_faces *faces = calloc(1, sizeof *faces);
    if (faces && FT_Init_FreeType(&faces->library) == 0 && (faces->config = FcInitLoadConfigAndFonts()))
        return faces;
    xgfx_faces_close(faces);
    return NULL;
}

void xgfx_faces_close(xgfx_faces *faces)
{
    if (!faces)
        return;
    for (int i = 0; i < faces->count; i++)
        free(faces->opened[i].path);
    FT_Done_FreeType(faces->library); /* and with it the faces */
    if (faces->config)
        FcConfigDestroy(faces->config);
    free(faces);
}

static FT_Face open_face(xgfx_faces *faces, const char *path, int index)
{
    for (int i = 0; i < faces->count; i++)
        if (faces->opened[i].face->face_index == index && strcmp(faces->opened[i].path, path) == 0)
            return faces->opened[i].face;
    FT_Face face = NULL;
    char *copy = faces->count < MOST_FACES ? strdup(path) : NULL;
    if (!copy || FT_New_Face(faces->library, path, index, &face) != 0) {
        free(copy);
        return NULL;
    }
    faces->opened[faces->count].path = copy;
    faces->opened[faces->count++].face = face;
    return face;
}

/* The face that fontconfig thinks best for the character. It may still lack it. */
static FT_Face match_face(xgfx_faces *faces, uint32_t character, bool bold)
{
    FcPattern *wanted = FcNameParse((const FcChar8 *)"Inter,sans\\-serif:outline=true:color=false"), *found = NULL;
    FcCharSet *characters = FcCharSetCreate();
    if (wanted && characters && FcCharSetAddChar(characters, character)) {
        FcResult result;
        FcPatternAddCharSet(wanted, FC_CHARSET, characters);
        FcPatternAddInteger(wanted, FC_WEIGHT, bold ? FC_WEIGHT_SEMIBOLD : FC_WEIGHT_REGULAR);
        FcConfigSubstitute(faces->config, wanted, FcMatchPattern);
        FcDefaultSubstitute(wanted);
        found = FcFontMatch(faces->config, wanted, &result);
    }
    FT_Face face = NULL;
    FcChar8 *path;
    int index;
    if (found && FcPatternGetString(found, FC_FILE, 0, &path) == FcResultMatch &&
        FcPatternGetInteger(found, FC_INDEX, 0, &index) == FcResultMatch)
        face = open_face(faces, (const char *)path, index);
    if (found)
        FcPatternDestroy(found);
    if (characters)
        FcCharSetDestroy(characters);
    if (wanted)
        FcPatternDestroy(wanted);
    return face;
}

/* Blending stored values rather than light thins the strokes; c + c (1 - c) / 4 gives them their weight back. */
static uint8_t thicken(uint32_t coverage)
{
    return (uint8_t)(coverage + coverage * (255 - coverage) / (4 * 255));
}

/* Light hinting sharpens the glyph vertically and keeps its width, so that it can stand between pixels. */
static xgfx_glyph *render(FT_Face face, FT_UInt index, xgfx_glyph_key key)
{
    FT_GlyphSlot slot = face->glyph;
    if (FT_Set_Char_Size(face, 0, key.size, 72, 72) != 0 ||
        FT_Load_Glyph(face, index, FT_LOAD_TARGET_LIGHT | FT_LOAD_NO_BITMAP) != 0 ||
        slot->format != FT_GLYPH_FORMAT_OUTLINE)
        return NULL;
    FT_Outline_Translate(&slot->outline, key.phase * XGFX_PEN_UNIT / XGFX_GLYPH_PHASES, 0);
    if (FT_Render_Glyph(slot, FT_RENDER_MODE_NORMAL) != 0)
        return NULL;
    const xgfx_rect box = {slot->bitmap_left, -slot->bitmap_top, (int)slot->bitmap.width, (int)slot->bitmap.rows};
    xgfx_glyph *glyph = xgfx_glyph_allocate(key, (int)(slot->linearHoriAdvance * XGFX_PEN_UNIT / 65536), box);
    for (int y = 0; glyph && y < box.height; y++)
        for (int x = 0; x < box.width; x++)
            glyph->coverage[y * box.width + x] = thicken(slot->bitmap.buffer[y * slot->bitmap.pitch + x]);
    return glyph;
}

xgfx_glyph *xgfx_faces_glyph(xgfx_faces *faces, xgfx_glyph_key key)
{
    if (!faces)
        return NULL;
    if (!faces->usual[key.bold])
        faces->usual[key.bold] = match_face(faces, 'a', key.bold);
    FT_Face face = faces->usual[key.bold];
    if (face && !FT_Get_Char_Index(face, key.character))
        face = match_face(faces, key.character, key.bold);
    const FT_UInt index = face ? FT_Get_Char_Index(face, key.character) : 0;
    return index ? render(face, index, key) : NULL;
}

#else

xgfx_faces *xgfx_faces_open(void)
{
    return NULL;
}

void xgfx_faces_close(xgfx_faces *faces)
{
    (void)faces;
}

xgfx_glyph *xgfx_faces_glyph(xgfx_faces *faces, xgfx_glyph_key key)
{
    (void)faces;
    (void)key;
    return NULL;
}

#endif
