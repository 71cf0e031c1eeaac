/* All of libxgfx. Link with `pkg-config --cflags --libs xgfx`. */
#ifndef XGFX_H
#define XGFX_H

#include "xgfx/draw/font.h"
#include "xgfx/event/device.h"
#include "xgfx/event/loop.h"
#include "xgfx/geometry/surface.h"
#include "xgfx/io/io.h"
#include "xgfx/param/preset.h"
#include "xgfx/render/renderer.h"

#endif
