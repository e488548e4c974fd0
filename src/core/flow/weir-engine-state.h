/* The engine's arrays, and the way of a flow into and out of them. Part of weir-engine-body.h. */
#pragma once

#include "core/flow/weir-engine.h"

enum { STEPS_BETWEEN_POLLS = 64 };

typedef struct {
  guint head, mate;
  Amount room;
} Dart;

/* A vertex's place in the pseudoflow's forest. */
typedef struct {
  guint up; /* The dart to the parent. */
  guint child, next, previous;
} Twig;

struct WeirEngine {
  WeirEngineContext *context;
  guint n_vertices, n_darts;
  const guint *first;
  Dart *darts;
  Amount *limits; /* For each dart, its room where the net flow is 0. */
  Amount *excess;
  Twig *twigs;
  guint *labels;  /* At most the distance to a vertex with room. n_vertices: there is no way. */
  guint *current; /* A vertex's darts before this one do not lead a step down. */
  guint *queue;   /* A ring of the vertices with excess. */
  guint queue_start, queue_length;
  gsize work; /* Since the labels were exact. */
  /* (nullable): a copy of the engine that has a queue of its own works on the vertices whose
   * `parts` are its `part`. No dart leads from those to others. */
  const guint8 *parts;
  guint8 part;
  guint n_kinds;
  Amount *low, *high; /* For each kind. */
};

static inline gboolean is_own (const WeirEngine *self, guint vertex) {
  return self->parts == NULL || self->parts[vertex] == self->part;
}

static void amounts_free (Amount *amounts, gsize count) {
  for (gsize i = 0; i < count; i++)
    amount_clear (&amounts[i]);
  g_free (amounts);
}

static WeirEngine *create (WeirEngineContext *context) {
  const WeirResidualGraph *graph = context->graph;
  WeirEngine *self = g_new0 (WeirEngine, 1);
  self->context = context;
  self->n_vertices = graph->n_vertices;
  self->n_darts = graph->n_darts;
  self->first = graph->first;
  self->darts = g_new (Dart, graph->n_darts + 1);
  for (guint i = 0; i < graph->n_darts; i++)
    self->darts[i] = (Dart){.head = graph->darts[i].head, .mate = graph->darts[i].mate};
  self->limits = g_new0 (Amount, graph->n_darts + 1);
  self->excess = g_new0 (Amount, self->n_vertices + 1);
  self->twigs = g_new0 (Twig, self->n_vertices + 1);
  self->labels = g_new0 (guint, self->n_vertices + 1);
  self->current = g_new0 (guint, self->n_vertices + 1);
  self->queue = g_new0 (guint, self->n_vertices + 1);
  return self;
}

static void destroy (WeirEngine *self) {
  for (guint i = 0; i < self->n_darts; i++)
    amount_clear (&self->darts[i].room);
  g_free (self->darts);
  amounts_free (self->limits, self->n_darts);
  amounts_free (self->excess, self->n_vertices);
  amounts_free (self->low, self->n_kinds);
  amounts_free (self->high, self->n_kinds);
  g_free (self->twigs);
  g_free (self->labels);
  g_free (self->current);
  g_free (self->queue);
  g_free (self);
}

static void load_ranges (WeirEngine *self, const WeirScaledWindow *window) {
  amounts_free (self->low, self->n_kinds);
  amounts_free (self->high, self->n_kinds);
  self->n_kinds = window->n_kinds;
  self->low = g_new0 (Amount, window->n_kinds + 1);
  self->high = g_new0 (Amount, window->n_kinds + 1);
  for (guint i = 0; i < window->n_kinds; i++) {
    amount_import (&self->low[i], &window->low[i]);
    amount_import (&self->high[i], &window->high[i]);
  }
}

static void load_demands (WeirEngine *self, const WeirScaledWindow *window) {
  const WeirEngineContext *context = self->context;
  g_auto (WeirNumber) demand = {0};
  g_auto (WeirNumber) share = {0};
  for (guint v = 0; v < self->n_vertices; v++) {
    weir_scaled_window_scale_demand (window, weir_number_at (context->network->demands, v),
                                     &demand);
    if (weir_exchange_arcs_at (context->exchange_arcs, v)) {
      weir_exchange_arcs_get_share (context->exchange_arcs, v, &share);
      weir_number_add (&demand, &demand, &share);
    }
    amount_import (&self->excess[v], &demand);
    amount_negate (&self->excess[v]);
  }
}

static void load_limits (WeirEngine *self) {
  const WeirNetwork *network = self->context->network;
  const WeirResidualGraph *graph = self->context->graph;
  for (guint i = 0; i < graph->n_darts; i++)
    amount_clear (&self->limits[i]);
  for (guint i = 0; i < network->links->len; i++) {
    const guint dart = graph->link_darts[i], kind = weir_network_link (network, i)->kind;
    if (dart == WEIR_NO_DART) continue;
    amount_add (&self->limits[dart], &self->high[kind]);
    amount_sub (&self->limits[graph->darts[dart].mate], &self->low[kind]);
  }
  for (guint i = 0; i < graph->n_darts; i++)
    amount_set (&self->darts[i].room, &self->limits[i]);
}

static inline void get_net_flow (const WeirEngine *self, guint dart, Amount *flow) {
  amount_set (flow, &self->limits[dart]);
  amount_sub (flow, &self->darts[dart].room);
}

/* Sends @amount from @vertex along its @dart. */
static inline void send (WeirEngine *self, guint vertex, Dart *dart, const Amount *amount) {
  amount_sub (&dart->room, amount);
  amount_add (&self->darts[dart->mate].room, amount);
  amount_sub (&self->excess[vertex], amount);
  amount_add (&self->excess[dart->head], amount);
}

/* Sends minus @back along @dart, as far as the edge's range allows. This changes @back. */
static inline void send_within_range (WeirEngine *self, guint vertex, Dart *dart, Amount *back) {
  const Amount *room_back = &self->darts[dart->mate].room;
  if (amount_is_less (room_back, back)) amount_set (back, room_back);
  amount_negate (back);
  if (amount_is_less (&dart->room, back)) amount_set (back, &dart->room);
  send (self, vertex, dart, back);
}

/* Sends the excess of @vertex along its @dart, or draws what it lacks, as far as that goes. */
static inline void settle (WeirEngine *self, guint vertex, Dart *dart) {
  Amount lack = {0};
  amount_sub (&lack, &self->excess[vertex]);
  send_within_range (self, vertex, dart, &lack);
  amount_clear (&lack);
}

/* A tree that hangs from the rest has only one way to settle its vertices: from the leaves in. */
static void settle_trees (WeirEngine *self) {
  const WeirResidualGraph *graph = self->context->graph;
  for (guint i = 0; i < graph->n_stems; i++) {
    Dart *stem = &self->darts[graph->stems[i]];
    settle (self, self->darts[stem->mate].head, stem);
  }
}

/* Each vertex in turn settles with those after it. People tend to list nodes in the direction of
 * the flow, and then this one pass does much of the work. */
static void settle_in_order (WeirEngine *self) {
  for (guint v = 0; v < self->n_vertices; v++)
    for (guint i = self->first[v]; i < self->first[v + 1] && is_own (self, v); i++)
      if (self->darts[i].head > v) settle (self, v, &self->darts[i]);
}

/* Turns every arc round, and room at vertices into excess. */
static void mirror (WeirEngine *self) {
  for (guint i = 0; i < self->n_darts; i++) {
    Dart *dart = &self->darts[i];
    if (dart->mate < i) continue;
    Amount room = dart->room;
    dart->room = self->darts[dart->mate].room;
    self->darts[dart->mate].room = room;
  }
  for (guint v = 0; v < self->n_vertices; v++)
    amount_negate (&self->excess[v]);
  self->context->exchange_arcs->mirrored = !self->context->exchange_arcs->mirrored;
}

static void load (WeirEngine *self, const WeirScaledWindow *window) {
  load_ranges (self, window);
  load_demands (self, window);
  load_limits (self);
  Scale scale = scale_of (&window->scale);
  Amount flow = {0};
  for (guint v = 0; v < self->n_vertices; v++) {
    for (guint i = self->first[v]; i < self->first[v + 1]; i++) {
      Dart *dart = &self->darts[i];
      if (dart->mate < i) continue;
      amount_guess (&flow, -self->context->guesses[i], scale);
      send_within_range (self, v, dart, &flow);
    }
  }
  amount_clear (&flow);
  settle_trees (self);
}

static void save (WeirEngine *self, const WeirScaledWindow *window, gboolean keep_ends) {
  double *guesses = self->context->guesses;
  guint n_darts = self->n_darts;
  Scale scale = scale_of (&window->scale);
  Amount flow = {0};
  for (guint i = 0; i < n_darts; i++) {
    get_net_flow (self, i, &flow);
    guesses[i] = amount_unscale (&flow, scale);
  }
  amount_clear (&flow);
  for (guint i = 0; i < n_darts && keep_ends; i++) {
    if (amount_is_positive (&self->darts[i].room)) continue;
    guesses[i] = G_MAXFLOAT;
    guesses[self->darts[i].mate] = -G_MAXFLOAT;
  }
}
