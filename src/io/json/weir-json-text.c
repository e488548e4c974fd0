/* Writing JSON's scalars, the same in every locale. */
#include "io/json/weir-json-text.h"

#include "io/json/weir-json-syntax.h"

#include <float.h>
#include <math.h>
#include <string.h>

/* Whole numbers below this have at most DBL_DIG digits. */
#define SAFE_WHOLE 1000000000000000

static void append_escaped (GString *text, const char *value) {
  for (const char *at = value; *at != '\0'; at++) {
    if (*at == '"' || *at == '\\') g_string_append_c (text, '\\');
    if ((guchar) *at >= ' ')
      g_string_append_c (text, *at);
    else if (*at == '\n')
      g_string_append (text, "\\n");
    else
      g_string_append_printf (text, "\\u%04x", (guint) *at);
  }
}

void weir_json_append_string (GString *text, const char *value) {
  char *at = weir_append_begin (text, strlen (value) + 1);
  *at++ = '"';
  while (weir_json_is_plain (*value))
    *at++ = *value++;
  weir_append_end (text, at);
  if (*value != '\0') append_escaped (text, value);
  weir_append (text, "\"");
}

static void append_whole (GString *text, gint64 value) {
  weir_append_end (text, weir_write_whole (weir_append_begin (text, WEIR_WHOLE_BYTES), value));
}

void weir_json_append_extra (GString *text, const char *extra) {
  if (extra == NULL || *extra == '\0') return;
  g_string_append (text, ", ");
  g_string_append (text, extra);
}

void weir_json_append_double (GString *text, double value) {
  if (fabs (value) < SAFE_WHOLE && value == trunc (value)) {
    append_whole (text, (gint64) value);
    return;
  }
  static const char *const formats[] = {"%.15g", "%.16g", "%.17g"};
  char digits[G_ASCII_DTOSTR_BUF_SIZE];
  for (gsize i = 0; i < G_N_ELEMENTS (formats); i++)
    if (g_ascii_strtod (g_ascii_formatd (digits, sizeof digits, formats[i], value), NULL) == value)
      break;
  g_string_append (text, digits);
}

static gboolean is_safe_whole (const WeirNumber *value) {
  return weir_number_is_small_int (value) && ABS (value->numerator) < SAFE_WHOLE;
}

void weir_json_append_number (GString *text, const WeirNumber *value) {
  if (is_safe_whole (value) || weir_number_is_none (value)) {
    append_whole (text, value->numerator);
    return;
  }
  g_autofree char *decimal = weir_number_to_decimal (value);
  if (decimal != NULL && strlen (decimal) <= DBL_DIG) {
    g_string_append (text, decimal);
    return;
  }
  g_autofree char *fraction = weir_number_to_string (value);
  gboolean shorter = decimal != NULL && strlen (decimal) < strlen (fraction);
  weir_json_append_string (text, shorter ? decimal : fraction);
}

void weir_json_append_exact (GString *text, const WeirNumber *value) {
  if (weir_number_is_none (value)) {
    g_string_append (text, "null");
    return;
  }
  weir_append (text, "\"");
  weir_number_append (value, text);
  weir_append (text, "\"");
}

/* Writes what "%.15g" does, several times as fast, and ".0" if that is whole.
 * Returns: FALSE unless 1 <= |value| < 10^14, where 52 bits hold all that follows the point. */
static gboolean append_ordinary (GString *text, double value) {
  const double size = fabs (value);
  if (size < 1 || size >= 1e14) return FALSE;
  gint64 whole = (gint64) size, unit = SAFE_WHOLE / 10;
  const gint64 bits = (gint64) ((size - (double) whole) * 0x1p52), one = (gint64) 1 << 52;
  for (gint64 power = 10; power <= whole; power *= 10)
    unit /= 10;
  const __int128 scaled = (__int128) bits * unit;
  gint64 decimals = (gint64) (scaled >> 52);
  const gint64 rest = (gint64) (scaled & (one - 1));
  decimals += 2 * rest > one || (2 * rest == one && decimals % 2 == 1);
  whole += decimals == unit;

  char *point = weir_append_begin (text, (gsize) 2 * WEIR_WHOLE_BYTES);
  point = weir_write_whole (point, value < 0 ? -whole : whole);
  /* The unit keeps the zeros after the point, which then takes the place of its first digit. */
  char *end = weir_write_whole (point, unit + decimals);
  *point = '.';
  while (end > point + 2 && end[-1] == '0')
    end--;
  weir_append_end (text, end);
  return TRUE;
}

void weir_json_append_approx (GString *text, const WeirNumber *value) {
  if (is_safe_whole (value)) {
    append_whole (text, value->numerator);
    weir_append (text, ".0");
    return;
  }
  /* Rounding the largest double up to 15 digits would give infinity to the reader. */
  const double any = weir_number_to_double (value), near = CLAMP (any, -1e308, 1e308);
  if (append_ordinary (text, near)) return;
  char digits[G_ASCII_DTOSTR_BUF_SIZE];
  g_string_append (text, g_ascii_formatd (digits, sizeof digits, "%.15g", near));
  if (strpbrk (digits, ".e") == NULL) g_string_append (text, ".0");
}
