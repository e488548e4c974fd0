/* Keeping the upper envelope. */
#include "core/algorithms/weir-hull.h"

WeirHull *weir_hull_new (void) {
  WeirHull *self = g_new0 (WeirHull, 1);
  self->lines = g_ptr_array_new_with_free_func ((GDestroyNotify) weir_witness_unref);
  self->ground = weir_witness_new (WEIR_WITNESS_SET);
  weir_number_set_int (&self->ground->leaving, 1);
  g_ptr_array_add (self->lines, weir_witness_ref (self->ground));
  return self;
}

void weir_hull_free (WeirHull *self) {
  g_ptr_array_unref (self->lines);
  weir_witness_unref (self->ground);
  g_free (self);
}

static gboolean is_wall (const WeirWitness *line) { return weir_number_sign (&line->leaving) == 0; }

/* For parallel lines: whether @a rules out more than @b. */
static gboolean is_stronger (const WeirWitness *a, const WeirWitness *b) {
  g_auto (WeirNumber) difference = {0};
  weir_number_mul (&difference, &a->b, is_wall (a) ? &b->net : &b->leaving);
  weir_number_sub_product (&difference, &b->b, is_wall (a) ? &a->net : &a->leaving);
  return weir_number_sign (&difference) < 0;
}

/* Whether the line at @index adds nothing to its two neighbours. */
static gboolean is_needless (const WeirHull *self, guint index) {
  if (index == 0 || index + 1 >= self->lines->len) return FALSE;
  g_auto (WeirNumber) kappa = {0};
  g_auto (WeirNumber) sigma = {0};
  weir_witness_cross (weir_hull_line (self, index - 1), weir_hull_line (self, index + 1), &kappa,
                      &sigma);
  return !weir_witness_is_broken (weir_hull_line (self, index), &kappa, &sigma);
}

/* Returns: the index of the first line that is at least as steep as @line. */
static guint find_slope (const WeirHull *self, const WeirWitness *line) {
  guint low = 0;
  for (guint high = self->lines->len; low < high;) {
    guint middle = low + (high - low) / 2;
    if (weir_witness_compare_slopes (weir_hull_line (self, middle), line) < 0)
      low = middle + 1;
    else
      high = middle;
  }
  return low;
}

void weir_hull_add (WeirHull *self, const WeirWitness *line) {
  if (is_wall (line) && weir_number_sign (&line->net) == 0) return;
  guint index = find_slope (self, line);
  if (index < self->lines->len &&
      weir_witness_compare_slopes (weir_hull_line (self, index), line) == 0) {
    if (!is_stronger (line, weir_hull_line (self, index))) return;
    g_ptr_array_remove_index (self->lines, index);
  }
  g_ptr_array_insert (self->lines, (int) index, weir_witness_ref (line));
  if (is_needless (self, index)) {
    g_ptr_array_remove_index (self->lines, index);
    return;
  }
  while (is_needless (self, index + 1))
    g_ptr_array_remove_index (self->lines, index + 1);
  while (index > 0 && is_needless (self, index - 1))
    g_ptr_array_remove_index (self->lines, --index);
}

/* The corner between the line at @index and the one before it. */
static void get_corner (const WeirHull *self, guint index, WeirNumber *kappa, WeirNumber *sigma) {
  weir_witness_cross (weir_hull_line (self, index), weir_hull_line (self, index - 1), kappa, sigma);
}

void weir_hull_get_lowest (const WeirHull *self, WeirNumber *kappa, WeirNumber *sigma) {
  guint index = find_slope (self, self->ground);
  const WeirWitness *x = weir_hull_line (self, index);
  if (weir_number_sign (&x->net) > 0) {
    get_corner (self, index, kappa, sigma);
    return;
  }
  g_auto (WeirNumber) end = {0};
  weir_number_set_int (kappa, 0);
  if (index > 0) {
    get_corner (self, index, &end, sigma);
    weir_number_max (kappa, kappa, &end);
  }
  if (index + 1 < self->lines->len) {
    get_corner (self, index + 1, &end, sigma);
    weir_number_min (kappa, kappa, &end);
  }
  weir_witness_sigma_at (x, kappa, sigma);
}

/* Returns: the index of the line that is highest at @kappa; at a corner, the left one. */
static guint find_piece (const WeirHull *self, const WeirNumber *kappa) {
  g_auto (WeirNumber) corner = {0};
  g_auto (WeirNumber) height = {0};
  guint low = 0;
  for (guint high = self->lines->len; high - low > 1;) {
    guint middle = low + (high - low) / 2;
    get_corner (self, middle, &corner, &height);
    *(weir_number_compare (&corner, kappa) < 0 ? &low : &high) = middle;
  }
  return low;
}

WeirWitness *weir_hull_get_height (const WeirHull *self, const WeirNumber *kappa,
                                   WeirNumber *sigma) {
  WeirWitness *line = weir_hull_line (self, find_piece (self, kappa));
  if (!is_wall (line)) weir_witness_sigma_at (line, kappa, sigma);
  return line;
}

static gboolean touches (const WeirWitness *line, const WeirNumber *kappa,
                         const WeirNumber *sigma) {
  g_auto (WeirNumber) breach = {0};
  weir_number_mul (&breach, kappa, &line->net);
  weir_number_sub_product (&breach, sigma, &line->leaving);
  return weir_number_compare (&breach, &line->b) == 0;
}

void weir_hull_get_touching (const WeirHull *self, const WeirNumber *kappa, const WeirNumber *sigma,
                             WeirWitness *lines[2]) {
  const guint first = find_piece (self, kappa);
  for (guint i = 0; i < 2; i++) {
    lines[i] = first + i < self->lines->len ? weir_hull_line (self, first + i) : NULL;
    if (lines[i] != NULL && !touches (lines[i], kappa, sigma)) lines[i] = NULL;
  }
}

void weir_hull_get_bottom (const WeirHull *self, WeirWitness **x, WeirWitness **y) {
  guint index = find_slope (self, self->ground);
  *x = weir_hull_line (self, index);
  *y = weir_number_sign (&(*x)->net) > 0 ? weir_hull_line (self, index - 1) : NULL;
}

WeirWitness *weir_hull_get_edge (const WeirHull *self, const WeirNumber *kappa) {
  guint index = find_slope (self, self->ground);
  int side = weir_number_sign (kappa);
  if (side == 0 || weir_number_sign (&weir_hull_line (self, index)->net) != 0) return NULL;
  guint neighbour = side > 0 ? index - 1 : index + 1;
  return neighbour < self->lines->len ? weir_hull_line (self, neighbour) : NULL;
}

void weir_hull_get_stacks (const WeirHull *self, GPtrArray *x_stack, GPtrArray *y_stack) {
  const guint n_falling = find_slope (self, self->ground);
  for (guint i = 0; i < n_falling; i++)
    g_ptr_array_add (y_stack, weir_witness_ref (weir_hull_line (self, i)));
  for (guint i = self->lines->len; i-- > n_falling;)
    if (weir_hull_line (self, i) != self->ground)
      g_ptr_array_add (x_stack, weir_witness_ref (weir_hull_line (self, i)));
}

static void get_slope (const WeirWitness *line, WeirNumber *slope) {
  if (!is_wall (line)) weir_number_div (slope, &line->net, &line->leaving);
}

WeirCurve *weir_hull_to_curve (const WeirHull *self) {
  WeirCurve *curve = weir_curve_new ();
  guint last = self->lines->len - 1;
  g_auto (WeirNumber) kappa = {0};
  g_auto (WeirNumber) sigma = {0};
  /* A constant has one point, with the same piece on either side. */
  for (guint i = 0; i <= MAX (last, 1); i++) {
    const WeirWitness *line = weir_hull_line (self, MIN (i, last));
    g_ptr_array_add (curve->pieces, line == self->ground ? NULL : weir_witness_ref (line));
    if (i == 0) continue;
    if (last == 0)
      weir_hull_get_lowest (self, &kappa, &sigma);
    else
      get_corner (self, i, &kappa, &sigma);
    weir_curve_add_point (curve, &kappa, &sigma);
  }
  get_slope (weir_hull_line (self, 0), &curve->left_slope);
  get_slope (weir_hull_line (self, last), &curve->right_slope);
  return curve;
}

WeirWitness *weir_hull_get_limit (const WeirHull *self, const WeirNumber *sigma, int direction,
                                  WeirNumber *kappa) {
  WeirWitness *first = NULL;
  g_auto (WeirNumber) end = {0};
  for (guint i = 0; i < self->lines->len; i++) {
    WeirWitness *line = weir_hull_line (self, i);
    if (weir_number_sign (&line->net) != direction) continue;
    weir_witness_kappa_at (line, sigma, &end);
    if (first != NULL && weir_number_compare (kappa, &end) != direction) continue;
    first = line;
    weir_number_set (kappa, &end);
  }
  return first;
}
