#include "xgfx/param/param.h"

#include "xgfx/param/value.h"

static bool size_suits_type(const xgfx_param *param)
{
    switch (param->type) {
    case XGFX_PARAM_BOOL:
        return param->size == sizeof(bool);
    case XGFX_PARAM_INT:
    case XGFX_PARAM_CHOICE:
        return param->size == sizeof(int);
    case XGFX_PARAM_FLOAT:
        return param->size == sizeof(float);
    case XGFX_PARAM_COLOR:
        return param->size == sizeof(xgfx_rgb);
    case XGFX_PARAM_VECTOR:
        return param->size == sizeof(xgfx_vec2) || param->size == sizeof(xgfx_vec3) || param->size == sizeof(xgfx_vec4);
    case XGFX_PARAM_SIZE:
        return param->size == sizeof(int[2]);
    default:
        return param->size > 0 && param->size <= XGFX_VALUE_SIZE;
    }
}

static bool all_automatic(const xgfx_param *table, const char *names)
{
    xgfx_field field;
    for (char name[XGFX_NAME_SIZE]; xgfx_names_next(&names, name);)
        if (!xgfx_field_find(&field, table, name) || !field.param->automatic)
            return false;
    return true;
}

/* What is wrong with the row, or NULL. */
static const char *fault_of(const xgfx_field *field, const xgfx_param *table)
{
    const xgfx_param *param = field->param;
    xgfx_field first;
    if (param->type == XGFX_PARAM_TABLE)
        return "has no table, or is nested too deeply";
    if (!size_suits_type(param))
        return "has a field of the wrong type";
    if (xgfx_field_find(&first, table, field->name) && (first.param != param || first.offset != field->offset))
        return "is declared twice";
    if (param->type == XGFX_PARAM_CHOICE && xgfx_names_count(param->choices) == 0)
        return "has no choices";
    if (param->min > param->max || param->slider_min > param->slider_max)
        return "has a range that ends before it begins";
    if (param->logarithmic && param->min <= 0 && param->slider_min <= 0)
        return "is logarithmic, so its slider must start above 0";
    if (param->automatic && xgfx_param_floats(param) == 0)
        return "cannot be automatic";
    if (!all_automatic(table, param->resets) || !all_automatic(table, param->pins))
        return "resets or pins what is not an automatic parameter";
    return NULL;
}

bool xgfx_params_reset(const xgfx_param *table, void *values, xgfx_error *error)
{
    for (xgfx_field field = xgfx_fields(table); xgfx_field_next(&field);) {
        const char *fault = fault_of(&field, table);
        if (fault)
            return XGFX_FAIL(error, XGFX_ERROR_USAGE, "parameter table: %s %s", field.name, fault);
        memset(xgfx_field_in(&field, values), 0, field.param->size);
        if (field.param->automatic)
            xgfx_field_set_auto(&field, values);
        xgfx_field_limit(&field, values);
        if (field.param->initial && !xgfx_field_parse(&field, values, field.param->initial, error)) {
            xgfx_error_locate(error, "parameter table");
            return false;
        }
    }
    return true;
}

bool xgfx_params_set(const xgfx_param *table, void *values, const char *name, const char *text, xgfx_error *error)
{
    xgfx_field field;
    if (!xgfx_field_find(&field, table, name)) {
        xgfx_nearest nearest = {.wanted = name};
        xgfx_fields_offer(table, &nearest);
        if (xgfx_nearest_is_likely(&nearest))
            return XGFX_FAIL(error, XGFX_ERROR_USAGE, "no parameter '%.80s'; did you mean %s?", name, nearest.name);
        return XGFX_FAIL(error, XGFX_ERROR_USAGE, "no parameter '%.80s'", name);
    }
    if (!xgfx_field_parse(&field, values, text, error))
        return false;
    xgfx_field_apply_resets(&field, table, values);
    return true;
}

char *xgfx_params_get(const xgfx_param *table, const void *values, const char *name, char text[XGFX_VALUE_SIZE])
{
    xgfx_field field;
    return xgfx_field_find(&field, table, name) ? xgfx_field_format(&field, values, text) : NULL;
}
