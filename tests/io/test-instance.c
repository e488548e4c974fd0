/* Instances as JSON: what is read, what is written back, and what is refused. */
#include "json-fixture.h"

#include "core/weir-error.h"
#include "io/json/weir-json-text.h"

#include <string.h>

static char *read_every_key (void) {
  char *text = NULL;
  g_assert_true (g_file_get_contents (
      g_test_get_filename (G_TEST_DIST, "io", "every-key.weir", NULL), &text, NULL, NULL));
  return text;
}

static WeirProblem *load (const void *data, gsize length, WeirReport *report, GError **error) {
  g_autoptr (GBytes) bytes = g_bytes_new (data, length);
  return weir_io_load_bytes (bytes, "in.weir", NULL, report, NULL, error);
}

/* Asserts that @data is written back as @expected. */
static void assert_reads_as (const void *data, gsize length, const char *expected) {
  g_autoptr (GError) error = NULL;
  g_autoptr (WeirProblem) problem = load (data, length, NULL, &error);
  g_assert_no_error (error);
  g_autofree char *written = fixture_write (problem);
  g_assert_cmpstr (written, ==, expected);
}

static void test_round_trip (void) {
  g_autofree char *text = read_every_key ();
  assert_reads_as (text, strlen (text), text);
}

static void test_meaning (void) {
  g_autofree char *text = read_every_key ();
  g_autoptr (WeirProblem) problem = load (text, strlen (text), NULL, NULL);
  const WeirArc *arc = weir_problem_get_arc (problem, 0);
  g_assert_true (arc->tail == 0 && arc->head == 1 && arc->counted && arc->enabled);
  assert_number (&arc->weight, "22/7");
  assert_number (&arc->lower, "0");
  assert_number (&arc->upper, "13/2");
  g_assert_false (weir_problem_get_arc (problem, 1)->counted);
  g_assert_false (weir_problem_get_arc (problem, 2)->enabled);
  g_assert_cmpfloat (weir_problem_get_node (problem, 0)->y, ==, -80);
  g_assert_false (weir_problem_get_node (problem, 2)->placed);

  const WeirQuestion *question = weir_problem_get_question (problem);
  g_assert_true (question->integral && question->level_stated && !question->level);
  g_assert_cmpint (question->algorithm, ==, WEIR_ALGORITHM_PAIRS);
  assert_number (&question->kappa, "-1/3");
  g_assert_true (weir_problem_get_term (problem, 0)->cap_is_rest);
  assert_number (weir_number_at (weir_problem_get_term (problem, 7)->values, 2), "1/3");
}

static void test_exact_numbers (void) {
  static const char *const rows[][2] = {
      {"0.1", "1/10"},
      {"-0", "0"},
      {"25E-1", "5/2"},
      {"1e30", "1000000000000000000000000000000"},
      {"9223372036854775808", "9223372036854775808"},
      {"-18446744073709551617", "-18446744073709551617"},
      {"0.30000000000000000001", "30000000000000000001/100000000000000000000"},
      {"'-14/6'", "-7/3"},
      {"'010'", "10"},
      {"null", "0"},
  };
  for (gsize i = 0; i < G_N_ELEMENTS (rows); i++) {
    g_autofree char *json =
        g_strdup_printf ("{'nodes': [{'id': 'a', 'demand': %s}], 'arcs': []}", rows[i][0]);
    g_autoptr (WeirProblem) problem = fixture_problem (json);
    g_autofree char *written = fixture_write (problem);
    g_autoptr (WeirProblem) again = fixture_problem (written);
    assert_number (&weir_problem_get_node (problem, 0)->demand, rows[i][1]);
    assert_number (&weir_problem_get_node (again, 0)->demand, rows[i][1]);
  }
}

/* Powers of two make ties, and the first values round up to one more digit. */
static void test_approximations (void) {
  for (gint64 i = 1; i < 20000; i++) {
    g_auto (WeirNumber) value = {0};
    const gint64 power = (gint64) 1 << g_test_rand_int_range (0, 31);
    const gint64 top = (gint64) g_test_rand_int_range (G_MININT32, G_MAXINT32) *
                       g_test_rand_int_range (1, 1 << i % 20 << 1);
    weir_number_div (
        &value, WEIR_INT (i < 50 ? 10000000000000000 - i : top),
        WEIR_INT (i < 50 ? 1000000000000000 : power + i % 2 * g_test_rand_int_range (1, 99)));
    if (weir_number_is_whole (&value)) continue;
    char digits[G_ASCII_DTOSTR_BUF_SIZE];
    g_ascii_formatd (digits, sizeof digits, "%.15g", weir_number_to_double (&value));
    g_autofree char *expected =
        g_strconcat (digits, strpbrk (digits, ".e") != NULL ? "" : ".0", NULL);
    g_autoptr (GString) text = g_string_new (NULL);
    weir_json_append_approx (text, &value);
    g_assert_cmpstr (text->str, ==, expected);
  }
}

static void test_ids (void) {
  g_autoptr (WeirProblem) problem =
      fixture_problem ("{'arcs': [{'from': '7', 'to': '😀/\\uffff\\t'}, {'to': 7, 'from': 7}],"
                       " 'nodes': [{'id': 7}, {'\\u0069d': '\\ud83d\\ude00\\/\\uFFFF\\u0009'}]}");
  g_assert_cmpstr (weir_problem_get_node (problem, 0)->id, ==, "7");
  g_assert_cmpuint (weir_problem_get_arc (problem, 0)->head, ==, 1);
  g_assert_cmpuint (weir_problem_get_arc (problem, 1)->head, ==, 0);
}

/* Each length ends at another place in the reader's block, and in the writer's buffer. */
static void test_ids_of_every_length (void) {
  for (gsize length = 1; length < 1100; length++) {
    g_autofree char *start = g_strnfill (length, 'n');
    g_autofree char *id = g_strconcat (start, length % 2 == 0 ? "é" : "\"é\n", NULL);
    g_autoptr (GString) text = g_string_new ("{\"arcs\": [], \"nodes\": [{\"id\": ");
    weir_json_append_string (text, id);
    g_string_append (text, ", \"demand\": \"7/3\"}]}");
    g_autoptr (GBytes) bytes = g_bytes_new (text->str, text->len);
    g_autoptr (WeirProblem) problem = weir_io_load_bytes (bytes, NULL, NULL, NULL, NULL, NULL);
    g_assert_cmpstr (weir_problem_get_node (problem, 0)->id, ==, id);
    assert_number (&weir_problem_get_node (problem, 0)->demand, "7/3");
  }
}

static void test_warnings (void) {
  g_autofree char *text = read_every_key ();
  g_autoptr (WeirReport) report = weir_report_new ();
  g_autoptr (WeirProblem) problem = load (text, strlen (text), report, NULL);
  g_assert_true (report->native);
  g_assert_cmpuint (report->messages->len, ==, 3);
  assert_contains (weir_report_message (report, 0)->text, "“autor”");
  assert_contains (weir_report_message (report, 1)->text, "nodes[0].colour (a)");
  assert_contains (weir_report_message (report, 2)->text, "nearest known key is “weight”");
}

/* Long arrays, one of them inside another and unknown. */
static GString *make_long_lists (const char *last_demand) {
  GString *json = g_string_new ("{'arcs': [], 'x-rows': [[0");
  for (guint i = 1; i < 5000; i++)
    g_string_append_printf (json, ", %u.0", i);
  g_string_append (json, "], ['] ', 2]], 'nodes': [\r\n");
  for (guint i = 0; i < 2000; i++)
    g_string_append_printf (json, "{'id': '[\\'%u', 'demand': %u} ,\r\n", i, i);
  g_string_append_printf (json, "{'id': 'last', 'demand': %s}\r\n]}", last_demand);
  g_strdelimit (json->str, "'", '"');
  return json;
}

static void test_long_lists (void) {
  g_autoptr (GString) good = make_long_lists ("1"), bad = make_long_lists ("[]");
  g_autoptr (WeirProblem) problem = fixture_problem (good->str);
  g_assert_cmpuint (weir_problem_n_nodes (problem), ==, 2001);
  for (guint i = 0; i < 2000; i++)
    g_assert_cmpint (weir_problem_get_node (problem, i)->demand.numerator, ==, i);
  g_autofree char *extra = g_strndup (strstr (good->str, "\"x-rows"),
                                      strstr (good->str, ", \"nodes") - strstr (good->str, "\"x-"));
  g_assert_cmpstr (weir_problem_get_text (problem, WEIR_TEXT_EXTRA), ==, extra);

  g_autoptr (GError) error = NULL;
  g_assert_null (load (bad->str, bad->len, NULL, &error));
  assert_contains (error->message, "in.weir: line 2002, column 26, nodes[2000].demand (last): ");
}

static void test_encodings (void) {
  static const char *const encodings[] = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"};
  static const char *const line_ends[] = {"\n", "\r\n", "\r"};
  g_autofree char *text = read_every_key ();
  for (gsize i = 0; i < 2 * G_N_ELEMENTS (encodings); i++) {
    g_autoptr (GString) saved = g_string_new (i % 2 == 0 ? "" : "\xef\xbb\xbf");
    g_string_replace (g_string_append (saved, text), "\n", line_ends[i % 3], 0);
    gsize length = 0;
    g_autofree char *data =
        g_convert (saved->str, -1, encodings[i / 2], "UTF-8", NULL, &length, NULL);
    assert_reads_as (data, length, text);
  }
}

static void test_latin1 (void) {
  static const char latin1[] = "{\"nodes\": [{\"id\": \"K\xf6ln \x80\"}], \"arcs\": []}";
  g_autoptr (WeirReport) report = weir_report_new ();
  g_autoptr (WeirProblem) problem = load (latin1, strlen (latin1), report, NULL);
  g_assert_cmpstr (weir_problem_get_node (problem, 0)->id, ==, "Köln €");
  assert_contains (weir_report_message (report, 0)->text, "Latin-1");
}

static void test_zero_byte (void) {
  static const char text[] = "{\n\"title\": \"a\0\"}";
  g_autoptr (GError) error = NULL;
  g_assert_null (load (text, sizeof text - 1, NULL, &error));
  assert_contains (error->message, "line 2 holds binary data");
}

static void append_gzip (GByteArray *file, const char *data, gsize length) {
  g_autoptr (GZlibCompressor) zlib = g_zlib_compressor_new (G_ZLIB_COMPRESSOR_FORMAT_GZIP, -1);
  guint8 packed[4096];
  gsize read = 0, written = 0;
  g_assert_cmpint (g_converter_convert (G_CONVERTER (zlib), data, length, packed, sizeof packed,
                                        G_CONVERTER_INPUT_AT_END, &read, &written, NULL),
                   ==, G_CONVERTER_FINISHED);
  g_byte_array_append (file, packed, written);
}

static void test_gzip (void) {
  g_autofree char *text = read_every_key ();
  g_autoptr (GByteArray) file = g_byte_array_new ();
  append_gzip (file, text, 100);
  append_gzip (file, text + 100, strlen (text) - 100);
  assert_reads_as (file->data, file->len, text);

  g_autoptr (WeirReport) report = weir_report_new ();
  g_autoptr (WeirProblem) problem = load (file->data, file->len, report, NULL);
  g_assert_false (report->native);
  g_autoptr (GError) error = NULL;
  g_assert_null (load (file->data, file->len - 5, NULL, &error));
  assert_contains (error->message, "cut short");
}

#define TOP(rest) "{'nodes': [], 'arcs': [], " rest "}"
#define NODE(rest) "{'arcs': [], 'nodes': [{'id': 'a'},\n{" rest "}]}"
#define DEMAND(value) NODE ("'id': 'b', 'demand': " value)
#define ARC(rest) "{'nodes': [{'id': 'a'}], 'arcs': [\n{'from': 'a', " rest "}]}"
#define LATER_TERM(rest)                                                                           \
  "{'version': 2, 'nodes': [{'id': 'a'}, {'id': 'b'}, {'id': 'c'}], 'arcs': [], 'terms': [{" rest  \
  "}]}"
#define TERM(rest) "{'nodes': [{'id': 'a'}, {'id': 'b'}], 'arcs': [], 'terms': [\n{" rest "}]}"

static const char *const refusals[][2] = {
    {"", "in.weir: The file is empty."},
    {"\xef\xbb\xbf \n", "The file is empty."},
    {"{'nodes': [\n{'id': 'a", "line 2, column 10: The file ends"},
    {"{}\n{}", "line 2, column 1: A second document"},
    {"{} x", "text after the end"},
    {"{'nodes': [], 'pipes': []}", "not in Weir’s format"},
    {"[{'id': 1}]", "[…] is of the wrong type"},
    {"{'format': 'weir-instance', 'nodes': []}", "arcs: This is missing"},
    {"{'a': 'é\xe9'}", "line 1: The file starts as UTF-8"},
    {TOP ("'format': 'other'"), "format is “other”"},
    {TOP ("'version': 3"), "version 3"},
    {TOP ("'version': 0"), "no version 0"},
    {TOP ("'version': 1.5"), "1.5 is of the wrong type"},
    {TOP ("'title': 3"), "title: 3 is of the wrong type"},
    {TOP ("'n\\u006fdes': []"), "column 27: The key “nodes” comes twice"},
    {TOP ("'x-a': [1,]"), "no comma after the last item"},
    {TOP ("'x-a': [1 2]"), "A comma or “]”"},
    {TOP ("'x-a' 1"), "A colon"},
    {TOP ("// note\n"), "no comments"},
    {TOP ("\u00a0'title': 'a'"), "column 27: The invisible character U+00A0"},
    {TOP ("“title”: 1"), "straight double quotes"},
    {TOP ("'title': 'C:\\data'"), "backslash"},
    {TOP ("'title': 'a\nb'"), "line ends inside a text"},
    {TOP ("'title': 'a\tb'"), "\\u0009"},
    {TOP ("'title': 'a\\u0000b'"), "\\u0000 is not a character"},
    {TOP ("'title': '\\ud83d.'"), "\\ud83d is not a character"},
    {TOP ("'options': {'algorithm': 'simplex'}"), "options.algorithm: "},
    {TOP ("'options': {'level': 'yes'}"), "true or false"},
    {NODE ("'id': 'a'"), "line 2, column 8, nodes[1].id: There is already"},
    {NODE ("'id': ''"), "empty"},
    {NODE ("'demand': 1"), "nodes[1].id: This is missing"},
    {NODE ("'id': 'b', 'x': 1"), "both “x” and “y”"},
    {NODE ("'id': 'b', 'x': 1, 'y': 1e999"), "too far out"},
    {DEMAND ("NaN"), "line 2, column 23: “NaN” does not belong"},
    {DEMAND ("-Infinity"), "no bound, write null"},
    {DEMAND ("010"), "“010” is not a JSON number"},
    {DEMAND ("7/3"), "fractions in quotes"},
    {DEMAND ("1."), "“1.” is not"},
    {DEMAND ("2,5"), "decimal point"},
    {DEMAND ("true"), "true is of the wrong type"},
    {DEMAND ("'plenty'"), "line 2, column 23, nodes[1].demand (b): “plenty” is not a number"},
    {DEMAND ("'1/0'"), "zero"},
    {DEMAND ("1e999999999"), "exponent"},
    {ARC ("'to': 'z'"), "arcs[0].to: There is no node “z”"},
    {ARC ("'to': 'a', 'weight': 0"), "arcs[0].weight: The weight is 0"},
    {ARC ("'to': 'a', 'lower': 3, 'upper': 1"), "line 2, column 1, arcs[0]: The lower bound 3"},
    {TERM ("'type': 'entropy'"), "no template “entropy”. Choose one of: budget, "},
    {TERM ("'type': 'budget'"), "terms[0].weights: This is missing"},
    {TERM ("'type': 'budget', 'weights': {'z': 1}"), "weights.z: There is no node"},
    {TERM ("'type': 'budget', 'weights': {'a': null}"), "null is of the wrong type"},
    {TERM ("'type': 'budget', 'weights': {}, 'cap': 'all'"), "terms[0].cap: “all”"},
    {TERM ("'type': 'cut', 'name': 'N', 'links': [], 'cap': 'rest'"), "terms[0] (N): "},
    {TERM ("'type': 'cut', 'links': [{'from': 'a', 'to': 'b'}]"), "capacity: This is missing"},
    {TERM ("'type': 'graphic', 'edges': {'a': ['u'], 'b': ['u', 'v', 'w']}"), "edges.a: "},
    {TERM ("'type': 'linear', 'vectors': {'a': [1], 'b': [1, 2, 3]}"), "length 3"},
    {TERM ("'type': 'table', 'nodes': ['a', 'b'], 'values': [0, 1, 1, 5]"), "submodular"},
    {TERM ("'type': 'table', 'nodes': ['a', 'b'], 'values': [0, 1, 1, 5]"),
     "With \"at_least\": true, and \"version\": 2"},
    {LATER_TERM ("'type': 'table', 'nodes': ['a', 'b', 'c'], 'values': [0, 1, 1, 3, 1, 1, 2, 2]"),
     "With \"crossing\": true, Weir would"},
    {LATER_TERM ("'type': 'table', 'at_least': true, 'nodes': ['a', 'b'], 'values': [0, 3, 3, 4]"),
     "With \"at_least\": false, Weir would"},
    {LATER_TERM ("'type': 'budget', 'weights': {}, 'at_least': true"), "cannot be a lower bound"},
    {LATER_TERM ("'type': 'cut', 'links': [], 'crossing': true"), "cannot have “crossing”"},
    {LATER_TERM ("'type': 'connectivity'"), "terms[0].k: This is missing"},
    {LATER_TERM ("'type': 'connectivity', 'k': 1, 'per_arc': -1"), "“per_arc” is -1"},
};

static void test_refusals (void) {
  for (gsize i = 0; i < G_N_ELEMENTS (refusals); i++) {
    g_test_message ("%s", refusals[i][1]);
    g_autoptr (GBytes) bytes = fixture_bytes (refusals[i][0]);
    g_autoptr (GError) error = NULL;
    g_assert_null (weir_io_load_bytes (bytes, "in.weir", NULL, NULL, NULL, &error));
    g_assert_cmpuint (error->domain, ==, WEIR_ERROR);
    assert_contains (error->message, refusals[i][1]);
  }
}

static void test_depth (void) {
  for (gsize depth = WEIR_MAX_DEPTH; depth <= WEIR_MAX_DEPTH + 1; depth++) {
    g_autofree char *open = g_strnfill (depth - 1, '['), *close = g_strnfill (depth - 1, ']');
    g_autofree char *json = g_strdup_printf (TOP ("'x-a': %s%s"), open, close);
    g_autoptr (GBytes) bytes = fixture_bytes (json);
    g_autoptr (GError) error = NULL;
    g_autoptr (WeirProblem) problem = weir_io_load_bytes (bytes, NULL, NULL, NULL, NULL, &error);
    if (depth > WEIR_MAX_DEPTH) {
      g_assert_error (error, WEIR_ERROR, WEIR_ERROR_LIMIT);
      continue;
    }
    /* In a solution it lies one level deeper. */
    g_autoptr (WeirSolution) solution = fixture_solve (problem);
    g_autoptr (GBytes) written = fixture_write_solution (solution);
    g_autoptr (WeirSolution) again =
        weir_io_load_solution_bytes (written, NULL, NULL, NULL, &error);
    g_assert_no_error (error);
  }
}

static void test_cancel (void) {
  g_autoptr (GBytes) bytes = fixture_bytes (TOP ("'terms': []"));
  g_autoptr (GCancellable) cancellable = g_cancellable_new ();
  g_autoptr (GError) error = NULL;
  g_cancellable_cancel (cancellable);
  g_assert_null (weir_io_load_bytes (bytes, NULL, NULL, NULL, cancellable, &error));
  g_assert_error (error, G_IO_ERROR, G_IO_ERROR_CANCELLED);
}

/* A damaged file is refused with a message, or reads as something that is written faithfully. */
static void test_mutations (void) {
  static const char bytes[] = "{}[]\",:\\-.0123456789eu \n\x80";
  g_autofree char *text = read_every_key ();
  gint32 length = (gint32) strlen (text);
  for (guint round = 0; round < 2000; round++) {
    g_autoptr (GString) damaged = g_string_new (text);
    gint32 at = g_test_rand_int_range (0, length);
    g_string_erase (damaged, at, g_test_rand_int_range (0, MIN (length - at, 3) + 1));
    if (g_test_rand_bit ())
      g_string_insert_c (damaged, at, bytes[g_test_rand_int_range (0, sizeof bytes)]);
    g_autoptr (GError) error = NULL;
    g_autoptr (WeirProblem) problem = load (damaged->str, damaged->len, NULL, &error);
    if (problem == NULL) {
      g_assert_cmpuint (error->domain, ==, WEIR_ERROR);
      g_assert_true (g_utf8_validate (error->message, -1, NULL));
      continue;
    }
    g_autofree char *written = fixture_write (problem);
    assert_reads_as (written, strlen (written), written);
  }
}

int main (int argc, char **argv) {
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/instance/round-trip", test_round_trip);
  g_test_add_func ("/instance/meaning", test_meaning);
  g_test_add_func ("/instance/exact-numbers", test_exact_numbers);
  g_test_add_func ("/instance/approximations", test_approximations);
  g_test_add_func ("/instance/ids", test_ids);
  g_test_add_func ("/instance/ids-of-every-length", test_ids_of_every_length);
  g_test_add_func ("/instance/warnings", test_warnings);
  g_test_add_func ("/instance/long-lists", test_long_lists);
  g_test_add_func ("/instance/encodings", test_encodings);
  g_test_add_func ("/instance/latin1", test_latin1);
  g_test_add_func ("/instance/zero-byte", test_zero_byte);
  g_test_add_func ("/instance/gzip", test_gzip);
  g_test_add_func ("/instance/refusals", test_refusals);
  g_test_add_func ("/instance/depth", test_depth);
  g_test_add_func ("/instance/cancel", test_cancel);
  g_test_add_func ("/instance/mutations", test_mutations);
  return g_test_run ();
}
