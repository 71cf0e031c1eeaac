#include "widgets/app/options.h"

#include <unistd.h>

#include "xgfx/base/limits.h"
#include "xgfx/base/path.h"

const xgfx_param xgfx_option_params[] = {
    XGFX_FILE(xgfx_options, output, .help = "Write the canvas as .png or .ppm, with no display; also -o FILE"),
    XGFX_VECTOR(xgfx_options, region, .help = "x,y,w,h: write only this part of the canvas"),
    XGFX_BOOL(xgfx_options, report, .help = "Print the lab's numbers, with no display"),
    XGFX_INT(xgfx_options, benchmark, .min = 1, .max = 100000, .help = "Time that many frames, with no display"),
    XGFX_FILE(xgfx_options, preset, .help = "Start from a preset, or from a PNG that this program wrote"),
    XGFX_FILE(xgfx_options, save_preset, .help = "Write a preset, with no display"),
    XGFX_BOOL(xgfx_options, panel, .initial = "on", .help = "With off, the window is the canvas alone"),
    XGFX_CHOICE(xgfx_options, theme, .choices = "dark|light", .help = "Colours of the window"),
    XGFX_BOOL(xgfx_options, watch, .help = "Load the file again whenever it changes"),
    XGFX_BOOL(xgfx_options, print_changes, .help = "Print name=value whenever a parameter is changed"),
    XGFX_TEXT(xgfx_options, display, .help = "X server, in place of $DISPLAY"),
    XGFX_CHOICE(xgfx_options, shm, .choices = "auto|off", .help = "Shared memory with the X server"),
    XGFX_INT(xgfx_options, threads, .min = 0, .max = XGFX_MAX_THREADS, .help = "Threads that draw; 0 for all cores"),
    XGFX_BOOL(xgfx_options, list, .help = "List the labs, or the parameters of one"),
    XGFX_BOOL(xgfx_options, help, .help = "Show this text"),
    XGFX_BOOL(xgfx_options, version, .help = "Show the version"),
    {0},
};

/* One argument: a flag, or, with no name, a LAB or a FILE. */
typedef struct argument {
    char **rest, **end;
    bool flags_ended; /* by "--" */

    const char *word;
    char name[2 * XGFX_NAME_SIZE];
    const char *value; /* NULL for a flag without one */
} argument;

static argument arguments(int argc, char **argv)
{
    return (argument){.rest = argv + (argc > 0), .end = argv + argc};
}

static bool next_argument(argument *next)
{
    if (next->rest < next->end && !next->flags_ended && strcmp(*next->rest, "--") == 0) {
        next->flags_ended = true;
        next->rest++;
    }
    if (next->rest == next->end)
        return false;
    const char *word = next->word = *next->rest++;
    next->name[0] = '\0';
    next->value = NULL;
    if (next->flags_ended || word[0] != '-')
        return true;
    if (strcmp(word, "-o") == 0) {
        word = "--output";
        next->value = next->rest < next->end ? *next->rest++ : NULL;
    } else if (strcmp(word, "-h") == 0) {
        word = "--help";
    } else if (strchr(word, '=')) {
        next->value = strchr(word, '=') + 1;
    }
    word += word[1] == '-' && word[2] != '=' ? 2 : 0;
    snprintf(next->name, sizeof next->name, "%.*s", (int)strcspn(word, "="), word);
    return true;
}

static bool has_row(const xgfx_param *table, const char *name)
{
    xgfx_field field;
    return xgfx_field_find(&field, table, name);
}

/* Ignores a flag that is not in the table. A switch without a value is turned on. */
static bool apply_flag(const xgfx_param *table, void *values, const argument *flag, xgfx_error *error)
{
    xgfx_field field;
    if (!xgfx_field_find(&field, table, flag->name))
        return true;
    const bool is_file = field.param->type == XGFX_PARAM_FILE;
    const bool no_file = is_file && table == xgfx_option_params && flag->value && !flag->value[0];
    if (no_file || (!flag->value && field.param->type != XGFX_PARAM_BOOL))
        return XGFX_FAIL(error, XGFX_ERROR_USAGE, "--%s needs a value: --%s=%s", flag->name, flag->name,
                         is_file ? "FILE" : "VALUE");
    return xgfx_params_set(table, values, flag->name, flag->value ? flag->value : "on", error) ||
           XGFX_FAIL(error, XGFX_ERROR_USAGE, "--%s", error->message);
}

static bool refuse_flag(const xgfx_app_desc *lab, const argument *flag, xgfx_error *error)
{
    xgfx_nearest nearest = {.wanted = flag->name + strspn(flag->name, "-")};
    xgfx_fields_offer(lab->params, &nearest);
    xgfx_fields_offer(xgfx_setup_params, &nearest);
    xgfx_fields_offer(xgfx_option_params, &nearest);
    const int length = (int)strcspn(flag->word, "=");
    if (xgfx_nearest_is_likely(&nearest))
        return XGFX_FAIL(error, XGFX_ERROR_USAGE, "unknown flag %.*s; did you mean --%s?", length, flag->word,
                         nearest.name);
    return XGFX_FAIL(error, XGFX_ERROR_USAGE, "unknown flag %.*s; the nearest is --%s, and --help lists them all",
                     length, flag->word, nearest.name);
}

/* A word that names no file, and does not look like a path, was meant to be a lab. */
static bool check_file_word(const xgfx_options *options, const char *word, xgfx_error *error)
{
    if (!word[0] || strlen(word) >= XGFX_VALUE_SIZE)
        return XGFX_FAIL(error, XGFX_ERROR_USAGE, "a file name is %s", word[0] ? "too long" : "empty");
    if (!options->labs[0]->name || strpbrk(word, "./") || access(word, F_OK) == 0)
        return true;
    xgfx_nearest nearest = {.wanted = word};
    for (const xgfx_app_desc *const *lab = options->labs; *lab; lab++)
        xgfx_nearest_offer(&nearest, (*lab)->name);
    if (xgfx_nearest_is_likely(&nearest))
        return XGFX_FAIL(error, XGFX_ERROR_USAGE, "no lab or file '%s'; did you mean %s?", word, nearest.name);
    return XGFX_FAIL(error, XGFX_ERROR_USAGE, "no lab or file '%s'; --list shows the labs", word);
}

static bool take_word(xgfx_options *options, const argument *word, const char **file, xgfx_error *error)
{
    const xgfx_app_desc *lab = word->flags_ended ? NULL : xgfx_lab_find(options->labs, word->word);
    if (lab && !options->named_lab) {
        options->named_lab = lab;
        return true;
    }
    if (!check_file_word(options, word->word, error))
        return false;
    if (xgfx_path_has_extension(word->word, XGFX_PRESET_EXTENSION))
        return xgfx_params_set(xgfx_option_params, options, "preset", word->word, error);
    if (*file)
        return XGFX_FAIL(error, XGFX_ERROR_USAGE, "one file at a time, not both %s and %s", *file, word->word);
    *file = word->word;
    return true;
}

static bool check_lab(const xgfx_app_desc *lab, bool needs_name, xgfx_error *error)
{
    if (!lab->draw || (needs_name && !lab->name))
        return XGFX_FAIL(error, XGFX_ERROR_USAGE, "a lab has no %s", lab->draw ? "name" : "draw function");
    if ((lab->resolve || lab->user_size) && (!lab->user_size || lab->user_size < xgfx_fields_extent(lab->params)))
        return XGFX_FAIL(error, XGFX_ERROR_USAGE, "user_size must be the size of the struct of parameters");
    for (xgfx_field field = xgfx_fields(lab->params); xgfx_field_next(&field);)
        if (has_row(xgfx_option_params, field.name) || has_row(xgfx_setup_params, field.name) ||
            xgfx_names_find("lab|input|saved-in", field.name) >= 0)
            return XGFX_FAIL(error, XGFX_ERROR_USAGE, "parameter table: the name %s is reserved", field.name);
    return true;
}

static bool start_document(const xgfx_options *options, xgfx_document *document, xgfx_error *error)
{
    const xgfx_app_desc *lab = options->named_lab ? options->named_lab : options->labs[0];
    if (!options->preset[0] || options->help || options->list || options->version)
        return xgfx_document_create(document, lab, error);
    if (!xgfx_document_read(document, options->labs, lab, options->preset, error))
        return false;
    if (options->named_lab && document->lab != lab)
        return XGFX_FAIL(error, XGFX_ERROR_USAGE, "%s: the preset is for %s, not %s", options->preset,
                         document->lab->name, lab->name);
    if (!xgfx_options_need_no_display(options))
        document->setup.scale = NAN; /* it suited the screen that the preset was saved on */
    return true;
}

static bool finish_document(xgfx_options *options, xgfx_document *document, argument next, const char *file,
                            xgfx_error *error)
{
    const xgfx_app_desc *lab = document->lab;
    while (next_argument(&next)) {
        if (!next.name[0] || has_row(xgfx_option_params, next.name))
            continue;
        if (!has_row(xgfx_setup_params, next.name) && !has_row(lab->params, next.name))
            return refuse_flag(lab, &next, error);
        if (!apply_flag(xgfx_setup_params, &document->setup, &next, error) ||
            !apply_flag(lab->params, document->values, &next, error))
            return false;
        xgfx_field field;
        options->report |= xgfx_field_find(&field, lab->params, next.name) && field.param->reports;
    }
    if (file && !lab->load)
        return XGFX_FAIL(error, XGFX_ERROR_USAGE, "%s: %s takes no file", file, lab->name ? lab->name : "this program");
    if (file)
        snprintf(document->input, sizeof document->input, "%s", file);
    return true;
}

static bool check_output(const xgfx_app_desc *lab, const char *path, xgfx_error *error)
{
    const char *others = lab->export_extensions;
    return xgfx_path_has_extension(path, "png|ppm") || xgfx_lab_exports(lab, path) ||
           XGFX_FAIL(error, XGFX_ERROR_USAGE, "%s: a picture's name must end in .png or .ppm%s%s", path,
                     others ? ", and an export's in ." : "", others ? others : "");
}

bool xgfx_options_parse(xgfx_options *options, xgfx_document *document, const xgfx_app_desc *const *labs, int argc,
                        char **argv, xgfx_error *error)
{
    const char *invoked = argc > 0 ? argv[0] : "xgfx", *file = NULL;
    *options = (xgfx_options){.labs = labs, .invoked = invoked, .program = xgfx_path_name(invoked), .panel = true};
    document->values = NULL;
    if (!labs[0])
        return XGFX_FAIL(error, XGFX_ERROR_USAGE, "there is no lab to run");
    for (const xgfx_app_desc *const *lab = labs; *lab; lab++)
        if (!check_lab(*lab, labs[1] != NULL, error))
            return false;

    /* The lab's own flags wait for a second pass: the lab or its preset may come last. */
    xgfx_error stray = {0};
    for (argument next = arguments(argc, argv); next_argument(&next);)
        if (!next.name[0])
            take_word(options, &next, &file, &stray);
        else if (!apply_flag(xgfx_option_params, options, &next, error))
            return false;
    if (!start_document(options, document, error))
        return false;

    /* In "--fov 30" the flag is at fault, not the stray word. */
    const bool informing = options->help || options->list || options->version;
    if (!informing && !finish_document(options, document, arguments(argc, argv), file, error))
        return false;
    if (stray.status != XGFX_OK)
        return XGFX_FAIL(error, stray.status, "%s", stray.message);
    if (!options->output[0] && xgfx_options_have_region(options))
        return XGFX_FAIL(error, XGFX_ERROR_USAGE, "--region needs -o FILE");
    return !options->output[0] || check_output(document->lab, options->output, error);
}
