/* A run of a segment clipper, for its picture and for its read-outs. */
#ifndef XGFX_DEMOS_LABS_CLIP_SEGMENTS_H
#define XGFX_DEMOS_LABS_CLIP_SEGMENTS_H

#include "demos/labs/clip/clip.h"

struct run {
    struct stage stage;
    xgfx_segment whole, rest;
    bool visible;
    xgfx_clip_face faces[MAX_POINTS + 2]; /* for Cyrus-Beck: the sides, then back and front */
    struct recording recording;
    const xgfx_clip_step *steps;
    size_t done;
};

static inline bool is_parametric(const struct clip *shown)
{
    return shown->algorithm == CYRUS_BECK || shown->algorithm == LIANG_BARSKY;
}

void clip_note_segment(struct page *page, const struct run *run);

#endif
