/* Keys, typed text and the focus. */
#include <locale.h>
#include <string.h>

#include <X11/XKBlib.h>
#include <X11/Xutil.h>
#include <X11/keysym.h>

#include "xgfx/base/array.h"
#include "xgfx/base/utf8.h"
#include "xgfx/x11/connection.h"

/* The input method's program has ended, and taken its contexts with it. The next key opens another. */
static void forget_input_method(XIM method, XPointer user, __attribute__((unused)) XPointer nothing)
{
    (void)method;
    xgfx_display *display = (xgfx_display *)(void *)user;
    display->input_method = NULL;
    display->keyboard_ready = false;
    for (xgfx_window *window = display->windows; window; window = window->next)
        window->input_context = NULL;
}

/* The user's input method, or else the one in Xlib, which knows dead keys and Compose. */
static XIM open_in_locale(Display *x, const char *locale)
{
    if (!setlocale(LC_CTYPE, locale) || !XSupportsLocale())
        return NULL;
    XIM method = XSetLocaleModifiers("") ? XOpenIM(x, NULL, NULL, NULL) : NULL;
    return !method && XSetLocaleModifiers("@im=none") ? XOpenIM(x, NULL, NULL, NULL) : method;
}

/* Xlib takes an input method's language and Compose table from the process's locale, which is the program's business;
 * so it is changed only for this moment. Over ssh it is often missing or not UTF-8. */
static XIM open_input_method(Display *x)
{
    char *before = strdup(setlocale(LC_CTYPE, NULL));
    if (!before)
        return NULL;
    const char *wanted = setlocale(LC_CTYPE, "");
    const bool is_plain = !wanted || strcmp(wanted, "C") == 0 || strcmp(wanted, "POSIX") == 0;
    const char *const locales[] = {"", "C.UTF-8", "en_US.UTF-8", "C"};
    XIM method = NULL;
    for (size_t i = is_plain; i < XGFX_COUNT(locales) && !method; i++)
        method = open_in_locale(x, locales[i]);
    setlocale(LC_CTYPE, before);
    free(before);
    return method;
}

/* This takes several round trips, so it waits for the first key rather than slow the start. */
void xgfx_keyboard_prepare(xgfx_window *window)
{
    xgfx_display *display = window->display;
    if (!display->keyboard_ready) {
        display->keyboard_ready = true;
        display->detects_repeats = XkbSetDetectableAutoRepeat(display->x, True, NULL); /* on this connection alone */
        display->input_method = open_input_method(display->x);
        XIMCallback on_end = {(XPointer)display, forget_input_method};
        if (display->input_method)
            XSetIMValues(display->input_method, XNDestroyCallback, &on_end, NULL);
    }
    if (!display->input_method || window->input_context)
        return;
    window->input_context = XCreateIC(display->input_method, XNInputStyle, XIMPreeditNothing | XIMStatusNothing,
                                      XNClientWindow, window->id, XNFocusWindow, window->id, NULL);
    if (window->input_context)
        XSetICFocus(window->input_context);
}

void xgfx_keyboard_focus(xgfx_window *window, bool focused)
{
    if (focused && window->focused)
        return; /* a loss always counts: a drag may be going on without the focus */
    window->focused = focused;
    window->display->held_key = 0;
    if (window->input_context)
        (focused ? XSetICFocus : XUnsetICFocus)(window->input_context);
    xgfx_window_post(window, (xgfx_event){.type = focused ? XGFX_EVENT_FOCUS : XGFX_EVENT_BLUR});
}

/* The character of a symbol from Latin-1, the keypad or Unicode; 0 for any other. */
static uint32_t character_of(KeySym symbol)
{
    if (symbol >= XK_KP_Multiply && symbol <= XK_KP_9)
        return (uint32_t)(symbol - XK_KP_Space); /* these follow ASCII */
    if (symbol >= 0x1000100 && symbol <= 0x110ffff)
        return (uint32_t)(symbol - 0x1000000);
    return symbol >= ' ' && symbol <= 0xff ? (uint32_t)symbol : 0;
}

static uint32_t named_key(KeySym symbol)
{
    static const struct {
        KeySym symbols[2];
        xgfx_key key;
    } keys[] = {
        {{XK_Escape, XK_Cancel}, XGFX_KEY_ESCAPE},
        {{XK_Return, XK_KP_Enter}, XGFX_KEY_ENTER},
        {{XK_Tab, XK_ISO_Left_Tab}, XGFX_KEY_TAB},
        {{XK_BackSpace, XK_BackSpace}, XGFX_KEY_BACKSPACE},
        {{XK_Delete, XK_KP_Delete}, XGFX_KEY_DELETE},
        {{XK_Insert, XK_KP_Insert}, XGFX_KEY_INSERT},
        {{XK_Left, XK_KP_Left}, XGFX_KEY_LEFT},
        {{XK_Right, XK_KP_Right}, XGFX_KEY_RIGHT},
        {{XK_Up, XK_KP_Up}, XGFX_KEY_UP},
        {{XK_Down, XK_KP_Down}, XGFX_KEY_DOWN},
        {{XK_Home, XK_KP_Home}, XGFX_KEY_HOME},
        {{XK_End, XK_KP_End}, XGFX_KEY_END},
        {{XK_Prior, XK_KP_Prior}, XGFX_KEY_PAGE_UP},
        {{XK_Next, XK_KP_Next}, XGFX_KEY_PAGE_DOWN},
        {{XK_Menu, XK_Menu}, XGFX_KEY_MENU},
    };
    for (size_t i = 0; i < XGFX_COUNT(keys); i++)
        if (symbol == keys[i].symbols[0] || symbol == keys[i].symbols[1])
            return keys[i].key;
    return symbol >= XK_F1 && symbol <= XK_F35 ? XGFX_KEY_F1 + (uint32_t)(symbol - XK_F1) : 0;
}

static KeySym symbol_of(XKeyEvent *event)
{
    KeySym symbol = NoSymbol;
    char unused[8];
    XLookupString(event, unused, sizeof unused, &symbol, NULL);
    return symbol;
}

/* With a Cyrillic or Greek layout, a key is what it would be in the Latin layout beside it, so that Ctrl+C works. */
static uint32_t key_of(XKeyEvent event)
{
    event.state &= ~(unsigned)LockMask;
    KeySym symbol = symbol_of(&event), upper;
    if (named_key(symbol))
        return named_key(symbol);
    XConvertCase(symbol, &symbol, &upper);
    const bool is_foreign = symbol > 0xff && (symbol < 0xfd00 || symbol > 0xffff);
    for (unsigned group = 0; is_foreign && group < XkbNumKbdGroups; group++) {
        event.state = XkbBuildCoreState(0U, group);
        const KeySym latin = symbol_of(&event);
        if (latin > ' ' && latin < 0x7f)
            return (uint32_t)latin;
    }
    return character_of(symbol);
}

/* An input method may commit a whole sentence at once. The result is the caller's to free, and may be NULL. */
static char *text_of(const xgfx_window *window, XKeyEvent *event)
{
    int size = 64;
    for (char *text; (text = calloc((size_t)size + 1, 1)); free(text)) {
        Status status = XLookupNone;
        if (window->input_context)
            size = Xutf8LookupString(window->input_context, event, text, size, NULL, &status);
        else
            xgfx_utf8_encode(character_of(symbol_of(event)), text);
        if (status != XBufferOverflow)
            return text;
    }
    return NULL;
}

static void post_key(xgfx_window *window, XKeyEvent *event)
{
    xgfx_display *display = window->display;
    const bool pressed = event->type == KeyPress, held = event->keycode == display->held_key;
    if (pressed || held)
        display->held_key = pressed ? (KeyCode)event->keycode : 0;

    const xgfx_event_type type = pressed ? XGFX_EVENT_KEY_DOWN : XGFX_EVENT_KEY_UP;
    xgfx_event made = xgfx_input_event(window, type, event->time, event->x, event->y, event->state);
    const bool composed = event->keycode == 0; /* by the input method */
    made.key = composed ? 0 : key_of(*event);
    made.repeat = pressed && held && !composed;
    if (made.key)
        xgfx_window_post(window, made);

    const bool is_shortcut =
        !composed && made.modifiers & (XGFX_MODIFIER_CONTROL | XGFX_MODIFIER_ALT | XGFX_MODIFIER_SUPER);
    char *text = pressed && !is_shortcut ? text_of(window, event) : NULL;
    made.type = XGFX_EVENT_TEXT;
    made.text = text;
    if (text && (uint8_t)text[0] >= ' ' && text[0] != 0x7f)
        xgfx_window_post(window, made);
    free(text);
}

static void drop_release(xgfx_window *window)
{
    xgfx_loop_remove(window->display->loop, window->release_timer);
    window->release_timer = 0;
}

static void confirm_release(void *user)
{
    xgfx_window *window = user;
    drop_release(window);
    post_key(window, &window->release);
}

/* Without XKB, as for an untrusted client, a held key repeats as a release and a press at the same moment, which need
 * not arrive together. So there a release is held back for a little. */
void xgfx_keyboard_handle(xgfx_window *window, XKeyEvent *event)
{
    enum { SAME_MOMENT = 10 }; /* milliseconds */
    const xgfx_display *display = window->display;
    if (window->release_timer && event->type == KeyPress && event->keycode == window->release.keycode &&
        (uint32_t)(event->time - window->release.time) <= SAME_MOMENT)
        drop_release(window);
    else if (window->release_timer)
        confirm_release(window);

    if (event->type == KeyPress) { /* with no window manager there is no other word of the focus */
        xgfx_keyboard_focus(window, true);
    } else if (!display->detects_repeats && event->keycode == display->held_key) {
        window->release = *event;
        window->release_timer = xgfx_loop_after(display->loop, 0.1, confirm_release, window);
    }
    if (!window->release_timer)
        post_key(window, event);
}

void xgfx_keyboard_release(xgfx_window *window)
{
    drop_release(window);
    if (window->input_context)
        XDestroyIC(window->input_context);
}
