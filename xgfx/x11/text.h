/* The text formats that X speaks. Nothing here needs a server. The results are the caller's to free, and NULL if memory
 * ran out. */
#ifndef XGFX_X11_TEXT_H
#define XGFX_X11_TEXT_H

#include "xgfx/base/api.h"

/* Valid UTF-8, from Latin-1 or from what claims to be UTF-8; a byte that is not is read as Latin-1. */
char *xgfx_text_to_utf8(const char *text, bool latin1);

/* What Latin-1 lacks becomes '?'. */
char *xgfx_text_to_latin1(const char *text);

/* The first file of a text/uri-list (RFC 2483); also NULL if it names none. */
char *xgfx_text_first_path(const char *uri_list);

/* The whole part of Xft.dpi in a server's resources, which may be NULL; 0 if it is missing or no number. */
long xgfx_resource_dpi(const char *resources);

#endif
