/* Runs one of Graphviz's layout programs on an embedding. It sees numbers, never a user's names. */
#include "layout/weir-embedding.h"

#include "core/weir-error.h"

#include <glib/gi18n-lib.h>
#include <glib/gstdio.h>
#include <math.h>
#ifdef __linux__
#include <signal.h>
#include <sys/prctl.h>
#endif

/* One inch is one unit of the embedding. Graphviz routes no arcs, which takes it longest. */
static GString *write_graph (const WeirEmbedding *self) {
  GString *text = g_string_new ("digraph {\n"
                                "graph [rankdir=LR, ranksep=1, nodesep=0.45, splines=none, "
                                "overlap=true, pack=false]\n"
                                "node [shape=circle, width=0.3, fixedsize=true, label=\"\"]\n");
  for (guint v = 0; v < self->n_nodes; v++)
    g_string_append_printf (text, "%u\n", v);
  for (guint i = 0; i < self->arcs->len; i++) {
    const WeirEmbeddingArc *arc = &g_array_index (self->arcs, WeirEmbeddingArc, i);
    g_string_append_printf (text, "%u->%u\n", arc->tail, arc->head);
  }
  return g_string_append (text, "}\n");
}

/* Reads the lines "node NAME X Y ..." of the `plain` format, in which y points upwards. */
static gboolean read_spots (WeirEmbedding *self, const char *text) {
  g_autoptr (WeirSet) placed = weir_set_new ();
  for (const char *line = strchr (text, '\n'); line != NULL; line = strchr (line + 1, '\n')) {
    if (strncmp (line, "\nnode ", strlen ("\nnode ")) != 0) continue;
    char *rest = NULL;
    guint64 v = g_ascii_strtoull (line + strlen ("\nnode "), &rest, 10);
    double x = g_ascii_strtod (rest, &rest);
    double y = g_ascii_strtod (rest, &rest);
    if (v >= self->n_nodes || *rest != ' ' || !isfinite (x) || !isfinite (y)) return FALSE;
    self->spots[v] = (WeirVec){x, -y};
    weir_set_add (placed, (WeirKey) v);
  }
  return weir_set_size (placed) == self->n_nodes;
}

/* Returns: the descriptor of a nameless file that holds the graph, or -1. With a pipe in its place,
 * a program that ends early would raise SIGPIPE in this one. */
static int open_input (const WeirEmbedding *self, GError **error) {
  g_autoptr (GString) graph = write_graph (self);
  g_autofree char *path = NULL;
  int descriptor = g_file_open_tmp ("weir-layout-XXXXXX", &path, error);
  if (descriptor < 0) return -1;
  gboolean written = g_file_set_contents_full (path, graph->str, (gssize) graph->len,
                                               G_FILE_SET_CONTENTS_NONE, 0600, error);
  g_unlink (path);
  if (written) return descriptor;
  g_close (descriptor, NULL);
  return -1;
}

/* A layout may take hours, and must not outlive a program that is killed. */
static void end_with_parent (gpointer data) {
#ifdef __linux__
  prctl (PR_SET_PDEATHSIG, SIGKILL);
#endif
}

static GSubprocess *spawn (const WeirEmbedding *self, const char *program, GError **error) {
  g_autofree char *path = g_find_program_in_path (program);
  if (path == NULL) {
    g_set_error (error, G_IO_ERROR, G_IO_ERROR_NOT_FOUND, _ ("“%s” is not installed."), program);
    return NULL;
  }
  int input = open_input (self, error);
  if (input < 0) return NULL;
  g_autoptr (GSubprocessLauncher) launcher = g_subprocess_launcher_new (
      G_SUBPROCESS_FLAGS_STDOUT_PIPE | G_SUBPROCESS_FLAGS_STDERR_SILENCE);
  g_subprocess_launcher_take_stdin_fd (launcher, input);
  g_subprocess_launcher_set_child_setup (launcher, end_with_parent, NULL, NULL);
  return g_subprocess_launcher_spawn (launcher, error, path, "-Tplain", NULL);
}

static void ended_cb (GObject *process, GAsyncResult *result, gpointer has_ended) {
  *(gboolean *) has_ended = TRUE;
}

/* g_subprocess_wait() first looks without its lock, and so races with the end of the process. */
static void kill_and_wait (GSubprocess *process) {
  g_autoptr (GMainContext) context = g_main_context_new ();
  gboolean has_ended = FALSE;
  g_main_context_push_thread_default (context);
  g_subprocess_wait_async (process, NULL, ended_cb, &has_ended);
  g_subprocess_force_exit (process);
  while (!has_ended)
    g_main_context_iteration (context, TRUE);
  g_main_context_pop_thread_default (context);
}

gboolean weir_embedding_run_graphviz (WeirEmbedding *self, const char *program,
                                      GCancellable *cancellable, GError **error) {
  g_autoptr (GSubprocess) process = spawn (self, program, error);
  g_autofree char *output = NULL;
  if (process == NULL) return FALSE;
  if (!g_subprocess_communicate_utf8 (process, NULL, cancellable, &output, NULL, error)) {
    kill_and_wait (process);
    return FALSE;
  }
  if (g_subprocess_get_successful (process) && read_spots (self, output)) return TRUE;
  return weir_fail (error, WEIR_ERROR_INVALID, _ ("“%s” gave no positions."), program);
}
