/* Presents through MIT-SHM. Damage is copied into one of two segments, and a segment is used again only once the
 * server has said that it is done with it. Any error on the way clears the display's `shares_memory`. */
#ifndef XGFX_X11_SHARED_H
#define XGFX_X11_SHARED_H

#include "xgfx/x11/connection.h"

typedef struct xgfx_shared xgfx_shared;

/* Sets `shares_memory` if pixels really arrive that way. */
void xgfx_shared_probe(xgfx_display *display);

/* NULL if memory ran out. */
xgfx_shared *xgfx_shared_create(xgfx_window *window);
void xgfx_shared_destroy(xgfx_shared *shared);
void xgfx_shared_damage(xgfx_shared *shared, xgfx_rect area);
bool xgfx_shared_is_free(const xgfx_shared *shared);
bool xgfx_shared_can_send(const xgfx_shared *shared);
void xgfx_shared_send(xgfx_shared *shared);
void xgfx_shared_completed(xgfx_shared *shared, const XEvent *event);

#endif
