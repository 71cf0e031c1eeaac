#include "demos/solid/facts.h"

#include <stdio.h>
#include <string.h>

#include "demos/solid/space.h"
#include "xgfx/base/array.h"
#include "xgfx/scene/lighting.h"

xgfx_vec2 footprint_sides(const xgfx_surface_point *point)
{
    const xgfx_level *level = point->surface->color_map.texture->levels;
    const xgfx_vec2 per_x = point->footprint.per_x, per_y = point->footprint.per_y;
    const float width = (float)level->width, height = (float)level->height;
    return (xgfx_vec2){hypotf(per_x.x * width, per_x.y * height), hypotf(per_y.x * width, per_y.y * height)};
}

bool find_reflected(const xgfx_explanation *why, xgfx_reflected *reflected)
{
    const xgfx_surface_point *point = &why->point;
    if (why->hit_count == 0 || point->surface->reflection == 0 || !xgfx_shading_is_lit(point->surface->shading))
        return false;
    *reflected = xgfx_reflected_at(why->pass, point);
    return true;
}

#define NUMBERS(...) (const double[]){__VA_ARGS__}, (int)(sizeof((double[]){__VA_ARGS__}) / sizeof(double))

static struct fact *add(struct facts *facts, const char *name, const double *values, int count)
{
    struct fact *fact = &facts->list[facts->count < MAX_FACTS ? facts->count++ : MAX_FACTS - 1];
    *fact = (struct fact){.count = count};
    snprintf(fact->name, sizeof fact->name, "%s", name);
    memcpy(fact->values, values, (size_t)count * sizeof *values);
    return fact;
}

/* One of several facts of a kind, such as "tap-3". */
static struct fact *add_numbered(struct facts *facts, const char *kind, int number, const double *values, int count)
{
    struct fact *fact = add(facts, kind, values, count);
    snprintf(fact->name, sizeof fact->name, "%s-%d", kind, number);
    fact->rank = RANK_DETAIL;
    return fact;
}

static struct fact *add_vector(struct facts *facts, const char *name, xgfx_vec3 vector)
{
    return add(facts, name, NUMBERS(vector.x, vector.y, vector.z));
}

static struct fact *add_light(struct facts *facts, const char *name, xgfx_rgb light)
{
    struct fact *fact = add(facts, name, NUMBERS(light.red, light.green, light.blue));
    fact->is_light = true;
    return fact;
}

static void add_vertices(struct facts *facts, const xgfx_explanation *why)
{
    static const struct {
        const char *name;
        int count;
        enum rank rank;
    } spaces[] = {
        {"model", 3, RANK_RARE}, {"world", 3, RANK_VERTEX},  {"view", 3, RANK_VERTEX},
        {"clip", 3, RANK_RARE},  {"screen", 2, RANK_VERTEX},
    };
    const xgfx_view_volume *view = &why->pass->view;
    const xgfx_covering *hit = why->hits;
    const uint32_t *corners = hit->fragment.primitive.corners;
    add(facts, "triangle", NUMBERS((double)hit->fragment.index))->heading = "Geometry";
    add(facts, "object", NUMBERS((double)hit->object))->rank = RANK_DETAIL;
    add(facts, "vertices", NUMBERS(corners[0], corners[1], corners[2]));
    for (size_t space = 0; space < XGFX_COUNT(spaces); space++) {
        for (int i = 0; i < 3; i++) {
            const xgfx_vec3 world = why->point.corners[i];
            const xgfx_vec3 places[] = {
                why->point.surface->part->mesh->positions[corners[i]],
                world,
                xgfx_axes_measure(view->axes, xgfx_vec3_subtract(world, view->eye)),
                xgfx_mat4_point(&view->from_world, world),
                xgfx_view_project(view, world),
            };
            const double values[] = {places[space].x, places[space].y, places[space].z};
            add_numbered(facts, spaces[space].name, i, values, spaces[space].count)->rank = spaces[space].rank;
        }
    }
    add(facts, "weights", NUMBERS(why->point.weights[0], why->point.weights[1], why->point.weights[2]));
}

static void add_depths(struct facts *facts, const xgfx_explanation *why)
{
    add(facts, "depth", NUMBERS(why->hits[0].depth))->heading = "Depth test; behind: object, triangle, depth";
    for (int i = 1; i < why->hit_count; i++) {
        const xgfx_covering *hit = &why->hits[i];
        add_numbered(facts, "behind", i, NUMBERS((double)hit->object, (double)hit->fragment.index, hit->depth))->rank =
            i > 2 ? RANK_VERTEX : RANK_ESSENTIAL;
    }
}

static void add_texels(struct facts *facts, const xgfx_surface_point *point)
{
    const xgfx_texture *texture = point->surface->color_map.texture;
    const xgfx_footprint *footprint = &point->footprint;
    add(facts, "uv", NUMBERS(footprint->uv.x, footprint->uv.y))->heading = "Texture; tap: level, x, y, weight";
    const xgfx_vec2 sides = footprint_sides(point);
    add(facts, "footprint", NUMBERS(sides.x, sides.y))->rank = RANK_DETAIL;
    add(facts, "mip-level", NUMBERS(xgfx_clamp(footprint->level, 0, (float)(texture->level_count - 1))));
    xgfx_tap taps[XGFX_MAX_TAPS];
    const int count =
        xgfx_texture_taps(texture, point->surface->part->style->filter, footprint->uv, footprint->level, taps);
    for (int i = 0; i < count; i++) {
        const xgfx_rgb texel = xgfx_level_texel(&texture->levels[taps[i].level], taps[i].x, taps[i].y).rgb;
        struct fact *fact = add_numbered(
            facts, "tap", i,
            NUMBERS(texel.red, texel.green, texel.blue, taps[i].level, taps[i].x, taps[i].y, taps[i].weight));
        fact->is_light = true;
    }
}

static void add_lighting(struct facts *facts, const xgfx_explanation *why)
{
    const xgfx_surface_point *point = &why->point;
    const xgfx_style *style = point->surface->part->style;
    const xgfx_rgb color = point->color.rgb;
    add_vector(facts, "normal", point->normal);
    if (why->pass->scene->light_count > 0)
        add_vector(facts, "to-light", xgfx_light_incidence(why->pass->scene->lights, point->position).direction)->rank =
            RANK_DETAIL;
    add_vector(facts, "to-eye", xgfx_view_toward_eye(&why->pass->view, point->position))->rank = RANK_DETAIL;
    if (why->pass->shadows[0])
        add(facts, "unshadowed", NUMBERS(xgfx_shadow_light(why->pass->shadows[0], point->position, point->normal)));
    add_light(facts, "ambient", xgfx_rgb_scale(color, style->ambient));
    add_light(facts, "diffuse", xgfx_rgb_multiply(color, xgfx_rgb_scale(why->sums.diffuse, style->diffuse)));
    add_light(facts, "specular", xgfx_rgb_multiply(point->surface->specular, why->sums.highlight));
}

static void add_surface(struct facts *facts, const xgfx_explanation *why)
{
    const xgfx_surface *surface = why->point.surface;
    add_vertices(facts, why);
    add_depths(facts, why);
    if (surface->color_map.texture)
        add_texels(facts, &why->point);
    if (xgfx_surface_has_texels(surface))
        add_light(facts, "texel", why->point.texel.rgb);
    add_light(facts, "color", why->point.color.rgb)->heading = "Shading, in linear light";
    if (xgfx_shading_is_lit(surface->shading))
        add_lighting(facts, why);
    xgfx_reflected reflected;
    if (find_reflected(why, &reflected)) {
        add_vector(facts, "reflected", reflected.ray)->rank = RANK_DETAIL;
        add(facts, "map-uv", NUMBERS(reflected.uv.x, reflected.uv.y))->rank = RANK_DETAIL;
    }
    add_light(facts, "with-effects", why->shaded.rgb);
    if (why->shaded.alpha < 1)
        add(facts, "opacity", NUMBERS(why->shaded.alpha));
}

void facts_gather(struct facts *facts, const xgfx_explanation *why)
{
    facts->count = 0;
    if (why->hit_count > 0)
        add_surface(facts, why);
    add(facts, "samples", NUMBERS(why->pass->sample_count))->heading = why->hit_count ? "Output" : "Background";
    add_light(facts, "mean-light", why->light);
    const xgfx_rgb encoded = xgfx_rgb_encode(why->light, why->pass->scene->gamma);
    add(facts, "after-gamma", NUMBERS(encoded.red, encoded.green, encoded.blue));
    add(facts, "pixel", NUMBERS(why->pixel >> 16 & 255, why->pixel >> 8 & 255, why->pixel & 255));
}
