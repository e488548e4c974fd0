/* Keeps GTK from dropping a quick click, or the end of a drag, in a window that is busy. */
#pragma once

#include <gtk/gtk.h>

void weir_click_guard_install (GtkWindow *window);
