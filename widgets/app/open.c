/* Opening files, presets and labs: what to load, and which parameters go with it. */
#include "widgets/app/window.h"
#include "widgets/folder.h"
#include "xgfx/base/path.h"

void xgfx_open_again(xgfx_app *app)
{
    xgfx_error error;
    if (app->loader.ready && !xgfx_loader_begin_file(app, XGFX_LOAD_AGAIN, app->document->input, &error))
        xgfx_status_fail(app, &error);
}

void xgfx_open_file(xgfx_app *app, const char *path)
{
    const xgfx_app_desc *lab = app->document->lab;
    xgfx_error error;
    if (!lab->load || (xgfx_path_has_extension(path, XGFX_PRESET_EXTENSION "|png") && !xgfx_lab_reads(lab, path)))
        xgfx_open_preset(app, path);
    else if (!xgfx_loader_begin_file(app, XGFX_LOAD_FILE, path, &error))
        xgfx_status_fail(app, &error);
}

static bool same_file(const char *a, const char *b)
{
    struct stat first, second;
    return strcmp(a, b) == 0 || (stat(a, &first) == 0 && stat(b, &second) == 0 && first.st_dev == second.st_dev &&
                                 first.st_ino == second.st_ino);
}

void xgfx_open_preset(xgfx_app *app, const char *path)
{
    const xgfx_document *document = app->document;
    xgfx_document next;
    xgfx_error error;
    const bool read = xgfx_document_read(&next, app->options->labs, document->lab, path, &error);
    if (read && app->loader.ready && next.lab == document->lab && same_file(next.input, document->input)) {
        xgfx_loader_apply(app, &next);
        xgfx_status_say(app, "Applied %s", xgfx_path_name(path));
    } else if (!read || !xgfx_loader_begin(app, XGFX_LOAD_DOCUMENT, &next, &error)) {
        xgfx_status_fail(app, &error);
    }
}

/* The file after `name` in the listing (direction 1) or before it (-1), going round at the ends. NULL if there is no
 * other. If `name` is not listed, that is the first or the last file. */
static const char *neighbour_of(const xgfx_listing *listing, const char *name, int direction)
{
    int at = direction > 0 ? -1 : 0;
    for (int i = 0; i < listing->count; i++)
        if (strcmp(listing->names[i], name) == 0)
            at = i;
    for (int tries = 0; tries < listing->count; tries++) {
        at = (at + direction + listing->count) % listing->count;
        if (!strchr(listing->names[at], '/') && strcmp(listing->names[at], name) != 0)
            return listing->names[at];
    }
    return NULL;
}

void xgfx_open_neighbour(xgfx_app *app, int direction)
{
    const xgfx_app_desc *lab = app->document->lab;
    const char *tried = app->loader.tried, *name = xgfx_path_name(tried);
    if (!tried[0] || !lab->extensions)
        return;
    char path[2 * XGFX_VALUE_SIZE];
    snprintf(path, sizeof path, "%.*s.", (int)(name - tried), tried);
    xgfx_listing listing;
    xgfx_error error;
    if (!xgfx_listing_read(&listing, path, lab->extensions(), &error)) {
        xgfx_status_fail(app, &error);
        return;
    }
    const char *neighbour = neighbour_of(&listing, name, direction);
    if (neighbour) {
        snprintf(path, sizeof path, "%.*s%s", (int)(name - tried), tried, neighbour);
        xgfx_open_file(app, path);
    } else {
        xgfx_status_say(app, "The folder has no other file to open");
    }
    xgfx_listing_release(&listing);
}

/* Parameters from a table that both labs nest, such as the camera's, mean the same in both. Automatic ones belong to
 * the subject, and go only where the file goes. */
static void carry_parameters(const xgfx_app *app, xgfx_document *next)
{
    const xgfx_document *document = app->document;
    xgfx_field old;
    for (xgfx_field field = xgfx_fields(next->lab->params); xgfx_field_next(&field);)
        if (xgfx_field_find(&old, document->lab->params, field.name) && old.param == field.param &&
            (next->input[0] || !field.param->automatic))
            memcpy(xgfx_field_in(&field, next->values), xgfx_field_of(&old, document->values), field.param->size);
}

void xgfx_open_lab(xgfx_app *app, const xgfx_app_desc *lab)
{
    const xgfx_document *document = app->document;
    xgfx_document next;
    xgfx_error error;
    if (lab == document->lab)
        return;
    const bool created = xgfx_document_create(&next, lab, &error);
    if (created) {
        next.setup = document->setup;
        if (xgfx_lab_reads(lab, document->input))
            memcpy(next.input, document->input, sizeof next.input);
        carry_parameters(app, &next);
    }
    if (!created || !xgfx_loader_begin(app, XGFX_LOAD_DOCUMENT, &next, &error))
        xgfx_status_fail(app, &error);
}
