/* Telling a file's encoding, and turning it into UTF-8. */
#include "io/text/weir-text.h"

#include "core/weir-error.h"
#include "io/text/weir-foreign.h"
#include "io/text/weir-messages.h"

#include <glib/gi18n-lib.h>
#include <string.h>

typedef struct {
  const char *name;
  const char *mark; /* The byte-order mark. */
  gsize unit;       /* The bytes in a code unit, and in the mark. */
  gsize low;        /* Which of them holds an ASCII character. */
} Encoding;

/* UTF-32's little-endian mark starts with UTF-16's. */
static const Encoding wide_encodings[] = {
    {"UTF-32LE", "\xff\xfe\0\0", 4, 0},
    {"UTF-32BE", "\0\0\xfe\xff", 4, 3},
    {"UTF-16LE", "\xff\xfe", 2, 0},
    {"UTF-16BE", "\xfe\xff", 2, 1},
};

static const char utf8_mark[] = "\xef\xbb\xbf";

gsize weir_text_line_at (const char *text, gsize offset) {
  gsize line = 1;
  for (gsize i = 0; i < offset; i++)
    line += weir_ends_line (text + i);
  return line;
}

/* Whether @data starts with the encoding's mark, or with two ASCII characters in it. */
static gboolean starts_in (const Encoding *encoding, const char *data, gsize length) {
  if (length >= encoding->unit && memcmp (data, encoding->mark, encoding->unit) == 0) return TRUE;
  if (length < 2 * encoding->unit) return FALSE;
  for (gsize i = 0; i < 2 * encoding->unit; i++)
    if ((data[i] != '\0') != (i % encoding->unit == encoding->low)) return FALSE;
  return TRUE;
}

static GBytes *convert (const char *data, gsize length, const char *encoding) {
  gsize size = 0;
  char *text = g_convert (data, (gssize) length, "UTF-8", encoding, NULL, &size, NULL);
  return text != NULL ? g_bytes_new_take (text, size) : NULL;
}

/* The same bytes but for marks at the start, which some tools add to one that is there. */
static GBytes *without_mark (GBytes *bytes) {
  gsize length, skipped = 0;
  const char *data = g_bytes_get_data (bytes, &length);
  while (length - skipped >= 3 && memcmp (data + skipped, utf8_mark, 3) == 0)
    skipped += 3;
  if (skipped == length) return g_bytes_new_static ("", 0);
  return g_bytes_new_from_bytes (bytes, skipped, length - skipped);
}

static gboolean has_multibyte (const char *data, const char *end) {
  for (; data < end; data++)
    if ((guchar) *data >= 0x80) return TRUE;
  return FALSE;
}

/* Such a file goes to libxml2 as bytes, so its text serves only to tell the format. */
static gboolean declares_encoding (const char *data) {
  return g_str_has_prefix (data, "<?xml") &&
         g_regex_match_simple ("^[^>]*encoding\\s*=\\s*.(?!utf)", data,
                               G_REGEX_RAW | G_REGEX_CASELESS, 0);
}

static GBytes *decode_narrow (GBytes *raw, WeirReport *report, GError **error) {
  gsize length;
  const char *data = g_bytes_get_data (raw, &length), *bad = NULL;
  if (g_utf8_validate_len (data, length, &bad)) return without_mark (raw);
  gulong line = weir_text_line_at (data, bad - data);
  if (report != NULL) report->findings |= WEIR_FINDING_ENCODING;
  if (has_multibyte (data, bad) && !declares_encoding (data)) {
    weir_fail (error, WEIR_ERROR_INVALID,
               _ ("line %lu: The file starts as UTF-8, but the byte 0x%02X is not. Save all of it "
                  "as UTF-8."),
               line, (guchar) *bad);
    if (report != NULL) weir_report_fail (report, WEIR_REMEDY_ENCODING, WEIR_ROLE_NONE);
    return NULL;
  }
  weir_report_note (report,
                    _ ("Line %lu is not UTF-8, so the file was read as Latin-1 (Windows-1252). If "
                       "names look wrong, save it as UTF-8."),
                    line);
  weir_report_stress (report);
  if (report != NULL) weir_report_suggest (report, WEIR_REMEDY_ENCODING);
  GBytes *text = convert (data, length, "WINDOWS-1252");
  return text != NULL ? text : convert (data, length, "ISO-8859-1");
}

static gboolean expect_text (GBytes *bytes, GError **error) {
  gsize length;
  const char *data = g_bytes_get_data (bytes, &length);
  const char *zero = length == 0 ? NULL : memchr (data, '\0', length);
  if (zero == NULL) return TRUE;
  if (!weir_refuse_foreign ((WeirSpan){data, length}, NULL, error)) return FALSE;
  return weir_fail (error, WEIR_ERROR_INVALID,
                    _ ("The format of this file is not recognized: line %lu holds binary data, a "
                       "zero byte, and Weir reads only text."),
                    (gulong) weir_text_line_at (data, zero - data));
}

static GBytes *decode_named (GBytes *raw, const char *encoding, GError **error) {
  gsize length;
  const char *data = g_bytes_get_data (raw, &length);
  gsize n_read = 0;
  gsize size = 0;
  g_autoptr (GError) failure = NULL;
  g_autofree char *converted =
      g_convert (data, (gssize) length, "UTF-8", encoding, &n_read, &size, &failure);
  if (converted != NULL && n_read == length) {
    g_autoptr (GBytes) text = g_bytes_new_take (g_steal_pointer (&converted), size);
    return expect_text (text, error) ? decode_narrow (text, NULL, error) : NULL;
  }
  if (g_error_matches (failure, G_CONVERT_ERROR, G_CONVERT_ERROR_NO_CONVERSION))
    weir_fail_on (error, 0,
                  _ ("There is no encoding “%s”. Usual ones are windows-1250, ISO-8859-2, GBK and "
                     "Shift_JIS."),
                  weir_span_of (encoding));
  else
    weir_fail_on (error, weir_text_line_at (data, MIN (n_read, length)),
                  _ ("This is not text in the encoding “%s”."), weir_span_of (encoding));
  return NULL;
}

GBytes *weir_text_decode (GBytes *raw, const char *encoding, WeirReport *report, GError **error) {
  if (encoding != NULL) {
    GBytes *text = decode_named (raw, encoding, error);
    if (text == NULL && report != NULL)
      report->findings |= WEIR_FINDING_REMEDY | WEIR_FINDING_ENCODING;
    return text;
  }
  gsize length;
  const char *data = g_bytes_get_data (raw, &length);
  for (gsize i = 0; i < G_N_ELEMENTS (wide_encodings); i++) {
    if (!starts_in (&wide_encodings[i], data, length)) continue;
    g_autoptr (GBytes) text = convert (data, length, wide_encodings[i].name);
    if (text != NULL) return expect_text (text, error) ? without_mark (text) : NULL;
    weir_fail (error, WEIR_ERROR_INVALID,
               _ ("The file starts as %s text, but is damaged, cut short or of another format."),
               wide_encodings[i].name);
    return NULL;
  }
  return expect_text (raw, error) ? decode_narrow (raw, report, error) : NULL;
}
