/* The engine, for one type of amounts. The pseudoflow algorithm does all that the darts can do.
 * Trades do most of what needs exchanges, and push-relabel the rest.
 *
 * The file that includes this defines `Amount`, its arithmetic, and ENGINE_CLASS. */
#pragma once

#include "core/flow/weir-engine-flows.h"
#include "core/flow/weir-engine-parts.h"
#include "core/flow/weir-engine-push-relabel.h"

/* Only push-relabel has a bound on its pushes. */
enum { MOST_TRADES = 32 };

static gboolean has_excess (const WeirEngine *self) {
  for (guint v = 0; v < self->n_vertices; v++)
    if (amount_is_positive (&self->excess[v])) return TRUE;
  return FALSE;
}

static gboolean run_with_hops (WeirEngine *self, GError **error) {
  gboolean traded = TRUE;
  for (guint round = 0; traded && round < MOST_TRADES; round++) {
    if (!run_pseudoflow (self, error)) return FALSE;
    if (!has_excess (self)) return TRUE;
    if (!gather_at_hops (self, error) || !trade (self, &traded, error)) return FALSE;
  }
  return run_push_relabel (self, error);
}

static gboolean run (WeirEngine *self, gboolean *stuck, GError **error) {
  const WeirEngineContext *context = self->context;
  gboolean with_hops = context->network->exchanges->len > 0;
  *stuck = has_excess (self);
  if (*stuck && (context->hint.parts != NULL || context->hint.is_first)) {
    (context->hint.parts != NULL ? run_parts : settle_in_order) (self);
    *stuck = has_excess (self);
  }
  if (!*stuck) return TRUE;
  if (!(with_hops ? run_with_hops : run_pseudoflow) (self, error)) return FALSE;
  *stuck = has_excess (self);
  if (*stuck && self->work > 0) relabel_all (self, with_hops);
  for (guint v = 0; v < self->n_vertices && *stuck; v++)
    context->stranded[v] = self->labels[v] == self->n_vertices;
  return !g_cancellable_set_error_if_cancelled (context->cancellable, error);
}

static gboolean fill (WeirEngine *self, const guint8 *sources, gboolean *stuck, GError **error) {
  Amount ample = {0};
  amount_import (&ample, WEIR_INT (1));
  for (guint v = 0; v < self->n_vertices; v++)
    if (!sources[v]) amount_sub (&ample, &self->excess[v]);
  /* A source's own room stays aside, so that it can be given back. */
  Amount *aside = g_new0 (Amount, self->n_vertices + 1);
  for (guint v = 0; v < self->n_vertices; v++) {
    if (!sources[v]) continue;
    amount_set (&aside[v], &self->excess[v]);
    amount_sub (&aside[v], &ample);
    amount_set (&self->excess[v], &ample);
  }
  mirror (self);
  gboolean done = run (self, stuck, error);
  mirror (self);
  for (guint v = 0; v < self->n_vertices; v++)
    amount_add (&self->excess[v], &aside[v]);
  amounts_free (aside, self->n_vertices);
  amount_clear (&ample);
  return done;
}

/* Adds what it reaches to the queue, at its @end. */
static gboolean reach_by_hops (WeirEngine *self, guint vertex, gboolean probe, guint8 *reached,
                               guint *end, GError **error) {
  const GArray *hops = weir_exchange_arcs_reach (self->context->exchange_arcs, vertex, FALSE);
  for (guint i = 0; i < hops->len; i++) {
    const WeirHop *hop = &g_array_index (hops, WeirHop, i);
    gboolean open = TRUE;
    if (reached[hop->vertex]) continue;
    if (probe && !weir_exchange_arcs_probe (self->context->exchange_arcs, hop, &open, error))
      return FALSE;
    weir_exchange_arcs_set_goal (self->context->exchange_arcs, hop->vertex, !open);
    if (!open) continue;
    reached[hop->vertex] = TRUE;
    self->queue[(*end)++] = hop->vertex;
  }
  return TRUE;
}

/* Without a branch, as label_neighbours(). Returns: the new @end of the queue. */
static inline guint reach_by_darts (const WeirEngine *self, guint vertex, guint8 *reached,
                                    guint end) {
  guint *queue = self->queue;
  const Dart *last = &self->darts[self->first[vertex + 1]];
  for (const Dart *dart = &self->darts[self->first[vertex]]; dart < last; dart++) {
    const guint head = dart->head;
    const guint8 is_new = (reached[head] == 0) & amount_is_positive (&dart->room);
    reached[head] |= is_new;
    queue[end] = head;
    end += is_new;
  }
  return end;
}

static gboolean mark_reach (WeirEngine *self, gboolean probe, guint8 *reached, GError **error) {
  guint end = 0;
  for (guint v = 0; v < self->n_vertices; v++) {
    reached[v] = amount_is_positive (&self->excess[v]);
    if (reached[v]) self->queue[end++] = v;
  }
  WEIR_FOREACH_KEY (v, self->context->exchange_arcs->vertices)
    weir_exchange_arcs_set_goal (self->context->exchange_arcs, v, !reached[v]);
  for (guint i = 0; i < end; i++) {
    const guint vertex = self->queue[i];
    end = reach_by_darts (self, vertex, reached, end);
    if (weir_exchange_arcs_at (self->context->exchange_arcs, vertex) &&
        !reach_by_hops (self, vertex, probe, reached, &end, error))
      return FALSE;
  }
  return TRUE;
}

const WeirEngineClass ENGINE_CLASS = {
    .bits = AMOUNT_BITS,
    .create = create,
    .destroy = destroy,
    .load = load,
    .run = run,
    .fill = fill,
    .mark_reach = mark_reach,
    .save = save,
    .get_flows = get_flows,
};
