/* Every lab, from its table alone: each choice, each number at its extremes, seeded mixtures, and seeded drags. A lab
 * may refuse what it is given, with a message, but must otherwise draw its whole picture and nothing else. It is most
 * useful under sanitizers. With a lab's name as the argument it tries that lab, and prints each command line first. */
#include <time.h>

#include "demos/labs.h"
#include "tests/labs/session.h"
#include "xgfx/param/field.h"

enum { WIDTH = 150, HEIGHT = 110, MIXTURES = 16, DRAGS = 12, MOST_FLAGS = 256 };

/* At this scale the small picture is laid out as one of 600 by 440. */
static const float usual_scale = 0.25F;

/* Slow pictures are cancelled, as a user would, after this much of the processor's time. Either outcome is right. A
 * report cannot be cancelled, so that of a lab whose first picture takes longer than `slow` is left to its own tests.
 */
static const clock_t patience = CLOCKS_PER_SEC / 40, slow = CLOCKS_PER_SEC / 2;

static bool verbose;

struct trial {
    struct session session;
    void *defaults;
    xgfx_random random;
    xgfx_monitor monitor;
    clock_t deadline;
};

static bool is_patient(void *user, float fraction)
{
    (void)fraction;
    return clock() < ((const struct trial *)user)->deadline;
}

/* The flags that differ from the defaults, after "xgfx LAB", up to a NULL. Valid until the next call. */
static char **command_line(const struct trial *trial, char *last)
{
    static char flags[MOST_FLAGS][XGFX_NAME_SIZE + XGFX_VALUE_SIZE + 4], *words[MOST_FLAGS + 2];
    const struct session *session = &trial->session;
    int count = 0;
    snprintf(flags[count++], sizeof *flags, "xgfx");
    snprintf(flags[count++], sizeof *flags, "%s", session->lab->name);
    for (xgfx_field field = xgfx_fields(session->lab->params); xgfx_field_next(&field) && count < MOST_FLAGS;)
        if (!xgfx_field_equal(&field, session->values, trial->defaults))
            snprintf(flags[count++], sizeof *flags, "--%s=%s", field.name, session_get(session, field.name));
    for (int i = 0; i < count; i++)
        words[i] = flags[i];
    words[count] = last;
    words[count + 1] = NULL;
    return words;
}

static void print_command(const struct trial *trial)
{
    const struct session *session = &trial->session;
    for (char **word = command_line(trial, NULL); *word; word++)
        fprintf(stderr, "'%s' ", *word);
    fprintf(stderr, "--size=%dx%d --scale=%g%s\n", session->width, session->height, session->frame.scale,
            session->frame.bare ? " --bare" : "");
}

static void draw(struct trial *trial, bool is_first)
{
    if (verbose)
        print_command(trial);
    trial->deadline = clock() + (is_first ? slow : patience);
    const xgfx_status status = session_draw(&trial->session);
    const bool refused = status == XGFX_ERROR_USAGE || status == XGFX_ERROR_LIMIT || status == XGFX_ERROR_UNSUPPORTED;
    if (status == XGFX_OK || status == XGFX_ERROR_CANCELLED ||
        (!is_first && refused && trial->session.frame.error.message[0]))
        return;
    print_command(trial);
    fail_msg("%s", trial->session.frame.error.message);
}

static void reset(struct trial *trial)
{
    memcpy(trial->session.values, trial->defaults, trial->session.lab->user_size);
}

/* Without a range, numbers go as far as a user might type. */
static float extreme(const xgfx_param *param, bool high)
{
    if (xgfx_param_has_range(param))
        return high ? param->max : param->min;
    return param->type == XGFX_PARAM_COLOR ? (float)high : high ? 1e9F : -1e9F;
}

static float random_number(const xgfx_param *param, xgfx_random *random)
{
    const int kind = xgfx_random_int(random, 0, 9);
    const bool slides = param->slider_min < param->slider_max;
    const float low = slides ? param->slider_min : extreme(param, false),
                high = slides ? param->slider_max : extreme(param, true);
    if (kind < 2)
        return extreme(param, kind);
    if (!slides && high - low > 1000 && low <= 0) /* a coordinate, for which small whole numbers are the awkward ones */
        return (float)xgfx_random_int(random, low < 0 ? -2 : 0, 6);
    return xgfx_random_float(random, low, high);
}

/* Ends by setting it as text, so that `resets` applies. */
static void set_numbers(struct trial *trial, const xgfx_field *field, const float numbers[4])
{
    const xgfx_param *param = field->param;
    void *value = xgfx_field_in(field, trial->session.values);
    if (param->type == XGFX_PARAM_BOOL)
        *(bool *)value = numbers[0] > 0;
    else if (param->type == XGFX_PARAM_INT || param->type == XGFX_PARAM_CHOICE)
        *(int *)value = (int)numbers[0];
    else
        memcpy(value, numbers, xgfx_param_floats(param) * sizeof *numbers);
    xgfx_field_limit(field, trial->session.values);
    session_set(&trial->session, field->name, session_get(&trial->session, field->name));
}

static bool is_switch(const xgfx_param *param)
{
    return param->type == XGFX_PARAM_BOOL || param->type == XGFX_PARAM_CHOICE;
}

/* How many values are tried one by one: none for text and files. */
static int value_count(const xgfx_param *param)
{
    if (param->type == XGFX_PARAM_CHOICE)
        return xgfx_names_count(param->choices);
    if (param->type == XGFX_PARAM_VECTOR)
        return 3; /* the lowest, the highest, and zero */
    return is_switch(param) || param->type == XGFX_PARAM_INT || xgfx_param_floats(param) ? 2 : 0;
}

static void set_value(struct trial *trial, const xgfx_field *field, int index)
{
    const float number = is_switch(field->param) ? (float)index : index < 2 ? extreme(field->param, index) : 0;
    set_numbers(trial, field, (const float[]){number, number, number, number});
}

/* Gives every switch a random value, and with `numbers` a third of the rest. */
static void mix(struct trial *trial, bool numbers)
{
    reset(trial);
    for (xgfx_field field = xgfx_fields(trial->session.lab->params); xgfx_field_next(&field);) {
        if (is_switch(field.param)) {
            set_value(trial, &field, xgfx_random_int(&trial->random, 0, value_count(field.param) - 1));
        } else if (numbers && value_count(field.param) > 0 && xgfx_random_int(&trial->random, 0, 2) == 0) {
            float values[4];
            for (int i = 0; i < 4; i++)
                values[i] = random_number(field.param, &trial->random);
            set_numbers(trial, &field, values);
        }
    }
}

/* Looks for switches under which the parameter has an effect. */
static void reveal(struct trial *trial, const xgfx_field *field)
{
    reset(trial);
    for (int i = 0; i < 200 && !xgfx_field_is_visible(field, session_view(&trial->session).shown); i++)
        mix(trial, false);
}

static void try_each_value(struct trial *trial)
{
    for (xgfx_field field = xgfx_fields(trial->session.lab->params); xgfx_field_next(&field);) {
        if (value_count(field.param) > 0)
            reveal(trial, &field);
        for (int i = 0; i < value_count(field.param); i++) {
            set_value(trial, &field, i);
            draw(trial, false);
        }
    }
}

/* Also in a bare picture, a draft, the layout for small canvases, and canvases with no room at all. */
static void try_mixtures(struct trial *trial)
{
    struct session *session = &trial->session;
    for (int round = 0; round < MIXTURES; round++) {
        mix(trial, round % 4 != 0);
        session->frame.bare = round % 5 == 1;
        session->frame.moving = round % 3 == 1;
        session->frame.scale = round % 2 ? usual_scale : round % 8 ? 0.4F : 2;
        session->width = round % 8 == 4 ? 1 : WIDTH;
        session->height = round % 16 == 8 ? 1 : round % 2 ? HEIGHT : 170;
        draw(trial, false);
    }
    session->frame.bare = session->frame.moving = false;
    session->frame.scale = usual_scale;
    session->width = WIDTH;
    session->height = HEIGHT;
}

/* Whatever they do to the parameters must be something that the command line can say. */
static void try_drags(struct trial *trial)
{
    struct session *session = &trial->session;
    xgfx_random *random = &trial->random;
    for (int round = 0; session->lab->input && round < DRAGS; round++) {
        mix(trial, false);
        draw(trial, false);
        bool taken = false;
        for (int i = 0; i < 200 && !taken; i++) {
            xgfx_event press = {.x = xgfx_random_int(random, 0, WIDTH - 1),
                                .modifiers = round % 4 == 3 ? XGFX_MODIFIER_SHIFT : 0,
                                .clicks = 1 + (round % 6 == 5)};
            press.y = xgfx_random_int(random, 0, round % 3 ? HEIGHT * 7 / 8 : HEIGHT - 1);
            const int x = xgfx_random_int(random, -WIDTH, 2 * WIDTH);
            trial->deadline = clock() + patience;
            taken = session_drag(session, press, x, xgfx_random_int(random, -HEIGHT, 2 * HEIGHT));
        }
        for (xgfx_field field = xgfx_fields(session->lab->params); xgfx_field_next(&field);)
            session_set(session, field.name, session_get(session, field.name));
    }
}

/* For each value of the first choice, which picks the view or the algorithm. */
static void try_reports(struct trial *trial)
{
    xgfx_field field = xgfx_fields(trial->session.lab->params);
    while (xgfx_field_next(&field) && field.param->type != XGFX_PARAM_CHOICE)
        continue;
    for (int i = 0;
         trial->session.lab->report && field.param->type == XGFX_PARAM_CHOICE && i < value_count(field.param); i++) {
        const char *output;
        reset(trial);
        set_value(trial, &field, i);
        const int status = run_command(command_line(trial, "--report"), &output);
        if (status != 0 || strstr(output, "=nan") || strstr(output, ",nan") || strstr(output, "-nan")) {
            print_command(trial);
            fail_msg("its report is: %s", output);
        }
    }
}

static void try_lab(void **state)
{
    const xgfx_app_desc *lab = *state;
    struct trial trial = {
        session_open(lab, WIDTH, HEIGHT), malloc(lab->user_size), {1}, {.progress = is_patient, .user = &trial}, 0};
    assert_non_null(trial.defaults);
    assert_true(lab->title && lab->help);
    memcpy(trial.defaults, trial.session.values, lab->user_size);
    trial.session.frame.scale = usual_scale;
    trial.session.frame.options.monitor = &trial.monitor;
    draw(&trial, true);
    if (trial.session.frame.error.status == XGFX_OK)
        try_reports(&trial);
    try_each_value(&trial);
    try_mixtures(&trial);
    try_drags(&trial);
    session_close(&trial.session);
    free(trial.defaults);
}

int main(int argc, char **argv)
{
    struct CMUnitTest tests[64];
    size_t count = 0;
    verbose = argc > 1;
    for (const xgfx_app_desc *const *lab = all_labs; *lab && count < XGFX_COUNT(tests); lab++)
        if (!verbose || strcmp(argv[1], (*lab)->name) == 0)
            tests[count++] = (struct CMUnitTest){(*lab)->name, try_lab, .initial_state = (void *)*lab};
    return count == 0 || _cmocka_run_group_tests("labs", tests, count, NULL, NULL);
}
