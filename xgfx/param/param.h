/* Parameter tables. One row yields a control in the panel, a --name=value flag, a help line, a preset line, reset
 * and undo. A table is an array of rows that ends with a zero row, and describes the fields of one struct.
 * Tables and their strings are borrowed, and are usually static. The macros need C; C++ fills in the members. */
#ifndef XGFX_PARAM_PARAM_H
#define XGFX_PARAM_PARAM_H

#include "xgfx/base/error.h"
#include "xgfx/color/color.h"
#include "xgfx/math/vector.h"

typedef enum xgfx_param_type {
    XGFX_PARAM_END,
    XGFX_PARAM_BOOL,   /* bool: on or off */
    XGFX_PARAM_INT,    /* int */
    XGFX_PARAM_FLOAT,  /* float */
    XGFX_PARAM_CHOICE, /* int or enum: the position in `choices` */
    XGFX_PARAM_COLOR,  /* xgfx_rgb, rounded to 8 bits: #rrggbb or hsv(h,s,v) */
    XGFX_PARAM_VECTOR, /* xgfx_vec2, xgfx_vec3 or xgfx_vec4: x,y,z */
    XGFX_PARAM_TEXT,   /* char[N] */
    XGFX_PARAM_FILE,   /* char[N]: a path, or empty */
    XGFX_PARAM_SIZE,   /* int[2]: WxH; zero until it is given */
    XGFX_PARAM_GROUP,  /* no field: a heading for the rows that follow */
    XGFX_PARAM_TABLE,  /* a struct that `table` describes; its rows count as if they stood here */
} xgfx_param_type;

typedef struct xgfx_param {
    xgfx_param_type type;
    bool logarithmic;
    bool collapsed; /* a group starts closed */
    bool reports;   /* giving it on the command line implies --report */

    /* A float, vector or colour may then be "auto", stored as NaN, for the program to work out. If it is logarithmic
     * and has no slider range, its slider spans a tenth to ten times the value that "auto" first stands for. */
    bool automatic;

    const char *field; /* the parameter's name, with each '_' turned into '-' */
    size_t offset, size;

    const char *initial; /* written as on the command line */
    const char *help;    /* one line */
    const char *label;   /* in the panel; by default made from the name */
    const char *unit;

    float min, max;               /* of the valid values; none if both are 0 */
    float slider_min, slider_max; /* a narrower range for the slider; typing reaches the rest */
    const char *choices;          /* "a|b|c"; for a file, its extensions */

    const char *resets; /* "a|b": parameters that return to auto when this one is given a value */
    const char *pins;   /* "a|b": automatic parameters that keep their shown value once the user edits this one */

    /* For text with a grammar of its own: fails, saying what is wrong, to refuse a value. */
    bool (*check)(const char *text, xgfx_error *error);

    /* Hides the row, or the group, while it has no effect. Gets the struct that this table describes, as shown. */
    bool (*visible)(const void *values);
    const struct xgfx_param *table;
    XGFX_ROOM(4);
} xgfx_param;

#define XGFX_PARAM_ROW(kind, owner, member, ...) \
    { \
        .type = (kind), .field = #member, .offset = offsetof(owner, member), .size = sizeof(((owner *)0)->member), \
        __VA_ARGS__ \
    }

/* XGFX_FLOAT(struct swatch, gamma, .initial = "2.2", .min = 0.5F, .max = 4, .help = "Display gamma") */
#define XGFX_BOOL(...) XGFX_PARAM_ROW(XGFX_PARAM_BOOL, __VA_ARGS__)
#define XGFX_INT(...) XGFX_PARAM_ROW(XGFX_PARAM_INT, __VA_ARGS__)
#define XGFX_FLOAT(...) XGFX_PARAM_ROW(XGFX_PARAM_FLOAT, __VA_ARGS__)
#define XGFX_CHOICE(...) XGFX_PARAM_ROW(XGFX_PARAM_CHOICE, __VA_ARGS__)
#define XGFX_COLOR(...) XGFX_PARAM_ROW(XGFX_PARAM_COLOR, __VA_ARGS__)
#define XGFX_VECTOR(...) XGFX_PARAM_ROW(XGFX_PARAM_VECTOR, __VA_ARGS__)
#define XGFX_TEXT(...) XGFX_PARAM_ROW(XGFX_PARAM_TEXT, __VA_ARGS__)
#define XGFX_FILE(...) XGFX_PARAM_ROW(XGFX_PARAM_FILE, __VA_ARGS__)
#define XGFX_SIZE(...) XGFX_PARAM_ROW(XGFX_PARAM_SIZE, __VA_ARGS__)

/* XGFX_TABLE(struct lab, camera, .table = camera_params) */
#define XGFX_TABLE(...) XGFX_PARAM_ROW(XGFX_PARAM_TABLE, __VA_ARGS__)

/* XGFX_GROUP(.label = "Light", .collapsed = true) */
#define XGFX_GROUP(...) \
    { \
        .type = XGFX_PARAM_GROUP, __VA_ARGS__ \
    }

/* Holds any value as text. No text or file field may be larger. */
enum { XGFX_VALUE_SIZE = 4096 };

/* Gives every field its initial value, and leaves the rest of the struct alone. Fails, naming the row, if the table
 * is wrong. The other functions expect a table that has passed. */
XGFX_API bool xgfx_params_reset(const xgfx_param *table, void *values, xgfx_error *error);

/* Sets a parameter as --name=text does, `resets` included. On failure nothing changes, and the message gives the valid
 * values or the nearest name. */
XGFX_API bool xgfx_params_set(const xgfx_param *table, void *values, const char *name, const char *text,
                              xgfx_error *error);

/* Writes the value so that it reads back exactly. Returns `text`, or NULL if there is no such parameter. */
XGFX_API char *xgfx_params_get(const xgfx_param *table, const void *values, const char *name,
                               char text[XGFX_VALUE_SIZE]);

#endif
