/* The receiving side of XDND, version 5, for files. */
#include <X11/Xatom.h>

#include "xgfx/x11/connection.h"
#include "xgfx/x11/text.h"

enum { MOST_TYPES = 1024 };

static void tell_source(const xgfx_window *window, Atom type, bool accepted)
{
    const xgfx_atoms *atoms = &window->display->atoms;
    XEvent event = {.xclient = {.type = ClientMessage,
                                .window = window->drop_source,
                                .message_type = type,
                                .format = 32,
                                .data.l = {(long)window->id, accepted}}};
    event.xclient.data.l[type == atoms->drop_status ? 4 : 2] = accepted ? (long)atoms->drop_copy : None;
    XSendEvent(window->display->x, window->drop_source, False, NoEventMask, &event);
}

static bool lists_files(const xgfx_display *display, const long *types, unsigned long count)
{
    for (unsigned long i = 0; i < count; i++)
        if ((Atom)types[i] == display->atoms.uri_list)
            return true;
    return false;
}

/* The message has room for three types. Its lowest flag says that there are more, in a property of the source. */
static bool offers_files(const xgfx_display *display, const long *words)
{
    if (lists_files(display, words + 2, 3))
        return true;
    Atom type;
    int format = 0;
    unsigned long count = 0, left;
    unsigned char *types = NULL;
    if (words[1] & 1)
        XGetWindowProperty(display->x, (Window)words[0], display->atoms.drop_types, 0, MOST_TYPES, False, XA_ATOM,
                           &type, &format, &count, &left, &types);
    const bool found = format == 32 && lists_files(display, (const long *)(void *)types, count);
    XFree(types);
    return found;
}

static void finish_drop(xgfx_window *window, const char *uri_list, bool latin1)
{
    (void)latin1;
    char *path = uri_list ? xgfx_text_first_path(uri_list) : NULL;
    if (path)
        xgfx_window_post(window, (xgfx_event){.type = XGFX_EVENT_DROP, .text = path});
    tell_source(window, window->display->atoms.drop_finished, path);
    free(path);
}

void xgfx_drop_handle(xgfx_window *window, const XClientMessageEvent *message)
{
    const xgfx_atoms *atoms = &window->display->atoms;
    const long *words = message->data.l;
    if (message->message_type == atoms->drop_enter) {
        window->drop_source = (Window)words[0];
        window->drop_is_file = offers_files(window->display, words);
    } else if (window->drop_source == None || (Window)words[0] != window->drop_source) {
        return;
    } else if (message->message_type == atoms->drop_position) {
        tell_source(window, atoms->drop_status, window->drop_is_file);
    } else if (message->message_type == atoms->drop_leave) {
        window->drop_is_file = false;
    } else if (message->message_type == atoms->drop && window->drop_is_file) {
        xgfx_transfer_start(window, atoms->drop_selection, atoms->uri_list, (Time)words[2], finish_drop);
    } else if (message->message_type == atoms->drop) {
        finish_drop(window, NULL, false);
    }
}
