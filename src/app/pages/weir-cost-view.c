/* Point at the price of evenness to read it, and drag along it to see each flow. The curve is found
 * on a worker thread while the plot is in view, and outlasts a change of the limit. */
#include "app/pages/weir-cost-view.h"

#include "app/pages/weir-chart-widget.h"
#include "app/pages/weir-overrun-line.h"
#include "app/pages/weir-tracer.h"
#include "render/plot/weir-cost-plot.h"

#include <glib/gi18n-lib.h>

#define KEY_PIXELS 32.0

struct _WeirCostView {
  GtkWidget parent_instance;
  WeirAnswer *answer;
  WeirSolution *sought; /* (nullable): the answer whose curve was last asked for. */
  WeirCostCurve *curve; /* (nullable) */
  char *failure;        /* (nullable) */
  WeirNumber pointed, tried;
  WeirTracer *tracer;
  GtkWidget *overrun; /* Owned: the line above. */
};

G_DEFINE_FINAL_TYPE (WeirCostView, weir_cost_view, GTK_TYPE_WIDGET)

static gboolean get_chart (WeirCostView *self, WeirCostPlot *plot, WeirChart *chart) {
  const WeirDisplay *display = weir_answer_get_display (self->answer);
  if (self->curve == NULL) return FALSE;
  *plot = (WeirCostPlot){
      self->sought, self->curve,
      weir_answer_get_showing (self->answer) == WEIR_SHOWING_LIMIT ? display->solution : NULL,
      weir_number_is_none (&self->pointed) ? NULL : &self->pointed};
  *chart = weir_chart_for_widget (GTK_WIDGET (self), weir_cost_plot_fit (plot), display->notation);
  chart->y_is_amount = TRUE;
  return TRUE;
}

/* The curve */

static const char *tell_absence (WeirCostView *self) {
  if (self->failure != NULL) return self->failure;
  return _ ("The least cost for each limit will be plotted here.");
}

/* For a screen reader: the limit that is being tried, or else the two ends of the curve. */
static char *describe (WeirCostView *self) {
  WeirCostPlot plot;
  WeirChart chart;
  if (!get_chart (self, &plot, &chart)) return g_strdup (tell_absence (self));
  if (plot.tried != NULL)
    return weir_cost_plot_name_point (&plot, chart.notation, &plot.tried->max_spread,
                                      &plot.tried->cost);
  const WeirCostPoint *first = weir_cost_curve_point (self->curve, 0);
  const WeirCostPoint *last = weir_cost_curve_point (self->curve, self->curve->points->len - 1);
  g_autofree char *from =
      weir_cost_plot_name_point (&plot, chart.notation, &first->max_spread, &first->cost);
  g_autofree char *to =
      weir_cost_plot_name_point (&plot, chart.notation, &last->max_spread, &last->cost);
  return g_strjoin ("\n", from, first != last ? to : NULL, NULL);
}

static void refresh (WeirCostView *self) {
  g_autofree char *description = describe (self);
  weir_widget_set_description (GTK_WIDGET (self), description);
  gtk_widget_queue_draw (GTK_WIDGET (self));
}

static void traced_cb (gpointer owner, gconstpointer curve, const GError *error) {
  WeirCostView *self = owner;
  g_clear_pointer (&self->curve, weir_cost_curve_unref);
  if (curve != NULL)
    self->curve = weir_cost_curve_ref (curve);
  else
    self->failure = g_strdup (
        error != NULL ? error->message : _ ("No limit has a least cost, so there is no curve."));
  refresh (self);
}

static void show_overrun (gpointer owner) {
  WeirCostView *self = owner;
  weir_overrun_line_show (self->overrun, weir_tracer_get_overrun (self->tracer));
}

static void trace (WeirCostView *self, gboolean has_budget) {
  weir_tracer_start (self->tracer, weir_answer_get_document (self->answer), self->sought,
                     has_budget, _ ("Finding the price of evenness…"));
  show_overrun (self);
}

static void go_on_cb (WeirCostView *self) { trace (self, FALSE); }

static void forget (WeirCostView *self) {
  weir_tracer_stop (self->tracer);
  show_overrun (self);
  g_clear_pointer (&self->sought, weir_solution_unref);
  g_clear_pointer (&self->curve, weir_cost_curve_unref);
  g_clear_pointer (&self->failure, g_free);
  weir_number_clear (&self->pointed);
}

/* Whether the two differ in no more than their limits. */
static gboolean share_curve (const WeirSolution *a, const WeirSolution *b) {
  if (a->problem == b->problem) return TRUE;
  if (!weir_number_equal (&a->question.kappa, &b->question.kappa) ||
      a->question.integral != b->question.integral)
    return FALSE;
  g_autoptr (WeirEdit) edit = weir_edit_new (a->problem);
  weir_edit_set_question (edit, weir_problem_get_question (b->problem));
  return weir_problem_same_mathematics (weir_edit_peek (edit), b->problem);
}

static void update (WeirCostView *self) {
  const WeirSolution *answer = weir_answer_get_solution (self->answer);
  if (weir_answer_get_showing (self->answer) != WEIR_SHOWING_LIMIT &&
      !weir_answer_is_previewing (self->answer))
    weir_number_clear (&self->tried);
  if (answer == NULL || !answer->question.cheapest || !gtk_widget_get_mapped (GTK_WIDGET (self))) {
    forget (self);
  } else if (self->sought != NULL && share_curve (self->sought, answer)) {
    g_autoptr (WeirSolution) old = self->sought;
    self->sought = weir_solution_ref (answer);
  } else {
    forget (self);
    self->sought = weir_solution_ref (answer);
    trace (self, TRUE);
  }
  refresh (self);
}

static void weir_cost_view_snapshot (GtkWidget *widget, GtkSnapshot *snapshot) {
  WeirCostView *self = WEIR_COST_VIEW (widget);
  WeirCostPlot plot;
  WeirChart chart;
  if (!get_chart (self, &plot, &chart)) {
    weir_chart_widget_say (widget, snapshot, tell_absence (self));
    return;
  }
  g_autoptr (WeirEasel) easel =
      weir_chart_widget_begin (widget, snapshot, &chart, weir_answer_is_outdated (self->answer));
  weir_cost_plot_draw (&plot, &chart, easel->pen);
}

/* Trying a limit */

static void leave_cb (WeirCostView *self) {
  weir_number_clear (&self->pointed);
  gtk_widget_queue_draw (GTK_WIDGET (self));
}

static void snap (WeirCostView *self, double x, WeirNumber *limit) {
  WeirCostPlot plot;
  WeirChart chart;
  if (!get_chart (self, &plot, &chart) || weir_answer_get_current (self->answer) == NULL) return;
  const WeirBox area = weir_chart_get_area (&chart);
  weir_cost_plot_snap (&plot, &chart, CLAMP (x, area.x0, area.x1), limit);
}

static void motion_cb (WeirCostView *self, double x) {
  leave_cb (self);
  if (weir_number_is_none (&self->tried)) snap (self, x, &self->pointed);
}

static void try_at (WeirCostView *self, double x) {
  g_auto (WeirNumber) limit = {0};
  snap (self, x, &limit);
  leave_cb (self);
  if (weir_number_is_none (&limit) || weir_number_equal (&limit, &self->tried)) return;
  weir_answer_show_limit (self->answer, &limit);
  weir_number_set (&self->tried, &limit);
}

static void drag_begin_cb (WeirCostView *self, double x) {
  gtk_widget_grab_focus (GTK_WIDGET (self));
  try_at (self, x);
}

static void drag_update_cb (WeirCostView *self, double x, double y, GtkGestureDrag *drag) {
  double start = 0;
  gtk_gesture_drag_get_start_point (drag, &start, NULL);
  try_at (self, start + x);
}

static void step_limit (WeirCostView *self, int direction) {
  WeirCostPlot plot;
  WeirChart chart;
  if (!get_chart (self, &plot, &chart)) return;
  const WeirNumber *own = weir_number_is_none (&plot.answer->max_spread) ? &plot.answer->spread
                                                                         : &plot.answer->max_spread;
  g_auto (WeirNumber) from =
      weir_number_copy (weir_number_is_none (&self->tried) ? own : &self->tried);
  g_auto (WeirNumber) to = {0};
  const WeirBox area = weir_chart_get_area (&chart);
  const double value = weir_chart_value (&from) + weir_chart_value (&plot.answer->question.kappa);
  double x = weir_chart_to_pixels (&chart, area, (WeirVec){value, 0}).x;
  do {
    x += direction * KEY_PIXELS;
    snap (self, x, &to);
  } while (weir_number_equal (&to, &from) && x > area.x0 && x < area.x1);
  try_at (self, x);
}

static gboolean key_cb (WeirCostView *self, guint key) {
  if (key != GDK_KEY_Left && key != GDK_KEY_Right)
    return weir_chart_widget_end_trial (GTK_WIDGET (self), self->answer, key);
  step_limit (self, key == GDK_KEY_Left ? -1 : 1);
  return TRUE;
}

/* The widget */

GtkWidget *weir_cost_page_new (WeirAnswer *answer) {
  WeirCostView *self = g_object_new (WEIR_TYPE_COST_VIEW, NULL);
  self->answer = g_object_ref (answer);
  self->tracer = weir_tracer_new (WEIR_TRACE_COST, traced_cb, show_overrun, self);
  self->overrun = g_object_ref_sink (weir_overrun_line_new (G_CALLBACK (go_on_cb), self));
  weir_follow (answer, "changed", update, self);
  g_signal_connect_after (self, "map", G_CALLBACK (update), NULL);
  g_signal_connect (self, "unmap", G_CALLBACK (forget), NULL);
  GtkWidget *page = gtk_box_new (GTK_ORIENTATION_VERTICAL, 0);
  gtk_widget_add_css_class (page, "view");
  gtk_widget_set_vexpand (page, FALSE);
  gtk_widget_set_vexpand (GTK_WIDGET (self), TRUE);
  gtk_box_append (GTK_BOX (page), self->overrun);
  gtk_box_append (GTK_BOX (page), GTK_WIDGET (self));
  return page;
}

static void weir_cost_view_finalize (GObject *object) {
  WeirCostView *self = WEIR_COST_VIEW (object);
  forget (self);
  weir_number_clear (&self->tried);
  g_object_unref (self->tracer);
  g_object_unref (self->overrun);
  g_object_unref (self->answer);
  G_OBJECT_CLASS (weir_cost_view_parent_class)->finalize (object);
}

static void weir_cost_view_class_init (WeirCostViewClass *klass) {
  G_OBJECT_CLASS (klass)->finalize = weir_cost_view_finalize;
  GTK_WIDGET_CLASS (klass)->snapshot = weir_cost_view_snapshot;
  weir_chart_widget_class_init (GTK_WIDGET_CLASS (klass));
}

static void weir_cost_view_init (WeirCostView *self) {
  GtkWidget *widget = GTK_WIDGET (self);
  GtkEventController *motion = weir_chart_widget_init (widget, _ ("Plot of the price of evenness"));
  weir_follow (motion, "motion", motion_cb, self);
  weir_follow (motion, "leave", leave_cb, self);
  GtkGesture *drag = weir_widget_add (widget, gtk_gesture_drag_new ());
  weir_follow (drag, "drag-begin", drag_begin_cb, self);
  weir_follow (drag, "drag-update", drag_update_cb, self);
  weir_follow (weir_widget_add (widget, gtk_event_controller_key_new ()), "key-pressed", key_cb,
               self);
}
