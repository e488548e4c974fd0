/* A field for each of the user's columns. */
#include "app/inspector/weir-data-form.h"

#include "app/widgets/weir-field.h"
#include "app/widgets/weir-form-row.h"
#include "edit/drawing/weir-line-edits.h"

#include <glib/gi18n-lib.h>

#define MOST_FIELDS 100
#define SHOWN_LETTERS 10

struct _WeirDataForm {
  GtkBox parent_instance;
  WeirPanel *panel;
  WeirDataOwner owner;
  GPtrArray *columns; /* (nullable): the names that the fields are for. */
  GPtrArray *fields;
};

G_DEFINE_FINAL_TYPE (WeirDataForm, weir_data_form, GTK_TYPE_BOX)

static void committed_cb (WeirDataForm *self, WeirField *field) {
  guint index = 0;
  if (!g_ptr_array_find (self->fields, field, &index)) return;
  WeirDocument *document = weir_panel_get_document (self->panel);
  g_autoptr (WeirSet) keys = self->owner == WEIR_DATA_OF_NODES
                                 ? weir_set_copy (weir_panel_get_nodes (self->panel))
                                 : weir_whole_lines (weir_panel_get_problem (self->panel),
                                                     weir_panel_get_arcs (self->panel));
  WeirEdit *edit = weir_document_edit (document);
  WEIR_FOREACH_KEY (key, keys)
    weir_edit_set_datum (edit, self->owner, key, g_ptr_array_index (self->columns, index),
                         weir_field_get_text (field));
  weir_document_commit (document, edit);
}

static void add_field (WeirDataForm *self, const char *column) {
  GtkWidget *field =
      g_object_new (WEIR_TYPE_FIELD, "width-chars", 6, "max-width-chars", SHOWN_LETTERS, NULL);
  GtkWidget *row = g_object_new (WEIR_TYPE_FORM_ROW, "title", column, "control", field, NULL);
  g_object_set (gtk_widget_get_first_child (row), "wrap", FALSE, "single-line-mode", TRUE,
                "ellipsize", PANGO_ELLIPSIZE_END, "max-width-chars", 1, "tooltip-text", column,
                NULL);
  g_signal_connect_swapped (field, "committed", G_CALLBACK (committed_cb), self);
  g_ptr_array_add (self->fields, field);
  gtk_box_append (GTK_BOX (self), row);
}

static void set_columns (WeirDataForm *self, GPtrArray *columns) {
  g_autoptr (GPtrArray) old = g_steal_pointer (&self->fields);
  self->fields = g_ptr_array_new ();
  for (guint i = 0; i < old->len; i++)
    gtk_box_remove (GTK_BOX (self), gtk_widget_get_parent (g_ptr_array_index (old, i)));
  g_clear_pointer (&self->columns, g_ptr_array_unref);
  self->columns = g_ptr_array_ref (columns);
  for (guint i = 0; i < MIN (columns->len, MOST_FIELDS); i++)
    add_field (self, g_ptr_array_index (columns, i));
}

void weir_data_form_show (WeirDataForm *self, WeirPanel *panel, WeirDataOwner owner, WeirKey key) {
  const WeirProblem *problem = weir_panel_get_problem (panel);
  GPtrArray *columns = (GPtrArray *) weir_problem_get_columns (problem, owner);
  self->panel = panel;
  self->owner = owner;
  gtk_widget_set_visible (GTK_WIDGET (self), key != WEIR_KEY_NONE && columns->len > 0);
  if (key == WEIR_KEY_NONE) return;
  if (columns != self->columns) set_columns (self, columns);
  const WeirData *data = weir_problem_get_data (problem, owner, key);
  for (guint i = 0; i < self->fields->len; i++) {
    const char *text = weir_data_get (data, g_ptr_array_index (columns, i));
    weir_field_set_text (g_ptr_array_index (self->fields, i), text != NULL ? text : "");
    gboolean fits = text == NULL || g_utf8_strlen (text, -1) <= SHOWN_LETTERS;
    weir_widget_set_tooltip (g_ptr_array_index (self->fields, i), fits ? NULL : text);
  }
}

static void weir_data_form_finalize (GObject *object) {
  WeirDataForm *self = WEIR_DATA_FORM (object);
  g_clear_pointer (&self->columns, g_ptr_array_unref);
  g_ptr_array_unref (self->fields);
  G_OBJECT_CLASS (weir_data_form_parent_class)->finalize (object);
}

static void weir_data_form_class_init (WeirDataFormClass *klass) {
  G_OBJECT_CLASS (klass)->finalize = weir_data_form_finalize;
}

static void weir_data_form_init (WeirDataForm *self) {
  GtkWidget *heading = g_object_new (GTK_TYPE_LABEL, "label", _ ("Your data"), "xalign", 0.0, NULL);
  gtk_widget_add_css_class (heading, "caption-heading");
  gtk_widget_add_css_class (heading, "dim-label");
  g_object_set (self, "orientation", GTK_ORIENTATION_VERTICAL, "spacing", 4, "margin-top", 4, NULL);
  gtk_box_append (GTK_BOX (self), heading);
  self->fields = g_ptr_array_new ();
}
