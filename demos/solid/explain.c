/* The facts of a pixel. explain_card.c shows them. */
#include "demos/solid/explain.h"

#include <stdio.h>
#include <string.h>

#include "xgfx/scene/lighting.h"

#define NUMBERS(...) (const double[]){__VA_ARGS__}, (int)(sizeof((double[]){__VA_ARGS__}) / sizeof(double))

/* `number` tells apart facts of one kind, and is left out if negative. */
static struct fact *add(struct facts *facts, const char *name, int number, const double *values, int count)
{
    struct fact *fact = &facts->list[facts->count < MAX_FACTS ? facts->count++ : MAX_FACTS - 1];
    *fact = (struct fact){.count = count};
    snprintf(fact->name, sizeof fact->name, number < 0 ? "%s" : "%s-%d", name, number);
    memcpy(fact->values, values, (size_t)count * sizeof *values);
    return fact;
}

static struct fact *add_vector(struct facts *facts, const char *name, int number, xgfx_vec3 v)
{
    return add(facts, name, number, NUMBERS(v.x, v.y, v.z));
}

static struct fact *add_light(struct facts *facts, const char *name, xgfx_rgb light)
{
    struct fact *fact = add(facts, name, -1, NUMBERS(light.red, light.green, light.blue));
    fact->is_light = true;
    return fact;
}

static void add_vertices(struct facts *facts, const xgfx_explanation *why)
{
    const xgfx_view_volume *view = &why->pass->view;
    const xgfx_covering *hit = why->hits;
    const xgfx_vec3 *world = why->point.corners;
    const uint32_t *corners = hit->fragment.primitive.corners;
    add(facts, "triangle", -1, NUMBERS((double)hit->fragment.index))->heading = "Geometry";
    add(facts, "object", -1, NUMBERS((double)hit->object))->secondary = true;
    add(facts, "vertices", -1, NUMBERS(corners[0], corners[1], corners[2]));
    for (int i = 0; i < 3; i++)
        add_vector(facts, "model", i, why->point.surface->part->mesh->positions[corners[i]])->secondary = true;
    for (int i = 0; i < 3; i++)
        add_vector(facts, "world", i, world[i])->secondary = true;
    for (int i = 0; i < 3; i++) {
        const xgfx_vec3 offset = xgfx_vec3_subtract(world[i], view->eye);
        add(facts, "view", i,
            NUMBERS(xgfx_vec3_dot(offset, view->axes.right), xgfx_vec3_dot(offset, view->axes.up),
                    xgfx_vec3_dot(offset, view->axes.back)))
            ->secondary = true;
    }
    for (int i = 0; i < 3; i++)
        add_vector(facts, "clip", i, xgfx_mat4_point(&view->from_world, world[i]))->secondary = true;
    facts->has_triangle = true;
    for (int i = 0; i < 3; i++) {
        const xgfx_vec3 seen = xgfx_view_project(view, world[i]);
        add(facts, "screen", i, NUMBERS(seen.x, seen.y))->secondary = true;
        facts->triangle[i] = (xgfx_vec2){seen.x, seen.y};
        facts->has_triangle &= xgfx_view_w(view, seen.z) > 0;
    }
    add(facts, "weights", -1, NUMBERS(why->point.weights[0], why->point.weights[1], why->point.weights[2]));
}

static void add_depths(struct facts *facts, const xgfx_explanation *why)
{
    add(facts, "depth", -1, NUMBERS(why->hits[0].depth))->heading = "Depth test; behind: object, triangle, depth";
    for (int i = 1; i < why->hit_count; i++) {
        const xgfx_covering *hit = &why->hits[i];
        add(facts, "behind", i, NUMBERS((double)hit->object, (double)hit->fragment.index, hit->depth))->secondary =
            i > 2;
    }
}

static void add_texels(struct facts *facts, const xgfx_surface_point *point)
{
    const xgfx_texture *texture = point->surface->color_map.texture;
    const xgfx_footprint *footprint = &point->footprint;
    add(facts, "uv", -1, NUMBERS(footprint->uv.x, footprint->uv.y))->heading = "Texture; tap: level, x, y, weight";
    add(facts, "mip-level", -1, NUMBERS(xgfx_clamp(footprint->level, 0, (float)(texture->level_count - 1))));
    xgfx_tap taps[XGFX_MAX_TAPS];
    const int count =
        xgfx_texture_taps(texture, point->surface->part->style->filter, footprint->uv, footprint->level, taps);
    for (int i = 0; i < count; i++) {
        const xgfx_rgb texel = xgfx_level_texel(&texture->levels[taps[i].level], taps[i].x, taps[i].y).rgb;
        struct fact *fact =
            add(facts, "tap", i,
                NUMBERS(texel.red, texel.green, texel.blue, taps[i].level, taps[i].x, taps[i].y, taps[i].weight));
        fact->is_light = fact->secondary = true;
    }
}

static void add_lighting(struct facts *facts, const xgfx_explanation *why)
{
    const xgfx_surface_point *point = &why->point;
    const xgfx_style *style = point->surface->part->style;
    const xgfx_rgb color = point->color.rgb;
    add_vector(facts, "normal", -1, point->normal);
    if (why->pass->scene->light_count > 0)
        add_vector(facts, "to-light", -1, xgfx_light_incidence(why->pass->scene->lights, point->position).direction)
            ->secondary = true;
    add_vector(facts, "to-eye", -1, xgfx_view_toward_eye(&why->pass->view, point->position))->secondary = true;
    if (why->pass->shadows[0])
        add(facts, "unshadowed", -1, NUMBERS(xgfx_shadow_light(why->pass->shadows[0], point->position, point->normal)));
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
    add_light(facts, "with-effects", why->shaded.rgb);
    if (why->shaded.alpha < 1)
        add(facts, "opacity", -1, NUMBERS(why->shaded.alpha));
}

bool explain_pixel(xgfx_renderer *renderer, const xgfx_scene *scene, int width, int height, xgfx_vec2 pixel,
                   const xgfx_render_options *options, struct facts *facts, xgfx_error *error)
{
    const int x = (int)floorf(xgfx_clamp(pixel.x, -1e6F, 1e6F)), y = (int)floorf(xgfx_clamp(pixel.y, -1e6F, 1e6F));
    xgfx_explanation why;
    if (!xgfx_explain(renderer, scene, width, height, x, y, options, &why, error))
        return false;
    *facts = (struct facts){.pixel = why.pixel, .place = {(float)x + 0.5F, (float)y + 0.5F}};
    if (why.hit_count > 0)
        add_surface(facts, &why);
    add(facts, "samples", -1, NUMBERS(why.pass->sample_count))->heading = why.hit_count ? "Output" : "Background";
    add_light(facts, "mean-light", why.light);
    const xgfx_rgb encoded = xgfx_rgb_encode(why.light, scene->gamma);
    add(facts, "after-gamma", -1, NUMBERS(encoded.red, encoded.green, encoded.blue));
    add(facts, "pixel", -1, NUMBERS(why.pixel >> 16 & 255, why.pixel >> 8 & 255, why.pixel & 255));
    return true;
}

void explain_report(xgfx_report *report, const struct facts *facts)
{
    for (const struct fact *fact = facts->list; fact < facts->list + facts->count; fact++) {
        double values[7];
        for (int i = 0; i < fact->count; i++)
            values[i] = fact->values[i] == floor(fact->values[i]) ? fact->values[i] : (float)fact->values[i];
        xgfx_report_numbers(report, fact->name, values, (size_t)fact->count);
    }
}

bool explain_input(const xgfx_event *event, xgfx_vec2 *pixel)
{
    const bool held = (event->type == XGFX_EVENT_PRESS || event->type == XGFX_EVENT_MOTION) &&
                      event->buttons & XGFX_BUTTON_LEFT && event->modifiers & XGFX_MODIFIER_CONTROL;
    const bool closed = event->type == XGFX_EVENT_KEY_DOWN && event->key == XGFX_KEY_ESCAPE && !isnan(pixel->x);
    if (held || closed)
        *pixel = held ? (xgfx_vec2){(float)event->x, (float)event->y} : (xgfx_vec2){NAN, NAN};
    return held || closed;
}
