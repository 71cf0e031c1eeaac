/* Keys as menus write them. */
#include <stdio.h>

#include "widgets/menu.h"
#include "xgfx/base/array.h"
#include "xgfx/base/utf8.h"

enum { BARE_NAME_SIZE = 16 };

/* Without modifiers. It may be written into `buffer`. */
static const char *bare_name(char buffer[BARE_NAME_SIZE], uint32_t key)
{
    static const char *const names[] = {"Esc", "Enter", "Tab",  "Backspace", "Delete",  "Insert",    "Left", "Right",
                                        "Up",  "Down",  "Home", "End",       "Page Up", "Page Down", "Menu"};
    if (key == ' ')
        return "Space";
    if (key >= XGFX_KEY_ESCAPE && key < XGFX_KEY_F1)
        return key - XGFX_KEY_ESCAPE < XGFX_COUNT(names) ? names[key - XGFX_KEY_ESCAPE] : "";
    if (key >= XGFX_KEY_F1)
        snprintf(buffer, BARE_NAME_SIZE, "F%u", key - XGFX_KEY_F1 + 1);
    else
        buffer[xgfx_utf8_encode(key >= 'a' && key <= 'z' ? key - 'a' + 'A' : key, buffer)] = '\0';
    return buffer;
}

char *xgfx_key_name(char text[XGFX_KEY_NAME_SIZE], uint32_t key, uint32_t modifiers)
{
    char buffer[BARE_NAME_SIZE];
    snprintf(text, XGFX_KEY_NAME_SIZE, "%s%s%s%s%s", modifiers & XGFX_MODIFIER_CONTROL ? "Ctrl+" : "",
             modifiers & XGFX_MODIFIER_ALT ? "Alt+" : "", modifiers & XGFX_MODIFIER_SUPER ? "Super+" : "",
             modifiers & XGFX_MODIFIER_SHIFT ? "Shift+" : "", bare_name(buffer, key));
    return text;
}
