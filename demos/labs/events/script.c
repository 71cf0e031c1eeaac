/* A script is words between blanks: move:X,Y  press:BUTTON  release:BUTTON  wheel:NOTCHES  key:Ctrl+A  text:CODE
 * blur  wait. Buttons are 1, 2 and 3 from the left. Each takes a hundredth of a second, and a wait takes one. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "demos/labs/events/events.h"
#include "widgets/menu.h"
#include "xgfx/base/ascii.h"
#include "xgfx/base/utf8.h"

enum { FARTHEST = 10000, HOVER_SPACING = 40, DRAG_SPACING = 10 };

/* As in menus, but as one word. */
static char *key_word(char text[XGFX_KEY_NAME_SIZE], uint32_t key, uint32_t modifiers)
{
    char *blank = strchr(xgfx_key_name(text, key, modifiers), ' ');
    if (blank)
        *blank = '-';
    return text;
}

/* ---- Reading ---- */

static bool read_key(const char *word, xgfx_event *event)
{
    static const uint32_t modifiers[] = {XGFX_MODIFIER_CONTROL, XGFX_MODIFIER_ALT, XGFX_MODIFIER_SUPER,
                                         XGFX_MODIFIER_SHIFT, 0};
    char name[XGFX_KEY_NAME_SIZE];
    for (const uint32_t *modifier = modifiers; *modifier; modifier++) {
        const char *rest = xgfx_after_prefix(word, xgfx_key_name(name, 0, *modifier));
        if (rest) {
            event->modifiers |= *modifier;
            word = rest;
        }
    }
    if (*word && !word[xgfx_utf8_decode(word, &event->key)]) {
        event->key += event->key >= 'A' && event->key <= 'Z' ? 'a' - 'A' : 0;
        return true;
    }
    for (event->key = XGFX_KEY_ESCAPE; event->key <= XGFX_KEY_F(12); event->key++)
        if (*word && xgfx_same_ignoring_case(word, key_word(name, event->key, 0)))
            return true;
    event->key = ' ';
    return xgfx_same_ignoring_case(word, "space");
}

/* Reads a whole number that `end` follows, and steps over both. */
static bool read_number(const char **text, char end, long low, long high, int *number)
{
    char *rest;
    const long value = strtol(*text, &rest, 10);
    if (rest == *text || *rest != end || value < low || value > high)
        return false;
    *text = rest + 1;
    *number = (int)value;
    return true;
}

static bool read_word(struct script_reader *reader, const char *name, const char *value)
{
    xgfx_event *event = &reader->event;
    int number = 0;
    if (strcmp(name, "move") == 0) {
        event->type = XGFX_EVENT_MOTION;
        return read_number(&value, ',', -FARTHEST, FARTHEST, &event->x) &&
               read_number(&value, 0, -FARTHEST, FARTHEST, &event->y);
    }
    if ((strcmp(name, "press") == 0 || strcmp(name, "release") == 0) && read_number(&value, 0, 1, 3, &number)) {
        event->type = *name == 'p' ? XGFX_EVENT_PRESS : XGFX_EVENT_RELEASE;
        event->button = (xgfx_button)(1 << (number - 1));
        event->buttons = *name == 'p' ? event->buttons | event->button : event->buttons & ~(uint32_t)event->button;
        return true;
    }
    if (strcmp(name, "text") == 0 && read_number(&value, 0, ' ', 0x10ffff, &number)) {
        reader->text[xgfx_utf8_encode((uint32_t)number, reader->text)] = '\0';
        event->type = XGFX_EVENT_TEXT;
        event->text = reader->text;
        return true;
    }
    if (strcmp(name, "wheel") == 0) {
        event->type = XGFX_EVENT_WHEEL;
        return read_number(&value, 0, -FARTHEST, FARTHEST, &event->wheel_y);
    }
    if (strcmp(name, "key") == 0) {
        event->type = XGFX_EVENT_KEY_DOWN;
        return read_key(value, event);
    }
    event->type = XGFX_EVENT_BLUR;
    event->buttons = 0;
    return strcmp(name, "blur") == 0 && !*value;
}

bool script_read(struct script_reader *reader)
{
    const xgfx_event before = reader->event;
    reader->event = (xgfx_event){.time = before.time + 0.01, .x = before.x, .y = before.y, .buttons = before.buttons};
    for (;;) {
        char word[WORDS_SIZE];
        reader->at += strspn(reader->at, " ");
        const size_t length = strcspn(reader->at, " ");
        if (length == 0 || length >= sizeof word)
            return false;
        snprintf(word, sizeof word, "%.*s", (int)length, reader->at);
        char *value = word + strcspn(word, ":");
        if (*value)
            *value++ = '\0';
        const bool waiting = strcmp(word, "wait") == 0 && !*value;
        if (!waiting && !read_word(reader, word, value))
            return false;
        reader->at += length;
        if (!waiting)
            return true;
        reader->event.time += 1;
    }
}

bool script_check(const char *script, xgfx_error *error)
{
    struct script_reader reader = {.at = script};
    while (script_read(&reader))
        continue;
    return !*reader.at ||
           XGFX_FAIL(error, XGFX_ERROR_USAGE,
                     "'%.*s' is none of move:X,Y, press:1, release:1, wheel:1, key:Tab, text:97, blur and wait",
                     (int)strcspn(reader.at, " "), reader.at);
}

/* ---- Recording ---- */

/* Forgets the oldest words, up to a move, so that what stays knows where the pointer is. */
static void append(char script[SCRIPT_SIZE], const char *word)
{
    while (strlen(script) + strlen(word) + 2 > SCRIPT_SIZE) {
        const char *move = strstr(script, " move:"), *blank = move ? move : strchr(script, ' ');
        const char *rest = blank ? blank + 1 : "";
        memmove(script, rest, strlen(rest) + 1);
    }
    const size_t length = strlen(script);
    snprintf(script + length, SCRIPT_SIZE - length, "%s%s", length ? " " : "", word);
}

/* A pointer reports a hundred times a second. To keep the log readable, a last move that has not come far from the one
 * before it makes way for the new one. */
static void record_move(char script[SCRIPT_SIZE], const xgfx_event *event)
{
    struct script_reader reader = {.at = script};
    xgfx_event last = {0}, before = {0};
    const char *last_start = script;
    for (const char *start = reader.at; script_read(&reader); start = reader.at) {
        before = last;
        last = reader.event;
        last_start = start;
    }
    if (last.type && last.x == event->x && last.y == event->y)
        return;
    const int distance = abs(last.x - before.x) + abs(last.y - before.y);
    if (!*reader.at && last.type == XGFX_EVENT_MOTION && distance < (last.buttons ? DRAG_SPACING : HOVER_SPACING))
        script[last_start - script] = '\0';
    char word[WORDS_SIZE];
    snprintf(word, sizeof word, "move:%d,%d", event->x, event->y);
    append(script, word);
}

/* An input method may send several characters at once. */
static void record_text(char script[SCRIPT_SIZE], const char *text)
{
    while (*text) {
        uint32_t character;
        char word[WORDS_SIZE];
        text += xgfx_utf8_decode(text, &character);
        snprintf(word, sizeof word, "text:%u", character);
        if (character >= ' ')
            append(script, word);
    }
}

bool script_record(char script[SCRIPT_SIZE], const xgfx_event *event)
{
    char word[2 * WORDS_SIZE], name[XGFX_KEY_NAME_SIZE];
    const int button = event->button == XGFX_BUTTON_RIGHT ? 3 : (int)event->button;
    const bool first_press = event->type == XGFX_EVENT_PRESS && event->clicks == 1 && event->buttons == event->button;
    if (event->type == XGFX_EVENT_MOTION || first_press)
        record_move(script, event);
    if (first_press) /* or the replay would take it for a double click */
        append(script, "wait");
    if (event->type == XGFX_EVENT_TEXT)
        record_text(script, event->text);
    if (event->type & (XGFX_EVENT_PRESS | XGFX_EVENT_RELEASE))
        snprintf(word, sizeof word, "%s:%d", event->type == XGFX_EVENT_PRESS ? "press" : "release", button);
    else if (event->type == XGFX_EVENT_WHEEL)
        snprintf(word, sizeof word, "wheel:%d", event->wheel_y);
    else if (event->type == XGFX_EVENT_KEY_DOWN && event->key >= ' ' && event->key <= XGFX_KEY_F(12))
        snprintf(word, sizeof word, "key:%s", key_word(name, event->key, event->modifiers));
    else
        return event->type & (XGFX_EVENT_MOTION | XGFX_EVENT_TEXT);
    append(script, word);
    return true;
}
