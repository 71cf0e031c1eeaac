#include "tests/app/labs.h"

#include <stdlib.h>
#include <string.h>
#include <time.h>

#include "xgfx/io/io.h"

lab_record record;

struct place {
    float x;
};

struct dots {
    int level;
    struct place place;
    float y;
    int mode;
    bool detail;
    char caption[200];
};

static bool is_fancy(const void *values)
{
    return ((const struct dots *)values)->mode == 1;
}

static bool check_caption(const char *text, xgfx_error *error)
{
    return !strchr(text, '%') || XGFX_FAIL(error, XGFX_ERROR_USAGE, "no percentages");
}

static const xgfx_param place_params[] = {
    XGFX_FLOAT(struct place, x, .automatic = true, .min = 0, .max = 255, .resets = "y",
               .help = "Ten times the subject"),
    {0},
};

static const xgfx_param dots_params[] = {
    XGFX_INT(struct dots, level, .initial = "100", .min = 0, .max = 255, .unit = "steps", .help = "Green"),
    XGFX_FLOAT(struct dots, y, .automatic = true, .min = 0, .max = 255, .pins = "x"),
    XGFX_TABLE(struct dots, place, .table = place_params),
    XGFX_CHOICE(struct dots, mode, .choices = "simple|fancy|broken"),
    XGFX_TEXT(struct dots, caption, .check = check_caption),
    XGFX_GROUP(.label = "Extras"),
    XGFX_BOOL(struct dots, detail, .visible = is_fancy),
    {0},
};

static const xgfx_param second_params[] = {
    XGFX_INT(struct dots, level, .initial = "7", .min = 0, .max = 255),
    XGFX_FLOAT(struct dots, y, .automatic = true),
    XGFX_TABLE(struct dots, place, .table = place_params),
    {0},
};

static bool pause_unless_cancelled(const xgfx_monitor *monitor, xgfx_error *error)
{
    nanosleep(&(struct timespec){.tv_nsec = 1000000}, NULL);
    const bool going_on = xgfx_monitor_progress(monitor, 0.5F, error);
    record.cancelled += !going_on;
    return going_on;
}

static void *load(const char *path, const xgfx_monitor *monitor, xgfx_error *error)
{
    record.loads++;
    char *text = path ? xgfx_text_load(path, error) : strdup("1");
    if (!text)
        return NULL;
    const bool endless = strcmp(text, "endless") == 0;
    const int number = (int)strtol(text, NULL, 10);
    free(text);
    while (endless)
        if (!pause_unless_cancelled(monitor, error))
            return NULL;
    int *subject = number > 0 ? malloc(sizeof *subject) : NULL;
    if (!subject) {
        xgfx_error_set(error, XGFX_ERROR_FORMAT, "%s:1: not a number", path);
        return NULL;
    }
    if (number == 13)
        xgfx_monitor_warn(monitor, "%s is unlucky", path);
    *subject = number;
    record.subjects++;
    return subject;
}

static void release(void *subject)
{
    record.subjects--;
    free(subject);
}

static const char *extensions(void)
{
    return "num";
}

static void resolve(void *shown, const void *subject, int width, int height)
{
    (void)width;
    (void)height;
    struct dots *dots = shown;
    if (isnan(dots->place.x))
        dots->place.x = 10 * (float)*(const int *)subject;
    if (isnan(dots->y))
        dots->y = 0;
}

static xgfx_pixel pack(int red, int green, int blue)
{
    return 0xff000000U | (xgfx_pixel)(red << 16 | green << 8 | blue);
}

static void draw(xgfx_frame *frame, void *user)
{
    const struct dots *dots = user;
    record.frames++;
    while (record.held)
        if (!pause_unless_cancelled(frame->options.monitor, &frame->error))
            return;
    if (dots->mode == 2)
        xgfx_error_set(&frame->error, XGFX_ERROR_SYSTEM, "cannot draw that");
    *(int *)frame->memo = (int)dots->place.x;
    const xgfx_image *image = &frame->image;
    xgfx_image_fill(image, pack(frame->subject ? *(int *)frame->subject : 0, dots->level, (int)dots->place.x));
    xgfx_image_row(image, image->height - 1)[image->width - 1] =
        pack(frame->moving, (int)frame->turn, frame->options.threads);
}

static void draw_with_preview(xgfx_frame *frame, void *user)
{
    xgfx_image_fill(&frame->image, pack(255, 255, 255));
    xgfx_frame_show(frame);
    draw(frame, user);
}

static bool input(const xgfx_event *event, const xgfx_view *view, void *user)
{
    struct dots *dots = user;
    if (event->type == XGFX_EVENT_MOTION && event->buttons)
        dots->place.x = ((const struct dots *)view->at_press)->place.x + (float)(event->x - event->press_x);
    else if (event->type == XGFX_EVENT_MOTION && event->modifiers == XGFX_MODIFIER_ALT)
        dots->level = event->x;
    else if (event->type == XGFX_EVENT_KEY_DOWN && event->key == 'y')
        dots->level = event->y;
    else if (event->type == XGFX_EVENT_WHEEL)
        dots->level += event->wheel_y;
    else if (event->type == XGFX_EVENT_KEY_DOWN && event->key == '.')
        dots->level = *(const int *)view->memo;
    else
        return event->type == XGFX_EVENT_PRESS;
    return true;
}

static void set_level(const xgfx_view *view, int level, void *user)
{
    (void)view;
    ((struct dots *)user)->level = level;
}

static void report(xgfx_report *lines, xgfx_frame *frame, const void *shown)
{
    const double figures[] = {*(const int *)frame->subject, ((const struct dots *)shown)->place.x, 12345678,
                              4500000.125001};
    xgfx_report_numbers(lines, "figures", figures, 4);
    xgfx_report_text(lines, "caption", ((const struct dots *)shown)->caption);
    if (((const struct dots *)shown)->mode == 2)
        xgfx_error_set(&frame->error, XGFX_ERROR_LIMIT, "cannot count that");
}

static void export_caption(const char *path, xgfx_frame *frame, const void *shown)
{
    while (record.held)
        if (!pause_unless_cancelled(frame->options.monitor, &frame->error))
            return;
    xgfx_text_save(((const struct dots *)shown)->caption, path, &frame->error);
}

static void bare_size(const void *subject, int *width, int *height)
{
    *width = *height = *(const int *)subject;
}

static bool tick(double seconds, const xgfx_view *view, void *user)
{
    (void)view;
    (void)seconds;
    return ++((struct dots *)user)->level < 12;
}

#define DOTS_ON_A_FILE \
    .user_size = sizeof(struct dots), .load = load, .release = release, .extensions = extensions, .resolve = resolve

const xgfx_app_desc *const test_labs[] = {
    &(xgfx_app_desc){
        "dots", "Dots", "Drag sideways.", "Left drag\tChange x\n", dots_params, DOTS_ON_A_FILE, .draw = draw,
        .input = input, .report = report, .bare_size = bare_size, .export_extensions = "txt",
        .export_file = export_caption,
        .commands = (const xgfx_command[]){{.label = "Brightest", .key = '9', .run = set_level, .argument = 999}, {0}}},
    &(xgfx_app_desc){"second", "Second", .params = second_params, DOTS_ON_A_FILE, .draw = draw_with_preview},
    &(xgfx_app_desc){"clock", "Clock", .params = (const xgfx_param[]){XGFX_INT(struct dots, level, .max = 255), {0}},
                     .user = &(struct dots){0}, .draw = draw, .animate = tick},
    NULL,
};
