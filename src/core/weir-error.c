/* The error domain. */
#include "core/weir-error.h"

#include <glib/gi18n-lib.h>

G_DEFINE_QUARK (weir - error - quark, weir_error)

gboolean weir_fail (GError **error, WeirError code, const char *format, ...) {
  va_list arguments;
  va_start (arguments, format);
  if (error != NULL)
    g_propagate_error (error, g_error_new_valist (WEIR_ERROR, (int) code, format, arguments));
  va_end (arguments);
  return FALSE;
}

gboolean weir_fail_not_submodular (GError **error) {
  return weir_fail (error, WEIR_ERROR_NOT_SUBMODULAR,
                    _ ("a function is not submodular: its values on some sets rule out the value "
                       "that it gave for their union or intersection"));
}
