/* The editor of `budget`: a weight for each node, and a column of check marks for each group, under
 * its cap. "Suppliers with a maximum" is the same term, with its cap set to "rest". */
#include "edit/templates/weir-template.h"
#include "edit/weir-apportion.h"
#include "edit/weir-typed-number.h"

#include <glib/gi18n-lib.h>

/* Half as much again as an equal share, so that the cap binds and the nodes have a choice. */
static void start (WeirTerm *draft, const WeirNumber *total) {
  const guint n = draft->nodes->len;
  g_auto (WeirNumber) weight = {0};
  weir_number_set_fraction (&weight, 3, 2 * (__int128) n);
  weir_number_mul (&weight, &weight, total);
  if (weir_number_is_whole (total)) weir_number_ceil (&weight, &weight);
  for (guint i = 0; i < n; i++)
    weir_number_array_append (draft->values, &weight);
  weir_number_set (&draft->cap, total);
}

static void extend (WeirTerm *draft, WeirKey node) {
  g_auto (WeirNumber) last =
      weir_number_copy (weir_number_at (draft->values, draft->values->len - 1));
  weir_number_array_append (draft->values, &last);
}

static WeirSheetShape measure (const WeirTermView *view) {
  const guint cap_rows = view->term->rows->len > 0;
  return (WeirSheetShape){cap_rows + view->nodes->len, 1 + view->term->rows->len, cap_rows, 1};
}

static char *column_title (const WeirTermView *view, guint column) {
  return column == 0 ? g_strdup (_ ("At most")) : g_strdup_printf (_ ("Group %u"), column);
}

static char *row_title (const WeirTermView *view, guint row) { return g_strdup (_ ("Cap")); }

static WeirCell get (const WeirTermView *view, WeirCellPlace place) {
  const guint first = measure (view).first_node_row, node = place.row - first;
  if (place.column == 0)
    return place.row < first
               ? weir_cell_text (WEIR_CELL_LABEL, NULL)
               : weir_cell_number (WEIR_CELL_NUMBER, weir_number_at (view->term->values, node));
  const WeirTermRow *group = weir_term_row (view->term, place.column - 1);
  if (place.row < first) return weir_cell_number (WEIR_CELL_NUMBER, &group->amount);
  return weir_cell_check (weir_keys_find (group->nodes, weir_key_at (view->nodes, node)) !=
                          G_MAXUINT);
}

static gboolean set (const WeirTermView *view, WeirTerm *draft, WeirCellPlace place,
                     const WeirCell *cell, GError **error) {
  const guint first = measure (view).first_node_row, node = place.row - first;
  if (place.column == 0)
    weir_number_set (weir_number_at (draft->values, node), &cell->number);
  else if (place.row < first)
    weir_number_set (&weir_term_row (draft, place.column - 1)->amount, &cell->number);
  else
    weir_keys_mark (weir_term_row (draft, place.column - 1)->nodes, weir_key_at (view->nodes, node),
                    cell->checked);
  return TRUE;
}

static void light (const WeirTermView *view, WeirCellPlace place, WeirSet *nodes) {
  if (place.column > 0)
    weir_keys_collect (weir_term_row (view->term, place.column - 1)->nodes, nodes);
}

/* Returns: a node that is in no group, or else the first. A group of one crosses no other. */
static WeirKey find_loose_node (const WeirTerm *term) {
  g_autoptr (WeirSet) grouped = weir_set_new ();
  for (guint i = 0; i < term->rows->len; i++)
    weir_keys_collect (weir_term_row (term, i)->nodes, grouped);
  for (guint i = 0; i < term->nodes->len; i++)
    if (!weir_set_contains (grouped, weir_key_at (term->nodes, i)))
      return weir_key_at (term->nodes, i);
  return weir_key_at (term->nodes, 0);
}

/* The new group's cap is the sum of its weights, so it changes nothing until it is lowered. */
static void add (const WeirTermView *view, WeirTerm *draft, const WeirSet *selected) {
  g_autoptr (WeirSet) members = weir_set_new ();
  WeirTermRow *group = weir_term_add_row (draft);
  weir_term_view_pick (view, selected, group->nodes);
  if (group->nodes->len == 0 || group->nodes->len == draft->nodes->len) {
    g_array_set_size (group->nodes, 0);
    weir_keys_mark (group->nodes, find_loose_node (view->term), TRUE);
  }
  weir_keys_collect (group->nodes, members);
  for (guint i = 0; i < draft->nodes->len; i++)
    if (weir_set_contains (members, weir_key_at (draft->nodes, i)))
      weir_number_add (&group->amount, &group->amount, weir_number_at (draft->values, i));
}

static void remove_column (WeirTerm *draft, guint column) {
  weir_term_remove_row (draft, column - 1);
}

/* Adds @amount to the maxima of the @selected nodes of @draft, or else of all, in
 * proportion. A group's cap grows with its nodes. Returns: how many maxima rose. */
static guint raise_maxima (WeirTerm *draft, const WeirSet *selected, const WeirNumber *amount) {
  const gboolean all = weir_term_count_in (draft, selected) == 0;
  g_autoptr (GArray) weights = weir_number_array_new ();
  g_autoptr (GArray) rises = weir_number_array_new (); /* By node key. */
  gboolean all_zero = TRUE;
  guint count = 0;
  for (guint i = 0; i < draft->nodes->len; i++)
    if (all || weir_set_contains (selected, weir_key_at (draft->nodes, i)))
      all_zero = all_zero && weir_number_sign (weir_number_at (draft->values, i)) == 0;
  for (guint i = 0; i < draft->nodes->len; i++) {
    const gboolean chosen = all || weir_set_contains (selected, weir_key_at (draft->nodes, i));
    weir_number_array_append (weights, chosen && !all_zero ? weir_number_at (draft->values, i)
                                                           : WEIR_INT (chosen));
  }
  g_autoptr (GArray) parts = weir_apportion (amount, weights);
  for (guint i = 0; i < draft->nodes->len; i++) {
    const WeirKey node = weir_key_at (draft->nodes, i);
    const WeirNumber *part = weir_number_at (parts, i);
    weir_number_add (weir_number_at (draft->values, i), weir_number_at (draft->values, i), part);
    g_array_set_size (rises, MAX (rises->len, node + 1));
    weir_number_set (weir_number_at (rises, node), part);
    count += weir_number_sign (part) > 0;
  }
  for (guint i = 0; i < draft->rows->len; i++) {
    WeirTermRow *group = weir_term_row (draft, i);
    for (guint j = 0; j < group->nodes->len; j++)
      weir_number_add (&group->amount, &group->amount,
                       weir_number_at (rises, weir_key_at (group->nodes, j)));
  }
  return count;
}

static char *grow (WeirTerm *draft, const WeirSet *selected, const WeirNumber *lack) {
  const guint count = raise_maxima (draft, selected, lack);
  g_autofree char *amount = weir_typed_number_format (lack);
  return g_strdup_printf (g_dngettext (GETTEXT_PACKAGE, "Raised the maximum of %u supplier by %s",
                                       "Raised the maxima of %u suppliers by %s in all", count),
                          count, amount);
}

static gboolean follows_demand (const WeirTerm *term) { return term->supply && term->cap_is_rest; }

static const WeirStroke budget_figure[] = {
    WEIR_FROM (REGION, ACCENT, 8, 4, 88, 22),
    WEIR_FROM (BAR, ACCENT, 12, 8, 42, 18),
    WEIR_FROM (BAR, ACCENT, 44, 8, 62, 18),
    WEIR_FROM (BAR, ACCENT, 64, 8, 84, 18),
    WEIR_FROM (ARROW, PLAIN, 27, 26, 22, 50),
    WEIR_FROM (ARROW, PLAIN, 52, 26, 50, 50),
    WEIR_FROM (ARROW, PLAIN, 73, 26, 76, 50),
    WEIR_AT (NODE, PLAIN, 20, 60),
    WEIR_AT (NODE, PLAIN, 49, 60),
    WEIR_AT (NODE, PLAIN, 77, 60),
    {0},
};

static const WeirStroke suppliers_figure[] = {
    WEIR_FROM (REGION, FAINT, 8, 4, 26, 34),
    WEIR_FROM (BAR, ACCENT, 11, 14, 23, 31),
    WEIR_FROM (REGION, FAINT, 8, 44, 26, 68),
    WEIR_FROM (BAR, ACCENT, 11, 55, 23, 65),
    WEIR_FROM (ARROW, PLAIN, 30, 18, 70, 15),
    WEIR_FROM (ARROW, PLAIN, 30, 24, 72, 50),
    WEIR_FROM (ARROW, PLAIN, 30, 57, 70, 57),
    WEIR_AT (NODE, PLAIN, 80, 14),
    WEIR_AT (NODE, PLAIN, 80, 56),
    {0},
};

#define BUDGET_EDITOR                                                                              \
  .klass = &weir_term_budget_class, .start = start, .extend = extend, .measure = measure,          \
  .column_title = column_title, .row_title = row_title, .get = get, .set = set, .light = light,    \
  .add_label = N_ ("Add Group"), .add = add, .remove_column = remove_column, .grow = grow

static const WeirTemplate suppliers = {
    .id = "suppliers",
    .title = N_ ("Suppliers with a maximum"),
    .sentence = N_ ("Each supplier sends up to its maximum, and together they follow the demand."),
    .formula = N_ ("min(rest, Σ<sub><i>v</i>∈<i>X</i></sub> <i>w<sub>v</sub></i>)"),
    .hint = N_ ("Each supplier sends at most its maximum. The total follows the demand."),
    .figure = suppliers_figure,
    .is_suppliers = TRUE,
    .claims = follows_demand,
    BUDGET_EDITOR,
};

const WeirTemplate weir_template_budget = {
    .id = "budget",
    .title = N_ ("Shared budget"),
    .sentence = N_ ("Each node has a limit of its own, and together they share one total."),
    .formula = N_ ("min(cap, Σ<sub><i>v</i>∈<i>X</i></sub> <i>w<sub>v</sub></i>)"),
    .hint = N_ ("Each node has its own limit. A group limits its nodes together."),
    .figure = budget_figure,
    .variant = &suppliers,
    BUDGET_EDITOR,
};
