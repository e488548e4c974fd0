/* The one question that every algorithm asks: does the window (kappa, sigma) hold a flow? It is one
 * minimization of b(X) + sigma * leaving(X) - kappa * net(X). Each starts from the last flow. */
#pragma once

#include "core/model/weir-solution.h"
#include "core/network/weir-exchange-arcs.h"
#include "core/network/weir-residual-graph.h"
#include "core/network/weir-scaled-window.h"

typedef struct WeirOracle WeirOracle;

/* @network must outlive the oracle. */
WeirOracle *weir_oracle_new (WeirNetwork *network, GCancellable *cancellable);
void weir_oracle_free (WeirOracle *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (WeirOracle, weir_oracle_free)

const WeirNetworkSummary *weir_oracle_get_summary (const WeirOracle *self);
const WeirResidualGraph *weir_oracle_get_graph (const WeirOracle *self);
WeirExchangeArcs *weir_oracle_get_exchange_arcs (const WeirOracle *self);
/* Whether a set that is found must be the smallest minimizer. At first it need not. */
void weir_oracle_set_smallest (WeirOracle *self, gboolean smallest);
/* For a network without exchanges, of which only sets are wanted: from now on, a window that holds
 * a flow once it is rounded outwards to machine words counts as holding one. */
void weir_oracle_make_rough (WeirOracle *self);
/* Keeps the exchanges to the bases that are best for @ranks, one for each vertex, or frees them
 * with NULL. The array stays the caller's. */
void weir_oracle_set_ranks (WeirOracle *self, const guint *ranks);

/* Makes the next question start from the flow of @solution, which may be of an earlier snapshot. */
void weir_oracle_start_from (WeirOracle *self, const WeirSolution *solution);
/* Speeds up the next question, in a network without exchanges. It takes @parts, which may be NULL:
 * for each vertex, a bit for each of two sets that hold it and are tight in that window. If it
 * @is_first, a large set that the window breaks will do, though another breaks it more. */
void weir_oracle_hint (WeirOracle *self, guint8 *parts, gboolean is_first);
/* Call this before links get other kinds, and weir_oracle_end_change() afterwards. */
void weir_oracle_begin_change (WeirOracle *self);
void weir_oracle_end_change (WeirOracle *self);
/* Lays the network's refined chords anew, and keeps the flow on its other links as a start. */
gboolean weir_oracle_follow_chords (WeirOracle *self, GError **error);

/* Sets @found to a witness that the window breaks, or to NULL if it holds a flow. @sigma is at
 * least 0, or none for infinity. It refines the network's chords as far as it needs to. */
gboolean weir_oracle_ask (WeirOracle *self, const WeirNumber *kappa, const WeirNumber *sigma,
                          WeirWitness **found, GError **error);
/* The same for whole flows with weights, in a finite window. The witness breaks the whole ranges,
 * and its line need not be broken. The network's own obstacles must have been ruled out. */
gboolean weir_oracle_ask_whole (WeirOracle *self, const WeirNumber *kappa, const WeirNumber *sigma,
                                WeirWitness **found, GError **error);
/* As weir_oracle_ask() without the witness, where no arc's range is empty and there are no chords.
 * Sets @stuck to NULL, or to whether each vertex lies in the set, which lasts until the next
 * question. */
gboolean weir_oracle_try (WeirOracle *self, const WeirNumber *kappa, const WeirNumber *sigma,
                          const guint8 **stuck, GError **error);
/* Tries the window rounded outwards at @scale, a multiple of the exchanges' denominators, whose
 * bases then have that scale. Sets @flows to a WeirNumber for each link, or to NULL if it holds no
 * flow or an exchange is spoiled. */
gboolean weir_oracle_round_flow (WeirOracle *self, const WeirNumber *kappa, const WeirNumber *sigma,
                                 const WeirNumber *scale, GArray **flows, GError **error);
/* Asks whether the links that have one of the @flows can carry just that, which must include all
 * with a load. @rest is what each vertex may then take in from the others. If that @holds a flow,
 * only weir_oracle_get_flow() can follow. Both arrays are of WeirNumber. */
gboolean weir_oracle_settle (WeirOracle *self, GArray *flows, GArray *rest, gboolean *holds,
                             GError **error);
/* After a question that found a set. Returns: for each vertex, 1 if excess can reach it, and 1 more
 * if it cannot reach room. So 2 marks that set. */
const guint8 *weir_oracle_get_sides (const WeirOracle *self);
/* The window that was last asked about. */
const WeirScaledWindow *weir_oracle_get_window (const WeirOracle *self);

/* These need the last window to hold a flow. */

/* Fills the room that is left at every vertex but the @sources, from those. Sets @stranded as
 * weir_oracle_try() sets its set, to the vertices that cannot be reached. If it sets @spoiled, an
 * exchange had guessed wrong, and the window must be tried again. */
gboolean weir_oracle_fill (WeirOracle *self, const guint8 *sources, const guint8 **stranded,
                           gboolean *spoiled, GError **error);
/* Sets the smallest and the largest load of that flow, or none where no arc has one. */
void weir_oracle_get_loads (WeirOracle *self, WeirNumber *least, WeirNumber *most);
/* Gives @solution that flow, and its shares. */
gboolean weir_oracle_get_flow (WeirOracle *self, WeirSolution *solution, GError **error);
