/* --help and --list, from the parameter tables. */
#include "widgets/app/options.h"
#include "xgfx/base/number.h"
#include "xgfx/param/value.h"

enum { HELP_COLUMN = 30, PAGE_WIDTH = 100, RANGE_SIZE = 1024 };

static const char *const type_names[XGFX_PARAM_TABLE + 1] = {
    [XGFX_PARAM_BOOL] = "bool",     [XGFX_PARAM_INT] = "int",     [XGFX_PARAM_FLOAT] = "float",
    [XGFX_PARAM_CHOICE] = "choice", [XGFX_PARAM_COLOR] = "color", [XGFX_PARAM_VECTOR] = "vector",
    [XGFX_PARAM_TEXT] = "text",     [XGFX_PARAM_FILE] = "file",   [XGFX_PARAM_SIZE] = "size",
};

/* "0.5..4", "a|b|c", or empty. */
static const char *range_of(const xgfx_param *param, char text[RANGE_SIZE])
{
    char low[XGFX_NUMBER_SIZE], high[XGFX_NUMBER_SIZE];
    if (param->type == XGFX_PARAM_BOOL)
        return "on|off";
    if (param->type == XGFX_PARAM_CHOICE)
        return param->choices;
    if (!xgfx_param_has_range(param))
        return "";
    snprintf(text, RANGE_SIZE, "%s..%s", xgfx_format_float(low, param->min), xgfx_format_float(high, param->max));
    return text;
}

/* What stands after the equals sign in a help line. */
static const char *form_of(const xgfx_param *param, char text[RANGE_SIZE])
{
    static const char *const vectors[] = {"X,Y", "X,Y,Z", "X,Y,Z,W"};
    static const char *const forms[] = {
        [XGFX_PARAM_INT] = "N",     [XGFX_PARAM_FLOAT] = "NUMBER", [XGFX_PARAM_COLOR] = "#RRGGBB",
        [XGFX_PARAM_TEXT] = "TEXT", [XGFX_PARAM_FILE] = "FILE",    [XGFX_PARAM_SIZE] = "WxH",
    };
    if (param->type == XGFX_PARAM_VECTOR)
        return vectors[xgfx_param_floats(param) - 2];
    const char *range = range_of(param, text);
    return range[0] ? range : forms[param->type];
}

/* Prints the words from `column` on, and breaks lines back to `indent`. */
static void print_wrapped(const char *text, int column, int indent)
{
    if (column >= indent && column > 0) {
        putchar('\n');
        column = 0;
    }
    printf("%*s", indent - column, "");
    for (column = indent; *text; text += strspn(text, " ")) {
        const int length = (int)strcspn(text, " ");
        if (column > indent && column + 1 + length > PAGE_WIDTH)
            column = printf("\n%*s", indent, "") - 1;
        column += printf("%s%.*s", column > indent ? " " : "", length, text);
        text += length;
    }
    putchar('\n');
}

/* Without `defaults` these are the shared flags, whose switches go without a value. */
static void print_flags(const xgfx_param *table, const void *defaults)
{
    char form[RANGE_SIZE], value[XGFX_VALUE_SIZE], line[2 * XGFX_VALUE_SIZE];
    for (xgfx_field field = xgfx_fields(table); xgfx_field_next_row(&field);) {
        const xgfx_param *param = field.param;
        if (param->type == XGFX_PARAM_GROUP) {
            printf(" %s\n", param->label ? param->label : "");
            continue;
        }
        const bool alone = !defaults && param->type == XGFX_PARAM_BOOL && !param->initial;
        const int column = printf("  --%s%s%s", field.name, alone ? "" : "=", alone ? "" : form_of(param, form));
        const char *initial = defaults ? xgfx_field_format(&field, defaults, value) : "";
        const char *unit = param->unit && strcmp(initial, "auto") != 0 ? param->unit : "";
        snprintf(line, sizeof line, initial[0] ? "%s (default %s%s%s)" : "%s", param->help ? param->help : field.name,
                 initial, unit[0] && strcmp(unit, "°") != 0 ? " " : "", unit);
        print_wrapped(line, column, HELP_COLUMN);
    }
}

static void print_labs(const xgfx_options *options)
{
    printf("\nLabs (the first is the default; %s LAB --help lists its parameters):\n", options->program);
    for (const xgfx_app_desc *const *lab = options->labs; *lab; lab++)
        print_wrapped((*lab)->title ? (*lab)->title : "", printf("  %s", (*lab)->name), HELP_COLUMN);
}

void xgfx_print_help(const xgfx_options *options, const xgfx_document *defaults)
{
    const xgfx_app_desc *lab = defaults->lab;
    const bool overview = options->labs[1] && !options->named_lab;
    printf("Usage: %s", options->program);
    if (lab->name)
        printf(options->named_lab ? " %s" : " [LAB]", lab->name);
    printf("%s [--NAME=VALUE]...\n", overview || lab->load ? " [FILE]" : "");
    if (lab->help && !overview) {
        putchar('\n');
        print_wrapped(lab->help, 0, 0);
    }
    puts("\nOptions:");
    print_flags(xgfx_setup_params, NULL);
    print_flags(xgfx_option_params, NULL);
    if (overview) {
        print_labs(options);
    } else if (lab->params) {
        printf("\nParameters%s%s:\n", lab->name ? " of " : "", lab->name ? lab->name : "");
        print_flags(lab->params, defaults->values);
    }
    puts("\nExit status: 0 done, 1 a file or the display failed, 2 wrong usage.");
}

void xgfx_print_list(const xgfx_options *options, const xgfx_document *defaults)
{
    if (!options->named_lab && defaults->lab->name) {
        for (const xgfx_app_desc *const *lab = options->labs; *lab; lab++)
            puts((*lab)->name);
        return;
    }
    const xgfx_param *table = defaults->lab->params;
    char range[RANGE_SIZE], value[XGFX_VALUE_SIZE];
    for (xgfx_field field = xgfx_fields(table); xgfx_field_next(&field);)
        printf("%s\t%s\t%s\t%s\n", field.name, type_names[field.param->type],
               xgfx_field_format(&field, defaults->values, value), range_of(field.param, range));
}
