#include "xgfx/render/explain.h"

#include "xgfx/base/limits.h"

static void note_hit(void *user, const xgfx_pass *pass, int sample, const xgfx_fragment *fragment, float nearness)
{
    xgfx_explanation *explanation = user;
    const float depth = xgfx_view_nearness(&pass->view, nearness); /* its own inverse */
    if (depth >= pass->view.far || (explanation->hit_count > 0 && sample != explanation->sample))
        return;
    explanation->sample = sample;
    const xgfx_covering hit = {(size_t)(pass->surfaces[fragment->primitive.surface].part - pass->parts), *fragment,
                               depth};
    int place = explanation->hit_count;
    for (; place > 0 && explanation->hits[place - 1].depth > depth; place--)
        if (place < XGFX_EXPLAINED_HITS)
            explanation->hits[place] = explanation->hits[place - 1];
    if (place < XGFX_EXPLAINED_HITS)
        explanation->hits[place] = hit;
    explanation->hit_count += explanation->hit_count < XGFX_EXPLAINED_HITS;
}

static void note_light(void *user, xgfx_rgb light)
{
    ((xgfx_explanation *)user)->light = light;
}

bool xgfx_explain(xgfx_renderer *renderer, const xgfx_scene *scene, int width, int height, int x, int y,
                  const xgfx_render_options *options, xgfx_explanation *explanation, xgfx_error *error)
{
    if (width > XGFX_MAX_IMAGE_SIDE || !xgfx_rect_contains((xgfx_rect){0, 0, width, height}, x, y))
        return XGFX_FAIL(error, XGFX_ERROR_USAGE, "pixel %d,%d is outside the picture of %dx%d", x, y, width, height);
    xgfx_pixel row[XGFX_MAX_IMAGE_SIDE];
    const xgfx_image target = {row, width, height, 0}; /* all its rows are this one */
    xgfx_render_options one_pixel = *options;
    one_pixel.region = (xgfx_rect){x, y, 1, 1};
    const xgfx_pixel_observer observer = {note_hit, note_light, explanation};
    *explanation = (xgfx_explanation){0};
    const xgfx_pass *pass = explanation->pass =
        xgfx_render_observed(renderer, scene, &target, &one_pixel, &observer, error);
    if (!pass)
        return false;
    explanation->pixel = row[x];
    if (explanation->hit_count > 0) {
        explanation->point = xgfx_interpolate(pass, &explanation->hits[0].fragment);
        explanation->sums = xgfx_light_at(pass, &explanation->point, NULL);
        explanation->shaded = xgfx_shade(pass, &explanation->hits[0].fragment);
    }
    return true;
}
