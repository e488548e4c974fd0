/* Appending to a GString without a call, for writers of millions of short pieces. */
#pragma once

#include <glib.h>
#include <string.h>

/* Returns: the end of @text, with room for @size more bytes. weir_append_end() must follow. */
static inline char *weir_append_begin (GString *text, gsize size) {
  const gsize length = text->len;
  if (G_UNLIKELY (length + size >= text->allocated_len)) g_string_set_size (text, length + size);
  return text->str + length;
}

/* Keeps what was written up to @end. */
static inline void weir_append_end (GString *text, char *end) {
  text->len = end - text->str;
  *end = '\0';
}

/* As g_string_append(), for a @piece that is not a part of @text. */
static inline void weir_append (GString *text, const char *piece) {
  const gsize length = strlen (piece);
  char *at = weir_append_begin (text, length);
  memcpy (at, piece, length + 1);
  text->len = at + length - text->str;
}
