/* A texture with its perspective correction, and without. The bare picture is the one without. */
#include "demos/labs/texture/texture.h"

/* NaN if the probe is not on the texture. */
static xgfx_vec2 uv_at(const struct probe *probe)
{
    const xgfx_explanation *why = &probe->why;
    const bool textured = why->hit_count > 0 && why->point.surface->color_map.texture;
    return textured ? why->point.footprint.uv : (xgfx_vec2){NAN, NAN};
}

void texture_draw_affine(xgfx_frame *frame, const struct texture *shown)
{
    static const struct page_desc desc = {
        .title = "Perspective correction",
        .hint = "Turn the plane, and watch the affine one bend along its diagonal.",
    };
    static const char *const captions[] = {"Perspective-correct", "Affine"};
    struct page page = page_begin(frame, shown, &desc);
    struct staging staging;
    struct probe probe;
    xgfx_rect area = page.main;
    xgfx_vec2 uvs[2] = {{NAN, NAN}, {NAN, NAN}};
    if (!texture_stage(&staging, shown, frame))
        return;
    bool probed = false;
    for (int affine = page.bare; affine < 2; affine++) {
        area = page_pane(&page, page.main, page.bare ? 1 : 2, page.bare ? 0 : affine, 1.6F, captions[affine]);
        staging.objects->style.affine = affine;
        probed = texture_draw_probed(&page, area, shown, &staging, &probe);
        if (probed)
            uvs[affine] = uv_at(&probe);
    }
    if (probed && shown->explain_probe) {
        explain_draw(frame, area, &probe);
        return;
    }
    note_formula(&page, INK_GREEN, "u = Σ bᵢ uᵢ/wᵢ ÷ Σ bᵢ/wᵢ");
    note_formula(&page, INK_RED, "affine: u = Σ bᵢ uᵢ");
    if (!page.small)
        note_text(&page, INK_MUTED, "The weights b are linear on the screen, but u is not: only u/w and 1/w are.");
    if (!probed || isnan(uvs[0].x + uvs[1].x))
        return;
    texture_note_probe(&page, &probe);
    note_key(&page, INK_GREEN, "u, v", "%.3f, %.3f", uvs[0].x, uvs[0].y);
    note_key(&page, INK_RED, "affine u, v", "%.3f, %.3f", uvs[1].x, uvs[1].y);
}

void texture_report_affine(xgfx_report *report, xgfx_frame *frame, const struct texture *shown)
{
    struct staging staging;
    struct probe probe;
    if (!texture_stage(&staging, shown, frame) || !texture_follow(&probe, &staging, shown, frame))
        return;
    const xgfx_vec2 correct = uv_at(&probe);
    staging.objects->style.affine = true;
    if (texture_report_probe(report, &probe, &staging, shown, frame))
        report_floats(report, "correct-uv", (const float[]){correct.x, correct.y}, 2);
}
