/* --watch. It asks the file system again and again, since a change made on another machine, as over NFS, raises no
 * notification here. */
#include "widgets/app/window.h"

static const double interval = 0.2;

/* The change time also tells of a file that was replaced by one with an older date. */
static bool same_stamp(const struct stat *a, const struct stat *b)
{
    return a->st_ino == b->st_ino && a->st_size == b->st_size && a->st_ctim.tv_sec == b->st_ctim.tv_sec &&
           a->st_ctim.tv_nsec == b->st_ctim.tv_nsec;
}

/* A file that looks the same twice running is taken to be completely written. */
static void look(void *user)
{
    xgfx_app *app = user;
    xgfx_watch *watch = &app->watch;
    struct stat now;
    if (!app->loader.wanted && stat(app->document->input, &now) == 0) {
        if (same_stamp(&now, &watch->seen) && !same_stamp(&now, &watch->loaded))
            xgfx_open_again(app);
        watch->seen = now;
    }
    xgfx_watch_enable(app, true);
}

void xgfx_watch_enable(xgfx_app *app, bool on)
{
    xgfx_loop_remove(app->loop, app->watch.timer);
    app->watch.timer = on ? xgfx_loop_after(app->loop, interval, look, app) : 0;
}
