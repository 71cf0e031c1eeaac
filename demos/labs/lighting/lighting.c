#include "demos/labs/lighting/lighting.h"

#include "demos/kit/visible.h"
#include "xgfx/io/io.h"

#define L struct lighting
VISIBLE_IF(struct lamp, is_on, shown->kind != LAMP_OFF)
VISIBLE_IF(struct lamp, is_spot, shown->kind == XGFX_LIGHT_SPOT)
VISIBLE_IF(L, has_all_lamps, lamps_in_use(shown) > 1)
VISIBLE_IF(L, has_scenery, !shows_one_thing(shown))
VISIBLE_IF(L, has_one_law, shown->view != VIEW_ATTENUATION)
VISIBLE_IF(L, has_offset, shown->attenuation == LAW_OFFSET || shown->view == VIEW_ATTENUATION)
VISIBLE_IF(L, has_coefficients, shown->attenuation == LAW_POLYNOMIAL || shown->view == VIEW_ATTENUATION)
VISIBLE_IF(L, is_highlights, shown->view == VIEW_HIGHLIGHTS)
VISIBLE_IF(L, has_one_highlight, shown->view != VIEW_HIGHLIGHTS)
VISIBLE_IF(L, is_tessellated, shown->view == VIEW_SHADING && shown->built_in)
VISIBLE_IF(L, is_vectors, shown->view == VIEW_VECTORS)

#define LAMP_ROW(kind, name, member, ...) \
    { \
        .type = XGFX_PARAM_##kind, .field = (name), .offset = offsetof(struct lamp, member), \
        .size = sizeof(((struct lamp *)0)->member), __VA_ARGS__ \
    }
#define PLACE .initial = "auto", .automatic = true, .min = -1e12F, .max = 1e12F, .slider_min = -3, .slider_max = 3

/* The first lamp's parameters have the names that the other labs give their light. */
#define LAMP(number, light, spot, start, tint, strength) \
    static const xgfx_param lamp##number##_params[] = { \
        XGFX_GROUP(.label = "Light " #number, .collapsed = (number) > 1), \
        LAMP_ROW(CHOICE, light, kind, .initial = (start), .choices = "directional|point|spot|off", .label = "Kind", \
                 .help = "The kind of light"), \
        LAMP_ROW(VECTOR, light "_position", position, PLACE, .visible = is_on, .label = "Position", \
                 .help = "Where it is, or the direction towards it"), \
        LAMP_ROW(COLOR, light "_color", color, .initial = (tint), .visible = is_on, .label = "Colour", \
                 .help = "Its colour"), \
        LAMP_ROW(FLOAT, light "_intensity", intensity, .initial = (strength), .min = 0, .max = 1000, .slider_min = 0, \
                 .slider_max = 4, .visible = is_on, .label = "Intensity", .help = "Multiplies its colour"), \
        LAMP_ROW(VECTOR, light "_target", target, PLACE, .visible = is_spot, .label = "Target", \
                 .help = "What the spot aims at"), \
        LAMP_ROW(FLOAT, spot "_cone", cone, .initial = "32", .min = 0, .max = 90, .unit = "°", .visible = is_spot, \
                 .label = "Cone", .help = "From the spot's axis to its rim"), \
        LAMP_ROW(FLOAT, spot "_exponent", exponent, .initial = "2", .min = 0, .max = 128, .visible = is_spot, \
                 .label = "Exponent", .help = "The spot dims as the cosine from its axis, to this power"), \
        {0}, \
    }
LAMP(1, "light", "spot", "point", "#ffffff", "1");
LAMP(2, "light2", "light2", "spot", "#ff9448", "1.6");
LAMP(3, "light3", "light3", "point", "#4f96ff", "1.6");
LAMP(4, "light4", "light4", "off", "#50ff90", "1.6");
LAMP(5, "light5", "light5", "off", "#ff5a78", "1.6");
LAMP(6, "light6", "light6", "off", "#b478ff", "1.6");
LAMP(7, "light7", "light7", "off", "#ffe45a", "1.6");
LAMP(8, "light8", "light8", "off", "#50e6ff", "1.6");

#define FACTOR .min = 0, .max = 10, .slider_min = 0, .slider_max = 1
static const xgfx_param params[] = {
    XGFX_GROUP(.label = "Lighting"),
    XGFX_CHOICE(L, view, .initial = "lights", .choices = "lights|terms|highlights|attenuation|shading|vectors",
                .help = "The lit scene, one of four comparisons, or the formula at a point"),
    XGFX_INT(L, tessellation, .initial = "10", .min = 3, .max = 64, .visible = is_tessellated,
             .help = "Cells around the upper balls; the lower ones have three times as many"),
    XGFX_VECTOR(L, point, PLACE, .visible = is_vectors, .help = "The surface is probed where it is nearest to this"),
    XGFX_FLOAT(L, lobe_turn, .initial = "12", .min = -180, .max = 180, .unit = "°", .visible = is_vectors,
               .help = "Turns the close-up about the normal"),
    XGFX_FLOAT(L, look.ambient, .initial = "0.03", FACTOR, .help = "ka: light from everywhere"),
    XGFX_FLOAT(L, look.diffuse, .initial = "0.65", FACTOR, .help = "kd: light scattered by the surface"),
    XGFX_FLOAT(L, look.specular, .initial = "0.5", FACTOR, .help = "ks: strength of the highlight"),
    XGFX_FLOAT(L, look.shininess, .initial = "24", .min = 0, .max = 10000, .slider_min = 1, .slider_max = 512,
               .logarithmic = true, .help = "n: the larger, the smaller the highlight"),
    XGFX_CHOICE(L, look.highlight, .initial = "phong", .choices = "phong|blinn", .visible = has_one_highlight,
                .help = "From R·V, or from N·H"),
    XGFX_BOOL(L, match, .initial = "on", .visible = is_highlights, .label = "Blinn with 4 n",
              .help = "Four times the exponent makes Blinn's highlight about as wide as Phong's"),
    XGFX_CHOICE(L, attenuation, .initial = "auto", .choices = "none|inverse|inverse-square|offset|polynomial|auto",
                .visible = has_one_law,
                .help = "1, 1/d, 1/d², 1/(d+k) or min(1, 1/(a+bd+cd²)), with d in radii of the subject"),
    XGFX_FLOAT(L, offset, .initial = "0.6", .min = 0, .max = 10, .slider_min = 0, .slider_max = 3,
               .visible = has_offset, .label = "k", .help = "k in 1/(d+k)"),
    XGFX_VECTOR(L, coefficients, .initial = "0.4,0.2,0.3", FACTOR, .visible = has_coefficients, .label = "a, b, c",
                .help = "In min(1, 1/(a+bd+cd²))"),
    XGFX_FLOAT(L, fog, .initial = "0", .min = 0, .max = 1, .visible = has_scenery,
               .help = "How far the subject's back fades into the background"),
    XGFX_CHOICE(L, shadows, .initial = "auto", .choices = "off|on|auto", .visible = has_scenery,
                .help = "From a shadow map for each light; auto has them in the built-in scene"),
    XGFX_CHOICE(L, floor, .initial = "auto", .choices = "off|on|auto", .visible = has_scenery,
                .help = "A floor for the light to fall on; auto has one in the built-in scene"),
    XGFX_TABLE(L, lamps[0], .table = lamp1_params),
    XGFX_TABLE(L, lamps[1], .table = lamp2_params, .visible = has_all_lamps),
    XGFX_TABLE(L, lamps[2], .table = lamp3_params, .visible = has_all_lamps),
    XGFX_TABLE(L, lamps[3], .table = lamp4_params, .visible = has_all_lamps),
    XGFX_TABLE(L, lamps[4], .table = lamp5_params, .visible = has_all_lamps),
    XGFX_TABLE(L, lamps[5], .table = lamp6_params, .visible = has_all_lamps),
    XGFX_TABLE(L, lamps[6], .table = lamp7_params, .visible = has_all_lamps),
    XGFX_TABLE(L, lamps[7], .table = lamp8_params, .visible = has_all_lamps),
    XGFX_TABLE(L, look, .table = surface_params),
    XGFX_TABLE(L, camera, .table = camera_params),
    XGFX_TABLE(L, look, .table = display_params),
    {0},
};
#undef L

static const struct {
    void (*draw)(xgfx_frame *frame, const struct lighting *shown);
    void (*report)(xgfx_report *report, xgfx_frame *frame, const struct lighting *shown);
} views[] = {
    [VIEW_LIGHTS] = {lighting_draw_lights, lighting_report_lights},
    [VIEW_TERMS] = {lighting_draw_terms, lighting_report_lights},
    [VIEW_HIGHLIGHTS] = {lighting_draw_highlights, lighting_report_lights},
    [VIEW_ATTENUATION] = {lighting_draw_attenuation, lighting_report_attenuation},
    [VIEW_SHADING] = {lighting_draw_shading, lighting_report_lights},
    [VIEW_VECTORS] = {lighting_draw_vectors, lighting_report_vectors},
};

static void *load(const char *path, const xgfx_monitor *monitor, xgfx_error *error)
{
    return exhibit_load(sizeof(struct exhibit), path, stage_build, monitor, error);
}

/* The still life lies within the unit ball, and is turned with the world's up. */
static struct extent still_life_extent(const struct exhibit *exhibit, xgfx_vec3 up)
{
    const xgfx_mat4 turn = upright(up);
    struct extent extent = {.radius = 1};
    for (int i = 0; i < 8; i++)
        extent.box = xgfx_box_include(extent.box, xgfx_mat4_point(&turn, xgfx_box_corner(exhibit->extent.box, i)));
    return extent;
}

static void resolve(void *values, const void *loaded, int width, int height)
{
    static const float framings[] = {
        [VIEW_LIGHTS] = 1.5F,      [VIEW_TERMS] = 0.8F, [VIEW_HIGHLIGHTS] = 0.95F,
        [VIEW_ATTENUATION] = 1.1F, [VIEW_SHADING] = 1,  [VIEW_VECTORS] = 1.25F,
    };
    struct lighting *shown = values;
    const struct exhibit *subject = loaded;
    shown->built_in = subject->built_in;
    shown->extent = subject->built_in ? still_life_extent(subject, shown->camera.up) : subject->extent;
    struct extent framed = shown->extent;
    framed.framing = framings[shown->view] * (subject->built_in || shows_one_thing(shown) ? 1 : 1.15F);
    camera_prefer(&shown->camera, 30, is_highlights(shown) ? 16 : 22);
    camera_resolve(&shown->camera, &framed, GROUND_REACH, width, height);
    if (isnan(shown->look.color.red) && !shows_one_thing(shown))
        shown->look.color = xgfx_rgb_gray(0.92F); /* to show the lamps' colours */
    look_resolve(&shown->look, &shown->camera, stage_model(shown, subject));
    for (int i = 0; i < XGFX_MAX_LIGHTS; i++)
        lamp_resolve(shown, i);
    if (shown->attenuation == LAW_AUTO)
        shown->attenuation = shows_one_thing(shown) ? LAW_NONE : LAW_POLYNOMIAL;
    shown->point = vector_or(shown->point, stage_place(shown, (xgfx_vec3){0.33F, 0.67F, 0.66F}));
}

/* A bare picture is the scene as the parameters light it, with nothing to compare it to. */
static void draw(xgfx_frame *frame, void *values)
{
    const struct lighting *shown = values;
    views[frame->bare && shown->view != VIEW_SHADING ? VIEW_LIGHTS : shown->view].draw(frame, shown);
}

static void report(xgfx_report *report, xgfx_frame *frame, const void *values)
{
    const struct lighting *shown = values;
    views[shown->view].report(report, frame, shown);
}

const xgfx_app_desc lighting_lab = {
    .name = "lighting",
    .title = "Lighting",
    .help = "Lights a scene with up to eight lamps. Drag them, and take the formula apart in the other views.",
    .hints = CAMERA_HINTS,
    .params = params,
    .user_size = sizeof(struct lighting),
    .draw = draw,
    .load = load,
    .release = exhibit_release,
    .extensions = xgfx_model_extensions,
    .resolve = resolve,
    .input = sketch_input,
    .commands = camera_commands,
    .report = report,
};
