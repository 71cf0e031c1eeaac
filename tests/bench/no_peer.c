/* In place of peer.c where OSMesa is missing. */
#include "tests/bench/peer.h"

peer *peer_create(const xgfx_scene *scene, int width, int height)
{
    (void)scene, (void)width, (void)height;
    return NULL;
}

void peer_destroy(peer *mesa)
{
    (void)mesa;
}

const char *peer_name(const peer *mesa)
{
    (void)mesa;
    return "none";
}

void peer_draw(const peer *mesa, const xgfx_camera *camera)
{
    (void)mesa, (void)camera;
}

void peer_read(const peer *mesa, const xgfx_image *image)
{
    (void)mesa, (void)image;
}
