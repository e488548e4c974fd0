# The formats of other tools.
io_sources += files(
  'weir-csv-write.c',
  'weir-csv.c',
  'weir-dimacs.c',
  'weir-dot-census.c',
  'weir-dot-screen.c',
  'weir-dot-tokens.c',
  'weir-dot-write.c',
  'weir-dot.c',
  'weir-export.c',
  'weir-figures.c',
  'weir-gml.c',
  'weir-graph-arcs.c',
  'weir-graph-nodes.c',
  'weir-graph-positions.c',
  'weir-graph-read.c',
  'weir-graph.c',
  'weir-graphml-write.c',
  'weir-graphml.c',
  'weir-lgf.c',
  'weir-limits.c',
  'weir-lp-rows.c',
  'weir-lp-terms.c',
  'weir-lp.c',
  'weir-messages.c',
  'weir-node-table.c',
  'weir-records.c',
  'weir-sheet.c',
  'weir-span.c',
  'weir-table-shape.c',
  'weir-table.c',
  'weir-tntp-companions.c',
  'weir-tntp.c',
  'weir-values.c',
  'weir-xml.c',
)

cgraph_dep = dependency('libcgraph', include_type: 'system')
if cc.has_function('agreadline', dependencies: cgraph_dep)
  cgraph_dep = declare_dependency(dependencies: cgraph_dep, compile_args: '-DHAVE_AGREADLINE')
endif

io_private_deps = [cgraph_dep, dependency('libxml-2.0', include_type: 'system')]
