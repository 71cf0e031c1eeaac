/* A run without a display: -o, --report, --benchmark and --save-preset. */
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "widgets/app/options.h"
#include "widgets/app/report.h"
#include "xgfx/base/clock.h"
#include "xgfx/io/io.h"

typedef struct batch_run {
    const xgfx_options *options;
    xgfx_document *document;
    xgfx_monitor monitor;
    void *subject, *shown;
    xgfx_font *font;
    void *memo;
    xgfx_image image;
    xgfx_rect region;
    char *lines;          /* to print once nothing can fail any more */
    double next_progress; /* when it may be shown again */
    bool shows_progress;
} batch_run;

/* Work that takes over a second keeps one line on the terminal up to date. */
static bool show_progress(void *user, float fraction)
{
    batch_run *batch = user;
    const double now = xgfx_seconds();
    if (now >= batch->next_progress) {
        fprintf(stderr, "\r%s: %3.0f%%", batch->options->program, 100.0 * fraction);
        batch->next_progress = now + 0.1;
        batch->shows_progress = true;
    }
    return true;
}

static void erase_progress(batch_run *batch)
{
    if (batch->shows_progress)
        fprintf(stderr, "\r%*s\r", (int)strlen(batch->options->program) + 6, "");
    batch->shows_progress = false;
}

static void warn(void *user, const char *message)
{
    erase_progress(user);
    xgfx_print_warning(((const batch_run *)user)->options->program, message);
}

/* The parameters in effect, as the lab's functions get them. */
static void *resolve(const batch_run *batch)
{
    const int *size = batch->document->setup.size;
    xgfx_document_resolve(batch->document, batch->shown, batch->subject, size[0], size[1]);
    return xgfx_document_for_lab(batch->document, batch->shown);
}

static xgfx_frame frame_of(const batch_run *batch, xgfx_image image)
{
    xgfx_frame frame = xgfx_document_frame(batch->document, batch->options->threads);
    frame.image = image;
    frame.subject = batch->subject;
    frame.font = batch->font;
    frame.memo = memset(batch->memo, 0, XGFX_MEMO_SIZE);
    frame.options.monitor = &batch->monitor;
    frame.options.region = batch->region;
    return frame;
}

static xgfx_frame frame_without_pixels(const batch_run *batch)
{
    const int *size = batch->document->setup.size;
    return frame_of(batch, (xgfx_image){.width = size[0], .height = size[1]});
}

static bool succeeded(const xgfx_frame *frame, xgfx_error *error)
{
    return frame->error.status == XGFX_OK || XGFX_FAIL(error, frame->error.status, "%s", frame->error.message);
}

static bool draw(const batch_run *batch, int turn, xgfx_error *error)
{
    xgfx_frame frame = frame_of(batch, batch->image);
    frame.turn = (float)turn;
    batch->document->lab->draw(&frame, resolve(batch));
    return succeeded(&frame, error);
}

static int compare_times(const void *a, const void *b)
{
    const double first = *(const double *)a, second = *(const double *)b;
    return (first > second) - (first < second);
}

static bool time_frames(const batch_run *batch, double *median, xgfx_error *error)
{
    const int count = batch->options->benchmark;
    double *times = calloc((size_t)count, sizeof *times);
    if (!times)
        return XGFX_FAIL_MEMORY(error);
    bool drawn = true;
    for (int i = 0; drawn && i < count; i++) {
        const double start = xgfx_seconds();
        drawn = draw(batch, i, error);
        times[i] = xgfx_seconds() - start;
    }
    qsort(times, (size_t)count, sizeof *times, compare_times);
    *median = (times[(count - 1) / 2] + times[count / 2]) / 2;
    free(times);
    return drawn;
}

static bool is_whole_span(float start, float length, int size)
{
    return start >= 0 && length >= 1 && start + length <= (float)size && start == floorf(start) &&
           length == floorf(length);
}

static bool choose_region(batch_run *batch, xgfx_error *error)
{
    const xgfx_vec4 asked = batch->options->region;
    const int *size = batch->document->setup.size;
    if (!xgfx_options_have_region(batch->options))
        return true;
    if (!is_whole_span(asked.x, asked.z, size[0]) || !is_whole_span(asked.y, asked.w, size[1]))
        return XGFX_FAIL(error, XGFX_ERROR_USAGE,
                         "--region must be x,y,w,h in whole pixels, inside the canvas of %dx%d", size[0], size[1]);
    batch->region = (xgfx_rect){(int)asked.x, (int)asked.y, (int)asked.z, (int)asked.w};
    return true;
}

static bool prepare(batch_run *batch, xgfx_error *error)
{
    xgfx_document *document = batch->document;
    const xgfx_app_desc *lab = document->lab;
    if (lab->load) {
        batch->subject = lab->load(document->input[0] ? document->input : NULL, &batch->monitor, error);
        if (!batch->subject)
            return false;
    }
    int *size = document->setup.size;
    if (size[0] == 0) {
        size[0] = XGFX_DEFAULT_WIDTH;
        size[1] = XGFX_DEFAULT_HEIGHT;
        if (document->setup.bare && lab->bare_size)
            lab->bare_size(batch->subject, &size[0], &size[1]);
    }
    batch->shown = calloc(1, xgfx_lab_values_size(lab));
    batch->font = xgfx_font_create(xgfx_document_frame(document, 0).scale, NULL);
    batch->memo = malloc(XGFX_MEMO_SIZE);
    return (batch->shown && batch->font && batch->memo) || XGFX_FAIL_MEMORY(error);
}

static bool collect_lines(batch_run *batch, double median, xgfx_error *error)
{
    const xgfx_document *document = batch->document;
    xgfx_report report;
    if (!xgfx_text_buffer_open(&report.lines, error))
        return false;
    xgfx_frame frame = frame_without_pixels(batch);
    if (batch->options->report && document->lab->report)
        document->lab->report(&report, &frame, resolve(batch));
    if (batch->options->benchmark)
        xgfx_report_numbers(&report, "median_ms", &(double){round(median * 1e7) / 1e4}, 1);
    batch->lines = xgfx_text_buffer_close(&report.lines, error);
    return batch->lines && succeeded(&frame, error);
}

static bool save_output(const batch_run *batch, xgfx_error *error)
{
    const xgfx_document *document = batch->document;
    const char *path = batch->options->output;
    if (xgfx_lab_exports(document->lab, path)) {
        xgfx_frame frame = frame_without_pixels(batch);
        document->lab->export_file(path, &frame, resolve(batch));
        return succeeded(&frame, error);
    }

    /* No preset could reproduce a region, or a benchmark's last frame with its eye turned, so these carry none. */
    if (!xgfx_rect_is_empty(batch->region)) {
        const xgfx_image part = xgfx_image_view(&batch->image, batch->region);
        return xgfx_image_save(&part, path, NULL, error);
    }
    if (batch->options->benchmark > 1)
        return xgfx_image_save(&batch->image, path, NULL, error);
    char *preset = xgfx_document_format(document, path, error);
    const bool saved = preset && xgfx_image_save(&batch->image, path, preset, error);
    free(preset);
    return saved;
}

static bool work(batch_run *batch, xgfx_error *error)
{
    const xgfx_options *options = batch->options;
    const xgfx_document *document = batch->document;
    const int *size = document->setup.size;
    const bool drawing =
        options->benchmark || (options->output[0] && !xgfx_lab_exports(document->lab, options->output));
    if (drawing && !(xgfx_image_allocate(&batch->image, size[0], size[1], error) && draw(batch, 0, error)))
        return false;
    double median = 0;
    if ((options->benchmark && !time_frames(batch, &median, error)) || !collect_lines(batch, median, error))
        return false;
    if (options->output[0] && !save_output(batch, error))
        return false;
    if (options->save_preset[0] && !xgfx_document_save_preset(document, options->save_preset, error))
        return false;
    erase_progress(batch);
    fputs(batch->lines, stdout);
    return true;
}

bool xgfx_run_batch(xgfx_options *options, xgfx_document *document, xgfx_error *error)
{
    batch_run batch = {options, document, .next_progress = xgfx_seconds() + 1};
    batch.monitor = (xgfx_monitor){
        .progress = isatty(STDERR_FILENO) && !options->benchmark ? show_progress : NULL, .warn = warn, .user = &batch};
    const bool done = prepare(&batch, error) && choose_region(&batch, error) && work(&batch, error);
    erase_progress(&batch);
    xgfx_lab_release_subject(document->lab, batch.subject);
    xgfx_image_release(&batch.image);
    xgfx_font_destroy(batch.font);
    free(batch.memo);
    free(batch.shown);
    free(batch.lines);
    return done;
}
