/* Ties a panel to its document, and holds what several panels need. */
#include "app/answer/weir-panel.h"

#include "app/widgets/weir-form-row.h"
#include "app/widgets/weir-number-entry.h"
#include "edit/templates/weir-template.h"
#include "edit/weir-sentence.h"

#include <glib/gi18n-lib.h>

#define MAX_TOOLTIP_BITS 600
#define SCROLL_MARGIN 12

typedef struct {
  WeirAnswer *answer;
  WeirDocument *document;
  WeirSet *nodes, *arcs; /* Only if it edits the selection. */
  guint scroll_frames;   /* Until it scrolls into view. */
} WeirPanelPrivate;

G_DEFINE_ABSTRACT_TYPE_WITH_PRIVATE (WeirPanel, weir_panel, GTK_TYPE_BOX)

static WeirPanelPrivate *private_of (gpointer self) {
  return weir_panel_get_instance_private (WEIR_PANEL (self));
}

static gboolean scroll_cb (GtkWidget *widget, GdkFrameClock *clock, gpointer data) {
  WeirPanelPrivate *priv = private_of (widget);
  GtkWidget *viewport = gtk_widget_get_ancestor (widget, GTK_TYPE_VIEWPORT);
  graphene_rect_t box;
  if (--priv->scroll_frames > 0) return G_SOURCE_CONTINUE;
  if (viewport == NULL || !gtk_widget_get_mapped (widget) ||
      !gtk_widget_compute_bounds (widget, gtk_viewport_get_child (GTK_VIEWPORT (viewport)), &box))
    return G_SOURCE_REMOVE;
  GtkAdjustment *adjustment = gtk_scrollable_get_vadjustment (GTK_SCROLLABLE (viewport));
  gtk_adjustment_clamp_page (adjustment, box.origin.y,
                             box.origin.y + box.size.height + SCROLL_MARGIN);
  return G_SOURCE_REMOVE;
}

void weir_panel_scroll_into_view (gpointer self) {
  WeirPanelPrivate *priv = private_of (self);
  if (priv->scroll_frames == 0) gtk_widget_add_tick_callback (self, scroll_cb, NULL, NULL);
  priv->scroll_frames = 2; /* Ticks come before the frame's layout. */
}

void weir_panel_drop_entry (gpointer self, WeirField *field) {
  const char *reason = weir_field_get_reason (field);
  if (reason != NULL)
    weir_document_toast (weir_panel_get_document (self), _ ("Nothing was changed: %s"), reason);
  weir_field_revert (field);
}

/* Commits, or else drops, what was typed in the fields below @widget. */
static void settle_fields (WeirPanel *self, GtkWidget *widget, gboolean commit) {
  if (WEIR_IS_FIELD (widget)) {
    if (commit) weir_field_commit (WEIR_FIELD (widget));
    weir_panel_drop_entry (self, WEIR_FIELD (widget));
    return;
  }
  for (GtkWidget *child = gtk_widget_get_first_child (widget); child != NULL;
       child = gtk_widget_get_next_sibling (child))
    settle_fields (self, child, commit);
}

static void adopt_selection (WeirPanel *self, gboolean commit) {
  WeirPanelPrivate *priv = private_of (self);
  if (!WEIR_PANEL_GET_CLASS (self)->edits_selection) return;
  if (priv->nodes != NULL &&
      weir_set_equal (priv->nodes, weir_document_get_selected_nodes (priv->document)) &&
      weir_set_equal (priv->arcs, weir_document_get_selected_arcs (priv->document)))
    return;
  settle_fields (self, GTK_WIDGET (self), commit);
  g_clear_pointer (&priv->nodes, weir_set_free);
  g_clear_pointer (&priv->arcs, weir_set_free);
  priv->nodes = weir_set_copy (weir_document_get_selected_nodes (priv->document));
  priv->arcs = weir_set_copy (weir_document_get_selected_arcs (priv->document));
}

/* An edit that changes the selection has removed some of it, so nothing may be committed to it. */
static void update (WeirPanel *self) {
  adopt_selection (self, FALSE);
  WEIR_PANEL_GET_CLASS (self)->update (self);
}

static void selection_changed_cb (WeirPanel *self) {
  adopt_selection (self, TRUE);
  update (self);
}

void weir_panel_follow (gpointer self, WeirAnswer *answer) {
  WeirPanelPrivate *priv = private_of (self);
  priv->answer = g_object_ref (answer);
  priv->document = g_object_ref (weir_answer_get_document (answer));
  g_signal_connect_swapped (priv->document, "changed", G_CALLBACK (update), self);
  g_signal_connect_swapped (priv->document, "selection-changed", G_CALLBACK (selection_changed_cb),
                            self);
  g_signal_connect_swapped (answer, "changed", G_CALLBACK (update), self);
  if (WEIR_PANEL_GET_CLASS (self)->start != NULL) WEIR_PANEL_GET_CLASS (self)->start (self);
  update (self);
}

gpointer weir_panel_new (GType type, WeirAnswer *answer) {
  gpointer self = g_object_new (type, NULL);
  weir_panel_follow (self, answer);
  return self;
}

WeirAnswer *weir_panel_get_answer (gpointer self) { return private_of (self)->answer; }

WeirDocument *weir_panel_get_document (gpointer self) { return private_of (self)->document; }

const WeirProblem *weir_panel_get_problem (gpointer self) {
  return weir_document_get_problem (private_of (self)->document);
}

const WeirSet *weir_panel_get_nodes (gpointer self) {
  const WeirPanelPrivate *priv = private_of (self);
  return priv->nodes != NULL ? priv->nodes : weir_document_get_selected_nodes (priv->document);
}

const WeirSet *weir_panel_get_arcs (gpointer self) {
  const WeirPanelPrivate *priv = private_of (self);
  return priv->arcs != NULL ? priv->arcs : weir_document_get_selected_arcs (priv->document);
}

const WeirSolution *weir_panel_get_solution (gpointer self) {
  WeirAnswer *answer = weir_panel_get_answer (self);
  return weir_answer_is_outdated (answer) ? NULL : weir_answer_get_display (answer)->solution;
}

WeirNotation weir_panel_get_notation (gpointer self) {
  return weir_answer_get_display (weir_panel_get_answer (self))->notation;
}

void weir_panel_show_number (gpointer self, GtkLabel *label, const WeirNumber *value,
                             gboolean is_load) {
  const WeirNotation notation = weir_panel_get_notation (self);
  g_autofree char *text = NULL, *exact = NULL;
  if (!weir_number_is_none (value))
    text = is_load ? weir_notation_format_load (notation, value)
                   : weir_notation_format (notation, value);
  if (text != NULL && strstr (text, "≈") != NULL && weir_number_bits (value) < MAX_TOOLTIP_BITS)
    exact = weir_number_to_string (value);
  gtk_label_set_text (label, text != NULL ? text : "—");
  weir_widget_set_tooltip (GTK_WIDGET (label), exact);
}

gboolean weir_panel_commit_term (gpointer self, WeirKey key, WeirTerm *draft, gconstpointer gesture,
                                 GError **error) {
  WeirDocument *document = weir_panel_get_document (self);
  g_autoptr (WeirEdit) edit = weir_document_edit (document);
  if (!weir_edit_set_term (edit, key, draft, error)) return FALSE;
  weir_document_commit_gesture (document, g_steal_pointer (&edit), gesture);
  return TRUE;
}

void weir_panel_tell_refusal (gpointer self, const GError *error) {
  g_autofree char *reason = weir_sentence_from (error->message);
  weir_document_toast (weir_panel_get_document (self), "%s", reason);
}

void weir_panel_light_term (gpointer self, const WeirTerm *term) {
  g_autoptr (WeirSet) nodes = weir_set_new ();
  /* To light up all nodes would say nothing. */
  if (term != NULL && !term->klass->follows_arcs) weir_keys_collect (term->nodes, nodes);
  weir_document_highlight (weir_panel_get_document (self), nodes, NULL);
}

char *weir_describe_counts (guint n_nodes, guint n_arcs) {
  g_autofree char *nodes =
      g_strdup_printf (g_dngettext (GETTEXT_PACKAGE, "%u node", "%u nodes", n_nodes), n_nodes);
  g_autofree char *arcs =
      g_strdup_printf (g_dngettext (GETTEXT_PACKAGE, "%u arc", "%u arcs", n_arcs), n_arcs);
  return g_strconcat (nodes, " · ", arcs, NULL);
}

static void weir_panel_dispose (GObject *object) {
  WeirPanelPrivate *priv = private_of (object);
  if (priv->answer != NULL) {
    g_signal_handlers_disconnect_by_data (priv->document, object);
    g_signal_handlers_disconnect_by_data (priv->answer, object);
  }
  G_OBJECT_CLASS (weir_panel_parent_class)->dispose (object);
}

static void weir_panel_finalize (GObject *object) {
  WeirPanelPrivate *priv = private_of (object);
  g_clear_object (&priv->answer);
  g_clear_object (&priv->document);
  g_clear_pointer (&priv->nodes, weir_set_free);
  g_clear_pointer (&priv->arcs, weir_set_free);
  G_OBJECT_CLASS (weir_panel_parent_class)->finalize (object);
}

static void weir_panel_class_init (WeirPanelClass *klass) {
  G_OBJECT_CLASS (klass)->dispose = weir_panel_dispose;
  G_OBJECT_CLASS (klass)->finalize = weir_panel_finalize;
  gtk_widget_class_set_accessible_role (GTK_WIDGET_CLASS (klass), GTK_ACCESSIBLE_ROLE_GROUP);
  g_type_ensure (WEIR_TYPE_FORM_ROW);
  g_type_ensure (WEIR_TYPE_NUMBER_ENTRY);
}

static void weir_panel_init (WeirPanel *self) {
  gtk_orientable_set_orientation (GTK_ORIENTABLE (self), GTK_ORIENTATION_VERTICAL);
}
