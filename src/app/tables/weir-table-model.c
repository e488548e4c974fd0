/* GListModel and GtkSelectionModel over a snapshot of rows. */
#include "app/tables/weir-table-model.h"

/* GTK makes widgets for some 200 rows at once, which holds the main thread for too long. So the
 * first rows are announced a few at a time. */
#define ROWS_WITH_WIDGETS 224
#define ROWS_AT_A_TIME 16

struct _WeirTableModel {
  GObject parent_instance;
  WeirDocument *document;
  WeirRows *rows;
  guint n_announced, announce_source;
  gboolean selecting;
};

static void list_init (GListModelInterface *iface);
static void selection_init (GtkSelectionModelInterface *iface);

G_DEFINE_FINAL_TYPE_WITH_CODE (WeirTableModel, weir_table_model, G_TYPE_OBJECT,
                               G_IMPLEMENT_INTERFACE (G_TYPE_LIST_MODEL, list_init)
                                   G_IMPLEMENT_INTERFACE (GTK_TYPE_SELECTION_MODEL, selection_init))

WeirRows *weir_table_model_get_rows (WeirTableModel *self) { return self->rows; }

WeirKey weir_table_model_get_key (WeirTableModel *self, guint position) {
  const GArray *keys = self->rows->keys;
  return position < keys->len ? weir_key_at (keys, position) : WEIR_KEY_NONE;
}

const WeirSet *weir_table_model_get_selected (WeirTableModel *self) {
  return self->rows->kind->of_arcs ? weir_document_get_selected_arcs (self->document)
                                   : weir_document_get_selected_nodes (self->document);
}

gboolean weir_table_model_is_selecting (WeirTableModel *self) { return self->selecting; }

void weir_table_model_sync_selection (WeirTableModel *self) {
  if (self->n_announced > 0)
    gtk_selection_model_selection_changed (GTK_SELECTION_MODEL (self), 0, self->n_announced);
}

static gboolean announce (gpointer data) {
  WeirTableModel *self = data;
  const guint before = self->n_announced, all = self->rows->keys->len;
  const guint after = before < ROWS_WITH_WIDGETS ? MIN (all, before + ROWS_AT_A_TIME) : all;
  const guint kept = MIN (before, after);
  self->n_announced = after;
  self->announce_source = after < all ? g_idle_add (announce, self) : 0;
  if (before != after)
    g_list_model_items_changed (G_LIST_MODEL (self), kept, before - kept, after - kept);
  return G_SOURCE_REMOVE;
}

void weir_table_model_set_rows (WeirTableModel *self, WeirRows *rows) {
  WeirRows *previous = self->rows;
  self->rows = weir_rows_ref (rows);
  weir_rows_unref (previous);
  g_clear_handle_id (&self->announce_source, g_source_remove);
  announce (self);
  weir_table_model_sync_selection (self);
}

void weir_table_model_announce_all (WeirTableModel *self) {
  while (self->announce_source != 0) {
    g_source_remove (self->announce_source);
    announce (self);
  }
}

void weir_table_model_clear (WeirTableModel *self) {
  g_autoptr (WeirProblem) nothing = weir_problem_new ();
  g_autoptr (WeirRows) rows = weir_rows_new (self->rows->kind, nothing, NULL);
  weir_table_model_set_rows (self, rows);
}

static GType get_item_type (GListModel *model) { return G_TYPE_OBJECT; }

static guint get_n_items (GListModel *model) { return WEIR_TABLE_MODEL (model)->n_announced; }

static gpointer get_item (GListModel *model, guint position) {
  return position < get_n_items (model) ? g_object_new (G_TYPE_OBJECT, NULL) : NULL;
}

static void list_init (GListModelInterface *iface) {
  iface->get_item_type = get_item_type;
  iface->get_n_items = get_n_items;
  iface->get_item = get_item;
}

static gboolean is_selected (GtkSelectionModel *model, guint position) {
  WeirTableModel *self = WEIR_TABLE_MODEL (model);
  return weir_set_contains (weir_table_model_get_selected (self),
                            weir_table_model_get_key (self, position));
}

/* What is selected in a table is all that is selected. */
static gboolean set_selection (GtkSelectionModel *model, GtkBitset *selected, GtkBitset *mask) {
  WeirTableModel *self = WEIR_TABLE_MODEL (model);
  g_autoptr (WeirSet) keys = weir_set_new ();
  const gboolean of_arcs = self->rows->kind->of_arcs;
  for (guint position = 0; position < self->rows->keys->len; position++)
    if (gtk_bitset_contains (mask, position) ? gtk_bitset_contains (selected, position)
                                             : is_selected (model, position))
      weir_set_add (keys, weir_table_model_get_key (self, position));
  self->selecting = TRUE;
  weir_document_select (self->document, of_arcs ? NULL : keys, of_arcs ? keys : NULL);
  self->selecting = FALSE;
  return TRUE;
}

static void selection_init (GtkSelectionModelInterface *iface) {
  iface->is_selected = is_selected;
  iface->set_selection = set_selection;
}

WeirTableModel *weir_table_model_new (WeirDocument *document, const WeirTableKind *kind) {
  WeirTableModel *self = g_object_new (WEIR_TYPE_TABLE_MODEL, NULL);
  g_autoptr (WeirProblem) nothing = weir_problem_new ();
  self->document = g_object_ref (document);
  self->rows = weir_rows_new (kind, nothing, NULL);
  return self;
}

static void weir_table_model_finalize (GObject *object) {
  g_clear_handle_id (&WEIR_TABLE_MODEL (object)->announce_source, g_source_remove);
  g_object_unref (WEIR_TABLE_MODEL (object)->document);
  weir_rows_unref (WEIR_TABLE_MODEL (object)->rows);
  G_OBJECT_CLASS (weir_table_model_parent_class)->finalize (object);
}

static void weir_table_model_class_init (WeirTableModelClass *klass) {
  G_OBJECT_CLASS (klass)->finalize = weir_table_model_finalize;
}

static void weir_table_model_init (WeirTableModel *self) {}
