/* A folder for one test. G_TEST_OPTION_ISOLATE_DIRS would give one too, but GLib 2.74 leaks there,
 * which the sanitizer build reports. */
#pragma once

/* Returns: (transfer none): a folder that is empty when the running test first asks, and is deleted
 * when that test ends. */
const char *scratch_folder (void);
/* Deletes a file, or a folder with all that is in it. It follows no link. */
void remove_tree (const char *path);
