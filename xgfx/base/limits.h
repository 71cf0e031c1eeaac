/* The stated limits, all well above real use. docs/formats.md lists them for users. */
#ifndef XGFX_BASE_LIMITS_H
#define XGFX_BASE_LIMITS_H

enum {
    XGFX_MAX_IMAGE_SIDE = 16384, /* of an image or a canvas */
    XGFX_MAX_VERTICES = 250000000,
    XGFX_MAX_TRIANGLES = 250000000,
    XGFX_MAX_MATERIALS = 65535,
    XGFX_MAX_THREADS = 256,
};

#endif
