/* What else an image can do than colour a surface: the scene, the map that it reads, and the numbers at the probe. */
#include "demos/labs/texture/texture.h"
#include "demos/solid/facts.h"
#include "xgfx/scene/environment.h"

static const struct {
    const char *title, *hint, *formula;
} lessons[] = {
    [EFFECT_BUMP] = {"Bump mapping", "Only the normals change: look at the outline, then compare with displacement.",
                     "N′ = N − ∂h/∂u T − ∂h/∂v B"},
    [EFFECT_DISPLACEMENT] = {"Displacement mapping", "The vertices move, so the outline changes too.",
                             "P′ = P + h(u, v) N"},
    [EFFECT_TRANSPARENCY] = {"Transparency",
                             "The image's alpha lets the back show. Turn it: the order is right from any side.",
                             "C = α C₁ + (1 − α) C₂\nfrom the front to the back"},
    [EFFECT_SPHERE_MAP] = {"Sphere map", "A picture of a mirror ball. Turn the model: the surroundings turn with you.",
                           "m = 2 |R + (0, 0, 1)|\n(u, v) = (Rx, Ry) / m + ½"},
    [EFFECT_CUBE_MAP] = {"Cube map", "Six views from the middle. Turn the model: the surroundings stay.",
                         "R = 2 (N·V) N − V\nIts longest part picks the face."},
    [EFFECT_SHADOW_MAP] = {"Shadow map", "Drag the probe across a shadow's edge, and try a spot under Light.",
                           "lit if depth ≤ map(x, y) + a margin,\nor a surface would shadow itself"},
    [EFFECT_MIRROR] = {"Mirror", "The floor shows the scene as the camera's mirror image sees it.",
                       "eye′ = eye − 2 (n·eye + d) n"},
    [EFFECT_SOLID] = {"Solid texture", "The model is carved out of a coloured space, so it needs no coordinates.",
                      "colour = f(x, y, z)\nturbulence = Σ |noise(2ⁱ p)| / 2ⁱ"},
};

/* The nearest hit, as the light sees it. */
struct shadowed {
    xgfx_vec2 place;        /* in the shadow map, in shares from its top left */
    float depth, map_depth; /* its own, and that of the nearest thing there; infinite if there is none */
};

static float depth_in(const xgfx_shadow_map *map, int x, int y)
{
    return xgfx_view_nearness(&map->view, map->nearness[y * XGFX_SHADOW_SIDE + x]);
}

/* False if there is no hit, or no shadow map that reaches it. */
static bool find_shadowed(const xgfx_explanation *why, struct shadowed *shadowed)
{
    const xgfx_shadow_map *map = why->pass->shadows[0];
    if (!map || why->hit_count == 0)
        return false;
    const xgfx_vec3 seen = xgfx_view_project(&map->view, why->point.position);
    const float side = XGFX_SHADOW_SIDE;
    if (!(seen.z > map->view.near && seen.x >= 0 && seen.x < side && seen.y >= 0 && seen.y < side))
        return false;
    *shadowed = (struct shadowed){{seen.x / side, seen.y / side}, seen.z, depth_in(map, (int)seen.x, (int)seen.y)};
    return true;
}

/* `shares` count from the top left of the plot. */
static void mark_reading(const struct plot *plot, xgfx_vec2 shares)
{
    const struct plot pixels = plot_over(plot->page, plot->area);
    const xgfx_vec2 at = {shares.x * (float)plot->area.width, shares.y * (float)plot->area.height};
    plot_dot(&pixels, at, 5.5F, INK_PAGE);
    plot_dot(&pixels, at, 3.5F, INK_AMBER);
}

static void draw_shadow_map(const struct page *page, xgfx_rect area, const xgfx_explanation *why,
                            const struct extent *extent)
{
    const xgfx_shadow_map *map = why->pass->shadows[0];
    const struct plot plot = plot_fit(page, page_caption(page, area, "What the light sees: nearer is brighter"), 1, 1);
    const float middle = xgfx_view_project(&map->view, extent->center).z;
    const xgfx_image view = page_view(page, plot.area);
    for (int y = 0; y < view.height; y++) {
        for (int x = 0; x < view.width; x++) {
            const float depth = depth_in(map, x * XGFX_SHADOW_SIDE / view.width, y * XGFX_SHADOW_SIDE / view.height);
            xgfx_image_row(&view, y)[x] =
                xgfx_pixel_from_rgb(xgfx_rgb_gray(0.55F + (middle - depth) / extent->radius / 2));
        }
    }
    struct shadowed shadowed;
    if (find_shadowed(why, &shadowed))
        mark_reading(&plot, shadowed.place);
}

static void draw_map(const struct page *page, xgfx_rect area, const xgfx_explanation *why, const xgfx_image *image)
{
    const struct plot plot = plot_fit(page, page_caption(page, area, "The map"), image->width, image->height);
    plot_image(&plot, image);
    xgfx_reflected reflected;
    if (find_reflected(why, &reflected))
        mark_reading(&plot, (xgfx_vec2){reflected.uv.x, 1 - reflected.uv.y});
}

/* Why the picture is not what the title promises; NULL if it is. */
static const char *hindrance(const struct texture *shown, const struct staging *staging)
{
    const xgfx_shading shading = shown->look.shading;
    const bool reflects = staging->scene.environment != NULL;
    if (shown->effect == EFFECT_BUMP && !staging->model.mesh.uvs)
        return "Bumps need texture coordinates, and this mesh has none.";
    if (shown->effect == EFFECT_BUMP && shading != XGFX_SHADING_PHONG)
        return "Bumps need Phong shading.";
    if (reflects && shading != XGFX_SHADING_PHONG && shading != XGFX_SHADING_FLAT)
        return "Reflections need Phong or flat shading.";
    if (reflects && xgfx_is_cube_map(&staging->image) != (shown->effect == EFFECT_CUBE_MAP))
        return "The image's shape decides: six squares in a row are a cube map, and anything else is a sphere map.";
    return NULL;
}

static void note_hit(struct page *page, const struct probe *probe)
{
    const xgfx_explanation *why = &probe->why;
    const xgfx_surface_point *point = &why->point;
    xgfx_reflected reflected;
    struct shadowed shadowed;
    texture_note_probe(page, probe);
    if (find_reflected(why, &reflected)) {
        note_vector(page, 0, "R", reflected.ray);
        note_key(page, INK_AMBER, "u, v in the map", "%.3f,  %.3f", reflected.uv.x, reflected.uv.y);
    }
    if (find_shadowed(why, &shadowed)) {
        note_value(page, "depth from the light", "%.4g", shadowed.depth);
        if (isfinite(shadowed.map_depth))
            note_key(page, INK_AMBER, "depth in the map", "%.4g", shadowed.map_depth);
        note_value(page, "share of the light", "%.2f",
                   xgfx_shadow_light(why->pass->shadows[0], point->position, point->normal));
    }
    note_vector(page, 0, "position", point->position);
    note_vector(page, 0, "normal", point->normal);
    note_value(page, "surfaces behind each other", "%d", why->hit_count);
    note_value(page, "opacity of the first", "%.2f", why->shaded.alpha);
    note_key(page, why->pixel, "pixel", "#%06x", why->pixel & 0xffffff);
}

void texture_draw_effect(xgfx_frame *frame, const struct texture *shown)
{
    const enum effect effect = shown->effect;
    const struct page_desc desc = {.title = lessons[effect].title, .hint = lessons[effect].hint};
    struct page page = page_begin(frame, shown, &desc);
    const bool has_map = effect != EFFECT_MIRROR && (effect != EFFECT_SOLID || shown->pattern == 0);
    xgfx_rect area = page.main;
    const xgfx_rect inset = has_map ? texture_cut_insets(&page, &area) : (xgfx_rect){0};
    struct staging staging;
    struct probe probe;
    if (!texture_stage(&staging, shown, frame) || !texture_draw_probed(&page, area, shown, &staging, &probe))
        return;
    if (!xgfx_rect_is_empty(inset) && probe.why.pass->shadows[0])
        draw_shadow_map(&page, inset, &probe.why, &shown->camera.extent);
    else if (!xgfx_rect_is_empty(inset))
        draw_map(&page, inset, &probe.why, &staging.image);
    if (shown->explain_probe) {
        explain_draw(frame, area, &probe);
        return;
    }
    if (hindrance(shown, &staging))
        note_text(&page, INK_AMBER, "%s", hindrance(shown, &staging));
    note_formula(&page, INK_BLUE, "%s", lessons[effect].formula);
    if (probe.why.hit_count > 0)
        note_hit(&page, &probe);
}

void texture_report_effect(xgfx_report *report, xgfx_frame *frame, const struct texture *shown)
{
    struct staging staging;
    struct probe probe;
    struct shadowed shadowed;
    if (!texture_stage(&staging, shown, frame) || !texture_report_probe(report, &probe, &staging, shown, frame))
        return;
    if (probe.why.hit_count > 0)
        report_vector(report, "position", probe.why.point.position);
    if (find_shadowed(&probe.why, &shadowed)) {
        report_float(report, "light-depth", shadowed.depth);
        report_float(report, "map-depth", shadowed.map_depth);
    }
}
