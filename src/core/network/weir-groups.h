/* Groups of vertices that a good cut is unlikely to split, for weir_network_contract(). They are
 * only guesses: each cut of the contracted network is a cut of the whole one. */
#pragma once

#include "core/network/weir-residual-graph.h"

typedef struct {
  guint *numbers; /* For each vertex, its group. */
  guint count;
} WeirGroups;

static inline void weir_groups_clear (WeirGroups *self) {
  g_clear_pointer (&self->numbers, g_free);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (WeirGroups, weir_groups_clear)

/* Well-knit neighbourhoods, which hold most edges inside them. Each @seed gives others. Once
 * cancelled, it groups no further. */
WeirGroups weir_groups_knit (const WeirResidualGraph *graph, guint32 seed,
                             GCancellable *cancellable);
/* Leaves each vertex on its own in a band along the borders between different @sides, and groups
 * what lies beyond the band. If there is a @cut, it also joins the elements as below. */
WeirGroups weir_groups_beside_borders (const WeirNetwork *network, const WeirResidualGraph *graph,
                                       const guint8 *sides, const guint8 *cut);
/* Joins the elements of each exchange that lie on one of the three sides of an oracle's @cut, in
 * the partition of these @parents. The base is tight on those sides, so it tells their worth. */
void weir_groups_join_elements (const WeirNetwork *network, const guint8 *cut, guint *parents);
