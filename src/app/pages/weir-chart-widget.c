/* A widget that shows a chart. */
#include "app/pages/weir-chart-widget.h"

#include "app/widgets/weir-accessible.h"

void weir_chart_widget_class_init (GtkWidgetClass *klass) {
  gtk_widget_class_set_css_name (klass, "chart");
  gtk_widget_class_set_accessible_role (klass, GTK_ACCESSIBLE_ROLE_IMG);
}

GtkEventController *weir_chart_widget_init (GtkWidget *widget, const char *name) {
  gtk_widget_set_focusable (widget, TRUE);
  gtk_widget_set_overflow (widget, GTK_OVERFLOW_HIDDEN);
  gtk_widget_set_size_request (widget, 200, 110);
  gtk_widget_add_css_class (widget, "view");
  weir_accessible_set_name (widget, name);
  AdwStyleManager *style = adw_style_manager_get_default ();
  weir_follow (style, "notify::dark", gtk_widget_queue_draw, widget);
  weir_follow (style, "notify::high-contrast", gtk_widget_queue_draw, widget);
  return weir_widget_add (widget, gtk_event_controller_motion_new ());
}

WeirChart weir_chart_for_widget (GtkWidget *widget, WeirBox range, WeirNotation notation) {
  AdwStyleManager *style = adw_style_manager_get_default ();
  const PangoFontDescription *font =
      pango_context_get_font_description (gtk_widget_get_pango_context (widget));
  const double size = (double) pango_font_description_get_size (font) / PANGO_SCALE;
  const double pixels = pango_font_description_get_size_is_absolute (font) ? size : size * 96 / 72;
  return (WeirChart){.range = range,
                     .width = gtk_widget_get_width (widget),
                     .height = gtk_widget_get_height (widget),
                     .font_size = fmax (0.85 * pixels, 11),
                     .theme = weir_theme_get (adw_style_manager_get_dark (style),
                                              adw_style_manager_get_high_contrast (style)),
                     .notation = notation};
}

WeirEasel *weir_chart_widget_begin (GtkWidget *widget, GtkSnapshot *snapshot, WeirChart *chart,
                                    gboolean dimmed) {
  WeirEasel *self = g_new (WeirEasel, 1);
  self->cr = gtk_snapshot_append_cairo (
      snapshot, &GRAPHENE_RECT_INIT (0, 0, (float) gtk_widget_get_width (widget),
                                     (float) gtk_widget_get_height (widget)));
  self->pen = weir_pen_new_cairo (self->cr);
  self->dim = weir_theme_dim (chart->theme);
  if (dimmed) chart->theme = &self->dim;
  return self;
}

void weir_easel_free (WeirEasel *self) {
  weir_pen_free (self->pen);
  cairo_destroy (self->cr);
  g_free (self);
}

void weir_chart_widget_say (GtkWidget *widget, GtkSnapshot *snapshot, const char *text) {
  const WeirColor ink =
      weir_chart_for_widget (widget, WEIR_BOX_EMPTY, (WeirNotation){0}).theme->soft_ink;
  g_autoptr (PangoLayout) layout = gtk_widget_create_pango_layout (widget, text);
  int height = 0;
  pango_layout_set_width (layout, (gtk_widget_get_width (widget) - 24) * PANGO_SCALE);
  pango_layout_set_alignment (layout, PANGO_ALIGN_CENTER);
  pango_layout_get_pixel_size (layout, NULL, &height);
  gtk_snapshot_translate (
      snapshot,
      &GRAPHENE_POINT_INIT (12, floorf ((float) (gtk_widget_get_height (widget) - height) / 2)));
  gtk_snapshot_append_layout (snapshot, layout, &(GdkRGBA){ink.red, ink.green, ink.blue, 1});
}

gboolean weir_chart_widget_end_trial (GtkWidget *widget, WeirAnswer *answer, guint key) {
  if (key == GDK_KEY_Home || key == GDK_KEY_Escape)
    weir_answer_show_answer (answer);
  else if (key == GDK_KEY_Return || key == GDK_KEY_KP_Enter)
    gtk_widget_activate_action (widget, "answer.pin", NULL);
  else
    return FALSE;
  return TRUE;
}
