#include "xgfx/base/path.h"

#include <dirent.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

#include "xgfx/base/ascii.h"
#include "xgfx/base/utf8.h"

enum { MOST_TAILS = 32 };

bool xgfx_path_has_extension(const char *path, const char *extensions)
{
    const char *dot = strrchr(xgfx_path_name(path), '.');
    return dot && xgfx_after_any_word(dot + 1, extensions, "");
}

bool xgfx_path_beside(char path[XGFX_PATH_SIZE], const char *neighbour, const char *name)
{
    const size_t folder = *name == '/' ? 0 : (size_t)(xgfx_path_name(neighbour) - neighbour), length = strlen(name);
    if (folder + length >= XGFX_PATH_SIZE)
        return false;
    memmove(path, neighbour, folder);
    memcpy(path + folder, name, length + 1);
    return true;
}

static bool is_regular(const char *path)
{
    struct stat status;
    return stat(path, &status) == 0 && S_ISREG(status.st_mode);
}

/* Rewrites the path's last name, which starts at `name`, in the case that its folder has it in. */
static bool correct_name(char *path, char *name)
{
    struct stat status;
    if (stat(path, &status) == 0)
        return true;
    const char first = *name;
    *name = '\0';
    DIR *folder = opendir(*path ? path : ".");
    *name = first;
    if (!folder)
        return false;
    bool found = false;
    for (const struct dirent *entry; (entry = readdir(folder));) {
        if (xgfx_same_ignoring_case(entry->d_name, name) && (!found || strcmp(entry->d_name, name) < 0)) {
            memcpy(name, entry->d_name, strlen(name)); /* of several, the same one whatever the folder's order */
            found = true;
        }
    }
    closedir(folder);
    return found;
}

/* Corrects each name in the path from `name` on. */
static bool correct_case(char *path, char *name)
{
    for (char *slash; (slash = strchr(name, '/')); name = slash + 1) {
        *slash = '\0';
        const bool found = slash == name || correct_name(path, name);
        *slash = '/';
        if (!found)
            return false;
    }
    return correct_name(path, name);
}

/* "%20" as in a URL. Returns the byte, or 0. */
static char escaped_byte(const char *text)
{
    return (char)(*text == '%' ? xgfx_hex_byte(text + 1) : 0);
}

/* Drops quotes and turns backslashes. With `decode`, also reads escapes, and bytes that are not UTF-8 as Latin-1. */
static bool respell(char spelled[XGFX_PATH_SIZE], const char *name, bool decode)
{
    const char *end = name + strlen(name);
    if (end - name >= 2 && (*name == '"' || *name == '\'') && end[-1] == *name)
        name++, end--;
    size_t length = 0;
    while (name < end && length + XGFX_UTF8_LONGEST < XGFX_PATH_SIZE) {
        uint32_t character;
        const size_t size = xgfx_utf8_decode(name, &character);
        if (decode && escaped_byte(name)) {
            spelled[length++] = escaped_byte(name);
            name += 2;
        } else if (size == 1 && (decode || character != XGFX_UTF8_REPLACEMENT)) {
            length += xgfx_utf8_encode(*name == '\\' ? '/' : (uint8_t)*name, spelled + length);
        } else {
            memcpy(spelled + length, name, size);
            length += size;
        }
        name += size;
    }
    spelled[length] = '\0';
    return name >= end;
}

static bool find_tail(char path[XGFX_PATH_SIZE], const char *neighbour, const char *name, bool any_case)
{
    for (int i = 0; *name && i < MOST_TAILS; i++) {
        if (xgfx_path_beside(path, neighbour, name) &&
            (!any_case || correct_case(path, path + strlen(path) - strlen(name))) && is_regular(path))
            return true;
        name += strcspn(name, "/");
        name += strspn(name, "/");
    }
    return false;
}

bool xgfx_path_find(char path[XGFX_PATH_SIZE], const char *neighbour, const char *name)
{
    if (xgfx_path_beside(path, neighbour, name) && is_regular(path))
        return true;
    char plain[XGFX_PATH_SIZE], decoded[XGFX_PATH_SIZE];
    if (!respell(plain, name, false) || !respell(decoded, name, true))
        return false;
    const bool differ = strcmp(plain, decoded) != 0;
    for (int any_case = 0; any_case < 2; any_case++)
        if (find_tail(path, neighbour, plain, any_case) || (differ && find_tail(path, neighbour, decoded, any_case)))
            return true;
    return false;
}
