#include "xgfx/image/kmeans.h"

#include <stdlib.h>
#include <string.h>

#include "xgfx/math/scalar.h"

/* The entries, and what the last round found out about each. */
struct means {
    int count;
    double error;
    xgfx_vec3 entries[XGFX_MAX_PALETTE];
    struct share {
        xgfx_cluster cluster;
        double error;
        float worst; /* the largest part of that error, and the shade that it comes from */
        xgfx_vec3 worst_color;
    } shares[XGFX_MAX_PALETTE];
};

/* One round of Lloyd's algorithm: each shade joins its nearest entry, and each entry moves `stride` of the way to the
 * mean of its shades. Any stride between 0 and 2 lowers the error. */
static void move_entries(struct means *means, const xgfx_census *census, xgfx_finder *finder, float stride)
{
    memset(means->shares, 0, (size_t)means->count * sizeof *means->shares);
    xgfx_finder_reset(finder, means->entries, means->count);
    for (const xgfx_shade *shade = census->shades; shade < census->shades + census->count; shade++) {
        const int nearest = xgfx_finder_nearest(finder, shade->color);
        const float error = shade->pixels * xgfx_squared_distance(shade->color, means->entries[nearest]);
        struct share *share = &means->shares[nearest];
        xgfx_cluster_add(&share->cluster, *shade);
        share->error += error;
        if (error > share->worst) {
            share->worst = error;
            share->worst_color = shade->color;
        }
    }
    means->error = 0;
    for (int i = 0; i < means->count; i++) {
        const struct share *share = &means->shares[i];
        const xgfx_vec3 mean = share->cluster.pixels > 0 ? xgfx_cluster_mean(&share->cluster) : means->entries[i];
        means->entries[i] =
            xgfx_vec3_add_scaled(means->entries[i], xgfx_vec3_subtract(mean, means->entries[i]), stride);
        means->error += share->error;
    }
}

/* Overshooting the mean gets there sooner. The last round lands on it. */
static void settle(struct means *means, const xgfx_census *census, xgfx_finder *finder, int rounds, double least_gain)
{
    double before = INFINITY;
    for (int round = 1; round < rounds; round++) {
        move_entries(means, census, finder, 1.6F);
        if (means->error >= (1 - least_gain) * before)
            break;
        before = means->error;
    }
    move_entries(means, census, finder, 1);
}

/* What the error would rise by if this entry merged with the best partner: (a b / (a + b)) d^2 (Ward). */
static double worth(const struct means *means, int entry)
{
    const double own = means->shares[entry].cluster.pixels;
    double least = INFINITY;
    for (int i = 0; i < means->count; i++) {
        const double other = means->shares[i].cluster.pixels;
        if (i != entry)
            least = fmin(least, own * other / fmax(own + other, 1) *
                                    xgfx_squared_distance(means->entries[i], means->entries[entry]));
    }
    return least;
}

/* Lloyd's algorithm stops in the nearest valley. To find a deeper one, the entry that is worth least jumps to where the
 * error is greatest, and stays if that helps. Each try counts against choosing the same two again. */
static void jump(struct means *means, const xgfx_census *census, xgfx_finder *finder, int tries)
{
    int jumped[XGFX_MAX_PALETTE] = {0}, joined[XGFX_MAX_PALETTE] = {0};
    for (; tries > 0; tries--) {
        int from = 0, to = 0;
        double least = INFINITY, most = 0;
        for (int i = 0; i < means->count; i++) {
            const double cost = worth(means, i) * (1 + jumped[i]);
            from = cost < least ? i : from;
            least = fmin(cost, least);
        }
        for (int i = 0; i < means->count; i++) {
            const double need = i == from ? 0 : means->shares[i].error / (1 + joined[i]);
            to = need > most ? i : to;
            most = fmax(need, most);
        }
        if (most == 0)
            return;
        jumped[from]++;
        joined[to]++;
        struct means trial = *means;
        trial.entries[from] = means->shares[to].worst_color;
        settle(&trial, census, finder, 12, 0.002);
        if (trial.error < means->error)
            *means = trial;
    }
}

/* Jumps pay in small palettes, where a coarser census is enough to judge them by. */
bool xgfx_kmeans(xgfx_vec3 *entries, int count, const xgfx_census *census, int rounds)
{
    if (rounds == 0 || count >= census->count)
        return true;
    xgfx_finder *finder = malloc(sizeof *finder);
    xgfx_census coarse;
    if (!finder || !xgfx_census_coarsen(&coarse, census, 4096 + 64 * count, NULL)) {
        free(finder);
        return false;
    }
    struct means means = {.count = count};
    memcpy(means.entries, entries, (size_t)count * sizeof *entries);
    const int tries = xgfx_min_int(192 / count, rounds / 3);
    if (tries > 0) {
        settle(&means, &coarse, finder, rounds, 0.001);
        jump(&means, &coarse, finder, tries);
    }
    settle(&means, census, finder, rounds, 0.0005);
    memcpy(entries, means.entries, (size_t)count * sizeof *entries);
    xgfx_census_release(&coarse);
    free(finder);
    return true;
}
