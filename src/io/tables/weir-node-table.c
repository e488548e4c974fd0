/* Reads a node table, which adds demands and positions to a graph of any format. */
#include "io/tables/weir-node-join.h"

#include <glib/gi18n-lib.h>

static void report_strangers (const WeirGraph *graph, WeirKey first) {
  g_autoptr (GPtrArray) ids = g_ptr_array_new ();
  for (WeirKey key = first; key < weir_graph_n_nodes (graph); key++)
    g_ptr_array_add (ids, weir_graph_node (graph, key)->id);
  if (ids->len == 0) return;
  g_autofree char *list = weir_list_names (ids);
  weir_report_warn (graph->source->report,
                    _ ("The node table has nodes that no arc reaches. These are added: %s."), list);
}

static void report_matches (WeirReport *report, guint n_matched, guint n_rows) {
  if (n_matched == 0 && n_rows > 0) {
    weir_report_warn (report, _ ("No row of the node table matches a node of the network."));
  } else if (n_matched == n_rows) {
    weir_report_note (report,
                      g_dngettext (GETTEXT_PACKAGE, "The %u row of the node table matches a node.",
                                   "All %u rows of the node table match a node.", n_rows),
                      n_rows);
  } else {
    weir_report_note (report,
                      g_dngettext (GETTEXT_PACKAGE,
                                   "%u of the %u rows of the node table matches a node.",
                                   "%u of the %u rows of the node table match a node.", n_matched),
                      n_matched, n_rows);
  }
  if (n_matched < n_rows) weir_report_stress (report);
}

static void report_skipped (WeirReport *report, guint n_skipped, gsize first_skipped) {
  if (n_skipped > 0)
    weir_report_warn (
        report,
        g_dngettext (
            GETTEXT_PACKAGE, "%u row of the node table is no node, and is left out: line %zu.",
            "%u rows of the node table are no nodes, and are left out. The first is line %zu.",
            n_skipped),
        n_skipped, first_skipped);
}

static gboolean read_rows (WeirGraph *graph, WeirTableReader *table, const WeirAttribute *ids,
                           GError **error) {
  g_autoptr (GString) id = g_string_new (NULL);
  g_autoptr (WeirNearMisses) misses = NULL;
  const guint n_before = weir_graph_n_nodes (graph);
  g_autoptr (GError) failure = NULL;
  guint n_skipped = 0;
  gsize first_skipped = 0;
  weir_set_remove_all (graph->declared);
  while (weir_table_reader_next (table, &failure)) {
    if (!weir_graph_tick (graph, error)) return FALSE;
    weir_table_reader_get_id (table, ids, id);
    gboolean known = weir_edit_find_node (graph->edit, id->str) != WEIR_KEY_NONE;
    if (id->len == 0 || (!known && weir_table_reader_at_total (table))) {
      if (n_skipped++ == 0) first_skipped = table->records.line;
      continue;
    }
    if (!known && misses == NULL) misses = weir_near_misses_new (graph, table, ids);
    if (!known) weir_near_misses_respell (misses, id);
    WeirKey key = weir_graph_declare_node (graph, id->str, table->records.line, error);
    if (key == WEIR_KEY_NONE) return FALSE;
    weir_table_reader_store (table, key);
  }
  guint n_rows = weir_set_size (graph->declared);
  report_matches (graph->source->report, n_rows - (weir_graph_n_nodes (graph) - n_before), n_rows);
  if (misses != NULL) weir_near_misses_report (misses);
  report_skipped (graph->source->report, n_skipped, first_skipped);
  if (failure == NULL) return TRUE;
  g_propagate_error (error, g_steal_pointer (&failure));
  return FALSE;
}

static gboolean parse (WeirGraph *graph, WeirSpan text, GError **error) {
  if (weir_span_starts_with (weir_span_trim (text), "{"))
    return weir_fail (error, WEIR_ERROR_INVALID,
                      _ ("This is JSON, and no table. Export the nodes as CSV. A .geojson file of "
                         "points can be the node table only of a map of lines."));
  g_auto (WeirTableReader) table;
  if (!weir_table_reader_open (&table, &graph->node_attributes, text, error)) return FALSE;
  graph->typed = TRUE;
  graph->table_number_style.doubt_points = table.shape.separator == ';';
  WeirKey first_new = weir_graph_n_nodes (graph);
  const WeirAttribute *ids = weir_join_choose_column (graph, &table, error);
  if (ids == NULL || !read_rows (graph, &table, ids, error)) return FALSE;
  if (!table.shape.has_header)
    weir_report_note (graph->source->report, _ ("The node table seems to have no header."));
  weir_table_reader_report (&table);
  report_strangers (graph, first_new);
  return TRUE;
}

gboolean weir_parse_node_table (WeirGraph *graph, GError **error) {
  WeirReport *report = graph->source->report;
  WeirSpan text;
  g_autoptr (GBytes) bytes = NULL;
  if (graph->node_text != NULL)
    text = weir_span_of (graph->node_text);
  else
    bytes =
        weir_read_companion (graph->source, graph->node_table, &report->nodes_name, &text, error);
  if ((graph->node_text != NULL || bytes != NULL) && parse (graph, text, error)) return TRUE;
  return weir_graph_blame_node_table (graph, error);
}
