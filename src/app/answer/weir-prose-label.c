/* Sentences about the answer on screen, whose phrases point at the canvas. */
#include "app/answer/weir-prose-label.h"

#include "app/answer/weir-badge-row.h"
#include "app/answer/weir-badge.h"
#include "app/document/weir-job.h"
#include "app/widgets/weir-shorthands.h"

/* Most edits that leave the answer alone move a node, and only a new name changes the text. So it
 * is written again once they pause. */
#define RENAME_DELAY_MS 150
#define ROW_SPACING 8

struct _WeirProseLabel {
  AdwBin parent_instance;
  GtkBox *rows; /* Each has a badge and a label. */
  WeirAnswer *answer;
  WeirProseFunc func;
  WeirDisplay asked;
  gboolean behind; /* The text is about another solution than the one on screen. */
  guint rename_timer;
  WeirProse *prose;
  const WeirPhrase *lit;
};

G_DEFINE_FINAL_TYPE (WeirProseLabel, weir_prose_label, ADW_TYPE_BIN)

static gboolean is_phrase (const WeirPhrase *phrase) {
  return phrase->nodes != NULL || phrase->arcs != NULL;
}

static void light_up (WeirProseLabel *self, const WeirPhrase *phrase) {
  if (phrase == self->lit) return;
  self->lit = phrase;
  weir_document_highlight (weir_answer_get_document (self->answer),
                           phrase != NULL ? phrase->nodes : NULL,
                           phrase != NULL ? phrase->arcs : NULL);
}

static const WeirPhrase *find_phrase (WeirProseLabel *self, GtkLabel *label, double x, double y) {
  int left = 0, top = 0, index = 0;
  gtk_label_get_layout_offsets (label, &left, &top);
  if (self->prose == NULL ||
      !pango_layout_xy_to_index (gtk_label_get_layout (label), (int) ((x - left) * PANGO_SCALE),
                                 (int) ((y - top) * PANGO_SCALE), &index, NULL))
    return NULL;
  const gsize at = GPOINTER_TO_SIZE (g_object_get_data (G_OBJECT (label), "start")) + index;
  for (guint i = 0; i < self->prose->phrases->len; i++) {
    const WeirPhrase *phrase = weir_prose_span (self->prose, i);
    if (phrase->start <= at && at < phrase->end && is_phrase (phrase)) return phrase;
  }
  return NULL;
}

static void motion_cb (WeirProseLabel *self, double x, double y, GtkEventController *motion) {
  light_up (self, find_phrase (self, GTK_LABEL (gtk_event_controller_get_widget (motion)), x, y));
}

static void leave_cb (WeirProseLabel *self) { light_up (self, NULL); }

static gboolean activate_link_cb (WeirProseLabel *self, const char *uri) {
  const WeirPhrase *phrase =
      weir_prose_span (self->prose, (guint) g_ascii_strtoull (uri, NULL, 10));
  WeirDocument *document = weir_answer_get_document (self->answer);
  if (weir_answer_is_outdated (self->answer) || self->behind) return TRUE;
  weir_document_select (document, phrase->nodes, phrase->arcs);
  weir_document_reveal (document);
  return TRUE;
}

static void append_escaped (GString *markup, const WeirProse *prose, gsize start, gsize end) {
  g_autofree char *escaped =
      g_markup_escape_text (prose->text->str + start, (gssize) (end - start));
  g_string_append (markup, escaped);
}

static char *write_markup (const WeirProse *prose, gsize start, gsize end) {
  GString *markup = g_string_new (NULL);
  gsize done = start;
  for (guint i = 0; i < prose->phrases->len; i++) {
    const WeirPhrase *phrase = weir_prose_span (prose, i);
    if (!is_phrase (phrase) || phrase->start < start || phrase->end > end) continue;
    append_escaped (markup, prose, done, phrase->start);
    g_string_append_printf (markup, "<a href=\"%u\">", i);
    append_escaped (markup, prose, phrase->start, phrase->end);
    g_string_append (markup, "</a>");
    done = phrase->end;
  }
  append_escaped (markup, prose, done, end);
  return g_string_free (markup, FALSE);
}

static void update_dimming (WeirProseLabel *self) {
  weir_widget_set_css_class (GTK_WIDGET (self), "outdated", weir_answer_is_outdated (self->answer));
}

static GtkWidget *add_row (WeirProseLabel *self) {
  /* Without a least width, GTK would find one by laying the text out a letter to a line. */
  GtkLabel *label = g_object_new (GTK_TYPE_LABEL, "wrap", TRUE, "wrap-mode", PANGO_WRAP_WORD_CHAR,
                                  "xalign", 0.0F, "width-chars", 20, "max-width-chars", 40, NULL);
  /* A hyphen would change an id, and can make a line wider than GTK measured it. */
  g_autoptr (PangoAttrList) attributes = pango_attr_list_new ();
  pango_attr_list_insert (attributes, pango_attr_insert_hyphens_new (FALSE));
  gtk_label_set_attributes (label, attributes);
  g_signal_connect_swapped (label, "activate-link", G_CALLBACK (activate_link_cb), self);
  GtkEventController *motion = gtk_event_controller_motion_new ();
  g_signal_connect_swapped (motion, "motion", G_CALLBACK (motion_cb), self);
  g_signal_connect_swapped (motion, "leave", G_CALLBACK (leave_cb), self);
  gtk_widget_add_controller (GTK_WIDGET (label), motion);
  GtkWidget *row = weir_badge_row_new (GTK_WIDGET (label));
  gtk_box_append (self->rows, row);
  return row;
}

/* Without @about, the row has all the text. */
static void show_row (WeirProseLabel *self, GtkWidget *row, const WeirProseRow *about) {
  GtkWidget *badge = gtk_widget_get_first_child (row);
  GtkLabel *label = GTK_LABEL (gtk_widget_get_last_child (row));
  const GString *text = self->prose->text;
  const gsize start = about != NULL ? about->start : 0;
  const gsize end = about != NULL ? start + strcspn (text->str + start, "\n") : text->len;
  g_autofree char *markup = write_markup (self->prose, start, end);
  if (!g_str_equal (markup, gtk_label_get_label (label))) gtk_label_set_markup (label, markup);
  g_object_set_data (G_OBJECT (label), "start", GSIZE_TO_POINTER (start));
  gtk_widget_set_visible (badge, about != NULL);
  if (about != NULL) weir_badge_set_topic (WEIR_BADGE (badge), about->topic);
  weir_widget_set_css_class (row, "conclusion",
                             about != NULL && about->topic == WEIR_TOPIC_CONCLUSION);
}

static void show_rows (WeirProseLabel *self) {
  const GArray *rows = self->prose->rows;
  GtkWidget *row = gtk_widget_get_first_child (GTK_WIDGET (self->rows));
  for (guint i = 0; i < MAX (rows->len, 1); i++) {
    if (row == NULL) row = add_row (self);
    show_row (self, row, rows->len > 0 ? &g_array_index (rows, WeirProseRow, i) : NULL);
    row = gtk_widget_get_next_sibling (row);
  }
  while (row != NULL) {
    GtkWidget *next = gtk_widget_get_next_sibling (row);
    gtk_box_remove (self->rows, row);
    row = next;
  }
}

static void clear_rows (WeirProseLabel *self) {
  for (GtkWidget *row = gtk_widget_get_first_child (GTK_WIDGET (self->rows)); row != NULL;
       row = gtk_widget_get_next_sibling (row))
    gtk_label_set_markup (GTK_LABEL (gtk_widget_get_last_child (row)), "");
}

/* Takes @prose, which may be NULL. */
static void show_prose (WeirProseLabel *self, WeirProse *prose) {
  light_up (self, NULL);
  self->behind = FALSE;
  g_clear_pointer (&self->prose, weir_prose_free);
  self->prose = prose;
  if (prose != NULL)
    show_rows (self);
  else
    clear_rows (self);
  gtk_widget_set_visible (GTK_WIDGET (self), prose != NULL);
  update_dimming (self);
}

typedef struct {
  WeirShown *shown;
  WeirProseFunc func;
} Order;

static void order_free (gpointer data) {
  weir_shown_free (((Order *) data)->shown);
  g_free (data);
}

static gpointer write_work (gpointer input, WeirJob *job, GCancellable *cancellable,
                            GError **error) {
  const Order *order = input;
  return order->func (&order->shown->display, order->shown->problem);
}

static void write_done (gpointer owner, WeirJobResult *result) {
  show_prose (owner, g_steal_pointer (&result->output));
}

static const WeirJobKind writing = {
    .work = write_work,
    .done = write_done,
    .free_input = order_free,
    .free_output = (GDestroyNotify) weir_prose_free,
    .flags = WEIR_JOB_NEWEST_WINS,
};

static void rewrite (gpointer data) {
  WeirProseLabel *self = data;
  self->rename_timer = 0;
  if (self->asked.solution == NULL) {
    weir_job_drop (&writing, self);
    show_prose (self, NULL);
    return;
  }
  Order *order = g_new (Order, 1);
  *order = (Order){weir_answer_copy_shown (self->answer), self->func};
  weir_job_start (&writing, self, weir_answer_get_document (self->answer), order);
}

static void answer_changed_cb (WeirProseLabel *self) {
  const WeirDisplay *display = weir_answer_get_display (self->answer);
  if (weir_display_equal (&self->asked, display)) {
    update_dimming (self);
    return;
  }
  self->behind = TRUE;
  weir_display_set (&self->asked, display);
  g_clear_handle_id (&self->rename_timer, g_source_remove);
  rewrite (self);
}

static void document_changed_cb (WeirProseLabel *self) {
  g_clear_handle_id (&self->rename_timer, g_source_remove);
  if (self->prose != NULL) self->rename_timer = g_timeout_add_once (RENAME_DELAY_MS, rewrite, self);
}

void weir_prose_label_follow (WeirProseLabel *self, WeirAnswer *answer, WeirProseFunc func) {
  self->answer = g_object_ref (answer);
  self->func = func;
  weir_follow (answer, "changed", answer_changed_cb, self);
  weir_follow (weir_answer_get_document (answer), "changed", document_changed_cb, self);
  answer_changed_cb (self);
}

void weir_prose_label_show (WeirProseLabel *self, WeirAnswer *answer, WeirProse *prose) {
  g_set_object (&self->answer, answer);
  show_prose (self, prose);
  gtk_widget_remove_css_class (GTK_WIDGET (self), "outdated");
}

static void weir_prose_label_dispose (GObject *object) {
  WeirProseLabel *self = WEIR_PROSE_LABEL (object);
  g_clear_handle_id (&self->rename_timer, g_source_remove);
  G_OBJECT_CLASS (weir_prose_label_parent_class)->dispose (object);
  g_clear_pointer (&self->prose, weir_prose_free);
  g_clear_object (&self->answer);
  weir_display_clear (&self->asked);
}

static void weir_prose_label_class_init (WeirProseLabelClass *klass) {
  G_OBJECT_CLASS (klass)->dispose = weir_prose_label_dispose;
  gtk_widget_class_set_css_name (GTK_WIDGET_CLASS (klass), "prose");
}

static GtkSizeRequestMode get_request_mode (GtkWidget *widget) {
  return GTK_SIZE_REQUEST_HEIGHT_FOR_WIDTH;
}

/* Asked for the width that suits a height, a label would lay its text out again and again. */
static void measure (GtkWidget *widget, GtkOrientation orientation, int for_size, int *minimum,
                     int *natural, int *minimum_baseline, int *natural_baseline) {
  gtk_widget_measure (gtk_widget_get_first_child (widget), orientation,
                      orientation == GTK_ORIENTATION_HORIZONTAL ? -1 : for_size, minimum, natural,
                      NULL, NULL);
}

static void allocate (GtkWidget *widget, int width, int height, int baseline) {
  gtk_widget_allocate (gtk_widget_get_first_child (widget), width, height, -1, NULL);
}

static void weir_prose_label_init (WeirProseLabel *self) {
  gtk_widget_set_layout_manager (GTK_WIDGET (self),
                                 gtk_custom_layout_new (get_request_mode, measure, allocate));
  self->rows = GTK_BOX (gtk_box_new (GTK_ORIENTATION_VERTICAL, ROW_SPACING));
  adw_bin_set_child (ADW_BIN (self), GTK_WIDGET (self->rows));
  /* There is always a row. GTK would remember of an empty, hidden box that its height does not
   * depend on its width. */
  add_row (self);
  gtk_widget_set_visible (GTK_WIDGET (self), FALSE);
}
