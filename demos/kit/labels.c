/* Labels, which step aside for the labels and the knobs that are on the page already. */
#include "demos/kit/memo.h"
#include "demos/kit/text.h"
#include "xgfx/base/array.h"
#include "xgfx/math/scalar.h"

void forget_tags(const struct page *page)
{
    struct memo *memo = page->frame->memo;
    memo->tag_count = 0;
}

static void add_tag(const struct page *page, struct tag tag)
{
    struct memo *memo = page->frame->memo;
    if (memo->tag_count < MAX_TAGS)
        memo->tags[memo->tag_count++] = tag;
}

static const struct tag *find_tag(const struct page *page, uint32_t name)
{
    const struct memo *memo = page->frame->memo;
    for (int i = 0; i < memo->tag_count; i++)
        if (memo->tags[i].name == name)
            return &memo->tags[i];
    return NULL;
}

/* A hash of the text and of the pixel that it belongs to (FNV-1a). */
static uint32_t name_of(const char *text, xgfx_rect pixel)
{
    static const uint32_t prime = 16777619;
    uint32_t hash = ((2166136261U ^ (uint32_t)pixel.x) * prime ^ (uint32_t)pixel.y) * prime;
    for (; *text; text++)
        hash = (hash ^ (uint8_t)*text) * prime;
    return hash;
}

/* The core of a knob at that pixel. */
static xgfx_rect spot_around(const struct page *page, xgfx_rect pixel)
{
    const int radius = page_pixels(page, page->small ? 3 : 4);
    return xgfx_rect_inset(pixel, -radius, -radius);
}

void plot_keep_clear(const struct plot *plot, xgfx_vec2 at)
{
    const xgfx_rect pixel = plot_rect(plot, at, at);
    const struct tag spot = {xgfx_rect_intersect(spot_around(plot->page, pixel), plot->area), name_of("", pixel)};
    if (!find_tag(plot->page, spot.name))
        add_tag(plot->page, spot);
}

static int overlap(xgfx_rect a, xgfx_rect b)
{
    const xgfx_rect common = xgfx_rect_intersect(a, b);
    return common.width * common.height;
}

/* How many pixels of other tags one in this place would hide. Their margins may overlap. */
static int pixels_hidden(const struct page *page, xgfx_rect place)
{
    const struct memo *memo = page->frame->memo;
    const int margin = page_pixels(page, 2);
    int sum = 0;
    for (int i = 0; i < memo->tag_count; i++)
        sum += overlap(xgfx_rect_inset(place, margin, margin), memo->tags[i].place);
    return sum;
}

/* Moves the tag to that side of the point, with its edge or its corner `clearance` away, but not off the plot. */
static xgfx_rect beside(const struct plot *plot, xgfx_vec2 at, xgfx_vec2 away, float clearance, xgfx_rect tag)
{
    const float longest = fmaxf(fabsf(away.x), fabsf(away.y));
    const xgfx_vec2 side = longest > 0 ? (xgfx_vec2){away.x / longest, away.y / longest} : LABEL_ON;
    const float gap = clearance * plot->page->frame->scale / fmaxf(hypotf(side.x, side.y), 1);
    const xgfx_vec2 pixel = plot_at(plot, at);
    const int x = (int)floorf(pixel.x + side.x * ((float)tag.width / 2 + gap) + 0.5F) - tag.width / 2;
    const int y = (int)floorf(pixel.y + side.y * ((float)tag.height / 2 + gap) + 0.5F) - tag.height / 2;
    const xgfx_rect area = plot->area;
    tag.x = xgfx_clamp_int(x, area.x, area.x + area.width - tag.width);
    tag.y = xgfx_clamp_int(y, area.y, area.y + area.height - tag.height);
    return tag;
}

/* Tries the side that is asked for, then those ever further round the point, then all of them a line further out,
 * and takes the first that hides least. At the plot's edge a tag may be pushed onto its own point, which counts as
 * hidden too. */
static xgfx_rect find_place(const struct plot *plot, xgfx_vec2 at, xgfx_vec2 away, xgfx_rect tag)
{
    static const float turns[] = {0, 45, -45, 90, -90, 135, -135, 180};
    const bool centered = !isnormal(fabsf(away.x) + fabsf(away.y));
    const xgfx_rect own = centered ? (xgfx_rect){0} : spot_around(plot->page, plot_rect(plot, at, at));
    const xgfx_vec2 first = centered ? LABEL_ABOVE : away;
    const float knob = plot->page->small ? 7 : 9, clearance = centered ? 0 : knob;
    xgfx_rect best = beside(plot, at, centered ? LABEL_ON : away, clearance, tag);
    int least = pixels_hidden(plot->page, best) + overlap(best, own);
    for (size_t i = 0; i < 2 * XGFX_COUNT(turns) && least > 0; i++) {
        const float angle = xgfx_radians(turns[i % XGFX_COUNT(turns)]), cosine = cosf(angle), sine = sinf(angle);
        const float further = i < XGFX_COUNT(turns) ? 0 : (float)tag.height / plot->page->frame->scale;
        const xgfx_vec2 turned = {cosine * first.x - sine * first.y, sine * first.x + cosine * first.y};
        const xgfx_rect place = beside(plot, at, turned, clearance + further, tag);
        const int hidden = pixels_hidden(plot->page, place) + overlap(place, own);
        if (hidden < least) {
            best = place;
            least = hidden;
        }
    }
    return best;
}

/* A label that is written again, as over a picture that is being refined, keeps its place. */
void plot_label(const struct plot *plot, xgfx_vec2 at, xgfx_vec2 away, xgfx_pixel ink, const char *format, ...)
{
    const struct page *page = plot->page;
    const xgfx_rect pixel = plot_rect(plot, at, at);
    if (page->bare || !xgfx_rect_contains(xgfx_rect_inset(plot->area, -2, -2), pixel.x, pixel.y))
        return;
    FORMATTED(text, format);
    const xgfx_text_style style = {.color = ink, .size = page->small ? 10 : 12, .align = XGFX_ALIGN_CENTER};
    const xgfx_rect size = {.width =
                                xgfx_font_text_width(page->frame->font, text, SIZE_MAX, style) + page_pixels(page, 8),
                            .height = page_pixels(page, style.size + 5)};
    const uint32_t name = name_of(text, pixel);
    const struct tag *earlier = find_tag(page, name);
    const xgfx_rect place = earlier ? earlier->place : find_place(plot, at, away, size);
    if (!earlier)
        add_tag(page, (struct tag){place, name});
    xgfx_paint_rect(&plot->painter, place, 4 * page->frame->scale, ink_faded(INK_PAGE, 0.78F));
    xgfx_paint_text(&plot->painter, page->frame->font, place, text, style);
}
