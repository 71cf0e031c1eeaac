#include "demos/labs.h"

int main(int argc, char **argv)
{
    return xgfx_run_labs(all_labs, argc, argv);
}
