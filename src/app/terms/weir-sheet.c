/* Lays out a page of a term's cells, and keeps their contents current. */
#include "app/terms/weir-sheet-private.h"
#include "app/widgets/weir-accessible.h"
#include "app/widgets/weir-number-entry.h"

#include <glib/gi18n-lib.h>

#define ROWS_A_PAGE 16
#define COLUMNS_A_PAGE 12
#define MOST_NARROW_COLUMNS 4

G_DEFINE_FINAL_TYPE (WeirSheet, weir_sheet, WEIR_TYPE_PANEL)

GtkWidget *weir_sheet_get_cell (WeirSheet *self, WeirCellPlace place) {
  const guint row = place.row - self->corner.row, column = place.column - self->corner.column;
  if (row >= self->size.row || column >= self->size.column) return NULL;
  return gtk_grid_get_child_at (self->cells, (int) column, (int) row + 1);
}

gboolean weir_sheet_find_cell (WeirSheet *self, GtkWidget *widget, WeirCellPlace *place) {
  int row = 0, column = 0;
  while (widget != NULL && gtk_widget_get_parent (widget) != GTK_WIDGET (self->cells))
    widget = gtk_widget_get_parent (widget);
  if (widget == NULL) return FALSE;
  gtk_grid_query_child (self->cells, widget, &column, &row, NULL, NULL);
  *place = (WeirCellPlace){self->corner.row + MAX (row, 1) - 1, self->corner.column + column};
  return TRUE;
}

/* Where the support is derived, a node whose last entry was cleared keeps its row. */
static void list_nodes (WeirSheet *self, const WeirTerm *term) {
  const WeirShape shape = term->klass->fields[0].shape;
  g_autoptr (WeirSet) nodes = weir_set_new ();
  weir_keys_collect (term->nodes, nodes);
  if (weir_widget_holds_focus (self->cells)) weir_keys_collect (self->nodes, nodes);
  g_array_set_size (self->nodes, 0);
  if (shape != WEIR_SHAPE_SET_ROWS && shape != WEIR_SHAPE_VALUE_ROWS) {
    g_array_append_vals (self->nodes, term->nodes->data, term->nodes->len);
    return;
  }
  WEIR_FOREACH_KEY (key, nodes)
    if (weir_problem_get_node (self->problem, key) != NULL) g_array_append_val (self->nodes, key);
}

static void empty_grid (GtkGrid *grid) {
  while (gtk_widget_get_first_child (GTK_WIDGET (grid)) != NULL)
    gtk_grid_remove (grid, gtk_widget_get_first_child (GTK_WIDGET (grid)));
}

static GtkWidget *make_column_title (WeirSheet *self, guint column) {
  GtkWidget *box = g_object_new (GTK_TYPE_BOX, "halign", GTK_ALIGN_CENTER, NULL);
  GtkWidget *label = gtk_label_new (NULL);
  gtk_widget_add_css_class (box, "column-title");
  gtk_box_append (GTK_BOX (box), label);
  if (column >= self->shape.first_removable_column)
    gtk_box_append (GTK_BOX (box), weir_sheet_make_column_remover (self));
  return box;
}

static void make_widgets (WeirSheet *self) {
  gtk_grid_attach (self->titles, gtk_label_new (NULL), 0, 0, 1, 1);
  for (guint j = 0; j < self->size.column; j++)
    gtk_grid_attach (self->cells, make_column_title (self, self->corner.column + j), (int) j, 0, 1,
                     1);
  for (guint i = 0; i < self->size.row; i++) {
    GtkWidget *title =
        g_object_new (GTK_TYPE_LABEL, "xalign", 0.0, "ellipsize", PANGO_ELLIPSIZE_MIDDLE,
                      "max-width-chars", self->size.column > 2 ? 10 : 20, NULL);
    if (self->shape.first_node_row != G_MAXUINT &&
        self->corner.row + i < self->shape.first_node_row)
      gtk_widget_add_css_class (title, "dim-label");
    gtk_grid_attach (self->titles, title, 0, (int) i + 1, 1, 1);
    for (guint j = 0; j < self->size.column; j++) {
      WeirCellPlace place = {self->corner.row + i, self->corner.column + j};
      g_auto (WeirCell) cell = self->template->get (&self->view, place);
      gtk_grid_attach (self->cells, weir_sheet_make_cell (self, cell.kind), (int) j, (int) i + 1, 1,
                       1);
    }
  }
}

/* Makes new widgets if the page or the shape is another. The focus stays at its place. */
static void turn_to (WeirSheet *self, WeirSheetShape shape) {
  weir_pager_set_count (self->row_pager, shape.n_rows);
  weir_pager_set_count (self->column_pager, shape.n_columns);
  const WeirCellPlace corner = {weir_pager_get_first (self->row_pager),
                                weir_pager_get_first (self->column_pager)};
  if (memcmp (&shape, &self->shape, sizeof shape) == 0 &&
      memcmp (&corner, &self->corner, sizeof corner) == 0)
    return;
  GtkRoot *root = gtk_widget_get_root (GTK_WIDGET (self));
  WeirCellPlace focus = {0};
  const gboolean had_focus =
      root != NULL && weir_sheet_find_cell (self, gtk_root_get_focus (root), &focus);
  if (memcmp (&shape, &self->shape, sizeof shape) == 0)
    weir_sheet_put_waiting_aside (self);
  else
    weir_sheet_give_up_waiting (self); /* Their cells may now mean other things. */
  if (had_focus) gtk_root_set_focus (root, NULL);
  empty_grid (self->titles);
  empty_grid (self->cells);
  self->shape = shape;
  self->corner = corner;
  self->size = (WeirCellPlace){weir_pager_get_length (self->row_pager),
                               weir_pager_get_length (self->column_pager)};
  make_widgets (self);
  GtkWidget *nearest =
      weir_sheet_get_cell (self, (WeirCellPlace){MIN (focus.row, shape.n_rows - 1),
                                                 MIN (focus.column, shape.n_columns - 1)});
  if (had_focus && nearest != NULL) gtk_widget_grab_focus (nearest);
}

static void show_cell (WeirSheet *self, WeirCellPlace place, const char *row_title) {
  GtkWidget *widget = weir_sheet_get_cell (self, place);
  g_auto (WeirCell) cell = self->template->get (&self->view, place);
  g_autofree char *column_title = self->template->column_title (&self->view, place.column);
  g_autofree char *name = g_strconcat (row_title, ", ", column_title, NULL);
  if (cell.kind == WEIR_CELL_LABEL) {
    gtk_label_set_text (GTK_LABEL (widget), cell.text != NULL ? cell.text : "");
    return;
  }
  weir_accessible_set_name (widget, cell.kind == WEIR_CELL_REMOVE ? cell.text : name);
  if (cell.kind == WEIR_CELL_REMOVE)
    weir_widget_set_tooltip (widget, cell.text);
  else if (cell.kind == WEIR_CELL_CHECK)
    weir_check_button_show (GTK_CHECK_BUTTON (widget), cell.checked, self);
  else if (cell.kind == WEIR_CELL_TEXT)
    weir_field_set_text (WEIR_FIELD (widget), cell.text);
  else
    weir_number_entry_set_value (WEIR_NUMBER_ENTRY (widget), &cell.number);
}

static void show_row (WeirSheet *self, guint row) {
  GtkWidget *label = gtk_grid_get_child_at (self->titles, 0, (int) (row - self->corner.row) + 1);
  g_autofree char *title =
      row >= self->shape.first_node_row
          ? g_strdup (weir_term_view_node_id (&self->view, row - self->shape.first_node_row))
          : self->template->row_title (&self->view, row);
  gtk_label_set_text (GTK_LABEL (label), title);
  weir_widget_set_tooltip (label, g_utf8_strlen (title, -1) > 8 ? title : NULL);
  for (guint j = 0; j < self->size.column; j++)
    show_cell (self, (WeirCellPlace){row, self->corner.column + j}, title);
}

static void show_column_title (WeirSheet *self, guint column) {
  GtkWidget *box = gtk_grid_get_child_at (self->cells, (int) (column - self->corner.column), 0);
  GtkWidget *label = gtk_widget_get_first_child (box),
            *remover = gtk_widget_get_next_sibling (label);
  g_autofree char *title = self->template->column_title (&self->view, column);
  gtk_label_set_text (GTK_LABEL (label), title);
  if (remover == NULL) return;
  /* Translators: %s is the title of a column, such as "Group 2". */
  g_autofree char *name = g_strdup_printf (_ ("Remove %s"), title);
  weir_accessible_set_name (remover, name);
  weir_widget_set_tooltip (remover, name);
}

static void show_preview (WeirSheet *self) {
  g_autoptr (GArray) strokes = weir_stroke_array_new ();
  if (self->template->preview != NULL) self->template->preview (&self->view, strokes);
  gtk_widget_set_visible (GTK_WIDGET (self->preview), strokes->len > 0);
  weir_figure_view_set (self->preview, (const WeirStroke *) strokes->data);
}

void weir_sheet_refresh (WeirSheet *self) {
  const WeirTerm *term = weir_problem_get_term (weir_panel_get_problem (self), self->key);
  if (term == NULL) return;
  g_clear_pointer (&self->problem, weir_problem_unref);
  self->problem = weir_problem_ref (weir_panel_get_problem (self));
  self->template = weir_template_of (term);
  list_nodes (self, term);
  self->view = (WeirTermView){self->problem, term, self->nodes};
  turn_to (self, self->template->measure (&self->view));
  for (guint j = 0; j < self->size.column; j++)
    show_column_title (self, self->corner.column + j);
  for (guint i = 0; i < self->size.row; i++)
    show_row (self, self->corner.row + i);
  weir_sheet_restore_waiting (self);
  show_preview (self);
  weir_sheet_show_keys (self);
  gtk_widget_set_visible (GTK_WIDGET (self->add_button),
                          self->template->add != NULL && self->nodes->len > 0);
  if (self->template->add != NULL)
    gtk_button_set_label (self->add_button, _ (self->template->add_label));
}

static void weir_sheet_update (WeirPanel *panel) {
  if (WEIR_SHEET (panel)->problem != weir_panel_get_problem (panel))
    weir_sheet_refresh (WEIR_SHEET (panel));
}

gboolean weir_sheet_is_wide (WeirSheet *self) {
  weir_sheet_update (WEIR_PANEL (self));
  return self->shape.n_columns > MOST_NARROW_COLUMNS;
}

GtkWidget *weir_sheet_new (WeirAnswer *answer, WeirKey term) {
  WeirSheet *self = g_object_new (WEIR_TYPE_SHEET, NULL);
  self->key = term;
  weir_panel_follow (self, answer);
  return GTK_WIDGET (self);
}

static void weir_sheet_finalize (GObject *object) {
  g_clear_pointer (&WEIR_SHEET (object)->problem, weir_problem_unref);
  g_clear_pointer (&WEIR_SHEET (object)->offered, weir_term_unref);
  g_array_unref (WEIR_SHEET (object)->nodes);
  g_array_unref (WEIR_SHEET (object)->put_aside);
  G_OBJECT_CLASS (weir_sheet_parent_class)->finalize (object);
}

static void weir_sheet_class_init (WeirSheetClass *klass) {
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);
  G_OBJECT_CLASS (klass)->finalize = weir_sheet_finalize;
  WEIR_PANEL_CLASS (klass)->update = weir_sheet_update;
  g_type_ensure (WEIR_TYPE_FIGURE_VIEW);
  gtk_widget_class_set_template_from_resource (widget_class, WEIR_UI ("weir-sheet.ui"));
  gtk_widget_class_bind_template_child (widget_class, WeirSheet, titles);
  gtk_widget_class_bind_template_child (widget_class, WeirSheet, cells);
  gtk_widget_class_bind_template_child (widget_class, WeirSheet, preview);
  gtk_widget_class_bind_template_child (widget_class, WeirSheet, add_button);
  gtk_widget_class_bind_template_child (widget_class, WeirSheet, keys);
  gtk_widget_class_bind_template_child (widget_class, WeirSheet, at_least);
  gtk_widget_class_bind_template_child (widget_class, WeirSheet, crossing);
  gtk_widget_class_bind_template_child (widget_class, WeirSheet, offer);
  gtk_widget_class_bind_template_child (widget_class, WeirSheet, offer_note);
  gtk_widget_class_bind_template_child (widget_class, WeirSheet, offer_button);
  gtk_widget_class_bind_template_child (widget_class, WeirSheet, scroller);
  gtk_widget_class_bind_template_child (widget_class, WeirSheet, waiting_bar);
  gtk_widget_class_bind_template_child (widget_class, WeirSheet, waiting_label);
}

/* A screen reader turns the page without taking the focus from a half-typed cell. */
static void turned_cb (WeirSheet *self) {
  GtkWidget *cell = gtk_widget_get_focus_child (GTK_WIDGET (self->cells));
  if (WEIR_IS_FIELD (cell)) weir_field_commit (WEIR_FIELD (cell));
  weir_sheet_refresh (self);
}

static WeirPager *add_pager (WeirSheet *self, guint page_size, gboolean of_columns) {
  WeirPager *pager = weir_pager_new (page_size, of_columns);
  gtk_widget_insert_before (GTK_WIDGET (pager), GTK_WIDGET (self), GTK_WIDGET (self->add_button));
  g_signal_connect_swapped (pager, "turned", G_CALLBACK (turned_cb), self);
  return pager;
}

static void weir_sheet_init (WeirSheet *self) {
  gtk_widget_init_template (GTK_WIDGET (self));
  self->nodes = g_array_new (FALSE, FALSE, sizeof (WeirKey));
  self->row_pager = add_pager (self, ROWS_A_PAGE, FALSE);
  self->column_pager = add_pager (self, COLUMNS_A_PAGE, TRUE);
  gtk_widget_set_size_request (GTK_WIDGET (self->preview), WEIR_PREVIEW_WIDTH, WEIR_PREVIEW_HEIGHT);
  weir_sheet_init_waiting (self);
  weir_sheet_connect_input (self);
  weir_sheet_connect_keys (self);
}
