/* The chart of all loads inside their window. */
#include "app/pages/weir-loads-view.h"

#include "app/document/weir-job.h"
#include "app/pages/weir-chart-widget.h"
#include "render/plot/weir-loads.h"

#include <glib/gi18n-lib.h>

#define NO_INDEX G_MAXUINT

struct _WeirLoadsView {
  GtkWidget parent_instance;
  WeirAnswer *answer;
  WeirLoads *loads;
  guint marked; /* An index into the loads. */
};

G_DEFINE_FINAL_TYPE (WeirLoadsView, weir_loads_view, GTK_TYPE_WIDGET)

static WeirChart get_chart (WeirLoadsView *self) {
  return weir_chart_for_widget (GTK_WIDGET (self), weir_loads_fit (self->loads),
                                self->loads->notation);
}

static WeirKey get_marked_arc (WeirLoadsView *self) {
  return self->marked != NO_INDEX ? weir_loads_at (self->loads, self->marked)->arc : WEIR_KEY_NONE;
}

static void mark (WeirLoadsView *self, guint index) {
  if (index == self->marked) return;
  self->marked = index;
  g_autoptr (WeirSet) arcs = weir_set_new ();
  if (index != NO_INDEX) weir_set_add (arcs, get_marked_arc (self));
  g_autofree char *text =
      index != NO_INDEX ? weir_loads_describe (self->loads, get_marked_arc (self)) : g_strdup ("");
  weir_document_highlight (weir_answer_get_document (self->answer), NULL, arcs);
  weir_widget_set_description (GTK_WIDGET (self), text);
  gtk_widget_queue_draw (GTK_WIDGET (self));
}

static void leave_cb (WeirLoadsView *self) { mark (self, NO_INDEX); }

static void motion_cb (WeirLoadsView *self, double x, double y) {
  if (self->loads == NULL) return;
  const WeirChart chart = get_chart (self);
  const double rank =
      weir_chart_from_pixels (&chart, weir_chart_get_area (&chart), (WeirVec){x, y}).x;
  mark (self, rank >= 0 && rank < self->loads->loads->len ? (guint) rank : NO_INDEX);
}

static void select_marked (WeirLoadsView *self) {
  WeirDocument *document = weir_answer_get_document (self->answer);
  const WeirKey arc = get_marked_arc (self);
  gtk_widget_grab_focus (GTK_WIDGET (self));
  if (arc == WEIR_KEY_NONE ||
      weir_problem_get_arc (weir_document_get_problem (document), arc) == NULL)
    return;
  weir_document_select_one (document, WEIR_KEY_NONE, arc);
  weir_document_reveal (document);
}

static gboolean key_cb (WeirLoadsView *self, guint key) {
  if (self->loads == NULL) return FALSE;
  const guint last = self->loads->loads->len - 1;
  if (key == GDK_KEY_Home || (key == GDK_KEY_Right && self->marked == NO_INDEX))
    mark (self, 0);
  else if (key == GDK_KEY_End || (key == GDK_KEY_Left && self->marked == NO_INDEX))
    mark (self, last);
  else if (key == GDK_KEY_Left || key == GDK_KEY_Right)
    mark (self, key == GDK_KEY_Left ? MAX (self->marked, 1) - 1 : MIN (self->marked + 1, last));
  else if (key == GDK_KEY_Return || key == GDK_KEY_KP_Enter)
    select_marked (self);
  else
    return FALSE;
  return TRUE;
}

static void weir_loads_view_snapshot (GtkWidget *widget, GtkSnapshot *snapshot) {
  WeirLoadsView *self = WEIR_LOADS_VIEW (widget);
  if (self->loads == NULL) {
    weir_chart_widget_say (widget, snapshot,
                           _ ("Once there is a flow, the loads of all arcs show here."));
    return;
  }
  WeirChart chart = get_chart (self);
  g_autoptr (WeirEasel) easel =
      weir_chart_widget_begin (widget, snapshot, &chart, weir_answer_is_outdated (self->answer));
  weir_loads_draw (self->loads, &chart, get_marked_arc (self), easel->pen);
}

static gpointer sort_work (gpointer input, WeirJob *job, GCancellable *cancellable,
                           GError **error) {
  const WeirShown *shown = input;
  const WeirSolution *flow = weir_display_get_flow (&shown->display);
  g_autoptr (WeirLoads) loads =
      flow != NULL ? weir_loads_new (flow, shown->problem, shown->display.notation) : NULL;
  return loads != NULL && loads->loads->len > 0 ? g_steal_pointer (&loads) : NULL;
}

static void sort_done (gpointer owner, WeirJobResult *result) {
  WeirLoadsView *self = owner;
  leave_cb (self);
  g_clear_pointer (&self->loads, weir_loads_unref);
  self->loads = g_steal_pointer (&result->output);
  gtk_widget_queue_draw (GTK_WIDGET (self));
}

static const WeirJobKind sorting = {
    .work = sort_work,
    .done = sort_done,
    .free_input = weir_shown_free,
    .free_output = (GDestroyNotify) weir_loads_unref,
    .flags = WEIR_JOB_IN_TURN,
};

static void update (WeirLoadsView *self) {
  if (!gtk_widget_get_mapped (GTK_WIDGET (self))) return;
  weir_job_start (&sorting, self, weir_answer_get_document (self->answer),
                  weir_answer_copy_shown (self->answer));
}

GtkWidget *weir_loads_view_new (WeirAnswer *answer) {
  WeirLoadsView *self = g_object_new (WEIR_TYPE_LOADS_VIEW, NULL);
  self->answer = g_object_ref (answer);
  weir_follow (answer, "changed", update, self);
  weir_follow (weir_answer_get_document (answer), "changed", update, self);
  g_signal_connect_after (self, "map", G_CALLBACK (update), NULL);
  return GTK_WIDGET (self);
}

static void weir_loads_view_finalize (GObject *object) {
  WeirLoadsView *self = WEIR_LOADS_VIEW (object);
  g_clear_pointer (&self->loads, weir_loads_unref);
  g_object_unref (self->answer);
  G_OBJECT_CLASS (weir_loads_view_parent_class)->finalize (object);
}

static void weir_loads_view_class_init (WeirLoadsViewClass *klass) {
  G_OBJECT_CLASS (klass)->finalize = weir_loads_view_finalize;
  GTK_WIDGET_CLASS (klass)->snapshot = weir_loads_view_snapshot;
  weir_chart_widget_class_init (GTK_WIDGET_CLASS (klass));
}

static void weir_loads_view_init (WeirLoadsView *self) {
  GtkWidget *widget = GTK_WIDGET (self);
  self->marked = NO_INDEX;
  GtkEventController *motion = weir_chart_widget_init (widget, _ ("Chart of the loads"));
  weir_follow (motion, "motion", motion_cb, self);
  weir_follow (motion, "leave", leave_cb, self);
  weir_follow (weir_widget_add (widget, gtk_gesture_click_new ()), "released", select_marked, self);
  weir_follow (weir_widget_add (widget, gtk_event_controller_key_new ()), "key-pressed", key_cb,
               self);
  weir_follow (weir_widget_add (widget, gtk_event_controller_focus_new ()), "leave", leave_cb,
               self);
}
