/* A table's rows for GTK: a list of places, with the document's selection.
 *
 * An item holds nothing, and stands for its position. So an edit or a sort, of however many rows,
 * changes only what the visible cells say, and the scroll position and the focus stay. */
#pragma once

#include "app/document/weir-document.h"
#include "edit/tables/weir-rows.h"

#define WEIR_TYPE_TABLE_MODEL (weir_table_model_get_type ())
G_DECLARE_FINAL_TYPE (WeirTableModel, weir_table_model, WEIR, TABLE_MODEL, GObject)

/* Returns: a GtkSelectionModel without rows. */
WeirTableModel *weir_table_model_new (WeirDocument *document, const WeirTableKind *kind);

void weir_table_model_set_rows (WeirTableModel *self, WeirRows *rows);
/* The first rows come a few at a time. This brings the rest at once. */
void weir_table_model_announce_all (WeirTableModel *self);
void weir_table_model_clear (WeirTableModel *self);
WeirRows *weir_table_model_get_rows (WeirTableModel *self);
/* Returns: WEIR_KEY_NONE past the end. */
WeirKey weir_table_model_get_key (WeirTableModel *self, guint position);

/* The selected arcs, or nodes. */
const WeirSet *weir_table_model_get_selected (WeirTableModel *self);
/* Tells the view of the document's selection. */
void weir_table_model_sync_selection (WeirTableModel *self);
/* Whether the selection is changing because of a click or a key in the table itself. */
gboolean weir_table_model_is_selecting (WeirTableModel *self);
