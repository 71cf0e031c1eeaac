/* A shape's parameters. */
#include "demos/kit/visible.h"
#include "demos/labs/surfaces/surfaces.h"

#define D struct design
#define IS(name) (shown->shape == XGFX_SHAPE_##name)
VISIBLE_IF(D, is_made, design_is_made(shown))
VISIBLE_IF(D, has_radii, IS(ELLIPSOID) || IS(SUPERELLIPSOID))
VISIBLE_IF(D, has_radius, is_made(shown) && !has_radii(shown) && !IS(BEZIER))
VISIBLE_IF(D, has_height, IS(CYLINDER) || IS(CONE) || IS(PARABOLOID))
VISIBLE_IF(D, has_tube, IS(TORUS) || IS(SUPERTOROID))
VISIBLE_IF(D, has_exponents, IS(SUPERELLIPSOID) || IS(SUPERTOROID))
VISIBLE_IF(D, has_own_net, IS(BEZIER) && !shown->patches)

#define LENGTH .min = 0.001F, .max = 1000, .slider_min = 0.05F
#define NET(row, column, start) \
    { \
        .type = XGFX_PARAM_VECTOR, .field = "p" #row #column, .offset = offsetof(D, net.points[row][column]), \
        .size = sizeof(xgfx_vec3), .initial = (start), .min = -1000, .max = 1000, .slider_min = -2, .slider_max = 2, \
        .visible = has_own_net, .help = "A control point, by row and column" \
    }
const xgfx_param design_params[] = {
    XGFX_CHOICE(D, shape, .initial = "auto", .help = "The surface; auto is the FILE, or one that suits the view",
                .choices = "plane|cube|sphere|ellipsoid|cylinder|cone|paraboloid|torus|superellipsoid|supertoroid|"
                           "klein|bezier|auto"),
    XGFX_INT(D, tessellation, .initial = "0", .min = 0, .max = 256, .slider_min = 1, .slider_max = 96,
             .visible = is_made, .help = "Cells along u; 0 suits the view"),
    XGFX_FLOAT(D, radius, .initial = "1", LENGTH, .slider_max = 2, .visible = has_radius,
               .help = "R; of a plane or a cube, half the side"),
    XGFX_FLOAT(D, height, .initial = "2", LENGTH, .slider_max = 3, .visible = has_height, .help = "h, along y"),
    XGFX_FLOAT(D, tube, .initial = "0.4", LENGTH, .slider_max = 1, .visible = has_tube, .help = "r, the tube's radius"),
    XGFX_VECTOR(D, radii, .initial = "1.2,0.8,1", LENGTH, .slider_max = 2, .visible = has_radii, .help = "a, b and c"),
    XGFX_VECTOR(D, exponents, .initial = "0.4,0.4", .min = 0.05F, .max = 4, .visible = has_exponents,
                .help = "e along v and f along u: small is square, 1 round, 2 a diamond, and more a star"),
    XGFX_GROUP(.label = "Control points", .collapsed = true, .visible = has_own_net),
    NET(0, 0, "-1.2,-0.3,1.2"),
    NET(0, 1, "-0.4,0.3,1.2"),
    NET(0, 2, "0.4,-0.8,1.2"),
    NET(0, 3, "1.2,-0.4,1.2"),
    NET(1, 0, "-1.2,0,0.4"),
    NET(1, 1, "-0.4,1.3,0.4"),
    NET(1, 2, "0.4,0.2,0.4"),
    NET(1, 3, "1.2,-0.7,0.4"),
    NET(2, 0, "-1.2,-0.3,-0.4"),
    NET(2, 1, "-0.4,0.5,-0.4"),
    NET(2, 2, "0.4,0.6,-0.4"),
    NET(2, 3, "1.2,0.3,-0.4"),
    NET(3, 0, "-1.2,0.6,-1.2"),
    NET(3, 1, "-0.4,0.9,-1.2"),
    NET(3, 2, "0.4,0.1,-1.2"),
    NET(3, 3, "1.2,0.5,-1.2"),
    {0},
};
#undef D

xgfx_shape design_shape(const struct design *design)
{
    return (xgfx_shape){
        .kind = (xgfx_shape_kind)design->shape,
        .radius = design->radius,
        .height = design->height,
        .tube = design->tube,
        .radii = design->radii,
        .exponents = design->exponents,
        .patches = design->patches ? design->patches : &design->net,
        .patch_count = design->patches ? design->patch_count : 1,
    };
}

/* The camera holds still while a shape is small or a control point is dragged, so that the change shows. */
struct extent design_extent(const struct design *design)
{
    const xgfx_shape shape = design_shape(design);
    float radius = has_own_net(design) ? 1.6F : 1.25F;
    for (int row = 0; row <= 8 && !has_own_net(design); row++) {
        for (int column = 0; column <= 8; column++) {
            const xgfx_vec3 point = xgfx_shape_sample(&shape, 0, (float)column / 8, (float)row / 8).position;
            radius = fmaxf(radius, xgfx_vec3_length(point));
        }
    }
    return (struct extent){.box = {{-radius, -radius, -radius}, {radius, radius, radius}}, .radius = radius};
}
