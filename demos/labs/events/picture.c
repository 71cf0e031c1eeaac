/* The stage, the tree, the logical device and the log, on a sheet that is scaled to fit the canvas. */
#include <math.h>
#include <stdio.h>

#include "demos/labs/events/events.h"
#include "widgets/theme.h"
#include "xgfx/draw/font.h"
#include "xgfx/math/scalar.h"

enum { MARGIN = 16, ROW = 20, WIDE = 800, NARROW = STAGE_WIDTH + 2 * MARGIN, TALL = 540 };

/* All measures below are in units of the stage, from its corner. */
struct sheet {
    xgfx_painter painter;
    xgfx_font *font;
    const xgfx_theme *theme;
    struct stage stage;
    float text_size;
    int width, height;
};

struct stage stage_in(int width, int height)
{
    const float unit = fminf((float)width / (width > height ? WIDE : NARROW), (float)height / TALL);
    return (struct stage){MARGIN * unit, MARGIN * unit, unit};
}

static xgfx_vec2 point_of(const struct sheet *sheet, int x, int y)
{
    return (xgfx_vec2){sheet->stage.x + (float)x * sheet->stage.unit, sheet->stage.y + (float)y * sheet->stage.unit};
}

static xgfx_rect pixels_of(const struct sheet *sheet, xgfx_rect area)
{
    const xgfx_vec2 from = point_of(sheet, area.x, area.y),
                    to = point_of(sheet, area.x + area.width, area.y + area.height);
    return (xgfx_rect){(int)from.x, (int)from.y, (int)to.x - (int)from.x, (int)to.y - (int)from.y};
}

static void put(const struct sheet *sheet, int x, int y, int width, const char *text, xgfx_pixel color, bool bold)
{
    xgfx_paint_text(&sheet->painter, sheet->font, pixels_of(sheet, (xgfx_rect){x, y, width, ROW}), text,
                    (xgfx_text_style){.color = color, .size = sheet->text_size, .bold = bold});
}

static void draw_stage(const struct sheet *sheet, const struct replay *replay)
{
    const xgfx_theme *theme = sheet->theme;
    const xgfx_dispatcher *dispatcher = &replay->dispatcher;
    const float unit = sheet->stage.unit;
    for (int i = 0; i < NODE_COUNT; i++) {
        const xgfx_node *node = &replay->nodes[i];
        const xgfx_rect area = node->area;
        const xgfx_pixel rest = i == WINDOW ? theme->panel : node->focusable ? theme->hover : theme->popup;
        const xgfx_pixel edge = node == dispatcher->focus   ? theme->accent
                                : node == dispatcher->hover ? theme->muted
                                                            : theme->line;
        xgfx_paint_rect(&sheet->painter, pixels_of(sheet, area), 6 * unit,
                        node == dispatcher->grab ? theme->selection : rest);
        xgfx_paint_outline(&sheet->painter, pixels_of(sheet, area), 6 * unit,
                           (node == dispatcher->focus ? 2 : 1) * unit, edge);
        put(sheet, area.x + 12, area.y + (node->focusable ? 10 : 6), area.width - 24, node_names[i],
            node->focusable ? theme->text : theme->muted, false);
    }
    const xgfx_painter inside = xgfx_painter_within(&sheet->painter, pixels_of(sheet, replay->nodes[WINDOW].area));
    const xgfx_measure *measure = &replay->measure;
    for (int i = 0; i < measure->point_count; i++) {
        const int before = xgfx_max_int(i - 1, 0);
        const xgfx_vec2 point = point_of(sheet, measure->points[i].x, measure->points[i].y);
        xgfx_paint_line(&inside, point_of(sheet, measure->points[before].x, measure->points[before].y), point,
                        1.5F * unit, theme->accent);
        xgfx_paint_disc(&inside, point, 3 * unit, theme->accent);
    }
    if (dispatcher->inside)
        xgfx_paint_ring(&inside, point_of(sheet, dispatcher->pointer.x, dispatcher->pointer.y), 7 * unit, 1.5F * unit,
                        theme->text);
}

static void draw_tree(const struct sheet *sheet, const struct replay *replay, int x, int y)
{
    const xgfx_dispatcher *dispatcher = &replay->dispatcher;
    const xgfx_theme *theme = sheet->theme;
    put(sheet, x, y, 110, "Tree", theme->text, true);
    put(sheet, x + 104, y, 150, "Mask", theme->text, true);
    for (const xgfx_node *node = dispatcher->root; node; node = xgfx_node_after(node, dispatcher->root)) {
        const int indent = 12 * ((node->parent != NULL) + (node->parent && node->parent->parent));
        const char *role = node == dispatcher->grab    ? "grab"
                           : node == dispatcher->focus ? "focus"
                           : node == dispatcher->hover ? "hover"
                                                       : NULL;
        char mask[2 * WORDS_SIZE];
        snprintf(mask, sizeof mask, "%s%s%s%s%s", node->mask & XGFX_EVENT_MOTION ? "motion " : "",
                 node->mask & XGFX_EVENT_PRESS ? "buttons " : "", node->mask & XGFX_EVENT_WHEEL ? "wheel " : "",
                 node->mask & XGFX_EVENT_KEY_DOWN ? "keys " : "", node->mask & XGFX_EVENT_ENTER ? "crossing" : "");
        y += ROW;
        put(sheet, x + indent, y, 100 - indent, replay_name(replay, node), theme->text, false);
        put(sheet, x + 104, y, 200, mask, theme->muted, false);
        put(sheet, x + 308, y, 44, role, theme->accent, false);
    }
}

/* Four rows. */
static void draw_device(const struct sheet *sheet, const struct replay *replay, int x, int y)
{
    static const char *const devices[] = {"Locator", "Stroke", "Pick", "Valuator", "String", "Choice"};
    static const char *const modes[] = {"request", "sample", "event"};
    static const char *const triggers[] = {"a left press",           "a release, after dragging",
                                           "a left press on a node", "Enter, after the wheel or Up and Down",
                                           "Enter, after typing",    "a key from 1 to 9"};
    static const char *const labels[] = {"Measure", "Trigger", "Delivered"};
    const struct events *values = replay->values;
    char title[WORDS_SIZE], measure[2 * WORDS_SIZE], reports[REPORTS * (sizeof *replay->reports + 8)] = "nothing";
    snprintf(title, sizeof title, "%s in %s mode", devices[values->device], modes[values->mode]);
    describe_measure(measure, sizeof measure, &replay->measure);
    for (int i = 1, length = 0; i <= xgfx_min_int(replay->report_count, REPORTS); i++)
        length += snprintf(reports + length, sizeof reports - (size_t)length, "%s%s", i > 1 ? "  \xc2\xb7  " : "",
                           replay->reports[(replay->report_count - i) % REPORTS]);
    const bool sampled = values->mode == XGFX_DEVICE_MODE_SAMPLE,
               answered = values->mode == XGFX_DEVICE_MODE_REQUEST && replay->report_count;
    const char *const texts[] = {measure,
                                 sampled    ? "none: the program just looks"
                                 : answered ? "fired; the device is off again"
                                            : triggers[values->device],
                                 sampled ? measure : reports};
    put(sheet, x, y, 340, title, sheet->theme->text, true);
    for (int i = 0; i < 3; i++) {
        put(sheet, x, y + (i + 1) * ROW, 96, labels[i], sheet->theme->muted, false);
        put(sheet, x + 104, y + (i + 1) * ROW, 248, texts[i], sheet->theme->text, false);
    }
}

/* The newest row is the last. */
static void draw_log(const struct sheet *sheet, const struct replay *replay, int y)
{
    static const char *const titles[] = {"Raw input", "Event", "To", "Why", "Outcome"};
    static const int percents[] = {0, 27, 54, 70, 84, 100};
    const xgfx_theme *theme = sheet->theme;
    const int rows = xgfx_clamp_int((sheet->height - y) / ROW - 2, 0, xgfx_min_int(replay->log_count, LOG_ROWS));
    for (int i = -1; i < rows; i++, y += ROW) {
        const struct log_row *row =
            i < 0 ? &(struct log_row){0} : &replay->log[(replay->log_count - rows + i) % LOG_ROWS];
        const char *const cells[] = {row->raw, row->event, row->node, row->route, row->outcome};
        if (*row->raw)
            xgfx_paint_rect(&sheet->painter,
                            (xgfx_rect){(int)sheet->stage.x, (int)point_of(sheet, 0, y).y,
                                        pixels_of(sheet, (xgfx_rect){.width = sheet->width}).width, 1},
                            0, theme->line);
        for (int column = 0; column < 5; column++) {
            const int left = sheet->width * percents[column] / 100, right = sheet->width * percents[column + 1] / 100;
            const xgfx_pixel color = column == 1 && row->gesture     ? theme->accent
                                     : i < 0 || !column || row->used ? theme->text
                                                                     : theme->muted;
            put(sheet, left, y, right - left - 2, i < 0 ? titles[column] : cells[column], color, i < 0);
        }
    }
    char queue[2 * WORDS_SIZE];
    snprintf(queue, sizeof queue, "Queue: %d posted, %d merged away, %d waiting", replay->raw_count,
             replay->raw_count - replay->taken_count - replay->waiting, replay->waiting);
    put(sheet, 0, sheet->height - ROW, sheet->width, queue, theme->muted, false);
}

void draw_replay(const xgfx_frame *frame, const struct replay *replay)
{
    const int width = frame->image.width, height = frame->image.height;
    const struct stage stage = stage_in(width, height);
    struct sheet sheet = {
        .painter = xgfx_painter_of(&frame->image),
        .font = frame->font,
        .theme = xgfx_theme_dark(),
        .stage = stage,
        .text_size = 13 * stage.unit / frame->scale,
        .width = (int)((float)width / stage.unit) - 2 * MARGIN,
        .height = (int)((float)height / stage.unit) - MARGIN - MARGIN / 2,
    };
    xgfx_image_fill(&frame->image, sheet.theme->window);
    if (frame->bare)
        sheet.stage = (struct stage){0, 0, fminf((float)width / STAGE_WIDTH, (float)height / STAGE_HEIGHT)};
    draw_stage(&sheet, replay);
    if (frame->bare)
        return;
    const bool wide = width > height;
    if (wide)
        draw_tree(&sheet, replay, STAGE_WIDTH + MARGIN, 0);
    draw_device(&sheet, replay, wide ? STAGE_WIDTH + MARGIN : 0,
                wide ? STAGE_HEIGHT - 4 * ROW : STAGE_HEIGHT + MARGIN / 2);
    draw_log(&sheet, replay, STAGE_HEIGHT + MARGIN + (wide ? 0 : 4 * ROW));
}
