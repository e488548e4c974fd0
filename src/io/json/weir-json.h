/* Reading JSON exactly, in little memory, with errors that say where. */
#pragma once

#include "core/numbers/weir-number.h"
#include "core/weir-error.h"
#include "io/json/weir-json-tree.h"
#include "io/weir-report.h"

typedef struct WeirJsonDocument WeirJsonDocument;
typedef struct WeirJson WeirJson;

/* A value and the way to it. It lives on the stack, for no longer than its parent. */
struct WeirJson {
  WeirJsonDocument *document;
  const WeirJsonNode *node; /* NULL for a member that is missing or null. */
  const WeirJson *parent;   /* NULL for the root. */
  const char *key;          /* NULL for an element of an array. */
  gsize index;
  const char *label;         /* (nullable): a name for errors in it, such as a node's id. */
  guint version;             /* Of the instance or the solution that it lies in. */
  const char *const *hidden; /* (nullable): keys of this object that count as unknown. */
};

/* @text is UTF-8, ends in a 0, and must outlive the document. @report may be NULL.
 * Sets @root, which must be an object. */
WeirJsonDocument *weir_json_document_new (const char *text, WeirJson *root, WeirReport *report,
                                          GCancellable *cancellable, GError **error);
void weir_json_document_free (WeirJsonDocument *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (WeirJsonDocument, weir_json_document_free)

static inline WeirJson weir_json_child (const WeirJson *parent, const WeirJsonNode *node,
                                        const char *key, gsize index) {
  return (WeirJson){.document = parent->document,
                    .node = node,
                    .parent = parent,
                    .key = key,
                    .index = index,
                    .label = parent->label,
                    .version = parent->version};
}

static inline gboolean weir_json_is_among (const char *key, const char *const *words) {
  for (; *words != NULL; words++)
    if (weir_json_same_key (*words, key)) return TRUE;
  return FALSE;
}

static inline gboolean weir_json_hides (const WeirJson *object, const char *key) {
  return object->hidden != NULL && weir_json_is_among (key, object->hidden);
}

/* @object must hold an object. Inline, since a reader asks each arc for many keys that it lacks. */
static inline WeirJson weir_json_member (const WeirJson *object, const char *key) {
  const WeirJsonNode *node = weir_json_node_find (object->node, key);
  if (node != NULL && (*node->at == 'n' || weir_json_hides (object, key))) node = NULL;
  return weir_json_child (object, node, key, 0);
}

/* These put the line, the column and the path before the message. Returns: FALSE. */
gboolean weir_json_fail (const WeirJson *self, GError **error, WeirError code, const char *format,
                         ...) G_GNUC_PRINTF (4, 5);
gboolean weir_json_blame (const WeirJson *self, GError **error);

/* These fail if the value is missing, or of another type. Strings live as long as the value. */
gboolean weir_json_expect_object (const WeirJson *self, GError **error);
gboolean weir_json_to_string (const WeirJson *self, const char **value, GError **error);
/* A string, or a number as it is written. It lasts until the next call. */
gboolean weir_json_to_name (const WeirJson *self, const char **value, GError **error);
gboolean weir_json_to_number (const WeirJson *self, WeirNumber *value, GError **error);
gboolean weir_json_to_double (const WeirJson *self, double *value, GError **error);
gboolean weir_json_to_boolean (const WeirJson *self, gboolean *value, GError **error);
/* A whole number from 0. */
gboolean weir_json_to_count (const WeirJson *self, guint *value, GError **error);

/* These read a member of @object, and leave @value alone if it is missing or null. */
static inline gboolean weir_json_get_string (const WeirJson *object, const char *key,
                                             const char **value, GError **error) {
  WeirJson member = weir_json_member (object, key);
  return member.node == NULL || weir_json_to_string (&member, value, error);
}

static inline gboolean weir_json_get_number (const WeirJson *object, const char *key,
                                             WeirNumber *value, GError **error) {
  WeirJson member = weir_json_member (object, key);
  return member.node == NULL || weir_json_to_number (&member, value, error);
}

static inline gboolean weir_json_get_boolean (const WeirJson *object, const char *key,
                                              gboolean *value, GError **error) {
  WeirJson member = weir_json_member (object, key);
  return member.node == NULL || weir_json_to_boolean (&member, value, error);
}

static inline gboolean weir_json_get_count (const WeirJson *object, const char *key, guint *value,
                                            GError **error) {
  WeirJson member = weir_json_member (object, key);
  return member.node == NULL || weir_json_to_count (&member, value, error);
}

/* This one fails instead. */
gboolean weir_json_require_number (const WeirJson *object, const char *key, WeirNumber *value,
                                   GError **error);

/* Only an element, or a member that is walked over, can be null and not missing. */
gboolean weir_json_is_null (const WeirJson *self);
gboolean weir_json_is_string (const WeirJson *self, const char *text);

typedef gboolean (*WeirJsonFunc) (const WeirJson *item, gpointer data, GError **error);

/* These call @func in file order until it fails. They fail too for a value of another type. */
gboolean weir_json_each_element (const WeirJson *array, WeirJsonFunc func, gpointer data,
                                 GError **error);
gboolean weir_json_each_member (const WeirJson *object, WeirJsonFunc func, gpointer data,
                                GError **error);

/* Warns, once for each name, of the members of @object that are not among @known, which ends in
 * NULL. Sets @extra, if not NULL, to those members as JSON without the braces, or to NULL. */
gboolean weir_json_collect_unknown (const WeirJson *object, const char *const *known, char **extra,
                                    GError **error);
/* Keeps a known @member whose value has another meaning as if it were unknown: adds it to @extra,
 * and warns of @reason, once for each name. */
gboolean weir_json_set_aside (const WeirJson *member, const GError *reason, char **extra,
                              GError **error);
