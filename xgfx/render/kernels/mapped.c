/* Shading: mappings that branch too much to gain from vectors go through xgfx/render/chart.c, a lane at a time. */
#include "xgfx/render/chart.h"
#include "xgfx/render/kernels/kernels.h"

static xgfx_place place_of_lane(const struct packet *packet, int lane, uint32_t corners[3])
{
    for (int i = 0; i < 3; i++)
        corners[i] = (uint32_t)packet->corners[i][lane] - (uint32_t)packet->surface->part->first_vertex;
    const floats2 weights = packet->weights, per_x = packet->per_x, per_y = packet->per_y;
    return (xgfx_place){
        {1 - weights.x[lane] - weights.y[lane], weights.x[lane], weights.y[lane]},
        {-per_x.x[lane] - per_x.y[lane], per_x.x[lane], per_x.y[lane]},
        {-per_y.x[lane] - per_y.y[lane], per_y.x[lane], per_y.y[lane]},
    };
}

void place_mapped_lookup(const xgfx_pass *pass, struct packet *packet)
{
    struct lookup *lookup = &packet->lookup;
    lookup->uv.x = lookup->uv.y = lookup->level = splat(0);
    for (uint32_t bits = lane_bits(packet->active); bits; bits &= bits - 1) {
        const int lane = __builtin_ctz(bits);
        uint32_t corners[3];
        const xgfx_place place = place_of_lane(packet, lane, corners);
        const xgfx_footprint found =
            xgfx_map_footprint(pass, packet->surface, &packet->surface->color_map, corners, &place);
        lookup->uv.x[lane] = found.uv.x;
        lookup->uv.y[lane] = found.uv.y;
        lookup->level[lane] = found.level;
    }
}

void sample_solid(const struct packet *packet, floats4 *result)
{
    *result = (floats4){0};
    for (uint32_t bits = lane_bits(packet->active); bits; bits &= bits - 1) {
        const int lane = __builtin_ctz(bits);
        uint32_t corners[3];
        const xgfx_place place = place_of_lane(packet, lane, corners);
        const xgfx_rgba texel = xgfx_solid_texel(packet->surface, corners, &place);
        result->x[lane] = texel.rgb.red;
        result->y[lane] = texel.rgb.green;
        result->z[lane] = texel.rgb.blue;
        result->w[lane] = texel.alpha;
    }
}
