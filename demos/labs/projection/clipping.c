/* A corridor that runs past the eye, clipped before the divide and after it. The bare picture is the second. */
#include "demos/labs/projection/projection.h"
#include "xgfx/math/plane.h"

/* Its lines are four rails around the line of sight, and then four ribs of four lines each. */
enum { CORRIDOR_RAILS = 4, CORRIDOR_RIBS = 4, CORRIDOR_LINES = CORRIDOR_RAILS * (1 + CORRIDOR_RIBS) };

/* `share` is 1 on the view plane, and 0 beside the eye. */
static xgfx_vec3 corridor_point(const xgfx_synthetic_camera *lens, int rail, float share)
{
    static const xgfx_vec2 places[CORRIDOR_RAILS] = {{0.16F, 0.18F}, {0.76F, 0.18F}, {0.76F, 0.78F}, {0.16F, 0.78F}};
    const xgfx_vec2 place = places[rail % CORRIDOR_RAILS]; /* in shares of the window */
    const xgfx_vec3 low = xgfx_synthetic_corner(lens, 0, 0);
    const xgfx_vec3 across = xgfx_vec3_subtract(xgfx_synthetic_corner(lens, 1, 0), low);
    const xgfx_vec3 up = xgfx_vec3_subtract(xgfx_synthetic_corner(lens, 2, 0), low);
    const xgfx_vec3 center = xgfx_vec3_add_scaled(low, xgfx_vec3_add(across, up), 0.5F);
    const xgfx_vec3 start = xgfx_vec3_add_scaled(xgfx_vec3_add_scaled(low, across, place.x), up, place.y);
    return xgfx_vec3_add_scaled(start, xgfx_vec3_subtract(lens->prp, center), 1 - share);
}

static xgfx_segment corridor_line(const struct shot *shot, int index)
{
    const xgfx_synthetic_camera *lens = &shot->lens;
    const float end = shot->shown->corridor;
    if (index < CORRIDOR_RAILS)
        return (xgfx_segment){{corridor_point(lens, index, 1), corridor_point(lens, index, end)}};
    const int rib = index / CORRIDOR_RAILS - 1;
    const float share = rib == CORRIDOR_RIBS - 1 ? end : fmaxf(1 - 0.14F * (float)rib, end);
    return (xgfx_segment){{corridor_point(lens, index, share), corridor_point(lens, index + 1, share)}};
}

xgfx_vec3 corridor_end(const struct shot *shot)
{
    return corridor_line(shot, 0).ends[1];
}

static xgfx_pixel corridor_ink(int index)
{
    static const xgfx_pixel rails[] = {INK_PINK, INK_LIME, INK_CYAN, INK_VIOLET};
    return index < CORRIDOR_RAILS ? rails[index] : ink_faded(INK_TEXT, 0.6F);
}

static void note_rail(struct shot *shot)
{
    struct page *page = &shot->page;
    const xgfx_segment rail = corridor_line(shot, 0);
    note_row(page, INK_MUTED, "rail\tx\tw\tx / w");
    for (int i = 0; i < 2; i++) {
        const xgfx_vec4 p = xgfx_mat4_project(&shot->viewing.total[XGFX_SPACE_CLIP], rail.ends[i]);
        note_row(page, p.w > 0 ? INK_PINK : INK_RED, "%c\t%.3f\t%.3f\t%.3f", 'A' + i, p.x, p.w, p.x / p.w);
    }
    note_next_column(page);
    note_formula(page, INK_GREEN, "Before: keep −w ≤ x, y ≤ w and −w ≤ z ≤ 0. No point with w < 0 can pass.");
    note_next_column(page);
    note_formula(page, INK_RED,
                 shot->lens.perspective
                     ? "After: keep −1 ≤ x/w, y/w ≤ 1. But a negative w has mirrored B, and its sign is lost."
                     : "In a parallel projection w is 1, so dividing first does no harm.");
}

static void mark_in_world(const struct shot *shot, const struct world *world)
{
    const struct sketch *sketch = &world->sketch;
    for (int i = 0; i < CORRIDOR_LINES; i++) {
        const xgfx_segment line = corridor_line(shot, i);
        sketch_line(sketch, world_at(world, line.ends[0]), world_at(world, line.ends[1]), i < CORRIDOR_RAILS ? 2 : 1,
                    corridor_ink(i));
    }
    const xgfx_segment rail = corridor_line(shot, 0);
    const xgfx_vec2 end = sketch_at(sketch, world_at(world, rail.ends[1]));
    const xgfx_vec2 way = xgfx_vec2_subtract(sketch_at(sketch, world_at(world, rail.ends[0])), end);
    const float rate = (1 - shot->shown->corridor) / fmaxf(way.x * way.x + way.y * way.y, 1);
    sketch_dot(sketch, world_at(world, rail.ends[0]), "A", INK_PINK);
    sketch_slider(sketch, end, &shot->shown->corridor, (xgfx_vec2){way.x * rate, way.y * rate}, "B", INK_PINK);
}

static void draw_clipped(const struct shot *shot, xgfx_rect area, bool (*clip)(const xgfx_viewing *, xgfx_segment *))
{
    const struct plot plot = picture_draw(shot, area);
    for (int i = 0; i < CORRIDOR_LINES; i++) {
        xgfx_segment line = corridor_line(shot, i);
        if (clip(&shot->viewing, &line))
            plot_line(&plot, (xgfx_vec2){line.ends[0].x, line.ends[0].y}, (xgfx_vec2){line.ends[1].x, line.ends[1].y},
                      i < CORRIDOR_RAILS ? 2.4F : 1, corridor_ink(i));
    }
}

void projection_draw_clipping(xgfx_frame *frame, const struct projection *shown)
{
    static const struct page_desc desc = {
        .title = "Clipping and the divide",
        .hint = "The corridor runs past the eye. Drag B forward until both pictures agree.",
        .lines_below = 3,
    };
    struct shot shot;
    if (!shot_begin(&shot, frame, shown, desc))
        return;
    struct page *page = &shot.page;
    xgfx_rect area = page->main;
    if (page->bare) {
        draw_clipped(&shot, area, xgfx_viewing_clip_late);
        return;
    }
    const struct world world = world_draw(&shot, shot_cut_world(&shot, &area, 0.58F, "The world"), 0);
    const float aspect = aspect_of(shown->width, shown->height);
    mark_in_world(&shot, &world);
    draw_clipped(&shot, page_pane(page, area, 2, 0, aspect, "Right: clip, then divide"), xgfx_viewing_clip);
    draw_clipped(&shot, page_pane(page, area, 2, 1, aspect, "Wrong: divide, then clip"), xgfx_viewing_clip_late);
    note_rail(&shot);
}
