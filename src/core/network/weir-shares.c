/* A node's share is what it sends into the gadget, and what the exchange's base gives it. */
#include "core/network/weir-shares.h"
#include "core/network/weir-exchange.h"

/* @outflows is scratch space of zeros, for each vertex. */
static void add_share (const WeirNetwork *network, guint index, const WeirNumber *flows,
                       const WeirNumber *scale, WeirNumber *outflows, WeirSolution *solution) {
  const WeirTerm *term = network->terms->pdata[index];
  const WeirSite *site = &g_array_index (network->sites, WeirSite, index);
  WeirShare *share = weir_solution_add_share (solution, term->nodes->len);
  for (guint i = site->first_link; i < site->end_link; i++) {
    const WeirLink *link = weir_network_link (network, i);
    const WeirNumber *flow = &flows[i - network->n_arcs];
    weir_number_add (&outflows[link->tail], &outflows[link->tail], flow);
    weir_number_sub (&outflows[link->head], &outflows[link->head], flow);
  }
  for (guint i = 0; i < term->nodes->len; i++) {
    WeirNumber *value = weir_number_at (share->values, i);
    WeirNumber *outflow = &outflows[network->vertices[weir_key_at (term->nodes, i)]];
    if (site->exchange != NULL) weir_number_div (value, &site->exchange->base[i], scale);
    if (weir_term_is_mirrored (term)) weir_number_neg (value, value);
    weir_number_add (value, value, weir_number_at (site->amounts, i));
    weir_number_add (value, value, outflow);
    weir_number_clear (outflow);
  }
  if (term->klass->is_matroid) weir_share_begin_certificate (share);
  if (site->exchange != NULL && site->exchange->klass->certify != NULL)
    site->exchange->klass->certify (site->exchange, share);
}

void weir_network_give_shares (const WeirNetwork *network, const WeirNumber *flows,
                               const WeirNumber *scale, WeirSolution *solution) {
  guint n_vertices = network->terms->len > 0 ? network->demands->len : 0;
  WeirNumber *outflows = g_new0 (WeirNumber, n_vertices + 1);
  for (guint i = 0; i < network->terms->len; i++)
    add_share (network, i, flows, scale, outflows, solution);
  weir_numbers_free (outflows, n_vertices);
}

void weir_network_give_flow (const WeirNetwork *network, const WeirNumber *flows,
                             const WeirNumber *scale, WeirSolution *solution) {
  for (guint i = 0; i < network->n_arcs; i++)
    weir_number_set (&solution->flows[network->arc_keys[i]], &flows[i]);
  weir_network_give_shares (network, flows + network->n_arcs, scale, solution);
}
