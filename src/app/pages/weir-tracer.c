/* One job for both kinds of curve, and the budget that may end it. */
#include "app/pages/weir-tracer.h"

#include "app/document/weir-job.h"
#include "core/questions/weir-solve.h"
#include "render/plot/weir-plot.h"

struct _WeirTracer {
  GObject parent_instance;
  WeirTrace trace;
  WeirTracedFunc traced;
  void (*overrun_func) (gpointer owner);
  gpointer owner;
  WeirBudget budget;
  WeirOverrun overrun;
};

G_DEFINE_FINAL_TYPE (WeirTracer, weir_tracer, G_TYPE_OBJECT)

/* It has one of the two at most. */
typedef struct {
  WeirCurve *spread;
  WeirCostCurve *cost;
} Finding;

static Finding *finding_new (Finding contents) { return g_memdup2 (&contents, sizeof contents); }

static void finding_free (gpointer data) {
  Finding *self = data;
  g_clear_pointer (&self->spread, weir_curve_unref);
  g_clear_pointer (&self->cost, weir_cost_curve_unref);
  g_free (self);
}

static void spread_so_far_cb (const WeirCurve *curve, gpointer job) {
  if (weir_job_is_report_due (job))
    weir_job_report (job, finding_new ((Finding){.spread = weir_curve_ref (curve)}));
}

static void cost_so_far_cb (const WeirCostCurve *curve, gpointer job) {
  if (weir_job_is_report_due (job))
    weir_job_report (job, finding_new ((Finding){.cost = weir_cost_curve_ref (curve)}));
}

typedef struct {
  WeirTrace trace;
  WeirSolution *answer;
} Order;

static void order_free (gpointer data) {
  weir_solution_unref (((Order *) data)->answer);
  g_free (data);
}

static gpointer trace_work (gpointer input, WeirJob *job, GCancellable *cancellable,
                            GError **error) {
  const Order *order = input;
  Finding found = {0};
  if (order->trace == WEIR_TRACE_SPREAD)
    found.spread = weir_plot_find_curve (order->answer, spread_so_far_cb, job, cancellable, error);
  else
    found.cost = weir_solve_cost_curve (order->answer, cost_so_far_cb, job, cancellable, error);
  return finding_new (found);
}

static void hand_over (WeirTracer *self, const Finding *found, const GError *error) {
  self->traced (self->owner, found->spread != NULL ? (gconstpointer) found->spread : found->cost,
                error);
}

static void trace_report (gpointer owner, gpointer news) { hand_over (owner, news, NULL); }

static void trace_done (gpointer owner, WeirJobResult *result) {
  WeirTracer *self = owner;
  weir_budget_stop (&self->budget);
  hand_over (self, result->output, result->error);
}

static const WeirJobKind tracing = {
    .work = trace_work,
    .done = trace_done,
    .report = trace_report,
    .free_input = order_free,
    .free_output = finding_free,
    .free_news = finding_free,
    .flags = WEIR_JOB_NEWEST_WINS,
};

static void overrun_cb (gpointer owner, WeirOverrun overrun) {
  WeirTracer *self = owner;
  weir_tracer_stop (self);
  self->overrun = overrun;
  self->overrun_func (self->owner);
}

WeirTracer *weir_tracer_new (WeirTrace trace, WeirTracedFunc traced,
                             void (*overrun) (gpointer owner), gpointer owner) {
  WeirTracer *self = g_object_new (WEIR_TYPE_TRACER, NULL);
  self->trace = trace;
  self->traced = traced;
  self->overrun_func = overrun;
  self->owner = owner;
  return self;
}

void weir_tracer_start (WeirTracer *self, WeirDocument *document, const WeirSolution *answer,
                        gboolean has_budget, const char *label) {
  weir_tracer_stop (self);
  const Order order = {self->trace, weir_solution_ref (answer)};
  WeirJob *job = weir_job_start (&tracing, self, document, g_memdup2 (&order, sizeof order));
  if (label != NULL) weir_job_show (job, label);
  if (has_budget) weir_budget_start (&self->budget, overrun_cb, self);
}

void weir_tracer_stop (WeirTracer *self) {
  self->overrun = WEIR_OVERRUN_NONE;
  weir_budget_stop (&self->budget);
  weir_job_drop (&tracing, self);
}

gboolean weir_tracer_is_busy (WeirTracer *self) { return weir_job_is_pending (&tracing, self); }

WeirOverrun weir_tracer_get_overrun (WeirTracer *self) { return self->overrun; }

static void weir_tracer_finalize (GObject *object) {
  weir_budget_stop (&WEIR_TRACER (object)->budget);
  G_OBJECT_CLASS (weir_tracer_parent_class)->finalize (object);
}

static void weir_tracer_class_init (WeirTracerClass *klass) {
  G_OBJECT_CLASS (klass)->finalize = weir_tracer_finalize;
}

static void weir_tracer_init (WeirTracer *self) {}
