/* What a filter reads for one pixel: its footprint in the texture, and the levels of the pyramid. */
#include "demos/labs/texture/texture.h"
#include "demos/solid/facts.h"

struct reading {
    const xgfx_texture *texture;
    const xgfx_footprint *footprint;
    xgfx_tap taps[XGFX_MAX_TAPS];
    int tap_count; /* 0 if the probe is not on the texture */
};

/* The first four taps are of one level, and any others of the next. */
static xgfx_pixel tap_ink(int index)
{
    return index < 4 ? INK_BLUE : INK_VIOLET;
}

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
static void draw_pyramid(const struct page *page, xgfx_rect area, const struct reading *reading)
{
    const xgfx_texture *texture = reading->texture;
    const struct plot plot = plot_fit(page, area, 3, 2);
    float top = 0;
    for (int level = 0; level < texture->level_count; level++) {
        const float side = ldexpf(2, -level), left = level ? 2 : 0;
        const xgfx_rect place = plot_rect(&plot, (xgfx_vec2){left, top}, (xgfx_vec2){left + side, top + side});
        paint_level(&plot, place, texture, level, (xgfx_vec2){0, 0}, (xgfx_vec2){1, 1});
        const int last = reading->tap_count - 1;
        if (last >= 0 && (reading->taps[0].level == level || reading->taps[last].level == level))
            xgfx_paint_outline(&plot.painter, place, 0, 2 * page->frame->scale, INK_AMBER);
        top += level ? side : 0;
    }
}

/* The pixel's square is a parallelogram in the texture. The dots are the texels that are read, sized by weight. */
static void draw_footprint(const struct page *page, xgfx_rect area, const struct reading *reading)
{
    const xgfx_texture *texture = reading->texture;
    const xgfx_footprint *footprint = reading->footprint;
    const float width = (float)texture->levels->width, height = (float)texture->levels->height;
    const float reach = 2.2F * exp2f(xgfx_clamp(footprint->level, 1, 14));
    const xgfx_vec2 middle = {footprint->uv.x * width, footprint->uv.y * height};
    const struct plot plot =
        plot_begin(page, area, &(struct plot_desc){.low = {-reach, -reach}, .high = {reach, reach}, .equal = true});
    paint_level(&plot, plot.area, texture, 0,
                (xgfx_vec2){(middle.x + plot.low.x) / width, (middle.y + plot.low.y) / height},
                (xgfx_vec2){(middle.x + plot.high.x) / width, (middle.y + plot.high.y) / height});
    xgfx_vec2 corners[4];
    for (int i = 0; i < 4; i++) {
        const float x = i == 0 || i == 3 ? -0.5F : 0.5F, y = i < 2 ? -0.5F : 0.5F;
        corners[i] = (xgfx_vec2){(x * footprint->per_x.x + y * footprint->per_y.x) * width,
                                 (x * footprint->per_x.y + y * footprint->per_y.y) * height};
    }
    plot_path(&plot, corners, 4, true, 4, INK_PAGE);
    plot_path(&plot, corners, 4, true, 2, INK_AMBER);

    /* The taps are in the wrapped image, which a mirrored copy shows the other way round. */
    const xgfx_vec2 read = xgfx_texture_wrap(texture, footprint->uv);
    const bool mirrors = texture->desc.wrap == XGFX_WRAP_MIRROR;
    const xgfx_vec2 way = {mirrors && fmodf(floorf(footprint->uv.x), 2) != 0 ? -width : width,
                           mirrors && fmodf(floorf(footprint->uv.y), 2) != 0 ? -height : height};
    for (int i = 0; i < reading->tap_count; i++) {
        const xgfx_tap *tap = &reading->taps[i];
        const xgfx_level *level = &texture->levels[tap->level];
        const xgfx_vec2 at = {(((float)tap->x + 0.5F) / (float)level->width - read.x) * way.x,
                              (((float)tap->y + 0.5F) / (float)level->height - read.y) * way.y};
        plot_dot(&plot, at, 3 + 7 * sqrtf(tap->weight), INK_PAGE);
        plot_dot(&plot, at, 1.5F + 7 * sqrtf(tap->weight), tap_ink(i));
    }
}

/* The model's; NULL with a shading that shows none. */
static const xgfx_texture *texture_of(const struct probe *probe)
{
    return probe->why.pass->surfaces->color_map.texture;
}

/* Of all the levels. */
static double count_texels(const xgfx_texture *texture)
{
    double count = 0;
    for (int i = 0; i < texture->level_count; i++)
        count += (double)texture->levels[i].width * texture->levels[i].height;
    return count;
}

static void note_reading(struct page *page, const struct probe *probe, const struct reading *reading)
{
    const xgfx_footprint *footprint = reading->footprint;
    const xgfx_vec2 sides = footprint_sides(&probe->why.point);
    texture_note_probe(page, probe);
    note_formula(page, INK_AMBER, "level = log₂ of the longer side\n= log₂ max(%.2f, %.2f) = %.2f", sides.x, sides.y,
                 footprint->level);
    note_value(page, "u, v", "%.3f, %.3f", footprint->uv.x, footprint->uv.y);
    if (page->small)
        return;
    note_row(page, INK_MUTED, "level\tx\ty\tweight");
    for (int i = 0; i < reading->tap_count; i++) {
        const xgfx_tap *tap = &reading->taps[i];
        note_row(page, tap_ink(i), "%d\t%d\t%d\t%.3f", tap->level, tap->x, tap->y, tap->weight);
    }
    note_key(page, probe->why.pixel, "pixel", "#%06x", probe->why.pixel & 0xffffff);
}

static void note_pyramid(struct page *page, const xgfx_texture *texture)
{
    const xgfx_level *first = texture->levels;
    note_heading(page, "The pyramid");
    note_value(page, "level 0", "%d × %d", first->width, first->height);
    note_value(page, "levels", "%d", texture->level_count);
    note_value(page, "the others add", "%.1f%%", 100 * (count_texels(texture) / first->width / first->height - 1));
}

static void draw_reading(struct page *page, xgfx_rect insets, const struct texture *shown, const struct probe *probe)
{
    const xgfx_surface_point *point = &probe->why.point;
    struct reading reading = {texture_of(probe), &point->footprint, .tap_count = 0};
    if (!reading.texture) {
        note_text(page, INK_MUTED, "This shading shows no texture.");
        return;
    }
    if (probe->why.hit_count > 0 && point->surface->color_map.texture)
        reading.tap_count = xgfx_texture_taps(reading.texture, shown->look.filter, point->footprint.uv,
                                              point->footprint.level, reading.taps);
    if (!xgfx_rect_is_empty(insets)) {
        draw_pyramid(page, page_pane(page, insets, 2, 1, 1.5F, "The pyramid"), &reading);
        const xgfx_rect pane = page_pane(page, insets, 2, 0, 1.5F, "The probe's pixel, in texels");
        if (reading.tap_count > 0)
            draw_footprint(page, pane, &reading);
    }
    if (shown->explain_probe)
        return;
    if (reading.tap_count > 0)
        note_reading(page, probe, &reading);
    else
        note_text(page, INK_MUTED, "Drag the probe onto the model.");
    note_pyramid(page, reading.texture);
}

void texture_draw_filtering(xgfx_frame *frame, const struct texture *shown)
{
    static const struct page_desc desc = {
        .title = "Texture mapping",
        .hint = "Drag the probe into the distance, and change the filter to see what its pixel reads.",
    };
    struct page page = page_begin(frame, shown, &desc);
    xgfx_rect area = page.main;
    const xgfx_rect insets = texture_cut_insets(&page, &area);
    struct staging staging;
    struct probe probe;
    if (!texture_stage(&staging, shown, frame) || !texture_draw_probed(&page, area, shown, &staging, &probe))
        return;
    draw_reading(&page, insets, shown, &probe);
    if (shown->explain_probe)
        explain_draw(frame, area, &probe);
}

void texture_report_filtering(xgfx_report *report, xgfx_frame *frame, const struct texture *shown)
{
    struct staging staging;
    struct probe probe;
    if (!texture_stage(&staging, shown, frame) || !texture_report_probe(report, &probe, &staging, shown, frame))
        return;
    const xgfx_texture *texture = texture_of(&probe);
    if (!texture)
        return;
    const double texels[] = {(double)texture->levels->width * texture->levels->height, count_texels(texture)};
    report_float(report, "levels", (float)texture->level_count);
    xgfx_report_numbers(report, "texels", texels, 2);
}
