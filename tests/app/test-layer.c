/* The pixels that a layer of the canvas keeps, without a display. */
#include "app/canvas/weir-layer.h"
#include "sketch.h"

#define SIDE 600
#define WIDEST_HALO 21.0

static cairo_surface_t *paint_with_halos (const WeirScene *scene, const WeirCamera *camera) {
  cairo_surface_t *image = cairo_image_surface_create (CAIRO_FORMAT_A8, SIDE, SIDE);
  cairo_t *cr = cairo_create (image);
  weir_scene_paint (scene, cr,
                    &(WeirView){.origin = weir_camera_to_scene (camera, (WeirVec){0, 0}),
                                .scale = camera->scale,
                                .width = SIDE,
                                .height = SIDE,
                                .theme = weir_theme_get (FALSE, TRUE)});
  weir_camera_apply (camera, cr);
  const WeirProblem *problem = weir_scene_get_problem (scene);
  for (guint i = 0; i < weir_problem_n_nodes (problem); i++)
    weir_scene_trace_node (scene, weir_problem_node_key (problem, i), camera->scale,
                           WIDEST_HALO / camera->scale, cr);
  cairo_fill (cr);
  cairo_destroy (cr);
  cairo_surface_flush (image);
  return image;
}

static void test_crop_loses_no_ink (void) {
  g_autoptr (GRand) rand = sketch_rand ();
  guint n_inked = 0, n_cropped = 0;
  for (guint trial = 0; trial < 150; trial++) {
    g_autoptr (WeirScene) scene = sketch_scene (rand, 12);
    WeirCamera camera = {.width = SIDE, .height = SIDE};
    const WeirBox bounds = weir_scene_get_bounds (scene, 1);
    const WeirVec corner = {g_rand_boolean (rand) ? bounds.x0 : bounds.x1,
                            g_rand_boolean (rand) ? bounds.y0 : bounds.y1};
    weir_camera_aim (&camera, corner, weir_camera_get_middle (&camera),
                     exp2 (g_rand_double_range (rand, -6, 2)));
    const WeirCamera crop = weir_crop_to_scene (&camera, scene);
    const WeirVec start = {crop.corner.x - round (camera.corner.x),
                           crop.corner.y - round (camera.corner.y)};
    const WeirBox kept = {start.x, start.y, start.x + crop.width - 1, start.y + crop.height - 1};
    n_cropped += crop.width < SIDE;

    cairo_surface_t *image = paint_with_halos (scene, &camera);
    const guchar *pixels = cairo_image_surface_get_data (image);
    const int stride = cairo_image_surface_get_stride (image);
    for (int y = 0; y < SIDE; y++) {
      for (int x = 0; x < SIDE; x++) {
        if (pixels[y * stride + x] == 0) continue;
        g_assert_true (weir_box_holds (kept, (WeirVec){x, y}));
        n_inked++;
      }
    }
    cairo_surface_destroy (image);
  }
  g_assert_cmpuint (n_inked, >, 0);
  g_assert_cmpuint (n_cropped, >, 0);
}

static void test_crop_out_of_view (void) {
  g_autoptr (WeirProblem) problem = sketch_path ("a", "b", "c");
  g_autoptr (WeirScene) scene = weir_scene_new (problem, NULL, NULL);
  const WeirCamera camera = {.corner = {1e12, 0}, .scale = 1, .width = SIDE, .height = SIDE};
  g_assert_cmpint (weir_crop_to_scene (&camera, scene).width, ==, 0);
}

int main (int argc, char **argv) {
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/layer/crop-loses-no-ink", test_crop_loses_no_ink);
  g_test_add_func ("/layer/crop-out-of-view", test_crop_out_of_view);
  return g_test_run ();
}
