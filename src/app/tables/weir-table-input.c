/* The table's cursor, and editing in place, as in a spreadsheet: arrows move, and a double click,
 * Enter, F2 or typing edits. */
#include "app/tables/weir-table-private.h"
#include "app/widgets/weir-accessible.h"

#include <glib/gi18n-lib.h>

static const WeirColumn *column_of (const WeirTableCell *cell) {
  return &cell->table->kind->columns[cell->column];
}

static gboolean enter (WeirTableCell *cell, const char *text, GError **error) {
  WeirDocument *document = weir_panel_get_document (cell->table);
  const WeirKey key = weir_table_cell_get_key (cell);
  g_autoptr (WeirEdit) edit = weir_document_edit (document);
  if (key == WEIR_KEY_NONE) return TRUE;
  if (!weir_table_kind_enter (cell->table->kind, column_of (cell), edit, key, text, error))
    return FALSE;
  weir_document_commit (document, g_steal_pointer (&edit));
  return TRUE;
}

void weir_table_toggle (WeirTableCell *cell) {
  enter (cell, gtk_check_button_get_active (GTK_CHECK_BUTTON (cell->content)) ? "1" : "0", NULL);
}

void weir_table_stop_editing (WeirTable *self) {
  WeirTableCell *cell = g_steal_pointer (&self->edited);
  if (cell == NULL) return;
  WeirField *field = g_steal_pointer (&self->field);
  weir_panel_drop_entry (self, field);
  if (weir_widget_holds_focus (field))
    gtk_root_set_focus (gtk_widget_get_root (GTK_WIDGET (field)), weir_table_cell_get_row (cell));
  adw_bin_set_child (cell->bin, cell->content);
  weir_table_refresh (self);
}

static void committed_cb (WeirTable *self, WeirField *field) {
  g_autoptr (GError) error = NULL;
  if (self->field == field && !enter (self->edited, weir_field_get_text (field), &error))
    weir_field_refuse (field, error->message);
}

/* A field that the focus has left closes, unless it has a refusal to show. */
static gboolean close_if_left (gpointer data) {
  WeirTable *self = data;
  if (self->field != NULL && !weir_widget_holds_focus (self->field) &&
      weir_field_get_reason (self->field) == NULL)
    weir_table_stop_editing (self);
  return G_SOURCE_REMOVE;
}

static void leave_cb (WeirTable *self) {
  g_idle_add_full (G_PRIORITY_DEFAULT, close_if_left, g_object_ref (self), g_object_unref);
}

/* @typed, if not NULL, takes the place of the old value. */
static gboolean start_editing (WeirTable *self, WeirTableCell *cell, const char *typed) {
  const WeirColumn *column = column_of (cell);
  const WeirKey key = weir_table_cell_get_key (cell);
  if (!weir_column_is_editable (column) || column->kind == WEIR_CELL_CHECK || key == WEIR_KEY_NONE)
    return FALSE;
  if (self->field != NULL) weir_field_commit (self->field);
  weir_table_stop_editing (self);
  weir_table_hold_rows (self);
  g_clear_pointer (&self->asked, weir_rows_unref);

  g_autoptr (WeirRows) now = weir_rows_new (self->kind, weir_panel_get_problem (self), NULL);
  g_auto (WeirCell) content = weir_column_get (column, now, key);
  g_autofree char *text = weir_cell_format (&content);
  GtkEventController *focus = gtk_event_controller_focus_new ();
  self->edited = cell;
  self->field = g_object_new (WEIR_TYPE_FIELD, "width-chars", 4, "max-width-chars", 4, "xalign",
                              weir_column_is_numeric (column) ? 1.0 : 0.0, NULL);
  weir_field_set_text (self->field, text);
  weir_accessible_set_name (self->field, weir_column_get_title (column));
  g_signal_connect_swapped (self->field, "committed", G_CALLBACK (committed_cb), self);
  g_signal_connect_swapped (self->field, "finished", G_CALLBACK (weir_table_stop_editing), self);
  g_signal_connect_swapped (focus, "leave", G_CALLBACK (leave_cb), self);
  gtk_widget_add_controller (GTK_WIDGET (self->field), focus);
  adw_bin_set_child (cell->bin, GTK_WIDGET (self->field));
  gtk_widget_grab_focus (GTK_WIDGET (self->field));
  if (typed != NULL) {
    gtk_editable_set_text (GTK_EDITABLE (self->field), typed);
    gtk_editable_set_position (GTK_EDITABLE (self->field), -1);
  }
  return TRUE;
}

/* Scrolls sideways to the cursor, and tells a screen reader which column it is in. */
static void move_cursor (WeirTable *self, guint column) {
  if (column >= self->kind->n_shown) return;
  self->cursor_column = column;
  weir_table_show_cells (self);
  const WeirTableCell *cell = weir_table_get_cursor (self);
  graphene_rect_t box;
  if (cell == NULL) return;
  GtkWidget *row = weir_table_cell_get_row (cell);
  gtk_accessible_update_property (GTK_ACCESSIBLE (row), GTK_ACCESSIBLE_PROPERTY_DESCRIPTION,
                                  weir_column_get_title (column_of (cell)), -1);
  if (gtk_widget_compute_bounds (GTK_WIDGET (cell->bin), row, &box))
    gtk_adjustment_clamp_page (gtk_scrollable_get_hadjustment (GTK_SCROLLABLE (self->view)),
                               box.origin.x, box.origin.x + box.size.width);
}

void weir_table_focus_row (WeirTable *self, guint position) {
  const WeirTableCell *cell = weir_table_find_cell (self, position);
  if (cell != NULL) gtk_widget_grab_focus (weir_table_cell_get_row (cell));
}

static void show_menu (WeirTable *self, GtkWidget *widget, double x, double y) {
  gtk_widget_translate_coordinates (widget, GTK_WIDGET (self), x, y, &x, &y);
  gtk_popover_set_pointing_to (self->menu, &(GdkRectangle){(int) x, (int) y, 1, 1});
  gtk_popover_popup (self->menu);
}

static void go_to_row (WeirTable *self, guint position) {
  const WeirTableCell *cell = weir_table_find_cell (self, position);
  if (cell == NULL) return;
  GtkWidget *row = weir_table_cell_get_row (cell);
  gtk_widget_grab_focus (row);
  gtk_widget_activate_action (row, "listitem.select", "(bb)", FALSE, FALSE);
}

/* These keys accept the entry, and move on. */
static gboolean key_in_field (WeirTable *self, guint key) {
  const int across = (key == GDK_KEY_Tab) - (key == GDK_KEY_ISO_Left_Tab);
  const int down = (key == GDK_KEY_Down || key == GDK_KEY_Return || key == GDK_KEY_KP_Enter) -
                   (key == GDK_KEY_Up);
  const guint position = gtk_list_item_get_position (self->edited->item);
  if (across == 0 && down == 0) return FALSE;
  if (!weir_field_commit (self->field)) return TRUE;
  weir_table_stop_editing (self);
  if (across != 0)
    move_cursor (self, self->cursor_column + across);
  else
    go_to_row (self, position + down);
  return TRUE;
}

static gboolean key_cb (WeirTable *self, guint key, guint code, GdkModifierType modifiers) {
  if (self->field != NULL && weir_widget_holds_focus (self->field)) return key_in_field (self, key);
  weir_table_model_announce_all (self->model); /* Else End would stop short. */
  WeirTableCell *cell = weir_table_get_cursor (self);
  const gunichar letter = gdk_keyval_to_unicode (key);
  if (cell == NULL || (modifiers & (GDK_CONTROL_MASK | GDK_ALT_MASK)) != 0) return FALSE;
  if (key == GDK_KEY_Left || key == GDK_KEY_Right) {
    move_cursor (self, key == GDK_KEY_Right ? cell->column + 1 : cell->column - 1);
  } else if (key == GDK_KEY_Menu || (key == GDK_KEY_F10 && (modifiers & GDK_SHIFT_MASK) != 0)) {
    show_menu (self, GTK_WIDGET (cell->bin), 10, gtk_widget_get_height (GTK_WIDGET (cell->bin)));
  } else if (key == GDK_KEY_Return || key == GDK_KEY_KP_Enter || key == GDK_KEY_F2 ||
             letter == ' ') {
    if (column_of (cell)->kind != WEIR_CELL_CHECK)
      return letter != ' ' && start_editing (self, cell, NULL);
    GtkCheckButton *check = GTK_CHECK_BUTTON (cell->content);
    gtk_check_button_set_active (check, !gtk_check_button_get_active (check));
  } else if (key == GDK_KEY_BackSpace) {
    start_editing (self, cell, "");
  } else {
    char typed[8] = {0};
    g_unichar_to_utf8 (letter, typed);
    return g_unichar_isgraph (letter) && start_editing (self, cell, typed);
  }
  return TRUE;
}

static void pressed_cb (WeirTable *self, int n_presses, double x, double y, GtkGesture *click) {
  GtkWidget *view = GTK_WIDGET (self->view);
  WeirTableCell *cell = weir_table_cell_of (gtk_widget_pick (view, x, y, GTK_PICK_DEFAULT));
  if (cell != NULL && cell == self->edited) return;
  if (cell != NULL && cell->column != self->cursor_column) {
    self->cursor_column = cell->column;
    weir_table_show_cells (self);
  }
  if (gtk_gesture_single_get_current_button (GTK_GESTURE_SINGLE (click)) == GDK_BUTTON_SECONDARY) {
    if (cell != NULL && !gtk_list_item_get_selected (cell->item))
      gtk_selection_model_select_item (GTK_SELECTION_MODEL (self->model),
                                       gtk_list_item_get_position (cell->item), TRUE);
    if (cell != NULL) gtk_widget_grab_focus (weir_table_cell_get_row (cell));
    gtk_gesture_set_state (click, GTK_EVENT_SEQUENCE_CLAIMED);
    show_menu (self, view, x, y);
  } else if (cell != NULL && n_presses == 2 && column_of (cell)->kind != WEIR_CELL_CHECK) {
    gtk_gesture_set_state (click, GTK_EVENT_SEQUENCE_CLAIMED);
    if (!start_editing (self, cell, NULL)) weir_document_reveal (weir_panel_get_document (self));
  }
}

void weir_table_connect_input (WeirTable *self) {
  GtkEventController *keys = gtk_event_controller_key_new ();
  GtkEventController *click = g_object_new (GTK_TYPE_GESTURE_CLICK, "button", 0, NULL);
  gtk_event_controller_set_propagation_phase (keys, GTK_PHASE_CAPTURE);
  gtk_event_controller_set_propagation_phase (click, GTK_PHASE_CAPTURE);
  g_signal_connect_swapped (keys, "key-pressed", G_CALLBACK (key_cb), self);
  g_signal_connect_swapped (click, "pressed", G_CALLBACK (pressed_cb), self);
  gtk_widget_add_controller (GTK_WIDGET (self->view), keys);
  gtk_widget_add_controller (GTK_WIDGET (self->view), click);
}
