/* Indexes JSON values, with no allocation for each. */
#include "io/json/weir-json-tree.h"

#include "io/json/weir-json-syntax.h"

#include <string.h>

#define BLOCK_BYTES 1000

void weir_json_tree_clear (WeirJsonTree *self) { g_clear_slist (&self->blocks, g_free); }

static void add_block (WeirJsonTree *self, gsize size) {
  self->free = g_malloc (size);
  self->end = self->free + size;
  self->blocks = g_slist_prepend (self->blocks, self->free);
}

static inline gpointer take (WeirJsonTree *self, gsize size) {
  size += -size % G_ALIGNOF (WeirJsonNode);
  if (size > (gsize) (self->end - self->free)) add_block (self, MAX (size, BLOCK_BYTES));
  self->free += size;
  return self->free - size;
}

static const char *keep (WeirJsonTree *self, const char *text, gsize length) {
  char *copy = take (self, length + 1);
  memcpy (copy, text, length);
  copy[length] = '\0';
  return copy;
}

static const char *read_any_string (WeirJsonTree *self, const char **at) {
  const char *start = *at, *end = start + 1;
  while (*end != '"' && *end != '\\')
    end++;
  if (*end == '"') {
    *at = end + 1;
    return keep (self, start + 1, end - start - 1);
  }
  g_autofree char *plain = weir_json_decode_string (start);
  *at = weir_json_skip_value (start);
  return keep (self, plain, strlen (plain));
}

/* Most strings have no escape, and fit into the block: those are copied as they are scanned. */
static inline const char *read_string (WeirJsonTree *self, const char **at) {
  const char *from = *at + 1;
  char *to = self->free;
  for (gsize i = 0, room = self->end - to; i < room && from[i] != '\\'; i++) {
    to[i] = from[i];
    if (from[i] != '"') continue;
    to[i] = '\0';
    *at = from + i + 1;
    return take (self, i + 1);
  }
  return read_any_string (self, at);
}

static WeirJsonNode *read_value (WeirJsonTree *self, const char **at) {
  WeirJsonNode *node = take (self, sizeof *node);
  *node = (WeirJsonNode){.at = *at};
  if (**at == '"') {
    node->string = read_string (self, at);
  } else if (**at == '{') {
    const WeirJsonNode **link = &node->members;
    for (*at = weir_json_skip_space (*at + 1); **at != '}'; *at = weir_json_skip_separator (*at)) {
      const char *key = read_string (self, at);
      *at = weir_json_skip_separator (*at);
      WeirJsonNode *member = read_value (self, at);
      member->key = key;
      node->initials |= weir_json_initial (key);
      *link = member;
      link = &member->next;
    }
    ++*at;
  } else {
    const char *end = **at == '[' ? g_hash_table_lookup (self->list_ends, *at) : NULL;
    *at = end != NULL ? end : weir_json_skip_value (*at);
  }
  return node;
}

const WeirJsonNode *weir_json_tree_read (WeirJsonTree *self, const char **at) {
  if (self->blocks == NULL) add_block (self, BLOCK_BYTES);
  g_clear_slist (&self->blocks->next, g_free);
  self->free = self->blocks->data;
  return read_value (self, at);
}
