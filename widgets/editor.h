/* The model of a text field: one line of valid UTF-8, a caret and a selection. Positions are in bytes, and always
 * between characters. */
#ifndef XGFX_WIDGETS_EDITOR_H
#define XGFX_WIDGETS_EDITOR_H

#include "xgfx/event/event.h"

typedef struct xgfx_editor {
    char *text; /* with room for `limit` bytes and a NUL */
    size_t limit;
    size_t caret, anchor; /* the selection lies between them */
} xgfx_editor;

static inline size_t xgfx_editor_start(const xgfx_editor *editor)
{
    return editor->caret < editor->anchor ? editor->caret : editor->anchor;
}

static inline size_t xgfx_editor_end(const xgfx_editor *editor)
{
    return editor->caret < editor->anchor ? editor->anchor : editor->caret;
}

/* The position one character, or one word, further on or back. */
size_t xgfx_editor_step(const xgfx_editor *editor, size_t from, bool forwards, bool by_word);
void xgfx_editor_select_all(xgfx_editor *editor);
void xgfx_editor_select_word(xgfx_editor *editor, size_t at);

/* Replaces the selection by as much of the text as fits. Line breaks and tabs inside it become blanks, other control
 * characters are dropped, and what is not UTF-8 becomes U+FFFD. */
void xgfx_editor_insert(xgfx_editor *editor, const char *text);

/* Does what a key for moving, selecting or deleting asks. False for any other key. */
bool xgfx_editor_key(xgfx_editor *editor, uint32_t key, uint32_t modifiers);

#endif
