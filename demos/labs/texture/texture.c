#include "demos/labs/texture/texture.h"

#include <stdlib.h>

#include "xgfx/geometry/shapes.h"
#include "xgfx/io/io.h"

#include "xgfx/base/memory.h"

#define SHOWN(name, condition) \
    static bool name(const void *values) \
    { \
        const struct texture_lab *lab = values; \
        return condition; \
    }

SHOWN(is_color, lab->effect == COLOR)
SHOWN(is_warp, lab->effect == WARP)
SHOWN(is_solid, lab->effect == SOLID)
SHOWN(is_scene, lab->effect != WARP)
SHOWN(has_shape, lab->effect != WARP && !lab->has_file)
SHOWN(is_wrapped, lab->effect == COLOR || effect_has_floor(lab->effect))
SHOWN(is_mapped, is_wrapped(lab) && lab->mapping != XGFX_MAPPING_UV)
SHOWN(repeats, is_wrapped(lab) || lab->effect == BUMP || lab->effect == DISPLACEMENT)
SHOWN(has_strength, lab->effect == MIRROR || !(is_wrapped(lab) || lab->effect >= SOLID))

#define T struct texture_lab
#define POINT(name, at, text) \
    XGFX_VECTOR(T, name, .initial = (at), .min = 0, .max = 1, .visible = is_warp, .help = (text))
static const xgfx_param params[] = {
    XGFX_GROUP(.label = "Texture"),
    XGFX_CHOICE(T, effect, .initial = "color", .help = "What the image is used for",
                .choices = "color|bump|displacement|transparency|sphere-map|cube-map|shadow-map|mirror|solid|warp"),
    XGFX_CHOICE(T, view, .initial = "footprint", .choices = "footprint|levels|affine", .visible = is_color,
                .help = "One pixel in the texture, the mipmap levels in false colour, or affine beside correct"),
    XGFX_CHOICE(T, shape, .initial = "auto", .choices = "plane|sphere|torus|knot|auto", .visible = has_shape,
                .help = "The model, if there is no file"),
    XGFX_FLOAT(T, repeat, .initial = "3", .min = 0.1F, .max = 64, .logarithmic = true, .visible = repeats,
               .help = "How many images the coordinates span"),
    XGFX_CHOICE(T, wrap, .initial = "repeat", .choices = "repeat|clamp|mirror|border", .visible = is_wrapped,
                .help = "What lies beyond the image"),
    XGFX_CHOICE(T, combine, .initial = "modulate", .choices = "modulate|decal|replace", .visible = is_color,
                .help = "The texel multiplies the colour, lies over the lit colour, or replaces it"),
    XGFX_CHOICE(T, mapping, .initial = "uv", .choices = "uv|plane|cylinder|sphere|cube", .visible = is_wrapped,
                .help = "The model's own coordinates, or a shape around it"),
    XGFX_CHOICE(T, along, .initial = "shape-normal", .choices = "shape-normal|centroid|normal|reflection",
                .visible = is_mapped, .help = "The ray from a point of the model to that shape"),
    XGFX_CHOICE(T, pattern, .initial = "marble", .choices = "image|marble|wood|clouds|fire", .visible = is_solid,
                .help = "A 3D image, or a function of Perlin noise"),
    XGFX_FLOAT(T, strength, .initial = "0.5", .min = 0, .max = 1, .visible = has_strength, .help = "Of the effect"),
    XGFX_VECTOR(T, probe, .initial = "0.58,0.5", .min = 0, .max = 1, .visible = is_scene,
                .help = "The pixel that is followed, in shares of the scene from its top left"),
    POINT(from_a, "0.05,0.05", "Point A of the source, in shares of its size"),
    POINT(from_b, "0.95,0.05", "Point B of the source"),
    POINT(from_c, "0.95,0.95", "Point C of the source"),
    POINT(from_d, "0.05,0.95", "Point D of the source"),
    POINT(to_a, "0.34,0.12", "Where A goes"),
    POINT(to_b, "0.74,0.18", "Where B goes"),
    POINT(to_c, "0.94,0.86", "Where C goes"),
    POINT(to_d, "0.06,0.8", "Where D goes"),
    XGFX_TABLE(T, look, .table = surface_params),
    XGFX_TABLE(T, camera, .table = camera_params, .visible = is_scene),
    XGFX_TABLE(T, look, .table = light_params, .visible = is_scene),
    XGFX_TABLE(T, look, .table = display_params, .visible = is_scene),
    {0},
};
#undef T

/* The plane is two triangles, which shows affine mapping at its worst; the others are fine enough to displace. */
static bool make_shapes(xgfx_model *models, xgfx_error *error)
{
    static const xgfx_knot torus = {.around = 1, .radius = 1, .thickness = 0.5F};
    static const xgfx_knot knot = {.around = 2, .through = 3, .radius = 1, .swing = 0.45F, .thickness = 0.28F};
    return xgfx_mesh_tessellate(&models[SHAPE_PLANE].mesh, level_square, NULL, 1, 1, error) &&
           xgfx_mesh_tessellate(&models[SHAPE_SPHERE].mesh, xgfx_sphere_surface, NULL, 192, 96, error) &&
           xgfx_mesh_tessellate(&models[SHAPE_TORUS].mesh, xgfx_knot_surface, &torus, 192, 96, error) &&
           xgfx_mesh_tessellate(&models[SHAPE_KNOT].mesh, xgfx_knot_surface, &knot, 384, 48, error);
}

static void release(void *loaded)
{
    struct texture_subject *subject = loaded;
    studio_release(&subject->studio);
    ground_release(&subject->ground);
    for (int i = 0; i < SHAPES; i++)
        xgfx_model_release(&subject->models[i]);
    for (int i = 0; i < PICTURES; i++)
        xgfx_image_release(&subject->pictures[i]);
    free(subject);
}

static void *load(const char *path, const xgfx_monitor *monitor, xgfx_error *error)
{
    struct texture_subject *subject = xgfx_allocate(1, sizeof *subject, error);
    if (!subject)
        return NULL;
    subject->has_file = path != NULL;
    const bool made =
        path ? xgfx_model_load(subject->models, path, monitor, error) : make_shapes(subject->models, error);
    for (int i = 0; made && i < SHAPES; i++)
        subject->extents[i] = extent_of(&subject->models[i], 1);
    if (made && ground_create(&subject->ground, error) && pictures_paint(subject->pictures, error))
        return subject;
    release(subject);
    return NULL;
}

static enum shape suited_shape(const struct texture_lab *shown)
{
    if (shown->effect == COLOR)
        return shown->mapping == XGFX_MAPPING_UV ? SHAPE_PLANE : SHAPE_TORUS;
    return shown->effect <= TRANSPARENCY || shown->effect == SOLID ? SHAPE_SPHERE : SHAPE_KNOT;
}

/* The plane is framed from close by, so that it runs from magnified to minified. */
static void resolve(void *values, const void *loaded, int width, int height)
{
    struct texture_lab *shown = values;
    const struct texture_subject *subject = loaded;
    shown->has_file = subject->has_file;
    shown->shape = subject->has_file ? 0 : shown->shape == SHAPE_AUTO ? suited_shape(shown) : shown->shape;
    struct extent framed = subject->extents[shown->shape];
    framed.framing = shown->shape == SHAPE_PLANE && !subject->has_file ? 0.4F : 1;
    camera_resolve(&shown->camera, &framed, GROUND_REACH, width, height);
    if (isnan(shown->look.color.red) && shown->effect != BUMP && shown->effect != DISPLACEMENT)
        shown->look.color = xgfx_rgb_gray(1);
    look_resolve(&shown->look, &shown->camera, &subject->models[shown->shape]);
    shown->look.textured = repeats(shown);
}

static void draw_affine(struct page *page, struct staging *staging)
{
    static const char *const captions[] = {"Perspective-correct", "Affine"};
    struct texture_subject *subject = page->frame->subject;
    for (int i = page->bare; i < 2; i++) {
        const xgfx_image view =
            page_view(page, page->bare ? page->main : page_pane(page, page->main, 2, i, 1.6F, captions[i]));
        staging->objects->style.affine = i;
        if (!studio_render(&subject->studio, &staging->scene, &view, page->frame))
            return;
    }
    note_formula(page, INK_GREEN, "u = Σ bᵢ uᵢ/wᵢ ÷ Σ bᵢ/wᵢ");
    note_formula(page, INK_RED, "affine: u = Σ bᵢ uᵢ");
    note_text(page, INK_MUTED, "The weights b are linear on the screen, but u is not: only u/w and 1/w are.");
}

static void draw_scene(struct page *page, const struct texture_lab *shown, const struct staging *staging)
{
    struct texture_subject *subject = page->frame->subject;
    const bool has_map = shown->effect != MIRROR && !(shown->effect == SOLID && shown->pattern + 1 != XGFX_SOLID_IMAGE);
    xgfx_rect area = page->main;
    const xgfx_rect insets =
        has_map && !page->bare && !page->small ? page_cut(page, &area, SIDE_BOTTOM, 0.36F) : (xgfx_rect){0};
    const xgfx_image view = page_view(page, area);
    page_set_scene(page, area);
    if (!studio_render(&subject->studio, &staging->scene, &view, page->frame) || page->bare || view.width == 0)
        return;
    const int x = xgfx_min_int((int)(shown->probe.x * (float)view.width), view.width - 1);
    const int y = xgfx_min_int((int)(shown->probe.y * (float)view.height), view.height - 1);
    xgfx_explanation why;
    if (!xgfx_explain(subject->studio.renderer, &staging->scene, view.width, view.height, x, y, &page->frame->options,
                      &why, &page->frame->error))
        return;
    insets_draw(page, insets, shown, staging, &why);
    struct plot shares = plot_over(page, area);
    shares.high = (xgfx_vec2){1, 1};
    shares.unit = (xgfx_vec2){(float)area.width, (float)area.height};
    handle_point(&shares, &shown->probe, 0, "probe", INK_AMBER);
}

static void draw(xgfx_frame *frame, void *values)
{
    static const struct page_desc pages[] = {
        [COLOR] = {.title = "Texture mapping",
                   .hint = "Drag the probe into the distance, and change the filter to see what its pixel reads."},
        [BUMP] = {.title = "Bump mapping",
                  .hint = "Only the normals change: look at the outline, then compare with displacement."},
        [DISPLACEMENT] = {.title = "Displacement mapping", .hint = "The vertices move, so the outline changes too."},
        [TRANSPARENCY] = {.title = "Transparency",
                          .hint = "The image's alpha lets the back show. Turn it: the order is right from any side."},
        [SPHERE_MAP] = {.title = "Sphere map",
                        .hint = "A picture of a mirror ball. Turn the model: the surroundings turn with you."},
        [CUBE_MAP] = {.title = "Cube map", .hint = "Six views from the middle. Turn the model: the surroundings stay."},
        [SHADOW_MAP] = {.title = "Shadow map",
                        .hint = "Drag the probe across a shadow's edge, and try a spot under Light."},
        [MIRROR] = {.title = "Mirror", .hint = "The floor shows the scene as the camera's mirror image sees it."},
        [SOLID] = {.title = "Solid texture",
                   .hint = "The model is carved out of a coloured space, so it needs no coordinates."},
        [WARP] = {.title = "Projective warp", .hint = "Drag the four pairs of points until the forward warp tears."},
    };
    static const struct page_desc affine_page = {
        .title = "Perspective correction", .hint = "Turn the plane, and watch the affine one bend along its diagonal."};
    const struct texture_lab *shown = values;
    const bool compares = shown->effect == COLOR && shown->view == VIEW_AFFINE;
    struct page page = page_begin(frame, shown, compares ? &affine_page : &pages[shown->effect]);
    struct staging staging = {0};
    if (shown->effect == WARP)
        warp_draw(&page, shown);
    const bool staged = shown->effect != WARP && effect_stage(&staging, shown, frame);
    if (staged && compares)
        draw_affine(&page, &staging);
    else if (staged)
        draw_scene(&page, shown, &staging);
    free(staging.displaced);
}

static bool input(const xgfx_event *event, const xgfx_view *view, void *user)
{
    return is_warp(user) ? page_input(event, view, user) : page_input_then(event, view, user, camera_input);
}

const xgfx_app_desc texture_lab = {
    .name = "texture",
    .title = "Texture",
    .help = "Filters, mipmaps, mappings, and nine other things to do with an image. Drag the probe to follow a pixel.",
    .hints = CAMERA_HINTS,
    .params = params,
    .user_size = sizeof(struct texture_lab),
    .draw = draw,
    .load = load,
    .release = release,
    .extensions = xgfx_model_extensions,
    .resolve = resolve,
    .input = input,
    .commands = camera_commands,
};
