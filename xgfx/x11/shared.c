#include "xgfx/x11/shared.h"

#include <sys/shm.h>
#include <sys/socket.h>
#include <unistd.h>

#include <X11/Xutil.h>
#include <X11/extensions/XShm.h>

#include "xgfx/base/clock.h"
#include "xgfx/base/random.h"
#include "xgfx/image/region.h"

struct segment {
    XShmSegmentInfo info;
    size_t size; /* 0 if there is none */
    bool busy;
};

struct xgfx_shared {
    xgfx_window *window;
    GC context;
    struct segment segments[2];
    xgfx_region damage;
};

/* The segment is marked for removal at once, so that it goes with its last user however the program ends. A system
 * that does not let the server attach after that fails the probe. */
static bool attach(Display *x, struct segment *segment, size_t size)
{
    const int id = shmget(IPC_PRIVATE, size, IPC_CREAT | 0600);
    if (id < 0)
        return false;
    void *address = shmat(id, NULL, 0);
    shmctl(id, IPC_RMID, NULL);
    if ((intptr_t)address == -1)
        return false;
    *segment = (struct segment){{.shmid = id, .shmaddr = address, .readOnly = True}, size, false};
    XShmAttach(x, &segment->info);
    return true;
}

static void detach(Display *x, struct segment *segment)
{
    if (segment->size == 0)
        return;
    XShmDetach(x, &segment->info);
    if (segment->busy)
        XSync(x, False); /* the server may not have attached yet, and would find it gone */
    shmdt(segment->info.shmaddr);
    *segment = (struct segment){0};
}

/* Grows the segment, with room to spare, if the image needs it. */
static bool place_image(Display *x, XImage *image, struct segment *segment)
{
    const size_t size = (size_t)image->bytes_per_line * (size_t)image->height;
    if (segment->size < size) {
        detach(x, segment);
        if (!attach(x, segment, size + size / 2))
            return false;
    }
    image->data = segment->info.shmaddr;
    image->obdata = (char *)&segment->info;
    return true;
}

/* A server in another IPC namespace may attach an unrelated segment that has the same number, with no error. So noise
 * goes through the segment, and comes back over the socket: XShmGetImage would write into the stranger's memory. */
static bool noise_arrives(xgfx_display *display, struct segment *segment)
{
    enum { SIDE = 8 };
    Display *x = display->x;
    XImage image = xgfx_visual_image(display, &display->format, SIDE, SIDE);
    if (!place_image(x, &image, segment))
        return false;
    xgfx_random random = {(uint64_t)(xgfx_seconds() * 1e9) ^ (uint64_t)getpid() << 40};
    for (size_t i = 0; i < segment->size; i++)
        image.data[i] = (char)xgfx_random_bits(&random);
    const Pixmap pixmap = XCreatePixmap(x, DefaultRootWindow(x), SIDE, SIDE, (unsigned)image.depth);
    GC context = XCreateGC(x, pixmap, 0, NULL);
    XShmPutImage(x, pixmap, context, &image, 0, 0, 0, 0, SIDE, SIDE, False);
    XImage *back = XGetImage(x, pixmap, 0, 0, SIDE, SIDE, AllPlanes, ZPixmap);
    bool same = back;
    for (int i = 0; same && i < SIDE * SIDE; i++)
        same = XGetPixel(back, i % SIDE, i / SIDE) == XGetPixel(&image, i % SIDE, i / SIDE);
    if (back)
        XDestroyImage(back);
    XFreeGC(x, context);
    XFreePixmap(x, pixmap);
    return same;
}

/* Servers refuse shared memory over TCP, which is also how ssh forwards. Not asking saves five round trips. */
static bool is_local(Display *x)
{
    struct sockaddr_storage address = {0};
    socklen_t size = sizeof address;
    return getsockname(ConnectionNumber(x), (struct sockaddr *)&address, &size) == 0 && address.ss_family == AF_UNIX;
}

void xgfx_shared_probe(xgfx_display *display)
{
    int first_event, first_error;
    if (!is_local(display->x) ||
        !XQueryExtension(display->x, "MIT-SHM", &display->shared_opcode, &first_event, &first_error))
        return;
    display->shared_completion = first_event + ShmCompletion;
    display->shares_memory = true;
    struct segment segment = {0};
    if (!noise_arrives(display, &segment))
        display->shares_memory = false;
    detach(display->x, &segment);
}

xgfx_shared *xgfx_shared_create(xgfx_window *window)
{
    xgfx_shared *shared = malloc(sizeof *shared);
    if (shared)
        *shared = (xgfx_shared){.window = window, .context = XCreateGC(window->display->x, window->id, 0, NULL)};
    return shared;
}

void xgfx_shared_destroy(xgfx_shared *shared)
{
    if (!shared)
        return;
    Display *x = shared->window->display->x;
    detach(x, &shared->segments[0]);
    detach(x, &shared->segments[1]);
    XFreeGC(x, shared->context);
    free(shared);
}

void xgfx_shared_damage(xgfx_shared *shared, xgfx_rect area)
{
    xgfx_region_add(&shared->damage, xgfx_rect_intersect(area, xgfx_image_bounds(&shared->window->image)));
}

bool xgfx_shared_is_free(const xgfx_shared *shared)
{
    return !shared->segments[0].busy || !shared->segments[1].busy;
}

bool xgfx_shared_can_send(const xgfx_shared *shared)
{
    return shared->damage.count > 0 && xgfx_shared_is_free(shared);
}

/* Only the damaged parts of a segment are filled in, and only those are shown, so the two never need to agree. */
void xgfx_shared_send(xgfx_shared *shared)
{
    const xgfx_window *window = shared->window;
    xgfx_display *display = window->display;
    struct segment *segment = &shared->segments[shared->segments[0].busy];
    XImage image = xgfx_visual_image(display, &display->format, window->image.width, window->image.height);
    if (!place_image(display->x, &image, segment)) {
        display->shares_memory = false;
        return;
    }
    const xgfx_region damage = shared->damage;
    shared->damage.count = 0;
    xgfx_region shown = {0}; /* the window may have shrunk since */
    for (int i = 0; i < damage.count; i++)
        xgfx_region_add(&shown, xgfx_rect_intersect(damage.rects[i], xgfx_image_bounds(&window->image)));
    for (int i = 0; i < shown.count; i++) {
        const xgfx_rect area = shown.rects[i];
        char *corner = image.data + (ptrdiff_t)area.y * image.bytes_per_line + area.x * display->format.bytes;
        xgfx_format_pack(&display->format, &window->image, area, (uint8_t *)corner, (size_t)image.bytes_per_line);
        XShmPutImage(display->x, window->id, shared->context, &image, area.x, area.y, area.x, area.y,
                     (unsigned)area.width, (unsigned)area.height, i + 1 == shown.count);
        segment->busy = true;
    }
}

void xgfx_shared_completed(xgfx_shared *shared, const XEvent *event)
{
    const XShmCompletionEvent *completion = (const XShmCompletionEvent *)event;
    for (int i = 0; i < 2; i++)
        if (shared->segments[i].info.shmseg == completion->shmseg)
            shared->segments[i].busy = false;
}
