/* Errors that name a line, and lists of names. */
#include "io/text/weir-messages.h"

#include <glib/gi18n-lib.h>

#define LISTED_NAMES 12

gboolean weir_blame_line (GError **error, gsize line) {
  if (error != NULL && *error != NULL && (*error)->domain == WEIR_ERROR && line > 0)
    g_prefix_error (error, _ ("line %zu: "), line);
  return FALSE;
}

gboolean weir_blame_sheet (GError **error, const char *sheet) {
  if (sheet == NULL) return FALSE;
  g_autofree char *excerpt = weir_excerpt (sheet, -1);
  g_prefix_error (error, _ ("sheet “%s”: "), excerpt);
  return FALSE;
}

gboolean weir_fail_at (GError **error, gsize line, WeirError code, const char *format, ...) {
  va_list arguments;
  va_start (arguments, format);
  g_propagate_error (error, g_error_new_valist (WEIR_ERROR, code, format, arguments));
  va_end (arguments);
  return weir_blame_line (error, line);
}

gboolean weir_fail_on (GError **error, gsize line, const char *format, WeirSpan text) {
  g_autofree char *excerpt = weir_span_excerpt (text);
  return weir_fail_at (error, line, WEIR_ERROR_INVALID, format, excerpt);
}

char *weir_list_names (const GPtrArray *names) {
  GString *list = g_string_new (NULL);
  guint listed = names->len > LISTED_NAMES + 1 ? LISTED_NAMES : names->len;
  for (guint i = 0; i < listed; i++) {
    g_autofree char *name = weir_excerpt (g_ptr_array_index (names, i), -1);
    /* Translators: these two build a list of names. */
    g_string_append_printf (list, i == 0 ? _ ("“%s”") : _ (", “%s”"), name);
  }
  guint more = names->len - listed;
  if (more > 0)
    g_string_append_printf (
        list, g_dngettext (GETTEXT_PACKAGE, " and %u more", " and %u more", more), more);
  return g_string_free (list, FALSE);
}
