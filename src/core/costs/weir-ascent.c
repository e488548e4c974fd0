/* Dual ascent with cost scaling (Cunningham and Frank 1985; Iwata and Shigeno 2002).
 *
 * At given prices, a link whose cost they do not make up for must lie at an end of its range, and
 * each exchange on a face of best bases. If that leaves excess stuck in a set, raising its prices
 * gains; if it leaves room in a set of priced vertices, lowering them does. The prices move in
 * steps that halve, and the costs are rounded to the step. */
#include "core/costs/weir-ascent.h"
#include "core/network/weir-exchange.h"
#include "core/weir-error.h"

/* Old prices get so many moves at the finest step, before the scaling starts over. */
enum { WARM_MOVES = 16 };

/* What a kind becomes, by the sign of the cost that the prices leave, plus 1. */
typedef guint Kinds[3];

/* The network with its ranges narrowed by prices. */
typedef struct {
  WeirNetwork *network;
  WeirOracle *oracle;
  GArray *old_kinds, *old_links;
  Kinds *kinds;
  guint *ranks;
} Narrowed;

static void narrowed_init (Narrowed *self, const WeirSearch *search, const WeirCostWindow *window) {
  WeirNetwork *network = search->network;
  *self = (Narrowed){.network = network,
                     .old_links = g_array_copy (network->links),
                     .kinds = g_new0 (Kinds, window->low->len + 1),
                     .ranks = g_new0 (guint, network->demands->len + 1)};
  self->old_kinds = weir_network_take_kinds (network);
  for (guint i = 0; i < window->low->len; i++) {
    const WeirNumber low = *weir_number_at (window->low, i),
                     high = *weir_number_at (window->high, i);
    self->kinds[i][0] = weir_network_find_kind (network, &(WeirKind){.lower = high, .upper = high});
    self->kinds[i][1] = weir_network_find_kind (network, &(WeirKind){.lower = low, .upper = high});
    self->kinds[i][2] = weir_network_find_kind (network, &(WeirKind){.lower = low, .upper = low});
  }
  for (guint i = 0; i < network->links->len; i++)
    weir_network_link (network, i)->kind = self->kinds[weir_network_link (network, i)->kind][1];
  self->oracle = weir_oracle_new (network, search->cancellable);
}

static void narrowed_clear (Narrowed *self) {
  weir_oracle_free (self->oracle);
  weir_network_put_kinds_back (self->network, self->old_kinds);
  g_array_unref (self->network->links);
  self->network->links = self->old_links;
  g_free (self->kinds);
  g_free (self->ranks);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Narrowed, narrowed_clear)

static void narrow (Narrowed *self, const GArray *costs, const WeirNumber *prices) {
  const WeirNetwork *network = self->network;
  g_auto (WeirNumber) paid = {0};
  weir_oracle_begin_change (self->oracle);
  for (guint i = 0; i < network->links->len; i++) {
    const WeirLink *link = &g_array_index (self->old_links, WeirLink, i);
    weir_number_add (&paid, &prices[link->head],
                     i < costs->len ? weir_number_at (costs, i) : WEIR_NONE);
    weir_network_link (network, i)->kind =
        self->kinds[link->kind][1 + weir_number_compare (&paid, &prices[link->tail])];
  }
  weir_oracle_end_change (self->oracle);
  weir_numbers_find_ranks (prices, network->demands->len, self->ranks);
  weir_oracle_set_ranks (self->oracle, self->ranks);
}

gboolean weir_find_flow (WeirSearch *search, const WeirCostWindow *window, WeirSolution *flow,
                         guint8 **stuck, GError **error) {
  g_auto (Narrowed) all;
  narrowed_init (&all, search, window);
  const guint8 *set = NULL;
  if (!weir_oracle_try (all.oracle, WEIR_INT (0), WEIR_INT (0), &set, error)) return FALSE;
  *stuck = set != NULL ? g_memdup2 (set, search->network->demands->len) : NULL;
  return set != NULL || flow == NULL || weir_oracle_get_flow (all.oracle, flow, error);
}

/* Sets @set to the vertices whose prices should move in @direction, or to NULL if the oracle has a
 * flow that suits them. */
static gboolean find_move (Narrowed *self, const GArray *costs, const WeirNumber *prices,
                           const guint8 **set, int *direction, GError **error) {
  const guint n_vertices = self->network->demands->len;
  g_autofree guint8 *unpriced = g_new0 (guint8, n_vertices + 1);
  for (guint v = 0; v < n_vertices; v++)
    unpriced[v] = weir_number_is_zero (&prices[v]);
  narrow (self, costs, prices);
  for (gboolean spoiled = TRUE; spoiled;) {
    if (!weir_oracle_try (self->oracle, WEIR_INT (0), WEIR_INT (0), set, error)) return FALSE;
    *direction = *set != NULL ? 1 : -1;
    if (*set != NULL || weir_number_is_zero (&self->network->total)) return TRUE;
    if (!weir_oracle_fill (self->oracle, unpriced, set, &spoiled, error)) return FALSE;
  }
  return TRUE;
}

typedef struct {
  WeirSearch *search;
  Narrowed *narrowed;
  const GArray *costs;
  WeirNumber *prices;
} Climb;

static void round_to_step (WeirNumber *rounded, const WeirNumber *value, const WeirNumber *step) {
  weir_number_div (rounded, value, step);
  weir_number_add (rounded, rounded, &(const WeirNumber){.numerator = 1, .denominator = 2});
  weir_number_floor (rounded, rounded);
  weir_number_mul (rounded, rounded, step);
}

/* Moves the prices by @step until they are @optimal for the costs rounded to it, or @most times. */
static gboolean climb (const Climb *self, const WeirNumber *step, guint most, gboolean *optimal,
                       GError **error) {
  const guint n_vertices = self->search->network->demands->len;
  g_autoptr (GArray) costs = g_array_set_size (weir_number_array_new (), self->costs->len);
  for (guint i = 0; i < costs->len; i++)
    round_to_step (weir_number_at (costs, i), weir_number_at (self->costs, i), step);
  for (guint v = 0; v < n_vertices; v++)
    round_to_step (&self->prices[v], &self->prices[v], step);
  *optimal = FALSE;
  for (guint moves = 0; moves < most && !*optimal; moves++) {
    const guint8 *set = NULL;
    int direction = 0;
    if (!find_move (self->narrowed, costs, self->prices, &set, &direction, error)) return FALSE;
    *optimal = set == NULL;
    for (guint v = 0; v < n_vertices && set != NULL; v++)
      if (set[v]) weir_number_add_product (&self->prices[v], step, WEIR_INT (direction));
    self->search->progress.pricings++;
    weir_search_report (self->search);
  }
  return TRUE;
}

static gboolean scale_costs (const Climb *self, GError **error) {
  gboolean optimal = FALSE;
  if (!weir_number_is_none (&self->prices[0]) &&
      !climb (self, WEIR_INT (1), WARM_MOVES, &optimal, error))
    return FALSE;
  if (optimal) return TRUE;
  g_auto (WeirNumber) step = *WEIR_INT (1);
  for (guint i = 0; i < self->costs->len; i++)
    while (weir_number_bits (&step) < weir_number_bits (weir_number_at (self->costs, i)))
      weir_number_mul (&step, &step, WEIR_INT (2));
  for (; weir_number_is_whole (&step); weir_number_div (&step, &step, WEIR_INT (2)))
    if (!climb (self, &step, G_MAXUINT, &optimal, error)) return FALSE;
  return TRUE;
}

/* Rounded costs may make a circle save, so every range gets ends. They lie beyond some cheapest
 * flow, whose prices therefore do not count on them. */
static void close_window (WeirCostWindow *closed, const WeirCostWindow *window,
                          const WeirNetwork *network) {
  g_auto (WeirNumber) plenty = *WEIR_INT (1), minus_plenty = {0};
  for (guint i = 0; i < network->exchanges->len; i++)
    weir_add_magnitude (&plenty, &((WeirExchange *) network->exchanges->pdata[i])->magnitude, 1);
  for (guint v = 0; v < network->demands->len; v++)
    weir_add_magnitude (&plenty, weir_number_at (network->demands, v), 1);
  for (guint i = 0; i < network->links->len; i++) {
    weir_add_magnitude (&plenty, weir_number_at (window->low, weir_network_link (network, i)->kind),
                        1);
    weir_add_magnitude (&plenty,
                        weir_number_at (window->high, weir_network_link (network, i)->kind), 1);
  }
  weir_number_ceil (&plenty, &plenty);
  weir_number_mul (&plenty, &plenty, WEIR_INT (2));
  weir_number_neg (&minus_plenty, &plenty);
  *closed = (WeirCostWindow){weir_number_array_new (), weir_number_array_new (), FALSE};
  for (guint i = 0; i < window->low->len; i++) {
    const WeirNumber *low = weir_number_at (window->low, i),
                     *high = weir_number_at (window->high, i);
    weir_number_array_append (closed->low, weir_number_is_none (low) ? &minus_plenty : low);
    weir_number_array_append (closed->high, weir_number_is_none (high) ? &plenty : high);
  }
}

static gboolean climb_closed (WeirSearch *search, const WeirCostWindow *window, const GArray *costs,
                              WeirNumber *prices, GError **error) {
  g_auto (WeirCostWindow) closed = {0};
  close_window (&closed, window, search->network);
  g_auto (Narrowed) narrowed;
  narrowed_init (&narrowed, search, &closed);
  return scale_costs (&(Climb){search, &narrowed, costs, prices}, error);
}

/* A fresh oracle sends nothing round the circles that cost nothing. */
static gboolean take_flow (WeirSearch *search, const WeirCostWindow *window, const GArray *costs,
                           const WeirNumber *prices, WeirSolution *flow, GError **error) {
  g_auto (Narrowed) narrowed;
  narrowed_init (&narrowed, search, window);
  const guint8 *set = NULL;
  int direction = 0;
  return find_move (&narrowed, costs, prices, &set, &direction, error) &&
         (set == NULL || weir_fail_not_submodular (error)) &&
         weir_oracle_get_flow (narrowed.oracle, flow, error);
}

gboolean weir_ascend (WeirSearch *search, const WeirCostWindow *window, WeirNumber *prices,
                      WeirSolution *flow, GError **error) {
  const WeirNetwork *network = search->network;
  g_auto (WeirNumber) unit = {0}, least = {0};
  g_autoptr (GArray) costs = weir_network_list_costs (network, &unit);
  for (guint v = 0; v < network->demands->len; v++)
    if (!weir_number_is_none (&prices[v])) weir_number_div (&prices[v], &prices[v], &unit);
  if (!climb_closed (search, window, costs, prices, error) ||
      !take_flow (search, window, costs, prices, flow, error))
    return FALSE;
  /* Where b(V) = 0, all prices may rise together. */
  for (guint v = 0; v < network->demands->len && weir_number_is_zero (&network->total); v++)
    if (v == 0 || weir_number_compare (&prices[v], &least) < 0)
      weir_number_set (&least, &prices[v]);
  for (guint v = 0; v < network->demands->len; v++) {
    weir_number_sub (&prices[v], &prices[v], &least);
    weir_number_mul (&prices[v], &prices[v], &unit);
  }
  return TRUE;
}
