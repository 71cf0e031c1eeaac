#include "demos/solid/look.h"

#include "demos/kit/visible.h"
#include "xgfx/scene/lighting.h"
#include "xgfx/scene/view.h"

static const xgfx_pixel clay = 0xffd9a066;

#define L struct look
VISIBLE_IF(L, is_lit, xgfx_shading_is_lit(shown->shading))
VISIBLE_IF(L, is_shaded, !shown->image_only)
VISIBLE_IF(L, is_colored,
           is_shaded(shown) && shown->shading != XGFX_SHADING_NORMALS && shown->shading != XGFX_SHADING_DEPTH)
VISIBLE_IF(L, takes_image, shown->image_only || is_colored(shown))
VISIBLE_IF(L, is_textured, is_colored(shown) && shown->textured)
VISIBLE_IF(L, is_spot, shown->light == XGFX_LIGHT_SPOT)
VISIBLE_IF(L, chooses_culling, !shown->always_culls)
VISIBLE_IF(L, has_gamma, shown->transfer == TRANSFER_POWER)

const xgfx_param surface_params[] = {
    XGFX_GROUP(.label = "Surface"),
    XGFX_CHOICE(L, shading, .initial = "phong", .choices = "unlit|flat|gouraud|phong|wireframe|normals|depth",
                .visible = is_shaded, .help = "Where the light is worked out, or what is shown in its place"),
    XGFX_CHOICE(L, filter, .initial = "trilinear", .choices = "nearest|bilinear|trilinear|nearest-mip",
                .visible = is_textured, .help = "How texels are mixed into a pixel"),
    XGFX_COLOR(L, color, .initial = "auto", .automatic = true, .visible = is_colored,
               .help = "Multiplies the model's own colours; auto is white if it has any"),
    XGFX_FILE(L, texture, .initial = "", .choices = "png|jpg|jpeg|ppm|pgm|pnm", .visible = takes_image,
              .help = "An image in place of the model's own"),
    {0},
};

const xgfx_param light_params[] = {
    XGFX_GROUP(.label = "Light", .collapsed = true, .visible = is_lit),
    XGFX_CHOICE(L, light, .initial = "directional", .choices = "directional|point|spot", .help = "The kind of light"),
    XGFX_VECTOR(L, light_position, .initial = "auto", .automatic = true, .label = "Position",
                .help = "Where the light is, or the direction towards it; auto follows the camera"),
    XGFX_FLOAT(L, spot_cone, .initial = "25", .min = 0, .max = 90, .unit = "°", .visible = is_spot,
               .help = "From the axis of the spot, which aims at the target, to its rim"),
    XGFX_FLOAT(L, spot_exponent, .initial = "8", .min = 0, .max = 128, .visible = is_spot,
               .help = "How fast the spot dims towards its rim"),
    XGFX_FLOAT(L, ambient, .initial = "0.12", .min = 0, .max = 10, .slider_min = 0, .slider_max = 1,
               .help = "ka: light from everywhere"),
    XGFX_FLOAT(L, diffuse, .initial = "0.8", .min = 0, .max = 10, .slider_min = 0, .slider_max = 1,
               .help = "kd: light scattered by the surface"),
    XGFX_FLOAT(L, specular, .initial = "0.2", .min = 0, .max = 10, .slider_min = 0, .slider_max = 1,
               .help = "ks: strength of the highlight"),
    XGFX_FLOAT(L, shininess, .initial = "32", .min = 0, .max = 10000, .slider_min = 1, .slider_max = 512,
               .logarithmic = true, .help = "n: the larger, the smaller the highlight"),
    XGFX_CHOICE(L, highlight, .initial = "phong", .choices = "phong|blinn", .help = "From R·V, or from N·H"),
    {0},
};

const xgfx_param display_params[] = {
    XGFX_GROUP(.label = "Display"),
    XGFX_FLOAT(L, gamma, .initial = "2.2", .min = 0.1F, .max = 10, .slider_min = 0.5F, .slider_max = 4,
               .visible = has_gamma, .help = "The result is raised to 1/gamma"),
    XGFX_FLOAT(L, input_gamma, .initial = "2.2", .min = 0.1F, .max = 10, .slider_min = 0.5F, .slider_max = 4,
               .visible = has_gamma, .help = "Colours and texels are raised to this"),
    XGFX_CHOICE(L, transfer, .initial = "power", .choices = "power|srgb",
                .help = "The curve between stored values and light"),
    XGFX_COLOR(L, background, .initial = "#202329", .help = "The colour behind the model"),
    XGFX_CHOICE(L, antialias, .initial = "auto", .choices = "off|msaa4|ssaa4|auto",
                .help = "Four samples a pixel; auto is off while dragging and msaa4 at rest"),
    XGFX_CHOICE(L, cull, .initial = "none", .choices = "none|back", .visible = chooses_culling,
                .help = "Whether back faces are left out"),
    {0},
};
#undef L

static bool has_own_colors(const xgfx_model *model)
{
    for (size_t i = 0; i < model->material_count; i++)
        if (xgfx_pixel_from_rgb(model->materials[i].color) != 0xffffffff)
            return true;
    return model->mesh.colors != NULL;
}

/* Above the camera's left shoulder; a light with a position keeps its distance from the subject. */
static xgfx_vec3 following(xgfx_light_kind kind, const xgfx_camera *camera, const struct extent *extent)
{
    const xgfx_view_volume view = xgfx_camera_view(camera, 1, 1);
    const xgfx_vec3 aside = xgfx_vec3_add_scaled(xgfx_vec3_scale(view.axes.up, 0.6F), view.axes.right, -0.55F);
    const xgfx_vec3 direction = xgfx_vec3_normalize(xgfx_vec3_add(view.outward, aside));
    return kind == XGFX_LIGHT_DIRECTIONAL ? direction
                                          : xgfx_vec3_add_scaled(extent->center, direction, 3 * extent->radius);
}

void look_resolve(struct look *shown, const struct camera_controls *camera, const xgfx_model *model)
{
    shown->textured = model->mesh.uvs && (shown->texture[0] || model->image_count > 0);
    if (isnan(shown->color.red))
        shown->color = xgfx_rgb_from_pixel(shown->textured || has_own_colors(model) ? 0xffffffff : clay);
    shown->light_follows = isnan(shown->light_position.x);
    if (!shown->light_follows)
        return;
    shown->light_position = following(shown->light, &camera->camera, &camera->extent);
    if (shown->light != XGFX_LIGHT_DIRECTIONAL)
        shown->light_position = extent_to_file(&camera->extent, shown->light_position);
}

static xgfx_light make_light(const struct look *shown, const xgfx_camera *camera, const struct extent *extent)
{
    xgfx_vec3 position = shown->light_position;
    if (shown->light_follows)
        position = following(shown->light, camera, extent); /* again, since a benchmark turns the camera */
    else if (shown->light != XGFX_LIGHT_DIRECTIONAL)
        position = extent_to_local(extent, position);
    return (xgfx_light){
        .kind = shown->light,
        .position = position,
        .intensity = {1, 1, 1},
        .direction = xgfx_vec3_subtract(camera->target, position),
        .cone = shown->spot_cone,
        .exponent = shown->spot_exponent,
    };
}

xgfx_scene look_scene(const struct look *shown, const struct camera_controls *camera, const xgfx_frame *frame)
{
    const xgfx_antialias automatic = frame->moving ? XGFX_ANTIALIAS_OFF : XGFX_ANTIALIAS_MSAA4;
    xgfx_scene scene = xgfx_scene_default();
    scene.camera = camera_for_frame(camera, frame);
    scene.lights[0] = make_light(shown, &scene.camera, &camera->extent);
    scene.shadow_box = camera->extent.box;
    scene.background = shown->background;
    scene.antialias = shown->antialias == ANTIALIAS_AUTO ? automatic : (xgfx_antialias)shown->antialias;
    scene.gamma = look_gamma(shown);
    scene.input_gamma = look_input_gamma(shown);
    return scene;
}

void look_add_fog(xgfx_scene *scene, xgfx_vec3 eye, const struct extent *subject, float strength)
{
    scene->fog_start = xgfx_vec3_length(xgfx_vec3_subtract(eye, subject->center)) - subject->radius;
    scene->fog_end = scene->fog_start + (strength > 0 ? 2 * subject->radius / strength : 0);
}

xgfx_object look_object(const struct look *shown, const xgfx_model *model, const xgfx_frame *frame)
{
    xgfx_object object = xgfx_object_default(model);
    xgfx_style *style = &object.style;
    style->shading = shown->shading;
    style->cull = shown->cull;
    style->color = shown->color;
    style->filter = shown->filter;
    style->ambient = shown->ambient;
    style->diffuse = shown->diffuse;
    style->specular = shown->specular;
    style->shininess = shown->shininess;
    style->highlight = shown->highlight;
    style->line_width *= frame->scale;
    style->point_size = fmaxf(style->point_size * frame->scale, 1);
    return object;
}
