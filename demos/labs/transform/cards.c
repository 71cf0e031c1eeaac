/* The cards that edit the list of operations. */
#include <stdio.h>
#include <string.h>

#include "demos/labs/transform/transform.h"

static void take_out(struct list *list, int index)
{
    memmove(&list->items[index], &list->items[index + 1], (size_t)(--list->count - index) * sizeof *list->items);
}

/* In the drag's coordinates, card i runs from i to i + 1. */
static void reorder(const struct drag *drag, void *user)
{
    if (drag->event->type != XGFX_EVENT_MOTION)
        return;
    struct list list = list_read(((const struct transform *)drag->view->at_press)->order);
    if (!(drag->start.x >= 0 && drag->start.x < (float)list.count))
        return;
    const int from = (int)drag->start.x, to = (int)xgfx_clamp(drag->at.x, 0, (float)list.count - 1);
    const enum operation taken = list.items[from];
    take_out(&list, from);
    memmove(&list.items[to + 1], &list.items[to], (size_t)(list.count++ - to) * sizeof *list.items);
    list.items[to] = taken;
    list_write(&list, ((struct transform *)user)->order);
}

static void remove_card(const struct drag *drag, void *user)
{
    struct transform *transform = user;
    struct list list = list_read(transform->order);
    if (drag->event->type == XGFX_EVENT_PRESS && drag->index < list.count) {
        take_out(&list, drag->index);
        list_write(&list, transform->order);
    }
}

static void add_card(const struct drag *drag, void *user)
{
    struct transform *transform = user;
    struct list list = list_read(transform->order);
    if (drag->event->type == XGFX_EVENT_PRESS && list.count < MAX_OPERATIONS) {
        list.items[list.count++] = (enum operation)drag->index;
        list_write(&list, transform->order);
    }
}

static void draw_button(const struct page *page, xgfx_rect box, const char *text, drag_function *function, int index)
{
    const struct plot plot = plot_over(page, box);
    page_text(page, box,
              (xgfx_text_style){.color = INK_MUTED, .size = page->small ? 10 : 12, .align = XGFX_ALIGN_CENTER}, "%s",
              text);
    handle_area(&plot, function, index);
}

static void draw_card(const struct page *page, xgfx_rect box, enum operation operation, int index, xgfx_pixel ink)
{
    const int end = xgfx_min_int(page_pixels(page, 22), box.width / 2), inset = page_pixels(page, page->small ? 4 : 8);
    const bool roomy = box.width >= page_pixels(page, page->small ? 90 : 112);
    xgfx_paint_rect(&page->painter, box, 6 * page->frame->scale, ink_faded(ink, 0.16F));
    xgfx_paint_outline(&page->painter, box, 6 * page->frame->scale, page->frame->scale, ink_faded(ink, 0.6F));
    page_text(page, (xgfx_rect){box.x + inset, box.y, box.width - end - inset / 2, box.height},
              (xgfx_text_style){ink, page->small ? 11 : 13, .bold = true}, "%s%s%s", operation_symbols[operation],
              roomy ? "  " : "", roomy ? operation_names[operation] : "");
    draw_button(page, (xgfx_rect){box.x + box.width - end, box.y, end, box.height}, "×", remove_card, index);
}

void cards_draw(const struct page *page, xgfx_rect area, const struct transform *shown, size_t done)
{
    const struct list list = list_read(shown->order);
    const int gap = page_pixels(page, page->small ? 3 : 6);
    const xgfx_rect row = {area.x, area.y, area.width, area.height * 11 / 20};
    const int pitch = xgfx_min_int((row.width + gap) / xgfx_max_int(list.count, 1), page_pixels(page, 150));
    if (xgfx_rect_is_empty(row) || pitch <= gap)
        return;
    struct plot strip = plot_over(page, row);
    strip.unit.x = (float)pitch;
    handle_area(&strip, reorder, 0);
    for (int i = 0; i < list.count; i++) {
        const bool current = (size_t)i + 1 == done && shown->steps.step >= 0;
        draw_card(page, (xgfx_rect){row.x + i * pitch, row.y, pitch - gap, row.height}, list.items[i], i,
                  current            ? INK_AMBER
                  : (size_t)i < done ? INK_BLUE
                                     : INK_MUTED);
    }
    for (int i = 0; i < OPERATION_COUNT && list.count < MAX_OPERATIONS; i++) {
        const int step = (area.width + gap) / OPERATION_COUNT;
        const xgfx_rect box = {area.x + i * step, row.y + row.height + gap, step - gap, area.height - row.height - gap};
        char text[32];
        snprintf(text, sizeof text, "+ %s",
                 box.width >= page_pixels(page, 70) ? operation_names[i] : operation_symbols[i]);
        xgfx_paint_rect(&page->painter, box, 4 * page->frame->scale, INK_PANE);
        draw_button(page, box, text, add_card, i);
    }
}
