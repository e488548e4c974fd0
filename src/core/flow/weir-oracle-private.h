/* The inside of the oracle, for the files of this folder. */
#pragma once

#include "core/flow/weir-engine.h"
#include "core/flow/weir-oracle.h"

enum { WEIR_N_ENGINES = 3 };

struct WeirOracle {
  WeirEngineContext context;
  WeirNetworkSummary summary;
  gboolean smallest; /* Whether a set that is found must be the smallest minimizer. */
  /* Whether a set will be measured, which proves it whatever the exchanges have guessed. */
  gboolean hasty;
  gboolean is_rough; /* See weir_oracle_make_rough(). */
  WeirEngine *engines[WEIR_N_ENGINES];
  guint width;              /* Which of them ran last, */
  WeirScaledWindow *window; /* and on what. */
  gboolean unsaved;         /* Whether its flow is newer than the engines' guesses. */
  guint8 *sides;            /* See weir_oracle_get_sides(). */
  guint8 *reached;          /* For each vertex: whether it lies in the last set found. */
  /* (nullable): WeirNumber, for each link: the flow, where the engine has only a rounded one or a
   * part of it. Then @kappa and @sigma are its window. */
  GArray *exact;
  WeirNumber kappa, sigma;
  guint *ranks; /* (nullable): a caller's, within the network's face. */
};

/* Writes the engine's flow to the guesses, if it is newer. */
void weir_oracle_save (WeirOracle *self, gboolean keep_ends);
/* Takes @window. It may leave an exchange spoiled. */
gboolean weir_oracle_run (WeirOracle *self, WeirScaledWindow *window, gboolean *stuck,
                          GError **error);
gboolean weir_oracle_run_exactly (WeirOracle *self, const WeirNumber *kappa,
                                  const WeirNumber *sigma, gboolean *stuck, GError **error);
/* The same, but rounded where that is quicker. */
gboolean weir_oracle_try_window (WeirOracle *self, const WeirNumber *kappa, const WeirNumber *sigma,
                                 gboolean *stuck, GError **error);
/* Where b(V) > 0, a gadget may be left with room, so that its shares fall short of a base. This
 * fills it, or sets @stuck. */
gboolean weir_oracle_complete_shares (WeirOracle *self, gboolean *stuck, GError **error);
/* Returns: a WeirNumber for each link. */
GArray *weir_oracle_read_flows (const WeirOracle *self);
