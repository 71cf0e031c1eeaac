/* The four views: their panes, words and numbers. */
#include "demos/labs/projection/projection.h"
#include "xgfx/math/plane.h"
#include "xgfx/math/scalar.h"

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

/* Side by side, or in a tall canvas one above the other. A bare picture has no world. */
static xgfx_rect cut_world(const struct page *page, xgfx_rect *area, float share, const char *caption)
{
    if (page->bare)
        return (xgfx_rect){0};
    const bool wide = area->width * 4 >= area->height * 5;
    return page_caption(page, page_cut(page, area, wide ? SIDE_LEFT : SIDE_TOP, share), "%s", caption);
}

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
    if (space) {
        note_heading(page, "%s", stages[space].matrix);
        note_text(page, INK_MUTED, "%s", lesson);
        return;
    }
    note_heading(page, shot->lens.perspective ? "Foreshortening, mid-window" : "Foreshortening");
    for (int i = 0; i < 3; i++)
        note_key(page, axis_inks[i], (const char *[]){"x", "y", "z"}[i], "%.5f",
                 (const float[]){lengths.x, lengths.y, lengths.z}[i]);
    int count = 0;
    for (int i = 0; i < 3; i++)
        count += xgfx_viewing_vanishing_point(&shot->viewing, unit_axes[i], &(xgfx_vec2){0});
    note_value(page, "axes that vanish", "%d", count);
}

static void draw_stages(struct shot *shot)
{
    const struct projection *shown = shot->shown;
    const struct page *page = &shot->page;
    const xgfx_space space = projection_space(&shown->steps);
    const bool vanishing = shown->controls.projection >= XGFX_PROJECTION_ONE_POINT && !page->bare;
    const float stage = xgfx_clamp((float)space - (1 - shown->morph) - shown->glide.lag, 0, XGFX_SPACE_VIEWPORT);
    xgfx_rect area = page->main;
    page_steps(page, STEP_COUNT);
    if (page->bare && shown->steps.step >= 0 && shown->steps.step < STEP_COUNT) {
        world_draw(shot, area, stage);
        return;
    }
    world_draw(shot, cut_world(page, &area, vanishing && !space ? 0.4F : 0.57F, stages[space].caption), stage);
    area = page_caption(page, area, "What the camera sees");
    if (vanishing) {
        picture_draw_vanishing(shot, area);
    } else {
        const struct plot plot = picture_draw(shot, area);
        const xgfx_vec4 p = xgfx_mat4_project(&shot->viewing.total[XGFX_SPACE_CLIP], shot->point);
        if (p.w > 0 && !page->bare) {
            plot_ring(&plot, (xgfx_vec2){p.x / p.w, p.y / p.w}, 5, INK_PINK);
            plot_label(&plot, (xgfx_vec2){p.x / p.w, p.y / p.w}, LABEL_LEFT, INK_PINK, "P");
        }
    }
    note_stages(shot, space);
}

static void note_camera(struct page *page, const struct projection *shown, enum description camera)
{
    note_heading(page, "%s%s", (const char *[]){"Look-at", "Synthetic", "Physical"}[camera],
                 camera == shown->camera ? ", being edited" : "");
    if (camera == CAMERA_LOOK_AT) {
        note_vector(page, 0, "eye", shown->controls.eye);
        note_vector(page, 0, "target", shown->controls.target);
        note_vector(page, 0, "up", shown->controls.up);
        note_value(page, "field of view, roll", "%.2f°,  %.1f°", shown->controls.fov, shown->controls.roll);
        note_value(page, "near, far", "%.4g,  %.4g", shown->controls.near, shown->controls.far);
    } else if (camera == CAMERA_SYNTHETIC) {
        note_vector(page, 0, "VRP", shown->vrp);
        note_vector(page, 0, "VPN", shown->vpn);
        note_vector(page, 0, "PRP", shown->prp);
        note_vector(page, 0, "VUP", shown->vup);
        note_value(page, "window", "%.3g,  %.3g,  %.3g,  %.3g", shown->window.x, shown->window.y, shown->window.z,
                   shown->window.w);
        note_value(page, "front, back", "%.4g,  %.4g", shown->front, shown->back);
    } else {
        note_vector(page, 0, "position", shown->position);
        note_value(page, "pan, tilt", "%.2f°,  %.2f°", shown->pan_angle, shown->tilt);
        note_value(page, "focal length", "%.1f mm", shown->focal_length);
        note_formula(page, INK_TEXT, "tan(fov / 2) = 12 mm / f");
    }
    note_next_column(page);
}

static void draw_cameras(struct shot *shot)
{
    struct page *page = &shot->page;
    xgfx_rect area = page->main;
    world_draw(shot, cut_world(page, &area, 0.57F, "The world"), 0);
    picture_draw(shot, page_caption(page, area, "What the camera sees"));
    for (int i = 0; i < CAMERA_AUTO; i++)
        note_camera(page, shot->shown,
                    (enum description)(page->columns < 3 ? ((int)shot->shown->camera + i) % CAMERA_AUTO : i));
}

/* `share` is 1 on the view plane, and 0 beside the eye. */
static xgfx_vec3 corridor_point(const xgfx_synthetic_camera *lens, int rail, float share)
{
    static const xgfx_vec2 places[CORRIDOR_RAILS] = {{0.16F, 0.18F}, {0.76F, 0.18F}, {0.76F, 0.78F}, {0.16F, 0.78F}};
    const xgfx_vec3 low = xgfx_synthetic_corner(lens, 0, 0),
                    across = xgfx_vec3_subtract(xgfx_synthetic_corner(lens, 1, 0), low);
    const xgfx_vec3 up = xgfx_vec3_subtract(xgfx_synthetic_corner(lens, 2, 0), low),
                    center = xgfx_vec3_add_scaled(low, xgfx_vec3_add(across, up), 0.5F);
    const xgfx_vec2 place = places[rail % CORRIDOR_RAILS];
    return xgfx_vec3_add_scaled(xgfx_vec3_add_scaled(xgfx_vec3_add_scaled(low, across, place.x), up, place.y),
                                xgfx_vec3_subtract(lens->prp, center), 1 - share);
}

xgfx_segment corridor_line(const struct projection *shown, const xgfx_synthetic_camera *lens, int index)
{
    const int rib = index / CORRIDOR_RAILS - 1;
    const float share = rib == 3 ? shown->corridor : fmaxf(1 - 0.14F * (float)rib, shown->corridor);
    if (rib < 0)
        return (xgfx_segment){{corridor_point(lens, index, 1), corridor_point(lens, index, shown->corridor)}};
    return (xgfx_segment){{corridor_point(lens, index, share), corridor_point(lens, index + 1, share)}};
}

static xgfx_pixel corridor_ink(int index)
{
    static const xgfx_pixel rails[] = {INK_PINK, INK_LIME, INK_CYAN, INK_VIOLET};
    return index < CORRIDOR_RAILS ? rails[index] : ink_faded(INK_TEXT, 0.6F);
}

static void note_rail(struct shot *shot)
{
    struct page *page = &shot->page;
    const xgfx_segment rail = corridor_line(shot->shown, &shot->lens, 0);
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

static void draw_clipping(struct shot *shot)
{
    struct page *page = &shot->page;
    xgfx_rect area = page->main;
    const struct world world = world_draw(shot, cut_world(page, &area, 0.58F, "The world"), 0);
    for (int i = 0; i < CORRIDOR_LINES; i++) {
        const xgfx_segment line = corridor_line(shot->shown, &shot->lens, i);
        sketch_line(&world.sketch, world_at(&world, line.ends[0]), world_at(&world, line.ends[1]),
                    i < CORRIDOR_RAILS ? 2 : 1, corridor_ink(i));
    }
    const xgfx_segment rail = corridor_line(shot->shown, &shot->lens, 0);
    const xgfx_vec2 end = sketch_at(&world.sketch, world_at(&world, rail.ends[1]));
    const xgfx_vec2 way = xgfx_vec2_subtract(sketch_at(&world.sketch, world_at(&world, rail.ends[0])), end);
    const float rate = (1 - shot->shown->corridor) / fmaxf(way.x * way.x + way.y * way.y, 1);
    sketch_dot(&world.sketch, world_at(&world, rail.ends[0]), "A", INK_PINK);
    sketch_slider(&world.sketch, end, &shot->shown->corridor, (xgfx_vec2){way.x * rate, way.y * rate}, "B", INK_PINK);

    for (int late = page->bare; late < 2; late++) {
        const float aspect = (float)shot->shown->width / (float)shot->shown->height;
        const struct plot plot =
            picture_draw(shot, page->bare ? area
                                          : page_pane(page, area, 2, late, aspect,
                                                      late ? "Wrong: divide, then clip" : "Right: clip, then divide"));
        for (int i = 0; i < CORRIDOR_LINES; i++) {
            xgfx_segment line = corridor_line(shot->shown, &shot->lens, i);
            if ((late ? xgfx_viewing_clip_late : xgfx_viewing_clip)(&shot->viewing, &line))
                plot_line(&plot, (xgfx_vec2){line.ends[0].x, line.ends[0].y},
                          (xgfx_vec2){line.ends[1].x, line.ends[1].y}, i < CORRIDOR_RAILS ? 2.4F : 1, corridor_ink(i));
        }
    }
    note_rail(shot);
}

static void draw_stereo(struct shot *shot)
{
    struct page *page = &shot->page;
    xgfx_rect area = page->main;
    const struct world world = world_draw(shot, cut_world(page, &area, 0.36F, "Two eyes, one window"), 0);
    float parallax[2] = {0};
    for (int i = 0; i < 2; i++) {
        const xgfx_synthetic_camera eye = stereo_eye(shot->shown, &shot->lens, i ? 1 : -1);
        const xgfx_viewing viewing = xgfx_synthetic_viewing(&eye, shot->shown->width, shot->shown->height);
        for (int corner = 0; corner < 4; corner++)
            sketch_line(&world.sketch, world_at(&world, eye.prp),
                        world_at(&world, xgfx_synthetic_corner(&eye, corner, 0)), 1, i ? INK_CYAN : INK_RED);
        for (int far = 0; far < 2; far++)
            parallax[far] += (i ? 1.0F : -1.0F) *
                             xgfx_mat4_divided(&viewing.total[XGFX_SPACE_VIEWPORT],
                                               xgfx_synthetic_corner(&shot->lens, 0, far ? eye.back : eye.front))
                                 .x;
    }
    picture_draw_stereo(shot, page_caption(page, area, "Red on the left, cyan on the right"));
    note_value(page, "parallax at the front", "%.1f%% of the width", 100 * parallax[0] / (float)shot->shown->width);
    note_value(page, "parallax at the back", "%.1f%% of the width", 100 * parallax[1] / (float)shot->shown->width);
    note_formula(page, INK_TEXT,
                 shot->lens.perspective ? "parallax = separation × (1 − d / depth)"
                                        : "parallax = separation × (depth / d − 1)");
    note_text(page, INK_MUTED, "d is the view plane's depth. What is nearer floats in front of the screen.");
}

void projection_draw(xgfx_frame *frame, void *values)
{
    const struct projection *shown = values;
    const struct page_desc pages[] = {
        {kinds[shown->controls.projection].title, kinds[shown->controls.projection].hint, &shown->steps,
         .lines_below = 6},
        {"One camera, three descriptions",
         "Choose a description and edit it, or drag its points. The other two follow.", .lines_below = 7},
        {"Clipping and the divide", "The corridor runs past the eye. Drag B forward until both pictures agree.",
         .lines_below = 3},
        {"Red-cyan stereo", "Each eye has its own sheared pyramid. Put the glasses on, and change the separation.",
         .lines_below = 2},
    };
    struct page_desc desc = pages[shown->view];
    const bool low = shown->view == VIEW_STAGES && (float)frame->image.height < 560 * frame->scale;
    if (low || (float)frame->image.width < 560 * frame->scale)
        desc.lines_below = xgfx_min_int(desc.lines_below, 3);
    struct shot shot = {shown, page_begin(frame, shown, &desc), shown->lens,
                        .point = extent_to_local(&shown->controls.extent, shown->point)};
    if (frame->turn != 0)
        shot.lens = xgfx_synthetic_from_camera((const xgfx_camera[]){camera_for_frame(&shown->controls, frame)},
                                               (float)shown->width / (float)shown->height);
    if (!xgfx_synthetic_check(&shot.lens, &frame->error))
        return;
    shot.viewing = xgfx_synthetic_viewing(&shot.lens, shown->width, shown->height);
    (void (*const[])(struct shot *)){draw_stages, draw_cameras, draw_clipping, draw_stereo}[shown->view](&shot);
}
