/* A snapshot compiled into flat arrays: its nodes and arcs, followed by the vertices and arcs of
 * its terms' gadgets. The window question is a feasible-flow problem on this network. */
#pragma once

#include "core/formulas/weir-chords.h"
#include "core/model/weir-problem.h"
#include "core/model/weir-witness.h"

#include <gio/gio.h>

typedef struct WeirExchange WeirExchange;

/* What arcs with equal data share. Most networks have few kinds, so the exact work for a window is
 * done once for each kind, and only machine words are touched for each arc. */
typedef struct {
  WeirNumber size;         /* 1 / weight, or none for an arc without a load. */
  WeirNumber lower, upper; /* Either may be none. */
} WeirKind;

typedef struct {
  guint tail, head, kind;
} WeirLink;

/* Where a term lies in the network. */
typedef struct {
  guint first_link, end_link;
  GArray *amounts;        /* WeirNumber: what each node of the support got as plain demand. */
  WeirExchange *exchange; /* (nullable) */
  WeirChords *chords;     /* (nullable): owned, and not exact. */
} WeirSite;

typedef struct {
  WeirProblem *problem;
  GPtrArray *terms; /* WeirTerm *, with "rest" resolved. */
  GArray *sites;    /* WeirSite, one for each term. */
  guint n_nodes;    /* The first vertices are the nodes, */
  guint n_arcs;     /* and the first links are the arcs. */
  WeirKey *node_keys, *arc_keys;
  guint *vertices; /* For each node key. */
  GArray *demands; /* WeirNumber, for each vertex. */
  GArray *links;   /* WeirLink */
  GArray *kinds;   /* WeirKind */
  GHashTable *kind_numbers;
  GPtrArray *exchanges; /* WeirExchange *, owned. */
  WeirNumber total;     /* b(V) */
  /* (nullable): where a crossing term has no base. No window may then be tried. */
  WeirWitness *obstacle;
  gboolean integral;
  /* Whether some site has chords. Never if the flow is whole. Their vertices and links come after
   * the lasting ones, and all change when they are refined. */
  gboolean has_chords;
  guint n_lasting_vertices, n_lasting_links;
  /* (nullable): a rank for each vertex. Each base is kept to the face where the higher ranks get
   * all that they can, and the gadgets' links may be fixed. */
  guint *face;
} WeirNetwork;

/* With @integral, bounds are rounded inwards, so that a lower one may pass the upper one. */
WeirNetwork *weir_network_new (const WeirProblem *problem, gboolean integral,
                               GCancellable *cancellable, GError **error);
/* Returns: a network without a problem or terms, whose nodes are the @groups of the vertices, keyed
 * by their numbers, and whose arcs are the links between them. The exchanges are left out. */
WeirNetwork *weir_network_contract (const WeirNetwork *whole, const guint *groups, guint n_groups);
void weir_network_free (WeirNetwork *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (WeirNetwork, weir_network_free)

/* Makes all chords exact on the nodes that are @inside, by vertex. Returns: whether they were not.
 * Then weir_network_lay_chords() must follow. */
gboolean weir_network_refine (WeirNetwork *self, const guint8 *inside);
gboolean weir_network_lay_chords (WeirNetwork *self, GError **error);

/* Returns: the number of the kind with this data, which is added if it is new. */
guint weir_network_find_kind (WeirNetwork *self, const WeirKind *kind);

/* Empties the table of kinds. Every link must then be given a new one. */
void weir_network_forget_kinds (WeirNetwork *self);
/* The same, but returns the old ones, for weir_network_put_kinds_back() to take. */
GArray *weir_network_take_kinds (WeirNetwork *self);
void weir_network_put_kinds_back (WeirNetwork *self, GArray *kinds);

static inline WeirLink *weir_network_link (const WeirNetwork *self, guint index) {
  return &g_array_index (self->links, WeirLink, index);
}

static inline const WeirKind *weir_network_kind (const WeirNetwork *self, guint index) {
  return &g_array_index (self->kinds, WeirKind, index);
}

static inline gboolean weir_kind_has_load (const WeirKind *self) {
  return !weir_number_is_none (&self->size);
}

/* Sets @end to the least flow, or the @high one, that the kind's bound allows in a window with this
 * end at @load. That may be none, and so may @end. */
void weir_kind_get_end (const WeirKind *self, const WeirNumber *load, gboolean high,
                        WeirNumber *end);
