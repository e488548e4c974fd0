/* An index of one JSON value, in text that has passed the strict pass. Numbers stay in the text, so
 * that their digits are read as written. So do lists, whose elements are indexed one at a time. */
#pragma once

#include <glib.h>

typedef struct WeirJsonNode WeirJsonNode;
struct WeirJsonNode {
  const char *at;              /* Its first character, which tells its type. */
  const char *key;             /* NULL unless it is a member. */
  const char *string;          /* NULL unless it is one. */
  const WeirJsonNode *members; /* (nullable): the first, if it is an object. */
  const WeirJsonNode *next;    /* (nullable): the member after this one. */
  guint32 initials;            /* The weir_json_initial() of each member's key. */
};

/* The memory of the nodes, which serves one value after another. Only @list_ends needs setting. */
typedef struct {
  GHashTable *list_ends; /* (not owned): see weir_json_verify(). */
  GSList *blocks;
  char *free, *end; /* What is left of the first block. */
} WeirJsonTree;

void weir_json_tree_clear (WeirJsonTree *self);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (WeirJsonTree, weir_json_tree_clear)

/* Moves @at past a value. Returns: its node, which lasts until the next call. */
const WeirJsonNode *weir_json_tree_read (WeirJsonTree *self, const char **at);

/* A bit for the first letter of @key. It tells at once of most keys that an object lacks them. */
static inline guint32 weir_json_initial (const char *key) { return 1U << ((guchar) *key % 32); }

/* Keys are too short to be worth a call of strcmp(). */
static inline gboolean weir_json_same_key (const char *a, const char *b) {
  for (; *a == *b; a++, b++)
    if (*a == '\0') return TRUE;
  return FALSE;
}

/* Returns: (nullable): the member, even if it is null. */
static inline const WeirJsonNode *weir_json_node_find (const WeirJsonNode *object,
                                                       const char *key) {
  if ((object->initials & weir_json_initial (key)) == 0) return NULL;
  const WeirJsonNode *member = object->members;
  while (member != NULL && !weir_json_same_key (member->key, key))
    member = member->next;
  return member;
}
