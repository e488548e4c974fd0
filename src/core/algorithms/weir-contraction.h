/* Lines from contracted networks. A whole search on one costs less than a single window of the
 * network itself, and its best sets are near the true ones, so most windows need not be asked. */
#pragma once

#include "core/algorithms/weir-search.h"

/* In all of these, @kappa is the pinned one, or none. */

/* Whether the network is large enough to gain, and is one that can be contracted. */
gboolean weir_contraction_suits (const WeirSearch *search);

/* After a question that found a set: learns the best sets whose borders run near that set's, and
 * near those of the lines that bind now. */
gboolean weir_contraction_sharpen (WeirSearch *search, const WeirNumber *kappa, GError **error);

/* Where contraction suits and there are no exchanges, sets scouts to work, each on a thread and a
 * coarse network of its own. Their number depends on the network alone, and so do their finds. */
void weir_scouts_start (WeirSearch *search, const WeirNumber *kappa);
/* If there are any, waits for their first lines and learns them. While the next window is asked,
 * the scouts then search near those. */
gboolean weir_scouts_go_on (WeirSearch *search, GError **error);
/* Ends them, if there are any. If their lines are @wanted, it waits for those and learns them. */
gboolean weir_scouts_finish (WeirSearch *search, gboolean wanted, GError **error);
