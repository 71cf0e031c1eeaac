/* Menus and dialogs. They are drawn inside the window, over the other widgets, and take no X grab. */
#ifndef XGFX_WIDGETS_MENU_H
#define XGFX_WIDGETS_MENU_H

#include "widgets/widget.h"

/* A menu is an array of these that ends with a zero row. */
typedef struct xgfx_menu_item {
    const char *label; /* "-" is a separator */
    int id;            /* yours */
    uint32_t key;      /* the accelerator, or 0 */
    uint32_t modifiers;
    bool checked, disabled;
    const struct xgfx_menu_item *submenu;
    XGFX_ROOM(2);
} xgfx_menu_item;

typedef struct xgfx_menu_desc {
    const xgfx_menu_item *items;                               /* borrowed */
    void (*on_choose)(const xgfx_menu_item *item, void *user); /* the menu has closed by then */
    void (*on_open)(void *user); /* before items are shown or an accelerator is looked up: the moment to tick them */
    void *user;
    XGFX_ROOM(4);
} xgfx_menu_desc;

/* Each item is a title with a submenu. F10, or Alt and its first letter, opens one. Accelerators work wherever the
 * focus is, unless the widget there uses the key. */
XGFX_API xgfx_widget *xgfx_menu_bar_create(xgfx_widget *parent, const xgfx_menu_desc *desc);

/* Call it before freeing or rewriting the earlier items; it closes their menu. */
XGFX_API void xgfx_menu_bar_set_items(xgfx_widget *bar, const xgfx_menu_item *items);

/* Opens a context menu at that pixel of the window. It closes if `owner` is hidden or destroyed. */
XGFX_API void xgfx_menu_open(xgfx_widget *owner, int x, int y, const xgfx_menu_desc *desc);

/* Writes "Ctrl+Shift+Z" and returns `text`. */
enum { XGFX_KEY_NAME_SIZE = 48 };
XGFX_API char *xgfx_key_name(char text[XGFX_KEY_NAME_SIZE], uint32_t key, uint32_t modifiers);

typedef struct xgfx_dialog_desc {
    const char *title;
    const char *text;
    const char *buttons; /* "Cancel|Replace"; the last is the one for Enter. NULL for "OK" */
    float width;         /* 0 for 400 */

    /* Gets the position of the button, or -1 for Esc. The dialog's widgets can still be read. */
    void (*on_close)(int button, void *user);
    void *user;
    XGFX_ROOM(4);
} xgfx_dialog_desc;

/* A modal dialog. Widgets created in it stand below the text, and scroll if they must. Destroying it closes it. */
XGFX_API xgfx_widget *xgfx_dialog_open(xgfx_ui *ui, const xgfx_dialog_desc *desc);

typedef struct xgfx_file_dialog_desc {
    const char *title;
    bool save;              /* it takes a new name, and asks before choosing a file that exists */
    const char *path;       /* the folder or the file to begin with; NULL for the current folder */
    const char *extensions; /* "png|ppm": the files to list. A name to save that has no extension gets the first */
    void (*on_choose)(const char *path, void *user); /* not called if the user cancels */
    void *user;
    XGFX_ROOM(4);
} xgfx_file_dialog_desc;

XGFX_API xgfx_widget *xgfx_file_dialog_open(xgfx_ui *ui, const xgfx_file_dialog_desc *desc);

#endif
