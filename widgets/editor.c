#include "widgets/editor.h"

#include <string.h>

#include "xgfx/base/utf8.h"

static bool is_in_word(char byte)
{
    return byte && !strchr(" !\"#$%&'()*+,-./:;<=>?@[\\]^`{|}~", byte);
}

/* Inside a character, or before a combining accent (U+0300 to U+036F), which belongs to the letter before it. */
static bool continues(const char *text)
{
    uint32_t character;
    xgfx_utf8_decode(text, &character);
    return ((uint8_t)*text & 0xc0) == 0x80 || (character >= 0x300 && character < 0x370);
}

static size_t skip(const char *text, size_t at, bool forwards, bool words)
{
    while (forwards ? text[at] && is_in_word(text[at]) == words : at > 0 && is_in_word(text[at - 1]) == words)
        at = forwards ? at + 1 : at - 1;
    return at;
}

size_t xgfx_editor_step(const xgfx_editor *editor, size_t from, bool forwards, bool by_word)
{
    const char *text = editor->text;
    if (by_word)
        return skip(text, skip(text, from, forwards, false), forwards, true);
    while (forwards ? text[from] != '\0' : from > 0) {
        from = forwards ? from + 1 : from - 1;
        if (!continues(text + from))
            break;
    }
    return from;
}

void xgfx_editor_select_all(xgfx_editor *editor)
{
    editor->anchor = 0;
    editor->caret = strlen(editor->text);
}

void xgfx_editor_select_word(xgfx_editor *editor, size_t at)
{
    editor->anchor = skip(editor->text, at, false, true);
    editor->caret = skip(editor->text, at, true, true);
}

void xgfx_editor_insert(xgfx_editor *editor, const char *text)
{
    /* What follows the selection waits at the far end of the buffer while the gap fills. */
    const size_t tail = strlen(editor->text + xgfx_editor_end(editor)), room = editor->limit - tail;
    size_t at = xgfx_editor_start(editor);
    memmove(editor->text + room, editor->text + xgfx_editor_end(editor), tail);
    while (*text) {
        const size_t breaks = strspn(text, "\r\n\t");
        uint32_t character = ' ';
        text += breaks ? breaks : xgfx_utf8_decode(text, &character);
        char bytes[XGFX_UTF8_LONGEST];
        const size_t length = xgfx_utf8_encode(character, bytes);
        if ((breaks && !*text) || at + length > room)
            break;
        if (xgfx_is_control(character))
            continue;
        memcpy(editor->text + at, bytes, length);
        at += length;
    }
    memmove(editor->text + at, editor->text + room, tail);
    editor->text[at + tail] = '\0';
    editor->caret = editor->anchor = at;
}

bool xgfx_editor_key(xgfx_editor *editor, uint32_t key, uint32_t modifiers)
{
    const bool extend = modifiers & XGFX_MODIFIER_SHIFT, by_word = modifiers & XGFX_MODIFIER_CONTROL;
    const bool selected = editor->caret != editor->anchor, forwards = key == XGFX_KEY_RIGHT || key == XGFX_KEY_DELETE;
    if (key == XGFX_KEY_BACKSPACE || key == XGFX_KEY_DELETE) {
        if (!selected)
            editor->caret = xgfx_editor_step(editor, editor->caret, forwards, by_word);
        xgfx_editor_insert(editor, "");
        return true;
    }
    if (key == XGFX_KEY_HOME || key == XGFX_KEY_END)
        editor->caret = key == XGFX_KEY_HOME ? 0 : strlen(editor->text);
    else if (key != XGFX_KEY_LEFT && key != XGFX_KEY_RIGHT)
        return false;
    else if (selected && !extend)
        editor->caret = forwards ? xgfx_editor_end(editor) : xgfx_editor_start(editor);
    else
        editor->caret = xgfx_editor_step(editor, editor->caret, forwards, by_word);
    if (!extend)
        editor->anchor = editor->caret;
    return true;
}
