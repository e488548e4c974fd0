gtk_dep = declare_dependency(
  dependencies: [
    dependency('gtk4', version: '>= 4.8', include_type: 'system'),
    dependency('libadwaita-1', version: '>= 1.2', include_type: 'system'),
  ],
  compile_args: [
    '-DGDK_VERSION_MIN_REQUIRED=GDK_VERSION_4_8',
    '-DGDK_VERSION_MAX_ALLOWED=GDK_VERSION_4_8',
    '-DADW_VERSION_MIN_REQUIRED=ADW_VERSION_1_2',
    '-DADW_VERSION_MAX_ALLOWED=ADW_VERSION_1_2',
  ],
)

app_deps = [
  core_dep,
  gtk_dep,
  io_dep,
  layout_dep,
  render_dep,
]

app_sources = files(
  'weir-accessible.c',
  'weir-application.c',
  'weir-click-guard.c',
  'weir-document.c',
  'weir-draft.c',
  'weir-notice.c',
  'weir-recent.c',
  'weir-window-focus.c',
  'weir-window-open.c',
  'weir-window-panes.c',
  'weir-window-parts.c',
  'weir-window-save.c',
  'weir-window.c',
)

# Each subfolder adds to app_sources, and to app_deps what it needs.
subdir('canvas')
subdir('editing')
subdir('examples')
subdir('guide')
subdir('import')
subdir('answer')
subdir('panels')

app_lib = static_library('weir-app', app_sources, ui_resources, data_resources,
  dependencies: app_deps,
)

# Linked whole, because nothing names the resources: they register themselves.
app_dep = declare_dependency(link_whole: app_lib, dependencies: app_deps)

weir_exe = executable('weir', 'main.c', c_args: localedir_arg, dependencies: app_dep, install: true)
