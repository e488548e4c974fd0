/* The feasible-flow engine. A vertex's excess is its net inflow less its demand and its shares.
 * The engine moves excess to the vertices that have less than none, for as long as it can. It comes
 * in three widths, all made from weir-engine-body.h. */
#pragma once

#include "core/network/weir-exchange-arcs.h"
#include "core/network/weir-residual-graph.h"
#include "core/network/weir-scaled-window.h"

/* What may speed up one run. Neither needs to be right. */
typedef struct {
  /* (nullable): for each vertex, a bit for each of up to two sets that hold it and are tight. */
  guint8 *parts;
  /* Whether it is a first look, which has no flow to start from, and may end once a large set is
   * known to be stuck. */
  gboolean is_first;
} WeirEngineHint;

/* What the engines of one network share. */
typedef struct {
  WeirNetwork *network;
  WeirResidualGraph *graph;
  WeirExchangeArcs *exchange_arcs;
  GCancellable *cancellable;
  /* For each dart that comes before its mate: the net flow to start from. It need not fit the
   * window. */
  double *guesses;
  /* After a run: for each vertex, whether no way leads from it to a vertex with room. Unless the
   * run stopped early, this is the largest set of greatest excess. */
  guint8 *stranded;
  WeirEngineHint hint; /* Only where there are no exchanges. */
} WeirEngineContext;

/* Where the flows of the arcs go, and those of the other links. */
typedef struct {
  WeirNumber *arcs, *gadgets;
  gboolean by_key; /* Of the arcs. */
} WeirLinkFlows;

typedef struct WeirEngine WeirEngine;

typedef struct {
  gsize bits;
  WeirEngine *(*create) (WeirEngineContext *context);
  void (*destroy) (WeirEngine *self);
  /* Starts from the shared guesses, cut to @window, and from the exchanges' bases. */
  void (*load) (WeirEngine *self, const WeirScaledWindow *window);
  /* Sets @stuck to whether excess is left. Stops early if an exchange is spoiled. */
  gboolean (*run) (WeirEngine *self, gboolean *stuck, GError **error);
  /* After a run without excess: fills the room that is left at every vertex but the @sources, from
   * those. If that is @stuck, `stranded` holds the vertices that cannot be reached. */
  gboolean (*fill) (WeirEngine *self, const guint8 *sources, gboolean *stuck, GError **error);
  /* Marks the vertices that the excess can reach. With @probe, that is the smallest set of greatest
   * excess; without, it may be a larger one. */
  gboolean (*mark_reach) (WeirEngine *self, gboolean probe, guint8 *reached, GError **error);
  /* Writes the flow to the shared guesses. With @keep_ends, an edge at an end of its range will
   * start at that end. */
  void (*save) (WeirEngine *self, const WeirScaledWindow *window, gboolean keep_ends);
  /* Sets the flow of each link, unscaled. */
  void (*get_flows) (WeirEngine *self, const WeirScaledWindow *window, WeirLinkFlows flows);
} WeirEngineClass;

extern const WeirEngineClass weir_engine_64_class, weir_engine_128_class, weir_engine_big_class;
