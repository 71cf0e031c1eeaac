/* The visibility lab: its parameters, its subject, and the board on which each algorithm is explained. */
#ifndef XGFX_DEMOS_LABS_VISIBILITY_VISIBILITY_H
#define XGFX_DEMOS_LABS_VISIBILITY_VISIBILITY_H

#include "demos/kit/kit.h"
#include "demos/solid/camera.h"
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
    int cull;
    xgfx_culling culling;
    bool edges;
    xgfx_rgb background;
    xgfx_vec2 probe;
    struct steps steps;

    /* Not parameters: `resolve` fills them in. */
    bool has_file, probe_is_given;
    int width, height;
};

/* A built-in scene, and what the algorithms remember of the world in use. Zero is empty. */
struct theatre {
    xgfx_world built_in;
    enum visibility_scene scene;
    int seed;
    xgfx_sight_cache cache;
};

struct visibility_subject {
    xgfx_world file; /* without faces if there is none */
    struct extent extent;
    struct theatre theatre; /* for `draw` alone */
};

void *visibility_load(const char *path, const xgfx_monitor *monitor, xgfx_error *error);
void visibility_release(void *loaded);

/* The file's world, or else the built-in one that is asked for. NULL on failure. */
const xgfx_world *theatre_world(struct theatre *theatre, const struct visibility_subject *subject,
                                const struct visibility *shown, xgfx_error *error);
void theatre_release(struct theatre *theatre);

bool visibility_scene_build(xgfx_world *world, enum visibility_scene scene, int seed, xgfx_error *error);

/* A flat colour for each face, in the sight's arena. */
const xgfx_pixel *visibility_colors(xgfx_sight *sight, const xgfx_view_volume *view);

struct board {
    struct page *page;
    const struct visibility *shown;
    struct plot scene; /* in the stage's pixels */
    xgfx_rect inset;   /* may be empty */

    const xgfx_sight *sight; /* after `done` steps */
    const xgfx_stage *stage;
    const xgfx_pixel *colors;
    const xgfx_sight_step *steps;
    int done, count;
    bool stepping;

    /* The latest step; or, in the finished picture, the one that dealt with the probe. May be NULL. */
    const xgfx_sight_step *focus;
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

void board_draw_picture(const struct board *board);
xgfx_vec2 board_probe(const struct board *board); /* in shares of the picture */
const xgfx_sight_step *board_step_at_probe(const struct board *board);
void board_explain_culling(const struct board *board, xgfx_rect area);

static inline xgfx_vec2 on_screen(xgfx_dvec3 point)
{
    return (xgfx_vec2){(float)point.x, (float)point.y};
}

/* The face that a pixel shows; the background outside the picture too. */
int board_owner(const struct board *board, double x, double y);

/* The name of a face's solid. */
const char *board_name(const struct board *board, int face);

/* What stands out against the background. */
xgfx_pixel board_ink(const struct board *board);

/* A polygon's outline, and a tint within it. */
void board_mark(const struct board *board, const xgfx_facet *facet, xgfx_pixel ink, float tint);

/* The sides along which the painted polygons were cut, where they show. */
void board_draw_cuts(const struct board *board, xgfx_pixel ink);

/* A point at which a polygon shows, with room for a label. False if there is none. */
bool board_label_place(const struct board *board, const xgfx_facet *facet, xgfx_vec2 *place);

/* A plot in the inset, below a caption, or false if there is no room. */
bool board_inset(const struct board *board, const char *caption, const struct plot_desc *desc, struct plot *plot);

#endif
