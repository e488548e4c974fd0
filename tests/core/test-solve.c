/* The solver against brute force, on seeded random instances. --seed replays a failure. */
#include "brute-force.h"
#include "core/network/weir-scaled-window.h"
#include "random-problem.h"

#include <math.h>

static guint rounds (guint quick) { return g_test_thorough () ? 50 * quick : quick; }

static GRand *new_rand (void) { return g_rand_new_with_seed (g_test_rand_int ()); }

static void test_spread (gconstpointer templates) {
  g_autoptr (GRand) rand = new_rand ();
  guint feasible = 0;
  for (guint i = 0; i < rounds (500); i++) {
    RandomShape shape = random_shape (rand, GPOINTER_TO_UINT (templates));
    g_autoptr (WeirProblem) problem = random_problem (rand, &shape);
    g_autoptr (GArray) lines = brute_lines (problem, FALSE);
    g_auto (WeirNumber) spread = {0};
    brute_spread (lines, &spread);
    feasible += !weir_number_is_none (&spread);
    for (guint algorithm = 0; algorithm < WEIR_N_ALGORITHMS; algorithm++) {
      gboolean is_plain = shape.eulerian && !shape.weights && !shape.bounds && !shape.switches;
      if (algorithm == WEIR_ALGORITHM_NEWTON && !is_plain) continue;
      g_autoptr (WeirSolution) solution =
          solve_and_check (problem, &(WeirQuestion){.algorithm = algorithm});
      assert_same_number (&solution->spread, &spread);
      g_assert_cmpuint (solution->steps->len, ==, solution->stats.minimizations);
    }
  }
  g_assert_cmpuint (feasible, >, rounds (500) / 2);
}

static void test_whole_spread (void) {
  g_autoptr (GRand) rand = new_rand ();
  for (guint i = 0; i < rounds (500); i++) {
    RandomShape shape = random_shape (rand, RANDOM_ALL);
    shape.weights = FALSE;
    g_autoptr (WeirProblem) problem = random_problem (rand, &shape);
    g_autoptr (GArray) lines = brute_lines (problem, TRUE);
    g_auto (WeirNumber) spread = {0};
    brute_whole_spread (lines, &spread);
    WeirAlgorithm algorithm = i % 4 == 0 ? WEIR_ALGORITHM_AUTO : WEIR_ALGORITHM_NEWTON + i % 4;
    g_autoptr (WeirSolution) solution = solve_and_check (
        problem, &(WeirQuestion){.algorithm = algorithm, .integral = TRUE, .level = i % 3 == 0});
    assert_same_number (&solution->spread, &spread);
  }
}

static void assert_s (const WeirProblem *problem, const GArray *lines, const WeirCurve *curve,
                      const WeirNumber *kappa, WeirAlgorithm algorithm) {
  g_auto (WeirNumber) expected = {0};
  g_auto (WeirNumber) drawn = {0};
  brute_s (lines, kappa, &expected);
  if (curve != NULL) weir_curve_evaluate (curve, kappa, &drawn);
  assert_same_number (&drawn, &expected);
  g_autoptr (WeirSolution) pinned =
      solve_and_check (problem, &(WeirQuestion){.algorithm = algorithm, .kappa = *kappa});
  assert_same_number (&pinned->spread, &expected);
}

/* A convex function that meets the curve at its corners and between them is the curve. */
static void test_curve (void) {
  g_autoptr (GRand) rand = new_rand ();
  for (guint i = 0; i < rounds (300); i++) {
    RandomShape shape = random_shape (rand, RANDOM_ALL);
    g_autoptr (WeirProblem) problem = random_problem (rand, &shape);
    g_autoptr (GArray) lines = brute_lines (problem, FALSE);
    g_autoptr (WeirSolution) solution =
        weir_solve (problem, &(WeirSolveOptions){.curve = TRUE}, NULL, NULL);
    const WeirCurve *curve = solution->curve;
    WeirAlgorithm algorithm = i % 2 == 0 ? WEIR_ALGORITHM_AUTO : WEIR_ALGORITHM_HANDLER_ZANG;
    assert_s (problem, lines, curve, WEIR_INT (-1000000000), algorithm);
    assert_s (problem, lines, curve, WEIR_INT (1000000000), algorithm);
    g_auto (WeirNumber) middle = {0};
    for (guint j = 0; curve != NULL && j < curve->points->len; j++) {
      const WeirNumber *kappa = &weir_curve_point (curve, j)->kappa;
      assert_s (problem, lines, curve, kappa, algorithm);
      weir_number_add (&middle, kappa, &weir_curve_point (curve, j > 0 ? j - 1 : 0)->kappa);
      weir_number_div (&middle, &middle, WEIR_INT (2));
      assert_s (problem, lines, curve, &middle, algorithm);
    }
  }
}

static void keep_curve (const WeirCurve *so_far, gpointer curves) {
  g_ptr_array_add (curves, weir_curve_ref (so_far));
}

/* @edge lies at or beyond @reached, on that @side, and takes its place. None is the far end. */
static void check_edge (const WeirCurve *part, const WeirCurve *whole, const WeirNumber *edge,
                        int side, WeirNumber *reached) {
  if (!weir_number_is_none (edge)) {
    g_auto (WeirNumber) drawn = {0}, expected = {0};
    g_assert_false (weir_number_is_none (reached));
    g_assert_cmpint (weir_number_compare (edge, reached), !=, -side);
    g_assert_true (weir_curve_evaluate (part, edge, &drawn));
    g_assert_true (weir_curve_evaluate (whole, edge, &expected));
    assert_same_number (&drawn, &expected);
  }
  weir_number_set (reached, edge);
}

static void test_curve_grows_outwards (void) {
  g_autoptr (GRand) rand = new_rand ();
  guint most_parts = 0;
  for (guint i = 0; goes_on (i, rounds (30), most_parts > 1); i++) {
    RandomShape shape = {.n_nodes = 20, .n_arcs = 60, .weights = TRUE, .balanced = TRUE};
    g_autoptr (WeirProblem) problem = random_problem (rand, &shape);
    g_autoptr (WeirSolution) solution = solve_and_check (problem, NULL);
    g_autoptr (GPtrArray) parts =
        g_ptr_array_new_with_free_func ((GDestroyNotify) weir_curve_unref);
    g_autoptr (WeirCurve) whole = weir_solve_curve (solution, keep_curve, parts, NULL, NULL);
    g_auto (WeirNumber) from = weir_number_copy (&solution->kappa);
    g_auto (WeirNumber) to = weir_number_copy (&solution->kappa);
    for (guint j = 0; j < parts->len; j++) {
      const WeirCurve *part = parts->pdata[j];
      check_edge (part, whole, &part->exact_from, -1, &from);
      check_edge (part, whole, &part->exact_to, 1, &to);
    }
    most_parts = MAX (most_parts, parts->len);
  }
}

static void test_least_squares (void) {
  g_autoptr (GRand) rand = new_rand ();
  for (guint tried = 0; tried < rounds (200);) {
    RandomShape shape = random_shape (rand, RANDOM_ALL);
    shape.weights = shape.switches = FALSE;
    g_autoptr (WeirProblem) problem = random_problem (rand, &shape);
    g_autoptr (WeirSolution) solution =
        solve_and_check (problem, &(WeirQuestion){.integral = TRUE, .level = TRUE});
    gint64 low = solution->kappa.numerator;
    gint64 width = solution->spread.numerator;
    if (width == 0 || pow ((double) width + 1, shape.n_arcs) > 20000) continue;
    gint64 squares = 0;
    WEIR_FOREACH_ARC (arc, problem)
      squares += solution->flows[arc->key].numerator * solution->flows[arc->key].numerator;
    g_assert_cmpint (squares, ==, brute_least_squares (problem, low, low + width));
    tried++;
  }
}

/* The levelled flow is unique, so every way to it must agree. */
static void test_level_is_unique (void) {
  g_autoptr (GRand) rand = new_rand ();
  for (guint i = 0; i < rounds (300); i++) {
    RandomShape shape = random_shape (rand, RANDOM_ALL);
    g_autoptr (WeirProblem) problem = random_problem (rand, &shape);
    g_autoptr (WeirSolution) tuned = solve_and_check (problem, &(WeirQuestion){.level = TRUE});
    g_autoptr (WeirSolution) named = solve_and_check (
        problem, &(WeirQuestion){.algorithm = WEIR_ALGORITHM_PAIRS + i % 3, .level = TRUE});
    WEIR_FOREACH_ARC (arc, problem)
      if (weir_arc_has_load (arc))
        assert_same_number (&tuned->flows[arc->key], &named->flows[arc->key]);
  }
}

static void test_question_counts (void) {
  g_autoptr (GRand) rand = new_rand ();
  for (guint i = 0; i < rounds (200); i++) {
    RandomShape shape = {.n_nodes = 2 + i % 20, .n_terms = i % 3};
    shape.n_arcs = shape.n_nodes + i % 23;
    shape.eulerian = i % 2 == 0;
    g_autoptr (WeirProblem) problem = random_problem (rand, &shape);
    guint m = weir_problem_n_arcs (problem);
    g_autoptr (WeirSolution) envelope =
        solve_and_check (problem, &(WeirQuestion){.algorithm = WEIR_ALGORITHM_ENVELOPE});
    g_assert_cmpuint (envelope->stats.minimizations, <=, (m + 1) * (m + 1) + 1);
    if (!shape.eulerian) continue;
    g_autoptr (WeirSolution) newton =
        solve_and_check (problem, &(WeirQuestion){.algorithm = WEIR_ALGORITHM_NEWTON});
    g_assert_cmpuint (newton->stats.minimizations, <=, m + 2);
    assert_same_number (&newton->spread, &envelope->spread);
  }
}

/* Returns: @problem with its nodes, arcs and terms in reverse, and b and the bounds times @factor.
 */
static WeirProblem *mirror_and_scale (const WeirProblem *problem, const WeirNumber *factor) {
  WeirEdit *edit = weir_edit_new (NULL);
  g_autofree WeirKey *map = g_new0 (WeirKey, weir_problem_n_nodes (problem));
  g_auto (WeirNumber) demand = {0};
  for (WeirKey key = weir_problem_n_nodes (problem); key-- > 0;) {
    const WeirNode *node = weir_problem_get_node (problem, key);
    map[key] = weir_edit_add_node (edit, node->id, NULL);
    weir_number_mul (&demand, &node->demand, factor);
    weir_edit_set_demand (edit, map[key], &demand);
  }
  for (WeirKey key = weir_problem_n_arcs (problem); key-- > 0;) {
    const WeirArc *arc = weir_problem_get_arc (problem, key);
    WeirKey copy = weir_edit_add_arc (edit, map[arc->tail], map[arc->head]);
    g_auto (WeirNumber) lower = {0};
    g_auto (WeirNumber) upper = {0};
    if (!weir_number_is_none (&arc->lower)) weir_number_mul (&lower, &arc->lower, factor);
    if (!weir_number_is_none (&arc->upper)) weir_number_mul (&upper, &arc->upper, factor);
    g_assert_true (weir_edit_set_weight (edit, copy, &arc->weight, NULL));
    g_assert_true (weir_edit_set_bounds (edit, copy, &lower, &upper, NULL));
  }
  for (WeirKey key = weir_problem_n_terms (problem); key-- > 0;) {
    g_autoptr (WeirTerm) term = weir_term_copy (weir_problem_get_term (problem, key));
    weir_term_map_nodes (term, map);
    weir_number_mul (&term->scale, &term->scale, factor);
    if (!weir_number_is_none (&term->cap)) weir_number_mul (&term->cap, &term->cap, factor);
    g_assert_cmpuint (weir_edit_add_term (edit, term, NULL), !=, WEIR_KEY_NONE);
  }
  return weir_edit_finish (edit);
}

/* The factors also take the engine through its three widths, and through rounded windows. */
static void test_scale_and_order (void) {
  static const char *const factors[] = {"1", "7/3", "1e20", "1e60", "1e-45", "1e400", "3e-400"};
  g_autoptr (GRand) rand = new_rand ();
  for (guint i = 0; i < rounds (280); i++) {
    RandomShape shape = random_shape (rand, i % 2 == 0 ? RANDOM_NETWORKS : RANDOM_ALL);
    shape.switches = FALSE;
    shape.n_nodes *= 2;
    shape.n_arcs = 2 * shape.n_arcs + 2;
    g_auto (WeirNumber) factor = {0};
    g_auto (WeirNumber) expected = {0};
    g_assert_true (weir_number_parse (&factor, factors[i % G_N_ELEMENTS (factors)], -1, NULL));
    g_autoptr (WeirProblem) problem = random_problem (rand, &shape);
    g_autoptr (WeirProblem) changed = mirror_and_scale (problem, &factor);
    g_autoptr (WeirSolution) before = solve_and_check (problem, &(WeirQuestion){.level = TRUE});
    WeirAlgorithm algorithm = i % 3 == 0 ? WEIR_ALGORITHM_HANDLER_ZANG : WEIR_ALGORITHM_AUTO;
    g_autoptr (WeirSolution) after =
        solve_and_check (changed, &(WeirQuestion){.algorithm = algorithm, .level = TRUE});
    g_assert_cmpint (before->status, ==, after->status);
    if (before->status == WEIR_STATUS_INFEASIBLE) continue;
    weir_number_mul (&expected, &before->spread, &factor);
    assert_same_number (&after->spread, &expected);
    WEIR_FOREACH_ARC (arc, problem) {
      weir_number_mul (&expected, &before->flows[arc->key], &factor);
      assert_same_number (&after->flows[shape.n_arcs - 1 - arc->key], &expected);
    }
  }
}

/* Keys get gaps as things are removed, and the last answer is of another graph. */
static void test_warm_start (void) {
  g_autoptr (GRand) rand = new_rand ();
  for (guint i = 0; i < rounds (20); i++) {
    RandomShape shape = {
        40, 160, 3, RANDOM_ALL, .weights = TRUE, .bounds = i % 2 == 0, .balanced = TRUE};
    g_autoptr (WeirProblem) first = random_problem (rand, &shape);
    g_autoptr (WeirSolution) last = solve_and_check (first, NULL);
    for (guint step = 0; step < 8; step++) {
      WeirEdit *edit = weir_edit_new (last->problem);
      g_autoptr (WeirSet) gone = weir_set_new ();
      weir_set_add (gone, (WeirKey) g_rand_int_range (rand, 2, 40));
      (step % 2 == 0 ? weir_edit_remove_nodes : weir_edit_remove_arcs) (edit, gone);
      weir_edit_add_arc (edit, step % 2, 1 - step % 2);
      g_autoptr (WeirProblem) edited = weir_edit_finish (edit);
      g_autoptr (WeirProblem) problem = balance_problem (edited, 0);
      g_autoptr (WeirSolution) cold = solve_and_check (problem, NULL);
      g_autoptr (WeirSolution) previous = g_steal_pointer (&last);
      last = weir_solve (problem, &(WeirSolveOptions){.previous = previous}, NULL, NULL);
      assert_same_number (&last->spread, &cold->spread);
      assert_same_number (&last->kappa, &cold->kappa);
    }
  }
}

/* Also where s has a level bottom, whose end is not in the proof. */
static void test_warm_start_asks_once (void) {
  g_autoptr (GRand) rand = new_rand ();
  guint level_bottoms = 0;
  for (guint i = 0; goes_on (i, rounds (2000), level_bottoms > 0); i++) {
    RandomShape shape = {.n_nodes = 12, .n_arcs = 30, .balanced = TRUE};
    g_autoptr (WeirProblem) problem = random_problem (rand, &shape);
    g_autoptr (WeirSolution) cold = weir_solve (problem, NULL, NULL, NULL);
    g_autoptr (WeirSolution) warm =
        weir_solve (problem, &(WeirSolveOptions){.previous = cold}, NULL, NULL);
    g_assert_cmpuint (warm->stats.minimizations, ==, 1);
    level_bottoms += cold->edge != NULL;
  }
}

/* So many different weights have a common denominator of hundreds of digits. */
static void test_many_weights (void) {
  g_autoptr (GRand) rand = new_rand ();
  for (guint i = 0; i < rounds (6); i++) {
    RandomShape shape = {50, 200, i % 3, RANDOM_NETWORKS, .bounds = i % 2 == 0, .balanced = TRUE};
    g_autoptr (WeirProblem) plain = random_problem (rand, &shape);
    WeirEdit *edit = weir_edit_new (plain);
    WEIR_FOREACH_ARC (arc, plain)
      weir_edit_set_weight (edit, arc->key, WEIR_INT (g_rand_int_range (rand, 100, 10000)), NULL);
    g_autoptr (WeirProblem) problem = weir_edit_finish (edit);
    g_autoptr (WeirSolution) tuned = solve_and_check (problem, NULL);
    g_autoptr (WeirSolution) named =
        solve_and_check (problem, &(WeirQuestion){.algorithm = WEIR_ALGORITHM_ENVELOPE});
    assert_same_number (&tuned->spread, &named->spread);
  }
}

/* A matroid's arcs are bitmaps, whose length changes at these sizes. The checker is the judge. */
static void test_matroids_around_a_word (void) {
  g_autoptr (GRand) rand = new_rand ();
  for (guint size = 61; size <= 65; size++) {
    RandomShape shape = {.n_nodes = 70, .n_arcs = 140, .balanced = TRUE};
    g_autoptr (WeirProblem) plain = random_problem (rand, &shape);
    g_autoptr (WeirTerm) term = random_term (rand, &weir_term_graphic_class, shape.n_nodes, size);
    weir_number_set_int (&term->scale, 30);
    weir_number_clear (&term->cap);
    WeirEdit *edit = weir_edit_new (plain);
    g_assert_cmpuint (weir_edit_add_term (edit, term, NULL), !=, WEIR_KEY_NONE);
    g_autoptr (WeirProblem) unbalanced = weir_edit_finish (edit);
    g_autoptr (WeirProblem) problem = balance_problem (unbalanced, 0);
    g_autoptr (WeirSolution) solution = solve_and_check (problem, NULL);
    g_assert_false (weir_number_is_none (&solution->spread));
  }
}

/* Making a flow exact adds kinds to a network that has been summarized, and may then give up. */
static void test_late_kinds (void) {
  g_autoptr (GRand) rand = g_rand_new_with_seed (g_test_rand_int ());
  g_autoptr (WeirProblem) problem =
      random_problem (rand, &(RandomShape){.n_nodes = 5, .n_arcs = 8});
  g_autoptr (WeirNetwork) network = weir_network_new (problem, FALSE, NULL, NULL);
  WeirNetworkSummary summary;
  weir_network_summary_init (&summary, network);
  const guint n_kinds = network->kinds->len;
  for (gint64 parts = 2; parts < 100; parts++)
    weir_network_find_kind (network, &(WeirKind){.upper = {.denominator = parts, .numerator = 1}});
  g_autoptr (WeirScaledWindow) window =
      weir_scaled_window_new (network, &summary, WEIR_INT (0), WEIR_INT (1));
  assert_number (&window->scale, "1");
  for (guint kind = n_kinds; kind < network->kinds->len; kind++)
    g_assert_true (weir_number_is_none (&window->high[kind]));
  weir_network_summary_clear (&summary);
}

int main (int argc, char **argv) {
  g_test_init (&argc, &argv, NULL);
  g_test_add_data_func ("/solve/spread/networks", GUINT_TO_POINTER (RANDOM_NETWORKS), test_spread);
  g_test_add_data_func ("/solve/spread/all-templates", GUINT_TO_POINTER (RANDOM_ALL), test_spread);
  g_test_add_func ("/solve/whole-spread", test_whole_spread);
  g_test_add_func ("/solve/curve", test_curve);
  g_test_add_func ("/solve/curve-grows-outwards", test_curve_grows_outwards);
  g_test_add_func ("/solve/least-squares", test_least_squares);
  g_test_add_func ("/solve/level-is-unique", test_level_is_unique);
  g_test_add_func ("/solve/question-counts", test_question_counts);
  g_test_add_func ("/solve/scale-and-order", test_scale_and_order);
  g_test_add_func ("/solve/warm-start", test_warm_start);
  g_test_add_func ("/solve/warm-start-asks-once", test_warm_start_asks_once);
  g_test_add_func ("/solve/many-weights", test_many_weights);
  g_test_add_func ("/solve/late-kinds", test_late_kinds);
  g_test_add_func ("/solve/matroids-around-a-word", test_matroids_around_a_word);
  return g_test_run ();
}
