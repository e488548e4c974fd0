/* Writing JSON's scalars. json-glib's generator can write neither exact numbers nor every string.
 */
#pragma once

#include "core/numbers/weir-number.h"
#include "io/text/weir-append.h"

void weir_json_append_string (GString *text, const char *value);
/* Appends the unknown keys @extra, which may be NULL, as further members. */
void weir_json_append_extra (GString *text, const char *extra);
/* The shortest text that reads back as @value, which must be finite. */
void weir_json_append_double (GString *text, double value);
/* A JSON number where a tool that reads doubles would keep its digits; else a string. */
void weir_json_append_number (GString *text, const WeirNumber *value);
/* A string in lowest terms, or null for none. */
void weir_json_append_exact (GString *text, const WeirNumber *value);
/* A JSON number near @value, always with a point or an exponent. */
void weir_json_append_approx (GString *text, const WeirNumber *value);

/* Appends `, "key": `, for a key that needs no escapes. */
static inline void weir_json_append_key (GString *text, const char *key) {
  weir_append (text, ", \"");
  weir_append (text, key);
  weir_append (text, "\": ");
}
