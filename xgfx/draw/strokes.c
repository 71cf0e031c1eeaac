/* The built-in font: each character is a few strokes on a small grid, so it has every size. */
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "xgfx/base/array.h"
#include "xgfx/draw/glyph.h"
#include "xgfx/math/scalar.h"

/* A point is two digits, x and y, and a blank lifts the pen. Capitals reach from y = 0 to the baseline at 7, small
 * letters begin at 2, and descenders end at 9. */
enum { BASELINE = 7 };

/* clang-format off */
static const struct {
    uint32_t character;
    const char *points;
} shapes[] = {
    {' ', ""}, {'!', "0005 0707"}, {'"', "0002 2022"}, {'#', "1017 3037 0242 0545"}, {'$', "4111021334453606 2028"},
    {'%', "0010110100 4007 3646473736"}, {'&', "4712112031320506172744"}, {'\'', "0002"}, {'(', "10020618"},
    {')', "00121608"}, {'*', "2024 0143 4103"}, {'+', "2226 0444"}, {',', "1708"}, {'-', "0434"}, {'.', "0707"},
    {'/', "3008"}, {'0', "103041463717060110"}, {'1', "012027"}, {'2', "01103041420747"},
    {'3', "01103041423323 334446371706"}, {'4', "37300545"}, {'5', "400003334446371706"},
    {'6', "4130100106173746443303"}, {'7', "004017"}, {'8', "13020110304142331304061737464433"},
    {'9', "0617374641301001031444"}, {':', "0303 0707"}, {';', "1313 1708"}, {'<', "420446"}, {'=', "0343 0545"},
    {'>', "024406"}, {'?', "01103041422425 2727"}, {'@', "453525234345566562511001071848"}, {'A', "072047 1535"},
    {'B', "0333444637070030414233"}, {'C', "4130100106173746"}, {'D', "00304146370700"}, {'E', "40000747 0333"},
    {'F', "400007 0333"}, {'G', "41301001061737464424"}, {'H', "0007 4047 0343"}, {'I', "0007"}, {'J', "3036271706"},
    {'K', "0007 4004 1347"}, {'L', "000747"}, {'M', "0700356067"}, {'N', "07004740"}, {'O', "104051564717060110"},
    {'P', "07003041433404"}, {'Q', "104051564717060110 3558"}, {'R', "07003041433404 2447"},
    {'S', "413010010213334446371706"}, {'T', "0040 2027"}, {'U', "000617374640"}, {'V', "002740"}, {'W', "0017315760"},
    {'X', "0047 4007"}, {'Y', "002440 2427"}, {'Z', "00400747"}, {'[', "10000818"}, {'\\', "0038"}, {']', "00101808"},
    {'^', "032043"}, {'_', "0848"}, {'`', "0011"}, {'a', "12324347 44140506173746"}, {'b', "0007 0312324346371706"},
    {'c', "4332120306173746"}, {'d', "4047 4332120306173746"}, {'e', "044443321203061747"}, {'f', "30201117 0232"},
    {'g', "42483919 4332120306173746"}, {'h', "0007 0312324347"}, {'i', "0207 0000"}, {'j', "121809 1010"},
    {'k', "0007 3205 1437"}, {'l', "000617"}, {'m', "0207 0312223337 3342526367"}, {'n', "0207 0312324347"},
    {'o', "123243463717060312"}, {'p', "0209 0312324346371706"}, {'q', "4249 4332120306173746"}, {'r', "0207 042232"},
    {'s', "421203143445463707"}, {'t', "10162737 0232"}, {'u', "0206173746 4247"}, {'v', "022742"}, {'w', "0217335762"},
    {'x', "0247 4207"}, {'y', "0227 42281909"}, {'z', "02420747"}, {'{', "20111304151728"}, {'|', "0008"},
    {'}', "00111324151708"}, {'~', "04133544"}, {0xb0, "1021120110"}, {0xb1, "2125 0343 0747"}, {0xb7, "0404"},
    {0xd7, "0246 4206"}, {0x2013, "0444"}, {0x2014, "0474"}, {0x2019, "1002"}, {0x2026, "0707 2727 4747"},
    {0x2190, "220426 0464"}, {0x2191, "032143 2127"}, {0x2192, "426446 0464"}, {0x2193, "052745 2127"},
    {0x2212, "0444"}, {0x203a, "022406"},
    {0xbc, "1013 4106 65446667"}, {0xbd, "1013 4106 4454654767"}, {0x394, "07204707"}, {0x3a3, "4000230747"},
    {0x3b1, "4236271706031222333647"}, {0x3b2, "0901103041423323 334446371706"}, {0x3b3, "022629 4226"},
    {0x3b8, "103041463717060110 0343"}, {0x3bb, "001047 2407"}, {0x3c0, "0242 1217 3237"},
    {0x3c1, "090312324346371706"}, {0x2032, "1002"}, {0x221a, "0514274060"}, {0x2229, "07031232434747"},
    {0x3c6, "1203061737464332222329"}, {0x2202, "1020424637170604133344"}, {0x221d, "62523616050312325666"},
    {0x222c, "30211809 60514839"}, {0x2264, "410345 0747"}, {0x2265, "014305 0747"},
};
/* clang-format on */

/* Subscripts and superscripts are other characters, smaller, and lower or higher by a share of the em. */
static uint32_t script_base(uint32_t character, float *rise)
{
    static const uint16_t raised[] = u"⁰¹²³⁴⁵⁶⁷⁸⁹⁻ⁱ", lowered[] = u"₀₁₂₃₄₅₆₇₈₉ᵢₑₙ";
    for (size_t i = 0; lowered[i]; i++) {
        const bool is_raised = i + 1 < XGFX_COUNT(raised) && raised[i] == character;
        if (is_raised || lowered[i] == character) {
            *rise = is_raised ? 0.3F : -0.15F;
            return (uint8_t)(is_raised ? "0123456789-i" : "0123456789ien")[i];
        }
    }
    *rise = 0;
    return character;
}

static const char *points_of(uint32_t character)
{
    static const char unaccented[] = "AAAAAAACEEEEIIIIDNOOOOOxOUUUUYPsaaaaaaaceeeeiiiidnooooo/ouuuuypy";
    for (size_t i = 0; i < XGFX_COUNT(shapes); i++)
        if (shapes[i].character == character)
            return shapes[i].points;
    return character >= 0xc0 && character <= 0xff ? points_of((uint8_t)unaccented[character - 0xc0]) : "0040470700";
}

/* The distance of a grid column from the first, in whole pixels, which keeps upright strokes sharp. */
static float column_offset(int column, float em)
{
    return roundf((float)column * em * 0.085F);
}

static void draw_strokes(const xgfx_image *image, xgfx_rect box, const char *points, float em, float weight)
{
    const xgfx_painter painter = xgfx_painter_of(image);
    xgfx_vec2 pen = {NAN, NAN}; /* a line from nowhere is left out */
    for (const char *at = points; *at; at += 2) {
        if (*at == ' ') {
            pen = (xgfx_vec2){NAN, NAN};
            at++;
        }
        const float height = roundf((float)(BASELINE - (at[1] - '0')) * em * 0.093F);
        const xgfx_vec2 next = {column_offset(at[0] - '0', em) + weight / 2 - (float)box.x,
                                -height - weight / 2 - (float)box.y};
        xgfx_paint_line(&painter, pen, next, weight, 0xffffffffU);
        pen = next;
    }
}

xgfx_glyph *xgfx_stroke_glyph(xgfx_glyph_key key)
{
    float rise;
    const char *points = points_of(script_base(key.character, &rise));
    int columns = *points ? 0 : 1;
    for (const char *at = points; *at; at += at[2] == ' ' ? 3 : 2)
        columns = xgfx_max_int(columns, at[0] - '0');

    const float full = (float)key.size / XGFX_PEN_UNIT, em = rise != 0 ? 0.75F * full : full;
    const float weight = fmaxf(em / 13, 1) * (key.bold ? 1.5F : 1);
    const int advance = (int)(column_offset(columns, em) + roundf(weight + em / 7));
    const xgfx_rect box = {-1, -(int)em - 1, advance + 1, (int)(em * 1.25F) + 3};
    const xgfx_rect placed = {box.x, box.y - (int)lroundf(rise * full), box.width, box.height};
    xgfx_glyph *glyph = xgfx_glyph_allocate(key, advance * XGFX_PEN_UNIT, placed);
    xgfx_image image;
    if (!glyph || !xgfx_image_allocate(&image, box.width, box.height, NULL))
        return glyph;
    draw_strokes(&image, box, points, em, weight);
    for (int i = 0; i < box.width * box.height; i++)
        glyph->coverage[i] = (uint8_t)image.pixels[i];
    xgfx_image_release(&image);
    return glyph;
}
