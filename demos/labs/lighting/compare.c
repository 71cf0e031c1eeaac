/* The lit scene, and the same scene several times with one thing changed. A bare picture is the first of these. */
#include <stdio.h>

#include "demos/labs/lighting/lighting.h"
#include "xgfx/geometry/shapes.h"

static const char *const laws[] = {"1", "1 / d", "1 / d²", "1 / (d + k)", "min(1, 1 / (a + b d + c d²))"};
static const xgfx_pixel law_inks[] = {INK_TEXT, INK_BLUE, INK_AMBER, INK_GREEN, INK_PINK};

/* False if the picture is bare, and has been drawn. */
static bool begin(struct page *page, xgfx_frame *frame, const struct lighting *shown, struct page_desc desc)
{
    *page = page_begin(frame, shown, &desc);
    if (page->bare)
        stage_draw(page, page->main, shown, shown, NULL);
    return !page->bare;
}

static const char *highlight_term(const struct lighting *shown)
{
    return shown->look.highlight == XGFX_HIGHLIGHT_BLINN ? "N·H" : "R·V";
}

struct curve {
    xgfx_attenuation law;
    xgfx_highlight highlight;
    float shininess;
};

static float attenuation_at(float distance, const void *curve)
{
    return xgfx_attenuate(((const struct curve *)curve)->law, fmaxf(distance, 1e-3F));
}

/* The light comes along the normal, and the eye is that many degrees beside it. */
static float highlight_at(float degrees, const void *user)
{
    const struct curve *curve = user;
    const xgfx_vec3 eye = {sinf(xgfx_radians(degrees)), cosf(xgfx_radians(degrees)), 0};
    return xgfx_highlight_strength(curve->highlight, curve->shininess, unit_axes[1], unit_axes[1], eye);
}

static void plot_laws(struct page *page, const struct lighting *shown, enum law first, enum law last)
{
    struct plot plot;
    if (!note_plot(page, &plot, &(struct plot_desc){.high = {4, 2}, .x_label = "d", .y_label = "f"}))
        return;
    for (enum law law = first; law <= last; law++) {
        const struct curve curve = {.law = law_of(shown, law)};
        plot_function(&plot, attenuation_at, &curve, 2, law_inks[law]);
        plot_dot(&plot, (xgfx_vec2){lamp_distance(shown), attenuation_at(lamp_distance(shown), &curve)}, 3.5F,
                 law_inks[law]);
    }
}

void lighting_draw_lights(xgfx_frame *frame, const struct lighting *shown)
{
    static const char *const kinds[] = {"directional", "point", "spot"};
    struct page page;
    if (!begin(
            &page, frame, shown,
            (struct page_desc){
                .title = "Lights",
                .hint = "Light adds up. Drag the lamps, and see each one fill the others' shadows with its colour."}))
        return;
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
                 xgfx_light_incidence(&light, shown->subject.center).strength);
    }
    note_heading(&page, "Attenuation");
    note_formula(&page, law_inks[shown->attenuation], "f = %s", laws[shown->attenuation]);
    note_text(&page, INK_MUTED, "Within its cone, a spot has f times cos^exponent of the angle from its axis.");
    if (shown->fog > 0)
        note_text(&page, INK_MUTED, "Fog mixes in the background, from 0 at the subject's front to %.0f%% at its back.",
                  100 * shown->fog);
    plot_laws(&page, shown, shown->attenuation, shown->attenuation);
}

void lighting_draw_terms(xgfx_frame *frame, const struct lighting *shown)
{
    struct page page;
    if (!begin(
            &page, frame, shown,
            (struct page_desc){
                .title = "Ambient, diffuse and specular",
                .no_notes = true,
                .hint = "Only the highlights move when you orbit, and only they keep the colour of the lamps alone."}))
        return;
    const struct look *look = &shown->look;
    char captions[4][96] = {[3] = "Their sum"};
    snprintf(captions[0], sizeof *captions, "Ambient: C × %.2f", look->ambient);
    snprintf(captions[1], sizeof *captions, "Diffuse: C × %.2f N·L", look->diffuse);
    snprintf(captions[2], sizeof *captions, "Specular: %.2f (%s)^%.3g", look->specular, highlight_term(shown),
             look->shininess);
    for (int i = 0; i < 4; i++) {
        struct lighting varied = *shown;
        varied.look.ambient = i == 0 || i == 3 ? look->ambient : 0;
        varied.look.diffuse = i == 1 || i == 3 ? look->diffuse : 0;
        varied.look.specular = i >= 2 ? look->specular : 0;
        for (int lamp = 0; i == 0 && lamp < XGFX_MAX_LIGHTS; lamp++)
            varied.lamps[lamp].kind = LAMP_OFF;
        stage_draw(&page, page_pane(&page, page.main, 4, i, 1.3F, captions[i]), shown, &varied, NULL);
    }
}

void lighting_draw_highlights(xgfx_frame *frame, const struct lighting *shown)
{
    static const xgfx_pixel inks[] = {INK_AMBER, INK_BLUE};
    struct page page;
    if (!begin(&page, frame, shown,
               (struct page_desc){.title = "Phong and Blinn",
                                  .hint = "Look at the blue lamp's glint on the floor, from low down: Phong's stays "
                                          "round, and Blinn's draws out."}))
        return;
    struct curve curves[2];
    for (int i = 0; i < 2; i++) {
        struct lighting varied = *shown;
        varied.look.highlight = i ? XGFX_HIGHLIGHT_BLINN : XGFX_HIGHLIGHT_PHONG;
        varied.look.shininess *= i && shown->match ? 4 : 1;
        curves[i] = (struct curve){.highlight = varied.look.highlight, .shininess = varied.look.shininess};
        stage_draw(&page, page_pane(&page, page.main, 2, i, 1.5F, i ? "Blinn" : "Phong"), shown, &varied, NULL);
        note_formula(&page, inks[i],
                     i ? "Blinn: (N·H)^%.4g\nH = (L + V) / |L + V|" : "Phong: (R·V)^%.4g\nR = 2 (N·L) N − L",
                     varied.look.shininess);
    }
    struct plot plot;
    if (!note_plot(&page, &plot,
                   &(struct plot_desc){.low = {-60, 0}, .high = {60, 1.05F}, .x_label = "degrees from R to V"}))
        return;
    for (int i = 0; i < 2; i++)
        plot_function(&plot, highlight_at, &curves[i], i ? 2 : 4, inks[i]);
    note_text(&page, INK_MUTED,
              "H turns half as fast as V, so Blinn needs about four times the exponent for the same width.");
}

void lighting_draw_attenuation(xgfx_frame *frame, const struct lighting *shown)
{
    struct page page;
    if (!begin(
            &page, frame, shown,
            (struct page_desc){
                .title = "Attenuation",
                .hint =
                    "1 / d² is the law of physics, but harsh without bounced light. Drag the lamp close to a thing."}))
        return;
    note_heading(&page, "At the middle, where d = %.3f", lamp_distance(shown));
    for (enum law law = LAW_INVERSE; law < LAW_AUTO; law++) {
        struct lighting varied = *shown;
        varied.attenuation = law;
        stage_draw(&page, page_pane(&page, page.main, 4, (int)law - LAW_INVERSE, 1.2F, laws[law]), shown, &varied,
                   NULL);
        note_key(&page, law_inks[law], laws[law], "%.3f", xgfx_attenuate(law_of(shown, law), lamp_distance(shown)));
    }
    plot_laws(&page, shown, LAW_INVERSE, LAW_POLYNOMIAL);
    note_value(&page, "k", "%.2f", shown->offset);
    note_vector(&page, 0, "a, b, c", shown->coefficients);
    note_text(&page, shown->lamps[0].kind == XGFX_LIGHT_DIRECTIONAL ? INK_AMBER : INK_MUTED,
              "d counts in radii of the subject. A directional light is never attenuated.");
}

static void draw_shadings(const struct page *page, const struct lighting *shown, int row, int rows,
                          const xgfx_model *model)
{
    static const char *const names[] = {"Flat", "Gouraud", "Phong"}, *const places[] = {"triangles", "vertices",
                                                                                        "pixels"};
    for (int i = 0; i < 3; i++) {
        struct lighting varied = *shown;
        varied.look.shading = (xgfx_shading)(XGFX_SHADING_FLAT + i);
        char caption[64];
        const size_t count = i ? model->mesh.vertex_count : model->mesh.triangle_count;
        if (page->small)
            snprintf(caption, sizeof caption, "%s", names[i]);
        else if (i < 2)
            snprintf(caption, sizeof caption, "%s: lit at %zu %s", names[i], count, places[i]);
        else
            snprintf(caption, sizeof caption, "%s: lit at all %s", names[i], places[i]);
        const xgfx_rect pane =
            rows > 1 ? page_caption(page, page_cell(page, page->main, 3, rows, 3 * row + i), "%s", caption)
                     : page_pane(page, page->main, 3, i, 0.7F, caption);
        stage_draw(page, pane, shown, &varied, model);
    }
}

void lighting_draw_shading(xgfx_frame *frame, const struct lighting *shown)
{
    struct page page =
        page_begin(frame, shown,
                   &(struct page_desc){.title = "Flat, Gouraud and Phong shading",
                                       .no_notes = true,
                                       .hint = "Gouraud mixes the corners' light, Phong their normals. Drag the lamp "
                                               "until a highlight falls between vertices."});
    const int rows = shown->built_in && !page.bare ? 2 : 1;
    for (int row = 0; row < rows; row++) {
        xgfx_model ball = {0};
        const xgfx_shape shape = {XGFX_SHAPE_SPHERE, .radius = 1};
        if (shown->built_in &&
            !xgfx_mesh_from_shape(&ball.mesh, &shape, shown->tessellation * (row ? 3 : 1), &frame->error))
            return;
        const xgfx_model *model = shown->built_in ? &ball : stage_model(shown, frame->subject);
        if (page.bare)
            stage_draw(&page, page.main, shown, shown, model);
        else
            draw_shadings(&page, shown, row, rows, model);
        xgfx_model_release(&ball);
    }
}
