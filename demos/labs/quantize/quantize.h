/* The quantize lab: an image in a few colours, dithering, histograms and bit planes. */
#ifndef XGFX_DEMOS_LABS_QUANTIZE_H
#define XGFX_DEMOS_LABS_QUANTIZE_H

#include "demos/kit/photo.h"
#include "demos/kit/report.h"
#include "demos/kit/turntable.h"
#include "xgfx/image/dither.h"
#include "xgfx/image/quantize.h"

enum quantize_view { VIEW_COMPARE, VIEW_SPACE, VIEW_TABLE, VIEW_TONES, VIEW_HISTOGRAM, VIEW_PLANES };
enum { METHOD_AUTO = XGFX_QUANTIZE_KMEANS + 1 };
enum palette_kind { PALETTE_COLOR, PALETTE_GRAY };
enum table_kind { TABLE_PALETTE, TABLE_INDEX, TABLE_NEGATIVE, TABLE_RAINBOW };

struct quantize {
    enum quantize_view view;
    int method, colors;
    enum palette_kind palette;
    int rounds;

    xgfx_dither dither;
    int order;
    bool serpentine, linear;

    float wipe;
    xgfx_vec2 focus;
    int zoom, gain;
    struct turntable turntable;
    bool boxes;
    enum table_kind table;
    int cycle, channel, bit;
};

/* The photo, and what has been worked out from it.  */
struct quantize_subject {
    struct photo photo;
    xgfx_image gray;
    const xgfx_image *before; /* one of those two */
    xgfx_census census, rough_census;

    xgfx_quantize_desc chosen_by;
    bool is_rough;
    xgfx_palette palette;
    xgfx_box boxes[XGFX_MAX_PALETTE];
    int box_count;

    bool is_dithered;
    xgfx_dither_desc dithered_by;
    uint8_t *indices;
    xgfx_image after;
    double psnr;

    xgfx_image scratch; /* for a view's own use */
};

/* Brings the subject up to date with the parameters, or fails the frame. */
bool quantize_update(xgfx_frame *frame, const struct quantize *shown);

/* What the parameters ask for. */
xgfx_quantizer quantize_method(const struct quantize *shown);
xgfx_dither_desc quantize_dither_desc(const struct quantize *shown);

/* The bits of an index. */
int quantize_index_bits(const xgfx_palette *palette);

/* The parts that views share. `marked` is an entry to outline, or negative. */
extern const char *const quantize_dither_names[];
void quantize_show_palette(const struct page *page, xgfx_rect area, const xgfx_palette *palette, int marked);
void quantize_note_result(struct page *page, const struct quantize_subject *subject);
void quantize_note_method(struct page *page, const struct quantize_subject *subject);
void quantize_note_dither(struct page *page, const xgfx_dither_desc *desc);

/* The views. */
typedef void quantize_drawer(struct page *page, const struct quantize *shown);
quantize_drawer quantize_draw_compare, quantize_draw_space, quantize_draw_table, quantize_draw_tones,
    quantize_draw_histogram, quantize_draw_planes;

typedef void quantize_reporter(xgfx_report *report, xgfx_frame *frame, const struct quantize *shown);
quantize_reporter quantize_report_result, quantize_report_histogram;

#endif
