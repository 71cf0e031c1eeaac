/* The three terms of the formula, apart and summed. */
#include <stdio.h>

#include "demos/labs/lighting/lighting.h"

enum { AMBIENT, DIFFUSE, SPECULAR, SUM, PANE_COUNT };

void lighting_draw_terms(xgfx_frame *frame, const struct lighting *shown)
{
    static const struct page_desc desc = {
        .title = "Ambient, diffuse and specular",
        .no_notes = true,
        .hint = "Only the highlights move when you orbit, and only they keep the colour of the lamps alone.",
    };
    struct page page = page_begin(frame, shown, &desc);
    const struct look *look = &shown->look;
    char captions[PANE_COUNT][96] = {[SUM] = "Their sum"};
    snprintf(captions[AMBIENT], sizeof *captions, "Ambient: C × %.2f", look->ambient);
    snprintf(captions[DIFFUSE], sizeof *captions, "Diffuse: C × %.2f N·L", look->diffuse);
    snprintf(captions[SPECULAR], sizeof *captions, "Specular: %.2f (%s)^%.3g", look->specular, highlight_term(shown),
             look->shininess);
    for (int i = 0; i < PANE_COUNT; i++) {
        struct lighting varied = *shown;
        varied.look.ambient = i == AMBIENT || i == SUM ? look->ambient : 0;
        varied.look.diffuse = i == DIFFUSE || i == SUM ? look->diffuse : 0;
        varied.look.specular = i == SPECULAR || i == SUM ? look->specular : 0;
        for (int lamp = 0; i == AMBIENT && lamp < XGFX_MAX_LIGHTS; lamp++)
            varied.lamps[lamp].kind = LAMP_OFF;
        stage_draw(&page, page_pane(&page, page.main, PANE_COUNT, i, 1.3F, captions[i]), shown, &varied, NULL);
    }
}
