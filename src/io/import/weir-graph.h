/* A foreign file on its way to an instance. A format's parser adds nodes, edges and their
 * attributes as text. What these mean, and what is said about them, is the same for all formats. */
#pragma once

#include "io/import/weir-attributes.h"
#include "io/text/weir-limits.h"
#include "io/text/weir-number-style.h"

typedef enum {
  WEIR_EDGE_AS_GRAPH, /* As the graph's `undirected` says in the end. */
  WEIR_EDGE_DIRECTED,
  WEIR_EDGE_UNDIRECTED,
} WeirEdgeKind;

typedef struct {
  WeirKey tail, head;
  guint32 line;
  WeirEdgeKind kind;
  guint n_arcs; /* That it has become, and their keys: */
  WeirKey arcs[2];
} WeirEdge;

struct WeirGraph {
  const WeirSource *source;
  WeirEdit *edit; /* It has the nodes at once. A parser may add finished arcs to it too. */
  GArray *edges;  /* WeirEdge */
  gboolean undirected;
  WeirAttributes node_attributes, edge_attributes;
  WeirNumberStyle number_style;
  WeirSet *declared;     /* The nodes that the file has listed. */
  GFile *node_table;     /* (nullable) (owned): still to be read. */
  char *node_text;       /* (nullable) (owned): a node table that comes from a worksheet. */
  char *companion_sheet; /* (nullable) (owned): its name, if it lies in a second workbook. */
  WeirNumberStyle table_number_style;
  /* Whether the coordinates are more than places in a drawing, and must outlive a layout. */
  gboolean on_a_map;
  gboolean typed;             /* Whether people may have typed the ids, as in a table. */
  const WeirAttribute *names; /* (nullable): the column that the nodes have been named by. */
  GPtrArray *left_out;
  GHashTable *left_out_names; /* Owns them. */
  guint ticks;
};

/* Runs the parser of the report's format, and @parse_node_table if there is a node table, and turns
 * what they found into an instance. */
gboolean weir_graph_read (const WeirSource *source, WeirGraphParser parse_node_table,
                          WeirEdit *edit, GError **error);

/* Returns: the key of the node @id, which is added if it is new, or WEIR_KEY_NONE. */
WeirKey weir_graph_mention_node (WeirGraph *self, const char *id, gsize line, GError **error);
/* The same, but it fails the second time. */
WeirKey weir_graph_declare_node (WeirGraph *self, const char *id, gsize line, GError **error);
/* Its attributes go in the row `edges->len - 1` of the edge attributes. */
gboolean weir_graph_add_edge (WeirGraph *self, const char *tail, const char *head,
                              WeirEdgeKind kind, gsize line, GError **error);
/* The same for nodes that are known. */
gboolean weir_graph_append_edge (WeirGraph *self, WeirEdge edge, GError **error);
/* Takes an attribute of the whole graph if it is a title or a description, or else leaves it out.
 */
void weir_graph_put_attribute (WeirGraph *self, const char *name, WeirSpan text);
/* Has the report name a part of the file that Weir has no use for. */
void weir_graph_leave_out (WeirGraph *self, const char *name);
/* Warns that only the first graph is read, if there are others. */
void weir_graph_report_others (const WeirGraph *self, guint n_others);
/* Call this once for each small step. Fails soon after a cancel. */
gboolean weir_graph_tick (WeirGraph *self, GError **error);
/* For a file that numbers its nodes from 1 to @n_nodes, and names at most @n_named of them: adds
 * them all, so that node i has the key i - 1. */
gboolean weir_graph_number_nodes (WeirGraph *self, guint64 n_nodes, guint64 n_named, gsize line,
                                  GError **error);
/* Fails if there are fewer arcs than the file declares, and warns if there are more. */
gboolean weir_graph_check_count (WeirGraph *self, guint64 declared, guint64 found, gsize line,
                                 GError **error);

/* Puts the name of the node table before an error that is already set. Returns: FALSE. */
gboolean weir_graph_blame_node_table (const WeirGraph *self, GError **error);

/* Reads a second file. Sets @name, which the caller puts before any error. Returns: what holds
 * @text. */
GBytes *weir_read_companion (const WeirSource *source, GFile *file, char **name, WeirSpan *text,
                             GError **error);

/* Returns: @id without its letter case, its spaces and a full stop at its end. A whole number
 * loses its needless zeros: 007 and 7.0 are 7. */
char *weir_loosen_id (const char *id);

static inline guint weir_graph_n_nodes (const WeirGraph *self) {
  return weir_problem_n_nodes (weir_edit_peek (self->edit));
}

static inline const WeirNode *weir_graph_node (const WeirGraph *self, WeirKey key) {
  return weir_problem_get_node (weir_edit_peek (self->edit), key);
}

/* The steps of weir_graph_read() after the parsers. */
gboolean weir_graph_make_arcs (WeirGraph *self, GError **error);
gboolean weir_graph_set_demands (WeirGraph *self, GError **error);
gboolean weir_graph_name_nodes (WeirGraph *self, GError **error);
gboolean weir_graph_place_nodes (WeirGraph *self, GError **error);
/* Gives the arcs their ids, and keeps all that no role has used up as data. */
gboolean weir_graph_keep_data (WeirGraph *self, GError **error);
/* Warns of what may have another meaning than it was given. */
void weir_graph_report_doubts (const WeirGraph *self);
/* The same for @n_all edges, of which @n_one have the capacity 1. */
void weir_graph_doubt_unit_capacities (const WeirGraph *self, guint n_one, guint n_all);
