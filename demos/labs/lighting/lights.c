/* The scene under all its lamps. */
#include <stdio.h>

#include "demos/labs/lighting/lighting.h"

void lighting_draw_lights(xgfx_frame *frame, const struct lighting *shown)
{
    static const char *const kinds[] = {"directional", "point", "spot"};
    static const struct page_desc desc = {
        .title = "Lights",
        .hint = "Light adds up. Drag the lamps, and see each one fill the others' shadows with its colour.",
    };
    struct page page = page_begin(frame, shown, &desc);
    stage_draw(&page, page.main, shown, shown, NULL);
    if (!page.small)
        note_formula(&page, INK_TEXT, "I = C × %.2f + Σ f × lamp ×\n(C × %.2f N·L + %.2f (%s)^%.3g)",
                     shown->look.ambient, shown->look.diffuse, shown->look.specular, highlight_term(shown),
                     shown->look.shininess);
    note_heading(&page, "What reaches the middle");
    for (int i = 0; i < XGFX_MAX_LIGHTS; i++) {
        if (shown->lamps[i].kind == LAMP_OFF)
            continue;
        const xgfx_light light = lamp_light(shown, i);
        char name[32];
        snprintf(name, sizeof name, "%d  %s", i + 1, kinds[light.kind]);
        note_key(&page, xgfx_pixel_from_rgb(shown->lamps[i].color), name, "f = %.3f",
                 xgfx_light_incidence(&light, shown->extent.center).strength);
    }
    note_heading(&page, "Attenuation");
    law_note(&page, shown->attenuation);
    note_text(&page, INK_MUTED, "Within its cone, a spot has f times cos^exponent of the angle from its axis.");
    if (shown->fog > 0)
        note_text(&page, INK_MUTED, "Fog mixes in the background, from 0 at the subject's front to %.0f%% at its back.",
                  100 * shown->fog);
    laws_plot(&page, shown, shown->attenuation, shown->attenuation);
}

void lighting_report_lights(xgfx_report *report, xgfx_frame *frame, const struct lighting *shown)
{
    (void)frame;
    float strengths[XGFX_MAX_LIGHTS] = {0};
    size_t count = 0;
    for (int i = 0; i < lamps_in_use(shown); i++) {
        const xgfx_light light = lamp_light(shown, i);
        if (shown->lamps[i].kind != LAMP_OFF)
            strengths[count++] = xgfx_light_incidence(&light, shown->extent.center).strength;
    }
    report_float(report, "lights", (float)count);
    report_floats(report, "strengths", strengths, count);
}
