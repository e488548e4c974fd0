/* What the tests of the foreign formats share. */
#include "support.h"

#include "scratch.h"

#include <glib/gstdio.h>

static void append_number (GString *text, const char *before, const WeirNumber *number) {
  g_string_append (text, before);
  if (!weir_number_is_none (number)) weir_number_append (number, text);
}

static void describe_arc (GString *text, const WeirProblem *problem, const WeirArc *arc) {
  g_string_append_printf (text, "%s%s>%s", arc->key > 0 ? "; " : " ",
                          weir_problem_get_node (problem, arc->tail)->id,
                          weir_problem_get_node (problem, arc->head)->id);
  if (!weir_number_equal (&arc->weight, WEIR_INT (1))) append_number (text, "*", &arc->weight);
  if (!weir_number_is_none (&arc->lower) || !weir_number_is_none (&arc->upper)) {
    append_number (text, "[", &arc->lower);
    append_number (text, ",", &arc->upper);
    g_string_append_c (text, ']');
  }
  if (!arc->counted) g_string_append (text, " uncounted");
  if (!arc->enabled) g_string_append (text, " off");
}

char *describe (const WeirProblem *problem) {
  GString *text = g_string_new (NULL);
  WEIR_FOREACH_NODE (node, problem) {
    g_string_append_printf (text, "%s%s", node->key > 0 ? "; " : "", node->id);
    if (weir_number_sign (&node->demand) != 0) append_number (text, "=", &node->demand);
    if (node->placed) g_string_append_printf (text, "@%.0f,%.0f", node->x, node->y);
  }
  g_string_append (text, " |");
  WEIR_FOREACH_ARC (arc, problem)
    describe_arc (text, problem, arc);
  WEIR_FOREACH_TERM (key, problem) {
    const WeirTerm *term = weir_problem_get_term (problem, key);
    g_string_append_printf (text, " | %s%s%s", term->klass->name, term->supply ? " supply" : "",
                            term->cap_is_rest ? " rest" : "");
    for (guint i = 0; i < MIN (term->nodes->len, term->values->len); i++) {
      g_string_append_printf (text, " %s",
                              weir_problem_get_node (problem, weir_key_at (term->nodes, i))->id);
      append_number (text, ":", weir_number_at (term->values, i));
    }
  }
  return g_string_free (text, FALSE);
}

char *list_messages (const WeirReport *report) {
  GString *text = g_string_new (NULL);
  for (guint i = 0; i < report->messages->len; i++) {
    const WeirMessage *message = weir_report_message (report, i);
    g_string_append_printf (
        text, "%s%s\n", message->kind == WEIR_MESSAGE_WARNING ? "warning: " : "", message->text);
  }
  return g_string_free (text, FALSE);
}

char *read_sample (const char *name) {
  g_autofree char *path = g_test_build_filename (G_TEST_DIST, "formats", "samples", name, NULL);
  g_autoptr (GError) error = NULL;
  char *text = NULL;
  g_file_get_contents (path, &text, NULL, &error);
  g_assert_no_error (error);
  return text;
}

GFile *write_file (const char *name, const char *contents, gssize length) {
  g_autofree char *path = g_build_filename (scratch_folder (), name, NULL);
  g_autoptr (GError) error = NULL;
  g_unlink (path); /* GLib 2.74 does not truncate a file that it writes in place. */
  g_file_set_contents_full (path, contents, length, G_FILE_SET_CONTENTS_NONE, 0600, &error);
  g_assert_no_error (error);
  return g_file_new_for_path (path);
}
