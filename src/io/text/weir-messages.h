/* The wording that all readers share: errors that name a line, and lists of names. */
#pragma once

#include "core/weir-error.h"
#include "io/text/weir-span.h"
#include "io/weir-format.h"

/* These return FALSE, so that a failing function can return them. */
gboolean weir_fail_at (GError **error, gsize line, WeirError code, const char *format, ...)
    G_GNUC_PRINTF (4, 5);
/* As weir_fail_at(), for bad input, and a @format with one %s for the start of @text. */
gboolean weir_fail_on (GError **error, gsize line, const char *format, WeirSpan text);
/* Puts the line before an error that is already set. */
gboolean weir_blame_line (GError **error, gsize line);
/* Likewise the name of a sheet, unless that is NULL. */
gboolean weir_blame_sheet (GError **error, const char *sheet);

/* Returns: the first few of @names, in quotation marks, and how many more there are. */
char *weir_list_names (const GPtrArray *names);
