/* What follows from a lab's descriptor. */
#ifndef XGFX_WIDGETS_APP_LAB_H
#define XGFX_WIDGETS_APP_LAB_H

#include "widgets/app.h"

/* The lab of that name, or NULL. */
const xgfx_app_desc *xgfx_lab_find(const xgfx_app_desc *const *labs, const char *name);

/* A struct for the lab's parameters, at their defaults. Free it with free(). */
void *xgfx_lab_new_values(const xgfx_app_desc *lab, xgfx_error *error);
size_t xgfx_lab_values_size(const xgfx_app_desc *lab);

/* Whether a file of that name is one for the lab's `export_file`. */
bool xgfx_lab_exports(const xgfx_app_desc *lab, const char *path);

/* Whether a file of that name is one for the lab's `load`. */
bool xgfx_lab_reads(const xgfx_app_desc *lab, const char *path);

/* Ignores NULL. */
void xgfx_lab_release_subject(const xgfx_app_desc *lab, void *subject);

#endif
