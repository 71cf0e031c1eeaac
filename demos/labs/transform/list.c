/* The list of operations: its text, its product, and the cards that edit it. */
#include <stdio.h>
#include <string.h>

#include "demos/labs/transform/transform.h"
#include "xgfx/math/scalar.h"

static const char *const names[OPERATION_COUNT] = {"translate", "scale",    "shear",  "rotate-x",
                                                   "rotate-y",  "rotate-z", "rotate", "reflect"};
static const char *const symbols[OPERATION_COUNT] = {"T", "S", "H", "Rx", "Ry", "Rz", "R", "F"};

static bool parse(const char *text, struct list *list, xgfx_error *error)
{
    for (list->count = 0; *(text += strspn(text, ", "));) {
        const size_t length = strcspn(text, ", ");
        enum operation found = TRANSLATE;
        while (found < OPERATION_COUNT && (strlen(names[found]) != length || strncmp(names[found], text, length) != 0))
            found++;
        if (found == OPERATION_COUNT)
            return XGFX_FAIL(
                error, XGFX_ERROR_USAGE,
                "'%.*s' is none of translate, scale, shear, rotate-x, rotate-y, rotate-z, rotate and reflect",
                (int)length, text);
        if (list->count == MAX_OPERATIONS)
            return XGFX_FAIL(error, XGFX_ERROR_USAGE, "the list takes at most %d operations", MAX_OPERATIONS);
        list->items[list->count++] = found;
        text += length;
    }
    return true;
}

bool list_check(const char *text, xgfx_error *error)
{
    return parse(text, &(struct list){0}, error);
}

struct list list_read(const char *text)
{
    struct list list = {0};
    parse(text, &list, NULL);
    return list;
}

static void list_write(const struct list *list, char text[ORDER_SIZE])
{
    text[0] = '\0';
    for (int i = 0, length = 0; i < list->count; i++)
        length += snprintf(text + length, ORDER_SIZE - (size_t)length, "%s%s", i ? "," : "", names[list->items[i]]);
}

xgfx_mat4 operation_matrix(const struct transform *shown, enum operation operation, float share)
{
    const float angles[] = {shown->rotate_x, shown->rotate_y, shown->rotate_z};
    switch (operation) {
    case TRANSLATE:
        return xgfx_mat4_partly(xgfx_mat4_translation(shown->translate), share);
    case SCALE:
        return xgfx_mat4_partly(xgfx_mat4_scaling(shown->scaling), share);
    case SHEAR:
        return xgfx_mat4_partly(xgfx_mat4_shear(shown->shear, shown->shear_back), share);
    case REFLECT:
        return xgfx_mat4_partly(xgfx_mat4_reflection(shown->reflect), share);
    case ROTATE:
        share = xgfx_vec3_length(shown->axis) > 0 ? share : 0;
        return xgfx_mat4_about(xgfx_mat4_rotation(shown->axis, shown->rotate * share), shown->pivot);
    default:
        return xgfx_mat4_rotation(unit_axes[operation - ROTATE_X], angles[operation - ROTATE_X] * share);
    }
}

/* An operation along the world's axes multiplies from the left, and one along the moving axes from the right. */
xgfx_mat4 list_product(const struct transform *shown, float done)
{
    const struct list list = list_read(shown->order);
    xgfx_mat4 product = xgfx_mat4_identity();
    for (int i = 0; i < list.count && (float)i < done; i++) {
        const xgfx_mat4 next = operation_matrix(shown, list.items[i], fminf(done - (float)i, 1));
        product =
            shown->moving == MOVING_OBJECT ? xgfx_mat4_multiply(next, product) : xgfx_mat4_multiply(product, next);
    }
    return product;
}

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
              (xgfx_text_style){ink, page->small ? 11 : 13, .bold = true}, "%s%s%s", symbols[operation],
              roomy ? "  " : "", roomy ? names[operation] : "");
    draw_button(page, (xgfx_rect){box.x + box.width - end, box.y, end, box.height}, "×", remove_card, index);
}

void list_draw(const struct page *page, xgfx_rect area, const struct transform *shown, size_t done)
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
        snprintf(text, sizeof text, "+ %s", box.width >= page_pixels(page, 70) ? names[i] : symbols[i]);
        xgfx_paint_rect(&page->painter, box, 4 * page->frame->scale, INK_PANE);
        draw_button(page, box, text, add_card, i);
    }
}

void list_formula(const struct transform *shown, size_t done, char text[ORDER_SIZE])
{
    const struct list list = list_read(shown->order);
    int length = snprintf(text, ORDER_SIZE, done ? "M =" : "M = I");
    for (size_t i = 0; i < done; i++)
        length += snprintf(text + length, ORDER_SIZE - (size_t)length, "%s %s", i ? " ·" : "",
                           symbols[list.items[shown->moving == MOVING_OBJECT ? done - 1 - i : i]]);
}
