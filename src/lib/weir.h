/* libweir: exact balanced submodular flows, after Jüttner and Szabó.
 *
 * A flow x is feasible when inflow(X) - outflow(X) <= b(X) for every node set X, and every arc is
 * within its bounds. b(X) is the sum of X's demands and of all functions at X. An arc's load is its
 * weight times its flow. libweir finds a feasible flow whose loads differ least, with a proof.
 *
 * Numbers are GMP fractions. The library copies those that it is given, and writes to those that
 * the caller has initialized; an output may be NULL. Nodes, arcs and functions are numbered from 0
 * in the order in which they were added; terms count among the functions. The library has no global
 * state and never prints. One thread at a time may use an instance; any number may read a result.
 * A large solve runs up to six threads, and outages and upgrades use all cores. Those threads
 * end before the call returns.
 * JSON is UTF-8, and its numbers are exact, as in Weir's files: 0.1, or "1/3".
 * Where memory runs out, GMP and GLib abort the program.
 *
 * Build with `pkg-config --cflags --libs weir`. */
#ifndef WEIR_H
#define WEIR_H

#include <gmp.h>
#include <stdbool.h>
#include <stddef.h>

#ifdef __cplusplus
extern "C" {
#endif

#define WEIR_API __attribute__ ((visibility ("default")))

typedef struct WeirInstance WeirInstance;
typedef struct WeirOptions WeirOptions;
typedef struct WeirResult WeirResult;
typedef struct WeirLine WeirLine;

/* Later versions may add codes. */
typedef enum {
  WEIR_OK = 0,
  WEIR_BAD_ARGUMENT = 1,
  WEIR_REFUSED = 2, /* The instance does not suit "newton", or an integral flow. */
  WEIR_FUNCTION_FAILED = 3,
  WEIR_NOT_SUBMODULAR = 4,
  WEIR_CANCELLED = 5,  /* By weir_options_cancel(), and by nothing else. */
  WEIR_FAILED = 6,     /* Anything else, such as an answer that failed its check. */
  WEIR_NOT_PROVEN = 7, /* Only from weir_instance_check(). */
} WeirCode;

WEIR_API const char *weir_get_version (void);

/* ---- Instances. A call that fails changes nothing. ---- */

/* Sets @value to f(X), where members[i] says whether X holds the function's node i. f must be
 * submodular, be 0 on the empty set, and give the same value each time during a solve. It runs only
 * on the calling thread, except in weir_instance_ask(). Returns 0, or anything else to end the
 * solve with WEIR_FUNCTION_FAILED. */
typedef int (*WeirFunction) (const bool *members, size_t count, mpq_ptr value, void *data);

WEIR_API WeirInstance *weir_instance_new (void);
/* Takes constant time. The two share their functions, and may be used on different threads. */
WEIR_API WeirInstance *weir_instance_copy (WeirInstance *self);
WEIR_API void weir_instance_free (WeirInstance *self);
/* Why the last call failed, in UTF-8; "" if it did not. It lasts until the next call. */
WEIR_API const char *weir_instance_get_message (const WeirInstance *self);
/* What the last call made of a file, or left out of one, as JSON: [{"warning": false, "text": …}].
 * It lasts until the next call. */
WEIR_API const char *weir_instance_get_notes (WeirInstance *self);

/* @id is unique UTF-8 text. @demand is the net inflow: negative for a supply, NULL for 0. */
WEIR_API WeirCode weir_instance_add_node (WeirInstance *self, const char *id, mpq_srcptr demand);
/* A @weight of NULL is 1. A bound of NULL is none, so without @lower the flow may be negative. */
WEIR_API WeirCode weir_instance_add_arc (WeirInstance *self, size_t from, size_t to,
                                         mpq_srcptr weight, mpq_srcptr lower, mpq_srcptr upper);
/* The cost of each unit of flow on @arc. At first it is 0, as it is for NULL. */
WEIR_API WeirCode weir_instance_set_cost (WeirInstance *self, size_t arc, mpq_srcptr cost);
/* Adds to b a function of the @count different @nodes. @data must last as long as @self is solved,
 * and as long as it or a result is written. */
WEIR_API WeirCode weir_instance_add_function (WeirInstance *self, const size_t *nodes, size_t count,
                                              WeirFunction function, void *data);
/* Adds a term of any template, as in a file: {"type": "budget", "weights": {"a": 8}, "cap": 5}. */
WEIR_API WeirCode weir_instance_add_term (WeirInstance *self, const char *json);
/* Changes the node with the "id" in @json, or adds it. It may have "demand", and "x" with "y". */
WEIR_API WeirCode weir_instance_put_node (WeirInstance *self, const char *json);
/* Changes @arc, or adds one if @arc is the number of arcs. Only a new one has "from" and "to". Any
 * may have "weight", "lower", "upper", "cost", "counted", "enabled" and "id". A bound may be
 * "none". */
WEIR_API WeirCode weir_instance_put_arc (WeirInstance *self, size_t arc, const char *json);

/* Solves, and checks the proof. @options override the instance's own, and may be NULL. Sets
 * @result, or NULL on failure. Having no flow is a result, not a failure. A result does not need
 * its instance, which may grow and be solved again. */
WEIR_API WeirCode weir_instance_solve (WeirInstance *self, const WeirOptions *options,
                                       WeirResult **result);

/* Sets @text, for weir_free(), to what the command @question of weir-cli prints: CSV for "outages"
 * and "upgrades", and JSON for "headroom". The first two call functions on several threads at once.
 */
WEIR_API WeirCode weir_instance_ask (WeirInstance *self, const char *question,
                                     const WeirOptions *options, char **text);

/* ---- Files. @options and @result may be NULL. ---- */

/* These replace all of @self by an instance in any format that Weir opens, or that of a solution.
 */
WEIR_API WeirCode weir_instance_read (WeirInstance *self, const char *path,
                                      const WeirOptions *options);
WEIR_API WeirCode weir_instance_parse (WeirInstance *self, const void *bytes, size_t size,
                                       const WeirOptions *options);
/* Verifies the proof in the bytes of a solution, without solving. If it holds, this replaces @self
 * by the solution's instance, and sets @result. If not, it returns WEIR_NOT_PROVEN. */
WEIR_API WeirCode weir_instance_check (WeirInstance *self, const void *bytes, size_t size,
                                       const WeirOptions *options, WeirResult **result);

/* Sets @bytes, for weir_free(), to @self in @format; or to @result, with the instance that it
 * answers. A 0 follows the @size bytes. A function of up to 16 nodes becomes a table, and a larger
 * one is refused, except in pictures and the last three formats. @format is one of:
 *
 *   "weir"     an instance, or the solution
 *   "graphml"  or any other name that `weir-cli convert --to` takes
 *   "svg"      a picture; so are "pdf", "png" and "tex"
 *   "outline"  the instance without its functions
 *   "answer"   the solution without its instance. "total" is b(V), where there is a flow. "lines"
 * has [net, leaving, b] for "X", "Y", the "obstacle" and what each of the "steps" found "why" the
 * proof in plain words */
WEIR_API WeirCode weir_instance_export (WeirInstance *self, const WeirResult *result,
                                        const char *format, const WeirOptions *options,
                                        char **bytes, size_t *size);
/* The same into a file, which a failure leaves as it was. A @format of NULL goes by the extension.
 */
WEIR_API WeirCode weir_instance_write (WeirInstance *self, const WeirResult *result,
                                       const char *format, const WeirOptions *options,
                                       const char *path);
WEIR_API void weir_free (void *bytes);

/* ---- Options. All are unset at first. ---- */

/* Hears, on the calling thread, how far a call has come. @json has "done" and "total" for lines or
 * factors tried; else "minimizations", the spread's bounds "at_least" and "at_most", and the arcs
 * "levelled" of those "to_level". */
typedef void (*WeirListener) (const char *json, void *data);

WEIR_API WeirOptions *weir_options_new (void);
WEIR_API void weir_options_free (WeirOptions *self);
/* Sets the flags of weir-cli that @json names, with "_" for "-": {"kappa": 0, "utilisation": true}.
 *
 *   to solve  algorithm, integral, level, kappa (or "none"), cheapest, max_spread (or "none", or
 *             "least"), curve, trace; and by, for upgrades
 *   to read   format, encoding, nodes, sheet, node_sheet, columns {role: name}, decimal_mark,
 * header, undirected, trips, origin, utilisation, balance to draw   plot, loads, step, labels,
 * decimals, legend, greys
 *
 * A failure leaves those before the bad one set, and weir_options_get_message() says why. */
WEIR_API WeirCode weir_options_set (WeirOptions *self, const char *json);
WEIR_API const char *weir_options_get_message (const WeirOptions *self);
WEIR_API void weir_options_set_listener (WeirOptions *self, WeirListener listener, void *data);
/* "auto", or the paper's "newton" (Algorithm 1), "pairs" (2), "envelope" (3), "handler-zang" (4,
 * 6). */
WEIR_API WeirCode weir_options_set_algorithm (WeirOptions *self, const char *name);
/* Whole flows only. It needs whole demands and function values. */
WEIR_API void weir_options_set_integral (WeirOptions *self, bool integral);
/* Of the optimal flows, the most even one. */
WEIR_API void weir_options_set_level (WeirOptions *self, bool level);
/* Pins the smallest load allowed, so that the spread is s(@kappa). NULL frees it. */
WEIR_API WeirCode weir_options_set_kappa (WeirOptions *self, mpq_srcptr kappa);
/* Of the flows of least spread, the one that costs least. Whole flows then need a pinned kappa, or
 * no limit on the spread. */
WEIR_API void weir_options_set_cheapest (WeirOptions *self, bool cheapest);
/* For the cheapest flow: allows every spread up to @limit, which is at least 0. NULL allows all. */
WEIR_API WeirCode weir_options_set_max_spread (WeirOptions *self, mpq_srcptr limit);
WEIR_API void weir_options_set_curve (WeirOptions *self, bool curve);
WEIR_API void weir_options_set_trace (WeirOptions *self, bool trace);
/* Ends every call that runs with these options, now and later. Any thread may call this. */
WEIR_API void weir_options_cancel (WeirOptions *self);

/* ---- Results. A call that returns false or NULL has nothing to give, and writes nothing. ---- */

WEIR_API void weir_result_free (WeirResult *self);
WEIR_API bool weir_result_is_feasible (const WeirResult *self);
/* All loads lie from @kappa to @kappa + @spread. */
WEIR_API bool weir_result_get_window (const WeirResult *self, mpq_ptr kappa, mpq_ptr spread);
WEIR_API bool weir_result_get_flow (const WeirResult *self, size_t arc, mpq_ptr flow);
/* The part of a function's total that falls on its node number @position. */
WEIR_API bool weir_result_get_share (const WeirResult *self, size_t function, size_t position,
                                     mpq_ptr share);

/* The proof. Y is NULL where X alone proves the spread, and both are where it is 0. */
WEIR_API const WeirLine *weir_result_get_x (const WeirResult *self);
WEIR_API const WeirLine *weir_result_get_y (const WeirResult *self);
/* The proof that there is no flow. */
WEIR_API const WeirLine *weir_result_get_obstacle (const WeirResult *self);

/* With the option `cheapest`. A limit below the least spread gives a result that is not feasible,
 * with X and Y in place of an obstacle. With a limit that holds a flow, there are no X and Y. */
WEIR_API bool weir_result_get_cost (const WeirResult *self, mpq_ptr cost);
/* The proof of the cost: with r = cost + toll * weight + the head's price - the tail's, the flow is
 * at its low end where r > 0 and at its high end where r < 0. */
WEIR_API bool weir_result_get_price (const WeirResult *self, size_t node, mpq_ptr price);
WEIR_API bool weir_result_get_toll (const WeirResult *self, size_t arc, mpq_ptr toll);
/* Where the cost has no floor: a circulation that saves, and can be added to the flow without end.
 */
WEIR_API bool weir_result_get_ray (const WeirResult *self, size_t arc, mpq_ptr step);
/* With the option `curve` too: the least cost of a flow with a spread up to @limit. */
WEIR_API bool weir_result_get_cost_at (const WeirResult *self, mpq_srcptr limit, mpq_ptr cost);

/* With the option `curve`: s(@kappa), the least spread of a flow with no load below @kappa. */
WEIR_API bool weir_result_get_s (const WeirResult *self, mpq_srcptr kappa, mpq_ptr s);
/* The corners of s, from left to right. */
WEIR_API size_t weir_result_count_corners (const WeirResult *self);
WEIR_API bool weir_result_get_corner (const WeirResult *self, size_t index, mpq_ptr kappa,
                                      mpq_ptr s);

/* With the option `trace`, each minimization is a step. @sigma is -1 for infinity. @found is NULL
 * exactly when the window holds a flow. */
WEIR_API size_t weir_result_count_steps (const WeirResult *self);
WEIR_API bool weir_result_get_step (const WeirResult *self, size_t index, mpq_ptr kappa,
                                    mpq_ptr sigma, const WeirLine **found);

/* The passes of the algorithm's main loop, its questions, and all calls of the caller's functions.
 */
WEIR_API size_t weir_result_count_iterations (const WeirResult *self);
WEIR_API size_t weir_result_count_minimizations (const WeirResult *self);
WEIR_API size_t weir_result_count_evaluations (const WeirResult *self);

/* ---- Lines. Each belongs to its result, and stands for kappa * net - sigma * leaving <= b, which
 * every window with a flow obeys. It comes from a node set, or from the bounds of one arc. ---- */

WEIR_API void weir_line_get_terms (const WeirLine *self, mpq_ptr net, mpq_ptr leaving, mpq_ptr b);
WEIR_API bool weir_line_has_node (const WeirLine *self, size_t node);
/* Whether the line takes @arc at its own bound, instead of at an end of the window. */
WEIR_API bool weir_line_holds_arc (const WeirLine *self, size_t arc);

#ifdef __cplusplus
}
#endif

#endif
