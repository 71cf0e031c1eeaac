/* The visibility lab. visibility.c runs an algorithm on a file or on one of scenes.c, and puts the result on a board:
 * picture.c draws it there, board.c lays it out, and probe.c finds the step to explain. The other files hold the
 * lessons, one for each algorithm. */
#ifndef XGFX_DEMOS_LABS_VISIBILITY_VISIBILITY_H
#define XGFX_DEMOS_LABS_VISIBILITY_VISIBILITY_H

#include "demos/kit/kit.h"
#include "demos/solid/exhibit.h"
#include "xgfx/visibility/sight.h"

enum visibility_scene { SCENE_SOLIDS, SCENE_CYCLE, SCENE_PIERCE, SCENE_RANDOM };
enum hidden_lines { HIDDEN_DROPPED, HIDDEN_DASHED, HIDDEN_AUTO };

struct visibility {
    struct camera_controls camera;
    xgfx_hider algorithm;
    enum visibility_scene scene;
    int seed;
    enum hidden_lines hidden;
    float halo;
    xgfx_bsp_root root;
    xgfx_cull cull;
    xgfx_culling culling;
    bool edges;
    xgfx_rgb background;
    xgfx_vec2 probe;
    struct steps steps;

    /* Not parameters: `resolve` fills them in. */
    bool has_file, probe_is_given;
};

/* A built-in scene, and what the algorithms remember of the world in use. Zero is empty. */
struct theatre {
    xgfx_world built_in;
    enum visibility_scene scene;
    int seed;
    xgfx_sight_cache cache;
};

struct visibility_subject {
    struct exhibit exhibit;
    xgfx_world file;        /* of the exhibit's model, unless that is built in */
    struct theatre theatre; /* only the functions that get a frame touch it */
};

/* The file's world, or else the built-in one that is asked for. NULL on failure. */
const xgfx_world *visibility_world(struct visibility_subject *subject, const struct visibility *shown,
                                   xgfx_error *error);
void theatre_release(struct theatre *theatre);

bool visibility_scene_build(xgfx_world *world, enum visibility_scene scene, int seed, xgfx_error *error);

/* A flat colour for each face, in the sight's arena. NULL on failure. */
const xgfx_pixel *visibility_colors(xgfx_sight *sight, const xgfx_view_volume *view, xgfx_error *error);

struct board {
    struct page *page;
    const struct visibility *shown;
    struct plot scene;     /* in the stage's pixels */
    xgfx_rect inset, plan; /* for the lesson and for the culling; they may be empty */

    const xgfx_sight *sight; /* after `done` steps */
    const xgfx_stage *stage;
    const xgfx_pixel *colors;
    const xgfx_sight_step *steps;
    int done, count;
    bool stepping;

    /* The latest step; or, in the finished picture, the one that dealt with the probe. May be NULL. */
    const xgfx_sight_step *focus;
    xgfx_vec2 probe; /* in shares of the picture */
    int probe_x, probe_y;
};

struct lesson {
    const char *title, *hint;
    float inset; /* its share of the height */
    void (*explain)(const struct board *board);
};

extern const struct lesson none_lesson, backface_lesson, painter_lesson, bsp_lesson;
extern const struct lesson zbuffer_lesson, scanline_lesson, scanline_zbuffer_lesson, raycast_lesson;
extern const struct lesson warnock_lesson, weiler_atherton_lesson;
extern const struct lesson roberts_lesson, appel_lesson, haloed_lesson;

/* Finds the rectangles of the scene and the inset. */
void board_lay_out(struct board *board, const struct lesson *lesson);

void board_draw_picture(const struct board *board);

/* Finds the focus, and adds all the marks and read-outs. */
void board_explain(struct board *board, const struct lesson *lesson);
void board_explain_culling(const struct board *board);

/* The first fills in the probe and the focus, and the second draws the probe's handle. */
void board_find_focus(struct board *board);
void board_offer_probe(const struct board *board);

/* What the lessons share. */

enum { FEW_POLYGONS = 100 }; /* can still be labelled */

static inline xgfx_vec2 on_screen(xgfx_dvec3 point)
{
    return (xgfx_vec2){(float)point.x, (float)point.y};
}

/* The face that a pixel shows; the background outside the picture too. */
int board_owner(const struct board *board, double x, double y);

/* The name of a face's solid, and its colour in full light. */
const char *board_name(const struct board *board, int face);
xgfx_pixel board_color(const struct board *board, int face);

/* What stands out against the background. */
xgfx_pixel board_ink(const struct board *board);

/* A polygon's outline, and a tint within it. */
void board_mark(const struct board *board, const xgfx_facet *facet, xgfx_pixel ink, float tint);

/* Marks the polygon of the focus, and names it in a heading. */
void board_name_focus(const struct board *board);

/* The sides along which the painted polygons were cut, where they show. */
void board_draw_cuts(const struct board *board, xgfx_pixel ink);

/* With their places in the order of painting, or with the numbers of their faces. */
void board_label_painted(const struct board *board, bool by_order);

/* A plot in the inset, below a caption, or false if there is no room. */
bool board_inset(const struct board *board, const char *caption, const struct plot_desc *desc, struct plot *plot);

/* The slice: the scene cut along the current row and seen from above, with the viewer at the top. In the inset, or
 * false if there is no room. What won a pixel is bold. */
bool slice_draw(const struct board *board, struct plot *slice);
int slice_row(const struct board *board);
xgfx_vec2 slice_at(const struct board *board, int face, double x);

/* Where the middle of row y meets a polygon's outline. False if it does not. */
bool slice_chord(const xgfx_facet *facet, int y, xgfx_dvec3 chord[2]);

/* Around all that is in view. */
xgfx_dbox box_in_view(const xgfx_stage *stage);

#endif
