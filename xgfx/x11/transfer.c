/* Receives a selection without ever waiting for its owner, which may be slow, stopped or gone. */
#include <string.h>

#include <X11/Xatom.h>

#include "xgfx/base/array.h"
#include "xgfx/x11/connection.h"

enum { LARGEST_SIZE = 16 << 20 };
static const double patience = 2; /* seconds of silence, on top of the link's own delay */

static void finish(xgfx_display *display, bool succeeded)
{
    const xgfx_transfer transfer = display->transfer;
    display->transfer = (xgfx_transfer){0};
    xgfx_loop_remove(display->loop, transfer.timer);
    if (transfer.window)
        transfer.done(transfer.window, succeeded ? transfer.bytes : NULL, transfer.target == XA_STRING);
    free(transfer.bytes);
}

void xgfx_transfer_cancel(xgfx_display *display)
{
    finish(display, false);
}

static void give_up(void *user)
{
    xgfx_transfer_cancel(user);
}

static void await_owner(xgfx_display *display)
{
    xgfx_loop_remove(display->loop, display->transfer.timer);
    display->transfer.timer = xgfx_loop_after(display->loop, patience + display->link.round_trip, give_up, display);
}

static void ask(xgfx_display *display, Atom target)
{
    xgfx_transfer *transfer = &display->transfer;
    transfer->target = target;
    XConvertSelection(display->x, transfer->selection, target, display->atoms.transfer, display->helper,
                      transfer->time);
    await_owner(display);
}

void xgfx_transfer_start(xgfx_window *window, Atom selection, Atom target, Time time, xgfx_transfer_callback *done)
{
    xgfx_transfer_cancel(window->display);
    window->display->transfer = (xgfx_transfer){.window = window, .done = done, .selection = selection, .time = time};
    ask(window->display, target);
}

static bool append(xgfx_transfer *transfer, const unsigned char *bytes, size_t size)
{
    if (transfer->size + size > LARGEST_SIZE ||
        !XGFX_RESERVE(transfer->bytes, transfer->capacity, transfer->size + size + 1))
        return false;
    memcpy(transfer->bytes + transfer->size, bytes, size);
    transfer->size += size;
    transfer->bytes[transfer->size] = '\0';
    return true;
}

/* A large selection comes in pieces: deleting one asks for the next, and an empty one is the last. */
static void take_piece(xgfx_display *display)
{
    xgfx_transfer *transfer = &display->transfer;
    Atom type = None;
    int format = 0;
    unsigned long size = 0, left = 0;
    unsigned char *bytes = NULL;
    XGetWindowProperty(display->x, display->helper, display->atoms.transfer, 0, LARGEST_SIZE / 4, True, AnyPropertyType,
                       &type, &format, &size, &left, &bytes);
    if (type == display->atoms.incremental) {
        transfer->incremental = true;
        await_owner(display);
    } else if (format != 8 || left > 0 || !append(transfer, bytes, size)) {
        finish(display, false);
    } else if (transfer->incremental && size > 0) {
        await_owner(display);
    } else {
        finish(display, true);
    }
    XFree(bytes);
}

static void handle_answer(xgfx_display *display, const XSelectionEvent *answer)
{
    const xgfx_transfer *transfer = &display->transfer;
    if (answer->selection != transfer->selection || answer->target != transfer->target)
        return; /* to a question that timed out */
    if (answer->property != None)
        take_piece(display);
    else if (transfer->target == display->atoms.utf8)
        ask(display, XA_STRING); /* old programs know only Latin-1 */
    else
        finish(display, false);
}

void xgfx_transfer_handle(xgfx_display *display, const XEvent *event)
{
    if (!display->transfer.window)
        return;
    if (event->type == SelectionNotify)
        handle_answer(display, &event->xselection);
    else if (event->type == PropertyNotify && display->transfer.incremental &&
             event->xproperty.atom == display->atoms.transfer && event->xproperty.state == PropertyNewValue)
        take_piece(display);
}
