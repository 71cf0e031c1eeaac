#include "xgfx/base/input.h"

#include <fcntl.h>
#include <poll.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "xgfx/base/array.h"
#include "xgfx/base/limits.h"
#include "xgfx/base/system.h"

enum { PIPE_PIECE = 65536, CANCEL_CHECK_MILLISECONDS = 100 };

static bool read_at(const xgfx_input *input, uint64_t offset, uint8_t *bytes, size_t count, xgfx_error *error)
{
    if (input->descriptor < 0) {
        if (count > 0)
            memcpy(bytes, input->memory + offset, count);
        return true;
    }
    for (size_t done = 0; done < count;) {
        const ssize_t got = pread(input->descriptor, bytes + done, count - done, (off_t)(offset + done));
        if (got == 0)
            return XGFX_FAIL(error, XGFX_ERROR_FORMAT, "the file shrank while it was being read");
        if (got < 0 && errno != EINTR)
            return XGFX_FAIL_SYSTEM(error, errno);
        done += got > 0 ? (size_t)got : 0;
    }
    return true;
}

static void switch_to_memory(xgfx_input *input)
{
    close(input->descriptor);
    input->descriptor = -1;
    input->memory = input->owned;
}

/* Readers need the size, and go back to the start, so a pipe is taken in whole. */
static bool drain_pipe(xgfx_input *input, xgfx_error *error)
{
    size_t capacity = 0;
    for (ssize_t got = -1; got != 0;) {
        if (!XGFX_RESERVE(input->owned, capacity, (size_t)input->size + PIPE_PIECE))
            return XGFX_FAIL_MEMORY(error);
        got = read(input->descriptor, input->owned + input->size, PIPE_PIECE);
        if (got > 0)
            input->size += (size_t)got;
        else if (got < 0 && errno != EAGAIN && errno != EINTR)
            return XGFX_FAIL_SYSTEM(error, errno);
        else if (got < 0)
            poll(&(struct pollfd){.fd = input->descriptor, .events = POLLIN}, 1, CANCEL_CHECK_MILLISECONDS);
        if (!xgfx_input_check_size(input, XGFX_MAX_PIPE_MIB, error) || !xgfx_monitor_progress(input->monitor, 0, error))
            return false;
    }
    switch_to_memory(input);
    return true;
}

bool xgfx_input_open(xgfx_input *input, const char *path, xgfx_input_kind kind, const xgfx_monitor *monitor,
                     xgfx_error *error)
{
    *input = (xgfx_input){.path = path, .monitor = monitor, .descriptor = -1};
    struct stat status;
    if (stat(path, &status) != 0) /* before open, which is enough to set some devices going */
        return XGFX_FAIL_SYSTEM(error, errno);
    if (S_ISDIR(status.st_mode))
        return XGFX_FAIL(error, XGFX_ERROR_SYSTEM, "this is a directory, not a file");
    const bool is_pipe = kind == XGFX_FILE_OR_PIPE && S_ISFIFO(status.st_mode);
    if (!is_pipe && !S_ISREG(status.st_mode))
        return XGFX_FAIL(error, XGFX_ERROR_SYSTEM, "not a regular file");

    input->descriptor = open(path, O_RDONLY | O_CLOEXEC | O_NOCTTY | O_NONBLOCK);
    if (input->descriptor < 0 || fstat(input->descriptor, &status) != 0)
        return XGFX_FAIL_SYSTEM(error, errno);
    if (!is_pipe)
        input->size = (uint64_t)status.st_size;
    else if (!drain_pipe(input, error))
        return false;
    return read_at(input, 0, input->head, xgfx_input_head_size(input), error);
}

void xgfx_input_from_memory(xgfx_input *input, const char *path, const uint8_t *bytes, size_t size)
{
    *input = (xgfx_input){.path = path, .size = size, .descriptor = -1, .memory = bytes};
    read_at(input, 0, input->head, xgfx_input_head_size(input), NULL);
}

void xgfx_input_close(xgfx_input *input)
{
    if (input->descriptor >= 0)
        close(input->descriptor);
    free(input->owned);
    *input = (xgfx_input){.descriptor = -1};
}

bool xgfx_input_check_size(const xgfx_input *input, int most_mib, xgfx_error *error)
{
    if (input->size > (uint64_t)most_mib << 20)
        return XGFX_FAIL(error, XGFX_ERROR_LIMIT, "the file is larger than the limit of %d MiB", most_mib);
    return true;
}

bool xgfx_input_read(xgfx_input *input, void *bytes, size_t count, xgfx_error *error)
{
    if (count > xgfx_input_left(input))
        return XGFX_FAIL_TRUNCATED(error);
    if (!read_at(input, input->offset, bytes, count, error))
        return false;
    input->offset += count;
    return count == 0 || xgfx_monitor_progress(input->monitor, (float)input->offset / (float)input->size, error);
}

bool xgfx_input_hold(xgfx_input *input, xgfx_error *error)
{
    if (input->descriptor < 0)
        return true;
    input->owned = input->size < SIZE_MAX ? malloc((size_t)input->size + 1) : NULL;
    if (!input->owned)
        return XGFX_FAIL_MEMORY(error);
    if (!read_at(input, 0, input->owned, (size_t)input->size, error))
        return false;
    switch_to_memory(input);
    return true;
}

bool xgfx_input_locate(const xgfx_input *input, xgfx_error *error)
{
    if (input->line > 0)
        xgfx_error_locate(error, "%s:%zu", input->path, input->line);
    else
        xgfx_error_locate(error, "%s", input->path);
    return false;
}
