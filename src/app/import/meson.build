app_sources += files(
  'weir-import-choices.c',
  'weir-import-dialog.c',
  'weir-import-report.c',
  'weir-import-summary.c',
  'weir-role-row.c',
)
