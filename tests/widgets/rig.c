#include "tests/widgets/rig.h"

#include <string.h>

#include "xgfx/base/utf8.h"

struct rig rig;

static void note_stray(const xgfx_event *event, void *user)
{
    (void)user;
    rig.stray_key = event->key;
}

int rig_start(void **state)
{
    (void)state;
    rig = (struct rig){.loop = xgfx_loop_create(NULL)};
    rig.ui = xgfx_ui_create(rig.loop, &(xgfx_ui_desc){.width = 300, .height = 300, .on_event = note_stray}, NULL);
    rig.root = xgfx_ui_root(rig.ui);
    return !rig.root;
}

int rig_stop(void **state)
{
    (void)state;
    xgfx_ui_destroy(rig.ui);
    xgfx_loop_destroy(rig.loop);
    return 0;
}

void note_change(xgfx_widget *widget, xgfx_change change, void *user)
{
    (void)widget;
    (void)user;
    strncat(rig.changes, &"LDCR"[change], 1);
}

xgfx_widget *watch(xgfx_widget *widget)
{
    assert_non_null(widget);
    xgfx_widget_listen(widget, note_change, NULL);
    settle();
    return widget;
}

void check_repaint(xgfx_ui *ui)
{
    const xgfx_image *image = xgfx_ui_update(ui);
    xgfx_image patched = new_image(image->width, image->height);
    xgfx_image_copy(&patched, 0, 0, image);
    xgfx_image_fill(image, 0xffff00ff);
    xgfx_widget_repaint(ui->top);
    ui->layout_due = true;
    xgfx_ui_update(ui);
    int stale = image->width * image->height - 1;
    while (stale >= 0 && patched.pixels[stale] == image->pixels[stale])
        stale--;
    xgfx_image_release(&patched);
    const int x = stale % image->width, y = stale / image->width;
    if (stale >= 0)
        fail_msg("pixel (%d, %d), in a %s, was left stale", x, y,
                 xgfx_widget_of(xgfx_node_at(&ui->top->node, x, y))->kind->name);
}

void settle(void)
{
    xgfx_loop_step(rig.loop, 0);
    check_repaint(rig.ui);
}

int damaged_pixels(void)
{
    xgfx_ui_lay_out(rig.ui);
    int sum = 0;
    for (int i = 0; i < rig.ui->damage.count; i++)
        sum += rig.ui->damage.rects[i].width * rig.ui->damage.rects[i].height;
    return sum;
}

xgfx_pixel pixel_at(int x, int y)
{
    return xgfx_image_row(xgfx_ui_update(rig.ui), y)[x];
}

xgfx_widget *top_pane(void)
{
    const xgfx_node *layer = rig.ui->top->node.last;
    return layer->previous ? xgfx_widget_of(layer->last) : NULL;
}

void send_event(xgfx_event event)
{
    event.time = rig.pointer.time += 0.01;
    event.x = rig.pointer.x;
    event.y = rig.pointer.y;
    event.buttons = rig.pointer.buttons;
    event.modifiers |= rig.pointer.modifiers;
    xgfx_ui_send(rig.ui, &event);
    settle();
}

void move_to(int x, int y)
{
    rig.pointer.x = x;
    rig.pointer.y = y;
    send_event((xgfx_event){.type = XGFX_EVENT_MOTION});
}

void press(xgfx_button button)
{
    rig.pointer.buttons |= button;
    send_event((xgfx_event){.type = XGFX_EVENT_PRESS, .button = button});
}

void release(xgfx_button button)
{
    rig.pointer.buttons &= ~(uint32_t)button;
    send_event((xgfx_event){.type = XGFX_EVENT_RELEASE, .button = button});
}

void click(int x, int y)
{
    move_to(x, y);
    press(XGFX_BUTTON_LEFT);
    release(XGFX_BUTTON_LEFT);
}

void click_on(const xgfx_widget *widget)
{
    assert_non_null(widget);
    const xgfx_rect middle = xgfx_rect_centered(xgfx_widget_field(widget), 0, 0);
    click(middle.x, middle.y);
}

void wheel(int notches)
{
    send_event((xgfx_event){.type = XGFX_EVENT_WHEEL, .wheel_y = notches});
}

void strike(uint32_t key, uint32_t modifiers)
{
    send_event((xgfx_event){.type = XGFX_EVENT_KEY_DOWN, .key = key, .modifiers = modifiers});
}

void type(const char *text)
{
    while (*text) {
        uint32_t character;
        char one[XGFX_UTF8_LONGEST + 1] = "";
        text += xgfx_utf8_decode(text, &character);
        xgfx_utf8_encode(character, one);
        xgfx_ui_send(rig.ui, &(xgfx_event){.type = XGFX_EVENT_KEY_DOWN, .key = character});
        xgfx_ui_send(rig.ui, &(xgfx_event){.type = XGFX_EVENT_TEXT, .text = one});
    }
    settle();
}
