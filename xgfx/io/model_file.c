/* Loading a model: the choice of reader, and the steps that all formats share. */
#include "xgfx/base/limits.h"
#include "xgfx/geometry/normals.h"
#include "xgfx/io/io.h"
#include "xgfx/io/materials.h"
#include "xgfx/io/readers.h"

#define READING_SHARE 0.8F /* of the progress; normals get the rest */

enum { MOST_WARNINGS = 10, WARNING_SIZE = sizeof(xgfx_error){0}.message };

/* Stands between the steps and the caller's monitor. It keeps the progress from going back, and holds the warnings
 * until the load has succeeded, so that a failure is one line. */
struct relay {
    const xgfx_monitor *caller;
    float from, to; /* the current step's part of the whole */
    float reached;
    size_t warning_count;
    char warnings[MOST_WARNINGS][WARNING_SIZE];
};

static bool relay_progress(void *user, float fraction)
{
    struct relay *relay = user;
    relay->reached = fmaxf(relay->reached, relay->from + (relay->to - relay->from) * fraction);
    return xgfx_monitor_progress(relay->caller, relay->reached, NULL);
}

static void relay_warning(void *user, const char *message)
{
    struct relay *relay = user;
    for (size_t i = 0; i < relay->warning_count && i < MOST_WARNINGS; i++)
        if (strcmp(relay->warnings[i], message) == 0)
            return;
    if (relay->warning_count < MOST_WARNINGS)
        memcpy(relay->warnings[relay->warning_count], message, strlen(message) + 1);
    relay->warning_count++;
}

static void deliver_warnings(const struct relay *relay, const char *path)
{
    for (size_t i = 0; i < relay->warning_count && i < MOST_WARNINGS; i++)
        xgfx_monitor_warn(relay->caller, "%s", relay->warnings[i]);
    if (relay->warning_count > MOST_WARNINGS)
        xgfx_monitor_warn(relay->caller, "%s: and %zu more warnings", path, relay->warning_count - MOST_WARNINGS);
}

const char *xgfx_model_extensions(void)
{
#ifdef HAVE_ASSIMP
    return "obj|stl|ply|off|gltf|glb|fbx|dae|3mf";
#else
    return "obj|stl|ply|off";
#endif
}

static bool run_reader(xgfx_builder *builder, xgfx_identity identity)
{
    switch (builder->input->size > 0 ? identity.format : XGFX_FORMAT_OTHER) {
    case XGFX_FORMAT_OBJ:
        return xgfx_obj_read(builder);
    case XGFX_FORMAT_STL:
        return xgfx_stl_read(builder);
    case XGFX_FORMAT_PLY:
        return xgfx_ply_read(builder);
    case XGFX_FORMAT_OFF:
        return xgfx_off_read(builder);
    case XGFX_FORMAT_ASSIMP:
#ifdef HAVE_ASSIMP
        return xgfx_assimp_read(builder, identity);
#else
        return XGFX_FAIL(builder->error, XGFX_ERROR_UNSUPPORTED,
                         "this is %s, which needs Assimp; install libassimp-dev and build xgfx again",
                         identity.description);
#endif
    default:
        return xgfx_refuse(builder->input, identity, "a model", xgfx_model_extensions(), builder->error);
    }
}

static bool build(xgfx_builder *builder, xgfx_identity identity, struct relay *relay)
{
    if (!xgfx_input_check_size(builder->input, XGFX_MAX_MODEL_MIB, builder->error) || !run_reader(builder, identity))
        return false;
    builder->input->line = 0;
    if (!xgfx_builder_finish(builder))
        return false;
    xgfx_mend_materials(builder);

    relay->from = READING_SHARE;
    relay->to = 1;
    xgfx_mesh *mesh = &builder->model->mesh;
    const xgfx_monitor *monitor = builder->input->monitor;
    if ((mesh->triangle_count > 0 || mesh->normals) &&
        !xgfx_mesh_generate_normals(mesh, builder->groups.items, monitor, builder->error))
        return false;
    return xgfx_monitor_progress(monitor, 1, builder->error);
}

bool xgfx_model_read(xgfx_model *model, xgfx_input *input, xgfx_identity identity, xgfx_error *error)
{
    *model = (xgfx_model){0};
    struct relay relay = {.caller = input->monitor, .to = READING_SHARE};
    const xgfx_monitor monitor = {.progress = relay_progress, .warn = relay_warning, .user = &relay};
    xgfx_builder builder = {.model = model, .input = input, .error = error};
    input->monitor = &monitor;
    const bool built = build(&builder, identity, &relay);
    input->monitor = relay.caller;
    xgfx_builder_release(&builder);
    if (built)
        deliver_warnings(&relay, input->path);
    else
        xgfx_model_release(model);
    return built;
}

bool xgfx_model_load(xgfx_model *model, const char *path, const xgfx_monitor *monitor, xgfx_error *error)
{
    *model = (xgfx_model){0};
    xgfx_input input;
    const bool loaded = xgfx_input_open(&input, path, XGFX_FILE_OR_PIPE, monitor, error) &&
                        xgfx_model_read(model, &input, xgfx_identify(&input), error);
    if (!loaded)
        xgfx_input_locate(&input, error);
    xgfx_input_close(&input);
    return loaded;
}
