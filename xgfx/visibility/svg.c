#include "xgfx/visibility/svg.h"

#include <stdio.h>
#include <string.h>

#include "xgfx/base/number.h"
#include "xgfx/base/text_buffer.h"
#include "xgfx/base/utf8.h"

/* A name comes from a file and may hold anything. XML forbids control characters, bad UTF-8, U+FFFE and U+FFFF. */
static void write_title(FILE *stream, const char *name)
{
    char text[256];
    snprintf(text, sizeof text, "%s", name);
    xgfx_make_printable(text);
    fputs("<title>", stream);
    for (const char *at = text; *at; at++) {
        if (strncmp(at, "\xef\xbf\xbe", 3) == 0 || strncmp(at, "\xef\xbf\xbf", 3) == 0) {
            fputc('?', stream);
            at += 2;
        } else if (strchr("&<>\"'", *at)) {
            fprintf(stream, "&#%d;", *at);
        } else {
            fputc(*at, stream);
        }
    }
    fputs("</title>", stream);
}

/* To a hundredth of a pixel. Adding 0 turns -0 into 0. */
static void write_point(FILE *stream, char command, xgfx_dvec3 point)
{
    char x[XGFX_NUMBER_SIZE], y[XGFX_NUMBER_SIZE];
    fprintf(stream, "%c%s %s", command, xgfx_format_number(x, round(point.x * 100) / 100 + 0.0, 7),
            xgfx_format_number(y, round(point.y * 100) / 100 + 0.0, 7));
}

static int solid_of(const xgfx_sight *sight, const xgfx_stroke *stroke)
{
    return sight->desc.world->edges.items[stroke->edge].solid;
}

/* One group for each solid that has such strokes. Junctions, which belong to none, come first. */
static void write_strokes(FILE *stream, const xgfx_sight *sight, bool hidden)
{
    const xgfx_world *world = sight->desc.world;
    const bool crowded = xgfx_stage_is_crowded(&sight->stage);
    if (hidden)
        fprintf(stream,
                "<g id=\"hidden\" fill=\"none\" stroke=\"#808080\" stroke-width=\"%s\" stroke-dasharray=\"4 3\">\n",
                crowded ? "0.25" : "0.8");
    else
        fprintf(stream,
                "<g id=\"visible\" fill=\"none\" stroke=\"#000\" stroke-width=\"%s\" stroke-linecap=\"round\">\n",
                crowded ? "0.5" : "1.5");
    for (int solid = -1; solid < world->solids.count; solid++) {
        int written = 0;
        for (int i = 0; i < sight->strokes.count; i++) {
            const xgfx_stroke *stroke = &sight->strokes.items[i];
            if ((stroke->level > 0) != hidden || solid_of(sight, stroke) != solid)
                continue;
            if (written++ == 0) {
                fputs("<g>", stream);
                write_title(stream, solid < 0 ? "junctions" : world->solids.items[solid].name);
                fputs("<path d=\"", stream);
            }
            fputc('\n', stream);
            write_point(stream, 'M', stroke->from);
            write_point(stream, 'L', stroke->to);
        }
        fputs(written > 0 ? "\"/></g>\n" : "", stream);
    }
    fputs("</g>\n", stream);
}

/* A hairline in its own colour closes the seam that anti-aliasing leaves between neighbours. */
static void write_polygons(FILE *stream, const xgfx_sight *sight, const xgfx_pixel *colors)
{
    fputs("<g id=\"polygons\" stroke-width=\"1\" stroke-linejoin=\"round\">\n", stream);
    for (int i = 0; i < sight->painted.count; i++) {
        const xgfx_facet *facet = &sight->painted.items[i];
        const unsigned color = colors[facet->face] & 0xffffffU;
        fprintf(stream, "<path fill=\"#%06x\" stroke=\"#%06x\" d=\"", color, color);
        for (int j = 0; j < facet->count; j++)
            write_point(stream, j == 0 ? 'M' : 'L', facet->corners[j].at);
        fputs("Z\">", stream);
        write_title(stream, sight->desc.world->faces.items[facet->face].name);
        fputs("</path>\n", stream);
    }
    fputs("</g>\n", stream);
}

static void write_drawing(FILE *stream, const xgfx_sight *sight, const xgfx_svg_style *style)
{
    const int width = sight->stage.width, height = sight->stage.height;
    fputs("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n", stream);
    fprintf(stream, "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%d\" height=\"%d\" viewBox=\"0 0 %d %d\">\n",
            width, height, width, height);
    write_title(stream, style->title);
    fprintf(stream, "\n<rect id=\"paper\" width=\"%d\" height=\"%d\" fill=\"#ffffff\"/>\n", width, height);
    if (sight->owners) {
        write_polygons(stream, sight, style->colors);
    } else {
        if (style->dash_hidden)
            write_strokes(stream, sight, true);
        write_strokes(stream, sight, false);
    }
    fputs("</svg>\n", stream);
}

char *xgfx_sight_svg(const xgfx_sight *sight, const xgfx_svg_style *style, xgfx_error *error)
{
    const xgfx_hider_info *info = xgfx_hider_about(sight->desc.hider);
    if (info->result == XGFX_GIVES_PIXELS) {
        xgfx_error_set(error, XGFX_ERROR_USAGE,
                       "%s gives only pixels; for SVG choose roberts, appel, haloed, painter, bsp or weiler-atherton",
                       info->name);
        return NULL;
    }
    xgfx_text_buffer buffer;
    if (!xgfx_text_buffer_open(&buffer, error))
        return NULL;
    write_drawing(buffer.stream, sight, style);
    return xgfx_text_buffer_close(&buffer, error);
}
