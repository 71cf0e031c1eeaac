/* From the world to pixels, a step at a time, beside the picture. */
#include "demos/labs/projection/projection.h"

/* In the order of the `projection` parameter. */
static const struct {
    const char *title, *hint;
} kinds[] = {
    {"Perspective",
     "Projectors meet in the eye, so far things shrink. Drag the picture or the eye, and play the steps."},
    {"Orthographic", "Parallel projectors, square to the view plane. Drag the picture, and play the steps."},
    {"Top view", "Orthographic, from above: width and depth keep their lengths, and height is lost."},
    {"Front view", "Orthographic, from the front: width and height keep their lengths, and depth is lost."},
    {"Side view", "Orthographic, from the right: height and depth keep their lengths, and width is lost."},
    {"Isometric", "Along a cube's diagonal, so all three axes shrink alike."},
    {"Dimetric", "Two axes shrink alike, and the third to half of that."},
    {"Trimetric", "Each axis shrinks by a factor of its own."},
    {"Cavalier", "Oblique projectors: the front is true, and depth keeps its length. Step 2 shears them straight."},
    {"Cabinet", "Oblique projectors: the front is true, and depth is halved. Step 2 shears them straight."},
    {"One-point perspective", "The view plane cuts one axis, so only lines along it meet. Widen the field of view."},
    {"Two-point perspective", "The view plane stands upright, so uprights stay parallel. Widen the field of view."},
    {"Three-point perspective", "The view plane cuts all three axes, so all three vanish. Widen the field of view."},
};

static const struct {
    const char *caption, *matrix, *perspective, *parallel;
} stages[XGFX_SPACE_COUNT] = {
    {"The world", "All steps up to the divide", "", ""},
    {"1  View: the camera's own axes", "View", "The eye goes to the origin, and u, v and n become the axes.",
     "VRP goes to the origin, and u, v and n become the axes."},
    {"2  Shear: the window straight ahead", "Shear",
     "The middle of the window slides onto the z axis. If it is there already, this does nothing.",
     "The projectors become parallel to z. Unless they are oblique, this does nothing."},
    {"3  Normalization: the canonical volume", "Normalization",
     "A scale gives the sides a slope of 1, and puts the back at z = −1.",
     "The volume is moved and scaled into the box from (−1, −1, −1) to (1, 1, 0)."},
    {"4  Clip, and divide by w", "Perspective",
     "w becomes −z. Dividing by it opens the pyramid into a box: near things grow.",
     "w stays 1, so there is only clipping to do."},
    {"5  Viewport: pixels", "Viewport", "x and y become pixels from the top left, and z the depth from 0 to 1.",
     "x and y become pixels from the top left, and z the depth from 0 to 1."},
};

xgfx_space projection_space(const struct steps *steps)
{
    return (xgfx_space)(steps_done(steps, STEP_COUNT) % STEP_COUNT);
}

static void note_foreshortening(struct shot *shot, xgfx_vec3 lengths)
{
    struct page *page = &shot->page;
    note_heading(page, shot->lens.perspective ? "Foreshortening, mid-window" : "Foreshortening");
    note_key(page, axis_inks[0], "x", "%.5f", lengths.x);
    note_key(page, axis_inks[1], "y", "%.5f", lengths.y);
    note_key(page, axis_inks[2], "z", "%.5f", lengths.z);
    int count = 0;
    for (int i = 0; i < 3; i++)
        count += xgfx_viewing_vanishing_point(&shot->viewing, unit_axes[i], &(xgfx_vec2){0});
    note_value(page, "axes that vanish", "%d", count);
}

/* With little room, the point is given only in the world and in one more space. */
static void note_stages(struct shot *shot, xgfx_space space)
{
    static const char *const names[] = {"P", "view", "shear", "normalization", "divide", "viewport"};
    struct page *page = &shot->page;
    const xgfx_vec3 lengths = xgfx_viewing_foreshortening(&shot->viewing);
    const char *lesson = shot->lens.perspective ? stages[space].perspective : stages[space].parallel;
    const bool brief = note_lines_left(page) < XGFX_SPACE_COUNT;
    if (!brief) {
        note_mat4(page, space ? "This step's matrix" : stages[space].matrix,
                  space ? &shot->viewing.step[space] : &shot->viewing.total[XGFX_SPACE_CLIP], NULL);
        note_next_column(page);
    }
    for (xgfx_space i = XGFX_SPACE_WORLD; i < XGFX_SPACE_COUNT; i++)
        if (!brief || i == XGFX_SPACE_WORLD || i == (space ? space : XGFX_SPACE_VIEWPORT))
            note_vector(page, i == space ? INK_PINK : INK_GRID, names[i],
                        i ? xgfx_mat4_divided(&shot->viewing.total[i], shot->point) : shot->shown->point);
    if (brief) {
        note_vector(page, 0, "foreshortening", lengths);
        note_text(page, INK_MUTED, "%s", lesson);
        return;
    }
    note_next_column(page);
    if (space == XGFX_SPACE_WORLD) {
        note_foreshortening(shot, lengths);
        return;
    }
    note_heading(page, "%s", stages[space].matrix);
    note_text(page, INK_MUTED, "%s", lesson);
}

void projection_draw_stages(xgfx_frame *frame, const struct projection *shown)
{
    const struct page_desc desc = {
        .title = kinds[shown->controls.projection].title,
        .hint = kinds[shown->controls.projection].hint,
        .steps = &shown->steps,
        .lines_below = (float)frame->image.height < 560 * frame->scale ? 3 : 6,
    };
    struct shot shot;
    if (!shot_begin(&shot, frame, shown, desc))
        return;
    const struct page *page = &shot.page;
    const xgfx_space space = projection_space(&shown->steps);
    const bool vanishing = shown->controls.projection >= XGFX_PROJECTION_ONE_POINT && !page->bare;
    const float stage = xgfx_clamp((float)space - (1 - shown->morph) - shown->glide.lag, 0, XGFX_SPACE_VIEWPORT);
    xgfx_rect area = page->main;
    page_steps(page, STEP_COUNT);
    if (page->bare && shown->steps.step >= 0 && shown->steps.step < STEP_COUNT) {
        world_draw(&shot, area, stage);
        return;
    }
    world_draw(&shot, shot_cut_world(&shot, &area, vanishing && !space ? 0.4F : 0.57F, stages[space].caption), stage);
    area = page_caption(page, area, "What the camera sees");
    if (vanishing) {
        picture_draw_vanishing(&shot, area);
    } else {
        const struct plot plot = picture_draw(&shot, area);
        const xgfx_vec4 p = xgfx_mat4_project(&shot.viewing.total[XGFX_SPACE_CLIP], shot.point);
        if (p.w > 0 && !page->bare) {
            plot_ring(&plot, (xgfx_vec2){p.x / p.w, p.y / p.w}, 5, INK_PINK);
            plot_label(&plot, (xgfx_vec2){p.x / p.w, p.y / p.w}, LABEL_LEFT, INK_PINK, "P");
        }
    }
    note_stages(&shot, space);
}
