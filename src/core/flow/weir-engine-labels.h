/* Exact distance labels, and the queue of vertices with excess. Part of weir-engine-body.h. */
#pragma once

#include "core/flow/weir-engine-state.h"

static inline void enqueue (WeirEngine *self, guint vertex) {
  guint place = self->queue_start + self->queue_length++;
  self->queue[place >= self->n_vertices ? place - self->n_vertices : place] = vertex;
}

static inline guint dequeue (WeirEngine *self) {
  guint vertex = self->queue[self->queue_start];
  if (++self->queue_start == self->n_vertices) self->queue_start = 0;
  self->queue_length--;
  return vertex;
}

/* Labels the unlabelled vertices that have an arc to @vertex. Returns: the new end of @order. No
 * processor can foresee which those are, so the loop takes no branch for that. */
static inline guint label_neighbours (WeirEngine *self, guint vertex, guint *order, guint end) {
  const guint none = self->n_vertices;
  guint *labels = self->labels;
  guint label = labels[vertex] + 1;
  const Dart *last = &self->darts[self->first[vertex + 1]];
  for (const Dart *dart = &self->darts[self->first[vertex]]; dart < last; dart++) {
    const guint head = dart->head, old = labels[head];
    const guint is_new = (old == none) & amount_is_positive (&self->darts[dart->mate].room);
    labels[head] = old + ((label - old) & -is_new);
    order[end] = head;
    end += is_new;
  }
  return end;
}

/* The same for the arcs of exchanges. */
static guint label_by_hops (WeirEngine *self, guint vertex, guint *order, guint end) {
  const GArray *hops = weir_exchange_arcs_reach (self->context->exchange_arcs, vertex, TRUE);
  for (guint i = 0; i < hops->len; i++) {
    guint other = g_array_index (hops, WeirHop, i).vertex;
    if (self->labels[other] != self->n_vertices) continue;
    self->labels[other] = self->labels[vertex] + 1;
    order[end++] = other;
  }
  return end;
}

/* Makes the labels exact. Returns: how many vertices have a way to room. They are put in the place
 * of the queue, the nearest first. */
static guint find_labels (WeirEngine *self, gboolean with_hops) {
  guint *order = self->queue;
  guint end = 0;
  for (guint v = 0; v < self->n_vertices; v++) {
    if (!is_own (self, v)) continue;
    const guint has_room = amount_is_negative (&self->excess[v]);
    self->labels[v] = self->n_vertices * !has_room;
    order[end] = v;
    end += has_room;
  }
  if (with_hops)
    WEIR_FOREACH_KEY (v, self->context->exchange_arcs->vertices)
      weir_exchange_arcs_set_goal (self->context->exchange_arcs, v, self->labels[v] > 0);
  for (guint i = 0; i < end; i++) {
    end = label_neighbours (self, order[i], order, end);
    if (with_hops && weir_exchange_arcs_at (self->context->exchange_arcs, order[i]) &&
        !g_cancellable_is_cancelled (self->context->cancellable))
      end = label_by_hops (self, order[i], order, end);
  }
  return end;
}

/* Makes the labels exact, and queues the excess that has a way to go, the farthest first. */
static void relabel_all (WeirEngine *self, gboolean with_hops) {
  guint *queue = self->queue;
  const guint end = find_labels (self, with_hops);
  guint length = 0;
  for (guint i = 0; i < end; i++) {
    queue[length] = queue[i];
    length += amount_is_positive (&self->excess[queue[i]]);
  }
  for (guint i = 0; i < length / 2; i++) {
    const guint near = queue[i];
    queue[i] = queue[length - 1 - i];
    queue[length - 1 - i] = near;
  }
  self->queue_start = 0;
  self->queue_length = length;
  for (guint v = 0; v < self->n_vertices; v++)
    if (is_own (self, v)) self->current[v] = self->first[v];
  self->work = 0;
}
