#include "widgets/app/folder.h"

#include <dirent.h>
#include <stdio.h>
#include <string.h>
#include <sys/stat.h>

#include "xgfx/base/ascii.h"
#include "xgfx/base/path.h"

static const char digits[] = "0123456789";

/* As a file manager sorts: ignoring case, and with part2 before part10. */
static int compare_naturally(const char *a, const char *b)
{
    while (*a && *b) {
        if (xgfx_is_digit(*a) && xgfx_is_digit(*b)) {
            a += strspn(a, "0");
            b += strspn(b, "0");
            const size_t length = strspn(a, digits), other = strspn(b, digits);
            const int order = length == other ? strncmp(a, b, length) : length < other ? -1 : 1;
            if (order)
                return order;
            a += length;
            b += length;
        } else if (xgfx_lower(*a) == xgfx_lower(*b)) {
            a++;
            b++;
        } else {
            break;
        }
    }
    return (unsigned char)xgfx_lower(*a) - (unsigned char)xgfx_lower(*b);
}

static bool comes_before(const char *a, const char *b, int direction)
{
    const int natural = compare_naturally(a, b), order = natural ? natural : strcmp(a, b);
    return direction > 0 ? order < 0 : order > 0;
}

static bool is_candidate(DIR *folder, const char *name, const char *extensions)
{
    struct stat status;
    return name[0] != '.' && xgfx_path_has_extension(name, extensions) &&
           fstatat(dirfd(folder), name, &status, 0) == 0 && S_ISREG(status.st_mode);
}

bool xgfx_folder_neighbour(char neighbour[XGFX_VALUE_SIZE], const char *path, const char *extensions, int direction)
{
    const char *own = xgfx_path_name(path);
    const int prefix = (int)(own - path);
    snprintf(neighbour, XGFX_VALUE_SIZE, "%.*s.", prefix, path);
    DIR *folder = opendir(neighbour);
    if (!folder)
        return false;
    char nearest[2][1024] = {"", ""}; /* the first of those that follow it, and the first of those before it */
    for (const struct dirent *entry = readdir(folder); entry; entry = readdir(folder)) {
        const char *name = entry->d_name;
        char *best = nearest[comes_before(name, own, direction)];
        if (strcmp(name, own) != 0 && (!best[0] || comes_before(name, best, direction)) &&
            is_candidate(folder, name, extensions))
            snprintf(best, sizeof nearest[0], "%s", name);
    }
    closedir(folder);
    const char *found = nearest[0][0] ? nearest[0] : nearest[1];
    return found[0] && snprintf(neighbour, XGFX_VALUE_SIZE, "%.*s%s", prefix, path, found) < XGFX_VALUE_SIZE;
}
