/* Times the rasterizer beside Mesa: bench [WxH] [MESH]...  docs/performance.md has the method. */
#include <stdio.h>
#include <stdlib.h>

#include "tests/bench/peer.h"
#include "xgfx/base/array.h"
#include "xgfx/base/clock.h"
#include "xgfx/base/path.h"
#include "xgfx/geometry/shapes.h"
#include "xgfx/io/io.h"
#include "xgfx/render/renderer.h"

enum { FRAMES = 21, TEXTURE_SIDE = 1024 };

struct bench {
    xgfx_renderer *renderer;
    xgfx_image ours, theirs, texture;
    double log_ratios;
    int compared;
    xgfx_error error;
};

struct trial {
    const char *name;
    xgfx_surface_function *surface;
    int columns, rows;
    xgfx_shading shading;
    bool textured;
    bool fine; /* sRGB and multisampling */
};

/* What is timed. */
enum { MESA, TUNED, ONE_THREAD, AVX2, BASELINE, CONTENDERS };
static const xgfx_render_options contenders[] = {
    [ONE_THREAD] = {.threads = 1}, [AVX2] = {.simd = XGFX_SIMD_AVX2}, [BASELINE] = {.simd = XGFX_SIMD_BASELINE}};

static int by_size(const void *a, const void *b)
{
    return (*(const double *)a > *(const double *)b) - (*(const double *)a < *(const double *)b);
}

static double psnr(const xgfx_image *a, const xgfx_image *b)
{
    double squares = 0;
    for (int i = 0; i < a->width * a->height; i++)
        for (int shift = 0; shift < 24; shift += 8)
            squares += pow((double)(a->pixels[i] >> shift & 255) - (double)(b->pixels[i] >> shift & 255), 2);
    return 10 * log10(255.0 * 255 * 3 * a->width * a->height / fmax(squares, 1));
}

/* The median of a turn of the camera, a degree a frame, after one frame that is not timed. */
static bool time_frames(struct bench *bench, xgfx_scene scene, const peer *mesa, int contender, double *milliseconds)
{
    double times[FRAMES + 1];
    xgfx_orbit orbit = xgfx_camera_orbit(&scene.camera);
    for (int i = 0; i <= FRAMES; i++) {
        orbit.azimuth++;
        xgfx_camera_set_orbit(&scene.camera, orbit);
        const double start = xgfx_seconds();
        if (contender == MESA)
            peer_draw(mesa, &scene.camera);
        else if (!xgfx_render(bench->renderer, &scene, &bench->ours, &contenders[contender], &bench->error))
            return false;
        times[i] = xgfx_seconds() - start;
    }
    qsort(times + 1, FRAMES, sizeof *times, by_size);
    *milliseconds = 1e3 * times[1 + FRAMES / 2];
    return true;
}

static bool compare(struct bench *bench, const char *name, const xgfx_scene *scene)
{
    peer *mesa = peer_create(scene, bench->ours.width, bench->ours.height);
    double times[CONTENDERS] = {0};
    bool drawn = true;
    for (int i = CONTENDERS - 1; i >= (mesa ? MESA : TUNED) && drawn; i--)
        drawn = time_frames(bench, *scene, mesa, i, &times[i]);
    if (drawn)
        printf("%-22s %10zu %8.2f %9.2f %8.2f %9.2f", name, scene->objects->model->mesh.triangle_count, times[TUNED],
               times[ONE_THREAD], times[AVX2], times[BASELINE]);
    if (drawn && mesa) {
        peer_read(mesa, &bench->theirs);
        printf(" %8.2f %7.1f %6.1f  %s", times[MESA], times[MESA] / times[TUNED], psnr(&bench->ours, &bench->theirs),
               bench->compared++ ? "" : peer_name(mesa));
        bench->log_ratios += log(times[MESA] / times[TUNED]);
    }
    putchar('\n');
    peer_destroy(mesa);
    return drawn;
}

/* Only the mesh: the peer knows nothing of materials and vertex colours. */
static bool run(struct bench *bench, const struct trial *trial, const xgfx_mesh *mesh)
{
    xgfx_model model = {.mesh = *mesh};
    model.mesh.colors = NULL;
    model.mesh.line_count = model.mesh.point_count = 0;
    xgfx_object object = xgfx_object_default(&model);
    object.style.shading = trial->shading;
    object.style.cull = XGFX_CULL_BACK;
    object.style.color = (xgfx_rgb){0.9F, 0.8F, 0.6F};
    object.style.texture = trial->textured ? &bench->texture : NULL;

    const xgfx_box box = xgfx_mesh_bounds(mesh);
    const float radius = xgfx_vec3_length(xgfx_vec3_subtract(box.high, box.low)) / 2;
    xgfx_scene scene = xgfx_scene_default();
    scene.objects = &object;
    scene.object_count = 1;
    scene.camera.target = xgfx_box_center(box);
    scene.camera.near = radius / 20;
    scene.camera.far = radius * 4;
    const bool flat = box.low.y == box.high.y; /* seen from close by, so that it fills the picture */
    xgfx_camera_set_orbit(&scene.camera, (xgfx_orbit){10, 35, radius * (flat ? 0.2F : 2.2F)});
    scene.antialias = trial->fine ? XGFX_ANTIALIAS_MSAA4 : XGFX_ANTIALIAS_OFF;
    scene.gamma = scene.input_gamma = trial->fine ? XGFX_GAMMA_SRGB : 1;
    return compare(bench, trial->name, &scene);
}

static xgfx_surface_sample plane(float u, float v, const void *unused)
{
    (void)unused;
    return (xgfx_surface_sample){{u, 0, -v}, {0, 1, 0}};
}

static bool run_generated(struct bench *bench)
{
    static const xgfx_knot knot = {.around = 3, .through = 7, .radius = 1, .swing = 0.45F, .thickness = 0.2F};
    static const struct trial trials[] = {
        {"knot-gouraud", xgfx_knot_surface, 1000, 32, XGFX_SHADING_GOURAUD, false, false},
        {"knot-phong", xgfx_knot_surface, 1000, 32, XGFX_SHADING_PHONG, false, false},
        {"knot-million", xgfx_knot_surface, 5000, 100, XGFX_SHADING_PHONG, false, false},
        {"globe-textured", xgfx_sphere_surface, 64, 32, XGFX_SHADING_PHONG, true, false},
        {"globe-srgb-msaa", xgfx_sphere_surface, 64, 32, XGFX_SHADING_PHONG, true, true},
        {"plane-trilinear", plane, 1, 1, XGFX_SHADING_UNLIT, true, false},
    };
    bool done = true;
    for (size_t i = 0; i < XGFX_COUNT(trials) && done; i++) {
        xgfx_mesh mesh;
        done = xgfx_mesh_tessellate(&mesh, trials[i].surface, &knot, trials[i].columns, trials[i].rows, &bench->error);
        for (size_t j = 0; trials[i].surface == plane && j < mesh.vertex_count; j++)
            mesh.uvs[j] = (xgfx_vec2){8 * mesh.uvs[j].x, 8 * mesh.uvs[j].y};
        done = done && run(bench, &trials[i], &mesh);
        xgfx_mesh_release(&mesh);
    }
    return done;
}

static bool run_file(struct bench *bench, const char *path)
{
    xgfx_model model;
    const struct trial trial = {.name = xgfx_path_name(path), .shading = XGFX_SHADING_PHONG};
    const bool done = xgfx_model_load(&model, path, NULL, &bench->error) && run(bench, &trial, &model.mesh);
    xgfx_model_release(&model);
    return done;
}

static bool prepare(struct bench *bench, int width, int height)
{
    bench->renderer = xgfx_renderer_create(&bench->error);
    if (!bench->renderer || !xgfx_image_allocate(&bench->ours, width, height, &bench->error) ||
        !xgfx_image_allocate(&bench->theirs, width, height, &bench->error) ||
        !xgfx_image_allocate(&bench->texture, TEXTURE_SIDE, TEXTURE_SIDE, &bench->error))
        return false;
    for (int y = 0; y < TEXTURE_SIDE; y++) {
        for (int x = 0; x < TEXTURE_SIDE; x++) {
            const int hue = x / 64 * 90 + y / 64 * 50;
            const xgfx_hsv color = {(float)hue, 0.5F, 0.8F + 0.15F * sinf((float)(x + y) / 5)};
            xgfx_image_row(&bench->texture, y)[x] = xgfx_pixel_from_rgb(xgfx_rgb_from_hsv(color));
        }
    }
    return true;
}

static bool read_size(const char *text, int size[2])
{
    char *rest;
    const long width = strtol(text, &rest, 10), height = *rest == 'x' ? strtol(rest + 1, &rest, 10) : 0;
    if (*rest || width < 1 || height < 1 || width > INT32_MAX || height > INT32_MAX)
        return false;
    size[0] = (int)width;
    size[1] = (int)height;
    return true;
}

int main(int argc, char **argv)
{
    struct bench bench = {0};
    int size[] = {1280, 720};
    const int first = argc > 1 && read_size(argv[1], size) ? 2 : 1;
    printf("%dx%d, milliseconds a frame\n%-22s %10s %8s %9s %8s %9s %8s %7s %6s\n", size[0], size[1], "scene",
           "triangles", "xgfx", "1 thread", "AVX2", "baseline", "Mesa", "ratio", "dB");
    bool done = prepare(&bench, size[0], size[1]) && (first < argc || run_generated(&bench));
    for (int i = first; i < argc && done; i++)
        done = run_file(&bench, argv[i]);
    if (!done)
        fprintf(stderr, "bench: %s\n", bench.error.message);
    else if (bench.compared)
        printf("geometric mean: %.1f times Mesa\n", exp(bench.log_ratios / bench.compared));
    else
        puts("The peer was skipped: OSMesa is missing.");
    xgfx_renderer_destroy(bench.renderer);
    xgfx_image_release(&bench.ours);
    xgfx_image_release(&bench.theirs);
    xgfx_image_release(&bench.texture);
    return !done;
}
