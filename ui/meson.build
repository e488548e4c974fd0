ui_resources = gnome.compile_resources('weir-ui-resources', 'weir.gresource.xml',
  c_name: 'weir_ui',
)
