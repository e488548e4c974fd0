/* Windows whose common denominator is too long to scale by. They are tried rounded, and a flow is
 * then made exact a part at a time, each with a short scale of its own. */
#include "core/flow/weir-exact-flow.h"
#include "core/flow/weir-oracle-private.h"

static gboolean run_rounded (WeirOracle *self, const WeirNumber *kappa, const WeirNumber *sigma,
                             const WeirNumber *scale, gboolean *stuck, GError **error) {
  return weir_oracle_run (
      self,
      weir_scaled_window_new_rounded (self->context.network, &self->summary, kappa, sigma, scale),
      stuck, error);
}

gboolean weir_oracle_round_flow (WeirOracle *self, const WeirNumber *kappa, const WeirNumber *sigma,
                                 const WeirNumber *scale, GArray **flows, GError **error) {
  gboolean stuck = FALSE;
  if (!run_rounded (self, kappa, sigma, scale, &stuck, error)) return FALSE;
  *flows = stuck || weir_exchange_arcs_are_spoiled (self->context.exchange_arcs)
               ? NULL
               : weir_oracle_read_flows (self);
  return TRUE;
}

static void swap_arrays (GArray **a, GArray **b) {
  GArray *first = *a;
  *a = *b;
  *b = first;
}

/* Gives the network the links and demands of @part, and @part the network's. */
static void swap_part (WeirOracle *self, WeirPartialFlow *part) {
  weir_oracle_begin_change (self);
  swap_arrays (&self->context.network->links, &part->links);
  swap_arrays (&self->context.network->demands, &part->demands);
  weir_oracle_end_change (self);
}

/* Sets @whole to whether the last run left a flow. Then the open links of @part get theirs. */
static gboolean take_open_flows (WeirOracle *self, gboolean stuck, WeirPartialFlow *part,
                                 gboolean *whole, GError **error) {
  if (!stuck && self->exact == NULL && !weir_oracle_complete_shares (self, &stuck, error))
    return FALSE;
  *whole = !stuck;
  if (stuck) return TRUE;
  g_autoptr (GArray) flows = weir_oracle_read_flows (self);
  for (guint i = 0; i < flows->len; i++)
    if (weir_number_is_none (weir_number_at (part->flows, i)))
      weir_number_set (weir_number_at (part->flows, i), weir_number_at (flows, i));
  return TRUE;
}

typedef gboolean (*Try) (WeirOracle *self, const WeirNumber *kappa, const WeirNumber *sigma,
                         gboolean *stuck, GError **error);

/* Sets `exact` to @part with its open links filled in, or to NULL. The others carry nothing in the
 * engine, so their denominators stay out of its scale. */
static gboolean complete (WeirOracle *self, WeirPartialFlow *part, Try try, GError **error) {
  WeirEngineContext *context = &self->context;
  const guint closed = weir_network_find_kind (
      context->network, &(WeirKind){.lower = *WEIR_INT (0), .upper = *WEIR_INT (0)});
  for (guint i = 0; i < part->links->len; i++)
    if (!weir_number_is_none (weir_number_at (part->flows, i)))
      g_array_index (part->links, WeirLink, i).kind = closed;
  swap_part (self, part);
  const gsize size = context->graph->n_darts * sizeof (double);
  g_autofree double *guesses = g_memdup2 (context->guesses, size + sizeof (double));
  gboolean stuck = FALSE, whole = FALSE;
  const gboolean tried = try (self, WEIR_INT (0), WEIR_INT (0), &stuck, error) &&
                         take_open_flows (self, stuck, part, &whole, error);
  swap_part (self, part);
  memcpy (context->guesses, guesses, size);
  g_clear_pointer (&self->exact, g_array_unref);
  if (whole) self->exact = g_array_ref (part->flows);
  return tried;
}

gboolean weir_oracle_settle (WeirOracle *self, GArray *flows, GArray *rest, gboolean *holds,
                             GError **error) {
  g_auto (WeirPartialFlow) part = {g_array_ref (flows), g_array_copy (self->context.network->links),
                                   g_array_ref (rest)};
  if (!complete (self, &part, weir_oracle_try_window, error)) return FALSE;
  *holds = self->exact != NULL;
  return TRUE;
}

/* Sets `exact` from the flow in a rounded window, if it can. */
static gboolean finish_exactly (WeirOracle *self, GError **error) {
  WeirNetwork *network = self->context.network;
  gboolean stuck = FALSE; /* By a rounding error, if at all. */
  if (!weir_oracle_complete_shares (self, &stuck, error)) return FALSE;
  g_auto (WeirPartialFlow) part = {.flows = weir_oracle_read_flows (self),
                                   .links = g_array_copy (network->links)};
  if (!weir_make_flow_exact (network, self->window, &part, self->context.cancellable))
    return !g_cancellable_set_error_if_cancelled (self->context.cancellable, error);
  if (network->exchanges->len > 0) return complete (self, &part, weir_oracle_run_exactly, error);
  self->exact = g_array_ref (part.flows);
  return TRUE;
}

gboolean weir_oracle_try_window (WeirOracle *self, const WeirNumber *kappa, const WeirNumber *sigma,
                                 gboolean *stuck, GError **error) {
  g_auto (WeirNumber) scale = {0};
  const WeirNetwork *network = self->context.network;
  if (self->is_rough &&
      weir_find_rounded_scale (network, &self->summary, kappa, sigma, TRUE, &scale))
    return run_rounded (self, kappa, sigma, &scale, stuck, error);
  while (weir_find_rounded_scale (network, &self->summary, kappa, sigma, FALSE, &scale)) {
    if (!run_rounded (self, kappa, sigma, &scale, stuck, error)) return FALSE;
    if (weir_exchange_arcs_are_spoiled (self->context.exchange_arcs)) continue;
    if (!*stuck && !finish_exactly (self, error)) return FALSE;
    weir_number_set (&self->kappa, kappa);
    weir_number_set (&self->sigma, sigma);
    if (*stuck ? !self->smallest : self->exact != NULL) return TRUE;
    weir_oracle_save (self, TRUE);
    break;
  }
  return weir_oracle_run_exactly (self, kappa, sigma, stuck, error);
}
