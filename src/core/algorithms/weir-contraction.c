/* Searching a contracted network, and measuring its best sets in the whole one. */
#include "core/algorithms/weir-contraction.h"
#include "core/algorithms/weir-algorithms.h"
#include "core/network/weir-groups.h"
#include "core/network/weir-lines.h"

enum { FEWEST_LINKS = 4000, LINKS_PER_SCOUT = 250000, MOST_SCOUTS = 2 };
/* A contraction is searched only if it keeps no more than one link in so many. */
enum { LINKS_PER_KEPT = 3 };
/* The band follows its sets, so many times at most, while they gain one part in so many. */
enum { MOST_BANDS = 3, PARTS_PER_GAIN = 20 };

typedef struct {
  /* It has a hull and a cancellable of its own. It only reads the network and the oracle's graph,
   * and asks nothing. */
  WeirSearch search;
  WeirNumber kappa;
  guint32 seed;
  GThread *thread;
  GError *error;
} Scout;

struct WeirScouts {
  Scout all[MOST_SCOUTS];
  guint count;
  GCancellable *cancellable;
  gulong handler;
};

/* Long denominators would make each small window as dear as a large one. */
gboolean weir_contraction_suits (const WeirSearch *search) {
  const WeirNetwork *network = search->network;
  return network->links->len >= FEWEST_LINKS && !network->has_chords && search->obstacle == NULL &&
         !weir_number_is_none (&weir_oracle_get_summary (search->oracle)->size_denominator);
}

/* Sets the one or two @lines that decide the next window. Returns: that window's width, or 0. */
static double get_binding (const WeirSearch *search, const WeirNumber *pinned,
                           WeirWitness *lines[2]) {
  g_auto (WeirNumber) kappa = {0};
  g_auto (WeirNumber) sigma = *WEIR_INT (0);
  lines[0] = lines[1] = NULL;
  if (search->obstacle != NULL) return 0;
  if (weir_number_is_none (pinned)) {
    weir_hull_get_lowest (search->hull, &kappa, &sigma);
    weir_hull_get_bottom (search->hull, &lines[0], &lines[1]);
    if (lines[1] == NULL) lines[1] = weir_hull_get_edge (search->hull, &kappa);
  } else {
    lines[0] = weir_hull_get_height (search->hull, pinned, &sigma);
  }
  return weir_number_to_double (&sigma);
}

static void learn_hull (WeirSearch *search, const WeirHull *hull) {
  for (guint i = 0; i < hull->lines->len; i++)
    if (weir_hull_line (hull, i) != hull->ground)
      weir_search_learn (search, weir_hull_line (hull, i));
}

/* Learns the set that a @line of the contracted network stands for. */
static gboolean expand (WeirSearch *search, const WeirGroups *groups, const WeirWitness *line,
                        GError **error) {
  const WeirNetwork *network = search->network;
  g_autofree guint8 *inside = g_new0 (guint8, network->n_nodes + 1);
  for (guint v = 0; v < network->n_nodes; v++)
    inside[v] = weir_set_contains (line->nodes, groups->numbers[v]);
  g_autoptr (WeirWitness) whole = NULL;
  if (!weir_lines_measure_set (network, inside, (WeirHolding){.by_key = line->held}, &whole, error))
    return FALSE;
  if (whole != NULL && !weir_witness_is_obstacle (whole)) weir_search_learn (search, whole);
  return TRUE;
}

/* In the contracted @network, the bases of the last window stand in for the exchanges. */
static void add_shares (const WeirSearch *search, const WeirGroups *groups, WeirNetwork *network) {
  const WeirExchangeArcs *arcs = weir_oracle_get_exchange_arcs (search->oracle);
  g_auto (WeirNumber) share = {0};
  WEIR_FOREACH_KEY (v, arcs->vertices) {
    WeirNumber *demand = weir_number_at (network->demands, groups->numbers[v]);
    weir_exchange_arcs_get_share (arcs, v, &share);
    weir_number_div (&share, &share, &weir_oracle_get_window (search->oracle)->scale);
    weir_number_add (demand, demand, &share);
  }
}

/* Where there is no flow, the oracle is left to find the set that says so best. */
static gboolean search_groups (WeirSearch *search, const WeirGroups *groups,
                               const WeirNumber *kappa, GError **error) {
  if (g_cancellable_set_error_if_cancelled (search->cancellable, error)) return FALSE;
  g_autoptr (WeirNetwork) network =
      weir_network_contract (search->network, groups->numbers, groups->count);
  if (network->links->len > search->network->links->len / LINKS_PER_KEPT) return TRUE;
  add_shares (search, groups, network);
  g_autoptr (WeirSearch) small =
      weir_search_new_on (g_steal_pointer (&network), search->cancellable);
  weir_oracle_make_rough (small->oracle);
  learn_hull (small, search->hull);
  small->inherited = g_ptr_array_new_with_free_func ((GDestroyNotify) weir_witness_unref);
  for (guint i = 0; i < small->hull->lines->len; i++)
    g_ptr_array_add (small->inherited, weir_witness_ref (weir_hull_line (small->hull, i)));
  g_autoptr (WeirWitness) tangent = NULL;
  if (!(weir_number_is_none (kappa)
            ? weir_envelope (small, error)
            : weir_least_sigma (small, WEIR_STEP_NEWTON, kappa, FALSE, &tangent, error)))
    return FALSE;
  WeirWitness *lines[2];
  if (get_binding (small, kappa, lines) == 0) return TRUE;
  for (guint i = 0; i < 2; i++)
    if (lines[i] != NULL && lines[i]->kind == WEIR_WITNESS_SET &&
        !g_ptr_array_find (small->inherited, lines[i], NULL) &&
        !expand (search, groups, lines[i], error))
      return FALSE;
  return TRUE;
}

static void add_side (const WeirSearch *search, const WeirWitness *line, guint8 *sides) {
  if (line == NULL ||
      (search->inherited != NULL && g_ptr_array_find (search->inherited, line, NULL)))
    return;
  for (guint v = 0; v < search->network->n_nodes; v++)
    sides[v] = 2 * sides[v] + weir_set_contains (line->nodes, search->network->node_keys[v]);
}

/* @cut is NULL, or has a side below 4 for each vertex. */
static gboolean search_bands (WeirSearch *search, const guint8 *cut, const WeirNumber *kappa,
                              GError **error) {
  const WeirResidualGraph *graph = weir_oracle_get_graph (search->oracle);
  WeirWitness *lines[2];
  double before = 0;
  for (guint round = 0; round < MOST_BANDS; round++) {
    const double width = get_binding (search, kappa, lines);
    if (!(width > before + before / PARTS_PER_GAIN)) break;
    before = width;
    g_autofree guint8 *sides =
        cut != NULL ? g_memdup2 (cut, graph->n_vertices) : g_new0 (guint8, graph->n_vertices);
    add_side (search, lines[0], sides);
    add_side (search, lines[1], sides);
    g_auto (WeirGroups) groups = weir_groups_beside_borders (search->network, graph, sides, cut);
    if (!search_groups (search, &groups, kappa, error)) return FALSE;
  }
  return TRUE;
}

gboolean weir_contraction_sharpen (WeirSearch *search, const WeirNumber *kappa, GError **error) {
  return search_bands (search, weir_oracle_get_sides (search->oracle), kappa, error);
}

/* A coarse cut is too smooth to rival a single node, though one near it may. So a scout starts
 * without the lines that are known. */
static gpointer coarse_worker (gpointer data) {
  Scout *self = data;
  WeirSearch *search = &self->search;
  g_auto (WeirGroups) groups =
      weir_groups_knit (weir_oracle_get_graph (search->oracle), self->seed, search->cancellable);
  search_groups (search, &groups, &self->kappa, &self->error);
  return NULL;
}

static gpointer bands_worker (gpointer data) {
  Scout *self = data;
  search_bands (&self->search, NULL, &self->kappa, &self->error);
  return NULL;
}

static void start (WeirScouts *self, GThreadFunc worker) {
  for (Scout *scout = self->all; scout < self->all + self->count; scout++)
    scout->thread = g_thread_new ("scout", worker, scout);
}

static void join (WeirScouts *self) {
  for (Scout *scout = self->all; scout < self->all + self->count; scout++)
    g_clear_pointer (&scout->thread, g_thread_join);
}

/* Waits for the scouts, and learns their lines. */
static gboolean hear (WeirSearch *search, GError **error) {
  WeirScouts *self = search->scouts;
  join (self);
  for (Scout *scout = self->all; scout < self->all + self->count; scout++) {
    if (scout->error != NULL) {
      g_propagate_error (error, g_steal_pointer (&scout->error));
      return FALSE;
    }
    learn_hull (search, scout->search.hull);
  }
  return TRUE;
}

static void on_cancelled (GCancellable *cancellable, gpointer scouts) {
  g_cancellable_cancel (((WeirScouts *) scouts)->cancellable);
}

void weir_scouts_start (WeirSearch *search, const WeirNumber *kappa) {
  if (!weir_contraction_suits (search) || search->network->exchanges->len > 0) return;
  WeirScouts *self = search->scouts = g_new0 (WeirScouts, 1);
  self->count = MIN (1 + search->network->links->len / LINKS_PER_SCOUT, MOST_SCOUTS);
  self->cancellable = g_cancellable_new ();
  if (search->cancellable != NULL)
    self->handler =
        g_cancellable_connect (search->cancellable, G_CALLBACK (on_cancelled), self, NULL);
  for (guint i = 0; i < self->count; i++) {
    Scout *scout = &self->all[i];
    *scout = (Scout){.search = {.network = search->network,
                                .oracle = search->oracle,
                                .cancellable = self->cancellable,
                                .hull = weir_hull_new ()},
                     .kappa = weir_number_copy (kappa),
                     .seed = i};
    weir_auto_learn_bounds (&scout->search);
  }
  start (self, coarse_worker);
}

gboolean weir_scouts_go_on (WeirSearch *search, GError **error) {
  if (search->scouts == NULL || search->obstacle != NULL) return TRUE;
  if (!hear (search, error)) return FALSE;
  start (search->scouts, bands_worker);
  return TRUE;
}

gboolean weir_scouts_finish (WeirSearch *search, gboolean wanted, GError **error) {
  WeirScouts *self = search->scouts;
  if (self == NULL) return TRUE;
  const gboolean done = !wanted || hear (search, error);
  g_cancellable_cancel (self->cancellable);
  join (self);
  for (Scout *scout = self->all; scout < self->all + self->count; scout++) {
    g_clear_error (&scout->error);
    weir_hull_free (scout->search.hull);
    g_clear_pointer (&scout->search.obstacle, weir_witness_unref);
    weir_number_clear (&scout->kappa);
  }
  g_cancellable_disconnect (search->cancellable, self->handler);
  g_object_unref (self->cancellable);
  g_clear_pointer (&search->scouts, g_free);
  return done;
}
