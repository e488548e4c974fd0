/* Making and deleting a test's folder. */
#include "scratch.h"

#include <glib/gstdio.h>

static char *folder;

void remove_tree (const char *path) {
  if (g_remove (path) == 0) return;
  g_chmod (path, 0700); /* A test may have left it read-only. */
  g_autoptr (GDir) entries = g_dir_open (path, 0, NULL);
  for (const char *name; entries != NULL && (name = g_dir_read_name (entries)) != NULL;) {
    g_autofree char *child = g_build_filename (path, name, NULL);
    remove_tree (child);
  }
  g_assert_no_errno (g_rmdir (path));
}

static void end_test (gpointer data) {
  remove_tree (folder);
  g_clear_pointer (&folder, g_free);
}

const char *scratch_folder (void) {
  if (folder != NULL) return folder;
  folder = g_dir_make_tmp ("weir-test-XXXXXX", NULL);
  g_assert_nonnull (folder);
  g_test_queue_destroy (end_test, NULL);
  return folder;
}
