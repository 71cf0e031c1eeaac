#include <sys/stat.h>

#include "tests/io/files.h"
#include "xgfx/io/obj_export.h"

#define CORNERS "v 0 0 0\nv 1 0 0\nv 0 1 0\n"

static void assert_rgb(xgfx_rgb color, float red, float green, float blue)
{
    assert_vec3_near(((xgfx_vec3){color.red, color.green, color.blue}), (xgfx_vec3){red, green, blue}, 1e-6);
}

TEST(the_house_has_every_kind_of_element)
{
    loaded house = load_model("model/house.obj");
    const xgfx_mesh *mesh = &house.model.mesh;
    assert_string_equal(house.warnings, "");
    assert_int_equal(mesh->triangle_count, 6);
    assert_near(xgfx_mesh_area(mesh), 4 + 1.5 + 2, 1e-6);
    assert_int_equal(mesh->line_count, 2);
    assert_vec3_near(mesh->positions[mesh->lines[1].ends[0]], (xgfx_vec3){1, 4, 0}, 0);
    assert_int_equal(mesh->point_count, 2);
    assert_vec3_near(mesh->positions[mesh->points[0]], (xgfx_vec3){2, 0, 1}, 0);
    assert_memory_equal(mesh->materials, ((uint16_t[]){0, 0, 1, 1, 1, 1}), 6 * sizeof(uint16_t));

    const size_t corner = vertex_at(mesh, 2, 0, 0);
    assert_vec3_near(mesh->normals[corner], (xgfx_vec3){0, 0, 1}, 0);
    assert_true(mesh->uvs[corner].x == 1 && mesh->uvs[corner].y == 0);
    assert_int_equal(mesh->colors[corner], 0xffffffff);
    assert_int_equal(mesh->colors[vertex_at(mesh, 1, 4, 0)], 0xff0000ff);
    xgfx_model_release(&house.model);
}

TEST(the_house_has_its_materials)
{
    loaded house = load_model("model/house.obj");
    assert_int_equal(house.model.material_count, 2);
    const xgfx_material *wall = &house.model.materials[0], *glass = wall + 1;
    assert_string_equal(wall->name, "brick wall");
    assert_rgb(wall->color, 1, 1, 1); /* black would hide the texture */
    assert_rgb(wall->specular, 0.25F, 0.25F, 0.25F);
    assert_true(wall->shininess == 50 && wall->bump_strength == 0.5F && wall->color_map.clamp && !wall->bump_map.clamp);
    assert_true(wall->color_map.offset.x == 0.5F && wall->color_map.offset.y == 0.25F);
    assert_true(wall->color_map.scale.x == 2 && wall->color_map.scale.y == 3);
    assert_true(house.model.image_count == 1 && wall->color_map.image == 0 && wall->bump_map.image == 0);
    assert_int_equal(house.model.images[0].pixels[1], 0xff00ff00);

    assert_string_equal(glass->name, "Glass #2");
    assert_rgb(glass->color, 0.25F, 0.5F, 0.75F);
    assert_rgb(glass->emission, 2, 1, 0);
    assert_true(glass->opacity == 0.75F && glass->refraction == 1.5F && glass->color_map.image == -1);
    xgfx_model_release(&house.model);
}

TEST(awkward_forms_give_the_same_mesh)
{
    const char *const forms[] = {
        "v 0 0 0\nv 1.5 0 0\nvt 0.5 0\nvn 0 0.6 0.8\nv 0 1 0\nvt 1 1\nf 1/1/1 2/1/1 3/2/1\n",
        "\xef\xbb\xbfv 0 0 0\rv 1.5 0 0\rvt 0.5 0\rvn 0 0.6 0.8\rv 0 1 0\rvt 1 1\rf 1/1/1 2/1/1 3/2/1",
        " V\t0 0 0 \r\nV 1.5 0 0 # x\r\n\r\nVT .5\r\nVn 0 3 4\r\nv 0 1 0 9\r\nvt 1 1 0\r\nF 1/1/1\\\r\n2/1/1 3/2/1\r\n",
        "v\u00a00 0 0\nv 1.5\u00a00 0\nvt 0.5 0\nvn 0 0.6 0.8\nv 0 1 0\nvt 1 1\nf\u00a01/1/1 2/1/1 3/2/1\n",
        "v 0 0 0\nv 1,5 0 0\nvt 0,5 0\nvn 0 0,6 0,8\nv 0 1,0 0\nvt 1 1\nf 1/1/1 2/1/1 3/2/1\n",
        ("v 9 9 9\nv 0 0 0\nv 15e-1 0 0\nvt 0.5 0\nvn 0 0.6 0.8\nv 0 1 0\nvt 1 1\nf -3/-2/-1 -2/-2/-1 -1/-1/-1\n"
         "v 8 8 8\nvt 7 7\nvn 1 0 0\n"),
        "f 1/1/1 2/1/1 3/2/1\nv 0 0 0\nv 1.5 0 0\nvt 0.5 0\nvn 0 0.6 0.8\nv 0 1 0\nvt 1 1\n",
    };
    for (size_t i = 0; i < XGFX_COUNT(forms); i++) {
        loaded form = load_model(write_text("FORM.OBJ", forms[i]));
        const xgfx_mesh *mesh = &form.model.mesh;
        assert_true(mesh->vertex_count == 3 && mesh->triangle_count == 1 && !mesh->colors);
        assert_memory_equal(mesh->positions, ((float[]){0, 0, 0, 1.5F, 0, 0, 0, 1, 0}), 9 * sizeof(float));
        assert_memory_equal(mesh->uvs, ((float[]){0.5F, 0, 0.5F, 0, 1, 1}), 6 * sizeof(float));
        assert_vec3_near(mesh->normals[2], (xgfx_vec3){0, 0.6F, 0.8F}, 1e-7);
        assert_int_equal(form.warning_count, strchr(forms[i], ',') != NULL);
        xgfx_model_release(&form.model);
    }
}

TEST(useless_normals_are_replaced)
{
    const char *const forms[] = {CORNERS "vn 0 0 0\nvn nan -1.#IND 1\nf 1//1 2//2 3\n", CORNERS "f 1/1/1 2/2/2 3/3/3\n",
                                 CORNERS "f 1/0/0 2// 3/\n"};
    for (size_t i = 0; i < XGFX_COUNT(forms); i++) {
        loaded form = load_model(write_text("form.obj", forms[i]));
        for (size_t vertex = 0; vertex < 3; vertex++)
            assert_vec3_near(form.model.mesh.normals[vertex], (xgfx_vec3){0, 0, 1}, 0);
        xgfx_model_release(&form.model);
    }
}

TEST(smoothing_groups_decide_which_edges_are_sharp)
{
    const struct {
        const char *height, *first, *second;
        size_t vertex_count;
    } cases[] = {{"0.1", "", "", 4},       {"9", "", "", 6},        {"9", "s 1", "", 4},
                 {"0.1", "s 1", "s 2", 6}, {"0.1", "s off", "", 6}, {"0.1", "s 0", "", 6}};
    for (size_t i = 0; i < XGFX_COUNT(cases); i++) {
        char text[200];
        snprintf(text, sizeof text, CORNERS "v 1 1 %s\n%s\nf 1 2 3\n%s\nf 3 2 4\n", cases[i].height, cases[i].first,
                 cases[i].second);
        loaded fold = load_model(write_text("fold.obj", text));
        assert_int_equal(fold.model.mesh.vertex_count, cases[i].vertex_count);
        xgfx_model_release(&fold.model);
    }
}

TEST(survey_coordinates_keep_their_millimetres)
{
    loaded site =
        load_model(write_text("site.obj", "v 0 0 0\nv 512345.001 5412345.002 300\nv 512346.003 5412345.002 300\n"
                                          "v 512345.001 5412347.004 300.005\nf 2 3 4\n"));
    const xgfx_vec3 last = site.model.mesh.positions[2];
    assert_near(last.x + site.model.origin[0], 512345.001, 1e-6);
    assert_near(last.y + site.model.origin[1], 5412347.004, 1e-6);
    assert_near(last.z + site.model.origin[2], 300.005, 1e-6);
    xgfx_model_release(&site.model);

    site = load_model(write_text("near.obj", "v 5 5 5\nv 6 5 5\nv 5 6 5\nf 1 2 3\n"));
    assert_true(site.model.origin[0] == 0 && site.model.mesh.positions[1].x == 6);
    xgfx_model_release(&site.model);
}

TEST(vertices_alone_are_points_and_colours_may_run_to_255)
{
    loaded cloud = load_model(write_text("cloud.obj", "v 0 0 0 1 0 1\nv 1 0 0\nv 0 1 0 128 64 255\n"));
    assert_int_equal(cloud.model.mesh.point_count, 3);
    assert_null(cloud.model.mesh.normals);
    assert_memory_equal(cloud.model.mesh.colors, ((xgfx_pixel[]){0xff010001, 0xffffffff, 0xff8040ff}), 12);
    xgfx_model_release(&cloud.model);
}

static loaded load_with_library(const char *statements)
{
    char text[400];
    snprintf(text, sizeof text, "newmtl paint\n%s\n", statements);
    write_text("paint.mtl", text);
    return load_model(write_text("painted.obj", "mtllib paint.mtl\n" CORNERS "usemtl paint\nf 1 2 3\n"));
}

TEST(d_wins_over_tr_and_nothing_is_wholly_invisible)
{
    const struct {
        const char *statements;
        float opacity;
    } cases[] = {{"d 1\nTr 0", 1}, {"Tr 0\nd 1", 1}, {"d 0.5\nTr 0.25", 0.5F}, {"Tr 0.25\nd 0.5", 0.5F},
                 {"Tr 1", 1},      {"d 0", 1},       {"d -halo 0,5", 0.5F},    {"d what", 1}};
    for (size_t i = 0; i < XGFX_COUNT(cases); i++) {
        loaded painted = load_with_library(cases[i].statements);
        assert_near(painted.model.materials[0].opacity, cases[i].opacity, 0);
        xgfx_model_release(&painted.model);
    }
}

TEST(textures_are_found_under_names_from_other_systems)
{
    assert_int_equal(mkdir("Maps", 0700), 0);
    write_text("Maps/Old Wood.ppm", "P3 1 1 255 1 0 0");
    write_text("bark - é.ppm", "P3 1 1 255 2 0 0");
    const struct {
        const char *statement;
        uint32_t red;
    } cases[] = {{"map_Kd Maps/Old Wood.ppm  ", 1},
                 {"map_Kd \"Maps\\Old Wood.ppm\"", 1},
                 {"MAP_KD .\\\\maps\\\\OLD WOOD.PPM # a comment", 1},
                 {"map_Kd -mm 0 1 -imfchan r C:\\Users\\me\\maps\\old wood.ppm", 1},
                 {"map_Kd Maps/Old%20Wood.ppm", 1},
                 {"map_Kd D:\\work\\bark - é.ppm", 2},
                 {"map_Kd ../nowhere/BARK - \xe9.ppm", 2}};
    for (size_t i = 0; i < XGFX_COUNT(cases); i++) {
        loaded painted = load_with_library(cases[i].statement);
        assert_string_equal(painted.warnings, "");
        assert_int_equal(painted.model.images[0].pixels[0], 0xff000000 | cases[i].red << 16);
        xgfx_model_release(&painted.model);
    }
}

TEST(a_texture_is_sought_beside_its_library_and_then_beside_the_model)
{
    assert_int_equal(mkdir("shelf", 0700), 0);
    write_text("shelf/two.mtl", "newmtl a\nmap_Kd both.ppm\nbump outside.ppm\n");
    write_text("shelf/both.ppm", "P3 1 1 255 0 0 1");
    write_text("both.ppm", "P3 1 1 255 0 0 2");
    write_text("outside.ppm", "P3 1 1 255 0 0 3");
    loaded two = load_model(write_text("two.obj", "mtllib shelf/two.mtl\n" CORNERS "usemtl a\nf 1 2 3\n"));
    assert_string_equal(two.warnings, "");
    assert_true(two.model.images[0].pixels[0] == 0xff000001 && two.model.images[1].pixels[0] == 0xff000003);
    xgfx_model_release(&two.model);
}

TEST(only_the_first_statement_that_might_be_drawn_is_warned_of)
{
    loaded curved = load_model(write_text("curved.obj", CORNERS "G a\nlod 2\ncurv 0 1 1 2\nsurf\nf 1 2 3\n"));
    assert_int_equal(curved.warning_count, 1);
    assert_contains(curved.warnings, "curved.obj:6: ignoring \"curv\"");
    xgfx_model_release(&curved.model);
}

TEST(a_texture_that_cannot_be_had_is_a_warning)
{
    assert_int_equal(mkfifo("pipe.png", 0600), 0);
    write_text("broken.ppm", "P6 9 9 255 x");
    const char *const cases[][2] = {{"map_Kd gone\033[2J.png", "cannot find the texture \"gone?[2J.png\""},
                                    {"map_Kd pipe.png", "cannot find"},
                                    {"map_Kd .", "cannot find"},
                                    {"map_Kd broken.ppm", "broken.ppm: the file is truncated"}};
    for (size_t i = 0; i < XGFX_COUNT(cases); i++) {
        loaded painted = load_with_library(cases[i][0]);
        assert_int_equal(painted.warning_count, 1);
        assert_contains(painted.warnings, cases[i][1]);
        assert_true(painted.model.image_count == 0 && painted.model.materials[0].color_map.image == -1);
        xgfx_model_release(&painted.model);
    }
}

TEST(libraries_and_materials_are_matched_by_name)
{
    write_text("my reds.mtl", "newmtl RED\nKd 0.5 0 0\nnewmtl red\nKd 1 0 0\n");
    write_text("my blues.mtl", "newmtl red\nKd 0.2 0 0\nnewmtl \"Deep Blue\"\nKd 0 0 1\n");
    loaded flag = load_model(write_text("flag.obj", CORNERS "f 1 2 3\nusemtl red\nf 1 2 3\nusemtl deep blue\nf 1 2 3\n"
                                                            "usemtl red\nf 1 2 3\nmtllib my reds.mtl MY BLUES.mtl\n"));
    assert_string_equal(flag.warnings, "");
    assert_memory_equal(flag.model.mesh.materials, ((uint16_t[]){0, 1, 2, 1}), 4 * sizeof(uint16_t));
    assert_rgb(flag.model.materials[0].color, 1, 1, 1);
    assert_rgb(flag.model.materials[1].color, 1, 0, 0);
    assert_rgb(flag.model.materials[2].color, 0, 0, 1);
    xgfx_model_release(&flag.model);
}

TEST(a_missing_library_is_one_warning_and_its_namesake_stands_in)
{
    write_text("renamed.obj", "mtllib old.mtl\n" CORNERS "usemtl a\nf 1 2 3\nusemtl b\nf 1 2 3\n");
    for (size_t present = 0; present < 2; present++) {
        loaded renamed = load_model("renamed.obj");
        assert_string_equal(renamed.warnings, "renamed.obj: cannot find the material library \"old.mtl\"\n");
        assert_int_equal(renamed.model.material_count, 2 * present);
        xgfx_model_release(&renamed.model);
        write_text("renamed.mtl", "newmtl a\n");
    }
}

static void assert_same_vertex(const xgfx_model *read, uint32_t copy, const xgfx_mesh *mesh, uint32_t original,
                               const double origin[3])
{
    assert_near(read->mesh.positions[copy].x + read->origin[0], mesh->positions[original].x + origin[0], 1e-6);
    assert_near(read->mesh.positions[copy].y + read->origin[1], mesh->positions[original].y + origin[1], 1e-6);
    assert_near(read->mesh.positions[copy].z + read->origin[2], mesh->positions[original].z + origin[2], 1e-6);
    assert_vec3_near(read->mesh.normals[copy], mesh->normals[original], 1e-6);
    assert_memory_equal(&read->mesh.uvs[copy], &mesh->uvs[original], sizeof *mesh->uvs);
    assert_int_equal(read->mesh.colors[copy], mesh->colors[original]);
}

TEST(an_exported_mesh_reads_back)
{
    loaded house = load_model("model/house.obj");
    const xgfx_mesh *mesh = &house.model.mesh;
    const double origin[] = {4000000.125, 0, -5e6};
    assert_true(xgfx_mesh_save_obj(mesh, origin, "export.obj", NULL));
    loaded again = load_model("export.obj");
    const xgfx_mesh *read = &again.model.mesh;
    assert_true(read->triangle_count == 6 && read->line_count == 2 && read->point_count == 2);
    for (size_t i = 0; i < 3 * mesh->triangle_count; i++)
        assert_same_vertex(&again.model, read->triangles[i / 3].corners[i % 3], mesh,
                           mesh->triangles[i / 3].corners[i % 3], origin);
    assert_near(read->positions[read->lines[1].ends[0]].y + again.model.origin[1], 4, 0);
    assert_near(read->positions[read->points[0]].z + again.model.origin[2], 1 - 5e6, 0);
    xgfx_model_release(&again.model);
    xgfx_model_release(&house.model);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_house_has_every_kind_of_element),
        cmocka_unit_test(the_house_has_its_materials),
        cmocka_unit_test(awkward_forms_give_the_same_mesh),
        cmocka_unit_test(useless_normals_are_replaced),
        cmocka_unit_test(smoothing_groups_decide_which_edges_are_sharp),
        cmocka_unit_test(survey_coordinates_keep_their_millimetres),
        cmocka_unit_test(vertices_alone_are_points_and_colours_may_run_to_255),
        cmocka_unit_test(d_wins_over_tr_and_nothing_is_wholly_invisible),
        cmocka_unit_test(textures_are_found_under_names_from_other_systems),
        cmocka_unit_test(a_texture_is_sought_beside_its_library_and_then_beside_the_model),
        cmocka_unit_test(only_the_first_statement_that_might_be_drawn_is_warned_of),
        cmocka_unit_test(a_texture_that_cannot_be_had_is_a_warning),
        cmocka_unit_test(libraries_and_materials_are_matched_by_name),
        cmocka_unit_test(a_missing_library_is_one_warning_and_its_namesake_stands_in),
        cmocka_unit_test(an_exported_mesh_reads_back),
    };
    return cmocka_run_group_tests(tests, enter_scratch_folder, leave_scratch_folder);
}
