/* Reads and writes the user's own data. */
#include "io/json/weir-json-data.h"

#include "io/json/weir-json-text.h"
#include "io/json/weir-json-version.h"

#include <glib/gi18n-lib.h>

/* Returns: (nullable) */
static const char *get_text (const WeirJson *json) {
  return json->node != NULL ? json->node->string : NULL;
}

static gboolean collect_item (const WeirJson *member, gpointer items, GError **error) {
  WeirDatum item = {member->key, get_text (member)};
  g_array_append_val (items, item);
  return item.text != NULL && *item.column != '\0';
}

/* @reason is yet to be translated. It names no place, since finding one for each of many rows would
 * take quadratic time. */
static gboolean set_aside (const WeirJson *member, const char *reason, char **extra,
                           GError **error) {
  if (weir_json_node_find (member->parent->node, member->key) == NULL) return TRUE;
  g_autoptr (GError) cause = g_error_new_literal (WEIR_ERROR, WEIR_ERROR_INVALID, _ (reason));
  return weir_json_set_aside (member, cause, extra, error);
}

static gboolean read_items (const WeirJson *json, const WeirEdit *edit, WeirDataOwner owner,
                            GArray *items, char **extra, GError **error) {
  const char *reason = NULL;
  if (json->node->members == NULL || !weir_json_each_member (json, collect_item, items, NULL))
    reason = N_ ("Weir shows an object of texts, such as {\"length\": \"120\"}.");
  else if (!weir_edit_has_room (edit, owner, (WeirDatum *) items->data, items->len))
    reason = N_ ("There are too many columns.");
  if (reason == NULL) return TRUE;
  g_array_set_size (items, 0);
  return set_aside (json, reason, extra, error);
}

gboolean weir_json_read_data (const WeirJson *object, WeirEdit *edit, WeirDataOwner owner,
                              WeirKey key, char **extra, GError **error) {
  if (weir_json_node_find (object->node, "data") == NULL &&
      (owner == WEIR_DATA_OF_NODES || weir_json_node_find (object->node, "id") == NULL))
    return TRUE;
  WeirJson json_id = weir_json_member (object, "id"), json_data = weir_json_member (object, "data");
  const char *id = owner == WEIR_DATA_OF_ARCS ? get_text (&json_id) : NULL;
  if (id != NULL && *id == '\0') id = NULL;
  if (id == NULL && owner == WEIR_DATA_OF_ARCS &&
      !set_aside (&json_id, N_ ("An arc’s id is a text in double quotes."), extra, error))
    return FALSE;
  if (json_data.node == NULL) {
    if (id != NULL) weir_edit_set_arc_id (edit, key, id);
    return set_aside (&json_data, N_ ("It is empty."), extra, error);
  }
  g_autoptr (GArray) items = g_array_new (FALSE, FALSE, sizeof (WeirDatum));
  if (!read_items (&json_data, edit, owner, items, extra, error)) return FALSE;
  weir_edit_set_data (edit, owner, key, id, (WeirDatum *) items->data, items->len);
  return TRUE;
}

static void begin_member (GString *text, const char *key, char **extra) {
  g_autofree char *before = *extra;
  *extra = weir_json_make_room_for (before, key);
  weir_json_append_key (text, key);
}

void weir_json_append_data (GString *text, const WeirData *data, char **extra) {
  if (data != NULL && data->id != NULL) {
    begin_member (text, "id", extra);
    weir_json_append_string (text, data->id);
  }
  if (data == NULL || data->n_items == 0) return;
  begin_member (text, "data", extra);
  for (guint i = 0; i < data->n_items; i++) {
    g_string_append (text, i == 0 ? "{" : ", ");
    weir_json_append_string (text, data->items[i].column);
    g_string_append (text, ": ");
    weir_json_append_string (text, data->items[i].text);
  }
  g_string_append_c (text, '}');
}
