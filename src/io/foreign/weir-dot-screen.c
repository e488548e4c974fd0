/* A pass over a DOT file before cgraph sees it. */
#include "io/foreign/weir-dot-screen.h"

#include "io/foreign/weir-dot-census.h"

#include <glib/gi18n-lib.h>

/* Returns: the number of lines that end in the token. */
static gsize copy_token (GString *copy, WeirDotToken token, gboolean starts_name) {
  gsize n_lines = 0;
  /* cgraph would count lines from "# 5", and take a no-break space for a letter. */
  if (token.kind == WEIR_DOT_BLANK &&
      (token.text.text[0] == '#' || weir_is_no_break_space (token.text.text))) {
    g_string_append_c (copy, ' ');
    return 0;
  }
  for (gsize i = 0; i < token.text.length; i++) {
    const char *at = token.text.text + i;
    if (i == 1 && starts_name && (*at == '%' || *at == WEIR_DOT_SHIELD))
      g_string_append_c (copy, WEIR_DOT_SHIELD);
    n_lines += weir_ends_line (at);
    if (weir_ends_line (at) && token.text.length == 1) g_string_append_c (copy, '\r');
    if (*at != '\r' || weir_ends_line (at)) g_string_append_c (copy, *at == '\r' ? '\n' : *at);
  }
  return n_lines;
}

static gboolean check_token (WeirDotToken token, gsize line, GError **error) {
  if (token.kind == WEIR_DOT_UNCLOSED)
    return weir_fail_at (error, line, WEIR_ERROR_INVALID,
                         token.text.text[0] == '"'
                             ? _ ("A quotation mark is never closed.")
                             : _ ("A comment or an HTML label is never closed."));
  /* cgraph takes "@" for the end of the file, and drops the rest without a word. */
  return !weir_span_is (token.text, "@") ||
         weir_fail_on (error, line, _ ("There is a syntax error near “%s”."), token.text);
}

GString *weir_dot_screen (const WeirSource *source, GError **error) {
  g_autoptr (GString) copy = g_string_sized_new (source->length);
  g_autoptr (WeirDotCensus) census = weir_dot_census_new (source);
  gboolean joined = FALSE; /* Whether a "+" comes before the token. */
  gsize line = 1;
  const char *at = source->text;
  for (WeirDotToken token; (token = weir_dot_next_token (&at)).kind != WEIR_DOT_END;) {
    gboolean starts_name = token.kind == WEIR_DOT_QUOTED && !joined;
    if (token.kind != WEIR_DOT_BLANK) {
      if (!check_token (token, line, error) || !weir_dot_census_add (census, token, line, error) ||
          g_cancellable_set_error_if_cancelled (source->cancellable, error))
        return NULL;
      joined = weir_span_is (token.text, "+");
    }
    line += copy_token (copy, token, starts_name);
  }
  return g_steal_pointer (&copy);
}
