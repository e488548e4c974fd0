/* Asks for the samples and the slopes, draws them, and turns a drag into values. A drag moves along
 * one curve, so only the slopes are found anew. */
#include "app/what-if/weir-sensitivity-view.h"

#include "app/answer/weir-scrubber.h"
#include "app/document/weir-job.h"
#include "app/pages/weir-chart-widget.h"
#include "edit/weir-sentence.h"
#include "explain/weir-slopes.h"
#include "render/plot/weir-sensitivity-plot.h"

#include <glib/gi18n-lib.h>

#define MAX_ARCS_SAMPLED_FINELY 3000
#define FINE_SAMPLES 50
#define COARSE_SAMPLES 12
#define SNAP_PIXELS 5

struct _WeirSensitivityView {
  GtkWidget parent_instance;
  WeirAnswer *answer;
  WeirScrubber *scrubber;

  WeirParameter parameter;
  WeirProblem *origin; /* (nullable): of the samples, which may be under way. */
  WeirProblem *sloped; /* (nullable): likewise of the slopes. */
  WeirNumber step;
  double low, high;   /* The values that were asked for. */
  GArray *samples;    /* (nullable) */
  WeirSlopes *slopes; /* (nullable) */
  char *message;      /* (nullable): stands in for the samples. */
};

G_DEFINE_FINAL_TYPE (WeirSensitivityView, weir_sensitivity_view, GTK_TYPE_WIDGET)

static guint changed_signal;

/* The work */

typedef struct {
  WeirSolution *intact;
  WeirParameter parameter;
  WeirNumber first, step;
  guint count;
} Order;

static Order *order_new (WeirSensitivityView *self, const WeirSolution *intact) {
  Order *order = g_new (Order, 1);
  *order = (Order){.intact = weir_solution_ref (intact),
                   .parameter = self->parameter,
                   .step = weir_number_copy (&self->step)};
  return order;
}

static void order_free (gpointer data) {
  Order *self = data;
  weir_solution_unref (self->intact);
  weir_number_clear (&self->first);
  weir_number_clear (&self->step);
  g_free (self);
}

static void say (WeirSensitivityView *self, const char *message) {
  g_free (self->message);
  self->message = g_strdup (message);
  gtk_widget_queue_draw (GTK_WIDGET (self));
}

static void tally_cb (guint done, guint total, gpointer job) {
  if (weir_job_is_report_due (job))
    weir_job_report (job,
                     g_strdup_printf (g_dngettext (GETTEXT_PACKAGE, "Solved %1$u of %2$u value.",
                                                   "Solved %1$u of %2$u values.", total),
                                      done, total));
}

static gpointer sample_work (gpointer input, WeirJob *job, GCancellable *cancellable,
                             GError **error) {
  const Order *order = input;
  return weir_sample_spread (order->intact, &order->parameter, &order->first, &order->step,
                             order->count, tally_cb, job, cancellable, error);
}

static void sample_report (gpointer owner, gpointer news) {
  WeirSensitivityView *self = owner;
  g_clear_pointer (&self->samples, g_array_unref);
  say (self, news);
}

static void sample_done (gpointer owner, WeirJobResult *result) {
  WeirSensitivityView *self = owner;
  const GArray *samples = result->output;
  g_autofree char *failure =
      result->error != NULL ? weir_sentence_from (result->error->message) : NULL;
  sample_report (self, failure != NULL ? failure : _ ("This number has no room to change."));
  if (samples != NULL && samples->len > 1) self->samples = g_steal_pointer (&result->output);
}

static const WeirJobKind sampling = {
    .work = sample_work,
    .done = sample_done,
    .report = sample_report,
    .free_input = order_free,
    .free_output = (GDestroyNotify) g_array_unref,
    .free_news = g_free,
    .flags = WEIR_JOB_NEWEST_WINS,
};

static gpointer slope_work (gpointer input, WeirJob *job, GCancellable *cancellable,
                            GError **error) {
  const Order *order = input;
  return weir_find_slopes (order->intact, &order->parameter, &order->step, cancellable, error);
}

static void set_slopes (WeirSensitivityView *self, WeirSlopes *slopes) {
  g_clear_pointer (&self->slopes, weir_slopes_free);
  self->slopes = slopes;
  gtk_widget_queue_draw (GTK_WIDGET (self));
  g_signal_emit (self, changed_signal, 0);
}

static void slope_done (gpointer owner, WeirJobResult *result) {
  WeirSensitivityView *self = owner;
  if (result->error != NULL)
    weir_document_toast (weir_answer_get_document (self->answer), "%s", result->error->message);
  set_slopes (self, g_steal_pointer (&result->output));
}

static const WeirJobKind sloping = {
    .work = slope_work,
    .done = slope_done,
    .free_input = order_free,
    .free_output = (GDestroyNotify) weir_slopes_free,
    .flags = WEIR_JOB_IN_TURN,
};

/* The range keeps a number's sign. A weight or a capacity near 0 would dwarf all else. */
static void start_sampling (WeirSensitivityView *self, const WeirSolution *intact, double value) {
  const double reach = weir_scrubber_get_step (self->scrubber, &self->step);
  const gboolean divides = self->parameter.kind == WEIR_PARAMETER_WEIGHT ||
                           self->parameter.kind == WEIR_PARAMETER_CAPACITY;
  const double low = divides ? value / 4 : value > 0 ? fmax (value - reach, 0) : value - reach;
  const double high = value < 0 ? fmin (value + reach, 0) : value + reach;
  const guint most = weir_problem_n_arcs (intact->problem) <= MAX_ARCS_SAMPLED_FINELY
                         ? FINE_SAMPLES
                         : COARSE_SAMPLES;
  Order *order = order_new (self, intact);
  const double strides = ceil ((high - low) / weir_number_to_double (&self->step) / most);
  weir_number_mul (&order->step, &self->step, WEIR_INT ((gint64) CLAMP (strides, 1, FINE_SAMPLES)));
  const double stride = weir_number_to_double (&order->step);
  weir_round_to_step (low, &order->step, &order->first);
  order->count = (guint) CLAMP (round ((high - low) / stride), 2, most) + 1;
  self->low = fmin (weir_chart_value (&order->first), value);
  self->high = fmax (self->low + stride * (order->count - 1), value);
  self->origin = weir_problem_ref (weir_scrubber_get_origin (self->scrubber));
  weir_job_show (weir_job_start (&sampling, self, weir_answer_get_document (self->answer), order),
                 _ ("Plotting the sensitivity…"));
}

static void drop_work (WeirSensitivityView *self) {
  weir_job_drop (&sampling, self);
  weir_job_drop (&sloping, self);
  g_clear_pointer (&self->origin, weir_problem_unref);
  g_clear_pointer (&self->sloped, weir_problem_unref);
}

static void turn_to (WeirSensitivityView *self, const WeirParameter *parameter) {
  self->parameter = parameter != NULL ? *parameter : (WeirParameter){0};
  drop_work (self);
  g_clear_pointer (&self->samples, g_array_unref);
  say (self, parameter != NULL
                 ? NULL
                 : _ ("Select a node or an arc, to see how the answer depends on its numbers."));
  set_slopes (self, NULL);
}

static void update (WeirSensitivityView *self) {
  if (!gtk_widget_get_mapped (GTK_WIDGET (self))) return;
  const WeirParameter *parameter = weir_scrubber_get_parameter (self->scrubber);
  if (parameter == NULL || !weir_parameter_equal (parameter, &self->parameter))
    turn_to (self, parameter);
  gtk_widget_queue_draw (GTK_WIDGET (self));
  if (parameter == NULL) return;

  g_auto (WeirNumber) number = {0};
  weir_parameter_get (parameter, weir_answer_get_problem (self->answer), &number);
  const double value = weir_chart_value (&number);
  const gboolean left_the_plot =
      (value < self->low || value > self->high) && !weir_scrubber_is_dragging (self->scrubber);
  if (self->origin != NULL &&
      (left_the_plot ||
       !weir_problem_same_mathematics (self->origin, weir_scrubber_get_origin (self->scrubber)))) {
    drop_work (self);
    set_slopes (self, NULL);
  }
  const WeirSolution *intact = weir_answer_get_current (self->answer);
  if (intact == NULL ||
      (self->sloped != NULL && weir_problem_same_mathematics (self->sloped, intact->problem)))
    return;
  if (self->origin == NULL) start_sampling (self, intact, value);
  g_clear_pointer (&self->sloped, weir_problem_unref);
  self->sloped = weir_problem_ref (intact->problem);
  weir_job_start (&sloping, self, weir_answer_get_document (self->answer),
                  order_new (self, intact));
}

char *weir_sensitivity_view_tell_slopes (WeirSensitivityView *self) {
  return self->slopes != NULL
             ? weir_explain_slopes (self->slopes, weir_answer_get_display (self->answer)->notation)
             : NULL;
}

/* The picture, and the hand */

static WeirChart get_chart (WeirSensitivityView *self) {
  WeirChart chart =
      weir_chart_for_widget (GTK_WIDGET (self), weir_sensitivity_plot_fit (self->samples),
                             weir_answer_get_display (self->answer)->notation);
  chart.x_is_amount = TRUE;
  return chart;
}

static void weir_sensitivity_view_snapshot (GtkWidget *widget, GtkSnapshot *snapshot) {
  WeirSensitivityView *self = WEIR_SENSITIVITY_VIEW (widget);
  const WeirProblem *problem = weir_answer_get_problem (self->answer);
  g_auto (WeirNumber) value = {0};
  if (self->samples == NULL || !weir_parameter_get (&self->parameter, problem, &value)) {
    if (self->message != NULL) weir_chart_widget_say (widget, snapshot, self->message);
    return;
  }
  WeirChart chart = get_chart (self);
  g_autofree char *title = weir_explain_parameter (&self->parameter, problem);
  const WeirSensitivityPlot plot = {title, self->samples, self->slopes, &value,
                                    weir_problem_get_question (problem)->integral};
  g_autoptr (WeirEasel) easel = weir_chart_widget_begin (
      widget, snapshot, &chart, self->origin == NULL || weir_job_is_pending (&sampling, self));
  weir_sensitivity_plot_draw (&plot, &chart, easel->pen);
}

/* The hand stops at round values, and exactly at corners. */
static void drag_update_cb (WeirSensitivityView *self, double dx, double dy, GtkGestureDrag *drag) {
  if (self->samples == NULL) return;
  const WeirChart chart = get_chart (self);
  const WeirBox area = weir_chart_get_area (&chart);
  double x = 0;
  gtk_gesture_drag_get_start_point (drag, &x, NULL);
  x = CLAMP (x + dx, area.x0, area.x1);
  g_auto (WeirNumber) value = {0};
  weir_round_to_step (weir_chart_from_pixels (&chart, area, (WeirVec){x, 0}).x, &self->step,
                      &value);
  for (guint i = 0; i < self->samples->len; i++) {
    const WeirSample *sample = &g_array_index (self->samples, WeirSample, i);
    const WeirVec at =
        weir_chart_to_pixels (&chart, area, (WeirVec){weir_chart_value (&sample->value), 0});
    if (sample->is_corner && fabs (at.x - x) <= SNAP_PIXELS)
      weir_number_set (&value, &sample->value);
  }
  weir_scrubber_move (self->scrubber, &value, &self->step);
}

static void drag_begin_cb (WeirSensitivityView *self, double x, double y, GtkGestureDrag *drag) {
  gtk_widget_grab_focus (GTK_WIDGET (self));
  if (self->samples == NULL) return;
  weir_scrubber_begin (self->scrubber);
  drag_update_cb (self, 0, 0, drag);
}

static gboolean key_cb (WeirSensitivityView *self, guint key) {
  if (self->samples == NULL || (key != GDK_KEY_Left && key != GDK_KEY_Right)) return FALSE;
  weir_scrubber_nudge (self->scrubber, key == GDK_KEY_Right ? 1 : -1);
  return TRUE;
}

static void motion_cb (WeirSensitivityView *self) {
  gtk_widget_set_cursor_from_name (GTK_WIDGET (self), self->samples != NULL ? "ew-resize" : NULL);
}

static void forget (WeirSensitivityView *self) { turn_to (self, NULL); }

WeirSensitivityView *weir_sensitivity_view_new (WeirAnswer *answer) {
  WeirSensitivityView *self = g_object_new (WEIR_TYPE_SENSITIVITY_VIEW, NULL);
  self->answer = g_object_ref (answer);
  self->scrubber = weir_answer_get_scrubber (answer);
  weir_follow (answer, "changed", update, self);
  weir_follow (self->scrubber, "changed", update, self);
  weir_follow (weir_answer_get_document (answer), "replaced", forget, self);
  g_signal_connect_after (self, "map", G_CALLBACK (update), NULL);
  g_signal_connect (self, "unmap", G_CALLBACK (drop_work), NULL);

  GtkWidget *widget = GTK_WIDGET (self);
  weir_follow (weir_chart_widget_init (widget, _ ("Plot of the sensitivity")), "motion", motion_cb,
               self);
  GtkGesture *drag = weir_widget_add (widget, gtk_gesture_drag_new ());
  weir_follow (drag, "drag-begin", drag_begin_cb, self);
  weir_follow (drag, "drag-update", drag_update_cb, self);
  weir_follow (drag, "drag-end", weir_scrubber_end, self->scrubber);
  weir_follow (weir_widget_add (widget, gtk_event_controller_key_new ()), "key-pressed", key_cb,
               self);
  return self;
}

static void weir_sensitivity_view_finalize (GObject *object) {
  WeirSensitivityView *self = WEIR_SENSITIVITY_VIEW (object);
  g_clear_pointer (&self->origin, weir_problem_unref);
  g_clear_pointer (&self->sloped, weir_problem_unref);
  g_clear_pointer (&self->samples, g_array_unref);
  g_clear_pointer (&self->slopes, weir_slopes_free);
  weir_number_clear (&self->step);
  g_free (self->message);
  g_object_unref (self->answer);
  G_OBJECT_CLASS (weir_sensitivity_view_parent_class)->finalize (object);
}

static void weir_sensitivity_view_class_init (WeirSensitivityViewClass *klass) {
  G_OBJECT_CLASS (klass)->finalize = weir_sensitivity_view_finalize;
  GTK_WIDGET_CLASS (klass)->snapshot = weir_sensitivity_view_snapshot;
  weir_chart_widget_class_init (GTK_WIDGET_CLASS (klass));
  changed_signal = g_signal_new ("changed", WEIR_TYPE_SENSITIVITY_VIEW, G_SIGNAL_RUN_LAST, 0, NULL,
                                 NULL, NULL, G_TYPE_NONE, 0);
}

static void weir_sensitivity_view_init (WeirSensitivityView *self) {
  gtk_widget_set_vexpand (GTK_WIDGET (self), TRUE);
}
