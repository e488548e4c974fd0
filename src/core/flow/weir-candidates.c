/* Guessing the lines of many sets at once. */
#include "core/flow/weir-candidates.h"
#include "core/flow/weir-oracle-private.h"
#include "core/network/weir-groups.h"
#include "core/network/weir-lines.h"
#include "core/weir-partition.h"

#include <math.h>

typedef struct {
  double net, leaving, b;
} Guess;

/* What one link adds to the line of a set that it enters, or leaves. */
typedef struct {
  Guess entering, leaving;
} Effect;

typedef struct {
  Guess itself, complement;
} Candidate;

struct WeirCandidates {
  const WeirNetwork *network;
  guint8 *held;   /* For each kind. */
  guint *numbers; /* For each vertex, the candidate that holds it. */
  Candidate *candidates;
  guint n_candidates;
};

static inline void add (Guess *sum, const Guess *more) {
  sum->net += more->net;
  sum->leaving += more->leaving;
  sum->b += more->b;
}

static Effect effect_of (const WeirKind *kind, guint8 held) {
  double size = weir_number_to_double (&kind->size);
  Effect effect = {{.net = size}, {.net = -size, .leaving = size}};
  if (!weir_kind_has_load (kind)) held = WEIR_HELD_LOW | WEIR_HELD_HIGH;
  if (held & WEIR_HELD_LOW)
    effect.entering = (Guess){
        .b = weir_number_is_none (&kind->lower) ? INFINITY : -weir_number_to_double (&kind->lower)};
  if (held & WEIR_HELD_HIGH)
    effect.leaving = (Guess){
        .b = weir_number_is_none (&kind->upper) ? INFINITY : weir_number_to_double (&kind->upper)};
  return effect;
}

static void guess_lines (WeirCandidates *self, const WeirOracle *oracle) {
  const WeirNetwork *network = self->network;
  g_autofree Effect *effects = g_new0 (Effect, network->kinds->len + 1);
  for (guint i = 0; i < network->kinds->len; i++)
    effects[i] = effect_of (weir_network_kind (network, i), self->held[i]);
  self->n_candidates = weir_partition_number (self->numbers, network->demands->len);
  self->candidates = g_new0 (Candidate, self->n_candidates + 1);
  g_auto (WeirNumber) share = {0};
  for (guint v = 0; v < network->demands->len; v++) {
    double *b = &self->candidates[self->numbers[v]].itself.b;
    *b += weir_number_to_double (weir_number_at (network->demands, v));
    if (oracle->window == NULL || !weir_exchange_arcs_at (oracle->context.exchange_arcs, v))
      continue;
    weir_exchange_arcs_get_share (oracle->context.exchange_arcs, v, &share);
    *b += weir_number_guess_ratio (&share, &oracle->window->scale);
  }
  double total = weir_number_to_double (&network->total);
  for (guint i = 0; i < self->n_candidates; i++)
    self->candidates[i].complement.b = total - self->candidates[i].itself.b;
  for (guint i = 0; i < network->links->len; i++) {
    const WeirLink *link = weir_network_link (network, i);
    Candidate *from = &self->candidates[self->numbers[link->tail]];
    Candidate *to = &self->candidates[self->numbers[link->head]];
    if (from == to) continue;
    const Effect *effect = &effects[link->kind];
    add (&from->itself, &effect->leaving);
    add (&from->complement, &effect->entering);
    add (&to->itself, &effect->entering);
    add (&to->complement, &effect->leaving);
  }
}

/* Returns: each vertex on its own. */
static WeirCandidates *candidates_new (const WeirNetwork *network) {
  WeirCandidates *self = g_new0 (WeirCandidates, 1);
  self->network = network;
  self->held = g_new0 (guint8, network->kinds->len + 1);
  self->numbers = g_new0 (guint, network->demands->len + 1);
  weir_partition_reset (self->numbers, network->demands->len);
  return self;
}

WeirCandidates *weir_candidates_new_nodes (const WeirOracle *oracle, const WeirNumber *kappa) {
  const WeirNetwork *network = oracle->context.network;
  WeirCandidates *self = candidates_new (network);
  double load = weir_number_to_double (kappa);
  for (guint i = 0; i < network->kinds->len; i++) {
    const WeirKind *kind = weir_network_kind (network, i);
    if (!weir_number_is_none (&kind->lower) &&
        weir_number_to_double (&kind->lower) > load * weir_number_to_double (&kind->size))
      self->held[i] = WEIR_HELD_LOW;
  }
  guess_lines (self, oracle);
  return self;
}

WeirCandidates *weir_candidates_new_cut (const WeirOracle *oracle) {
  const WeirNetwork *network = oracle->context.network;
  const guint8 *sides = weir_oracle_get_sides (oracle);
  WeirCandidates *self = candidates_new (network);
  weir_groups_join_elements (network, sides, self->numbers);
  memcpy (self->held, oracle->window->held, network->kinds->len);
  for (guint i = 0; i < network->links->len; i++) {
    const WeirLink *link = weir_network_link (network, i);
    if (sides[link->tail] == sides[link->head])
      weir_partition_join (self->numbers, link->tail, link->head);
  }
  guess_lines (self, oracle);
  return self;
}

void weir_candidates_free (WeirCandidates *self) {
  g_free (self->held);
  g_free (self->numbers);
  g_free (self->candidates);
  g_free (self);
}

/* By how much the window must widen for the line. A wall counts as a very steep line. */
static inline double promise (const Guess *line, double kappa, double sigma) {
  double breach = kappa * line->net - sigma * line->leaving - line->b;
  if (!(breach > 1e-9 * fabs (line->b))) return 0;
  return breach / (line->leaving + 1e-6 * fabs (line->net) + 1e-200);
}

gboolean weir_candidates_take_best (WeirCandidates *self, const WeirNumber *kappa,
                                    const WeirNumber *sigma, WeirWitness **witness,
                                    GError **error) {
  double bottom = weir_number_to_double (kappa);
  double width = weir_number_to_double (sigma);
  Guess *best = NULL;
  guint best_number = 0;
  double most = 0;
  for (guint i = 0; i < 2 * self->n_candidates; i++) {
    Guess *line =
        i % 2 == 0 ? &self->candidates[i / 2].itself : &self->candidates[i / 2].complement;
    double gain = promise (line, bottom, width);
    if (!(gain > most)) continue;
    most = gain;
    best = line;
    best_number = i / 2;
  }
  *witness = NULL;
  if (best == NULL) return TRUE;
  *best = (Guess){0};
  gboolean itself = best == &self->candidates[best_number].itself;
  g_autofree guint8 *inside = g_new0 (guint8, self->network->n_nodes + 1);
  for (guint v = 0; v < self->network->n_nodes; v++)
    inside[v] = (self->numbers[v] == best_number) == itself;
  if (!weir_lines_measure_set (self->network, inside, (WeirHolding){.by_kind = self->held}, witness,
                               error))
    return FALSE;
  if (*witness != NULL && !weir_witness_is_broken (*witness, kappa, sigma))
    g_clear_pointer (witness, weir_witness_unref);
  return TRUE;
}
