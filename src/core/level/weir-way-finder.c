/* A breadth-first search from both ends. The arcs of exchanges are dear, so an end turns to them
 * only when its darts lead nowhere new. */
#include "core/level/weir-way-finder.h"

enum { DARTS_FETCHED = 4 };

/* A step is a dart or, past the number of darts, one of the hops. */
typedef struct {
  gboolean backward; /* It starts at the head, and goes against the flow. */
  guint mark;        /* The marks of a search's two ends differ only in the last bit. */
  guint *queue;
  guint *steps; /* For each place in the queue, the step that led there. */
  guint length;
  guint n_expanded, n_hopped; /* So many have had their darts tried, and their hops. */
  gsize work;                 /* The darts of all in the queue. */
} End;

struct WeirWayFinder {
  const WeirSketch *sketch;
  guint *marks; /* For each vertex, that of the end that last reached it, */
  guint *steps; /* and how it did. */
  End ends[2];
  const End *stuck;
  guint bridge;      /* The step from one end's vertices to the other's. */
  GArray *hops;      /* WeirWayHop: those that the search took. */
  GHashTable *aimed; /* The exchanges whose goals are set. */
  GArray *leaving;   /* guint: see WeirSearchSide. */
};

WeirWayFinder *weir_way_finder_new (const WeirSketch *sketch) {
  WeirWayFinder *self = g_new0 (WeirWayFinder, 1);
  self->sketch = sketch;
  self->marks = g_new0 (guint, sketch->n_vertices + 1);
  self->steps = g_new0 (guint, sketch->n_vertices + 1);
  for (guint i = 0; i < G_N_ELEMENTS (self->ends); i++)
    self->ends[i] = (End){.backward = i,
                          .mark = i,
                          .queue = g_new0 (guint, sketch->n_vertices + 1),
                          .steps = g_new0 (guint, sketch->n_vertices + 1)};
  self->hops = g_array_new (FALSE, FALSE, sizeof (WeirWayHop));
  self->aimed = g_hash_table_new (NULL, NULL);
  self->leaving = g_array_new (FALSE, FALSE, sizeof (guint));
  return self;
}

void weir_way_finder_free (WeirWayFinder *self) {
  g_free (self->marks);
  g_free (self->steps);
  for (guint i = 0; i < G_N_ELEMENTS (self->ends); i++) {
    g_free (self->ends[i].queue);
    g_free (self->ends[i].steps);
  }
  g_array_unref (self->hops);
  g_hash_table_unref (self->aimed);
  g_array_unref (self->leaving);
  g_free (self);
}

/* Takes in the vertex that lies just past the end of the queue. One search is far from the last,
 * so its darts are seldom in the cache. */
static inline void enqueue (WeirWayFinder *self, End *end) {
  const guint vertex = end->queue[end->length];
  self->steps[vertex] = end->steps[end->length++];
  const guint first = self->sketch->first[vertex];
  end->work += self->sketch->first[vertex + 1] - first;
  for (guint i = 0; i < DARTS_FETCHED; i++)
    __builtin_prefetch (&self->sketch->darts[MIN (first + i, self->sketch->n_darts)].flow);
}

static void reach (WeirWayFinder *self, End *end, guint vertex, guint step) {
  self->marks[vertex] = end->mark;
  end->queue[end->length] = vertex;
  end->steps[end->length] = step;
  enqueue (self, end);
}

static void begin (WeirWayFinder *self, End *end, guint vertex) {
  end->mark += 2;
  end->work = end->length = end->n_expanded = end->n_hopped = 0;
  reach (self, end, vertex, WEIR_NO_DART);
}

/* Goes one dart further. Returns: whether the ends have met. Most of levelling's time goes here,
 * and no processor can foresee which darts lead on, so the loop takes no branch for that. */
static inline gboolean follow_darts (WeirWayFinder *self, End *end, gboolean backward, double top) {
  const WeirSketchDart *darts = self->sketch->darts;
  const guint *first = self->sketch->first;
  guint *restrict marks = self->marks, *restrict queue = end->queue, *restrict steps = end->steps;
  const guint mark = end->mark, start = end->length;
  guint length = start;
  for (guint place = end->n_expanded; place < start; place++) {
    for (guint i = first[queue[place]], last = first[queue[place] + 1]; i < last; i++) {
      const guint head = darts[i].head, seen = marks[head], step = backward ? darts[i].mate : i;
      const guint is_open = weir_sketch_dart_room (&darts[step], top) >= 1;
      const guint news = (seen ^ mark) & -is_open;
      if (G_UNLIKELY (news == 1)) {
        self->bridge = step;
        return TRUE;
      }
      marks[head] = seen ^ news;
      queue[length] = head;
      steps[length] = step;
      length += news != 0;
    }
  }
  end->n_expanded = start;
  while (end->length < length)
    enqueue (self, end);
  return FALSE;
}

/* Takes the hops from @vertex to the goals. Returns: whether the ends have met. */
static gboolean follow_hops_of (WeirWayFinder *self, End *end, guint vertex) {
  const WeirSketch *sketch = self->sketch;
  const GArray *hops = weir_exchange_arcs_reach (sketch->exchange_arcs, vertex, end->backward);
  for (guint i = 0; i < hops->len; i++) {
    const WeirHop *hop = &g_array_index (hops, WeirHop, i);
    if (self->marks[hop->vertex] == end->mark) continue;
    const WeirWayHop step =
        end->backward ? (WeirWayHop){{hop->exchange, hop->far, hop->near, vertex}, hop->vertex}
                      : (WeirWayHop){*hop, vertex};
    g_array_append_val (self->hops, step);
    self->bridge = sketch->n_darts + self->hops->len - 1;
    if (self->marks[hop->vertex] == (end->mark ^ 1)) return TRUE;
    reach (self, end, hop->vertex, self->bridge);
  }
  return FALSE;
}

/* Makes goals of the vertices that share an exchange and a piece with @vertex, and that the other
 * end has @met, or that neither has. It does so once for each exchange that is not yet `aimed`. */
static void aim (WeirWayFinder *self, const End *end, guint vertex, gboolean met) {
  const WeirExchangeArcs *arcs = self->sketch->exchange_arcs;
  const guint *pieces = self->sketch->pieces;
  for (guint i = arcs->first[vertex]; i < arcs->first[vertex + 1]; i++) {
    WeirExchange *exchange = arcs->elements[i].exchange;
    if (!g_hash_table_add (self->aimed, exchange)) continue;
    weir_set_remove_all (exchange->goals);
    for (guint element = 0; element < exchange->n_elements; element++) {
      const guint other = exchange->vertices[element], difference = self->marks[other] ^ end->mark;
      if (pieces[other] == pieces[vertex] && (met ? difference == 1 : difference > 1))
        weir_set_add (exchange->goals, element);
    }
  }
}

/* Goes one hop further, straight to the other end if it can. Returns: whether the ends have met. */
static gboolean follow_hops (WeirWayFinder *self, End *end) {
  for (int met = TRUE; met >= FALSE; met--) {
    if (g_hash_table_size (self->aimed) > 0) g_hash_table_remove_all (self->aimed);
    for (guint place = end->n_hopped; place < end->n_expanded; place++) {
      const guint vertex = end->queue[place];
      if (!weir_sketch_has_exchange_at (self->sketch, vertex)) continue;
      aim (self, end, vertex, met);
      if (follow_hops_of (self, end, vertex)) return TRUE;
    }
  }
  end->n_hopped = end->n_expanded;
  return FALSE;
}

/* Returns: whether the ends have met. */
static gboolean search (WeirWayFinder *self, guint dart, double top, gsize budget) {
  if (self->ends[1].mark == G_MAXUINT) {
    memset (self->marks, 0, self->sketch->n_vertices * sizeof (guint));
    self->ends[0].mark = 0;
    self->ends[1].mark = 1;
  }
  begin (self, &self->ends[0], weir_sketch_tail (self->sketch, dart));
  begin (self, &self->ends[1], self->sketch->darts[dart].head);
  if (self->hops->len > 0) g_array_set_size (self->hops, 0);
  while (self->ends[0].work + self->ends[1].work < budget) {
    End *end = &self->ends[self->ends[1].work < self->ends[0].work];
    if (end->n_hopped == end->length) {
      self->stuck = end;
      return FALSE;
    }
    if (end->n_expanded == end->length ? follow_hops (self, end)
        : end->backward                ? follow_darts (self, end, TRUE, top)
                                       : follow_darts (self, end, FALSE, top))
      return TRUE;
  }
  return FALSE;
}

/* Adds to @way the steps from the bridge to the tail, or those after it to the head. */
static void trace (const WeirWayFinder *self, gboolean to_head, WeirResidualWay *way) {
  const WeirSketch *sketch = self->sketch;
  guint step = self->bridge;
  for (gboolean is_noted = to_head; step != WEIR_NO_DART; is_noted = FALSE) {
    guint vertex = 0;
    if (step < sketch->n_darts) {
      if (!is_noted) g_array_append_val (way->darts, step);
      vertex = to_head ? sketch->darts[step].head : weir_sketch_tail (sketch, step);
    } else {
      const WeirWayHop *hop = &g_array_index (self->hops, WeirWayHop, step - sketch->n_darts);
      if (!is_noted) g_array_append_vals (way->hops, hop, 1);
      vertex = to_head ? hop->hop.vertex : hop->tail;
    }
    step = self->steps[vertex];
  }
}

gboolean weir_way_finder_find (WeirWayFinder *self, guint dart, double top, gssize *budget,
                               WeirResidualWay *way) {
  const gboolean met = search (self, dart, top, (gsize) *budget);
  *budget -= (gssize) (self->ends[0].work + self->ends[1].work);
  if (!met) return FALSE;
  g_array_set_size (way->darts, 0);
  if (way->hops->len > 0) g_array_set_size (way->hops, 0);
  trace (self, FALSE, way);
  trace (self, TRUE, way);
  return TRUE;
}

WeirSearchSide weir_way_finder_get_side (WeirWayFinder *self) {
  const WeirSketch *sketch = self->sketch;
  const End *end = self->stuck;
  g_array_set_size (self->leaving, 0);
  for (const guint *v = end->queue; v < end->queue + end->length; v++) {
    for (guint i = sketch->first[*v]; i < sketch->first[*v + 1]; i++) {
      const WeirSketchDart *dart = &sketch->darts[i];
      if (self->marks[dart->head] != end->mark && sketch->pieces[dart->head] == sketch->pieces[*v])
        g_array_append_vals (self->leaving, end->backward ? &dart->mate : &i, 1);
    }
  }
  return (WeirSearchSide){end->queue, end->length, !end->backward, self->leaving};
}
