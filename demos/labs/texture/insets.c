#include "demos/labs/texture/texture.h"

/* Fills a rectangle with a window of one level, texel by texel. The square root stands in for a display's gamma. */
static void paint_level(const struct plot *plot, xgfx_rect area, const xgfx_texture *texture, int level, xgfx_vec2 low,
                        xgfx_vec2 high)
{
    const xgfx_level *texels = &texture->levels[level];
    const xgfx_rect inside = xgfx_rect_intersect(area, plot->painter.clip);
    for (int y = inside.y; y < inside.y + inside.height; y++) {
        for (int x = inside.x; x < inside.x + inside.width; x++) {
            const xgfx_vec2 uv = {xgfx_mix(low.x, high.x, ((float)(x - area.x) + 0.5F) / (float)area.width),
                                  xgfx_mix(high.y, low.y, ((float)(y - area.y) + 0.5F) / (float)area.height)};
            xgfx_tap tap[XGFX_MAX_TAPS];
            xgfx_texture_taps(texture, XGFX_FILTER_NEAREST, uv, 0, tap);
            const int column = tap->x < 0 ? -1 : tap->x * texels->width / texture->levels->width;
            const int row = tap->y < 0 ? -1 : tap->y * texels->height / texture->levels->height;
            const xgfx_rgb light = xgfx_level_texel(texels, column, row).rgb;
            xgfx_image_row(&plot->painter.image, y)[x] =
                xgfx_pixel_from_rgb((xgfx_rgb){sqrtf(light.red), sqrtf(light.green), sqrtf(light.blue)});
        }
    }
}

/* Level 0, and the others in a column beside it. Those that the pixel reads are framed. */
static void draw_pyramid(const struct page *page, xgfx_rect area, const xgfx_texture *texture, const xgfx_tap *taps,
                         int tap_count)
{
    const struct plot plot = plot_fit(page, area, 3, 2);
    float top = 0;
    for (int level = 0; level < texture->level_count; level++) {
        const float side = ldexpf(2, -level), left = level ? 2 : 0;
        const xgfx_rect place = plot_rect(&plot, (xgfx_vec2){left, top}, (xgfx_vec2){left + side, top + side});
        paint_level(&plot, place, texture, level, (xgfx_vec2){0, 0}, (xgfx_vec2){1, 1});
        if (tap_count > 0 && (taps[0].level == level || taps[tap_count - 1].level == level))
            xgfx_paint_outline(&plot.painter, place, 0, 2 * page->frame->scale, INK_AMBER);
        top += level ? side : 0;
    }
}

/* The pixel's square is a parallelogram in the texture. The dots are the texels that are read, sized by weight. */
static void draw_footprint(const struct page *page, xgfx_rect area, const xgfx_texture *texture,
                           const xgfx_footprint *print, const xgfx_tap *taps, int tap_count)
{
    const float width = (float)texture->levels->width, height = (float)texture->levels->height;
    const float reach = 2.2F * exp2f(xgfx_clamp(print->level, 1, 14));
    const xgfx_vec2 middle = {print->uv.x * width, print->uv.y * height};
    const struct plot plot =
        plot_begin(page, area, &(struct plot_desc){.low = {-reach, -reach}, .high = {reach, reach}, .equal = true});
    paint_level(&plot, plot.area, texture, 0,
                (xgfx_vec2){(middle.x + plot.low.x) / width, (middle.y + plot.low.y) / height},
                (xgfx_vec2){(middle.x + plot.high.x) / width, (middle.y + plot.high.y) / height});
    xgfx_vec2 corners[4];
    for (int i = 0; i < 4; i++) {
        const float x = i == 0 || i == 3 ? -0.5F : 0.5F, y = i < 2 ? -0.5F : 0.5F;
        corners[i] = (xgfx_vec2){(x * print->per_x.x + y * print->per_y.x) * width,
                                 (x * print->per_x.y + y * print->per_y.y) * height};
    }
    plot_path(&plot, corners, 4, true, 4, INK_PAGE);
    plot_path(&plot, corners, 4, true, 2, INK_AMBER);
    const xgfx_vec2 read = xgfx_texture_wrap(texture, print->uv);
    const bool mirrors = texture->desc.wrap == XGFX_WRAP_MIRROR;
    const xgfx_vec2 way = {mirrors && fmodf(floorf(print->uv.x), 2) != 0 ? -width : width,
                           mirrors && fmodf(floorf(print->uv.y), 2) != 0 ? -height : height};
    for (const xgfx_tap *tap = taps; tap < taps + tap_count; tap++) {
        const xgfx_level *level = &texture->levels[tap->level];
        const xgfx_vec2 at = {(((float)tap->x + 0.5F) / (float)level->width - read.x) * way.x,
                              (((float)tap->y + 0.5F) / (float)level->height - read.y) * way.y};
        plot_dot(&plot, at, 3 + 7 * sqrtf(tap->weight), INK_PAGE);
        plot_dot(&plot, at, 1.5F + 7 * sqrtf(tap->weight), tap < taps + 4 ? INK_BLUE : INK_VIOLET);
    }
}

static void note_filter(struct page *page, const xgfx_texture *texture, const xgfx_footprint *print,
                        const xgfx_tap *taps, int tap_count)
{
    const float width = (float)texture->levels->width, height = (float)texture->levels->height;
    note_heading(page, "At the probe");
    note_formula(page, INK_AMBER, "level = log₂ of the longer side\n= log₂ max(%.2f, %.2f) = %.2f",
                 hypotf(print->per_x.x * width, print->per_x.y * height),
                 hypotf(print->per_y.x * width, print->per_y.y * height), print->level);
    note_value(page, "u, v", "%.3f, %.3f", print->uv.x, print->uv.y);
    if (page->small)
        return;
    note_row(page, INK_MUTED, "level\tx\ty\tweight");
    for (int i = 0; i < tap_count; i++)
        note_row(page, i < 4 ? INK_BLUE : INK_VIOLET, "%d\t%d\t%d\t%.3f", taps[i].level, taps[i].x, taps[i].y,
                 taps[i].weight);
}

static void draw_filtering(struct page *page, xgfx_rect area, const struct texture_lab *shown,
                           const xgfx_explanation *why)
{
    const xgfx_texture *texture = why->pass->surfaces->color_map.texture;
    if (!texture) {
        note_text(page, INK_MUTED, "This shading shows no texture.");
        return;
    }
    const bool probed = why->hit_count > 0 && why->point.surface->color_map.texture == texture;
    const xgfx_footprint *print = &why->point.footprint;
    xgfx_tap taps[XGFX_MAX_TAPS];
    const int count = probed ? xgfx_texture_taps(texture, shown->look.filter, print->uv, print->level, taps) : 0;
    if (!xgfx_rect_is_empty(area)) {
        draw_pyramid(page, page_pane(page, area, 2, 1, 1.5F, "The pyramid"), texture, taps, count);
        const xgfx_rect pane = page_pane(page, area, 2, 0, 1.5F, "The probe's pixel, in texels");
        if (probed)
            draw_footprint(page, pane, texture, print, taps, count);
    }
    if (probed)
        note_filter(page, texture, print, taps, count);
    else
        note_text(page, INK_MUTED, "Drag the probe onto the model.");
}

static void draw_shadow_map(const struct page *page, xgfx_rect area, const xgfx_shadow_map *map,
                            const struct extent *extent)
{
    const struct plot plot = plot_fit(page, page_caption(page, area, "What the light sees: nearer is brighter"), 1, 1);
    const float middle = xgfx_view_project(&map->view, extent->center).z;
    const xgfx_image view = page_view(page, plot.area);
    for (int y = 0; y < view.height; y++) {
        for (int x = 0; x < view.width; x++) {
            const int texel = y * XGFX_SHADOW_SIDE / view.height * XGFX_SHADOW_SIDE + x * XGFX_SHADOW_SIDE / view.width;
            const float depth = xgfx_view_nearness(&map->view, map->nearness[texel]);
            xgfx_image_row(&view, y)[x] =
                xgfx_pixel_from_rgb(xgfx_rgb_gray(0.55F + (middle - depth) / extent->radius / 2));
        }
    }
}

static void note_effect(struct page *page, const struct texture_lab *shown, const xgfx_explanation *why)
{
    static const char *const formulas[] = {
        [BUMP] = "N′ = N − ∂h/∂u T − ∂h/∂v B",
        [DISPLACEMENT] = "P′ = P + h(u, v) N",
        [TRANSPARENCY] = "C = α C₁ + (1 − α) C₂\nfrom the front to the back",
        [SPHERE_MAP] = "m = 2 |R + (0, 0, 1)|\n(u, v) = (Rx, Ry) / m + ½",
        [CUBE_MAP] = "R = 2 (N·V) N − V\nIts longest part picks the face.",
        [SHADOW_MAP] = "lit if depth ≤ map(x, y)",
        [MIRROR] = "eye′ = eye − 2 (n·eye + d) n",
        [SOLID] = "colour = f(x, y, z)\nturbulence = Σ |noise(2ⁱ p)| / 2ⁱ",
    };
    note_formula(page, INK_BLUE, "%s", formulas[shown->effect]);
    if (why->hit_count == 0)
        return;
    const xgfx_surface_point *point = &why->point;
    note_heading(page, "At the probe");
    note_value(page, "position", "%.2f, %.2f, %.2f", point->position.x, point->position.y, point->position.z);
    note_value(page, "normal", "%.2f, %.2f, %.2f", point->normal.x, point->normal.y, point->normal.z);
    if (why->pass->shadows[0])
        note_value(page, "share of the light", "%.2f",
                   xgfx_shadow_light(why->pass->shadows[0], point->position, point->normal));
    note_value(page, "surfaces behind each other", "%d", why->hit_count);
    note_value(page, "opacity of the first", "%.2f", why->shaded.alpha);
    note_key(page, why->pixel, "pixel", "#%06x", why->pixel & 0xffffff);
}

void insets_draw(struct page *page, xgfx_rect area, const struct texture_lab *shown, const struct staging *staging,
                 const xgfx_explanation *why)
{
    if (shown->effect == COLOR) {
        draw_filtering(page, area, shown, why);
        return;
    }
    note_effect(page, shown, why);
    if (xgfx_rect_is_empty(area))
        return;
    if (why->pass->shadows[0]) {
        draw_shadow_map(page, area, why->pass->shadows[0], &shown->camera.extent);
        return;
    }
    const struct plot plot =
        plot_fit(page, page_caption(page, area, "The map"), staging->image.width, staging->image.height);
    plot_image(&plot, &staging->image);
}
