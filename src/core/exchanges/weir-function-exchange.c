/* A true capacity takes a minimization, and so thousands of values. Pushes therefore ask for none:
 * they keep only to the limits that have been learnt. One separation confirms y before a flow is
 * believed. If y is no base, that learns more limits, and the window starts again from a base
 * nearby. Each time, y has broken a new limit, so this ends.
 *
 * A window also starts again if a set was taken for tight and is not. Where that teaches no limit,
 * the next one is careful: it keeps y a base throughout, and then only the function is to blame. */
#include "core/exchanges/weir-function-exchange.h"
#include "core/exchanges/weir-separation.h"
#include "core/exchanges/weir-tight-sets.h"
#include "core/network/weir-exchange.h"
#include "core/weir-error.h"

enum { N_FIRST_ORDERS = 8 };

typedef struct {
  WeirExchange parent;
  WeirBlackBox box;
  WeirLimits limits;
  WeirSeparation *separation;
  WeirSet **around;
  guint n_limits_when_misled; /* When a set was last taken for tight and was not. */
  gboolean careful;
  gboolean is_confirmed; /* y is a base, and `around` is tight. */
  WeirNumber *free_base; /* (nullable): the last such y on no face, in values of the function. */
} Function;

/* Makes the scale of later windows grow until @value is whole. */
static void cover (WeirExchange *exchange, const WeirNumber *value) {
  g_auto (WeirNumber) scaled = {0};
  weir_number_mul (&scaled, value, &exchange->term->scale);
  weir_number_cover_denominator (&exchange->denominator, &scaled);
}

static int inner_first (gconstpointer a, gconstpointer b, gpointer around) {
  const WeirSet *first = ((WeirSet **) around)[*(const guint *) a];
  const WeirSet *second = ((WeirSet **) around)[*(const guint *) b];
  const guint64 x = (guint64) weir_set_size (first) << 32 | weir_set_hash (first);
  const guint64 y = (guint64) weir_set_size (second) << 32 | weir_set_hash (second);
  return (x > y) - (x < y);
}

/* Returns: the elements, so that as many beginnings as can be are tight. */
static guint *order_by_tight_sets (const Function *self) {
  const guint n = self->parent.n_elements;
  WeirSet **around = weir_tight_sets_new (n);
  guint *order = g_new0 (guint, n);
  weir_limits_list_tight (&self->limits, around);
  for (guint element = 0; element < n; element++)
    order[element] = element;
  g_qsort_with_data (order, (int) n, sizeof (guint), inner_first, around);
  weir_tight_sets_free (around, n);
  return order;
}

/* Multiplies y by @factor, and rounds it down on each beginning of @order. */
static void rescale (WeirExchange *exchange, const WeirNumber *factor, const guint *order) {
  g_auto (WeirNumber) sum = {0}, scaled = {0}, given = {0};
  for (guint i = 0; i < exchange->n_elements; i++) {
    WeirNumber *share = &exchange->base[order[i]];
    weir_number_add (&sum, &sum, share);
    weir_number_mul (&scaled, &sum, factor);
    weir_number_floor (&scaled, &scaled);
    weir_number_sub (share, &scaled, &given);
    weir_number_set (&given, &scaled);
  }
}

static gboolean go_to_greedy (Function *self, const guint *order, GError **error) {
  WeirExchange *exchange = &self->parent;
  g_autoptr (WeirSet) beginning = weir_set_new ();
  g_auto (WeirNumber) value = {0};
  for (guint i = 0; i < exchange->n_elements; i++) {
    WeirNumber *share = &exchange->base[order[i]];
    if (!weir_black_box_extend (&self->box, beginning, order[i], &value, share, error))
      return FALSE;
    weir_limits_add (&self->limits, beginning, &value);
    cover (exchange, &value);
    weir_number_mul (share, share, &self->limits.unit);
    if (!weir_number_is_whole (share)) exchange->spoiled = TRUE;
  }
  weir_limits_measure (&self->limits);
  return exchange->spoiled || weir_limits_find_broken (&self->limits) == NULL ||
         weir_black_box_fail_greedy (error);
}

/* Sets @is_on to whether y is tight wherever the rank changes along @order. */
static gboolean test_face (Function *self, const guint *order, gboolean *is_on, GError **error) {
  const WeirExchange *exchange = &self->parent;
  g_autoptr (WeirSet) beginning = weir_set_new ();
  g_auto (WeirNumber) given = {0}, value = {0};
  for (guint i = 0; *is_on && i + 1 < exchange->n_elements; i++) {
    weir_set_add (beginning, order[i]);
    weir_number_add (&given, &given, &exchange->base[order[i]]);
    if (weir_exchange_are_peers (exchange, order[i], order[i + 1])) continue;
    if (!weir_black_box_evaluate (&self->box, beginning, &value, error)) return FALSE;
    weir_limits_add (&self->limits, beginning, &value);
    weir_number_mul (&value, &value, &self->limits.unit);
    *is_on = weir_number_compare (&value, &given) == 0;
  }
  return TRUE;
}

/* Prices that move from face to face come to rest for two reasons: a union of tight sets is tight,
 * and a base that was once confirmed exceeds no set. Tests both on the face of @order. */
static gboolean check_face (Function *self, const guint *order, GError **error) {
  const WeirExchange *exchange = &self->parent;
  g_autoptr (WeirSet) beginning = weir_set_new (), closure = weir_set_new ();
  g_auto (WeirNumber) given = {0}, once_given = {0}, value = {0};
  for (guint i = 0; i + 1 < exchange->n_elements; i++) {
    weir_set_add (beginning, order[i]);
    weir_set_unite (closure, self->around[order[i]]);
    weir_number_add (&given, &given, &exchange->base[order[i]]);
    if (self->free_base != NULL)
      weir_number_add (&once_given, &once_given, &self->free_base[order[i]]);
    if (weir_exchange_are_peers (exchange, order[i], order[i + 1])) continue;
    if (!weir_black_box_evaluate (&self->box, beginning, &value, error)) return FALSE;
    if (self->free_base != NULL && weir_number_compare (&once_given, &value) > 0)
      return weir_black_box_fail_greedy (error);
    weir_number_mul (&value, &value, &self->limits.unit);
    if (self->is_confirmed && weir_set_equal (closure, beginning) &&
        weir_number_compare (&value, &given) != 0)
      return weir_fail_not_submodular (error);
  }
  return TRUE;
}

static gboolean separate (Function *self, GError **error) {
  g_autofree guint *order = order_by_tight_sets (self);
  return weir_separation_run (self->separation, order, error);
}

static gboolean confirm_base (Function *self, GError **error) {
  if (!separate (self, error)) return FALSE;
  self->parent.spoiled = weir_limits_find_broken (&self->limits) != NULL;
  if (self->parent.spoiled) weir_separation_move (self->separation);
  return TRUE;
}

static gboolean restart (WeirExchange *exchange, const WeirNumber *scale, const guint *order,
                         GError **error) {
  Function *self = (Function *) exchange;
  if (order != NULL && !check_face (self, order, error)) return FALSE;
  self->is_confirmed = FALSE;
  WeirNumber *unit = &self->limits.unit;
  g_autofree guint *own_order = order_by_tight_sets (self);
  g_auto (WeirNumber) factor = weir_number_copy (unit);
  weir_number_mul (unit, scale, &exchange->term->scale);
  weir_number_div (&factor, unit, &factor);
  rescale (exchange, &factor, own_order);
  weir_limits_measure (&self->limits);
  gboolean stays = weir_limits_mend (&self->limits);
  if ((order != NULL && !test_face (self, order, &stays, error)) ||
      (!stays && !go_to_greedy (self, order != NULL ? order : own_order, error)))
    return FALSE;
  weir_limits_list_tight (&self->limits, self->around);
  return !self->careful || exchange->spoiled || confirm_base (self, error);
}

static void list_arcs (WeirExchange *exchange, guint element, gboolean backward, gboolean one,
                       WeirSet *elements) {
  weir_tight_sets_list (((Function *) exchange)->around, element, backward, elements);
}

/* Lowers @amount to what the limits allow. Returns: (nullable): the one that it then makes tight.
 */
static const WeirLimit *find_capacity (Function *self, guint from, guint to, WeirNumber *amount) {
  const WeirLimit *limit = weir_limits_find_tightest (&self->limits, from, to);
  const int order = limit != NULL ? weir_number_compare (&limit->slack, amount) : 1;
  if (order > 0 || (order == 0 && !limit->is_whole)) return NULL;
  weir_number_set (amount, &limit->slack);
  if (limit->is_whole) return limit;
  cover (&self->parent, &limit->value);
  self->parent.spoiled = TRUE;
  self->is_confirmed = FALSE;
  return limit;
}

/* y is a base. Learns limits until the most of @amount that they allow leads to another. */
static gboolean learn_capacity (Function *self, guint from, guint to, const WeirNumber *amount,
                                GError **error) {
  g_auto (WeirNumber) tried = weir_number_copy (amount);
  for (gboolean broken = TRUE; broken;) {
    find_capacity (self, from, to, &tried);
    if (self->parent.spoiled || weir_number_sign (&tried) <= 0) break;
    weir_limits_shift (&self->limits, from, to, &tried);
    if (!separate (self, error)) return FALSE;
    broken = weir_limits_find_broken (&self->limits) != NULL;
    weir_limits_shift (&self->limits, to, from, &tried);
    if (weir_limits_find_broken (&self->limits) != NULL) return weir_black_box_fail_greedy (error);
  }
  return TRUE;
}

static gboolean push (WeirExchange *exchange, guint from, guint to, WeirNumber *amount,
                      GError **error) {
  Function *self = (Function *) exchange;
  if (self->careful && !learn_capacity (self, from, to, amount, error)) return FALSE;
  const WeirLimit *limit = find_capacity (self, from, to, amount);
  if (weir_number_sign (amount) > 0) {
    weir_limits_shift (&self->limits, from, to, amount);
    self->is_confirmed = FALSE;
    weir_tight_sets_shift (self->around, exchange->n_elements, from, to);
  }
  if (limit != NULL) weir_tight_sets_learn (self->around, limit->elements);
  return TRUE;
}

/* Tight sets are closed under union and intersection only for a base, and y may have passed through
 * shares that were none. A set that was taken for tight and is not spoils the window. */
static gboolean confirm_tight_sets (Function *self, GError **error) {
  WeirExchange *exchange = &self->parent;
  g_auto (WeirNumber) value = {0}, slack = {0};
  for (guint element = 0; element < exchange->n_elements && !exchange->spoiled; element++) {
    const WeirSet *set = self->around[element];
    if (!weir_black_box_evaluate (&self->box, set, &value, error)) return FALSE;
    weir_number_mul (&slack, &value, &self->limits.unit);
    WEIR_FOREACH_KEY (member, set)
      weir_number_sub (&slack, &slack, &exchange->base[member]);
    if (weir_number_sign (&slack) <= 0) continue;
    if (self->careful) return weir_fail_not_submodular (error);
    exchange->spoiled = TRUE;
    weir_limits_add (&self->limits, set, &value);
    cover (exchange, &value);
    self->careful = self->limits.limits->len == self->n_limits_when_misled;
    self->n_limits_when_misled = self->limits.limits->len;
  }
  if (!exchange->spoiled) self->careful = FALSE;
  return TRUE;
}

static gboolean confirm (WeirExchange *exchange, GError **error) {
  Function *self = (Function *) exchange;
  if (!confirm_base (self, error) || !confirm_tight_sets (self, error)) return FALSE;
  self->is_confirmed = !exchange->spoiled;
  if (!self->is_confirmed || exchange->ranks != NULL) return TRUE;
  if (self->free_base == NULL) self->free_base = g_new0 (WeirNumber, exchange->n_elements + 1);
  for (guint element = 0; element < exchange->n_elements; element++)
    weir_number_div (&self->free_base[element], &exchange->base[element], &self->limits.unit);
  return TRUE;
}

/* y is a base. If a shift by 1 leads to none, a limit that this breaks will block the arc. */
static gboolean probe (WeirExchange *exchange, guint from, guint to, gboolean *open,
                       GError **error) {
  Function *self = (Function *) exchange;
  g_auto (WeirNumber) amount = *WEIR_INT (1);
  *open = FALSE;
  if (exchange->spoiled || !weir_set_contains (self->around[from], to)) return TRUE;
  if (!learn_capacity (self, from, to, &amount, error)) return FALSE;
  const WeirLimit *limit = find_capacity (self, from, to, &amount);
  *open = weir_number_sign (&amount) > 0;
  if (!*open) weir_tight_sets_learn (self->around, limit->elements);
  return TRUE;
}

static void finalize (WeirExchange *exchange) {
  Function *self = (Function *) exchange;
  weir_separation_free (self->separation);
  if (self->free_base != NULL) weir_numbers_free (self->free_base, exchange->n_elements);
  weir_limits_clear (&self->limits);
  weir_black_box_clear (&self->box);
  weir_tight_sets_free (self->around, exchange->n_elements);
}

static const WeirExchangeClass exchange_class = {
    .restart = restart,
    .list_arcs = list_arcs,
    .push = push,
    .probe = probe,
    .confirm = confirm,
    .finalize = finalize,
};

/* The limits on each element alone, and on all but it, bound every y. */
static gboolean learn_first_limits (Function *self, GError **error) {
  WeirExchange *exchange = &self->parent;
  g_autoptr (WeirSet) others = weir_set_copy (exchange->all);
  g_auto (WeirNumber) value = {0};
  for (guint element = 0; element < exchange->n_elements; element++) {
    g_autoptr (WeirSet) alone = weir_set_new ();
    const WeirNumber *most = weir_number_at (self->box.most, element);
    weir_set_add (alone, element);
    weir_limits_add (&self->limits, alone, most);
    weir_set_remove (others, element);
    if (!weir_black_box_evaluate (&self->box, others, &value, error)) return FALSE;
    weir_limits_add (&self->limits, others, &value);
    weir_set_add (others, element);
    weir_number_neg (&value, weir_number_at (self->box.least, element));
    weir_number_max (&value, &value, most);
    weir_number_add_product (&exchange->magnitude, &value, &exchange->term->scale);
  }
  return TRUE;
}

/* Starts at the mean of some greedy vertices. That lies deep inside, where pushes do least harm. */
static gboolean go_to_middle (Function *self, GError **error) {
  WeirExchange *exchange = &self->parent;
  const guint n = exchange->n_elements;
  g_autoptr (GRand) rand = g_rand_new_with_seed (n);
  g_autofree guint *order = g_new0 (guint, n);
  for (guint round = 0; round < N_FIRST_ORDERS; round++) {
    g_autoptr (WeirSet) beginning = weir_set_new ();
    g_auto (WeirNumber) value = {0}, gain = {0};
    const gboolean reverses = round % 2 == 1;
    for (guint i = 0; i < n && !reverses; i++) {
      const guint other = (guint) g_rand_int_range (rand, 0, (int) i + 1);
      order[i] = order[other];
      order[other] = i;
    }
    for (guint i = 0; i < n; i++) {
      const guint element = order[reverses ? n - 1 - i : i];
      if (!weir_black_box_extend (&self->box, beginning, element, &value, &gain, error))
        return FALSE;
      weir_number_add (&exchange->base[element], &exchange->base[element], &gain);
    }
    cover (exchange, &value);
  }
  weir_number_set_int (&self->limits.unit, N_FIRST_ORDERS);
  weir_limits_measure (&self->limits);
  return TRUE;
}

gboolean weir_function_exchange_build (const WeirTerm *term, WeirGadget *gadget, GError **error) {
  WeirExchange *exchange =
      weir_exchange_new (sizeof (Function), &exchange_class, term, term->nodes->len);
  Function *self = (Function *) exchange;
  weir_gadget_add_exchange (gadget, exchange);
  weir_limits_init (&self->limits, exchange);
  self->separation = weir_separation_new (&self->box, &self->limits);
  self->around = weir_tight_sets_new (exchange->n_elements);
  return weir_black_box_init (&self->box, term, weir_gadget_get_problem (gadget),
                              exchange->cancellable, error) &&
         learn_first_limits (self, error) && go_to_middle (self, error);
}
