/* Textures: an image in linear light with its pyramid of halved copies (Williams, 1983). */
#ifndef XGFX_SCENE_TEXTURE_H
#define XGFX_SCENE_TEXTURE_H

#include "xgfx/color/rgb.h"
#include "xgfx/scene/scene.h"

enum { XGFX_MAX_LEVELS = 16 };

/* Each channel is the upper half of a float. That is as precise as the image in the darks and in the lights alike,
 * unpacks with one shift or mask, and lets one 16-byte load fetch two neighbours. */
typedef struct xgfx_texel {
    uint32_t red_green, blue_alpha;
} xgfx_texel;

/* Row 0 is the bottom. A ring of one more texel, filled as the wrap mode says, spares filters every edge case: x runs
 * from -1 to width, and y from -1 to height. */
typedef struct xgfx_level {
    xgfx_texel *texels; /* (0, 0) */
    int width, height, stride;
} xgfx_level;

typedef struct xgfx_texture_desc {
    xgfx_image image;
    float gamma;
    xgfx_wrap wrap; /* the border is opaque black */
    bool slopes;    /* for bumps: red and green are the height's rise along u and v */
    bool tinted;    /* each level in a hue of its own */
} xgfx_texture_desc;

typedef struct xgfx_texture {
    xgfx_texture_desc desc;
    bool translucent;
    int level_count;
    xgfx_level levels[XGFX_MAX_LEVELS];

    /* The levels again, as tables for vector code. A start is the index in `storage` of texel (-1, -1). */
    float widths[XGFX_MAX_LEVELS], heights[XGFX_MAX_LEVELS];
    uint32_t starts[XGFX_MAX_LEVELS];
    xgfx_texel storage[];
} xgfx_texture;

/* Any size. Free it with free(). NULL if memory ran out. */
xgfx_texture *xgfx_texture_create(const xgfx_texture_desc *desc);

xgfx_rgba xgfx_level_texel(const xgfx_level *level, int x, int y);

/* log2 of the longer side of a pixel's footprint, in texels, given how uv changes from one pixel to the next. */
float xgfx_texture_level(const xgfx_texture *texture, xgfx_vec2 per_x, xgfx_vec2 per_y);

/* Into 0..1, for the modes that repeat. */
xgfx_vec2 xgfx_texture_wrap(const xgfx_texture *texture, xgfx_vec2 uv);

/* A filter is a weighted sum of texels. */
typedef struct xgfx_tap {
    int level, x, y;
    float weight;
} xgfx_tap;

enum { XGFX_MAX_TAPS = 8 };

/* Returns how many there are. */
int xgfx_texture_taps(const xgfx_texture *texture, xgfx_filter filter, xgfx_vec2 uv, float level,
                      xgfx_tap taps[XGFX_MAX_TAPS]);
xgfx_rgba xgfx_texture_sample(const xgfx_texture *texture, xgfx_filter filter, xgfx_vec2 uv, float level);

#endif
