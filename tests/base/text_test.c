/* Numbers, lines and words. The C library in the C locale is the oracle for numbers. */
#include <float.h>
#include <locale.h>

#include "tests/io/files.h"
#include "xgfx/base/number.h"
#include "xgfx/base/scanner.h"

/* Whether the text starts with a number for the scanner. */
static bool scan(const char *text, double *value)
{
    xgfx_input input;
    xgfx_scanner scanner;
    xgfx_input_from_memory(&input, "text", (const uint8_t *)text, strlen(text));
    xgfx_scanner_open(&scanner, &input, NULL);
    const bool scanned = xgfx_scanner_next_line(&scanner) && xgfx_scan_number(&scanner, value);
    xgfx_scanner_close(&scanner);
    return scanned;
}

TEST(numbers_are_read_as_strtod_reads_them)
{
    xgfx_random random = {1};
    for (int i = 0; i < 5000; i++) {
        char text[400];
        const double number = xgfx_random_float(&random, -1, 1) * pow(10, xgfx_random_int(&random, -40, 40)) / 3;
        snprintf(text, sizeof text, i % 2 ? "%.*e" : "%.*f", xgfx_random_int(&random, 0, 60), number);
        const double expected = strtod(text, NULL);
        double value = NAN;
        assert_ptr_equal(xgfx_parse_number(text, &value), text + strlen(text));
        assert_true(value == expected);
        assert_true(scan(text, &value));
        assert_near(value, expected, fabs(expected) * 1e-15);
    }
}

TEST(parsing_stops_where_the_number_does)
{
    double value;
    assert_string_equal(xgfx_parse_number("1,5", &value), ",5");
    assert_string_equal(xgfx_parse_number("2e+x", &value), "e+x");
    assert_string_equal(xgfx_parse_number("0x10", &value), "x10");
    const char *const refused[] = {"", "-", ".", "e5", " 1", "nan", "inf", "1e999", "1e99999999999999999999"};
    for (size_t i = 0; i < XGFX_COUNT(refused); i++)
        assert_null(xgfx_parse_number(refused[i], &value));
}

TEST(floats_are_written_short_and_read_back_exactly)
{
    char text[XGFX_NUMBER_SIZE];
    assert_string_equal(xgfx_format_float(text, 0.1F), "0.1");
    assert_string_equal(xgfx_format_float(text, 100), "100");
    assert_string_equal(xgfx_format_float(text, 16777215), "16777215");
    assert_string_equal(xgfx_format_number(text, -DBL_MAX, 17), "-1.7976931348623157e+308");
    xgfx_random random = {2};
    for (int i = 0; i < 5000; i++) {
        const float number = ldexpf(xgfx_random_float(&random, -1, 1), xgfx_random_int(&random, -149, 127));
        assert_true(strtof(xgfx_format_float(text, number), NULL) == number);
    }
}

TEST(the_scanner_takes_numbers_as_programs_write_them)
{
    const struct {
        const char *text;
        double value;
    } cases[] = {{".8e-001", 0.08}, {"-.7E+02", -70}, {"+5.", 5},      {"1,5", 1.5},           {"-2,5e1 3", -25},
                 {"1.5, 2", 1.5},   {"4# four", 4},   {"0e999999", 0}, {"-1.#INF", -INFINITY}, {"Infinity", INFINITY}};
    double value = 0;
    for (size_t i = 0; i < XGFX_COUNT(cases); i++)
        assert_true(scan(cases[i].text, &value) && value == cases[i].value);
    const char *const not_numbers[] = {"nan", "-nan(ind)", "1.#QNAN", "-1.#IND00"};
    for (size_t i = 0; i < XGFX_COUNT(not_numbers); i++)
        assert_true(scan(not_numbers[i], &value) && isnan(value));
    const char *const refused[] = {"-",  ".",        "1.234,5", "1,234.5", "1,2,3", "1e",
                                   "1x", "nano.png", "info",    "x5",      "--1"};
    for (size_t i = 0; i < XGFX_COUNT(refused); i++)
        if (scan(refused[i], &value))
            fail_msg("%s was read as %g", refused[i], value);
}

/* The text is read in pieces of a power of two, and then the number ends with the buffer. For AddressSanitizer. */
TEST(a_number_may_end_a_text_of_any_size)
{
    static char text[(1 << 17) + 1];
    for (size_t size = 1; size < sizeof text; size *= 2) {
        memset(text, '\n', size);
        text[size - 1] = '7';
        double value = 0;
        assert_true(scan(text, &value) && value == 7);
        memset(text, ' ', size - 1);
        assert_true(scan(text, &value) && value == 7);
    }
}

/* Appends a character in UTF-8, -16 or -32, for a unit of 1, 2 or 4. */
static size_t encode(uint8_t *bytes, uint32_t code, size_t unit, bool big_endian)
{
    if (unit == 1) {
        const char *text = code == 0xfeff ? "\xef\xbb\xbf" : code == 0xe9 ? "é" : "\xf0\x9f\x90\x84";
        *bytes = (uint8_t)code;
        return code < 0x80 ? 1 : (size_t)(stpcpy((char *)bytes, text) - (char *)bytes);
    }
    if (unit == 2 && code > 0xffff)
        return encode(bytes, 0xd800 + ((code - 0x10000) >> 10), 2, big_endian) +
               encode(bytes + 2, 0xdc00 + (code & 0x3ff), 2, big_endian);
    for (size_t i = 0; i < unit; i++)
        bytes[big_endian ? unit - 1 - i : i] = (uint8_t)(code >> 8 * i);
    return unit;
}

/* Short lines in a long text put line endings and surrogate pairs across the ends of the pieces that are read. */
TEST(every_encoding_and_line_ending_gives_the_same_text)
{
    enum { LENGTH = 100000 };
    static uint8_t expected[4 * LENGTH + 1], file[8 * LENGTH + 4];
    static const uint32_t alphabet[] = {'a', '\n', '\n', 0xe9, 0x1f404};
    static const char *const endings[] = {"\n", "\r\n", "\r"};
    for (unsigned variant = 0; variant < 36; variant++) {
        const size_t unit = 1U << variant % 3;
        const bool big_endian = variant / 9 % 2, marked = variant / 18;
        xgfx_random random = {variant};
        size_t expected_size = 0, size = marked ? encode(file, 0xfeff, unit, big_endian) : 0;
        for (int i = 0; i < LENGTH; i++) {
            const uint32_t code = alphabet[i < 2 ? 0 : xgfx_random_int(&random, 0, 4)];
            expected_size += encode(expected + expected_size, code, 1, false);
            for (const char *ending = endings[variant / 3 % 3]; code == '\n' && *ending; ending++)
                size += encode(file + size, (uint32_t)*ending, unit, big_endian);
            size += code == '\n' ? 0 : encode(file + size, code, unit, big_endian);
        }
        expected[expected_size] = 0;
        char *text = xgfx_text_load(write_bytes("text", file, size), NULL);
        if (!text || strcmp(text, (char *)expected) != 0)
            fail_msg("variant %u differs", variant);
        free(text);
    }
}

TEST(a_backslash_continues_a_line_but_not_a_comment)
{
    const char text[] = "a \\\r\n b\\ \n c\n# C:\\models\\\nd\x1a";
    xgfx_input input;
    xgfx_scanner scanner;
    xgfx_input_from_memory(&input, "text", (const uint8_t *)text, strlen(text));
    xgfx_scanner_open(&scanner, &input, NULL);
    scanner.lines.joins = true;
    assert_true(xgfx_scanner_next_line(&scanner));
    assert_true(xgfx_scan_keyword(&scanner, "A") && xgfx_scan_keyword(&scanner, "b"));
    assert_string_equal(xgfx_scan_rest(&scanner), "c");
    assert_true(xgfx_scanner_next_line(&scanner));
    assert_string_equal(xgfx_scan_rest(&scanner), "d");
    assert_int_equal(input.line, 5);
    assert_false(xgfx_scanner_next_line(&scanner) || scanner.lines.failed);
    xgfx_scanner_close(&scanner);
}

TEST(the_locale_changes_nothing)
{
    use_decimal_comma_locale();
    char text[XGFX_NUMBER_SIZE];
    double value = 0;
    assert_string_equal(xgfx_format_number(text, -1234.5, 6), "-1234.5");
    assert_string_equal(xgfx_format_float(text, 2.5e-7F), "2.5e-07");
    assert_string_equal(xgfx_parse_number("1.25,5", &value), ",5");
    assert_true(value == 1.25);
    loaded house = load_model("model/house.obj");
    assert_near(xgfx_mesh_area(&house.model.mesh), 7.5, 1e-6);
    assert_true(house.model.materials[1].refraction == 1.5F);
    xgfx_model_release(&house.model);
    setlocale(LC_ALL, "C");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(numbers_are_read_as_strtod_reads_them),
        cmocka_unit_test(parsing_stops_where_the_number_does),
        cmocka_unit_test(floats_are_written_short_and_read_back_exactly),
        cmocka_unit_test(the_scanner_takes_numbers_as_programs_write_them),
        cmocka_unit_test(a_number_may_end_a_text_of_any_size),
        cmocka_unit_test(every_encoding_and_line_ending_gives_the_same_text),
        cmocka_unit_test(a_backslash_continues_a_line_but_not_a_comment),
        cmocka_unit_test(the_locale_changes_nothing),
    };
    return cmocka_run_group_tests(tests, enter_scratch_folder, leave_scratch_folder);
}
