/* The strict pass that stands in for json-glib's parser, which would round numbers, let the last of
 * two equal keys win, ignore a second document and overflow the stack on deep nesting. */
#pragma once

#include <gio/gio.h>

/* Verifies that @text, which is UTF-8 and ends in a 0, is one JSON document, in which no list is
 * longer than the limits on nodes and arcs allow.
 * Returns: (nullable): for the start of each long list, its end. */
GHashTable *weir_json_verify (const char *text, GCancellable *cancellable, GError **error);
/* The same, but it takes the NaN, Infinity and -Infinity that Python writes. */
gboolean weir_json_verify_foreign (const char *text, GCancellable *cancellable, GError **error);

/* Returns: "line 3, column 14", for @at in @text. */
char *weir_json_describe_position (const char *text, const char *at);

/* Whether @byte stands for itself in a string. */
static inline gboolean weir_json_is_plain (char byte) {
  return (guchar) byte >= ' ' && byte != '"' && byte != '\\';
}

/* The rest move through text that has passed. */

static inline const char *weir_json_skip_space (const char *at) {
  while (*at == ' ' || *at == '\n' || *at == '\r' || *at == '\t')
    at++;
  return at;
}

/* Moves from the end of a value or a key to the next token that is no comma or colon. */
static inline const char *weir_json_skip_separator (const char *at) {
  at = weir_json_skip_space (at);
  return *at == ',' || *at == ':' ? weir_json_skip_space (at + 1) : at;
}

const char *weir_json_skip_value (const char *at);
/* Skips a value and the comma or colon behind it, up to the next token. */
const char *weir_json_skip_item (const char *at);
/* Returns: the string whose opening quote is at @at. */
char *weir_json_decode_string (const char *at);
