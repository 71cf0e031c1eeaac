/* The glyph cache, and lines and paragraphs of text. */
#include "xgfx/draw/font.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "xgfx/base/memory.h"
#include "xgfx/base/utf8.h"
#include "xgfx/draw/blend.h"
#include "xgfx/draw/glyph.h"
#include "xgfx/math/scalar.h"

enum { BUCKETS = 1024, MOST_CACHED_BYTES = 8 << 20, DEFAULT_SIZE = 13, LARGEST_EM = 512 };

static const char ellipsis[] = "\xe2\x80\xa6";

struct xgfx_font {
    float scale;
    bool opened;
    xgfx_faces *faces;
    size_t cached_bytes;
    xgfx_glyph *buckets[BUCKETS];
};

xgfx_glyph *xgfx_glyph_allocate(xgfx_glyph_key key, int advance, xgfx_rect box)
{
    xgfx_glyph *glyph = calloc(1, sizeof *glyph + (size_t)box.width * (size_t)box.height);
    if (glyph)
        *glyph = (xgfx_glyph){NULL, key, advance, box};
    return glyph;
}

xgfx_font *xgfx_font_create(float scale, xgfx_error *error)
{
    xgfx_font *font = xgfx_allocate(1, sizeof *font, error);
    xgfx_font_set_scale(font, scale);
    return font;
}

static void empty_cache(xgfx_font *font)
{
    for (int i = 0; i < BUCKETS; i++) {
        while (font->buckets[i]) {
            xgfx_glyph *glyph = font->buckets[i];
            font->buckets[i] = glyph->next;
            free(glyph);
        }
    }
    font->cached_bytes = 0;
}

void xgfx_font_destroy(xgfx_font *font)
{
    if (!font)
        return;
    empty_cache(font);
    xgfx_faces_close(font->faces);
    free(font);
}

void xgfx_font_set_scale(xgfx_font *font, float scale)
{
    if (font)
        font->scale = scale > 0 ? scale : 1;
}

static float em_pixels(const xgfx_font *font, xgfx_text_style style)
{
    return xgfx_clamp((style.size > 0 ? style.size : DEFAULT_SIZE) * font->scale, 1, LARGEST_EM);
}

/* Valid until the next call; NULL if memory ran out. */
static const xgfx_glyph *find_glyph(xgfx_font *font, uint32_t character, int phase, xgfx_text_style style)
{
    const xgfx_glyph_key key = {character < ' ' ? ' ' : character, (int)(em_pixels(font, style) * XGFX_PEN_UNIT), phase,
                                style.bold};
    const uint32_t hash = (key.character * XGFX_GLYPH_PHASES + (uint32_t)phase) * 2 + key.bold + (uint32_t)key.size * 7;
    xgfx_glyph **bucket = &font->buckets[hash % BUCKETS];
    for (const xgfx_glyph *glyph = *bucket; glyph; glyph = glyph->next)
        if (glyph->key.character == key.character && glyph->key.size == key.size && glyph->key.phase == phase &&
            glyph->key.bold == key.bold)
            return glyph;

    if (!font->opened)
        font->faces = xgfx_faces_open();
    font->opened = true;
    if (font->cached_bytes > MOST_CACHED_BYTES)
        empty_cache(font);
    xgfx_glyph *glyph = xgfx_faces_glyph(font->faces, key);
    if (!glyph && !(glyph = xgfx_stroke_glyph(key)))
        return NULL;
    font->cached_bytes += sizeof *glyph + (size_t)glyph->box.width * (size_t)glyph->box.height;
    glyph->next = *bucket;
    return *bucket = glyph;
}

/* The first bytes of a text, and their width in pixels. */
struct run {
    size_t length;
    int width;
};

/* As many whole characters of the first `length` bytes as fit in `room` pixels. */
static struct run fit(xgfx_font *font, const char *text, size_t length, int room, xgfx_text_style style)
{
    struct run run = {0, 0};
    for (int64_t pen = 0; run.length < length && text[run.length];) {
        uint32_t character;
        const size_t bytes = xgfx_utf8_decode(text + run.length, &character);
        const xgfx_glyph *glyph = find_glyph(font, character, 0, style);
        pen += glyph ? glyph->advance : 0;
        const int64_t width = (pen + XGFX_PEN_UNIT - 1) / XGFX_PEN_UNIT;
        if (width > room)
            break;
        run = (struct run){run.length + bytes, (int)width};
    }
    return run;
}

int xgfx_font_text_width(xgfx_font *font, const char *text, size_t length, xgfx_text_style style)
{
    return font && text ? fit(font, text, length, INT32_MAX / XGFX_PEN_UNIT, style).width : 0;
}

int xgfx_font_line_height(const xgfx_font *font, xgfx_text_style style)
{
    return font ? (int)lroundf(em_pixels(font, style) * 1.4F) : 0;
}

static void paint_glyph(const xgfx_painter *painter, const xgfx_glyph *glyph, int x, int baseline, xgfx_pixel color)
{
    const xgfx_rect box = {x + glyph->box.x, baseline + glyph->box.y, glyph->box.width, glyph->box.height};
    const xgfx_rect part = xgfx_rect_intersect(box, painter->clip);
    for (int y = part.y; y < part.y + part.height; y++) {
        const uint8_t *coverage = &glyph->coverage[(y - box.y) * box.width + part.x - box.x];
        xgfx_pixel *row = xgfx_image_row(&painter->image, y) + part.x;
        for (int i = 0; i < part.width; i++)
            if (coverage[i])
                xgfx_blend(&row[i], color, coverage[i]);
    }
}

/* Aligns the run in `box`, with its capitals, which are about 0.73 em high, in the middle of the height. */
static void paint_run(const xgfx_painter *painter, xgfx_font *font, xgfx_rect box, const char *text, struct run run,
                      xgfx_text_style style)
{
    const int left = box.x + (box.width - run.width) * (int)style.align / 2;
    const int baseline = box.y + (int)lroundf(((float)box.height + 0.73F * em_pixels(font, style)) / 2 - 0.25F);
    int pen = 0;
    for (size_t at = 0; at < run.length;) {
        uint32_t character;
        at += xgfx_utf8_decode(text + at, &character);
        const int phase = pen % XGFX_PEN_UNIT * XGFX_GLYPH_PHASES / XGFX_PEN_UNIT;
        const xgfx_glyph *glyph = find_glyph(font, character, phase, style);
        if (!glyph)
            return;
        paint_glyph(painter, glyph, left + pen / XGFX_PEN_UNIT, baseline, style.color);
        pen += glyph->advance;
    }
}

void xgfx_paint_text(const xgfx_painter *painter, xgfx_font *font, xgfx_rect box, const char *text,
                     xgfx_text_style style)
{
    const xgfx_painter inside = xgfx_painter_within(painter, box);
    if (!font || !text || xgfx_rect_is_empty(inside.clip))
        return;
    struct run run = fit(font, text, SIZE_MAX, box.width, style);
    if (text[run.length]) {
        const struct run dots = fit(font, ellipsis, SIZE_MAX, box.width, style);
        run = fit(font, text, SIZE_MAX, box.width - dots.width, style);
        style.align = XGFX_ALIGN_LEFT;
        paint_run(&inside, font, (xgfx_rect){box.x + run.width, box.y, dots.width, box.height}, ellipsis, dots, style);
    }
    paint_run(&inside, font, box, text, run, style);
}

/* The next line of a paragraph: whole words if any fit, and at least one character. */
static struct run break_line(xgfx_font *font, const char *text, int room, xgfx_text_style style)
{
    const size_t length = strcspn(text, "\n");
    const struct run run = fit(font, text, length, room, style);
    if (run.length == length)
        return run;
    size_t end = run.length;
    while (end > 0 && text[end] != ' ')
        end--;
    uint32_t character;
    if (end == 0)
        end = run.length ? run.length : xgfx_utf8_decode(text, &character);
    return (struct run){end, xgfx_font_text_width(font, text, end, style)};
}

xgfx_rect xgfx_paint_paragraph(const xgfx_painter *painter, xgfx_font *font, xgfx_rect box, const char *text,
                               xgfx_text_style style)
{
    xgfx_rect used = {box.x, box.y, 0, 0};
    while (font && text && *text) {
        const struct run run = break_line(font, text, box.width, style);
        const xgfx_rect line = {box.x, box.y + used.height, box.width, xgfx_font_line_height(font, style)};
        const xgfx_painter inside =
            painter ? xgfx_painter_within(painter, xgfx_rect_intersect(line, box)) : (xgfx_painter){0};
        if (!xgfx_rect_is_empty(inside.clip))
            paint_run(&inside, font, line, text, run, style);
        used.width = xgfx_max_int(used.width, run.width);
        used.height += line.height;
        text += run.length;
        text += *text == ' ' || *text == '\n';
    }
    return used;
}
