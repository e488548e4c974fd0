/* A layer of the canvas, kept as pixels. */
#include "app/canvas/weir-layer.h"

#include "app/canvas/weir-parallel-paint.h"
#include "app/document/weir-job.h"

/* A worker paints so many pixels beyond each edge, so that a short pan uncovers nothing. */
#define MARGIN 192
/* From so many nodes and arcs on, the main thread shares its painting with another. */
#define SHARED_SIZE 80
/* No ink or halo lies further beyond a scene's bounds: in its units, or in pixels if that is more.
 */
#define INK_REACH 32.0

typedef struct {
  WeirSubject subject; /* It owns the scene and the sets. */
  WeirCamera camera;
  WeirCamera inked; /* The part of that which the surface holds. The rest is blank. */
  int device_scale;
  cairo_surface_t *surface;
  GdkTexture *texture; /* The same pixels. */
} Pixels;

struct _WeirLayer {
  GObject parent_instance;
  GtkWidget *widget;
  Pixels *shown;
};

G_DEFINE_FINAL_TYPE (WeirLayer, weir_layer, G_TYPE_OBJECT)

static Pixels *pixels_new (const WeirSubject *subject, const WeirCamera *camera, int margin,
                           int device_scale) {
  Pixels *self = g_new0 (Pixels, 1);
  self->subject = *subject;
  self->subject.scene = weir_scene_ref (subject->scene);
  self->subject.nodes = weir_set_copy (subject->nodes);
  self->subject.arcs = weir_set_copy (subject->arcs);
  self->camera = (WeirCamera){
      .corner = {round (camera->corner.x) - margin, round (camera->corner.y) - margin},
      .scale = camera->scale,
      .width = camera->width + 2 * margin,
      .height = camera->height + 2 * margin,
  };
  self->device_scale = device_scale;
  return self;
}

static void pixels_free (Pixels *self) {
  weir_scene_unref ((WeirScene *) self->subject.scene);
  weir_set_free ((WeirSet *) self->subject.nodes);
  weir_set_free ((WeirSet *) self->subject.arcs);
  g_clear_object (&self->texture);
  g_clear_pointer (&self->surface, cairo_surface_destroy);
  g_free (self);
}

/* What is quick is painted on the main thread. */
static gboolean is_quick (const WeirSubject *subject) { return subject->size <= WEIR_QUICK_SIZE; }

/* Returns: the whole pixels of @camera's view that @box, in pixels too, meets. */
static WeirBox clip_to_view (WeirBox box, const WeirCamera *camera) {
  return (WeirBox){fmax (floor (box.x0), 0), fmax (floor (box.y0), 0),
                   fmin (ceil (box.x1), camera->width), fmin (ceil (box.y1), camera->height)};
}

WeirCamera weir_crop_to_scene (const WeirCamera *camera, const WeirScene *scene) {
  const WeirBox bounds = weir_box_grow (weir_scene_get_bounds (scene, camera->scale),
                                        INK_REACH / fmin (camera->scale, 1));
  const WeirVec low = weir_camera_to_pixel (camera, (WeirVec){bounds.x0, bounds.y0});
  const WeirVec high = weir_camera_to_pixel (camera, (WeirVec){bounds.x1, bounds.y1});
  const WeirBox box = clip_to_view ((WeirBox){low.x, low.y, high.x, high.y}, camera);
  if (box.x0 >= box.x1 || box.y0 >= box.y1) return (WeirCamera){.scale = camera->scale};
  return (WeirCamera){
      .corner = {round (camera->corner.x) + box.x0, round (camera->corner.y) + box.y0},
      .scale = camera->scale,
      .width = (int) (box.x1 - box.x0),
      .height = (int) (box.y1 - box.y0),
  };
}

static void pixels_paint (Pixels *self) {
  self->inked = weir_crop_to_scene (&self->camera, self->subject.scene);
  int width = self->inked.width * self->device_scale;
  int height = self->inked.height * self->device_scale;
  if (width == 0) return;
  self->surface = cairo_image_surface_create (CAIRO_FORMAT_ARGB32, width, height);
  if (cairo_surface_status (self->surface) != CAIRO_STATUS_SUCCESS) return;
  cairo_surface_set_device_scale (self->surface, self->device_scale, self->device_scale);
  if (is_quick (&self->subject) && self->subject.size >= SHARED_SIZE) {
    weir_paint_in_parallel (&self->subject, self->surface, &self->inked, self->device_scale);
  } else {
    cairo_t *cr = cairo_create (self->surface);
    self->subject.paint (&self->subject, cr, &self->inked);
    cairo_destroy (cr);
  }
  cairo_surface_flush (self->surface);

  gsize stride = (gsize) cairo_image_surface_get_stride (self->surface);
  g_autoptr (GBytes) bytes = g_bytes_new_with_free_func (
      cairo_image_surface_get_data (self->surface), stride * height,
      (GDestroyNotify) cairo_surface_destroy, cairo_surface_reference (self->surface));
  self->texture = gdk_memory_texture_new (width, height, GDK_MEMORY_DEFAULT, bytes, stride);
}

/* Returns: where the view of @painted lies as @camera sees it. */
static WeirBox find_place (const WeirCamera *painted, const WeirCamera *camera) {
  double zoom = camera->scale / painted->scale;
  double x = painted->corner.x * zoom - round (camera->corner.x);
  double y = painted->corner.y * zoom - round (camera->corner.y);
  return (WeirBox){x, y, x + painted->width * zoom, y + painted->height * zoom};
}

static gboolean same_color (WeirColor a, WeirColor b) {
  return a.red == b.red && a.green == b.green && a.blue == b.blue && a.alpha == b.alpha;
}

static gboolean same_subject (const WeirSubject *a, const WeirSubject *b) {
  return a->paint == b->paint && a->scene == b->scene && a->theme == b->theme &&
         a->dimmed == b->dimmed && a->reach == b->reach && same_color (a->color, b->color) &&
         weir_set_equal (a->nodes, b->nodes) && weir_set_equal (a->arcs, b->arcs);
}

/* Whether the pixels are sharp and true, up to @margin beyond the edges. */
static gboolean pixels_serve (const Pixels *self, const WeirSubject *subject,
                              const WeirCamera *camera, int margin, int device_scale) {
  if (self == NULL || self->camera.scale != camera->scale || self->device_scale != device_scale)
    return FALSE;
  WeirBox place = weir_box_grow (find_place (&self->camera, camera), -margin);
  return place.x0 <= 0 && place.y0 <= 0 && place.x1 >= camera->width &&
         place.y1 >= camera->height && same_subject (&self->subject, subject);
}

static graphene_rect_t box_to_rect (WeirBox box) {
  return GRAPHENE_RECT_INIT ((float) box.x0, (float) box.y0, (float) (box.x1 - box.x0),
                             (float) (box.y1 - box.y0));
}

static void pixels_snapshot (const Pixels *self, GtkSnapshot *snapshot, const WeirCamera *camera,
                             gboolean has_gpu) {
  if (self->texture == NULL) return;
  WeirBox place = find_place (&self->inked, camera);
  if (!weir_box_meets (place, (WeirBox){0, 0, camera->width, camera->height})) return;
  if (self->camera.scale == camera->scale && has_gpu) {
    graphene_rect_t bounds = box_to_rect (place);
    gtk_snapshot_append_texture (snapshot, self->texture, &bounds);
    return;
  }

  /* Without a GPU, GTK would convert each pixel of the texture in every frame, and scale it with a
   * filter that takes a whole frame. */
  double zoom = camera->scale / self->camera.scale;
  graphene_rect_t bounds = box_to_rect (clip_to_view (place, camera));
  cairo_t *cr = gtk_snapshot_append_cairo (snapshot, &bounds);
  cairo_translate (cr, place.x0, place.y0);
  cairo_scale (cr, zoom, zoom);
  cairo_set_source_surface (cr, self->surface, 0, 0);
  cairo_pattern_set_filter (cairo_get_source (cr), CAIRO_FILTER_BILINEAR);
  cairo_paint (cr);
  cairo_destroy (cr);
}

static gpointer paint_work (gpointer data, WeirJob *job, GCancellable *cancellable,
                            GError **error) {
  pixels_paint (data);
  return NULL;
}

static void paint_done (gpointer owner, WeirJobResult *result) {
  WeirLayer *self = owner;
  weir_layer_clear (self);
  self->shown = g_steal_pointer (&result->input);
  gtk_widget_queue_draw (self->widget);
}

static const WeirJobKind painting = {
    .work = paint_work,
    .done = paint_done,
    .free_input = (GDestroyNotify) pixels_free,
};

static void refresh (WeirLayer *self, const WeirSubject *subject, const WeirCamera *camera) {
  int device_scale = gtk_widget_get_scale_factor (self->widget);
  gboolean quick = is_quick (subject);
  if (pixels_serve (self->shown, subject, camera, quick ? 0 : MARGIN / 2, device_scale)) return;
  if (quick) {
    /* First, since the old pixels may hold the last reference to the subject's scene. */
    Pixels *pixels = pixels_new (subject, camera, 0, device_scale);
    weir_layer_clear (self);
    self->shown = pixels;
    pixels_paint (self->shown);
  } else if (!weir_layer_is_painting (self)) {
    weir_job_start (&painting, self, NULL, pixels_new (subject, camera, MARGIN, device_scale));
  }
}

WeirLayer *weir_layer_new (GtkWidget *widget) {
  WeirLayer *self = g_object_new (WEIR_TYPE_LAYER, NULL);
  self->widget = widget;
  return self;
}

void weir_layer_clear (WeirLayer *self) {
  weir_job_drop (&painting, self);
  g_clear_pointer (&self->shown, pixels_free);
}

void weir_layer_snapshot (WeirLayer *self, GtkSnapshot *snapshot, const WeirSubject *subject,
                          const WeirCamera *camera, WeirVec shift) {
  if (subject->size == 0) {
    weir_layer_clear (self);
    return;
  }
  WeirCamera shifted = *camera;
  shifted.corner = weir_vec_step (camera->corner, shift, -camera->scale);
  refresh (self, subject, &shifted);
  GskRenderer *renderer = gtk_native_get_renderer (gtk_widget_get_native (self->widget));
  if (self->shown != NULL)
    pixels_snapshot (self->shown, snapshot, &shifted, !GSK_IS_CAIRO_RENDERER (renderer));
}

const WeirScene *weir_layer_get_scene (const WeirLayer *self) {
  return self->shown != NULL ? self->shown->subject.scene : NULL;
}

gboolean weir_layer_is_painting (WeirLayer *self) { return weir_job_is_pending (&painting, self); }

static void weir_layer_finalize (GObject *object) {
  weir_layer_clear (WEIR_LAYER (object));
  G_OBJECT_CLASS (weir_layer_parent_class)->finalize (object);
}

static void weir_layer_class_init (WeirLayerClass *klass) {
  G_OBJECT_CLASS (klass)->finalize = weir_layer_finalize;
}

static void weir_layer_init (WeirLayer *self) {}
