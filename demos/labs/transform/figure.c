/* A walking figure: one cube, drawn many times, under a tree of joints. */
#include "demos/labs/transform/transform.h"
#include "xgfx/base/array.h"
#include "xgfx/math/plane.h"

enum {
    HIPS,
    WAIST,
    NECK,
    LEFT_SHOULDER,
    LEFT_ELBOW,
    RIGHT_SHOULDER,
    RIGHT_ELBOW,
    LEFT_HIP,
    LEFT_KNEE,
    RIGHT_HIP,
    RIGHT_KNEE
};

static const char *const names[JOINT_COUNT] = {"hips",       "waist",          "neck",        "left shoulder",
                                               "left elbow", "right shoulder", "right elbow", "left hip",
                                               "left knee",  "right hip",      "right knee"};

/* Parent, offset and axis, in the order above. The figure faces +z. */
static const xgfx_joint skeleton[JOINT_COUNT] = {
    {-1, {0, 1.08F, 0}, {0, 1, 0}, 0},
    {HIPS, {0, 0.1F, 0}, {1, 0, 0}, 0},
    {WAIST, {0, 0.64F, 0}, {0, 1, 0}, 0},
    {WAIST, {0.37F, 0.54F, 0}, {1, 0, 0}, 0},
    {LEFT_SHOULDER, {0, -0.38F, 0}, {1, 0, 0}, 0},
    {WAIST, {-0.37F, 0.54F, 0}, {1, 0, 0}, 0},
    {RIGHT_SHOULDER, {0, -0.38F, 0}, {1, 0, 0}, 0},
    {HIPS, {0.14F, -0.08F, 0}, {1, 0, 0}, 0},
    {LEFT_HIP, {0, -0.48F, 0}, {1, 0, 0}, 0},
    {HIPS, {-0.14F, -0.08F, 0}, {1, 0, 0}, 0},
    {RIGHT_HIP, {0, -0.48F, 0}, {1, 0, 0}, 0},
};

/* Where each joint's handle is, in its own frame. */
static const xgfx_vec3 tips[JOINT_COUNT] = {{0, 0, 0.3F},   {0, 0.45F, 0},  {0, 0.18F, 0.3F}, {0, -0.25F, 0},
                                            {0, -0.42F, 0}, {0, -0.25F, 0}, {0, -0.42F, 0},   {0, -0.3F, 0},
                                            {0, -0.46F, 0}, {0, -0.3F, 0},  {0, -0.46F, 0}};

#define STEEL 0xffc9d1de
#define ARM(shoulder) \
    {shoulder, {{-0.08F, -0.35F, -0.08F}, {0.08F, 0.07F, 0.08F}}, INK_CYAN}, \
        {(shoulder) + 1, {{-0.065F, -0.32F, -0.065F}, {0.065F, 0, 0.065F}}, STEEL}, \
    { \
        (shoulder) + 1, {{-0.05F, -0.47F, -0.08F}, {0.05F, -0.33F, 0.08F}}, INK_FAINT \
    }
#define LEG(hip) \
    {hip, {{-0.1F, -0.45F, -0.1F}, {0.1F, -0.01F, 0.1F}}, INK_BLUE}, \
        {(hip) + 1, {{-0.08F, -0.42F, -0.08F}, {0.08F, 0, 0.08F}}, STEEL}, \
    { \
        (hip) + 1, {{-0.1F, -0.52F, -0.1F}, {0.1F, -0.42F, 0.22F}}, INK_FAINT \
    }
static const struct {
    int joint;
    xgfx_box box;
    xgfx_pixel color;
} blocks[] = {
    {HIPS, {{-0.25F, -0.09F, -0.13F}, {0.25F, 0.08F, 0.13F}}, STEEL},
    {WAIST, {{-0.28F, 0.01F, -0.15F}, {0.28F, 0.62F, 0.15F}}, INK_BLUE},
    {NECK, {{-0.06F, -0.03F, -0.06F}, {0.06F, 0.05F, 0.06F}}, INK_FAINT},
    {NECK, {{-0.18F, 0.04F, -0.17F}, {0.18F, 0.38F, 0.17F}}, STEEL},
    {NECK, {{-0.12F, 0.2F, 0.17F}, {-0.04F, 0.28F, 0.18F}}, INK_PAGE},
    {NECK, {{0.04F, 0.2F, 0.17F}, {0.12F, 0.28F, 0.18F}}, INK_PAGE},
    ARM(LEFT_SHOULDER),
    ARM(RIGHT_SHOULDER),
    LEG(LEFT_HIP),
    LEG(RIGHT_HIP),
};

/* An arm swings against the leg on its side, and a knee bends while its leg comes forward. */
static void bend(const struct transform *shown, xgfx_joint joints[JOINT_COUNT])
{
    const float stride = shown->stride, swing = stride * sinf(xgfx_radians(shown->phase));
    const float lift = stride * cosf(xgfx_radians(shown->phase));
    const float angles[JOINT_COUNT] = {
        [HIPS] = swing / 8,
        [WAIST] = stride / 8,
        [NECK] = -swing / 8,
        [LEFT_SHOULDER] = -swing,
        [LEFT_ELBOW] = -stride - swing / 2,
        [RIGHT_SHOULDER] = swing,
        [RIGHT_ELBOW] = -stride + swing / 2,
        [LEFT_HIP] = swing,
        [LEFT_KNEE] = fmaxf(-1.7F * lift, 0) + stride / 5,
        [RIGHT_HIP] = -swing,
        [RIGHT_KNEE] = fmaxf(1.7F * lift, 0) + stride / 5,
    };
    for (int i = 0; i < JOINT_COUNT; i++) {
        joints[i] = skeleton[i];
        joints[i].angle = angles[i] + shown->bends[i];
    }
    joints[HIPS].offset.y -= 0.6F * (1 - cosf(xgfx_radians(swing)));
}

static void pose(const struct transform *shown, xgfx_mat4 frames[JOINT_COUNT])
{
    xgfx_joint joints[JOINT_COUNT];
    bend(shown, joints);
    xgfx_joints_pose(joints, JOINT_COUNT, frames);
}

/* Parents come before their children. */
static bool carries(int ancestor, int joint)
{
    while (joint > ancestor)
        joint = skeleton[joint].parent;
    return joint == ancestor;
}

static void render(const struct sketch *sketch, const struct transform *shown, const xgfx_mat4 frames[JOINT_COUNT])
{
    xgfx_frame *frame = sketch->plot.page->frame;
    const struct exhibit *exhibit = frame->subject;
    xgfx_object objects[XGFX_COUNT(blocks) + 1];
    for (size_t i = 0; i < XGFX_COUNT(blocks); i++) {
        const bool marked = !frame->bare && carries(shown->joint, blocks[i].joint) && blocks[i].color != INK_PAGE;
        objects[i] = exhibit_object(&shown->look, &exhibit->cube, frame);
        objects[i].transform = xgfx_mat4_multiply(frames[blocks[i].joint], box_transform(blocks[i].box));
        objects[i].style.color = xgfx_rgb_from_pixel(marked ? INK_AMBER : blocks[i].color);
    }
    transform_render_on_grid(sketch, shown, objects, XGFX_COUNT(blocks), 3, 0.5F);
}

/* A drag counts as far as it goes the way in which the tip would move. */
static void add_handle(const struct sketch *sketch, const struct transform *shown, const xgfx_mat4 *frame, int joint)
{
    const xgfx_mat4 turn = xgfx_mat4_rotation(skeleton[joint].axis, 1);
    const xgfx_vec2 at = sketch_at(sketch, xgfx_mat4_point(frame, tips[joint]));
    const xgfx_vec2 way =
        xgfx_vec2_subtract(sketch_at(sketch, xgfx_mat4_point(frame, xgfx_mat4_point(&turn, tips[joint]))), at);
    const float least = 0.7F * sketch->plot.page->frame->scale;
    const float square = fmaxf(way.x * way.x + way.y * way.y, least * least);
    sketch_slider(sketch, at, &shown->bends[joint], (xgfx_vec2){way.x / square, way.y / square}, NULL,
                  joint == shown->joint ? INK_AMBER : INK_TEXT);
}

static void choose(const struct drag *drag, void *user)
{
    ((struct transform *)user)->joint = drag->index;
}

static void note_tree(struct page *page, const struct transform *shown)
{
    xgfx_joint joints[JOINT_COUNT];
    bend(shown, joints);
    note_heading(page, "The tree: click a joint");
    for (int i = 0; i < JOINT_COUNT; i++) {
        const xgfx_rect row = note_room(page, 20);
        const struct plot plot = plot_over(page, row);
        const xgfx_pixel ink = i == shown->joint ? INK_AMBER : carries(i, shown->joint) ? INK_TEXT : INK_MUTED;
        int depth = 0;
        for (int up = skeleton[i].parent; up >= 0; up = skeleton[up].parent)
            depth++;
        page_text(page, xgfx_rect_inset(row, page_pixels(page, 16) * depth, 0),
                  (xgfx_text_style){ink, 13, .bold = carries(i, shown->joint)}, "%s", names[i]);
        page_text(page, row, (xgfx_text_style){.color = ink, .size = 13, .align = XGFX_ALIGN_RIGHT}, "%.0f°",
                  joints[i].angle);
        handle_area(&plot, choose, i);
    }
}

void transform_draw_figure(xgfx_frame *frame, const struct transform *shown)
{
    static const struct page_desc desc = {
        .title = "A jointed figure",
        .hint = "One cube, under a tree of matrices. Drag a limb: all that hangs from it follows.",
    };
    struct page page = page_begin(frame, shown, &desc);
    const struct sketch sketch = transform_sketch(&page, page.main, shown);
    xgfx_mat4 frames[JOINT_COUNT];
    pose(shown, frames);
    render(&sketch, shown, frames);
    for (int i = shown->joint; i >= 0 && skeleton[i].parent >= 0; i = skeleton[i].parent) {
        const xgfx_vec3 above = xgfx_mat4_point(&frames[skeleton[i].parent], zero_point);
        sketch_line(&sketch, xgfx_mat4_point(&frames[i], zero_point), above, 2, INK_AMBER);
        sketch_dot(&sketch, above, NULL, INK_AMBER);
    }
    sketch_axes(&sketch, &frames[shown->joint], 0.3F, (const char *[]){"x", "y", "z"});
    for (int i = 0; i < JOINT_COUNT; i++)
        add_handle(&sketch, shown, &frames[i], i);

    const int parent = skeleton[shown->joint].parent;
    if (!page.small)
        note_formula(&page, INK_AMBER, "M(%s) =\nM(%s) · T(offset) · R(angle)", names[shown->joint],
                     parent < 0 ? "world" : names[parent]);
    note_mat4(&page, NULL, &frames[shown->joint], NULL);
    note_tree(&page, shown);
}

void transform_report_figure(xgfx_report *report, xgfx_frame *frame, const struct transform *shown)
{
    (void)frame;
    xgfx_mat4 frames[JOINT_COUNT];
    pose(shown, frames);
    report_mat4(report, "matrix", &frames[shown->joint]);
}
