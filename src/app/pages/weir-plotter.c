/* What the plots of one answer show. */
#include "app/pages/weir-plotter.h"

#include "app/document/weir-job.h"
#include "app/pages/weir-tracer.h"
#include "app/widgets/weir-shorthands.h"
#include "core/check/weir-check.h"

struct _WeirPlotter {
  GObject parent_instance;
  WeirAnswer *answer; /* It owns the plotter. */
  guint n_mapped;
  WeirBox range;

  WeirSolution *sought; /* The answer whose curve was last asked for. */
  gboolean stopped;
  WeirTracer *tracer;
  WeirDisplay own; /* With the answer that the curve belongs to. */
  WeirCurve *curve;

  WeirWitness *selection;
};

G_DEFINE_FINAL_TYPE (WeirPlotter, weir_plotter, G_TYPE_OBJECT)

static guint changed_signal;

static void emit_changed (WeirPlotter *self) { g_signal_emit (self, changed_signal, 0); }

static gboolean answer_same_question (const WeirSolution *a, const WeirSolution *b) {
  return a != NULL && b != NULL && weir_problem_same_mathematics (a->problem, b->problem);
}

/* Either may be NULL. */
static void keep (WeirPlotter *self, const WeirSolution *answer, const WeirCurve *curve) {
  g_autoptr (WeirCurve) old = self->curve;
  self->curve = curve != NULL ? weir_curve_ref (curve) : NULL;
  weir_display_set (&self->own, &(WeirDisplay){.solution = (WeirSolution *) answer});
}

/* The curve */

static void traced_cb (gpointer owner, gconstpointer curve, const GError *error) {
  WeirPlotter *self = owner;
  if (error != NULL)
    weir_document_toast (weir_answer_get_document (self->answer), "%s", error->message);
  keep (self,
        curve != NULL || self->sought->status == WEIR_STATUS_OPTIMAL
            ? weir_answer_get_current (self->answer)
            : NULL,
        curve);
  emit_changed (self);
}

static void overrun_cb (gpointer owner) {
  WeirPlotter *self = owner;
  /* The curve of an earlier answer would stay for good. */
  if (weir_plotter_is_outdated (self)) keep (self, self->sought, NULL);
  emit_changed (self);
}

static void give_up (WeirPlotter *self) {
  weir_tracer_stop (self->tracer);
  g_clear_pointer (&self->sought, weir_solution_unref);
}

/* The line of the selected nodes */

typedef struct {
  WeirSolution *answer;
  WeirWitness *witness;
} Measurement;

static void measurement_free (gpointer data) {
  Measurement *self = data;
  weir_solution_unref (self->answer);
  weir_witness_unref (self->witness);
  g_free (self);
}

static gpointer selection_work (gpointer input, WeirJob *job, GCancellable *cancellable,
                                GError **error) {
  Measurement *order = input;
  /* An arc that is neither counted nor bounded lets anything cross, so such a set has no line. */
  if (!weir_witness_measure (order->witness, order->answer->problem,
                             order->answer->question.integral, NULL))
    return NULL;
  return weir_witness_ref (order->witness);
}

/* Takes @selection, which may be NULL. */
static void show_selection (WeirPlotter *self, WeirWitness *selection) {
  if (selection == NULL && self->selection == NULL) return;
  g_clear_pointer (&self->selection, weir_witness_unref);
  self->selection = selection;
  emit_changed (self);
}

static void selection_done (gpointer owner, WeirJobResult *result) {
  show_selection (owner, g_steal_pointer (&result->output));
}

static const WeirJobKind measuring = {
    .work = selection_work,
    .done = selection_done,
    .free_input = measurement_free,
    .free_output = (GDestroyNotify) weir_witness_unref,
    .flags = WEIR_JOB_NEWEST_WINS,
};

static void measure_selection (WeirPlotter *self) {
  const WeirSolution *answer = weir_answer_get_current (self->answer);
  const WeirSet *nodes = weir_document_get_selected_nodes (weir_answer_get_document (self->answer));
  if (answer == NULL || self->n_mapped == 0 || weir_set_size (nodes) == 0 ||
      !weir_problem_same_mathematics (answer->problem, weir_answer_get_problem (self->answer))) {
    weir_job_drop (&measuring, self);
    show_selection (self, NULL);
    return;
  }
  Measurement *order = g_new (Measurement, 1);
  *order = (Measurement){weir_solution_ref (answer), weir_witness_new (WEIR_WITNESS_SET)};
  weir_set_unite (order->witness->nodes, nodes);
  weir_job_start (&measuring, self, weir_answer_get_document (self->answer), order);
}

static void follow_answer (WeirPlotter *self, gboolean has_budget) {
  const WeirSolution *answer = weir_answer_get_current (self->answer);
  const gboolean is_new = !answer_same_question (answer, self->sought);
  if (is_new) {
    give_up (self);
    self->stopped = FALSE;
  }
  if (weir_answer_get_solution (self->answer) == NULL ||
      (answer != NULL && !weir_plot_is_possible (answer))) {
    keep (self, NULL, NULL);
  } else if (answer != NULL) {
    const gboolean has_curve = answer_same_question (answer, self->own.solution);
    if (has_curve || self->curve == NULL) keep (self, answer, has_curve ? self->curve : NULL);
    if (is_new && self->n_mapped > 0) {
      self->sought = weir_solution_ref (answer);
      if (!has_curve || !weir_curve_is_complete (self->curve))
        weir_tracer_start (self->tracer, weir_answer_get_document (self->answer), answer,
                           has_budget, NULL);
    }
  }
  if (is_new) measure_selection (self);
  emit_changed (self);
}

static void update (WeirPlotter *self) { follow_answer (self, TRUE); }

static void map_cb (WeirPlotter *self) {
  self->n_mapped++;
  update (self);
  measure_selection (self);
}

static void unmap_cb (WeirPlotter *self) {
  if (--self->n_mapped == 0 && weir_tracer_is_busy (self->tracer)) give_up (self);
}

void weir_plotter_watch (WeirPlotter *self, GtkWidget *widget) {
  weir_follow (widget, "map", map_cb, self);
  weir_follow (widget, "unmap", unmap_cb, self);
}

static void replaced_cb (WeirPlotter *self) { weir_plotter_set_range (self, WEIR_BOX_EMPTY); }

WeirPlotter *weir_plotter_for (WeirAnswer *answer) {
  WeirPlotter *self = g_object_get_data (G_OBJECT (answer), "weir-plotter");
  if (self != NULL) return self;
  self = g_object_new (WEIR_TYPE_PLOTTER, NULL);
  self->answer = answer;
  g_object_set_data_full (G_OBJECT (answer), "weir-plotter", self, g_object_unref);
  weir_follow (answer, "changed", update, self);
  weir_follow (weir_answer_get_document (answer), "selection-changed", measure_selection, self);
  weir_follow (weir_answer_get_document (answer), "replaced", replaced_cb, self);
  update (self);
  return self;
}

gboolean weir_plotter_is_outdated (WeirPlotter *self) {
  return !answer_same_question (self->own.solution, weir_answer_get_current (self->answer));
}

gboolean weir_plotter_get_plot (WeirPlotter *self, WeirPlot *plot) {
  const WeirDisplay *display = weir_answer_get_display (self->answer);
  const WeirShowing showing = weir_answer_get_showing (self->answer);
  const gboolean follows = (showing == WEIR_SHOWING_KAPPA || showing == WEIR_SHOWING_STEP) &&
                           !weir_plotter_is_outdated (self);
  self->own.notation = display->notation;
  *plot =
      (WeirPlot){self->own.solution, self->curve, follows ? display : &self->own, self->selection};
  return plot->answer != NULL && weir_problem_n_arcs (plot->answer->problem) > 0;
}

gboolean weir_plotter_is_busy (WeirPlotter *self) { return weir_tracer_is_busy (self->tracer); }

gboolean weir_plotter_is_stopped (WeirPlotter *self) { return self->stopped; }

WeirOverrun weir_plotter_get_overrun (WeirPlotter *self) {
  return weir_tracer_get_overrun (self->tracer);
}

void weir_plotter_set_stopped (WeirPlotter *self, gboolean stopped) {
  self->stopped = stopped;
  if (stopped)
    weir_tracer_stop (self->tracer);
  else
    give_up (self);
  follow_answer (self, FALSE);
}

WeirBox weir_plotter_get_range (WeirPlotter *self) { return self->range; }

void weir_plotter_set_range (WeirPlotter *self, WeirBox range) {
  self->range = range;
  emit_changed (self);
}

static void weir_plotter_finalize (GObject *object) {
  WeirPlotter *self = WEIR_PLOTTER (object);
  give_up (self);
  g_object_unref (self->tracer);
  keep (self, NULL, NULL);
  g_clear_pointer (&self->selection, weir_witness_unref);
  G_OBJECT_CLASS (weir_plotter_parent_class)->finalize (object);
}

static void weir_plotter_class_init (WeirPlotterClass *klass) {
  G_OBJECT_CLASS (klass)->finalize = weir_plotter_finalize;
  changed_signal = g_signal_new ("changed", WEIR_TYPE_PLOTTER, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                                 NULL, G_TYPE_NONE, 0);
}

static void weir_plotter_init (WeirPlotter *self) {
  self->range = WEIR_BOX_EMPTY;
  self->tracer = weir_tracer_new (WEIR_TRACE_SPREAD, traced_cb, overrun_cb, self);
}
