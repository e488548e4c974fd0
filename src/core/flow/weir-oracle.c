/* Asking about a window: choosing its scale and its engine, and reading the answer. */
#include "core/flow/weir-oracle-private.h"
#include "core/model/weir-term-private.h"
#include "core/network/weir-covers.h"
#include "core/network/weir-lines.h"
#include "core/network/weir-ranges.h"
#include "core/network/weir-shares.h"
#include "core/weir-error.h"

static const WeirEngineClass *const widths[WEIR_N_ENGINES] = {
    &weir_engine_64_class, &weir_engine_128_class, &weir_engine_big_class};

/* Makes all that depends on the network's vertices and links. */
static void set_up (WeirOracle *self) {
  WeirEngineContext *context = &self->context;
  context->graph = weir_residual_graph_new (context->network);
  context->exchange_arcs = weir_exchange_arcs_new (context->network);
  context->guesses = g_new0 (double, context->graph->n_darts + 1);
  context->stranded = g_new0 (guint8, context->graph->n_vertices + 1);
  self->sides = g_new0 (guint8, context->graph->n_vertices + 1);
  self->reached = g_new0 (guint8, context->graph->n_vertices + 1);
  weir_network_summary_init (&self->summary, context->network);
  weir_oracle_set_ranks (self, NULL);
}

static void tear_down (WeirOracle *self) {
  for (guint i = 0; i < WEIR_N_ENGINES; i++)
    g_clear_pointer (&self->engines[i], widths[i]->destroy);
  g_clear_pointer (&self->window, weir_scaled_window_free);
  g_clear_pointer (&self->exact, g_array_unref);
  weir_network_summary_clear (&self->summary);
  weir_oracle_hint (self, NULL, FALSE);
  g_free (self->sides);
  g_free (self->reached);
  g_free (self->context.stranded);
  g_free (self->context.guesses);
  weir_exchange_arcs_free (self->context.exchange_arcs);
  weir_residual_graph_free (self->context.graph);
}

WeirOracle *weir_oracle_new (WeirNetwork *network, GCancellable *cancellable) {
  WeirOracle *self = g_new0 (WeirOracle, 1);
  self->context = (WeirEngineContext){.network = network, .cancellable = cancellable};
  set_up (self);
  return self;
}

void weir_oracle_free (WeirOracle *self) {
  tear_down (self);
  weir_number_clear (&self->kappa);
  weir_number_clear (&self->sigma);
  g_free (self->ranks);
  g_free (self);
}

const WeirNetworkSummary *weir_oracle_get_summary (const WeirOracle *self) {
  return &self->summary;
}

const WeirResidualGraph *weir_oracle_get_graph (const WeirOracle *self) {
  return self->context.graph;
}

WeirExchangeArcs *weir_oracle_get_exchange_arcs (const WeirOracle *self) {
  return self->context.exchange_arcs;
}

const WeirScaledWindow *weir_oracle_get_window (const WeirOracle *self) { return self->window; }

const guint8 *weir_oracle_get_sides (const WeirOracle *self) { return self->sides; }

void weir_oracle_hint (WeirOracle *self, guint8 *parts, gboolean is_first) {
  g_free (self->context.hint.parts);
  self->context.hint = (WeirEngineHint){parts, is_first};
}

void weir_oracle_set_smallest (WeirOracle *self, gboolean smallest) { self->smallest = smallest; }

void weir_oracle_make_rough (WeirOracle *self) { self->is_rough = TRUE; }

/* The network's face comes first, and @ranks break its ties. */
void weir_oracle_set_ranks (WeirOracle *self, const guint *ranks) {
  const guint *face = self->context.network->face;
  self->context.exchange_arcs->ranks = ranks != NULL ? ranks : face;
  if (ranks == NULL || face == NULL) return;
  const guint count = self->context.network->demands->len;
  g_autofree WeirNumber *pairs = g_new0 (WeirNumber, count + 1);
  for (guint v = 0; v < count; v++)
    weir_number_set_int (&pairs[v], (gint64) face[v] * count + ranks[v]);
  self->ranks = g_renew (guint, self->ranks, count + 1);
  weir_numbers_find_ranks (pairs, count, self->ranks);
  self->context.exchange_arcs->ranks = self->ranks;
}

void weir_oracle_start_from (WeirOracle *self, const WeirSolution *solution) {
  const WeirEngineContext *context = &self->context;
  for (guint i = 0; i < context->network->n_arcs; i++) {
    const WeirNumber *flow = weir_solution_get_flow (solution, context->network->arc_keys[i]);
    guint dart = context->graph->link_darts[i];
    if (flow == NULL || dart == WEIR_NO_DART) continue;
    double guess = CLAMP (weir_number_to_double (flow), -G_MAXFLOAT, G_MAXFLOAT);
    context->guesses[dart] += guess;
    context->guesses[context->graph->darts[dart].mate] -= guess;
  }
}

void weir_oracle_save (WeirOracle *self, gboolean keep_ends) {
  if (self->unsaved)
    widths[self->width]->save (self->engines[self->width], self->window, keep_ends);
  self->unsaved = FALSE;
}

void weir_oracle_begin_change (WeirOracle *self) { weir_oracle_save (self, FALSE); }

void weir_oracle_end_change (WeirOracle *self) {
  weir_network_summary_clear (&self->summary);
  weir_network_summary_init (&self->summary, self->context.network);
}

/* After a run that stopped early, some excess may still reach room. That is left out of the set. */
static void note_sides (WeirOracle *self) {
  const WeirEngineContext *context = &self->context;
  for (guint v = 0; v < context->graph->n_vertices; v++) {
    self->sides[v] = self->reached[v] + context->stranded[v];
    if (context->hint.is_first) self->reached[v] &= context->stranded[v];
  }
}

static gboolean run_engine (WeirOracle *self, WeirScaledWindow *window, gboolean *stuck,
                            GError **error) {
  weir_oracle_save (self, FALSE);
  g_clear_pointer (&self->window, weir_scaled_window_free);
  g_clear_pointer (&self->exact, g_array_unref);
  self->window = window;
  self->width = 0;
  while (self->width + 1 < WEIR_N_ENGINES && window->bits > widths[self->width]->bits)
    self->width++;
  const WeirEngineClass *width = widths[self->width];
  if (self->engines[self->width] == NULL)
    self->engines[self->width] = width->create (&self->context);
  WeirEngine *engine = self->engines[self->width];
  if (g_cancellable_set_error_if_cancelled (self->context.cancellable, error) ||
      !weir_exchange_arcs_restart (self->context.exchange_arcs, &window->scale, error))
    return FALSE;
  if (weir_exchange_arcs_are_spoiled (self->context.exchange_arcs)) return TRUE;
  width->load (engine, window);
  self->unsaved = TRUE;
  if (!width->run (engine, stuck, error) ||
      !weir_exchange_arcs_confirm_gaps (self->context.exchange_arcs, error))
    return FALSE;
  if (!(*stuck && self->hasty) && !weir_exchange_arcs_confirm (self->context.exchange_arcs, error))
    return FALSE;
  if (!*stuck || weir_exchange_arcs_are_spoiled (self->context.exchange_arcs)) return TRUE;
  if (!width->mark_reach (engine, self->smallest, self->reached, error)) return FALSE;
  note_sides (self);
  return TRUE;
}

gboolean weir_oracle_run (WeirOracle *self, WeirScaledWindow *window, gboolean *stuck,
                          GError **error) {
  const gboolean done = run_engine (self, window, stuck, error);
  weir_oracle_hint (self, NULL, FALSE);
  return done;
}

gboolean weir_oracle_run_exactly (WeirOracle *self, const WeirNumber *kappa,
                                  const WeirNumber *sigma, gboolean *stuck, GError **error) {
  do {
    if (!weir_oracle_run (
            self, weir_scaled_window_new (self->context.network, &self->summary, kappa, sigma),
            stuck, error))
      return FALSE;
  } while (weir_exchange_arcs_are_spoiled (self->context.exchange_arcs));
  return TRUE;
}

GArray *weir_oracle_read_flows (const WeirOracle *self) {
  if (self->exact != NULL) return g_array_ref (self->exact);
  GArray *flows = g_array_set_size (weir_number_array_new (), self->context.network->links->len);
  widths[self->width]->get_flows (
      self->engines[self->width], self->window,
      (WeirLinkFlows){weir_number_at (flows, 0),
                      weir_number_at (flows, self->context.network->n_arcs), FALSE});
  return flows;
}

gboolean weir_oracle_complete_shares (WeirOracle *self, gboolean *stuck, GError **error) {
  const WeirNetwork *network = self->context.network;
  if (weir_number_sign (&network->total) == 0 || network->demands->len == network->n_nodes)
    return TRUE;
  g_autofree guint8 *nodes = g_new0 (guint8, network->demands->len);
  memset (nodes, TRUE, network->n_nodes);
  return widths[self->width]->fill (self->engines[self->width], nodes, stuck, error);
}

gboolean weir_oracle_try (WeirOracle *self, const WeirNumber *kappa, const WeirNumber *sigma,
                          const guint8 **stuck, GError **error) {
  gboolean is_stuck = FALSE;
  if (!weir_oracle_try_window (self, kappa, sigma, &is_stuck, error)) return FALSE;
  *stuck = is_stuck ? self->reached : NULL;
  return TRUE;
}

/* Returns: (nullable): the witness of a bound, if there is such an @arc and the window breaks it.
 */
static WeirWitness *check_bound (const WeirOracle *self, guint arc, WeirWitnessKind kind,
                                 const WeirNumber *kappa, const WeirNumber *sigma) {
  if (arc == WEIR_KEY_NONE) return NULL;
  if (kind == WEIR_WITNESS_LOWER && weir_number_is_none (sigma)) return NULL;
  g_autoptr (WeirWitness) witness = weir_lines_measure_arc (self->context.network, arc, kind);
  return weir_witness_is_broken (witness, kappa, sigma) ? g_steal_pointer (&witness) : NULL;
}

gboolean weir_oracle_follow_chords (WeirOracle *self, GError **error) {
  const WeirEngineContext *context = &self->context;
  const guint n_links = context->network->n_lasting_links;
  g_autofree double *flows = g_new0 (double, n_links + 1);
  weir_oracle_save (self, FALSE);
  for (guint i = 0; i < n_links; i++)
    if (context->graph->link_darts[i] != WEIR_NO_DART)
      flows[i] = context->guesses[context->graph->link_darts[i]];
  tear_down (self);
  const gboolean laid = weir_network_lay_chords (context->network, error);
  set_up (self);
  for (guint i = 0; i < n_links; i++) {
    const guint dart = context->graph->link_darts[i];
    if (dart == WEIR_NO_DART) continue;
    context->guesses[dart] = flows[i];
    context->guesses[context->graph->darts[dart].mate] = -flows[i];
  }
  return laid;
}

/* Lowers b of the @witness of the last set found to what the terms can truly give. */
static gboolean tighten (const WeirOracle *self, WeirWitness *witness, GError **error) {
  const WeirNetwork *network = self->context.network;
  return network->face != NULL
             ? weir_lines_keep_to_face (network, self->reached, &self->window->scale, witness,
                                        error)
             : weir_covers_tighten (network, &self->window->scale, witness, error);
}

/* Sets @witness to that of the last set found, or to NULL. */
static gboolean measure_reached (WeirOracle *self, WeirWitness **witness, GError **error) {
  return weir_lines_measure_set (self->context.network, self->reached,
                                 (WeirHolding){.by_kind = self->window->held}, witness, error) &&
         (*witness == NULL || tighten (self, *witness, error));
}

/* Chords lie below their formula. So the set that breaks them most need not break the window, and
 * it is the true minimizer only where they are exact on it. */
static gboolean find_set (WeirOracle *self, const WeirNumber *kappa, const WeirNumber *sigma,
                          WeirWitness **found, GError **error) {
  const WeirNetwork *network = self->context.network;
  /* On a face, a set's line is measured by the bases, so they must be true. */
  for (gboolean hasty = !self->smallest && network->exchanges->len > 0 && network->face == NULL;;) {
    gboolean stuck = FALSE;
    self->hasty = hasty;
    const gboolean tried = weir_oracle_try_window (self, kappa, sigma, &stuck, error);
    self->hasty = FALSE;
    if (!tried) return FALSE;
    if (!stuck) return TRUE;
    g_autoptr (WeirWitness) witness = NULL;
    if (!measure_reached (self, &witness, error)) return FALSE;
    const gboolean is_broken = witness != NULL && weir_witness_is_broken (witness, kappa, sigma);
    if ((self->smallest || !is_broken) &&
        weir_network_refine (self->context.network, self->reached)) {
      if (!weir_oracle_follow_chords (self, error)) return FALSE;
      continue;
    }
    if (is_broken) {
      *found = g_steal_pointer (&witness);
      return TRUE;
    }
    /* The set is a union of intersections of tight sets, so only submodularity makes it tight. */
    if (!hasty) return weir_fail_not_submodular (error);
    hasty = FALSE;
  }
}

gboolean weir_oracle_ask (WeirOracle *self, const WeirNumber *kappa, const WeirNumber *sigma,
                          WeirWitness **found, GError **error) {
  const WeirNetworkSummary *summary = &self->summary;
  const WeirNetwork *network = self->context.network;
  *found = network->obstacle != NULL ? weir_witness_ref (network->obstacle) : NULL;
  if (*found == NULL)
    *found = check_bound (self, summary->crossed, WEIR_WITNESS_BOTH, kappa, sigma);
  if (*found == NULL)
    *found = check_bound (self, summary->least_upper, WEIR_WITNESS_UPPER, kappa, sigma);
  if (*found == NULL)
    *found = check_bound (self, summary->greatest_lower, WEIR_WITNESS_LOWER, kappa, sigma);
  if (*found == NULL) return find_set (self, kappa, sigma, found, error);
  weir_oracle_hint (self, NULL, FALSE);
  return TRUE;
}

gboolean weir_oracle_ask_whole (WeirOracle *self, const WeirNumber *kappa, const WeirNumber *sigma,
                                WeirWitness **found, GError **error) {
  const WeirNetwork *network = self->context.network;
  g_auto (WeirNumber) top = {0};
  weir_number_add (&top, kappa, sigma);
  if (g_cancellable_set_error_if_cancelled (self->context.cancellable, error)) return FALSE;
  *found = weir_ranges_find_empty (network, kappa, &top);
  if (*found != NULL) return TRUE;
  gboolean stuck = FALSE;
  do {
    if (!weir_oracle_run (self,
                          weir_scaled_window_new_whole (network, &self->summary, kappa, sigma),
                          &stuck, error))
      return FALSE;
  } while (weir_exchange_arcs_are_spoiled (self->context.exchange_arcs));
  if (!stuck) return TRUE;
  g_autoptr (WeirWitness) witness = NULL;
  if (!measure_reached (self, &witness, error)) return FALSE;
  if (witness == NULL || !weir_ranges_are_broken (network, witness, kappa, &top))
    return weir_fail_not_submodular (error);
  *found = g_steal_pointer (&witness);
  return TRUE;
}

gboolean weir_oracle_fill (WeirOracle *self, const guint8 *sources, const guint8 **stranded,
                           gboolean *spoiled, GError **error) {
  gboolean stuck = FALSE;
  if (self->exact != NULL &&
      !weir_oracle_run_exactly (self, &self->kappa, &self->sigma, &stuck, error))
    return FALSE;
  if (!widths[self->width]->fill (self->engines[self->width], sources, &stuck, error) ||
      !weir_exchange_arcs_confirm_gaps (self->context.exchange_arcs, error) ||
      !weir_exchange_arcs_confirm (self->context.exchange_arcs, error))
    return FALSE;
  *stranded = stuck ? self->context.stranded : NULL;
  *spoiled = weir_exchange_arcs_are_spoiled (self->context.exchange_arcs);
  return TRUE;
}

void weir_oracle_get_loads (WeirOracle *self, WeirNumber *least, WeirNumber *most) {
  const WeirNetwork *network = self->context.network;
  g_autoptr (GArray) flows = weir_oracle_read_flows (self);
  g_auto (WeirNumber) load = {0};
  weir_number_clear (least);
  weir_number_clear (most);
  for (guint i = 0; i < network->n_arcs; i++) {
    const WeirKind *kind = weir_network_kind (network, weir_network_link (network, i)->kind);
    if (!weir_kind_has_load (kind)) continue;
    weir_number_div (&load, weir_number_at (flows, i), &kind->size);
    weir_number_min (least, weir_number_is_none (least) ? &load : least, &load);
    weir_number_max (most, weir_number_is_none (most) ? &load : most, &load);
  }
}

gboolean weir_oracle_get_flow (WeirOracle *self, WeirSolution *solution, GError **error) {
  const WeirNetwork *network = self->context.network;
  if (self->exact != NULL) {
    weir_network_give_flow (network, weir_number_at (self->exact, 0), &self->window->scale,
                            solution);
  } else {
    gboolean stuck = FALSE; /* Never: a gadget can carry its term's total. */
    if (!weir_oracle_complete_shares (self, &stuck, error)) return FALSE;
    const guint n_others = network->links->len - network->n_arcs;
    WeirNumber *gadgets = g_new0 (WeirNumber, n_others + 1);
    widths[self->width]->get_flows (self->engines[self->width], self->window,
                                    (WeirLinkFlows){solution->flows, gadgets, TRUE});
    weir_network_give_shares (network, gadgets, &self->window->scale, solution);
    weir_numbers_free (gadgets, n_others);
  }
  return !g_cancellable_set_error_if_cancelled (self->context.cancellable, error);
}
