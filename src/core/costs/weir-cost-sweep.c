/* The least cost is convex in the limit, and each limit's tolls give a tangent. Two tangents that
 * cross at the limit of either leave no room for a corner between them; otherwise their crossing is
 * asked about next (Eisner and Severance 1976). That takes about two questions a corner. */
#include "core/costs/weir-cost-sweep.h"
#include "core/costs/weir-cheapest-window.h"
#include "core/weir-error.h"

enum { MICROSECONDS_BETWEEN_REPORTS = 100000 };

typedef struct {
  WeirCostPoint at;
  WeirNumber saving; /* For each unit that the limit grows. */
} Tangent;

static void tangent_clear (gpointer data) {
  Tangent *self = data;
  weir_number_clear (&self->at.max_spread);
  weir_number_clear (&self->at.cost);
  weir_number_clear (&self->saving);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Tangent, tangent_clear)

typedef struct {
  WeirPricer pricer;
  gboolean pinned;
  WeirNumber kappa; /* Of the last window. */
} Windows;

static void windows_clear (Windows *self) {
  weir_pricer_clear (&self->pricer);
  weir_number_clear (&self->kappa);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Windows, windows_clear)

static WeirPricingOutcome touch (Windows *self, const WeirNumber *limit, Tangent *tangent,
                                 GError **error) {
  g_auto (WeirCheapest) cheapest = {0};
  const WeirPricingOutcome outcome =
      (self->pinned ? weir_price_fixed_window : weir_price_sliding_window) (
          &self->pricer, &self->kappa, limit, &cheapest, error);
  if (outcome == WEIR_PRICING_INFEASIBLE) {
    weir_fail_not_submodular (error);
    return WEIR_PRICING_FAILED;
  }
  if (outcome != WEIR_PRICING_OPTIMAL) return outcome;
  weir_number_set (&self->kappa, &cheapest.quote->bottom);
  *tangent = (Tangent){{weir_number_copy (limit), weir_number_copy (&cheapest.quote->flow->cost)},
                       weir_number_copy (&cheapest.top_tolls)};
  return outcome;
}

/* The curve's last slope is the least cost of what can be added without end, at a spread of 1. */
static gboolean find_last_slope (const Windows *self, WeirNumber *slope, GError **error) {
  const WeirSearch *own = self->pricer.search;
  g_autoptr (WeirProblem) rays = weir_problem_get_rays (own->network->problem);
  g_autoptr (WeirSearch) search =
      weir_search_new (rays, &(WeirQuestion){0}, own->cancellable, error);
  if (search == NULL) return FALSE;
  g_auto (Windows) windows = {{.search = search}, self->pinned, *WEIR_INT (0)};
  g_auto (Tangent) tangent = {0};
  if (touch (&windows, WEIR_INT (1), &tangent, error) == WEIR_PRICING_FAILED) return FALSE;
  weir_number_set (slope, &tangent.at.cost);
  return TRUE;
}

/* Puts tangents to the right of @first onto the stack @ahead, as far as the one of @last_slope. */
static gboolean go_right (Windows *self, const Tangent *first, const WeirNumber *last_slope,
                          GArray *ahead, GError **error) {
  g_auto (WeirNumber) limit = {0}, excess = {0};
  weir_number_ceil (&limit, &first->at.max_spread);
  for (const Tangent *last = first;; last = &g_array_index (ahead, Tangent, 0)) {
    weir_number_add (&excess, &last->saving, last_slope);
    if (weir_number_is_zero (&excess)) return TRUE;
    weir_number_mul (&limit, &limit, WEIR_INT (2));
    weir_number_max (&limit, &limit, WEIR_INT (1));
    Tangent tangent = {0};
    if (touch (self, &limit, &tangent, error) == WEIR_PRICING_FAILED) return FALSE;
    g_array_prepend_val (ahead, tangent);
  }
}

static void find_slope (const WeirCostPoint *from, const WeirCostPoint *to, WeirNumber *slope) {
  g_auto (WeirNumber) run = {0};
  weir_number_sub (&run, &to->max_spread, &from->max_spread);
  weir_number_sub (slope, &to->cost, &from->cost);
  weir_number_div (slope, slope, &run);
}

/* Takes out the last point, unless it is the first, or the curve bends there to go on at @slope. */
static void straighten (WeirCostCurve *curve, const WeirNumber *slope) {
  const guint count = curve->points->len;
  g_auto (WeirNumber) before = {0};
  if (count < 2) return;
  find_slope (weir_cost_curve_point (curve, count - 2), weir_cost_curve_point (curve, count - 1),
              &before);
  if (weir_number_compare (&before, slope) == 0) g_array_set_size (curve->points, count - 1);
}

static void extend (WeirCostCurve *curve, const WeirCostPoint *point) {
  g_auto (WeirNumber) slope = {0};
  if (curve->points->len > 0)
    find_slope (weir_cost_curve_point (curve, curve->points->len - 1), point, &slope);
  straighten (curve, &slope);
  weir_cost_curve_add_point (curve, &point->max_spread, &point->cost);
}

/* Returns: whether the tangents cross strictly between their limits, at @limit. */
static gboolean cross (const Tangent *left, const Tangent *right, WeirNumber *limit) {
  g_auto (WeirNumber) gap = {0};
  weir_number_sub (&gap, &left->saving, &right->saving);
  if (weir_number_is_zero (&gap)) return FALSE;
  weir_number_sub (limit, &left->at.cost, &right->at.cost);
  weir_number_add_product (limit, &left->saving, &left->at.max_spread);
  weir_number_sub_product (limit, &right->saving, &right->at.max_spread);
  weir_number_div (limit, limit, &gap);
  return weir_number_compare (&left->at.max_spread, limit) < 0 &&
         weir_number_compare (limit, &right->at.max_spread) < 0;
}

static void report (const WeirCostCurve *curve, const GArray *ahead, WeirCostCurveFunc partial,
                    gpointer data) {
  g_autoptr (WeirCostCurve) so_far = weir_cost_curve_new ();
  for (guint i = 0; i < curve->points->len; i++)
    extend (so_far, weir_cost_curve_point (curve, i));
  for (guint i = ahead->len; i-- > 0;)
    extend (so_far, &g_array_index (ahead, Tangent, i).at);
  weir_number_set (&so_far->right_slope, &curve->right_slope);
  so_far->is_partial = TRUE;
  partial (so_far, data);
}

gboolean weir_sweep_costs (WeirSearch *search, gboolean pinned, WeirCostCurveFunc partial,
                           gpointer data, WeirCostCurve **result, GError **error) {
  g_auto (Windows) windows = {{.search = search}, pinned, weir_number_copy (&search->kappa)};
  g_auto (Tangent) left = {0};
  const WeirPricingOutcome outcome = touch (&windows, &search->sigma, &left, error);
  if (outcome != WEIR_PRICING_OPTIMAL) return outcome == WEIR_PRICING_UNBOUNDED;
  g_autoptr (WeirCostCurve) curve = weir_cost_curve_new ();
  g_autoptr (GArray) ahead = g_array_new (FALSE, FALSE, sizeof (Tangent));
  g_array_set_clear_func (ahead, tangent_clear);
  extend (curve, &left.at);
  if (!find_last_slope (&windows, &curve->right_slope, error) ||
      !go_right (&windows, &left, &curve->right_slope, ahead, error))
    return FALSE;

  g_auto (WeirNumber) limit = {0};
  for (gint64 reported = 0; ahead->len > 0;) {
    if (partial != NULL && g_get_monotonic_time () - reported >= MICROSECONDS_BETWEEN_REPORTS) {
      report (curve, ahead, partial, data);
      reported = g_get_monotonic_time ();
    }
    Tangent *right = &g_array_index (ahead, Tangent, ahead->len - 1), next = {0};
    if (cross (&left, right, &limit)) {
      if (touch (&windows, &limit, &next, error) == WEIR_PRICING_FAILED) return FALSE;
      g_array_append_val (ahead, next);
    } else {
      next = *right;
      *right = left;
      left = next;
      g_array_set_size (ahead, ahead->len - 1);
      extend (curve, &left.at);
    }
  }
  straighten (curve, &curve->right_slope);
  *result = g_steal_pointer (&curve);
  return TRUE;
}
