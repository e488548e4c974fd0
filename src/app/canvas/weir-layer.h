/* A layer of the canvas, kept as pixels. What is quick to paint is painted when it is needed. The
 * rest is painted on a worker thread, while the last pixels stand in, shifted and scaled. */
#pragma once

#include "app/canvas/weir-camera.h"
#include "render/scene/weir-scene.h"

#include <gtk/gtk.h>

/* Up to so many nodes and arcs are quick to build and to paint. */
#define WEIR_QUICK_SIZE 700

typedef struct WeirSubject WeirSubject;
typedef void (*WeirPaintFunc) (const WeirSubject *subject, cairo_t *cr, const WeirCamera *camera);

/* All that a layer's pixels depend on, but for the camera. */
struct WeirSubject {
  WeirPaintFunc paint; /* Any thread may call it. */
  const WeirScene *scene;
  const WeirTheme *theme;
  const WeirSet *nodes, *arcs;
  WeirColor color; /* Of halos, like their reach in pixels. */
  double reach;
  gboolean dimmed;
  guint size; /* How many nodes and arcs it paints. */
};

/* Returns: the part of @camera's view in which @scene or a halo on it may show. It may be empty. */
WeirCamera weir_crop_to_scene (const WeirCamera *camera, const WeirScene *scene);

#define WEIR_TYPE_LAYER (weir_layer_get_type ())
G_DECLARE_FINAL_TYPE (WeirLayer, weir_layer, WEIR, LAYER, GObject)

/* @widget is drawn again whenever new pixels are ready. */
WeirLayer *weir_layer_new (GtkWidget *widget);

/* Forgets the pixels, so that they do not stand in for something else. */
void weir_layer_clear (WeirLayer *self);
/* Shows @subject, which it copies, moved by @shift in the drawing's units. */
void weir_layer_snapshot (WeirLayer *self, GtkSnapshot *snapshot, const WeirSubject *subject,
                          const WeirCamera *camera, WeirVec shift);
/* Returns: (nullable): the scene of the pixels that it holds. */
const WeirScene *weir_layer_get_scene (const WeirLayer *self);
gboolean weir_layer_is_painting (WeirLayer *self);
