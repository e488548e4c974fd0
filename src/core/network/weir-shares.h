/* From flows on a network's links back to the problem. */
#pragma once

#include "core/model/weir-solution.h"
#include "core/network/weir-network.h"

/* Gives @solution the shares that the @flows of the links after the arcs, and the exchanges' bases,
 * which are at @scale, stand for. */
void weir_network_give_shares (const WeirNetwork *network, const WeirNumber *flows,
                               const WeirNumber *scale, WeirSolution *solution);
/* The same with the @flows of all links, and it gives those of the arcs too. */
void weir_network_give_flow (const WeirNetwork *network, const WeirNumber *flows,
                             const WeirNumber *scale, WeirSolution *solution);
