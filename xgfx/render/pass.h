/* A pass: one drawing of a scene from one view, with everything worked out that is the same for all its pixels. It is
 * all that the plain and the tuned pipeline are given. */
#ifndef XGFX_RENDER_PASS_H
#define XGFX_RENDER_PASS_H

#include "xgfx/base/monitor.h"
#include "xgfx/render/shadow.h"
#include "xgfx/render/texture_cache.h"

enum {
    XGFX_SUBPIXELS = 256, /* vertices and samples lie on a grid this much finer than the pixels */
    XGFX_MAX_SAMPLES = 4,
    XGFX_MAX_LAYERS = 12, /* of translucent surfaces behind each other; the background follows */
};

/* A sample that lets less than this through is finished. */
#define XGFX_OPAQUE_ENOUGH 0x1p-12F

typedef enum xgfx_primitive_kind { XGFX_TRIANGLE, XGFX_LINE, XGFX_POINT } xgfx_primitive_kind;

/* A line repeats its second end, and a point its only vertex. */
typedef struct xgfx_primitive {
    uint32_t corners[3];
    uint32_t surface;
} xgfx_primitive;

/* An object. Its primitives are numbered triangles first, then lines, then points. */
typedef struct xgfx_part {
    const xgfx_mesh *mesh;
    const xgfx_style *style;
    xgfx_shading shading; /* the style's, as far as the mesh allows */
    xgfx_mat4 to_world, to_model, to_view, for_normals;
    bool mirrored;  /* by its transform */
    bool clockwise; /* its front faces are so on the screen */
    bool culls, cut;
    xgfx_vec4 section; /* on (X, Y, depth, 1); zero unless it is cut */
    size_t primitive_count;
    uint32_t first_surface, material_count;
    size_t first_vertex, first_primitive; /* in a numbering of the whole pass */
} xgfx_part;

typedef struct xgfx_surface_map {
    const xgfx_texture *texture; /* or NULL */
    xgfx_vec2 scale, offset;
    bool mapped; /* by the style's mapping or its affine interpolation */
} xgfx_surface_map;

/* One material of a part, or its lines, or its points: style and material joined, in linear light. */
typedef struct xgfx_surface {
    const xgfx_part *part;
    xgfx_primitive_kind kind;
    xgfx_shading shading;
    xgfx_rgb color, specular, emission, edge_color;
    float opacity, shininess, bump, reflection;
    bool edges;
    xgfx_surface_map color_map, bump_map;
    xgfx_solid_texture solid;
    const xgfx_texture *slices; /* of a solid image */
} xgfx_surface;

typedef struct xgfx_sample {
    int x, y; /* subpixels from the pixel's top left */
} xgfx_sample;

#define XGFX_PIXEL_CENTER ((xgfx_sample){XGFX_SUBPIXELS / 2, XGFX_SUBPIXELS / 2})

typedef struct xgfx_pass {
    const xgfx_scene *scene;
    xgfx_view_volume view;
    xgfx_image target;
    xgfx_rect region;     /* the part of it to draw; all at first */
    float *shadow_target; /* if set, the pass fills this z-buffer and shades nothing */

    xgfx_part *parts;
    size_t part_count, part_capacity;
    xgfx_surface *surfaces;
    size_t surface_count, surface_capacity;
    size_t vertex_count, primitive_count;

    const xgfx_sample *samples;
    int sample_count;
    bool shades_samples; /* otherwise pixel centres */
    bool translucent;    /* some surface may be */

    bool paints_inside; /* of parts that are cut */
    xgfx_rgb background, section_color;
    xgfx_decoder decoder;
    const xgfx_texture *environment;
    const xgfx_image *mirror_image;                  /* or NULL */
    const xgfx_shadow_map *shadows[XGFX_MAX_LIGHTS]; /* NULL where a light has none */
} xgfx_pass;

/* Both reuse the memory of an earlier pass; zero is a fresh one. The caller then sets the target and the shadows. */
bool xgfx_pass_prepare(xgfx_pass *pass, const xgfx_scene *scene, const xgfx_view_volume *view,
                       xgfx_texture_cache *textures, xgfx_error *error);
bool xgfx_pass_prepare_shadow(xgfx_pass *pass, const xgfx_scene *scene, const xgfx_shadow_map *map, xgfx_error *error);
void xgfx_pass_release(xgfx_pass *pass);

/* With the mesh's own vertex numbers. */
xgfx_primitive xgfx_part_primitive(const xgfx_part *part, size_t index);

static inline bool xgfx_scene_is_cut(const xgfx_scene *scene)
{
    return scene->section.x != 0 || scene->section.y != 0 || scene->section.z != 0;
}

/* A map that is an empty view is left out. */
static inline bool xgfx_image_has_pixels(const xgfx_image *image)
{
    return image->pixels && !xgfx_rect_is_empty(xgfx_image_bounds(image));
}

static inline bool xgfx_surface_has_texels(const xgfx_surface *surface)
{
    return surface->color_map.texture || surface->solid != XGFX_SOLID_NONE;
}

static inline uint32_t xgfx_triangle_surface(const xgfx_part *part, size_t triangle)
{
    const uint32_t material = part->mesh->materials ? part->mesh->materials[triangle] : 0;
    return part->first_surface + (material < part->material_count ? material : 0);
}

#endif
