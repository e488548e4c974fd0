/* The upper envelope of sigma >= 0 and the lines found so far: a lower bound on s(kappa).
 *
 * The lines are kept by rising slope, each with a piece of its own. The falling ones, from the
 * left, and the others, from the right, are the two stacks of the paper's Algorithm 3. A wall is
 * the steepest line, and leaves only for a wall further left. */
#pragma once

#include "core/model/weir-curve.h"

typedef struct {
  GPtrArray *lines;    /* WeirWitness * */
  WeirWitness *ground; /* sigma >= 0. */
} WeirHull;

WeirHull *weir_hull_new (void);
void weir_hull_free (WeirHull *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (WeirHull, weir_hull_free)

static inline WeirWitness *weir_hull_line (const WeirHull *self, guint index) {
  return self->lines->pdata[index];
}

/* Adds @line, unless it lies under the hull, and drops those that then do. */
void weir_hull_add (WeirHull *self, const WeirWitness *line);

/* Of the lowest points, the one nearest kappa = 0. */
void weir_hull_get_lowest (const WeirHull *self, WeirNumber *kappa, WeirNumber *sigma);
/* Returns: (transfer none): the highest line at @kappa, with @sigma its height; or the wall, if
 * @kappa lies past it, and then @sigma is left alone. */
WeirWitness *weir_hull_get_height (const WeirHull *self, const WeirNumber *kappa,
                                   WeirNumber *sigma);
/* Returns: (transfer none) (nullable): the line that first stops a window of the width @sigma that
 * slides in @direction, which is 1 or -1. Sets @kappa to where it does. */
WeirWitness *weir_hull_get_limit (const WeirHull *self, const WeirNumber *sigma, int direction,
                                  WeirNumber *kappa);
/* (transfer none): the lines through a point that is not below the hull. Either may be NULL. */
void weir_hull_get_touching (const WeirHull *self, const WeirNumber *kappa, const WeirNumber *sigma,
                             WeirWitness *lines[2]);
/* (transfer none): the lines that meet at the bottom. If that is level, @y is NULL. */
void weir_hull_get_bottom (const WeirHull *self, WeirWitness **x, WeirWitness **y);
/* Returns: (transfer none) (nullable): if the bottom is level, the line that ends it between its
 * point @kappa and 0. */
WeirWitness *weir_hull_get_edge (const WeirHull *self, const WeirNumber *kappa);
/* Pushes the lines onto the paper's two stacks, from the steepest on. */
void weir_hull_get_stacks (const WeirHull *self, GPtrArray *x_stack, GPtrArray *y_stack);
WeirCurve *weir_hull_to_curve (const WeirHull *self);
