/* The search for the curve of an answer, on a worker thread and within a budget. */
#pragma once

#include "app/document/weir-budget.h"
#include "app/document/weir-document.h"
#include "core/model/weir-solution.h"

#define WEIR_TYPE_TRACER (weir_tracer_get_type ())
G_DECLARE_FINAL_TYPE (WeirTracer, weir_tracer, WEIR, TRACER, GObject)

typedef enum {
  WEIR_TRACE_SPREAD, /* Its curve is a WeirCurve, */
  WEIR_TRACE_COST,   /* and this one's a WeirCostCurve. */
} WeirTrace;

/* Hears of the curve as it grows, and once more at the end. Only then may @curve be NULL, where
 * there is none or the search has failed with @error. */
typedef void (*WeirTracedFunc) (gpointer owner, gconstpointer curve, const GError *error);

/* @owner must outlive it. @overrun is called when the budget has ended a search. */
WeirTracer *weir_tracer_new (WeirTrace trace, WeirTracedFunc traced,
                             void (*overrun) (gpointer owner), gpointer owner);

/* Ends any earlier search. With a @label, the search gets a row with Stop. */
void weir_tracer_start (WeirTracer *self, WeirDocument *document, const WeirSolution *answer,
                        gboolean has_budget, const char *label);
/* The owner hears nothing more of the search. */
void weir_tracer_stop (WeirTracer *self);
gboolean weir_tracer_is_busy (WeirTracer *self);
/* Why the last search was given up, until the next start or stop. */
WeirOverrun weir_tracer_get_overrun (WeirTracer *self);
