/* The clipboard and the primary selection (ICCCM, section 2). */
#include <string.h>

#include <X11/Xatom.h>

#include "xgfx/base/array.h"
#include "xgfx/x11/connection.h"
#include "xgfx/x11/text.h"

static Atom atom_of(const xgfx_display *display, xgfx_selection selection)
{
    return selection == XGFX_SELECTION_PRIMARY ? XA_PRIMARY : display->atoms.clipboard;
}

static struct xgfx_claim *claim_of(xgfx_display *display, Atom selection)
{
    return &display->claims[selection == XA_PRIMARY ? XGFX_SELECTION_PRIMARY : XGFX_SELECTION_CLIPBOARD];
}

void xgfx_window_copy(xgfx_window *window, xgfx_selection selection, const char *text)
{
    xgfx_display *display = window->display;
    struct xgfx_claim *claim = &display->claims[selection];
    char *copy = xgfx_text_to_utf8(text, false);
    if (!copy)
        return;
    free(claim->text);
    /* The server ignores a claim older than the last owner's, and says nothing. A copy need not follow any input, so
     * the claim is made as of now, lest we believe that we own what we do not. */
    *claim = (struct xgfx_claim){copy, display->time, NextRequest(display->x)};
    XSetSelectionOwner(display->x, atom_of(display, selection), display->helper, CurrentTime);
}

static void post_paste(xgfx_window *window, const char *bytes, bool latin1)
{
    char *text = bytes && *bytes ? xgfx_text_to_utf8(bytes, latin1) : NULL;
    if (text)
        xgfx_window_post(window, (xgfx_event){.type = XGFX_EVENT_PASTE, .text = text});
    free(text);
}

/* What is ours needs no server, so it works even where selections are refused. */
void xgfx_window_paste(xgfx_window *window, xgfx_selection selection)
{
    xgfx_display *display = window->display;
    const char *own = display->claims[selection].text;
    if (own)
        post_paste(window, own, false);
    else
        xgfx_transfer_start(window, atom_of(display, selection), display->atoms.utf8, CurrentTime, post_paste);
}

static bool give(Display *x, const XSelectionEvent *reply, Atom type, int format, const void *items, size_t count)
{
    enum { HEAD_WORDS = 8 };
    const long words = XExtendedMaxRequestSize(x) ? XExtendedMaxRequestSize(x) : XMaxRequestSize(x);
    if (count > 4 * (size_t)(words - HEAD_WORDS))
        return false;
    XChangeProperty(x, reply->requestor, reply->property, type, format, PropModeReplace, items, (int)count);
    return true;
}

static bool convert(const xgfx_display *display, const struct xgfx_claim *claim, const XSelectionEvent *reply)
{
    const xgfx_atoms *atoms = &display->atoms;
    const Atom target = reply->target;
    const Atom targets[] = {atoms->targets, atoms->timestamp, atoms->utf8, atoms->plain_text, atoms->text, XA_STRING};
    if (target == atoms->targets)
        return give(display->x, reply, XA_ATOM, 32, targets, XGFX_COUNT(targets));
    if (target == atoms->timestamp)
        return give(display->x, reply, XA_INTEGER, 32, &claim->time, 1);
    if (target == atoms->utf8 || target == atoms->plain_text || target == atoms->text)
        return give(display->x, reply, target == atoms->text ? atoms->utf8 : target, 8, claim->text,
                    strlen(claim->text));
    char *latin1 = target == XA_STRING ? xgfx_text_to_latin1(claim->text) : NULL;
    const bool given = latin1 && give(display->x, reply, XA_STRING, 8, latin1, strlen(latin1));
    free(latin1);
    return given;
}

static void answer(xgfx_display *display, const XSelectionRequestEvent *request)
{
    const struct xgfx_claim *claim = claim_of(display, request->selection);
    XEvent reply = {.xselection = {.type = SelectionNotify,
                                   .requestor = request->requestor,
                                   .selection = request->selection,
                                   .target = request->target,
                                   .property = request->property ? request->property : request->target,
                                   .time = request->time}};
    if (!claim->text || !convert(display, claim, &reply.xselection))
        reply.xselection.property = None;
    XSendEvent(display->x, request->requestor, False, NoEventMask, &reply);
}

void xgfx_selection_handle(xgfx_display *display, const XEvent *event)
{
    if (event->type == SelectionRequest)
        answer(display, &event->xselectionrequest);
    if (event->type != SelectionClear)
        return;
    struct xgfx_claim *claim = claim_of(display, event->xselectionclear.selection);
    if (event->xany.serial < claim->request)
        return; /* we have claimed it again since */
    free(claim->text);
    claim->text = NULL;
}
