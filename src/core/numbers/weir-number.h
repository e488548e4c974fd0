/* Exact rational numbers: a 64-bit fraction that spills to a shared, immutable GMP one.
 *
 * A zeroed WeirNumber is "none": an absent bound, cap or kappa. Arithmetic reads it as 0, so
 * `g_auto (WeirNumber) sum = {0};` is a fine start for a sum. A result comes first, must be
 * initialized, and may be one of the operands. Never assign one that you do not own with `=`:
 * use weir_number_set() or weir_number_copy(). */
#pragma once

#include <glib.h>
#include <gmp.h>

/* The most digits in a number's text, and the largest size of its exponent. */
#define WEIR_NUMBER_MAX_DIGITS 200000
#define WEIR_NUMBER_MAX_EXPONENT 1000

typedef struct WeirBigNumber WeirBigNumber;

typedef struct {
  gint64 denominator; /* Above 0: a fraction in lowest terms. 0: none. Below 0: @big holds it. */
  union {
    gint64 numerator; /* Never G_MININT64. */
    WeirBigNumber *big;
  };
} WeirNumber;

/* A pointer to a whole number that lives to the end of the block. */
#define WEIR_INT(value) (&(const WeirNumber){.denominator = 1, .numerator = (value)})
#define WEIR_NONE (&(const WeirNumber){0})

void weir_number_release_big (WeirNumber *self);

/* Makes @self none. */
static inline void weir_number_clear (WeirNumber *self) {
  if (self->denominator < 0) weir_number_release_big (self);
  *self = (WeirNumber){0};
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (WeirNumber, weir_number_clear)

static inline gboolean weir_number_is_none (const WeirNumber *self) {
  return self->denominator == 0;
}

/* Whether @self is a whole number that lies in its `numerator`. */
static inline gboolean weir_number_is_small_int (const WeirNumber *self) {
  return self->denominator == 1;
}

/* None counts as 0. */
static inline gboolean weir_number_is_zero (const WeirNumber *self) {
  return self->denominator >= 0 && self->numerator == 0;
}

WeirNumber weir_number_copy (const WeirNumber *self);
void weir_number_set (WeirNumber *self, const WeirNumber *value);
void weir_number_set_int (WeirNumber *self, gint64 value);
/* Each has at most 127 bits. */
void weir_number_set_fraction (WeirNumber *self, __int128 numerator, __int128 denominator);
void weir_number_set_int128 (WeirNumber *self, __int128 value);
void weir_number_set_mpz (WeirNumber *self, mpz_srcptr value);
void weir_number_set_mpq (WeirNumber *self, mpq_srcptr value);
/* Exactly @value, which must be finite. */
void weir_number_set_double (WeirNumber *self, double value);
void weir_number_get_mpq (const WeirNumber *self, mpq_ptr value);
/* @self must be whole, and of at most 127 bits. */
__int128 weir_number_to_int128 (const WeirNumber *self);
/* For drawing and guessing. Always finite: it stops at G_MAXDOUBLE. */
double weir_number_to_double (const WeirNumber *self);
/* Likewise @a / @b, for whole numbers, without the cost of cancelling. */
double weir_number_guess_ratio (const WeirNumber *a, const WeirNumber *b);

void weir_number_add (WeirNumber *self, const WeirNumber *a, const WeirNumber *b);
void weir_number_sub (WeirNumber *self, const WeirNumber *a, const WeirNumber *b);
void weir_number_mul (WeirNumber *self, const WeirNumber *a, const WeirNumber *b);
void weir_number_div (WeirNumber *self, const WeirNumber *a, const WeirNumber *b);
/* self += a * b, and self -= a * b. */
void weir_number_add_product (WeirNumber *self, const WeirNumber *a, const WeirNumber *b);
void weir_number_sub_product (WeirNumber *self, const WeirNumber *a, const WeirNumber *b);
/* self = (self * a - b * c) / divisor, for whole numbers whose division leaves no remainder. */
void weir_number_eliminate (WeirNumber *self, const WeirNumber *a, const WeirNumber *b,
                            const WeirNumber *c, const WeirNumber *divisor);
void weir_number_neg (WeirNumber *self, const WeirNumber *a);
void weir_number_abs (WeirNumber *self, const WeirNumber *a);
void weir_number_floor (WeirNumber *self, const WeirNumber *a);
void weir_number_ceil (WeirNumber *self, const WeirNumber *a);
void weir_number_min (WeirNumber *self, const WeirNumber *a, const WeirNumber *b);
void weir_number_max (WeirNumber *self, const WeirNumber *a, const WeirNumber *b);
/* Makes the whole number @self the least multiple of itself that clears @a's denominator. */
void weir_number_cover_denominator (WeirNumber *self, const WeirNumber *a);
/* The largest number of which both are whole multiples; 0 if both are. */
void weir_number_gcd (WeirNumber *self, const WeirNumber *a, const WeirNumber *b);

/* These return -1, 0 or 1. */
int weir_number_sign (const WeirNumber *self);
int weir_number_compare (const WeirNumber *a, const WeirNumber *b);
/* Unlike weir_number_compare(), this tells none from 0. */
gboolean weir_number_equal (const WeirNumber *a, const WeirNumber *b);
guint weir_number_hash (const WeirNumber *self);
gboolean weir_number_is_whole (const WeirNumber *self);
/* The number of bits in the numerator's magnitude. */
gsize weir_number_bits (const WeirNumber *self);

/* A GArray of WeirNumber that zeroes new elements and clears removed ones. */
GArray *weir_number_array_new (void);
void weir_number_array_append (GArray *array, const WeirNumber *value);
/* Clears @count numbers, and frees the block that holds them. */
void weir_numbers_free (WeirNumber *numbers, gsize count);
/* Compares the @numbers at the indices, each a guint, that @a and @b point to. */
int weir_numbers_compare_at (gconstpointer a, gconstpointer b, gpointer numbers);
/* Returns: the indices of @numbers, from that of the least up. Equal ones keep their order. */
guint *weir_numbers_rank (const WeirNumber *numbers, guint count);
/* Sets the @ranks of @numbers: 0 for the least, and one more for each larger value. */
void weir_numbers_find_ranks (const WeirNumber *numbers, guint count, guint *ranks);

static inline WeirNumber *weir_number_at (const GArray *array, gsize index) {
  return &g_array_index (array, WeirNumber, index);
}

/* Text is the same in every locale. */

/* Reads an integer, a decimal with an optional exponent, or a fraction of two integers, with an
 * optional sign and no spaces. @length may be -1. Leaves @self alone on failure. */
gboolean weir_number_parse (WeirNumber *self, const char *text, gssize length, GError **error);
/* "-7/3" or "4". */
char *weir_number_to_string (const WeirNumber *self);
void weir_number_append (const WeirNumber *self, GString *text);
/* Writes a whole number's sign and digits, and no 0 after them. Returns: their end. */
char *weir_write_whole (char *at, gint64 value);
#define WEIR_WHOLE_BYTES 20 /* The most that it writes. */
/* Returns: (nullable): "-2.5" or "4", or NULL where the decimal does not end. */
char *weir_number_to_decimal (const WeirNumber *self);
/* Rounds to @digits significant digits, without trailing zeros: "0.0082127", "1.5e+30". The text
 * is a JSON number. Sets @exact, if not NULL, to whether nothing was lost. */
char *weir_number_to_rounded (const WeirNumber *self, guint digits, gboolean *exact);
