#include "widgets/app/options.h"

bool xgfx_run_window(xgfx_options *options, xgfx_document *document, xgfx_error *error)
{
    (void)options;
    (void)document;
    return XGFX_FAIL(error, XGFX_ERROR_DISPLAY, "this build has no window; write a picture with -o");
}
