#include <errno.h>
#include <signal.h>

#include "widgets/app/options.h"

void xgfx_print_warning(const char *program, const char *message)
{
    fprintf(stderr, "%s: warning: %s\n", program, message);
}

static bool act(xgfx_options *options, xgfx_document *document, xgfx_error *error)
{
    if (options->help) {
        xgfx_print_help(options, document);
    } else if (options->version) {
        puts(PACKAGE_STRING);
    } else if (options->list) {
        xgfx_print_list(options, document);
    } else {
        xgfx_document_adopt(document);
        return (xgfx_options_need_no_display(options) ? xgfx_run_batch : xgfx_run_window)(options, document, error);
    }
    return true;
}

static bool flush_output(xgfx_error *error)
{
    return (fflush(stdout) == 0 && !ferror(stdout)) ||
           XGFX_FAIL(error, XGFX_ERROR_SYSTEM, "standard output: %s", strerror(errno));
}

static int run(const xgfx_app_desc *const *labs, int argc, char **argv)
{
    xgfx_options options;
    xgfx_document document;
    xgfx_error error = {XGFX_ERROR_SYSTEM, "the lab failed without saying why"};
    const bool done = xgfx_options_parse(&options, &document, labs, argc, argv, &error) &&
                      act(&options, &document, &error) && flush_output(&error);
    xgfx_document_release(&document);
    if (done)
        return 0;
    fprintf(stderr, "%s: %s\n", options.program, error.message);
    return error.status == XGFX_ERROR_USAGE ? 2 : 1;
}

/* A write past a size limit, or to a closed pipe, is then an error to report and to clean up after, not a kill. */
int xgfx_run_labs(const xgfx_app_desc *const *labs, int argc, char **argv)
{
    const struct sigaction ignore = {.sa_handler = SIG_IGN};
    struct sigaction on_size, on_pipe;
    sigaction(SIGXFSZ, &ignore, &on_size);
    sigaction(SIGPIPE, &ignore, &on_pipe);
    const int status = run(labs, argc, argv);
    sigaction(SIGXFSZ, &on_size, NULL);
    sigaction(SIGPIPE, &on_pipe, NULL);
    return status;
}

int xgfx_run(const xgfx_app_desc *desc, int argc, char **argv)
{
    const xgfx_app_desc *const labs[] = {desc, NULL};
    return xgfx_run_labs(labs, argc, argv);
}
