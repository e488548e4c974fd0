/* Short forms of common calls to GTK. */
#include "app/widgets/weir-shorthands.h"

gpointer weir_widget_add (GtkWidget *widget, gpointer controller) {
  gtk_widget_add_controller (widget, controller);
  return controller;
}

void weir_widget_set_css_class (GtkWidget *widget, const char *name, gboolean has_it) {
  if (has_it)
    gtk_widget_add_css_class (widget, name);
  else
    gtk_widget_remove_css_class (widget, name);
}

void weir_widget_set_description (GtkWidget *widget, const char *description) {
  gtk_accessible_update_property (GTK_ACCESSIBLE (widget), GTK_ACCESSIBLE_PROPERTY_DESCRIPTION,
                                  description, -1);
}

/* GTK asks the display server where the pointer is, even if the text stays the same. */
void weir_widget_set_tooltip (GtkWidget *widget, const char *tooltip) {
  if (tooltip != NULL && *tooltip == '\0') tooltip = NULL; /* As GTK keeps it. */
  if (g_strcmp0 (tooltip, gtk_widget_get_tooltip_text (widget)) != 0)
    gtk_widget_set_tooltip_text (widget, tooltip);
}

void weir_label_show (GtkLabel *label, const char *text) {
  if (text != NULL && !g_str_equal (text, gtk_label_get_text (label)))
    gtk_label_set_text (label, text);
  gtk_widget_set_visible (GTK_WIDGET (label), text != NULL);
}

gboolean weir_widget_holds_focus (gpointer widget) {
  GtkRoot *root = gtk_widget_get_root (widget);
  GtkWidget *focus = root != NULL ? gtk_root_get_focus (root) : NULL;
  return focus != NULL && (focus == widget || gtk_widget_is_ancestor (focus, widget));
}

void weir_check_button_show (GtkCheckButton *button, gboolean active, gpointer owner) {
  g_signal_handlers_block_matched (button, G_SIGNAL_MATCH_DATA, 0, 0, NULL, NULL, owner);
  gtk_check_button_set_active (button, active);
  g_signal_handlers_unblock_matched (button, G_SIGNAL_MATCH_DATA, 0, 0, NULL, NULL, owner);
}

void weir_action_set_enabled (gpointer map, const char *name, gboolean enabled) {
  g_simple_action_set_enabled (G_SIMPLE_ACTION (g_action_map_lookup_action (map, name)), enabled);
}

void weir_action_set_state (gpointer map, const char *name, GVariant *state) {
  g_simple_action_set_state (G_SIMPLE_ACTION (g_action_map_lookup_action (map, name)), state);
}
