/* The reader of workbooks, on what ECMA-376 allows, and the writer's limits. */
#include "cases.h"
#include "workbook.h"

#define T(text) "<c t='inlineStr'><is><t>" text "</t></is></c>"
#define N(number) "<c><v>" number "</v></c>"
#define STYLED(style, number) "<c s='" style "'><v>" number "</v></c>"
#define ROW(cells) "<row>" cells "</row>"
#define SHEET(rows) "<sheetData>" rows "</sheetData>"
#define HEADER(third) ROW (T ("from") T ("to") T (third))
#define AB(cell) "<row>" T ("a") T ("b") cell "</row>"
#define ARCS SHEET (HEADER ("capacity") AB (N ("5")))
#define OTHER_ARCS SHEET (HEADER ("capacity") ROW (T ("c") T ("d") N ("6")))
#define NODES(demand) SHEET (ROW (T ("id") T ("demand")) ROW (T ("a") N (demand)))
#define FORMATS                                                                                    \
  "<numFmts><numFmt numFmtId='164' formatCode='000'/>"                                             \
  "<numFmt numFmtId='165' formatCode='[$-407]dd\\.mm\\.yyyy\\ hh:mm'/>"                            \
  "<numFmt numFmtId='166' formatCode='[Red]0.0&quot; m³/day&quot;'/></numFmts>"                   \
  "<cellStyleXfs><xf numFmtId='14'/></cellStyleXfs>"                                               \
  "<cellXfs><xf/><xf numFmtId='14'/><xf numFmtId='164'/><xf numFmtId='165'/>"                      \
  "<xf numFmtId='166'/></cellXfs>"
#define TABS(first, second)                                                                        \
  "<sheets><sheet " first " r:id='0'/><sheet " second " r:id='1'/></sheets>"

typedef struct {
  Workbook workbook;
  Case result;
} Row;

static const Row rows[] = {
    {{{SHEET (HEADER ("capacity") AB (N ("1.1000000000000001")) AB (N ("1.5E-3"))
                  AB (N ("0.30000000000000004")) ROW (N ("101.0") N ("1234567890123456789")))}},
     {"numbers-as-typed", .expected = "a; b; 101; 1234567890123456789 | a>b[0,11/10]; "
                                      "a>b[0,3/2000]; a>b[0,3/10]; 101>1234567890123456789[0,]"}},
    {{{SHEET (HEADER ("x") ROW ("<c t='s'><v>0</v></c><c t='s'><v>2</v></c>"))},
      "<si><r><t>Old </t></r><r><t>Town</t></r><rPh><t>oh</t></rPh></si><si/>"
      "<si><t>M_x00FC_hle_x005F_x0041_</t></si>"},
     {"shared-strings", .expected = "Old Town; Mühle_x0041_ | Old Town>Mühle_x0041_"}},
    {{{SHEET (HEADER ("x") ROW ("<c t='s'><v>7</v></c>"))}},
     {"missing-string", .said = "sheet “One”: The sheet is damaged near row 2"}},
    {{{SHEET ("<row r='3'/><row r='2'/>")}}, {"rows-out-of-order", .said = "damaged near row 3"}},
    {{{SHEET ("<row r='4'><c r='C4' t='str'><v>from</v></c><c t='str'><v>to</v></c>"
              "<c r='AB4' t='str'><v>Capacity\n(l/s)</v></c></row>"
              "<row r='9'><c r='C9'><v>1</v></c><c><v>2</v></c><c r='AB9' t='e'><v>#DIV/0!</v></c>"
              "</row>")}},
     {"errors-name-the-row", .said = "line 9,\n“#DIV/0!” is not a number"}},
    {{{SHEET (HEADER ("note") ROW (T ("a;1") T ("b,2") T ("x\t\"y\"\nz")))}},
     {"separators-are-text", .expected = "a;1; b,2 | a;1>b,2",
      .saved = "'note': 'x\\u0009\\'y\\'\\nz'"}},
    {{{SHEET (HEADER ("x") ROW (T ("# checked in May")) ROW (T ("# 1") T ("b")))}},
     {"comment", .expected = "# 1; b | # 1>b", .said = "1 line is a comment"}},
    {{{SHEET (HEADER ("in service") AB ("<c t='b'><v>0</v></c>"))}},
     {"switch", .expected = "a; b | a>b off"}},
    {{{SHEET (HEADER ("laid") AB (STYLED ("1", "31898")) AB (STYLED ("3", "59.25")) AB (
          STYLED ("3", "0.5")) AB (STYLED ("4", "7.25")) ROW (STYLED ("2", "7") T ("b")))},
      .styles = FORMATS},
     {"formats", .expected = "a; b; 007 | a>b; a>b; a>b; a>b; 007>b",
      .saved = "'1987-05-01'\n'1900-02-28 06:00:00'\n'12:00:00'\n'7.25'"}},
    {{{SHEET (HEADER ("laid") AB (STYLED ("1", "30436")))},
      .styles = FORMATS,
      .tabs = "<workbookPr date1904='true'/>" TABS ("name='Mac'", "name='Chart'")},
     {"dates-from-1904", .expected = "a; b | a>b", .saved = "'1987-05-01'"}},
    {{{SHEET (HEADER ("capacity") AB (STYLED ("1", "45352")))}, .styles = FORMATS},
     {"fraction-turned-date", .said = "“2024-03-01” is not a number"}},
    {{{SHEET (HEADER ("capacity") AB ("<c><f>2*3</f><v/></c>"))}},
     {"formula-without-value", .said = "“=2*3” is not a number"}},
    {{{SHEET (HEADER ("weight") AB ("<c><f>2*3</f><v>0</v></c>"))},
      .tabs = TABS ("name='A'", "name='B'") "<calcPr fullCalcOnLoad='1'/>"},
     {"formula-with-placeholder", .expected = "a; b | a>b uncounted",
      .said = "warning: Formulas in the sheet “A” have not been computed, the first in C2"}},
    {{{SHEET (HEADER ("capacity") AB (N ("1.234")) AB (T ("2,5")))}},
     {"text-settles-no-number", .said = "--decimal-mark"}},
    {{{SHEET (HEADER ("capacity") AB (N ("2.5")) AB (T ("1,234")))}},
     {"number-settles-no-text", .said = "“1,234” is ambiguous"}},
    {{{SHEET (HEADER ("capacity") AB (N ("1.234")) AB (T ("1,234")))}},
     {"chosen-comma", .expected = "a; b | a>b[0,617/500]; a>b[0,617/500]",
      .options = {.decimal_mark = WEIR_DECIMAL_MARK_COMMA}}},
    {{{SHEET (HEADER ("capacity") AB (N ("5")) "<row hidden='1'>" T ("b")
                  T ("a") "</row>") "<mergeCells><mergeCell ref='C2:C3'/></mergeCells>"}},
     {"merged-and-hidden", .expected = "a; b | a>b[0,5]; b>a[0,]",
      .said = "merged across rows, the first in C2\nthe first being row 3"}},
    {{{SHEET (ROW (T ("Capacity") T ("a") T ("b") T ("c")) ROW (T ("a") N ("0") N ("5") N ("0"))
                  ROW (T ("b") N ("0") N ("0") N ("6")) ROW (T ("c") N ("0") N ("0") N ("0")))}},
     {"matrix", .expected = "a; b; c | a>b[0,5]; b>c[0,6]"}},
    {{{SHEET (ROW (T ("Read me"))), NODES ("-3"), ARCS}},
     {"sheets-in-any-order", .expected = "a=-3; b | a>b[0,5]",
      .said = "the sheet “Three”, and the nodes from “Two”\nleft out: “One”\n!warning"}},
    {{{ARCS, SHEET (ROW (T ("name") T ("roughness")) ROW (T ("PVC") N ("0.01")))}},
     {"other-list", .expected = "a; b | a>b[0,5]", .said = "left out: “Two”"}},
    {{{ARCS, SHEET (ROW (T ("Ort") T ("Bedarf")) ROW (T ("a") N ("-1")) ROW (T ("b") N ("1")))}},
     {"nodes-by-their-names", .expected = "a; b | a>b[0,5]", .saved = "'Bedarf': '-1'"}},
    {{{ARCS, OTHER_ARCS}},
     {"two-lists-of-arcs", .expected = "a; b | a>b[0,5]",
      .said = "warning: Several sheets could hold the arcs\nadd --sheet NAME"}},
    {{{ARCS, OTHER_ARCS}},
     {"chosen-sheet", .expected = "c; d | c>d[0,6]", .said = "!warning",
      .options = {.sheet = "TWO"}}},
    {{{ARCS, NODES ("1"), NODES ("2")}},
     {"two-lists-of-nodes", .expected = "a=1; b | a>b[0,5]", .said = "add --node-sheet NAME"}},
    {{{ARCS, NODES ("1"), NODES ("2")}},
     {"chosen-node-sheet", .expected = "a=2; b | a>b[0,5]", .options = {.node_sheet = "Three"}}},
    {{{ARCS, NODES ("1")}},
     {"no-node-sheet", .expected = "a; b | a>b[0,5]", .options = {.node_sheet = ""}}},
    {{{ARCS, NODES ("1")}},
     {"node-table-instead", .expected = "a; b=4 | a>b[0,5]", .nodes = "id,demand\nb,4\n"}},
    {{{NODES ("1"), SHEET (HEADER ("capacity") AB (T ("wide")))}},
     {"error-in-the-arcs", .said = "sheet “Two”: line 2, “capacity”: “wide”\n!“One”"}},
    {{{SHEET (HEADER ("weight") AB (N ("-1")))}},
     {"weight-below-zero", .said = "sheet “One”: line 2, “weight”"}},
    {{{ARCS}},
     {"missing-column", .said = "sheet “One”: \n“bore”",
      .options = {.columns = {[WEIR_ROLE_WEIGHT] = "bore"}}}},
    {{{ARCS, NODES ("x")}},
     {"error-in-the-nodes", .said = "sheet “Two”: line 2, “demand”\n!“One”"}},
    {{{ARCS, OTHER_ARCS}},
     {"unknown-sheet", .said = "“Five” is missing\n“One”, “Two”", .options = {.sheet = "Five"}}},
    {{{ARCS, OTHER_ARCS}, .tabs = TABS ("name='Old' state='hidden'", "name='New'")},
     {"hidden-sheet", .expected = "c; d | c>d[0,6]", .said = "left out: “Old”\n!warning"}},
    {{{SHEET ("")}}, {"empty", .said = "The workbook is empty"}},
    {{{"<sheetData>"}}, {"ill-formed", .said = "sheet “One”: \nnot well-formed"}},
    {{{ARCS}},
     {"encoding-plays-no-part", .expected = "a; b | a>b[0,5]", .options = {.encoding = "UTF-16"}}},
};

static GFile *write_bytes (const char *name, GBytes *bytes) {
  return write_file (name, g_bytes_get_data (bytes, NULL), (gssize) g_bytes_get_size (bytes));
}

static void test_row (gconstpointer data) {
  const Row *row = data;
  g_autoptr (GBytes) bytes = make_workbook (&row->workbook);
  g_autoptr (GFile) file = write_bytes ("graph", bytes);
  check_case (&row->result, file);
}

/* Gnumeric has written it. */
static void test_sample (void) {
  g_autofree char *path =
      g_test_build_filename (G_TEST_DIST, "formats", "samples", "pipes.xlsx", NULL);
  g_autoptr (GFile) file = g_file_new_for_path (path);
  check_case (&(Case){.expected = PIPES, .said = "!warning"}, file);
}

static void test_as_node_table (void) {
  g_autoptr (GBytes) bytes = make_workbook (&(Workbook){{OTHER_ARCS, NODES ("-3")}});
  g_autoptr (GFile) nodes = write_bytes ("towns.xlsx", bytes);
  g_autoptr (GFile) file = write_file ("graph", "digraph { a -> b }", -1);
  check_case (&(Case){.expected = "a=-3; b | a>b", .options = {.nodes = nodes}}, file);

  g_autoptr (GBytes) flawed = make_workbook (&(Workbook){{OTHER_ARCS, NODES ("x")}});
  g_autoptr (GFile) flawed_nodes = write_bytes ("towns.xlsx", flawed);
  check_case (&(Case){.said = "towns.xlsx: sheet “Two”: line 2, “demand”",
                      .options = {.nodes = flawed_nodes}},
              file);
}

static void expect_refusal (GBytes *bytes, const char *said) {
  g_autoptr (GFile) file = write_bytes ("graph", bytes);
  check_case (&(Case){.said = said}, file);
}

static void test_other_archives (void) {
  g_autoptr (GBytes) plain = make_zip ((const char *[]){"pipes.csv", "from,to\na,b\n", NULL});
  g_autoptr (GBytes) binary = make_zip ((const char *[]){"xl/workbook.bin", "x", NULL});
  g_autoptr (GBytes) whole = make_workbook (&(Workbook){{ARCS}});
  g_autoptr (GBytes) half = g_bytes_new_from_bytes (whole, 0, g_bytes_get_size (whole) / 2);
  expect_refusal (plain, "a zip archive\nUnpack it");
  expect_refusal (binary, ".xlsb");
  expect_refusal (half, "cut short");
}

/* Only the stated size is large. Had the part been unpacked, the archive would be called damaged.
 */
static void test_refuses_size_before_unpacking (void) {
  enum { SIZE_IN_HEADER = 22, SIZE_IN_DIRECTORY = 24, HIGHEST_BYTE = 3 };
  g_autoptr (GByteArray) zip =
      g_bytes_unref_to_array (make_zip ((const char *[]){"a.xml", "<a/>", NULL}));
  guint entry = 0;
  while (memcmp (zip->data + entry, "PK\1\2", 4) != 0)
    entry++;
  zip->data[SIZE_IN_HEADER + HIGHEST_BYTE] = 0x40;
  zip->data[entry + SIZE_IN_DIRECTORY + HIGHEST_BYTE] = 0x40;
  g_autoptr (GBytes) bytes = g_bytes_new (zip->data, zip->len);
  expect_refusal (bytes, "unpacks to more than the limit of 512");
}

/* One cell far to the right makes every row that wide. */
static void test_refuses_vast_sheet (void) {
  g_autoptr (GString) sheet = g_string_new ("<sheetData><row><c r='XFD1'><v>1</v></c></row>");
  for (guint i = 0; i < 40000; i++)
    g_string_append (sheet, ROW (N ("1")));
  g_string_append (sheet, "</sheetData>");
  g_autoptr (GBytes) bytes = make_workbook (&(Workbook){{sheet->str}});
  expect_refusal (bytes, "larger than the limit");
}

static GBytes *to_workbook (const char *text, GError **error) {
  g_autoptr (GBytes) bytes = g_bytes_new (text, strlen (text));
  g_autoptr (WeirProblem) problem = weir_io_load_bytes (bytes, NULL, NULL, NULL, NULL, NULL);
  return weir_io_to_bytes (weir_format_find_writer ("x.xlsx", NULL), problem, NULL, NULL, error);
}

static void test_texts_come_back (void) {
  g_autoptr (GBytes) bytes = to_workbook (
      "{\"title\": \"Valley\", \"nodes\": [{\"id\": \"007\"}, {\"id\": \"7\"}], \"arcs\": "
      "[{\"from\": "
      "\"007\", \"to\": \"7\", \"data\": {\"a\": \"_x0041_\", \"b\": \"1987-05-01\"}}]}",
      NULL);
  g_autoptr (GFile) file = write_bytes ("graph", bytes);
  check_case (&(Case){.expected = "007; 7 | 007>7",
                      .said = "!left out",
                      .saved = "'title': 'Valley'\n{'a': '_x0041_', 'b': '1987-05-01'}"},
              file);
}

static void test_refuses_long_text (void) {
  g_autofree char *text = g_strdup_printf ("from,to,note\na,b,x%040000d\n", 0);
  g_autoptr (GError) error = NULL;
  g_assert_null (to_workbook (text, &error));
  g_assert_error (error, WEIR_ERROR, WEIR_ERROR_LIMIT);
}

int main (int argc, char **argv) {
  g_test_init (&argc, &argv, NULL);
  for (gsize i = 0; i < G_N_ELEMENTS (rows); i++) {
    g_autofree char *path = g_strconcat ("/read/", rows[i].result.name, NULL);
    g_test_add_data_func (path, &rows[i], test_row);
  }
  g_test_add_func ("/read/sample", test_sample);
  g_test_add_func ("/read/as-node-table", test_as_node_table);
  g_test_add_func ("/read/other-archives", test_other_archives);
  g_test_add_func ("/read/size-before-unpacking", test_refuses_size_before_unpacking);
  g_test_add_func ("/read/vast-sheet", test_refuses_vast_sheet);
  g_test_add_func ("/write/texts-come-back", test_texts_come_back);
  g_test_add_func ("/write/long-text", test_refuses_long_text);
  return g_test_run ();
}
