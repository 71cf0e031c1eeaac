#include "demos/solid/explain.h"

#include "demos/kit/palette.h"
#include "demos/solid/exhibit.h"
#include "demos/solid/facts.h"
#include "xgfx/base/number.h"

bool explain_follow(struct probe *probe, const xgfx_scene *scene, int width, int height, xgfx_vec2 pixel,
                    xgfx_frame *frame)
{
    struct exhibit *exhibit = frame->subject;
    xgfx_renderer *renderer = studio_renderer(&exhibit->studio, frame);
    probe->x = (int)floorf(xgfx_clamp(pixel.x, -1e6F, 1e6F));
    probe->y = (int)floorf(xgfx_clamp(pixel.y, -1e6F, 1e6F));
    return renderer && xgfx_explain(renderer, scene, width, height, probe->x, probe->y, &frame->options, &probe->why,
                                    &frame->error);
}

/* Whole numbers keep all their digits, and the others those of a float. */
void explain_report(xgfx_report *report, const struct probe *probe)
{
    struct facts facts;
    facts_gather(&facts, &probe->why);
    for (struct fact *fact = facts.list; fact < facts.list + facts.count; fact++) {
        for (int i = 0; i < fact->count; i++)
            if (fact->values[i] != floor(fact->values[i]))
                fact->values[i] = (float)fact->values[i];
        xgfx_report_numbers(report, fact->name, fact->values, (size_t)fact->count);
    }
}

bool explain_input(const xgfx_event *event, xgfx_vec2 *pixel)
{
    const bool held = (event->type == XGFX_EVENT_PRESS || event->type == XGFX_EVENT_MOTION) &&
                      event->buttons & XGFX_BUTTON_LEFT && event->modifiers & XGFX_MODIFIER_CONTROL;
    const bool closed = event->type == XGFX_EVENT_KEY_DOWN && event->key == XGFX_KEY_ESCAPE && !isnan(pixel->x);
    if (held || closed)
        *pixel = held ? (xgfx_vec2){(float)event->x, (float)event->y} : (xgfx_vec2){NAN, NAN};
    return held || closed;
}

/* The card's measures, in layout units. */
enum { CARD_WIDTH = 304, MARGIN = 8, ROW = 14, HEADING = 22, NAME_WIDTH = 80, VALUE_WIDTH = 62, SWATCH = 10 };

struct card {
    xgfx_painter painter;
    const xgfx_frame *frame;
    int left; /* in pixels */
    int y;    /* of the next row, in layout units */
};

static int pixels(const struct card *card, int units)
{
    return (int)lrintf((float)units * card->frame->scale);
}

static int height_of(const struct facts *facts, enum rank lowest)
{
    int height = MARGIN;
    for (const struct fact *fact = facts->list; fact < facts->list + facts->count; fact++)
        height += (fact->heading ? HEADING : 0) + (fact->rank <= lowest ? ROW : 0);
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

static xgfx_pixel swatch_of(const struct fact *fact)
{
    const xgfx_rgb light = {(float)fact->values[0], (float)fact->values[1], (float)fact->values[2]};
    return fact->is_light ? xgfx_pixel_from_rgb(xgfx_rgb_encode(light, XGFX_GAMMA_SRGB)) : 0;
}

/* Rings the pixel, and outlines its triangle unless that reaches behind the eye. */
static void mark_place(const xgfx_frame *frame, xgfx_rect area, const struct probe *probe)
{
    const xgfx_image picture = xgfx_image_view(&frame->image, area);
    const xgfx_painter painter = xgfx_painter_of(&picture);
    const xgfx_view_volume *view = &probe->why.pass->view;
    xgfx_vec2 corners[3] = {0};
    bool outlined = probe->why.hit_count > 0;
    for (int i = 0; i < 3 && outlined; i++) {
        const xgfx_vec3 seen = xgfx_view_project(view, probe->why.point.corners[i]);
        corners[i] = (xgfx_vec2){seen.x, seen.y};
        outlined = xgfx_view_w(view, seen.z) > 0;
    }
    for (int i = 0; i < 3 && outlined; i++)
        xgfx_paint_line(&painter, corners[i], corners[(i + 1) % 3], frame->scale, INK_CYAN);
    const xgfx_vec2 middle = {(float)probe->x + 0.5F, (float)probe->y + 0.5F};
    xgfx_paint_ring(&painter, middle, 9 * frame->scale, 4 * frame->scale, INK_PAGE);
    xgfx_paint_ring(&painter, middle, 8 * frame->scale, 2 * frame->scale, INK_AMBER);
}

/* The card stands on the right, unless it would be in the pixel's way there and less so on the left. */
void explain_draw(const xgfx_frame *frame, xgfx_rect area, const struct probe *probe)
{
    struct facts facts;
    facts_gather(&facts, &probe->why);
    mark_place(frame, area, probe);

    struct card card = {xgfx_painter_of(&frame->image), frame, .y = MARGIN};
    const int x = area.x + probe->x, right = frame->image.width - pixels(&card, CARD_WIDTH + MARGIN);
    card.left = x > right - pixels(&card, 2 * MARGIN) && x > frame->image.width / 2 ? pixels(&card, MARGIN) : right;
    enum rank lowest = RANK_RARE;
    while (lowest > RANK_ESSENTIAL && pixels(&card, height_of(&facts, lowest) + MARGIN) > frame->image.height)
        lowest--;
    const xgfx_rect plate = {card.left, pixels(&card, MARGIN), pixels(&card, CARD_WIDTH),
                             pixels(&card, height_of(&facts, lowest))};
    xgfx_paint_rect(&card.painter, plate, 6 * frame->scale, ink_faded(INK_PAGE, 0.94F));
    for (int i = 0; i < facts.count; i++) {
        const struct fact *fact = &facts.list[i];
        if (fact->heading) {
            card.y += HEADING - ROW - 1;
            write_text(&card, MARGIN, CARD_WIDTH - 2 * MARGIN, fact->heading,
                       (xgfx_text_style){.color = INK_AMBER, .bold = true});
            card.y += ROW + 1;
        }
        if (fact->rank <= lowest) {
            draw_fact(&card, fact, i == facts.count - 1 ? probe->why.pixel : swatch_of(fact));
            card.y += ROW;
        }
    }
}
