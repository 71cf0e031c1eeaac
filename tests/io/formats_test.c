/* STL, PLY, OFF, Bézier patches and the formats of Assimp. The fixtures are the corner of the unit cube. */
#include "tests/io/files.h"
#include "xgfx/io/patch_file.h"

#define PLY_TEXT "ply\nformat ascii 1.0\n"
#define PLY_XYZ "property float x\nproperty float y\nproperty float z\n"
#define FACET "facet normal 0 0 -1 outer loop vertex 0 0 0 vertex 1 0 0 vertex 0 1 0 endloop endfacet"

static void assert_tetrahedron(const char *path)
{
    loaded result = load_model(path);
    const xgfx_mesh *mesh = &result.model.mesh;
    assert_int_equal(mesh->triangle_count, 4);
    assert_near(xgfx_mesh_area(mesh), 1.5 + sqrt(0.75), 1e-6);
    assert_near(enclosed_volume(mesh), 1.0 / 6, 1e-6);
    for (size_t i = 0; i < 12; i++)
        assert_vec3_near(mesh->normals[mesh->triangles[i / 3].corners[i % 3]],
                         xgfx_vec3_normalize(xgfx_triangle_cross(mesh, i / 3)), 1e-6);
    xgfx_model_release(&result.model);
}

TEST(every_format_is_known_by_its_content)
{
    const char *const paths[] = {"model/tetrahedron.stl", "model/tetrahedron-binary.stl",
                                 "model/tetrahedron.ply", "model/tetrahedron-binary.ply",
                                 "model/tetrahedron.off", "model/tetrahedron-utf16.obj"};
    for (size_t i = 0; i < XGFX_COUNT(paths); i++) {
        size_t size;
        char *bytes = read_bytes(paths[i], &size);
        assert_tetrahedron(paths[i]);
        assert_tetrahedron(write_bytes("nameless", bytes, size));
        assert_tetrahedron(write_bytes(i < 2 ? "wrong.obj" : "wrong.stl", bytes, size));
        free(bytes);
    }
}

TEST(binary_stl_may_have_padding_or_no_count)
{
    size_t size;
    char *bytes = read_bytes("model/tetrahedron-binary.stl", &size);
    assert_tetrahedron(write_bytes("padded.stl", bytes, size + 1));
    bytes[80] = 0;
    assert_tetrahedron(write_bytes("streamed.stl", bytes, size));
    free(bytes);
}

TEST(text_stl_is_welded_across_solids_and_gets_normals_from_its_winding)
{
    loaded two = load_model(write_text("two.stl", "solid a #1 " FACET " endsolid\nSOLID\r" FACET "\rENDSOLID b"));
    assert_string_equal(two.warnings, "");
    assert_true(two.model.mesh.triangle_count == 2 && two.model.mesh.vertex_count == 3);
    assert_vec3_near(two.model.mesh.normals[0], (xgfx_vec3){0, 0, 1}, 0);
    xgfx_model_release(&two.model);

    loaded open = load_model(write_text("open.stl", "solid\n" FACET "\n"));
    assert_contains(open.warnings, "may be truncated");
    xgfx_model_release(&open.model);
}

TEST(ply_has_colours_textures_and_edges)
{
    loaded ply = load_model("model/tetrahedron.ply");
    const xgfx_mesh *mesh = &ply.model.mesh;
    assert_int_equal(mesh->colors[vertex_at(mesh, 0, 1, 0)], 0xff00ff00);
    const xgfx_vec2 uv = mesh->uvs[mesh->triangles[1].corners[2]];
    assert_true(uv.x == 1 && uv.y == 1);
    assert_int_equal(ply.model.images[ply.model.materials[0].color_map.image].width, 2);
    assert_int_equal(mesh->line_count, 1);
    assert_vec3_near(mesh->positions[mesh->lines[0].ends[1]], (xgfx_vec3){0, 0, 1}, 0);
    xgfx_model_release(&ply.model);
}

TEST(ply_faces_may_come_first_and_have_colours)
{
    loaded ply = load_model(
        write_text("first.ply",
                   PLY_TEXT "made by hand\nelement face 1\nproperty list uint8 int32 vertex_index\nproperty float red\n"
                            "property float green\nproperty float blue\nelement vertex 4\n" PLY_XYZ
                            "property float s\nproperty float t\nend_header\n4 0 1 2 3 1 0.2 0\n"
                            "0 0 0 0 0\n2 1 0 0.5 0.25\n4 0 0 0 0\n2 4 0 0 0\n"));
    const xgfx_mesh *mesh = &ply.model.mesh;
    assert_near(xgfx_mesh_area(mesh), 6, 1e-6);
    assert_int_equal(mesh->colors[3], 0xffff3300);
    assert_true(mesh->uvs[vertex_at(mesh, 2, 1, 0)].y == 0.25F);
    xgfx_model_release(&ply.model);
}

TEST(vertex_colours_and_face_colours_have_each_their_own_range)
{
    loaded ply = load_model(write_text(
        "ranges.ply", PLY_TEXT
        "element vertex 3\n" PLY_XYZ
        "property uchar r\nproperty uchar g\nproperty uchar b\nelement face 1\nproperty list uchar int vertex_index\n"
        "element edge 1\nproperty int vertex1\nproperty int vertex2\nproperty int r\nproperty int g\nproperty int b\n"
        "end_header\n0 0 0 200 100 50\n1 0 0 0 0 0\n0 1 0 0 0 0\n3 0 1 2\n0 1 255 128 0\n"));
    const xgfx_mesh *mesh = &ply.model.mesh;
    assert_int_equal(mesh->colors[mesh->triangles[0].corners[0]], 0xffc86432);
    assert_int_equal(mesh->colors[mesh->lines[0].ends[0]], 0xffff8000);
    xgfx_model_release(&ply.model);
}

TEST(ply_faces_share_the_texture_coordinates_that_they_repeat)
{
    loaded ply = load_model(write_text(
        "shared.ply", PLY_TEXT
        "element vertex 4\n" PLY_XYZ
        "element face 2\nproperty list uchar int vertex_index\nproperty list uchar float texcoord\nend_header\n"
        "0 0 0\n1 0 0\n1 1 0\n0 1 0\n3 0 1 2 6 0 0 1 0 1 1\n3 0 2 3 6 0 0 0.5 1 0 1\n"));
    const xgfx_mesh *mesh = &ply.model.mesh;
    assert_int_equal(mesh->vertex_count, 5);
    assert_true(mesh->uvs[mesh->triangles[0].corners[2]].x == 1 && mesh->uvs[mesh->triangles[1].corners[1]].x == 0.5F);
    xgfx_model_release(&ply.model);
}

TEST(ply_without_faces_is_points)
{
    loaded ply = load_model(write_text("cloud.ply", PLY_TEXT "element vertex 3\n" PLY_XYZ
                                                             "property float nx\nproperty float ny\nproperty float nz\n"
                                                             "element face 0\nend_header\n"
                                                             "0 0 0 2 0 0\nnan nan nan 0 0 0\n1 2 3 0 0 -5\n"));
    assert_int_equal(ply.model.mesh.point_count, 2);
    assert_vec3_near(ply.model.mesh.normals[vertex_at(&ply.model.mesh, 1, 2, 3)], (xgfx_vec3){0, 0, -1}, 0);
    assert_contains(ply.warnings, "left out: 1");
    xgfx_model_release(&ply.model);
}

/* The first coordinate is -246, whose first byte is a line feed. */
TEST(binary_ply_starts_after_exactly_one_line_ending)
{
    const char *const endings[][2] = {{"\n", "\n"}, {"\r\n", "\r\n"}, {"\n", "\r\n"}, {"\r", "\r"}};
    for (size_t i = 0; i < XGFX_COUNT(endings); i++) {
        char text[300];
        const char *end = endings[i][0];
        snprintf(text, sizeof text,
                 "ply%sformat binary_little_endian 1.0%selement vertex 1%sproperty short x%sproperty char y%s"
                 "property uchar z%send_header%s\n\xff\xfe\xfe",
                 end, end, end, end, end, end, endings[i][1]);
        loaded ply = load_model(write_text("ending.ply", text));
        assert_vec3_near(ply.model.mesh.positions[0], (xgfx_vec3){-246, -2, 254}, 0);
        xgfx_model_release(&ply.model);
    }
}

TEST(off_has_many_headers)
{
    const char *const headers[] = {"OFF\n4 4 6", "  OFF4 4 6 # counts", "# first\noff 4 4\n\n# more", "4 4 0"};
    for (size_t i = 0; i < XGFX_COUNT(headers); i++) {
        char text[300];
        snprintf(text, sizeof text, "%s\n0 0 0\n1 0 0\n0 1 0\n0 0 1\n3 0 2 1\n3 0 1 3 7\n3 0 3 2 # x\n3 1 2 3",
                 headers[i]);
        assert_tetrahedron(write_text("header.off", text));
    }
}

TEST(off_has_colours_normals_and_texture_coordinates)
{
    loaded off = load_model("model/tetrahedron.off");
    const xgfx_mesh *mesh = &off.model.mesh;
    assert_int_equal(mesh->colors[mesh->triangles[0].corners[2]], 0xffff0000);
    assert_int_equal(mesh->colors[mesh->triangles[3].corners[0]], 0xffffff00);
    xgfx_model_release(&off.model);

    off = load_model(write_text("all.off", "STCNOFF\n1 1 0\n1 2 3  0 2 0  0 0.2 1 1  0.5 0.25\n1 0\n"));
    assert_true(mesh->point_count == 1 && mesh->colors[0] == 0xff0033ff && mesh->uvs[0].y == 0.25F);
    assert_vec3_near(mesh->normals[0], (xgfx_vec3){0, 1, 0}, 0);
    xgfx_model_release(&off.model);
}

#define NET "1,2,1,1,1,1,1,1,3,1,1,1,1,1,1,"

TEST(patch_files_are_read_or_refused_with_the_line)
{
    size_t count = 0;
    xgfx_error error;
    xgfx_bicubic *patches = xgfx_bicubics_load("model/two.patches", &count, &error);
    assert_non_null(patches);
    assert_int_equal(count, 2);
    assert_vec3_near(patches[0].points[0][1], (xgfx_vec3){1.5F, -2, 30}, 0);
    assert_vec3_near(patches[0].points[2][0], (xgfx_vec3){7, 8, 9}, 0);
    assert_vec3_near(patches[1].points[3][3], (xgfx_vec3){1.5F, -2, 30}, 0);
    free(patches);

    static const char *const faults[][2] = {
        {"Dear reader\n", ":1: expected the number of Bézier patches"},
        {"99999999999\n", ":1: the number of Bézier patches must be"},
        {"1\n" NET "\n", ":2: expected 16 point numbers"},
        {"1\n" NET "0\n", ":2: a point's number must be"},
        {"1\n" NET "1,1\n", ":2: expected the end of the line"},
        {"1\n" NET "4\n3\n", ":3: patch 1 uses point 4, but there are 3"},
        {"1\n" NET "1\n3\n0,0,0\n0,nan,0\n", ":5: a coordinate"},
        {"1\n" NET "1\n3\n0,0,0\n", "truncated"},
    };
    for (size_t i = 0; i < XGFX_COUNT(faults); i++) {
        assert_null(xgfx_bicubics_load(write_text("patches", faults[i][0]), &count, &error));
        assert_contains(error.message, faults[i][1]);
    }
}

#ifdef HAVE_ASSIMP
/* One textured tetrahedron twice: as it is, and mirrored, doubled and moved by a child node. */
TEST(gltf_nodes_materials_and_textures_are_applied)
{
    const char *const paths[] = {"model/pair.gltf", "model/pair.glb"};
    for (size_t i = 0; i < XGFX_COUNT(paths); i++) {
        loaded pair = load_model(paths[i]);
        const xgfx_mesh *mesh = &pair.model.mesh;
        assert_string_equal(pair.warnings, "");
        assert_int_equal(mesh->triangle_count, 8);
        assert_near(enclosed_volume(mesh), (1 + 8) / 6.0, 1e-5);
        const size_t tip = vertex_at(mesh, 5 - 2, 0, 0);
        assert_vec3_near(mesh->normals[tip], (xgfx_vec3){-1, 0, 0}, 1e-6);
        assert_true(mesh->uvs[tip].x == 1 && mesh->uvs[tip].y == 0.75F); /* glTF counts v from the top */
        const xgfx_material *material = &pair.model.materials[mesh->materials ? mesh->materials[0] : 0];
        assert_near(material->color.green, 0.7354, 1e-3); /* 0.5 in linear light */
        assert_true(material->opacity == 1);
        assert_int_equal(pair.model.images[material->color_map.image].pixels[1], 0xff00ff00);
        xgfx_model_release(&pair.model);
    }
}

TEST(assimp_formats_are_known_by_their_content)
{
    const char *const paths[] = {"model/tetrahedron.dae", "model/tetrahedron.fbx", "model/tetrahedron-binary.fbx",
                                 "model/tetrahedron.3mf"};
    for (size_t i = 0; i < XGFX_COUNT(paths); i++) {
        size_t size;
        char *bytes = read_bytes(paths[i], &size);
        assert_tetrahedron(paths[i]);
        assert_tetrahedron(write_bytes("wrong.obj", bytes, size));
        free(bytes);
    }
}

/* Assimp leaks when it gives up on FBX or 3MF, so LeakSanitizer, if it is there, looks away for those two. */
void pause_leak_check(void) __asm__("__lsan_disable") __attribute__((weak));
void resume_leak_check(void) __asm__("__lsan_enable") __attribute__((weak));

TEST(truncated_assimp_formats_are_refused)
{
    const char *const paths[] = {"model/pair.gltf", "model/pair.glb", "model/tetrahedron.dae", "model/tetrahedron.3mf",
                                 "model/tetrahedron.fbx"};
    for (size_t i = 0; i < XGFX_COUNT(paths); i++) {
        const bool excused = pause_leak_check && (strstr(paths[i], ".fbx") || strstr(paths[i], ".3mf"));
        size_t size;
        char *bytes = read_bytes(paths[i], &size);
        if (excused)
            pause_leak_check();
        assert_model_refused(write_bytes(strchr(paths[i], '/') + 1, bytes, size / 2), XGFX_ERROR_FORMAT, "cannot read");
        if (excused)
            resume_leak_check();
        free(bytes);
    }
}
#else
TEST(without_assimp_the_error_says_what_to_install)
{
    assert_model_refused("model/pair.glb", XGFX_ERROR_UNSUPPORTED, "install libassimp-dev");
}
#endif

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_format_is_known_by_its_content),
        cmocka_unit_test(binary_stl_may_have_padding_or_no_count),
        cmocka_unit_test(text_stl_is_welded_across_solids_and_gets_normals_from_its_winding),
        cmocka_unit_test(ply_has_colours_textures_and_edges),
        cmocka_unit_test(ply_faces_may_come_first_and_have_colours),
        cmocka_unit_test(vertex_colours_and_face_colours_have_each_their_own_range),
        cmocka_unit_test(ply_faces_share_the_texture_coordinates_that_they_repeat),
        cmocka_unit_test(ply_without_faces_is_points),
        cmocka_unit_test(binary_ply_starts_after_exactly_one_line_ending),
        cmocka_unit_test(off_has_many_headers),
        cmocka_unit_test(off_has_colours_normals_and_texture_coordinates),
        cmocka_unit_test(patch_files_are_read_or_refused_with_the_line),
#ifdef HAVE_ASSIMP
        cmocka_unit_test(gltf_nodes_materials_and_textures_are_applied),
        cmocka_unit_test(assimp_formats_are_known_by_their_content),
        cmocka_unit_test(truncated_assimp_formats_are_refused),
#else
        cmocka_unit_test(without_assimp_the_error_says_what_to_install),
#endif
    };
    return cmocka_run_group_tests(tests, enter_scratch_folder, leave_scratch_folder);
}
