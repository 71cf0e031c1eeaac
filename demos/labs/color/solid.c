/* The RGB cube and the HSV cone, each cut open at the colour. */

#include "demos/labs/color/color.h"
#include "xgfx/base/memory.h"
#include "xgfx/color/rgb.h"

/* The cone needs the most: one block, with six faces of CELLS x CELLS. */
enum { CELLS = 36, MAX_VERTICES = (CELLS + 1) * (6 * (CELLS + 1) + 12) };

/* The part of the cone that is cut away, in degrees, and where on the turntable its first face stands. */
static const float wedge = 120, cut_azimuth = 100;

struct solid {
    bool cone;
    float hue; /* that the cone is cut at */
    xgfx_model model;
    xgfx_vec3 positions[MAX_VERTICES];
    xgfx_pixel colors[MAX_VERTICES];
    xgfx_triangle triangles[6 * 2 * CELLS * CELLS];
    xgfx_line lines[3 * 12 * CELLS];
};

/* Coordinates are (R, G, B) in the cube, and (H, S, V) in the cone, with H counted from the cut. */
static xgfx_vec3 place_of(bool cone, xgfx_vec3 at)
{
    if (!cone)
        return (xgfx_vec3){at.x - 0.5F, at.y - 0.5F, at.z - 0.5F};
    const float angle = xgfx_radians(at.x + cut_azimuth), radius = 0.72F * at.y * at.z;
    return (xgfx_vec3){radius * sinf(angle), 1.15F * at.z - 0.74F, radius * cosf(angle)};
}

/* The face of a block of coordinates that lies at its low or high end along `axis`. */
static void add_face(struct solid *solid, xgfx_box block, int axis, bool high)
{
    xgfx_mesh *mesh = &solid->model.mesh;
    const int cells = solid->cone ? CELLS : 1;
    for (int row = 0; row <= cells; row++) {
        for (int column = 0; column <= cells; column++) {
            float t[3];
            t[axis] = high;
            t[(axis + 1) % 3] = (float)column / (float)cells;
            t[(axis + 2) % 3] = (float)row / (float)cells;
            const xgfx_vec3 at = {xgfx_mix(block.low.x, block.high.x, t[0]), xgfx_mix(block.low.y, block.high.y, t[1]),
                                  xgfx_mix(block.low.z, block.high.z, t[2])};
            const uint32_t here = (uint32_t)mesh->vertex_count++, above = here - (uint32_t)cells - 1;
            solid->positions[here] = place_of(solid->cone, at);
            solid->colors[here] = xgfx_pixel_from_rgb(
                solid->cone ? xgfx_rgb_from_hsv((xgfx_hsv){at.x + solid->hue, at.y, at.z}) : xgfx_rgb_from_vec3(at));
            if (row > 0 && column > 0) {
                solid->triangles[mesh->triangle_count++] = (xgfx_triangle){{above - 1, above, here}};
                solid->triangles[mesh->triangle_count++] = (xgfx_triangle){{above - 1, here, here - 1}};
            }
        }
    }
}

/* An edge of a block, as a thin dark line. Unlit faces would otherwise run into each other. */
static void add_edge(struct solid *solid, xgfx_vec3 from, xgfx_vec3 to)
{
    xgfx_mesh *mesh = &solid->model.mesh;
    for (int i = 0; i <= CELLS; i++) {
        const uint32_t here = (uint32_t)mesh->vertex_count++;
        solid->positions[here] =
            place_of(solid->cone, xgfx_vec3_add_scaled(from, xgfx_vec3_subtract(to, from), (float)i / CELLS));
        solid->colors[here] = INK_PAGE;
        if (i > 0)
            solid->lines[mesh->line_count++] = (xgfx_line){{here - 1, here}};
    }
}

static void add_block(struct solid *solid, xgfx_vec3 high)
{
    const xgfx_box block = {{0, 0, 0}, high};
    for (int face = 0; face < 6; face++)
        add_face(solid, block, face / 2, face % 2);
    for (int corner = 0; corner < 8; corner++)
        for (int axis = 1; axis < 8; axis *= 2)
            if (corner & axis)
                add_edge(solid, xgfx_box_corner(block, corner ^ axis), xgfx_box_corner(block, corner));
}

/* The cube less the corner between the colour and white is three slabs. With gamma 1 the renderer interpolates the
 * stored values, which are the cube's coordinates. */
static void render(const struct stand *stand, xgfx_rgb color, bool cone)
{
    xgfx_frame *frame = stand->plot.page->frame;
    struct color_subject *subject = frame->subject;
    const xgfx_image target = page_view(stand->plot.page, stand->plot.area);
    if (target.width < 1 || target.height < 1)
        return;
    struct solid *solid = xgfx_allocate(1, sizeof *solid, &frame->error);
    if (!solid)
        return;
    solid->cone = cone;
    solid->hue = xgfx_hsv_from_rgb(color).hue;
    solid->model = (xgfx_model){.mesh = {.positions = solid->positions,
                                         .colors = solid->colors,
                                         .triangles = solid->triangles,
                                         .lines = solid->lines}};
    if (cone) {
        add_block(solid, (xgfx_vec3){360 - wedge, 1, 1});
    } else {
        add_block(solid, (xgfx_vec3){color.red, 1, 1});
        add_block(solid, (xgfx_vec3){1, color.green, 1});
        add_block(solid, (xgfx_vec3){1, 1, color.blue});
    }
    xgfx_object object = xgfx_object_default(&solid->model);
    object.style.shading = XGFX_SHADING_UNLIT;
    object.style.line_width = frame->scale;
    xgfx_scene scene = xgfx_scene_default();
    scene.objects = &object;
    scene.object_count = 1;
    scene.camera = stand->camera;
    scene.background = xgfx_rgb_from_pixel(INK_GRID);
    scene.gamma = scene.input_gamma = 1;
    scene.antialias = XGFX_ANTIALIAS_MSAA4;
    studio_render(&subject->studio, &scene, &target, frame);
    free(solid);
}

/* A line of one coordinate, named at its start. */
static void measure(const struct stand *stand, xgfx_vec3 from, xgfx_vec3 to, const char *name, float value)
{
    const xgfx_vec2 a = stand_at(stand, from), b = stand_at(stand, to);
    plot_line(&stand->plot, a, b, 3.5F, ink_faded(INK_PAGE, 0.45F));
    plot_line(&stand->plot, a, b, 1.5F, INK_TEXT);
    if (!stand->plot.page->small)
        plot_label(&stand->plot, a, (xgfx_vec2){a.x > b.x ? 1 : -1, a.y > b.y ? 1 : -1}, INK_TEXT, "%s %.2f", name,
                   value);
}

static void mark_color(const struct stand *stand, xgfx_vec3 place, xgfx_rgb color)
{
    plot_dot(&stand->plot, stand_at(stand, place), 8, INK_PAGE);
    plot_dot(&stand->plot, stand_at(stand, place), 7, INK_TEXT);
    plot_dot(&stand->plot, stand_at(stand, place), 5, xgfx_pixel_from_rgb(color));
}

/* Each edge of the notch is where one channel rises to 1. They show only from white's side. */
static void draw_cube(const struct page *page, xgfx_rect area, const struct color *shown)
{
    const struct stand stand = stand_begin(page, area, &shown->turntable, 0, 0.88F);
    const xgfx_vec3 place = place_of(false, xgfx_vec3_from_rgb(shown->color)), eye = stand.view.eye;
    render(&stand, shown->color, false);
    stand_name_colors(&stand, true);
    if (eye.x < place.x || eye.y < place.y || eye.z < place.z)
        return;

    measure(&stand, (xgfx_vec3){0.5F, place.y, place.z}, place, "R", shown->color.red);
    measure(&stand, (xgfx_vec3){place.x, 0.5F, place.z}, place, "G", shown->color.green);
    measure(&stand, (xgfx_vec3){place.x, place.y, 0.5F}, place, "B", shown->color.blue);
    mark_color(&stand, place, shown->color);
}

static void draw_cone(const struct page *page, xgfx_rect area, const struct color *shown)
{
    const struct stand stand = stand_begin(page, area, &shown->turntable, 0, 0.88F);
    const xgfx_hsv hsv = xgfx_hsv_from_rgb(shown->color);
    render(&stand, shown->color, true);
    for (int hue = 0; hue < 360 && !page->small && shown->turntable.elevation > 0; hue += 60) {
        const float from_cut = fmodf((float)hue - hsv.hue + 360, 360);
        if (from_cut > 12 && from_cut <= 360 - wedge)
            plot_label(&stand.plot, stand_at(&stand, place_of(true, (xgfx_vec3){from_cut, 1.1F, 1})), LABEL_ON,
                       INK_MUTED, "%d°", hue);
    }
    const float facing = remainderf(cut_azimuth - shown->turntable.azimuth, 360);
    if (facing < 0 || facing > wedge)
        return;
    const xgfx_vec3 axis = place_of(true, (xgfx_vec3){0, 0, hsv.value});
    const xgfx_vec3 place = place_of(true, (xgfx_vec3){0, hsv.saturation, hsv.value});
    plot_label(&stand.plot, stand_at(&stand, place_of(true, (xgfx_vec3){0, 1, 1})), LABEL_ABOVE, INK_TEXT, "H %.0f°",
               hsv.hue);
    measure(&stand, place_of(true, (xgfx_vec3){0, 0, 0}), axis, "V", hsv.value);
    measure(&stand, place, axis, "S", hsv.saturation);
    mark_color(&stand, place, shown->color);
}

void color_draw_solid(struct page *page, const struct color *shown)
{
    const xgfx_rgb rgb = shown->color;
    const xgfx_hsv hsv = xgfx_hsv_from_rgb(rgb);
    draw_cube(page, page_pane(page, page->main, 2, 0, 1, "RGB cube"), shown);
    draw_cone(page, page_pane(page, page->main, 2, 1, 1, "HSV cone"), shown);
    note_key(page, xgfx_pixel_from_rgb(rgb), "R, G, B", "%.3f, %.3f, %.3f", rgb.red, rgb.green, rgb.blue);
    note_key(page, xgfx_pixel_from_rgb(rgb), "H, S, V", "%.1f°, %.3f, %.3f", hsv.hue, hsv.saturation, hsv.value);
    note_formula(page, INK_BLUE, "V = max(R, G, B)\nS = 1 − min(R, G, B) / V");
    note_text(page, INK_MUTED,
              "The cone is the cube stood on its black corner: the three faces at white become its top.");
}
