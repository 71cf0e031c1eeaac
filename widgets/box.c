/* Rows, columns and grids. */
#include "widgets/style.h"

enum { MOST_COLUMNS = 16, LEAST_STRETCHED = 48 };

struct box {
    xgfx_layout_desc desc;
    bool across; /* a row */
    int columns; /* of a grid */
};

/* Deals out the room along a row or column, or the columns of a grid. */
struct dealer {
    int spare;  /* pixels left for those that stretch; negative if the others do not fit */
    int shares; /* still to be served */
};

static int deal(struct dealer *dealer, int shares)
{
    const int length = (int)((int64_t)xgfx_max_int(dealer->spare, 0) * shares / xgfx_max_int(dealer->shares, 1));
    dealer->spare -= length;
    dealer->shares -= shares;
    return length;
}

static int gap_of(const xgfx_widget *widget)
{
    return xgfx_widget_pixels(widget, ((struct box *)widget->state)->desc.gap);
}

static int padding_of(const xgfx_widget *widget)
{
    return xgfx_widget_pixels(widget, ((struct box *)widget->state)->desc.padding);
}

/* ---- Rows and columns ---- */

static bool has_chosen_length(const xgfx_widget *child, bool across)
{
    return (across ? child->width : child->height) > 0;
}

static int shares_of(const xgfx_widget *child, bool across)
{
    return has_chosen_length(child, across) ? 0 : child->stretch;
}

static int length_of(xgfx_widget *child, bool across, int width)
{
    const xgfx_size size = xgfx_widget_measure(child, width);
    return across ? size.width : size.height;
}

static struct dealer count_room(xgfx_widget *widget, xgfx_rect inside)
{
    const bool across = xgfx_is_row(widget);
    struct dealer dealer = {(across ? inside.width : inside.height) + gap_of(widget), 0};
    for (xgfx_widget *child = xgfx_widget_first(widget); child; child = xgfx_widget_next(child)) {
        const int shares = shares_of(child, across);
        dealer.shares += shares;
        dealer.spare -= gap_of(widget) + (shares ? 0 : length_of(child, across, inside.width));
    }
    return dealer;
}

/* When room is short, a child whose length was chosen gives way, so that those that stretch stay in sight. */
static int next_length(struct dealer *dealer, int *shortage, xgfx_widget *child, bool across, int width)
{
    if (shares_of(child, across))
        return deal(dealer, shares_of(child, across));
    const int length = length_of(child, across, width);
    const int given = has_chosen_length(child, across) ? xgfx_min_int(*shortage, length) : 0;
    *shortage -= given;
    return length - given;
}

static void arrange_line(xgfx_widget *widget)
{
    const bool across = xgfx_is_row(widget);
    const xgfx_rect inside = xgfx_rect_inset(widget->node.area, padding_of(widget), padding_of(widget));
    struct dealer dealer = count_room(widget, inside);
    int yielding = 0, at = across ? inside.x : inside.y;
    for (xgfx_widget *child = xgfx_widget_first(widget); child; child = xgfx_widget_next(child))
        yielding += has_chosen_length(child, across) ? length_of(child, across, inside.width) : 0;
    const int least = dealer.shares ? xgfx_widget_pixels(widget, LEAST_STRETCHED) : dealer.spare;
    int shortage = xgfx_clamp_int(least - dealer.spare, 0, yielding / 2);
    dealer.spare += shortage;
    for (xgfx_widget *child = xgfx_widget_first(widget); child; child = xgfx_widget_next(child)) {
        const int length = next_length(&dealer, &shortage, child, across, inside.width);
        xgfx_widget_place(child, across ? (xgfx_rect){at, inside.y, length, inside.height}
                                        : (xgfx_rect){inside.x, at, inside.width, length});
        at += length + gap_of(widget);
    }
}

static xgfx_size measure_line(xgfx_widget *widget, int width)
{
    const bool across = xgfx_is_row(widget);
    const int margins = 2 * padding_of(widget);
    struct dealer dealer = across ? count_room(widget, (xgfx_rect){.width = width - margins}) : (struct dealer){0};
    int length = 0, breadth = 0;
    for (xgfx_widget *child = xgfx_widget_first(widget); child; child = xgfx_widget_next(child)) {
        const int shares = across ? shares_of(child, across) : 0;
        const xgfx_size size = xgfx_widget_measure(child, shares ? deal(&dealer, shares) : width - margins);
        length += (across ? size.width : size.height) + (xgfx_widget_next(child) ? gap_of(widget) : 0);
        breadth = xgfx_max_int(breadth, across ? size.height : size.width);
    }
    return (xgfx_size){(across ? length : breadth) + margins, (across ? breadth : length) + margins};
}

/* ---- Grids ---- */

/* Fills in the width of each column, and returns the natural width of the grid. */
static int size_columns(xgfx_widget *grid, int width, int widths[MOST_COLUMNS])
{
    const int columns = ((struct box *)grid->state)->columns;
    int shares[MOST_COLUMNS] = {0}, column = 0;
    for (xgfx_widget *child = xgfx_widget_first(grid); child; child = xgfx_widget_next(child)) {
        widths[column] = xgfx_max_int(widths[column], xgfx_widget_measure(child, width).width);
        shares[column] = xgfx_max_int(shares[column], shares_of(child, true));
        column = column + 1 < columns ? column + 1 : 0;
    }
    int natural = 2 * padding_of(grid) + (columns - 1) * gap_of(grid);
    struct dealer dealer = {width - natural, 0};
    for (column = 0; column < columns; column++) {
        natural += widths[column];
        dealer.shares += shares[column];
        dealer.spare -= shares[column] ? 0 : widths[column];
    }
    for (column = 0; column < columns; column++)
        if (shares[column])
            widths[column] = deal(&dealer, shares[column]);
    return natural;
}

/* Measures the grid for the width of `area`, and places the children there if asked. */
static xgfx_size run_grid(xgfx_widget *grid, xgfx_rect area, bool place)
{
    const int columns = ((struct box *)grid->state)->columns;
    int widths[MOST_COLUMNS] = {0};
    xgfx_size size = {size_columns(grid, area.width, widths), padding_of(grid)};
    for (xgfx_widget *start = xgfx_widget_first(grid), *child; start; start = child) {
        xgfx_rect cell = {area.x + padding_of(grid), area.y + size.height, 0, 0};
        child = start;
        for (int column = 0; column < columns && child; column++, child = xgfx_widget_next(child))
            cell.height = xgfx_max_int(cell.height, xgfx_widget_measure(child, widths[column]).height);
        for (int column = 0; place && column < columns && start; column++, start = xgfx_widget_next(start)) {
            cell.width = widths[column];
            xgfx_widget_place(start, cell);
            cell.x += cell.width + gap_of(grid);
        }
        size.height += cell.height + (child ? gap_of(grid) : 0);
    }
    size.height += padding_of(grid);
    return size;
}

/* ---- The widget ---- */

static xgfx_size measure(xgfx_widget *widget, int width)
{
    const struct box *box = widget->state;
    return box->columns ? run_grid(widget, (xgfx_rect){.width = width}, false) : measure_line(widget, width);
}

static void arrange(xgfx_widget *widget)
{
    const struct box *box = widget->state;
    if (box->columns)
        run_grid(widget, widget->node.area, true);
    else
        arrange_line(widget);
}

static void draw(xgfx_widget *widget, const xgfx_painter *painter)
{
    xgfx_paint_rect(painter, widget->node.area, 0, widget->ui->theme.panel);
}

/* Two kinds, because a box that draws nothing needs no repainting when it moves. */
static const xgfx_widget_kind clear_kind = {
    .name = "box", .state_size = sizeof(struct box), .passive = true, .measure = measure, .arrange = arrange};
static const xgfx_widget_kind panel_kind = {.name = "panel",
                                            .state_size = sizeof(struct box),
                                            .passive = true,
                                            .measure = measure,
                                            .arrange = arrange,
                                            .draw = draw};

static xgfx_widget *create(xgfx_widget *parent, const xgfx_layout_desc *desc, bool across, int columns)
{
    xgfx_widget *widget = xgfx_widget_create(parent, desc && desc->panel ? &panel_kind : &clear_kind, NULL);
    if (widget)
        *(struct box *)widget->state = (struct box){desc ? *desc : (xgfx_layout_desc){0}, across, columns};
    return widget;
}

xgfx_widget *xgfx_row_create(xgfx_widget *parent, const xgfx_layout_desc *desc)
{
    return create(parent, desc, true, 0);
}

xgfx_widget *xgfx_column_create(xgfx_widget *parent, const xgfx_layout_desc *desc)
{
    return create(parent, desc, false, 0);
}

xgfx_widget *xgfx_grid_create(xgfx_widget *parent, int columns, const xgfx_layout_desc *desc)
{
    return create(parent, desc, false, xgfx_clamp_int(columns, 1, MOST_COLUMNS));
}

bool xgfx_is_row(const xgfx_widget *widget)
{
    return (widget->kind == &clear_kind || widget->kind == &panel_kind) && ((struct box *)widget->state)->across;
}
