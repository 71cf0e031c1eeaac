/* Three patterns under four ways of sampling. */
#include "demos/labs/sampling/sampling.h"
#include "xgfx/color/encoder.h"

static const char *const method_names[] = {"Point", "Area", "Supersampling", "Multisampling"};

static xgfx_sampler sampler_for(const struct sampling *shown, int method)
{
    return (xgfx_sampler){(xgfx_sampling)method, shown->layout, shown->samples};
}

static xgfx_chart chart_for(const struct sampling *shown, int pattern, int width, int height)
{
    const float side = (float)xgfx_max_int(xgfx_min_int(width, height), 1);
    return (xgfx_chart){(xgfx_chart_kind)pattern,
                        {(float)width / 2 + shown->shift.x, (float)height / 2 + shown->shift.y},
                        side * (pattern == XGFX_CHART_ZONE_PLATE ? 0.42F : 0.49F)};
}

/* The samples are light, and are averaged before they are encoded. */
static bool show_chart(const struct page *page, xgfx_rect area, const struct sampling *shown, int pattern, int method,
                       const xgfx_encoder *encoder, xgfx_vec2 progress)
{
    const int size = xgfx_max_int(page_pixels(page, (float)shown->pixel_size), 1);
    const int width = (area.width + size - 1) / size, height = (area.height + size - 1) / size;
    const xgfx_painter painter = xgfx_painter_within(&page->painter, area);
    const xgfx_chart chart = chart_for(shown, pattern, width, height);
    const xgfx_sampler sampler = sampler_for(shown, method);
    if (xgfx_rect_is_empty(area))
        return true;
    xgfx_image row = {0};
    bool going = xgfx_image_allocate(&row, width, 1, &page->frame->error);
    for (int y = 0; going && y < height; y++) {
        for (int x = 0; x < width; x++)
            row.pixels[x] = xgfx_pixel_gray(xgfx_encoder_level(encoder, xgfx_chart_pixel(&chart, &sampler, x, y)));
        xgfx_paint_image(&painter, area.x, area.y + y * size, &row, size);
        going = xgfx_monitor_progress(page->frame->options.monitor,
                                      xgfx_mix(progress.x, progress.y, (float)y / (float)height), &page->frame->error);
    }
    xgfx_image_release(&row);
    return going;
}

/* One pixel: amber where coverage is tested, and blue where the surface is shaded. */
static void show_pixel(const struct page *page, xgfx_rect area, const xgfx_sampler *sampler)
{
    const struct plot plot = plot_fit(page, area, 1, 1);
    xgfx_vec2 samples[XGFX_MAX_SAMPLES];
    const int count = xgfx_sample_positions(sampler, 0, 0, samples);
    const float radius = count > 16 ? 1.2F : count > 4 ? 2 : 3;
    xgfx_paint_rect(&plot.painter, plot.area, 0, count == 0 ? ink_faded(INK_BLUE, 0.8F) : INK_GRID);
    for (int i = 0; i < count; i++)
        plot_dot(&plot, samples[i], radius, sampler->method == XGFX_SAMPLE_MULTI ? INK_AMBER : INK_BLUE);
    if (sampler->method == XGFX_SAMPLE_MULTI)
        plot_dot(&plot, (xgfx_vec2){0.5F, 0.5F}, 3, INK_BLUE);
    xgfx_paint_outline(&plot.painter, plot.area, 0, 1, INK_FAINT);
}

static void head_column(const struct page *page, xgfx_rect area, const struct sampling *shown, int method)
{
    static const char *const rules[] = {"f(centre)", "∬ f dx dy", "Σ f(sample)", "Σ covered · f(centre)"};
    const xgfx_sampler sampler = sampler_for(shown, method);
    if (page->small) {
        page_caption(page, area, "%.5s", method_names[method]);
        return;
    }
    const int indent = area.height + page_pixels(page, 8);
    show_pixel(page, (xgfx_rect){area.x, area.y, area.height, area.height}, &sampler);
    const xgfx_rect rest = page_caption(page, (xgfx_rect){area.x + indent, area.y, area.width - indent, area.height},
                                        "%s", method_names[method]);
    const xgfx_text_style style = {.color = INK_MUTED, .size = 12};
    if (method >= XGFX_SAMPLE_SUPER)
        page_text(page, rest, style, "%s / %d", rules[method], shown->samples * shown->samples);
    else
        page_text(page, rest, style, "%s", rules[method]);
}

void sampling_draw_antialias(struct page *page, const struct sampling *shown)
{
    const int columns = shown->method == METHOD_ALL ? METHOD_ALL : 1,
              rows = shown->pattern == PATTERN_ALL ? PATTERN_ALL : 1;
    const int head = page->bare ? 0 : xgfx_min_int(page_pixels(page, page->small ? 18 : 48), page->main.height);
    const xgfx_rect body = {page->main.x, page->main.y + head, page->main.width, page->main.height - head};
    xgfx_encoder encoder;
    xgfx_encoder_fill(&encoder);
    for (int i = 0; i < rows * columns; i++) {
        const int method = columns > 1 ? i % columns : shown->method, pattern = rows > 1 ? i / columns : shown->pattern;
        const xgfx_rect cell = page_cell(page, body, columns, rows, i);
        const xgfx_vec2 progress = {(float)i / (float)(rows * columns), (float)(i + 1) / (float)(rows * columns)};
        if (i < columns && !page->bare)
            head_column(page, (xgfx_rect){cell.x, page->main.y, cell.width, page->small ? head : head * 5 / 6}, shown,
                        method);
        if (!show_chart(page, cell, shown, pattern, method, &encoder, progress))
            return;
    }
    const float slow = 0.1F / page->frame->scale;
    handle_bind(page, body, (const float *)&shown->shift, 2, (const float[]){slow, 0}, (const float[]){0, slow}, 0);
}

/* Each method's RMS distance from area sampling, on 128 x 128 pixels. */
void sampling_report_antialias(xgfx_report *report, xgfx_frame *frame, const struct sampling *shown)
{
    (void)frame;
    enum { SIDE = 128 };
    static const char *const names[] = {"error-zone-plate", "error-polygons", "error-checker"};
    for (int pattern = 0; pattern < PATTERN_ALL; pattern++) {
        const xgfx_chart chart = chart_for(shown, pattern, SIDE, SIDE);
        double errors[METHOD_ALL] = {0};
        for (int i = 0; i < SIDE * SIDE; i++) {
            float lights[METHOD_ALL];
            for (int method = 0; method < METHOD_ALL; method++) {
                const xgfx_sampler sampler = sampler_for(shown, method);
                lights[method] = xgfx_chart_pixel(&chart, &sampler, i % SIDE, i / SIDE);
            }
            for (int method = 0; method < METHOD_ALL; method++)
                errors[method] += pow(lights[method] - lights[XGFX_SAMPLE_AREA], 2);
        }
        for (int method = 0; method < METHOD_ALL; method++)
            errors[method] = (float)(sqrt(errors[method]) / SIDE);
        xgfx_report_numbers(report, names[pattern], errors, METHOD_ALL);
    }
}
