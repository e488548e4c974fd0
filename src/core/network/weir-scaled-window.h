/* A window, scaled to whole numbers: the range of each kind of link. Each window has a scale of its
 * own, as a denominator that is carried along soon outgrows machine words. */
#pragma once

#include "core/network/weir-network.h"

/* What all windows need to know of a network's kinds and demands. */
typedef struct {
  guint *counts; /* For each of the kinds that there were, the links that have it. */
  guint n_kinds;
  /* A common one of the sizes, and one of the bounds and demands. Each is none if it is too long
   * for machine words. */
  WeirNumber size_denominator, other_denominator;
  WeirNumber demand_magnitude; /* At least the sum of |demand|. */
  /* The arcs whose bounds a window breaks first: those with the least upper bound on their load and
   * the greatest lower one, and one whose bounds cross. Each may be WEIR_KEY_NONE. */
  guint least_upper, greatest_lower, crossed;
} WeirNetworkSummary;

void weir_network_summary_init (WeirNetworkSummary *self, const WeirNetwork *network);
void weir_network_summary_clear (WeirNetworkSummary *self);

/* No link had a @kind that was added after the summary was made. */
static inline guint weir_network_summary_count (const WeirNetworkSummary *self, guint kind) {
  return kind < self->n_kinds ? self->counts[kind] : 0;
}

/* Sets @denominator to a common one of the sizes, however long it is. */
void weir_network_cover_sizes (const WeirNetwork *network, WeirNumber *denominator);
/* Makes the whole number @scale a multiple of each exchange's denominator. */
void weir_network_cover_exchanges (const WeirNetwork *network, WeirNumber *scale);

/* Set where a link's own bound is tighter than the window. */
enum { WEIR_HELD_LOW = 1, WEIR_HELD_HIGH = 2 };

typedef struct {
  WeirNumber bottom, top; /* The true loads at its ends. The top may be none. */
  WeirNumber scale;
  guint n_kinds;
  WeirNumber *low, *high; /* For each kind in use. An amount that no cut reaches is infinity. */
  guint8 *held;
  gsize bits; /* No flow, room or excess needs more. */
} WeirScaledWindow;

/* Returns: (@kappa, @sigma), scaled. No arc's range in it may be empty. @sigma may be none, for
 * infinity. */
WeirScaledWindow *weir_scaled_window_new (const WeirNetwork *network,
                                          const WeirNetworkSummary *summary,
                                          const WeirNumber *kappa, const WeirNumber *sigma);
/* The same with every range rounded inwards to whole flows. None may be empty even then. */
WeirScaledWindow *weir_scaled_window_new_whole (const WeirNetwork *network,
                                                const WeirNetworkSummary *summary,
                                                const WeirNumber *kappa, const WeirNumber *sigma);
/* The window at any @scale, rounded outwards, so that a set that breaks it breaks the true window
 * too. */
WeirScaledWindow *weir_scaled_window_new_rounded (const WeirNetwork *network,
                                                  const WeirNetworkSummary *summary,
                                                  const WeirNumber *kappa, const WeirNumber *sigma,
                                                  const WeirNumber *scale);
/* Returns: whether the window would need more than 128 bits or, if @eager, more than 64, and a
 * power of ten, the @scale, rounds it to 64. */
gboolean weir_find_rounded_scale (const WeirNetwork *network, const WeirNetworkSummary *summary,
                                  const WeirNumber *kappa, const WeirNumber *sigma, gboolean eager,
                                  WeirNumber *scale);
void weir_scaled_window_free (WeirScaledWindow *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (WeirScaledWindow, weir_scaled_window_free)

/* sum += count * |value| */
static inline void weir_add_magnitude (WeirNumber *sum, const WeirNumber *value, guint count) {
  int sign = weir_number_sign (value);
  if (count != 1)
    weir_number_add_product (sum, value, WEIR_INT ((gint64) count * sign));
  else if (sign < 0)
    weir_number_sub (sum, sum, value);
  else
    weir_number_add (sum, sum, value);
}

/* Scales a demand, rounding it up. */
static inline void weir_scaled_window_scale_demand (const WeirScaledWindow *self,
                                                    const WeirNumber *demand, WeirNumber *scaled) {
  weir_number_mul (scaled, demand, &self->scale);
  if (!weir_number_is_small_int (scaled)) weir_number_ceil (scaled, scaled);
}
