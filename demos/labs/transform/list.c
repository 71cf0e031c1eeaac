/* The list of operations: its text and its product. */
#include <stdio.h>
#include <string.h>

#include "demos/labs/transform/transform.h"

const char *const operation_names[OPERATION_COUNT] = {"translate", "scale",    "shear",  "rotate-x",
                                                      "rotate-y",  "rotate-z", "rotate", "reflect"};
const char *const operation_symbols[OPERATION_COUNT] = {"T", "S", "H", "Rx", "Ry", "Rz", "R", "F"};

/* OPERATION_COUNT if the word names none. */
static enum operation find_operation(const char *word, size_t length)
{
    enum operation found = TRANSLATE;
    while (found < OPERATION_COUNT &&
           (strlen(operation_names[found]) != length || strncmp(operation_names[found], word, length) != 0))
        found++;
    return found;
}

static bool parse(const char *text, struct list *list, xgfx_error *error)
{
    list->count = 0;
    for (text += strspn(text, ", "); *text; text += strspn(text, ", ")) {
        const size_t length = strcspn(text, ", ");
        const enum operation found = find_operation(text, length);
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

void list_write(const struct list *list, char text[ORDER_SIZE])
{
    text[0] = '\0';
    for (int i = 0, length = 0; i < list->count; i++)
        length +=
            snprintf(text + length, ORDER_SIZE - (size_t)length, "%s%s", i ? "," : "", operation_names[list->items[i]]);
}

size_t list_done(const struct transform *shown)
{
    return steps_done(&shown->steps, (size_t)list_read(shown->order).count);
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

void list_formula(const struct transform *shown, size_t done, char text[ORDER_SIZE])
{
    const struct list list = list_read(shown->order);
    int length = snprintf(text, ORDER_SIZE, done ? "M =" : "M = I");
    for (size_t i = 0; i < done; i++)
        length += snprintf(text + length, ORDER_SIZE - (size_t)length, "%s %s", i ? " ·" : "",
                           operation_symbols[list.items[shown->moving == MOVING_OBJECT ? done - 1 - i : i]]);
}
