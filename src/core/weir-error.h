/* The error domain of all of Weir. Messages are translated, and written for the user. */
#pragma once

#include <glib.h>

#define WEIR_ERROR (weir_error_quark ())

typedef enum {
  WEIR_ERROR_INVALID,        /* Bad input. */
  WEIR_ERROR_LIMIT,          /* Input past a documented limit. */
  WEIR_ERROR_REFUSED,        /* A valid instance that does not suit the question asked of it. */
  WEIR_ERROR_NOT_SUBMODULAR, /* A term breaks submodularity. */
  WEIR_ERROR_CALLBACK,       /* A caller's function failed. */
  WEIR_ERROR_NOT_PROVEN,     /* A well-formed solution whose proof does not hold. */
} WeirError;

GQuark weir_error_quark (void);

/* Sets @error. Returns: FALSE, so that a failing function can return it. */
gboolean weir_fail (GError **error, WeirError code, const char *format, ...) G_GNUC_PRINTF (3, 4);
/* The same, for two answers that cannot both be true of submodular terms. */
gboolean weir_fail_not_submodular (GError **error);
