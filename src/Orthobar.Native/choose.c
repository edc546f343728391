/* Opens the build beside liborthobar.so that suits the processor, on x86-64 Linux.
 *
 * A forked process cannot use its parent's: the runtime in it knows of threads that the fork has left behind, and ends the
 * process when it next collects garbage. So the child opens a copy, which takes over the parent's fluids. */
#define _GNU_SOURCE
#include <dlfcn.h>
#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <pthread.h>
#include <stdatomic.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/sendfile.h>
#include <unistd.h>

#include "choose.h"

static char folder[PATH_MAX];
static char failure[2 * PATH_MAX] = "this processor lacks the instructions of x86-64-v2";
static int highest_level;

static pthread_mutex_t opening = PTHREAD_MUTEX_INITIALIZER;
static atomic_bool is_settled;
static struct build functions;
static const struct build *build;

/* These two outlast a fork: whether a build is in memory already, and its list of fluids. */
static bool was_opened;
static void *fluids;

/* The N of the highest x86-64-vN that the processor and the system support. */
static int supported_level(void)
{
#define HAS __builtin_cpu_supports
    __builtin_cpu_init();
    if (!(HAS("sse4.2") && HAS("popcnt")))
        return 1;
    if (!(HAS("avx2") && HAS("fma") && HAS("bmi") && HAS("bmi2")))
        return 2;
    return HAS("avx512f") && HAS("avx512bw") && HAS("avx512cd") && HAS("avx512dq") && HAS("avx512vl") ? 4 : 3;
}

/* ORTHOBAR_INSTRUCTIONS can only lower the level. */
static int wanted_level(void)
{
    const char *name = getenv("ORTHOBAR_INSTRUCTIONS");
    int level = supported_level(), most;
    return name && sscanf(name, "x86-64-v%d", &most) == 1 && most >= 2 && most < level ? most : level;
}

/* The loader would return the library that it has already, unless both the file and its name are new. */
static void *open_copy(const char *path)
{
    int original = open(path, O_RDONLY | O_CLOEXEC), copy = memfd_create("liborthobar", MFD_CLOEXEC);
    ssize_t sent = -1;
    while (original >= 0 && copy >= 0 && (sent = sendfile(copy, original, NULL, INT_MAX)) > 0)
        continue;

    char name[64];
    snprintf(name, sizeof name, "/proc/%ld/fd/%d", (long)getpid(), copy);
    void *library = sent == 0 ? dlopen(name, RTLD_NOW | RTLD_LOCAL | RTLD_NODELETE) : NULL;
    if (!library)
        snprintf(failure, sizeof failure, "%s cannot be opened again after a fork: %s", path, sent == 0 ? dlerror() : strerror(errno));
    close(original);
    close(copy);
    return library;
}

static void *open_library(const char *path)
{
    if (was_opened)
        return open_copy(path);

    was_opened = true;
    void *library = dlopen(path, RTLD_NOW | RTLD_LOCAL | RTLD_NODELETE);
    if (!library) {
        was_opened = false;
        snprintf(failure, sizeof failure, "%s", dlerror());
    }
    return library;
}

static const struct build *open_build(void)
{
    void *library = NULL;
    for (int level = highest_level; level >= 2 && !library; level--) {
        char path[PATH_MAX + 64];
        snprintf(path, sizeof path, "%s/liborthobar-x86-64-v%d.so", folder, level);
        library = open_library(path);
    }
    if (!library)
        return NULL;

    void *(*adopt)(void *) = dlsym(library, "orthobar_adopt");
    void *list = adopt ? adopt(fluids) : NULL;
    if (!list) {
        snprintf(failure, sizeof failure, "the builds in %s are of another release than liborthobar.so, or memory is short", folder);
        return NULL;
    }

    fluids = list;
    functions = (struct build){
        .load = dlsym(library, "orthobar_load"),
        .parse = dlsym(library, "orthobar_parse"),
        .with_phase = dlsym(library, "orthobar_with_phase"),
        .with_reference = dlsym(library, "orthobar_with_reference"),
        .evaluate = dlsym(library, "orthobar_evaluate"),
        .uncertainties = dlsym(library, "orthobar_uncertainties"),
        .uncertainty_of = dlsym(library, "orthobar_uncertainty_of"),
        .get = dlsym(library, "orthobar_get"),
        .release = dlsym(library, "orthobar_free"),
        .error = dlsym(library, "orthobar_error"),
        .warnings = dlsym(library, "orthobar_warnings"),
        .explain = dlsym(library, "orthobar_explain"),
        .doubts = dlsym(library, "orthobar_doubts"),
        .text = dlsym(library, "orthobar_text"),
    };
    return &functions;
}

/* A fork waits for an opening that is under way, but for no other call. */
static void before_fork(void) { pthread_mutex_lock(&opening); }

static void in_parent(void) { pthread_mutex_unlock(&opening); }

static void in_child(void)
{
    is_settled = false;
    pthread_mutex_unlock(&opening);
}

/* The folder is found at once, since the program may change its own. */
__attribute__((constructor)) static void prepare(void)
{
    Dl_info self;
    if (!dladdr(failure, &self) || !realpath(self.dli_fname, folder)) {
        strcpy(failure, "liborthobar.so cannot find its own folder");
        return;
    }
    *strrchr(folder, '/') = '\0';
    highest_level = wanted_level();
    pthread_atfork(before_fork, in_parent, in_child);
}

const struct build *chosen_build(void)
{
    if (!is_settled) {
        pthread_mutex_lock(&opening);
        if (!is_settled)
            build = open_build();
        is_settled = true;
        pthread_mutex_unlock(&opening);
    }
    return build;
}

const char *why_no_build(void) { return failure; }
