/* All of libxgfx. Link with `pkg-config --cflags --libs xgfx`. These rules hold for both libraries.
 *
 * Errors. A function that can fail returns false or NULL, and fills the xgfx_error that it takes last, which may be
 * NULL. Where only memory can run out and there is nothing to tell, as for widgets and timers, it takes none.
 *
 * Ownership. What _create or _open returns is yours, for _destroy or _close; widgets belong to their parent. A struct
 * that _allocate, _load or _tessellate has filled goes to its _release. Destroying NULL, and releasing a zeroed struct,
 * do nothing. Pointers that you pass are used only during the call, unless a comment says that they are borrowed.
 *
 * Threads. There is no global state to share, so different objects may be used on different threads. One object is used
 * by one thread at a time, and any number may read what they take as const. A loop shares its thread with its displays,
 * interfaces and widgets; only xgfx_loop_call reaches it from outside. Callbacks run on the thread of the call that
 * leads to them, except where widgets/app.h says otherwise.
 *
 * Growth. A struct that ends in XGFX_ROOM may gain members there, whose zero keeps today's behaviour, so make it with
 * an initializer that names its members, or with its _default function. In a _desc or _options, zero is the default of
 * each member, and NULL is all zeros. Structs that the library makes may grow at their end, and enumerations may gain
 * values. All other structs are final. */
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
