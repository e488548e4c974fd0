/* The terms in a legend, and what their shares are made of: for a matroid, the independent sets
 * that they mix, which for a graphic term are drawn as forests. */
#include "render/scene/weir-legend.h"

#include <glib/gi18n-lib.h>

#define MAX_NAME_LETTERS 24
#define MAX_TAG_LETTERS 8
#define MAX_SETS 4
#define MAX_SET_LETTERS 48
#define MAX_POINTS 10
#define MAX_EDGES 30
#define ROW 20.0
/* Half the size of a forest. It grows with the number of points. */
#define FOREST_ACROSS(count) (8.0 + 9 * MAX (count, 4))
#define FOREST_DOWN(count) (6.0 * MAX (count, 4))

/* Returns: the points of a graphic term, in the order in which its edges name them; none if they
 * are too many to draw. */
static GPtrArray *list_points (const WeirTerm *term) {
  GPtrArray *points = g_ptr_array_new ();
  for (guint i = 0; term->nodes->len <= MAX_EDGES && i < term->points->len; i++)
    if (!g_ptr_array_find_with_equal_func (points, term->points->pdata[i], g_str_equal, NULL))
      g_ptr_array_add (points, term->points->pdata[i]);
  if (points->len > MAX_POINTS) g_ptr_array_set_size (points, 0);
  return points;
}

static WeirVec find_on_circle (guint index, guint count) {
  const double angle = G_PI * ((2.0 * index - 1) / count - 0.5);
  return (WeirVec){cos (angle), sin (angle)};
}

/* The points stand on a circle, which is stretched until they fill the forest's box. */
static WeirVec place_point (GPtrArray *points, const char *name, WeirVec middle) {
  WeirBox box = weir_box_around ((WeirVec){0, 0}, 0.1, 0.1);
  for (guint i = 0; i < points->len; i++)
    box = weir_box_include (box, find_on_circle (i, points->len));
  guint index = 0;
  g_ptr_array_find_with_equal_func (points, name, g_str_equal, &index);
  const WeirVec at = weir_vec_sub (find_on_circle (index, points->len), weir_box_center (box));
  return (WeirVec){middle.x + 2 * FOREST_ACROSS (points->len) * at.x / (box.x1 - box.x0),
                   middle.y + 2 * FOREST_DOWN (points->len) * at.y / (box.y1 - box.y0)};
}

/* Returns: how far the names of @points reach beyond the forest's box. */
static double measure_overhang (const GPtrArray *points) {
  double widest = 0;
  for (guint i = 0; i < points->len; i++) {
    g_autofree char *name = weir_name_for_show (points->pdata[i], MAX_TAG_LETTERS);
    widest = fmax (widest, weir_legend_measure (name));
  }
  return fmax (widest / 2 + 4, 12);
}

static gboolean set_has (const WeirIndependentSet *set, WeirKey node) {
  for (guint i = 0; i < set->nodes->len; i++)
    if (weir_key_at (set->nodes, i) == node) return TRUE;
  return FALSE;
}

static void add_tag (WeirLegend *self, WeirVec at, const char *name, gboolean is_point) {
  const WeirTheme *theme = self->theme;
  g_autofree char *text = weir_name_for_show (name, MAX_TAG_LETTERS);
  const WeirInk ink = {.fill = is_point ? theme->grid : theme->paper,
                       .stroke = is_point ? theme->grid : theme->term,
                       .width = 0.8};
  weir_legend_add (self, (WeirSign){.kind = WEIR_SIGN_TAG,
                                    .at = at,
                                    .text = text,
                                    .ink = ink,
                                    .style = is_point ? "tag,point" : "tag,chosen tag"});
}

/* All edges of the term are faint, and those of @set bold, with the names of their nodes. */
static void add_forest (WeirLegend *self, const WeirTerm *term, GPtrArray *points,
                        const WeirIndependentSet *set, WeirVec middle) {
  enum { OTHER_EDGES, OWN_EDGES, NAMES, N_LAYERS };
  const WeirInk inks[] = {[OTHER_EDGES] = {.stroke = weir_idle_color (self->theme), .width = 0.7},
                          [OWN_EDGES] = {.stroke = self->theme->term, .width = 2.2}};
  for (int layer = OTHER_EDGES; layer < N_LAYERS; layer++) {
    for (gsize i = 0; i < term->nodes->len; i++) {
      const WeirKey node = weir_key_at (term->nodes, i);
      if (set_has (set, node) == (layer == OTHER_EDGES)) continue;
      const WeirVec from = place_point (points, term->points->pdata[2 * i], middle);
      const WeirVec to = place_point (points, term->points->pdata[2 * i + 1], middle);
      /* Two diagonals would have their names in one place. */
      const gboolean is_diagonal = weir_vec_distance (weir_vec_mix (from, to, 0.5), middle) < 1;
      if (layer == NAMES)
        add_tag (self, weir_vec_mix (from, to, is_diagonal ? 0.32 : 0.5),
                 self->scene->nodes[node].name, FALSE);
      else
        weir_legend_add (self, (WeirSign){.kind = WEIR_SIGN_LINE,
                                          .at = from,
                                          .to = to,
                                          .ink = inks[layer],
                                          .style = layer == OWN_EDGES ? "chosen" : "idle"});
    }
  }
  for (guint i = 0; i < points->len; i++)
    add_tag (self, place_point (points, points->pdata[i], middle), points->pdata[i], TRUE);
}

static char *name_set (const WeirScene *scene, const WeirIndependentSet *set) {
  g_autoptr (GString) names = g_string_new (NULL);
  for (guint i = 0; i < MIN (set->nodes->len, MAX_SET_LETTERS); i++)
    g_string_append_printf (names, "%s%s", i > 0 ? ", " : "",
                            scene->nodes[weir_key_at (set->nodes, i)].name);
  g_autofree char *shown = weir_name_for_show (names->str, MAX_SET_LETTERS);
  return g_strdup_printf ("{%s}", shown);
}

static void add_text (WeirLegend *self, const char *text, double height) {
  const WeirVec at = weir_legend_reserve (self, weir_legend_measure (text), height);
  weir_legend_add (self, (WeirSign){.kind = WEIR_SIGN_TEXT, .at = at, .text = text});
}

/* Returns: "+ 1/2 × ", or nothing for the only set if it counts once. */
static char *format_weight (const WeirScene *scene, const GArray *sets, guint index) {
  const WeirNumber *weight = &g_array_index (sets, WeirIndependentSet, index).weight;
  if (sets->len == 1 && weir_number_equal (weight, WEIR_INT (1))) return g_strdup ("");
  g_autofree char *text = weir_notation_format_label (scene->notation, weight, FALSE);
  return g_strdup_printf ("%s%s × ", index > 0 ? "+ " : "", text);
}

static char *format_rest (guint rest) {
  return g_strdup_printf (g_dngettext (GETTEXT_PACKAGE, "+ %u more", "+ %u more", rest), rest);
}

/* Forests are large. Where some must be left out anyway, they get only one row. */
static guint count_forests (const WeirLegend *self, guint n_sets, double width) {
  if (n_sets <= MAX_SETS) return n_sets;
  g_autofree char *rest = format_rest (n_sets);
  const double room = self->max_width - self->next.x - weir_legend_measure (rest);
  return (guint) CLAMP (room / (width + WEIR_LEGEND_GAP), 1, MAX_SETS);
}

/* They have one width, so that they line up in a column too. Returns: how many there are. */
static guint add_forests (WeirLegend *self, const WeirSceneTerm *shown, GPtrArray *points,
                          double height) {
  const GArray *sets = shown->share->certificate;
  const double half_width = FOREST_ACROSS (points->len) + measure_overhang (points);
  double widest = 0;
  for (guint i = 0; i < MIN (sets->len, MAX_SETS); i++) {
    g_autofree char *weight = format_weight (self->scene, sets, i);
    widest = fmax (widest, weir_legend_measure (weight));
  }
  const guint count = count_forests (self, sets->len, widest + 2 * half_width);
  for (guint i = 0; i < count; i++) {
    g_autofree char *weight = format_weight (self->scene, sets, i);
    const WeirVec at = weir_legend_reserve (self, widest + 2 * half_width, height);
    weir_legend_add (self, (WeirSign){.kind = WEIR_SIGN_TEXT,
                                      .at = {at.x + widest - weir_legend_measure (weight), at.y},
                                      .text = weight});
    add_forest (self, shown->term, points, &g_array_index (sets, WeirIndependentSet, i),
                (WeirVec){at.x + widest + half_width, at.y});
  }
  return count;
}

/* Returns: how many there are. */
static guint add_sets (WeirLegend *self, const GArray *sets) {
  const guint count = MIN (sets->len, MAX_SETS);
  for (guint i = 0; i < count; i++) {
    g_autofree char *weight = format_weight (self->scene, sets, i);
    g_autofree char *names = name_set (self->scene, &g_array_index (sets, WeirIndependentSet, i));
    g_autofree char *text = g_strconcat (weight, names, NULL);
    add_text (self, text, ROW);
  }
  return count;
}

static void add_mix (WeirLegend *self, const WeirSceneTerm *shown, GPtrArray *points) {
  const GArray *sets = shown->share->certificate;
  const double height = points->len > 0 ? 2 * FOREST_DOWN (points->len) + 1.5 * ROW : ROW;
  const guint count =
      points->len > 0 ? add_forests (self, shown, points, height) : add_sets (self, sets);
  if (count == sets->len) return;
  g_autofree char *text = format_rest (sets->len - count);
  const gboolean is_beside = self->next.x + weir_legend_measure (text) <= self->max_width;
  add_text (self, text, is_beside ? height : ROW);
}

static char *describe_term (const WeirScene *scene, const WeirSceneTerm *shown) {
  const WeirTerm *term = shown->term;
  if (term == NULL) return g_strdup (_ ("In one or more terms"));
  const gboolean is_named = term->name != NULL && *term->name != '\0';
  g_autofree char *name =
      weir_name_for_show (is_named ? term->name : term->klass->name, MAX_NAME_LETTERS);
  /* Translators: in a legend, after the sign that the nodes of a term wear. */
  if (shown->share == NULL) return g_strdup_printf (_ ("In the term “%s”"), name);
  g_auto (WeirNumber) total = weir_number_copy (WEIR_INT (0));
  for (guint i = 0; i < shown->share->values->len; i++)
    weir_number_add (&total, &total, weir_number_at (shown->share->values, i));
  g_autofree char *text = weir_scene_format_signed (scene, &total);
  /* Translators: the same, with the sum of the shares of its nodes. */
  return g_strdup_printf (_ ("In “%1$s”, which totals %2$s"), name, text);
}

static gboolean has_mix (const WeirSceneTerm *shown) {
  return shown->share != NULL && shown->share->certificate != NULL &&
         shown->share->certificate->len > 0;
}

static const char *describe_share (const WeirScene *scene, const WeirSceneTerm *mixed,
                                   gboolean are_forests) {
  if (mixed == NULL || scene->n_terms > 1) return _ ("A node’s share");
  const guint count = mixed->share->certificate->len;
  /* Translators: pictures of the forests follow. */
  return are_forests ? g_dngettext (GETTEXT_PACKAGE, "A node’s share, by this forest:",
                                    "A node’s share, by these forests:", count)
                     /* Translators: the sets of nodes follow. */
                     : g_dngettext (GETTEXT_PACKAGE, "A node’s share, by this set:",
                                    "A node’s share, by these sets:", count);
}

static void add_term (WeirLegend *self, const WeirSceneTerm *shown, const char *text) {
  weir_legend_add_item (self, (WeirSign){.kind = WEIR_SIGN_TERM, .text = shown->number},
                        2 * WEIR_LEGEND_BADGE, text);
}

static void add_shares (WeirLegend *self, const WeirSceneTerm *mixed) {
  const WeirScene *scene = self->scene;
  g_autoptr (GPtrArray) points = mixed != NULL ? list_points (mixed->term) : g_ptr_array_new ();
  g_autofree char *text = g_strdup_printf ("(%s) %s", scene->sample_share,
                                           describe_share (scene, mixed, points->len > 0));
  add_text (self, text, ROW);
  if (mixed == NULL) return;
  if (points->len > 0 || scene->n_terms > 1) weir_legend_break_row (self);
  /* Translators: after a term's sign. The sets or forests that make up its shares follow. */
  if (scene->n_terms > 1) add_term (self, mixed, _ ("is made of"));
  add_mix (self, mixed, points);
}

void weir_legend_add_terms (WeirLegend *self) {
  const WeirScene *scene = self->scene;
  const WeirSceneTerm *mixed = NULL; /* There is room for one. */
  for (guint i = 0; i < scene->n_terms; i++) {
    g_autofree char *text = describe_term (scene, &scene->terms[i]);
    add_term (self, &scene->terms[i], text);
    if (mixed == NULL && has_mix (&scene->terms[i])) mixed = &scene->terms[i];
  }
  if (scene->links->len > 0)
    weir_legend_add_item (self,
                          (WeirSign){.kind = WEIR_SIGN_LINE,
                                     .ink = weir_term_link_ink (self->theme, 1),
                                     .style = "link"},
                          24, _ ("Passes flow, but has no load"));
  if (scene->sample_share != NULL) add_shares (self, mixed);
}
