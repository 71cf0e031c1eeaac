#include "xgfx/param/field.h"

#include <string.h>

#include "xgfx/math/scalar.h"

/* The member camera.light_position is the parameter light-position. */
static void make_name(xgfx_field *field)
{
    const char *member = field->param->field ? field->param->field : "", *dot = strrchr(member, '.');
    size_t length = 0;
    for (member = dot ? dot + 1 : member; member[length] && length < sizeof field->name - 1; length++)
        field->name[length] = (char)(member[length] == '_' ? '-' : member[length]);
    field->name[length] = '\0';
}

bool xgfx_field_next_row(xgfx_field *field)
{
    if (field->param)
        field->rows[field->depth]++;
    while (field->rows[field->depth]) {
        const xgfx_param *row = field->rows[field->depth];
        const size_t offset = field->bases[field->depth] + row->offset;
        if (row->type == XGFX_PARAM_TABLE && row->table && field->depth + 1 < XGFX_FIELD_DEPTH) {
            field->rows[++field->depth] = row->table;
            field->bases[field->depth] = offset;
        } else if (row->type != XGFX_PARAM_END) {
            field->param = row;
            field->offset = offset;
            make_name(field);
            return true;
        } else if (field->depth > 0) {
            field->rows[--field->depth]++;
        } else {
            break;
        }
    }
    return false;
}

bool xgfx_field_next(xgfx_field *field)
{
    while (xgfx_field_next_row(field))
        if (field->param->type != XGFX_PARAM_GROUP)
            return true;
    return false;
}

bool xgfx_field_find(xgfx_field *field, const xgfx_param *table, const char *name)
{
    for (*field = xgfx_fields(table); xgfx_field_next(field);)
        if (strcmp(field->name, name) == 0)
            return true;
    return false;
}

bool xgfx_field_is_visible(const xgfx_field *field, const void *values)
{
    for (int level = 0; level <= field->depth; level++)
        if (field->rows[level]->visible && !field->rows[level]->visible((const char *)values + field->bases[level]))
            return false;
    return true;
}

size_t xgfx_param_floats(const xgfx_param *param)
{
    const xgfx_param_type type = param->type;
    const bool floats = type == XGFX_PARAM_FLOAT || type == XGFX_PARAM_VECTOR || type == XGFX_PARAM_COLOR;
    return floats ? param->size / sizeof(float) : 0;
}

bool xgfx_field_is_auto(const xgfx_field *field, const void *values)
{
    return field->param->automatic && isnan(*(const float *)xgfx_field_of(field, values));
}

void xgfx_field_set_auto(const xgfx_field *field, void *values)
{
    float *numbers = xgfx_field_in(field, values);
    for (size_t i = 0; i < xgfx_param_floats(field->param); i++)
        numbers[i] = NAN;
}

bool xgfx_field_equal(const xgfx_field *field, const void *a, const void *b)
{
    if (xgfx_field_is_auto(field, a) && xgfx_field_is_auto(field, b))
        return true;
    if (xgfx_param_is_text(field->param))
        return strncmp(xgfx_field_of(field, a), xgfx_field_of(field, b), field->param->size) == 0;
    return memcmp(xgfx_field_of(field, a), xgfx_field_of(field, b), field->param->size) == 0;
}

void xgfx_field_copy(const xgfx_field *field, void *to, const void *from)
{
    memcpy(xgfx_field_in(field, to), xgfx_field_of(field, from), field->param->size);
}

void xgfx_field_limit(const xgfx_field *field, void *values)
{
    const xgfx_param *param = field->param;
    void *value = xgfx_field_in(field, values);
    if (xgfx_field_is_auto(field, values))
        return;
    if (param->type == XGFX_PARAM_COLOR) {
        *(xgfx_rgb *)value = xgfx_rgb_from_pixel(xgfx_pixel_from_rgb(*(xgfx_rgb *)value));
    } else if (param->type == XGFX_PARAM_CHOICE) {
        *(int *)value = xgfx_clamp_int(*(int *)value, 0, xgfx_names_count(param->choices) - 1);
    } else if (param->type == XGFX_PARAM_INT && xgfx_param_has_range(param)) {
        *(int *)value = (int)fmin(fmax(*(int *)value, param->min), param->max);
    } else {
        float *numbers = value;
        for (size_t i = 0; i < xgfx_param_floats(param); i++)
            if (xgfx_param_has_range(param))
                numbers[i] = xgfx_clamp(numbers[i], param->min, param->max);
            else if (!isfinite(numbers[i]))
                numbers[i] = 0;
    }
}

void xgfx_field_apply_resets(const xgfx_field *field, const xgfx_param *table, void *values)
{
    if (!field->param->resets || xgfx_field_is_auto(field, values))
        return;
    for (xgfx_field other = xgfx_fields(table); xgfx_field_next(&other);)
        if (other.param->automatic && xgfx_names_find(field->param->resets, other.name) >= 0)
            xgfx_field_set_auto(&other, values);
}

void xgfx_field_apply_pins(const xgfx_field *field, const xgfx_param *table, void *values, const void *shown)
{
    for (xgfx_field other = xgfx_fields(table); field->param->pins && xgfx_field_next(&other);)
        if (xgfx_field_is_auto(&other, values) && xgfx_names_find(field->param->pins, other.name) >= 0)
            xgfx_field_copy(&other, values, shown);
}

size_t xgfx_fields_extent(const xgfx_param *table)
{
    size_t extent = 0;
    for (xgfx_field field = xgfx_fields(table); xgfx_field_next(&field);)
        if (field.offset + field.param->size > extent)
            extent = field.offset + field.param->size;
    return extent;
}

bool xgfx_fields_equal(const xgfx_param *table, const void *a, const void *b)
{
    for (xgfx_field field = xgfx_fields(table); xgfx_field_next(&field);)
        if (!xgfx_field_equal(&field, a, b))
            return false;
    return true;
}

void xgfx_fields_copy(const xgfx_param *table, void *to, const void *from)
{
    for (xgfx_field field = xgfx_fields(table); xgfx_field_next(&field);)
        xgfx_field_copy(&field, to, from);
}

void xgfx_fields_replay(const xgfx_param *table, void *values, const void *before, const void *after)
{
    for (xgfx_field field = xgfx_fields(table); xgfx_field_next(&field);)
        if (!xgfx_field_equal(&field, before, after))
            xgfx_field_copy(&field, values, after);
}

void xgfx_fields_offer(const xgfx_param *table, xgfx_nearest *nearest)
{
    for (xgfx_field field = xgfx_fields(table); xgfx_field_next(&field);)
        xgfx_nearest_offer(nearest, field.name);
}
