#include "xgfx/param/names.h"

#include <stdio.h>
#include <string.h>

#include "xgfx/math/scalar.h"

bool xgfx_names_next(const char **list, char name[XGFX_NAME_SIZE])
{
    if (!*list || !**list)
        return false;
    const size_t length = strcspn(*list, "|");
    snprintf(name, XGFX_NAME_SIZE, "%.*s", (int)length, *list);
    *list += length + ((*list)[length] == '|');
    return true;
}

int xgfx_names_count(const char *list)
{
    int count = 0;
    for (char name[XGFX_NAME_SIZE]; xgfx_names_next(&list, name);)
        count++;
    return count;
}

int xgfx_names_find(const char *list, const char *wanted)
{
    char name[XGFX_NAME_SIZE];
    for (int position = 0; xgfx_names_next(&list, name); position++)
        if (strcmp(name, wanted) == 0)
            return position;
    return -1;
}

int xgfx_names_distance(const char *a, const char *b)
{
    const int rows = (int)strnlen(a, XGFX_NAME_SIZE - 1), columns = (int)strnlen(b, XGFX_NAME_SIZE - 1);
    int cost[XGFX_NAME_SIZE][XGFX_NAME_SIZE] = {{0}}; /* from the first i letters of a to the first j of b */
    for (int i = 0; i <= rows; i++)
        for (int j = 0; j <= columns; j++) {
            int least = i + j;
            if (i > 0 && j > 0)
                least = xgfx_min_int(cost[i - 1][j - 1] + (a[i - 1] != b[j - 1]),
                                     xgfx_min_int(cost[i - 1][j], cost[i][j - 1]) + 1);
            if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
                least = xgfx_min_int(least, cost[i - 2][j - 2] + 1);
            cost[i][j] = least;
        }
    return cost[rows][columns];
}

void xgfx_nearest_offer(xgfx_nearest *nearest, const char *name)
{
    const size_t length = strlen(nearest->wanted);
    const bool shortened = length >= 2 && strncmp(name, nearest->wanted, length) == 0;
    const int distance = shortened ? 1 : xgfx_names_distance(nearest->wanted, name);
    if (nearest->name[0] && distance >= nearest->distance)
        return;
    snprintf(nearest->name, sizeof nearest->name, "%s", name);
    nearest->distance = distance;
}

bool xgfx_nearest_is_likely(const xgfx_nearest *nearest)
{
    return nearest->name[0] && nearest->distance <= 1 + (int)strlen(nearest->wanted) / 3;
}
