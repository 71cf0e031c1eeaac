#include "xgfx/param/relative.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

/* Up to and including the last slash. */
static size_t folder_length(const char *path)
{
    return (size_t)(xgfx_path_name(path) - path);
}

bool xgfx_folder_of(const char *path, char folder[XGFX_PATH_SIZE])
{
    char *real = xgfx_path_beside(folder, path, ".") ? realpath(folder, NULL) : NULL;
    const bool found = real && snprintf(folder, XGFX_PATH_SIZE, "%s%s", real, real[1] ? "/" : "") < XGFX_PATH_SIZE;
    free(real);
    return found;
}

void xgfx_make_relative(char path[XGFX_PATH_SIZE], const char *folder)
{
    char own[XGFX_PATH_SIZE], relative[XGFX_PATH_SIZE];
    if (!xgfx_folder_of(path, own))
        return;
    size_t shared = 0, length = 0;
    for (size_t i = 0; own[i] && own[i] == folder[i]; i++)
        if (own[i] == '/')
            shared = i + 1;
    for (const char *rest = folder + shared; *rest && length + 3 < sizeof relative; rest++)
        if (*rest == '/')
            length += (size_t)snprintf(relative + length, sizeof relative - length, "../");
    length +=
        (size_t)snprintf(relative + length, sizeof relative - length, "%s%s", own + shared, path + folder_length(path));
    if (length < sizeof relative)
        memcpy(path, relative, length + 1);
}

static bool exists(char joined[XGFX_PATH_SIZE], const char *beside, const char *name)
{
    return xgfx_path_beside(joined, beside, name) && access(joined, F_OK) == 0;
}

/* Follows leading "../" in the text alone, since the folder, which had no links in it, may be gone. */
static bool exists_from_old_folder(char joined[XGFX_PATH_SIZE], const char *saved_in, const char *name)
{
    char folder[XGFX_PATH_SIZE];
    snprintf(folder, sizeof folder, "%s", saved_in);
    for (; strncmp(name, "../", 3) == 0 && folder_length(folder) > 1; name += 3)
        folder[folder_length(folder) - 1] = '\0';
    return folder[0] && exists(joined, folder, name);
}

void xgfx_find_relative(char path[XGFX_PATH_SIZE], const char *preset, const char *saved_in)
{
    char found[XGFX_PATH_SIZE];
    if (exists(found, preset, path) || exists_from_old_folder(found, saved_in, path) ||
        exists(found, preset, path + folder_length(path)) || xgfx_path_beside(found, preset, path))
        memcpy(path, found, strlen(found) + 1);
}
