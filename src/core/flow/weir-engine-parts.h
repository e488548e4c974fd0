/* The parts that tight sets cut a network into, each on a thread. Part of weir-engine-body.h.
 *
 * In every flow, all darts that leave a tight set are full. Once they are filled, the parts have
 * nothing more to do with each other. Whatever excess they leave is moved in the whole network. */
#pragma once

#include "core/flow/weir-engine-pseudoflow.h"

enum { N_PARTS = 4 };

/* A dart between two parts, as it was. */
typedef struct {
  guint index;
  Dart dart;
} Border;

/* Fills the darts that leave a tight set, and turns all between parts into loops without room. */
static GArray *close_borders (WeirEngine *self) {
  const guint8 *parts = self->context->hint.parts;
  GArray *borders = g_array_new (FALSE, FALSE, sizeof (Border));
  Amount room = {0};
  for (guint i = 0, v = 0; i < self->n_darts; i++) {
    while (i == self->first[v + 1])
      v++;
    Dart *dart = &self->darts[i];
    if (parts[dart->head] == parts[v]) continue;
    g_array_append_val (borders, ((Border){.index = i}));
    amount_set (&room, &dart->room);
    if (parts[v] & ~parts[dart->head]) send (self, v, dart, &room);
  }
  amount_clear (&room);
  for (guint i = 0; i < borders->len; i++) {
    Border *border = &g_array_index (borders, Border, i);
    Dart *dart = &self->darts[border->index];
    border->dart = *dart;
    *dart = (Dart){.head = self->context->graph->darts[dart->mate].head, .mate = border->index};
  }
  return borders;
}

static void open_borders (WeirEngine *self, const GArray *borders) {
  for (guint i = 0; i < borders->len; i++) {
    const Border *border = &g_array_index (borders, Border, i);
    self->darts[border->index] = border->dart;
  }
}

/* Only cancelling makes it fail, which the run on the whole network then reports. The engine is
 * copied once more, so that no two threads write to one line of the cache. */
static gpointer part_worker (gpointer data) {
  WeirEngine engine = *(const WeirEngine *) data;
  g_autofree guint *queue = g_new0 (guint, engine.n_vertices + 1);
  engine.queue = queue;
  if (engine.context->hint.is_first) settle_in_order (&engine);
  run_pseudoflow (&engine, NULL);
  return NULL;
}

static void run_parts (WeirEngine *self) {
  const guint8 *parts = self->context->hint.parts;
  g_autoptr (GArray) borders = close_borders (self);
  gboolean has_excess[N_PARTS] = {0};
  for (guint v = 0; v < self->n_vertices; v++)
    has_excess[parts[v]] |= amount_is_positive (&self->excess[v]);
  WeirEngine copies[N_PARTS];
  GThread *threads[N_PARTS] = {0};
  for (guint part = 0; part < N_PARTS; part++) {
    copies[part] = *self;
    copies[part].parts = parts;
    copies[part].part = (guint8) part;
    if (has_excess[part]) threads[part] = g_thread_new ("part", part_worker, &copies[part]);
  }
  for (guint part = 0; part < N_PARTS; part++)
    g_clear_pointer (&threads[part], g_thread_join);
  open_borders (self, borders);
}
