/* Networks that are large enough to be contracted, against Algorithm 3, which contracts nothing. */
#include "core/flow/weir-oracle.h"
#include "random-problem.h"

enum { SIDE = 44, REGIONS = 20, REGION_SIZE = 80 };

static WeirEdit *add_nodes (GRand *rand, guint count) {
  WeirEdit *edit = weir_edit_new (NULL);
  for (guint v = 0; v < count; v++) {
    g_autofree char *id = g_strdup_printf ("n%u", v);
    weir_edit_set_demand (edit, weir_edit_add_node (edit, id, NULL),
                          WEIR_INT (g_rand_int_range (rand, -50, 51)));
  }
  return edit;
}

static WeirProblem *finish (WeirEdit *edit, gint64 total) {
  g_autoptr (WeirProblem) problem = weir_edit_finish (edit);
  return balance_problem (problem, total);
}

static void add_street (WeirEdit *edit, GRand *rand, WeirKey tail, WeirKey head, gboolean plain) {
  const WeirKey arc = weir_edit_add_arc (edit, tail, head);
  if (plain) return;
  weir_edit_set_weight (edit, arc, WEIR_INT (g_rand_int_range (rand, 1, 5)), NULL);
  const int luck = g_rand_int_range (rand, 0, 40);
  if (luck < 6) weir_edit_set_bounds (edit, arc, WEIR_INT (-20), WEIR_INT (30), NULL);
  if (luck == 0) weir_edit_set_counted (edit, arc, FALSE);
  if (luck == 6) weir_edit_set_enabled (edit, arc, FALSE);
}

/* One half supplies the other, so that the sets that bind are large. */
static WeirEdit *add_grid (GRand *rand, gboolean plain) {
  WeirEdit *edit = add_nodes (rand, SIDE * SIDE);
  for (WeirKey v = 0; v < SIDE * SIDE; v++) {
    weir_edit_set_demand (edit, v, WEIR_INT (g_rand_int_range (rand, -50, 51) + (int) (v / SIDE)));
    for (guint step = 1; step <= SIDE; step += SIDE - 1) {
      if (step == 1 ? v % SIDE == 0 : v < SIDE) continue;
      const int ways = g_rand_int_range (rand, 0, 4);
      if (ways != 0) add_street (edit, rand, v - step, v, plain);
      if (ways != 1) add_street (edit, rand, v, v - step, plain);
    }
  }
  return edit;
}

static WeirProblem *grid (GRand *rand, gboolean plain) {
  WeirEdit *edit = add_grid (rand, plain);
  g_autoptr (WeirTerm) term = random_term (rand, &weir_term_coverage_class, SIDE * SIDE, 30);
  if (!plain) weir_edit_add_term (edit, term, NULL);
  return finish (edit, !plain && g_rand_boolean (rand) ? 100 : 0);
}

/* No network represents these terms. */
static WeirProblem *grid_with_exchange (GRand *rand) {
  const WeirTermClass *const classes[] = {&weir_term_table_class, &weir_term_graphic_class,
                                          &weir_term_linear_class};
  WeirEdit *edit = add_grid (rand, TRUE);
  g_autoptr (WeirTerm) term =
      random_term (rand, classes[g_rand_int (rand) % G_N_ELEMENTS (classes)], SIDE * SIDE, 8);
  weir_number_set_int (&term->scale, 200);
  weir_edit_add_term (edit, term, NULL);
  return finish (edit, 0);
}

static WeirProblem *plain_grid (GRand *rand) { return grid (rand, TRUE); }

static WeirProblem *mixed_grid (GRand *rand) { return grid (rand, FALSE); }

/* One where s has a level bottom that does not reach kappa = 0. */
static WeirProblem *level_grid (GRand *rand) {
  for (;;) {
    g_autoptr (WeirProblem) problem = plain_grid (rand);
    g_autoptr (WeirSolution) solution = solve_and_check (problem, NULL);
    if (solution->edge != NULL) return g_steal_pointer (&problem);
  }
}

/* A ring of well-knit regions, with few arcs from each to the next. */
static WeirProblem *regions (GRand *rand) {
  WeirEdit *edit = add_nodes (rand, REGIONS * REGION_SIZE);
  for (WeirKey first = 0; first < REGIONS * REGION_SIZE; first += REGION_SIZE) {
    const WeirKey next = (first + REGION_SIZE) % (REGIONS * REGION_SIZE);
    weir_edit_set_demand (edit, first, WEIR_INT (g_rand_int_range (rand, -900, 901)));
    for (WeirKey v = 0; v < REGION_SIZE; v++) {
      weir_edit_add_arc (edit, first + v, first + (v + 1) % REGION_SIZE);
      for (guint i = 0; i < 3; i++)
        weir_edit_add_arc (edit, first + v, first + g_rand_int (rand) % REGION_SIZE);
    }
    for (WeirKey v = 0; v < 3; v++)
      if (g_rand_boolean (rand))
        weir_edit_add_arc (edit, first + v, next + v);
      else
        weir_edit_add_arc (edit, next + v, first + v);
  }
  return finish (edit, 0);
}

typedef WeirProblem *(*Family) (GRand *rand);

static void test_same_answer (void) {
  static const Family families[] = {regions, plain_grid, mixed_grid, grid_with_exchange, regions};
  g_autoptr (GRand) rand = g_rand_new_with_seed (g_test_rand_int ());
  for (guint round = 0; round < (g_test_thorough () ? 400 : 20); round++) {
    const Family family = families[round % G_N_ELEMENTS (families)];
    g_autoptr (WeirProblem) problem = family (rand);
    WeirQuestion question = {.integral = family != mixed_grid && round % 4 == 1};
    if (round % 4 >= 2) question.kappa = *WEIR_INT (-20);
    g_autoptr (WeirSolution) tuned = solve_and_check (problem, &question);
    question.algorithm = WEIR_ALGORITHM_ENVELOPE;
    g_autoptr (WeirSolution) printed = solve_and_check (problem, &question);
    g_assert_cmpint (tuned->status, ==, printed->status);
    g_assert_true (weir_number_equal (&tuned->spread, &printed->spread));
    g_assert_true (weir_number_equal (&tuned->kappa, &printed->kappa));
  }
}

/* However the threads' turns fall. */
static void test_same_flow (void) {
  g_autoptr (GRand) rand = g_rand_new_with_seed (g_test_rand_int ());
  for (guint round = 0; round < 4; round++) {
    g_autoptr (WeirProblem) problem = round % 2 == 0 ? plain_grid (rand) : regions (rand);
    g_autoptr (WeirSolution) first = solve_and_check (problem, NULL);
    for (guint turn = 0; turn < 3; turn++) {
      g_autoptr (WeirSolution) again = solve_and_check (problem, NULL);
      g_assert_cmpuint (again->stats.minimizations, ==, first->stats.minimizations);
      WEIR_FOREACH_ARC (arc, problem)
        g_assert_true (weir_number_equal (&again->flows[arc->key], &first->flows[arc->key]));
    }
  }
}

/* With parts that mean nothing, and as a first look, the oracle still tells the least spread
 * from a smaller one. */
static void test_wrong_hints (void) {
  g_autoptr (GRand) rand = g_rand_new_with_seed (g_test_rand_int ());
  for (guint round = 0; round < (g_test_thorough () ? 120 : 6); round++) {
    g_autoptr (WeirProblem) problem = round % 2 == 0 ? plain_grid (rand) : regions (rand);
    g_autoptr (WeirSolution) best = solve_and_check (problem, NULL);
    g_autoptr (WeirNetwork) network = weir_network_new (problem, FALSE, NULL, NULL);
    g_autoptr (WeirOracle) oracle = weir_oracle_new (network, NULL);
    for (gint64 percent = 60; percent <= 100; percent += 20) {
      g_auto (WeirNumber) sigma = {0};
      weir_number_set_fraction (&sigma, percent, 100);
      weir_number_mul (&sigma, &sigma, &best->spread);
      guint8 *parts = g_new0 (guint8, network->n_nodes);
      const guint stretch = 1 + g_rand_int (rand) % 600;
      for (guint v = 0; v < network->n_nodes; v++)
        parts[v] = v / stretch % 4;
      weir_oracle_hint (oracle, parts, TRUE);
      g_autoptr (WeirWitness) found = NULL;
      g_assert_true (weir_oracle_ask (oracle, &best->kappa, &sigma, &found, NULL));
      g_assert_cmpint (found == NULL, ==, percent == 100);
      if (found != NULL) g_assert_true (weir_witness_is_broken (found, &best->kappa, &sigma));
    }
  }
}

typedef struct {
  const char *path;
  Family family;
  guint most; /* Windows of the whole network, for ten instances. */
} Windows;

static const Windows few_windows[] = {
    {"/contraction/few-windows/regions", regions, 13},
    {"/contraction/few-windows/level-bottom", level_grid, 30},
    {"/contraction/few-windows/exchange", grid_with_exchange, 50},
};

static void test_few_windows (gconstpointer data) {
  const Windows *row = data;
  g_autoptr (GRand) rand = g_rand_new_with_seed (1);
  guint windows = 0;
  for (guint round = 0; round < 10; round++) {
    g_autoptr (WeirProblem) problem = row->family (rand);
    g_autoptr (WeirSolution) solution = solve_and_check (problem, NULL);
    windows += solution->stats.minimizations;
  }
  g_assert_cmpuint (windows, <=, row->most);
}

int main (int argc, char **argv) {
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/contraction/same-answer", test_same_answer);
  g_test_add_func ("/contraction/same-flow", test_same_flow);
  g_test_add_func ("/contraction/wrong-hints", test_wrong_hints);
  for (gsize i = 0; i < G_N_ELEMENTS (few_windows); i++)
    g_test_add_data_func (few_windows[i].path, &few_windows[i], test_few_windows);
  return g_test_run ();
}
