/* What makes a widget show a chart: its size, font, colours and focus. */
#pragma once

#include "app/answer/weir-answer.h"
#include "app/widgets/weir-shorthands.h"
#include "render/plot/weir-chart.h"

/* What one frame of a chart is drawn with. */
typedef struct {
  WeirPen *pen;
  cairo_t *cr;
  WeirTheme dim;
} WeirEasel;

void weir_easel_free (WeirEasel *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (WeirEasel, weir_easel_free)

void weir_chart_widget_class_init (GtkWidgetClass *klass);
/* Makes @widget take the focus, and redraw when the theme changes. Returns: (transfer none): its
 * motion controller. */
GtkEventController *weir_chart_widget_init (GtkWidget *widget, const char *name);
/* Returns: a chart that fills @widget, in its font size and the desktop's colours. */
WeirChart weir_chart_for_widget (GtkWidget *widget, WeirBox range, WeirNotation notation);
/* Returns: (transfer full): an easel for all of @widget. If @dimmed, @chart borrows its colours. */
WeirEasel *weir_chart_widget_begin (GtkWidget *widget, GtkSnapshot *snapshot, WeirChart *chart,
                                    gboolean dimmed);
/* Says @text in place of a chart. */
void weir_chart_widget_say (GtkWidget *widget, GtkSnapshot *snapshot, const char *text);
/* Returns: whether @key is one that drops or pins what is being tried in @answer, and so has. */
gboolean weir_chart_widget_end_trial (GtkWidget *widget, WeirAnswer *answer, guint key);
