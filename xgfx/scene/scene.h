/* A scene: all that decides a picture. It only points at models and images, and is cheap to make for each frame.
 * Colours are stored values, as in an image file, and are decoded with `input_gamma`. */
#ifndef XGFX_SCENE_SCENE_H
#define XGFX_SCENE_SCENE_H

#include "xgfx/math/matrix.h"
#include "xgfx/scene/camera.h"
#include "xgfx/scene/light.h"
#include "xgfx/scene/model.h"

enum { XGFX_MAX_LIGHTS = 8 };

typedef enum xgfx_shading {
    XGFX_SHADING_UNLIT,
    XGFX_SHADING_FLAT,      /* lit once a triangle, at its centroid */
    XGFX_SHADING_GOURAUD,   /* lit at the vertices, with the style's shininess whatever the material's */
    XGFX_SHADING_PHONG,     /* lit at each pixel */
    XGFX_SHADING_WIREFRAME, /* edges alone */
    XGFX_SHADING_NORMALS,   /* the colour is (N + 1) / 2 */
    XGFX_SHADING_DEPTH,     /* white at the near plane, black at the far one */
} xgfx_shading;

typedef enum xgfx_highlight { XGFX_HIGHLIGHT_PHONG, XGFX_HIGHLIGHT_BLINN } xgfx_highlight;
typedef enum xgfx_cull { XGFX_CULL_NONE, XGFX_CULL_BACK } xgfx_cull;
typedef enum xgfx_wrap { XGFX_WRAP_REPEAT, XGFX_WRAP_CLAMP, XGFX_WRAP_MIRROR, XGFX_WRAP_BORDER } xgfx_wrap;

typedef enum xgfx_filter {
    XGFX_FILTER_NEAREST,
    XGFX_FILTER_BILINEAR,
    XGFX_FILTER_TRILINEAR,
    XGFX_FILTER_NEAREST_MIP, /* bilinear in the nearest level */
} xgfx_filter;

/* What a texel does: multiply C; lie over the lit colour by its alpha; or take the lit colour's place. */
typedef enum xgfx_combine { XGFX_COMBINE_MODULATE, XGFX_COMBINE_DECAL, XGFX_COMBINE_REPLACE } xgfx_combine;

/* Where texture coordinates come from: the mesh, or a shape around it that carries the image. */
typedef enum xgfx_mapping {
    XGFX_MAPPING_UV,
    XGFX_MAPPING_PLANE,
    XGFX_MAPPING_CYLINDER,
    XGFX_MAPPING_SPHERE,
    XGFX_MAPPING_CUBE,
} xgfx_mapping;

/* The ray along which a point looks for that shape. */
typedef enum xgfx_projector {
    XGFX_PROJECTOR_SHAPE_NORMAL,
    XGFX_PROJECTOR_CENTROID,
    XGFX_PROJECTOR_NORMAL,
    XGFX_PROJECTOR_REFLECTION,
} xgfx_projector;

/* A texture in three dimensions. For an image, the style's texture holds its square slices in a row. */
typedef enum xgfx_solid_texture {
    XGFX_SOLID_NONE,
    XGFX_SOLID_IMAGE,
    XGFX_SOLID_MARBLE,
    XGFX_SOLID_WOOD,
    XGFX_SOLID_CLOUDS,
    XGFX_SOLID_FIRE,
} xgfx_solid_texture;

/* Four samples a pixel, shaded once for each triangle or once each. */
typedef enum xgfx_antialias { XGFX_ANTIALIAS_OFF, XGFX_ANTIALIAS_MSAA4, XGFX_ANTIALIAS_SSAA4 } xgfx_antialias;

/* How a model is drawn. With C = color x material x texel x vertex colour, a pixel is
 *
 *     C (ambient + diffuse max(N.L, 0)) + specular highlight^shininess
 *
 * summed over the lights, with no highlight where N.L <= 0. Back faces are lit with N flipped. */
typedef struct xgfx_style {
    xgfx_shading shading;
    xgfx_cull cull;
    xgfx_rgb color;
    float opacity;
    bool vertex_alpha; /* the alpha of the mesh's colours multiplies it */
    float ambient, diffuse, specular, shininess;
    xgfx_highlight highlight;

    const xgfx_image *texture; /* if not NULL, replaces the materials' colour maps */
    xgfx_filter filter;
    xgfx_wrap wrap;
    xgfx_combine combine;
    bool affine;      /* leaves out the texture's perspective correction, to show what that is for */
    bool tint_levels; /* gives each mipmap level a colour of its own */

    xgfx_mapping mapping;
    xgfx_projector projector;
    xgfx_solid_texture solid; /* in place of any colour map */
    xgfx_vec3 mapping_center; /* of the shape or the solid texture, in the model's coordinates */
    float mapping_radius;

    const xgfx_image *bump_map; /* heights, or normals in tangent space; if not NULL, replaces the materials' */
    float bump;                 /* strength; 0 for none. Bumps need Phong shading. */
    float reflection;           /* the share of the scene's environment in the light that C is multiplied by */
    float mirror;               /* the share of a true mirror image; for one flat object of a scene */
    bool casts_shadow;
    bool uncut; /* by the scene's section */

    bool edges; /* over the shading */
    xgfx_rgb edge_color;
    float line_width, point_size; /* pixels */
    XGFX_ROOM(16);
} xgfx_style;

typedef struct xgfx_object {
    const xgfx_model *model;
    xgfx_mat4 transform; /* affine, from the model to the world */
    xgfx_style style;
    XGFX_ROOM(4);
} xgfx_object;

typedef struct xgfx_scene {
    const xgfx_object *objects;
    size_t object_count;
    xgfx_camera camera;
    xgfx_light lights[XGFX_MAX_LIGHTS];
    int light_count;
    xgfx_rgb background;
    xgfx_antialias antialias;
    float input_gamma, gamma; /* either may be XGFX_GAMMA_SRGB */

    xgfx_box shadow_box; /* around all that casts shadows; the tighter, the sharper they are */

    /* Things fade linearly into the background between these distances from the eye, if the end is the larger. */
    float fog_start, fog_end;

    /* What shiny things reflect. Six squares in a row (+x, -x, +y, -y, +z, -z) are a cube map, and any other shape is
     * a sphere map that turns with the camera. May be NULL. */
    const xgfx_image *environment;

    /* Cuts away the points p with section.xyz . p + section.w > 0, and paints the inside that this lays bare. */
    xgfx_vec4 section;
    xgfx_rgb section_color;
    XGFX_ROOM(16);
} xgfx_scene;

/* The model where it is, white, with Phong shading and trilinear textures. */
XGFX_API xgfx_object xgfx_object_default(const xgfx_model *model);

/* No objects yet; a camera that frames the unit sphere, one white light over its shoulder, and gamma 2.2. */
XGFX_API xgfx_scene xgfx_scene_default(void);

#endif
