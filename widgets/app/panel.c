/* The panel: a control for each row of the parameter table. */
#include <stdlib.h>

#include "widgets/app/window.h"
#include "xgfx/param/value.h"

typedef struct xgfx_panel_row {
    xgfx_app *app;
    xgfx_field field;
    xgfx_widget *widget;
} xgfx_panel_row;

/* Its range depends on the subject, as a camera's distance does: the track spans a tenth to ten times the default. */
static bool has_fitted_track(const xgfx_param *param)
{
    return param->type == XGFX_PARAM_FLOAT && param->automatic && param->logarithmic && param->slider_max == 0;
}

/* Returns false, having said why, if text was typed that is no value. */
static bool read_control(const xgfx_panel_row *row, void *values)
{
    const xgfx_param *param = row->field.param;
    void *value = xgfx_field_in(&row->field, values);
    xgfx_error error;
    switch (param->type) {
    case XGFX_PARAM_BOOL:
        *(bool *)value = xgfx_widget_value(row->widget) != 0;
        return true;
    case XGFX_PARAM_INT:
    case XGFX_PARAM_CHOICE:
        *(int *)value = (int)fmin(fmax(round(xgfx_widget_value(row->widget)), INT32_MIN), INT32_MAX);
        return true;
    case XGFX_PARAM_FLOAT:
        *(float *)value = (float)xgfx_widget_value(row->widget);
        return true;
    case XGFX_PARAM_COLOR:
        *(xgfx_rgb *)value = xgfx_color_picker_get(row->widget);
        return true;
    case XGFX_PARAM_VECTOR:
        xgfx_vector_field_get(row->widget, value);
        return true;
    default:
        if (xgfx_field_parse(&row->field, values, xgfx_text_field_get(row->widget), &error))
            return true;
        xgfx_status_fail(row->app, &error);
        return false;
    }
}

static void write_control(const xgfx_panel_row *row, const void *shown)
{
    const xgfx_param *param = row->field.param;
    const void *value = xgfx_field_of(&row->field, shown);
    char text[XGFX_VALUE_SIZE];
    if (xgfx_field_is_auto(&row->field, shown))
        return; /* not resolved yet */
    if (param->type == XGFX_PARAM_BOOL)
        xgfx_widget_set_value(row->widget, *(const bool *)value);
    else if (param->type == XGFX_PARAM_INT || param->type == XGFX_PARAM_CHOICE)
        xgfx_widget_set_value(row->widget, *(const int *)value);
    else if (param->type == XGFX_PARAM_FLOAT)
        xgfx_widget_set_value(row->widget, *(const float *)value);
    else if (param->type == XGFX_PARAM_COLOR)
        xgfx_color_picker_set(row->widget, *(const xgfx_rgb *)value);
    else if (param->type == XGFX_PARAM_VECTOR)
        xgfx_vector_field_set(row->widget, value);
    else
        xgfx_text_field_set(row->widget, xgfx_field_format(&row->field, shown, text));
}

static void on_change(xgfx_widget *widget, xgfx_change change, void *user)
{
    (void)widget;
    const xgfx_panel_row *row = user;
    xgfx_app *app = row->app;
    const xgfx_param *table = app->document->lab->params;
    void *values = app->document->values;
    xgfx_edit_settle(app);
    if (change == XGFX_CHANGE_RESET) {
        xgfx_field_copy(&row->field, values, app->edit.defaults);
        xgfx_field_apply_resets(&row->field, table, values);
    } else if (change != XGFX_CHANGE_CANCEL && read_control(row, values)) {
        xgfx_field_apply_pins(&row->field, table, values, app->edit.shown);
        xgfx_field_apply_resets(&row->field, table, values);
    }
    app->edit.dragging |= change == XGFX_CHANGE_LIVE;
    xgfx_edit_changed(app, change);
}

static void on_file_chosen(const char *path, void *user)
{
    xgfx_app *app = user;
    xgfx_error error;
    if (xgfx_params_set(app->document->lab->params, app->document->values, app->panel.browsing, path, &error))
        xgfx_edit_changed(app, XGFX_CHANGE_DONE);
    else
        xgfx_status_fail(app, &error);
}

static void on_browse(xgfx_widget *widget, xgfx_change change, void *user)
{
    (void)widget;
    (void)change;
    const xgfx_panel_row *row = user;
    xgfx_app *app = row->app;
    const char *own = xgfx_field_of(&row->field, app->document->values), *near = own[0] ? own : app->document->input;
    memcpy(app->panel.browsing, row->field.name, sizeof app->panel.browsing);
    xgfx_file_dialog_open(app->ui, &(xgfx_file_dialog_desc){.title = xgfx_widget_label(row->widget),
                                                            .path = near[0] ? near : NULL,
                                                            .extensions = row->field.param->choices,
                                                            .on_choose = on_file_chosen,
                                                            .user = app});
}

static xgfx_widget *create_control(xgfx_widget *parent, const xgfx_param *param, const char *label, bool first_color)
{
    const xgfx_number_desc number = {.min = param->min,
                                     .max = param->max,
                                     .slider_min = param->slider_min,
                                     .slider_max = param->slider_max,
                                     .integer = param->type == XGFX_PARAM_INT,
                                     .logarithmic = param->logarithmic,
                                     .unit = param->unit};
    const xgfx_text_field_desc text = {.limit = xgfx_param_is_text(param) ? param->size - 1 : 0,
                                       .placeholder = param->type == XGFX_PARAM_FILE ? "none" : NULL,
                                       .browse = param->type == XGFX_PARAM_FILE ? on_browse : NULL};
    switch (param->type) {
    case XGFX_PARAM_BOOL:
        return xgfx_toggle_create(parent, label);
    case XGFX_PARAM_CHOICE:
        return xgfx_dropdown_create(parent, label, param->choices);
    case XGFX_PARAM_INT:
    case XGFX_PARAM_FLOAT:
        if (xgfx_param_has_range(param) || param->slider_min < param->slider_max)
            return xgfx_slider_create(parent, label, &number);
        return xgfx_number_field_create(parent, label, &number);
    case XGFX_PARAM_VECTOR:
        return xgfx_vector_field_create(parent, label, (int)xgfx_param_floats(param), &number);
    case XGFX_PARAM_COLOR:
        return xgfx_color_picker_create(parent, label,
                                        &(xgfx_color_picker_desc){.open = first_color, .sliders = first_color});
    default:
        return xgfx_text_field_create(parent, label, &text);
    }
}

static void create_row(xgfx_panel_row *row, xgfx_widget *parent, bool first_color)
{
    const xgfx_param *param = row->field.param;
    char label[XGFX_NAME_SIZE], help[512];
    memcpy(label, row->field.name, sizeof label);
    for (char *dash = strchr(label, '-'); dash; dash = strchr(dash, '-'))
        *dash = ' ';
    if (label[0] >= 'a' && label[0] <= 'z')
        label[0] += 'A' - 'a';
    row->widget = create_control(parent, param, param->label ? param->label : label, first_color);
    snprintf(help, sizeof help, "%s%s--%s", param->help ? param->help : "", param->help ? "\n" : "", row->field.name);
    xgfx_widget_set_help(row->widget, help);
    xgfx_widget_listen(row->widget, on_change, row);
}

/* The title and what to try. Rows that come before any group follow them. */
static xgfx_widget *create_heading(xgfx_widget *parent, const xgfx_app_desc *lab)
{
    xgfx_widget *heading = xgfx_column_create(parent, &(xgfx_layout_desc){.padding = 12, .gap = 4});
    if (lab->title)
        xgfx_label_create(heading, lab->title, &(xgfx_label_desc){.bold = true});
    if (lab->help)
        xgfx_label_create(heading, lab->help, &(xgfx_label_desc){.muted = true, .wrap = true});
    return heading;
}

bool xgfx_panel_build(xgfx_app *app, xgfx_error *error)
{
    const xgfx_app_desc *lab = app->document->lab;
    xgfx_panel *panel = &app->panel;
    if (!panel->scroll)
        return true;
    xgfx_widget_destroy(panel->content);
    free(panel->rows);
    size_t count = 1;
    for (xgfx_field field = xgfx_fields(lab->params); xgfx_field_next_row(&field);)
        count++;
    panel->count = 0;
    panel->rows = calloc(count, sizeof *panel->rows);
    panel->content = xgfx_column_create(panel->scroll, NULL);
    if (!panel->rows)
        return XGFX_FAIL_MEMORY(error);

    xgfx_widget *parent = create_heading(panel->content, lab);
    int colors = 0;
    for (xgfx_field field = xgfx_fields(lab->params); xgfx_field_next_row(&field);) {
        xgfx_panel_row *row = &panel->rows[panel->count++];
        *row = (xgfx_panel_row){app, field, NULL};
        if (field.param->type == XGFX_PARAM_GROUP)
            parent = row->widget = xgfx_group_create(panel->content, field.param->label, !field.param->collapsed);
        else
            create_row(row, parent, field.param->type == XGFX_PARAM_COLOR && colors++ == 0);
        if (!row->widget)
            return XGFX_FAIL_MEMORY(error);
    }
    xgfx_widget_set_value(panel->scroll, 0);
    xgfx_panel_update(app);
    return true;
}

void xgfx_panel_fit_tracks(xgfx_app *app)
{
    const xgfx_app_desc *lab = app->document->lab;
    void *framed = app->edit.scratch;
    if (!lab->resolve)
        return;
    memcpy(framed, app->document->values, lab->user_size);
    xgfx_fields_copy(lab->params, framed, app->edit.defaults);
    lab->resolve(framed, app->subject, XGFX_DEFAULT_WIDTH, XGFX_DEFAULT_HEIGHT);
    for (size_t i = 0; i < app->panel.count; i++) {
        const xgfx_panel_row *row = &app->panel.rows[i];
        const xgfx_param *param = row->field.param;
        const double usual = has_fitted_track(param) ? *(const float *)xgfx_field_of(&row->field, framed) : 0;
        if (usual > param->min && usual < param->max)
            xgfx_slider_set_track(row->widget, fmax(usual / 10, param->min), fmin(usual * 10, param->max));
    }
}

static xgfx_origin origin_of(const xgfx_app *app, const xgfx_field *field)
{
    if (xgfx_field_is_auto(field, app->document->values))
        return XGFX_ORIGIN_AUTO;
    return xgfx_field_equal(field, app->document->values, app->edit.defaults) ? XGFX_ORIGIN_DEFAULT : XGFX_ORIGIN_USER;
}

/* Backwards, so that a group knows whether any of its rows shows. */
void xgfx_panel_update(xgfx_app *app)
{
    const void *shown = xgfx_document_for_lab(app->document, app->edit.shown);
    bool any_visible = false;
    for (size_t i = app->panel.count; i-- > 0;) {
        const xgfx_panel_row *row = &app->panel.rows[i];
        const bool visible = xgfx_field_is_visible(&row->field, shown),
                   is_group = row->field.param->type == XGFX_PARAM_GROUP;
        xgfx_widget_set_visible(row->widget, visible && (any_visible || !is_group));
        any_visible = !is_group && (any_visible || visible);
        if (!is_group) {
            write_control(row, shown);
            xgfx_widget_set_origin(row->widget, origin_of(app, &row->field));
        }
    }
}
