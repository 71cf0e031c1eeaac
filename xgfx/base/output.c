#include "xgfx/base/output.h"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include "xgfx/base/path.h"
#include "xgfx/base/system.h"

enum { MOST_LINKS = 40, MOST_ATTEMPTS = 1000 };

struct job {
    xgfx_writer *writer;
    const void *content;
    const struct stat *replaced; /* the regular file that is there now, or NULL */
};

/* Closes the descriptor. */
static bool write_to(int descriptor, const struct job *job, xgfx_error *error)
{
    FILE *file = fdopen(descriptor, "wb");
    if (!file) {
        xgfx_error_set_system(error, errno);
        close(descriptor);
        return false;
    }
    bool written = job->writer(file, job->content, error);
    /* The old content is given up only once the new is on the disk. */
    if (written && (fflush(file) != 0 || ferror(file) || (job->replaced && fsync(descriptor) != 0 && errno != EINVAL)))
        written = XGFX_FAIL_SYSTEM(error, errno);
    if (fclose(file) != 0 && written)
        written = XGFX_FAIL_SYSTEM(error, errno);
    return written;
}

/* Unlike realpath, this also follows a link to a file that does not exist yet. */
static bool follow_links(char target[XGFX_PATH_SIZE], const char *path, xgfx_error *error)
{
    if (!xgfx_path_beside(target, "", path))
        return XGFX_FAIL_SYSTEM(error, ENAMETOOLONG);
    for (int i = 0; i < MOST_LINKS; i++) {
        char link[XGFX_PATH_SIZE];
        const ssize_t length = readlink(target, link, sizeof link - 1);
        if (length < 0)
            return true;
        link[length] = '\0';
        if (!xgfx_path_beside(target, target, link))
            return XGFX_FAIL_SYSTEM(error, ENAMETOOLONG);
    }
    return XGFX_FAIL_SYSTEM(error, ELOOP);
}

/* Not mkstemp: its mode is 0600, and the umask cannot be read without changing it for all threads. */
static int create_beside(char temporary[XGFX_PATH_SIZE], const char *target, mode_t mode)
{
    for (int attempt = 0; attempt < MOST_ATTEMPTS; attempt++) {
        char name[64];
        snprintf(name, sizeof name, ".xgfx-%ld-%d.tmp", (long)getpid(), attempt);
        if (!xgfx_path_beside(temporary, target, name)) {
            errno = ENAMETOOLONG;
            break;
        }
        const int descriptor = open(temporary, O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, mode);
        if (descriptor >= 0 || errno != EEXIST)
            return descriptor;
    }
    return -1;
}

static bool replace(const char *path, const struct job *job, xgfx_error *error)
{
    char target[XGFX_PATH_SIZE], temporary[XGFX_PATH_SIZE];
    if (!follow_links(target, path, error))
        return false;
    if (job->replaced && access(target, W_OK) != 0) /* rename alone would ignore write protection */
        return XGFX_FAIL_SYSTEM(error, errno);
    const mode_t mode = job->replaced ? job->replaced->st_mode & 0777 : 0666;
    const int descriptor = create_beside(temporary, target, mode);
    if (descriptor < 0)
        return XGFX_FAIL_SYSTEM(error, errno);
    if (job->replaced)
        fchmod(descriptor, mode); /* undoes the umask; file systems without permissions refuse, which is fine */

    const bool done =
        write_to(descriptor, job, error) && (rename(temporary, target) == 0 || XGFX_FAIL_SYSTEM(error, errno));
    if (!done)
        unlink(temporary);
    return done;
}

/* The standard output or error, if that is this file, as it is when /dev/stdout has been redirected; or else -1. */
static int find_stream(const struct stat *file)
{
    for (int stream = STDOUT_FILENO; stream <= STDERR_FILENO; stream++) {
        struct stat status;
        if (fstat(stream, &status) == 0 && status.st_dev == file->st_dev && status.st_ino == file->st_ino &&
            (fcntl(stream, F_GETFL) & O_ACCMODE) != O_RDONLY)
            return stream;
    }
    return -1;
}

static bool write_or_replace(const char *path, struct job job, xgfx_error *error)
{
    struct stat status;
    if (stat(path, &status) != 0)
        return replace(path, &job, error);
    const int stream = find_stream(&status);
    if (stream < 0 && S_ISREG(status.st_mode)) {
        job.replaced = &status;
        return replace(path, &job, error);
    }
    const int descriptor =
        stream >= 0 ? fcntl(stream, F_DUPFD_CLOEXEC, 0) : open(path, O_WRONLY | O_CLOEXEC | O_NOCTTY);
    return descriptor >= 0 ? write_to(descriptor, &job, error) : XGFX_FAIL_SYSTEM(error, errno);
}

bool xgfx_write_file(const char *path, xgfx_writer *writer, const void *content, xgfx_error *error)
{
    if (write_or_replace(path, (struct job){.writer = writer, .content = content}, error))
        return true;
    xgfx_error_locate(error, "%s", path);
    return false;
}
