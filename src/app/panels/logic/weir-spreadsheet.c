/* Tab-separated text and HTML tables. */
#include "app/panels/logic/weir-spreadsheet.h"

#include "app/panels/logic/weir-typed-number.h"

#include <glib/gi18n-lib.h>

#define SEPARATORS "\t\r\n"

/* Returns: where the cell ends, or NULL if its quotes are only a part of its text. */
static const char *read_quoted (const char *text, GString *cell) {
  if (*text != '"') return NULL;
  for (const char *p = text + 1; *p != '\0'; p++) {
    if (*p == '"' && p[1] != '"') return strchr (SEPARATORS, p[1]) != NULL ? p + 1 : NULL;
    g_string_append_c (cell, *p);
    p += *p == '"';
  }
  return NULL;
}

static const char *read_cell (const char *text, GPtrArray *line) {
  GString *cell = g_string_new (NULL);
  const char *end = read_quoted (text, cell);
  if (end == NULL) {
    end = text + strcspn (text, SEPARATORS);
    g_string_append_len (g_string_truncate (cell, 0), text, end - text);
  }
  g_ptr_array_add (line, g_string_free (cell, FALSE));
  return end;
}

GPtrArray *weir_spreadsheet_split (const char *text) {
  GPtrArray *lines = g_ptr_array_new_with_free_func ((GDestroyNotify) g_ptr_array_unref);
  while (text[strspn (text, "\r\n")] != '\0') {
    GPtrArray *line = g_ptr_array_new_with_free_func (g_free);
    text = read_cell (text, line);
    while (*text == '\t')
      text = read_cell (text + 1, line);
    text += *text == '\r';
    text += *text == '\n';
    g_ptr_array_add (lines, line);
  }
  return lines;
}

/* Apostrophes do not count, so that a guard can always be told from a name's own. */
static gboolean looks_like_formula (const char *text) {
  text += strspn (text, "'");
  return *text != '\0' && strchr ("=+-@\t\r", *text) != NULL;
}

const char *weir_spreadsheet_unguard (const char *text) {
  return text[0] == '\'' && looks_like_formula (text) ? text + 1 : text;
}

static void write_text (const char *text, GString *plain, GString *html) {
  g_autoptr (GString) cell = g_string_new (text);
  g_autofree char *escaped = g_markup_escape_text (text, -1);
  if (looks_like_formula (text)) g_string_prepend_c (cell, '\'');
  if (strpbrk (text, SEPARATORS "\"") != NULL) {
    g_string_replace (cell, "\"", "\"\"", 0);
    g_string_append_c (g_string_prepend_c (cell, '"'), '"');
  }
  g_string_append (plain, cell->str);
  /* The first attribute is for Excel, and the second for LibreOffice. */
  g_string_append_printf (html, "<td class=\"t\" sdnum=\"1033;0;@\">%s</td>", escaped);
}

static void write_number (const WeirCell *cell, char decimal_mark, GString *plain, GString *html) {
  g_autofree char *decimal = NULL;
  if (!weir_number_is_none (&cell->number)) decimal = weir_number_to_decimal (&cell->number);
  g_autofree char *text = decimal != NULL ? g_strdup (decimal) : weir_cell_format (cell);
  const char *start = strchr (text, '/') != NULL ? "=" : "";
  const char *end =
      weir_typed_number_is_ambiguous (g_strdelimit (text, ".", decimal_mark)) ? "0" : "";
  g_string_append_printf (plain, "%s%s%s", start, text, end);
  g_string_append_printf (html, "<td>%s%s%s</td>", start, text, end);
}

/* Writes the headings for WEIR_KEY_NONE. */
static void write_line (const WeirRows *rows, WeirKey key, char decimal_mark, GString *plain,
                        GString *html) {
  g_string_append (html, "<tr>");
  for (guint i = 0; i < rows->kind->n_shown; i++) {
    const WeirColumn *column = &rows->kind->columns[i];
    g_auto (WeirCell) cell = key != WEIR_KEY_NONE
                                 ? column->get (rows, key)
                                 : weir_cell_text (WEIR_CELL_TEXT, _ (column->title));
    if (cell.kind == WEIR_CELL_TEXT)
      write_text (cell.text, plain, html);
    else
      write_number (&cell, decimal_mark, plain, html);
    g_string_append_c (plain, i + 1 < rows->kind->n_shown ? '\t' : '\n');
  }
  g_string_append (html, "</tr>\n");
}

guint weir_spreadsheet_write (const WeirRows *rows, const WeirSet *selected, char decimal_mark,
                              GString *plain, GString *html) {
  const gboolean all = weir_set_size (selected) == 0;
  guint count = 0;
  g_string_append (html, "<html><head><meta http-equiv=\"content-type\" "
                         "content=\"text/html; charset=utf-8\">"
                         "<style>.t{mso-number-format:\"\\@\"}</style></head><body><table>\n");
  write_line (rows, WEIR_KEY_NONE, decimal_mark, plain, html);
  for (guint i = 0; i < rows->keys->len; i++) {
    if (!all && !weir_set_contains (selected, weir_key_at (rows->keys, i))) continue;
    write_line (rows, weir_key_at (rows->keys, i), decimal_mark, plain, html);
    count++;
  }
  g_string_append (html, "</table></body></html>\n");
  return count;
}
