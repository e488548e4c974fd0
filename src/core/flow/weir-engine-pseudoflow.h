/* Hochbaum's pseudoflow algorithm (2008), on the darts alone. Part of
 * weir-engine-body.h.
 *
 * The vertices form a forest in which only roots have excess or room, and labels do not fall from a
 * root to its leaves. A root with excess looks, among its vertices of least label, for a dart a
 * step down. Its tree is then hung from that dart, and the excess goes all the way to the new root,
 * splitting off a tree wherever it does not fit. So one step carries excess along a whole path,
 * where push-relabel has to learn the way again after each vertex whose room it fills. */
#pragma once

#include "core/flow/weir-engine-labels.h"

#define NONE G_MAXUINT

enum { PASSES_BETWEEN_REPLANTINGS = 50 };
/* A run that may stop looks this often whether one vertex in so many is stuck. */
enum { PASSES_BETWEEN_LOOKS = 6, VERTICES_PER_STUCK = 50 };

typedef struct {
  WeirEngine *engine;
  Twig *twigs;    /* The `next` of a root with excess is the next in its bucket. */
  guint *buckets; /* For each label, a list of those roots. */
  guint *counts;  /* For each label, its vertices. */
  gsize pass;     /* The work of going through all vertices once. */
  guint highest;  /* No bucket above this holds a root. */
} Forest;

static inline void file_root (Forest *self, guint root) {
  guint label = self->engine->labels[root];
  self->twigs[root].next = self->buckets[label];
  self->buckets[label] = root;
  self->highest = MAX (self->highest, label);
}

/* Returns: a root with excess and the highest label, or NONE. */
static inline guint take_root (Forest *self) {
  while (self->highest > 0 && self->buckets[self->highest] == NONE)
    self->highest--;
  guint root = self->buckets[self->highest];
  if (root != NONE) self->buckets[self->highest] = self->twigs[root].next;
  return root;
}

static inline void attach (Forest *self, guint vertex, guint up) {
  Twig *parent = &self->twigs[self->engine->darts[up].head];
  Twig *twig = &self->twigs[vertex];
  twig->up = up;
  twig->previous = NONE;
  twig->next = parent->child;
  if (parent->child != NONE) self->twigs[parent->child].previous = vertex;
  parent->child = vertex;
}

static inline void detach (Forest *self, guint vertex) {
  Twig *twig = &self->twigs[vertex];
  if (twig->previous == NONE)
    self->twigs[self->engine->darts[twig->up].head].child = twig->next;
  else
    self->twigs[twig->previous].next = twig->next;
  if (twig->next != NONE) self->twigs[twig->next].previous = twig->previous;
  twig->up = NONE;
}

/* Makes every vertex a tree of its own, with an exact label. */
static void replant (Forest *self) {
  WeirEngine *engine = self->engine;
  relabel_all (engine, FALSE);
  for (guint v = 0; v <= engine->n_vertices; v++) {
    self->buckets[v] = NONE;
    self->counts[v] = 0;
  }
  self->pass = 1;
  for (guint v = 0; v < engine->n_vertices; v++) {
    if (!is_own (engine, v)) continue;
    self->twigs[v] = (Twig){NONE, NONE, NONE, NONE};
    self->counts[engine->labels[v]]++;
    self->pass += 1 + engine->first[v + 1] - engine->first[v];
  }
  self->highest = 0;
  while (engine->queue_length > 0)
    file_root (self, dequeue (engine));
}

/* Turns the path from @vertex to its root round, and hangs @vertex from the dart @up. */
static inline void hang (Forest *self, guint vertex, guint up) {
  const Dart *darts = self->engine->darts;
  for (;;) {
    guint old = self->twigs[vertex].up;
    if (old != NONE) detach (self, vertex);
    attach (self, vertex, up);
    if (old == NONE) return;
    vertex = darts[old].head;
    up = darts[old].mate;
  }
}

static inline void push_to_root (Forest *self, guint vertex) {
  WeirEngine *engine = self->engine;
  Amount amount = {0};
  gboolean was_filed = FALSE;
  while (self->twigs[vertex].up != NONE && amount_is_positive (&engine->excess[vertex])) {
    Dart *dart = &engine->darts[self->twigs[vertex].up];
    gboolean splits = amount_is_less (&dart->room, &engine->excess[vertex]);
    was_filed = amount_is_positive (&engine->excess[dart->head]);
    amount_set (&amount, splits ? &dart->room : &engine->excess[vertex]);
    send (engine, vertex, dart, &amount);
    if (splits) {
      detach (self, vertex);
      file_root (self, vertex);
    }
    vertex = dart->head;
    engine->work++;
  }
  if (!was_filed && amount_is_positive (&engine->excess[vertex])) file_root (self, vertex);
  amount_clear (&amount);
}

/* Returns: a dart of @vertex that has room and leads a step down, or NONE. */
static inline guint find_way_down (WeirEngine *engine, guint vertex) {
  guint below = engine->labels[vertex] - 1;
  guint end = engine->first[vertex + 1];
  guint i = engine->current[vertex];
  while (i < end && !(engine->labels[engine->darts[i].head] == below &&
                      amount_is_positive (&engine->darts[i].room)))
    i++;
  engine->current[vertex] = i;
  return i < end ? i : NONE;
}

static inline void lift (Forest *self, guint vertex, guint label) {
  WeirEngine *engine = self->engine;
  self->counts[engine->labels[vertex]]--;
  self->counts[label]++;
  engine->labels[vertex] = label;
  engine->current[vertex] = engine->first[vertex];
  engine->work += 4 + engine->first[vertex + 1] - engine->first[vertex];
}

/* Walks the vertices that have the label of @root, depth first, until one has a way down. Each
 * that has none, and no child of that label either, is lifted by one. */
static inline void work_on (Forest *self, guint root) {
  WeirEngine *engine = self->engine;
  const guint label = engine->labels[root];
  for (guint vertex = root;;) {
    guint down = find_way_down (engine, vertex);
    if (down != NONE) {
      hang (self, vertex, down);
      push_to_root (self, root);
      return;
    }
    guint child = self->twigs[vertex].child;
    for (;;) {
      while (child != NONE && engine->labels[child] != label)
        child = self->twigs[child].next;
      if (child != NONE) break;
      lift (self, vertex, label + 1);
      if (vertex == root) {
        if (label + 1 < engine->n_vertices) file_root (self, root);
        return;
      }
      child = self->twigs[vertex].next;
      vertex = engine->darts[self->twigs[vertex].up].head;
    }
    vertex = child;
  }
}

/* Whether a large set holds excess, and has no way to room. The forest's labels stay: exact ones
 * would not fit its trees. */
static gboolean is_much_stuck (const WeirEngine *engine) {
  g_autofree guint *labels = g_new0 (guint, engine->n_vertices + 1);
  WeirEngine copy = *engine;
  copy.labels = labels;
  find_labels (&copy, FALSE);
  guint n_stuck = 0;
  gboolean has_excess = FALSE;
  for (guint v = 0; v < engine->n_vertices; v++) {
    if (labels[v] < engine->n_vertices) continue;
    n_stuck++;
    has_excess |= amount_is_positive (&engine->excess[v]);
  }
  return has_excess && n_stuck > engine->n_vertices / VERTICES_PER_STUCK;
}

/* Moves all the excess that the darts alone can move, unless the hint lets it stop. */
static gboolean run_pseudoflow (WeirEngine *engine, GError **error) {
  gsize count = (gsize) engine->n_vertices + 1;
  g_autofree guint *buckets = g_new (guint, count);
  g_autofree guint *counts = g_new (guint, count);
  Forest forest = {.engine = engine, .twigs = engine->twigs, .buckets = buckets, .counts = counts};
  gboolean skipped = FALSE;
  gsize looked = 0;
  replant (&forest);
  for (guint step = 0;; step++) {
    if (step % STEPS_BETWEEN_POLLS == 0 &&
        g_cancellable_set_error_if_cancelled (engine->context->cancellable, error))
      return FALSE;
    if (engine->context->hint.is_first &&
        engine->work > looked + PASSES_BETWEEN_LOOKS * forest.pass) {
      if (is_much_stuck (engine)) return TRUE;
      looked = engine->work;
    }
    guint root = take_root (&forest);
    if (root == NONE && !skipped) return TRUE;
    if (root == NONE || engine->work > PASSES_BETWEEN_REPLANTINGS * forest.pass) {
      skipped = FALSE;
      looked = 0;
      replant (&forest);
    } else if (forest.highest > 0 && counts[forest.highest - 1] == 0) {
      skipped = TRUE; /* No way leads across a label that no vertex has. */
    } else {
      work_on (&forest, root);
    }
  }
}
