/* Disjoint sets of the numbers below a count, as an array of parents. */
#pragma once

#include <glib.h>

static inline void weir_partition_reset (guint *parents, guint count) {
  for (guint i = 0; i < count; i++)
    parents[i] = i;
}

static inline guint weir_partition_find (guint *parents, guint element) {
  while (parents[element] != element)
    element = parents[element] = parents[parents[element]];
  return element;
}

/* The least element of a set stands for it. Returns: whether @a and @b were apart. */
static inline gboolean weir_partition_join (guint *parents, guint a, guint b) {
  a = weir_partition_find (parents, a);
  b = weir_partition_find (parents, b);
  parents[MAX (a, b)] = MIN (a, b);
  return a != b;
}

/* Replaces each parent by the number of its set, counting from 0. Returns: how many there are. */
static inline guint weir_partition_number (guint *parents, guint count) {
  guint n_sets = 0;
  /* A parent is less than its child, so it has its number before the child asks for that. */
  for (guint i = 0; i < count; i++)
    parents[i] = parents[i] == i ? n_sets++ : parents[parents[i]];
  return n_sets;
}
