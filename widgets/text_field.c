/* A text field's place and drawing. The model is in editor.c, and the input in text_input.c. */
#include "widgets/text_field.h"

#include <stdlib.h>
#include <string.h>

enum { DEFAULT_LIMIT = 4095, LARGEST_LIMIT = 16 << 20, EMBEDDED_LIMIT = 63, BROWSE_WIDTH = 28 };

/* ---- Place ---- */

static xgfx_rect box_of(const xgfx_widget *widget)
{
    xgfx_rect box = xgfx_widget_field(widget);
    if (widget->node.first)
        xgfx_cut_right(&box, xgfx_widget_pixels(widget, BROWSE_WIDTH + XGFX_GAP));
    return box;
}

static xgfx_rect text_area(const xgfx_widget *widget)
{
    const struct text_field *field = widget->state;
    return xgfx_rect_inset(box_of(widget), xgfx_widget_pixels(widget, field->embedded ? XGFX_GAP : XGFX_TEXT_INSET), 0);
}

static int width_before(const xgfx_widget *widget, size_t position)
{
    const struct text_field *field = widget->state;
    return xgfx_font_text_width(widget->ui->font, field->editor.text, position, (xgfx_text_style){0});
}

size_t xgfx_text_field_position(const xgfx_widget *widget, int x)
{
    const struct text_field *field = widget->state;
    const int wanted = x - text_area(widget).x + field->offset;
    size_t low = 0, high = strlen(field->editor.text);
    while (xgfx_editor_step(&field->editor, low, true, false) < high) { /* bisect, down to one character */
        size_t middle = xgfx_editor_step(&field->editor, (low + high) / 2, true, false);
        middle = middle < high ? middle : xgfx_editor_step(&field->editor, high, false, false);
        *(width_before(widget, middle) <= wanted ? &low : &high) = middle;
    }
    return 2 * wanted < width_before(widget, low) + width_before(widget, high) ? low : high;
}

/* Without the focus it shows the start of the text, or the end if that is a file's name. */
static void scroll_to_caret(xgfx_widget *widget)
{
    struct text_field *field = widget->state;
    const int room = text_area(widget).width - xgfx_widget_pixels(widget, 1);
    const int caret = width_before(widget, field->editor.caret), most = width_before(widget, SIZE_MAX) - room;
    const int at_rest = field->browse ? most : 0;
    const int wanted = xgfx_widget_look(widget).focused ? xgfx_clamp_int(field->offset, caret - room, caret) : at_rest;
    const int offset = xgfx_clamp_int(wanted, 0, most);
    if (offset != field->offset)
        xgfx_widget_damage(widget, box_of(widget));
    field->offset = offset;
}

void xgfx_text_field_show(xgfx_widget *widget)
{
    scroll_to_caret(widget);
    xgfx_widget_damage(widget, box_of(widget));
}

static void arrange(xgfx_widget *widget)
{
    xgfx_rect area = widget->node.area;
    if (widget->node.first)
        xgfx_widget_place(xgfx_widget_first(widget), xgfx_cut_right(&area, xgfx_widget_pixels(widget, BROWSE_WIDTH)));
    scroll_to_caret(widget);
}

/* ---- Drawing ---- */

static void draw(xgfx_widget *widget, const xgfx_painter *painter)
{
    const struct text_field *field = widget->state;
    const xgfx_editor *editor = &field->editor;
    const xgfx_look look = xgfx_widget_look(widget);
    const xgfx_rect box = box_of(widget), area = text_area(widget);
    const xgfx_painter inside = xgfx_painter_within(painter, area);
    const int thin = xgfx_widget_pixels(widget, 1);
    xgfx_rect line = xgfx_rect_centered(area, area.width, xgfx_font_line_height(look.font, (xgfx_text_style){0}));
    line.x -= field->offset;
    if (look.focused) {
        const int start = width_before(widget, xgfx_editor_start(editor)),
                  end = width_before(widget, xgfx_editor_end(editor));
        xgfx_style_box(widget, painter, box, look.theme->panel);
        xgfx_paint_outline(painter, box, XGFX_RADIUS * look.scale, 1.5F * look.scale, look.theme->accent);
        xgfx_paint_rect(&inside, (xgfx_rect){line.x + start, line.y, end - start, line.height}, 0,
                        look.theme->selection);
    } else {
        xgfx_style_field(widget, painter, box);
    }
    if (!*editor->text)
        xgfx_style_text(widget, &inside, xgfx_rect_inset(area, look.focused ? 2 * thin : 0, 0), field->placeholder,
                        look.theme->muted);
    const int width = look.focused || field->offset ? width_before(widget, SIZE_MAX) : area.width;
    xgfx_style_text(widget, &inside, (xgfx_rect){line.x, area.y, width, area.height}, editor->text, look.theme->text);
    if (look.focused && editor->caret == editor->anchor)
        xgfx_paint_rect(
            &inside,
            (xgfx_rect){line.x + width_before(widget, editor->caret), line.y + thin, thin, line.height - 2 * thin}, 0,
            look.theme->text);
}

/* ---- Life ---- */

static void release(xgfx_widget *widget)
{
    struct text_field *field = widget->state;
    free(field->editor.text);
    free(field->settled);
    free(field->placeholder);
}

static const xgfx_widget_kind text_field_kind = {
    .name = "text field",
    .state_size = sizeof(struct text_field),
    .focusable = true,
    .labelled = true,
    .arrange = arrange,
    .draw = draw,
    .input = xgfx_text_field_handle,
    .release = release,
};

static void browse(xgfx_widget *button, xgfx_change change, void *user)
{
    (void)button;
    xgfx_widget *widget = user;
    ((struct text_field *)widget->state)->browse(widget, change, widget->user);
}

xgfx_widget *xgfx_text_field_create(xgfx_widget *parent, const char *label, const xgfx_text_field_desc *desc)
{
    const xgfx_text_field_desc given = desc ? *desc : (xgfx_text_field_desc){0};
    xgfx_widget *widget = xgfx_widget_create(parent, &text_field_kind, label);
    if (!widget)
        return NULL;
    struct text_field *field = widget->state;
    const size_t wanted = given.limit ? given.limit : DEFAULT_LIMIT;
    const size_t limit = wanted < LARGEST_LIMIT ? wanted : LARGEST_LIMIT;
    *field = (struct text_field){.editor = {.text = calloc(limit + 1, 1), .limit = limit},
                                 .settled = calloc(limit + 1, 1),
                                 .live = given.live,
                                 .browse = given.browse};
    xgfx_replace_text(&field->placeholder, given.placeholder);
    widget->cursor = XGFX_CURSOR_TEXT;
    if (given.browse)
        xgfx_widget_listen(xgfx_button_create(widget, "…", false), browse, widget);
    return xgfx_widget_finish(widget, field->editor.text && field->settled);
}

xgfx_widget *xgfx_text_field_embed(xgfx_widget *parent, const char *text)
{
    xgfx_widget *widget = xgfx_text_field_create(parent, NULL, &(xgfx_text_field_desc){.limit = EMBEDDED_LIMIT});
    if (!widget)
        return NULL;
    struct text_field *field = widget->state;
    field->embedded = true;
    xgfx_text_field_set(widget, text);
    xgfx_widget_focus(widget);
    xgfx_editor_select_all(&field->editor);
    return widget;
}

const char *xgfx_text_field_get(const xgfx_widget *field)
{
    const struct text_field *state = xgfx_widget_state(field, &text_field_kind);
    return state ? state->editor.text : "";
}

void xgfx_text_field_replace(xgfx_widget *widget, const char *text)
{
    struct text_field *field = widget->state;
    xgfx_editor_select_all(&field->editor);
    xgfx_editor_insert(&field->editor, text);
    stpcpy(field->settled, field->editor.text);
    xgfx_text_field_show(widget);
}

void xgfx_text_field_set(xgfx_widget *field, const char *text)
{
    struct text_field *state = xgfx_widget_state(field, &text_field_kind);
    if (state && text && strcmp(text, state->settled) != 0 && strcmp(text, state->editor.text) != 0)
        xgfx_text_field_replace(field, text);
}
