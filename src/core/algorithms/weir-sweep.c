/* All of s(kappa). The hull is a lower bound on the convex s, so where two neighbouring corners
 * hold a flow, s is the hull between them. The sweep asks at the nearest corner that is not yet
 * known to hold one, on each side in turn, and last on each ray, beyond every possible corner. */
#include "core/algorithms/weir-algorithms.h"
#include "core/network/weir-exchange.h"

typedef struct {
  int direction;
  WeirNumber edge; /* The hull is exact from the start up to here. None: all the way. */
} Side;

static void side_clear (Side *self) { weir_number_clear (&self->edge); }
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Side, side_clear)

/* A corner is (b1 * l2 - b2 * l1) / (l2 * n1 - l1 * n2). Each l is at most the sum of the sizes,
 * or 1 for the ground, and the divisor is a multiple of 1 / d^2, for their common denominator d. */
static void find_horizon (const WeirSearch *search, WeirNumber *horizon) {
  const WeirNetwork *network = search->network;
  const WeirNetworkSummary *summary = weir_oracle_get_summary (search->oracle);
  g_auto (WeirNumber) sizes = *WEIR_INT (1);
  g_auto (WeirNumber) size = {0};
  weir_number_set (horizon, &summary->demand_magnitude);
  for (guint i = 0; i < network->kinds->len; i++) {
    const WeirKind *kind = weir_network_kind (network, i);
    weir_number_ceil (&size, &kind->size);
    const guint count = weir_network_summary_count (summary, i);
    weir_add_magnitude (&sizes, &size, count);
    weir_add_magnitude (horizon, &kind->lower, count);
    weir_add_magnitude (horizon, &kind->upper, count);
  }
  for (guint i = 0; i < network->exchanges->len; i++)
    weir_add_magnitude (horizon, &((WeirExchange *) network->exchanges->pdata[i])->magnitude, 1);
  for (guint i = 0; i < network->sites->len; i++) {
    const WeirChords *chords = g_array_index (network->sites, WeirSite, i).chords;
    if (chords == NULL) continue;
    weir_chords_bound_gap (chords, &size);
    weir_number_add_product (horizon, &size, &((WeirTerm *) network->terms->pdata[i])->scale);
  }
  weir_number_ceil (horizon, horizon);
  weir_number_mul (horizon, horizon, &sizes);
  weir_network_cover_sizes (network, &size);
  weir_number_mul (horizon, horizon, &size);
  weir_number_mul (horizon, horizon, &size);
  weir_number_mul (horizon, horizon, WEIR_INT (2));
  weir_number_add (horizon, horizon, WEIR_INT (1));
}

/* Finds the first corner beyond the side's edge. Returns: FALSE if there is only a ray, or a wall.
 */
static gboolean find_corner (const WeirHull *hull, const Side *side, WeirNumber *kappa,
                             WeirNumber *sigma) {
  guint n_corners = hull->lines->len - 1;
  guint low = 0; /* Counted in the side's direction. */
  guint high = n_corners;
  g_auto (WeirNumber) at = {0};
  g_auto (WeirNumber) height = {0};
  while (low < high) {
    guint middle = low + (high - low) / 2;
    guint index = side->direction > 0 ? middle : n_corners - 1 - middle;
    weir_witness_cross (weir_hull_line (hull, index), weir_hull_line (hull, index + 1), &at,
                        &height);
    if (weir_number_compare (&at, &side->edge) != side->direction) {
      low = middle + 1;
      continue;
    }
    high = middle;
    weir_number_set (kappa, &at);
    weir_number_set (sigma, &height);
  }
  return high < n_corners;
}

/* Asks until the side's edge has moved. */
static gboolean advance (WeirSearch *search, Side *side, const WeirNumber *horizon,
                         GError **error) {
  g_auto (WeirNumber) kappa = {0};
  g_auto (WeirNumber) sigma = {0};
  while (!weir_number_is_none (&side->edge)) {
    gboolean is_corner = find_corner (search->hull, side, &kappa, &sigma);
    if (!is_corner) {
      weir_number_abs (&kappa, &side->edge);
      weir_number_add (&kappa, &kappa, horizon);
      weir_number_mul (&kappa, &kappa, WEIR_INT (side->direction));
      weir_number_ceil (&kappa, &kappa);
    }
    g_autoptr (WeirWitness) found = NULL;
    gboolean is_walled =
        !is_corner &&
        weir_number_sign (&weir_hull_get_height (search->hull, &kappa, &sigma)->leaving) == 0;
    if (!is_walled && !weir_search_ask (search, WEIR_STEP_LOWEST, &kappa, &sigma, &found, error))
      return FALSE;
    if (found == NULL) {
      weir_number_set (&side->edge, is_corner ? &kappa : WEIR_NONE);
      break;
    }
    if (!weir_auto_sharpen (search, found, &kappa, error)) return FALSE;
  }
  return TRUE;
}

WeirCurve *weir_sweep (WeirSearch *search, WeirCurveFunc partial, gpointer data, GError **error) {
  g_auto (Side) left = {-1, weir_number_copy (&search->kappa)};
  g_auto (Side) right = {1, weir_number_copy (&search->kappa)};
  g_auto (WeirNumber) horizon = {0};
  find_horizon (search, &horizon);
  for (;;) {
    if (!advance (search, &left, &horizon, error) || !advance (search, &right, &horizon, error))
      return NULL;
    if (weir_number_is_none (&left.edge) && weir_number_is_none (&right.edge))
      return weir_hull_to_curve (search->hull);
    if (partial == NULL) continue;
    g_autoptr (WeirCurve) so_far = weir_hull_to_curve (search->hull);
    weir_number_set (&so_far->exact_from, &left.edge);
    weir_number_set (&so_far->exact_to, &right.edge);
    partial (so_far, data);
  }
}
