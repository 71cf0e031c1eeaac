#include "widgets/app/document.h"

#include <stdlib.h>

#include "xgfx/base/memory.h"
#include "xgfx/io/io.h"
#include "xgfx/param/preset.h"

const xgfx_param xgfx_setup_params[] = {
    XGFX_SIZE(xgfx_setup, size, .help = "Size of the canvas, in pixels"),
    XGFX_BOOL(xgfx_setup, bare, .help = "The result alone, without labels, insets or comparisons"),
    XGFX_FLOAT(xgfx_setup, scale, .automatic = true, .min = 0.5F, .max = 4, .help = "Size of text and controls"),
    XGFX_CHOICE(xgfx_setup, pipeline, .choices = "tuned|plain", .help = "The fast renderer, or the readable one"),
    XGFX_CHOICE(xgfx_setup, simd, .choices = "auto|baseline", .help = "Vector instructions to use"),
    {0},
};

/* A document as one struct that one table describes, which is what a preset is made from. */
typedef struct sheet {
    xgfx_param table[5];
    char lab[XGFX_NAME_SIZE];
    char input[XGFX_VALUE_SIZE];
    xgfx_setup setup;
    max_align_t values[];
} sheet;

static sheet *sheet_of(const xgfx_document *document, xgfx_error *error)
{
    const xgfx_app_desc *lab = document->lab;
    sheet *made = xgfx_allocate(1, sizeof *made + xgfx_lab_values_size(lab), error);
    if (!made)
        return NULL;
    made->table[0] = (xgfx_param)XGFX_TEXT(sheet, lab, .help = NULL);
    made->table[1] = (xgfx_param)XGFX_FILE(sheet, input, .help = NULL);
    made->table[2] = (xgfx_param)XGFX_TABLE(sheet, setup, .table = xgfx_setup_params);
    if (lab->params)
        made->table[3] = (xgfx_param){XGFX_PARAM_TABLE, .offset = offsetof(sheet, values), .table = lab->params};
    snprintf(made->lab, sizeof made->lab, "%s", lab->name ? lab->name : "");
    memcpy(made->input, document->input, sizeof made->input);
    made->setup = document->setup;
    xgfx_fields_copy(lab->params, made->values, document->values);
    return made;
}

bool xgfx_document_create(xgfx_document *document, const xgfx_app_desc *lab, xgfx_error *error)
{
    *document = (xgfx_document){.lab = lab, .setup.scale = NAN, .values = xgfx_lab_new_values(lab, error)};
    return document->values != NULL;
}

void xgfx_document_release(xgfx_document *document)
{
    if (document->values && document->values != document->lab->user)
        free(document->values);
    document->values = NULL;
}

static bool parse(xgfx_document *document, const char *text, const char *path, xgfx_error *error)
{
    sheet *read = sheet_of(document, error);
    const bool parsed = read && xgfx_preset_parse(read->table, read, text, path, error);
    if (parsed) {
        if (document->lab->load)
            memcpy(document->input, read->input, sizeof document->input);
        document->setup = read->setup;
        xgfx_fields_copy(document->lab->params, document->values, read->values);
    }
    free(read);
    return parsed;
}

bool xgfx_document_read(xgfx_document *document, const xgfx_app_desc *const *labs, const xgfx_app_desc *usual,
                        const char *path, xgfx_error *error)
{
    document->values = NULL;
    char *text = xgfx_text_load(path, error), name[XGFX_VALUE_SIZE];
    if (!text)
        return false;
    const xgfx_app_desc *lab = xgfx_preset_peek(text, "lab", name) && name[0] ? xgfx_lab_find(labs, name) : usual;
    if (!lab)
        xgfx_error_set(error, XGFX_ERROR_FORMAT, "%s: it is for the lab '%.80s', which this program lacks", path, name);
    const bool read = lab && xgfx_document_create(document, lab, error) && parse(document, text, path, error);
    if (!read)
        xgfx_document_release(document);
    free(text);
    return read;
}

char *xgfx_document_format(const xgfx_document *document, const char *path, xgfx_error *error)
{
    sheet *written = sheet_of(document, error);
    char *text = written ? xgfx_preset_format(written->table, written, path, error) : NULL;
    free(written);
    return text;
}

bool xgfx_document_save_preset(const xgfx_document *document, const char *path, xgfx_error *error)
{
    char *text = xgfx_document_format(document, path, error);
    const bool saved = text && xgfx_text_save(text, path, error);
    free(text);
    return saved;
}

void xgfx_document_adopt(xgfx_document *document)
{
    void *own = document->lab->user;
    if (!own || own == document->values)
        return;
    xgfx_fields_copy(document->lab->params, own, document->values);
    free(document->values);
    document->values = own;
}

void xgfx_document_resolve(const xgfx_document *document, void *shown, const void *subject, int width, int height)
{
    const xgfx_app_desc *lab = document->lab;
    if (!lab->user_size) {
        xgfx_fields_copy(lab->params, shown, document->values);
        return;
    }
    memcpy(shown, document->values, lab->user_size);
    if (lab->resolve && (subject || !lab->load))
        lab->resolve(shown, subject, width, height);
}

void *xgfx_document_for_lab(const xgfx_document *document, void *shown)
{
    return document->lab->user_size ? shown : document->values;
}

xgfx_frame xgfx_document_frame(const xgfx_document *document, int threads)
{
    const xgfx_setup *setup = &document->setup;
    return (xgfx_frame){.scale = isnan(setup->scale) ? 1 : setup->scale,
                        .bare = setup->bare,
                        .options = {.threads = threads, .simd = setup->simd, .plain = setup->pipeline != 0}};
}
