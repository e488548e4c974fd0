/* The values of the column that plays one role. */
#include "io/import/weir-values.h"

#include <glib/gi18n-lib.h>

static guint count_rows (const WeirValues *self) {
  return weir_role_is_of_nodes (self->role) ? weir_graph_n_nodes (self->graph)
                                            : self->graph->edges->len;
}

static gboolean in_node_table (const WeirValues *self) {
  return weir_role_is_of_nodes (self->role) && self->column->position > 0;
}

/* For a format without line numbers, and for a default. */
static char *describe_row (const WeirValues *self, guint row) {
  if (weir_role_is_of_nodes (self->role)) {
    g_autofree char *id = weir_excerpt (weir_graph_node (self->graph, row)->id, -1);
    return g_strdup_printf (_ ("node “%s”"), id);
  }
  const WeirEdge *edge = &g_array_index (self->graph->edges, WeirEdge, row);
  g_autofree char *tail = weir_excerpt (weir_graph_node (self->graph, edge->tail)->id, -1);
  g_autofree char *head = weir_excerpt (weir_graph_node (self->graph, edge->head)->id, -1);
  return g_strdup_printf (_ ("edge from “%s” to “%s”"), tail, head);
}

gboolean weir_values_blame (const WeirValues *self, guint row, GError **error) {
  const WeirAttributeValue *value = self->by_row[row];
  self->graph->source->report->findings |= WEIR_FINDING_REMEDY;
  g_autofree char *place = value != NULL && value->line > 0
                               ? g_strdup_printf (_ ("line %u"), value->line)
                               : describe_row (self, row);
  g_autofree char *name = weir_excerpt (self->column->name, -1);
  /* Translators: a place in a file, and the name of a column or an attribute. */
  g_prefix_error (error, _ ("%s, “%s”: "), place, name);
  return in_node_table (self) ? weir_graph_blame_node_table (self->graph, error)
                              : weir_blame_sheet (error, self->graph->source->report->sheet);
}

/* Returns: (nullable): a value whose row already has another. */
static const WeirAttributeValue *index_values (const WeirAttribute *column,
                                               const WeirAttributeValue **by_row) {
  for (guint i = 0; column->values != NULL && i < column->values->len; i++) {
    const WeirAttributeValue *value = &g_array_index (column->values, WeirAttributeValue, i);
    const WeirAttributeValue *before = by_row[value->row];
    by_row[value->row] = value;
    if (before != NULL && strcmp (before->text, value->text) != 0) return value;
  }
  return NULL;
}

gboolean weir_values_init (WeirValues *self, WeirGraph *graph, WeirRole role,
                           const WeirAttribute *column, GError **error) {
  *self = (WeirValues){.graph = graph, .role = role, .column = column};
  if (column == NULL) return TRUE;
  self->by_row = g_new0 (const WeirAttributeValue *, count_rows (self) + 1);
  gsize default_length = column->fallback != NULL ? strlen (column->fallback) : 0;
  if (!weir_check_repeats (graph->source, (double) default_length * count_rows (self), 0, error))
    return weir_values_blame (self, 0, error);
  const WeirAttributeValue *second = index_values (column, self->by_row);
  if (second != NULL) {
    weir_fail_on (error, 0, _ ("“%s” is a second value, where one is expected."),
                  weir_span_of (second->text));
    return weir_values_blame (self, second->row, error);
  }
  if (column->exact != NULL) {
    self->exact_by_row = g_new0 (const WeirAttributeValue *, count_rows (self) + 1);
    index_values (column->exact, self->exact_by_row);
  }
  return TRUE;
}

void weir_values_clear (WeirValues *self) {
  g_free ((gpointer) self->by_row);
  g_free ((gpointer) self->exact_by_row);
}

const char *weir_values_get_text (const WeirValues *self, guint row) {
  if (self->column == NULL) return NULL;
  return self->by_row[row] != NULL ? self->by_row[row]->text : self->column->fallback;
}

/* Returns: (nullable): the text, unless it stands for no value. */
static const char *get_known (WeirValues *self, guint row) {
  const char *text = weir_values_get_text (self, row);
  if (text == NULL) {
    self->n_blank++;
  } else if (weir_stands_for_no_value (text)) {
    self->n_unknown++;
    text = NULL;
  }
  return text;
}

static gboolean is_no_bound (WeirRole role, const char *text) {
  if (g_ascii_isdigit (text[0])) return FALSE;
  if (role == WEIR_ROLE_LOWER)
    return weir_span_is_among (weir_span_of (text), "-inf -infinity -∞ −inf −infinity −∞");
  return (role == WEIR_ROLE_UPPER || role == WEIR_ROLE_CAPACITY) &&
         weir_span_is_among (weir_span_of (text), "inf +inf infinity +infinity ∞ unlimited");
}

gboolean weir_values_is_infinite (const WeirValues *self, guint row) {
  const char *text = weir_values_get_text (self, row);
  return text != NULL && is_no_bound (self->role, text);
}

/* Takes the exact value if @number is its rounding. If not, someone has changed the number since
 * Weir wrote both. */
static void prefer_exact (const WeirValues *self, guint row, WeirNumber *number) {
  g_auto (WeirNumber) exact = {0};
  if (self->exact_by_row == NULL || self->exact_by_row[row] == NULL ||
      !weir_number_parse (&exact, self->exact_by_row[row]->text, -1, NULL))
    return;
  g_autofree char *rounded = weir_number_to_rounded (&exact, WEIR_ROUNDED_DIGITS, NULL);
  g_autofree char *given = weir_number_to_rounded (number, WEIR_ROUNDED_DIGITS, NULL);
  if (strcmp (rounded, given) == 0) weir_number_set (number, &exact);
}

static gboolean refuse (const WeirValues *self, guint row, GError **error) {
  weir_report_fail (self->graph->source->report, WEIR_REMEDY_CHANGE_COLUMN, self->role);
  return weir_values_blame (self, row, error);
}

gboolean weir_values_get_number (WeirValues *self, guint row, WeirNumber *number, GError **error) {
  weir_number_clear (number);
  if (self->column == NULL) return TRUE;
  const char *text = get_known (self, row);
  if (text == NULL || is_no_bound (self->role, text)) return TRUE;
  WeirNumberStyle *number_style =
      in_node_table (self) ? &self->graph->table_number_style : &self->graph->number_style;
  if (!weir_number_style_parse (number_style, number, weir_span_of (text), error))
    return number_style->stuck ? weir_values_blame (self, row, error) : refuse (self, row, error);
  prefer_exact (self, row, number);
  return TRUE;
}

gboolean weir_parse_switch (WeirSpan text, gboolean *value) {
  *value = weir_span_is_among (text, "true yes 1 1.0 t y");
  return *value || weir_span_is_among (text, "false no 0 0.0 f n");
}

gboolean weir_parse_service (WeirSpan text, gboolean *in_service) {
  if (weir_parse_switch (text, in_service)) return TRUE;
  *in_service = weir_span_is_among (text, "on active enabled online open") ||
                weir_span_is (text, "in service");
  return *in_service || weir_span_is_among (text, "off inactive disabled offline closed") ||
         weir_span_is (text, "out of service");
}

gboolean weir_values_get_switch (WeirValues *self, guint row, gboolean *value, GError **error) {
  *value = TRUE;
  const char *text = self->column == NULL ? NULL : get_known (self, row);
  if (text == NULL || weir_parse_switch (weir_span_of (text), value)) return TRUE;
  if (self->role == WEIR_ROLE_ENABLED && weir_parse_service (weir_span_of (text), value))
    return TRUE;
  weir_fail_on (error, 0, _ ("“%s” is neither “true” nor “false”."), weir_span_of (text));
  return refuse (self, row, error);
}

void weir_values_report (const WeirValues *self) {
  if (self->column == NULL) return;
  WeirReport *report = self->graph->source->report;
  g_autofree char *name = weir_excerpt (self->column->name, -1);
  if (self->n_unknown > 0)
    weir_report_warn (
        report,
        g_dngettext (GETTEXT_PACKAGE, "In “%s”, %u value such as “NA” is read as missing.",
                     "In “%s”, %u values such as “NA” are read as missing.", self->n_unknown),
        name, self->n_unknown);
  guint missing = self->n_blank + self->n_unknown;
  if (missing > 0 && self->role == WEIR_ROLE_WEIGHT)
    weir_report_note (report,
                      g_dngettext (GETTEXT_PACKAGE, "“%s” is missing on %u edge: its weight is 1.",
                                   "“%s” is missing on %u edges: their weight is 1.", missing),
                      name, missing);
  if (missing > 0 && self->role == WEIR_ROLE_COST)
    weir_report_note (report,
                      g_dngettext (GETTEXT_PACKAGE, "“%s” is missing on %u edge: its cost is 0.",
                                   "“%s” is missing on %u edges: their cost is 0.", missing),
                      name, missing);
  if (missing > 0 && self->role == WEIR_ROLE_CAPACITY)
    weir_report_note (report,
                      g_dngettext (GETTEXT_PACKAGE,
                                   "“%s” is missing on %u edge: it sets no bound there.",
                                   "“%s” is missing on %u edges: it sets no bound there.", missing),
                      name, missing);
}
