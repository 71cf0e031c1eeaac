#include "xgfx/image/fourier.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "xgfx/math/scalar.h"

/* Several lines go through side by side. They share their roots of unity, and a column is read a cache line at a
 * time. */
enum { LINES = 8, LARGEST_RADIX = 61 };

typedef struct bundle {
    float real[LINES], imaginary[LINES];
} bundle;

struct plan {
    int length;           /* of a line */
    int size;             /* of the transforms that do the work: the length, unless that has a large prime factor */
    xgfx_complex *roots;  /* exp(-2 pi i j / size) */
    bundle *data, *spare; /* `size` of each */
    xgfx_complex *chirp;  /* if the size is not the length: exp(-pi i j^2 / length), then its conjugate's transform */
};

static xgfx_complex turned(double turns)
{
    const double angle = 8 * atan(1) * turns;
    return (xgfx_complex){(float)cos(angle), (float)sin(angle)};
}

static xgfx_complex conjugate(xgfx_complex z)
{
    return (xgfx_complex){z.real, -z.imaginary};
}

/* sum += factor value */
static inline void add_product(bundle *restrict sum, const bundle *restrict value, xgfx_complex factor)
{
    for (int line = 0; line < LINES; line++) {
        sum->real[line] += value->real[line] * factor.real - value->imaginary[line] * factor.imaginary;
        sum->imaginary[line] += value->real[line] * factor.imaginary + value->imaginary[line] * factor.real;
    }
}

static int smallest_factor(int n)
{
    int factor = 2;
    while (n % factor != 0)
        factor++;
    return factor;
}

/* Cooley and Tukey, in Stockham's order, which needs no shuffle at the end. Each pass joins `radix` transforms of
 * length `done` into one: F(k) = sum over j of root^(j k) F_j(k mod done). There are `rest` such joins to make. */
static void transform(struct plan *plan)
{
    for (int done = 1; done < plan->size;) {
        const int radix = smallest_factor(plan->size / done), rest = plan->size / done / radix;
        for (int k = 0; k < done * radix; k++) {
            const bundle *parts = plan->data + k % done * radix * rest;
            bundle *sums = plan->spare + k * rest;
            memcpy(sums, parts, (size_t)rest * sizeof *sums);
            for (int j = 1; j < radix; j++) {
                const xgfx_complex root = plan->roots[j * k * rest % plan->size];
                for (int i = 0; i < rest; i++)
                    add_product(&sums[i], &parts[j * rest + i], root);
            }
        }
        bundle *result = plan->spare;
        plan->spare = plan->data;
        plan->data = result;
        done *= radix;
    }
}

static void multiply(bundle *value, xgfx_complex factor)
{
    bundle product = {0};
    add_product(&product, value, factor);
    *value = product;
}

/* Bluestein: j k = (j^2 + k^2 - (k - j)^2) / 2 makes the transform a convolution with a chirp, which can be padded to
 * a power of two. A second forward transform is the inverse, backwards. */
static void transform_by_chirp(struct plan *plan)
{
    const int length = plan->length, size = plan->size;
    for (int j = 0; j < length; j++)
        multiply(&plan->data[j], plan->chirp[j]);
    memset(plan->data + length, 0, (size_t)(size - length) * sizeof(bundle));
    transform(plan);
    for (int k = 0; k < size; k++)
        multiply(&plan->data[k], plan->chirp[length + k]);
    transform(plan);
    for (int k = 0; k < length; k++) {
        plan->data[k] = plan->data[(size - k) % size];
        multiply(&plan->data[k], plan->chirp[k]);
    }
}

static void make_chirp(struct plan *plan)
{
    const int length = plan->length, size = plan->size;
    for (int j = 0; j < length; j++) {
        plan->chirp[j] = turned(-0.5 * (double)((int64_t)j * j % (2 * length)) / length);
        const xgfx_complex value = conjugate(plan->chirp[j]);
        plan->data[j] = plan->data[(size - j) % size] = (bundle){{value.real}, {value.imaginary}};
    }
    transform(plan);
    for (int k = 0; k < size; k++)
        plan->chirp[length + k] =
            (xgfx_complex){plan->data[k].real[0] / (float)size, plan->data[k].imaginary[0] / (float)size};
}

static int working_size(int length)
{
    int rest = length, size = 1;
    while (rest > 1 && smallest_factor(rest) <= LARGEST_RADIX)
        rest /= smallest_factor(rest);
    while (size < 2 * length)
        size *= 2;
    return rest == 1 ? length : size;
}

/* Lines are `gap` values apart, and their values `step`. The inverse is the conjugate of the conjugate's transform. */
static void transform_bundle(struct plan *plan, xgfx_complex *values, int lines, size_t gap, size_t step,
                             xgfx_direction direction)
{
    const float sign = direction == XGFX_INVERSE ? -1 : 1,
                scale = direction == XGFX_INVERSE ? 1 / (float)plan->length : 1;
    memset(plan->data, 0, (size_t)plan->length * sizeof(bundle));
    for (size_t j = 0; j < (size_t)plan->length; j++) {
        for (size_t line = 0; line < (size_t)lines; line++) {
            plan->data[j].real[line] = values[line * gap + j * step].real;
            plan->data[j].imaginary[line] = sign * values[line * gap + j * step].imaginary;
        }
    }
    if (plan->size == plan->length)
        transform(plan);
    else
        transform_by_chirp(plan);
    for (size_t k = 0; k < (size_t)plan->length; k++)
        for (size_t line = 0; line < (size_t)lines; line++)
            values[line * gap + k * step] =
                (xgfx_complex){scale * plan->data[k].real[line], sign * scale * plan->data[k].imaginary[line]};
}

static bool transform_lines(xgfx_complex *values, int width, int height, bool columns, xgfx_direction direction,
                            const xgfx_monitor *monitor, xgfx_error *error)
{
    const int length = columns ? height : width, count = columns ? width : height, size = working_size(length);
    const size_t gap = columns ? 1 : (size_t)width, step = columns ? (size_t)width : 1;
    xgfx_complex *tables = calloc(3 * (size_t)size, sizeof *tables);
    bundle *bundles = calloc(2 * (size_t)size, sizeof *bundles);
    bool going = (tables && bundles) || XGFX_FAIL_MEMORY(error);
    if (going) {
        struct plan plan = {length, size, tables, bundles, bundles + size, tables + size};
        for (int j = 0; j < size; j++)
            plan.roots[j] = turned(-(double)j / size);
        if (size != length)
            make_chirp(&plan);
        for (int first = 0; going && first < count; first += LINES) {
            transform_bundle(&plan, values + (size_t)first * gap, xgfx_min_int(LINES, count - first), gap, step,
                             direction);
            going = xgfx_monitor_progress(monitor, ((float)columns + (float)first / (float)count) / 2, error);
        }
    }
    free(tables);
    free(bundles);
    return going;
}

bool xgfx_fourier(xgfx_complex *values, int width, int height, xgfx_direction direction, const xgfx_monitor *monitor,
                  xgfx_error *error)
{
    return transform_lines(values, width, height, false, direction, monitor, error) &&
           transform_lines(values, width, height, true, direction, monitor, error);
}
