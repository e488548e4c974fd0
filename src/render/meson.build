render_sources = files(
  'weir-box-grid.c',
  'weir-box-index.c',
  'weir-chart.c',
  'weir-display.c',
  'weir-export.c',
  'weir-fit.c',
  'weir-font.c',
  'weir-geometry.c',
  'weir-label-places.c',
  'weir-legend.c',
  'weir-loads.c',
  'weir-paint-arcs.c',
  'weir-paint-regions.c',
  'weir-pen-cairo.c',
  'weir-pen-svg.c',
  'weir-pen-tikz.c',
  'weir-pen.c',
  'weir-plot-draw.c',
  'weir-plot.c',
  'weir-region.c',
  'weir-relief.c',
  'weir-scene-arcs.c',
  'weir-scene-labels.c',
  'weir-scene-nodes.c',
  'weir-scene-paint.c',
  'weir-scene-proof.c',
  'weir-scene-query.c',
  'weir-scene-texts.c',
  'weir-scene.c',
  'weir-symbols.c',
  'weir-tex.c',
  'weir-theme.c',
)

render_deps = [
  explain_dep,
  dependency('cairo-pdf', include_type: 'system'),
  dependency('pangocairo', version: '>= 1.50', include_type: 'system'),
]

render_lib = static_library('weir-render', render_sources,
  # Without these, a loop with a square root or a comparison takes its numbers one at a time.
  c_args: cc.get_supported_arguments('-fno-math-errno', '-fno-trapping-math'),
  dependencies: render_deps,
  gnu_symbol_visibility: 'hidden',
)

render_dep = declare_dependency(link_with: render_lib, dependencies: render_deps)
