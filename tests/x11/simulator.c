#include "tests/x11/simulator.h"

#include <math.h>
#include <string.h>

#include "tests/support/test.h"
#include "tests/x11/picture.h"

static void apply(const xgfx_image *target, const xgfx_image *image, const xgfx_plan *plan)
{
    for (size_t i = 0; i < plan->count; i++) {
        const xgfx_patch patch = plan->patches[i];
        const xgfx_image to = xgfx_image_view(target, patch.area), from = xgfx_image_view(image, patch.area);
        assert_true(to.width == patch.area.width && to.height == patch.area.height);
        if (patch.kind == XGFX_PATCH_FILL)
            xgfx_image_fill(&to, patch.color);
        else if (patch.kind == XGFX_PATCH_PUT)
            xgfx_image_copy(&to, 0, 0, &from);
        else
            for (int y = 0; y < to.height; y++)
                memcpy(xgfx_image_row(&to, y), xgfx_image_row(&to, -1), (size_t)to.width * sizeof *to.pixels);
    }
}

static void paint(void *context, const xgfx_image *image, const xgfx_plan *plan)
{
    simulator *world = context;
    apply(&world->server, image, plan);
    world->batch += plan->bytes;
}

/* Cells that were not sent are transparent, and must not show. */
static void enlarge(void *context, const xgfx_draft *draft)
{
    simulator *world = context;
    xgfx_image cells = new_image(draft->cells.width, draft->cells.height);
    apply(&cells, &draft->cells, &draft->plan);
    xgfx_pixel opaque = XGFX_SENT_EXACT;
    for (const xgfx_rect *area = draft->shown; area < draft->shown + draft->shown_count; area++) {
        for (int y = area->y; y < area->y + area->height; y++) {
            const xgfx_pixel *row = xgfx_image_row(&cells, (y - draft->picture.y) / draft->factor);
            for (int x = area->x; x < area->x + area->width; x++)
                opaque &= xgfx_image_row(&world->server, y)[x] = row[(x - draft->picture.x) / draft->factor];
        }
    }
    xgfx_image_release(&cells);
    assert_int_equal(opaque, XGFX_SENT_EXACT);
    world->batch += draft->bytes;
    world->drafts++;
}

static void move(void *context, xgfx_rect from, int distance)
{
    simulator *world = context;
    const xgfx_image source = xgfx_image_view(&world->server, from);
    xgfx_image_copy(&world->server, from.x, from.y + distance, &source);
    world->batch += XGFX_WIRE_COPY;
}

static void finish(void *context)
{
    simulator *world = context;
    assert_true(world->arrival_count < XGFX_LINK_BATCHES);
    world->longest_wait = fmax(world->longest_wait, world->busy_until - world->now);
    world->busy_until = fmax(world->busy_until, world->now) + (double)world->batch / world->rate;
    world->arrivals[world->arrival_count++] = world->busy_until + world->round_trip / 2;
    world->bytes += world->batch;
    world->batch = 0;
    world->batches++;
}

void simulator_resize(simulator *world, int width, int height)
{
    xgfx_image *images[] = {&world->image, &world->server};
    for (int i = 0; i < 2; i++) {
        const xgfx_image resized = new_image(width, height);
        xgfx_image_fill(&resized, TEST_BACKGROUND);
        xgfx_image_copy(&resized, 0, 0, images[i]);
        xgfx_image_release(images[i]);
        *images[i] = resized;
    }
    assert_true(xgfx_presenter_fit(&world->presenter, TEST_BACKGROUND));
}

void simulator_start(simulator *world, int width, int height, double megabits, double round_trip)
{
    *world = (simulator){megabits * 1e6 / 8, round_trip, 1, .link = xgfx_link_start(round_trip)};
    world->presenter = (xgfx_presenter){
        {paint, enlarge, move, finish, world, 4, 2, .scales = true}, .link = &world->link, .image = &world->image};
    xgfx_link_sent(&world->link, 0, 0);
    finish(world);
    simulator_resize(world, width, height);
}

void simulator_stop(simulator *world)
{
    xgfx_presenter_release(&world->presenter);
    xgfx_image_release(&world->image);
    xgfx_image_release(&world->server);
}

void simulator_run(simulator *world, double seconds)
{
    const double end = world->now + seconds;
    for (int steps = 0;; steps++) {
        assert_true(steps < 10000);
        const double answer = world->arrival_count ? world->arrivals[0] + world->round_trip / 2 : INFINITY;
        const double next = fmin(answer, xgfx_presenter_sends_at(&world->presenter));
        if (next > end || next == INFINITY)
            break;
        world->now = fmax(world->now, next);
        if (next < answer) {
            assert_true(xgfx_presenter_send(&world->presenter, world->now));
            continue;
        }
        const double milliseconds = floor(world->arrivals[0] * world->clock_speed * 1e3);
        memmove(world->arrivals, world->arrivals + 1, (size_t)--world->arrival_count * sizeof *world->arrivals);
        xgfx_link_acknowledged(&world->link, 12345 + milliseconds * 1e-3, world->now);
    }
    world->now = isinf(end) ? world->now : end;
}
