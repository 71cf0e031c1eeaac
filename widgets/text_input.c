/* A text field's keys, pointer and selections. */
#include <string.h>

#include "widgets/dialog.h"
#include "widgets/input.h"
#include "widgets/text_field.h"

enum command { CUT, COPY, PASTE, SELECT_ALL };

static const xgfx_menu_item commands[] = {
    {.label = "Cut", .id = CUT, .key = 'x', .modifiers = XGFX_MODIFIER_CONTROL},
    {.label = "Copy", .id = COPY, .key = 'c', .modifiers = XGFX_MODIFIER_CONTROL},
    {.label = "Paste", .id = PASTE, .key = 'v', .modifiers = XGFX_MODIFIER_CONTROL},
    {.label = "Select all", .id = SELECT_ALL, .key = 'a', .modifiers = XGFX_MODIFIER_CONTROL},
    {0},
};

static void offer_selection(xgfx_widget *widget, xgfx_selection selection)
{
    xgfx_editor *editor = &((struct text_field *)widget->state)->editor;
    const size_t start = xgfx_editor_start(editor), end = xgfx_editor_end(editor);
    if (start == end)
        return;
    const char after = editor->text[end];
    editor->text[end] = '\0';
    xgfx_ui_offer(widget->ui, selection, editor->text + start);
    editor->text[end] = after;
}

static void edited(xgfx_widget *widget)
{
    xgfx_text_field_show(widget);
    if (((struct text_field *)widget->state)->live)
        xgfx_widget_change(widget, 0, XGFX_CHANGE_LIVE);
}

static void insert(xgfx_widget *widget, const char *text)
{
    xgfx_editor_insert(&((struct text_field *)widget->state)->editor, text);
    edited(widget);
}

static void run_command(const xgfx_menu_item *item, void *user)
{
    xgfx_widget *widget = user;
    struct text_field *field = widget->state;
    if (item->id == PASTE) {
        xgfx_ui_paste(widget->ui, XGFX_SELECTION_CLIPBOARD);
    } else if (item->id == SELECT_ALL) {
        xgfx_editor_select_all(&field->editor);
        offer_selection(widget, XGFX_SELECTION_PRIMARY);
        xgfx_text_field_show(widget);
    } else {
        offer_selection(widget, XGFX_SELECTION_CLIPBOARD);
        if (item->id == CUT)
            insert(widget, "");
    }
}

/* Ends the typing by keeping it or taking it back. False if there was none. */
static bool settle(xgfx_widget *widget, xgfx_change change)
{
    struct text_field *field = widget->state;
    if (strcmp(field->editor.text, field->settled) == 0)
        return false;
    if (change == XGFX_CHANGE_DONE) {
        stpcpy(field->settled, field->editor.text);
    } else {
        stpcpy(field->editor.text, field->settled);
        xgfx_editor_select_all(&field->editor);
        xgfx_text_field_show(widget);
    }
    if (change == XGFX_CHANGE_DONE || field->live)
        xgfx_widget_change(widget, 0, change);
    return true;
}

static const xgfx_menu_item *find_command(const xgfx_event *event)
{
    if (event->key == XGFX_KEY_INSERT && event->modifiers)
        return &commands[event->modifiers & XGFX_MODIFIER_SHIFT ? PASTE : COPY];
    if (event->key == XGFX_KEY_DELETE && event->modifiers == XGFX_MODIFIER_SHIFT)
        return &commands[CUT];
    const xgfx_menu_item *item = commands;
    while (item->label && (item->key != event->key || item->modifiers != event->modifiers))
        item++;
    return item->label ? item : NULL;
}

static bool handle_key(xgfx_widget *widget, const xgfx_event *event)
{
    struct text_field *field = widget->state;
    const xgfx_menu_item *command = find_command(event);
    const size_t length = strlen(field->editor.text);
    if (command) {
        run_command(command, widget);
    } else if (event->key == XGFX_KEY_ENTER) {
        if (!field->embedded)
            settle(widget, XGFX_CHANGE_DONE);
        return !field->embedded && !xgfx_is_in_dialog(widget); /* there it also presses the main button */
    } else if (event->key == XGFX_KEY_ESCAPE) {
        return !field->embedded && !xgfx_is_in_dialog(widget) && settle(widget, XGFX_CHANGE_CANCEL);
    } else if (event->key == 'z' && event->modifiers == XGFX_MODIFIER_CONTROL) {
        return settle(widget, XGFX_CHANGE_CANCEL);
    } else if (xgfx_editor_key(&field->editor, event->key, event->modifiers)) {
        offer_selection(widget, XGFX_SELECTION_PRIMARY);
        xgfx_text_field_show(widget);
        if (strlen(field->editor.text) != length)
            edited(widget);
    } else {
        return xgfx_plain_key(event) && event->key < XGFX_KEY_ESCAPE; /* its TEXT follows */
    }
    return true;
}

static bool handle_press(xgfx_widget *widget, const xgfx_event *event)
{
    xgfx_editor *editor = &((struct text_field *)widget->state)->editor;
    if (event->button == XGFX_BUTTON_RIGHT || event->x < xgfx_widget_field(widget).x)
        return false;
    editor->caret = xgfx_text_field_position(widget, event->x);
    if (!(event->modifiers & XGFX_MODIFIER_SHIFT) || event->button == XGFX_BUTTON_MIDDLE)
        editor->anchor = editor->caret;
    if (event->button == XGFX_BUTTON_MIDDLE)
        xgfx_ui_paste(widget->ui, XGFX_SELECTION_PRIMARY);
    else if (event->clicks == 2)
        xgfx_editor_select_word(editor, editor->caret);
    else if (event->clicks > 2)
        xgfx_editor_select_all(editor);
    xgfx_text_field_show(widget);
    return event->button == XGFX_BUTTON_LEFT;
}

static bool handle_editing(xgfx_widget *widget, const xgfx_event *event)
{
    struct text_field *field = widget->state;
    const xgfx_look look = xgfx_widget_look(widget);
    switch (event->type) {
    case XGFX_EVENT_PRESS:
        return handle_press(widget, event);
    case XGFX_EVENT_MOTION:
        if (look.pressed && widget->ui->dispatcher.press.clicks == 1) {
            field->editor.caret = xgfx_text_field_position(widget, event->x);
            xgfx_text_field_show(widget);
        }
        return look.pressed;
    case XGFX_EVENT_RELEASE:
        if (look.pressed)
            offer_selection(widget, XGFX_SELECTION_PRIMARY);
        return look.pressed;
    case XGFX_EVENT_KEY_DOWN:
        return look.focused && handle_key(widget, event);
    case XGFX_EVENT_TEXT:
    case XGFX_EVENT_PASTE:
        if (look.focused && event->text)
            insert(widget, event->text);
        return look.focused;
    case XGFX_EVENT_FOCUS:
        if (look.ringed)
            xgfx_editor_select_all(&field->editor);
        else if (look.hovered) /* so that the text does not scroll away under the click */
            field->editor.caret = field->editor.anchor = xgfx_text_field_position(widget, event->x);
        xgfx_text_field_show(widget);
        return true;
    case XGFX_EVENT_BLUR:
        xgfx_text_field_show(widget);
        if (field->embedded)
            xgfx_widget_change(widget, 0, XGFX_CHANGE_DONE);
        else
            settle(widget, XGFX_CHANGE_DONE);
        return true;
    default:
        return false;
    }
}

bool xgfx_text_field_handle(xgfx_widget *widget, const xgfx_event *event)
{
    const bool on_label = event->type == XGFX_EVENT_PRESS && event->x < xgfx_widget_field(widget).x;
    return handle_editing(widget, event) ||
           (!on_label && xgfx_widget_look(widget).focused &&
            xgfx_offer_context_menu(widget, event,
                                    &(xgfx_menu_desc){.items = commands, .on_choose = run_command, .user = widget}));
}
