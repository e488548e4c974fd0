/* Reads an instance: its texts, options, nodes and arcs. */
#include "io/json/weir-json-instance.h"

#include "io/json/weir-json-data.h"
#include "io/json/weir-json-look.h"

#include <glib/gi18n-lib.h>
#include <math.h>

WeirKey weir_json_find_node (const WeirJson *place, const char *id, WeirEdit *edit,
                             GError **error) {
  WeirKey node = weir_edit_find_node (edit, id);
  if (node != WEIR_KEY_NONE) return node;
  g_autofree char *excerpt = weir_excerpt (id, -1);
  weir_json_fail (place, error, WEIR_ERROR_INVALID,
                  _ ("There is no node “%s”. Check its spelling, or add it to “nodes”."), excerpt);
  return WEIR_KEY_NONE;
}

WeirKey weir_json_to_node (const WeirJson *json, WeirEdit *edit, GError **error) {
  const char *id;
  if (!weir_json_to_name (json, &id, error)) return WEIR_KEY_NONE;
  return weir_json_find_node (json, id, edit, error);
}

static gboolean read_coordinate (const WeirJson *json, double *value, GError **error) {
  if (!weir_json_to_double (json, value, error)) return FALSE;
  return fabs (*value) <= WEIR_MAX_COORDINATE ||
         weir_json_fail (json, error, WEIR_ERROR_LIMIT,
                         _ ("This position is too far out. The limit is %g."), WEIR_MAX_COORDINATE);
}

static gboolean read_position (const WeirJson *json, WeirEdit *edit, WeirKey node, GError **error) {
  WeirJson json_x = weir_json_member (json, "x"), json_y = weir_json_member (json, "y");
  double x, y;
  if (json_x.node == NULL && json_y.node == NULL) return TRUE;
  if (json_x.node == NULL || json_y.node == NULL)
    return weir_json_fail (json, error, WEIR_ERROR_INVALID,
                           _ ("A position needs both “x” and “y”. Give both, or neither."));
  if (!read_coordinate (&json_x, &x, error) || !read_coordinate (&json_y, &y, error)) return FALSE;
  weir_edit_move_node (edit, node, x, y);
  return TRUE;
}

static gboolean read_node (const WeirJson *item, gpointer edit, GError **error) {
  static const char *const known[] = {"id", "demand", "x", "y", "look", "data", NULL};
  if (!weir_json_expect_object (item, error)) return FALSE;

  WeirJson json = *item, json_id = weir_json_member (item, "id");
  if (!weir_json_to_name (&json_id, &json.label, error)) return FALSE;
  WeirKey node = weir_edit_add_node (edit, json.label, error);
  if (node == WEIR_KEY_NONE) return weir_json_blame (&json_id, error);

  g_auto (WeirNumber) demand = {0};
  g_autofree char *extra = NULL;
  if (!weir_json_get_number (&json, "demand", &demand, error) ||
      !read_position (&json, edit, node, error) ||
      !weir_json_collect_unknown (&json, known, &extra, error))
    return FALSE;
  if (!weir_number_is_none (&demand)) weir_edit_set_demand (edit, node, &demand);
  if (!weir_json_read_node_look (&json, edit, node, &extra, error)) return FALSE;
  if (!weir_json_read_data (&json, edit, WEIR_DATA_OF_NODES, node, &extra, error)) return FALSE;
  if (extra != NULL) weir_edit_set_node_extra (edit, node, extra);
  return TRUE;
}

static gboolean read_arc_data (const WeirJson *json, WeirEdit *edit, WeirKey arc, GError **error) {
  g_auto (WeirNumber) weight = {0}, lower = {0}, upper = {0}, cost = {0};
  gboolean counted = TRUE, enabled = TRUE;
  if (!weir_json_get_number (json, "weight", &weight, error) ||
      !weir_json_get_number (json, "lower", &lower, error) ||
      !weir_json_get_number (json, "upper", &upper, error) ||
      !weir_json_get_number (json, "cost", &cost, error) ||
      !weir_json_get_boolean (json, "counted", &counted, error) ||
      !weir_json_get_boolean (json, "enabled", &enabled, error))
    return FALSE;
  if (!weir_number_is_none (&weight) && !weir_edit_set_weight (edit, arc, &weight, error)) {
    WeirJson place = weir_json_member (json, "weight");
    return weir_json_blame (&place, error);
  }
  gboolean bounded = !weir_number_is_none (&lower) || !weir_number_is_none (&upper);
  if (bounded && !weir_edit_set_bounds (edit, arc, &lower, &upper, error))
    return weir_json_blame (json, error);
  if (!weir_number_is_none (&cost)) weir_edit_set_cost (edit, arc, &cost);
  if (!counted) weir_edit_set_counted (edit, arc, FALSE);
  if (!enabled) weir_edit_set_enabled (edit, arc, FALSE);
  return TRUE;
}

static gboolean read_arc (const WeirJson *json, gpointer edit, GError **error) {
  static const char *const known[] = {"from",    "to",      "weight", "lower", "upper", "cost",
                                      "counted", "enabled", "look",   "id",    "data",  NULL};
  g_autofree char *extra = NULL;
  if (!weir_json_collect_unknown (json, known, &extra, error)) return FALSE;

  WeirJson from = weir_json_member (json, "from"), to = weir_json_member (json, "to");
  WeirKey tail = weir_json_to_node (&from, edit, error);
  if (tail == WEIR_KEY_NONE) return FALSE;
  WeirKey head = weir_json_to_node (&to, edit, error);
  if (head == WEIR_KEY_NONE) return FALSE;
  WeirKey arc = weir_edit_add_arc (edit, tail, head);
  if (!weir_json_read_arc_look (json, edit, arc, &extra, error)) return FALSE;
  if (!weir_json_read_data (json, edit, WEIR_DATA_OF_ARCS, arc, &extra, error)) return FALSE;
  if (extra != NULL) weir_edit_set_arc_extra (edit, arc, extra);
  return read_arc_data (json, edit, arc, error);
}

static gboolean read_arc_item (const WeirJson *item, gpointer edit, GError **error) {
  WeirJson json = weir_json_as (item, WEIR_JSON_HOLDER_ARC);
  return read_arc (&json, edit, error);
}

static gboolean read_term (const WeirJson *json, gpointer edit, GError **error) {
  return weir_json_read_term (json, edit, error);
}

static gboolean read_max_spread (const WeirJson *options, WeirQuestion *question, GError **error) {
  WeirJson json = weir_json_member (options, "max_spread");
  g_auto (WeirNumber) limit = {0};
  if (json.node == NULL) return TRUE;
  if (!weir_json_is_string (&json, "none") && !weir_json_to_number (&json, &limit, error))
    return FALSE;
  return weir_question_set_max_spread (question, &limit, error) || weir_json_blame (&json, error);
}

static gboolean read_options (const WeirJson *json, WeirEdit *edit, GError **error) {
  static const char *const known[] = {"integral", "level",      "algorithm", "kappa",
                                      "cheapest", "max_spread", NULL};
  g_auto (WeirQuestion) question = {0};
  g_autofree char *extra = NULL;
  const char *algorithm = NULL;
  if (!weir_json_collect_unknown (json, known, &extra, error) ||
      !weir_json_get_boolean (json, "integral", &question.integral, error) ||
      !weir_json_get_boolean (json, "level", &question.level, error) ||
      !weir_json_get_number (json, "kappa", &question.kappa, error) ||
      !weir_json_get_boolean (json, "cheapest", &question.cheapest, error) ||
      !read_max_spread (json, &question, error) ||
      !weir_json_get_string (json, "algorithm", &algorithm, error))
    return FALSE;
  if (algorithm != NULL && !weir_algorithm_parse (&question.algorithm, algorithm, error)) {
    WeirJson place = weir_json_member (json, "algorithm");
    return weir_json_blame (&place, error);
  }
  question.level_stated = weir_json_member (json, "level").node != NULL;
  weir_edit_set_question (edit, &question);
  weir_edit_set_text (edit, WEIR_TEXT_OPTIONS_EXTRA, extra);
  return TRUE;
}

static gboolean read_texts (const WeirJson *json, WeirEdit *edit, GError **error) {
  static const char *const known[] = {"format", "version", "title", "description", "options",
                                      "nodes",  "arcs",    "terms", NULL};
  const char *title = NULL, *description = NULL;
  g_autofree char *extra = NULL;
  if (!weir_json_get_string (json, "title", &title, error) ||
      !weir_json_get_string (json, "description", &description, error) ||
      !weir_json_collect_unknown (json, known, &extra, error))
    return FALSE;
  weir_edit_set_text (edit, WEIR_TEXT_TITLE, title);
  weir_edit_set_text (edit, WEIR_TEXT_DESCRIPTION, description);
  weir_edit_set_text (edit, WEIR_TEXT_EXTRA, extra);
  return TRUE;
}

gboolean weir_json_read_instance (WeirJson *json, WeirEdit *edit, GError **error) {
  if (!weir_json_expect_format (json, WEIR_JSON_INSTANCE, error)) return FALSE;
  WeirJson nodes = weir_json_member (json, "nodes"), arcs = weir_json_member (json, "arcs");
  WeirJson terms = weir_json_member (json, "terms"), options = weir_json_member (json, "options");
  options = weir_json_as (&options, WEIR_JSON_HOLDER_OPTIONS);
  if (weir_json_member (json, "format").node == NULL && (nodes.node == NULL || arcs.node == NULL))
    return weir_json_fail (json, error, WEIR_ERROR_INVALID,
                           _ ("This JSON is not in Weir’s format. An instance has “format”: "
                              "“weir-instance”, a list of “nodes” and a list of “arcs”."));
  return read_texts (json, edit, error) &&
         (options.node == NULL || read_options (&options, edit, error)) &&
         weir_json_each_element (&nodes, read_node, edit, error) &&
         weir_json_each_element (&arcs, read_arc_item, edit, error) &&
         (terms.node == NULL || weir_json_each_element (&terms, read_term, edit, error));
}
