#include <stdlib.h>

#include "demos/labs/surfaces/surfaces.h"
#include "xgfx/geometry/normals.h"
#include "xgfx/math/transform.h"
#include "xgfx/param/field.h"

static bool is_one_of(const void *values, unsigned kinds)
{
    return kinds >> ((const struct design *)values)->shape & 1;
}

#define KIND(name) (1U << XGFX_SHAPE_##name)

static bool is_made(const void *values)
{
    return ((const struct design *)values)->shape != SHAPE_AUTO;
}

static bool has_radii(const void *values)
{
    return is_one_of(values, KIND(ELLIPSOID) | KIND(SUPERELLIPSOID));
}

static bool has_radius(const void *values)
{
    return is_made(values) && !has_radii(values) && !is_one_of(values, KIND(BEZIER));
}

static bool has_height(const void *values)
{
    return is_one_of(values, KIND(CYLINDER) | KIND(CONE) | KIND(PARABOLOID));
}

static bool has_tube(const void *values)
{
    return is_one_of(values, KIND(TORUS) | KIND(SUPERTOROID));
}

static bool has_exponents(const void *values)
{
    return is_one_of(values, KIND(SUPERELLIPSOID) | KIND(SUPERTOROID));
}

static bool has_own_net(const void *values)
{
    return is_one_of(values, KIND(BEZIER)) && !((const struct design *)values)->patches;
}

#define D struct design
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
    for (int i = 0; !has_own_net(design) && i < 81; i++) {
        const int row = i / 9, column = i % 9;
        radius =
            fmaxf(radius, xgfx_vec3_length(xgfx_shape_sample(&shape, 0, (float)column / 8, (float)row / 8).position));
    }
    return (struct extent){.box = {{-radius, -radius, -radius}, {radius, radius, radius}}, .radius = radius};
}

/* One smoothing group, so that no edge stays sharp. */
static bool average(struct workpiece *workpiece, xgfx_error *error)
{
    const xgfx_mesh *exact = workpiece->mesh;
    xgfx_mesh *mesh = &workpiece->averaged, bald = *exact;
    xgfx_assembly copy = {0};
    bald.normals = NULL;
    xgfx_assembly_add(&copy, &bald, xgfx_mat4_identity(), 0);
    if (!xgfx_assembly_finish(&copy, mesh, error))
        return false;
    uint32_t *groups = malloc((mesh->triangle_count + 1) * sizeof *groups);
    for (size_t i = 0; groups && i < mesh->triangle_count; i++)
        groups[i] = 1;
    const bool done = groups ? xgfx_mesh_generate_normals(mesh, groups, NULL, error) : XGFX_FAIL_MEMORY(error);
    free(groups);

    double sum = 0;
    size_t count = 0;
    for (size_t i = 0; done && exact->normals && i < 3 * mesh->triangle_count; i++) {
        const uint32_t corner = mesh->triangles[i / 3].corners[i % 3];
        if (corner >= exact->vertex_count)
            continue;
        const float angle = xgfx_angle_between(exact->normals[corner], mesh->normals[corner]);
        workpiece->worst_error = fmaxf(workpiece->worst_error, angle);
        sum += angle;
        count++;
    }
    workpiece->mean_error = count ? (float)(sum / (double)count) : 0;
    return done;
}

bool workpiece_update(struct workpiece *workpiece, const struct surfaces *shown, const struct exhibit *exhibit,
                      xgfx_error *error)
{
    const struct design *design = &shown->design;
    if (!workpiece->mesh || !xgfx_fields_equal(design_params, design, &workpiece->design)) {
        const xgfx_shape shape = design_shape(design);
        workpiece_release(workpiece);
        if (is_made(design) && !xgfx_mesh_from_shape(&workpiece->made, &shape, design->tessellation, error))
            return false;
        workpiece->design = *design;
        workpiece->mesh = is_made(design) ? &workpiece->made : &exhibit->models->mesh;
        workpiece->area = (float)xgfx_mesh_area(workpiece->mesh);
    }
    if (shown->view != VIEW_NORMALS || workpiece->averaged.positions || average(workpiece, error))
        return true;
    workpiece_release(workpiece);
    return false;
}

void workpiece_release(struct workpiece *workpiece)
{
    xgfx_mesh_release(&workpiece->made);
    xgfx_mesh_release(&workpiece->averaged);
    *workpiece = (struct workpiece){0};
}

xgfx_object surfaces_object(const struct surfaces *shown, const xgfx_mesh *mesh, xgfx_model *model, xgfx_frame *frame)
{
    *model = is_made(&shown->design) ? (xgfx_model){0} : ((const struct exhibit *)frame->subject)->models[0];
    model->mesh = *mesh;
    xgfx_object object = exhibit_object(&shown->look, model, frame);
    object.style.opacity = shown->opacity;
    object.style.edges = shown->edges && (is_made(&shown->design) || mesh->triangle_count <= 20000);
    object.style.edge_color = (xgfx_rgb){0.16F, 0.17F, 0.22F};
    return object;
}
