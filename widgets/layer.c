#include "widgets/layer.h"

#include "widgets/dialog.h"

xgfx_widget *xgfx_layer_create(xgfx_ui *ui, const xgfx_widget_kind *kind, xgfx_widget *owner)
{
    xgfx_widget *layer = owner && owner->destroyed ? NULL : xgfx_widget_create(ui->top, kind, NULL);
    if (layer)
        layer->owner = owner;
    return layer;
}

static void close_where(xgfx_ui *ui, bool closes(const xgfx_widget *layer))
{
    for (xgfx_node *node = ui->top->node.first; node && !ui->destroyed;) {
        if (closes(xgfx_widget_of(node))) {
            xgfx_widget_destroy(xgfx_widget_of(node));
            node = ui->top->node.first; /* others may have gone with it */
        } else {
            node = node->next;
        }
    }
}

static bool is_orphan(const xgfx_widget *layer)
{
    return layer->owner && (layer->owner->destroyed || !xgfx_node_is_active(&layer->owner->node));
}

void xgfx_layers_close_orphans(xgfx_ui *ui)
{
    close_where(ui, is_orphan);
}

static bool is_transient(const xgfx_widget *layer)
{
    return layer->owner && !xgfx_is_in_dialog(layer);
}

void xgfx_layers_dismiss(xgfx_ui *ui)
{
    close_where(ui, is_transient);
}

xgfx_rect xgfx_layers_cover(const xgfx_widget *widget, xgfx_rect area)
{
    const xgfx_node *own = &widget->node;
    while (own->parent && own->parent->parent)
        own = own->parent;
    xgfx_rect cover = {0};
    for (xgfx_node *layer = own->next; layer; layer = layer->next)
        for (xgfx_node *pane = layer->first; pane; pane = pane->next)
            cover = xgfx_rect_union(cover, xgfx_rect_intersect(xgfx_widget_of(pane)->shown, area));
    return cover;
}

/* Where a length starts: after the span from `low` to `high` if it fits there, else before it if it fits there. */
static int flip(int low, int high, int length, int limit)
{
    return high + length <= limit || low < length ? high : low - length;
}

xgfx_rect xgfx_layer_fit(const xgfx_widget *layer, xgfx_size size, xgfx_rect anchor, bool beside)
{
    const xgfx_rect window = layer->node.area;
    const int width = xgfx_min_int(size.width, window.width), height = xgfx_min_int(size.height, window.height);
    const int x = beside ? flip(anchor.x, anchor.x + anchor.width, width, window.width) : anchor.x;
    const int y = beside ? anchor.y : flip(anchor.y, anchor.y + anchor.height, height, window.height);
    return (xgfx_rect){xgfx_clamp_int(x, 0, window.width - width), xgfx_clamp_int(y, 0, window.height - height), width,
                       height};
}
