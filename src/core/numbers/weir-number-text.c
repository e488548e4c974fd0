/* Numbers to and from text. */
#include "core/numbers/weir-number.h"
#include "core/weir-error.h"

#include <glib/gi18n-lib.h>

enum { SMALL_DIGITS = 18, QUOTED_LENGTH = 40 };

typedef struct {
  const char *start;
  gsize length;
} Digits;

/* -whole.decimals e exponent, or -whole / divisor. */
typedef struct {
  gboolean negative, is_fraction;
  Digits whole, decimals, divisor;
  gint64 exponent;
} Parts;

static gboolean take_char (const char **at, const char *end, const char *choices) {
  if (*at == end || **at == '\0' || strchr (choices, **at) == NULL) return FALSE;
  (*at)++;
  return TRUE;
}

/* Returns: whether the sign is a minus. */
static gboolean take_sign (const char **at, const char *end) {
  return take_char (at, end, "+-") && (*at)[-1] == '-';
}

static Digits take_digits (const char **at, const char *end) {
  const char *start = *at;
  while (*at < end && g_ascii_isdigit (**at))
    (*at)++;
  return (Digits){start, (gsize) (*at - start)};
}

static gboolean split (const char *at, const char *end, Parts *parts) {
  parts->negative = take_sign (&at, end);
  parts->whole = take_digits (&at, end);
  parts->is_fraction = take_char (&at, end, "/");
  if (parts->is_fraction) {
    parts->divisor = take_digits (&at, end);
    return at == end && parts->whole.length > 0 && parts->divisor.length > 0;
  }
  if (take_char (&at, end, ".")) parts->decimals = take_digits (&at, end);
  if (take_char (&at, end, "eE")) {
    gboolean negative = take_sign (&at, end);
    Digits digits = take_digits (&at, end);
    if (digits.length == 0) return FALSE;
    for (gsize i = 0; i < digits.length && parts->exponent <= WEIR_NUMBER_MAX_EXPONENT; i++)
      parts->exponent = parts->exponent * 10 + (digits.start[i] - '0');
    if (negative) parts->exponent = -parts->exponent;
  }
  return at == end && parts->whole.length + parts->decimals.length > 0;
}

/* The whole number that @first and @second spell in a row. */
static void read_digits (WeirNumber *self, Digits first, Digits second) {
  if (first.length + second.length <= SMALL_DIGITS) {
    gint64 value = 0;
    for (gsize i = 0; i < first.length; i++)
      value = value * 10 + (first.start[i] - '0');
    for (gsize i = 0; i < second.length; i++)
      value = value * 10 + (second.start[i] - '0');
    weir_number_set_int (self, value);
    return;
  }
  g_autoptr (GString) text = g_string_new_len (first.start, (gssize) first.length);
  g_string_append_len (text, second.start, (gssize) second.length);
  mpz_t value;
  mpz_init_set_str (value, text->str, 10);
  weir_number_set_mpz (self, value);
  mpz_clear (value);
}

/* self = a * 10^exponent */
static void shift (WeirNumber *self, const WeirNumber *a, gint64 exponent) {
  g_auto (WeirNumber) power = {0};
  if (ABS (exponent) <= SMALL_DIGITS) {
    gint64 value = 1;
    for (gint64 i = 0; i < ABS (exponent); i++)
      value *= 10;
    weir_number_set_int (&power, value);
  } else {
    mpz_t value;
    mpz_init (value);
    mpz_ui_pow_ui (value, 10, (gulong) ABS (exponent));
    weir_number_set_mpz (&power, value);
    mpz_clear (value);
  }
  if (exponent < 0)
    weir_number_div (self, a, &power);
  else
    weir_number_mul (self, a, &power);
}

static char *excerpt (const char *text, gsize length) {
  g_autofree char *valid = g_utf8_make_valid (text, (gssize) MIN (length, QUOTED_LENGTH));
  return g_strconcat (valid, length > QUOTED_LENGTH ? "…" : "", NULL);
}

/* Takes only a short whole number, as most are. */
static gboolean parse_small (WeirNumber *self, const char *text, gsize size) {
  const gsize first = size > 0 && *text == '-';
  if (size == first || size > SMALL_DIGITS) return FALSE;
  gint64 value = 0;
  for (gsize i = first; i < size; i++) {
    if (!g_ascii_isdigit (text[i])) return FALSE;
    value = value * 10 + (text[i] - '0');
  }
  weir_number_set_int (self, first > 0 ? -value : value);
  return TRUE;
}

gboolean weir_number_parse (WeirNumber *self, const char *text, gssize length, GError **error) {
  gsize size = length < 0 ? strlen (text) : (gsize) length;
  if (parse_small (self, text, size)) return TRUE;
  g_autofree char *shown = NULL;
  Parts parts = {0};
  if (!split (text, text + size, &parts)) {
    shown = excerpt (text, size);
    return weir_fail (error, WEIR_ERROR_INVALID,
                      _ ("“%s” is not a number; write it like 3, 2.5, 7/3 or 1e6"), shown);
  }
  if (parts.whole.length + parts.decimals.length + parts.divisor.length > WEIR_NUMBER_MAX_DIGITS) {
    shown = excerpt (text, size);
    return weir_fail (error, WEIR_ERROR_LIMIT, _ ("“%s” has too many digits; the limit is %d"),
                      shown, WEIR_NUMBER_MAX_DIGITS);
  }
  if (ABS (parts.exponent) > WEIR_NUMBER_MAX_EXPONENT) {
    shown = excerpt (text, size);
    return weir_fail (error, WEIR_ERROR_LIMIT,
                      _ ("the exponent of “%s” is too large; the limit is ±%d"), shown,
                      WEIR_NUMBER_MAX_EXPONENT);
  }
  g_auto (WeirNumber) divisor = {0};
  read_digits (&divisor, parts.divisor, (Digits){0});
  if (parts.is_fraction && weir_number_sign (&divisor) == 0) {
    shown = excerpt (text, size);
    return weir_fail (error, WEIR_ERROR_INVALID, _ ("“%s” divides by zero"), shown);
  }
  read_digits (self, parts.whole, parts.decimals);
  gint64 exponent = parts.exponent - (gint64) parts.decimals.length;
  if (parts.is_fraction) weir_number_div (self, self, &divisor);
  if (exponent != 0) shift (self, self, exponent);
  if (parts.negative) weir_number_neg (self, self);
  return TRUE;
}

char *weir_write_whole (char *at, gint64 value) {
  guint64 rest = value < 0 ? -(guint64) value : (guint64) value;
  if (value < 0) *at++ = '-';
  char *end = at + 1;
  for (guint64 power = 10; power <= rest; power *= 10)
    end++;
  for (at = end; rest >= 100; rest /= 100) {
    const guint pair = (guint) (rest % 100);
    *--at = (char) ('0' + pair % 10);
    *--at = (char) ('0' + pair / 10);
  }
  at[-1] = (char) ('0' + rest % 10);
  if (rest >= 10) at[-2] = (char) ('0' + rest / 10);
  return end;
}

void weir_number_append (const WeirNumber *self, GString *text) {
  if (self->denominator >= 0) {
    char digits[2 * WEIR_WHOLE_BYTES + 1];
    char *end = weir_write_whole (digits, self->numerator);
    if (self->denominator > 1) {
      *end++ = '/';
      end = weir_write_whole (end, self->denominator);
    }
    g_string_append_len (text, digits, end - digits);
    return;
  }
  mpq_t value;
  mpq_init (value);
  weir_number_get_mpq (self, value);
  g_autofree char *buffer = g_malloc (mpz_sizeinbase (mpq_numref (value), 10) +
                                      mpz_sizeinbase (mpq_denref (value), 10) + 3);
  g_string_append (text, mpq_get_str (buffer, 10, value));
  mpq_clear (value);
}

char *weir_number_to_string (const WeirNumber *self) {
  GString *text = g_string_new (NULL);
  weir_number_append (self, text);
  return g_string_free (text, FALSE);
}

/* Returns: @digits * 10^exponent without an exponent. */
static char *place_point (GString *digits, gint64 exponent, gboolean negative) {
  for (; exponent > 0; exponent--)
    g_string_append_c (digits, '0');
  if (exponent < 0) {
    gsize places = (gsize) -exponent;
    g_autofree char *zeros = g_strnfill (places + 1 - MIN (places + 1, digits->len), '0');
    g_string_prepend (digits, zeros);
    g_string_insert_c (digits, (gssize) (digits->len - places), '.');
  }
  return g_strconcat (negative ? "-" : "", digits->str, NULL);
}

/* Returns: the places after the point, or -1 if they do not end. */
static gint64 count_places (const WeirNumber *self) {
  if (weir_number_is_whole (self)) return 0;
  mpq_t value;
  mpz_t five;
  mpq_init (value);
  mpz_init_set_ui (five, 5);
  weir_number_get_mpq (self, value);
  mpz_ptr rest = mpq_denref (value);
  mp_bitcnt_t twos = mpz_scan1 (rest, 0);
  mpz_tdiv_q_2exp (rest, rest, twos);
  mp_bitcnt_t fives = mpz_remove (rest, rest, five);
  gint64 places = mpz_cmp_ui (rest, 1) == 0 ? (gint64) MAX (twos, fives) : -1;
  mpz_clear (five);
  mpq_clear (value);
  return places;
}

char *weir_number_to_decimal (const WeirNumber *self) {
  gint64 places = count_places (self);
  if (places < 0) return NULL;
  g_auto (WeirNumber) whole = {0};
  g_autoptr (GString) digits = g_string_new (NULL);
  weir_number_abs (&whole, self);
  shift (&whole, &whole, places);
  weir_number_append (&whole, digits);
  return place_point (digits, -places, weir_number_sign (self) < 0);
}

/* Sets @text to the first @digits digits of |self|, rounded half up, so that |self| is about
 * text * 10^exponent. Returns: whether it is that exactly. */
static gboolean round_digits (const WeirNumber *self, guint digits, GString *text,
                              gint64 *exponent) {
  mpq_t value;
  mpz_t power;
  mpq_init (value);
  mpz_init (power);
  weir_number_get_mpq (self, value);
  mpz_ptr top = mpq_numref (value);
  mpz_ptr bottom = mpq_denref (value);
  mpz_abs (top, top);
  /* GMP's counts may be one too high, so take enough digits to have one to round by. */
  *exponent = (gint64) mpz_sizeinbase (top, 10) - (gint64) mpz_sizeinbase (bottom, 10) - digits - 2;
  mpz_ui_pow_ui (power, 10, (gulong) ABS (*exponent));
  mpz_ptr scaled = *exponent < 0 ? top : bottom;
  mpz_mul (scaled, scaled, power);
  mpz_tdiv_qr (top, bottom, top, bottom);
  g_string_set_size (text, mpz_sizeinbase (top, 10) + 1);
  g_string_truncate (text, strlen (mpz_get_str (text->str, 10, top)));
  gsize spare = text->len - digits;
  gboolean exact = mpz_sgn (bottom) == 0 && strspn (text->str + digits, "0") == spare;
  gboolean round_up = text->str[digits] >= '5';
  mpz_ui_pow_ui (power, 10, spare);
  mpz_tdiv_q (top, top, power);
  mpz_add_ui (top, top, round_up);
  g_string_truncate (text, strlen (mpz_get_str (text->str, 10, top)));
  *exponent += (gint64) spare;
  mpz_clear (power);
  mpq_clear (value);
  return exact;
}

char *weir_number_to_rounded (const WeirNumber *self, guint digits, gboolean *exact) {
  g_return_val_if_fail (digits > 0, NULL);
  int sign = weir_number_sign (self);
  g_autoptr (GString) text = g_string_new (NULL);
  gint64 exponent = 0;
  gboolean lossless = sign == 0 || round_digits (self, digits, text, &exponent);
  if (exact != NULL) *exact = lossless;
  if (sign == 0) return g_strdup ("0");
  for (; text->str[text->len - 1] == '0'; exponent++)
    g_string_truncate (text, text->len - 1);
  gint64 leading = exponent + (gint64) text->len - 1;
  if (leading >= -6 && leading < MAX (digits, 12)) return place_point (text, exponent, sign < 0);
  g_autofree char *mantissa = place_point (text, exponent - leading, sign < 0);
  return g_strdup_printf ("%se%+" G_GINT64_FORMAT, mantissa, leading);
}
