/* A pixel's facts as a card, on the side of the canvas that the pixel is not on. */
#include <stdio.h>

#include "demos/kit/palette.h"
#include "demos/solid/explain.h"
#include "xgfx/base/number.h"
#include "xgfx/draw/font.h"

/* Layout units. */
enum { CARD_WIDTH = 304, MARGIN = 8, ROW = 14, HEADING = 22, NAME_WIDTH = 80, VALUE_WIDTH = 62, SWATCH = 10 };

struct card {
    xgfx_painter painter;
    const xgfx_frame *frame;
    int left, y;
};

static int pixels(const struct card *card, int units)
{
    return (int)lrintf((float)units * card->frame->scale);
}

static int height_of(const struct facts *facts, bool complete)
{
    int height = MARGIN;
    for (const struct fact *fact = facts->list; fact < facts->list + facts->count; fact++)
        height += (fact->heading ? HEADING : 0) + (complete || !fact->secondary ? ROW : 0);
    return height;
}

static void write_text(const struct card *card, int x, int width, const char *text, xgfx_text_style style)
{
    style.size = 11;
    const xgfx_rect box = {card->left + pixels(card, x), pixels(card, card->y), pixels(card, width), pixels(card, ROW)};
    xgfx_paint_text(&card->painter, card->frame->font, box, text, style);
}

/* A texel's colour is its swatch, which leaves the room to where it is and how much it counts. */
static void draw_fact(const struct card *card, const struct fact *fact, xgfx_pixel swatch)
{
    const int first = fact->count > 3 ? 3 : 0, width = fact->count > 3 ? 3 * VALUE_WIDTH / 4 : VALUE_WIDTH;
    write_text(card, MARGIN, NAME_WIDTH, fact->name, (xgfx_text_style){.color = INK_MUTED});
    for (int i = first; i < fact->count; i++) {
        char text[XGFX_NUMBER_SIZE];
        const double value = fact->values[i];
        xgfx_format_number(text, value + 0.0, value == floor(value) ? 9 : fabs(value) < 0.1 ? 2 : 4);
        write_text(card, MARGIN + NAME_WIDTH + (i - first) * width, width, text,
                   (xgfx_text_style){.color = INK_TEXT, .align = XGFX_ALIGN_RIGHT});
    }
    const xgfx_rect box = {card->left + pixels(card, CARD_WIDTH - MARGIN - SWATCH), pixels(card, card->y + 2),
                           pixels(card, SWATCH), pixels(card, SWATCH)};
    xgfx_paint_rect(&card->painter, box, 2 * card->frame->scale, swatch);
}

static xgfx_pixel swatch_of(const struct facts *facts, const struct fact *fact)
{
    const xgfx_rgb light = {(float)fact->values[0], (float)fact->values[1], (float)fact->values[2]};
    if (fact->is_light)
        return xgfx_pixel_from_rgb(xgfx_rgb_encode(light, XGFX_GAMMA_SRGB));
    return fact == &facts->list[facts->count - 1] ? facts->pixel : 0;
}

static void mark_place(const struct card *card, const struct facts *facts)
{
    const float scale = card->frame->scale;
    for (int i = 0; i < 3 && facts->has_triangle; i++)
        xgfx_paint_line(&card->painter, facts->triangle[i], facts->triangle[(i + 1) % 3], scale, INK_CYAN);
    xgfx_paint_ring(&card->painter, facts->place, 9 * scale, 4 * scale, INK_PAGE);
    xgfx_paint_ring(&card->painter, facts->place, 8 * scale, 2 * scale, INK_AMBER);
}

void explain_draw(const xgfx_frame *frame, const struct facts *facts)
{
    struct card card = {xgfx_painter_of(&frame->image), frame, .y = MARGIN};
    const bool on_left = facts->place.x > (float)frame->image.width / 2;
    card.left = on_left ? pixels(&card, MARGIN) : frame->image.width - pixels(&card, CARD_WIDTH + MARGIN);
    const bool complete = pixels(&card, height_of(facts, true) + MARGIN) <= frame->image.height;
    mark_place(&card, facts);
    const xgfx_rect plate = {card.left, pixels(&card, MARGIN), pixels(&card, CARD_WIDTH),
                             pixels(&card, height_of(facts, complete))};
    xgfx_paint_rect(&card.painter, plate, 6 * frame->scale, ink_faded(INK_PAGE, 0.94F));
    for (const struct fact *fact = facts->list; fact < facts->list + facts->count; fact++) {
        if (fact->heading) {
            card.y += HEADING - ROW - 1;
            write_text(&card, MARGIN, CARD_WIDTH - 2 * MARGIN, fact->heading,
                       (xgfx_text_style){.color = INK_AMBER, .bold = true});
            card.y += ROW + 1;
        }
        if (complete || !fact->secondary) {
            draw_fact(&card, fact, swatch_of(facts, fact));
            card.y += ROW;
        }
    }
}
