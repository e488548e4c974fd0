/* A caller's own function, on sets of the places in its support. It remembers values, and fails
 * where they show that the function is not submodular. */
#pragma once

#include "core/model/weir-problem.h"

#include <gio/gio.h>

typedef struct {
  const WeirTerm *term;
  const WeirProblem *problem;
  GCancellable *cancellable;
  GHashTable *values;
  /* For each element: its gain on its own, and on top of all others. Every gain lies between them.
   */
  GArray *most, *least;
} WeirBlackBox;

/* Needs weir_black_box_clear() even if it fails. */
gboolean weir_black_box_init (WeirBlackBox *self, const WeirTerm *term, const WeirProblem *problem,
                              GCancellable *cancellable, GError **error);
void weir_black_box_clear (WeirBlackBox *self);

gboolean weir_black_box_evaluate (WeirBlackBox *self, const WeirSet *elements, WeirNumber *value,
                                  GError **error);
/* Adds @element to @elements, and moves their @value on. Sets @gain to the difference. */
gboolean weir_black_box_extend (WeirBlackBox *self, WeirSet *elements, guint element,
                                WeirNumber *value, WeirNumber *gain, GError **error);
/* Fails, because a greedy vertex exceeds the value of some set. */
gboolean weir_black_box_fail_greedy (GError **error);
