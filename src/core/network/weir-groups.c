/* Choosing what to contract. */
#include "core/network/weir-groups.h"
#include "core/network/weir-exchange.h"
#include "core/weir-partition.h"

enum { SMOOTHINGS = 6, MOST_ROUNDS = 8 };
/* Knitting ends when only one edge in so many still runs between groups. */
enum { EDGES_PER_CROSSING = 5 };
/* An edge so many times longer than the mean is likely to lie in a thin cut. */
enum { LONG_EDGE = 3 };
/* A band holds one vertex in so many, or is a few borders wide if that is not too much. */
enum { VERTICES_PER_BAND = 8, BORDERS_PER_BAND = 3 };

typedef float Place __attribute__ ((vector_size (4 * sizeof (float))));

typedef struct {
  guint one, other;
  float length;
} Tie;

/* Random places, each moved a few times to the mean of its neighbours. Well-knit vertices end up
 * close together (the algebraic distance of Ron, Safro and Brandt, 2011). */
static Place *place_vertices (const WeirResidualGraph *graph, guint32 seed,
                              GCancellable *cancellable) {
  Place *places = g_new0 (Place, graph->n_vertices + 1);
  g_autoptr (GRand) rand = g_rand_new_with_seed (seed);
  for (guint v = 0; v < graph->n_vertices; v++) {
    const guint32 bits = g_rand_int (rand);
    for (guint axis = 0; axis < 4; axis++)
      places[v][axis] = (guint8) (bits >> 8 * axis);
  }
  for (guint pass = 0; pass < SMOOTHINGS && !g_cancellable_is_cancelled (cancellable); pass++) {
    for (guint v = 0; v < graph->n_vertices; v++) {
      Place sum = places[v];
      for (guint i = graph->first[v]; i < graph->first[v + 1]; i++)
        sum += places[graph->darts[i].head];
      places[v] = sum / (float) (1 + graph->first[v + 1] - graph->first[v]);
    }
  }
  return places;
}

/* Fills in a tie for each edge. Returns: their mean length. */
static float measure_ties (const WeirResidualGraph *graph, const Place *places, Tie *ties) {
  double sum = 0;
  guint count = 0;
  for (guint v = 0; v < graph->n_vertices; v++) {
    for (guint i = graph->first[v]; i < graph->first[v + 1]; i++) {
      ties[count] = (Tie){v, graph->darts[i].head, 0};
      count += graph->darts[i].head < v;
    }
  }
  for (Tie *tie = ties; tie < ties + count; tie++) {
    Place gap = places[tie->one] - places[tie->other];
    gap *= gap;
    tie->length = gap[0] + gap[1] + gap[2] + gap[3];
    sum += tie->length;
  }
  return (float) (sum / MAX (count, 1));
}

/* Orders ties by their length, and ends in their @index. The bits of a float that is not negative
 * rise with it. */
static inline guint64 rank_tie (float length, guint index) {
  const union {
    float length;
    guint32 bits;
  } both = {length};
  return (guint64) both.bits << 32 | index;
}

/* One round of Borůvka's algorithm: each group joins along its shortest tie, if that is below
 * @longest. Returns: how many ties are left between groups. */
static guint join_nearest (guint *parents, guint n_vertices, Tie *ties, guint n_ties,
                           float longest) {
  const guint64 none = rank_tie (longest, 0);
  g_autofree guint64 *shortest = g_new0 (guint64, n_vertices + 1);
  for (guint v = 0; v < n_vertices; v++)
    shortest[v] = none;
  for (guint i = 0; i < n_ties; i++) {
    const guint64 rank = rank_tie (ties[i].length, i);
    shortest[ties[i].one] = MIN (shortest[ties[i].one], rank);
    shortest[ties[i].other] = MIN (shortest[ties[i].other], rank);
  }
  for (guint v = 0; v < n_vertices; v++) {
    const Tie *tie = &ties[(guint32) shortest[v]];
    if (shortest[v] != none) weir_partition_join (parents, tie->one, tie->other);
  }
  for (guint v = 0; v < n_vertices; v++)
    parents[v] = parents[parents[v]];
  guint n_left = 0;
  for (guint i = 0; i < n_ties; i++) {
    ties[n_left] = (Tie){parents[ties[i].one], parents[ties[i].other], ties[i].length};
    n_left += ties[n_left].one != ties[n_left].other;
  }
  return n_left;
}

static WeirGroups groups_apart (guint n_vertices) {
  WeirGroups self = {g_new0 (guint, n_vertices + 1), n_vertices};
  weir_partition_reset (self.numbers, n_vertices);
  return self;
}

WeirGroups weir_groups_knit (const WeirResidualGraph *graph, guint32 seed,
                             GCancellable *cancellable) {
  const guint n_edges = graph->n_darts / 2;
  g_autofree Place *places = place_vertices (graph, seed, cancellable);
  g_autofree Tie *ties = g_new0 (Tie, n_edges + 1);
  const float longest = LONG_EDGE * measure_ties (graph, places, ties);
  g_clear_pointer (&places, g_free);
  WeirGroups self = groups_apart (graph->n_vertices);
  guint n_ties = n_edges;
  for (guint round = 0; round < MOST_ROUNDS && n_ties > n_edges / EDGES_PER_CROSSING &&
                        !g_cancellable_is_cancelled (cancellable);
       round++)
    n_ties = join_nearest (self.numbers, graph->n_vertices, ties, n_ties, longest);
  self.count = weir_partition_number (self.numbers, graph->n_vertices);
  return self;
}

static gboolean is_at_border (const WeirResidualGraph *graph, const guint8 *sides, guint vertex) {
  for (guint i = graph->first[vertex]; i < graph->first[vertex + 1]; i++)
    if (sides[graph->darts[i].head] != sides[vertex]) return TRUE;
  return FALSE;
}

/* Returns: for each vertex, whether it is in the band. None is if the borders alone fill it. */
static guint8 *find_band (const WeirResidualGraph *graph, const guint8 *sides) {
  guint8 *in_band = g_new0 (guint8, graph->n_vertices + 1);
  g_autofree guint *order = g_new0 (guint, graph->n_vertices + 1);
  guint end = 0;
  for (guint v = 0; v < graph->n_vertices; v++)
    if (is_at_border (graph, sides, v)) order[end++] = v;
  guint size = graph->n_vertices / VERTICES_PER_BAND;
  if (end > size) return in_band;
  size = MAX (size, end * BORDERS_PER_BAND);
  for (guint k = 0; k < end; k++)
    in_band[order[k]] = TRUE;
  for (guint k = 0; k < end && end < size; k++) {
    for (guint i = graph->first[order[k]]; i < graph->first[order[k] + 1]; i++) {
      const guint head = graph->darts[i].head;
      if (!in_band[head]) order[end++] = head;
      in_band[head] = TRUE;
    }
  }
  return in_band;
}

void weir_groups_join_elements (const WeirNetwork *network, const guint8 *cut, guint *parents) {
  for (guint i = 0; i < network->exchanges->len; i++) {
    const WeirExchange *exchange = network->exchanges->pdata[i];
    guint last[3] = {G_MAXUINT, G_MAXUINT, G_MAXUINT};
    for (guint element = 0; element < exchange->n_elements; element++) {
      const guint vertex = exchange->vertices[element];
      if (last[cut[vertex]] != G_MAXUINT) weir_partition_join (parents, last[cut[vertex]], vertex);
      last[cut[vertex]] = vertex;
    }
  }
}

WeirGroups weir_groups_beside_borders (const WeirNetwork *network, const WeirResidualGraph *graph,
                                       const guint8 *sides, const guint8 *cut) {
  g_autofree guint8 *in_band = find_band (graph, sides);
  WeirGroups self = groups_apart (graph->n_vertices);
  for (guint v = 0; v < graph->n_vertices; v++) {
    for (guint i = graph->first[v]; i < graph->first[v + 1] && !in_band[v]; i++) {
      const guint head = graph->darts[i].head;
      if (head < v && !in_band[head] && sides[head] == sides[v])
        weir_partition_join (self.numbers, v, head);
    }
  }
  if (cut != NULL) weir_groups_join_elements (network, cut, self.numbers);
  self.count = weir_partition_number (self.numbers, graph->n_vertices);
  return self;
}
