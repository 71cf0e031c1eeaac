/* Light by wavelength, as the CIE 1931 2 degree observer sees it. Wavelengths are nanometres. */
#ifndef XGFX_COLOR_SPECTRUM_H
#define XGFX_COLOR_SPECTRUM_H

#include "xgfx/color/gamut.h"

enum {
    XGFX_FIRST_WAVELENGTH = 380,
    XGFX_LAST_WAVELENGTH = 780,
    XGFX_BAND_WIDTH = 5,
    XGFX_BANDS = (XGFX_LAST_WAVELENGTH - XGFX_FIRST_WAVELENGTH) / XGFX_BAND_WIDTH + 1,
    XGFX_LOCUS_END = 700, /* longer waves all have this one's chromaticity */
};

typedef struct xgfx_spectrum {
    float power[XGFX_BANDS];
} xgfx_spectrum;

static inline float xgfx_band_wavelength(int band)
{
    return (float)(XGFX_FIRST_WAVELENGTH + XGFX_BAND_WIDTH * band);
}

extern const xgfx_vec3 xgfx_cie_1931[XGFX_BANDS];

/* The matching functions: how much of each primary matches a pure light. */
xgfx_vec3 xgfx_matching_xyz(float wavelength);
xgfx_vec3 xgfx_matching_rgb(float wavelength);

/* The chromaticity of a pure light. */
xgfx_vec2 xgfx_locus(float wavelength);

/* Power 1 at every wavelength has Y = 1. */
xgfx_vec3 xgfx_spectrum_xyz(const xgfx_spectrum *spectrum);

/* A glowing body's spectrum, with a peak of 1, and its chromaticity. */
xgfx_spectrum xgfx_black_body(float kelvin);
xgfx_vec2 xgfx_black_body_white(float kelvin);

/* Another spectrum with the same XYZ, which differs by a ripple of that period. Up to `strength` 1 its power is
 * nowhere negative. */
xgfx_spectrum xgfx_metamer(const xgfx_spectrum *spectrum, float period, float strength);

/* Where the ray from a white through a colour leaves the diagram. */
typedef struct xgfx_dominant {
    xgfx_vec2 edge;
    bool purple;      /* on the purple line, where there is no wavelength */
    float wavelength; /* otherwise */
    float purity;     /* 0 at the white and 1 at the edge; above 1 there is no such colour */
} xgfx_dominant;

/* False if the colour is the white, or the ray misses the diagram. The complement lies on the opposite ray. */
bool xgfx_dominant_wavelength(xgfx_vec2 white, xgfx_vec2 color, xgfx_dominant *dominant);
bool xgfx_complementary_wavelength(xgfx_vec2 white, xgfx_vec2 color, xgfx_dominant *complement);

#endif
