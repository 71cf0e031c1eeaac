#include "tests/gui/process.h"

#include <dirent.h>
#include <limits.h>
#include <poll.h>
#include <signal.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>
#ifdef __linux__
#include <sys/prctl.h>
#endif

#include "tests/support/test.h"

void require_program(const char *name)
{
    for (const char *folder = getenv("PATH"); folder && *folder; folder += *folder == ':') {
        const size_t length = strcspn(folder, ":");
        char path[PATH_MAX];
        snprintf(path, sizeof path, "%.*s/%s", (int)length, folder, name);
        if (access(path, X_OK) == 0)
            return;
        folder += length;
    }
    print_message("%s is not installed\n", name);
    skip();
}

void process_start(process *child, const char *const *words)
{
    char path[PATH_MAX];
    const char *build = getenv("XGFX_BUILD");
    const bool is_ours = build && words[0][0] != '/' && strchr(words[0], '/');
    snprintf(path, sizeof path, "%s%s%s", is_ours ? build : "", is_ours ? "/" : "", words[0]);
    *child = (process){.output = tmpfile(), .errors = tmpfile()};
    assert_true(child->output && child->errors);
    const pid_t id = fork();
    assert_true(id >= 0);
    child->id = id;
    if (id > 0)
        return;
#ifdef __linux__
    prctl(PR_SET_PDEATHSIG, SIGTERM);
#endif
    dup2(fileno(child->output), STDOUT_FILENO);
    dup2(fileno(child->errors), STDERR_FILENO);
    execvp(path, (char *const *)words);
    perror(path);
    _exit(127);
}

static bool reap(process *child, int options)
{
    int status;
    if (child->id > 0 && waitpid(child->id, &status, options) == child->id) {
        child->id = 0;
        child->status = WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status);
    }
    return child->id == 0;
}

bool process_has_ended(process *child)
{
    return reap(child, WNOHANG);
}

static const char *read_all(process *child, FILE *file)
{
    const ssize_t size = file ? pread(fileno(file), child->text, sizeof child->text - 1, 0) : 0;
    child->text[size > 0 ? size : 0] = '\0';
    return child->text;
}

const char *process_output(process *child)
{
    return read_all(child, child->output);
}

const char *process_errors(process *child)
{
    return read_all(child, child->errors);
}

/* How often the thread has left the processor, which it does once for every wake-up; -1 unless it is asleep. */
static long thread_switches(pid_t id, const char *thread)
{
    char path[PATH_MAX], line[256];
    snprintf(path, sizeof path, "/proc/%ld/task/%s/status", (long)id, thread);
    FILE *status = fopen(path, "r");
    if (!status)
        return -1;
    long count = 0;
    bool asleep = false;
    while (fgets(line, sizeof line, status)) {
        asleep = asleep || strstr(line, "(sleeping)");
        if (strstr(line, "ctxt_switches:"))
            count += strtol(strchr(line, ':') + 1, NULL, 10);
    }
    fclose(status);
    return asleep ? count : -1;
}

/* The same for all threads together. */
static long count_switches(pid_t id)
{
    char path[PATH_MAX];
    snprintf(path, sizeof path, "/proc/%ld/task", (long)id);
    DIR *threads = opendir(path);
    assert_non_null(threads);
    long sum = 0;
    for (const struct dirent *entry; sum >= 0 && (entry = readdir(threads));) {
        const long count = entry->d_name[0] == '.' ? 0 : thread_switches(id, entry->d_name);
        sum = count < 0 ? -1 : sum + count;
    }
    closedir(threads);
    return sum;
}

bool process_rests(const process *child, double seconds)
{
    if (access("/proc/self/task", R_OK) != 0)
        skip();
    const long before = count_switches(child->id);
    if (before <= 0)
        return false;
    poll(NULL, 0, (int)(seconds * 1e3));
    return count_switches(child->id) == before;
}

void process_stop(process *child)
{
    if (child->id > 0) {
        kill(child->id, SIGTERM);
        kill(child->id, SIGCONT);
        for (int waited = 0; waited < 2000 && !process_has_ended(child); waited++)
            usleep(1000);
    }
    if (child->id > 0) {
        kill(child->id, SIGKILL);
        reap(child, 0);
    }
    if (child->output)
        fclose(child->output);
    if (child->errors)
        fclose(child->errors);
    *child = (process){0};
}
