/* Finding material libraries, and matching their definitions to the names that faces use. */
#include "xgfx/io/mtl.h"

#include <stdio.h>

#include "xgfx/base/limits.h"
#include "xgfx/base/memory.h"
#include "xgfx/base/path.h"
#include "xgfx/io/materials.h"

enum match { UNDEFINED, LOOSE, EXACT };

/* FNV-1a (Fowler, Noll and Vo). */
static uint64_t hash_name(const char *name, enum match match)
{
    uint64_t hash = 0xcbf29ce484222325U;
    for (; *name; name++) {
        if (match == LOOSE && (*name == '"' || *name == '\'' || xgfx_is_blank(*name)))
            continue;
        hash ^= (uint8_t)(match == LOOSE ? xgfx_lower(*name) : *name);
        hash *= 0x100000001b3U;
    }
    return hash;
}

static uint32_t find_name(const xgfx_name_set *set, uint64_t hash)
{
    return xgfx_distinct_find(&set->table, set->hashes.items, sizeof hash, &hash);
}

static bool add_name(xgfx_name_set *set, uint64_t hash)
{
    return XGFX_LIST_APPEND(set->hashes, hash) &&
           xgfx_distinct_add(&set->table, set->hashes.items, sizeof hash, set->hashes.count - 1) != XGFX_NO_INDEX;
}

static void release_names(xgfx_name_set *set)
{
    free(set->hashes.items);
    free(set->table.slots);
}

void xgfx_mtl_release(xgfx_mtl *mtl)
{
    release_names(&mtl->exact);
    release_names(&mtl->loose);
    release_names(&mtl->known_libraries);
    for (size_t i = 0; i < mtl->libraries.count; i++)
        free(mtl->libraries.items[i]);
    free(mtl->libraries.items);
    free(mtl->matches);
}

static bool add_material(xgfx_mtl *mtl, const char *name)
{
    return xgfx_add_material(mtl->builder, name) &&
           ((add_name(&mtl->exact, hash_name(name, EXACT)) && add_name(&mtl->loose, hash_name(name, LOOSE))) ||
            XGFX_FAIL_MEMORY(mtl->builder->error));
}

bool xgfx_mtl_use(xgfx_mtl *mtl, const char *name)
{
    xgfx_builder *builder = mtl->builder;
    if (builder->model->material_count == 0 && builder->triangles.count > 0 && !add_material(mtl, ""))
        return false; /* the faces so far have material 0 */
    const uint64_t hash = hash_name(name, EXACT);
    if (find_name(&mtl->exact, hash) == XGFX_NO_INDEX && !add_material(mtl, name))
        return false;
    builder->material = (uint16_t)find_name(&mtl->exact, hash);
    return true;
}

bool xgfx_mtl_add_libraries(xgfx_mtl *mtl, const char *names)
{
    const uint64_t hash = hash_name(names, EXACT);
    if (!*names || find_name(&mtl->known_libraries, hash) != XGFX_NO_INDEX)
        return true;
    if (mtl->libraries.count == XGFX_MAX_LIBRARIES)
        return XGFX_FAIL(mtl->builder->error, XGFX_ERROR_LIMIT, "more material libraries than the limit of %d",
                         XGFX_MAX_LIBRARIES);
    char *copy = strndup(names, XGFX_PATH_SIZE - 1);
    if (copy && add_name(&mtl->known_libraries, hash) && XGFX_LIST_APPEND(mtl->libraries, copy))
        return true;
    free(copy);
    return XGFX_FAIL_MEMORY(mtl->builder->error);
}

/* The first exact definition holds; failing that, the first loose one. Others, and unused ones, get no material. */
static xgfx_mtl_definition begin_definition(const xgfx_mtl *mtl, const char *name)
{
    enum match match = EXACT;
    uint32_t index = find_name(&mtl->exact, hash_name(name, EXACT));
    if (index == XGFX_NO_INDEX) {
        match = LOOSE;
        index = find_name(&mtl->loose, hash_name(name, LOOSE));
    }
    if (index == XGFX_NO_INDEX || mtl->matches[index] >= match)
        return (xgfx_mtl_definition){0};
    mtl->matches[index] = (uint8_t)match;
    xgfx_material *material = &mtl->builder->model->materials[index], fresh = xgfx_material_default();
    memcpy(fresh.name, material->name, sizeof fresh.name);
    *material = fresh;
    return (xgfx_mtl_definition){.material = material};
}

bool xgfx_mtl_read(xgfx_mtl *mtl, xgfx_input *input)
{
    if (!mtl->matches)
        mtl->matches = xgfx_allocate(mtl->builder->model->material_count, sizeof *mtl->matches, mtl->builder->error);
    if (!mtl->matches)
        return false;
    xgfx_error failure;
    xgfx_scanner scanner;
    xgfx_scanner_open(&scanner, input, &failure);
    scanner.lines.joins = true;
    xgfx_mtl_definition definition = {0};
    bool going = true;
    while (going && xgfx_scanner_next_line(&scanner)) {
        if (xgfx_scan_keyword(&scanner, "newmtl"))
            definition = begin_definition(mtl, xgfx_scan_rest(&scanner));
        else if (definition.material)
            going = xgfx_mtl_read_statement(mtl->builder, &scanner, &definition);
    }
    xgfx_scanner_close(&scanner);
    return going && (!scanner.lines.failed || xgfx_tolerate(mtl->builder, input, &failure));
}

static bool read_file(xgfx_mtl *mtl, const char *path)
{
    xgfx_input input;
    xgfx_error failure;
    const bool opened = xgfx_input_open(&input, path, XGFX_REGULAR_FILE, mtl->builder->input->monitor, &failure) &&
                        xgfx_input_check_size(&input, XGFX_MAX_MODEL_MIB, &failure);
    const bool done = opened ? xgfx_mtl_read(mtl, &input) : xgfx_tolerate(mtl->builder, &input, &failure);
    xgfx_input_close(&input);
    return done;
}

/* A name in a list ends with its closing quote, or after ".mtl"; failing both, at a blank. */
static size_t first_name_length(const char *names)
{
    const char *quote = *names == '"' ? strchr(names + 1, '"') : NULL;
    if (quote)
        return (size_t)(quote - names) + 1;
    for (const char *dot = strchr(names, '.'); dot; dot = strchr(dot + 1, '.')) {
        const char *end = xgfx_after_prefix(dot, ".mtl");
        if (end && xgfx_ends_word(*end))
            return (size_t)(end - names);
    }
    return strcspn(names, " \t");
}

/* Copies the first name that cannot be found to `missing`, if that is still empty. */
static bool read_libraries(xgfx_mtl *mtl, const char *names, char missing[XGFX_PATH_SIZE])
{
    const char *model_path = mtl->builder->input->path;
    char path[XGFX_PATH_SIZE], name[XGFX_PATH_SIZE];
    while (*names && *names != '#') {
        const size_t length = first_name_length(names);
        snprintf(name, sizeof name, "%.*s", (int)length, names);
        const bool found = xgfx_path_find(path, model_path, name);
        if (!found && names[length] && xgfx_path_find(path, model_path, names)) /* all the rest is one name */
            return read_file(mtl, path);
        if (found && !read_file(mtl, path))
            return false;
        if (!found && !*missing)
            memcpy(missing, name, length + 1);
        names += length + strspn(names + length, " \t");
    }
    return xgfx_monitor_progress(mtl->builder->input->monitor, 1, mtl->builder->error);
}

/* A model and its library are often renamed together, while the name inside the model stays. */
static bool read_namesake(xgfx_mtl *mtl)
{
    const char *model_path = mtl->builder->input->path, *model_name = xgfx_path_name(model_path);
    const char *dot = strrchr(model_name, '.');
    char path[XGFX_PATH_SIZE], name[XGFX_PATH_SIZE];
    snprintf(name, sizeof name, "%.*s.mtl", (int)(dot ? (size_t)(dot - model_name) : strlen(model_name)), model_name);
    return !xgfx_path_find(path, model_path, name) || read_file(mtl, path);
}

static bool is_defined(const xgfx_mtl *mtl, size_t index)
{
    return mtl->matches && mtl->matches[index] != UNDEFINED;
}

bool xgfx_mtl_finish(xgfx_mtl *mtl)
{
    xgfx_model *model = mtl->builder->model;
    const xgfx_input *input = mtl->builder->input;
    char missing[XGFX_PATH_SIZE] = "";
    for (size_t i = 0; i < mtl->libraries.count; i++)
        if (!read_libraries(mtl, mtl->libraries.items[i], missing))
            return false;
    if (*missing) {
        xgfx_monitor_warn(input->monitor, "%s: cannot find the material library \"%s\"", input->path, missing);
        if (!read_namesake(mtl))
            return false;
    }

    size_t defined = 0;
    for (size_t i = 0; i < model->material_count; i++) {
        defined += is_defined(mtl, i);
        if (!is_defined(mtl, i) && mtl->libraries.count > 0 && !*missing && *model->materials[i].name)
            xgfx_monitor_warn(input->monitor, "%s: no library defines the material \"%s\"", input->path,
                              model->materials[i].name);
    }
    if (defined == 0) {
        free(model->materials);
        model->materials = NULL;
        model->material_count = mtl->builder->material_capacity = 0;
    }
    return true;
}
