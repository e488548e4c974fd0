/* Levelling: the flow in a window whose largest load is least, then its second largest, and so on.
 *
 * Each round finds the least top for the arcs that are still free. The witness that binds there is
 * tight in every flow that remains, so each arc that crosses it has only one possible value, and is
 * fixed. That takes at most one round for each arc. weir-level-cuts.c is a quicker way to the
 * same flow, which may fail. */
#include "core/level/weir-level.h"
#include "core/algorithms/weir-algorithms.h"
#include "core/weir-error.h"

static void fix_arc (WeirSearch *search, guint arc, const WeirNumber *flow) {
  WeirNetwork *network = search->network;
  g_auto (WeirNumber) value = weir_number_copy (flow); /* It may lie in the table that grows. */
  weir_network_link (network, arc)->kind =
      weir_network_find_kind (network, &(WeirKind){.lower = value, .upper = value});
}

static void fix_crossing_arcs (WeirSearch *search, const WeirWitness *tight,
                               const WeirNumber *bottom, const WeirNumber *top) {
  const WeirNetwork *network = search->network;
  g_auto (WeirNumber) flow = {0};
  for (guint i = 0; i < network->n_arcs; i++) {
    const WeirLink *link = weir_network_link (network, i);
    const WeirKind *kind = weir_network_kind (network, link->kind);
    if (!weir_kind_has_load (kind)) continue;
    gboolean enters = weir_set_contains (tight->nodes, network->node_keys[link->head]);
    gboolean leaves = weir_set_contains (tight->nodes, network->node_keys[link->tail]);
    if (tight->kind == WEIR_WITNESS_LOWER) leaves = tight->arc == network->arc_keys[i];
    if (enters == leaves) continue;
    if (weir_set_contains (tight->held, network->arc_keys[i]))
      weir_number_set (&flow, enters ? &kind->lower : &kind->upper);
    else
      weir_number_mul (&flow, enters ? bottom : top, &kind->size);
    fix_arc (search, i, &flow);
    search->progress.levelled++;
  }
}

gboolean weir_level_by_questions (WeirSearch *search, GError **error) {
  g_auto (WeirNumber) kappa = weir_number_copy (&search->kappa);
  g_auto (WeirNumber) top = {0};
  g_auto (WeirNumber) last_sigma = weir_number_copy (&search->sigma);
  WeirProgressFunc report = g_steal_pointer (&search->report);
  search->progress.levelled = 0;
  for (;;) {
    g_autoptr (WeirWitness) tight = NULL;
    if (!weir_least_sigma (search, WEIR_STEP_NEWTON, &kappa, FALSE, &tight, error)) return FALSE;
    /* The last flow is still one, unless its shares were wrongly taken for a base. */
    if (search->obstacle != NULL || (tight != NULL && weir_number_is_zero (&tight->leaving)) ||
        weir_number_compare (&search->sigma, &last_sigma) > 0)
      return weir_fail_not_submodular (error);
    if (tight == NULL || weir_number_sign (&search->sigma) == 0) return TRUE;
    weir_number_set (&last_sigma, &search->sigma);
    weir_number_add (&top, &kappa, &search->sigma);
    weir_oracle_begin_change (search->oracle);
    fix_crossing_arcs (search, tight, &kappa, &top);
    weir_oracle_end_change (search->oracle);
    if (report != NULL) report (&search->progress, search->report_data);
    /* The lines so far took the arcs that are now fixed for free ones. */
    weir_hull_free (search->hull);
    search->hull = weir_hull_new ();
    if (!weir_auto_prepare (search, NULL, &kappa, error)) return FALSE;
  }
}

gboolean weir_level (WeirSearch *search, GError **error) {
  const WeirNetwork *network = search->network;
  if (weir_number_sign (&search->sigma) == 0) return TRUE;
  for (guint i = 0; i < network->n_arcs; i++)
    search->progress.to_level +=
        weir_kind_has_load (weir_network_kind (network, weir_network_link (network, i)->kind));
  gboolean done = FALSE;
  if (!weir_level_by_cuts (search, &done, error)) return FALSE;
  return done || weir_level_by_questions (search, error);
}
