/* Exact arithmetic: in machine words where the result fits, else in GMP. */
#include "core/numbers/weir-number.h"

#include <math.h>

G_STATIC_ASSERT (sizeof (mp_limb_t) == sizeof (gint64) && sizeof (long) == sizeof (gint64));

/* A value that fits the small form never takes this one, so equal numbers look alike. */
struct WeirBigNumber {
  gatomicrefcount references;
  mpq_t value;
};

/* Lets GMP read a small number without an allocation. */
typedef struct {
  mp_limb_t numerator, denominator;
  mpq_t value;
} View;

typedef void (*WholeFunc) (mpz_ptr, mpz_srcptr, mpz_srcptr);
typedef void (*FractionFunc) (mpq_ptr, mpq_srcptr, mpq_srcptr);

static inline gboolean is_big (const WeirNumber *self) { return self->denominator < 0; }

static inline gint64 small_denominator (const WeirNumber *self) {
  return self->denominator + (self->denominator == 0);
}

static inline guint64 magnitude (gint64 value) {
  return value < 0 ? -(guint64) value : (guint64) value;
}

static inline gboolean fits (__int128 value) { return value >= -G_MAXINT64 && value <= G_MAXINT64; }

/* Stein's algorithm, after one division that evens out the sizes. @b must not be 0. */
static gint64 gcd (gint64 signed_a, gint64 signed_b) {
  guint64 b = magnitude (signed_b);
  if (b == 1) return 1;
  guint64 a = magnitude (signed_a) % b; // NOLINT(clang-analyzer-core.DivideZero)
  if (a == 0) return (gint64) b;
  int twos = __builtin_ctzll (a | b);
  b >>= __builtin_ctzll (b);
  while (a != 0) {
    a >>= __builtin_ctzll (a);
    guint64 smaller = MIN (a, b);
    a = MAX (a, b) - smaller;
    b = smaller;
  }
  return (gint64) (b << twos);
}

static inline void set_small (WeirNumber *self, gint64 numerator, gint64 denominator) {
  if (is_big (self)) weir_number_release_big (self);
  self->numerator = numerator;
  self->denominator = denominator;
}

static mpq_srcptr view (const WeirNumber *self, View *room) {
  if (is_big (self)) return self->big->value;
  room->numerator = magnitude (self->numerator);
  room->denominator = (mp_limb_t) small_denominator (self);
  mpz_roinit_n (mpq_numref (room->value), &room->numerator, self->numerator < 0 ? -1 : 1);
  mpz_roinit_n (mpq_denref (room->value), &room->denominator, 1);
  return room->value;
}

static inline gboolean has_unit_denominator (mpq_srcptr value) {
  return mpz_cmp_ui (mpq_denref (value), 1) == 0;
}

/* Returns: where to compute a new value of @self: its own storage, if nobody shares that. */
static WeirBigNumber *begin_big (const WeirNumber *self) {
  if (is_big (self) && g_atomic_ref_count_compare (&self->big->references, 1)) return self->big;
  WeirBigNumber *big = g_new (WeirBigNumber, 1);
  g_atomic_ref_count_init (&big->references);
  mpq_init (big->value);
  return big;
}

static void end_big (WeirNumber *self, WeirBigNumber *big) {
  if (is_big (self) && self->big != big) weir_number_release_big (self);
  self->denominator = -1;
  self->big = big;
  mpz_srcptr numerator = mpq_numref (big->value);
  mpz_srcptr denominator = mpq_denref (big->value);
  if (mpz_cmpabs_ui (numerator, G_MAXINT64) <= 0 && mpz_cmpabs_ui (denominator, G_MAXINT64) <= 0)
    set_small (self, mpz_get_si (numerator), mpz_get_si (denominator));
}

static void apply_big (WeirNumber *self, const WeirNumber *a, const WeirNumber *b, WholeFunc whole,
                       FractionFunc fraction) {
  View room_a;
  View room_b;
  mpq_srcptr p = view (a, &room_a);
  mpq_srcptr q = view (b, &room_b);
  WeirBigNumber *big = begin_big (self);
  if (whole != NULL && has_unit_denominator (p) && has_unit_denominator (q)) {
    whole (mpq_numref (big->value), mpq_numref (p), mpq_numref (q));
    mpz_set_ui (mpq_denref (big->value), 1);
  } else {
    fraction (big->value, p, q);
  }
  end_big (self, big);
}

void weir_number_release_big (WeirNumber *self) {
  if (g_atomic_ref_count_dec (&self->big->references)) {
    mpq_clear (self->big->value);
    g_free (self->big);
  }
  *self = (WeirNumber){0};
}

WeirNumber weir_number_copy (const WeirNumber *self) {
  if (is_big (self)) g_atomic_ref_count_inc (&self->big->references);
  return *self;
}

void weir_number_set (WeirNumber *self, const WeirNumber *value) {
  WeirNumber copy = weir_number_copy (value);
  weir_number_clear (self);
  *self = copy;
}

void weir_number_set_int (WeirNumber *self, gint64 value) { weir_number_set_int128 (self, value); }

/* Lets GMP read @value, without an allocation. */
static mpz_srcptr view_int128 (__int128 value, mp_limb_t limbs[2], mpz_ptr room) {
  const unsigned __int128 size = value < 0 ? -(unsigned __int128) value : (unsigned __int128) value;
  limbs[0] = (mp_limb_t) size;
  limbs[1] = (mp_limb_t) (size >> 64);
  return mpz_roinit_n (room, limbs, value < 0 ? -2 : 2);
}

/* Euclid's algorithm, until both fit a word. @b must not be 0. */
static __int128 gcd_int128 (__int128 a, __int128 b) {
  while (!fits (a) || !fits (b)) {
    const __int128 rest = a % b;
    if (rest == 0) return b < 0 ? -b : b;
    a = b;
    b = rest;
  }
  return gcd ((gint64) a, (gint64) b);
}

void weir_number_set_fraction (WeirNumber *self, __int128 numerator, __int128 denominator) {
  g_return_if_fail (denominator != 0);
  const __int128 common = gcd_int128 (numerator, denominator) * (denominator < 0 ? -1 : 1);
  if (common != 1) {
    numerator /= common;
    denominator /= common;
  }
  if (fits (numerator) && fits (denominator)) {
    set_small (self, (gint64) numerator, (gint64) denominator);
    return;
  }
  mp_limb_t limbs[2];
  mpz_t room;
  WeirBigNumber *big = begin_big (self);
  mpz_set (mpq_numref (big->value), view_int128 (numerator, limbs, room));
  mpz_set (mpq_denref (big->value), view_int128 (denominator, limbs, room));
  end_big (self, big);
}

void weir_number_set_int128 (WeirNumber *self, __int128 value) {
  mp_limb_t limbs[2];
  mpz_t room;
  if (fits (value))
    set_small (self, (gint64) value, 1);
  else
    weir_number_set_mpz (self, view_int128 (value, limbs, room));
}

void weir_number_set_mpz (WeirNumber *self, mpz_srcptr value) {
  WeirBigNumber *big = begin_big (self);
  mpq_set_z (big->value, value);
  end_big (self, big);
}

void weir_number_set_mpq (WeirNumber *self, mpq_srcptr value) {
  WeirBigNumber *big = begin_big (self);
  mpq_set (big->value, value);
  end_big (self, big);
}

void weir_number_set_double (WeirNumber *self, double value) {
  g_return_if_fail (isfinite (value));
  if (fabs (value) < 0x1p62 && value == trunc (value)) {
    set_small (self, (gint64) value, 1);
    return;
  }
  WeirBigNumber *big = begin_big (self);
  mpq_set_d (big->value, value);
  end_big (self, big);
}

void weir_number_get_mpq (const WeirNumber *self, mpq_ptr value) {
  View room;
  mpq_set (value, view (self, &room));
}

__int128 weir_number_to_int128 (const WeirNumber *self) {
  if (!is_big (self)) return self->numerator;
  mpz_srcptr whole = mpq_numref (self->big->value);
  __int128 size = (__int128) mpz_getlimbn (whole, 1) << 64 | mpz_getlimbn (whole, 0);
  return mpz_sgn (whole) < 0 ? -size : size;
}

static double guess_ratio (mpz_srcptr a, mpz_srcptr b) {
  long up = 0;
  long down = 0;
  double ratio = mpz_get_d_2exp (&up, a) / mpz_get_d_2exp (&down, b);
  double value = scalbln (ratio, up - down);
  return isfinite (value) ? value : copysign (G_MAXDOUBLE, value);
}

double weir_number_to_double (const WeirNumber *self) {
  if (!is_big (self)) return (double) self->numerator / (double) small_denominator (self);
  return guess_ratio (mpq_numref (self->big->value), mpq_denref (self->big->value));
}

double weir_number_guess_ratio (const WeirNumber *a, const WeirNumber *b) {
  View room_a;
  View room_b;
  return guess_ratio (mpq_numref (view (a, &room_a)), mpq_numref (view (b, &room_b)));
}

/* Nothing can cancel in p/q + r. */
static inline gboolean add_whole (WeirNumber *self, gint64 p, gint64 q, gint64 r) {
  __int128 numerator = p + (__int128) r * q;
  if (fits (numerator)) set_small (self, (gint64) numerator, q);
  return fits (numerator);
}

/* Knuth, TAOCP 4.5.1: with g = gcd (q, s), only a divisor of g can cancel in p/q + r/s. */
static gboolean add_small (WeirNumber *self, gint64 p, gint64 q, gint64 r, gint64 s) {
  if (s == 1) return add_whole (self, p, q, r);
  if (q == 1) return add_whole (self, r, s, p);
  gint64 common = q == s ? q : gcd (q, s);
  __int128 numerator = q == s ? (__int128) p + r //
                              : (__int128) p * (s / common) + (__int128) r * (q / common);
  if (!fits (numerator)) return FALSE;
  gint64 cancelled = gcd ((gint64) numerator, common);
  __int128 denominator = numerator == 0 ? 1 : (__int128) (q / common) * (s / cancelled);
  if (!fits (denominator)) return FALSE;
  set_small (self, (gint64) numerator / cancelled, (gint64) denominator);
  return TRUE;
}

static gboolean mul_small (WeirNumber *self, gint64 p, gint64 q, gint64 r, gint64 s) {
  if (s != 1 && p != 1) {
    gint64 common = gcd (p, s);
    p /= common;
    s /= common;
  }
  if (q != 1 && r != 1) {
    gint64 common = gcd (r, q);
    r /= common;
    q /= common;
  }
  __int128 numerator = (__int128) p * r;
  __int128 denominator = (__int128) q * s;
  if (!fits (denominator) || (!fits (numerator) && denominator != 1)) return FALSE;
  if (denominator == 1)
    weir_number_set_int128 (self, numerator);
  else
    set_small (self, (gint64) numerator, (gint64) denominator);
  return TRUE;
}

/* Whether both are none, or whole numbers in the small form: the commonest case by far. */
static inline gboolean are_words (const WeirNumber *a, const WeirNumber *b) {
  return (guint64) (a->denominator | b->denominator) <= 1;
}

static inline void set_whole (WeirNumber *self, __int128 value) {
  if (G_LIKELY (fits (value)))
    set_small (self, (gint64) value, 1);
  else
    weir_number_set_int128 (self, value);
}

void weir_number_add (WeirNumber *self, const WeirNumber *a, const WeirNumber *b) {
  if (are_words (a, b))
    set_whole (self, (__int128) a->numerator + b->numerator);
  else if (is_big (a) || is_big (b) ||
           !add_small (self, a->numerator, small_denominator (a), b->numerator,
                       small_denominator (b)))
    apply_big (self, a, b, mpz_add, mpq_add);
}

void weir_number_sub (WeirNumber *self, const WeirNumber *a, const WeirNumber *b) {
  if (are_words (a, b))
    set_whole (self, (__int128) a->numerator - b->numerator);
  else if (is_big (a) || is_big (b) ||
           !add_small (self, a->numerator, small_denominator (a), -b->numerator,
                       small_denominator (b)))
    apply_big (self, a, b, mpz_sub, mpq_sub);
}

void weir_number_mul (WeirNumber *self, const WeirNumber *a, const WeirNumber *b) {
  if (are_words (a, b))
    set_whole (self, (__int128) a->numerator * b->numerator);
  else if (is_big (a) || is_big (b) ||
           !mul_small (self, a->numerator, small_denominator (a), b->numerator,
                       small_denominator (b)))
    apply_big (self, a, b, mpz_mul, mpq_mul);
}

void weir_number_div (WeirNumber *self, const WeirNumber *a, const WeirNumber *b) {
  int sign = weir_number_sign (b);
  g_return_if_fail (sign != 0);
  if (is_big (a) || is_big (b) ||
      !mul_small (self, a->numerator, small_denominator (a), sign * b->denominator,
                  sign * b->numerator))
    apply_big (self, a, b, NULL, mpq_div);
}

void weir_number_add_product (WeirNumber *self, const WeirNumber *a, const WeirNumber *b) {
  g_auto (WeirNumber) product = {0};
  weir_number_mul (&product, a, b);
  weir_number_add (self, self, &product);
}

void weir_number_sub_product (WeirNumber *self, const WeirNumber *a, const WeirNumber *b) {
  g_auto (WeirNumber) product = {0};
  weir_number_mul (&product, a, b);
  weir_number_sub (self, self, &product);
}

void weir_number_eliminate (WeirNumber *self, const WeirNumber *a, const WeirNumber *b,
                            const WeirNumber *c, const WeirNumber *divisor) {
  if ((self->denominator | a->denominator | b->denominator | c->denominator |
       divisor->denominator) >= 0) {
    __int128 value =
        (__int128) self->numerator * a->numerator - (__int128) b->numerator * c->numerator;
    if (fits (value)) /* A division of 128 bits is much slower. */
      set_small (self, (gint64) value / divisor->numerator, 1);
    else
      set_whole (self, value / divisor->numerator);
    return;
  }
  View rooms[5];
  mpz_t value;
  mpz_init (value);
  mpz_mul (value, mpq_numref (view (self, &rooms[0])), mpq_numref (view (a, &rooms[1])));
  mpz_submul (value, mpq_numref (view (b, &rooms[2])), mpq_numref (view (c, &rooms[3])));
  mpz_divexact (value, value, mpq_numref (view (divisor, &rooms[4])));
  weir_number_set_mpz (self, value);
  mpz_clear (value);
}

void weir_number_neg (WeirNumber *self, const WeirNumber *a) {
  if (!is_big (a)) {
    set_small (self, -a->numerator, small_denominator (a));
    return;
  }
  WeirBigNumber *big = begin_big (self);
  mpq_neg (big->value, a->big->value);
  end_big (self, big);
}

/* Like weir_number_set(), but none becomes 0. */
static void set_value (WeirNumber *self, const WeirNumber *a) {
  weir_number_set (self, weir_number_is_none (a) ? WEIR_INT (0) : a);
}

void weir_number_abs (WeirNumber *self, const WeirNumber *a) {
  if (weir_number_sign (a) < 0)
    weir_number_neg (self, a);
  else
    set_value (self, a);
}

static void round_big (WeirNumber *self, mpq_srcptr value, WholeFunc divide) {
  WeirBigNumber *big = begin_big (self);
  divide (mpq_numref (big->value), mpq_numref (value), mpq_denref (value));
  mpz_set_ui (mpq_denref (big->value), 1);
  end_big (self, big);
}

void weir_number_floor (WeirNumber *self, const WeirNumber *a) {
  if (is_big (a))
    round_big (self, a->big->value, mpz_fdiv_q);
  else if (a->denominator > 1)
    set_small (self, a->numerator / a->denominator - (a->numerator < 0), 1);
  else
    set_small (self, a->numerator, 1);
}

void weir_number_ceil (WeirNumber *self, const WeirNumber *a) {
  if (is_big (a))
    round_big (self, a->big->value, mpz_cdiv_q);
  else if (a->denominator > 1)
    set_small (self, a->numerator / a->denominator + (a->numerator > 0), 1);
  else
    set_small (self, a->numerator, 1);
}

void weir_number_min (WeirNumber *self, const WeirNumber *a, const WeirNumber *b) {
  set_value (self, weir_number_compare (a, b) <= 0 ? a : b);
}

void weir_number_max (WeirNumber *self, const WeirNumber *a, const WeirNumber *b) {
  set_value (self, weir_number_compare (a, b) >= 0 ? a : b);
}

void weir_number_cover_denominator (WeirNumber *self, const WeirNumber *a) {
  if (!is_big (self) && !is_big (a)) {
    gint64 denominator = small_denominator (a);
    gint64 missing = denominator / gcd (self->numerator, denominator);
    weir_number_set_int128 (self, (__int128) self->numerator * missing);
    return;
  }
  View room_self;
  View room_a;
  mpz_srcptr multiple = mpq_numref (view (self, &room_self));
  mpz_srcptr denominator = mpq_denref (view (a, &room_a));
  WeirBigNumber *big = begin_big (self);
  mpz_lcm (mpq_numref (big->value), multiple, denominator);
  end_big (self, big);
}

/* With a / b = p / q in lowest terms, that is |b| / q. */
void weir_number_gcd (WeirNumber *self, const WeirNumber *a, const WeirNumber *b) {
  if (weir_number_is_zero (b)) {
    weir_number_abs (self, a);
    return;
  }
  g_auto (WeirNumber) ratio = {0}, parts = *WEIR_INT (1);
  weir_number_div (&ratio, a, b);
  weir_number_cover_denominator (&parts, &ratio);
  weir_number_div (self, b, &parts);
  weir_number_abs (self, self);
}

int weir_number_sign (const WeirNumber *self) {
  if (is_big (self)) return mpq_sgn (self->big->value);
  return (self->numerator > 0) - (self->numerator < 0);
}

int weir_number_compare (const WeirNumber *a, const WeirNumber *b) {
  if (is_big (a) || is_big (b)) {
    View room_a;
    View room_b;
    int order = mpq_cmp (view (a, &room_a), view (b, &room_b));
    return (order > 0) - (order < 0);
  }
  __int128 left = (__int128) a->numerator * small_denominator (b);
  __int128 right = (__int128) b->numerator * small_denominator (a);
  return (left > right) - (left < right);
}

gboolean weir_number_equal (const WeirNumber *a, const WeirNumber *b) {
  if (a->denominator != b->denominator) return FALSE;
  return is_big (a) ? mpq_equal (a->big->value, b->big->value) != 0 : a->numerator == b->numerator;
}

guint weir_number_hash (const WeirNumber *self) {
  guint64 top =
      is_big (self) ? mpz_getlimbn (mpq_numref (self->big->value), 0) : (guint64) self->numerator;
  guint64 bottom =
      is_big (self) ? mpz_getlimbn (mpq_denref (self->big->value), 0) : (guint64) self->denominator;
  return (guint) ((top * 0x9e3779b97f4a7c15U + bottom * 0xc2b2ae3d27d4eb4fU) >> 32);
}

gboolean weir_number_is_whole (const WeirNumber *self) {
  return is_big (self) ? has_unit_denominator (self->big->value) : self->denominator <= 1;
}

gsize weir_number_bits (const WeirNumber *self) {
  if (is_big (self)) return mpz_sizeinbase (mpq_numref (self->big->value), 2);
  return self->numerator == 0 ? 0 : (gsize) (64 - __builtin_clzll (magnitude (self->numerator)));
}
