#include "xgfx/color/spectrum.h"

#include "xgfx/math/affine.h"
#include "xgfx/math/scalar.h"

/* The cubic through the four nearest rows, in Lagrange's form. Straight lines would put corners on the locus. */
xgfx_vec3 xgfx_matching_xyz(float wavelength)
{
    const float place = xgfx_clamp((wavelength - XGFX_FIRST_WAVELENGTH) / XGFX_BAND_WIDTH, 0, XGFX_BANDS - 1);
    const int first = xgfx_clamp_int((int)place - 1, 0, XGFX_BANDS - 4);
    xgfx_vec3 sum = {0, 0, 0};
    for (int i = first; i < first + 4; i++) {
        float weight = 1;
        for (int j = first; j < first + 4; j++)
            weight *= j == i ? 1 : (place - (float)j) / (float)(i - j);
        sum = xgfx_vec3_add_scaled(sum, xgfx_cie_1931[i], weight);
    }
    return (xgfx_vec3){sum.x, sum.y, fmaxf(sum.z, 0)};
}

/* In the CIE's units the red primary has luminance 1, so the functions are scaled by red's share of white's. */
xgfx_vec3 xgfx_matching_rgb(float wavelength)
{
    const xgfx_color_device device = xgfx_standard_device(XGFX_STANDARD_CIE_RGB);
    const xgfx_mat4 matrix = xgfx_device_from_xyz(&device);
    return xgfx_vec3_scale(xgfx_mat4_direction(&matrix, xgfx_matching_xyz(wavelength)), 0.17697F);
}

static xgfx_vec2 chromaticity(xgfx_vec3 xyz)
{
    const xgfx_vec3 xyy = xgfx_xyy_from_xyz(xyz);
    return (xgfx_vec2){xyy.x, xyy.y};
}

xgfx_vec2 xgfx_locus(float wavelength)
{
    return chromaticity(xgfx_matching_xyz(wavelength));
}

/* X = sum(P x) / sum(y), and likewise Y and Z. */
xgfx_vec3 xgfx_spectrum_xyz(const xgfx_spectrum *spectrum)
{
    xgfx_vec3 sum = {0, 0, 0};
    float white = 0;
    for (int band = 0; band < XGFX_BANDS; band++) {
        sum = xgfx_vec3_add_scaled(sum, xgfx_cie_1931[band], spectrum->power[band]);
        white += xgfx_cie_1931[band].y;
    }
    return xgfx_vec3_scale(sum, 1 / white);
}

/* Planck's law: P is proportional to 1 / (w^5 (exp(c2 / (w T)) - 1)), with c2 = 1.4388e7 nm K. */
xgfx_spectrum xgfx_black_body(float kelvin)
{
    double power[XGFX_BANDS], peak = 0;
    for (int band = 0; band < XGFX_BANDS; band++) {
        const double wavelength = xgfx_band_wavelength(band);
        power[band] = 1 / (pow(wavelength, 5) * expm1(1.4388e7 / (wavelength * kelvin)));
        peak = fmax(peak, power[band]);
    }
    xgfx_spectrum spectrum;
    for (int band = 0; band < XGFX_BANDS; band++)
        spectrum.power[band] = (float)(power[band] / peak);
    return spectrum;
}

xgfx_vec2 xgfx_black_body_white(float kelvin)
{
    const xgfx_spectrum spectrum = xgfx_black_body(kelvin);
    return chromaticity(xgfx_spectrum_xyz(&spectrum));
}

/* The result is P (1 + k r), where P r is a metameric black (Wyszecki): a spectrum with X = Y = Z = 0. r is a cosine
 * less the mixture a . m of the matching functions m that the eye sees in it: sum(P m m^T) a = sum(P m cos). */
xgfx_spectrum xgfx_metamer(const xgfx_spectrum *spectrum, float period, float strength)
{
    float ripple[XGFX_BANDS], deepest = 0;
    xgfx_mat4 products = xgfx_mat4_scaling((xgfx_vec3){1e-5F, 1e-5F, 1e-5F}); /* invertible even for a pure light */
    xgfx_vec3 seen = {0, 0, 0};
    for (int band = 0; band < XGFX_BANDS; band++) {
        const xgfx_vec3 match = xgfx_cie_1931[band];
        const float m[3] = {match.x, match.y, match.z}, power = spectrum->power[band];
        ripple[band] = cosf(2 * XGFX_PI * (xgfx_band_wavelength(band) - 540) / period);
        seen = xgfx_vec3_add_scaled(seen, match, power * ripple[band]);
        for (int i = 0; i < 9; i++)
            products.at[i / 3][i % 3] += power * m[i / 3] * m[i % 3];
    }
    const xgfx_mat4 inverse = xgfx_affine_inverse(&products);
    const xgfx_vec3 mixture = xgfx_mat4_direction(&inverse, seen);
    for (int band = 0; band < XGFX_BANDS; band++) {
        ripple[band] -= xgfx_vec3_dot(mixture, xgfx_cie_1931[band]);
        deepest = fmaxf(deepest, -ripple[band]);
    }
    xgfx_spectrum twin;
    for (int band = 0; band < XGFX_BANDS; band++)
        twin.power[band] = spectrum->power[band] * (1 + strength * ripple[band] / fmaxf(deepest, 0.5F));
    return twin;
}

/* Solves white + t (color - white) = a + s (b - a) for each side of the diagram, a nanometre at a time, and last for
 * the purple line. The purity is 1 / t. */
bool xgfx_dominant_wavelength(xgfx_vec2 white, xgfx_vec2 color, xgfx_dominant *dominant)
{
    const xgfx_vec2 ray = {color.x - white.x, color.y - white.y};
    if (hypotf(ray.x, ray.y) < 1e-5F)
        return false;
    for (int wavelength = XGFX_FIRST_WAVELENGTH; wavelength <= XGFX_LOCUS_END; wavelength++) {
        const bool purple = wavelength == XGFX_LOCUS_END;
        const xgfx_vec2 a = xgfx_locus((float)wavelength);
        const xgfx_vec2 b = xgfx_locus((float)(purple ? XGFX_FIRST_WAVELENGTH : wavelength + 1));
        const float side_a = ray.x * (a.y - white.y) - ray.y * (a.x - white.x);
        const float side_b = ray.x * (b.y - white.y) - ray.y * (b.x - white.x);
        if ((side_a < 0) == (side_b < 0))
            continue;
        const float s = side_a / (side_a - side_b);
        const xgfx_vec2 edge = {xgfx_mix(a.x, b.x, s), xgfx_mix(a.y, b.y, s)};
        const float t = ((edge.x - white.x) * ray.x + (edge.y - white.y) * ray.y) / (ray.x * ray.x + ray.y * ray.y);
        if (t > 0) {
            *dominant = (xgfx_dominant){edge, purple, purple ? 0 : (float)wavelength + s, 1 / t};
            return true;
        }
    }
    return false;
}

bool xgfx_complementary_wavelength(xgfx_vec2 white, xgfx_vec2 color, xgfx_dominant *complement)
{
    return xgfx_dominant_wavelength(white, (xgfx_vec2){2 * white.x - color.x, 2 * white.y - color.y}, complement);
}
