/* A GtkBox would ask wrapped text for the width that suits a height, and so lay it out many times
 * over. This asks only for the height that suits a width. */
#include "app/answer/weir-badge-row.h"

#include "app/answer/weir-badge.h"

#define SPACING 8

struct _WeirBadgeRow {
  GtkWidget parent_instance;
  GtkWidget *badge, *text;
};

G_DEFINE_FINAL_TYPE (WeirBadgeRow, weir_badge_row, GTK_TYPE_WIDGET)

/* Sets the size of the @badge, which is nothing if it is hidden. Returns: the text's indent. */
static int measure_badge (const WeirBadgeRow *self, GtkRequisition *badge) {
  gtk_widget_get_preferred_size (self->badge, NULL, badge);
  return gtk_widget_get_visible (self->badge) ? badge->width + SPACING : 0;
}

static GtkSizeRequestMode weir_badge_row_get_request_mode (GtkWidget *widget) {
  return GTK_SIZE_REQUEST_HEIGHT_FOR_WIDTH;
}

static void weir_badge_row_measure (GtkWidget *widget, GtkOrientation orientation, int for_size,
                                    int *minimum, int *natural, int *minimum_baseline,
                                    int *natural_baseline) {
  WeirBadgeRow *self = WEIR_BADGE_ROW (widget);
  GtkRequisition badge;
  const int indent = measure_badge (self, &badge);
  const gboolean is_width = orientation == GTK_ORIENTATION_HORIZONTAL;
  gtk_widget_measure (self->text, orientation, is_width || for_size < 0 ? -1 : for_size - indent,
                      minimum, natural, NULL, NULL);
  *minimum = is_width ? *minimum + indent : MAX (*minimum, badge.height);
  *natural = is_width ? *natural + indent : MAX (*natural, badge.height);
}

static void weir_badge_row_size_allocate (GtkWidget *widget, int width, int height, int baseline) {
  WeirBadgeRow *self = WEIR_BADGE_ROW (widget);
  GtkRequisition badge;
  const int indent = measure_badge (self, &badge);
  const gboolean is_rtl = gtk_widget_get_direction (widget) == GTK_TEXT_DIR_RTL;
  if (indent > 0)
    gtk_widget_size_allocate (
        self->badge,
        &(GtkAllocation){is_rtl ? width - badge.width : 0, 0, badge.width, badge.height}, -1);
  gtk_widget_size_allocate (self->text,
                            &(GtkAllocation){is_rtl ? 0 : indent, 0, width - indent, height}, -1);
}

static void weir_badge_row_dispose (GObject *object) {
  WeirBadgeRow *self = WEIR_BADGE_ROW (object);
  g_clear_pointer (&self->badge, gtk_widget_unparent);
  g_clear_pointer (&self->text, gtk_widget_unparent);
  G_OBJECT_CLASS (weir_badge_row_parent_class)->dispose (object);
}

static void weir_badge_row_class_init (WeirBadgeRowClass *klass) {
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);
  G_OBJECT_CLASS (klass)->dispose = weir_badge_row_dispose;
  widget_class->get_request_mode = weir_badge_row_get_request_mode;
  widget_class->measure = weir_badge_row_measure;
  widget_class->size_allocate = weir_badge_row_size_allocate;
  gtk_widget_class_set_accessible_role (widget_class, GTK_ACCESSIBLE_ROLE_GROUP);
}

static void weir_badge_row_init (WeirBadgeRow *self) {
  self->badge = g_object_new (WEIR_TYPE_BADGE, NULL);
  gtk_widget_set_parent (self->badge, GTK_WIDGET (self));
}

GtkWidget *weir_badge_row_new (GtkWidget *text) {
  WeirBadgeRow *self = g_object_new (WEIR_TYPE_BADGE_ROW, NULL);
  self->text = text;
  gtk_widget_set_parent (text, GTK_WIDGET (self));
  return GTK_WIDGET (self);
}
