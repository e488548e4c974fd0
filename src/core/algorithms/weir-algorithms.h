/* The algorithms, one to a file. See WeirSearch for how they end. */
#pragma once

#include "core/algorithms/weir-search.h"

/* Algorithm 1. It needs what weir_require_eulerian() checks. */
gboolean weir_newton (WeirSearch *search, GError **error);
/* Algorithm 2. */
gboolean weir_pairs (WeirSearch *search, GError **error);
/* Algorithm 3, with more lines if @search is tuned. It ends at the optimal kappa nearest 0, so it
 * also moves there the answer of any other algorithm. */
gboolean weir_envelope (WeirSearch *search, GError **error);
/* Algorithm 6, with its initial interval. */
gboolean weir_handler_zang (WeirSearch *search, GError **error);

/* Algorithm 4: ends at the window (@kappa, s(@kappa)), rounded up if @whole, with @tangent the line
 * that binds there, or NULL where s is 0. Where s is undefined, @tangent has leaving = 0. */
gboolean weir_least_sigma (WeirSearch *search, WeirStepKind kind, const WeirNumber *kappa,
                           gboolean whole, WeirWitness **tangent, GError **error);
/* From the broken @wall, finds the last wall, at kappa_max, or else an obstacle. */
gboolean weir_last_wall (WeirSearch *search, WeirWitness **wall, GError **error);

/* Learns lines before the first question: those of single nodes, of bounds, and of the proof in
 * @previous, which may be NULL. @kappa is the pinned one, or none. */
gboolean weir_auto_prepare (WeirSearch *search, const WeirSolution *previous,
                            const WeirNumber *kappa, GError **error);
/* Learns only those of the bounds. */
void weir_auto_learn_bounds (WeirSearch *search);
/* Before the question about the window of @search: tells the oracle what the hull knows of it. */
void weir_auto_hint (WeirSearch *search);
/* After a question that found @found: learns the components of that set that raise the hull at
 * @kappa or, if that is none, at its lowest point. */
gboolean weir_auto_sharpen (WeirSearch *search, const WeirWitness *found, const WeirNumber *kappa,
                            GError **error);

/* The paper's integral section: from the fractional optimum to the whole one. */
gboolean weir_round_window (WeirSearch *search, GError **error);
/* (transfer none): lines that leave no whole kappa for a window narrower by 1. @y may be NULL. */
void weir_get_whole_proof (const WeirSearch *search, WeirWitness **x, WeirWitness **y);

/* Whole flows with weights. A direction is 1 for up, and -1 for down. */

/* Asks about the window between two loads, in either order, as one more iteration. */
gboolean weir_search_ask_between (WeirSearch *search, WeirStepKind kind, const WeirNumber *one,
                                  const WeirNumber *other, WeirWitness **found, GError **error);
/* Ends at the narrowest window that @holds_flow and reaches from @fixed in @direction. It starts at
 * the width @least, or from @witness, and leaves that at what breaks every narrower one. */
gboolean weir_least_whole_width (WeirSearch *search, const WeirNumber *fixed, int direction,
                                 const WeirNumber *least, WeirWitness **witness,
                                 gboolean *holds_flow, GError **error);
/* From the fractional optimum, gives @solution its spread and its proof, or fails with
 * WEIR_ERROR_LIMIT. The window of @search is then optimal, but the oracle lacks its flow. */
gboolean weir_least_whole_spread (WeirSearch *search, WeirSolution *solution, GError **error);
/* Moves that window to the optimal kappa nearest 0, unrecorded, and finds its flow. */
gboolean weir_settle_whole_window (WeirSearch *search, GError **error);

/* All of s(kappa), starting from the window of @search, which holds a flow. */
WeirCurve *weir_sweep (WeirSearch *search, WeirCurveFunc partial, gpointer data, GError **error);
