/* Figures: bends, moved labels and TeX labels, the signs of terms, zooming, and editable TikZ. */
#include "io/files/weir-io.h"
#include "render/files/weir-picture.h"
#include "render/pens/weir-math.h"
#include "render/scene/weir-legend.h"
#include "sketch.h"

static WeirProblem *read_instance (const char *nodes, const char *arcs, const char *terms) {
  g_autofree char *text = g_strdelimit (
      g_strdup_printf ("{'nodes': [%s], 'arcs': [%s], 'terms': [%s]}", nodes, arcs, terms), "'",
      '"');
  g_autoptr (GError) error = NULL;
  g_autoptr (GBytes) bytes = g_bytes_new (text, strlen (text));
  WeirProblem *problem = weir_io_load_bytes (bytes, "figure.weir", NULL, NULL, NULL, &error);
  g_assert_no_error (error);
  return problem;
}

static WeirScene *solve_scene (const WeirProblem *problem) {
  g_auto (WeirDisplay) display = {.solution = solve_and_check (problem, &(WeirQuestion){0})};
  return weir_scene_new (problem, &display, NULL);
}

static WeirScene *pull (const WeirScene *scene, WeirVec from, WeirVec to, WeirGripKind kind) {
  const WeirGrip grip = weir_scene_grip (scene, from, 1);
  g_assert_cmpint (grip.kind, ==, kind);
  WeirEdit *edit = weir_edit_new (scene->problem);
  weir_scene_pull (scene, grip, to, edit);
  g_autoptr (WeirProblem) pulled = weir_edit_finish (edit);
  g_assert_true (weir_problem_same_mathematics (pulled, scene->problem));
  return weir_scene_new (pulled, &scene->display, NULL);
}

static const WeirLabel *find_label (const WeirScene *scene, WeirLabelKind kind, guint owner) {
  for (guint i = 0; i < scene->labels->len; i++) {
    const WeirLabel *label = weir_scene_label (scene, i);
    if (label->kind == kind && label->owner == owner) return label;
  }
  g_assert_not_reached ();
}

static WeirVec locate_label (const WeirScene *scene, WeirLabelKind kind, guint owner) {
  return weir_box_center (weir_label_box (find_label (scene, kind, owner), 1));
}

#define TWO_NODES                                                                                  \
  "{'id': 'a', 'x': 0, 'y': 0, 'demand': '-1/2'}, {'id': 'b', 'x': 300, 'y': 0, 'demand': '1/2'}"

static void test_pulls_arrive (void) {
  g_autoptr (WeirProblem) problem = read_instance (TWO_NODES, "{'from': 'a', 'to': 'b'}", "");
  g_autoptr (WeirScene) scene = solve_scene (problem);
  g_autoptr (GRand) rand = sketch_rand ();
  for (int round = 0; round < 20; round++) {
    const WeirVec to = {g_rand_double_range (rand, 90, 210),
                        g_rand_double_range (rand, 15, 70) * (round % 2 == 0 ? 1 : -1)};
    g_autoptr (WeirScene) bent = pull (scene, (WeirVec){70, 0}, to, WEIR_GRIP_ARC);
    g_assert_cmpfloat (weir_bezier_distance (&bent->arcs[0].path, to), <, 2);
    g_assert_cmpint (weir_problem_get_arc (bent->problem, 0)->bend > 0, ==, to.y < 0);

    const WeirVec aside = {to.x, to.y + copysign (25, to.y)};
    g_autoptr (WeirScene) moved =
        pull (bent, locate_label (bent, WEIR_LABEL_ARC, 0), aside, WEIR_GRIP_ARC_LABEL);
    g_assert_cmpfloat (weir_vec_distance (locate_label (moved, WEIR_LABEL_ARC, 0), aside), <, 3);

    g_autoptr (WeirScene) apart =
        pull (scene, locate_label (scene, WEIR_LABEL_DEMAND, 1), to, WEIR_GRIP_DEMAND);
    g_assert_cmpfloat (weir_vec_distance (locate_label (apart, WEIR_LABEL_DEMAND, 1), to), <, 1);
  }
}

static void assert_saved (const WeirProblem *problem, const char *part) {
  g_autoptr (GBytes) bytes =
      weir_io_to_bytes (weir_format_find_writer ("a.weir", NULL), problem, NULL, NULL, NULL);
  g_autofree char *text = g_strndup (g_bytes_get_data (bytes, NULL), g_bytes_get_size (bytes));
  g_autoptr (WeirProblem) again = weir_io_load_bytes (bytes, "a.weir", NULL, NULL, NULL, NULL);
  g_assert_nonnull (again);
  g_assert_nonnull (strstr (g_strdelimit (text, "\"", '\''), part));
}

#define NODE_LOOK                                                                                  \
  "'look': {'tex': '$v$', 'demand_x': -500, 'demand_y': 7, 'name_x': 0, 'name_y': 500}"
#define ARC_LOOK "'look': {'bend': -180, 'label_along': 99, 'label_aside': 500}"

static void test_look_is_saved (void) {
  g_autoptr (WeirProblem) problem =
      read_instance ("{'id': 'a', " NODE_LOOK "}", "{'from': 'a', 'to': 'a', " ARC_LOOK "}", "");
  g_assert_cmpint (weir_problem_get_arc (problem, 0)->bend, ==, -180);
  g_assert_cmpstr (weir_problem_get_node (problem, 0)->tex, ==, "$v$");
  assert_saved (problem, NODE_LOOK);
  assert_saved (problem, ARC_LOOK);
}

static void test_other_look_is_kept (void) {
  g_autoptr (WeirProblem) problem =
      read_instance ("{'id': 'a', 'look': 'round'}",
                     "{'from': 'a', 'to': 'a', 'x-look': 1, 'look': {'bend': 181}}", "");
  g_assert_false (weir_problem_get_arc (problem, 0)->bent);
  assert_saved (problem, "'look': 'round'");
  assert_saved (problem, "'x-look': 1, 'look': {'bend': 181}");
  WeirEdit *edit = weir_edit_new (problem);
  weir_edit_set_arc_look (edit, 0, (WeirArcLook){.bent = TRUE, .bend = 5});
  g_autoptr (WeirProblem) bent = weir_edit_finish (edit);
  assert_saved (bent, "'look': {'bend': 5}, 'x-look': 1, 'x-x-look': {'bend': 181}");
}

static void test_bound_is_a_word (void) {
  g_autoptr (WeirProblem) problem =
      read_instance (TWO_NODES, "{'from': 'a', 'to': 'b', 'upper': 1}", "");
  g_autoptr (WeirScene) scene = solve_scene (problem);
  g_assert_cmpstr (find_label (scene, WEIR_LABEL_ARC, 0)->text, ==, "1/2");
  g_assert_cmpstr (find_label (scene, WEIR_LABEL_ARC, 0)->note, ==, "max 1");
}

static void test_one_notation (void) {
  g_autoptr (WeirProblem) problem =
      read_instance (TWO_NODES, "{'from': 'a', 'to': 'b', 'upper': '10000/3001'}", "");
  g_autoptr (WeirScene) scene = solve_scene (problem);
  g_assert_cmpstr (find_label (scene, WEIR_LABEL_ARC, 0)->text, ==, "0.5");
  g_assert_cmpstr (find_label (scene, WEIR_LABEL_ARC, 0)->note, ==, "max ≈3.33");
  g_assert_cmpstr (find_label (scene, WEIR_LABEL_DEMAND, 1)->text, ==, "+0.5");
}

static void test_zoom_parts_nodes (void) {
  g_autoptr (WeirProblem) problem =
      read_instance ("{'id': 'a', 'x': 100, 'y': 50}, {'id': 'b', 'x': 110, 'y': 50}",
                     "{'from': 'a', 'to': 'b'}", "");
  g_autoptr (WeirScene) crowded = weir_scene_new (problem, NULL, NULL);
  const double zoom = weir_scene_get_roomy_zoom (crowded);
  g_autoptr (WeirScene) scene = weir_scene_new_zoomed (problem, NULL, zoom, NULL);
  g_assert_cmpfloat (weir_scene_get_roomy_zoom (scene), ==, zoom);
  WeirBox a, b;
  g_assert_true (weir_scene_get_node_box (scene, 0, zoom, &a) &&
                 weir_scene_get_node_box (scene, 1, zoom, &b));
  g_assert_cmpfloat_with_epsilon ((a.x1 - a.x0) * zoom, 2 * WEIR_NODE_RADIUS, 1e-6);
  g_assert_cmpfloat ((b.x0 - a.x1) * zoom, >, 60);
  g_assert_cmpint (weir_scene_hit (scene, (WeirVec){105, 50}, zoom).kind, ==, WEIR_HIT_ARC);
  g_assert_cmpuint (weir_scene_hit (scene, (WeirVec){110, 50}, zoom).key, ==, 1);
}

static guint count_signs (const WeirScene *scene, const char *style) {
  g_autoptr (WeirLegend) legend = weir_legend_new (scene, weir_theme_get (FALSE, FALSE), 500);
  guint count = 0;
  for (guint i = 0; i < legend->signs->len; i++)
    count += g_strcmp0 (g_array_index (legend->signs, WeirSign, i).style, style) == 0;
  return count;
}

/* A triangle has rank 2, and an even flow needs each of its three trees. */
static WeirProblem *make_triangle (void) {
  return read_instance (
      "{'id': 's', 'x': 0, 'y': 0, 'demand': -2}, {'id': 'p', 'x': 200, 'y': -100}, "
      "{'id': 'q', 'x': 200, 'y': 0}, {'id': 'r', 'x': 200, 'y': 100}",
      "{'from': 's', 'to': 'p'}, {'from': 's', 'to': 'q'}, {'from': 's', 'to': 'r'}",
      "{'type': 'graphic', 'edges': {'p': ['A', 'B'], 'q': ['B', 'C'], 'r': ['C', 'A']}}");
}

/* A ring of seven has rank 6, and an even flow needs each of its seven trees. Two fit a row. */
static void test_many_forests_take_one_row (void) {
  g_autoptr (GString) nodes = g_string_new ("{'id': 's', 'x': 0, 'y': 0, 'demand': -6}");
  g_autoptr (GString) arcs = g_string_new (NULL);
  g_autoptr (GString) term = g_string_new ("{'type': 'graphic', 'edges': {");
  for (guint i = 0; i < 7; i++) {
    const char *comma = i > 0 ? ", " : "";
    g_string_append_printf (nodes, ", {'id': 'n%u', 'x': 200, 'y': %u}", i, 100 * i);
    g_string_append_printf (arcs, "%s{'from': 's', 'to': 'n%u'}", comma, i);
    g_string_append_printf (term, "%s'n%u': ['p%u', 'p%u']", comma, i, i, (i + 1) % 7);
  }
  g_string_append (term, "}}");
  g_autoptr (WeirProblem) problem = read_instance (nodes->str, arcs->str, term->str);
  g_autoptr (WeirScene) scene = solve_scene (problem);
  g_autoptr (WeirLegend) legend = weir_legend_new (scene, weir_theme_get (FALSE, FALSE), 500);
  g_assert_cmpuint (count_signs (scene, "chosen"), ==, 12);
  g_assert_cmpstr (g_array_index (legend->signs, WeirSign, legend->signs->len - 1).text, ==,
                   "+ 5 more");
}

static void test_terms_show (void) {
  g_autoptr (WeirProblem) problem = make_triangle ();
  g_autoptr (WeirScene) scene = solve_scene (problem);
  for (WeirKey key = 0; key < 4; key++)
    g_assert_cmpint (scene->nodes[key].terms, ==, key > 0);
  g_assert_cmpuint (count_signs (scene, "chosen"), ==, 6);
  g_assert_cmpuint (count_signs (scene, "idle"), ==, 3);

  WeirDisplay display = scene->display;
  display.hides_terms = TRUE;
  g_autoptr (WeirScene) plain = weir_scene_new (problem, &display, NULL);
  g_assert_cmpint (plain->nodes[1].terms, ==, 0);
  g_assert_cmpuint (count_signs (plain, "chosen"), ==, 0);
}

static void test_tex_is_read (void) {
  static const char *const cases[][2] = {{"$v_1$", "/v _1"},
                                         {"$x_{i+1}^*$", "/x _/i _+1 ^*"},
                                         {"$\\alpha'$ and", "/α ′ and"},
                                         {"$\\Gamma_{\\mathrm{in}}$", "Γ _in"},
                                         {"\\mine", "mine"},
                                         {"$\\bar s$", "/s\u0304"}};
  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++) {
    g_autoptr (GArray) runs = weir_math_parse (cases[i][0]);
    g_autoptr (GString) text = g_string_new (NULL);
    for (guint j = 0; j < runs->len; j++) {
      const WeirMathRun *run = &g_array_index (runs, WeirMathRun, j);
      g_string_append_printf (text, "%s%s%s%s", j > 0 ? " " : "",
                              run->level < 0   ? "_"
                              : run->level > 0 ? "^"
                                               : "",
                              run->italic ? "/" : "", run->text->str);
    }
    g_assert_true (weir_validate_tex (cases[i][0], NULL));
    g_assert_cmpstr (text->str, ==, cases[i][1]);
  }
  static const char *const broken[] = {"", "$v", "v_1", "{a", "}{", "50%", "a\nb", "a\\"};
  for (gsize i = 0; i < G_N_ELEMENTS (broken); i++)
    g_assert_false (weir_validate_tex (broken[i], NULL));
}

static char *write_text (const WeirScene *scene, WeirPicture picture, WeirPictureFormat format) {
  picture.problem = scene->problem;
  picture.display = &scene->display;
  g_autoptr (GBytes) bytes = weir_picture_write (&picture, format, NULL, NULL);
  return g_strndup (g_bytes_get_data (bytes, NULL), g_bytes_get_size (bytes));
}

static void test_only_tex_labels_are_tex (void) {
  g_autoptr (WeirProblem) problem = read_instance (
      "{'id': '$w_2$', 'x': 0, 'y': 0}, {'id': 'w2', 'x': 200, 'y': 0, 'look': {'tex': '$v_1$'}}",
      "{'from': '$w_2$', 'to': 'w2', 'look': {'bend': -30}}", "");
  g_autoptr (WeirScene) scene = solve_scene (problem);
  g_autofree char *tex = write_text (scene, (WeirPicture){0}, WEIR_PICTURE_TIKZ);
  g_assert_nonnull (strstr (tex, "(w2) at (0,0) {{\\char36}w\\_2{\\char36}};"));
  g_assert_nonnull (strstr (tex, "(w2-2) at (4,0) {$v_1$};"));
  g_assert_nonnull (strstr (tex, "bend right=30]"));
  g_autofree char *svg = write_text (scene, (WeirPicture){0}, WEIR_PICTURE_SVG);
  g_assert_nonnull (strstr (svg, ">$w_2$</text>"));
  g_assert_nonnull (strstr (svg, ">v</tspan>"));
}

static void test_greys (void) {
  g_autoptr (WeirProblem) problem = make_triangle ();
  g_autoptr (WeirScene) scene = solve_scene (problem);
  const char *colored = "#(?!(..)\\1\\1)[0-9a-f]{6}";
  g_autofree char *usual = write_text (scene, (WeirPicture){0}, WEIR_PICTURE_SVG);
  g_autofree char *grey = write_text (scene, (WeirPicture){.in_greys = TRUE}, WEIR_PICTURE_SVG);
  g_assert_true (g_regex_match_simple (colored, usual, 0, 0));
  g_assert_false (g_regex_match_simple (colored, grey, 0, 0));
}

int main (int argc, char **argv) {
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/figure/pulls-arrive", test_pulls_arrive);
  g_test_add_func ("/figure/look-is-saved", test_look_is_saved);
  g_test_add_func ("/figure/other-look-is-kept", test_other_look_is_kept);
  g_test_add_func ("/figure/bound-is-a-word", test_bound_is_a_word);
  g_test_add_func ("/figure/one-notation", test_one_notation);
  g_test_add_func ("/figure/zoom-parts-nodes", test_zoom_parts_nodes);
  g_test_add_func ("/figure/terms-show", test_terms_show);
  g_test_add_func ("/figure/many-forests-take-one-row", test_many_forests_take_one_row);
  g_test_add_func ("/figure/tex-is-read", test_tex_is_read);
  g_test_add_func ("/figure/only-tex-labels-are-tex", test_only_tex_labels_are_tex);
  g_test_add_func ("/figure/greys", test_greys);
  return g_test_run ();
}
