#include "widgets/folder.h"

#include <dirent.h>
#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <sys/stat.h>

#include "xgfx/base/array.h"

bool xgfx_path_join(char path[XGFX_PATH_SIZE], const char *folder, const char *name)
{
    const char *home = getenv("HOME");
    if (name[0] == '~' && (name[1] == '/' || !name[1]) && home) {
        folder = home;
        name += name[1] ? 2 : 1;
    }
    if (name[0] == '/')
        return snprintf(path, XGFX_PATH_SIZE, "%s", name) < XGFX_PATH_SIZE;
    return snprintf(path, XGFX_PATH_SIZE, "%s%s%s", folder, strcmp(folder, "/") == 0 ? "" : "/", name) < XGFX_PATH_SIZE;
}

/* Case does not count, and runs of digits count as numbers: part2 comes before Part10. */
static int compare_naturally(const char *a, const char *b)
{
    for (; *a && *b; a++, b++) {
        const size_t digits_a = strspn(a, "0123456789"), digits_b = strspn(b, "0123456789");
        const int order =
            digits_a && digits_b && digits_a != digits_b ? (digits_a < digits_b ? -1 : 1) : strncasecmp(a, b, 1);
        if (order)
            return order;
    }
    return (*a != '\0') - (*b != '\0');
}

static int rank(const char *name)
{
    return strcmp(name, "../") == 0 ? 0 : strchr(name, '/') ? 1 : 2;
}

static int compare_names(const void *first, const void *second)
{
    const char *a = *(char *const *)first, *b = *(char *const *)second;
    const int order = rank(a) != rank(b) ? rank(a) - rank(b) : compare_naturally(a, b);
    return order ? order : strcmp(a, b);
}

static bool add_entry(xgfx_listing *listing, const char *name, bool is_folder)
{
    const size_t size = strlen(name) + 2;
    char *copy = XGFX_RESERVE(listing->names, listing->capacity, (size_t)listing->count + 1) ? malloc(size) : NULL;
    if (!copy)
        return false;
    snprintf(copy, size, "%s%s", name, is_folder ? "/" : "");
    listing->names[listing->count++] = copy;
    return true;
}

bool xgfx_listing_read(xgfx_listing *listing, const char *folder, const char *extensions, xgfx_error *error)
{
    *listing = (xgfx_listing){0};
    DIR *stream = opendir(folder);
    if (!stream)
        return XGFX_FAIL(error, XGFX_ERROR_SYSTEM, "%s: %s", folder, strerror(errno));
    bool fits = strcmp(folder, "/") == 0 || add_entry(listing, "..", true);
    for (const struct dirent *entry; fits && (entry = readdir(stream));) {
        struct stat status;
        if (entry->d_name[0] == '.' || fstatat(dirfd(stream), entry->d_name, &status, 0) != 0)
            continue;
        if (S_ISDIR(status.st_mode) || !extensions || !*extensions ||
            xgfx_path_has_extension(entry->d_name, extensions))
            fits = add_entry(listing, entry->d_name, S_ISDIR(status.st_mode));
    }
    closedir(stream);
    if (!fits) {
        xgfx_listing_release(listing);
        return XGFX_FAIL_MEMORY(error);
    }
    if (listing->count)
        qsort(listing->names, (size_t)listing->count, sizeof *listing->names, compare_names);
    return true;
}

void xgfx_listing_release(xgfx_listing *listing)
{
    for (int i = 0; i < listing->count; i++)
        free(listing->names[i]);
    free(listing->names);
    *listing = (xgfx_listing){0};
}
