#include "xgfx/event/device.h"

#include <math.h>
#include <string.h>

#include "xgfx/base/array.h"
#include "xgfx/base/memory.h"
#include "xgfx/event/match.h"

enum { DEVICE_COUNT = XGFX_DEVICE_CHOICE + 1, VALUATOR_STEPS = 20 };

/* What an event meant to a device. */
enum effect { IGNORED, MEASURED, TRIGGERED };

struct device {
    xgfx_device_mode mode;
    bool prompted;
    bool drawing; /* a stroke has begun */
    xgfx_measure measure;
};

struct xgfx_devices {
    xgfx_devices_desc desc;
    struct device devices[DEVICE_COUNT];
    xgfx_measure *queue;
    size_t queued, capacity;
};

xgfx_devices *xgfx_devices_create(const xgfx_devices_desc *desc, xgfx_error *error)
{
    xgfx_devices *devices = xgfx_allocate(1, sizeof *devices, error);
    if (!devices)
        return NULL;
    if (desc)
        devices->desc = *desc;
    if (devices->desc.min == 0 && devices->desc.max == 0)
        devices->desc.max = 1;
    for (int i = 0; i < DEVICE_COUNT; i++)
        devices->devices[i].measure.device = (xgfx_device)i;
    devices->devices[XGFX_DEVICE_VALUATOR].measure.value = (devices->desc.min + devices->desc.max) / 2;
    return devices;
}

void xgfx_devices_destroy(xgfx_devices *devices)
{
    if (devices)
        free(devices->queue);
    free(devices);
}

/* ---- Measures and triggers ---- */

static enum effect run_locator(const xgfx_devices_desc *desc, struct device *device, const xgfx_event *event)
{
    (void)desc;
    if (event->type != XGFX_EVENT_MOTION && !xgfx_is_left_press(event))
        return IGNORED;
    device->measure.x = event->x;
    device->measure.y = event->y;
    return event->type == XGFX_EVENT_PRESS ? TRIGGERED : MEASURED;
}

static void add_point(xgfx_measure *stroke, int x, int y)
{
    const int last = stroke->point_count - 1;
    if (last >= 0 && stroke->points[last].x == x && stroke->points[last].y == y)
        return;
    if (stroke->point_count == XGFX_STROKE_POINTS) {
        stroke->point_count /= 2;
        for (int i = 0; i < stroke->point_count; i++)
            stroke->points[i] = stroke->points[2 * i];
    }
    stroke->points[stroke->point_count].x = x;
    stroke->points[stroke->point_count++].y = y;
}

static enum effect run_stroke(const xgfx_devices_desc *desc, struct device *device, const xgfx_event *event)
{
    (void)desc;
    if (xgfx_is_left_press(event) || (device->drawing && event->type == XGFX_EVENT_CANCEL)) {
        device->drawing = event->type == XGFX_EVENT_PRESS;
        device->measure.point_count = 0;
    }
    if (!device->drawing || !(event->type & (XGFX_EVENT_PRESS | XGFX_EVENT_MOTION | XGFX_EVENT_RELEASE)))
        return IGNORED;
    add_point(&device->measure, event->x, event->y);
    device->drawing = !xgfx_is_left_release(event);
    return device->drawing ? MEASURED : TRIGGERED;
}

static enum effect run_pick(const xgfx_devices_desc *desc, struct device *device, const xgfx_event *event)
{
    const enum effect effect = run_locator(desc, device, event);
    if (effect != IGNORED)
        device->measure.number = desc->pick ? desc->pick(event->x, event->y, desc->user) : 0;
    return effect == TRIGGERED && !device->measure.number ? MEASURED : effect;
}

static enum effect run_valuator(const xgfx_devices_desc *desc, struct device *device, const xgfx_event *event)
{
    const uint32_t key = xgfx_plain_key(event);
    const int steps = event->type == XGFX_EVENT_WHEEL ? event->wheel_y : (key == XGFX_KEY_UP) - (key == XGFX_KEY_DOWN);
    const double value = device->measure.value + steps * (desc->max - desc->min) / VALUATOR_STEPS;
    device->measure.value = fmax(fmin(value, desc->max), desc->min);
    return key == XGFX_KEY_ENTER ? TRIGGERED : steps ? MEASURED : IGNORED;
}

static enum effect run_string(const xgfx_devices_desc *desc, struct device *device, const xgfx_event *event)
{
    (void)desc;
    const uint32_t key = xgfx_plain_key(event);
    char *text = device->measure.text;
    size_t length = strlen(text);
    if (event->type == XGFX_EVENT_TEXT && event->text) {
        if (length + strlen(event->text) < XGFX_STRING_SIZE)
            stpcpy(text + length, event->text);
    } else if (key == XGFX_KEY_BACKSPACE) {
        while (length > 0 && ((uint8_t)text[--length] & 0xc0) == 0x80) /* back to the character's first byte */
            continue;
        text[length] = '\0';
    } else if (!key || key >= XGFX_KEY_ESCAPE) {
        return key == XGFX_KEY_ENTER ? TRIGGERED : IGNORED;
    }
    return MEASURED; /* also for a character's key, whose TEXT follows */
}

static enum effect run_choice(const xgfx_devices_desc *desc, struct device *device, const xgfx_event *event)
{
    const int number = (int)xgfx_plain_key(event) - '0';
    if (number < 1 || number > 9 || (desc->choices > 0 && number > desc->choices))
        return IGNORED;
    device->measure.number = number;
    return TRIGGERED;
}

/* ---- Modes ---- */

static void trigger(xgfx_devices *devices, struct device *device)
{
    if (XGFX_RESERVE(devices->queue, devices->capacity, devices->queued + 1))
        devices->queue[devices->queued++] = device->measure;
    device->prompted = false;
    device->measure.text[0] = '\0';
}

bool xgfx_devices_feed(xgfx_devices *devices, const xgfx_event *event)
{
    static enum effect (*const runs[DEVICE_COUNT])(const xgfx_devices_desc *, struct device *, const xgfx_event *) = {
        run_locator, run_stroke, run_pick, run_valuator, run_string, run_choice};
    bool used = false;
    for (int i = 0; i < DEVICE_COUNT; i++) {
        struct device *device = &devices->devices[i];
        if (device->mode == XGFX_DEVICE_MODE_REQUEST && !device->prompted)
            continue;
        const bool broken_off = device->prompted && xgfx_plain_key(event) == XGFX_KEY_ESCAPE;
        const enum effect effect = runs[i](&devices->desc, device, event);
        if (effect == TRIGGERED && device->mode != XGFX_DEVICE_MODE_SAMPLE)
            trigger(devices, device);
        if (broken_off)
            xgfx_devices_set_mode(devices, (xgfx_device)i, XGFX_DEVICE_MODE_REQUEST);
        used = used || broken_off || effect != IGNORED;
    }
    return used;
}

void xgfx_devices_set_mode(xgfx_devices *devices, xgfx_device device, xgfx_device_mode mode)
{
    struct device *chosen = &devices->devices[device];
    chosen->mode = mode;
    chosen->prompted = chosen->drawing = false;
    chosen->measure.text[0] = '\0';
}

void xgfx_devices_prompt(xgfx_devices *devices, xgfx_device device)
{
    if (devices->devices[device].prompted)
        return;
    xgfx_devices_set_mode(devices, device, XGFX_DEVICE_MODE_REQUEST);
    devices->devices[device].prompted = true;
}

static void take(xgfx_devices *devices, size_t position, xgfx_measure *measure)
{
    *measure = devices->queue[position];
    memmove(&devices->queue[position], &devices->queue[position + 1], (--devices->queued - position) * sizeof *measure);
}

/* What this device queued earlier, and what others queue meanwhile, stays in the queue. */
bool xgfx_devices_request(xgfx_devices *devices, xgfx_device device, xgfx_loop *loop, xgfx_measure *measure)
{
    const size_t earlier = devices->queued;
    xgfx_devices_prompt(devices, device);
    while (devices->devices[device].prompted && xgfx_loop_step(loop, -1))
        continue;
    devices->devices[device].prompted = false;
    for (size_t i = earlier; i < devices->queued; i++) {
        if (devices->queue[i].device == device) {
            take(devices, i, measure);
            return true;
        }
    }
    return false;
}

const xgfx_measure *xgfx_devices_sample(const xgfx_devices *devices, xgfx_device device)
{
    return &devices->devices[device].measure;
}

bool xgfx_devices_next(xgfx_devices *devices, xgfx_measure *measure)
{
    if (!devices->queued)
        return false;
    take(devices, 0, measure);
    return true;
}
