#include "demos/labs.h"

#define LAB(name) extern const xgfx_app_desc name##_lab;
#include "demos/labs.def"
#undef LAB

const xgfx_app_desc *const all_labs[] = {
#define LAB(name) &name##_lab,
#include "demos/labs.def"
    NULL,
};
