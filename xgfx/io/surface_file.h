#include "xgfx/io/obj_export.h"
#include "xgfx/io/patch_file.h"
