/* Writes an instance, with a line for each node, arc and row, so that a diff shows an edit. What
 * has its default value is left out. */
#include "io/json/weir-json-data.h"
#include "io/json/weir-json-instance.h"
#include "io/json/weir-json-look.h"
#include "io/json/weir-json-text.h"

/* Starts a line @depth levels inside @indent, or goes on in the same one for WEIR_JSON_ONE_LINE. */
static void break_line (GString *text, const char *indent, guint depth) {
  if (indent == WEIR_JSON_ONE_LINE) {
    if (text->len > 0 && text->str[text->len - 1] == ',') g_string_append_c (text, ' ');
    return;
  }
  weir_append (text, "\n");
  for (; *indent != '\0'; indent++)
    g_string_append_c (text, *indent);
  for (guint i = 0; i < depth; i++)
    weir_append (text, "  ");
}

void weir_json_begin_item (GString *text, gsize index, const char *indent, guint depth) {
  if (index > 0) g_string_append_c (text, ',');
  break_line (text, indent, depth);
}

void weir_json_end_list (GString *text, gsize count, const char *indent, guint depth) {
  if (count > 0) break_line (text, indent, depth - 1);
  g_string_append_c (text, ']');
}

void weir_json_begin_member (GString *text, const char *key, const char *indent) {
  weir_json_begin_item (text, 1, indent, 1);
  g_string_append_printf (text, "\"%s\": ", key);
}

void weir_json_append_node (GString *text, const WeirProblem *problem, WeirKey node) {
  weir_json_append_string (text, weir_problem_get_node (problem, node)->id);
}

void weir_json_append_nodes (GString *text, const WeirProblem *problem, const GArray *nodes) {
  g_string_append_c (text, '[');
  for (guint i = 0; i < nodes->len; i++) {
    if (i > 0) g_string_append (text, ", ");
    weir_json_append_node (text, problem, weir_key_at (nodes, i));
  }
  g_string_append_c (text, ']');
}

void weir_json_append_ends (GString *text, const WeirProblem *problem, WeirKey tail, WeirKey head) {
  weir_append (text, "\"from\": ");
  weir_json_append_node (text, problem, tail);
  weir_json_append_key (text, "to");
  weir_json_append_node (text, problem, head);
}

static inline void append_unless (GString *text, const char *key, const WeirNumber *value,
                                  const WeirNumber *usual) {
  if (weir_number_is_none (value) || weir_number_equal (value, usual)) return;
  weir_json_append_key (text, key);
  weir_json_append_number (text, value);
}

static gboolean write_nodes (WeirSink *sink, const WeirProblem *problem, const char *indent,
                             GError **error) {
  GString *text = sink->text;
  gsize count = 0;
  weir_json_begin_member (text, "nodes", indent);
  g_string_append_c (text, '[');
  WEIR_FOREACH_NODE (node, problem) {
    weir_json_begin_item (text, count++, indent, 2);
    weir_append (text, "{\"id\": ");
    weir_json_append_string (text, node->id);
    if (node->placed) {
      weir_json_append_key (text, "x");
      weir_json_append_double (text, CLAMP (node->x, -WEIR_MAX_COORDINATE, WEIR_MAX_COORDINATE));
      weir_json_append_key (text, "y");
      weir_json_append_double (text, CLAMP (node->y, -WEIR_MAX_COORDINATE, WEIR_MAX_COORDINATE));
    }
    append_unless (text, "demand", &node->demand, WEIR_INT (0));
    g_autofree char *extra = weir_json_append_node_look (text, node);
    weir_json_append_data (text, node->data, &extra);
    weir_json_append_extra (text, extra);
    g_string_append_c (text, '}');
    if (!weir_sink_drain (sink, error)) return FALSE;
  }
  weir_json_end_list (text, count, indent, 2);
  return TRUE;
}

static gboolean write_arcs (WeirSink *sink, const WeirProblem *problem, guint version,
                            const char *indent, GError **error) {
  GString *text = sink->text;
  gsize count = 0;
  weir_json_begin_member (text, "arcs", indent);
  g_string_append_c (text, '[');
  WEIR_FOREACH_ARC (arc, problem) {
    weir_json_begin_item (text, count++, indent, 2);
    g_string_append_c (text, '{');
    weir_json_append_ends (text, problem, arc->tail, arc->head);
    append_unless (text, "weight", &arc->weight, WEIR_INT (1));
    append_unless (text, "lower", &arc->lower, WEIR_NONE);
    append_unless (text, "upper", &arc->upper, WEIR_NONE);
    append_unless (text, "cost", &arc->cost, WEIR_INT (0));
    if (!arc->counted) g_string_append (text, ", \"counted\": false");
    if (!arc->enabled) g_string_append (text, ", \"enabled\": false");
    g_autofree char *extra = weir_json_append_arc_look (text, arc);
    weir_json_append_data (text, arc->data, &extra);
    weir_json_append_extra_of (text, extra, WEIR_JSON_HOLDER_ARC, version);
    g_string_append_c (text, '}');
    if (!weir_sink_drain (sink, error)) return FALSE;
  }
  weir_json_end_list (text, count, indent, 2);
  return TRUE;
}

static gboolean write_terms (WeirSink *sink, const WeirProblem *problem, guint version,
                             const char *indent, GError **error) {
  gsize count = 0;
  weir_json_begin_member (sink->text, "terms", indent);
  g_string_append_c (sink->text, '[');
  WEIR_FOREACH_TERM (key, problem) {
    weir_json_begin_item (sink->text, count++, indent, 2);
    if (!weir_json_write_term (sink, problem, weir_problem_get_term (problem, key), version, indent,
                               error))
      return FALSE;
  }
  weir_json_end_list (sink->text, count, indent, 2);
  return TRUE;
}

static void append_options (GString *text, const WeirProblem *problem, guint version,
                            const char *indent) {
  const WeirQuestion *question = weir_problem_get_question (problem);
  g_autoptr (GString) members = g_string_new (NULL);
  if (question->integral) g_string_append (members, ", \"integral\": true");
  if (question->level || question->level_stated)
    g_string_append_printf (members, ", \"level\": %s", question->level ? "true" : "false");
  if (question->algorithm != WEIR_ALGORITHM_AUTO) {
    weir_json_append_key (members, "algorithm");
    weir_json_append_string (members, weir_algorithm_to_string (question->algorithm));
  }
  append_unless (members, "kappa", &question->kappa, WEIR_NONE);
  if (question->cheapest) g_string_append (members, ", \"cheapest\": true");
  if (question->max_spread_stated && weir_number_is_none (&question->max_spread))
    g_string_append (members, ", \"max_spread\": \"none\"");
  append_unless (members, "max_spread", &question->max_spread, WEIR_NONE);
  weir_json_append_extra_of (members, weir_problem_get_text (problem, WEIR_TEXT_OPTIONS_EXTRA),
                             WEIR_JSON_HOLDER_OPTIONS, version);
  if (members->len == 0) return;
  weir_json_begin_member (text, "options", indent);
  g_string_append_printf (text, "{%s}", members->str + sizeof ", " - 1);
}

static void append_text (GString *text, const char *key, const char *value, const char *indent) {
  if (value == NULL) return;
  weir_json_begin_member (text, key, indent);
  weir_json_append_string (text, value);
}

gboolean weir_json_write_instance (WeirSink *sink, const WeirProblem *problem, const char *indent,
                                   GError **error) {
  GString *text = sink->text;
  const guint version = weir_json_instance_version (problem);
  g_string_append_c (text, '{');
  break_line (text, indent, 1);
  g_string_append_printf (text, "\"format\": \"%s\", \"version\": %u", WEIR_JSON_INSTANCE, version);
  append_text (text, "title", weir_problem_get_text (problem, WEIR_TEXT_TITLE), indent);
  append_text (text, "description", weir_problem_get_text (problem, WEIR_TEXT_DESCRIPTION), indent);
  append_options (text, problem, version, indent);
  const char *extra = weir_problem_get_text (problem, WEIR_TEXT_EXTRA);
  if (extra != NULL && *extra != '\0') {
    weir_json_begin_item (text, 1, indent, 1);
    g_string_append (text, extra);
  }
  if (!write_nodes (sink, problem, indent, error) ||
      !write_arcs (sink, problem, version, indent, error) ||
      !write_terms (sink, problem, version, indent, error))
    return FALSE;
  break_line (text, indent, 0);
  g_string_append_c (text, '}');
  return TRUE;
}
