/* A document is all that decides a picture, and so all that a preset holds: the lab, its input, its parameters and the
 * setup of the canvas. */
#ifndef XGFX_WIDGETS_APP_DOCUMENT_H
#define XGFX_WIDGETS_APP_DOCUMENT_H

#include "widgets/app/lab.h"
#include "xgfx/param/field.h"

/* Of a canvas without a panel, unless --size is given. */
enum { XGFX_DEFAULT_WIDTH = 1280, XGFX_DEFAULT_HEIGHT = 720 };

typedef struct xgfx_setup {
    int size[2];
    bool bare;
    float scale;
    int pipeline; /* 1 for plain */
    xgfx_simd simd;
} xgfx_setup;

extern const xgfx_param xgfx_setup_params[];

/* Zero is no document, and may be released. */
typedef struct xgfx_document {
    const xgfx_app_desc *lab;
    char input[XGFX_VALUE_SIZE]; /* empty for the built-in subject */
    xgfx_setup setup;
    void *values;
} xgfx_document;

/* With the defaults. On failure, this and xgfx_document_read leave no document. */
bool xgfx_document_create(xgfx_document *document, const xgfx_app_desc *lab, xgfx_error *error);
void xgfx_document_release(xgfx_document *document);

/* Reads a preset, or a PNG that carries one. It is for `usual` unless it names one of the labs. */
bool xgfx_document_read(xgfx_document *document, const xgfx_app_desc *const *labs, const xgfx_app_desc *usual,
                        const char *path, xgfx_error *error);
bool xgfx_document_save_preset(const xgfx_document *document, const char *path, xgfx_error *error);

/* The text of a preset that is kept at `path`, to be freed with free(). */
char *xgfx_document_format(const xgfx_document *document, const char *path, xgfx_error *error);

/* Moves the values into the program's own struct, if it gave one. Until then a document changes nothing. */
void xgfx_document_adopt(xgfx_document *document);

/* The values in effect on a canvas of that size. `shown` has xgfx_lab_values_size bytes. */
void xgfx_document_resolve(const xgfx_document *document, void *shown, const void *subject, int width, int height);

/* What the lab's functions get in place of `shown`: without user_size, that is the program's own struct. */
void *xgfx_document_for_lab(const xgfx_document *document, void *shown);

/* A frame that lacks only its image, subject, font, memo, region and monitor. */
xgfx_frame xgfx_document_frame(const xgfx_document *document, int threads);

/* The shell command that shows the document, to be freed with free(). */
char *xgfx_document_command(const xgfx_document *document, const char *program, bool name_the_lab, xgfx_error *error);

#endif
