/* The command line. The flags that all programs share are a parameter table too. */
#ifndef XGFX_WIDGETS_APP_OPTIONS_H
#define XGFX_WIDGETS_APP_OPTIONS_H

#include "widgets/app/document.h"

#ifdef HAVE_PNG
#define XGFX_PICTURE_EXTENSIONS "png|ppm"
#else
#define XGFX_PICTURE_EXTENSIONS "ppm"
#endif
#define XGFX_PRESET_EXTENSION "xgfx"

typedef struct xgfx_options {
    const xgfx_app_desc *const *labs;
    const char *invoked; /* argv[0] */
    const char *program; /* the same without its folder */
    const xgfx_app_desc *named_lab;

    char output[XGFX_VALUE_SIZE], preset[XGFX_VALUE_SIZE], save_preset[XGFX_VALUE_SIZE];
    char display[256];
    bool report, panel, print_changes, watch, list, help, version;
    xgfx_vec4 region; /* x, y, width and height; all 0 for the whole canvas */
    int benchmark, threads;
    int shm;   /* 1 for off */
    int theme; /* 1 for light */
} xgfx_options;

extern const xgfx_param xgfx_option_params[];

/* Reads a preset, but no input file. Release the document also on failure. */
bool xgfx_options_parse(xgfx_options *options, xgfx_document *document, const xgfx_app_desc *const *labs, int argc,
                        char **argv, xgfx_error *error);

static inline bool xgfx_options_need_no_display(const xgfx_options *options)
{
    return options->output[0] || options->save_preset[0] || options->report || options->benchmark;
}

static inline bool xgfx_options_have_region(const xgfx_options *options)
{
    return options->region.x != 0 || options->region.y != 0 || options->region.z != 0 || options->region.w != 0;
}

void xgfx_print_warning(const char *program, const char *message);
void xgfx_print_help(const xgfx_options *options, const xgfx_document *defaults);
void xgfx_print_list(const xgfx_options *options, const xgfx_document *defaults);

/* The two ways to run a document: without a display, and in a window. */
bool xgfx_run_batch(xgfx_options *options, xgfx_document *document, xgfx_error *error);
bool xgfx_run_window(xgfx_options *options, xgfx_document *document, xgfx_error *error);

#endif
