/* Cells on the clipboard, as spreadsheets write and read them. */
#pragma once

#include "app/panels/logic/weir-rows.h"

/* Splits tab-separated text. A cell in quotes may hold tabs, line ends and doubled quotes.
 * Returns: (transfer full): the lines, each a GPtrArray of one or more strings, without the empty
 * lines at the end. */
GPtrArray *weir_spreadsheet_split (const char *text);

/* Returns: a name as it was before weir_spreadsheet_write() guarded it against being run as a
 * formula. */
const char *weir_spreadsheet_unguard (const char *text);

/* Writes the headings, and those of @rows that are @selected, or all if none is. @plain gets
 * tab-separated text. @html gets the same with names marked as text, so that "007" and "1/2" stay
 * what they are. A fraction goes as the formula "=7/3", which is exact and is not taken for a date.
 * Decimals get @decimal_mark. Returns: the number of rows. */
guint weir_spreadsheet_write (const WeirRows *rows, const WeirSet *selected, char decimal_mark,
                              GString *plain, GString *html);
