/* The shortcuts that the tuned path adds to Algorithm 3: each max-flow is made to yield many lines,
 * and the search starts from lines that cost no max-flow at all. */
#include "core/algorithms/weir-algorithms.h"
#include "core/algorithms/weir-contraction.h"
#include "core/flow/weir-candidates.h"
#include "core/network/weir-lines.h"

/* Measuring a line costs a pass over the arcs: far less than a max-flow, but not nothing. */
enum { MOST_LINES_FROM_CANDIDATES = 8 };
/* Threads pay where so many vertices, and one in so many, lie outside the largest part. */
enum { FEWEST_VERTICES_APART = 500, VERTICES_PER_APART = 8 };

/* Sets the window that would be asked next. Returns: FALSE if there is none. */
static gboolean get_next (const WeirSearch *search, const WeirNumber *pinned, WeirNumber *kappa,
                          WeirNumber *sigma) {
  if (search->obstacle != NULL) return FALSE;
  if (weir_number_is_none (pinned)) {
    weir_hull_get_lowest (search->hull, kappa, sigma);
    return TRUE;
  }
  weir_number_set (kappa, pinned);
  return weir_number_sign (&weir_hull_get_height (search->hull, kappa, sigma)->leaving) > 0;
}

static gboolean learn_candidates (WeirSearch *search, WeirCandidates *candidates,
                                  const WeirNumber *pinned, GError **error) {
  g_auto (WeirNumber) kappa = {0};
  g_auto (WeirNumber) sigma = {0};
  for (guint i = 0; i < MOST_LINES_FROM_CANDIDATES && get_next (search, pinned, &kappa, &sigma);
       i++) {
    g_autoptr (WeirWitness) line = NULL;
    if (g_cancellable_set_error_if_cancelled (search->cancellable, error) ||
        !weir_candidates_take_best (candidates, &kappa, &sigma, &line, error))
      return FALSE;
    if (line == NULL) break;
    weir_search_learn (search, line);
  }
  return TRUE;
}

gboolean weir_auto_sharpen (WeirSearch *search, const WeirWitness *found, const WeirNumber *kappa,
                            GError **error) {
  if (found->kind != WEIR_WITNESS_SET || search->obstacle != NULL) return TRUE;
  g_autoptr (WeirCandidates) candidates = weir_candidates_new_cut (search->oracle);
  return learn_candidates (search, candidates, kappa, error) &&
         (!weir_contraction_suits (search) || weir_contraction_sharpen (search, kappa, error));
}

/* Returns: (nullable): the parts that the sets whose lines meet the last window make. */
static guint8 *find_parts (const WeirSearch *search) {
  const WeirNetwork *network = search->network;
  WeirWitness *lines[2];
  weir_hull_get_touching (search->hull, &search->kappa, &search->sigma, lines);
  g_autofree guint8 *parts = g_new0 (guint8, network->n_nodes);
  guint sizes[4] = {0};
  for (guint v = 0; v < network->n_nodes; v++) {
    for (guint i = 0; i < 2; i++)
      if (lines[i] != NULL)
        parts[v] |= weir_set_contains (lines[i]->nodes, network->node_keys[v]) << i;
    sizes[parts[v]]++;
  }
  const guint apart = network->n_nodes - MAX (MAX (sizes[0], sizes[1]), MAX (sizes[2], sizes[3]));
  return apart >= MAX (FEWEST_VERTICES_APART, network->n_nodes / VERTICES_PER_APART)
             ? g_steal_pointer (&parts)
             : NULL;
}

/* A set does not say on which side a gadget's vertices lie. While scouts are out, their lines are
 * likely to be better than the window's own. */
void weir_auto_hint (WeirSearch *search) {
  const WeirNetwork *network = search->network;
  if (!weir_contraction_suits (search) || search->inherited != NULL || network->exchanges->len > 0)
    return;
  const gboolean has_parts =
      network->demands->len == network->n_nodes && !weir_number_is_none (&search->sigma);
  weir_oracle_hint (search->oracle, has_parts ? find_parts (search) : NULL, search->scouts != NULL);
}

static void learn_bound (WeirSearch *search, guint arc, WeirWitnessKind kind) {
  if (arc == WEIR_KEY_NONE) return;
  g_autoptr (WeirWitness) line = weir_lines_measure_arc (search->network, arc, kind);
  weir_search_learn (search, line);
}

/* Measures afresh the set of a witness from an earlier snapshot. */
static gboolean learn_again (WeirSearch *search, const WeirWitness *old, GError **error) {
  if (old == NULL || old->kind != WEIR_WITNESS_SET) return TRUE;
  const WeirNetwork *network = search->network;
  g_autofree guint8 *inside = g_new0 (guint8, network->n_nodes + 1);
  for (guint v = 0; v < network->n_nodes; v++)
    inside[v] = weir_set_contains (old->nodes, network->node_keys[v]);
  g_autoptr (WeirWitness) line = NULL;
  if (!weir_lines_measure_set (network, inside, (WeirHolding){.by_key = old->held}, &line, error))
    return FALSE;
  if (line != NULL) weir_search_learn (search, line);
  return TRUE;
}

/* Where b(V) < 0, V itself is the plainest obstacle. */
static gboolean learn_total (WeirSearch *search, GError **error) {
  const WeirNetwork *network = search->network;
  if (weir_number_sign (&network->total) >= 0) return TRUE;
  g_autoptr (WeirWitness) everything = weir_witness_new (WEIR_WITNESS_SET);
  for (guint v = 0; v < network->n_nodes; v++)
    weir_set_add (everything->nodes, network->node_keys[v]);
  return learn_again (search, everything, error);
}

void weir_auto_learn_bounds (WeirSearch *search) {
  const WeirNetworkSummary *summary = weir_oracle_get_summary (search->oracle);
  learn_bound (search, summary->crossed, WEIR_WITNESS_BOTH);
  learn_bound (search, summary->least_upper, WEIR_WITNESS_UPPER);
  learn_bound (search, summary->greatest_lower, WEIR_WITNESS_LOWER);
}

gboolean weir_auto_prepare (WeirSearch *search, const WeirSolution *previous,
                            const WeirNumber *kappa, GError **error) {
  if (!learn_total (search, error)) return FALSE;
  weir_auto_learn_bounds (search);
  if (previous != NULL) {
    weir_oracle_start_from (search->oracle, previous);
    if (!learn_again (search, previous->proof.x, error) ||
        !learn_again (search, previous->proof.y, error) ||
        !learn_again (search, previous->edge, error))
      return FALSE;
  }
  g_autoptr (WeirCandidates) nodes = weir_candidates_new_nodes (search->oracle, kappa);
  return learn_candidates (search, nodes, kappa, error);
}
