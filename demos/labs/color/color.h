/* The color lab: models, solids, mixing, the CIE diagram, spectra, gamuts, gamma and perception. */
#ifndef XGFX_DEMOS_LABS_COLOR_H
#define XGFX_DEMOS_LABS_COLOR_H

#include "demos/kit/photo.h"
#include "demos/kit/points.h"
#include "demos/kit/report.h"
#include "demos/kit/turntable.h"
#include "demos/solid/studio.h"
#include "xgfx/color/encoder.h"
#include "xgfx/color/spectrum.h"

enum color_view {
    VIEW_MODELS,
    VIEW_SOLID,
    VIEW_MIXING,
    VIEW_CHROMATICITY,
    VIEW_SPECTRUM,
    VIEW_GAMUT,
    VIEW_GAMMA,
    VIEW_PERCEPTION,
};

enum topic { TOPIC_DOMINANT, TOPIC_WHITES, TOPIC_GAMUTS, TOPIC_MIXTURE };
enum misfit { MISFIT_CLAMP, MISFIT_DESATURATE };

struct color {
    enum color_view view;

    xgfx_rgb color;
    int model;
    struct turntable turntable;

    xgfx_vec2 red_disc, green_disc, blue_disc;
    float red, green, blue, softness;

    enum topic topic;
    xgfx_vec2 point;
    xgfx_illuminant white;
    float temperature;
    xgfx_vec3 first, second, third;

    char spectrum[POINTS_SIZE];
    float wavelength, metamer, ripple, lamp;

    xgfx_standard from, to;
    xgfx_vec2 from_red, from_green, from_blue, from_white, to_red, to_green, to_blue, to_white;
    bool adapt, mark;
    enum misfit misfit;
    xgfx_vec3 probe;
    float white_luminance;

    float gamma, level;

    int bands;
    float inhibition, gray;
    xgfx_vec2 left_patch, right_patch;
    bool bridge;
};

struct color_subject {
    struct photo photo;
    xgfx_image converted;
    xgfx_encoder encoder;
    struct studio studio;
};

/* Linear sRGB and XYZ. */
xgfx_vec3 color_xyz_of(xgfx_rgb light);
xgfx_rgb color_light_of(xgfx_vec3 xyz);

/* The nearest that the screen can show: a colour as it is, and a chromaticity at full brightness. */
xgfx_pixel color_pixel_of(xgfx_vec3 xyz);
xgfx_pixel color_pixel_at(xgfx_vec2 at);

/* The CIE diagram, with its colours at a brightness from 0 to 1. */
struct plot color_diagram(const struct page *page, xgfx_rect area, float brightness);
void color_triangle(const struct plot *plot, const xgfx_color_device *device, xgfx_pixel ink);
extern const char *const color_standard_names[XGFX_STANDARD_COUNT];

const char *color_topic_hint(enum topic topic);

/* The views. */
typedef void color_drawer(struct page *page, const struct color *shown);
color_drawer color_draw_models, color_draw_solid, color_draw_mixing, color_draw_chromaticity, color_draw_spectrum,
    color_draw_gamut, color_draw_gamma, color_draw_perception;

typedef void color_reporter(xgfx_report *report, xgfx_frame *frame, const struct color *shown);
color_reporter color_report_models, color_report_mixing, color_report_chromaticity, color_report_spectrum,
    color_report_gamut, color_report_gamma, color_report_perception;

#endif
