#include "demos/labs/color/color.h"

#include "demos/kit/visible.h"
#include "xgfx/io/io.h"

#define C struct color
VISIBLE_IF(C, has_color, shown->view == VIEW_MODELS || shown->view == VIEW_SOLID)
VISIBLE_IF(C, in_models, shown->view == VIEW_MODELS)
VISIBLE_IF(C, in_solid, shown->view == VIEW_SOLID)
VISIBLE_IF(C, in_mixing, shown->view == VIEW_MIXING)
VISIBLE_IF(C, in_chromaticity, shown->view == VIEW_CHROMATICITY)
VISIBLE_IF(C, has_point, shown->topic == TOPIC_DOMINANT || shown->topic == TOPIC_GAMUTS)
VISIBLE_IF(C, has_white, shown->topic == TOPIC_DOMINANT || shown->topic == TOPIC_WHITES)
VISIBLE_IF(C, has_temperature, shown->topic == TOPIC_WHITES)
VISIBLE_IF(C, has_mixture, shown->topic == TOPIC_MIXTURE)
VISIBLE_IF(C, in_spectrum, shown->view == VIEW_SPECTRUM)
VISIBLE_IF(C, in_gamut, shown->view == VIEW_GAMUT)
VISIBLE_IF(C, in_gamma, shown->view == VIEW_GAMMA)
VISIBLE_IF(C, in_perception, shown->view == VIEW_PERCEPTION)

static bool check_spectrum(const char *text, xgfx_error *error)
{
    return points_check(text, 2, MAX_POINTS, false, error);
}

#define STANDARDS "ntsc|pal|smpte|srgb|cie-rgb"
#define CHROMATICITY(member, what) \
    XGFX_VECTOR(C, member, .initial = "auto", .automatic = true, .min = -1, .max = 1, .slider_max = 0.9F, \
                .help = "The x,y of " what "; auto is the standard's")
#define LIGHT(member, value) \
    XGFX_VECTOR(C, member, .initial = (value), .min = 0, .max = 100, .visible = has_mixture, \
                .help = "The x,y,Y of a light to mix")
#define PLACE(member, value, what) XGFX_VECTOR(C, member, .initial = (value), .min = -1, .max = 1, .help = (what))

static const xgfx_param params[] = {
    XGFX_CHOICE(C, view, .initial = "models", .help = "The topic",
                .choices = "models|solid|mixing|chromaticity|spectrum|gamut|gamma|perception"),
    XGFX_GROUP(.label = "Colour", .visible = has_color),
    XGFX_COLOR(C, color, .initial = "#cc6633", .label = "Colour", .help = "In sRGB"),
    XGFX_CHOICE(C, model, .initial = "hsv", .choices = "rgb|cmy|cmyk|hsv|hsl|hsi|yiq|xyz|xyy", .visible = in_models,
                .help = "The model whose formula is shown"),
    XGFX_GROUP(.label = "Viewpoint", .visible = in_solid),
    XGFX_TABLE(C, turntable, .table = turntable_params),

    XGFX_GROUP(.label = "Lights and inks", .visible = in_mixing),
    XGFX_FLOAT(C, red, .initial = "1", .min = 0, .max = 1, .label = "Red, cyan",
               .help = "The red light that the lamp gives, and the cyan ink takes"),
    XGFX_FLOAT(C, green, .initial = "1", .min = 0, .max = 1, .label = "Green, magenta", .help = "Likewise for green"),
    XGFX_FLOAT(C, blue, .initial = "1", .min = 0, .max = 1, .label = "Blue, yellow", .help = "Likewise for blue"),
    XGFX_FLOAT(C, softness, .initial = "0", .min = 0, .max = 1, .help = "Blurs the discs' edges"),
    PLACE(red_disc, "0,0.33", "The centre of the red and the cyan disc"),
    PLACE(green_disc, "-0.33,-0.24", "The centre of the green and the magenta disc"),
    PLACE(blue_disc, "0.33,-0.24", "The centre of the blue and the yellow disc"),

    XGFX_GROUP(.label = "Diagram", .visible = in_chromaticity),
    XGFX_CHOICE(C, topic, .initial = "dominant", .choices = "dominant|whites|gamuts|mixture",
                .help = "Dominant wavelength; illuminants and the black body; devices; or lights added up"),
    XGFX_VECTOR(C, point, .initial = "0.2,0.46", .min = 0, .max = 1, .visible = has_point,
                .help = "A chromaticity x,y"),
    XGFX_CHOICE(C, white, .initial = "d65", .choices = "a|b|c|e|d55|d65|d75", .visible = has_white,
                .help = "The illuminant that counts as white"),
    XGFX_FLOAT(C, temperature, .initial = "2000", .min = 1000, .max = 25000, .logarithmic = true, .unit = "K",
               .visible = has_temperature, .help = "Of the black body"),
    LIGHT(first, "0.1,0.3,10"),
    LIGHT(second, "0.35,0.2,10"),
    LIGHT(third, "0.35,0.58,20"),

    XGFX_GROUP(.label = "Spectrum", .visible = in_spectrum),
    XGFX_TEXT(C, spectrum, .initial = "400,22;450,34;500,52;550,42;600,26;650,30;700,48", .check = check_spectrum,
              .help = "Points nm,percent with ; between them"),
    XGFX_FLOAT(C, wavelength, .initial = "500", .min = 380, .max = 780, .unit = "nm",
               .help = "Where the matching functions are read"),
    XGFX_FLOAT(C, metamer, .initial = "0.9", .min = 0, .max = 1,
               .help = "How far the metamer strays from the spectrum"),
    XGFX_FLOAT(C, ripple, .initial = "110", .min = 30, .max = 200, .unit = "nm", .help = "The period of its ripple"),
    XGFX_FLOAT(C, lamp, .initial = "589", .min = 400, .max = 700, .unit = "nm",
               .help = "The line in the second lamp's spectrum"),

    XGFX_GROUP(.label = "Conversion", .visible = in_gamut),
    XGFX_CHOICE(C, from, .initial = "ntsc", .choices = STANDARDS, .resets = "from-red|from-green|from-blue|from-white",
                .help = "The device that the image was made for"),
    XGFX_CHOICE(C, to, .initial = "pal", .choices = STANDARDS, .resets = "to-red|to-green|to-blue|to-white",
                .help = "The device that is to show it"),
    XGFX_BOOL(C, adapt, .initial = "off", .label = "White to white",
              .help = "Adapt to the new white, as the eye would"),
    XGFX_CHOICE(C, misfit, .initial = "clamp", .choices = "clamp|desaturate", .label = "Out of gamut",
                .help = "What becomes of a colour that the device cannot make"),
    XGFX_BOOL(C, mark, .initial = "on", .help = "Hatch the pixels that are out of gamut"),
    XGFX_VECTOR(C, probe, .initial = "0.25,0.2,1", .min = 0, .max = 100,
                .help = "An x,y,Y to give in each device's RGB"),
    XGFX_FLOAT(C, white_luminance, .initial = "10", .min = 0.01F, .max = 100, .logarithmic = true,
               .help = "The Y of white, in the probe's units"),
    XGFX_GROUP(.label = "Primaries", .visible = in_gamut, .collapsed = true),
    CHROMATICITY(from_red, "the first device's red"),
    CHROMATICITY(from_green, "its green"),
    CHROMATICITY(from_blue, "its blue"),
    CHROMATICITY(from_white, "its white"),
    CHROMATICITY(to_red, "the second device's red"),
    CHROMATICITY(to_green, "its green"),
    CHROMATICITY(to_blue, "its blue"),
    CHROMATICITY(to_white, "its white"),

    XGFX_GROUP(.label = "Gamma", .visible = in_gamma),
    XGFX_FLOAT(C, gamma, .initial = "2.2", .min = 0.5F, .max = 4, .help = "The display's exponent, to correct for"),
    XGFX_FLOAT(C, level, .initial = "0.5", .min = 0, .max = 1, .help = "A linear light to encode"),

    XGFX_GROUP(.label = "Perception", .visible = in_perception),
    XGFX_INT(C, bands, .initial = "8", .min = 2, .max = 32, .help = "Steps in the staircase"),
    XGFX_FLOAT(C, inhibition, .initial = "1.2", .min = 0, .max = 3,
               .help = "How strongly the model's receptors damp their neighbours"),
    XGFX_FLOAT(C, gray, .initial = "0.5", .min = 0, .max = 1, .label = "Grey", .help = "Of both patches"),
    XGFX_BOOL(C, bridge, .initial = "off", .help = "Join the patches with their own grey"),
    PLACE(left_patch, "-0.62,0", "The centre of one patch"),
    PLACE(right_patch, "0.62,0", "The centre of the other"),
    {0},
};
#undef C

static const struct {
    struct page_desc page;
    color_drawer *draw;
    color_reporter *report;
} views[] = {
    [VIEW_MODELS] =
        {{.title = "One colour, nine models",
          .hint = "Drag any knob and watch the others follow. Where a track is thin, the screen has no such colour."},
         color_draw_models,
         color_report_models},
    [VIEW_SOLID] = {{.title = "Colour solids",
                     .hint = "Both are cut open at the colour. Change it in the panel, and drag to turn them.",
                     .lines_below = 3},
                    color_draw_solid,
                    color_report_models},
    [VIEW_MIXING] = {{.title = "Mixing colours",
                      .hint = "Drag the discs, and dim them in the panel. Two lamps make the colour of an ink, and two "
                              "inks that of a lamp.",
                      .lines_below = 3},
                     color_draw_mixing,
                     color_report_mixing},
    [VIEW_CHROMATICITY] = {{.title = "CIE 1931 chromaticity"}, color_draw_chromaticity, color_report_chromaticity},
    [VIEW_SPECTRUM] =
        {{.title = "From spectrum to colour",
          .hint = "Drag the white points. The amber spectrum is quite different, yet in even light looks the same."},
         color_draw_spectrum,
         color_report_spectrum},
    [VIEW_GAMUT] =
        {{.title = "From one device to another",
          .hint = "Drag a primary or a white. What the second device cannot make, too vivid or too bright, is hatched.",
          .lines_below = 4},
         color_draw_gamut,
         color_report_gamut},
    [VIEW_GAMMA] = {{.title = "Gamma",
                     .hint = "Step back, and click the column whose stripes vanish: that is your display's gamma."},
                    color_draw_gamma,
                    color_report_gamma},
    [VIEW_PERCEPTION] = {{.title = "The eye is no light meter",
                          .hint =
                              "Each step is flat, and the two squares are the same grey. Drag one over to the other."},
                         color_draw_perception,
                         color_report_perception},
};

static void *load(const char *path, const xgfx_monitor *monitor, xgfx_error *error)
{
    (void)monitor;
    struct color_subject *subject = photo_load(sizeof *subject, path, error);
    if (subject)
        xgfx_encoder_fill(&subject->encoder);
    return subject;
}

static void release(void *loaded)
{
    struct color_subject *subject = loaded;
    studio_release(&subject->studio);
    photo_release(subject);
}

static void resolve(void *values, const void *subject, int width, int height)
{
    (void)subject, (void)width, (void)height;
    struct color *shown = values;
    xgfx_vec2 *points[] = {&shown->from_red, &shown->from_green, &shown->from_blue, &shown->from_white,
                           &shown->to_red,   &shown->to_green,   &shown->to_blue,   &shown->to_white};
    for (int i = 0; i < 8; i++) {
        const xgfx_color_device standard = xgfx_standard_device(i < 4 ? shown->from : shown->to);
        if (isnan(points[i]->x))
            *points[i] = i % 4 < 3 ? standard.primaries[i % 4] : standard.white;
    }
}

static void draw(xgfx_frame *frame, void *values)
{
    const struct color *shown = values;
    struct page_desc desc = views[shown->view].page;
    if (in_chromaticity(shown))
        desc.hint = color_topic_hint(shown->topic);
    struct page page = page_begin(frame, shown, &desc);
    views[shown->view].draw(&page, shown);
}

static void report(xgfx_report *report, xgfx_frame *frame, const void *values)
{
    const struct color *shown = values;
    views[shown->view].report(report, frame, shown);
}

const xgfx_app_desc color_lab = {
    .name = "color",
    .title = "Colour",
    .help = "Colour from the spectrum to the screen. Choose a view, and drag whatever has a knob. The gamut view "
            "works on a FILE.",
    .hints =
        "Left drag\tMove a knob, or turn the solids\nShift+drag a point of the spectrum\tPull a new one out of it\n"
        "Double-click such a point\tRemove it\n",
    .params = params,
    .user_size = sizeof(struct color),
    .draw = draw,
    .load = load,
    .release = release,
    .extensions = xgfx_image_extensions,
    .resolve = resolve,
    .input = page_input,
    .report = report,
    .bare_size = photo_size,
};
