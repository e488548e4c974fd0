/* Reads a labelled matrix: the nodes' names stand above it and beside it, and each cell that is not
 * 0 is an arc from its row to its column. */
#include "io/tables/weir-table-reader.h"

#include <glib/gi18n-lib.h>

#define MOST_TITLE_ROWS 10
#define SAMPLED_ROWS 20
/* Up to this size, a data frame with numbered rows and columns can be square by chance. */
#define LARGEST_FRAME 8
#define TOTALS "total totals sum all"

typedef struct {
  char separator;
  guint n_above; /* The rows above the names. */
  guint side;    /* The column with the names beside the matrix. */
  guint first;   /* The field of the first name above it. Without a corner cell, that is @side. */
} Layout;

static gboolean is_total (WeirSpan name) {
  return weir_span_is_among (name, TOTALS) || weir_span_is (name, "grand total");
}

static gboolean is_zero (WeirSpan cell) {
  gsize i = 0;
  while (i < cell.length && strchr ("0.,+-eE", cell.text[i]) != NULL)
    i++;
  if (i == cell.length && (i == 0 || g_ascii_tolower (cell.text[0]) != 'e')) return TRUE;
  return !g_ascii_isdigit (cell.text[0]) &&
         weir_span_is_among (cell, "na n/a nan null none false – —");
}

static gboolean is_infinite (WeirSpan cell) {
  return !g_ascii_isdigit (cell.text[0]) && weir_span_is_among (cell, "inf +inf infinity ∞");
}

static gboolean is_tick (WeirSpan cell) {
  return !g_ascii_isdigit (cell.text[0]) ? weir_span_is_among (cell, "true x")
                                         : weir_span_is (cell, "1") || weir_span_is (cell, "1.0");
}

static gboolean is_cell (WeirSpan cell) {
  return is_zero (cell) || weir_looks_like_number (cell) || is_tick (cell) || is_infinite (cell);
}

/* Telling a matrix */

static guint find_first_filled (const WeirRecords *records) {
  guint index = 0;
  while (weir_records_field (records, index).length == 0)
    index++;
  return index;
}

static gboolean has_name (const WeirRecords *top, guint first, WeirSpan name) {
  for (guint i = first; i < top->fields->len; i++) {
    WeirSpan field = weir_records_field (top, i);
    if (field.length == name.length && memcmp (field.text, name.text, name.length) == 0)
      return TRUE;
  }
  return FALSE;
}

/* @rows is at the row below @top. */
static gboolean is_below_names (const WeirRecords *top, WeirRecords *rows, Layout *layout) {
  layout->side = find_first_filled (rows);
  gboolean no_corner = find_first_filled (top) == layout->side &&
                       weir_records_width (rows) == weir_records_width (top) + 1;
  layout->first = layout->side + !no_corner;
  if (weir_records_width (top) < layout->first + 2) return FALSE;
  guint size = weir_records_width (top) - layout->first;
  WeirSpan corner = no_corner ? weir_span_of ("") : weir_records_field (top, layout->side);
  gboolean numbered = weir_looks_like_number (weir_records_field (top, layout->first));
  if (corner.length > 0 && (weir_looks_like_number (corner) || (numbered && size < 3)))
    return FALSE;
  guint n_rows = 0;
  guint n_named = 0;
  guint n_loops = 0;
  do {
    WeirSpan name = weir_records_field (rows, layout->side);
    if (rows->marked || is_total (name)) continue;
    if (n_rows < 2)
      for (guint i = layout->side + 1; i < rows->fields->len; i++)
        if (!is_cell (weir_records_field (rows, i))) return FALSE;
    n_named += has_name (top, layout->first, name);
    n_loops += !is_zero (weir_records_field (rows, layout->side + 1 + n_rows));
    n_rows++;
  } while (n_rows < SAMPLED_ROWS && weir_records_next (rows, NULL));
  if (!numbered) return n_named > (corner.length > 0) && n_named * 2 >= MIN (n_rows, size);
  return n_named == n_rows &&
         (size > LARGEST_FRAME || (n_rows >= size - 1 && n_loops * 2 < n_rows));
}

static gboolean has_heading (const WeirRecords *row, WeirRole role) {
  for (guint i = 0; i < row->fields->len; i++) {
    const WeirSpan field = weir_records_field (row, i);
    g_autofree char *name = g_strndup (field.text, field.length);
    g_autofree char *key = weir_attribute_key (name);
    if (weir_role_rank (role, key) > 0) return TRUE;
  }
  return FALSE;
}

/* Such a row is no title, however much the arcs below it look like a matrix. */
static gboolean heads_arcs (const WeirRecords *row) {
  return row->n_filled > 2 && has_heading (row, WEIR_ROLE_FROM) && has_heading (row, WEIR_ROLE_TO);
}

static gboolean find_layout (WeirSpan text, Layout *layout) {
  char separators[WEIR_MOST_SEPARATORS];
  weir_table_list_separators (text, separators);
  for (const char *separator = separators; *separator != '\0'; separator++) {
    g_auto (WeirRecords) top;
    weir_records_init (&top, text, *separator);
    for (guint i = 0; i <= MOST_TITLE_ROWS && weir_records_next (&top, NULL); i++) {
      g_auto (WeirRecords) rows;
      weir_records_init (&rows, top.rest, *separator);
      *layout = (Layout){.separator = *separator, .n_above = i};
      if (top.n_filled < 2 || !weir_records_next (&rows, NULL)) continue;
      if (is_below_names (&top, &rows, layout)) return TRUE;
      if (heads_arcs (&top)) break;
      if (top.n_filled > 2 && weir_looks_like_number (weir_records_field (&top, 2))) break;
    }
  }
  return FALSE;
}

static WeirMatch sniff (const char *text, gsize length) {
  WeirSpan all = {text, length};
  Layout layout;
  return strchr ("<{", weir_span_trim (all).text[0]) == NULL && find_layout (all, &layout)
             ? WEIR_MATCH_SURE
             : WEIR_MATCH_NO;
}

/* Reading it */

typedef struct {
  guint row, column; /* The keys of the nodes. */
  guint32 line;
  const char *text;
} Entry;

typedef struct {
  WeirGraph *graph;
  Layout layout;
  WeirRecords records;
  GArray *heads;   /* WeirKey: of each column, or WEIR_KEY_NONE for that of the totals. */
  GArray *entries; /* Entry */
  GStringChunk *texts;
  WeirSet *with_row;
  gboolean has_values, has_totals;
  guint n_infinite;
} Matrix;

static void matrix_clear (Matrix *self) {
  weir_records_clear (&self->records);
  g_array_unref (self->heads);
  g_array_unref (self->entries);
  g_string_chunk_free (self->texts);
  weir_set_free (self->with_row);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Matrix, matrix_clear)

static gboolean read_names (Matrix *self, GError **error) {
  g_autoptr (GString) id = g_string_new (NULL);
  guint width = weir_records_width (&self->records);
  for (guint i = self->layout.first; i < width; i++) {
    WeirSpan name = weir_records_field (&self->records, i);
    WeirKey key = WEIR_KEY_NONE;
    weir_table_spell_id (name, id);
    if (i + 1 == width && is_total (name))
      self->has_totals = TRUE;
    else if ((key = weir_graph_declare_node (self->graph, id->str, self->records.line, error)) ==
             WEIR_KEY_NONE)
      return FALSE;
    g_array_append_val (self->heads, key);
  }
  return TRUE;
}

static gboolean read_cell (Matrix *self, Entry entry, WeirSpan cell, GError **error) {
  if (entry.column == WEIR_KEY_NONE || is_zero (cell)) return TRUE;
  if (is_infinite (cell)) {
    self->n_infinite++;
    return TRUE;
  }
  guint64 count;
  gboolean ticked = is_tick (cell);
  if (!ticked && !weir_span_to_count (cell, &count) && !weir_looks_like_number (cell))
    return weir_fail_on (error, entry.line, _ ("“%s” stands in the matrix, and is not a number."),
                         cell);
  self->has_values |= !ticked;
  entry.text =
      ticked ? "1" : g_string_chunk_insert_len (self->texts, cell.text, (gssize) cell.length);
  g_array_append_val (self->entries, entry);
  return weir_check_size (0, self->entries->len, entry.line, error);
}

static gboolean read_row (Matrix *self, GString *id, GError **error) {
  const WeirRecords *row = &self->records;
  WeirSpan name = weir_records_field (row, self->layout.side);
  guint first = self->layout.side + 1;
  weir_table_spell_id (name, id);
  if (weir_edit_find_node (self->graph->edit, id->str) == WEIR_KEY_NONE &&
      (row->marked || is_total (name))) {
    self->has_totals |= !row->marked;
    return TRUE;
  }
  if (name.length == 0)
    return weir_fail_at (error, row->line, WEIR_ERROR_INVALID,
                         _ ("The row has no name before it."));
  guint width = weir_records_width (row);
  if (width > first + self->heads->len)
    return weir_fail_on (error, row->line, _ ("“%s” stands beyond the last column."),
                         weir_records_field (row, width - 1));
  if (row->fields->len < first + self->heads->len && self->layout.separator == ' ')
    return weir_fail_on (error, row->line, _ ("The row “%s” has fewer cells than there are names."),
                         name);
  WeirKey tail = weir_graph_mention_node (self->graph, id->str, row->line, error);
  if (tail == WEIR_KEY_NONE) return FALSE;
  if (weir_set_contains (self->with_row, tail))
    return weir_fail_on (error, row->line, _ ("The node “%s” is listed twice."), name);
  weir_set_add (self->with_row, tail);
  weir_set_add (self->graph->declared, tail);
  for (guint i = first; i < width; i++) {
    Entry entry = {tail, g_array_index (self->heads, WeirKey, i - first), (guint32) row->line,
                   NULL};
    if (!weir_graph_tick (self->graph, error) ||
        !read_cell (self, entry, weir_records_field (row, i), error))
      return FALSE;
  }
  return TRUE;
}

static guint hash_entry (gconstpointer data) {
  const Entry *entry = data;
  return entry->row * 2654435761U + entry->column;
}

static gboolean equal_entries (gconstpointer a, gconstpointer b) {
  const Entry *first = a;
  const Entry *second = b;
  return first->row == second->row && first->column == second->column;
}

/* In a matrix of two-way lines, a cell and its mirror image are one line. */
static gboolean add_edges (Matrix *self, WeirAttribute *values, GError **error) {
  WeirGraph *graph = self->graph;
  g_autoptr (GHashTable) seen = g_hash_table_new (hash_entry, equal_entries);
  for (guint i = 0; i < self->entries->len; i++) {
    Entry *entry = &g_array_index (self->entries, Entry, i);
    if (graph->source->options->undirected) {
      const Entry *mirror =
          g_hash_table_lookup (seen, &(Entry){entry->column, entry->row, 0, NULL});
      if (mirror != NULL && strcmp (mirror->text, entry->text) == 0) continue;
      g_hash_table_add (seen, entry);
    }
    WeirEdge edge = {
        .tail = entry->row, .head = entry->column, .line = entry->line, .kind = WEIR_EDGE_DIRECTED};
    if (!weir_graph_append_edge (graph, edge, error)) return FALSE;
    if (values != NULL)
      weir_attributes_put (&graph->edge_attributes, values, graph->edges->len - 1,
                           weir_span_of (entry->text), entry->line);
  }
  return TRUE;
}

static void report_matrix (const Matrix *self) {
  WeirReport *report = self->graph->source->report;
  weir_report_note (report, _ ("Each cell that is not 0 is an arc, from the name beside it to the "
                               "name above it."));
  if (self->layout.n_above > 0) weir_table_report_lines_above (report, self->layout.n_above);
  if (self->has_totals) weir_report_note (report, _ ("The totals are left out."));
  if (self->n_infinite > 0)
    weir_report_warn (report,
                      g_dngettext (GETTEXT_PACKAGE, "%u cell is infinite, and is taken as no arc.",
                                   "%u cells are infinite, and are taken as no arcs.",
                                   self->n_infinite),
                      self->n_infinite);
  g_autoptr (GPtrArray) ids = g_ptr_array_new ();
  WEIR_FOREACH_NODE (node, weir_edit_peek (self->graph->edit))
    if (!weir_set_contains (self->with_row, node->key)) g_ptr_array_add (ids, node->id);
  g_autofree char *list = weir_list_names (ids);
  if (ids->len > 0)
    weir_report_warn (
        report,
        _ ("These names have no row, so no arc leaves them: %s. The matrix may be cut short."),
        list);
}

/* The cells have a meaning only if the corner gives them one, as "Capacity" does. */
static char *name_values (const Matrix *self) {
  if (self->layout.first == self->layout.side) return g_strdup ("value");
  g_autofree char *corner =
      weir_span_excerpt (weir_records_field (&self->records, self->layout.side));
  g_autofree char *key = weir_attribute_key (corner);
  for (WeirRole role = WEIR_ROLE_WEIGHT; role <= WEIR_ROLE_COST; role++)
    if (weir_role_rank (role, key) > 0) return g_steal_pointer (&corner);
  return g_strdup ("value");
}

static gboolean is_wanted (const WeirImportOptions *options, const char *name) {
  for (WeirRole role = WEIR_ROLE_WEIGHT; role <= WEIR_ROLE_COST; role++)
    if (options->columns[role] != NULL && *options->columns[role] != '\0') return TRUE;
  return strcmp (name, "value") != 0;
}

static gboolean parse (WeirGraph *graph, GError **error) {
  WeirSpan text = {graph->source->text, graph->source->length};
  Layout layout;
  if (!find_layout (text, &layout))
    return weir_fail (error, WEIR_ERROR_INVALID,
                      _ ("This is no matrix of numbers with the names of the nodes both above it "
                         "and beside it."));
  g_auto (Matrix) self = {.graph = graph,
                          .layout = layout,
                          .heads = g_array_new (FALSE, FALSE, sizeof (WeirKey)),
                          .entries = g_array_new (FALSE, FALSE, sizeof (Entry)),
                          .texts = g_string_chunk_new (1 << 14),
                          .with_row = weir_set_new ()};
  weir_records_init (&self.records, text, layout.separator);
  for (guint i = 0; i <= layout.n_above; i++)
    weir_records_next (&self.records, NULL);
  graph->typed = TRUE;
  graph->number_style.doubt_points = layout.separator == ';';
  g_autofree char *name = name_values (&self);
  if (!read_names (&self, error)) return FALSE;
  g_autoptr (GString) id = g_string_new (NULL);
  g_autoptr (GError) failure = NULL;
  while (weir_records_next (&self.records, &failure))
    if (!read_row (&self, id, error)) return FALSE;
  if (failure != NULL) {
    g_propagate_error (error, g_steal_pointer (&failure));
    return FALSE;
  }
  report_matrix (&self);
  gboolean wanted = is_wanted (graph->source->options, name);
  if (self.has_values && !wanted) {
    graph->source->report->findings |= WEIR_FINDING_UNUSED;
    weir_report_warn (graph->source->report,
                      _ ("The matrix does not say what its numbers are, so they are not used. They "
                         "are called “value”, and may be the capacities."));
    WeirRemedy *remedy = weir_report_suggest (graph->source->report, WEIR_REMEDY_TAKE_COLUMN);
    remedy->role = WEIR_ROLE_CAPACITY;
    remedy->column = g_strdup (name);
  }
  return add_edges (
      &self,
      self.has_values || wanted ? weir_attributes_ensure (&graph->edge_attributes, name) : NULL,
      error);
}

const WeirFormat weir_format_matrix = {
    .name = "matrix",
    .title = N_ ("a matrix"),
    .extensions = {"matrix.csv"},
    .sniff = sniff,
    .parse = parse,
};
