/* Collects what a parser finds. */
#include "io/import/weir-graph.h"

#include "io/text/weir-text.h"

#include <glib/gi18n-lib.h>

/* So that a few bytes cannot ask for gigabytes. */
#define MAX_UNNAMED_NODES 100000

gboolean weir_graph_tick (WeirGraph *self, GError **error) {
  return ++self->ticks % 1024 != 0 ||
         !g_cancellable_set_error_if_cancelled (self->source->cancellable, error);
}

WeirKey weir_graph_mention_node (WeirGraph *self, const char *id, gsize line, GError **error) {
  WeirKey key = weir_edit_find_node (self->edit, id);
  if (key != WEIR_KEY_NONE) return key;
  if (!weir_graph_tick (self, error) ||
      !weir_check_size (weir_graph_n_nodes (self) + 1, 0, line, error))
    return WEIR_KEY_NONE;
  key = weir_edit_add_node (self->edit, id, error);
  if (key == WEIR_KEY_NONE) weir_blame_line (error, line);
  return key;
}

WeirKey weir_graph_declare_node (WeirGraph *self, const char *id, gsize line, GError **error) {
  WeirKey key = weir_graph_mention_node (self, id, line, error);
  if (key == WEIR_KEY_NONE) return key;
  if (weir_set_contains (self->declared, key)) {
    weir_fail_on (error, line, _ ("The node “%s” is listed twice."), weir_span_of (id));
    return WEIR_KEY_NONE;
  }
  weir_set_add (self->declared, key);
  return key;
}

gboolean weir_graph_number_nodes (WeirGraph *self, guint64 n_nodes, guint64 n_named, gsize line,
                                  GError **error) {
  if (n_nodes > n_named + MAX_UNNAMED_NODES)
    return weir_fail_at (error, line, WEIR_ERROR_LIMIT,
                         _ ("The file declares too many nodes that it never mentions. The limit "
                            "is %d."),
                         MAX_UNNAMED_NODES);
  for (guint i = 1; i <= n_nodes; i++) {
    char id[16];
    g_snprintf (id, sizeof id, "%u", i);
    if (weir_graph_mention_node (self, id, line, error) == WEIR_KEY_NONE) return FALSE;
  }
  return TRUE;
}

gboolean weir_graph_check_count (WeirGraph *self, guint64 declared, guint64 found, gsize line,
                                 GError **error) {
  if (!weir_check_size (0, MAX (declared, found), line, error)) return FALSE;
  if (found < declared)
    return weir_fail_at (
        error, line, WEIR_ERROR_INVALID,
        g_dngettext (GETTEXT_PACKAGE, "The file declares %u arc but has %u. It may be cut short.",
                     "The file declares %u arcs but has %u. It may be cut short.", declared),
        (guint) declared, (guint) found);
  if (found > declared)
    weir_report_warn (self->source->report,
                      g_dngettext (GETTEXT_PACKAGE,
                                   "The file declares %u arc but has %u. All are read.",
                                   "The file declares %u arcs but has %u. All are read.", declared),
                      (guint) declared, (guint) found);
  return TRUE;
}

gboolean weir_graph_add_edge (WeirGraph *self, const char *tail, const char *head,
                              WeirEdgeKind kind, gsize line, GError **error) {
  WeirEdge edge = {.kind = kind, .line = (guint32) MIN (line, G_MAXUINT32)};
  edge.tail = weir_graph_mention_node (self, tail, line, error);
  if (edge.tail == WEIR_KEY_NONE) return FALSE;
  edge.head = weir_graph_mention_node (self, head, line, error);
  return edge.head != WEIR_KEY_NONE && weir_graph_append_edge (self, edge, error);
}

gboolean weir_graph_append_edge (WeirGraph *self, WeirEdge edge, GError **error) {
  g_array_append_val (self->edges, edge);
  return weir_check_size (0, self->edges->len, edge.line, error) && weir_graph_tick (self, error);
}

gboolean weir_graph_blame_node_table (const WeirGraph *self, GError **error) {
  weir_blame_sheet (error, self->companion_sheet);
  g_prefix_error (error, "%s: ", self->source->report->nodes_name);
  return FALSE;
}

GBytes *weir_read_companion (const WeirSource *source, GFile *file, char **name, WeirSpan *text,
                             GError **error) {
  g_autofree char *base = g_file_get_basename (file);
  g_free (*name);
  *name = g_filename_display_name (base);
  g_autoptr (WeirReport) own = weir_report_new ();
  g_autoptr (GBytes) raw = weir_bytes_read_file (file, NULL, source->cancellable, error);
  GBytes *bytes =
      raw != NULL ? weir_text_decode (raw, source->options->encoding, own, error) : NULL;
  for (guint i = 0; i < own->messages->len; i++) {
    weir_report_note (source->report, "%s: %s", *name, weir_report_message (own, i)->text);
    weir_report_suggest (source->report, weir_report_message (own, i)->remedy.kind);
  }
  source->report->findings |= own->findings;
  if (bytes == NULL) source->report->remedy.kind = own->remedy.kind;
  *text = (WeirSpan){"", 0};
  if (bytes != NULL && g_bytes_get_size (bytes) > 0)
    text->text = g_bytes_get_data (bytes, &text->length);
  return bytes;
}

void weir_graph_leave_out (WeirGraph *self, const char *name) {
  if (g_hash_table_contains (self->left_out_names, name)) return;
  char *copy = g_strdup (name);
  g_hash_table_add (self->left_out_names, copy);
  g_ptr_array_add (self->left_out, copy);
}

void weir_graph_put_attribute (WeirGraph *self, const char *name, WeirSpan text) {
  text = weir_span_trim (text);
  if (text.length == 0) return;
  gboolean is_title = weir_span_is_among (weir_span_of (name), "title label name");
  WeirText which = is_title ? WEIR_TEXT_TITLE : WEIR_TEXT_DESCRIPTION;
  if ((!is_title && g_ascii_strcasecmp (name, "description") != 0) ||
      weir_problem_get_text (weir_edit_peek (self->edit), which) != NULL) {
    weir_graph_leave_out (self, name);
    return;
  }
  g_autofree char *copy = g_strndup (text.text, text.length);
  weir_edit_set_text (self->edit, which, copy);
}

void weir_graph_report_others (const WeirGraph *self, guint n_others) {
  if (n_others == 0) return;
  weir_report_warn (self->source->report,
                    g_dngettext (GETTEXT_PACKAGE,
                                 "Only the first graph is read: %u more is left out.",
                                 "Only the first graph is read: %u more are left out.", n_others),
                    n_others);
}

char *weir_loosen_id (const char *id) {
  GString *loose = g_string_new (NULL);
  for (const char *at = id; *at != '\0'; at = g_utf8_next_char (at)) {
    gunichar character = g_utf8_get_char (at);
    if (character >= 0xff01 && character <= 0xff5e) character -= 0xff01 - '!'; /* Full width. */
    if (g_unichar_isspace (character) || g_unichar_iszerowidth (character)) continue;
    g_string_append_unichar (loose, g_unichar_tolower (character));
  }
  if (g_str_has_suffix (loose->str, ".")) g_string_truncate (loose, loose->len - 1);
  guint64 number;
  if (weir_span_to_count ((WeirSpan){loose->str, loose->len}, &number) && number < G_MAXUINT64 &&
      (loose->str[0] == '0' || strchr (loose->str, '.') != NULL))
    g_string_printf (loose, "%" G_GUINT64_FORMAT, number);
  return g_string_free (loose, FALSE);
}
