/* The statements that define a material in an MTL file. One that makes no sense is a warning. */
#include "xgfx/base/limits.h"
#include "xgfx/base/path.h"
#include "xgfx/base/scanner.h"
#include "xgfx/color/rgb.h"
#include "xgfx/io/materials.h"
#include "xgfx/io/mtl.h"

/* Like xgfx_clamp, for a number that may not fit in a float. NaN becomes `low`. */
static float within(double value, float low, float high)
{
    return value > low ? (value < high ? (float)value : high) : low;
}

static void warn_of_number(const xgfx_scanner *scanner)
{
    const xgfx_input *input = scanner->lines.input;
    xgfx_monitor_warn(input->monitor, "%s:%zu: expected a number; ignoring the line", input->path, input->line);
}

static bool read_scalar(xgfx_scanner *scanner, float *scalar, float high)
{
    double value;
    if (!xgfx_scan_number(scanner, &value)) {
        warn_of_number(scanner);
        return false;
    }
    *scalar = within(value, 0, high);
    return true;
}

/* One number stands for all three. Colours given as a spectrum or in XYZ are ignored. */
static void read_color(xgfx_scanner *scanner, xgfx_rgb *color, float high)
{
    if (xgfx_scan_any_keyword(scanner, "spectral|xyz"))
        return;
    double values[3];
    const int count = xgfx_scan_numbers(scanner, values, 3);
    if (count == 3)
        *color = (xgfx_rgb){within(values[0], 0, high), within(values[1], 0, high), within(values[2], 0, high)};
    else if (count == 1 && xgfx_scanner_at_end(scanner))
        *color = xgfx_rgb_gray(within(values[0], 0, high));
    else
        warn_of_number(scanner);
}

/* Up to `most` numbers, of which the first two are kept. */
static void read_option_numbers(xgfx_scanner *scanner, int most, float *first, float *second)
{
    for (int i = 0; i < most; i++) {
        double value;
        if (!xgfx_scan_number(scanner, &value))
            return;
        float *kept = i == 0 ? first : i == 1 ? second : NULL;
        if (kept && isfinite(value))
            *kept = within(value, -XGFX_MAX_MATERIAL_VALUE, XGFX_MAX_MATERIAL_VALUE);
    }
}

static bool read_option(xgfx_scanner *scanner, xgfx_map *map, float *strength)
{
    if (xgfx_scan_keyword(scanner, "-o"))
        read_option_numbers(scanner, 3, &map->offset.x, &map->offset.y);
    else if (xgfx_scan_keyword(scanner, "-s"))
        read_option_numbers(scanner, 3, &map->scale.x, &map->scale.y);
    else if (xgfx_scan_keyword(scanner, "-t"))
        read_option_numbers(scanner, 3, NULL, NULL);
    else if (xgfx_scan_keyword(scanner, "-mm"))
        read_option_numbers(scanner, 2, NULL, NULL);
    else if (xgfx_scan_keyword(scanner, "-bm"))
        read_option_numbers(scanner, 1, strength, NULL);
    else if (xgfx_scan_keyword(scanner, "-clamp"))
        map->clamp = xgfx_same_ignoring_case(xgfx_scan_word(scanner), "on");
    else if (xgfx_scan_any_keyword(scanner, "-blendu|-blendv|-boost|-cc|-texres|-imfchan|-type|-colorspace"))
        xgfx_scan_word(scanner);
    else
        return false;
    return true;
}

/* Where a comment or options start after the name, as in "bump.png -bm 0.5"; or NULL. */
static char *find_trailer(char *name)
{
    for (char *dot = strchr(name, '.'); dot; dot = strchr(dot + 1, '.')) {
        char *end = dot + 1 + strcspn(dot + 1, " \t."), *word = end + strspn(end, " \t");
        if (word > end && (*word == '#' || *word == '-'))
            return end;
    }
    return NULL;
}

static bool read_map(xgfx_builder *builder, xgfx_scanner *scanner, xgfx_map *map, float *strength)
{
    *map = xgfx_material_default().color_map;
    while (read_option(scanner, map, strength))
        continue;
    char *name = xgfx_scan_rest(scanner), *trailer = find_trailer(name), path[XGFX_PATH_SIZE];
    if (!*name)
        return true;
    const char *neighbour = scanner->lines.input->path;
    if (trailer && !xgfx_path_find(path, neighbour, name)) {
        xgfx_scanner_move(scanner, trailer);
        *trailer = '\0';
        while (read_option(scanner, map, strength))
            continue;
    }
    return xgfx_add_texture_file(builder, neighbour, name, &map->image);
}

static void read_opacity(xgfx_scanner *scanner, xgfx_mtl_definition *definition)
{
    xgfx_scan_keyword(scanner, "-halo");
    definition->has_dissolve |= read_scalar(scanner, &definition->material->opacity, 1);
}

/* Tr is 1 - d. But some programs write d under this name, and so mean "opaque" by the 1 that would hide the surface. */
static void read_transparency(xgfx_scanner *scanner, const xgfx_mtl_definition *definition)
{
    float transparency;
    if (read_scalar(scanner, &transparency, 1) && !definition->has_dissolve)
        definition->material->opacity = transparency < 1 ? 1 - transparency : 1;
}

bool xgfx_mtl_read_statement(xgfx_builder *builder, xgfx_scanner *scanner, xgfx_mtl_definition *definition)
{
    xgfx_material *material = definition->material;
    if (xgfx_scan_keyword(scanner, "Kd"))
        read_color(scanner, &material->color, 1);
    else if (xgfx_scan_keyword(scanner, "Ks"))
        read_color(scanner, &material->specular, 1);
    else if (xgfx_scan_keyword(scanner, "Ke"))
        read_color(scanner, &material->emission, XGFX_MAX_MATERIAL_VALUE);
    else if (xgfx_scan_keyword(scanner, "Ns"))
        read_scalar(scanner, &material->shininess, XGFX_MAX_MATERIAL_VALUE);
    else if (xgfx_scan_keyword(scanner, "Ni"))
        read_scalar(scanner, &material->refraction, XGFX_MAX_MATERIAL_VALUE);
    else if (xgfx_scan_keyword(scanner, "d"))
        read_opacity(scanner, definition);
    else if (xgfx_scan_keyword(scanner, "Tr"))
        read_transparency(scanner, definition);
    else if (xgfx_scan_keyword(scanner, "map_Kd"))
        return read_map(builder, scanner, &material->color_map, NULL);
    else if (xgfx_scan_any_keyword(scanner, "map_bump|bump"))
        return read_map(builder, scanner, &material->bump_map, &material->bump_strength);
    return true;
}
