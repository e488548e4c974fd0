/* The strict pass over JSON text: the grammar of RFC 8259, a limit on depth, and no key twice. */
#include "io/json/weir-json-syntax.h"

#include "core/weir-error.h"
#include "io/text/weir-limits.h"
#include "io/text/weir-span.h"
#include "io/text/weir-text.h"
#include "io/weir-format.h"

#include <glib/gi18n-lib.h>
#include <stdlib.h>
#include <string.h>

#define TOKEN_ENDS " \t\r\n,:[]{}\""
#define LONG_LIST_BYTES 4096
#define FEW_KEYS 8

static const char escapes[] = "\"\\/bfnrt";
static const char meanings[] = "\"\\/\b\f\n\r\t";

typedef struct {
  const char *name; /* Unescaped, and not ended by a 0. */
  gsize length;
  const char *at;
} Key;

typedef struct {
  const char *text, *root, *at;
  GArray *keys; /* Key: the first @n_keys are those of all objects that are open. */
  guint n_keys;
  GHashTable *list_ends; /* (nullable) */
  GPtrArray *unescaped;  /* The names that could not point into the text. */
  gboolean takes_infinity;
  GCancellable *cancellable;
  GError **error;
} Scanner;

static const char *skip_string (const char *at) {
  for (at++; *at != '"'; at++)
    if (*at == '\\') at++;
  return at + 1;
}

const char *weir_json_skip_value (const char *at) {
  if (*at == '"') return skip_string (at);
  if (*at != '[' && *at != '{') {
    while (g_ascii_isalnum (*at) || *at == '-' || *at == '+' || *at == '.')
      at++;
    return at;
  }
  guint depth = 0;
  do {
    if (*at == '[' || *at == '{') depth++;
    if (*at == ']' || *at == '}') depth--;
    at = *at == '"' ? skip_string (at) : at + 1;
  } while (depth > 0);
  return at;
}

const char *weir_json_skip_item (const char *at) {
  return weir_json_skip_separator (weir_json_skip_value (at));
}

/* Returns: the code unit of the escape \uXXXX at @at, or -1. */
static int code_unit_at (const char *at) {
  if (at[0] != '\\' || at[1] != 'u') return -1;
  int unit = 0;
  for (int i = 2; i < 6; i++) {
    if (!g_ascii_isxdigit (at[i])) return -1;
    unit = unit * 16 + g_ascii_xdigit_value (at[i]);
  }
  return unit;
}

/* json_from_string() would set up a parser for each string, and slow a file of escaped ids. */
char *weir_json_decode_string (const char *at) {
  GString *plain = g_string_sized_new (skip_string (at) - at);
  for (at++; *at != '"'; at++) {
    int unit = code_unit_at (at);
    if (unit >> 10 == 0xd800 >> 10) {
      at += 6;
      unit = 0x10000 + ((unit & 0x3ff) << 10) + (code_unit_at (at) & 0x3ff);
    }
    if (unit >= 0) {
      g_string_append_unichar (plain, (gunichar) unit);
      at += 5;
    } else if (*at == '\\') {
      at++;
      g_string_append_c (plain, meanings[strchr (escapes, *at) - escapes]);
    } else {
      g_string_append_c (plain, *at);
    }
  }
  return g_string_free (plain, FALSE);
}

char *weir_json_describe_position (const char *text, const char *at) {
  const char *start = at;
  while (start > text && start[-1] != '\n' && start[-1] != '\r')
    start--;
  return g_strdup_printf (_ ("line %lu, column %lu"), (gulong) weir_text_line_at (text, at - text),
                          (gulong) g_utf8_strlen (start, at - start) + 1);
}

G_GNUC_PRINTF (3, 4)
static gboolean fail (const Scanner *self, WeirError code, const char *format, ...) {
  va_list arguments;
  va_start (arguments, format);
  g_autofree char *cause = g_strdup_vprintf (format, arguments);
  va_end (arguments);
  g_autofree char *position = weir_json_describe_position (self->text, self->at);
  return weir_fail (self->error, code, "%s: %s", position, cause);
}

static char *excerpt_token (const char *at) {
  gsize length = *at == '"' ? strcspn (at + 1, "\"\r\n") + 1 : strcspn (at, TOKEN_ENDS);
  if (*at == '"' && at[length] == '"') length++;
  return weir_excerpt (at, (gssize) MAX (length, 1));
}

/* @expectation is a sentence on what belongs here. */
static gboolean fail_unexpected (const Scanner *self, const char *expectation) {
  const char *at = self->at;
  if (*at == '\0')
    return fail (self, WEIR_ERROR_INVALID,
                 _ ("The file ends in the middle of the document. It may have been cut short."));
  if (*at == '#' || g_str_has_prefix (at, "//") || g_str_has_prefix (at, "/*"))
    return fail (self, WEIR_ERROR_INVALID,
                 _ ("JSON has no comments. Put the remark under a key that starts with “x-”."));
  gunichar character = g_utf8_get_char (at);
  if (!g_unichar_isgraph (character) || g_unichar_isspace (character))
    return fail (self, WEIR_ERROR_INVALID,
                 _ ("The invisible character U+%04X does not belong here. Remove it."), character);
  if (*at == '\'' || g_str_has_prefix (at, "“") || g_str_has_prefix (at, "„"))
    expectation = _ ("Put text in straight double quotes.");
  g_autofree char *token = excerpt_token (at);
  /* Translators: the second %s is a whole sentence on what was expected. */
  return fail (self, WEIR_ERROR_INVALID, _ ("“%s” does not belong here. %s"), token, expectation);
}

static gboolean scan_escape (Scanner *self) {
  const char *at = self->at;
  if (at[1] != '\0' && strchr (escapes, at[1]) != NULL) {
    self->at += 2;
    return TRUE;
  }
  int unit = code_unit_at (at);
  if (unit < 0)
    return fail (self, WEIR_ERROR_INVALID,
                 _ ("This backslash starts no escape. Write \\\\ for a backslash."));
  gboolean pair = unit >> 10 == 0xd800 >> 10 && code_unit_at (at + 6) >= 0xdc00 &&
                  code_unit_at (at + 6) <= 0xdfff;
  if (unit == 0 || (!pair && unit >= 0xd800 && unit <= 0xdfff))
    return fail (self, WEIR_ERROR_INVALID, _ ("%.6s is not a character that text can hold."), at);
  self->at += pair ? 12 : 6;
  return TRUE;
}

static inline const char *skip_plain (const char *at) {
  while (weir_json_is_plain (*at))
    at++;
  return at;
}

/* Goes on from within a string. */
static gboolean scan_escapes (Scanner *self) {
  for (;;) {
    const char *at = self->at = skip_plain (self->at);
    if (*at == '"') break;
    if (*at == '\0') return fail_unexpected (self, "");
    if (*at == '\n' || *at == '\r')
      return fail (
          self, WEIR_ERROR_INVALID,
          _ ("The line ends inside a text. Close the quote, or write \\n for a new line."));
    if (*at != '\\')
      return fail (self, WEIR_ERROR_INVALID,
                   _ ("A text holds a control character. Write it as \\u%04x."), (guint) *at);
    if (!scan_escape (self)) return FALSE;
  }
  self->at++;
  return TRUE;
}

/* Moves past a string that has no escape, or else to where it stops being plain. */
static inline gboolean scan_plain_string (Scanner *self) {
  const char *end = skip_plain (self->at + 1);
  self->at = end + (*end == '"');
  return *end == '"';
}

/* Returns: NULL unless there is a digit. */
static const char *skip_digits (const char *at) {
  if (!g_ascii_isdigit (*at)) return NULL;
  while (g_ascii_isdigit (*at))
    at++;
  return at;
}

static gboolean scan_number (Scanner *self) {
  const char *at = self->at + (*self->at == '-');
  at = *at == '0' ? at + 1 : skip_digits (at);
  if (at != NULL && *at == '.') at = skip_digits (at + 1);
  if (at != NULL && (*at == 'e' || *at == 'E'))
    at = skip_digits (at + (at[1] == '+' || at[1] == '-' ? 2 : 1));
  if (at == NULL || (*at != ',' && *at != '}' && strchr (TOKEN_ENDS, *at) == NULL)) {
    g_autofree char *token = excerpt_token (self->at);
    return fail (self, WEIR_ERROR_INVALID,
                 _ ("“%s” is not a JSON number. Write numbers like 12, -0.5 or 1e6, and fractions "
                    "in quotes, like \"7/3\"."),
                 token);
  }
  self->at = at;
  return TRUE;
}

static gboolean scan_word (Scanner *self) {
  static const char *const words[] = {"true", "false", "null"};
  for (gsize i = 0; i < G_N_ELEMENTS (words); i++) {
    gsize length = strlen (words[i]);
    if (strncmp (self->at, words[i], length) == 0 && !g_ascii_isalnum (self->at[length])) {
      self->at += length;
      return TRUE;
    }
  }
  return fail_unexpected (self, _ ("A value is a number, a text in double quotes, true, false, "
                                   "null, a list or an object."));
}

static gboolean scan_key (Scanner *self) {
  Key key = {.name = self->at + 1, .at = self->at};
  if (*self->at != '"')
    return fail_unexpected (self, g_ascii_isdigit (*self->at)
                                      ? _ ("Write a number with a decimal point and no commas.")
                                      : _ ("A key in double quotes must come next."));
  if (scan_plain_string (self)) {
    key.length = self->at - 1 - key.name;
  } else {
    if (!scan_escapes (self)) return FALSE;
    char *name = weir_json_decode_string (key.at);
    g_ptr_array_add (self->unescaped, name);
    key.name = name;
    key.length = strlen (name);
  }
  if (self->n_keys == self->keys->len) g_array_set_size (self->keys, self->n_keys + 1);
  g_array_index (self->keys, Key, self->n_keys++) = key;
  self->at = weir_json_skip_space (self->at);
  if (*self->at != ':') return fail_unexpected (self, _ ("A colon must follow the key."));
  self->at = weir_json_skip_space (self->at + 1);
  return TRUE;
}

static int compare_keys (const void *first, const void *second) {
  const Key *a = first, *b = second;
  if (a->length != b->length) return a->length < b->length ? -1 : 1;
  if (a->length > 0 && *a->name != *b->name) return (guchar) *a->name - (guchar) *b->name;
  return memcmp (a->name, b->name, a->length);
}

/* Spares most objects the sorting. */
static gboolean differ_at_a_glance (const Key *keys, guint count) {
  if (count > FEW_KEYS) return FALSE;
  for (guint i = 1; i < count; i++)
    for (guint j = 0; j < i; j++)
      if (compare_keys (&keys[i], &keys[j]) == 0) return FALSE;
  return TRUE;
}

/* Closes the object whose keys start at @first. */
static gboolean keys_differ (Scanner *self, guint first) {
  guint count = self->n_keys - first;
  self->n_keys = first;
  if (count == 0) return TRUE;
  Key *keys = &g_array_index (self->keys, Key, first);
  if (differ_at_a_glance (keys, count)) return TRUE;
  qsort (keys, count, sizeof (Key), compare_keys);
  for (guint i = 1; i < count; i++) {
    if (compare_keys (&keys[i - 1], &keys[i]) != 0) continue;
    g_autofree char *name = weir_excerpt (keys[i].name, (gssize) keys[i].length);
    self->at = MAX (keys[i - 1].at, keys[i].at);
    return fail (self, WEIR_ERROR_INVALID,
                 _ ("The key “%s” comes twice in one object. Keep one of the two."), name);
  }
  return TRUE;
}

static inline gboolean scan_value (Scanner *self, guint depth);

/* The key that a list stands under tells what it holds. A map has a feature for each node and arc.
 */
static gboolean check_length (const Scanner *self, char close, guint count) {
  if (count <= MIN (WEIR_MAX_NODES, WEIR_MAX_ARCS)) return TRUE;
  WeirSpan name = {"", 0};
  if (close == ']' && self->n_keys > 0) {
    const Key *key = &g_array_index (self->keys, Key, self->n_keys - 1);
    name = (WeirSpan){key->name, key->length};
  }
  g_autoptr (GError) cause = NULL;
  if (!weir_check_size (weir_span_is (name, "nodes") ? count : 0,
                        weir_span_is_among (name, "arcs edges links") ? count : 0, 0, &cause))
    return fail (self, WEIR_ERROR_LIMIT, "%s", cause->message);
  return count <= WEIR_MAX_NODES + WEIR_MAX_ARCS ||
         fail (self, WEIR_ERROR_LIMIT,
               _ ("A list or an object has too many items. The limit is %d."),
               WEIR_MAX_NODES + WEIR_MAX_ARCS);
}

/* Stops at @close, the bracket or brace that ends the items. */
static gboolean scan_items (Scanner *self, char close, guint depth) {
  gboolean is_root = self->at == self->root;
  self->at = weir_json_skip_space (self->at + 1);
  for (guint count = 1; *self->at != close; count++) {
    if (!check_length (self, close, count)) return FALSE;
    /* An instance may be as deep inside a solution as on its own. */
    gboolean embedded = is_root && strncmp (self->at, "\"instance\"", 10) == 0;
    if (close == '}' && !scan_key (self)) return FALSE;
    if (!scan_value (self, embedded ? 0 : depth)) return FALSE;
    const char *separator = self->at = weir_json_skip_space (self->at);
    if (*separator == close) break;
    if (*separator != ',')
      return fail_unexpected (self, close == '}' ? _ ("A comma or “}” must come next.")
                                                 : _ ("A comma or “]” must come next."));
    self->at = weir_json_skip_space (separator + 1);
    if (*self->at == close) {
      self->at = separator;
      return fail (self, WEIR_ERROR_INVALID,
                   _ ("JSON allows no comma after the last item. Remove it."));
    }
  }
  return TRUE;
}

static gboolean scan_container (Scanner *self, guint depth) {
  guint first_key = self->n_keys;
  const char *start = self->at;
  if (depth > WEIR_MAX_DEPTH)
    return fail (self, WEIR_ERROR_LIMIT,
                 _ ("Lists and objects are nested too deeply. The limit is %d levels."),
                 WEIR_MAX_DEPTH);
  if (g_cancellable_set_error_if_cancelled (self->cancellable, self->error)) return FALSE;
  if (!scan_items (self, *self->at == '{' ? '}' : ']', depth)) return FALSE;
  self->at++;
  if (*start == '[' && self->at - start > LONG_LIST_BYTES && self->list_ends != NULL)
    g_hash_table_insert (self->list_ends, (gpointer) start, (gpointer) self->at);
  return keys_differ (self, first_key);
}

static gboolean scan_infinity (Scanner *self) {
  const char *end = weir_json_skip_value (self->at);
  WeirSpan word = weir_span_between (self->at, end);
  if (!self->takes_infinity || !weir_span_is_among (word, "NaN Infinity -Infinity"))
    return fail_unexpected (self, _ ("Numbers are finite. For no value or no bound, write null."));
  self->at = end;
  return TRUE;
}

static gboolean scan_scalar (Scanner *self) {
  char first = *self->at;
  if (g_ascii_isdigit (self->at[first == '-'])) return scan_number (self);
  if (strncmp (self->at, "NaN", 3) == 0 || strncmp (self->at + (first == '-'), "Inf", 3) == 0)
    return scan_infinity (self);
  if (first == '-' || first == '+' || first == '.') return scan_number (self);
  return scan_word (self);
}

static inline gboolean scan_value (Scanner *self, guint depth) {
  if (*self->at == '"') return scan_plain_string (self) || scan_escapes (self);
  return *self->at == '{' || *self->at == '[' ? scan_container (self, depth + 1)
                                              : scan_scalar (self);
}

static gboolean verify (const char *text, gboolean takes_infinity, GHashTable *list_ends,
                        GCancellable *cancellable, GError **error) {
  g_autoptr (GArray) keys = g_array_new (FALSE, FALSE, sizeof (Key));
  g_autoptr (GPtrArray) unescaped = g_ptr_array_new_with_free_func (g_free);
  Scanner self = {.text = text,
                  .root = weir_json_skip_space (text),
                  .at = weir_json_skip_space (text),
                  .keys = keys,
                  .list_ends = list_ends,
                  .unescaped = unescaped,
                  .takes_infinity = takes_infinity,
                  .cancellable = cancellable,
                  .error = error};
  if (!scan_value (&self, 0)) return FALSE;
  self.at = weir_json_skip_space (self.at);
  if (*self.at == '\0') return TRUE;
  if (*self.at == '{')
    return fail (
        &self, WEIR_ERROR_INVALID,
        _ ("A second document comes after the first. Put each in a file of its own, or solve "
           "them all with “weir-cli solve --stats-csv”."));
  return fail (&self, WEIR_ERROR_INVALID,
               _ ("There is text after the end of the document. Remove it."));
}

GHashTable *weir_json_verify (const char *text, GCancellable *cancellable, GError **error) {
  g_autoptr (GHashTable) list_ends = g_hash_table_new (NULL, NULL);
  return verify (text, FALSE, list_ends, cancellable, error) ? g_steal_pointer (&list_ends) : NULL;
}

gboolean weir_json_verify_foreign (const char *text, GCancellable *cancellable, GError **error) {
  return verify (text, TRUE, NULL, cancellable, error);
}
