/* Scaling a window. */
#include "core/network/weir-scaled-window.h"
#include "core/network/weir-exchange.h"

#include <math.h>

enum { ROUNDED_BITS = 58, WORD_BITS = 60, WIDE_BITS = 124 };

/* Moves *@best to @arc if @bound, as a load, lies further in @direction than *@best_load. */
static void track_bound (const WeirKind *kind, const WeirNumber *bound, guint arc, int direction,
                         guint *best, WeirNumber *best_load) {
  if (!weir_kind_has_load (kind) || weir_number_is_none (bound)) return;
  g_auto (WeirNumber) load = {0};
  weir_number_div (&load, bound, &kind->size);
  if (*best != WEIR_KEY_NONE && weir_number_compare (&load, best_load) != direction) return;
  *best = arc;
  weir_number_set (best_load, &load);
}

static gboolean bounds_cross (const WeirKind *kind) {
  return !weir_number_is_none (&kind->lower) && !weir_number_is_none (&kind->upper) &&
         weir_number_compare (&kind->lower, &kind->upper) > 0;
}

/* A @denominator that grows past @most_bits becomes none, and stays so. */
static void cover (WeirNumber *denominator, const WeirNumber *value, gsize most_bits) {
  if (weir_number_is_none (denominator) || weir_number_is_whole (value)) return;
  weir_number_cover_denominator (denominator, value);
  if (weir_number_bits (denominator) > most_bits) weir_number_clear (denominator);
}

static void cover_sizes (const WeirNetwork *network, const WeirNetworkSummary *summary,
                         gsize most_bits, WeirNumber *denominator) {
  weir_number_set_int (denominator, 1);
  for (guint i = 0; i < network->kinds->len; i++)
    if (summary == NULL || weir_network_summary_count (summary, i) > 0)
      cover (denominator, &weir_network_kind (network, i)->size, most_bits);
}

static void cover_others (const WeirNetwork *network, const WeirNetworkSummary *summary,
                          gsize most_bits, WeirNumber *denominator) {
  weir_number_set_int (denominator, 1);
  for (guint i = 0; i < network->kinds->len; i++) {
    if (weir_network_summary_count (summary, i) == 0) continue;
    cover (denominator, &weir_network_kind (network, i)->lower, most_bits);
    cover (denominator, &weir_network_kind (network, i)->upper, most_bits);
  }
  for (guint i = 0; i < network->demands->len; i++)
    cover (denominator, weir_number_at (network->demands, i), most_bits);
}

void weir_network_cover_sizes (const WeirNetwork *network, WeirNumber *denominator) {
  cover_sizes (network, NULL, G_MAXSIZE, denominator);
}

void weir_network_summary_init (WeirNetworkSummary *self, const WeirNetwork *network) {
  *self = (WeirNetworkSummary){
      .counts = g_new0 (guint, network->kinds->len),
      .n_kinds = network->kinds->len,
      .least_upper = WEIR_KEY_NONE,
      .greatest_lower = WEIR_KEY_NONE,
      .crossed = WEIR_KEY_NONE,
  };
  g_auto (WeirNumber) ceiling = {0};
  g_auto (WeirNumber) ground = {0};
  for (guint i = 0; i < network->links->len; i++) {
    guint number = weir_network_link (network, i)->kind;
    if (self->counts[number]++ > 0) continue;
    const WeirKind *kind = weir_network_kind (network, number);
    track_bound (kind, &kind->upper, i, -1, &self->least_upper, &ceiling);
    track_bound (kind, &kind->lower, i, 1, &self->greatest_lower, &ground);
    if (self->crossed == WEIR_KEY_NONE && bounds_cross (kind)) self->crossed = i;
  }
  cover_sizes (network, self, WIDE_BITS, &self->size_denominator);
  cover_others (network, self, WIDE_BITS, &self->other_denominator);
  const gboolean is_long = weir_number_is_none (&self->other_denominator);
  g_auto (WeirNumber) demand = {0};
  for (guint i = 0; i < network->demands->len; i++) {
    weir_number_abs (&demand, weir_number_at (network->demands, i));
    if (is_long) weir_number_ceil (&demand, &demand);
    weir_number_add (&self->demand_magnitude, &self->demand_magnitude, &demand);
  }
}

void weir_network_summary_clear (WeirNetworkSummary *self) {
  g_clear_pointer (&self->counts, g_free);
  weir_number_clear (&self->size_denominator);
  weir_number_clear (&self->other_denominator);
  weir_number_clear (&self->demand_magnitude);
}

static void cover_whole (WeirNumber *multiple, const WeirNumber *whole) {
  g_auto (WeirNumber) part = {0};
  weir_number_div (&part, WEIR_INT (1), whole);
  weir_number_cover_denominator (multiple, &part);
}

void weir_network_cover_exchanges (const WeirNetwork *network, WeirNumber *scale) {
  for (guint i = 0; i < network->exchanges->len; i++)
    cover_whole (scale, &((WeirExchange *) network->exchanges->pdata[i])->denominator);
}

static void cover_terms (const WeirNetwork *network, const WeirNetworkSummary *summary,
                         WeirNumber *scale) {
  g_auto (WeirNumber) others = weir_number_copy (&summary->other_denominator);
  if (weir_number_is_none (&others)) cover_others (network, summary, G_MAXSIZE, &others);
  cover_whole (scale, &others);
  weir_network_cover_exchanges (network, scale);
}

static void find_scale (const WeirNetwork *network, const WeirNetworkSummary *summary,
                        const WeirNumber *kappa, const WeirNumber *sigma, WeirNumber *scale) {
  g_auto (WeirNumber) sizes = weir_number_copy (&summary->size_denominator);
  if (weir_number_is_none (&sizes)) cover_sizes (network, summary, G_MAXSIZE, &sizes);
  weir_number_set_int (scale, 1);
  weir_number_cover_denominator (scale, kappa);
  weir_number_cover_denominator (scale, sigma);
  weir_number_mul (scale, scale, &sizes);
  cover_terms (network, summary, scale);
}

static void round_inwards (WeirNumber *end, const WeirNumber *scale, int inwards) {
  weir_number_div (end, end, scale);
  (inwards > 0 ? weir_number_ceil : weir_number_floor) (end, end);
  weir_number_mul (end, end, scale);
}

/* Sets one end of a range: the tighter of the window's end, which may be none, and the kind's own
 * bound. @inwards is 1 for the low end. Returns: whether the bound was tighter. */
static gboolean set_end (WeirNumber *end, const WeirNumber *load, const WeirKind *kind,
                         const WeirNumber *scale, int inwards, gboolean whole) {
  const WeirNumber *bound = inwards > 0 ? &kind->lower : &kind->upper;
  gboolean held = FALSE;
  if (weir_kind_has_load (kind) && !weir_number_is_none (load)) {
    weir_number_mul (end, load, &kind->size);
    if (whole) round_inwards (end, scale, inwards);
  }
  if (!weir_number_is_none (bound)) {
    g_auto (WeirNumber) own = {0};
    weir_number_mul (&own, bound, scale);
    held = weir_number_is_none (end) || weir_number_compare (&own, end) == inwards;
    if (held) weir_number_set (end, &own);
  }
  if (weir_number_is_whole (end)) return held;
  if (inwards > 0)
    weir_number_floor (end, end);
  else
    weir_number_ceil (end, end);
  return held;
}

/* Gives the open ends an amount above @sum, the magnitude of everything else, and adds to that. */
static void close_ranges (WeirScaledWindow *self, const WeirNetworkSummary *summary,
                          WeirNumber *sum) {
  g_auto (WeirNumber) plenty = {0};
  weir_number_add (&plenty, sum, WEIR_INT (1));
  for (guint i = 0; i < self->n_kinds; i++) {
    const guint count = weir_network_summary_count (summary, i);
    if (count == 0) continue;
    if (weir_number_is_none (&self->low[i])) {
      weir_number_neg (&self->low[i], &plenty);
      weir_add_magnitude (sum, &plenty, count);
    }
    if (weir_number_is_none (&self->high[i])) {
      weir_number_set (&self->high[i], &plenty);
      weir_add_magnitude (sum, &plenty, count);
    }
  }
}

/* A scaled end of a rounded window may be thousands of digits long. */
static void shorten (WeirNumber *scaled, int outwards) {
  if (weir_number_is_whole (scaled)) return;
  g_auto (WeirNumber) parts = {0};
  weir_number_set_double (&parts, outwards * 0x1p62);
  weir_number_mul (scaled, scaled, &parts);
  weir_number_ceil (scaled, scaled);
  weir_number_div (scaled, scaled, &parts);
}

static WeirScaledWindow *window_new (const WeirNetwork *network, const WeirNetworkSummary *summary,
                                     const WeirNumber *kappa, const WeirNumber *sigma,
                                     const WeirNumber *scale, gboolean whole) {
  WeirScaledWindow *self = g_new0 (WeirScaledWindow, 1);
  self->scale = weir_number_copy (scale);
  self->n_kinds = network->kinds->len;
  self->low = g_new0 (WeirNumber, self->n_kinds);
  self->high = g_new0 (WeirNumber, self->n_kinds);
  self->held = g_new0 (guint8, self->n_kinds);

  g_auto (WeirNumber) bottom = {0};
  g_auto (WeirNumber) top = {0};
  weir_number_add (&self->bottom, kappa, WEIR_INT (0));
  if (!weir_number_is_none (sigma)) weir_number_add (&self->top, kappa, sigma);
  weir_number_mul (&bottom, &self->bottom, scale);
  if (!weir_number_is_none (sigma)) weir_number_mul (&top, &self->top, scale);
  if (!whole) {
    shorten (&bottom, -1);
    shorten (&top, 1);
  }
  g_auto (WeirNumber) sum = weir_number_copy (&summary->demand_magnitude);
  for (guint i = 0; i < network->exchanges->len; i++)
    weir_number_add (&sum, &sum, &((WeirExchange *) network->exchanges->pdata[i])->magnitude);
  weir_number_mul (&sum, &sum, scale);
  weir_number_ceil (&sum, &sum);
  weir_number_add (&sum, &sum, WEIR_INT (network->demands->len)); /* For their rounding. */
  for (guint i = 0; i < self->n_kinds; i++) {
    const guint count = weir_network_summary_count (summary, i);
    if (count == 0) continue;
    const WeirKind *kind = weir_network_kind (network, i);
    if (set_end (&self->low[i], &bottom, kind, scale, 1, whole)) self->held[i] |= WEIR_HELD_LOW;
    if (set_end (&self->high[i], &top, kind, scale, -1, whole)) self->held[i] |= WEIR_HELD_HIGH;
    weir_add_magnitude (&sum, &self->low[i], count);
    weir_add_magnitude (&sum, &self->high[i], count);
  }
  close_ranges (self, summary, &sum);
  self->bits = weir_number_bits (&sum) + 2; /* A link counts at both of its ends, and a sign. */
  return self;
}

WeirScaledWindow *weir_scaled_window_new (const WeirNetwork *network,
                                          const WeirNetworkSummary *summary,
                                          const WeirNumber *kappa, const WeirNumber *sigma) {
  g_auto (WeirNumber) scale = {0};
  find_scale (network, summary, kappa, sigma, &scale);
  return window_new (network, summary, kappa, sigma, &scale, FALSE);
}

WeirScaledWindow *weir_scaled_window_new_whole (const WeirNetwork *network,
                                                const WeirNetworkSummary *summary,
                                                const WeirNumber *kappa, const WeirNumber *sigma) {
  g_auto (WeirNumber) scale = *WEIR_INT (1);
  cover_terms (network, summary, &scale);
  return window_new (network, summary, kappa, sigma, &scale, TRUE);
}

WeirScaledWindow *weir_scaled_window_new_rounded (const WeirNetwork *network,
                                                  const WeirNetworkSummary *summary,
                                                  const WeirNumber *kappa, const WeirNumber *sigma,
                                                  const WeirNumber *scale) {
  return window_new (network, summary, kappa, sigma, scale, FALSE);
}

/* A guess at the sum that a window's bits come from, before scaling. */
static double guess_magnitude (const WeirNetwork *network, const WeirNetworkSummary *summary,
                               const WeirNumber *kappa, const WeirNumber *sigma) {
  double loads = 2 * fabs (weir_number_to_double (kappa)) + weir_number_to_double (sigma);
  double sum = weir_number_to_double (&summary->demand_magnitude);
  double open_ends = 0;
  for (guint i = 0; i < network->exchanges->len; i++)
    sum += weir_number_to_double (&((WeirExchange *) network->exchanges->pdata[i])->magnitude);
  for (guint i = 0; i < network->kinds->len; i++) {
    const WeirKind *kind = weir_network_kind (network, i);
    const guint count = weir_network_summary_count (summary, i);
    gboolean closed = weir_kind_has_load (kind) && !weir_number_is_none (sigma);
    double each = loads * weir_number_to_double (&kind->size);
    if (!closed) {
      each +=
          fabs (weir_number_to_double (&kind->lower)) + fabs (weir_number_to_double (&kind->upper));
      open_ends +=
          count * (weir_number_is_none (&kind->lower) + weir_number_is_none (&kind->upper));
    }
    sum += count * each;
  }
  return sum * (1 + open_ends);
}

gboolean weir_find_rounded_scale (const WeirNetwork *network, const WeirNetworkSummary *summary,
                                  const WeirNumber *kappa, const WeirNumber *sigma, gboolean eager,
                                  WeirNumber *scale) {
  const gboolean is_long = weir_number_is_none (&summary->size_denominator) ||
                           weir_number_is_none (&summary->other_denominator);
  if (!is_long) find_scale (network, summary, kappa, sigma, scale);
  if (!is_long && weir_number_bits (scale) < (eager ? 32 : 64)) return FALSE;
  const double magnitude = guess_magnitude (network, summary, kappa, sigma);
  if (!isnormal (magnitude)) return FALSE;
  const int bits = ilogb (magnitude) + 1;
  const gssize most_bits = eager ? WORD_BITS : WIDE_BITS;
  if ((!is_long && bits + (gssize) weir_number_bits (scale) <= most_bits) || ABS (bits) > 900)
    return FALSE;
  weir_number_set_int (scale, 1);
  weir_network_cover_exchanges (network, scale);
  int digits = (int) floor ((ROUNDED_BITS + 1 - bits - (int) weir_number_bits (scale)) * log10 (2));
  if (network->exchanges->len > 0) digits = MAX (digits, 0);
  for (; digits != 0; digits += digits > 0 ? -1 : 1)
    (digits > 0 ? weir_number_mul : weir_number_div) (scale, scale, WEIR_INT (10));
  return TRUE;
}

void weir_scaled_window_free (WeirScaledWindow *self) {
  weir_number_clear (&self->bottom);
  weir_number_clear (&self->top);
  weir_number_clear (&self->scale);
  weir_numbers_free (self->low, self->n_kinds);
  weir_numbers_free (self->high, self->n_kinds);
  g_free (self->held);
  g_free (self);
}
