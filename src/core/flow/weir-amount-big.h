/* The arithmetic of weir-amount-word.h, for amounts of any size. */
#pragma once

#include "core/numbers/weir-number.h"

#include <math.h>

typedef WeirNumber Amount;
#define AMOUNT_BITS G_MAXSIZE

#define amount_clear weir_number_clear
#define amount_set weir_number_set
#define amount_import weir_number_set

static inline void amount_add (Amount *self, const Amount *value) {
  weir_number_add (self, self, value);
}
static inline void amount_sub (Amount *self, const Amount *value) {
  weir_number_sub (self, self, value);
}
static inline void amount_negate (Amount *self) { weir_number_neg (self, self); }
static inline gboolean amount_is_positive (const Amount *self) {
  return weir_number_sign (self) > 0;
}
static inline gboolean amount_is_negative (const Amount *self) {
  return weir_number_sign (self) < 0;
}

static inline gboolean amount_is_less (const Amount *a, const Amount *b) {
  return weir_number_compare (a, b) < 0;
}

static inline void amount_export (const Amount *self, WeirNumber *value) {
  weir_number_add (value, self, WEIR_INT (0));
}

static inline void amount_divide (const Amount *self, const WeirNumber *divisor,
                                  WeirNumber *value) {
  weir_number_div (value, self, divisor);
}

typedef const WeirNumber *Scale;

static inline Scale scale_of (const WeirNumber *scale) { return scale; }

static inline void amount_guess (Amount *self, double guess, Scale scale) {
  weir_number_set_double (self, guess);
  weir_number_mul (self, self, scale);
  weir_number_floor (self, self);
}

static inline double amount_unscale (const Amount *self, Scale scale) {
  return weir_number_guess_ratio (self, scale);
}
