/* Points, boxes and curves in the plane. */
#include "render/weir-geometry.h"

/* So many chords follow any curve of a scene to within a pixel or so. */
#define CHORDS 16

/* Narrows [@from, @to] to where @start + t * @delta lies between @low and @high. */
static gboolean clip_axis (double start, double delta, double low, double high, double *from,
                           double *to) {
  if (delta == 0) return low <= start && start <= high;
  const double first = (low - start) / delta, second = (high - start) / delta;
  *from = MAX (*from, MIN (first, second));
  *to = MIN (*to, MAX (first, second));
  return *from <= *to;
}

gboolean weir_box_clip_segment (WeirBox box, WeirVec *a, WeirVec *b) {
  const WeirVec start = *a, delta = weir_vec_sub (*b, *a);
  double from = 0, to = 1;
  if (!clip_axis (start.x, delta.x, box.x0, box.x1, &from, &to) ||
      !clip_axis (start.y, delta.y, box.y0, box.y1, &from, &to))
    return FALSE;
  /* Rounding may leave the ends of a very long segment outside. */
  if (from > 0) *a = weir_box_nearest (box, weir_vec_step (start, delta, from));
  *b = weir_box_nearest (box, to < 1 ? weir_vec_step (start, delta, to) : *b);
  return TRUE;
}

/* De Casteljau's construction, with a parameter of its own for each round. */
static WeirVec blossom (const WeirBezier *self, double r, double s, double t) {
  const WeirVec a = weir_vec_mix (self->p[0], self->p[1], r);
  const WeirVec b = weir_vec_mix (self->p[1], self->p[2], r);
  const WeirVec c = weir_vec_mix (self->p[2], self->p[3], r);
  return weir_vec_mix (weir_vec_mix (a, b, s), weir_vec_mix (b, c, s), t);
}

WeirVec weir_bezier_at (const WeirBezier *self, double t) { return blossom (self, t, t, t); }

WeirVec weir_bezier_tangent (const WeirBezier *self, double t) {
  return weir_vec_direction (blossom (self, t, t, 0), blossom (self, t, t, 1));
}

WeirBezier weir_bezier_part (const WeirBezier *self, double from, double to) {
  return (WeirBezier){{blossom (self, from, from, from), blossom (self, from, from, to),
                       blossom (self, from, to, to), blossom (self, to, to, to)}};
}

WeirBox weir_bezier_bounds (const WeirBezier *self) {
  WeirBox box = WEIR_BOX_EMPTY;
  for (int quarter = 0; quarter < 4; quarter++) {
    const WeirBezier part = weir_bezier_part (self, quarter / 4.0, (quarter + 1) / 4.0);
    for (int i = 0; i < 4; i++)
      box = weir_box_include (box, part.p[i]);
  }
  return box;
}

double weir_bezier_distance (const WeirBezier *self, WeirVec point) {
  double least = INFINITY;
  WeirVec from = self->p[0];
  for (int i = 1; i <= CHORDS; i++) {
    const WeirVec to = weir_bezier_at (self, (double) i / CHORDS);
    least = fmin (least, weir_segment_distance (from, to, point));
    from = to;
  }
  return least;
}

/* Whether @box lies outside the band that holds all four points, and so the curve. The band runs
 * parallel to the line between the ends. */
static gboolean passes_by (const WeirBezier *self, WeirBox box) {
  const WeirVec *p = self->p;
  const WeirVec across = weir_vec_normal (weir_vec_sub (p[3], p[0]));
  const double first = weir_vec_dot (weir_vec_sub (p[1], p[0]), across);
  const double second = weir_vec_dot (weir_vec_sub (p[2], p[0]), across);
  const double middle = weir_vec_dot (weir_vec_sub (weir_box_center (box), p[0]), across);
  const double reach =
      (fabs (across.x) * (box.x1 - box.x0) + fabs (across.y) * (box.y1 - box.y0)) / 2;
  return middle - reach > MAX (MAX (first, second), 0) ||
         middle + reach < MIN (MIN (first, second), 0);
}

gboolean weir_bezier_meets (const WeirBezier *self, WeirBox box) {
  if (passes_by (self, box)) return FALSE;
  WeirVec from = self->p[0];
  for (int i = 1; i <= CHORDS; i++) {
    const WeirVec to = weir_bezier_at (self, (double) i / CHORDS);
    WeirVec end = to;
    if (weir_box_clip_segment (box, &from, &end)) return TRUE;
    from = to;
  }
  return FALSE;
}

double weir_bezier_length (const WeirBezier *self) {
  const WeirVec *p = self->p;
  return (weir_vec_distance (p[0], p[3]) + weir_vec_distance (p[0], p[1]) +
          weir_vec_distance (p[1], p[2]) + weir_vec_distance (p[2], p[3])) /
         2;
}
