/* The stated limits, all well above real use. docs/formats.md lists them for users. */
#ifndef XGFX_BASE_LIMITS_H
#define XGFX_BASE_LIMITS_H

enum {
    XGFX_MAX_IMAGE_SIDE = 16384, /* of an image or a canvas */
    XGFX_MAX_VERTICES = 250000000,
    XGFX_MAX_TRIANGLES = 250000000, /* and as many lines, and as many points */
    XGFX_MAX_CORNERS = 1000000,     /* of one polygon */
    XGFX_MAX_MATERIALS = 65535,
    XGFX_MAX_IMAGES = 4096,    /* of one model */
    XGFX_MAX_LIBRARIES = 4096, /* MTL files of one model */
    XGFX_MAX_NODE_DEPTH = 1024,
    XGFX_MAX_THREADS = 256,
    XGFX_MAX_JPEG_SCANS = 500,
};

/* Leaves room in a float for sums and differences. */
#define XGFX_MAX_COORDINATE 1e30

/* Larger numbers in a material are clamped. */
#define XGFX_MAX_MATERIAL_VALUE 1e6F

/* Sizes in MiB. */
enum {
    XGFX_MAX_MODEL_MIB = 32768,
    XGFX_MAX_IMAGE_MIB = 2048,
    XGFX_MAX_TEXTURES_MIB = 8192, /* all of a model's, decoded */
    XGFX_MAX_PIPE_MIB = 1024,     /* what comes through a pipe is held in memory */
    XGFX_MAX_TEXT_MIB = 4,        /* a text that is read whole, such as a preset */
    XGFX_MAX_LINE_MIB = 32,
};

#endif
