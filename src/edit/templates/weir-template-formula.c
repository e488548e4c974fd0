/* The editor of `formula`: a column for each name of weights, and the formula's drafts. */
#include "edit/templates/weir-template-formula.h"

#include "edit/templates/weir-template.h"

#include <glib/gi18n-lib.h>
#include <string.h>

#define USUAL_TOTAL 10

static void add_weights (WeirTerm *draft, const char *name, const WeirNumber *each) {
  WeirTermRow *row = weir_term_add_row (draft);
  row->name = g_strdup (name);
  g_array_append_vals (row->nodes, draft->nodes->data, draft->nodes->len);
  for (guint i = 0; i < draft->nodes->len; i++)
    weir_number_array_append (row->values, each);
}

static void add_missing_weights (WeirTerm *draft, const WeirExpression *expression) {
  if (expression == NULL) return;
  if (expression->name != NULL && weir_term_find_row (draft, expression->name) == NULL)
    add_weights (draft, expression->name, WEIR_INT (1));
  add_missing_weights (draft, expression->left);
  add_missing_weights (draft, expression->right);
}

static char *make_plain (const char *typed) {
  static const char *const twins[][2] = {{"−", "-"}, {"–", "-"}, {"∖", "-"}, {"\\", "-"},
                                         {"×", "*"}, {"·", "*"}, {"⋅", "*"}, {"÷", "/"}};
  GString *text = g_string_new (typed);
  for (gsize i = 0; i < G_N_ELEMENTS (twins); i++)
    g_string_replace (text, twins[i][0], twins[i][1], 0);
  return g_string_free (text, FALSE);
}

WeirTerm *weir_formula_draft (const WeirTerm *term, const char *typed) {
  WeirTerm *draft = weir_term_copy (term);
  g_free (draft->formula);
  draft->formula = make_plain (typed);
  g_autoptr (WeirExpression) expression = weir_expression_parse (draft->formula, NULL, NULL);
  add_missing_weights (draft, expression);
  return draft;
}

/* # stands for the total. */
static const struct {
  const char *title, *formula;
  gboolean at_least;
} starts[] = {
    {N_ ("Weights up to a total"), "min(w(X), #)", FALSE},
    {N_ ("Root of the size"), "#*sqrt(|X|/|S|)", FALSE},
    {N_ ("Root of the weight"), "#*sqrt(w(X)/w(S))", FALSE},
    {N_ ("Each further node adds less"), "#*harmonic(|X|)/harmonic(|S|)", FALSE},
    {N_ ("Equal shares, traded in pairs"), "#*|X|/|S| + |X|*|S-X|", FALSE},
    {N_ ("A lower bound that grows faster"), "#*(|X|/|S|)^2", TRUE},
};

const char *weir_formula_get_start_title (guint index) {
  return index < G_N_ELEMENTS (starts) ? _ (starts[index].title) : NULL;
}

static char *spell_start (guint index, const WeirNumber *total) {
  g_autofree char *number = weir_number_to_string (total);
  GString *text = g_string_new (starts[index].formula);
  g_string_replace (text, "#", number, 0);
  return g_string_free (text, FALSE);
}

/* Together, the nodes could take half as much again as the total. */
static void add_first_weights (WeirTerm *draft, const WeirNumber *total) {
  g_auto (WeirNumber) each = {0};
  weir_number_set_fraction (&each, 3, 2 * (__int128) MAX (1, draft->nodes->len));
  weir_number_mul (&each, &each, total);
  weir_number_ceil (&each, &each);
  add_weights (draft, "w", &each);
}

WeirTerm *weir_formula_draft_start (const WeirTerm *term, guint index) {
  g_autoptr (WeirSet) support = weir_set_new ();
  g_auto (WeirNumber) total = {0};
  weir_keys_collect (term->nodes, support);
  term->klass->evaluate (term, support, &total, NULL);
  if (term->at_least) weir_number_neg (&total, &total);
  if (weir_number_sign (&total) <= 0) weir_number_set_int (&total, USUAL_TOTAL);

  WeirTerm *draft = weir_term_copy (term);
  g_free (draft->formula);
  draft->formula = spell_start (index, &total);
  draft->at_least = starts[index].at_least;
  if (strstr (draft->formula, "w(") != NULL && weir_term_find_row (draft, "w") == NULL)
    add_first_weights (draft, &total);
  return draft;
}

char *weir_formula_describe_rules (const WeirTerm *term, WeirRules rules) {
  static const struct {
    WeirRules rule;
    const char *reasons[2]; /* For an upper and for a lower bound. */
  } reasons[] = {
      {WEIR_RULE_LINEAR, {N_ ("it adds up over the nodes"), N_ ("it adds up over the nodes")}},
      {WEIR_RULE_CONCAVE, {N_ ("concave in a size or weight"), N_ ("convex in a size or weight")}},
      {WEIR_RULE_NESTED,
       {N_ ("rising and concave in a monotone submodular part"),
        N_ ("falling and convex in a monotone submodular part")}},
      {WEIR_RULE_PRODUCT, {N_ ("a product like w(X)·v(S−X)"), N_ ("a product like w(X)·v(X)")}},
  };
  if (rules == WEIR_RULE_ALL_SETS)
    return g_strdup_printf (
        term->at_least ? _ ("A supermodular lower bound, as tested on all %u sets. No rule covers "
                            "it, so it can have up to %d nodes.")
                       : _ ("Submodular, as tested on all %u sets. No rule covers it, so it can "
                            "have up to %d nodes."),
        1U << term->nodes->len, WEIR_TABLE_MAX_NODES);
  g_autoptr (GString) list = g_string_new (NULL);
  for (gsize i = 0; i < G_N_ELEMENTS (reasons); i++)
    if ((rules & reasons[i].rule) != 0)
      g_string_append_printf (list, "%s%s", list->len > 0 ? "; " : "",
                              _ (reasons[i].reasons[term->at_least != FALSE]));
  /* Translators: %s is a list of reasons, such as "concave in a size or weight". */
  return g_strdup_printf (term->at_least ? _ ("A supermodular lower bound by rule: %s.")
                                         : _ ("Submodular by rule: %s."),
                          list->str);
}

static void start (WeirTerm *draft, const WeirNumber *total) {
  g_ptr_array_set_size (draft->rows, 0);
  add_first_weights (draft, total);
  g_free (draft->formula);
  draft->formula = spell_start (0, total);
  draft->at_least = FALSE;
}

static void set_weight (WeirTermRow *row, WeirKey node, const WeirNumber *value) {
  g_auto (WeirNumber) copy = weir_number_copy (value); /* It may lie in the array that grows. */
  const guint index = weir_keys_find (row->nodes, node);
  if (index != G_MAXUINT) {
    weir_number_set (weir_number_at (row->values, index), &copy);
    return;
  }
  g_array_append_val (row->nodes, node);
  weir_number_array_append (row->values, &copy);
}

/* The new node is like the last. */
static void extend (WeirTerm *draft, WeirKey node) {
  for (guint r = 0; r < draft->rows->len; r++) {
    WeirTermRow *row = weir_term_row (draft, r);
    const guint last = weir_keys_find (row->nodes, weir_term_last_node (draft));
    if (last != G_MAXUINT) set_weight (row, node, weir_number_at (row->values, last));
  }
}

static WeirSheetShape measure (const WeirTermView *view) {
  const guint n_names = view->term->rows->len;
  return (WeirSheetShape){n_names > 0 ? view->nodes->len : 0, n_names, 0, 0};
}

static char *column_title (const WeirTermView *view, guint column) {
  return g_strdup (weir_term_row (view->term, column)->name);
}

static WeirCell get (const WeirTermView *view, WeirCellPlace place) {
  const WeirTermRow *row = weir_term_row (view->term, place.column);
  const guint index = weir_keys_find (row->nodes, weir_key_at (view->nodes, place.row));
  return weir_cell_number (WEIR_CELL_NUMBER,
                           index != G_MAXUINT ? weir_number_at (row->values, index) : WEIR_INT (0));
}

static gboolean set (const WeirTermView *view, WeirTerm *draft, WeirCellPlace place,
                     const WeirCell *cell, GError **error) {
  set_weight (weir_term_row (draft, place.column), weir_key_at (view->nodes, place.row),
              &cell->number);
  return TRUE;
}

/* The names go w, v, u, and then w2, v2 and so on. */
static void add (const WeirTermView *view, WeirTerm *draft, const WeirSet *selected) {
  static const char letters[] = "wvu";
  g_autofree char *name = NULL;
  for (guint i = 0; name == NULL || weir_term_find_row (draft, name) != NULL; i++) {
    g_free (name);
    name = g_strdup_printf (i < 3 ? "%c" : "%c%u", letters[i % 3], i / 3 + 1);
  }
  add_weights (draft, name, WEIR_INT (1));
}

static const WeirStroke figure[] = {
    WEIR_FROM (REGION, FAINT, 4, 4, 92, 26),
    WEIR_WORDS ("3·√|X|", ACCENT, 48, 15),
    WEIR_FROM (LINE, FAINT, 14, 68, 84, 68),
    WEIR_FROM (LINE, FAINT, 14, 68, 14, 32),
    {.kind = WEIR_STROKE_LINE,
     .tone = WEIR_TONE_ACCENT,
     .x = 14,
     .y = 68,
     .x2 = 84,
     .y2 = 36,
     .bend = -10},
    {0},
};

const WeirTemplate weir_template_formula = {
    .id = "formula",
    .klass = &weir_term_formula_class,
    .title = N_ ("Formula"),
    .sentence = N_ ("Type any submodular function of a set’s size and weights."),
    .formula = N_ ("the formula’s value at <i>X</i>"),
    .hint =
        N_ ("|X| is a set’s size, w(X) its weight, and S all nodes. Combine them with + - * / ^, "
            "min, max, sqrt and harmonic."),
    .figure = figure,
    .start = start,
    .extend = extend,
    .measure = measure,
    .column_title = column_title,
    .get = get,
    .set = set,
    .add_label = N_ ("Add Weights"),
    .add = add,
    .remove_column = weir_term_remove_row,
    .has_formula = TRUE,
};
