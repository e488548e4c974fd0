/* The preview of an import. It reads the file again in the background after each choice.
 *
 * Signal: accepted (), just before it closes. */
#pragma once

#include "io/weir-report.h"

#include <adwaita.h>

#define WEIR_TYPE_IMPORT_DIALOG (weir_import_dialog_get_type ())
G_DECLARE_FINAL_TYPE (WeirImportDialog, weir_import_dialog, WEIR, IMPORT_DIALOG, AdwWindow)

/* With @again, the file is open already, and accepting reads it anew. */
WeirImportDialog *weir_import_dialog_new (GtkWindow *parent, GFile *file,
                                          const WeirImportOptions *options, gboolean again);
GFile *weir_import_dialog_get_file (WeirImportDialog *self);
const WeirImportOptions *weir_import_dialog_get_options (WeirImportDialog *self);
