/* The built-in scenes. All are about as large as the unit sphere, and all their solids are convex. */
#include "demos/labs/visibility/visibility.h"
#include "xgfx/base/array.h"
#include "xgfx/base/random.h"

enum { MAX_SIDES = 8 };
static const double pi = 3.14159265358979323846;

/* A regular polygon about the y axis, joined to one of another size above it. A radius of 0 makes a tip, and a height
 * of 0 a single polygon. It is stretched, tilted about x, turned about y, and moved. */
struct shape {
    const char *name;
    xgfx_pixel color;
    int sides;
    double radius, top_radius, height, stretch;
    double tilt, turn; /* degrees */
    xgfx_dvec3 at;
};

static xgfx_dvec3 rotate(xgfx_dvec3 p, double tilt, double turn)
{
    const double a = tilt * pi / 180, b = turn * pi / 180;
    const xgfx_dvec3 tilted = {p.x, p.y * cos(a) - p.z * sin(a), p.y * sin(a) + p.z * cos(a)};
    return (xgfx_dvec3){tilted.x * cos(b) + tilted.z * sin(b), tilted.y, tilted.z * cos(b) - tilted.x * sin(b)};
}

static xgfx_dvec3 corner_of(const struct shape *shape, int index, bool top)
{
    const double angle = 2 * pi * (index % shape->sides + 0.5) / shape->sides;
    const double radius = top ? shape->top_radius : shape->radius;
    const xgfx_dvec3 own = {radius * sin(angle) * (1 + shape->stretch), top ? shape->height : 0, radius * cos(angle)};
    return xgfx_dvec3_add(rotate(own, shape->tilt, shape->turn), shape->at);
}

static void add_shape(xgfx_world *world, const struct shape *shape)
{
    const xgfx_rgb color = xgfx_rgb_from_pixel(shape->color);
    xgfx_dvec3 top[MAX_SIDES], bottom[MAX_SIDES];
    for (int i = 0; i < shape->sides; i++) {
        top[i] = corner_of(shape, i, true);
        bottom[shape->sides - 1 - i] = corner_of(shape, i, false);
    }
    if (shape->top_radius > 0)
        xgfx_world_add_face(world, top, shape->sides, color, shape->name);
    if (shape->height == 0)
        return;
    for (int i = 0; i < shape->sides; i++) {
        const xgfx_dvec3 side[] = {corner_of(shape, i, false), corner_of(shape, i + 1, false),
                                   corner_of(shape, i + 1, true), corner_of(shape, i, true)};
        xgfx_world_add_face(world, side, shape->top_radius > 0 ? 4 : 3, color, shape->name);
    }
    xgfx_world_add_face(world, bottom, shape->sides, color, shape->name);
}

#define BLUE 0xff6aa5ffU
#define CORAL 0xffff8577U
#define GREEN 0xff5fd0a0U
#define VIOLET 0xffb9a0f5U
#define STONE 0xff8e97a8U

/* Listed from the front, which is the worst order to paint them in. */
static const struct shape solids[] = {
    {"cube", BLUE, 4, 0.28, 0.28, 0.4, .turn = -8, .at = {-0.08, -0.36, 0.28}},
    {"pyramid", CORAL, 4, 0.31, 0, 0.76, .turn = 4, .at = {0.36, -0.36, -0.02}},
    {"prism", GREEN, 6, 0.25, 0.25, 0.86, .turn = 12, .at = {-0.27, -0.36, -0.25}},
    {"slab", STONE, 4, 0.76, 0.76, 0.06, 0.16, .at = {0, -0.42, 0}},
};

static const struct shape pierce[] = {
    {"spike", CORAL, 3, 0.27, 0, 1.65, .tilt = 66, .turn = 98, .at = {-0.68, -0.32, 0.2}},
    {"cube", BLUE, 4, 0.5, 0.5, 0.7, .turn = -4, .at = {0, -0.44, 0}},
    {"sheet", GREEN, 3, 0.86, 0.86, 0, .tilt = 16, .turn = 52, .at = {0, -0.24, 0}},
};

/* Three bars, each with one end over the next and the other under the last. They face the camera's first position. */
static void add_cycle(xgfx_world *world)
{
    static const char *const names[] = {"blue bar", "coral bar", "green bar"};
    static const xgfx_pixel colors[] = {BLUE, CORAL, GREEN};
    static const xgfx_dvec3 bar[] = {
        {-0.74, -0.38, -0.2}, {0.74, -0.38, 0.2}, {0.74, -0.15, 0.2}, {-0.74, -0.15, -0.2}};
    for (int i = 0; i < 3; i++) {
        const double sine = sin(2 * pi * i / 3), cosine = cos(2 * pi * i / 3);
        xgfx_dvec3 corners[4];
        for (int j = 0; j < 4; j++) {
            const xgfx_dvec3 p = bar[j];
            corners[j] = rotate((xgfx_dvec3){p.x * cosine - p.y * sine, p.x * sine + p.y * cosine - 0.2, p.z}, -20, 30);
        }
        xgfx_world_add_face(world, corners, 4, xgfx_rgb_from_pixel(colors[i]), names[i]);
    }
}

static void add_random(xgfx_world *world, int seed)
{
    enum { PRISM, PYRAMID, FRUSTUM, PLATE };
    static const char *const names[] = {"prism", "pyramid", "frustum", "plate"};
    xgfx_random random = {(uint64_t)seed};
    for (int i = 0; i < 8; i++) {
        const int kind = xgfx_random_int(&random, PRISM, PLATE);
        struct shape shape = {.name = names[kind], .sides = xgfx_random_int(&random, 3, 6)};
        shape.color = xgfx_pixel_from_rgb(xgfx_rgb_from_hsv((xgfx_hsv){(float)(i * 135 % 360), 0.52F, 0.96F}));
        shape.radius = xgfx_random_float(&random, 0.15F, 0.3F) + (kind == PLATE ? 0.2 : 0);
        shape.top_radius = shape.radius * (kind == PYRAMID ? 0 : kind == FRUSTUM ? 0.5 : 1);
        shape.height = kind == PLATE ? 0 : xgfx_random_float(&random, 0.25F, 0.45F);
        shape.tilt = xgfx_random_float(&random, 0, 360);
        shape.turn = xgfx_random_float(&random, 0, 360);
        const double distance = xgfx_random_float(&random, 0.2F, 0.5F), tilt = xgfx_random_float(&random, -70, 70);
        shape.at = rotate((xgfx_dvec3){0, 0, distance}, tilt, xgfx_random_float(&random, 0, 360));
        add_shape(world, &shape);
    }
}

bool visibility_scene_build(xgfx_world *world, enum visibility_scene scene, int seed, xgfx_error *error)
{
    for (size_t i = 0; scene == SCENE_SOLIDS && i < XGFX_COUNT(solids); i++)
        add_shape(world, &solids[i]);
    for (size_t i = 0; scene == SCENE_PIERCE && i < XGFX_COUNT(pierce); i++)
        add_shape(world, &pierce[i]);
    if (scene == SCENE_CYCLE)
        add_cycle(world);
    if (scene == SCENE_RANDOM)
        add_random(world, seed);
    return xgfx_world_finish(world, NULL, error);
}

const xgfx_world *visibility_world(struct visibility_subject *subject, const struct visibility *shown,
                                   xgfx_error *error)
{
    struct theatre *theatre = &subject->theatre;
    if (!subject->exhibit.built_in)
        return &subject->file;
    if (theatre->built_in.faces.count > 0 && theatre->scene == shown->scene && theatre->seed == shown->seed)
        return &theatre->built_in;
    theatre_release(theatre);
    theatre->scene = shown->scene;
    theatre->seed = shown->seed;
    if (visibility_scene_build(&theatre->built_in, shown->scene, shown->seed, error))
        return &theatre->built_in;
    theatre_release(theatre);
    return NULL;
}

void theatre_release(struct theatre *theatre)
{
    xgfx_sight_cache_release(&theatre->cache);
    xgfx_world_release(&theatre->built_in);
}
