/* The read-outs: the equation of the patch that shoots next, and how the unshot light falls. */
#include "demos/labs/radiosity/radiosity.h"
#include "demos/solid/readout.h"

/* The logarithm of the unshot per cent. */
static float unshot_decades(float shots, const void *user)
{
    const struct recording *history = user;
    const size_t index = (size_t)xgfx_clamp(shots, 0, (float)history->count);
    return index == 0 ? 2 : 2 + log10f(((const float *)history->items)[index - 1] + 1e-9F);
}

static void plot_convergence(struct page *page, const struct radiosity_work *work, const xgfx_solution *solution)
{
    const struct plot_desc desc = {.low = {0, fminf(log10f(work->tolerance), 1)},
                                   .high = {(float)work->history.count, 2.2F},
                                   .x_label = "shots",
                                   .y_label = "log₁₀ unshot %"};
    struct plot plot;
    if (work->history.count == 0 || !note_plot(page, &plot, &desc))
        return;
    plot_function(&plot, unshot_decades, &work->history, 2, INK_BLUE);
    plot_dot(&plot, (xgfx_vec2){(float)solution->shots, unshot_decades((float)solution->shots, &work->history)}, 4,
             INK_AMBER);
}

/* In the means of red, green and blue. So rho is the share that the patch reflects of the light that it really gets. */
static void note_equation(struct page *page, const xgfx_room *room, const xgfx_solution *solution)
{
    const xgfx_matte *matte = &room->patches[solution->next].matte;
    const xgfx_rgb light = solution->received[solution->next];
    const float received = xgfx_rgb_mean(light), emitted = xgfx_rgb_mean(matte->emission);
    const float reflected = xgfx_rgb_mean(xgfx_rgb_multiply(matte->reflectance, light));
    const float rho = received > 0 ? reflected / received : xgfx_rgb_mean(matte->reflectance);
    note_formula(page, INK_AMBER, "B = E + ρ Σ F B\n%.3f = %.3f + %.2f × %.3f", emitted + reflected, emitted, rho,
                 received);
    note_value(page, "of that, unshot", "%.3f", xgfx_rgb_mean(solution->unshot[solution->next]));
}

/* Its heading takes up to two lines, and is left out with it. */
static xgfx_rect leave_room_for_hemicube(struct page *page)
{
    const float height = (float)((note_lines_left(page) - 2) * note_line_height(page)) / page->frame->scale;
    if (page->small || height < 60)
        return (xgfx_rect){0};
    note_heading(page, "Its hemicube, folded out");
    return xgfx_rect_inset(note_room(page, fminf(height, 180)), 0, page_pixels(page, 4));
}

xgfx_rect radiosity_write_notes(struct page *page, const struct radiosity_work *work, const xgfx_solution *solution)
{
    note_value(page, "unshot light", "%.2f%%", 100 * solution->unshot_share);
    note_value(page, "patches", "%zu", work->room.patch_count);
    note_heading(page, "The patch that shoots next");
    note_equation(page, &work->room, solution);
    const xgfx_rect hemicube = leave_room_for_hemicube(page);
    plot_convergence(page, work, solution);
    return hemicube;
}
