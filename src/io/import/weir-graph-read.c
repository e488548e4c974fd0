/* Runs a format's parser, and then the steps that turn what it found into an instance. */
#include "io/import/weir-graph.h"

#include <glib/gi18n-lib.h>

static void report_left_out (const WeirGraph *self) {
  if (self->left_out->len == 0) return;
  g_autofree char *list = weir_list_names (self->left_out);
  weir_report_note (self->source->report, _ ("Left out of the graph as a whole: %s."), list);
}

static void report_undeclared (const WeirGraph *self) {
  if (weir_set_size (self->declared) == 0) return;
  g_autoptr (GPtrArray) ids = g_ptr_array_new ();
  WEIR_FOREACH_NODE (node, weir_edit_peek (self->edit))
    if (!weir_set_contains (self->declared, node->key)) g_ptr_array_add (ids, node->id);
  if (ids->len == 0) return;
  g_autofree char *list = weir_list_names (ids);
  weir_report_warn (self->source->report,
                    _ ("Edges name nodes that the file does not list. These are added: %s."), list);
}

/* Ids that are the same once loosened are likely slips. */
static void report_near_twins (const WeirGraph *graph) {
  g_autoptr (GHashTable) seen = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
  g_autoptr (GPtrArray) twins = g_ptr_array_new ();
  WEIR_FOREACH_NODE (node, weir_edit_peek (graph->edit)) {
    char *loose = weir_loosen_id (node->id);
    char *twin = g_hash_table_lookup (seen, loose);
    g_hash_table_insert (seen, loose, node->id);
    if (twin == NULL) continue;
    g_ptr_array_add (twins, twin);
    g_ptr_array_add (twins, node->id);
  }
  if (twins->len == 0) return;
  g_autofree char *list = weir_list_names (twins);
  weir_report_warn (graph->source->report,
                    _ ("Some ids differ only in letter case, spaces, zeros or a full stop, and are "
                       "separate nodes: %s."),
                    list);
}

static gboolean assign_roles (WeirAttributes *attributes, WeirRole first, WeirRole last,
                              GError **error) {
  for (WeirRole role = first; role <= last; role++)
    if (attributes->roles[role] == NULL && !weir_attributes_assign (attributes, role, error))
      return FALSE;
  return TRUE;
}

static void observe_column (WeirNumberStyle *number_style, const WeirAttribute *column) {
  for (guint i = 0; column->values != NULL && i < column->values->len; i++)
    weir_number_style_observe (
        number_style, weir_span_of (g_array_index (column->values, WeirAttributeValue, i).text));
  if (column->fallback != NULL)
    weir_number_style_observe (number_style, weir_span_of (column->fallback));
}

static void observe_numbers (WeirGraph *self) {
  static const WeirRole numeric[] = {
      WEIR_ROLE_WEIGHT, WEIR_ROLE_LOWER,  WEIR_ROLE_UPPER,      WEIR_ROLE_CAPACITY, WEIR_ROLE_COST,
      WEIR_ROLE_DEMAND, WEIR_ROLE_SUPPLY, WEIR_ROLE_MAX_SUPPLY, WEIR_ROLE_X,        WEIR_ROLE_Y};
  for (gsize i = 0; i < G_N_ELEMENTS (numeric); i++) {
    gboolean of_nodes = weir_role_is_of_nodes (numeric[i]);
    const WeirAttribute *column =
        (of_nodes ? &self->node_attributes : &self->edge_attributes)->roles[numeric[i]];
    if (column == NULL) continue;
    WeirNumberStyle *number_style =
        of_nodes && column->position > 0 ? &self->table_number_style : &self->number_style;
    observe_column (number_style, column);
    if (column->backward != NULL) observe_column (number_style, column->backward);
  }
}

static void report_size (const WeirGraph *self) {
  const WeirProblem *problem = weir_edit_peek (self->edit);
  WeirReport *report = self->source->report;
  guint n_nodes = weir_problem_n_nodes (problem);
  guint n_arcs = weir_problem_n_arcs (problem);
  g_autofree char *nodes =
      g_strdup_printf (g_dngettext (GETTEXT_PACKAGE, "%u node", "%u nodes", n_nodes), n_nodes);
  g_autofree char *arcs =
      g_strdup_printf (g_dngettext (GETTEXT_PACKAGE, "%u arc", "%u arcs", n_arcs), n_arcs);
  /* Translators: for example, "Read as GraphML: 5 nodes and 8 arcs." */
  char *text =
      g_strdup_printf (_ ("Read as %s: %s and %s."), _ (report->format->title), nodes, arcs);
  WeirMessage message = {.kind = WEIR_MESSAGE_NOTE, .text = text};
  g_array_prepend_val (report->messages, message);
}

static void report_idle_options (const WeirGraph *self) {
  const WeirImportOptions *options = self->source->options;
  WeirReport *report = self->source->report;
  if ((options->sheet != NULL && report->sheet == NULL) ||
      (options->node_sheet != NULL && report->sheet == NULL && self->node_text == NULL))
    weir_report_warn (report, _ ("Only a workbook has sheets, so that choice has no effect."));
  if ((options->origin != NULL || options->trips != NULL) &&
      (report->findings & WEIR_FINDING_TAKES_TRIPS) == 0)
    weir_report_warn (report, _ ("Only a TNTP network has trips and origins, so that choice has "
                                 "no effect."));
  if (options->header != WEIR_HEADER_AUTO && (report->format->flags & WEIR_FORMAT_TABLE) == 0)
    weir_report_warn (report,
                      _ ("The file is no arc list, so the choice of a header has no effect."));
  if (options->undirected && (report->format->flags & WEIR_FORMAT_DIRECTED) != 0)
    weir_report_warn (report, _ ("The arcs of this format have a direction, and they keep it."));
}

static void hint_at_demands (const WeirGraph *self) {
  const WeirProblem *problem = weir_edit_peek (self->edit);
  if (weir_problem_n_terms (problem) > 0) return;
  WEIR_FOREACH_NODE (node, problem)
    if (weir_number_sign (&node->demand) != 0) return;
  const WeirSource *source = self->source;
  source->report->findings |= WEIR_FINDING_NO_DEMANDS;
  if ((source->report->findings & WEIR_FINDING_NO_TRIPS) != 0) return;
  weir_report_note (source->report, _ ("No node has a demand, so nothing has to flow yet."));
  weir_report_stress (source->report);
  weir_report_suggest (source->report, WEIR_REMEDY_GIVE_DEMANDS);
}

/* Whether an arc list has numbers, and none of them is used. */
static gboolean has_only_unused_numbers (const WeirAttributes *attributes) {
  gboolean unused = FALSE;
  for (guint i = 0; i < attributes->columns->len; i++) {
    const WeirAttribute *column = g_ptr_array_index (attributes->columns, i);
    if (column->role >= WEIR_ROLE_WEIGHT && column->role <= WEIR_ROLE_COST) return FALSE;
    unused |= column->role == WEIR_ROLE_NONE && column->position > 0 && column->numeric;
  }
  return unused;
}

static gboolean interpret (WeirGraph *self, WeirGraphParser parse_node_table, GError **error) {
  report_undeclared (self);
  if (!assign_roles (&self->edge_attributes, WEIR_ROLE_FROM, WEIR_ROLE_ENABLED, error))
    return weir_blame_sheet (error, self->source->report->sheet);
  if (((self->node_table != NULL || self->node_text != NULL) && !parse_node_table (self, error)) ||
      !assign_roles (&self->node_attributes, WEIR_ROLE_ID, WEIR_ROLE_Y, error))
    return FALSE;
  if (self->typed) report_near_twins (self);
  observe_numbers (self);
  if (!weir_graph_make_arcs (self, error) || !weir_graph_set_demands (self, error) ||
      !weir_graph_place_nodes (self, error) || !weir_graph_name_nodes (self, error) ||
      !weir_graph_keep_data (self, error))
    return FALSE;
  weir_graph_report_doubts (self);
  weir_attributes_report (&self->edge_attributes);
  weir_attributes_report (&self->node_attributes);
  report_left_out (self);
  self->number_style.took_comma |= self->table_number_style.took_comma;
  self->number_style.took_groups |= self->table_number_style.took_groups;
  weir_number_style_report (&self->number_style);
  report_size (self);
  report_idle_options (self);
  hint_at_demands (self);
  if (has_only_unused_numbers (&self->edge_attributes))
    self->source->report->findings |= WEIR_FINDING_UNUSED;
  return TRUE;
}

gboolean weir_graph_read (const WeirSource *source, WeirGraphParser parse_node_table,
                          WeirEdit *edit, GError **error) {
  g_autoptr (GArray) edges = g_array_new (FALSE, FALSE, sizeof (WeirEdge));
  g_autoptr (WeirSet) declared = weir_set_new ();
  g_autoptr (GPtrArray) left_out = g_ptr_array_new ();
  g_autoptr (GHashTable) names = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
  WeirGraph graph = {.source = source,
                     .edit = edit,
                     .edges = edges,
                     .declared = declared,
                     .left_out = left_out,
                     .left_out_names = names,
                     .number_style = {.source = source},
                     .table_number_style = {.source = source}};
  g_set_object (&graph.node_table, source->options->nodes);
  weir_attributes_init (&graph.node_attributes, source, TRUE);
  weir_attributes_init (&graph.edge_attributes, source, FALSE);
  graph.node_attributes.others = &graph.edge_attributes;
  graph.edge_attributes.others = &graph.node_attributes;
  gboolean done =
      source->report->format->parse (&graph, error) && interpret (&graph, parse_node_table, error);
  weir_attributes_publish (&graph.edge_attributes);
  weir_attributes_publish (&graph.node_attributes);
  weir_attributes_clear (&graph.node_attributes);
  weir_attributes_clear (&graph.edge_attributes);
  g_clear_object (&graph.node_table);
  g_free (graph.node_text);
  g_free (graph.companion_sheet);
  return done;
}
