/* The choice between the forms of the search. */
#include "xgfx/geometry/bvh/tree.h"

void xgfx_bvh_set_walk(xgfx_bvh *bvh, xgfx_bvh_walk walk)
{
    bvh->search = walk == XGFX_WALK_PLAIN ? xgfx_plain_bvh_search : xgfx_baseline_bvh_search;
#ifdef HAVE_X86_KERNELS
    if (walk == XGFX_WALK_FASTEST && __builtin_cpu_supports("avx2") && __builtin_cpu_supports("fma"))
        bvh->search = xgfx_avx2_bvh_search;
#endif
}

bool xgfx_bvh_nearest(const xgfx_bvh *bvh, const xgfx_ray *ray, xgfx_hit *hit)
{
    return bvh->search(bvh, ray, false, hit);
}

bool xgfx_bvh_blocks(const xgfx_bvh *bvh, const xgfx_ray *ray)
{
    xgfx_hit hit;
    return bvh->search(bvh, ray, true, &hit);
}
