#include "xgfx/render/plain/raster.h"

/* The edge function (Pineda, 1988) of the edge from a to b that faces `corner`:
 *
 *     E(p) = (b.x - a.x) (p.y - a.y) - (b.y - a.y) (p.x - a.x)
 *
 * It is twice the area of the triangle a, b, p, and positive inside. In integers it is exact, so two triangles always
 * agree on which side of their shared edge a sample is. */
static int64_t edge(const xgfx_piece *piece, int corner, int64_t x, int64_t y)
{
    const int a = (corner + 1) % 3, b = (corner + 2) % 3;
    return (piece->x[b] - piece->x[a]) * (y - piece->y[a]) - (piece->y[b] - piece->y[a]) * (x - piece->x[a]);
}

/* Going clockwise, a left edge runs up, and a top edge runs exactly to the right. */
static bool is_top_or_left(const xgfx_piece *piece, int corner)
{
    const int a = (corner + 1) % 3, b = (corner + 2) % 3;
    return piece->y[b] < piece->y[a] || (piece->y[b] == piece->y[a] && piece->x[b] > piece->x[a]);
}

xgfx_piece xgfx_outline_piece(const xgfx_outline *outline, int index)
{
    xgfx_piece piece;
    for (int i = 0; i < 3; i++) {
        const int vertex = i == 0 ? 0 : index + i;
        piece.vertices[i] = outline->vertices[vertex];
        piece.weights[i] = outline->weights[vertex];
        piece.x[i] = xgfx_to_subpixels(piece.vertices[i].x);
        piece.y[i] = xgfx_to_subpixels(piece.vertices[i].y);
    }
    piece.area = edge(&piece, 0, piece.x[0], piece.y[0]);
    return piece;
}

/* The top-left rule: a sample exactly on an edge belongs to the triangle for which that is a top or a left edge. */
bool xgfx_piece_covers(const xgfx_piece *piece, int64_t x, int64_t y)
{
    for (int corner = 0; corner < 3; corner++)
        if (edge(piece, corner, x, y) < (is_top_or_left(piece, corner) ? 0 : 1))
            return false;
    return true;
}

/* E / area are the barycentric coordinates on the screen, and nearness is linear in them. */
float xgfx_piece_nearness(const xgfx_piece *piece, const xgfx_view_volume *view, int64_t x, int64_t y)
{
    double sum = 0;
    for (int corner = 0; corner < 3; corner++)
        sum += (double)edge(piece, corner, x, y) * xgfx_view_nearness(view, piece->vertices[corner].depth);
    return (float)(sum / (double)piece->area);
}

/* Perspective correction: an attribute a is not linear on the screen, but a / w and 1 / w are. So
 *
 *     a = sum(E_i a_i / w_i) / sum(E_i / w_i) */
static double weight_at(const xgfx_piece *piece, const xgfx_view_volume *view, int of, int64_t x, int64_t y)
{
    double numerator = 0, denominator = 0;
    for (int corner = 0; corner < 3; corner++) {
        const double share = (double)edge(piece, corner, x, y) / xgfx_view_w(view, piece->vertices[corner].depth);
        numerator += share * piece->weights[corner][of];
        denominator += share;
    }
    return numerator / denominator;
}

xgfx_place xgfx_piece_place(const xgfx_piece *piece, const xgfx_view_volume *view, int64_t x, int64_t y)
{
    xgfx_place place;
    for (int i = 0; i < 3; i++) {
        const double here = weight_at(piece, view, i, x, y);
        place.weights[i] = (float)here;
        place.per_x[i] = (float)((weight_at(piece, view, i, x + 1, y) - here) * XGFX_SUBPIXELS);
        place.per_y[i] = (float)((weight_at(piece, view, i, x, y + 1) - here) * XGFX_SUBPIXELS);
    }
    return place;
}
