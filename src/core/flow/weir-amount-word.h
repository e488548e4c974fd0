/* The engine's arithmetic for an `Amount` that is a machine integer. The scaled window's bound on
 * its bits rules out overflow. */
#pragma once

#include "core/numbers/weir-number.h"

#define AMOUNT_BITS (8 * sizeof (Amount))

static inline void amount_clear (Amount *self) { *self = 0; }
static inline void amount_set (Amount *self, const Amount *value) { *self = *value; }
static inline void amount_add (Amount *self, const Amount *value) { *self += *value; }
static inline void amount_sub (Amount *self, const Amount *value) { *self -= *value; }
static inline void amount_negate (Amount *self) { *self = -*self; }
static inline gboolean amount_is_positive (const Amount *self) { return *self > 0; }
static inline gboolean amount_is_negative (const Amount *self) { return *self < 0; }
static inline gboolean amount_is_less (const Amount *a, const Amount *b) { return *a < *b; }

static inline void amount_import (Amount *self, const WeirNumber *value) {
  *self =
      weir_number_is_small_int (value) ? value->numerator : (Amount) weir_number_to_int128 (value);
}

static inline void amount_export (const Amount *self, WeirNumber *value) {
  weir_number_set_int128 (value, *self);
}

/* Sets @value to @self / @divisor, which is above 0. */
static inline void amount_divide (const Amount *self, const WeirNumber *divisor,
                                  WeirNumber *value) {
  if (weir_number_is_whole (divisor) && weir_number_bits (divisor) < 128) {
    weir_number_set_fraction (value, *self, weir_number_to_int128 (divisor));
  } else {
    amount_export (self, value);
    weir_number_div (value, value, divisor);
  }
}

typedef double Scale;

static inline Scale scale_of (const WeirNumber *scale) { return weir_number_to_double (scale); }

/* A value near @guess * @scale, or one beyond every range if that does not fit. */
static inline void amount_guess (Amount *self, double guess, Scale scale) {
  const double limit = (double) ((Amount) 1 << (AMOUNT_BITS - 2));
  double scaled = guess * scale + (guess < 0 ? -0.5 : 0.5);
  *self = (Amount) CLAMP (scaled, -limit, limit);
}

static inline double amount_unscale (const Amount *self, Scale scale) {
  return (double) *self / scale;
}
