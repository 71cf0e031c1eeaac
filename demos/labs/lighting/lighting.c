#include "demos/labs/lighting/lighting.h"

#include "xgfx/io/io.h"

#define TEST_OF(name, type, condition) \
    static bool name(const void *values) \
    { \
        const struct type *shown = values; \
        return condition; \
    }
TEST_OF(is_on, lamp, shown->kind != LAMP_OFF)
TEST_OF(is_spot, lamp, shown->kind == XGFX_LIGHT_SPOT)
TEST_OF(has_all_lamps, lighting, lamps_in_use(shown) > 1)
TEST_OF(has_scenery, lighting, !shows_one_thing(shown))
TEST_OF(has_one_law, lighting, shown->view != VIEW_ATTENUATION)
TEST_OF(has_offset, lighting, shown->attenuation == LAW_OFFSET || shown->view == VIEW_ATTENUATION)
TEST_OF(has_coefficients, lighting, shown->attenuation == LAW_POLYNOMIAL || shown->view == VIEW_ATTENUATION)
TEST_OF(is_highlights, lighting, shown->view == VIEW_HIGHLIGHTS)
TEST_OF(has_one_highlight, lighting, shown->view != VIEW_HIGHLIGHTS)
TEST_OF(is_tessellated, lighting, shown->view == VIEW_SHADING && shown->built_in)
TEST_OF(is_vectors, lighting, shown->view == VIEW_VECTORS)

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

#define L struct lighting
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

static void *load(const char *path, const xgfx_monitor *monitor, xgfx_error *error)
{
    return exhibit_load(sizeof(struct exhibit), path, stage_build, monitor, error);
}

static void resolve(void *values, const void *subject, int width, int height)
{
    stage_resolve(values, subject, width, height);
}

static void draw(xgfx_frame *frame, void *values)
{
    static void (*const views[])(xgfx_frame *, const struct lighting *) = {
        lighting_draw_lights,      lighting_draw_terms,   lighting_draw_highlights,
        lighting_draw_attenuation, lighting_draw_shading, lighting_draw_vectors};
    const struct lighting *shown = values;
    views[shown->view](frame, shown);
}

static void report_rgb(xgfx_report *report, const char *name, xgfx_rgb color)
{
    report_vector(report, name, (xgfx_vec3){color.red, color.green, color.blue});
}

static void report_probe(xgfx_report *report, const struct lighting *shown, const struct probe *probe)
{
    report_vector(report, "point", extent_to_file(&shown->subject, probe->point));
    report_vector(report, "n", probe->n);
    report_vector(report, "l", probe->l);
    report_vector(report, "v", probe->v);
    report_vector(report, "r", probe->r);
    report_vector(report, "h", probe->h);
    report_float(report, "strength", probe->strength);
    report_rgb(report, "ambient", probe->ambient);
    report_rgb(report, "diffuse", probe->diffuse);
    report_rgb(report, "specular", probe->specular);
    report_rgb(report, "sum", probe->sum);
    report_rgb(report, "stored", probe->stored);
}

static void report(xgfx_report *report, xgfx_frame *frame, const void *values)
{
    const struct lighting *shown = values;
    float numbers[XGFX_MAX_LIGHTS] = {0};
    size_t count = 0;
    if (shown->view == VIEW_VECTORS) {
        report_probe(report, shown, (const struct probe[]){probe_at(shown, frame->subject)});
    } else if (shown->view == VIEW_ATTENUATION) {
        for (enum law law = LAW_INVERSE; law < LAW_AUTO; law++)
            numbers[count++] = xgfx_attenuate(law_of(shown, law), lamp_distance(shown));
        report_float(report, "d", lamp_distance(shown));
        report_floats(report, "attenuations", numbers, count);
    } else {
        for (int i = 0; i < lamps_in_use(shown); i++) {
            const xgfx_light light = lamp_light(shown, i);
            if (shown->lamps[i].kind != LAMP_OFF)
                numbers[count++] = xgfx_light_incidence(&light, shown->subject.center).strength;
        }
        report_float(report, "lights", (float)count);
        report_floats(report, "strengths", numbers, count);
    }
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
