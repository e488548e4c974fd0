/* Walking JSON values, and reading them exactly. */
#include "io/json/weir-json.h"

#include "io/json/weir-json-syntax.h"
#include "io/json/weir-json-text.h"
#include "io/weir-spelling.h"

#include <float.h>
#include <glib/gi18n-lib.h>
#include <math.h>
#include <string.h>

#define MOST_WARNINGS 100

struct WeirJsonDocument {
  const char *text;
  WeirJsonTree tree; /* Of the root. */
  GString *scratch;
  GHashTable *warned; /* The unknown keys so far. */
  WeirReport *report;
  GCancellable *cancellable;
};

WeirJsonDocument *weir_json_document_new (const char *text, WeirJson *root, WeirReport *report,
                                          GCancellable *cancellable, GError **error) {
  GHashTable *list_ends = weir_json_verify (text, cancellable, error);
  if (list_ends == NULL) return NULL;
  g_autoptr (WeirJsonDocument) self = g_new0 (WeirJsonDocument, 1);
  self->text = text;
  self->scratch = g_string_new (NULL);
  self->warned = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
  self->report = report;
  self->cancellable = cancellable;
  self->tree.list_ends = list_ends;
  const char *at = weir_json_skip_space (text);
  *root = (WeirJson){.document = self, .node = weir_json_tree_read (&self->tree, &at)};
  return weir_json_expect_object (root, error) ? g_steal_pointer (&self) : NULL;
}

void weir_json_document_free (WeirJsonDocument *self) {
  g_hash_table_unref (self->tree.list_ends);
  weir_json_tree_clear (&self->tree);
  g_string_free (self->scratch, TRUE);
  g_hash_table_unref (self->warned);
  g_free (self);
}

static gboolean starts_with (const WeirJson *self, char first) {
  return self->node != NULL && *self->node->at == first;
}

gboolean weir_json_is_null (const WeirJson *self) { return starts_with (self, 'n'); }

/* Returns: (nullable) */
static const char *number_text (const WeirJson *self) {
  return self->node != NULL && (*self->node->at == '-' || g_ascii_isdigit (*self->node->at))
             ? self->node->at
             : NULL;
}

/* Returns: where the value starts in the file; for a missing member, where its object does. */
static const char *locate (const WeirJson *self) {
  if (self->node != NULL) return self->node->at;
  const WeirJsonNode *unread = weir_json_node_find (self->parent->node, self->key);
  return (unread != NULL ? unread : self->parent->node)->at;
}

static void append_path (const WeirJson *self, GString *path) {
  if (self->parent == NULL) return;
  append_path (self->parent, path);
  if (self->key == NULL) {
    g_string_append_printf (path, "[%" G_GSIZE_FORMAT "]", self->index);
    return;
  }
  g_autofree char *key = weir_excerpt (self->key, -1);
  g_string_append_printf (path, "%s%s", path->len > 0 ? "." : "", key);
}

static char *describe_path (const WeirJson *self) {
  GString *path = g_string_new (NULL);
  append_path (self, path);
  if (self->label != NULL) {
    g_autofree char *label = weir_excerpt (self->label, -1);
    g_string_append_printf (path, " (%s)", label);
  }
  return g_string_free (path, FALSE);
}

/* The core's causes are clauses, for a field's tooltip. Here they stand among sentences. */
static void make_sentence (GError *error) {
  if (g_str_has_suffix (error->message, ".")) return;
  GString *sentence = g_string_new (NULL);
  g_string_append_unichar (sentence, g_unichar_totitle (g_utf8_get_char (error->message)));
  g_string_append (sentence, g_utf8_next_char (error->message));
  g_string_append_c (sentence, '.');
  g_free (error->message);
  error->message = g_string_free (sentence, FALSE);
}

gboolean weir_json_blame (const WeirJson *self, GError **error) {
  if (error == NULL || *error == NULL) return FALSE;
  make_sentence (*error);
  g_autofree char *position = weir_json_describe_position (self->document->text, locate (self));
  g_autofree char *path = describe_path (self);
  g_prefix_error (error, "%s%s%s: ", position, *path != '\0' ? ", " : "", path);
  return FALSE;
}

gboolean weir_json_fail (const WeirJson *self, GError **error, WeirError code, const char *format,
                         ...) {
  va_list arguments;
  va_start (arguments, format);
  g_propagate_error (error, g_error_new_valist (WEIR_ERROR, (int) code, format, arguments));
  va_end (arguments);
  return weir_json_blame (self, error);
}

/* @expectation is a sentence on what belongs here. */
static gboolean fail_type (const WeirJson *self, const char *expectation, GError **error) {
  if (self->node == NULL) /* Translators: %s is a whole sentence on what was expected. */
    return weir_json_fail (self, error, WEIR_ERROR_INVALID, _ ("This is missing. %s"), expectation);
  const char *at = locate (self);
  g_autofree char *value = *at == '{'   ? g_strdup ("{…}")
                           : *at == '[' ? g_strdup ("[…]")
                                        : weir_excerpt (at, weir_json_skip_value (at) - at);
  /* Translators: the first %s is a piece of JSON, the second a sentence on what was expected. */
  return weir_json_fail (self, error, WEIR_ERROR_INVALID, _ ("%s is of the wrong type. %s"), value,
                         expectation);
}

gboolean weir_json_expect_object (const WeirJson *self, GError **error) {
  return starts_with (self, '{') || fail_type (self, _ ("It must be an object, in braces."), error);
}

gboolean weir_json_is_string (const WeirJson *self, const char *text) {
  return starts_with (self, '"') && strcmp (self->node->string, text) == 0;
}

gboolean weir_json_to_string (const WeirJson *self, const char **value, GError **error) {
  if (!starts_with (self, '"'))
    return fail_type (self, _ ("It must be a text in double quotes."), error);
  *value = self->node->string;
  return TRUE;
}

gboolean weir_json_to_name (const WeirJson *self, const char **value, GError **error) {
  const char *digits = number_text (self);
  if (digits == NULL) return weir_json_to_string (self, value, error);
  GString *scratch = g_string_truncate (self->document->scratch, 0);
  *value = g_string_append_len (scratch, digits, weir_json_skip_value (digits) - digits)->str;
  return TRUE;
}

gboolean weir_json_to_number (const WeirJson *self, WeirNumber *value, GError **error) {
  const char *text = number_text (self);
  gssize length = text != NULL ? weir_json_skip_value (text) - text : -1;
  if (text == NULL && starts_with (self, '"')) text = self->node->string;
  if (text == NULL)
    return fail_type (self, _ ("It must be a number, such as 12, -0.5 or \"7/3\"."), error);
  return weir_number_parse (value, text, length, error) || weir_json_blame (self, error);
}

static gboolean is_small_whole (const char *text, double *value) {
  const char *at = text + (*text == '-');
  double whole = 0;
  for (guint i = 0; i < DBL_DIG && g_ascii_isdigit (*at); i++)
    whole = whole * 10 + (*at++ - '0');
  *value = *text == '-' ? -whole : whole;
  return !g_ascii_isalnum (*at) && *at != '.';
}

gboolean weir_json_to_double (const WeirJson *self, double *value, GError **error) {
  const char *text = number_text (self);
  /* Most positions are whole, and strtod() is slow. */
  if (text != NULL && !is_small_whole (text, value)) *value = g_ascii_strtod (text, NULL);
  if (text != NULL && isfinite (*value)) return TRUE;
  g_auto (WeirNumber) exact = {0};
  if (!weir_json_to_number (self, &exact, error)) return FALSE;
  *value = weir_number_to_double (&exact);
  return TRUE;
}

gboolean weir_json_to_count (const WeirJson *self, guint *value, GError **error) {
  g_auto (WeirNumber) number = {0};
  if (!weir_json_to_number (self, &number, error)) return FALSE;
  if (!weir_number_is_small_int (&number) || number.numerator < 0 || number.numerator > G_MAXINT)
    return fail_type (self, _ ("It must be a whole number from 0 to 2147483647."), error);
  *value = (guint) number.numerator;
  return TRUE;
}

gboolean weir_json_to_boolean (const WeirJson *self, gboolean *value, GError **error) {
  if (!starts_with (self, 't') && !starts_with (self, 'f'))
    return fail_type (self, _ ("It must be true or false, without quotes."), error);
  *value = starts_with (self, 't');
  return TRUE;
}

gboolean weir_json_require_number (const WeirJson *object, const char *key, WeirNumber *value,
                                   GError **error) {
  WeirJson member = weir_json_member (object, key);
  return weir_json_to_number (&member, value, error);
}

gboolean weir_json_each_element (const WeirJson *array, WeirJsonFunc func, gpointer data,
                                 GError **error) {
  if (!starts_with (array, '['))
    return fail_type (array, _ ("It must be a list, in brackets."), error);
  g_auto (WeirJsonTree) tree = {.list_ends = array->document->tree.list_ends};
  const char *at = weir_json_skip_space (array->node->at + 1);
  for (gsize index = 0; *at != ']'; index++, at = weir_json_skip_separator (at)) {
    if (g_cancellable_set_error_if_cancelled (array->document->cancellable, error)) return FALSE;
    WeirJson item = weir_json_child (array, weir_json_tree_read (&tree, &at), NULL, index);
    if (!func (&item, data, error)) return FALSE;
  }
  return TRUE;
}

gboolean weir_json_each_member (const WeirJson *object, WeirJsonFunc func, gpointer data,
                                GError **error) {
  if (!weir_json_expect_object (object, error)) return FALSE;
  gsize index = 0;
  for (const WeirJsonNode *node = object->node->members; node != NULL; node = node->next) {
    WeirJson item = weir_json_child (object, node, node->key, index++);
    if (!func (&item, data, error)) return FALSE;
  }
  return TRUE;
}

static gboolean append_value (const WeirJson *self, GString *text, GError **error);

static gboolean append_item (const WeirJson *item, gpointer text, GError **error) {
  if (item->index > 0) g_string_append (text, ", ");
  if (item->key != NULL) {
    weir_json_append_string (text, item->key);
    g_string_append (text, ": ");
  }
  return append_value (item, text, error);
}

/* Writes the value again on one line, with its numbers as they were written. */
static gboolean append_value (const WeirJson *self, GString *text, GError **error) {
  gboolean object = starts_with (self, '{');
  if (object || starts_with (self, '[')) {
    g_string_append_c (text, object ? '{' : '[');
    if (object && !weir_json_each_member (self, append_item, text, error)) return FALSE;
    if (!object && !weir_json_each_element (self, append_item, text, error)) return FALSE;
    g_string_append_c (text, object ? '}' : ']');
  } else if (starts_with (self, '"')) {
    weir_json_append_string (text, self->node->string);
  } else {
    g_string_append_len (text, self->node->at,
                         weir_json_skip_value (self->node->at) - self->node->at);
  }
  return TRUE;
}

static void warn_unknown (const WeirJson *member, const char *const *known) {
  WeirJsonDocument *document = member->document;
  guint so_far = g_hash_table_size (document->warned);
  if (g_str_has_prefix (member->key, "x-") || so_far > MOST_WARNINGS ||
      g_hash_table_contains (document->warned, member->key))
    return;
  g_hash_table_add (document->warned, g_strdup (member->key));
  if (so_far == MOST_WARNINGS) {
    weir_report_warn (document->report, _ ("There are more unknown keys, which are not listed."));
    return;
  }
  g_autofree char *path = describe_path (member);
  g_autofree char *name = weir_excerpt (member->key, -1);
  if (weir_json_is_among (member->key, known)) {
    weir_report_warn (document->report,
                      _ ("%s: The key “%s” has no effect in version 1. With “version”: 2, Weir "
                         "would use it. Start a key of your own with “x-”."),
                      path, name);
    return;
  }
  weir_report_warn (document->report,
                    _ ("%s: The key “%s” is unknown, and has no effect. The nearest known key is "
                       "“%s”. Start a key of your own with “x-”."),
                    path, name, weir_nearest_word (member->key, known));
}

gboolean weir_json_collect_unknown (const WeirJson *object, const char *const *known, char **extra,
                                    GError **error) {
  if (!weir_json_expect_object (object, error)) return FALSE;
  g_autoptr (GString) text = NULL;
  for (const WeirJsonNode *node = object->node->members; node != NULL; node = node->next) {
    if (weir_json_is_among (node->key, known) && !weir_json_hides (object, node->key)) continue;
    WeirJson member = weir_json_child (object, node, node->key, text != NULL);
    warn_unknown (&member, known);
    if (text == NULL) text = g_string_new (NULL);
    if (!append_item (&member, text, error)) return FALSE;
  }
  if (extra != NULL) *extra = text != NULL ? g_string_free (g_steal_pointer (&text), FALSE) : NULL;
  return TRUE;
}

gboolean weir_json_set_aside (const WeirJson *member, const GError *reason, char **extra,
                              GError **error) {
  if (g_hash_table_add (member->document->warned, g_strdup (member->key)))
    weir_report_warn (member->document->report, _ ("“%s” is kept, but has no effect: %s"),
                      member->key, reason->message);
  g_autofree char *before = *extra;
  GString *text = g_string_new (before);
  WeirJson item = *member;
  item.node = weir_json_node_find (member->parent->node, member->key); /* Even a null. */
  item.index = before != NULL;
  const gboolean done = append_item (&item, text, error);
  *extra = g_string_free (text, FALSE);
  return done;
}
