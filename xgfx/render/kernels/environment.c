/* Environment maps; xgfx/scene/environment.c for a vector of rays. */
#include "xgfx/scene/environment.h"

#include "xgfx/render/kernels/kernels.h"

INLINE floats2 sphere_map_uv(const xgfx_axes *axes, floats3 ray)
{
    const floats3 normal = normalize3(
        (floats3){dot3(ray, splat3(axes->right)), dot3(ray, splat3(axes->up)), dot3(ray, splat3(axes->back)) + 1});
    return (floats2){normal.x * 0.5F + 0.5F, normal.y * 0.5F + 0.5F};
}

/* The longest component picks the face, and dividing by it projects the ray onto that face. */
INLINE floats2 cube_map_uv(floats3 ray, int side)
{
    const floats3 size = {absolute(ray.x), absolute(ray.y), absolute(ray.z)};
    const ints along_x = (size.x >= size.y) & (size.x >= size.z), along_y = ~along_x & (size.y >= size.z);
    const floats ahead = choose(along_x, ray.x, choose(along_y, ray.y, ray.z));
    const floats face = choose(along_x, splat(0), choose(along_y, splat(2), splat(4))) + only(ahead < 0, splat(1));
    const floats right = choose(along_y, ray.x, negate_where(ahead < 0, choose(along_x, -ray.z, ray.x)));
    const floats up = choose(along_y, negate_where(ahead < 0, -ray.z), ray.y);
    const float reach = 1 - 1 / (float)side;
    const floats s = clamp(right / absolute(ahead), -reach, reach), t = clamp(up / absolute(ahead), -reach, reach);
    return (floats2){(face + s * 0.5F + 0.5F) * (1.0F / 6), t * 0.5F + 0.5F};
}

void sample_environment(const xgfx_pass *pass, const floats3 *ray, floats4 *result)
{
    const xgfx_image *image = &pass->environment->desc.image;
    struct lookup lookup;
    lookup.uv = xgfx_is_cube_map(image) ? cube_map_uv(*ray, image->height) : sphere_map_uv(&pass->view.axes, *ray);
    lookup.level = splat(0);
    aim_lookup(&lookup, pass->environment, XGFX_FILTER_BILINEAR);
    fetch_texels(&lookup, pass->environment, result);
}
