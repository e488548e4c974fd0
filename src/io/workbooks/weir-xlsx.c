/* Reads a workbook: one of its sheets as an arc list, and another as the node table. */
#include "io/workbooks/weir-xlsx.h"

#include "io/tables/weir-table-reader.h"
#include "io/text/weir-text.h"
#include "io/workbooks/weir-sheet-choice.h"
#include "io/workbooks/weir-xlsx-write.h"

#include <glib/gi18n-lib.h>

extern const WeirFormat weir_format_csv, weir_format_matrix;

static WeirMatch sniff (const char *text, gsize length) {
  return weir_is_zip (text, length) ? WEIR_MATCH_SURE : WEIR_MATCH_NO;
}

static gboolean is_asked_for (const WeirImportOptions *options, const char *name) {
  return weir_workbook_names_match (name, options->sheet) ||
         weir_workbook_names_match (name, options->node_sheet);
}

/* Returns: the sheets that are not empty, and hidden ones only if the options name them. Adds the
 * names of all that could be chosen to @names. */
static GPtrArray *read_sheets (const WeirSource *source, GBytes *zip, GPtrArray *names,
                               GError **error) {
  g_auto (WeirWorkbook) workbook;
  if (!weir_workbook_open (&workbook, source, zip, error)) return NULL;
  g_autoptr (GPtrArray) sheets =
      g_ptr_array_new_with_free_func ((GDestroyNotify) weir_worksheet_free);
  for (guint i = 0; i < workbook.sheets->len; i++) {
    const WeirWorkbookSheet *tab = &g_array_index (workbook.sheets, WeirWorkbookSheet, i);
    if (!tab->hidden || is_asked_for (source->options, tab->name)) {
      g_autoptr (WeirWorksheet) sheet = weir_worksheet_read (&workbook, tab, error);
      if (sheet == NULL) {
        weir_blame_sheet (error, tab->name);
        return NULL;
      }
      if (sheet->text->len == 0) continue;
      g_ptr_array_add (sheets, g_steal_pointer (&sheet));
    }
    g_ptr_array_add (names, g_strdup (tab->name));
  }
  return g_steal_pointer (&sheets);
}

/* The numbers of cells have a point in any language, so they say nothing about "1,234" in text. */
static void take_note_of (const WeirWorksheet *sheet, WeirNumberStyle *style) {
  style->saw_point |= sheet->has_fractions;
  style->saw_comma |= sheet->has_fractions && sheet->has_commas;
  weir_worksheet_report (sheet, style->source->report);
}

static void use_for_nodes (WeirGraph *graph, const WeirWorksheet *sheet) {
  take_note_of (sheet, &graph->table_number_style);
  graph->node_text = g_strdup (sheet->text->str);
}

static gboolean parse_arcs (WeirGraph *graph, const WeirWorksheet *sheet, GError **error) {
  const WeirSource *whole = graph->source;
  WeirSource table = *whole;
  table.text = sheet->text->str;
  table.length = sheet->text->len;
  take_note_of (sheet, &graph->number_style);
  graph->source = &table;
  gboolean is_matrix = whole->options->columns[WEIR_ROLE_FROM] == NULL &&
                       weir_format_matrix.sniff (table.text, table.length) == WEIR_MATCH_SURE;
  gboolean done = (is_matrix ? &weir_format_matrix : &weir_format_csv)->parse (graph, error);
  graph->source = whole;
  if (!done && whole->report->sheets->len > 1) whole->report->findings |= WEIR_FINDING_REMEDY;
  return done || weir_blame_sheet (error, sheet->name);
}

static gboolean is_summary (const WeirWorksheet *sheet) {
  if (strcmp (sheet->name, WEIR_SUMMARY_SHEET) != 0) return FALSE;
  g_auto (WeirRecords) rows;
  weir_records_init (&rows, weir_span_of (sheet->text->str), WEIR_CELL_SEPARATOR);
  while (weir_records_next (&rows, NULL))
    if (rows.fields->len > 2 ||
        !weir_span_is_among (weir_records_field (&rows, 0), "title description spread kappa cost"))
      return FALSE;
  return TRUE;
}

/* Takes the summary that Weir writes out of @sheets. */
static void read_summary (WeirGraph *graph, GPtrArray *sheets) {
  for (guint i = 0; i < sheets->len; i++) {
    if (!is_summary (sheets->pdata[i])) continue;
    g_autoptr (WeirWorksheet) sheet = g_ptr_array_steal_index (sheets, i);
    g_auto (WeirRecords) rows;
    weir_records_init (&rows, weir_span_of (sheet->text->str), WEIR_CELL_SEPARATOR);
    while (weir_records_next (&rows, NULL)) {
      g_autofree char *name = weir_span_excerpt (weir_records_field (&rows, 0));
      weir_graph_put_attribute (graph, name, weir_records_field (&rows, 1));
    }
    GPtrArray *names = graph->source->report->sheets;
    guint index;
    if (g_ptr_array_find_with_equal_func (names, sheet->name, g_str_equal, &index))
      g_ptr_array_remove_index (names, index);
    return;
  }
}

static void report_sheets (WeirReport *report) {
  if (report->sheets->len < 2) return;
  g_autofree char *arcs = weir_excerpt (report->sheet, -1);
  g_autofree char *nodes = weir_excerpt (report->node_sheet != NULL ? report->node_sheet : "", -1);
  if (report->node_sheet != NULL)
    weir_report_note (report, _ ("The arcs come from the sheet “%s”, and the nodes from “%s”."),
                      arcs, nodes);
  else
    weir_report_note (report, _ ("The arcs come from the sheet “%s”."), arcs);
  g_autoptr (GPtrArray) others = g_ptr_array_new ();
  for (guint i = 0; i < report->sheets->len; i++) {
    char *name = g_ptr_array_index (report->sheets, i);
    if (strcmp (name, report->sheet) != 0 && g_strcmp0 (name, report->node_sheet) != 0)
      g_ptr_array_add (others, name);
  }
  if (others->len == 0) return;
  g_autofree char *list = weir_list_names (others);
  weir_report_note (report, _ ("Sheets that are left out: %s."), list);
  weir_report_stress (report);
  weir_report_suggest (report, WEIR_REMEDY_CHOOSE_SHEET)->role = WEIR_ROLE_NONE;
}

/* Sets @sheet to NULL if there is none. */
static gboolean take_nodes (WeirGraph *graph, GPtrArray *sheets, WeirWorksheet **sheet,
                            GError **error) {
  g_autoptr (GError) failure = NULL;
  *sheet = weir_sheets_take_nodes (sheets, graph, &failure);
  if (failure == NULL) return TRUE;
  g_propagate_error (error, g_steal_pointer (&failure));
  return FALSE;
}

static gboolean parse (WeirGraph *graph, GError **error) {
  WeirReport *report = graph->source->report;
  g_autoptr (GPtrArray) sheets =
      read_sheets (graph->source, graph->source->raw, report->sheets, error);
  if (sheets == NULL) return FALSE;
  read_summary (graph, sheets);
  g_autoptr (WeirWorksheet) arcs = weir_sheets_take_arcs (sheets, graph, error);
  if (arcs == NULL) return FALSE;
  report->sheet = g_strdup (arcs->name);
  g_autoptr (WeirWorksheet) nodes = NULL;
  if (!parse_arcs (graph, arcs, error) ||
      (graph->node_table == NULL && !take_nodes (graph, sheets, &nodes, error)))
    return FALSE;
  if (nodes != NULL) {
    g_autofree char *name = weir_excerpt (nodes->name, -1);
    report->node_sheet = g_strdup (nodes->name);
    report->nodes_name = g_strdup_printf (_ ("sheet “%s”"), name);
    use_for_nodes (graph, nodes);
  }
  report_sheets (report);
  return TRUE;
}

static gboolean read_node_workbook (WeirGraph *graph, GError **error) {
  const WeirSource *source = graph->source;
  g_autoptr (GPtrArray) names = g_ptr_array_new_with_free_func (g_free);
  g_autoptr (GBytes) zip =
      weir_bytes_read_file (graph->node_table, NULL, source->cancellable, error);
  g_autoptr (GPtrArray) sheets = zip != NULL ? read_sheets (source, zip, names, error) : NULL;
  g_autoptr (WeirWorksheet) sheet = NULL;
  if (sheets == NULL || !take_nodes (graph, sheets, &sheet, error)) return FALSE;
  if (sheet == NULL && sheets->len == 0)
    return weir_fail (error, WEIR_ERROR_INVALID, _ ("The workbook is empty."));
  if (sheet == NULL) sheet = g_ptr_array_steal_index (sheets, 0);
  g_autofree char *name = weir_excerpt (sheet->name, -1);
  if (names->len > 1)
    weir_report_note (source->report, _ ("The nodes come from the sheet “%s”."), name);
  use_for_nodes (graph, sheet);
  graph->companion_sheet = g_strdup (sheet->name);
  return TRUE;
}

gboolean weir_is_workbook_file (GFile *file) {
  g_autofree char *name = g_file_get_basename (file);
  const char *dot = strrchr (name, '.');
  return dot != NULL && weir_span_is_among (weir_span_of (dot + 1), "xlsx xlsm");
}

gboolean weir_parse_node_sheet (WeirGraph *graph, GError **error) {
  if (graph->node_table != NULL && weir_is_workbook_file (graph->node_table)) {
    g_autofree char *name = g_file_get_basename (graph->node_table);
    WeirReport *report = graph->source->report;
    g_free (report->nodes_name);
    report->nodes_name = g_filename_display_name (name);
    if (!read_node_workbook (graph, error)) {
      g_prefix_error (error, "%s: ", report->nodes_name);
      return FALSE;
    }
  }
  return weir_parse_node_table (graph, error);
}

const WeirFormat weir_format_xlsx = {
    .name = "xlsx",
    .title = N_ ("Excel workbook"),
    .extensions = {"xlsx"},
    .flags = WEIR_FORMAT_TABLE | WEIR_FORMAT_ZIPPED,
    .sniff = sniff,
    .parse = parse,
    .write = weir_write_xlsx,
};
