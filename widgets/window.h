/* The earlier name of ui_window.h. */
#include "widgets/ui_window.h"
