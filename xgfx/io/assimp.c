/* Opening Assimp, and having it read through us: so it too gets regular files alone, finds them under names from other
 * systems, reports progress and can be cancelled. */
#include "xgfx/io/assimp.h"

#include <dlfcn.h>
#include <pthread.h>
#include <stdio.h>

#include <assimp/cfileio.h>

#include "xgfx/base/path.h"
#include "xgfx/io/readers.h"

#define LIBRARY "libassimp.so." ASSIMP_MAJOR

struct files {
    struct aiFileIO io; /* first, so that a pointer to it is one to the whole */
    xgfx_input *model;
    char alias[XGFX_PATH_SIZE + 8]; /* the model's path with the extension that its content calls for */
    xgfx_error failure;
};

struct file {
    struct aiFile file; /* first, likewise */
    struct files *files;
    xgfx_input own, *input; /* the model's input is shared, so the offset is kept here */
    uint64_t offset;
    char path[XGFX_PATH_SIZE];
};

static size_t read_file(struct aiFile *handle, char *bytes, size_t size, size_t count)
{
    struct file *file = (struct file *)handle;
    if (size == 0 || file->files->failure.status != XGFX_OK)
        return 0;
    file->input->offset = file->offset;
    const uint64_t available = xgfx_input_left(file->input) / size;
    count = count < available ? count : (size_t)available;
    if (!xgfx_input_read(file->input, bytes, count * size, &file->files->failure))
        return 0;
    file->offset = file->input->offset;
    return count;
}

static size_t tell_offset(struct aiFile *handle)
{
    return (size_t)((struct file *)handle)->offset;
}

static size_t tell_size(struct aiFile *handle)
{
    return (size_t)((struct file *)handle)->input->size;
}

static enum aiReturn seek_file(struct aiFile *handle, size_t distance, enum aiOrigin origin)
{
    const size_t from = origin == aiOrigin_CUR ? tell_offset(handle) : origin == aiOrigin_END ? tell_size(handle) : 0;
    if (from + distance > tell_size(handle)) /* a step back arrives wrapped around, and wraps back here */
        return aiReturn_FAILURE;
    ((struct file *)handle)->offset = from + distance;
    return aiReturn_SUCCESS;
}

static void close_file(struct aiFileIO *io, struct aiFile *handle)
{
    (void)io;
    struct file *file = (struct file *)handle;
    if (file->input == &file->own)
        xgfx_input_close(&file->own);
    free(file);
}

static struct aiFile *open_file(struct aiFileIO *io, const char *path, const char *mode)
{
    struct files *files = (struct files *)io;
    struct file *file = *mode == 'r' ? calloc(1, sizeof *file) : NULL;
    if (!file)
        return NULL;
    file->file = (struct aiFile){
        .ReadProc = read_file, .TellProc = tell_offset, .FileSizeProc = tell_size, .SeekProc = seek_file};
    file->files = files;
    file->input = files->model;
    if (strcmp(path, files->alias) == 0)
        return &file->file;

    const size_t folder = (size_t)(xgfx_path_name(files->alias) - files->alias);
    const char *name = strncmp(path, files->alias, folder) == 0 ? path + folder : path;
    if (xgfx_path_find(file->path, files->alias, name)) {
        file->input = &file->own;
        if (xgfx_input_open(&file->own, file->path, XGFX_REGULAR_FILE, files->model->monitor, NULL))
            return &file->file;
    }
    close_file(io, &file->file);
    return NULL;
}

/* Assimp's messages may name the alias, and run over several lines. */
static bool explain_failure(const xgfx_assimp *assimp, const struct files *files, const char *description)
{
    const char *cause = assimp->last_error();
    if (strstr(cause, "bad_alloc"))
        return XGFX_FAIL_MEMORY(assimp->builder->error);
    if (!*cause || strstr(cause, files->alias))
        cause = "it is damaged, or of a version that Assimp does not know";
    return XGFX_FAIL(assimp->builder->error, XGFX_ERROR_FORMAT, "cannot read this as %s: %.*s", description,
                     (int)strcspn(cause, "\r\n"), cause);
}

static bool import(xgfx_assimp *assimp, xgfx_identity identity)
{
    static pthread_mutex_t error_lock = PTHREAD_MUTEX_INITIALIZER; /* Assimp keeps its last error in a global */
    xgfx_input *input = assimp->builder->input;
    assimp->linear_colors = strcmp(identity.extension, "gltf") == 0 || strcmp(identity.extension, "glb") == 0;
    struct files files = {.io = {.OpenProc = open_file, .CloseProc = close_file}, .model = input};
    snprintf(files.alias, sizeof files.alias, "%s.%s", input->path, identity.extension);

    pthread_mutex_lock(&error_lock);
    assimp->scene = assimp->import(files.alias, 0, &files.io);
    const bool imported = files.failure.status != XGFX_OK
                              ? XGFX_FAIL(assimp->builder->error, files.failure.status, "%s", files.failure.message)
                              : assimp->scene || explain_failure(assimp, &files, identity.description);
    pthread_mutex_unlock(&error_lock);
    return imported;
}

/* C has no conversion from dlsym's result to a function pointer, but POSIX promises that they are stored alike. */
static bool find_function(void *library, const char *name, void *function)
{
    void *address = dlsym(library, name);
    memcpy(function, &address, sizeof address);
    return address != NULL;
}

bool xgfx_assimp_read(xgfx_builder *builder, xgfx_identity identity)
{
    xgfx_assimp assimp = {.builder = builder};
    void *library = dlopen(LIBRARY, RTLD_LAZY | RTLD_LOCAL | RTLD_NODELETE);
    const bool found = library && find_function(library, "aiImportFileEx", &assimp.import) &&
                       find_function(library, "aiReleaseImport", &assimp.release) &&
                       find_function(library, "aiGetErrorString", &assimp.last_error) &&
                       find_function(library, "aiGetMaterialFloatArray", &assimp.get_floats) &&
                       find_function(library, "aiGetMaterialIntegerArray", &assimp.get_integers) &&
                       find_function(library, "aiGetMaterialString", &assimp.get_string);
    if (!found)
        xgfx_error_set(builder->error, XGFX_ERROR_UNSUPPORTED,
                       "this is %s, which needs Assimp; install libassimp" ASSIMP_MAJOR " (%s)", identity.description,
                       dlerror());
    const bool done =
        found && import(&assimp, identity) && xgfx_assimp_add_materials(&assimp) && xgfx_assimp_add_meshes(&assimp);
    if (assimp.scene)
        assimp.release(assimp.scene);
    if (library)
        dlclose(library);
    return done;
}
