/* From the edges' net flows to the exact flow of each link. Part of weir-engine-body.h. */
#pragma once

#include "core/flow/weir-engine-state.h"

/* Unscaling is dear, and most links carry one of three amounts. Each is unscaled once a kind. */
typedef struct {
  Amount start; /* The flow nearest 0. */
  WeirNumber unscaled[3];
} KindFlows;

static inline void clamp (const WeirEngine *self, guint kind, Amount *flow) {
  if (amount_is_less (flow, &self->low[kind])) amount_set (flow, &self->low[kind]);
  if (amount_is_less (&self->high[kind], flow)) amount_set (flow, &self->high[kind]);
}

static inline void take (const WeirEngine *self, guint dart, const Amount *flow, Amount *rests) {
  amount_sub (&rests[dart], flow);
  amount_add (&rests[self->context->graph->darts[dart].mate], flow);
}

/* Returns: for each dart, the net flow that is left when all links carry their start. */
static Amount *find_rests (const WeirEngine *self, const KindFlows *kinds) {
  const WeirNetwork *network = self->context->network;
  const WeirResidualGraph *graph = self->context->graph;
  Amount *rests = g_new0 (Amount, graph->n_darts + 1);
  for (guint i = 0; i < graph->n_darts; i++)
    get_net_flow (self, i, &rests[i]);
  for (guint i = 0; i < network->links->len; i++)
    if (graph->link_darts[i] != WEIR_NO_DART)
      take (self, graph->link_darts[i], &kinds[weir_network_link (network, i)->kind].start, rests);
  return rests;
}

/* Moves a link's @flow by what its @dart still lacks, as far as the range of its @kind allows. */
static inline void take_rest (const WeirEngine *self, guint dart, guint kind, Amount *rests,
                              Amount *flow) {
  Amount step = {0};
  amount_sub (&step, flow);
  amount_add (flow, &rests[dart]);
  clamp (self, kind, flow);
  amount_add (&step, flow);
  take (self, dart, &step, rests);
  amount_clear (&step);
}

/* Returns: (nullable): where a @flow of this @kind is kept unscaled, if it is one of the three. */
static inline WeirNumber *find_unscaled (const WeirEngine *self, KindFlows *kinds, guint kind,
                                         const Amount *flow) {
  if (!amount_is_less (&self->low[kind], flow)) return &kinds[kind].unscaled[0];
  if (!amount_is_less (flow, &self->high[kind])) return &kinds[kind].unscaled[1];
  return amount_is_positive (flow) || amount_is_negative (flow) ? NULL : &kinds[kind].unscaled[2];
}

static inline WeirNumber *find_place (const WeirLinkFlows *flows, const WeirNetwork *network,
                                      guint link) {
  if (link >= network->n_arcs) return &flows->gadgets[link - network->n_arcs];
  return &flows->arcs[flows->by_key ? network->arc_keys[link] : link];
}

/* Every link starts as near 0 as it can, and the links of an edge then take the rest in turn. So
 * opposite arcs both carry flow only where their ranges force that. */
static void get_flows (WeirEngine *self, const WeirScaledWindow *window, WeirLinkFlows flows) {
  const WeirEngineContext *context = self->context;
  g_autofree KindFlows *kinds = g_new0 (KindFlows, self->n_kinds + 1);
  for (guint kind = 0; kind < self->n_kinds; kind++)
    clamp (self, kind, &kinds[kind].start);
  Amount *rests = find_rests (self, kinds);
  Amount flow = {0};
  for (guint i = 0; i < context->network->links->len; i++) {
    if (i % STEPS_BETWEEN_POLLS == 0 && g_cancellable_is_cancelled (context->cancellable)) break;
    const guint dart = context->graph->link_darts[i];
    const guint kind = weir_network_link (context->network, i)->kind;
    amount_set (&flow, &kinds[kind].start);
    if (dart != WEIR_NO_DART) take_rest (self, dart, kind, rests, &flow);
    WeirNumber *value = find_place (&flows, context->network, i);
    WeirNumber *kept = find_unscaled (self, kinds, kind, &flow);
    if (kept == NULL || weir_number_is_none (kept))
      amount_divide (&flow, &window->scale, kept != NULL ? kept : value);
    if (kept != NULL) weir_number_set (value, kept);
  }
  amount_clear (&flow);
  amounts_free (rests, context->graph->n_darts);
  for (guint kind = 0; kind < self->n_kinds; kind++) {
    amount_clear (&kinds[kind].start);
    for (guint i = 0; i < G_N_ELEMENTS (kinds[kind].unscaled); i++)
      weir_number_clear (&kinds[kind].unscaled[i]);
  }
}
