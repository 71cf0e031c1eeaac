#include <stdio.h>
#include <stdlib.h>

#include "demos/labs/viewer/viewer.h"
#include "xgfx/io/io.h"

#include "xgfx/base/memory.h"

void *subject_load(const char *path, const xgfx_monitor *monitor, xgfx_error *error)
{
    struct subject *subject = xgfx_allocate(1, sizeof *subject, error);
    if (!subject)
        return NULL;
    subject->built_in = !path;
    subject->model_count = 1;
    const bool loaded = path ? xgfx_model_load(subject->models, path, monitor, error) : showcase_build(subject, error);
    if (!loaded || !ground_create(&subject->ground, error)) {
        subject_release(subject);
        return NULL;
    }
    subject->extent = extent_of(subject->models, subject->model_count);
    subject->extent.framing = subject->built_in ? 0.82F : 1; /* its props stand low and to the sides */
    return subject;
}

void subject_release(void *loaded)
{
    struct subject *subject = loaded;
    if (!subject)
        return;
    studio_release(&subject->studio);
    ground_release(&subject->ground);
    for (size_t i = 0; i < MAX_MODELS; i++)
        xgfx_model_release(&subject->models[i]);
    free(subject);
}

struct counts {
    size_t triangles, lines, points, materials, textures;
};

static struct counts count(const struct subject *subject)
{
    struct counts counts = {0};
    for (const xgfx_model *model = subject->models; model < subject->models + subject->model_count; model++) {
        counts.triangles += model->mesh.triangle_count;
        counts.lines += model->mesh.line_count;
        counts.points += model->mesh.point_count;
        counts.materials += model->material_count;
        counts.textures += model->image_count;
    }
    return counts;
}

static void report_number(xgfx_report *report, const char *name, double value)
{
    xgfx_report_numbers(report, name, &value, 1);
}

void subject_report(xgfx_report *report, const void *loaded, const void *shown)
{
    const struct subject *subject = loaded;
    const struct counts counts = count(subject);
    report_number(report, "triangles", (double)counts.triangles);
    report_number(report, "lines", (double)counts.lines);
    report_number(report, "points", (double)counts.points);
    report_number(report, "materials", (double)counts.materials);
    report_number(report, "textures", (double)counts.textures);

    const xgfx_vec3 low = subject->extent.box.low, high = subject->extent.box.high;
    double bounds[] = {low.x, low.y, low.z, high.x, high.y, high.z}, area = 0;
    for (size_t i = 0; i < 6; i++)
        bounds[i] += subject->extent.origin[i % 3];
    xgfx_report_numbers(report, "bounds", bounds, 6);
    for (size_t i = 0; i < subject->model_count; i++)
        area += xgfx_mesh_area(&subject->models[i].mesh);
    report_number(report, "area", (float)area);
    if (!isnan(guides_distance(shown)))
        report_number(report, "measured", guides_distance(shown));
}

void subject_describe(const struct subject *subject, char *text, size_t size)
{
    const struct counts counts = count(subject);
    const size_t number = counts.triangles ? counts.triangles : counts.lines ? counts.lines : counts.points;
    const char *noun = counts.triangles ? "triangle"
                       : counts.lines   ? "line"
                                        : "point",
               *plural = number == 1 ? "" : "s";
    if (number >= 1000000)
        snprintf(text, size, "%zu,%03zu,%03zu %ss", number / 1000000, number / 1000 % 1000, number % 1000, noun);
    else if (number >= 1000)
        snprintf(text, size, "%zu,%03zu %ss", number / 1000, number % 1000, noun);
    else
        snprintf(text, size, "%zu %s%s", number, noun, plural);
}
