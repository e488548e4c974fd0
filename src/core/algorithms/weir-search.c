/* The bookkeeping that all algorithms share. */
#include "core/algorithms/weir-search.h"
#include "core/algorithms/weir-algorithms.h"
#include "core/algorithms/weir-contraction.h"
#include "core/algorithms/weir-requirements.h"
#include "core/network/weir-lines.h"

WeirSearch *weir_search_new_on (WeirNetwork *network, GCancellable *cancellable) {
  WeirSearch *self = g_new0 (WeirSearch, 1);
  self->network = network;
  self->oracle = weir_oracle_new (network, cancellable);
  self->cancellable = cancellable;
  self->hull = weir_hull_new ();
  self->tuned = TRUE;
  if (network->obstacle != NULL) self->obstacle = weir_witness_ref (network->obstacle);
  return self;
}

WeirSearch *weir_search_new (const WeirProblem *problem, const WeirQuestion *question,
                             GCancellable *cancellable, GError **error) {
  WeirNetwork *network = weir_network_new (problem, question->integral, cancellable, error);
  if (network == NULL) return NULL;
  WeirSearch *self = weir_search_new_on (network, cancellable);
  self->tuned = question->algorithm == WEIR_ALGORITHM_AUTO;
  self->whole_with_weights = weir_question_is_whole_with_weights (question, problem);
  self->stats.algorithm = question->algorithm;
  weir_oracle_set_smallest (self->oracle, !self->tuned);
  return self;
}

void weir_search_free (WeirSearch *self) {
  weir_scouts_finish (self, FALSE, NULL);
  g_clear_pointer (&self->inherited, g_ptr_array_unref);
  weir_oracle_free (self->oracle);
  weir_network_free (self->network);
  weir_hull_free (self->hull);
  g_clear_pointer (&self->obstacle, weir_witness_unref);
  weir_number_clear (&self->kappa);
  weir_number_clear (&self->sigma);
  g_clear_pointer (&self->steps, g_array_unref);
  weir_pair_clear (&self->start);
  weir_number_clear (&self->progress.at_least);
  weir_number_clear (&self->progress.at_most);
  g_free (self);
}

void weir_search_learn (WeirSearch *self, const WeirWitness *line) {
  if (!weir_witness_is_obstacle (line))
    weir_hull_add (self->hull, line);
  else if (self->obstacle == NULL)
    self->obstacle = weir_witness_ref (line);
}

void weir_search_report (const WeirSearch *self) {
  if (self->report != NULL) self->report (&self->progress, self->report_data);
}

/* Whether a flow in the last window, asked as @kind, is one that answers the question. */
static gboolean counts (const WeirSearch *self, WeirStepKind kind) {
  if (self->whole_with_weights) return weir_step_kind_has_ranges (kind);
  return !self->network->integral ||
         (weir_number_is_whole (&self->kappa) && weir_number_is_whole (&self->sigma));
}

static void note_progress (WeirSearch *self, gboolean holds_flow) {
  WeirProgress *progress = &self->progress;
  g_auto (WeirNumber) kappa = {0}, lowest = {0};
  progress->minimizations = self->stats.minimizations;
  weir_hull_get_lowest (self->hull, &kappa, &lowest);
  if (progress->links == 0) weir_number_set (&progress->at_least, &lowest);
  if (holds_flow && !weir_number_is_none (&self->sigma) &&
      (weir_number_is_none (&progress->at_most) ||
       weir_number_compare (&self->sigma, &progress->at_most) < 0))
    weir_number_set (&progress->at_most, &self->sigma);
  weir_search_report (self);
}

gboolean weir_search_ask (WeirSearch *self, WeirStepKind kind, const WeirNumber *kappa,
                          const WeirNumber *sigma, WeirWitness **found, GError **error) {
  weir_number_set (&self->kappa, kappa);
  weir_number_set (&self->sigma, sigma);
  const gboolean whole = weir_step_kind_has_ranges (kind);
  if (self->tuned && !whole) weir_auto_hint (self);
  if (!(whole ? weir_oracle_ask_whole : weir_oracle_ask) (self->oracle, kappa, sigma, found, error))
    return FALSE;
  if (!weir_scouts_finish (self, *found != NULL, error) ||
      (whole && !weir_require_whole_values (self->network, error))) {
    g_clear_pointer (found, weir_witness_unref);
    return FALSE;
  }
  self->stats.minimizations++;
  if (*found != NULL) weir_search_learn (self, *found);
  if (self->steps != NULL) {
    WeirStep step = {.kind = kind,
                     .iteration = self->stats.iterations,
                     .kappa = weir_number_copy (kappa),
                     .sigma = weir_number_copy (sigma),
                     .found = *found != NULL ? weir_witness_ref (*found) : NULL};
    g_array_append_val (self->steps, step);
  }
  if (self->report != NULL) note_progress (self, *found == NULL && counts (self, kind));
  return TRUE;
}

WeirStep *weir_search_get_last_step (WeirSearch *self) {
  return self->steps != NULL ? &g_array_index (self->steps, WeirStep, self->steps->len - 1) : NULL;
}

void weir_search_note_pair (WeirSearch *self, const WeirWitness *x, const WeirWitness *y) {
  if (self->steps != NULL) weir_pair_set (&weir_search_get_last_step (self)->pair, x, y);
}

/* Returns: for each node, whether an arc without a load or a bound keeps it from having a line. */
static guint8 *find_open_nodes (const WeirNetwork *network) {
  guint8 *open = g_new0 (guint8, network->n_nodes + 1);
  for (guint i = 0; i < network->n_arcs; i++) {
    const WeirLink *link = weir_network_link (network, i);
    const WeirKind *kind = weir_network_kind (network, link->kind);
    if (weir_kind_has_load (kind) || link->tail == link->head) continue;
    open[link->head] |= weir_number_is_none (&kind->lower);
    open[link->tail] |= weir_number_is_none (&kind->upper);
  }
  return open;
}

gboolean weir_search_choose_nodes (WeirSearch *self, WeirWitness **x, WeirWitness **y,
                                   GError **error) {
  const WeirNetwork *network = self->network;
  WeirNumber *nets = weir_lines_measure_nodes (network);
  g_autofree guint8 *open = find_open_nodes (network);
  g_autofree guint8 *inside = g_new0 (guint8, network->n_nodes + 1);
  gboolean done = TRUE;
  *x = *y = NULL;
  for (guint v = 0; v < network->n_nodes && done; v++) {
    int sign = weir_number_sign (&nets[v]);
    WeirWitness **chosen = sign > 0 ? x : y;
    if (sign == 0 || open[v] || *chosen != NULL) continue;
    inside[v] = TRUE;
    done = weir_lines_measure_set (network, inside, (WeirHolding){0}, chosen, error);
    inside[v] = FALSE;
    if (*chosen != NULL) weir_search_learn (self, *chosen);
  }
  weir_numbers_free (nets, network->n_nodes);
  weir_pair_set (&self->start, *x, *y);
  return done;
}
