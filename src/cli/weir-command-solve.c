/* weir-cli solve. */
#include "cli/weir-cli-input.h"
#include "cli/weir-cli-question.h"
#include "cli/weir-cli-stats.h"
#include "cli/weir-cli-status.h"
#include "cli/weir-cli-summary.h"
#include "core/weir-error.h"

#include <glib/gi18n-lib.h>
#ifdef __GLIBC__
#include <malloc.h>
#endif

typedef struct {
  WeirCliQuestion question;
  WeirImportOptions import;
  gboolean json, stats;
  char *output;
} Flags;

static void flags_clear (Flags *self) {
  weir_cli_question_clear (&self->question);
  weir_import_options_clear (&self->import);
  g_free (self->output);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Flags, flags_clear)

static gboolean parse (Flags *flags, GOptionContext *context, char ***argv, GError **error) {
  const GOptionEntry entries[] = {
      {"curve", 0, 0, G_OPTION_ARG_NONE, &flags->question.curve,
       N_ ("Add the whole curve s(κ), and with --cheapest that of the cost"), NULL},
      {"trace", 0, 0, G_OPTION_ARG_NONE, &flags->question.trace,
       N_ ("Add the steps of the algorithm"), NULL},
      {"json", 0, 0, G_OPTION_ARG_NONE, &flags->json,
       N_ ("Print the solution as JSON instead of the summary"), NULL},
      {"output", 'o', 0, G_OPTION_ARG_FILENAME, &flags->output,
       N_ ("Write the solution, or the statistics, to OUT"), N_ ("OUT")},
      {"stats-csv", 0, 0, G_OPTION_ARG_NONE, &flags->stats,
       N_ ("Take many files or JSON lines, and print a CSV row for each instance"), NULL},
      G_OPTION_ENTRY_NULL,
  };
  weir_cli_add_question_flags (context, &flags->question, WEIR_CLI_FLAGS_ALL);
  g_option_context_add_main_entries (context, entries, GETTEXT_PACKAGE);
  weir_cli_add_import_flags (context, &flags->import);
  if (!weir_cli_parse (context, argv, 1, G_MAXUINT, error)) return FALSE;
  if (flags->stats && (flags->json || flags->question.curve || flags->question.trace))
    return weir_fail (error, WEIR_ERROR_INVALID,
                      _ ("--stats-csv writes only statistics, so it does not go with --json, "
                         "--curve or --trace."));
  if (!flags->stats && (*argv)[1] != NULL)
    return weir_fail (error, WEIR_ERROR_INVALID,
                      _ ("“%s” is a second file. To write the solution there, put -o before it. "
                         "To solve many files, add --stats-csv."),
                      (*argv)[1]);
  flags->question.is_to_be_read = !flags->stats && !flags->json && flags->output == NULL;
  return TRUE;
}

static gboolean save (const WeirSolution *solution, const char *path, GCancellable *cancellable,
                      GError **error) {
  g_autoptr (GFile) file = g_file_new_for_path (path);
  weir_cli_status_set (_ ("Writing…"));
  if (!weir_io_save_solution (file, solution, cancellable, error)) return FALSE;
  const WeirFormat *format = weir_format_find_writer (path, NULL);
  g_autofree char *name = weir_cli_name (path);
  if (format != NULL && format != &weir_format_json)
    weir_cli_tell (WEIR_MESSAGE_WARNING, name,
                   _ ("A solution is JSON, whatever its name. “weir-cli convert” turns it into "
                      "other formats, with the flow."));
  return TRUE;
}

static WeirSolution *solve_file (const Flags *flags, const char *path, GCancellable *cancellable,
                                 GError **error) {
  g_auto (WeirCliInput) input = {0};
  if (!weir_cli_input_open (&input, path, &flags->import, FALSE, cancellable, error) ||
      ((!input.is_solution || input.is_line) &&
       !weir_cli_spare_input (path, &flags->import, flags->output, error)))
    return NULL;
  g_autoptr (WeirSolution) solution =
      weir_cli_solve (&flags->question, input.problem, input.name, cancellable, error);
  gboolean to_file = flags->output != NULL && !weir_cli_is_dash (flags->output);
  if (solution == NULL || (to_file && !save (solution, flags->output, cancellable, error)))
    return NULL;
  if (flags->json || weir_cli_is_dash (flags->output)) {
    g_autoptr (GOutputStream) stream = weir_cli_stdout ();
    if (!weir_io_write_solution (stream, solution, cancellable, error)) return NULL;
  } else {
    weir_cli_print_summary (solution, input.name, cancellable);
  }
  if (solution->proof.kind == WEIR_PROOF_OBSTACLE)
    weir_cli_input_diagnose (&input, path, &flags->import, solution, cancellable);
  return g_steal_pointer (&solution);
}

/* glibc gives each thread a heap of its own, so what the scouts of a large solve free would be of
 * no use to the rest of it. They allocate too seldom to wait for each other. */
static void share_one_heap (void) {
#ifdef __GLIBC__
  mallopt (M_ARENA_MAX, 1);
#endif
}

static WeirExit run (GOptionContext *context, char ***argv, GCancellable *cancellable) {
  g_auto (Flags) flags = {0};
  g_autoptr (GError) error = NULL;
  if (!parse (&flags, context, argv, &error)) return weir_cli_fail (error);
  if (flags.stats)
    return weir_cli_write_stats (*argv, flags.output, &flags.question, &flags.import, cancellable);
  share_one_heap ();
  g_autoptr (WeirSolution) solution = solve_file (&flags, (*argv)[0], cancellable, &error);
  if (solution == NULL) return weir_cli_fail (error);
  return solution->status == WEIR_STATUS_OPTIMAL ? WEIR_EXIT_DONE : WEIR_EXIT_NO;
}

const WeirCommand weir_command_solve = {
    .name = "solve",
    .arguments = N_ ("FILE"),
    .summary = N_ ("Find the most even flow, and say why none is more even"),
    .run = run,
};
