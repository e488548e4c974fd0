/* The legend of a scene: a flowing row of those signs that the scene really shows. */
#include "render/scene/weir-legend.h"

#include "render/pens/weir-font.h"

#include <glib/gi18n-lib.h>

#define ROW 20.0
#define LINE 24.0
#define RAMP 64.0
#define GAP 5.0

double weir_legend_measure (const char *text) {
  return weir_font_measure (text, FALSE) * WEIR_LEGEND_SIZE;
}

void weir_legend_break_row (WeirLegend *self) { self->next = (WeirVec){0, self->size.y}; }

WeirVec weir_legend_reserve (WeirLegend *self, double width, double height) {
  if (self->next.x + width > self->max_width) weir_legend_break_row (self);
  const WeirVec at = self->next;
  self->next.x += width + WEIR_LEGEND_GAP;
  self->size =
      (WeirVec){fmax (self->size.x, ceil (at.x + width)), fmax (self->size.y, at.y + height)};
  return (WeirVec){at.x, at.y + height / 2};
}

void weir_legend_add (WeirLegend *self, WeirSign sign) {
  if (sign.text != NULL) sign.text = g_string_chunk_insert (self->texts, sign.text);
  g_array_append_val (self->signs, sign);
}

/* Adds @text at @at, and moves that past it. */
static void put_text (WeirLegend *self, WeirVec *at, const char *text) {
  weir_legend_add (self, (WeirSign){.kind = WEIR_SIGN_TEXT, .at = *at, .text = text});
  at->x += weir_legend_measure (text) + GAP;
}

void weir_legend_add_item (WeirLegend *self, WeirSign sign, double width, const char *text) {
  WeirVec at = weir_legend_reserve (self, width + GAP + weir_legend_measure (text), ROW);
  sign.at = (WeirVec){at.x + (sign.kind == WEIR_SIGN_LINE ? 2 : width / 2), at.y};
  sign.to = (WeirVec){at.x + width - 2, at.y};
  weir_legend_add (self, sign);
  at.x += width + GAP;
  put_text (self, &at, text);
}

static void add_line (WeirLegend *self, const char *text, const char *style, WeirInk ink) {
  weir_legend_add_item (self, (WeirSign){.kind = WEIR_SIGN_LINE, .ink = ink, .style = style}, LINE,
                        text);
}

static void add_disc (WeirLegend *self, const char *text, const char *style, WeirInk ink) {
  weir_legend_add_item (self, (WeirSign){.kind = WEIR_SIGN_DISC, .ink = ink, .style = style}, 13,
                        text);
}

static void add_label (WeirLegend *self, const char *text, const char *sample) {
  const WeirInk ink = {.fill = self->theme->paper, .stroke = self->theme->arc, .width = 0.8};
  weir_legend_add_item (
      self,
      (WeirSign){.kind = WEIR_SIGN_TAG, .text = sample, .ink = ink, .style = "flow,scale=.75"}, 20,
      text);
}

static void put_end (WeirLegend *self, WeirVec *at, WeirWindowEnd end, const char *text) {
  weir_legend_add (self, (WeirSign){.kind = WEIR_SIGN_END, .at = {at->x + 4, at->y}, .end = end});
  at->x += 11;
  put_text (self, at, text);
}

static void put_ramp (WeirLegend *self, WeirVec *at) {
  weir_legend_add (self, (WeirSign){.kind = WEIR_SIGN_RAMP,
                                    .at = {at->x, at->y - 3},
                                    .to = {at->x + RAMP, at->y + 3}});
  at->x += RAMP + GAP;
}

static void add_utilisations (WeirLegend *self, const WeirScene *scene) {
  g_auto (WeirNumber) peak = {0};
  weir_solution_get_peak (scene->flow, &peak);
  const char *title = _ ("Load"), *none = "0%",
             *full = weir_number_compare (&peak, WEIR_INT (1)) > 0 ? "≥100%" : "100%";
  const double texts =
      weir_legend_measure (title) + weir_legend_measure (none) + weir_legend_measure (full);
  WeirVec at = weir_legend_reserve (self, texts + RAMP + 3 * GAP, ROW);
  put_text (self, &at, title);
  put_text (self, &at, none);
  put_ramp (self, &at);
  put_text (self, &at, full);
  if (!scene->shows.bottleneck) return;

  g_autofree char *load = weir_notation_format_load (scene->notation, &peak);
  g_autofree char *text = g_strdup_printf (_ ("Bottleneck, at %s"), load);
  const double place = MIN (weir_number_to_double (&peak), 1);
  add_line (self, text, "ink,line width=3.6pt", (WeirInk){.stroke = self->theme->ink, .width = 6});
  WeirSign core = g_array_index (self->signs, WeirSign, self->signs->len - 2);
  core.ink = (WeirInk){.stroke = weir_theme_load_color (self->theme, place), .width = 3.4};
  g_autofree char *color = weir_name_load_color (place);
  g_autofree char *style = g_strdup_printf ("color=%s,line width=2pt", color);
  core.style = g_string_chunk_insert (self->texts, style);
  weir_legend_add (self, core);
}

static void add_loads (WeirLegend *self, const WeirSolution *solution, WeirNotation notation) {
  g_auto (WeirNumber) peak = {0};
  weir_solution_get_peak (solution, &peak);
  g_autofree char *low = weir_notation_format_label (notation, &solution->kappa, TRUE);
  g_autofree char *high = weir_notation_format_label (notation, &peak, TRUE);
  if (weir_number_sign (&solution->spread) == 0) {
    g_autofree char *text = g_strdup_printf (_ ("Load %s"), low);
    add_line (self, text, "middle,very thick",
              (WeirInk){.stroke = self->theme->middle, .width = 3});
    return;
  }

  const char *title = _ ("Load");
  const double texts =
      weir_legend_measure (title) + weir_legend_measure (low) + weir_legend_measure (high);
  WeirVec at = weir_legend_reserve (self, texts + RAMP + 3 * GAP + 22, ROW);
  put_text (self, &at, title);
  put_end (self, &at, WEIR_END_BOTTOM, low);
  put_ramp (self, &at);
  put_end (self, &at, WEIR_END_TOP, high);
}

static const char *describe_mark (const WeirScene *scene, const WeirMark *mark) {
  if (mark->is_thin_cut) return _ ("Too few arcs join these nodes to the others");
  if (mark->role == WEIR_MARK_OBSTACLE) return _ ("No flow can balance these nodes");
  if (scene->display.moment != WEIR_MOMENT_FOUND) return _ ("Held by the algorithm");
  if (scene->flow == NULL) return _ ("Rules out the loads just tried");
  if (weir_is_told_as_choice (scene->flow)) return _ ("Too few arcs lead in, as drawn");
  if (weir_solution_is_pinned (scene->flow) || mark->role == WEIR_MARK_Y)
    return _ ("Forces a high load");
  return weir_number_sign (&mark->witness->net) > 0 ? _ ("Forces a low load")
                                                    : _ ("Forces unequal loads");
}

static const char *const cover_styles[] = {[WEIR_MARK_X] = "cover=setX",
                                           [WEIR_MARK_Y] = "cover=setY",
                                           [WEIR_MARK_OBSTACLE] = "cover=alarm"};

static void add_mark (WeirLegend *self, const WeirMark *mark) {
  weir_legend_add_item (
      self, (WeirSign){.kind = WEIR_SIGN_LETTER, .text = mark->letter, .role = mark->role},
      2 * WEIR_LEGEND_BADGE, describe_mark (self->scene, mark));
  if (mark->cover->len > 0) {
    /* Translators: %s is the letter of a set. */
    g_autofree char *limit = g_strdup_printf (_ ("Limits that add up to that of %s"), mark->letter);
    add_line (self, limit, cover_styles[mark->role], weir_cover_ink (self->theme, mark->role, 1));
  }
  if (!mark->inverted) return;
  /* Translators: %s is the letter of a set that holds nearly all nodes. */
  g_autofree char *text = g_strdup_printf (_ ("All other nodes are in %s"), mark->letter);
  weir_legend_add_item (
      self, (WeirSign){.kind = WEIR_SIGN_OUTSIDE, .text = mark->badge, .role = mark->role},
      weir_font_measure (mark->badge, TRUE) * WEIR_LEGEND_SMALL_SIZE + 3 * GAP, text);
}

static void add_arcs (WeirLegend *self, const WeirScene *scene) {
  const WeirTheme *theme = self->theme;
  if (scene->shows.chosen)
    add_line (self,
              scene->choice == WEIR_ARC_CHOICE_REVERSED ? _ ("Reversed")
                                                        : _ ("Chosen, and so two-way"),
              "high,ultra thick", (WeirInk){.stroke = theme->high, .width = 3.6});
  if (scene->shows.loads && scene->notation.percent)
    add_utilisations (self, scene);
  else if (scene->shows.loads)
    add_loads (self, scene->flow, scene->notation);
  if (scene->shows.rises)
    add_line (self, _ ("↑ More than when pinned"), "high!35,line width=5pt",
              weir_change_ink (theme, 1, 0.45));
  if (scene->shows.falls)
    add_line (self, _ ("↓ Less than when pinned"), "low!35,line width=5pt",
              weir_change_ink (theme, -1, 0.45));
  if (scene->shows.flow_labels) add_label (self, _ ("Flow"), "5");
  if (scene->shows.weights) add_label (self, _ ("Weight: load = flow × weight"), "×2");
  if (scene->shows.costs) add_label (self, _ ("Cost of a unit"), _ ("at 2"));
  if (scene->shows.tolls) add_label (self, _ ("Toll on a unit of load"), "t");
  if (scene->shows.prices) add_label (self, _ ("A node’s price"), "λ");
  if (scene->shows.circle)
    add_line (self, _ ("A circle that saves without end"), "ultra thick",
              (WeirInk){.stroke = theme->ink, .width = 3.6});
  if (scene->shows.idle)
    add_line (self, _ ("Carries nothing"), "idle",
              (WeirInk){.stroke = weir_idle_color (theme), .width = 1.5});
  if (scene->shows.negative)
    add_line (self, _ ("Negative flow"), "low,thick,dashed",
              weir_negative_flow_ink (theme->low, 2));
  if (scene->shows.uncounted)
    add_line (self, _ ("Not counted in the spread"), "plain,thick",
              (WeirInk){.stroke = theme->arc, .width = 2});
  if (!scene->shows.out_of_service) return;
  add_line (self, _ ("Out of service"), "plain,thick,dotted", weir_out_of_service_ink (theme, 1));
  const WeirSign *line = &g_array_index (self->signs, WeirSign, self->signs->len - 2);
  weir_legend_add (
      self, (WeirSign){.kind = WEIR_SIGN_CROSS, .at = weir_vec_mix (line->at, line->to, 0.5)});
}

WeirLegend *weir_legend_new (const WeirScene *scene, const WeirTheme *theme, double max_width) {
  WeirLegend *self = g_new (WeirLegend, 1);
  *self = (WeirLegend){.signs = g_array_new (FALSE, FALSE, sizeof (WeirSign)),
                       .scene = scene,
                       .theme = theme,
                       .texts = g_string_chunk_new (512),
                       .max_width = max_width};
  add_arcs (self, scene);
  for (guint i = 0; i < scene->n_marks; i++)
    add_mark (self, &scene->marks[i]);
  if (scene->shows.suppliers) add_disc (self, _ ("Sends"), "sends", weir_node_ink (theme, -1, 1));
  if (scene->shows.consumers) add_disc (self, _ ("Takes in"), "takes", weir_node_ink (theme, 1, 1));
  if (scene->shows.shortage)
    add_disc (self, _ ("Goes short"), "short", weir_shortage_ink (theme, 0.8));
  weir_legend_add_terms (self);
  return self;
}

void weir_legend_free (WeirLegend *self) {
  g_array_unref (self->signs);
  g_string_chunk_free (self->texts);
  g_free (self);
}
