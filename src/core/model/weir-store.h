/* A persistent array with gaps, indexed by key. Copies share their chunks, and a write copies only
 * the chunk that it touches. A writing call takes the address of the caller's reference, and swaps
 * in a private copy if the store is shared. */
#pragma once

#include "core/weir-set.h"

typedef struct {
  gsize size;
  void (*own) (gpointer element); /* Turns a copy of an element's bytes into a copy of its own. */
  void (*clear) (gpointer element);
} WeirElementType;

enum { WEIR_STORE_CHUNK_SIZE = 256 };

/* The fields of these three are here only so that weir_store_get() can be inline. */
typedef struct {
  gatomicrefcount references;
  guint64 used[WEIR_STORE_CHUNK_SIZE / 64];
  char elements[];
} WeirStoreChunk;

typedef struct {
  WeirStoreChunk *chunk;
  guint before; /* The number of elements in earlier chunks. */
} WeirStoreEntry;

typedef struct {
  gatomicrefcount references;
  const WeirElementType *type;
  GArray *entries;
  guint count;
  WeirKey limit;
} WeirStore;

WeirStore *weir_store_new (const WeirElementType *type);
WeirStore *weir_store_ref (WeirStore *self);
void weir_store_unref (WeirStore *self);

guint weir_store_count (const WeirStore *self);
WeirKey weir_store_limit (const WeirStore *self);
/* These return WEIR_KEY_NONE where there is none. */
WeirKey weir_store_next (const WeirStore *self, WeirKey from);
guint weir_store_index (const WeirStore *self, WeirKey key);
WeirKey weir_store_key (const WeirStore *self, guint index);

/* Returns: a zeroed element, whose key is the limit before the call. */
gpointer weir_store_append (WeirStore **self);
gpointer weir_store_change (WeirStore **self, WeirKey key);
/* Returns: whether any of @keys was there. */
gboolean weir_store_remove (WeirStore **self, const WeirSet *keys);

static inline gboolean weir_store_chunk_has (const WeirStoreChunk *chunk, guint slot) {
  return (chunk->used[slot / 64] >> (slot % 64) & 1) != 0;
}

/* Returns: (nullable) */
static inline gconstpointer weir_store_get (const WeirStore *self, WeirKey key) {
  if (key >= self->limit) return NULL;
  const WeirStoreChunk *chunk =
      g_array_index (self->entries, WeirStoreEntry, key / WEIR_STORE_CHUNK_SIZE).chunk;
  guint slot = key % WEIR_STORE_CHUNK_SIZE;
  /* Without gaps, there is no need to fetch the head of the chunk from memory. */
  if (self->count != self->limit && !weir_store_chunk_has (chunk, slot)) return NULL;
  return chunk->elements + slot * self->type->size;
}
