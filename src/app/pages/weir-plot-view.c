/* The live plot of s(kappa): point at it, drag kappa, zoom and pan. */
#include "app/pages/weir-plot-view.h"

#include "app/pages/weir-chart-widget.h"
#include "app/pages/weir-plotter.h"
#include "explain/weir-explain.h"

#include <glib/gi18n-lib.h>

#define ZOOM_STEP 1.25
#define PAN_PIXELS 40.0
/* An arrow key moves kappa by a round step of at least this part of the range. */
#define KEY_STEPS 50
#define DESCRIBED_CORNERS 12

struct _WeirPlotView {
  GtkWidget parent_instance;
  WeirAnswer *answer;
  WeirPlotter *plotter;

  WeirVec pointer;
  WeirNumber pointed; /* The kappa under the pointer, or none. */
  WeirWitness *lit;   /* The witness behind that piece. */
  WeirNumber tried;   /* The last kappa asked for, which may not be solved yet. */

  gboolean dragging, panning;
  WeirBox held_range; /* The range stays put under a gesture. */
  double pinch;
};

G_DEFINE_FINAL_TYPE (WeirPlotView, weir_plot_view, GTK_TYPE_WIDGET)

/* Returns: FALSE if there is nothing to plot. */
static gboolean get_chart (WeirPlotView *self, WeirPlot *plot, WeirChart *chart) {
  if (!weir_plotter_get_plot (self->plotter, plot)) return FALSE;
  WeirBox range =
      self->dragging && !self->panning ? self->held_range : weir_plotter_get_range (self->plotter);
  if (weir_box_is_empty (range)) range = weir_plot_fit (plot);
  *chart = weir_chart_for_widget (GTK_WIDGET (self), range, plot->display->notation);
  return TRUE;
}

/* Pointing */

static void light_up (WeirPlotView *self, const WeirWitness *witness) {
  if (witness == self->lit) return;
  g_clear_pointer (&self->lit, weir_witness_unref);
  g_autoptr (WeirSet) arcs = weir_set_new ();
  if (witness != NULL) {
    self->lit = weir_witness_ref (witness);
    if (witness->kind != WEIR_WITNESS_SET) weir_set_add (arcs, witness->arc);
  }
  weir_document_highlight (weir_answer_get_document (self->answer),
                           witness != NULL ? witness->nodes : NULL, arcs);
}

static void leave_cb (WeirPlotView *self) {
  weir_number_clear (&self->pointed);
  light_up (self, NULL);
  gtk_widget_queue_draw (GTK_WIDGET (self));
}

static void motion_cb (WeirPlotView *self, double x, double y) {
  WeirPlot plot;
  WeirChart chart;
  /* GTK also sends a motion when the widget is laid out again under a pointer that rests. */
  if (x == self->pointer.x && y == self->pointer.y) return;
  self->pointer = (WeirVec){x, y};
  if (self->dragging || weir_plotter_is_outdated (self->plotter) ||
      !get_chart (self, &plot, &chart) || plot.curve == NULL ||
      !weir_box_holds (weir_chart_get_area (&chart), self->pointer)) {
    leave_cb (self);
    return;
  }
  weir_plot_snap (&plot, &chart, x, &self->pointed);
  const guint piece = weir_curve_find_piece (plot.curve, &self->pointed);
  const gboolean known =
      piece < plot.curve->pieces->len && weir_curve_is_exact_at (plot.curve, &self->pointed);
  light_up (self, known ? plot.curve->pieces->pdata[piece] : NULL);
  gtk_widget_queue_draw (GTK_WIDGET (self));
}

static char *describe_pointed (WeirPlotView *self, const WeirPlot *plot, const WeirNumber *sigma) {
  const WeirNotation notation = plot->display->notation;
  g_autofree char *kappa = weir_notation_format_load (notation, &self->pointed);
  g_autofree char *height = weir_notation_format_load (notation, sigma);
  g_autofree char *values = weir_number_is_none (sigma)
                                ? weir_format_equations (_ ("κ = %s: no flow"), kappa)
                                : weir_format_equations ("κ = %s, s = %s", kappa, height);
  if (self->lit == NULL) return g_steal_pointer (&values);
  g_autofree char *name =
      weir_explain_witness (self->lit, plot->answer, weir_answer_get_problem (self->answer));
  return g_strdup_printf ("%s  ·  %s", values, name);
}

static void draw_pointed (WeirPlotView *self, const WeirPlot *plot, const WeirChart *chart,
                          WeirPen *pen) {
  if (weir_number_is_none (&self->pointed) || plot->curve == NULL ||
      !weir_curve_is_exact_at (plot->curve, &self->pointed))
    return;
  g_auto (WeirNumber) sigma = {0};
  if (!weir_plot_evaluate (plot, &self->pointed, &sigma)) weir_number_clear (&sigma);
  const WeirBox area = weir_chart_get_area (chart);
  const WeirVec at = weir_chart_to_pixels (
      chart, area, (WeirVec){weir_chart_value (&self->pointed), weir_chart_value (&sigma)});
  weir_pen_segment (pen, (WeirVec){at.x, area.y0}, (WeirVec){at.x, area.y1});
  weir_pen_stroke (pen, weir_color_fade (chart->theme->soft_ink, 0.5), 1);
  if (!weir_number_is_none (&sigma) && weir_box_holds (area, at)) {
    weir_pen_circle (pen, at, 7);
    weir_pen_stroke (pen, chart->theme->ink, 1.3);
  }
  g_autofree char *text = describe_pointed (self, plot, &sigma);
  weir_chart_write_tag (chart, pen, (WeirVec){at.x, area.y0 - 0.9 * chart->font_size}, text,
                        chart->theme->ink);
}

static const char *tell_absence (WeirPlotView *self) {
  const WeirSolution *solution = weir_answer_get_solution (self->answer);
  if (solution != NULL && weir_problem_n_arcs (solution->problem) > 0 &&
      solution->status == WEIR_STATUS_INFEASIBLE)
    return _ ("No window holds a flow, so there is no curve.");
  return _ ("For each smallest load κ, the least spread s(κ) will be plotted here.");
}

static void weir_plot_view_snapshot (GtkWidget *widget, GtkSnapshot *snapshot) {
  WeirPlotView *self = WEIR_PLOT_VIEW (widget);
  WeirPlot plot;
  WeirChart chart;
  if (!get_chart (self, &plot, &chart)) {
    weir_chart_widget_say (widget, snapshot, tell_absence (self));
    return;
  }
  g_autoptr (WeirEasel) easel =
      weir_chart_widget_begin (widget, snapshot, &chart, weir_plotter_is_outdated (self->plotter));
  weir_plot_draw (&plot, &chart, easel->pen);
  draw_pointed (self, &plot, &chart, easel->pen);
}

/* Trying a kappa */

static void try_kappa (WeirPlotView *self, const WeirPlot *plot, const WeirNumber *kappa) {
  if (weir_plotter_is_outdated (self->plotter) || weir_number_equal (kappa, &self->tried)) return;
  if (weir_number_equal (kappa, &plot->answer->kappa))
    weir_answer_show_answer (self->answer);
  else
    weir_answer_show_kappa (self->answer, kappa);
  weir_number_set (&self->tried, kappa);
}

/* Zooming and panning */

/* Shows what was in @view, in pixels of @chart, in all of the area. */
static void look_at (WeirPlotView *self, const WeirChart *chart, WeirBox view) {
  const WeirBox area = weir_chart_get_area (chart);
  const WeirVec low = weir_chart_from_pixels (chart, area, (WeirVec){view.x0, view.y1});
  const WeirVec high = weir_chart_from_pixels (chart, area, (WeirVec){view.x1, view.y0});
  weir_plotter_set_range (self->plotter, weir_chart_tame ((WeirBox){low.x, low.y, high.x, high.y}));
}

static void pan (WeirPlotView *self, const WeirChart *chart, double x, double y) {
  const WeirBox area = weir_chart_get_area (chart);
  look_at (self, chart, (WeirBox){area.x0 - x, area.y0 - y, area.x1 - x, area.y1 - y});
}

static void zoom (WeirPlotView *self, WeirVec around, double factor) {
  WeirPlot plot;
  WeirChart chart;
  if (!get_chart (self, &plot, &chart)) return;
  const WeirBox area = weir_chart_get_area (&chart);
  const WeirVec first = weir_vec_mix (around, (WeirVec){area.x0, area.y0}, 1 / factor);
  const WeirVec last = weir_vec_mix (around, (WeirVec){area.x1, area.y1}, 1 / factor);
  look_at (self, &chart, (WeirBox){first.x, first.y, last.x, last.y});
}

static gboolean scroll_cb (WeirPlotView *self, double x, double y,
                           GtkEventControllerScroll *scroll) {
  const gboolean is_wheel = gtk_event_controller_scroll_get_unit (scroll) == GDK_SCROLL_UNIT_WHEEL;
  zoom (self, self->pointer, pow (ZOOM_STEP, is_wheel ? -y : -y / 20));
  return TRUE;
}

static void pinch_begin_cb (WeirPlotView *self) { self->pinch = 1; }

static void pinch_cb (WeirPlotView *self, double scale, GtkGesture *gesture) {
  WeirVec around = self->pointer;
  gtk_gesture_get_bounding_box_center (gesture, &around.x, &around.y);
  zoom (self, around, scale / self->pinch);
  self->pinch = scale;
}

static void drag_update_cb (WeirPlotView *self, double x, double y, GtkGestureDrag *drag) {
  WeirPlot plot;
  WeirChart chart;
  if (!self->dragging || !get_chart (self, &plot, &chart)) return;
  chart.range = self->held_range;
  if (self->panning) {
    pan (self, &chart, x, y);
    return;
  }
  const WeirBox area = weir_chart_get_area (&chart);
  double start = 0;
  gtk_gesture_drag_get_start_point (drag, &start, NULL);
  g_auto (WeirNumber) kappa = {0};
  weir_plot_snap (&plot, &chart, CLAMP (start + x, area.x0, area.x1), &kappa);
  try_kappa (self, &plot, &kappa);
}

static void drag_begin_cb (WeirPlotView *self, double x, double y, GtkGestureDrag *drag) {
  WeirPlot plot;
  WeirChart chart;
  gtk_widget_grab_focus (GTK_WIDGET (self));
  if (!get_chart (self, &plot, &chart)) return;
  self->held_range = chart.range;
  self->dragging = TRUE;
  self->panning =
      gtk_gesture_single_get_current_button (GTK_GESTURE_SINGLE (drag)) != GDK_BUTTON_PRIMARY ||
      (gtk_event_controller_get_current_event_state (GTK_EVENT_CONTROLLER (drag)) &
       GDK_SHIFT_MASK) != 0;
  gtk_widget_set_cursor_from_name (GTK_WIDGET (self), self->panning ? "grabbing" : "ew-resize");
  weir_number_clear (&self->tried);
  leave_cb (self);
  if (!self->panning) drag_update_cb (self, 0, 0, drag);
}

static void drag_end_cb (WeirPlotView *self) {
  self->dragging = FALSE;
  gtk_widget_set_cursor (GTK_WIDGET (self), NULL);
  gtk_widget_queue_draw (GTK_WIDGET (self));
}

/* Keys */

static const WeirNumber *get_cursor (WeirPlotView *self, const WeirPlot *plot) {
  return weir_number_is_none (&self->tried) ? &plot->answer->kappa : &self->tried;
}

static void step_kappa (WeirPlotView *self, const WeirPlot *plot, const WeirChart *chart,
                        int direction) {
  const double least = (chart->range.x1 - chart->range.x0) / KEY_STEPS;
  g_auto (WeirNumber) step = {0};
  g_auto (WeirNumber) kappa = {0};
  weir_round_step (weir_solution_has_whole_loads (plot->answer) ? fmax (least, 1) : least, &step);
  weir_number_div (&kappa, get_cursor (self, plot), &step);
  if (direction > 0)
    weir_number_floor (&kappa, &kappa);
  else
    weir_number_ceil (&kappa, &kappa);
  weir_number_add (&kappa, &kappa, WEIR_INT (direction));
  weir_number_mul (&kappa, &kappa, &step);
  try_kappa (self, plot, &kappa);
}

static void go_to_corner (WeirPlotView *self, const WeirPlot *plot, int direction) {
  const guint count = plot->curve != NULL ? plot->curve->points->len : 0;
  g_auto (WeirNumber) kappa = {0};
  for (guint i = 0; i < count; i++) {
    weir_number_set (&kappa,
                     &weir_curve_point (plot->curve, direction > 0 ? i : count - 1 - i)->kappa);
    if (weir_solution_has_whole_loads (plot->answer)) weir_number_floor (&kappa, &kappa);
    if (weir_number_compare (&kappa, get_cursor (self, plot)) != direction) continue;
    try_kappa (self, plot, &kappa);
    return;
  }
}

static void press_arrow (WeirPlotView *self, const WeirPlot *plot, const WeirChart *chart,
                         int direction, GdkModifierType state) {
  if ((state & GDK_SHIFT_MASK) != 0) {
    pan (self, chart, -direction * PAN_PIXELS, 0);
    return;
  }
  if ((state & GDK_CONTROL_MASK) != 0)
    go_to_corner (self, plot, direction);
  else
    step_kappa (self, plot, chart, direction);
  const double cursor = weir_chart_value (get_cursor (self, plot));
  const WeirBox range = chart->range;
  const double beyond =
      cursor < range.x0 || cursor > range.x1 ? cursor - (range.x0 + range.x1) / 2 : 0;
  if (beyond != 0)
    weir_plotter_set_range (
        self->plotter,
        weir_chart_tame ((WeirBox){range.x0 + beyond, range.y0, range.x1 + beyond, range.y1}));
}

static gboolean key_cb (WeirPlotView *self, guint key, guint code, GdkModifierType state) {
  WeirPlot plot;
  WeirChart chart;
  if (!get_chart (self, &plot, &chart)) return FALSE;
  const WeirVec middle = weir_box_center (weir_chart_get_area (&chart));
  if (key == GDK_KEY_Left || key == GDK_KEY_Right)
    press_arrow (self, &plot, &chart, key == GDK_KEY_Left ? -1 : 1, state);
  else if ((key == GDK_KEY_Up || key == GDK_KEY_Down) && (state & GDK_SHIFT_MASK) != 0)
    pan (self, &chart, 0, key == GDK_KEY_Up ? PAN_PIXELS : -PAN_PIXELS);
  else if (key == GDK_KEY_plus || key == GDK_KEY_equal || key == GDK_KEY_KP_Add)
    zoom (self, middle, ZOOM_STEP);
  else if (key == GDK_KEY_minus || key == GDK_KEY_KP_Subtract)
    zoom (self, middle, 1 / ZOOM_STEP);
  else if (key == GDK_KEY_0)
    weir_plotter_set_range (self->plotter, WEIR_BOX_EMPTY);
  else
    return weir_chart_widget_end_trial (GTK_WIDGET (self), self->answer, key);
  return TRUE;
}

/* The widget */

/* What a screen reader says: the kappa that is being tried, or else the whole curve. */
static char *describe (WeirPlotView *self) {
  WeirPlot plot;
  if (!weir_plotter_get_plot (self->plotter, &plot)) return g_strdup (tell_absence (self));
  const WeirSolution *shown = plot.display->solution;
  if (shown == plot.answer || plot.display->step > 0)
    return weir_plot_describe (&plot, DESCRIBED_CORNERS);
  g_autofree char *kappa =
      weir_notation_format_load (plot.display->notation, &shown->question.kappa);
  g_autofree char *sigma = weir_notation_format_load (plot.display->notation, &shown->spread);
  return shown->status == WEIR_STATUS_OPTIMAL
             ? weir_format_equations ("κ = %s, s = %s", kappa, sigma)
             : weir_format_equations (_ ("κ = %s: no flow"), kappa);
}

static void plotter_changed_cb (WeirPlotView *self) {
  if (weir_plotter_is_outdated (self->plotter)) leave_cb (self);
  if (weir_answer_get_showing (self->answer) != WEIR_SHOWING_KAPPA &&
      !weir_answer_is_previewing (self->answer))
    weir_number_clear (&self->tried);
  g_autofree char *description = describe (self);
  weir_widget_set_description (GTK_WIDGET (self), description);
  gtk_widget_queue_draw (GTK_WIDGET (self));
}

GtkWidget *weir_plot_view_new (WeirAnswer *answer) {
  WeirPlotView *self = g_object_new (WEIR_TYPE_PLOT_VIEW, NULL);
  self->answer = g_object_ref (answer);
  self->plotter = weir_plotter_for (answer);
  weir_plotter_watch (self->plotter, GTK_WIDGET (self));
  weir_follow (self->plotter, "changed", plotter_changed_cb, self);
  return GTK_WIDGET (self);
}

static void weir_plot_view_finalize (GObject *object) {
  WeirPlotView *self = WEIR_PLOT_VIEW (object);
  weir_number_clear (&self->pointed);
  weir_number_clear (&self->tried);
  g_clear_pointer (&self->lit, weir_witness_unref);
  g_object_unref (self->answer);
  G_OBJECT_CLASS (weir_plot_view_parent_class)->finalize (object);
}

static void weir_plot_view_class_init (WeirPlotViewClass *klass) {
  G_OBJECT_CLASS (klass)->finalize = weir_plot_view_finalize;
  GTK_WIDGET_CLASS (klass)->snapshot = weir_plot_view_snapshot;
  weir_chart_widget_class_init (GTK_WIDGET_CLASS (klass));
}

static void weir_plot_view_init (WeirPlotView *self) {
  GtkWidget *widget = GTK_WIDGET (self);
  GtkEventController *motion = weir_chart_widget_init (widget, _ ("Plot of s(κ)"));
  weir_follow (motion, "motion", motion_cb, self);
  weir_follow (motion, "leave", leave_cb, self);

  GtkGestureSingle *drag = weir_widget_add (widget, gtk_gesture_drag_new ());
  gtk_gesture_single_set_button (drag, 0);
  weir_follow (drag, "drag-begin", drag_begin_cb, self);
  weir_follow (drag, "drag-update", drag_update_cb, self);
  weir_follow (drag, "drag-end", drag_end_cb, self);

  GtkGesture *pinch = weir_widget_add (widget, gtk_gesture_zoom_new ());
  weir_follow (pinch, "begin", pinch_begin_cb, self);
  weir_follow (pinch, "scale-changed", pinch_cb, self);
  weir_follow (weir_widget_add (
                   widget, gtk_event_controller_scroll_new (GTK_EVENT_CONTROLLER_SCROLL_VERTICAL)),
               "scroll", scroll_cb, self);
  weir_follow (weir_widget_add (widget, gtk_event_controller_key_new ()), "key-pressed", key_cb,
               self);
}
