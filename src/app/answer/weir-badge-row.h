/* A badge, and beside it a widget that takes the rest of the width. */
#pragma once

#include <gtk/gtk.h>

#define WEIR_TYPE_BADGE_ROW (weir_badge_row_get_type ())
G_DECLARE_FINAL_TYPE (WeirBadgeRow, weir_badge_row, WEIR, BADGE_ROW, GtkWidget)

/* Its first child is a WeirBadge, which may be hidden, and its last is @text. */
GtkWidget *weir_badge_row_new (GtkWidget *text);
