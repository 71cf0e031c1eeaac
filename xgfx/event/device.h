/* The six logical input devices of GKS and PHIGS, over the pointer and the keyboard.
 *
 * A program asks for a kind of value and does not care which hardware makes it. Each device has a measure, which is its
 * current value, and a trigger, with which the user says "now".
 *
 *     device     measure                                       trigger
 *     locator    the pointer                                   a left press
 *     stroke     its path while the left button is held        the release
 *     pick       the object under the pointer                  a left press on an object
 *     valuator   a number that the wheel, Up and Down change   Enter
 *     string     typed text, with Backspace                    Enter
 *     choice     the last of the keys 1, 2, 3...               that key
 */
#ifndef XGFX_EVENT_DEVICE_H
#define XGFX_EVENT_DEVICE_H

#include "xgfx/event/loop.h"

typedef enum xgfx_device {
    XGFX_DEVICE_LOCATOR,
    XGFX_DEVICE_STROKE,
    XGFX_DEVICE_PICK,
    XGFX_DEVICE_VALUATOR,
    XGFX_DEVICE_STRING,
    XGFX_DEVICE_CHOICE,
} xgfx_device;

typedef enum xgfx_device_mode {
    XGFX_DEVICE_MODE_REQUEST, /* it runs only while the program waits for one trigger; each device starts so */
    XGFX_DEVICE_MODE_SAMPLE,  /* it always runs, and the program reads the measure when it likes; triggers mean nothing
                               */
    XGFX_DEVICE_MODE_EVENT,   /* it always runs, and each trigger queues the measure */
} xgfx_device_mode;

enum { XGFX_STROKE_POINTS = 256, XGFX_STRING_SIZE = 256 };

/* Only the members of its device mean anything. */
typedef struct xgfx_measure {
    xgfx_device device;
    int x, y;   /* locator and pick */
    int number; /* pick: the object; choice: from 1. Both are 0 for none */
    double value;
    char text[XGFX_STRING_SIZE];
    int point_count; /* a longer stroke is thinned, and keeps its ends */
    struct {
        int x, y;
    } points[XGFX_STROKE_POINTS];
    XGFX_ROOM(4);
} xgfx_measure;

typedef struct xgfx_devices xgfx_devices;

typedef struct xgfx_devices_desc {
    int (*pick)(int x, int y, void *user); /* the object there, or 0 */
    void *user;
    double min, max; /* of the valuator, which starts in the middle and has 20 steps; 0 to 1 if both are 0 */
    int choices;     /* 0 for 9 */
    XGFX_ROOM(4);
} xgfx_devices_desc;

XGFX_API xgfx_devices *xgfx_devices_create(const xgfx_devices_desc *desc, xgfx_error *error);
XGFX_API void xgfx_devices_destroy(xgfx_devices *devices);
XGFX_API void xgfx_devices_set_mode(xgfx_devices *devices, xgfx_device device, xgfx_device_mode mode);

/* Give it every event, from a canvas for example. True if a running device used it. */
XGFX_API bool xgfx_devices_feed(xgfx_devices *devices, const xgfx_event *event);

/* Request mode: runs the loop until the trigger. False if the user pressed Esc, or the loop quit. The device is left in
 * this mode. */
XGFX_API bool xgfx_devices_request(xgfx_devices *devices, xgfx_device device, xgfx_loop *loop, xgfx_measure *measure);

/* The same without waiting: the device runs until one trigger, whose measure is queued, or until Esc. */
XGFX_API void xgfx_devices_prompt(xgfx_devices *devices, xgfx_device device);

/* Sample mode: the measure as it is now. */
XGFX_API const xgfx_measure *xgfx_devices_sample(const xgfx_devices *devices, xgfx_device device);

/* Event mode: takes the oldest measure off the queue that all devices share. False if it is empty. */
XGFX_API bool xgfx_devices_next(xgfx_devices *devices, xgfx_measure *measure);

#endif
