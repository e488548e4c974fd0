/* Lets a cancellable reach the evaluation of a term, which takes none, but can be long: a large
 * `linear` one eliminates in big numbers. The scope is GIO's current cancellable of the thread. */
#pragma once

#include <gio/gio.h>

typedef GCancellable *WeirStopScope;

static inline WeirStopScope weir_stop_scope_enter (GCancellable *cancellable) {
  if (cancellable != NULL) g_cancellable_push_current (cancellable);
  return cancellable;
}
G_DEFINE_AUTO_CLEANUP_FREE_FUNC (WeirStopScope, g_cancellable_pop_current, NULL)

/* It lasts to the end of the block. @cancellable may be NULL. */
#define WEIR_STOP_SCOPE(cancellable)                                                               \
  G_GNUC_UNUSED g_auto (WeirStopScope) stop_scope = weir_stop_scope_enter (cancellable)
