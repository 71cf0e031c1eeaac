/* The laws by which light falls off, and the scene under each. */
#include "demos/labs/lighting/lighting.h"

static const struct {
    const char *formula;
    xgfx_pixel ink;
} laws[] = {
    [LAW_NONE] = {"1", INK_TEXT},
    [LAW_INVERSE] = {"1 / d", INK_BLUE},
    [LAW_INVERSE_SQUARE] = {"1 / d²", INK_AMBER},
    [LAW_OFFSET] = {"1 / (d + k)", INK_GREEN},
    [LAW_POLYNOMIAL] = {"min(1, 1 / (a + b d + c d²))", INK_PINK},
};

xgfx_attenuation law_of(const struct lighting *shown, enum law law)
{
    const xgfx_vec3 terms = shown->coefficients;
    const xgfx_attenuation attenuations[] = {
        [LAW_NONE] = {.constant = 0},
        [LAW_INVERSE] = {.linear = 1},
        [LAW_INVERSE_SQUARE] = {.quadratic = 1},
        [LAW_OFFSET] = {.constant = shown->offset, .linear = 1},
        [LAW_POLYNOMIAL] = {terms.x, terms.y, terms.z, .limited = true},
    };
    return attenuations[law];
}

/* From the first lamp to the middle of the subject, in its radii. */
static float lamp_distance(const struct lighting *shown)
{
    return xgfx_vec3_length(xgfx_vec3_subtract(lamp_light(shown, 0).position, shown->extent.center)) /
           shown->extent.radius;
}

static float attenuation_at(float distance, const void *user)
{
    const xgfx_attenuation *attenuation = user;
    return xgfx_attenuate(*attenuation, fmaxf(distance, 1e-3F));
}

void law_note(struct page *page, enum law law)
{
    note_formula(page, laws[law].ink, "f = %s", laws[law].formula);
}

void laws_plot(struct page *page, const struct lighting *shown, enum law first, enum law last)
{
    const float distance = lamp_distance(shown);
    struct plot plot;
    if (!note_plot(page, &plot, &(struct plot_desc){.high = {4, 2}, .x_label = "d", .y_label = "f"}))
        return;
    for (enum law law = first; law <= last; law++) {
        const xgfx_attenuation attenuation = law_of(shown, law);
        plot_function(&plot, attenuation_at, &attenuation, 2, laws[law].ink);
        plot_dot(&plot, (xgfx_vec2){distance, attenuation_at(distance, &attenuation)}, 3.5F, laws[law].ink);
    }
}

void lighting_draw_attenuation(xgfx_frame *frame, const struct lighting *shown)
{
    static const struct page_desc desc = {
        .title = "Attenuation",
        .hint = "1 / d² is the law of physics, but harsh without bounced light. Drag the lamp close to a thing.",
    };
    struct page page = page_begin(frame, shown, &desc);
    note_heading(&page, "At the middle, where d = %.3f", lamp_distance(shown));
    for (enum law law = LAW_INVERSE; law < LAW_AUTO; law++) {
        struct lighting varied = *shown;
        varied.attenuation = law;
        stage_draw(&page, page_pane(&page, page.main, 4, (int)law - LAW_INVERSE, 1.2F, laws[law].formula), shown,
                   &varied, NULL);
        note_key(&page, laws[law].ink, laws[law].formula, "%.3f",
                 xgfx_attenuate(law_of(shown, law), lamp_distance(shown)));
    }
    laws_plot(&page, shown, LAW_INVERSE, LAW_POLYNOMIAL);
    note_value(&page, "k", "%.2f", shown->offset);
    note_vector(&page, 0, "a, b, c", shown->coefficients);
    note_text(&page, shown->lamps[0].kind == XGFX_LIGHT_DIRECTIONAL ? INK_AMBER : INK_MUTED,
              "d counts in radii of the subject. A directional light is never attenuated.");
}

void lighting_report_attenuation(xgfx_report *report, xgfx_frame *frame, const struct lighting *shown)
{
    (void)frame;
    float factors[LAW_AUTO];
    for (enum law law = LAW_NONE; law < LAW_AUTO; law++)
        factors[law] = xgfx_attenuate(law_of(shown, law), lamp_distance(shown));
    report_float(report, "d", lamp_distance(shown));
    report_floats(report, "attenuations", &factors[LAW_INVERSE], LAW_AUTO - LAW_INVERSE);
}
