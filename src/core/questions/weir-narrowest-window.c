/* The least spread and the least peak: from the question to its algorithm, and from the finished
 * search to a solution. */
#include "core/algorithms/weir-algorithms.h"
#include "core/algorithms/weir-contraction.h"
#include "core/algorithms/weir-requirements.h"
#include "core/level/weir-level.h"
#include "core/questions/weir-solve-private.h"

typedef gboolean (*Algorithm) (WeirSearch *search, GError **error);

static const Algorithm algorithms[WEIR_N_ALGORITHMS] = {
    [WEIR_ALGORITHM_AUTO] = weir_envelope,
    [WEIR_ALGORITHM_NEWTON] = weir_newton,
    [WEIR_ALGORITHM_PAIRS] = weir_pairs,
    [WEIR_ALGORITHM_ENVELOPE] = weir_envelope,
    [WEIR_ALGORITHM_HANDLER_ZANG] = weir_handler_zang,
};

static gboolean search_pinned (WeirSearch *search, WeirSolution *solution, GError **error) {
  const WeirQuestion *question = &solution->question;
  g_autoptr (WeirWitness) tangent = NULL;
  if (!weir_least_sigma (search, WEIR_STEP_NEWTON, &question->kappa,
                         question->integral && !search->whole_with_weights, &tangent, error))
    return FALSE;
  gboolean holds_flow = tangent == NULL || weir_number_sign (&tangent->leaving) > 0;
  if (holds_flow && search->whole_with_weights &&
      !weir_least_whole_width (search, &question->kappa, 1, WEIR_INT (0), &tangent, &holds_flow,
                               error))
    return FALSE;
  if (!holds_flow) {
    weir_solution_set_obstacle (solution, tangent);
    return TRUE;
  }
  weir_number_set (&solution->kappa, &question->kappa);
  weir_number_set (&solution->spread, &search->sigma);
  weir_solution_set_dual (solution, tangent, NULL);
  return TRUE;
}

static gboolean search_unpinned (WeirSearch *search, WeirSolution *solution, GError **error) {
  const WeirQuestion *question = &solution->question;
  if (!algorithms[question->algorithm](search, error)) return FALSE;
  if (search->obstacle != NULL) {
    weir_solution_set_obstacle (solution, search->obstacle);
    return TRUE;
  }
  const WeirWitness *edge = weir_hull_get_edge (search->hull, &search->kappa);
  if (edge != NULL) solution->edge = weir_witness_ref (edge);
  if (search->whole_with_weights) return weir_least_whole_spread (search, solution, error);
  if (question->integral && !weir_round_window (search, error)) return FALSE;

  WeirWitness *x = NULL, *y = NULL;
  if (question->integral)
    weir_get_whole_proof (search, &x, &y);
  else if (weir_number_sign (&search->sigma) > 0)
    weir_hull_get_bottom (search->hull, &x, &y);
  weir_number_set (&solution->spread, &search->sigma);
  weir_solution_set_dual (solution, x, y);
  return TRUE;
}

void weir_close_record (WeirSearch *search, WeirSolution *solution) {
  solution->stats = search->stats;
  solution->steps = g_steal_pointer (&search->steps);
  if (solution->steps != NULL) weir_pair_set (&solution->start, search->start.x, search->start.y);
  search->tuned = TRUE;
  weir_oracle_set_smallest (search->oracle, FALSE);
}

static gboolean level (WeirSearch *search, const WeirQuestion *question, GError **error) {
  if (question->integral) return weir_level_whole (search, error);
  gboolean is_settled =
      question->algorithm == WEIR_ALGORITHM_AUTO || !weir_number_is_none (&question->kappa);
  return (is_settled || weir_envelope (search, error)) && weir_level (search, error);
}

static gboolean has_loads (const WeirProblem *problem) {
  WEIR_FOREACH_ARC (arc, problem)
    if (weir_arc_has_load (arc)) return TRUE;
  return FALSE;
}

static gboolean is_whole_enough (const WeirSearch *search, const WeirQuestion *question,
                                 GError **error) {
  return !question->integral || weir_require_whole_values (search->network, error);
}

static gboolean finish_flow (WeirSearch *search, WeirSolution *solution, GError **error) {
  const WeirQuestion *question = &solution->question;
  if (search->whole_with_weights && !weir_solution_is_pinned (solution) &&
      !weir_settle_whole_window (search, error))
    return FALSE;
  if (!is_whole_enough (search, question, error)) return FALSE;
  if (question->level &&
      !(level (search, question, error) && is_whole_enough (search, question, error)))
    return FALSE;
  /* No narrower window holds a flow, so the loads reach both ends of this one. */
  if (!weir_solution_is_pinned (solution))
    weir_number_set (&solution->kappa,
                     has_loads (solution->problem) ? &search->kappa : WEIR_INT (0));
  return weir_oracle_get_flow (search->oracle, solution, error);
}

WeirSearch *weir_start_search (const WeirSolution *solution, const WeirSolveOptions *options,
                               GCancellable *cancellable, GError **error) {
  const WeirQuestion *question = &solution->question;
  if (question->integral && !weir_require_whole (solution->problem, &question->kappa, error))
    return NULL;
  g_autoptr (WeirSearch) search = weir_search_new (solution->problem, question, cancellable, error);
  if (search == NULL) return NULL;
  if (question->algorithm == WEIR_ALGORITHM_NEWTON &&
      !weir_require_eulerian (search->network, error))
    return NULL;
  search->steps = options->trace ? weir_step_array_new () : NULL;
  search->report = options->progress;
  search->report_data = options->progress_data;
  return g_steal_pointer (&search);
}

gboolean weir_find_narrowest_window (WeirSearch *search, WeirSolution *solution,
                                     const WeirSolveOptions *options, GError **error) {
  const WeirQuestion *question = &solution->question;
  if (search->tuned && options->previous == NULL) weir_scouts_start (search, &question->kappa);
  if (search->tuned && !(weir_auto_prepare (search, options->previous, &question->kappa, error) &&
                         weir_scouts_go_on (search, error)))
    return FALSE;
  gboolean searched = weir_solution_is_pinned (solution)
                          ? search_pinned (search, solution, error)
                          : search_unpinned (search, solution, error);
  if (!searched) return FALSE;
  weir_close_record (search, solution);
  return solution->status == WEIR_STATUS_INFEASIBLE || finish_flow (search, solution, error);
}
