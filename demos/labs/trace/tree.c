/* One ray with all the rays that it gives rise to: drawn into the scene, explained and reported. */
#include "demos/labs/trace/trace.h"
#include "xgfx/base/array.h"
#include "xgfx/trace/optics.h"

static const char *const kind_names[] = {"eye", "shadow", "reflected", "refracted"};
static const xgfx_pixel kind_inks[] = {INK_TEXT, INK_GREEN, INK_PINK, INK_CYAN};

struct ray_tree ray_tree_trace(const xgfx_tracer *tracer, const struct trace *shown)
{
    const xgfx_vec3 from = extent_to_local(&shown->camera.extent, shown->ray_from);
    const xgfx_vec3 direction = xgfx_vec3_subtract(extent_to_local(&shown->camera.extent, shown->ray_to), from);
    struct ray_tree tree = {shown, tracer->pass.view, .rays.size = sizeof(xgfx_ray_step)};
    if (xgfx_vec3_length(direction) > 0)
        tree.light = xgfx_trace_ray(tracer, &(xgfx_ray){from, direction, .far = INFINITY},
                                    &(xgfx_observer){recording_add, &tree.rays});
    tree.color = xgfx_pixel_from_rgb(xgfx_rgb_encode(tree.light, look_gamma(&shown->look)));
    tree.done = steps_done(&shown->steps, tree.rays.count);
    return tree;
}

static bool is_blocked(const xgfx_ray_step *ray)
{
    return ray->kind == XGFX_RAY_SHADOW && ray->weight == 0;
}

static xgfx_vec2 on_picture(const xgfx_view_volume *view, xgfx_vec3 point)
{
    const xgfx_vec3 seen = xgfx_view_project(view, point);
    return (xgfx_vec2){seen.x, seen.y};
}

/* Cuts off what is behind the eye. False if that is all. */
static bool in_front(const xgfx_view_volume *view, xgfx_vec3 ends[2])
{
    const float first = xgfx_view_project(view, ends[0]).z - view->near,
                second = xgfx_view_project(view, ends[1]).z - view->near;
    if (view->perspective && (first < 0) != (second < 0))
        ends[second < 0] =
            xgfx_vec3_add_scaled(ends[0], xgfx_vec3_subtract(ends[1], ends[0]), first / (first - second));
    return !view->perspective || first >= 0 || second >= 0;
}

/* The less a ray adds to the pixel, the thinner it is. One that goes far is cut short. */
static void draw_ray(const struct plot *plot, const struct ray_tree *tree, const xgfx_ray_step *ray, bool current)
{
    const float radius = tree->shown->camera.extent.radius;
    const bool shadow = ray->kind == XGFX_RAY_SHADOW;
    const bool ends_there =
        shadow ? is_blocked(ray) : ray->length < (ray->kind == XGFX_RAY_EYE ? INFINITY : 1.5F * radius);
    const float length = ends_there ? ray->length : fminf(ray->length, radius * (shadow ? 0.25F : 0.4F));
    xgfx_vec3 ends[] = {ray->from, xgfx_vec3_add_scaled(ray->from, ray->direction, length)};
    if (!in_front(&tree->view, ends))
        return;
    const xgfx_vec2 from = on_picture(&tree->view, ends[0]), to = on_picture(&tree->view, ends[1]);
    const xgfx_pixel ink = current ? INK_AMBER : is_blocked(ray) ? INK_RED : kind_inks[ray->kind];
    const float width = current ? 3 : shadow ? 1.2F : 1 + 1.5F * sqrtf(ray->weight);
    plot_line(plot, from, to, width + 2, ink_faded(INK_PAGE, 0.55F));
    if (shadow)
        plot_dashed(plot, from, to, width, ink);
    else if (ends_there)
        plot_line(plot, from, to, width, ink);
    else
        plot_arrow(plot, from, to, width, ink);
    if (ends_there)
        plot_dot(plot, to, width + 1, ink);
}

static void draw_handle(const struct plot *plot, const struct ray_tree *tree, const xgfx_vec3 *point, const char *label)
{
    const xgfx_view_volume *view = &tree->view;
    const xgfx_vec3 seen = xgfx_view_project(view, extent_to_local(&tree->shown->camera.extent, *point));
    const float size = view->pixel_size * xgfx_view_w(view, seen.z);
    if (!view->perspective || seen.z > view->near)
        handle_space(plot, (xgfx_vec2){seen.x, seen.y}, point, xgfx_vec3_scale(view->axes.right, size),
                     xgfx_vec3_scale(view->axes.up, -size), label, INK_TEXT);
}

void ray_tree_draw(const struct page *page, const struct ray_tree *tree)
{
    const xgfx_ray_step *rays = tree->rays.items;
    if (!tree->shown->ray_chosen && (page->bare || tree->shown->view != TRACE_PICTURE))
        return;
    const struct plot plot = plot_over(page, page->main);
    for (size_t i = 0; i < tree->done; i++)
        draw_ray(&plot, tree, &rays[i], i + 1 == tree->done && tree->done < tree->rays.count);
    draw_handle(&plot, tree, &tree->shown->ray_from, "from");
    draw_handle(&plot, tree, &tree->shown->ray_to, NULL);
}

/* In degrees. The angle of refraction is NaN if there is none. */
struct angles {
    float incidence, refraction;
};

static struct angles angles_of(const xgfx_ray_step *ray)
{
    const float sine = fminf(xgfx_vec3_length(xgfx_vec3_cross(ray->direction, ray->normal)), 1);
    const bool passes = ray->ratio > 0 && ray->ratio * sine < 1;
    return (struct angles){xgfx_degrees(atan2f(sine, fabsf(xgfx_vec3_dot(ray->direction, ray->normal)))),
                           passes ? xgfx_degrees(asinf(ray->ratio * sine)) : NAN};
}

static void explain(struct page *page, const xgfx_ray_step *ray)
{
    if (ray->kind == XGFX_RAY_SHADOW) {
        note_text(page, INK_TEXT, "%.0f%% of the light gets here.", 100 * ray->weight);
        return;
    }
    if (isinf(ray->length)) {
        note_text(page, INK_TEXT, "It meets nothing.");
        return;
    }
    const struct angles angles = angles_of(ray);
    note_formula(page, INK_BLUE, "I = %.2f local + %.2f R + %.2f T", 1 - ray->reflected - ray->transmitted,
                 ray->reflected, ray->transmitted);
    if (ray->ratio == 0)
        note_value(page, "incidence", "%.1f°", angles.incidence);
    else if (isnan(angles.refraction))
        note_formula(page, INK_PINK, "%.1f° > %.1f°: all is reflected", angles.incidence,
                     xgfx_critical_angle(ray->ratio));
    else
        note_formula(page, INK_CYAN, "sin %.1f° = %.3f × sin %.1f°", angles.refraction, ray->ratio, angles.incidence);
}

/* Of the rays that are done. */
struct tally {
    int of_kind[XGFX_COUNT(kind_names)];
    int blocked;
};

static struct tally tally_of(const struct ray_tree *tree)
{
    const xgfx_ray_step *rays = tree->rays.items;
    struct tally tally = {0};
    for (size_t i = 0; i < tree->done; i++) {
        tally.of_kind[rays[i].kind]++;
        tally.blocked += is_blocked(&rays[i]);
    }
    return tally;
}

/* The ray that the step is at; with the whole tree, its root. */
static const xgfx_ray_step *current_ray(const struct ray_tree *tree)
{
    const xgfx_ray_step *rays = tree->rays.items;
    return tree->done == 0 ? NULL : tree->done < tree->rays.count ? &rays[tree->done - 1] : rays;
}

void ray_tree_notes(struct page *page, const struct ray_tree *tree)
{
    const xgfx_ray_step *ray = current_ray(tree);
    const struct tally tally = tally_of(tree);
    if (ray) {
        note_heading(page, "The %s ray at depth %d", kind_names[ray->kind], ray->level);
        explain(page, ray);
    }
    note_key(page, INK_PINK, "reflected rays, R", "%d", tally.of_kind[XGFX_RAY_REFLECTED]);
    note_key(page, INK_CYAN, "refracted rays, T", "%d", tally.of_kind[XGFX_RAY_REFRACTED]);
    note_key(page, INK_GREEN, "shadow rays that arrive", "%d", tally.of_kind[XGFX_RAY_SHADOW] - tally.blocked);
    note_key(page, INK_RED, "shadow rays that are blocked", "%d", tally.blocked);
    if (ray && ray->kind != XGFX_RAY_SHADOW)
        note_value(page, "this ray's share of the pixel", "%.3f", ray->weight);
    const xgfx_rgb light = tree->light;
    note_key(page, tree->color, "light", "%.3f, %.3f, %.3f", light.red, light.green, light.blue);
    note_value(page, "critical angle", "%.2f°", xgfx_critical_angle(tree->shown->index));
    note_value(page, "glass reflects, head-on", "%.4f", xgfx_fresnel(1, 1 / tree->shown->index));
}

void ray_tree_report(xgfx_report *report, const struct ray_tree *tree)
{
    const struct tally tally = tally_of(tree);
    report_number(report, "steps", (double)tree->rays.count);
    report_number(report, "shadow-rays", tally.of_kind[XGFX_RAY_SHADOW]);
    report_number(report, "reflected-rays", tally.of_kind[XGFX_RAY_REFLECTED]);
    report_number(report, "refracted-rays", tally.of_kind[XGFX_RAY_REFRACTED]);
    report_number(report, "blocked-rays", tally.blocked);
    xgfx_report_numbers(report, "light", (double[]){tree->light.red, tree->light.green, tree->light.blue}, 3);
    report_number(report, "critical-angle", xgfx_critical_angle(tree->shown->index));

    const xgfx_ray_step *ray = current_ray(tree);
    xgfx_report_text(report, "ray", ray ? kind_names[ray->kind] : "none");
    if (!ray || ray->kind == XGFX_RAY_SHADOW || isinf(ray->length))
        return;
    const xgfx_vec3 hit = xgfx_vec3_add_scaled(ray->from, ray->direction, ray->length);
    const double *origin = tree->shown->camera.extent.origin; /* in a float, it could swallow the rest */
    const struct angles angles = angles_of(ray);
    xgfx_report_numbers(report, "hit", (double[]){origin[0] + hit.x, origin[1] + hit.y, origin[2] + hit.z}, 3);
    report_number(report, "incidence", angles.incidence);
    if (!isnan(angles.refraction))
        report_number(report, "refraction", angles.refraction);
    report_number(report, "reflected", ray->reflected);
    report_number(report, "transmitted", ray->transmitted);
}
