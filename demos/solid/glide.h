/* Follows a number that jumps, such as a step, so that the picture can move there smoothly. It is no parameter: without
 * a window, it never lags. */
#ifndef XGFX_DEMOS_SOLID_GLIDE_H
#define XGFX_DEMOS_SOLID_GLIDE_H

#include <math.h>
#include <stdbool.h>

struct glide {
    bool started;
    float goal, lag; /* the picture is at goal - lag */
};

/* For `animate`: true while it moves. A step takes most of a second, and a long way not much more. */
static inline bool glide_towards(struct glide *glide, float goal, double seconds)
{
    const float lag = glide->started ? glide->lag + goal - glide->goal : 0;
    const float left = fabsf(lag) - (float)seconds * (0.5F + 2.5F * fabsf(lag));
    *glide = (struct glide){true, goal, left > 0 ? copysignf(left, lag) : 0};
    return left > 0;
}

#endif
