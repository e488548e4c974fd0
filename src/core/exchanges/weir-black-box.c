/* Asking a caller's own function. */
#include "core/exchanges/weir-black-box.h"
#include "core/weir-error.h"

#include <glib/gi18n-lib.h>

enum { MOST_REMEMBERED = 1 << 18 };

gboolean weir_black_box_evaluate (WeirBlackBox *self, const WeirSet *elements, WeirNumber *value,
                                  GError **error) {
  const WeirNumber *known = g_hash_table_lookup (self->values, elements);
  if (known != NULL) {
    weir_number_set (value, known);
    return TRUE;
  }
  g_autoptr (WeirSet) nodes = weir_set_new ();
  WEIR_FOREACH_KEY (element, elements)
    weir_set_add (nodes, weir_key_at (self->term->nodes, element));
  if (g_cancellable_set_error_if_cancelled (self->cancellable, error) ||
      !self->term->func (self->term, nodes, value, error))
    return FALSE;
  if (g_hash_table_size (self->values) >= MOST_REMEMBERED) g_hash_table_remove_all (self->values);
  WeirNumber *copy = g_new0 (WeirNumber, 1);
  weir_number_set (copy, value);
  g_hash_table_insert (self->values, weir_set_copy (elements), copy);
  return TRUE;
}

static gboolean check_gain (const WeirBlackBox *self, guint element, const WeirNumber *gain,
                            GError **error) {
  if (weir_number_compare (gain, weir_number_at (self->most, element)) <= 0 &&
      weir_number_compare (gain, weir_number_at (self->least, element)) >= 0)
    return TRUE;
  const WeirKey node = weir_key_at (self->term->nodes, element);
  return weir_fail (error, WEIR_ERROR_NOT_SUBMODULAR,
                    _ ("a function is not submodular: “%s” adds more to a set than to one of that "
                       "set’s subsets"),
                    weir_problem_get_node (self->problem, node)->id);
}

gboolean weir_black_box_fail_greedy (GError **error) {
  return weir_fail (error, WEIR_ERROR_NOT_SUBMODULAR,
                    _ ("a function is not submodular: the gains of a set’s nodes, each on top of "
                       "more nodes, add up to more than the set’s value"));
}

gboolean weir_black_box_extend (WeirBlackBox *self, WeirSet *elements, guint element,
                                WeirNumber *value, WeirNumber *gain, GError **error) {
  weir_number_set (gain, value);
  weir_set_add (elements, element);
  if (!weir_black_box_evaluate (self, elements, value, error)) return FALSE;
  weir_number_sub (gain, value, gain);
  return check_gain (self, element, gain, error);
}

/* The gain of @element on top of @elements, without it. */
static gboolean get_gain (WeirBlackBox *self, WeirSet *elements, guint element, WeirNumber *gain,
                          GError **error) {
  g_auto (WeirNumber) without = {0};
  weir_set_remove (elements, element);
  if (!weir_black_box_evaluate (self, elements, &without, error)) return FALSE;
  weir_set_add (elements, element);
  if (!weir_black_box_evaluate (self, elements, gain, error)) return FALSE;
  weir_number_sub (gain, gain, &without);
  return TRUE;
}

static gboolean find_extreme_gains (WeirBlackBox *self, GError **error) {
  g_autoptr (WeirSet) all = weir_set_new ();
  g_auto (WeirNumber) of_none = {0};
  if (!weir_black_box_evaluate (self, all, &of_none, error)) return FALSE;
  if (weir_number_sign (&of_none) != 0)
    return weir_fail (error, WEIR_ERROR_INVALID, _ ("a function must be 0 on the empty set"));
  for (guint element = 0; element < self->most->len; element++)
    weir_set_add (all, element);
  for (guint element = 0; element < self->most->len; element++) {
    g_autoptr (WeirSet) alone = weir_set_new ();
    WeirNumber *most = weir_number_at (self->most, element);
    if (!get_gain (self, alone, element, most, error) ||
        !get_gain (self, all, element, weir_number_at (self->least, element), error) ||
        !check_gain (self, element, most, error))
      return FALSE;
  }
  return TRUE;
}

static void value_free (gpointer value) { weir_numbers_free (value, 1); }

gboolean weir_black_box_init (WeirBlackBox *self, const WeirTerm *term, const WeirProblem *problem,
                              GCancellable *cancellable, GError **error) {
  *self = (WeirBlackBox){.term = term, .problem = problem, .cancellable = cancellable};
  self->values = g_hash_table_new_full ((GHashFunc) weir_set_hash, (GEqualFunc) weir_set_equal,
                                        (GDestroyNotify) weir_set_free, value_free);
  self->most = g_array_set_size (weir_number_array_new (), term->nodes->len);
  self->least = g_array_set_size (weir_number_array_new (), term->nodes->len);
  return find_extreme_gains (self, error);
}

void weir_black_box_clear (WeirBlackBox *self) {
  g_hash_table_unref (self->values);
  g_array_unref (self->most);
  g_array_unref (self->least);
}
