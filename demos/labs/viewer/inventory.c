/* What the models are made of, for the report and the status line. */
#include <stdio.h>

#include "demos/kit/report.h"
#include "demos/labs/viewer/viewer.h"

struct counts {
    size_t triangles, lines, points, materials, textures;
};

static struct counts count(const struct exhibit *subject)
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

void inventory_report(xgfx_report *report, const struct exhibit *subject)
{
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
    report_number(report, "area", isnormal((float)area) ? (float)area : area); /* to the digits that its corners have */
}

void inventory_describe(const struct exhibit *subject, char *text, size_t size)
{
    const struct counts counts = count(subject);
    const size_t number = counts.triangles ? counts.triangles : counts.lines ? counts.lines : counts.points;
    const char *noun = counts.triangles ? "triangle" : counts.lines ? "line" : "point";
    if (number >= 1000000)
        snprintf(text, size, "%zu,%03zu,%03zu %ss", number / 1000000, number / 1000 % 1000, number % 1000, noun);
    else if (number >= 1000)
        snprintf(text, size, "%zu,%03zu %ss", number / 1000, number % 1000, noun);
    else
        snprintf(text, size, "%zu %s%s", number, noun, number == 1 ? "" : "s");
}
