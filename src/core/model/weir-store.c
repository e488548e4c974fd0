/* The chunks behind a problem's nodes, arcs and terms. */
#include "core/model/weir-store.h"

enum { CHUNK_SIZE = WEIR_STORE_CHUNK_SIZE };

typedef WeirStoreChunk Chunk;
typedef WeirStoreEntry Entry;

static Entry *entry_at (const WeirStore *self, guint index) {
  return &g_array_index (self->entries, Entry, index);
}

static guint used_below (const Chunk *chunk, guint slot) {
  int count = 0;
  for (guint i = 0; i < slot / 64; i++)
    count += __builtin_popcountll (chunk->used[i]);
  if (slot % 64 != 0) count += __builtin_popcountll (chunk->used[slot / 64] << (64 - slot % 64));
  return (guint) count;
}

static Chunk *chunk_new (const WeirElementType *type, const Chunk *model) {
  gsize size = sizeof (Chunk) + CHUNK_SIZE * type->size;
  Chunk *chunk = g_malloc0 (size);
  g_atomic_ref_count_init (&chunk->references);
  if (model == NULL) return chunk;
  memcpy (chunk->used, model->used, sizeof chunk->used);
  memcpy (chunk->elements, model->elements, CHUNK_SIZE * type->size);
  for (guint slot = 0; slot < CHUNK_SIZE; slot++)
    if (weir_store_chunk_has (chunk, slot)) type->own (chunk->elements + slot * type->size);
  return chunk;
}

static void chunk_unref (const WeirElementType *type, Chunk *chunk) {
  if (!g_atomic_ref_count_dec (&chunk->references)) return;
  for (guint slot = 0; slot < CHUNK_SIZE; slot++)
    if (weir_store_chunk_has (chunk, slot)) type->clear (chunk->elements + slot * type->size);
  g_free (chunk);
}

WeirStore *weir_store_new (const WeirElementType *type) {
  WeirStore *self = g_new0 (WeirStore, 1);
  g_atomic_ref_count_init (&self->references);
  self->type = type;
  self->entries = g_array_new (FALSE, FALSE, sizeof (Entry));
  return self;
}

WeirStore *weir_store_ref (WeirStore *self) {
  g_atomic_ref_count_inc (&self->references);
  return self;
}

void weir_store_unref (WeirStore *self) {
  if (!g_atomic_ref_count_dec (&self->references)) return;
  for (guint i = 0; i < self->entries->len; i++)
    chunk_unref (self->type, entry_at (self, i)->chunk);
  g_array_unref (self->entries);
  g_free (self);
}

guint weir_store_count (const WeirStore *self) { return self->count; }

WeirKey weir_store_limit (const WeirStore *self) { return self->limit; }

WeirKey weir_store_next (const WeirStore *self, WeirKey from) {
  for (WeirKey key = from; key < self->limit; key = (key | 63) + 1) {
    const Chunk *chunk = entry_at (self, key / CHUNK_SIZE)->chunk;
    guint64 bits = chunk->used[key % CHUNK_SIZE / 64] >> (key % 64);
    if (bits != 0) return key + (WeirKey) __builtin_ctzll (bits);
  }
  return WEIR_KEY_NONE;
}

guint weir_store_index (const WeirStore *self, WeirKey key) {
  if (weir_store_get (self, key) == NULL) return WEIR_KEY_NONE;
  const Entry *entry = entry_at (self, key / CHUNK_SIZE);
  return entry->before + used_below (entry->chunk, key % CHUNK_SIZE);
}

WeirKey weir_store_key (const WeirStore *self, guint index) {
  if (index >= self->count) return WEIR_KEY_NONE;
  if (self->count == self->limit) return index;
  guint low = 0;
  for (guint high = self->entries->len; high - low > 1;) {
    guint middle = low + (high - low) / 2;
    if (entry_at (self, middle)->before <= index)
      low = middle;
    else
      high = middle;
  }
  WeirKey key = weir_store_next (self, low * CHUNK_SIZE);
  for (guint i = entry_at (self, low)->before; i < index; i++)
    key = weir_store_next (self, key + 1);
  return key;
}

static WeirStore *own_store (WeirStore **holder) {
  WeirStore *shared = *holder;
  if (g_atomic_ref_count_compare (&shared->references, 1)) return shared;
  WeirStore *self = weir_store_new (shared->type);
  g_array_append_vals (self->entries, shared->entries->data, shared->entries->len);
  for (guint i = 0; i < self->entries->len; i++)
    g_atomic_ref_count_inc (&entry_at (self, i)->chunk->references);
  self->count = shared->count;
  self->limit = shared->limit;
  weir_store_unref (shared);
  return *holder = self;
}

static Chunk *own_chunk (WeirStore *self, WeirKey key) {
  Entry *entry = entry_at (self, key / CHUNK_SIZE);
  Chunk *shared = entry->chunk;
  if (!g_atomic_ref_count_compare (&shared->references, 1)) {
    entry->chunk = chunk_new (self->type, shared);
    chunk_unref (self->type, shared);
  }
  return entry->chunk;
}

gpointer weir_store_append (WeirStore **self) {
  WeirStore *store = own_store (self);
  guint slot = store->limit % CHUNK_SIZE;
  if (slot == 0) {
    Entry entry = {chunk_new (store->type, NULL), store->count};
    g_array_append_val (store->entries, entry);
  }
  Chunk *chunk = own_chunk (store, store->limit++);
  chunk->used[slot / 64] |= (guint64) 1 << (slot % 64);
  store->count++;
  return chunk->elements + slot * store->type->size;
}

gpointer weir_store_change (WeirStore **self, WeirKey key) {
  WeirStore *store = own_store (self);
  return own_chunk (store, key)->elements + key % CHUNK_SIZE * store->type->size;
}

gboolean weir_store_remove (WeirStore **self, const WeirSet *keys) {
  gboolean removed = FALSE;
  WEIR_FOREACH_KEY (key, keys) {
    if (weir_store_get (*self, key) == NULL) continue;
    gpointer element = weir_store_change (self, key);
    (*self)->type->clear (element);
    own_chunk (*self, key)->used[key % CHUNK_SIZE / 64] &= ~((guint64) 1 << (key % 64));
    (*self)->count--;
    removed = TRUE;
  }
  if (!removed) return FALSE;
  WeirStore *store = *self;
  store->count = 0;
  for (guint i = 0; i < store->entries->len; i++) {
    entry_at (store, i)->before = store->count;
    store->count += used_below (entry_at (store, i)->chunk, CHUNK_SIZE);
  }
  return TRUE;
}
