/* The geometry of scenes, on seeded random drawings. */
#include "core/model/weir-utilisation.h"
#include "explain/weir-explain.h"
#include "render/scene/weir-fit.h"
#include "render/scene/weir-label-places.h"
#include "sketch.h"

/* Returns: a display whose X and Y are sets at random, each with a share of the nodes that is drawn
 * from above @least_share. */
static WeirDisplay display_random_sets (GRand *rand, const WeirProblem *problem,
                                        double least_share) {
  WeirSolution *solution = weir_solution_new (problem, &(WeirQuestion){0});
  weir_number_set_int (&solution->kappa, 0);
  weir_number_set_int (&solution->spread, 1);
  solution->proof.kind = WEIR_PROOF_CROSSING;
  WeirWitness **both[] = {&solution->proof.x, &solution->proof.y};
  for (int i = 0; i < 2; i++) {
    WeirWitness *witness = *both[i] = weir_witness_new (WEIR_WITNESS_SET);
    const double share = g_rand_double_range (rand, least_share, 1);
    weir_number_set_int (&witness->net, i == 0 ? 1 : -1);
    WEIR_FOREACH_NODE (node, problem)
      if (g_rand_double (rand) < share) weir_set_add (witness->nodes, node->key);
  }
  return (WeirDisplay){.solution = solution};
}

/* The region is found on a grid, so between nodes that all but touch it may graze a rim. */
static void check_region (const WeirScene *scene, const WeirMark *mark, double reach,
                          guint stride) {
  g_assert_cmpint (g_str_has_prefix (mark->badge, "outside "), ==, mark->inverted);
  for (WeirKey key = 0; key < scene->n_nodes; key += stride) {
    const WeirSceneNode *node = &scene->nodes[key];
    const gboolean is_member = weir_set_contains (mark->witness->nodes, key) != mark->inverted;
    g_assert_cmpint (weir_region_holds (mark->loops, node->at), ==, is_member);
    for (int i = 0; i < 8; i++) {
      const WeirVec away = {cos (i * G_PI_4), sin (i * G_PI_4)};
      const WeirVec rim = {node->at.x + copysign (node->stretch, away.x), node->at.y};
      g_assert_cmpint (weir_region_holds (mark->loops, weir_vec_step (rim, away, reach)), ==,
                       is_member);
    }
  }
}

static void check_regions (GRand *rand, guint n_nodes, double apart, double reach) {
  g_autoptr (WeirProblem) unplaced =
      random_problem (rand, &(RandomShape){.n_nodes = n_nodes, .n_arcs = 2 * n_nodes});
  g_autoptr (WeirProblem) problem = sketch_scatter (
      rand, unplaced, sqrt (n_nodes) * apart * g_rand_double_range (rand, 1.5, 4), apart);
  g_auto (WeirDisplay) display = display_random_sets (rand, problem, 0);
  g_autoptr (WeirScene) scene = weir_scene_new (problem, &display, NULL);
  g_assert_cmpuint (scene->n_marks, ==, 2);
  for (guint i = 0; i < scene->n_marks; i++)
    check_region (scene, &scene->marks[i], reach, 1 + n_nodes / 200);
}

static void test_regions (void) {
  g_autoptr (GRand) rand = sketch_rand ();
  for (int round = 0; round < 40; round++) {
    const guint n_nodes = (guint) g_rand_int_range (rand, 2, round % 10 == 0 ? 90 : 20);
    check_regions (rand, n_nodes, 2 * WEIR_NODE_RADIUS + 0.01, WEIR_NODE_RADIUS - 3);
    check_regions (rand, n_nodes, 2 * WEIR_NODE_RADIUS + 14, WEIR_NODE_RADIUS);
  }
}

static void test_large_regions (void) {
  g_autoptr (GRand) rand = sketch_rand ();
  check_regions (rand, 1600, 2 * WEIR_NODE_RADIUS + 0.01, WEIR_NODE_RADIUS - 7);
}

/* In a drawing that is spread far, regions reach further, and some are those of the other nodes. */
static void test_wide_and_inverted_regions (void) {
  g_autoptr (GRand) rand = sketch_rand ();
  guint n_wide = 0, n_inverted = 0;
  for (int round = 0; round < 24; round++) {
    const guint n_nodes = (guint) g_rand_int_range (rand, 20, 70);
    g_autoptr (WeirProblem) unplaced =
        random_problem (rand, &(RandomShape){.n_nodes = n_nodes, .n_arcs = 2 * n_nodes});
    g_autoptr (WeirProblem) problem = sketch_scatter (
        rand, unplaced, g_rand_double_range (rand, 900, 3000), 2 * WEIR_NODE_RADIUS + 14);
    g_auto (WeirDisplay) display = display_random_sets (rand, problem, 0.5);
    g_autoptr (WeirScene) scene = weir_scene_new (problem, &display, NULL);
    for (guint i = 0; i < scene->n_marks; i++) {
      const WeirMark *mark = &scene->marks[i];
      g_autofree char *told = weir_explain_witness (mark->witness, display.solution, NULL);
      g_assert_cmpint (g_str_has_prefix (told, "all nodes but"), ==, mark->inverted);
      check_region (scene, mark, WEIR_NODE_RADIUS, 1);
      n_wide += mark->margin > 40;
      n_inverted += mark->inverted;
    }
  }
  g_assert_cmpuint (MIN (n_wide, n_inverted), >, 0);
}

static void check_apart (const WeirScene *scene) {
  for (WeirKey a = 0; a < scene->n_arcs; a++) {
    const WeirSceneArc *first = &scene->arcs[a];
    for (WeirKey b = 0; b < scene->n_arcs; b++) {
      const WeirSceneArc *second = &scene->arcs[b];
      if (a == b || MIN (first->tail, first->head) != MIN (second->tail, second->head) ||
          MAX (first->tail, first->head) != MAX (second->tail, second->head))
        continue;
      /* The widest lines are 5 wide. */
      g_assert_cmpfloat (weir_bezier_distance (&second->path, weir_bezier_at (&first->path, 0.5)),
                         >, 6);
    }
  }
}

static void test_parallel_arcs (void) {
  g_autoptr (GRand) rand = sketch_rand ();
  for (int round = 0; round < 100; round++) {
    const int n_nodes = g_rand_int_range (rand, 1, 5);
    g_autoptr (WeirProblem) nodes = sketch_nodes ((guint) n_nodes);
    g_autoptr (WeirProblem) placed = sketch_scatter (rand, nodes, 500, 90);
    WeirEdit *edit = weir_edit_new (placed);
    for (int i = g_rand_int_range (rand, 2, 24); i > 0; i--)
      weir_edit_add_arc (edit, (WeirKey) g_rand_int_range (rand, 0, n_nodes),
                         (WeirKey) g_rand_int_range (rand, 0, n_nodes));
    g_autoptr (WeirProblem) problem = weir_edit_finish (edit);
    g_autoptr (WeirScene) scene = weir_scene_new (problem, NULL, NULL);
    check_apart (scene);
  }
}

static void test_arc_bends_round_node (void) {
  g_autoptr (WeirProblem) path = sketch_path ("a", "b", "c");
  WeirEdit *edit = weir_edit_new (path);
  const WeirKey over = weir_edit_add_arc (edit, 0, 2);
  g_autoptr (WeirProblem) problem = weir_edit_finish (edit);
  g_autoptr (WeirScene) scene = weir_scene_new (problem, NULL, NULL);
  g_assert_cmpfloat (weir_bezier_distance (&scene->arcs[over].path, scene->nodes[1].at), >,
                     WEIR_NODE_RADIUS + 5);
}

/* Whether it is a plain flow or demand, which must rather go than hide an arc with flow. */
static gboolean is_number (const WeirScene *scene, const WeirLabel *label) {
  return label->kind == WEIR_LABEL_ARC || (label->kind == WEIR_LABEL_DEMAND && !label->is_key &&
                                           !scene->nodes[label->owner].goes_short);
}

/* Returns: how many labels show, but for names that have left their nodes. Only the one letter that
 * each region must have may touch others. */
static guint check_labels (const WeirScene *scene, double scale) {
  g_autoptr (GArray) shown =
      weir_scene_find_labels (scene, weir_scene_get_bounds (scene, scale), scale);
  const double growth = weir_label_growth_at (scale);
  guint count = 0;
  for (guint i = 0; i < shown->len; i++) {
    const WeirLabel *label = weir_scene_label (scene, g_array_index (shown, guint, i));
    count += label->first_level == 0;
    if (label->kind == WEIR_LABEL_LETTER) continue;
    const WeirBox box = weir_label_box (label, growth);
    g_assert_cmpfloat ((box.y1 - box.y0) * scale, >=, 9);
    if (scene->busy && growth > 1 && is_number (scene, label))
      g_assert_cmpfloat (weir_label_count_lines (scene, label, box, 1), <, 1);
    for (guint j = 0; j < shown->len; j++)
      g_assert_true (
          i == j ||
          !weir_box_meets (
              box,
              weir_label_box (weir_scene_label (scene, g_array_index (shown, guint, j)), growth)));
    for (WeirKey key = 0; key < scene->n_nodes; key++)
      g_assert_false (weir_scene_node_meets (&scene->nodes[key], box));
  }
  return count;
}

static void test_labels (void) {
  static const double scales[] = {3, 1, 0.7, 0.45, 0.2, 0.05, 1e-3};
  g_autoptr (GRand) rand = sketch_rand ();
  guint near = 0, far = 0;
  for (int round = 0; round < 40; round++) {
    g_autoptr (WeirScene) scene = sketch_scene (rand, 30);
    guint before = G_MAXUINT;
    for (gsize i = 0; i < G_N_ELEMENTS (scales); i++) {
      const guint count = check_labels (scene, scales[i]);
      g_assert_cmpuint (count, <=, before);
      before = count;
    }
    near += check_labels (scene, 1);
    far += check_labels (scene, 0.2);
  }
  g_assert_cmpuint (near, >, 2 * (guint64) far);
}

static guint count_labels (const WeirScene *scene, double scale, WeirLabelKind kind, guint owner) {
  g_autoptr (GArray) shown =
      weir_scene_find_labels (scene, weir_scene_get_bounds (scene, scale), scale);
  guint count = 0;
  for (guint i = 0; i < shown->len; i++) {
    const WeirLabel *label = weir_scene_label (scene, g_array_index (shown, guint, i));
    count += label->kind == kind && label->owner == owner;
  }
  return count;
}

/* Returns: in how many places the name of a node can be read. */
static guint count_names (const WeirScene *scene, double scale, WeirKey key) {
  return (weir_scene_node_name_pixels (&scene->nodes[key], scale) > 0) +
         count_labels (scene, scale, WEIR_LABEL_NAME, key);
}

/* Pairs of nodes that all but touch, like the ends of a bridge, some with long names. */
static void test_close_nodes_keep_their_names (void) {
  g_autoptr (GRand) rand = sketch_rand ();
  for (int round = 0; round < 30; round++) {
    g_autoptr (WeirProblem) nodes = sketch_nodes (12);
    WeirEdit *edit = weir_edit_new (nodes);
    for (WeirKey key = 0; key < 12; key += 2) {
      const WeirVec at = {900.0 * (key % 3), key < 6 ? 0 : 500};
      const double angle = g_rand_double_range (rand, 0, 2 * G_PI);
      weir_edit_move_node (edit, key, at.x, at.y);
      weir_edit_move_node (edit, key + 1, at.x + 38 * cos (angle), at.y + 38 * sin (angle));
      weir_edit_add_arc (edit, key, (key + 2) % 12);
    }
    weir_edit_rename_node (edit, 0, "Контрагенты", NULL);
    weir_edit_rename_node (edit, 7, "ВопросыДляАнкетирования", NULL);
    g_autoptr (WeirProblem) problem = weir_edit_finish (edit);
    g_autoptr (WeirScene) scene = weir_scene_new (problem, NULL, NULL);
    const double scale = exp (g_rand_double_range (rand, log (0.2), 0));
    for (WeirKey key = 0; key < 12; key++)
      g_assert_cmpuint (count_names (scene, scale, key), ==, 1);
    check_labels (scene, scale);
  }
}

/* A grid of streets whose corner 0 sends all that @sink needs, which hangs on one narrow road. */
static WeirProblem *make_town (WeirKey side, WeirKey sink) {
  g_autoptr (WeirProblem) nodes = sketch_nodes (side * side + 1);
  WeirEdit *edit = weir_edit_new (nodes);
  for (WeirKey row = 0, key = 0; row < side; row++) {
    for (WeirKey column = 0; column < side; column++, key++) {
      weir_edit_move_node (edit, key, 110.0 * column, 110.0 * row);
      if (column > 0) weir_edit_add_arc (edit, key - 1, key);
      if (row > 0) weir_edit_add_arc (edit, key - side, key);
    }
  }
  weir_edit_move_node (edit, sink, 110.0 * side, 110.0 * (side - 1));
  weir_edit_set_weight (edit, weir_edit_add_arc (edit, sink - 1, sink), WEIR_INT (9), NULL);
  weir_edit_set_demand (edit, 0, WEIR_INT (-50));
  weir_edit_set_demand (edit, sink, WEIR_INT (50));
  return weir_edit_finish (edit);
}

static void test_bottleneck_shows_from_afar (void) {
  const WeirKey side = 24, sink = side * side;
  g_autoptr (WeirProblem) town = make_town (side, sink);
  g_auto (WeirDisplay) display = {
      .solution = solve_and_check (town, &(WeirQuestion){.kappa = *WEIR_INT (0)})};
  g_autoptr (WeirScene) scene = weir_scene_new (town, &display, NULL);
  const double scale = weir_scene_fit (scene, 600, 350, 1);
  g_assert_cmpstr (scene->marks[0].badge, ==, "outside X");
  g_assert_cmpuint (count_labels (scene, scale, WEIR_LABEL_LETTER, 0), ==, 1);
  g_assert_cmpuint (count_names (scene, scale, sink), ==, 1);
  g_assert_cmpuint (count_labels (scene, scale, WEIR_LABEL_DEMAND, sink), ==, 1);
  for (WeirKey key = 0; key < scene->n_arcs; key++)
    g_assert_cmpint (scene->arcs[key].is_key, ==, scene->arcs[key].head == sink);
}

/* Halos and handles go by the box, so it must follow a node that swells. */
static void test_node_box_swells (void) {
  g_autoptr (WeirProblem) problem = sketch_path ("a", "b", "c");
  g_autoptr (WeirScene) scene = weir_scene_new (problem, NULL, NULL);
  WeirBox near, far;
  g_assert_true (weir_scene_get_node_box (scene, 0, 1, &near));
  g_assert_true (weir_scene_get_node_box (scene, 0, 0.3, &far));
  g_assert_cmpfloat (near.y1, ==, WEIR_NODE_RADIUS);
  g_assert_cmpfloat (far.y1 * 0.3, >, 7.5);
  g_assert_cmpint (weir_scene_hit (scene, (WeirVec){0, far.y1}, 0.3).kind, ==, WEIR_HIT_RIM);
}

static void test_styles (void) {
  g_autoptr (WeirProblem) path = sketch_path ("a", "b", "c");
  WeirEdit *edit = weir_edit_new (path);
  weir_edit_set_ends (edit, 1, 2, 1);
  weir_edit_set_enabled (edit, weir_edit_add_arc (edit, 0, 2), FALSE);
  g_autoptr (WeirProblem) problem = weir_edit_finish (edit);
  g_auto (WeirDisplay) display = {.solution = solve_and_check (problem, &(WeirQuestion){0})};
  g_autoptr (WeirScene) scene = weir_scene_new (problem, &display, NULL);
  const WeirSceneArc *arcs = scene->arcs;
  g_assert_true (arcs[0].end == WEIR_END_TOP && !arcs[0].negative && arcs[0].place == 1);
  g_assert_true (arcs[1].end == WEIR_END_BOTTOM && arcs[1].negative && arcs[1].place == 0);
  g_assert_cmpfloat (arcs[0].width, >, arcs[1].width);
  g_assert_true (arcs[2].out_of_service && arcs[2].label == WEIR_NO_LABEL);

  static const char *const texts[] = {[WEIR_LABELS_FLOW] = "−5",
                                      [WEIR_LABELS_LOAD] = "−15",
                                      [WEIR_LABELS_WEIGHT] = "×3",
                                      [WEIR_LABELS_COST] = "at 0"};
  for (display.labels = 0; display.labels < WEIR_LABELS_NONE; display.labels++) {
    g_autoptr (WeirScene) labelled = weir_scene_new (problem, &display, NULL);
    g_assert_cmpstr (weir_scene_label (labelled, labelled->arcs[1].label)->text, ==,
                     texts[display.labels]);
  }
}

static void test_utilisations (void) {
  g_autoptr (WeirProblem) path = sketch_path ("a", "b", "c");
  WeirEdit *edit = weir_edit_new (path);
  g_assert_true (weir_edit_set_capacity (edit, 0, WEIR_INT (28), NULL));
  g_assert_true (weir_edit_set_capacity (edit, 1, WEIR_INT (10), NULL));
  g_autoptr (WeirProblem) problem = weir_edit_finish (edit);
  g_auto (WeirDisplay) display = {
      .solution = solve_and_check (problem, &(WeirQuestion){.kappa = *WEIR_INT (0)}),
      .notation.percent = TRUE};
  g_autoptr (WeirScene) scene = weir_scene_new (problem, &display, NULL);
  const WeirSceneArc *arcs = scene->arcs;
  g_assert_true (arcs[0].place == 0.25F && !arcs[0].is_bottleneck);
  g_assert_true (arcs[1].place == 0.5F && arcs[1].is_bottleneck);
  g_assert_cmpuint (arcs[1].label, <, arcs[0].label);
  g_assert_cmpstr (weir_scene_label (scene, arcs[1].label)->note, ==, "50%");
}

static void test_changes (void) {
  g_autoptr (WeirProblem) path = sketch_path ("a", "b", "c");
  g_autoptr (WeirProblem) more = sketch_with_demand (path, 1, 4);
  g_autoptr (WeirProblem) problem = sketch_with_demand (more, 2, 3);
  g_auto (WeirDisplay) display = {.solution = solve_and_check (problem, &(WeirQuestion){0}),
                                  .before = solve_and_check (path, &(WeirQuestion){0})};
  static const char *const notes[] = {[WEIR_LABELS_FLOW] = "↓2", [WEIR_LABELS_LOAD] = "↓6"};
  for (display.labels = 0; display.labels <= WEIR_LABELS_LOAD; display.labels++) {
    g_autoptr (WeirScene) scene = weir_scene_new (problem, &display, NULL);
    g_assert_true (scene->arcs[0].change == 0 && scene->arcs[1].change == -1);
    g_assert_true (scene->shows.falls && !scene->shows.rises);
    g_assert_null (weir_scene_label (scene, scene->arcs[0].label)->note);
    g_assert_cmpstr (weir_scene_label (scene, scene->arcs[1].label)->note, ==,
                     notes[display.labels]);
  }
}

static void test_two_way_lines (void) {
  g_autoptr (WeirProblem) path = sketch_path ("a", "b", "c");
  WeirEdit *edit = weir_edit_new (path);
  const WeirKey back = weir_edit_add_arc (edit, 1, 0);
  g_autoptr (WeirProblem) even = weir_edit_finish (edit);
  g_autoptr (WeirScene) apart = weir_scene_new (even, NULL, NULL);
  g_assert_cmpuint (weir_scene_get_twin (apart, 0), ==, WEIR_KEY_NONE);

  const WeirQuestion peak = {.kappa = *WEIR_INT (0)};
  edit = weir_edit_new (even);
  weir_edit_set_question (edit, &peak);
  g_autoptr (WeirProblem) problem = weir_edit_finish (edit);
  g_auto (WeirDisplay) display = {.solution = solve_and_check (problem, &peak)};
  g_autoptr (WeirScene) scene = weir_scene_new (problem, &display, NULL);
  g_assert_cmpuint (weir_scene_get_twin (scene, 0), ==, back);
  g_assert_true (scene->arcs[back].merged && !scene->arcs[0].merged && !scene->arcs[0].curved);
}

/* The legend tells of idle arcs only if one is drawn, and not for the unused way of a line. */
static void test_idle_arcs_in_legend (void) {
  const WeirQuestion peak = {.kappa = *WEIR_INT (0)};
  g_autoptr (WeirProblem) nodes = sketch_nodes (WEIR_BUSY_ARCS);
  for (WeirKey sink = WEIR_BUSY_ARCS - 2; sink < WEIR_BUSY_ARCS; sink++) {
    WeirEdit *edit = weir_edit_new (nodes);
    for (WeirKey key = 1; key < WEIR_BUSY_ARCS; key++) {
      weir_edit_add_arc (edit, key - 1, key);
      weir_edit_add_arc (edit, key, key - 1);
    }
    weir_edit_set_demand (edit, 0, WEIR_INT (-1));
    weir_edit_set_demand (edit, sink, WEIR_INT (1));
    weir_edit_set_question (edit, &peak);
    g_autoptr (WeirProblem) problem = weir_edit_finish (edit);
    g_auto (WeirDisplay) display = {
        .solution = solve_and_check (problem, &(WeirQuestion){.kappa = peak.kappa, .level = TRUE})};
    g_autoptr (WeirScene) scene = weir_scene_new (problem, &display, NULL);
    g_assert_cmpint (scene->shows.idle, ==, sink < WEIR_BUSY_ARCS - 1);
  }
}

static void test_hits (void) {
  g_autoptr (WeirProblem) problem = sketch_path ("a", "b", "c");
  g_autoptr (WeirScene) scene = weir_scene_new (problem, NULL, NULL);
  static const struct {
    WeirVec at;
    WeirHit hit;
  } cases[] = {{{220, 0}, {WEIR_HIT_NODE, 1}},
               {{220, 18}, {WEIR_HIT_RIM, 1}},
               {{60, 3}, {WEIR_HIT_ARC, 0}},
               {{380, -3}, {WEIR_HIT_ARC, 1}},
               {{60, 40}, {WEIR_HIT_NOTHING, WEIR_KEY_NONE}}};
  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++) {
    const WeirHit hit = weir_scene_hit (scene, cases[i].at, 1);
    g_assert_cmpint (hit.kind, ==, cases[i].hit.kind);
    g_assert_cmpuint (hit.key, ==, cases[i].hit.key);
  }
}

static void test_index (void) {
  g_autoptr (GRand) rand = sketch_rand ();
  WeirBox boxes[700];
  for (gsize i = 0; i < G_N_ELEMENTS (boxes); i++)
    boxes[i] = i % 9 == 0 ? WEIR_BOX_EMPTY
                          : weir_box_around ((WeirVec){g_rand_double (rand), g_rand_double (rand)},
                                             g_rand_double (rand) / 9, 0.02);
  for (guint count = 0; count < G_N_ELEMENTS (boxes); count += 1 + count / 8) {
    g_autoptr (WeirBoxIndex) index = weir_box_index_new (boxes, count);
    g_autoptr (WeirSet) found = weir_set_new ();
    WeirBoxSearch search = weir_box_index_search (index, boxes[count]);
    for (guint item; weir_box_search_next (&search, &item);)
      weir_set_add (found, item);
    for (guint i = 0; i < count; i++)
      g_assert_cmpint (weir_set_contains (found, i), ==, weir_box_meets (boxes[i], boxes[count]));
  }
}

static WeirBox make_box (GRand *rand) {
  return weir_box_around (
      (WeirVec){g_rand_double_range (rand, -500, 500), g_rand_double_range (rand, -500, 500)},
      g_rand_double_range (rand, 0, 60), g_rand_double_range (rand, 0, 15));
}

static void test_grid (void) {
  g_autoptr (GRand) rand = sketch_rand ();
  WeirBox boxes[200];
  g_auto (WeirBoxGrid) grid = weir_box_grid_new (G_N_ELEMENTS (boxes), 40);
  for (gsize i = 0; i < G_N_ELEMENTS (boxes); i++) {
    boxes[i] = make_box (rand);
    gboolean meets = FALSE;
    for (gsize j = 0; j < i; j++)
      meets |= weir_box_meets (boxes[i], boxes[j]);
    g_assert_cmpint (weir_box_grid_meets (&grid, boxes[i]), ==, meets);
    weir_box_grid_add (&grid, boxes[i]);
  }
}

/* The last answer stays on screen while nodes and arcs that it names are gone, and new ones come.
 */
static void test_outdated_answer (void) {
  g_autoptr (GRand) rand = sketch_rand ();
  for (int round = 0; round < 60; round++) {
    g_autoptr (WeirScene) before = sketch_scene (rand, 6);
    g_autoptr (WeirSet) gone = weir_set_new ();
    weir_set_add (gone, (WeirKey) g_rand_int_range (rand, 0, (int) before->n_nodes));
    WeirEdit *edit = weir_edit_new (before->problem);
    weir_edit_remove_nodes (edit, gone);
    const WeirKey node = weir_edit_add_node (edit, "new", NULL),
                  loop = weir_edit_add_arc (edit, node, node);
    g_autoptr (WeirProblem) problem = weir_edit_finish (edit);
    g_autoptr (WeirScene) scene = weir_scene_new (problem, &before->display, NULL);
    WeirBox box;
    g_assert_false (weir_scene_get_node_box (scene, weir_set_next (gone, 0), 1, &box));
    g_assert_false (scene->arcs[loop].has_load);
  }
}

static void test_cancel (void) {
  g_autoptr (WeirProblem) problem = sketch_path ("a", "b", "c");
  g_autoptr (GCancellable) cancellable = g_cancellable_new ();
  g_cancellable_cancel (cancellable);
  g_assert_null (weir_scene_new (problem, NULL, cancellable));
}

static WeirVec random_point (GRand *rand) {
  return (WeirVec){g_rand_double_range (rand, -100, 100), g_rand_double_range (rand, -100, 100)};
}

/* A box meets a curve if it holds the disc that reaches it, and not if it lies inside that disc. */
static void test_curve_meets_box (void) {
  g_autoptr (GRand) rand = sketch_rand ();
  for (guint round = 0; round < 5000; round++) {
    WeirBezier curve;
    for (gsize i = 0; i < G_N_ELEMENTS (curve.p); i++)
      curve.p[i] = random_point (rand);
    if (round % 10 == 0) curve.p[3] = curve.p[0];
    const WeirVec at = random_point (rand);
    const double distance = weir_bezier_distance (&curve, at);
    const double wide = distance * g_rand_double_range (rand, 1.01, 3), tight = 1.01 * distance;
    g_assert_true (weir_bezier_meets (&curve, weir_box_around (at, wide, tight)));
    g_assert_true (weir_bezier_meets (&curve, weir_box_around (at, tight, wide)));
    g_assert_false (
        weir_bezier_meets (&curve, weir_box_around (at, 0.7 * distance, 0.7 * distance)));
  }
}

int main (int argc, char **argv) {
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/scene/regions", test_regions);
  g_test_add_func ("/scene/large-regions", test_large_regions);
  g_test_add_func ("/scene/wide-and-inverted-regions", test_wide_and_inverted_regions);
  g_test_add_func ("/scene/parallel-arcs", test_parallel_arcs);
  g_test_add_func ("/scene/arc-bends-round-node", test_arc_bends_round_node);
  g_test_add_func ("/scene/labels", test_labels);
  g_test_add_func ("/scene/close-nodes-keep-their-names", test_close_nodes_keep_their_names);
  g_test_add_func ("/scene/bottleneck-shows-from-afar", test_bottleneck_shows_from_afar);
  g_test_add_func ("/scene/node-box-swells", test_node_box_swells);
  g_test_add_func ("/scene/styles", test_styles);
  g_test_add_func ("/scene/utilisations", test_utilisations);
  g_test_add_func ("/scene/changes", test_changes);
  g_test_add_func ("/scene/two-way-lines", test_two_way_lines);
  g_test_add_func ("/scene/idle-arcs-in-legend", test_idle_arcs_in_legend);
  g_test_add_func ("/scene/hits", test_hits);
  g_test_add_func ("/scene/curve-meets-box", test_curve_meets_box);
  g_test_add_func ("/scene/index", test_index);
  g_test_add_func ("/scene/grid", test_grid);
  g_test_add_func ("/scene/outdated-answer", test_outdated_answer);
  g_test_add_func ("/scene/cancel", test_cancel);
  return g_test_run ();
}
